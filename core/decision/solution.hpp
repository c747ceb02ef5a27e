// Whether a formula is valid, satisfiable or unsatisfiable, with the structures and the core that show it.
#pragma once

#include "solver/solver.hpp"
#include "syntax/formula/formula.hpp"

namespace gtes {

// Any one structure is a model or a countermodel, so one search gives the verdict, and there is always one of the two:
//
//   verdict        model   countermodel   core
//   valid          yes     no             of the premises, if the formula has a conclusion
//   satisfiable    yes     yes            no
//   unsatisfiable  no      yes            of the conjuncts
//   maybe          exactly one of them    no
//
// So after `maybe`, a model means "satisfiable, and perhaps valid", and a countermodel means "not valid, and perhaps
// unsatisfiable". Each structure has been evaluated.
struct Solution {
  Validity verdict = Validity::maybe;  // In gtes.hpp: valid, satisfiable (and not valid), unsatisfiable or maybe.
  std::optional<Model> model;
  std::optional<Model> countermodel;
  // Rising positions, of which none can be dropped. It is empty if the conclusion needs no premise. It is missing,
  // too, if the budget ran out after the verdict, while the core was made minimal.
  std::optional<std::vector<std::uint32_t>> core;
};

// The search for the verdict and that for the core share the budget.
Solution solutionOf(const Formula& formula, Count budget);

// The same in the public form, with a table for each of the user's symbols.
FormulaAnswer answerOf(const Formula& formula, const Solution& solution);

}  // namespace gtes
