// The page's own address: what it opens, and how it follows the work.
import { decodeLink, encodeLink, LinkError, type Link, type LinkOptions } from "../../wasm/api/link.js";
import { findDraft } from "./drafts.js";

// Safari limits how often the address may change.
const pauseMs = 400;
// Most reloads are over by then.
const reloadMs = 3000;
// Compressing more than this on the main thread would be felt.
const longestFollowedText = 300_000;

// Firefox opens no longer address, and Chromium none of twice the length.
const longestAddress = 2 ** 20;

let pending: { timer: number; write: () => void } | undefined;
let draftInHistory: string | undefined;

function dropPending(): void {
  clearTimeout(pending?.timer);
  pending = undefined;
}

function writeAfter(delayMs: number, write: () => void): void {
  dropPending();
  pending = { timer: setTimeout(() => (dropPending(), write()), delayMs), write };
}

export interface Opening {
  link: Link;
  /** Whether the text is that of a draft. */
  isDraft?: boolean;
  error?: string;
}

/** A saved page holds a link of its own, which the address can override. Empty in any other page. */
export const savedLink = (): string => document.querySelector<HTMLMetaElement>("meta[name=gtes-link]")?.content ?? "";

export function readAddress(): Opening {
  dropPending();
  const saved = savedLink();
  try {
    const own = decodeLink(location.hash);
    const link = own.text === null ? { ...decodeLink(saved), ...own, text: decodeLink(saved).text } : own;
    // The draft is saved at each key, so after a reload it may be newer than the address.
    const draftId = link.embed ? undefined : (history.state as { draft?: string } | null)?.draft;
    const draft = draftId === undefined ? undefined : findDraft(draftId);
    draftInHistory = draft?.id;
    return draft ? { link: { ...link, text: draft.text }, isDraft: true } : { link };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { link: { text: null, embed: /[#&]embed=1/.test(location.hash) }, error: error.message };
  }
}

/** Whether the text is meant as a problem set. The engine reads it. */
export const isSet = (text: string): boolean => /^\s*---[^]*?^\s*gtes-set\b/im.test(text.slice(0, 2000));

/** Whether the link opens a set, the lessons or the editor for sets, instead of the playground. */
export const isCourse = ({ set, learn, teach }: Link): boolean => !!(set || learn || teach);

function pageAddress(): string {
  return location.href.split("#")[0] ?? "";
}

/** Undefined if some browser would not open it. */
export function addressWith(fragment: string): string | undefined {
  const address = pageAddress() + fragment;
  return address.length > longestAddress ? undefined : address;
}

function replaceEntry(draft: string | undefined, address: string): void {
  try {
    history.replaceState(draft === undefined ? null : { draft }, "", address);
    draftInHistory = draft;
  } catch {
    // A sandbox may forbid it. Share still gives the link.
  }
}

const addressOf = (text: string, options: LinkOptions): string =>
  addressWith(text.length > longestFollowedText ? "" : encodeLink(text, options)) ?? pageAddress();

/** A frame shares its host's history, so an entry that it added would take over the host's Back button. */
export const isFramed = (): boolean => globalThis.parent !== globalThis.self;

/** Brings the address up to date at once. */
export function writePending(): void {
  const write = pending?.write;
  dropPending();
  write?.();
}

/** Opens another part of the page. Back returns to the work as it is now. */
export function goTo(fragment: string): void {
  writePending();
  if (isFramed()) location.replace(pageAddress() + fragment);
  else location.hash = fragment;
}

/** Gives the current entry another fragment, without opening it. */
export const renameEntry = (fragment: string): void => replaceEntry(undefined, pageAddress() + fragment);

/** Leaves the current entry for Back to return to. The address then follows the work in a new one. */
export function addHistoryEntry(): void {
  writePending();
  if (isFramed()) return;
  try {
    history.pushState(null, "");
    draftInHistory = undefined;
  } catch {
    // The notice still offers the way back.
  }
}

/** Rewrites the current history entry, and never adds one. Only a draft that is up to date in storage may be named. */
export function followInAddress(text: string, options: LinkOptions, draftId: string | undefined): void {
  const write = (): void => replaceEntry(draftId, addressOf(text, options));
  dropPending();
  if (draftId === draftInHistory) {
    writeAfter(pauseMs, write);
  } else {
    write();
  }
}

/**
 * A change of address during a reload makes Chromium forget the draft that the history entry names. The change is only
 * put off, since the page may stay after all.
 */
export function postponeAddress(): void {
  if (pending && draftInHistory !== undefined) writeAfter(reloadMs, pending.write);
}

export function addressHolds(text: string): boolean {
  try {
    return decodeLink(location.hash).text === text;
  } catch {
    return false;
  }
}
