#include "decision/inclusion.hpp"

namespace gtes {

std::optional<Equation> missingEquation(const Congruences& congruences, SystemId system, SystemId other) {
  std::optional<Equation> best;
  std::uint32_t bestSize = none;
  congruences.problem().forEachEquation(system, [&](SystemId owner, Equation equation) {
    if (owner == other || bestSize == 2) return;
    const std::uint32_t size =
        congruences.terms().treeSize(equation.left) + congruences.terms().treeSize(equation.right);
    if (size >= bestSize || congruences[other].equates(equation)) return;
    best = equation;
    bestSize = size;
  });
  return best;
}

}  // namespace gtes
