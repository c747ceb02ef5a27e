// Formulas as the search sees them: a variable for each atom and each connective, over terms without formulas in them.
#pragma once

#include "solver/literal.hpp"
#include "terms/budget.hpp"
#include "terms/formulas.hpp"
#include "terms/tuple_table.hpp"

namespace gtes {

// Two literals without a variable. They never reach a clause.
inline constexpr Literal always = none - 3;
inline constexpr Literal never = none - 2;

using Clause = std::vector<Literal>;

struct Skeleton {
  // What a variable stands for. The first three have terms as operands, and the gates have earlier literals.
  enum Kind : std::uint32_t { equation, predicate, allDiffer, conjunction, equivalence, ifThenElse };
  // The directions in which a variable must agree with its definition. Without any, it takes no part in the search.
  enum Polarity : std::uint8_t { positive = 1, negative = 2, both = 3 };

  std::uint32_t variableCount() const { return definitions.size(); }
  Kind kind(Variable variable) const { return static_cast<Kind>(definitions[variable][0]); }
  bool isGate(Variable variable) const { return kind(variable) >= conjunction; }
  // Valid until the next definition.
  TupleTable::Tuple operands(Variable variable) const { return definitions[variable].subspan(1); }

  // Finds or adds the variable with this kind and these operands, which are in canonical order.
  Literal define(TupleTable::Tuple definition);
  // An equation that takes part in the search.
  Literal equate(TermId left, TermId right);

  // They keep the symbols of the formulas, and start with `truth` and `falsity`. A later symbol is a helper: the
  // constant for an `ite` or for a formula as an argument.
  TermDag terms;
  SymbolId nextHelper = 0;
  TupleTable definitions;                // By variable: the kind, and then the operands.
  std::vector<std::uint8_t> polarities;  // By variable.
  std::vector<TermId> meanings;          // By variable: the formula that it stands for, or `none`.
  std::vector<Variable> inverted;    // These stand for the negation of their meaning, as that of a disjunction does.
  std::uint32_t atomCount = 0;       // The atoms of the formulas are the first variables.
  std::vector<bool> isArgument;      // By term. Such a predicate's truth matters to the closure.
  std::vector<Literal> assertions;   // None is a conjunction. It may be a conjunction's negation.
  std::vector<Literal> assumptions;  // One for each formula that a search may assume.
};

// With `keepsForm`, atoms and operands stay in their written order and `a = a` stays an atom, as a reader expects.
Skeleton skeletonOf(const Formulas& formulas, Terms assertions, Terms assumptions, bool keepsForm, Budget& budget);

// The assertions, each definition in the directions that count, and the lemmas. An asserted gate needs no variable.
// A denied `allDiffer` gets its equations here.
std::vector<Clause> clausesOf(Skeleton& skeleton, const std::vector<Clause>& lemmas, Budget& budget);

}  // namespace gtes
