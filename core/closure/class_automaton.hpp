#pragma once

#include <vector>

#include "closure/congruences.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// R(X) as a tree automaton with one final state, without the states that no accepted term passes through.
struct ClassAutomaton {
  std::vector<ClassId> states;  // The final state comes first.
  std::vector<TermId> rules;
};

ClassAutomaton automatonOf(const Congruence& congruence, ClassId finalState);

// The `count` smallest terms that the automaton accepts, smallest first; fewer if it accepts no more.
std::vector<TermId> smallestAccepted(const Congruence& congruence, const ClassAutomaton& automaton, std::uint32_t count,
                                     TermPool& pool);

}  // namespace gtes
