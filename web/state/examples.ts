// The examples of web/examples, each with its title and description.
import folders from "built:examples";
import type { LinkOptions } from "../../wasm/api/link.js";

export interface Example {
  title: string;
  description: string;
  /** How the answer differs from the paper's, if it does. */
  departure: string | undefined;
  /** The view that shows its point, with what that needs. */
  options: LinkOptions;
  text: string;
}

// A file starts with comment lines: the title, the description, and perhaps the departure or options.
function exampleOf(file: string): Example {
  const gap = file.indexOf("\n\n");
  const [title = "", description = "", ...rest] = file.slice(0, gap).replace(/^% /gm, "").split("\n");
  const hasOptions = rest[0]?.startsWith("view: ");
  const options = hasOptions ? (Object.fromEntries(rest.map((line) => line.split(": "))) as LinkOptions) : {};
  return { title, description, departure: hasOptions ? undefined : rest[0], options, text: file.slice(gap + 2) };
}

export const exampleGroups = Object.entries({
  ideas: "When is a union a congruence?",
  questions: "Other questions",
  formulas: "Formulas",
  paper: "From the paper",
}).map(([folder, title]) => ({ title, examples: (folders[folder] ?? []).map(exampleOf) }));

export const emptyProblem = "E:\nF:\n";

export const firstExample = exampleGroups[0]?.examples[0]?.text ?? "";

export function exampleWith(text: string): Example | undefined {
  return exampleGroups.flatMap(({ examples }) => examples).find((example) => example.text === text);
}
