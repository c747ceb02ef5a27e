// What one system says about all terms, and not only about W.
#pragma once

#include <optional>
#include <vector>

#include "closure/congruences.hpp"
#include "terms/term_order.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// The rules σ(b₁,…,bₘ) → b of a deterministic tree automaton, whose states are numbers below `stateLimit()`.
class RuleList {
 public:
  explicit RuleList(std::uint32_t stateLimit) : stateLimit_(stateLimit) {}
  // R(X). A state is a `ClassId`.
  explicit RuleList(const Congruence& congruence);

  void add(SymbolId symbol, Terms arguments, std::uint32_t result);

  std::uint32_t size() const { return sizeOf(symbols_); }
  std::uint32_t stateLimit() const { return stateLimit_; }
  SymbolId symbol(std::uint32_t rule) const { return symbols_[rule]; }
  std::uint32_t result(std::uint32_t rule) const { return results_[rule]; }
  Terms arguments(std::uint32_t rule) const {
    return {arguments_.data() + starts_[rule], starts_[rule + 1] - starts_[rule]};
  }

 private:
  std::uint32_t stateLimit_;
  std::vector<SymbolId> symbols_;
  std::vector<std::uint32_t> results_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<std::uint32_t> arguments_;
};

// Snyder's reduced rewrite system over the signature itself. It rewrites each term to the least of its class, and no
// system for the same congruence has fewer equations. Each order has exactly one. As trees, its terms may be
// exponentially large.
struct ReducedSystem {
  TermPool pool;                // Holds all terms below. They are shared, and may lie outside W.
  std::vector<TermId> least;    // By `ClassId`: the least term of that class.
  std::vector<Equation> rules;  // Each is left → right. The least left side comes first.
};

// For a system or the union. O(n log n).
ReducedSystem reducedSystemOf(const Congruences& congruences, SystemId system, const TermOrder& order = {});

// For the congruence that an automaton presents. Terms too large to count still get a valid, reduced system.
ReducedSystem reducedSystemOf(const Problem& problem, const RuleList& rules, const TermOrder& order = {});

// The number of rules in the reduced system, without building it.
inline std::uint32_t reducedCount(const Congruence& congruence) {
  return congruence.ruleCount() - congruence.classCount();
}

// The number of classes among all terms of the signature, or nothing if they are infinitely many.
std::optional<Count> classCountOfAllTerms(const Congruences& congruences, SystemId system);

// The number of terms in a class, or nothing if it is infinite. `countless` is finite, but too large to count.
using ClassSize = std::optional<Count>;

// By `ClassId`. O(n).
std::vector<ClassSize> classSizes(const Congruence& congruence);

}  // namespace gtes
