// R(X) as a tree automaton, without the states that no accepted term passes through.
#pragma once

#include <optional>
#include <vector>

#include "closure/congruences.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct ClassAutomaton {
  std::vector<ClassId> states;  // The final states come first.
  std::vector<TermId> rules;
};

// The final states are the classes of these members. An automaton with more than `mostRules` is cut after the next.
ClassAutomaton automatonOf(const Congruence& congruence, Terms members, std::uint32_t mostRules = none);
inline ClassAutomaton automatonOf(const Congruence& congruence, ClassId finalState, std::uint32_t mostRules = none) {
  return automatonOf(congruence, {&finalState, 1}, mostRules);
}

// The number of terms in a class, or `cap` if it is greater; nothing if the nearest `mostRules` rules do not tell.
// It spares a large problem the count of all its classes, by `classSizes`.
std::optional<Count> cappedClassSize(const Congruence& congruence, ClassId id, Count cap, std::uint32_t mostRules);

// The `count` smallest terms of the first final state, smallest first; fewer if it has no more.
std::vector<TermId> smallestAccepted(const Congruence& congruence, const ClassAutomaton& automaton, std::uint32_t count,
                                     TermPool& pool);

}  // namespace gtes
