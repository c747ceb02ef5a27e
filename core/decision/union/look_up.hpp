#pragma once

#include "closure/congruences.hpp"
#include "decision/union/trace.hpp"

namespace gtes {

// The smallest equation of another system that this one does not imply. There must be one.
Equation smallestNotImplied(const Congruences& congruences, SystemId system);

// The first system that implies all equations, or `none`.
SystemId systemImplyingAll(const Congruences& congruences, Trace* trace = nullptr);

}  // namespace gtes
