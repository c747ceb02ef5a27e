// The page as a guest of another: it rests until it is used, hands the slide keys back, and gives snapshots of itself.
import { client } from "../engine/client.js";
import { postToHost } from "./host.js";
import { frameNames, type FromFrame, type Snapshot, type ToSnapshotFrame } from "./messages.js";

// A run that takes longer is shown as it stands, with its progress bar.
const longestWaitMs = 10_000;

const tell: (message: FromFrame) => void = postToHost;

// A page that is out of view gets no frames.
const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 250);
  });

async function settled(): Promise<void> {
  const end = performance.now() + longestWaitMs;
  do await nextFrame();
  while ((!client.isIdle || document.querySelector("[aria-busy=true]")) && performance.now() < end);
}

function snapshot(): Snapshot {
  const app = document.getElementById("app") ?? document.body;
  for (const input of app.querySelectorAll("input")) input.setAttribute("value", input.value);
  for (const option of app.querySelectorAll("option")) option.toggleAttribute("selected", option.selected);
  const root = document.documentElement.cloneNode() as HTMLElement;
  root.append(...[...document.querySelectorAll("style"), app].map((each) => each.cloneNode(true)));
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  return { html: `<!doctype html>${root.outerHTML}`, width: innerWidth, height };
}

function serveSnapshots(): void {
  const sendSnapshot = async (): Promise<void> => {
    await settled();
    // The notice that one problem replaced another is no part of either.
    document.querySelector(".notice:not(.is-error)")?.setAttribute("style", "display: none");
    tell({ subject: "gtes.still", still: snapshot() });
    document.querySelector(".notice")?.removeAttribute("style");
  };
  window.addEventListener("hashchange", () => void sendSnapshot());
  window.addEventListener("message", ({ source, data }: MessageEvent<ToSnapshotFrame | null>) => {
    if (source !== window.parent || data?.subject !== "gtes.show") return;
    const address = new URL(location.href);
    address.hash = data.fragment;
    if (address.href === location.href) void sendSnapshot();
    else location.replace(address);
  });
  void sendSnapshot();
}

/** Whether the page has no use of its own for a key that turns slides. */
function isForHost({ key, target, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (ctrlKey || altKey || metaKey || !(target instanceof Element)) return false;
  if (key === "PageUp" || key === "PageDown") {
    const scroller = target.closest(".cm-scroller") ?? target.closest("textarea");
    return !scroller || scroller.scrollHeight <= scroller.clientHeight + 1;
  }
  if (target.closest("input, textarea, select, .cm-editor")) return false;
  if (key === " ") return !target.closest("button, summary, [role=button]");
  if (!/^(Arrow|Home|End|Escape)/.test(key)) return false;
  const scroller = target.closest(".scroller");
  return !target.closest("[role=tab]") && (!scroller || scroller.scrollWidth <= scroller.clientWidth);
}

function handKeysBack(event: KeyboardEvent): void {
  if (!isForHost(event)) return;
  event.stopPropagation();
  const { key, code, keyCode, shiftKey } = event;
  tell({ subject: "gtes.key", key: { key, code, keyCode, shiftKey } });
}

export function serveHost(isEmbed: boolean): void {
  if (window.name === frameNames.snapshots) return serveSnapshots();
  const isInElement = window.name === frameNames.live;
  if (window.parent === window || !(isEmbed || isInElement)) return void settled().then(() => client.wake());

  let isWanted = false;
  const want = (): void => {
    isWanted = true;
    client.wake();
  };
  for (const type of ["pointermove", "focusin"]) window.addEventListener(type, want, { once: true });
  void settled().then(() => {
    if (isInElement) tell({ subject: "gtes.still", still: snapshot() });
    if (!isWanted) client.rest();
  });

  if (!isInElement) return;
  for (const type of ["pointerdown", "focusin", "input", "click", "drop"])
    window.addEventListener(type, () => tell({ subject: "gtes.used" }), { once: true, capture: true });
  window.addEventListener("keydown", handKeysBack, true);
}
