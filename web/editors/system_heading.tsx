// A system's name above its editor, where it is renamed or removed.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  name: string;
  otherNames: string[];
  onRename?: (name: string) => void;
  onRemove?: () => void;
}

export function SystemHeading({ name, otherNames, onRename, onRemove }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const renameButton = useRef<HTMLButtonElement>(null);
  const isRenaming = typed !== undefined;
  useLayoutEffect(() => input.current?.select(), [isRenaming]);

  const wanted = typed?.trim() ?? "";
  const objection =
    wanted === "" ? "A system needs a name." : otherNames.includes(wanted) ? "Another system has this name." : "";
  const finish = (isKept: boolean): void => {
    if (isKept && objection) return;
    if (isKept && wanted !== name) onRename?.(wanted);
    setTyped(undefined);
    renameButton.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    finish(event.key === "Enter");
  };

  return (
    <div class="editor-heading">
      {isRenaming ? (
        <input
          ref={input}
          aria-label={`New name for ${name}`}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      ) : (
        <span class="system">{name}</span>
      )}
      {isRenaming && objection && (
        <span class="mistake" role="alert">
          {objection}
        </span>
      )}
      {onRename && (
        <button
          type="button"
          class="quiet"
          ref={renameButton}
          aria-label={isRenaming ? undefined : `Rename ${name}`}
          onClick={() => (isRenaming ? finish(true) : setTyped(name))}
        >
          {isRenaming ? "Done" : "Rename"}
        </button>
      )}
      {onRemove && (
        <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
          Remove
        </button>
      )}
    </div>
  );
}
