// Starts the page, and shows the playground or a course, as the address says.
import { render } from "preact";
import { App } from "./app.js";
import { Course } from "./course/course.js";
import { passEscapeFromPreview } from "./dialogs/embedding.js";
import { serveHost } from "./embed/guest.js";
import { postponeAddress } from "./state/address.js";
import { Workbench } from "./state/workbench.js";
import { restoreBlockedStyles } from "./ui/blocked_styles.js";
import { lightUpClasses } from "./ui/pointing.js";

/** When the control that has the focus is removed, the nearest one that remains gets it. */
function keepFocus(root: HTMLElement): void {
  let path: Element[] = [];
  root.addEventListener("focusin", (event) => (path = event.composedPath().filter((each) => each instanceof Element)));
  document.addEventListener("pointerdown", (event) => {
    if (!path[0]?.contains(event.target as Node)) path = [];
  });
  new MutationObserver(() => {
    if (path[0]?.isConnected !== false || document.activeElement !== document.body || !document.hasFocus()) return;
    for (const around of path.splice(0).filter((each) => each.isConnected)) {
      for (const control of around.querySelectorAll<HTMLElement>("button, input, select, summary, [tabindex='0']")) {
        control.focus({ preventScroll: true });
        if (document.activeElement === control) return;
      }
    }
  }).observe(root, { childList: true, subtree: true });
}

/** The keys for undo and redo also reach past a replacement of the whole problem, which no editor's history holds. */
function undoReplacements(bench: Workbench): void {
  const onKey = (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (bench.course || (event.target instanceof Element && event.target.closest("input, textarea, dialog"))) return;
    if (!bench.step(key === "y" || event.shiftKey ? "redo" : "undo")) return;
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("keydown", onKey, true);
}

/** A light problem opens in a moment, and painting the empty page first would only delay its verdict. */
function showOnceOpen(bench: Workbench, show: () => void): void {
  if (!bench.isOpening) return show();
  const longestWaitMs = 150;
  const timer = setTimeout(show, longestWaitMs);
  // The playground takes this hook over once it is shown.
  bench.onChange = (): void => void (bench.isOpening || (clearTimeout(timer), show()));
}

const root = document.getElementById("app") ?? document.body;
const bench = new Workbench();
bench.openAddress();
const show = (): void =>
  render(bench.course ? <Course key={location.hash} link={bench.course} /> : <App bench={bench} />, root);
window.addEventListener("hashchange", () => (bench.openAddress(), show()));
window.addEventListener("beforeunload", (event) => {
  postponeAddress();
  if (bench.isAtRisk()) event.preventDefault();
});

restoreBlockedStyles();
lightUpClasses();
keepFocus(root);
undoReplacements(bench);
passEscapeFromPreview();
showOnceOpen(bench, show);
serveHost((bench.course ?? bench.options).embed === true);
