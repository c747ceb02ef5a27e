// Single rewrite steps, as a student takes them by hand. The terms must be small enough to write out.
#pragma once

#include <vector>

#include "closure/prover.hpp"

namespace gtes {

// The term with `inner` in its hole.
TermId plugged(TermPool& pool, const Context& context, TermId inner);

// A subterm, with the way to it.
struct Position {
  TermId subterm;
  Context context;
};

// In the order in which their root symbols stand in prefix form.
std::vector<Position> positionsOf(const TermPool& pool, TermId term);

// The steps that use one equation, either way round, at the position. Each gives another term. O(n).
std::vector<ProofStep> stepsAt(const Problem& problem, const Position& position);

}  // namespace gtes
