// Says what is wrong where a term cannot be read, and how to mend it. The refusals stay out of the parser's loop, which
// a browser speeds up the sooner, the smaller it is.
#include "syntax/text/term_parser.hpp"

#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

RawDiagnostic strayDollar(const Lexer& lexer) {
  const auto dollar = static_cast<std::uint32_t>(lexer.shared().text.rfind('$', lexer.token().span.begin));
  return {{dollar, dollar + 1},
          "This text has LaTeX commands, so a bare `$` is a delimiter. Write `\\$` for the constant.",
          "stray-dollar"};
}

RawDiagnostic refusalOf(const Token& bad) { return {bad.span, std::string(bad.text), "bad-sign"}; }

// A short text can have powers that fill the memory. If these alone pass the limit, it is refused before they are
// built.
[[gnu::noinline]] void TermParser::refuseLargePowers(Span first) const {
  Count exponents = 0;
  Count names = 0;
  std::optional<Span> passed;
  Span before = first;
  for (Lexer at = lexer_; !at.token().is(TokenKind::end); before = at.token().span, at.advance()) {
    names += at.token().is(TokenKind::name) && at.nextByte() != '^' ? 1 : 0;
    if (!at.token().is(TokenKind::power)) continue;
    exponents += valueOf(at.token().text);
    if (!passed && exponents + names > builder_.room()) passed = {before.begin, at.token().span.end};
    if (exponents > builder_.room()) builder_.count(exponents, *passed);
  }
}

[[gnu::noinline]] void TermParser::refuseOperand() const {
  if (token().is(TokenKind::bad)) throw refusalOf(token());
  if (token().followsDollar) throw strayDollar(lexer_);
  if (token().is(TokenKind::emptySet)) {
    throw RawDiagnostic{token().span, "`∅` stands for an empty system. For a constant, put it in double quotes."};
  }
  if (token().is(TokenKind::end) || (token().startsLine && !frames_.empty())) {
    throw RawDiagnostic{{lexer_.previousEnd(), lexer_.previousEnd()}, "A term is missing here."};
  }
  throw RawDiagnostic{token().span, "A term is missing before " + mentioned(lexer_.source(token().span)) + "."};
}

[[gnu::noinline]] void TermParser::refuseInBrackets() const {
  const Frame& frame = frames_.back();
  if (token().followsDollar && !token().is(TokenKind::equals)) throw strayDollar(lexer_);
  if (token().is(TokenKind::comma)) {
    throw RawDiagnostic{token().span,
                        frame.kind == FrameKind::power
                            ? "A symbol with a power takes exactly 1 argument."
                            : "These brackets hold a comma, but no symbol stands before them, as in `f(a,b)`."};
  }
  const bool startsTerm = token().is(TokenKind::name) || token().is(TokenKind::open);
  if (token().is(TokenKind::bad) || token().is(TokenKind::power) || (startsTerm && !token().startsLine)) {
    throw unexpectedAfterTerm();
  }
  if (lexer_.source(token().span) == ";" && lexer_.ahead().token().is(TokenKind::name) && !token().startsLine) {
    throw RawDiagnostic{token().span, "Arguments are separated by `,`. If the term ends here, a `)` is missing."};
  }
  const std::string bracket = frame.kind == FrameKind::group ? "(" : std::string(lexer_.source(frame.span)) + "(";
  RawDiagnostic error{frame.span, mentioned(bracket) + " is never closed: its `)` is missing."};
  // With a comma in an inner bracket, the missing one may belong before that comma.
  const std::string_view term = lexer_.source({frames_[0].span.begin, lexer_.previousEnd()});
  const std::size_t inner = term.find('(', term.find('(') + 1);
  if (term.find(',', inner) == std::string_view::npos && term.find('\n') == std::string_view::npos &&
      (token().isRelation() || token().startsLine || token().is(TokenKind::end))) {
    error.mend = {"Close the bracket",
                  {{{lexer_.previousEnd(), lexer_.previousEnd()}, std::string(openBrackets_, ')')}}};
  }
  throw std::move(error);
}

RawDiagnostic TermParser::unexpectedAfterTerm() const {
  const std::string found(lexer_.source(token().span));
  const auto error = [&](std::string message, RawMend mend = {}) {
    return RawDiagnostic{token().span, std::move(message), "", std::move(mend)};
  };
  if (token().is(TokenKind::bad)) return refusalOf(token());
  if (token().followsDollar && lexer_.shared().hasOddDollars) return strayDollar(lexer_);
  if (token().is(TokenKind::close))
    return error("This `)` closes no bracket. Delete it, or add a `(` before it.", {"Delete it", {{token().span, ""}}});
  if (token().is(TokenKind::power)) return error("A power stands right after its symbol, as in `f^2(a)`.");
  if (!token().is(TokenKind::name) && !token().is(TokenKind::open))
    return error(mentioned(found) + " cannot follow a term.");
  if (found.starts_with('#') && openBrackets_ == 0) {
    return hashComment(token().span);
  }
  if (found == "$" && openBrackets_ == 0) {
    return error("`$` is a constant here, since the text has no LaTeX command. If it is a delimiter, delete it.");
  }
  if (token().is(TokenKind::name) && isLoneSign(firstCharacter(token().text).code)) {
    return error("Only `+ - * /` work between terms. Write " + mentioned(std::string(token().text) + "(a,b)") + ".");
  }
  const std::string comma = "a `,` is missing before " + mentioned(found) + ".";
  const Span gap{lexer_.previousEnd(), token().span.begin};
  if (latestConstant_.end != gap.begin) {
    return error("Two terms stand side by side: " + comma,
                 openBrackets_ > 0 ? RawMend{"Add the comma", {{gap.start(), ","}}} : RawMend{});
  }
  const std::string call = shortened(lexer_.source(latestConstant_), 16) + "(" + shortened(found, 16) + ")";
  const Token next = lexer_.ahead().token();
  const bool endsSide =
      endsAtLineEnd_ ? next.startsLine || next.is(TokenKind::end) || next.is(TokenKind::comma) : next.isRelation();
  const bool isCertain = openBrackets_ == 0 && token().is(TokenKind::name) && endsSide;
  return error("Arguments go in brackets, as in " + mentioned(call) + ". If that is not meant, " + comma,
               isCertain ? RawMend{"Write " + mentioned(call), {{gap, "("}, {token().span.finish(), ")"}}} : RawMend{});
}

}  // namespace gtes
