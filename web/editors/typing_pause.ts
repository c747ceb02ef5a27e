// Most keys leave a term unfinished, so a new mistake or note is pointed out only once the reader pauses.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Work } from "../state/work.js";
import type { Diagnostics } from "./diagnostics.js";

const pauseMs = 1000;

function useIsTyping(work: Work | undefined): boolean {
  const [pausedAt, setPausedAt] = useState(work);
  const isSameProblem = pausedAt?.id === work?.id;
  useLayoutEffect(() => {
    if (!isSameProblem) return setPausedAt(work);
    const timer = setTimeout(setPausedAt, pauseMs, work);
    return () => clearTimeout(timer);
  }, [work]);
  return isSameProblem && pausedAt !== work;
}

/** A message that is in sight already stays for as long as its cause does. */
export function useAfterPause(work: Work | undefined, found: Diagnostics): Diagnostics & { isWaiting: boolean } {
  const isTyping = useIsTyping(work);
  const inSight = useRef(found.list);
  const list = found.list.filter(
    ({ editor, message }) =>
      !isTyping || inSight.current.some((old) => old.editor === editor && old.message === message),
  );
  inSight.current = list;
  return { ...found, list, isWaiting: list.length < found.list.length };
}
