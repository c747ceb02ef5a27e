#include "closure/completions.hpp"

#include "closure/closure.hpp"

namespace gtes {

Completions::Completions(const Problem& problem) : problem_(problem), parents_(problem.terms) {
  completions_.reserve(problem.systemCount() + 1);
  for (SystemId system = 1; system < problem.systemCount(); ++system) {
    Closure alone(problem.terms, parents_);
    alone.add(problem.systems[system]);
    completions_.push_back(std::move(alone).completion());
  }
  // The union's closure goes on from the first system's. They come last, so that only one closure is alive at a time.
  Closure joint(problem.terms, parents_);
  for (const System& system : problem.systems) {
    joint.add(system);
    if (&system == problem.systems.data()) completions_.insert(completions_.begin(), joint.completion());
  }
  completions_.push_back(std::move(joint).completion());
}

}  // namespace gtes
