// Two lists of problems to open.
import type { JSX } from "preact";
import type { LinkOptions } from "../../wasm/api/link.js";
import { useState } from "preact/hooks";
import { deleteDrafts, keptDrafts, listDrafts } from "../state/drafts.js";
import { exampleGroups, type Example } from "../state/examples.js";

interface Props {
  onOpen: (text: string, options?: LinkOptions) => void;
}

export function ExamplesDialog({ onOpen }: Props): JSX.Element {
  const item = ({ title, description, options, text }: Example): JSX.Element => (
    <li>
      <button type="button" onClick={() => onOpen(text, options)}>
        <strong>{title}</strong>
        <span>{description}</span>
      </button>
    </li>
  );
  return (
    <>
      {exampleGroups.map(({ title, examples }) => (
        <section>
          <h3>{title}</h3>
          <ul class="gallery">{examples.map(item)}</ul>
        </section>
      ))}
    </>
  );
}

export function DraftsDialog({ onOpen }: Props): JSX.Element {
  const [drafts, setDrafts] = useState(listDrafts);
  const remove = (text: string): void => {
    deleteDrafts(text);
    setDrafts(listDrafts());
  };
  return (
    <>
      <p>
        {drafts.length === 0 ? "Nothing yet. " : ""}The last {keptDrafts} problems that you typed are kept in this
        browser, as far as there is room, and nowhere else.
      </p>
      <ul class="drafts">
        {drafts.map(({ id, text, savedAt, isFormula }) => (
          <li key={id}>
            <button type="button" onClick={() => onOpen(text, isFormula ? { view: "solve" } : {})}>
              <span class="aside">{new Date(savedAt).toLocaleString()}</span>
              <code>{text.slice(0, 160).replace(/\s+/g, " ")}</code>
            </button>
            <button type="button" class="quiet" onClick={() => remove(text)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
