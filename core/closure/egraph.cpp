// The parts of a problem's closure that are compiled for speed.
#include "closure/egraph.hpp"

namespace gtes {

template EGraph<>::EGraph(const TermDag& terms, NoUndo undo, NoWatcher watcher);
template bool EGraph<>::merge(Equation pair);

void addSystem(EGraph<>& graph, std::span<const Equation> equations) {
  constexpr std::uint32_t lookAhead = prefetchesInBursts ? 32 : 8;  // Equations whose cache misses overlap.
  forEachId(sizeOf(equations), [&graph, equations](std::uint32_t index) {
    if (index + lookAhead < equations.size()) {
      graph.prefetchTerm(equations[index + lookAhead].left);
      graph.prefetchTerm(equations[index + lookAhead].right);
    }
    if (index % lookAhead == 0) finishPrefetches();
    graph.add(equations[index]);
  });
}

ParentIndex::ParentIndex(const TermDag& terms) {
  uses_ = Buckets(terms.size(), [&](auto put) {
    wideUses_.clear();
    wideTerms_.clear();
    forEachId(terms.size(), [this, &terms, put](TermId term) {
      const Terms arguments = terms.arguments(term);
      if (arguments.size() <= TermDag::narrowArity) {
        for (const TermId argument : arguments) put(argument, term);
        return;
      }
      for (std::uint32_t position = 0; position < arguments.size(); ++position) {
        put(arguments[position], wideTag | sizeOf(wideUses_));
        wideUses_.push_back({term, sizeOf(wideTerms_), position});
      }
      wideTerms_.push_back(term);
    });
  });
}

}  // namespace gtes
