// R(X) as a tree automaton, without the states that no accepted term passes through.
#pragma once

#include <vector>

#include "closure/congruences.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct ClassAutomaton {
  std::vector<ClassId> states;  // The final states come first.
  std::vector<TermId> rules;
};

// The final states are the classes of these members.
ClassAutomaton automatonOf(const Congruence& congruence, Terms members);
inline ClassAutomaton automatonOf(const Congruence& congruence, ClassId finalState) {
  return automatonOf(congruence, {&finalState, 1});
}

// The `count` smallest terms of the first final state, smallest first; fewer if it has no more.
std::vector<TermId> smallestAccepted(const Congruence& congruence, const ClassAutomaton& automaton, std::uint32_t count,
                                     TermPool& pool);

}  // namespace gtes
