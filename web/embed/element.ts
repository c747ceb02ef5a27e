// embed.js: <gtes-playground> shows a problem in an iframe of the index.html beside this script.
// That frame is live while the element is in view, and for good once the reader has used it. Otherwise a snapshot stands in.
import { askForSnapshot, takeSnapshots, type SnapshotRequester } from "./snapshots.js";
import { roomFor, slideOf, stylesFor } from "./layout.js";
import { frameNames, type FromFrame, type Snapshot } from "./messages.js";
import { problemIn, warningFor } from "./text.js";

const optionNames = ["view", "method", "left", "right", "order", "precedence", "weights", "exercise", "only", "theme"];
const firstHeight = 420;
const greatestHeight = 20_000;
// A reader who scrolls back within this time finds the frame still there.
const lingerMs = 4000;

const ownAddress = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";
// A script that was inlined has no folder.
const pageAddress = new URL("index.html", /^(data:|blob:|$)/.test(ownAddress) ? document.baseURI : ownAddress).href;

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** At once, since printing does not wait. No script can run in it, and the host finds no second frame. */
function draw({ html }: Snapshot, holder: HTMLElement): void {
  const frame = create("iframe", { sandbox: "allow-same-origin", scrolling: "no" });
  frame.style.cssText = "display: block; width: 100%; height: 100%; border: 0";
  const inner = document.createElement("div");
  inner.style.height = "100%";
  inner.attachShadow({ mode: "closed" }).append(frame);
  holder.replaceChildren(inner);
  const page = frame.contentDocument;
  page?.write(html);
  page?.close();
  // A host in a sandbox cannot reach into its own frames.
  if (!page) frame.srcdoc = html;
}

const snapshotHolder = (): HTMLElement => create("div", { className: "snapshot", inert: true });
const printing = matchMedia("print");

class Playground extends HTMLElement {
  static readonly observedAttributes = [...optionNames, "link", "src", "title", "height"];

  readonly #styles = new CSSStyleSheet();
  readonly #warning = create("p", {});
  readonly #box = create("div", { className: "box" });
  #page = "";
  #fragment = "";
  #frame: HTMLIFrameElement | undefined;
  /** The snapshot, or until there is one the problem's text. */
  #standIn: HTMLElement | undefined;
  #snapshot: Snapshot | undefined;
  #height = firstHeight;
  #isInView = false;
  #isUsed = false;
  #lingering: number | undefined;

