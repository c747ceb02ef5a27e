#pragma once

#include "syntax/builder.hpp"

namespace gtes {

// The unfinished applications of a term in prefix form.
class CallStack {
 public:
  explicit CallStack(Builder& builder) : builder_(builder) {}

  void clear() {
    calls_.clear();
    operands_.clear();
  }

  bool isEmpty() const { return calls_.empty(); }
  TermId lastTerm() const { return operands_.back(); }

  void open(SymbolId symbol, Span span) {
    builder_.count(1, span);
    calls_.push_back({symbol, sizeOf(operands_), span});
  }

  // Applies the innermost symbol to the terms that were closed since it was opened.
  void close() {
    const Call call = calls_.back();
    calls_.pop_back();
    const Terms arguments(operands_.data() + call.firstOperand, operands_.size() - call.firstOperand);
    const TermId term = builder_.apply(call.symbol, arguments, call.span);
    operands_.resize(call.firstOperand);
    operands_.push_back(term);
  }

 private:
  struct Call {
    SymbolId symbol;
    std::uint32_t firstOperand;
    Span span;
  };

  Builder& builder_;
  std::vector<Call> calls_;
  std::vector<TermId> operands_;
};

}  // namespace gtes
