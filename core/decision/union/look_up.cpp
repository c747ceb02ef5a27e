#include "decision/union/look_up.hpp"

namespace gtes {

namespace {

bool impliesAll(const Completions& completions, SystemId system, Trace* trace) {
  for (SystemId other = 0; other < completions.systemCount(); ++other) {
    if (other == system) continue;
    for (const Equation equation : completions.problem().systems[other].equations) {
      const bool holds = completions[system].equates(equation);
      record(trace, holds ? TraceKind::equationHolds : TraceKind::equationFails, system, equation.left, equation.right);
      if (!holds) return false;
    }
  }
  return true;
}

}  // namespace

Equation smallestNotImplied(const Completions& completions, SystemId system) {
  Equation best{none, none};
  std::uint32_t bestSize = none;
  completions.problem().forEachEquation(completions.problem().unionId(), [&](SystemId owner, Equation equation) {
    if (owner == system || bestSize == 2) return;
    const std::uint32_t size =
        completions.terms().treeSize(equation.left) + completions.terms().treeSize(equation.right);
    if (size >= bestSize || completions[system].equates(equation)) return;
    best = equation;
    bestSize = size;
  });
  return best;
}

SystemId systemImplyingAll(const Completions& completions, Trace* trace) {
  for (SystemId system = 0; system < completions.systemCount(); ++system) {
    if (impliesAll(completions, system, trace)) return system;
  }
  return none;
}

}  // namespace gtes
