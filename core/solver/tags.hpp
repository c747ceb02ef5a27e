// A `distinct` needs nothing of its own in the e-graph. It gets a new unary symbol, whose term over a member is that
// member's *tag*. Two members become equal exactly when their tags become congruent.
#pragma once

#include "terms/term_dag.hpp"

namespace gtes {

// The members must not point into `terms`.
inline void addTags(TermDag& terms, SymbolId tagSymbol, Terms members) {
  for (const TermId& member : members) terms.make(tagSymbol, {&member, 1});
}

inline TermId tagOf(const TermDag& terms, SymbolId tagSymbol, TermId member) {
  return terms.find(tagSymbol, {&member, 1});
}

}  // namespace gtes
