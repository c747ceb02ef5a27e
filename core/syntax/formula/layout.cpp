#include "syntax/formula/layout.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "syntax/paste/steps.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

struct Delimiters {
  std::string_view opener;
  std::string_view closer;
};

// An environment is known by the start of its name.
constexpr std::array mathDelimiters{Delimiters{"$$", "$$"},
                                    Delimiters{"$", "$"},
                                    Delimiters{"\\(", "\\)"},
                                    Delimiters{"\\[", "\\]"},
                                    Delimiters{"\\begin{align", "\\end{align"},
                                    Delimiters{"\\begin{equation", "\\end{equation"},
                                    Delimiters{"\\begin{gather", "\\end{gather"},
                                    Delimiters{"\\begin{multline", "\\end{multline"},
                                    Delimiters{"\\begin{eqnarray", "\\end{eqnarray"},
                                    Delimiters{"\\begin{displaymath", "\\end{displaymath"}};

bool isTitle(std::string_view line) {
  const auto isSign = [](char byte) {
    return byte == '\xE2' || std::string_view("=>|&~\\").find(byte) != std::string_view::npos;
  };
  return (line[0] == '#' || (line[0] >= 'A' && line[0] <= 'Z')) && readsAsWords(line) &&
         std::none_of(line.begin(), line.end(), isSign);
}

}  // namespace

MathSpans::MathSpans(LexedText& shared) {
  for (Lexer at(shared); shared.isLatex; at.advance()) {
    readGap(shared.text, {at.previousEnd(), at.token().span.begin});
    if (at.token().is(TokenKind::end)) break;
  }
}

void MathSpans::readGap(std::string_view text, Span gap) {
  while (gap.begin < gap.end) {
    const std::string_view rest = gap.in(text);
    const auto opens = [&](const Delimiters& each) { return closer_.empty() && rest.starts_with(each.opener); };
    const std::span<const Delimiters> known = mathDelimiters;
    const auto opening = std::find_if(known.begin(), known.end(), opens);
    if (opening != known.end()) {
      delimiters_.push_back(gap.begin);
      gap.begin += sizeOf(opening->opener);
      closer_ = opening->closer;
    } else if (!closer_.empty() && rest.starts_with(closer_)) {
      delimiters_.push_back(gap.begin);
      gap.begin += sizeOf(std::exchange(closer_, ""));
    } else if (rest[0] == '%' || rest.starts_with("//")) {
      gap.begin += sizeOf(rest.substr(0, rest.find('\n')));
    } else {
      gap.begin += rest[0] == '\\' ? 2 : 1;
    }
  }
}

bool MathSpans::isOutside(const Token& token) const {
  const auto next = std::lower_bound(delimiters_.begin(), delimiters_.end(), token.span.begin);
  return !delimiters_.empty() && (next - delimiters_.begin()) % 2 == 0;
}

bool MathSpans::followsDelimiter(const Lexer& at) const {
  const auto next = std::lower_bound(delimiters_.begin(), delimiters_.end(), at.previousEnd());
  return next != delimiters_.end() && *next < at.token().span.begin;
}

std::uint32_t drawnLineLength(std::string_view text) {
  std::uint32_t end = 0;
  std::uint32_t count = 0;
  for (;; ++count) {
    const std::uint32_t length =
        lengthOfAny(text.substr(end), {"-", "_", "=", "─", "━", "═", "—", "–", "―", "−", "‾", "¯", "⎯"});
    if (length == 0) break;
    end += length;
  }
  return count >= 3 && (end == text.size() || text[end] == ' ' || text[end] == '(') ? end : 0;
}

std::optional<Span> inferenceLine(const std::string& text, bool isProblem) {
  const MaskedText masked(text, nullptr);
  // A problem with a question or with named systems says itself what its parts are.
  if (isProblem && masked.code.find_first_of("?:{") != std::string::npos) return std::nullopt;
  if (const std::size_t at = masked.code.find("\\hline"); at != std::string::npos && !isProblem)
    return Span{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at) + 6};
  bool followsFormula = false;
  for (const Span line : masked.lines) {
    const Span rest{std::min(past(masked.code, line.begin, "> "), line.end), line.end};
    const std::string_view code = rest.in(masked.code);
    const std::uint32_t length = drawnLineLength(code);
    // `a⏎=== b` is an equation, and `--- | ---` belongs to a table.
    const bool isDrawn = length > 0 && !code.starts_with("=== ") && code.find('|') == std::string_view::npos;
    // A heading is no conclusion.
    const std::uint32_t next = past(masked.code, line.end, " \t\n");
    if (isDrawn && followsFormula && next < masked.code.size() && masked.code[next] != '#')
      return Span{rest.begin, rest.begin + length};
    followsFormula = followsFormula || !(isDrawn || code.empty() || isTitle(code));
  }
  return std::nullopt;
}

}  // namespace gtes
