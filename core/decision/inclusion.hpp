// Does one system imply the equations of another?
#pragma once

#include <optional>

#include "closure/congruences.hpp"
#include "decision/union/trace.hpp"

namespace gtes {

// The equation of `system` with the fewest symbols that `other` does not imply, the first among equals. There is none
// exactly when the congruence of `system` is included in that of `other`. Either may be the union. O(n).
std::optional<Equation> missingEquation(const Congruences& congruences, SystemId system, SystemId other);

// The smallest equation of another system that this one does not imply. There must be one.
Equation smallestNotImplied(const Congruences& congruences, SystemId system);

// The first system that implies all equations, or `none`.
SystemId systemImplyingAll(const Congruences& congruences, Trace* trace = nullptr);

}  // namespace gtes
