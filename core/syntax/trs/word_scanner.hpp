// What the readers of the bracketed formats share.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "syntax/builder.hpp"

namespace gtes {

enum class WordKind { open, close, comma, arrow, word, quotedWord, other, end };

// The tokens of ARI, COPS and SMT-LIB: brackets, words, and in COPS also commas and arrows.
class WordScanner {
 public:
  enum class Dialect { ari, cops, smt };

  WordScanner(std::string_view text, Dialect dialect, std::uint32_t start = 0);

  WordKind kind() const { return kind_; }
  bool is(WordKind kind) const { return kind_ == kind; }
  bool isName() const { return is(WordKind::word) || is(WordKind::quotedWord); }
  bool isWord(std::string_view keyword) const;  // In either case.
  bool spells(std::string_view text) const {
    return source().size() == text.size() && std::equal(text.begin(), text.end(), source().begin());
  }
  Span span() const { return span_; }
  std::string_view source() const { return {text_.data() + span_.begin, span_.end - span_.begin}; }

  // The current word as a symbol's name, which lasts as long as the scanner. Throws `RawDiagnostic` if it is none,
  // saying what was expected.
  std::string_view name(const char* expected) const { return isPlain_ ? source() : unusualName(expected); }

  void advance();

  // Passes a token of this kind, or throws `RawDiagnostic`.
  void expect(WordKind kind, const char* expected);
  RawDiagnostic unexpected(const char* expected) const;

  // From an opening bracket, moves past its closing one, and else past one word. False if the text ends first.
  bool skipBrackets();

  // The ARI comments that were passed, without their semicolons.
  std::vector<Span> takeComments() { return std::move(comments_); }

 private:
  std::string_view unusualName(const char* expected) const;
  void readUnusual();
  void skipSpace();
  std::uint32_t arrowLengthAt(std::uint32_t at) const;

  std::string_view text_;
  Dialect dialect_;
  WordKind kind_ = WordKind::end;
  Span span_;
  bool isPlain_ = false;  // Whether it is a word that needs no check.
  std::vector<Span> comments_;
  mutable std::unordered_set<std::string> owned_;  // Names that may differ from their source.
};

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
