// Adds symbols and terms to a store of formulas.
#include "terms/formulas.hpp"

#include <unordered_map>

namespace gtes {

Formulas::Formulas() {
  for (const char* name : {"true", "false", "=", "distinct", "and", "or", "not", "=>", "=", "ite"})
    addSymbol(name, 0, boolSort);
  addSymbol("ite", 3, none);  // Its sort is that of its branches.
  make(truth, {});
  make(falsity, {});
}

SymbolId Formulas::addSymbol(std::string_view name, std::uint32_t arity, SortId sort) {
  symbols.push_back({spellings.intern(name), arity, sort});
  return sizeOf(symbols) - 1;
}

std::vector<TermId> Formulas::subtermsOf(const TermDag& terms, Terms roots) {
  std::vector<bool> isReached(terms.size());
  for (const TermId root : roots) isReached[root] = true;
  std::vector<TermId> reached;
  for (TermId term = terms.size(); term-- > 0;) {
    if (!isReached[term]) continue;
    reached.push_back(term);
    for (const TermId argument : terms.arguments(term)) isReached[argument] = true;
  }
  std::reverse(reached.begin(), reached.end());
  return reached;
}

Excerpt::Excerpt(const Formulas& whole, Terms wanted) {
  std::unordered_map<TermId, TermId> terms;
  std::vector<TermId> reached(wanted.begin(), wanted.end());
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Terms parts = whole.terms.arguments(reached[next]);
    if (terms.emplace(reached[next], none).second) reached.insert(reached.end(), parts.begin(), parts.end());
  }
  reached.clear();
  for (const auto& [term, copy] : terms) reached.push_back(term);
  std::sort(reached.begin(), reached.end());

  std::unordered_map<SymbolId, SymbolId> symbols;
  for (SymbolId symbol = 0; symbol < Formulas::builtinCount; ++symbol) originals.push_back(symbols[symbol] = symbol);
  std::vector<TermId> arguments;
  for (const TermId term : reached) {
    const auto [symbol, isNew] = symbols.try_emplace(whole.terms.symbol(term), sizeOf(originals));
    if (isNew) {
      originals.push_back(symbol->first);
      store.addSymbol("", whole.symbols[symbol->first].arity, whole.symbols[symbol->first].sort);
    }
    arguments.clear();
    for (const TermId argument : whole.terms.arguments(term)) arguments.push_back(terms[argument]);
    terms[term] = store.make(symbol->second, arguments);
  }
  for (const TermId root : wanted) roots.push_back(terms[root]);
}

}  // namespace gtes
