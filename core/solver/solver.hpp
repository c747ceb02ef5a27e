// Whether formulas can hold together: a model, a minimal core, or the steps of the search.
#pragma once

#include <optional>

#include "gtes/gtes.hpp"
#include "solver/literal.hpp"
#include "solver/model.hpp"
#include "terms/budget.hpp"

namespace gtes {

// The steps of a search unless a budget is given. A step is one look at a clause, an atom or a term.
inline constexpr Count defaultSearchBudget = 1'000'000'000;

// A model of all the formulas, or nothing if they have none. Each model has been evaluated. Throws `Budget::Spent`.
std::optional<Model> findModel(const Formulas& formulas, Terms assertions, Budget& budget);

struct ExcerptSearch {
  Outcome outcome = Outcome::unknown;  // As it stays if the budget is spent.
  std::optional<Model> model;          // Over the symbols of the excerpt.
  std::vector<SymbolId> originals;     // Those symbols in the whole store.
};

// The same on an `Excerpt`, so that the rest of a large store costs nothing.
ExcerptSearch searchExcerpt(const Formulas& whole, Terms assertions, Budget budget);

// The positions, in order, of some candidates that contradict the background, and of which none can be dropped. The
// background and all candidates together must be unsatisfiable. Throws `Budget::Spent`.
std::vector<std::uint32_t> minimalCore(const Formulas& formulas, Terms background, Terms candidates, Budget& budget);

struct SearchLog {
  enum class End { satisfiable, unsatisfiable, cut };

  // By variable: the atom that it stands for, or the subformula that its clauses define. `none` for a helper of an
  // SMT-LIB construct. Atoms come first, and `a = b` is the same atom as `b = a`.
  std::vector<TermId> meanings;
  std::uint32_t atomCount = 0;
  std::vector<std::vector<Literal>> clauses;  // The skeleton.
  std::vector<SearchStep> steps;              // After `unsatisfiable`, the last is a conflict at level 0.
  End end = End::cut;
};

// A plain run of the search, which a student can follow: no preprocessing, no restarts, and each decision makes the
// first open variable true. It is cut after about `mostSteps` lines. Throws `Budget::Spent`.
SearchLog logSearch(const Formulas& formulas, Terms assertions, std::size_t mostSteps, Budget& budget);

}  // namespace gtes
