// The terms and formulas of an SMT-LIB script.
#pragma once

#include <map>
#include <unordered_map>

#include "syntax/smt/script.hpp"
#include "syntax/smt/smt_sorts.hpp"

namespace gtes {

// Reads the terms and formulas of SMT-LIB into a script's DAG, with an explicit stack. It checks sorts, and replaces
// names of `let` and macros by the shared terms that they stand for. Throws `RawDiagnostic`.
class SmtTerms {
 public:
  struct Declaration {
    Span span;
    std::vector<SortId> argumentSorts{};
    TermId body = none;    // Of a macro, over the placeholders of its parameters.
    bool isNamed = false;  // Whether it comes from `:named`.
  };

  SmtTerms(WordScanner& scanner, SmtSorts& sorts, Script& script, std::uint32_t expectedTerms);

  TermId read();
  // Of the term that was read last: where it ends, and the name that `!` gave to all of it, or `none`.
  std::uint32_t lastEnd() const { return lastEnd_; }
  SymbolId lastName() const { return lastName_; }
  // Forgets a term that an error has cut short.
  void abandon();
  // Reads a macro's body, in which these names stand for its parameters.
  TermId readBody(const std::vector<std::string_view>& parameters, const std::vector<SortId>& sorts);
  void declare(std::string_view name, SortId sort, Declaration declaration);

  const Declaration& declaration(SymbolId symbol) const { return declarations_[symbol]; }
  bool isInScope(SymbolId symbol) const { return functions.meaningOf(script_.symbols[symbol].spelling) == symbol; }
  std::size_t builtinNameCount() const { return builtinNameCount_; }
  SortId sortOf(TermId term) const {
    const SortId sort = script_.symbols[script_.terms.symbol(term)].sort;
    return sort != none ? sort : sortOfChoice(term);
  }
  // Whether it is a term or an atom with no formula inside.
  bool isPlain(TermId term) const { return isPlain_[term] != 0; }
  // Where a term's root was first written.
  Span spanOf(TermId term) const { return spans_[term]; }
  // Counts work against the limit.
  void spend(Count steps, Span span) {
    spent_ += steps;
    if (spent_ > maxOccurrences) refuseSize(span);
  }
  void renewLimit() { spent_ = 0; }

  ScopedNames functions;

 private:
  struct Frame {
    enum class Kind { application, bindings, letBody, annotation };

    Kind kind;
    SymbolId head;
    std::size_t start;  // Of its operands; for a `let`'s body, the size of `variables_` before it.
    Span span;
    SortId sort = none;  // That which `as` asks for.
  };

  [[noreturn]] static void refuseSize(Span span);
  SortId sortOfChoice(TermId term) const;
  void open();
  void continueLet();
  void deliver();
  void readAttributes();
  SymbolId readFunction();
  Frame readQualified();
  TermId apply(const Frame& frame);
  TermId apply(SymbolId head, Terms arguments, Span span);
  TermId applyBuiltin(SymbolId head, Terms arguments, Span span);
  TermId applyGrouped(SymbolId head, Terms arguments, Span span);
  TermId applyEquality(bool isEqual, Terms arguments, Span span);
  TermId expand(SymbolId macro, Terms arguments, Span span);
  bool hasPlaceholder(TermId term) const { return !hasPlaceholder_.empty() && hasPlaceholder_[term]; }
  TermId placeholder(std::uint32_t position, SortId sort);
  TermId make(SymbolId symbol, Terms arguments, Span span);

  WordScanner& scanner_;
  SmtSorts& sorts_;
  Script& script_;
  std::vector<Declaration> declarations_;  // By symbol.
  std::size_t builtinNameCount_ = 0;
  std::vector<Span> spans_;  // By term, as are the next two.
  std::vector<std::uint8_t> isPlain_;
  std::vector<bool> hasPlaceholder_;  // Empty until there is a placeholder.
  // All macros share these, so that a macro which hands its parameters on to another one costs no copy.
  std::map<std::pair<std::uint32_t, SortId>, TermId> placeholders_;
  std::unordered_map<TermId, TermId> expansions_;  // By the macro's application.
  std::unordered_map<TermId, SortId> choiceSorts_;
  Signature variableNames_;
  ScopedNames variables_{variableNames_};
  std::vector<Frame> frames_;
  std::vector<TermId> operands_;
  std::vector<std::string_view> unbound_;  // The names of the `let`s whose bindings are being read.
  std::uint32_t lastEnd_ = 0;
  SymbolId lastName_ = none;
  Count spent_ = 0;
};

}  // namespace gtes
