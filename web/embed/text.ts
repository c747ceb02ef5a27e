// The problem in an element's text, and the signs that a converter has changed it.

// These end lines or only set the type. Any other tag has probably replaced characters, as <em> does two stars.
const harmless = "br, p, div, ul, ol, li, pre, pre *, b, i, u, font, span:not(.math, .citation, .arithmatex)";

// Rich-text editors end lines with markup.
function linesIn(element: Element): string {
  const copy = document.createElement("template").content.ownerDocument.importNode(element, true);
  for (const block of copy.querySelectorAll("br, p, div, li, pre")) block.after("\n");
  for (const block of copy.querySelectorAll("p, div, li, pre")) block.before("\n");
  return copy.textContent ?? "";
}

// The text is indented to suit the host's HTML.
function unindented(text: string): string {
  const lines = text
    .replace(/^[ \t]*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join("\n");
}

export const problemIn = (element: Element): string => unindented(linesIn(element));

/** Empty if the text looks as its author wrote it. */
export function warningFor(element: Element): string {
  const advice = "so this may not be the problem that its author wrote. To the author: use the attribute “link”.";
  const markup = element.querySelector(`:not(${harmless}), pre :is(em, sup, sub, del)`);
  if (markup) return `The text of this embed holds the markup <${markup.localName}>, ${advice}`;
  // At a blank line a converter ends its paragraph, and with it the element, whose end tag had a line of its own.
  const endsParagraph = element.parentElement?.localName === "p" && !element.nextSibling;
  const text = element.textContent ?? "";
  return endsParagraph && /^\s/.test(text) && /\S$/.test(text)
    ? `The text of this embed seems to be cut off at a blank line, ${advice}`
    : "";
}
