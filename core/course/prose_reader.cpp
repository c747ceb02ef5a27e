#include "course/prose_reader.hpp"

#include "course/set_lines.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// A mark is an index between two of these. Unicode keeps it for a program's own use, and Markdown takes it for a
// letter.
constexpr std::string_view markSign = "\uFDD0";
constexpr std::size_t deepestProse = 24;
constexpr std::size_t nowhere = std::string_view::npos;

bool isAlphanumericAt(std::string_view text, std::size_t at) {
  return at < text.size() && (isAsciiLetter(text[at]) || isDigit(text[at]));
}

// As in `a*b*c` and `f(a)*(b*c)`, where the stars are symbols.
bool isInsideTerm(std::string_view text, std::size_t begin, std::size_t end) {
  return begin > 0 && (isAlphanumericAt(text, begin - 1) || text[begin - 1] == ')') &&
         (isAlphanumericAt(text, end) || text.substr(end).starts_with('('));
}

bool isWebAddress(std::string_view text) {
  return lengthOfAny(inLowerCase(text.substr(0, 8)), {"http://", "https://", "mailto:"}) > 0;
}

// Whether the text, which starts with `<`, starts with a link.
bool opensLink(std::string_view text) {
  const std::string_view inner = text.substr(1, text.find_first_of("<> \n", 1) - 1);
  return isWebAddress(inner) || (inner.find('@') != nowhere && inner.find(':') == nowhere);
}

// The character that `amp` or `#38` names between `&` and `;`, or 0.
char32_t characterNamed(const std::string& name) {
  constexpr std::u32string_view characters = U"&<>\"'\u00A0–—…←→↔≤≥≠≡×·©äöüÄÖÜßéè";
  const std::vector<std::string> names = partsOf(
      "amp lt gt quot apos nbsp ndash mdash hellip larr rarr harr le ge ne equiv times middot copy "
      "auml ouml uuml Auml Ouml Uuml szlig eacute egrave",
      ' ');
  const auto index = static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
  if (index < names.size()) return characters[index];
  const bool isHex = inLowerCase(name).starts_with("#x");
  if (!name.starts_with('#') || name.size() > 8) return 0;
  char32_t code = 0;
  for (const char sign : inLowerCase(name.substr(isHex ? 2 : 1))) {
    const std::size_t digit = std::string_view("0123456789abcdef", isHex ? 16 : 10).find(sign);
    if (digit == nowhere) return 0;
    code = code * (isHex ? 16 : 10) + static_cast<char32_t>(digit);
  }
  return code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : code;
}

// The length of the formula at the start of the text, with its delimiters, or 0.
std::size_t formulaLength(std::string_view text, std::string_view opening) {
  const std::string_view closing = opening == "\\(" ? "\\)" : opening == "\\[" ? "\\]" : opening;
  std::size_t end = opening.size();
  for (; !text.substr(end).starts_with(closing); end += text[end] == '\\' ? 2 : 1) {
    if (end + 2 > text.size() || text[end] == '`' || text.substr(end).starts_with(opening)) return 0;
  }
  const std::string_view tex = text.substr(opening.size(), end - opening.size());
  if (withoutMargins(tex).empty()) return 0;
  if (tex.find_first_of("\\=^_") != nowhere && !isDigit(tex[0])) return end + closing.size();
  // Without such a sign, `\[a\]` is CommonMark's way to write [a], and two dollar signs may belong to prices.
  const std::string_view inner = withoutMargins(tex);
  const bool touches = inner.size() == tex.size();
  const bool isSpaced = tex[0] == ' ' && tex.back() == ' ' && !isDigit(inner[0]) && !isDigit(inner.back());
  const bool isPrice = touches ? end + 1 < text.size() && isDigit(text[end + 1]) : !isSpaced;
  return (opening == "$" && isPrice) || (opening == "\\[" && touches) ? 0 : end + closing.size();
}

