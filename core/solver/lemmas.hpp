// Clauses that are added before a search, and make it shorter.
#pragma once

#include "solver/skeleton.hpp"

namespace gtes {

// For each disjunction, the equations that all its branches entail. Without them, a chain of n diamonds
// (x = y ∧ y = x′) ∨ (x = z ∧ z = x′) costs 2ⁿ conflicts. They follow from the skeleton.
void addCommonEquations(Skeleton& skeleton, std::vector<Clause>& lemmas);

// If some constants can be permuted, and terms must take their values, then the first terms may as well take the first
// values (Déharbe, Fontaine, Merz and Woltzenlogel Paleo, 2011). These clauses keep only whether the assertions have a
// model, so a search with assumptions must not have them.
void breakSymmetry(Skeleton& skeleton, std::vector<Clause>& lemmas);

}  // namespace gtes
