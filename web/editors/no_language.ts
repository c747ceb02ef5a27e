// The editor's commands ask CodeMirror's language packages how to indent. Our editors have no language, so the bundle
// gives them these answers instead, which saves 13 kB.
import type { EditorState } from "@codemirror/state";

const leaf = { childBefore: (): null => null, childAfter: (): null => null };

export const syntaxTree = (): object => ({ resolveInner: () => leaf });
export const getIndentation = (): null => null;
export const getIndentUnit = (): number => 1;
export const indentString = (_state: EditorState, columns: number): string => " ".repeat(columns);

export class IndentContext {
  lineIndent(): number {
    return 0;
  }
}

// Only commands that the page does not bind use these.
export const [matchBrackets, indentUnit, NodeProp] = [null, null, null];
