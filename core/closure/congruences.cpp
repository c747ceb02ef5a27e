// Indexes the uses in W, and runs the closure of each system and of the union on them.
#include "closure/congruences.hpp"

#include "closure/egraph.hpp"

namespace gtes {

template bool EGraph<>::merge(Equation pair);

namespace {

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

}  // namespace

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

Congruences::Congruences(const Problem& problem) : problem_(problem), parents_(problem.terms) {
  congruences_.reserve(problem.systemCount() + 1);
  for (SystemId system = 1; system < problem.systemCount(); ++system) {
    EGraph<> alone(problem.terms, {parents_});
    addSystem(alone, problem.systems[system].equations);
    congruences_.push_back(std::move(alone).congruence());
  }
  // The union's closure goes on from the first system's. They come last, so that only one closure is alive at a time.
  EGraph<> joint(problem.terms, {parents_});
  for (const System& system : problem.systems) {
    addSystem(joint, system.equations);
    if (&system == problem.systems.data()) congruences_.insert(congruences_.begin(), joint.congruence());
  }
  congruences_.push_back(std::move(joint).congruence());
}

}  // namespace gtes
