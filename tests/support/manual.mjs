// The manual's Markdown: its pages, the commands that it shows, and the tutorial's examples.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeBlocks, program, root, run } from "./project.mjs";

export const pages = readdirSync(join(root, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`)
  .concat("CONTRIBUTING.md");

export const markdownOf = (page) => readFileSync(join(root, page), "utf8");

export const transcripts = ["README.md", ...pages]
  .flatMap(codeBlocks)
  .filter(({ language }) => language === "console")
  .map(({ code }) => {
    const [, command, shown] = /^\$ (.*)\n([^]*)$/.exec(code);
    return { command, shown, needsJudge: command.includes("| z3") };
  });

export function printedBy(command) {
  const env = { ...process.env, PATH: `${dirname(program)}:${process.env.PATH}` };
  return run("bash", ["-c", `${command} 2>&1`], { cwd: root, env }).stdout;
}

/** Each has the prose up to the next example. `verdicts` are those in bold there; the first is the example's own. */
export const liveExamples = markdownOf("docs/index.md")
  .split(/^```gtes /m)
  .slice(1)
  .map((part) => {
    const [, title, problem, prose] = /^title="(.*?)".*?\n(.*?)^```$(.*)/ms.exec(part);
    const verdicts = prose.match(/(?<=\*\*)[A-Z]{2,}(?=\*\*)/g);
    return { title, problem, prose, verdicts };
  });
