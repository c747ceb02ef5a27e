// The pages of docs/ that a user of the playground needs, as the one HTML file that Help links to.
import { readFileSync } from "node:fs";
import { Marked } from "marked";

const pages = [
  "page",
  "format",
  "links",
  "exports",
  "embedding",
  "teaching",
  "algorithm",
  "many-systems",
  "departures",
  "limits",
];

const styles = `
  :root { color-scheme: light dark }
  body { max-width: 48rem; margin: auto; padding: 0 1rem 3rem; font: 1rem/1.5 Charter, Georgia, serif; overflow-wrap: anywhere }
  h2 { margin-top: 3rem }
  pre { white-space: pre-wrap }
  table { border-collapse: collapse }
  th, td { padding: 0.2rem 0.8rem 0.2rem 0; border-bottom: 1px solid #8886; text-align: left; vertical-align: baseline }`;

/** @type {(page: string, anchor?: string) => string} */
const idOf = (page, anchor) => (anchor ? `${page}-${anchor}` : page);

/**
 * As code hosts make it, so that the links between the Markdown files hold here too.
 * @param {string} heading
 */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, "")
    .replaceAll(" ", "-");

/** @param {string} page */
function chapter(page) {
  let title = "";
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const content = this.parser.parseInline(tokens);
        if (depth === 1) title = content;
        return `<h${depth + 1} id="${idOf(page, depth === 1 ? "" : anchorOf(text))}">${content}</h${depth + 1}>\n`;
      },
      // The reader has the page itself beside the manual.
      image: () => "",
      // A link to a file that is not in the manual becomes plain text.
      link({ href, tokens }) {
        if (href.startsWith("https:")) return false;
        const [file, anchor] = href.split("#");
        const target = file ? file.replace(/\.md$/, "") : page;
        const content = this.parser.parseInline(tokens);
        return pages.includes(target) ? `<a href="#${idOf(target, anchor)}">${content}</a>` : content;
      },
    },
  });
  const html = marked.parse(readFileSync(`docs/${page}.md`, "utf8"), { async: false });
  return { html: html.replace(/<th><\/th>/g, "<td></td>"), entry: `<li><a href="#${page}">${title}</a></li>` };
}

export function manual() {
  const chapters = pages.map(chapter);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>The gtes manual</title><style>${styles}</style>
<main><h1>The gtes manual</h1><ol>${chapters.map(({ entry }) => entry).join("")}</ol>
${chapters.map(({ html }) => html).join("")}</main></html>\n`;
}
