// The engine reads CommonMark through this. The list is that of `Markup` in core/course/markdown.hpp.
import { Lexer, Tokenizer, type MarkedToken, type Token, type Tokens } from "marked";

type Markup = [tag: string, value: string];
type Part = Markup | Token;

const element = (tag: string, content: Part[], value = ""): Part[] => [[tag, value], ...content, ["/", ""]];

function row(cells: Tokens.TableCell[]): Part[] {
  const parts = cells.flatMap(({ header, tokens, align }) => element(header ? "th" : "td", tokens, align?.[0] ?? "l"));
  return element("tr", parts);
}

/** What stands for the token, with the tokens in it as they are. */
function partsOf(token: MarkedToken): Part[] {
  switch (token.type) {
    case "paragraph":
      return element("p", token.tokens);
    case "heading":
      return element(`h${token.depth}`, token.tokens);
    case "blockquote":
    case "em":
    case "strong":
      return element(token.type, token.tokens);
    case "list":
      return element(token.ordered ? "ol" : "ul", token.items, String(token.start));
    case "list_item": {
      const box: Part[] = token.task ? [["", token.checked ? "[x] " : "[ ] "]] : [];
      const content = token.tokens.flatMap((each) =>
        token.loose && each.type === "text" ? element("p", [each]) : [each],
      );
      return element("li", [...box, ...content]);
    }
    case "code":
      return element("pre", [["", token.text && `${token.text.replace(/\n$/, "")}\n`]]);
    case "codespan":
      return element("code", [["", token.text]]);
    case "hr":
    case "br":
      return element(token.type, []);
    case "table":
      return element("table", [token.header, ...token.rows].flatMap(row));
    case "link":
    case "image":
      return element("a", token.tokens, token.href);
    case "text":
      return token.tokens ?? [["", token.text]];
    case "escape":
      return [["", token.text]];
    default:
      return [];
  }
}

/** Null if the text is nested too deeply for the library. */
export function parseCommonMark(text: string): Markup[] | null {
  const nothing = (): undefined => undefined;
  // Of the library's additions to CommonMark, only tables stay.
  const tokenizer = Object.assign(new Tokenizer(), { html: nothing, tag: nothing, del: nothing, url: nothing });
  try {
    const markups: Markup[] = [];
    const waiting: Part[] = Lexer.lex(text, { gfm: true, tokenizer }).reverse();
    for (let part; (part = waiting.pop());) {
      if (Array.isArray(part)) markups.push(part);
      else for (const each of [...partsOf(part as MarkedToken)].reverse()) waiting.push(each);
    }
    return markups;
  } catch {
    return null;
  }
}
