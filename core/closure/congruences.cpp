#include "closure/congruences.hpp"

#include "closure/closure.hpp"

namespace gtes {

Congruences::Congruences(const Problem& problem) : problem_(problem), parents_(problem.terms) {
  congruences_.reserve(problem.systemCount() + 1);
  for (SystemId system = 1; system < problem.systemCount(); ++system) {
    Closure alone(problem.terms, parents_);
    alone.add(problem.systems[system]);
    congruences_.push_back(std::move(alone).congruence());
  }
  // The union's closure goes on from the first system's. They come last, so that only one closure is alive at a time.
  Closure joint(problem.terms, parents_);
  for (const System& system : problem.systems) {
    joint.add(system);
    if (&system == problem.systems.data()) congruences_.insert(congruences_.begin(), joint.congruence());
  }
  congruences_.push_back(std::move(joint).congruence());
}

}  // namespace gtes
