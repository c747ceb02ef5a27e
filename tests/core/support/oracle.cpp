#include "support/oracle.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>

namespace naive {
namespace {

using Numbers = std::vector<std::size_t>;

// Calls `visit` for each tuple of numbers below `end` that has a number from `start` on. Stops at the first `true`.
bool anyTuple(std::size_t arity, std::size_t start, std::size_t end, const std::function<bool(const Numbers&)>& visit) {
  if (arity == 0) return start == 0 && visit({});
  for (Numbers tuple(arity, 0); end > 0;) {
    if (*std::max_element(tuple.begin(), tuple.end()) >= start && visit(tuple)) return true;
    std::size_t position = 0;
    while (position < arity && ++tuple[position] == end) tuple[position++] = 0;
    if (position == arity) break;
  }
  return false;
}

// A term's state is its class under each system and then the union. A pair's type is the states of its two terms,
// with the set of the systems that equate them.
class Oracle {
 public:
  Oracle(const Problem& problem, std::size_t stepLimit) : problem_(problem), stepsLeft_(stepLimit) {
    for (std::size_t system = 0; system <= problem.systems.size(); ++system) {
      rules_.push_back(Closure(problem.equationsOf(system), problem.sides()).rules());
    }
  }

  bool hasGivenUp() const { return stepsLeft_ == 0; }

  bool findsWitness() {
    closeUnderSymbols(states_, [&](const std::string& symbol, const Numbers& arguments) {
      stateOf(symbol, arguments);
      return false;
    });
    if (hasGivenUp()) return false;
    for (const auto& [leftSide, left] : results_) {
      for (const std::size_t right : statesWithOtherRule(leftSide, left)) {
        if (addType(left, right, 0)) return true;
      }
    }
    return closeUnderSymbols(types_, [&](const std::string& symbol, const Numbers& arguments) {
      Numbers lefts;
      Numbers rights;
      std::size_t systems = (std::size_t{1} << problem_.systems.size()) - 1;
      for (const std::size_t argument : arguments) {
        lefts.push_back(types_[argument][0]);
        rights.push_back(types_[argument][1]);
        systems &= types_[argument][2];
      }
      return addType(stateOf(symbol, lefts), stateOf(symbol, rights), systems);
    });
  }

 private:
  static constexpr std::size_t dead = -1;

  // Applies each symbol to all tuples of items, while that makes the list grow. Stops at the first `true`.
  template <class Apply>
  bool closeUnderSymbols(const std::vector<Numbers>& items, Apply apply) {
    std::size_t start = 0;
    do {
      const std::size_t end = items.size();
      for (const auto& symbol : problem_.arities) {
        const auto visit = [&](const Numbers& tuple) {
          return hasGivenUp() || --stepsLeft_ == 0 || apply(symbol.first, tuple);
        };
        if (anyTuple(symbol.second, start, end, visit)) return true;
      }
      start = end;
    } while (start < items.size());
    return false;
  }

  Closure::LeftSide sideIn(std::size_t system, Closure::LeftSide side) const {
    for (std::size_t& argument : side.second) argument = states_[argument][system];
    return side;
  }

  std::size_t stateOf(const std::string& symbol, const Numbers& arguments) {
    const auto [result, isNew] = results_.try_emplace({symbol, arguments}, 0);
    if (!isNew) return result->second;
    Numbers state;
    for (std::size_t system = 0; system < rules_.size(); ++system) {
      const auto rule = rules_[system].find(sideIn(system, result->first));
      state.push_back(rule == rules_[system].end() ? dead : rule->second);
    }
    result->second = std::find(states_.begin(), states_.end(), state) - states_.begin();
    if (result->second == states_.size()) states_.push_back(state);
    unionRules_[result->second].insert(sideIn(rules_.size() - 1, result->first));
    return result->second;
  }

  bool isAgreed(std::size_t left, std::size_t right, std::size_t system) const {
    return states_[left][system] != dead && states_[left][system] == states_[right][system];
  }

  // The states of the terms that lie in the same class of the union as this left side, by another rule.
  Numbers statesWithOtherRule(const Closure::LeftSide& side, std::size_t state) const {
    Numbers others;
    const Closure::LeftSide own = sideIn(rules_.size() - 1, side);
    for (const auto& [other, rules] : unionRules_) {
      if (isAgreed(state, other, rules_.size() - 1) && rules.size() > rules.count(own)) others.push_back(other);
    }
    return others;
  }

  // True if no system equates such a pair. `systems` are those that equate it argument by argument.
  bool addType(std::size_t left, std::size_t right, std::size_t systems) {
    for (std::size_t system = 0; system < problem_.systems.size(); ++system) {
      if (isAgreed(left, right, system)) systems |= std::size_t{1} << system;
    }
    if (knownTypes_.insert({left, right, systems}).second) types_.push_back({left, right, systems});
    return systems == 0;
  }

  const Problem& problem_;
  std::size_t stepsLeft_;
  std::vector<std::map<Closure::LeftSide, std::size_t>> rules_;
  std::vector<Numbers> states_;
  std::map<Closure::LeftSide, std::size_t> results_;               // From a symbol over states to a state.
  std::map<std::size_t, std::set<Closure::LeftSide>> unionRules_;  // For a state: those at the roots of its terms.
  std::vector<Numbers> types_;
  std::set<Numbers> knownTypes_;
};

}  // namespace

bool unionIsCongruence(const Problem& problem) { return unionIsCongruence(problem, SIZE_MAX).value(); }

std::optional<bool> unionIsCongruence(const Problem& problem, std::size_t stepLimit) {
  Oracle oracle(problem, stepLimit);
  const bool hasWitness = oracle.findsWitness();
  return oracle.hasGivenUp() ? std::nullopt : std::optional(!hasWitness);
}

}  // namespace naive