// A formula of several lines in a quotation has the quotation's marks in it.
std::string texOf(std::string_view typed, bool isQuoted) {
  std::string tex(takeLine(typed));
  while (!typed.empty()) {
    const std::string_view line = takeLine(typed);
    (tex += ' ') += line.substr(isQuoted ? std::min(line.find_first_not_of("> "), line.size()) : 0);
  }
  // Inside a formula, LaTeX has only the form that ends in -ed.
  for (const std::string_view name : {"{align}", "{align*}"}) {
    for (std::size_t at = 0; (at = tex.find(name, at)) != nowhere;) tex.replace(at, name.size(), "{aligned}");
  }
  return std::string(withoutMargins(tex));
}

// The time that marked takes grows with the square of the signs `*`, `_` and `[` in one paragraph.
constexpr std::size_t mostSigns = 1000;

bool hasCrowdedParagraph(std::string_view text) {
  for (std::size_t signs = 0; !text.empty();) {
    const std::string_view line = withoutMargins(takeLine(text));
    if (line.empty() || lengthOfAny(line, {"- ", "* ", "|"}) > 0) signs = 0;
    for (const char sign : line) signs += sign == '*' || sign == '_' || sign == '[' ? 1 : 0;
    if (signs > mostSigns) return true;
  }
  return false;
}

// In version 1, lists and quotations do not nest, so a mark after the line's first is text.
std::size_t secondMarkIn(std::string_view line) {
  const auto markAt = [&](std::size_t at) { return lengthOfAny(line.substr(at), {">", "- ", "* "}); };
  const std::size_t inner = line.find_first_not_of(' ', markAt(0));
  return markAt(0) > 0 && inner != nowhere && markAt(inner) > 0 ? inner : nowhere;
}

void appendText(std::string_view text, Markups& out) {
  if (text.empty()) return;
  if (out.empty() || !out.back().tag.empty()) out.emplace_back();
  out.back().value += text;
}

}  // namespace

void ProseReader::hold(Held held) {
  text_.append(markSign).append(std::to_string(held_.size())).append(markSign);
  held_.push_back(std::move(held));
}

void ProseReader::addLine(std::string_view text, std::string_view line) {
  const std::string composed = normalized(text, UnicodeForm::nfc);
  lines_.push_back(line);
  if (version_ == 1) return addPlainLine(withoutMargins(composed));
  const bool isTableRule = composed.find_first_not_of("|:-> \t") == nowhere && composed.find('|') != nowhere &&
                           composed.find('-') != nowhere;
  if (isTableRule && !paragraph_.empty()) return addTableRule(composed);
  (paragraph_ += composed) += '\n';
  if (withoutMargins(composed).empty()) endParagraph();
}

// md4c finds a table only after a blank line, and with three dashes under each heading.
void ProseReader::addTableRule(std::string_view rule) {
  const std::size_t start = paragraph_.size() < 2 ? 0 : paragraph_.rfind('\n', paragraph_.size() - 2) + 1;
  const bool hasHeadings = paragraph_.find('|', start) != nowhere;
  if (hasHeadings && start > 0) {
    const std::string headings = paragraph_.substr(start);
    paragraph_.resize(start);
    endParagraph();
    text_.append(headings, 0, headings.find_first_not_of("> ")) += '\n';
    paragraph_ = headings;
    firstLine_ -= 2;
  }
  for (const char sign : rule) paragraph_.append(hasHeadings && sign == '-' ? 3 : 1, sign);
  paragraph_ += '\n';
}

