// The sorts of an SMT-LIB script.
#pragma once

#include "syntax/smt/scoped_names.hpp"
#include "syntax/trs/word_scanner.hpp"

namespace gtes {

// A sort is a term over the declared sort symbols, such as `U` or `(Pair U Bool)`. Throws `RawDiagnostic`.
class SmtSorts {
 public:
  explicit SmtSorts(WordScanner& scanner);

  SortId read();
  // The arguments of `declare-sort` or `define-sort`.
  void readDeclaration(bool isDefinition);

  const TermDag& terms() const { return terms_; }
  std::string_view name(SymbolId symbol) const { return spellings_.name(symbols_[symbol].spelling); }
  ScopedNames& names() { return names_; }

 private:
  struct Symbol {
    SymbolId spelling;
    std::uint32_t arity;
    SortId body = none;  // Of a definition, over the `arity` symbols before it, which are its parameters.
  };

  void add(std::string_view name, std::uint32_t arity, SortId body);
  SymbolId readSymbol();
  SortId apply(SymbolId symbol, Terms arguments, Span span);

  WordScanner& scanner_;
  Signature spellings_;
  ScopedNames names_{spellings_};
  std::vector<Symbol> symbols_;
  TermDag terms_;
};

}  // namespace gtes
