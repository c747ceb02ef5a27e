// A small part of Markdown. It becomes blocks, which hold only text, so a set's prose can run no script.
#include "course/markdown.hpp"

#include "course/set_lines.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool isWordAt(std::string_view text, std::size_t at) {
  return at < text.size() && (isAsciiLetter(text[at]) || isDigit(text[at]));
}

// So that `a*b*c` and `a * b` keep their stars, emphasis starts and ends only at the edge of a word.
bool closesEmphasis(std::string_view text, std::size_t star) {
  return star > 0 && text[star - 1] != ' ' && text[star - 1] != '*' &&
         !isWordAt(text, text.find_first_not_of('*', star));
}

bool opensEmphasis(std::string_view text, std::size_t star, std::size_t end) {
  return (star == 0 || (!isWordAt(text, star - 1) && text[star - 1] != ')')) && end < text.size() && text[end] != ' ';
}

bool isNumbered(std::string_view line) { return line.find(". ") < 3 && isNumeral(line.substr(0, line.find(". "))); }

Block::Kind kindOfLine(std::string_view line) {
  if (line.starts_with("- ") || line.starts_with("* ")) return Block::Kind::list;
  return line.starts_with('>') ? Block::Kind::callout : Block::Kind::paragraph;
}

}  // namespace

Prose inlineMarkdown(std::string_view typed) {
  const std::string composed = normalized(typed, UnicodeForm::nfc);
  const std::string_view text = composed;
  std::size_t lastCloser = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '*' && closesEmphasis(text, at)) lastCloser = at;
  }
  Prose prose;
  Decoration decoration;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    const char sign = text[at];
    end = std::min(sign == '*' ? text.find_first_not_of('*', at) : text.find_first_of("*`\\", at + 1), text.size());
    const bool isStrong = decoration.emphasis == Emphasis::strong;
    if (sign == '*' && (isStrong ? closesEmphasis(text, at) : at < lastCloser && opensEmphasis(text, at, end))) {
      decoration.emphasis = isStrong ? Emphasis::plain : Emphasis::strong;
    } else if (sign == '`' && text.find('`', at + 1) != std::string_view::npos) {
      end = text.find('`', at + 1) + 1;
      prose += formula(text.substr(at + 1, end - at - 2)).with(decoration);
    } else {
      if (sign == '\\' && text.substr(at + 1, 1).find_first_of("*`\\#->") == 0) end = ++at + 1;
      prose += Prose(std::string(text.substr(at, end - at))).with(decoration);
    }
  }
  return prose;
}

void addMarkdown(std::string_view text, Section& section) {
  using Kind = Block::Kind;
  Kind kind = Kind::paragraph;
  std::string words;
  bool isInList = false;
  const auto flush = [&] {
    if (words.empty()) return;
    const Prose prose = inlineMarkdown(withoutMargins(std::exchange(words, "")));
    if (kind == Kind::list && !isInList) section.add(kind);
    isInList = kind == Kind::list;
    if (isInList) return section.blocks.back().rows.push_back({prose});
    section.add(kind, prose);
  };
  while (!text.empty()) {
    std::string_view line = withoutMargins(takeLine(text));
    const Kind own = kindOfLine(line);
    if (line.empty() || own == Kind::list || isNumbered(line) || (own == Kind::callout && kind != own)) flush();
    if (words.empty()) kind = own;
    if (own != Kind::paragraph) line = withoutMargins(line.substr(1));
    if (!line.empty()) words.append(line) += ' ';
  }
  flush();
}

}  // namespace gtes
