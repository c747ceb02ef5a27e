// A browser prints at once, and waits for no frame to load. So each embed that is out of view holds a snapshot.
// One unseen frame, with one engine, takes the snapshots of all of them in turn, and is then removed.
import { frameNames, type FromFrame, type Snapshot, type ToSnapshotFrame } from "./messages.js";

export interface SnapshotRequester {
  /** Undefined if it needs no snapshot now. */
  wantedSnapshot(): { page: string; fragment: string; width: number } | undefined;
  onSnapshot(snapshot: Snapshot, address: string): void;
}

// The embeds in view come first, unless they take longer than this.
const headStartMs = 1500;
// A page that is missing, or from an earlier release, never answers.
const longestWaitMs = 30_000;

// Tall enough that no scroll bar narrows the page.
const frameHeight = 20_000;

const waiting = new Set<SnapshotRequester>();
const silentPages = new Set<string>();
let isWorking = false;

function snapshotFrom(frame: HTMLIFrameElement): Promise<Snapshot | undefined> {
  return new Promise((resolve) => {
    const finish = (snapshot?: Snapshot): void => {
      window.removeEventListener("message", onMessage);
      clearTimeout(timer);
      resolve(snapshot);
    };
    const onMessage = ({ source, data }: MessageEvent<FromFrame | null>): void => {
      if (source === frame.contentWindow && data?.subject === "gtes.still") finish(data.still);
    };
    // A tab in the background draws nothing, so its silence means nothing.
    const giveUp = (): void => (document.hidden ? void (timer = setTimeout(giveUp, longestWaitMs)) : finish());
    let timer = setTimeout(giveUp, longestWaitMs);
    window.addEventListener("message", onMessage);
  });
}

export async function takeSnapshots(): Promise<void> {
  if (isWorking || waiting.size === 0) return;
  isWorking = true;
  // Browsers slow down a frame that is hidden or off the screen, but not one that is transparent.
  const holder = Object.assign(document.createElement("div"), { inert: true });
  holder.style.cssText = "position: fixed; top: 0; left: 0; width: 1px; height: 1px; overflow: hidden; opacity: 0";
  const root = holder.attachShadow({ mode: "closed" });
  document.documentElement.append(holder);
  let renderer: { frame: HTMLIFrameElement; page: string } | undefined;
  for (const requester of waiting) {
    waiting.delete(requester);
    const wanted = requester.wantedSnapshot();
    if (!wanted || silentPages.has(wanted.page)) continue;
    const { page, fragment, width } = wanted;
    if (renderer?.page === page) {
      renderer.frame.width = String(width);
      holder.getBoundingClientRect(); // The frame has its new width before it draws.
      renderer.frame.contentWindow?.postMessage({ subject: "gtes.show", fragment } satisfies ToSnapshotFrame, "*");
    } else {
      const settings = { name: frameNames.snapshots, src: page + fragment, width, height: frameHeight };
      renderer = { frame: Object.assign(document.createElement("iframe"), settings), page };
      renderer.frame.style.border = "0";
      root.replaceChildren(renderer.frame);
    }
    const snapshot = await snapshotFrom(renderer.frame);
    if (snapshot) requester.onSnapshot(snapshot, page + fragment);
    else silentPages.add(page);
  }
  holder.remove();
  isWorking = false;
}

export function askForSnapshot(requester: SnapshotRequester): void {
  if (waiting.size === 0) setTimeout(() => void takeSnapshots(), headStartMs);
  waiting.add(requester);
}
