// A small part of Markdown. It becomes blocks, which hold only text, so a set's prose can run no script.
#include "course/markdown.hpp"

#include "course/task.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

Prose inlineMarkdown(std::string_view text) {
  constexpr std::size_t absent = std::string_view::npos;
  Prose prose;
  Decoration decoration;
  const auto isWordAt = [&](std::size_t at) {
    return at < text.size() && (isAsciiLetter(text[at]) || isDigit(text[at]));
  };
  const auto isSpaceAt = [&](std::size_t at) { return at >= text.size() || text[at] == ' '; };
  // So that `a*b*c` and `a * b` keep their stars, emphasis starts and ends only at the edge of a word.
  const auto closes = [&](std::size_t star) {
    return !isSpaceAt(star - 1) && !isWordAt(text.find_first_not_of('*', star));
  };
  std::size_t lastCloser = 0;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '*' && text[at - 1] != '*' && closes(at)) lastCloser = at;
  }
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = std::min(text[at] == '*' ? text.find_first_not_of('*', at) : text.find_first_of("*`\\", at + 1), text.size());
    const bool isStrong = decoration.emphasis == Emphasis::strong;
    const bool opens = !isWordAt(at - 1) && !isSpaceAt(end) && at < lastCloser && (at == 0 || text[at - 1] != ')');
    if (text[at] == '*' && (isStrong ? closes(at) : opens)) {
      decoration.emphasis = isStrong ? Emphasis::plain : Emphasis::strong;
    } else if (const std::size_t closing = text[at] == '`' ? text.find('`', at + 1) : absent; closing != absent) {
      prose += formula(text.substr(at + 1, closing - at - 1)).with(decoration);
      end = closing + 1;
    } else {
      const bool escapes =
          text[at] == '\\' && at + 1 < text.size() && text.substr(at + 1, 1).find_first_of("*`\\#->") == 0;
      if (escapes) end = ++at + 1;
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
    const bool isItem = line.starts_with("- ") || line.starts_with("* ");
    const bool isQuoted = line.starts_with('>');
    const bool isNumbered = line.find(". ") < 3 && isNumeral(line.substr(0, line.find(". ")));
    if (line.empty() || isItem || isNumbered || (isQuoted && kind != Kind::callout)) flush();
    if (words.empty()) kind = isItem ? Kind::list : isQuoted ? Kind::callout : Kind::paragraph;
    if (isItem || isQuoted) line = withoutMargins(line.substr(1));
    if (!line.empty()) words.append(line) += ' ';
  }
  flush();
}

}  // namespace gtes