  readonly #textWatcher = new MutationObserver(() => this.#update());
  readonly #sizeWatcher = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      this.#fit();
      // reveal.js centres a slide again only on this event.
      if (slideOf(this)) window.dispatchEvent(new Event("resize"));
    }),
  );
  readonly #viewWatcher = new IntersectionObserver(
    (entries) => {
      this.#isInView = entries.at(-1)?.isIntersecting ?? false;
      this.#update();
      this.#linger();
    },
    { rootMargin: "200px" },
  );

  readonly #requester: SnapshotRequester = {
    wantedSnapshot: () =>
      this.#snapshot || this.#frame || !this.offsetWidth
        ? undefined
        : { page: this.#page, fragment: this.#fragment, width: this.#box.offsetWidth },
    onSnapshot: (snapshot, address) => {
      if (address !== this.#page + this.#fragment || this.#frame) return;
      this.#snapshot = snapshot;
      this.#height = snapshot.height;
      this.#putStandIn(snapshotHolder());
      if (printing.matches) this.#drawSnapshot();
    },
  };

  readonly #onMessage = ({ source, data }: MessageEvent<FromFrame | null>): void => {
    if (!data || !this.#frame || source !== this.#frame.contentWindow) return;
    const { subject, ...detail } = data;
    if (subject === "gtes.outcome")
      this.dispatchEvent(new CustomEvent("gtes-outcome", { detail, bubbles: true, composed: true }));
    if (subject === "gtes.key") this.#passOn(data.key);
    if (subject === "lti.frameResize" && typeof data.height === "number") {
      // A page that is still working is short. To follow it would make the host's text jump, and wake further embeds.
      if (this.#snapshot || this.#isUsed || data.height > this.#height) this.#height = data.height;
      this.#fit();
    }
    if (subject === "gtes.used") this.#isUsed = true;
    if (subject === "gtes.still") {
      this.#snapshot = data.still;
      this.#height = data.still.height;
      this.#linger();
      void takeSnapshots();
    }
    if (subject === "gtes.used" || subject === "gtes.still") this.#putStandIn(undefined);
  };

  /** A snapshot is kept as text until somebody can see it. */
  readonly #drawSnapshot = (): void => {
    if (this.#snapshot && this.#standIn) draw(this.#snapshot, this.#standIn);
  };

  constructor() {
    super();
    this.#warning.setAttribute("role", "alert");
    this.attachShadow({ mode: "open" }).append(this.#warning, this.#box);
  }

  connectedCallback(): void {
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = [this.#styles];
    this.#viewWatcher.observe(this);
    this.#sizeWatcher.observe(this);
    this.#textWatcher.observe(this, { childList: true, characterData: true, subtree: true });
    window.addEventListener("message", this.#onMessage);
    window.addEventListener("beforeprint", this.#drawSnapshot);
    this.#update();
  }

  disconnectedCallback(): void {
    for (const watcher of [this.#viewWatcher, this.#sizeWatcher, this.#textWatcher]) watcher.disconnect();
    window.removeEventListener("message", this.#onMessage);
    window.removeEventListener("beforeprint", this.#drawSnapshot);
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.#update();
  }

  #update(): void {
    const link = this.getAttribute("link")?.trim();
    const text = link ? "" : problemIn(this);
    const page = this.getAttribute("src") ?? pageAddress;
    let fragment = `#${link ? link.slice(link.indexOf("#") + 1) : `problem=${encodeURIComponent(text)}`}&embed=1`;
    for (const name of optionNames)
      if (this.hasAttribute(name)) fragment += `&${name}=${encodeURIComponent(this.getAttribute(name) ?? "")}`;
    const warning = link ? "" : warningFor(this);
    if (warning !== this.#warning.textContent) this.#warning.textContent = warning;
    const title = this.title || "Ground term equation systems";

    if (page !== this.#page || fragment !== this.#fragment) {
      // A new frame, since navigating the old one would add to the host's history.
      this.#frame?.remove();
      [this.#page, this.#fragment, this.#isUsed] = [page, fragment, false];
      this.#frame = this.#snapshot = undefined;
      this.#putStandIn(create("pre", { textContent: text || title }));
    }
    if (this.#isInView && !this.#frame) {
      this.#frame = create("iframe", { name: frameNames.live, src: page + fragment, allow: "clipboard-write" });
      this.#box.append(this.#frame);
      if (this.#snapshot) this.#drawSnapshot();
      else this.#putStandIn(undefined);
    }
    if (this.#frame) this.#frame.title = title;
    // The keyboard stops at a stand-in, which brings it into view and so to life.
    this.#box.tabIndex = this.#frame ? -1 : 0;
    this.#fit();
  }

  #linger(): void {
    clearTimeout(this.#lingering);
    if (!this.#isInView) this.#lingering = setTimeout(() => this.#retire(), lingerMs);
  }

  #retire(): void {
    if (!this.#frame || !this.#snapshot || this.#isUsed) return;
    this.#frame.remove();
    this.#frame = undefined;
    this.#putStandIn(snapshotHolder());
    this.#update();
  }

  #putStandIn(standIn: HTMLElement | undefined): void {
    this.#standIn?.remove();
    this.#standIn = standIn;
    if (standIn) this.#box.prepend(standIn);
    this.#fit();
  }

  #fit(): void {
    if (printing.matches && this.#styles.cssRules.length > 0) return;
    const snapshot = this.#standIn && this.#snapshot;
    const width = snapshot?.width || this.#box.offsetWidth || 1;
    const height = Math.min(Math.max(Number(snapshot?.height ?? this.#height), 1), greatestHeight);
    this.#styles.replaceSync(stylesFor(Number(width), height, roomFor(this)));
    if (this.#requester.wantedSnapshot()) askForSnapshot(this.#requester);
  }

  /** If the key may have turned a slide, the next ones must not go to a frame that is out of sight. */
  #passOn({ key, code, keyCode, shiftKey }: KeyboardEventInit): void {
    const settings = { key, code, keyCode, which: keyCode, shiftKey, bubbles: true, cancelable: true, composed: true };
    const isTaken = !this.dispatchEvent(new KeyboardEvent("keydown", settings));
    if (!isTaken && !key?.startsWith("Page")) return;
    this.#frame?.blur();
    window.focus();
    this.#box.focus({ preventScroll: true });
  }
}

if (!customElements.get("gtes-playground")) customElements.define("gtes-playground", Playground);
