// The literals that hold, in the order in which they came. The search and its theory share it.
#pragma once

#include "solver/literal.hpp"

namespace gtes {

class Valuation {
 public:
  // Why a literal holds: a clause of the search, or one of these.
  using Reason = std::uint32_t;
  static constexpr Reason byChoice = none;
  static constexpr Reason byClosure = none - 1;

  explicit Valuation(std::uint32_t variableCount) : values_(2 * std::size_t{variableCount}), origins_(variableCount) {
    trail_.reserve(variableCount);
  }

  bool isTrue(Literal literal) const { return values_[literal] > 0; }
  bool isFalse(Literal literal) const { return values_[literal] < 0; }
  bool isOpen(Literal literal) const { return values_[literal] == 0; }
  // These two are meaningful only while the variable has a value.
  std::uint32_t levelOf(Variable variable) const { return origins_[variable].level; }
  Reason reasonOf(Variable variable) const { return origins_[variable].reason; }
  void setReason(Variable variable, Reason reason) { origins_[variable].reason = reason; }
  // Whether the closure gave the value, even if its reason has become a clause since.
  bool isEntailed(Variable variable) const { return origins_[variable].isEntailed; }

  const std::vector<Literal>& trail() const { return trail_; }
  std::uint32_t level() const { return sizeOf(levelStarts_); }

  void set(Literal literal, Reason reason) {
    values_[literal] = 1;
    values_[negated(literal)] = -1;
    origins_[variableOf(literal)] = {level(), reason, reason == byClosure};
    trail_.push_back(literal);
  }

  void openLevel() { levelStarts_.push_back(sizeOf(trail_)); }

  // Takes back the latest level, and tells `forget` of each literal.
  template <class Forget>
  void closeLevel(Forget forget) {
    for (; trail_.size() > levelStarts_.back(); trail_.pop_back()) {
      values_[trail_.back()] = values_[negated(trail_.back())] = 0;
      forget(trail_.back());
    }
    levelStarts_.pop_back();
  }

 private:
  struct Origin {
    std::uint32_t level;
    Reason reason;
    bool isEntailed;
  };

  std::vector<std::int8_t> values_;  // By literal.
  std::vector<Origin> origins_;      // By variable.
  std::vector<Literal> trail_;
  std::vector<std::uint32_t> levelStarts_;  // In the trail.
};

}  // namespace gtes
