// Shortest rewrite proofs, for small problems.
#pragma once

#include <optional>
#include <vector>

#include "closure/proof_forest.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// The terms of a shortest rewrite proof of the goal, if it has at most `stepLimit` steps and a breadth-first search
// from both ends finds it soon. The search takes about a millisecond at most, and is not tried with very many
// equations.
std::optional<std::vector<TermId>> shortestChain(const ProofForest& forest, TermPool& pool, Equation goal,
                                                 std::size_t stepLimit);

}  // namespace gtes
