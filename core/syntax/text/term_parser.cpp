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

void TermParser::read(bool endsAtLineEnd) {
  frames_.clear();
  openBrackets_ = 0;
  endsAtLineEnd_ = endsAtLineEnd;
  for (;;) {
    while (!readOperand()) {
    }
    while (openBrackets_ > 0 && token().is(TokenKind::close) && !token().followsDollar) closeBracket();
    if (token().isOperator() && continues()) {
      if (token().followsDollar) throw strayDollar(lexer_);
      const FrameKind kind = token().is(TokenKind::sum) ? FrameKind::sum : FrameKind::product;
      applyOperators(kind);
      pushOperator(kind);
      continue;
    }
    applyOperators(FrameKind::sum);
    if (openBrackets_ == 0) return;
    if (!token().is(TokenKind::comma) || frames_.back().kind != FrameKind::call || token().followsDollar) {
      refuseInBrackets();
    }
    ++frames_.back().value;
    lexer_.advance();
  }
}

// True if an operand is complete, false if only its start was read.
bool TermParser::readOperand() {
  if (token().followsDollar && !frames_.empty()) throw strayDollar(lexer_);
  if (token().is(TokenKind::name)) {
    if (token().startsLine && !frames_.empty() && headerAt(lexer_)) refuseOperand();
    return lexer_.nextByte() == '(' ? readPlainCalls() : readSymbol();
  }
  if (token().is(TokenKind::open)) {
    openGroup();
    return false;
  }
  if (!token().isOperator()) refuseOperand();
  const Token next = lexer_.ahead().token();
  if (next.is(TokenKind::open) || next.is(TokenKind::power)) return readSymbol();
  // A dash and a space at the start of a line is a list's bullet far more often than a negation.
  const bool isBullet = frames_.empty() && token().startsLine && next.span.begin > token().span.end;
  if (token().text != "-" || isBullet) {
    throw RawDiagnostic{token().span,
                        mentioned(lexer_.source()) +
                            " needs a term on each side, on one line, or arguments in brackets. "
                            "If it is a constant, put it in double quotes.",
                        "lone-operator"};
  }
  pushOperator(FrameKind::negation);
  return false;
}

bool TermParser::readSymbol() {
  const Span span = token().span;
  const std::string_view name = token().text;
  lexer_.advance();
  if (token().is(TokenKind::power)) {
    queue_.open(name);
    readPower(span);
    return false;
  }
  builder_.count(1, span);
  if (token().is(TokenKind::open) && continues()) {
    lexer_.advance();
    if (!token().is(TokenKind::close) || token().followsDollar) {
      queue_.open(name);
      open({FrameKind::call, 1, span});
      return false;
    }
    lexer_.advance();
  }
  latestConstant_ = span;
  queue_.constant(name, span);
  return true;
}

void TermParser::readPower(Span span) {
  const std::uint32_t exponent = valueOf(token().text);
  const Span whole{span.begin, token().span.end};
  constexpr Count cheapExponents = 100'000;
  if (exponents_ <= cheapExponents && (exponents_ += exponent) > cheapExponents) refuseLargePowers(span);
  lexer_.advance();
  if (!token().is(TokenKind::open)) {
    throw RawDiagnostic{whole, "A power repeats a symbol around an argument in brackets: `f^2(a)` is `f(f(a))`."};
  }
  builder_.count(exponent, whole);
  open({FrameKind::power, exponent, whole});
  lexer_.advance();
}

// A short text can have powers that fill the memory. If these alone pass the limit, it is refused before they are
// built.
void TermParser::refuseLargePowers(Span first) const {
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

// Brackets are not counted against the limit, so a run of them shares one frame.
void TermParser::openGroup() {
  if (!frames_.empty() && frames_.back().kind == FrameKind::group) {
    ++frames_.back().value;
    ++openBrackets_;
  } else {
    open({FrameKind::group, 1, token().span});
  }
  lexer_.advance();
}

void TermParser::open(Frame frame) {
  frames_.push_back(frame);
  ++openBrackets_;
}

void TermParser::closeBracket() {
  applyOperators(FrameKind::sum);
  Frame& frame = frames_.back();
  if (frame.kind == FrameKind::call) queue_.close(frame.value, frame.span);
  if (frame.kind == FrameKind::power) queue_.closeAsPower(frame.value, frame.span);
  if (frame.kind != FrameKind::group || --frame.value == 0) frames_.pop_back();
  --openBrackets_;
  lexer_.advanceFrom(closePlainCalls(token().span.end));
}

void TermParser::pushOperator(FrameKind kind) {
  builder_.count(1, token().span);
  queue_.open(token().text);
  frames_.push_back({kind, 0, token().span});
  lexer_.advance();
}

void TermParser::applyOperators(FrameKind weakest) {
  for (; !frames_.empty() && frames_.back().kind >= weakest; frames_.pop_back()) {
    queue_.close(frames_.back().kind == FrameKind::negation ? 1 : 2, frames_.back().span);
  }
}

void TermParser::refuseOperand() const {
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

void TermParser::refuseInBrackets() const {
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
  RawDiagnostic error{frame.span, mentioned(bracket) + " is never closed: a `)` is missing."};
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
