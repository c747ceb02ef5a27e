#include "decision/union/look_up.hpp"

#include "decision/inclusion.hpp"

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
  return missingEquation(completions, completions.problem().unionId(), system).value();
}

SystemId systemImplyingAll(const Completions& completions, Trace* trace) {
  for (SystemId system = 0; system < completions.systemCount(); ++system) {
    if (impliesAll(completions, system, trace)) return system;
  }
  return none;
}

}  // namespace gtes
