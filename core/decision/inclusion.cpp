#include "decision/inclusion.hpp"

namespace gtes {

std::optional<Equation> missingEquation(const Completions& completions, SystemId system, SystemId other) {
  std::optional<Equation> best;
  std::uint32_t bestSize = none;
  completions.problem().forEachEquation(system, [&](SystemId owner, Equation equation) {
    if (owner == other || bestSize == 2) return;
    const std::uint32_t size =
        completions.terms().treeSize(equation.left) + completions.terms().treeSize(equation.right);
    if (size >= bestSize || completions[other].equates(equation)) return;
    best = equation;
    bestSize = size;
  });
  return best;
}

}  // namespace gtes
