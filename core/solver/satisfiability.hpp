// Answers the checks of an SMT-LIB script.
#pragma once

#include <optional>
#include <vector>

#include "solver/solver.hpp"
#include "syntax/smt/script.hpp"
#include "syntax/smt/word_problem.hpp"

namespace gtes {

// The outcome of one `check-sat`.
struct SatCheck {
  std::size_t command;  // Its index in the script.
  Outcome outcome;
  std::optional<Equation> conflict;  // For an `unsat` without a search: two terms that must differ, and are equal.
};

// The steps that the closure may take for all checks of a script together. A step is one look at a term, or at a use of
// it.
inline constexpr Count maxScriptSteps = 300'000'000;

// Answers each check. Literals cost O(n log n) expected time in all, and a `pop` costs as much as what it takes back,
// so only work that is done again after a `pop` can come near the limit. Past it, throws `std::length_error`.
// A check that the literals do not settle gets a search of its own, with this budget.
std::vector<SatCheck> checkSat(const Script& script, Count searchBudget, Count maxSteps = maxScriptSteps);

// The outcome of the one check of a text that `readWordProblem` takes. It is that of `checkSat`, but comes much sooner.
std::optional<Outcome> checkWordProblem(std::string_view text);

}  // namespace gtes
