// The view of a pasted text in which comments and quoted names cannot be taken for signs.
#include <algorithm>

#include "syntax/paste/steps.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

MaskedText::MaskedText(const std::string& source, const Signature* symbols)
    : text(source), code(source), answerSymbols(symbols) {
  LexedText shared(source);
  isLatex = shared.isLatex;
  const bool hasMasks = source.find_first_of("%/\"\xE2") != std::string::npos;
  for (Lexer at(shared); hasMasks && !at.token().is(TokenKind::end); at.advance()) {
    const auto [begin, end] = at.token().span;
    if (at.token().isQuoted) code.replace(begin, end - begin, '"' + std::string(end - begin - 2, 'q') + '"');
  }
  for (const auto [begin, end] : shared.comments)
    std::fill(code.begin() + begin - (source[begin - 1] == '%' ? 1 : 2), code.begin() + end, ' ');
  for (std::uint32_t begin = 0, end = 0; begin < code.size(); begin = end + 1) {
    end = static_cast<std::uint32_t>(std::min(code.find('\n', begin), code.size()));
    if (const Span line = trimmed({begin, end}); line.begin < line.end) lines.push_back(line);
  }
}

std::uint32_t MaskedText::relationLength(std::uint32_t at) const {
  const std::string_view rest = std::string_view(code).substr(at);
  if (rest.empty() || isContinuation(rest[0]) || (rest[0] == '~' && isLatex)) return 0;
  if (isAscii(rest[0]) && std::string_view("=-<~!:\\").find(rest[0]) == std::string_view::npos) return 0;
  return std::max(lengthOfAny(rest, {"≟"}), relationAt(rest).length);
}

bool MaskedText::hasRelation(Span span) const {
  while (span.begin < span.end && relationLength(span.begin) == 0) ++span.begin;
  return span.begin < span.end;
}

bool MaskedText::endsOpen(Span span) const {
  constexpr std::uint32_t longestSign = 20;
  for (std::uint32_t length = 1; length <= std::min(longestSign, span.end - span.begin); ++length) {
    if (relationLength(span.end - length) == length) return true;
  }
  return span.begin < span.end && std::string_view("(+-*/").find(code[span.end - 1]) != std::string_view::npos;
}

bool MaskedText::startsOpen(Span span) const {
  return relationLength(span.begin) > 0 || code[span.begin] == '+' || code[span.begin] == '*';
}

Span MaskedText::trimmed(Span span) const {
  const auto isBlank = [&](std::uint32_t at) { return code[at] == ' ' || code[at] == '\t' || code[at] == '\n'; };
  while (span.begin < span.end && isBlank(span.begin)) ++span.begin;
  while (span.begin < span.end && isBlank(span.end - 1)) --span.end;
  return span;
}

std::string_view MaskedText::wordBefore(std::uint32_t end) const {
  constexpr std::uint32_t longestWord = 40;
  while (end > 0 && code[end - 1] == ' ') --end;
  std::uint32_t begin = end;
  while (begin > 0 && isWordByte(code[begin - 1]) && code[begin - 1] != '$' &&
         (end - begin < longestWord || isContinuation(code[begin])))
    --begin;
  return Span{begin, end}.in(code);
}

std::uint32_t past(std::string_view text, std::uint32_t at, std::string_view bytes) {
  return static_cast<std::uint32_t>(std::min(text.find_first_not_of(bytes, at), text.size()));
}

}  // namespace gtes
