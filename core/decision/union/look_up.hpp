#pragma once

#include "closure/completions.hpp"
#include "decision/union/trace.hpp"

namespace gtes {

// The smallest equation of another system that this one does not imply. There must be one.
Equation smallestNotImplied(const Completions& completions, SystemId system);

// The first system that implies all equations, or `none`.
SystemId systemImplyingAll(const Completions& completions, Trace* trace = nullptr);

}  // namespace gtes