void ProseReader::addPlainLine(std::string_view text) {
  // A numbered line is a paragraph, which keeps its number.
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  if (digits > 0 && digits < 3 && text.substr(digits).starts_with(". ")) text_ += '\n';
  const bool isRule = text.find_first_not_of("-=* ") == nowhere;
  const std::size_t secondMark = secondMarkIn(text);
  if (text.empty()) plainStars_ = 0;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    const char sign = text[at];
    const bool isEscape = sign == '\\' && text.substr(at + 1, 1).find_first_of("*`\\#->") == 0;
    const bool isMark = text.substr(at).starts_with(markSign);
    end = sign == '*' ? std::min(text.find_first_not_of('*', at), text.size()) : at + (isMark ? 3 : isEscape ? 2 : 1);
    plainStars_ += sign == '*' ? end - at : 0;
    const bool isStarHeld = sign == '*' && (plainStars_ > mostSigns || isInsideTerm(text, at, end));
    const bool isHeld = isRule || isMark || isStarHeld || at == secondMark ||
                        (!isEscape && std::string_view("\\_[<&|+").find(sign) != nowhere) ||
                        (at == digits && (sign == '.' || sign == ')'));
    if (isHeld) {
      holdSign(text.substr(at, end - at));
    } else {
      text_ += text.substr(at, end - at);
    }
  }
  text_ += '\n';
}

void ProseReader::endParagraph() {
  for (std::size_t at = 0, line = firstLine_; at < paragraph_.size();) {
    std::size_t length = holdAt(at, lines_[line]);
    if (length == 0) {
      length = paragraph_[at] == '\\' && isAscii(paragraph_[at + 1]) ? 2 : 1;
      text_.append(paragraph_, at, length);
    }
    line += countLineEnds(std::string_view(paragraph_).substr(at, length));
    at += length;
  }
  paragraph_.clear();
  firstLine_ = lines_.size();
}

// The length of what is held back at this place of the paragraph, or 0.
std::size_t ProseReader::holdAt(std::size_t at, std::string_view line) {
  const std::string_view rest = std::string_view(paragraph_).substr(at);
  const std::string_view opening = rest.substr(0, lengthOfAny(rest, {"$", "$$", "\\(", "\\["}));
  if (const std::size_t length = opening.empty() ? 0 : formulaLength(rest, opening); length > 0) {
    const std::string tex = texOf(rest.substr(opening.size(), length - 2 * opening.size()), line.starts_with('>'));
    const bool isDisplay = opening == "$$" || opening == "\\[";
    hold({isDisplay ? Held::Kind::display : Held::Kind::math, std::string(rest.substr(0, length)), tex, line});
    return length;
  }
  if (opening.starts_with('$') && !isDigit(rest[1]) && (at == 0 || !isDigit(paragraph_[at - 1]))) {
    hold({Held::Kind::text, std::string(opening), std::string(opening), line,
          "This `$` opens no formula, so it is shown as it is. Close the formula, or write `\\$` for the sign."});
    return opening.size();
  }
  if (rest[0] == '&') return holdReference(rest, line);
  const bool isText = (rest[0] == '*' && isInsideTerm(paragraph_, at, at + 1)) ||
                      (rest[0] == '<' && !opensLink(rest) && !text_.ends_with("](") && !text_.ends_with("]: "));
  const std::size_t length = rest.starts_with(markSign) ? markSign.size() : isText ? 1 : 0;
  if (length > 0) holdSign(rest.substr(0, length));
  return length;
}

// The same for a text that may start with `&amp;` or the like.
std::size_t ProseReader::holdReference(std::string_view text, std::string_view line) {
  const std::size_t end = text.substr(0, 34).find(';');
  if (end == nowhere) return 0;
  const std::string name(text.substr(1, end - 1));
  std::string character;
  if (const char32_t code = characterNamed(name)) appendCharacter(character, code);
  const bool isName = name.size() > 1 && std::all_of(name.begin(), name.end(), isAsciiLetter);
  if (character.empty() && !isName) return 0;
  const std::string typed(text.substr(0, end + 1));
  hold({Held::Kind::text, typed, character.empty() ? typed : character, line,
        character.empty() ? "gtes does not know this name after `&`. Type the character itself." : nullptr});
  return end + 1;
}

void ProseReader::addFencedCode(std::string_view text) {
  endParagraph();
  for (std::size_t at = 0; (at = text.find(markSign)) != nowhere; text.remove_prefix(at + markSign.size())) {
    text_ += text.substr(0, at);
    holdSign(markSign);
  }
  (text_ += text) += '\n';
}

