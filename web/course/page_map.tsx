// The pages of a set, with the progress on each.
import type { JSX } from "preact";

export interface PageEntry {
  title: string;
  solved: number;
  tasks: number;
}

interface Props {
  pages: PageEntry[];
  /** Undefined where the list is shown as a whole. */
  current?: number;
  onPick: (page: number) => void;
}

export function PageList({ pages, current, onPick }: Props): JSX.Element {
  return (
    <ul class="page-map">
      {pages.map(({ title, solved, tasks }, index) => (
        <li>
          <button type="button" class="quiet" aria-current={index === current && "page"} onClick={() => onPick(index)}>
            <span>{title}</span>{" "}
            {tasks > 0 && <span class="aside">{solved === tasks ? "✓ done" : `${solved} of ${tasks}`}</span>}
          </button>
        </li>
      ))}
    </ul>
  );
}

/** It opens over the page, so that nothing moves. */
export function PageMap({ label, ...props }: Props & { label: string }): JSX.Element {
  const close = ({ currentTarget }: { currentTarget: HTMLDetailsElement }): void => void (currentTarget.open = false);
  return (
    <details
      class="page-menu"
      onClick={(event) => (event.target as Element).closest("button") && close(event)}
      onKeyDown={(event) =>
        event.key === "Escape" && (close(event), event.currentTarget.querySelector("summary")?.focus())
      }
    >
      <summary>{label}</summary>
      <PageList {...props} />
    </details>
  );
}
