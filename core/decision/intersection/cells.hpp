// Classes of the intersection, and prefixes over them. A cell is a state of each of the two systems. Its *left sides*
// are the ways to build its terms from other cells. A reduced system has a rule for each beyond the first.
#pragma once

#include <array>
#include <vector>

#include "automata/rule_index.hpp"
#include "closure/reduced_system.hpp"
#include "terms/budget.hpp"

namespace gtes {

class Cells {
 public:
  using Id = Examples::Id;

  // Only `rules` needs the left sides to be kept.
  Cells(const std::vector<RuleIndex>& automata, bool keepsLeftSides)
      : automata_(automata), keepsLeftSides_(keepsLeftSides) {}

  // Finds the cells that are live for both systems, with all their left sides. O(n²).
  void listLive(Budget& budget);

  // In these, `own` is a state of `system`, and `other` one of the other system.
  Id find(SystemId system, State own, State other) const {
    return system == 0 ? cells_.find({own, other}) : cells_.find({other, own});
  }
  // At most once for each left side.
  void addLeftSide(SystemId system, State own, State other, Examples::Example leftSide, Budget& budget);
  // The states that form a live cell with `own`, in ascending order.
  const std::vector<State>& partners(SystemId system, State own) const { return partners_[system][own]; }

  // A cell's id is that of its example, which is built from its first left side.
  Examples& examples() { return examples_; }

  Count furtherLeftSideCount() const { return furtherCount_; }
  // An automaton for the cells found, with a rule for each left side.
  RuleList rules(Budget& budget);

 private:
  void combineWithEarlier(Id cell, Step step, Terms secondSteps, Budget& budget);

  const std::vector<RuleIndex>& automata_;
  bool keepsLeftSides_;
  TupleTable cells_;
  Examples examples_;
  std::array<std::vector<std::vector<State>>, 2> partners_;
  std::vector<std::pair<Examples::Example, Id>> leftSides_;  // Those of classes; a prefix has only its example.
  Count furtherCount_ = 0;
};

}  // namespace gtes
