// The parts of a problem's closure that are compiled for speed.
#include "closure/egraph.hpp"

namespace gtes {

template EGraph<>::EGraph(const TermDag& terms, NoUndo undo, NoWatcher watcher);
template bool EGraph<>::merge(Equation pair);

void addSystem(EGraph<>& graph, std::span<const Equation> equations) {
  constexpr std::size_t lookAhead = 8;  // Equations whose cache misses overlap with a merge.
  for (std::size_t index = 0; index < equations.size(); ++index) {
    if (index + lookAhead < equations.size()) {
      graph.prefetchTerm(equations[index + lookAhead].left);
      graph.prefetchTerm(equations[index + lookAhead].right);
    }
    graph.add(equations[index]);
  }
}

ParentIndex::ParentIndex(const TermDag& terms) {
  uses_ = Buckets(terms.size(), [&](auto put) {
    wideUses_.clear();
    wideTerms_.clear();
    for (TermId term = 0; term < terms.size(); ++term) {
      const Terms arguments = terms.arguments(term);
      if (arguments.size() <= TermDag::narrowArity) {
        for (const TermId argument : arguments) put(argument, term);
        continue;
      }
      for (std::uint32_t position = 0; position < arguments.size(); ++position) {
        put(arguments[position], wideTag | sizeOf(wideUses_));
        wideUses_.push_back({term, sizeOf(wideTerms_), position});
      }
      wideTerms_.push_back(term);
    }
  });
}

}  // namespace gtes
