#pragma once

#include <optional>

#include "closure/congruences.hpp"

namespace gtes {

// The equation of `system` with the fewest symbols that `other` does not imply, the first among equals. There is none
// exactly when the congruence of `system` is included in that of `other`. Either may be the union. O(n).
std::optional<Equation> missingEquation(const Congruences& congruences, SystemId system, SystemId other);

}  // namespace gtes
