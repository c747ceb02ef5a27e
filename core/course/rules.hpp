// The mathematics that tasks and the generator share. All terms are small enough to write out.
#pragma once

#include <optional>

#include "closure/rewriting.hpp"
#include "gtes/gtes.hpp"

namespace gtes {

// Each is left → right.
using Rules = std::vector<Equation>;

// Where a system fails to be reduced: `other` rewrites the `side` of `rule`. Both are indexes.
struct Overlap {
  std::size_t rule;
  TermId side;
  std::size_t other;
};
std::optional<Overlap> overlapIn(const TermPool& pool, const Rules& rules);

// The steps to the normal form, which `term` becomes. The rules must be reduced, so that this ends.
std::vector<ProofStep> normalize(TermPool& pool, const Rules& rules, TermId& term);

// The terms that one step by any equation of the problem makes of this one.
std::vector<TermId> neighboursOf(TermPool& pool, TermId term);

// The pool's problem, whose W also has the pool's terms under the same ids. That changes no verdict.
Problem widened(const TermPool& pool);

struct Addition {
  SystemId system;
  Equation equation;
};

// The verdict with one more equation between terms of W. The budget bounds only three systems or more.
Verdict verdictWith(Problem& problem, Addition addition, Count budget);

// An equation between two of these terms of W that turns the verdict into the wanted one. Earlier terms are tried
// first.
std::optional<Addition> additionFor(Verdict wanted, Problem& problem, Terms terms);

}  // namespace gtes