// A heading at the margin ends each list and quotation.
void ProseReader::addTask(std::string_view line) {
  endParagraph();
  text_ += "\n# ";
  hold({Held::Kind::task, "", "", line});
  text_ += "\n\n";
}

void ProseReader::release(const Held& held, Markups& out) {
  const bool isNoted = !faults.empty() && faults.back().line.data() == held.line.data();
  if (held.note != nullptr && !isNoted) faults.push_back({held.line, held.note, true});
  if (held.kind == Held::Kind::text) return appendText(held.value, out);
  if (held.kind == Held::Kind::task) {
    out.back() = {"task"};
    return;
  }
  try {
    latexOfTex(held.value);
  } catch (const std::invalid_argument& error) {
    faults.push_back({held.line, error.what(), false});
  }
  out.push_back({held.kind == Held::Kind::math ? "math" : "display", held.value});
  out.push_back({"/"});
}

void ProseReader::addText(std::string_view text, bool isCode, Markups& out) {
  for (std::size_t at = 0; (at = text.find(markSign)) != nowhere;) {
    appendText(text.substr(0, at), out);
    text.remove_prefix(at + markSign.size());
    const std::size_t end = text.find(markSign);
    const Held& held = held_.at(static_cast<std::size_t>(countOf("mark", std::string(text.substr(0, end)))));
    text.remove_prefix(end + markSign.size());
    if (!isCode) {
      release(held, out);
    } else if (held.kind == Held::Kind::task) {
      faults.push_back({held.line, "A block of code above is still open here. Close it before this task.", false});
    } else {
      appendText(held.typed, out);
    }
  }
  appendText(text, out);
}

// Adds a note unless it may become a link.
std::string ProseReader::checkedAddress(const std::string& marked) {
  Markups parts;
  addText(marked, true, parts);
  std::string address = plainText(parts);
  for (std::size_t at = 0; (at = address.find("&amp;", at)) != nowhere;) address.erase(++at, 4);
  if (isWebAddress(address)) return address;
  const auto line = std::find_if(lines_.begin(), lines_.end(), [&](std::string_view each) {
    return each.find(address.empty() ? "]()" : address) != nowhere;
  });
  faults.push_back({line == lines_.end() ? lines_[0] : *line,
                    "This link is shown as text, since it does not start with `https://`, `http://` or `mailto:`.",
                    true});
  return address;
}

Markups ProseReader::finish() {
  endParagraph();
  const std::optional<Markups> parsed = hasCrowdedParagraph(text_) ? std::nullopt : parseCommonMark(text_);
  Markups out;
  Markups open;  // A link that stays text has no tag here, and its last words as the value.
  std::string text;
  for (const Markup& markup : parsed.value_or(Markups())) {
    if (markup.tag.empty()) {
      text += markup.value;
      continue;
    }
    addText(std::exchange(text, ""), !open.empty() && isAmong(open.back().tag, "code pre"), out);
    if (markup.tag == "/") {
      if (open.back().tag.empty()) {
        appendText(open.back().value, out);
      } else if (out.back().tag != "task") {
        out.push_back(markup);
      }
      open.pop_back();
    } else if (const std::string address = markup.tag == "a" ? checkedAddress(markup.value) : markup.value;
               markup.tag == "a" && !isWebAddress(address)) {
      appendText("[", out);
      open.push_back({"", "](" + address + ")"});
    } else {
      open.push_back(out.emplace_back(Markup{markup.tag, address}));
    }
    if (open.size() > deepestProse) break;
  }
  if (parsed && open.empty()) return out;
  const auto longest =
      std::max_element(lines_.begin(), lines_.end(),
                       [](std::string_view first, std::string_view second) { return first.size() < second.size(); });
  faults.push_back({*longest,
                    "Here or nearby, the prose nests too many lists or quotations, or has too many stars or brackets "
                    "in one paragraph.",
                    false});
  return {};
}

std::string plainText(const Markups& markups) {
  std::string text;
  for (const Markup& markup : markups) {
    if (markup.tag.empty() || isAmong(markup.tag, "math display")) text += markup.value;
  }
  return text;
}

}  // namespace gtes
