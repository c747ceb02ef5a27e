// Runs the closure of each system, and of the union.
#include "closure/congruences.hpp"

#include "closure/egraph.hpp"

namespace gtes {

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
