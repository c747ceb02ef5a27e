// The problem being worked on, and every way in which it changes.
import { decodeLink, encodeLink, LinkError, type Link, type LinkOptions } from "../../wasm/api/link.js";
import type { SourceFile } from "../../wasm/api/types.js";
import { client, type Outcome } from "../engine/client.js";
import type { Outline, Parts, TypedHeader } from "../engine/protocol.js";
import {
  addHistoryEntry,
  addressHolds,
  followInAddress,
  goTo,
  isCourse,
  isSet,
  readAddress,
  writePending,
} from "./address.js";
import { longestStoredText, newDraftId, saveDraft } from "./drafts.js";
import { emptyProblem, exampleWith, firstExample } from "./examples.js";
import { freeName, hasTypedHeader, joinParts, textOf, withExtras, withName, withText, type EditorId } from "./parts.js";
import { placePaste, type Paste } from "./paste.js";
import {
  asFormula,
  fitted,
  joinedText,
  newWork,
  openedWork,
  showsFormula,
  textIn,
  withCleaning,
  type Work,
} from "./work.js";

interface WayBack {
  work: Work;
  options: LinkOptions;
}

/** A replacement to undo or redo, as long as the text is still that of `from`. */
type Step = WayBack & { from: Work };

export interface Notice {
  message: string;
  isError?: boolean;
  /** The work that was replaced, to bring back. */
  wayBack?: WayBack;
}

const largestFile = 128 * 2 ** 20;
const keptSteps = 10;
const converted = "The equations were written anew in the plain text format.";

/** How many characters of `old` are gone, if one stretch of it was replaced. */
function lostLength(old: string, now: string): number {
  const shorter = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === now[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === now.at(-1 - end)) end++;
  return old.length - start - end;
}

/** Whatever is replaced can be brought back. */
export class Workbench {
  /** Undefined until a problem has opened. */
  work: Work | undefined;
  options: LinkOptions = {};
  notice: Notice | undefined;
  /** While there is one, the page shows it instead of the work. */
  course: Link | undefined;
  onChange = (): void => {};

  #opening: AbortController | undefined;
  #isStored = false;
  #beforeEdit: Work | undefined;
  /** The work after the last key that added something, unless it has a draft of its own. */
  #lastWritten: Work | undefined;
  /** The reader's own problem that was replaced last. Examples that follow it do not take its place. */
  #ownWork: WayBack | undefined;
  readonly #variantsOfExamples = new WeakSet<Work>();
  #steps = { undo: [] as Step[], redo: [] as Step[] };

  /** Meanwhile the editors take no input, since it would be replaced. */
  get isOpening(): boolean {
    return this.#opening !== undefined;
  }

  openAddress(): void {
    const { link, isDraft, error } = readAddress();
    const { text, ...options } = link;
    this.course = isCourse(link) ? link : undefined;
    if (this.course) return this.#dropOpening();
    if (error !== undefined) {
      this.#dropOpening();
      this.#keepDraft();
      this.notice = { message: error, isError: true, wayBack: this.work && { work: this.work, options: this.options } };
      this.work = undefined;
    } else if (text !== null || !this.work) {
      // A draft goes on under a new id, since the tab that this one was duplicated from may still write the old one.
      const first = showsFormula(options) ? "" : firstExample;
      void this.#open(text ?? first, options, isDraft).then(() => isDraft && this.#follow());
    }
    // Work that is about to be replaced keeps its options, for the way back.
    if (text === null || !this.work) this.options = this.work ? fitted(options, this.work) : options;
    this.onChange();
  }

  /** Opens an example, a draft or a new problem. Back returns from it. */
  async openText(text: string, shown?: LinkOptions): Promise<void> {
    if (isSet(text)) return this.#leaveFor({ text, teach: true });
    const outcome = await this.#outline(text);
    if (this.work && this.work.text !== text && !this.options.embed) {
      this.#follow();
      addHistoryEntry();
    }
    this.#replace(openedWork(text, outcome, false, showsFormula(shown)));
    // The terms and the order that were typed for one problem make no sense in the next.
    this.options = { ...this.options };
    for (const name of ["view", "left", "right", "order", "precedence", "weights"] as const)
      this.options[name] = shown?.[name];
    this.#follow();
    writePending();
  }

