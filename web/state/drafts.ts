// What the user typed, kept in this browser. Storage may be blocked or full, so the drafts of this visit are in memory too.
// Stored form, version 1: the key `gtes.draft.ID` holds {"version": 1, "text": …, "savedAt": milliseconds}.
// Version 2 is the same with `"isFormula": true`. Only a formula has it, so an older page still finds all else.
// All tabs share localStorage. Each also has its current draft in sessionStorage, where no other tab can change it.

export interface Draft {
  id: string;
  text: string;
  savedAt: number;
  isFormula?: boolean;
}

type Store = "localStorage" | "sessionStorage";

const prefix = "gtes.draft.";
export const keptDrafts = 100;
export const longestStoredText = 300_000;
// With the draft that is being typed, this stays well within a browser's quota of about 2.5 million characters.
const keptCharacters = 1_200_000;

const inMemory = new Map<string, Draft>();

/** Undefined if the storage is blocked or full, or holds something else. */
function using<Value>(store: Store, action: (storage: Storage) => Value): Value | undefined {
  try {
    return action(globalThis[store]);
  } catch {
    return undefined;
  }
}

function idsIn(store: Store): string[] {
  const keys = using(store, Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

function read(store: Store, id: string): Draft | undefined {
  return using(store, (storage) => {
    const stored = JSON.parse(storage.getItem(prefix + id) ?? "") as Draft & { version: unknown };
    const { version, text, savedAt } = stored;
    if (typeof text !== "string" || (version !== 1 && version !== 2)) return undefined;
    return { id, text, savedAt, ...(version === 2 && { isFormula: stored.isFormula === true }) };
  });
}

function write(store: Store, { id, text, savedAt, isFormula }: Draft): boolean {
  const put = (storage: Storage): boolean => {
    storage.setItem(prefix + id, JSON.stringify({ version: isFormula ? 2 : 1, text, savedAt, isFormula }));
    return true;
  };
  return text.length <= longestStoredText && using(store, put) === true;
}

function remove(store: Store, id: string): void {
  using(store, (storage) => storage.removeItem(prefix + id));
}

/** Newest first. */
function allDrafts(): Draft[] {
  return [...new Set([...inMemory.keys(), ...idsIn("localStorage")])]
    .flatMap((id) => inMemory.get(id) ?? read("localStorage", id) ?? [])
    .sort((first, second) => second.savedAt - first.savedAt);
}

/** For one more draft. Keeps the newest drafts that fit, and each text once. So a small old one may outlast a large one. */
function makeRoom(): void {
  let room = keptCharacters;
  const kept = new Set<string>();
  for (const { id, text } of allDrafts()) {
    const size = using("localStorage", (storage) => storage.getItem(prefix + id)?.length) ?? 0;
    const isWanted = kept.size < keptDrafts - 1 && !kept.has(text);
    kept.add(text);
    if (!isWanted) inMemory.delete(id);
    if (!isWanted || size > room) remove("localStorage", id);
    else room -= size;
  }
}

export function newDraftId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** As this tab last knew it. */
export function findDraft(id: string): Draft | undefined {
  return inMemory.get(id) ?? read("sessionStorage", id) ?? read("localStorage", id);
}

/** Newest first, and each text once. */
export function listDrafts(): Draft[] {
  return allDrafts().filter((draft, index, all) => all.findIndex(({ text }) => text === draft.text) === index);
}

export function deleteDrafts(text: string): void {
  for (const { id } of allDrafts().filter((draft) => draft.text === text)) {
    inMemory.delete(id);
    remove("localStorage", id);
  }
}

/** Makes it this tab's current draft. */
function holdDraft(draft: Draft): void {
  for (const id of idsIn("sessionStorage")) if (id !== draft.id) remove("sessionStorage", id);
  if (!write("sessionStorage", draft)) remove("sessionStorage", draft.id);
}

/** True if the draft will outlast this visit. */
export function saveDraft(id: string, text: string, isFormula?: boolean): boolean {
  const isNew = !inMemory.has(id);
  const draft = { id, text, savedAt: Date.now(), isFormula };
  if (isNew) makeRoom();
  inMemory.set(id, draft);
  holdDraft(draft);
  return write("localStorage", draft);
}
