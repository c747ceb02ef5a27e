// The terms and formulas of an SMT-LIB script.
#pragma once

#include <map>
#include <unordered_map>

#include "syntax/trs/word_scanner.hpp"
#include "terms/formulas.hpp"
#include "terms/script.hpp"

namespace gtes {

// Names with a meaning that a later one hides, until that is taken back.
class ScopedNames {
 public:
  explicit ScopedNames(Signature& names) : names_(names) {}

  // The meaning, or `none`.
  std::uint32_t operator[](std::string_view name) const { return meaningOf(names_.find(name)); }
  std::uint32_t meaningOf(SymbolId name) const { return name < meanings_.size() ? meanings_[name] : none; }
  void bind(std::string_view name, std::uint32_t meaning) { bind(names_.intern(name), meaning); }
  void bind(SymbolId name, std::uint32_t meaning);
  std::size_t size() const { return hidden_.size(); }
  void shrinkTo(std::size_t size);

 private:
  Signature& names_;
  std::vector<std::uint32_t> meanings_;
  std::vector<std::pair<SymbolId, std::uint32_t>> hidden_;
};

// Reads the terms and formulas of SMT-LIB into a script's DAG, with an explicit stack. It checks sorts, and replaces
// names of `let` and macros by the shared terms that they stand for. Throws `RawDiagnostic`.
class SmtTerms {
 public:
  struct Symbol {
    Span span;
    std::vector<SortId> argumentSorts{};
    SortId sort = boolSort;
    TermId body = none;  // Of a macro, over the placeholders of its parameters.
  };

  SmtTerms(WordScanner& scanner, Script& script, std::uint32_t expectedTerms);

  TermId read();
  // Reads a macro's body, in which these names stand for its parameters.
  TermId readBody(const std::vector<std::string_view>& parameters, const std::vector<SortId>& sorts);
  void declare(std::string_view name, Symbol symbol);

  const Symbol& symbol(SymbolId id) const { return symbols_[id]; }
  SortId sortOf(TermId term) const { return symbols_[script_.terms.symbol(term)].sort; }
  // Where a term's root was first written.
  Span spanOf(TermId term) const { return spans_[term]; }
  // Counts work against the limit.
  void spend(Count steps, Span span) {
    spent_ += steps;
    if (spent_ > maxOccurrences) refuseSize(span);
  }

  ScopedNames functions;

 private:
  struct Frame {
    enum class Kind { application, bindings, letBody, annotation };

    Kind kind;
    SymbolId head;
    std::size_t start;  // Of its operands; for a `let`'s body, the size of `variables_` before it.
    Span span;
  };

  [[noreturn]] static void refuseSize(Span span);
  void open();
  void continueLet();
  void deliver();
  void readAttributes();
  SymbolId readFunction();
  TermId apply(SymbolId head, Terms arguments, Span span);
  TermId applyBuiltin(SymbolId head, Terms arguments, Span span);
  TermId expand(SymbolId macro, Terms arguments, Span span);
  bool hasPlaceholder(TermId term) const { return !hasPlaceholder_.empty() && hasPlaceholder_[term]; }
  TermId placeholder(std::uint32_t position, SortId sort);
  TermId make(SymbolId symbol, Terms arguments, Span span);

  WordScanner& scanner_;
  Script& script_;
  std::vector<Symbol> symbols_;
  std::vector<Span> spans_;
  std::vector<bool> hasPlaceholder_;  // Empty until there is a placeholder.
  // All macros share these, so that a macro which hands its parameters on to another one costs no copy.
  std::map<std::pair<std::uint32_t, SortId>, TermId> placeholders_;
  std::unordered_map<TermId, TermId> expansions_;  // By the macro's application.
  Signature variableNames_;
  ScopedNames variables_{variableNames_};
  std::vector<Frame> frames_;
  std::vector<TermId> operands_;
  std::vector<std::string_view> unbound_;  // The names of the `let`s whose bindings are being read.
  Count spent_ = 0;
};

}  // namespace gtes