  /** Replaces the problem by a variant of it. The message says what changed, and comes with a way back. */
  async openVariant(text: string, message: string): Promise<void> {
    const outcome = await this.#outline(text);
    const variant = openedWork(text, outcome, true, this.work?.isFormula);
    if (this.work && !this.#isOwn(this.work)) this.#variantsOfExamples.add(variant);
    this.#replace(variant, message, true);
    this.#follow();
  }

  /** Goes on in the editor for a formula, with the text of one system or of all. */
  moveToFormula(onlySystem?: number): void {
    if (!this.work) return;
    const message =
      onlySystem === undefined
        ? "The whole text is now one formula: all its lines must hold together."
        : "That system is now the formula, and the others are left out.";
    this.#replace(asFormula(this.work, onlySystem), message, true);
    this.#follow();
  }

  /** With an editor, a file of one system fills just that editor. */
  async openFiles(files: File[], editor?: EditorId): Promise<void> {
    const read = async (file: File): Promise<SourceFile> => ({
      name: file.name,
      content: new Uint8Array(await file.slice(0, largestFile + 1).arrayBuffer()),
    });
    const outcome = await this.#outline(Promise.all(files.map(read)));
    if (!("value" in outcome))
      return this.tell({ message: "failure" in outcome ? outcome.message : "", isError: true });
    if (isSet(outcome.value.text ?? "")) return this.#leaveFor({ text: outcome.value.text, teach: true });
    const { parts, errors, notes, isConverted, isFormula } = outcome.value;
    const aside = notes.find(({ code }) => code === "legacy-encoding")?.message ?? (isConverted ? converted : "");
    const current = this.work?.parts;
    if (parts && current && !isFormula && typeof editor === "number" && parts.systems.length === 1) {
      const filled = withExtras(withText(current, editor, textOf(parts, 0)), parts);
      return this.restructure(filled, `The file replaced one system. ${aside}`);
    }
    const text = outcome.value.text ?? (parts && joinParts(parts));
    if (text === null) {
      const lines = errors.map(
        ({ file, line, column, message }) => `${file}, line ${line}, column ${column}: ${message}`,
      );
      return this.tell({ message: lines.slice(0, 3).join(" "), isError: true });
    }
    this.#replace(openedWork(text, outcome, false, isFormula), aside);
    this.#follow();
  }

  edit(editor: EditorId, text: string): void {
    const before = (this.#beforeEdit = this.work);
    if (!before) return;
    const isSmall = before.text.length <= longestStoredText;
    if (text !== textIn(before, editor)) this.#dropWayBack();
    if (isSmall) this.#keepIfTypedOver(editor, textIn(before, editor), text);
    this.#change(before.parts && withText(before.parts, editor, text), text);
    if (!isSmall || lostLength(text, textIn(before, editor)) > 0) this.#lastWritten = this.work;
  }

  /** An edit that drops some text. */
  restructure(parts: Parts, message: string): void {
    this.#replace(newWork(joinParts(parts), parts, true), message, true);
    this.#follow();
  }

  async addSystem(): Promise<void> {
    if (!this.work?.parts) return;
    const name = freeName(this.work.parts);
    await this.#name(name, (parts, header) => ({ ...parts, systems: [...parts.systems, { name, header, body: "" }] }));
  }

  async rename(index: number, name: string): Promise<void> {
    await this.#name(name, (parts, header) => withName(parts, index, name, header));
  }

  /** Takes what the engine found in the current text. True if that changes the text. */
  acceptHeaders(found: TypedHeader[]): boolean {
    const parts = this.work?.parts;
    if (!parts) return false;
    const systems = parts.systems.map((system) => {
      const marked = { ...system, typed: found.find(({ name }) => name === system.name) };
      return hasTypedHeader(marked) && !hasTypedHeader(system) ? marked : system;
    });
    const isChanged = systems.some((system, index) => system !== parts.systems[index]);
    if (isChanged) this.#change({ ...parts, systems });
    return isChanged;
  }

  /** The text is in the editor already. A link, a whole problem or another format is put where it belongs. */
  async notePaste(paste: Paste): Promise<void> {
    const [earlier, pastedInto] = [this.#beforeEdit, this.work];
    const placement = pastedInto && (await placePaste(pastedInto, paste));
    if (!placement || !earlier || this.work !== pastedInto) return;
    // The editor's own undo cannot reach past a replacement, so the way back has whatever the paste overwrote.
    if (placement.kind !== "edit" || placement.message) this.work = { ...earlier, isEdited: true };
    if (placement.kind === "link") return this.#openLink(paste.text.trim());
    if (placement.kind === "edit") {
      if (placement.message) this.restructure(placement.parts, placement.message);
      else this.#change(placement.parts);
      this.work = withCleaning(this.work, placement.outline, pastedInto);
    } else {
      const { text, outline } = placement;
      const message = outline.isFormula
        ? "The pasted formula replaced your previous problem."
        : `The pasted problem replaced the one before. ${outline.isConverted ? converted : ""}`;
      this.#replace(openedWork(text, { value: outline }, true, outline.isFormula), message, true);
    }
    this.#follow();
  }

  undoCleaning(): void {
    if (!this.work?.cleaning) return;
    this.work = { ...this.work.cleaning.before, id: newDraftId() };
    this.#follow();
  }

  /** Gives each system its own editor, where the text allows it. */
  async cutIntoParts(): Promise<void> {
    const work = this.work;
    const outcome = work && (await client.askFirst(work.text, "outline"));
    if (!outcome || this.work !== work || !("value" in outcome) || !outcome.value.parts) return;
    this.work = withCleaning({ ...work, parts: outcome.value.parts }, outcome.value, work);
    this.onChange();
  }

  bringBack({ work, options }: WayBack): void {
    this.#replace(work);
    this.options = options;
    this.#follow();
  }

  /** Undoes or redoes a replacement of the whole problem. False if the latest change is an editor's to undo. */
  step(direction: "undo" | "redo"): boolean {
    const step = this.#steps[direction].at(-1);
    if (!step || !this.work || joinedText(step.from) !== joinedText(this.work)) return false;
    this.#steps[direction].pop();
    const back = { work: this.work, options: this.options, from: step.work };
    this.#steps[direction === "undo" ? "redo" : "undo"].push(back);
    this.#show(step.work);
    this.options = step.options;
    this.notice = undefined;
    this.#follow();
    return true;
  }

  setOptions(options: LinkOptions): void {
    this.options = { ...this.options, ...options };
    this.#follow();
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.onChange();
  }

  dismiss(): void {
    if (this.notice?.wayBack === this.#ownWork) this.#ownWork = undefined;
    this.tell(undefined);
  }

  /** Whether leaving the page now would lose typing. */
  isAtRisk(): boolean {
    return !this.options.embed && !!this.work?.isEdited && !this.#isStored && !addressHolds(this.work.text);
  }

  async #openLink(address: string): Promise<void> {
    try {
      const { text, ...options } = decodeLink(address);
      if (isCourse({ text, ...options })) return this.#leaveFor({ text, ...options });
      await this.#open(text ?? "", { ...options, embed: this.options.embed });
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.notice = { message: error.message, isError: true };
    }
    this.#follow();
  }

  /** Back returns to the work. */
  #leaveFor({ text, ...options }: Link): void {
    if (this.options.embed)
      return this.tell({ message: "A problem set opens only in the full gtes page.", isError: true });
    goTo(encodeLink(text?.slice(0, longestStoredText) ?? "", options));
  }

  async #open(text: string, options: LinkOptions, isEdited = false): Promise<void> {
    const outcome = await this.#outline(text);
    this.#replace(openedWork(text, outcome, isEdited, showsFormula(options)));
    this.options = options;
  }

  /** Never settles if something else replaces the problem first. */
  async #outline(input: string | Promise<SourceFile[]>): Promise<Outcome<Outline>> {
    this.#dropOpening();
    const { signal } = (this.#opening = new AbortController());
    this.onChange();
    const sources = typeof input === "string" ? input : await input.catch(() => undefined);
    const outcome: Outcome<Outline> =
      sources === undefined
        ? { failure: "engine", message: "The file could not be read." }
        : await client.askFirst(sources, "outline", {}, signal);
    if (signal.aborted) return new Promise(() => {});
    this.#opening = undefined;
    return outcome;
  }

  #dropOpening(): void {
    this.#opening?.abort();
    this.#opening = undefined;
  }

