// Looks the equations of one system up in the classes of another.
#include "decision/inclusion.hpp"

namespace gtes {

std::optional<Equation> missingEquation(const Congruences& congruences, SystemId system, SystemId other) {
  std::optional<Equation> best;
  std::uint32_t bestSize = none;
  const TermDag& terms = congruences.terms();
  for (SystemId owner = 0; owner < congruences.systemCount() && bestSize > 2; ++owner) {
    if (owner == other || (owner != system && system != congruences.problem().unionId())) continue;
    const std::vector<Equation>& equations = congruences.problem().systems[owner].equations;
    forEachId(sizeOf(equations), [&](std::uint32_t index) {
      if (bestSize == 2) return;
      const Equation equation = equations[index];
      const std::uint32_t size = terms.treeSize(equation.left) + terms.treeSize(equation.right);
      if (size >= bestSize || congruences[other].equates(equation)) return;
      best = equation;
      bestSize = size;
    });
  }
  return best;
}

Equation smallestNotImplied(const Congruences& congruences, SystemId system) {
  return missingEquation(congruences, congruences.problem().unionId(), system).value();
}

SystemId systemImplyingAll(const Congruences& congruences, Trace* trace) {
  for (SystemId system = 0; system < congruences.systemCount(); ++system) {
    const auto holds = [&](Equation equation) {
      const bool result = congruences[system].equates(equation);
      record(trace, result ? TraceKind::equationHolds : TraceKind::equationFails, system, equation.left,
             equation.right);
      return result;
    };
    const std::vector<System>& all = congruences.problem().systems;
    const auto isImplied = [&](const System& other) {
      return &other == &all[system] || std::all_of(other.equations.begin(), other.equations.end(), holds);
    };
    if (std::all_of(all.begin(), all.end(), isImplied)) return system;
  }
  return none;
}

}  // namespace gtes
