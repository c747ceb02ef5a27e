// The steps of one system that the other may fail to tell apart.
#pragma once

#include <vector>

#include "automata/rule_index.hpp"
#include "closure/congruences.hpp"
#include "terms/budget.hpp"

namespace gtes {

// Two steps of a system X, possibly the same, that become one step of the union. Only such steps can build terms that
// the other system, Y, equates argument by argument. Twins lead from two *pairs* of states of X to a third.
struct Twins {
  std::array<std::uint32_t, 2> steps;
  std::uint32_t target;                // `none` for a *fork*: two different steps to one state.
  std::array<std::uint32_t, 2> below;  // The pair of the prefixes, and that of the arguments.
};

// The forks, and all twins below them, as far as terms that are dead for Y can pass through.
struct TwinGraph {
  TupleTable pairs;
  std::vector<Twins> twins;           // The forks, then the twins of each pair in turn.
  std::vector<std::uint32_t> starts;  // For each pair, and once more at the end: where its twins start.

  std::span<const Twins> forks() const { return {twins.data(), starts[0]}; }
  std::span<const Twins> into(std::uint32_t pair) const {
    return {twins.data() + starts[pair], starts[pair + 1] - starts[pair]};
  }
};

// `automata` has both systems and the union, and X is `system`. O(n²).
TwinGraph twinGraphOf(const Congruences& congruences, const std::vector<RuleIndex>& automata, SystemId system,
                      Budget& budget);

}  // namespace gtes
