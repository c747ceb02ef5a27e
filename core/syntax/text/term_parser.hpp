// The terms of the text format.
#pragma once

#include "syntax/builder.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/text/term_queue.hpp"

namespace gtes {

// Reads terms of the text format with an explicit stack, so that depth is no concern. Throws `RawDiagnostic`.
class TermParser {
 public:
  TermParser(Lexer& lexer, Builder& builder, TermQueue& queue) : lexer_(lexer), builder_(builder), queue_(queue) {
    frames_.reserve(builder.expectedOccurrences());
  }

  // Leaves the term in the queue, and the lexer at the token after it. With `endsAtLineEnd`, a complete term does not
  // go on in the next line.
  void read(bool endsAtLineEnd);
  // At the start of a statement in a system, reads some lines such as `f(a,b) = c`. False if there is none.
  bool readPlainEquations(SystemId system);
  // The error of a token that follows a complete term and should not.
  RawDiagnostic unexpectedAfterTerm() const;
  Span latestConstant() const { return latestConstant_; }

 private:
  // The operators come last, by rising precedence.
  enum class FrameKind : std::uint8_t { call, power, group, sum, product, negation };
  struct Frame {
    FrameKind kind;
    // For a call, its arguments so far. For a power, its exponent. For a group, how many brackets it opens.
    std::uint32_t value;
    Span span;
  };

  const Token& token() const { return lexer_.token(); }
  bool continues() const { return !token().startsLine || !endsAtLineEnd_ || openBrackets_ > 0; }
  bool isInCall() const { return !frames_.empty() && frames_.back().kind == FrameKind::call; }

  bool readOperand();
  bool readSymbol();
  bool readPlainCalls();
  std::uint32_t closePlainCalls(std::uint32_t begin);
  void readPower(Span span);
  void refuseLargePowers(Span first) const;
  void openGroup();
  void open(Frame frame);
  void closeBracket();
  void pushOperator(FrameKind kind);
  void applyOperators(FrameKind weakest);

  [[noreturn]] void refuseOperand() const;
  [[noreturn]] void refuseInBrackets() const;

  Lexer& lexer_;
  Builder& builder_;
  TermQueue& queue_;
  std::vector<Frame> frames_;

  std::uint32_t openBrackets_ = 0;
  Count exponents_ = 0;  // Their sum so far.
  bool endsAtLineEnd_ = false;
  Span latestConstant_;
};

// The error of a bare $ where the constant was probably meant.
RawDiagnostic strayDollar(const Lexer& lexer);
RawDiagnostic refusalOf(const Token& bad);

}  // namespace gtes