  async #name(name: string, change: (parts: Parts, header: string) => Parts): Promise<void> {
    const id = this.work?.id;
    const outcome = await client.askFirst("", "header", { name });
    if ("failure" in outcome) return this.tell({ message: outcome.message, isError: true });
    const parts = this.work?.id === id && this.work?.parts;
    if ("value" in outcome && parts && parts.systems.every((system) => system.name !== name))
      this.#change(change(parts, outcome.value));
  }

  /** Once half of an editor's text is gone, the problem as it was last written becomes a draft of its own. */
  #keepIfTypedOver(editor: EditorId, previous: string, text: string): void {
    const old = this.#lastWritten;
    if (!old || this.options.embed) return;
    const { length } = textIn(old, editor);
    const lost = length - previous.length + lostLength(previous, text);
    if (lost < Math.max(length / 2, "a=b".length)) return;
    saveDraft(newDraftId(), old.text, old.isFormula);
    this.#lastWritten = undefined;
  }

  /** The reader has moved on to the new text. The old one stays in the drafts, even if it was never edited. */
  #dropWayBack(): void {
    const old = this.notice?.wayBack?.work;
    if (!old) return;
    if (!this.options.embed && !old.isEdited && this.#isOwn(old)) saveDraft(old.id, old.text, old.isFormula);
    this.notice = undefined;
  }

  #change(parts: Parts | null, wholeText = ""): void {
    if (!this.work) return;
    const { id, isFormula } = this.work;
    this.work = { text: parts ? joinParts(parts) : wholeText, parts, id, isEdited: true, isFormula };
    this.#steps.redo = [];
    this.#follow();
  }

  #show(work: Work): void {
    this.#dropOpening();
    this.#keepDraft();
    this.work = work;
    if (this.#ownWork?.work.text === work.text) this.#ownWork = undefined;
    this.#lastWritten = work.isEdited ? work : undefined;
  }

  #replace(work: Work, message = "", isUndoable = false): void {
    const wayBack = this.work && this.work.text !== work.text ? { work: this.work, options: this.options } : undefined;
    this.#show(work);
    if (wayBack) this.#steps = { undo: [...this.#steps.undo, { ...wayBack, from: work }].slice(-keptSteps), redo: [] };
    if (wayBack && this.#isOwn(wayBack.work)) this.#ownWork = wayBack;
    if (wayBack && isUndoable) this.tell({ message, wayBack });
    else if (this.#ownWork) this.tell({ message: `Your problem was replaced. ${message}`, wayBack: this.#ownWork });
    else this.tell(message ? { message } : undefined);
  }

  #isOwn(work: Work): boolean {
    return (
      work.text !== emptyProblem && work.text !== "" && !exampleWith(work.text) && !this.#variantsOfExamples.has(work)
    );
  }

  #keepDraft(): void {
    const { work } = this;
    this.#isStored = !this.options.embed && !!work?.isEdited && saveDraft(work.id, work.text, work.isFormula);
  }

  #follow(): void {
    if (this.work) this.options = fitted(this.options, this.work);
    this.#keepDraft();
    if (this.work && !this.options.embed)
      followInAddress(this.work.text, this.options, this.#isStored ? this.work.id : undefined);
    this.onChange();
  }
}
