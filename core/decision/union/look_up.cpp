#include "decision/union/look_up.hpp"

#include "decision/inclusion.hpp"

namespace gtes {
namespace {

bool impliesAll(const Congruences& congruences, SystemId system, Trace* trace) {
  for (SystemId other = 0; other < congruences.systemCount(); ++other) {
    if (other == system) continue;
    for (const Equation equation : congruences.problem().systems[other].equations) {
      const bool holds = congruences[system].equates(equation);
      record(trace, holds ? TraceKind::equationHolds : TraceKind::equationFails, system, equation.left, equation.right);
      if (!holds) return false;
    }
  }
  return true;
}

}  // namespace

Equation smallestNotImplied(const Congruences& congruences, SystemId system) {
  return missingEquation(congruences, congruences.problem().unionId(), system).value();
}

SystemId systemImplyingAll(const Congruences& congruences, Trace* trace) {
  for (SystemId system = 0; system < congruences.systemCount(); ++system) {
    if (impliesAll(congruences, system, trace)) return system;
  }
  return none;
}

}  // namespace gtes
