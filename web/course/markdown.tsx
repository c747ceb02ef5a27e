// Sets a lecturer's prose. The engine has read it, and its texts stay text.
import { h, type ComponentChild, type JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Markup } from "../engine/answers.js";
import { Scroller } from "../ui/controls.js";
import { useLateScript } from "../ui/late_scripts.js";

const loadMathml = (): Promise<typeof import("./mathml.js")> => import("./mathml.js");

function Formula({ tex, isDisplayed }: { tex: string; isDisplayed: boolean }): JSX.Element {
  const { script, hasFailed } = useLateScript(loadMathml);
  const target = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!target.current) return;
    if (script) script.setFormula(tex, target.current, isDisplayed);
    else target.current.textContent = tex;
  }, [script, tex, isDisplayed]);
  // A wide formula scrolls, also from the keyboard.
  const shape = isDisplayed && { class: "displayed", role: "group", "aria-label": "Formula", tabIndex: 0 };
  return h("bdi", { ref: target, "aria-busy": !script && !hasFailed, ...shape });
}

function elementOf([tag, value]: Markup, content: ComponentChild[]): ComponentChild {
  if (tag === "math" || tag === "display") return <Formula tex={value} isDisplayed={tag === "display"} />;
  // A link must not take a course site's frame away.
  if (tag === "a") return h(tag, { href: value, target: "_blank", rel: "noopener noreferrer" }, content);
  if (tag === "ol") return h(tag, { start: value }, content);
  if (tag === "th" || tag === "td") return h(content.length > 0 ? tag : "td", { "data-align": value }, content);
  if (tag !== "table") return h(tag === "h1" ? "h2" : tag, null, content);
  return (
    <Scroller label="Table">
      <table class="table">
        <thead>{content[0]}</thead>
        <tbody>{content.slice(1)}</tbody>
      </table>
    </Scroller>
  );
}

function elementsOf(markups: Markup[]): ComponentChild[] {
  const open: [Markup, ComponentChild[]][] = [];
  let content: ComponentChild[] = [];
  for (const markup of markups) {
    const closed = markup[0] === "/" && open.pop();
    if (closed) {
      closed[1].push(elementOf(closed[0], content));
      content = closed[1];
    } else if (markup[0]) {
      open.push([markup, content]);
      content = [];
    } else {
      content.push(markup[1]);
    }
  }
  return content;
}

export function Markdown({ of }: { of: Markup[] }): JSX.Element {
  return <>{useMemo(() => elementsOf(of), [of])}</>;
}
