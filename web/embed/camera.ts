// A browser prints at once, and waits for no frame to load. So each embed that is out of view holds a still.
// One unseen frame, with one engine, takes the stills of all of them in turn, and is then removed.
import { frameNames, type FromFrame, type Still, type ToCamera } from "./messages.js";

export interface Sitter {
  /** Undefined if it needs no still now. */
  wantedStill(): { page: string; fragment: string; width: number } | undefined;
  takeStill(still: Still, address: string): void;
}

// The embeds in view come first, unless they take longer than this.
const headStartMs = 1500;
// A page that is missing, or from an earlier release, never answers.
const longestWaitMs = 30_000;

// Tall enough that no scroll bar narrows the page.
const frameHeight = 20_000;

const waiting = new Set<Sitter>();
const silentPages = new Set<string>();
let isWorking = false;

function stillFrom(frame: HTMLIFrameElement): Promise<Still | undefined> {
  return new Promise((resolve) => {
    const finish = (still?: Still): void => {
      window.removeEventListener("message", onMessage);
      clearTimeout(timer);
      resolve(still);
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

export async function takeStills(): Promise<void> {
  if (isWorking || waiting.size === 0) return;
  isWorking = true;
  // Browsers slow down a frame that is hidden or off the screen, but not one that is transparent.
  const holder = Object.assign(document.createElement("div"), { inert: true });
  holder.style.cssText = "position: fixed; top: 0; left: 0; width: 1px; height: 1px; overflow: hidden; opacity: 0";
  const root = holder.attachShadow({ mode: "closed" });
  document.documentElement.append(holder);
  let camera: { frame: HTMLIFrameElement; page: string } | undefined;
  for (const sitter of waiting) {
    waiting.delete(sitter);
    const wanted = sitter.wantedStill();
    if (!wanted || silentPages.has(wanted.page)) continue;
    const { page, fragment, width } = wanted;
    if (camera?.page === page) {
      camera.frame.width = String(width);
      holder.getBoundingClientRect(); // The frame has its new width before it draws.
      camera.frame.contentWindow?.postMessage({ subject: "gtes.show", fragment } satisfies ToCamera, "*");
    } else {
      const settings = { name: frameNames.camera, src: page + fragment, width, height: frameHeight };
      camera = { frame: Object.assign(document.createElement("iframe"), settings), page };
      camera.frame.style.border = "0";
      root.replaceChildren(camera.frame);
    }
    const still = await stillFrom(camera.frame);
    if (still) sitter.takeStill(still, page + fragment);
    else silentPages.add(page);
  }
  holder.remove();
  isWorking = false;
}

export function askForStill(sitter: Sitter): void {
  if (waiting.size === 0) setTimeout(() => void takeStills(), headStartMs);
  waiting.add(sitter);
}
