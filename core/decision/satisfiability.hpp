// Answers the checks of an SMT-LIB script.
#pragma once

#include <optional>
#include <vector>

#include "terms/script.hpp"

namespace gtes {

// The outcome of one `check-sat`.
struct SatCheck {
  std::size_t command;               // Its index in the script.
  std::optional<Equation> conflict;  // For `unsat`: two terms that must differ, and are equal.
};

// The steps that all checks of a script may take together. A step is one look at a term, or at a use of it.
inline constexpr Count maxScriptSteps = 300'000'000;

// Answers each check. Literals cost O(n log n) expected time in all, and a `pop` costs as much as what it takes back,
// so only work that is done again after a `pop` can come near the limit. Past it, throws `std::length_error`.
std::vector<SatCheck> checkSat(const Script& script, Count maxSteps = maxScriptSteps);

}  // namespace gtes
