// Formulas and their terms in one DAG. They share what `let` and macros name, so one may be far too large to write
// out, and `TermDag::treeSize` means nothing here.
#pragma once

#include <vector>

#include "terms/problem.hpp"

namespace gtes {

using SortId = std::uint32_t;
inline constexpr SortId boolSort = 0;  // A formula has this sort. So a predicate is a symbol of this sort.

struct Formulas {
  // The first symbols. `truth` and `falsity` have the same ids as terms.
  enum Builtin : SymbolId {
    truth,
    falsity,
    equality,       // Two terms, which are no formulas.
    distinction,    // Two terms or more, which are no formulas, and all differ.
    conjunction,    // Any number of formulas.
    disjunction,    // Any number of formulas.
    negation,       // One formula.
    implication,    // Two formulas.
    equivalence,    // Two formulas.
    formulaChoice,  // If, then, else: three formulas.
    termChoice,     // A term: if this formula holds, then this term, else that one.
    builtinCount
  };

  struct Symbol {
    SymbolId spelling;  // In `spellings`. A script may declare a name again after a `pop`, as another symbol.
    std::uint32_t arity;
    SortId sort;
  };

  Formulas();

  SymbolId addSymbol(std::string_view name, std::uint32_t arity, SortId sort);
  std::string_view name(SymbolId symbol) const { return spellings.name(symbols[symbol].spelling); }
  bool isFormula(TermId term) const { return symbols[terms.symbol(term)].sort == boolSort; }

  // Finds or adds a term. The arguments must not point into `terms`.
  TermId make(SymbolId symbol, Terms arguments) {
    const TermId term = terms.make(symbol, arguments);
    if (term < sizes.size()) return term;
    Count size = 1;
    for (const TermId argument : arguments) size = plus(size, sizes[argument]);
    sizes.push_back(size);
    return term;
  }
  TermId make(SymbolId symbol, std::initializer_list<TermId> arguments) {
    return make(symbol, Terms(arguments.begin(), arguments.size()));
  }

  // Makes these terms and their subterms with `make(symbol, arguments)`, and gives the new id of each; else `none`.
  template <class Make>
  std::vector<TermId> copy(Terms roots, Make makeCopy) const {
    std::vector<TermId> copies(terms.size(), none);
    std::vector<TermId> arguments;
    for (const TermId term : subtermsOf(terms, roots)) {
      arguments.clear();
      for (const TermId argument : terms.arguments(term)) arguments.push_back(copies[argument]);
      copies[term] = makeCopy(terms.symbol(term), Terms(arguments));
    }
    return copies;
  }

  // The roots and their subterms, in order of id, so that arguments come first.
  static std::vector<TermId> subtermsOf(const TermDag& terms, Terms roots);

  Signature spellings;  // Only its names count.
  std::vector<Symbol> symbols;
  TermDag terms;
  std::vector<Count> sizes;  // Of each term, written as a tree.
};

// Some formulas in a store of their own, without names. It takes time linear in them, and not in their store, which
// holds all that a script has ever asserted.
struct Excerpt {
  Excerpt(const Formulas& whole, Terms wanted);

  Formulas store;
  std::vector<TermId> roots;
  std::vector<SymbolId> originals;  // By symbol of the excerpt.
};

}  // namespace gtes
