// Reads terms from tokens. The short cuts are in plain_terms.cpp, and most errors in term_errors.cpp.
#include "syntax/text/term_parser.hpp"

#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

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

}  // namespace gtes
