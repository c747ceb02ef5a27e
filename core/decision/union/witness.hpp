// The two ways to build a witness, and its check.
#pragma once

#include "decision/union/auxiliary_graph.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// A witness for two systems, from a vertex that neither owns. O(n).
TermPair witnessAtVertex(const AuxiliaryGraph& graph, ClassId vertex);

// A witness around a dead term. Needs a symbol with two or more arguments, a union that is not total, and no system
// that implies all the others.
TermPair witnessAroundDeadTerm(const Congruences& congruences);

// A symbol of the least arity above 1, or `none`.
SymbolId branchingSymbol(const Signature& signature);

// Checks by normal forms that the union equates the pair and no single system does.
bool isWitness(const Congruences& congruences, TermPair& pair);

}  // namespace gtes
