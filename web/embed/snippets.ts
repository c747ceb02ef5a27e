// What to paste into each kind of host. The problem goes into an attribute, since converters change an element's text.

export interface Embed {
  /** The address of index.html, which has embed.js beside it. */
  page: string;
  fragment: string;
  /** For a frame that cannot size itself. */
  height: number;
}

const quoted = (value: string): string =>
  `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"`;

const iframe = ({ page, fragment, height }: Embed): string =>
  `<iframe src=${quoted(page + fragment)} title="Ground term equation systems" width="100%" height="${height}" style="border: 0" allow="clipboard-write"></iframe>`;

const element =
  (before = "", after = "", indent = "") =>
  ({ page, fragment }: Embed): string =>
    `${before}${indent}<script src=${quoted(page.replace(/[^/?]*(\?.*)?$/, "embed.js"))} defer></script>\n` +
    `${indent}<gtes-playground src=${quoted(page)} link=${quoted(fragment)}></gtes-playground>${after}`;

const inDiv = element("<div>\n", "\n</div>");
const asBlock = "Paste it with a blank line before and after.";

export const hosts = {
  HTML: { write: iframe, advice: "Paste it into the page. It needs no script, and has a fixed height." },
  "HTML with scripts": { write: element(), advice: "Paste it into the page. It sizes itself." },
  MkDocs: { write: inDiv, advice: asBlock },
  Hugo: { write: inDiv, advice: `${asBlock} The site must set markup.goldmark.renderer.unsafe to true.` },
  Sphinx: { write: element(".. raw:: html\n\n", "", "   "), advice: asBlock },
  pandoc: { write: element("```{=html}\n", "\n```"), advice: asBlock },
  "reveal.js": {
    write: element("<section>\n", "\n</section>", "  "),
    advice: "Paste it among the slides, outside any Markdown.",
  },
  Moodle: { write: iframe, advice: "Add a Page, open the source view of its content, and paste it there." },
  Canvas: { write: iframe, advice: "Open the HTML editor of a page, and paste it there." },
};
