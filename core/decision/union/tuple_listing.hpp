#pragma once

#include <functional>
#include <queue>
#include <vector>

#include "decision/budget.hpp"
#include "decision/step_automaton.hpp"

namespace gtes {

// Runs several automata side by side on all terms, and lists the tuples of states that turn up, each with a smallest
// example. It follows only the terms that are live in the last automaton, the *guide*.
class TupleListing {
 public:
  using State = StepAutomaton::State;
  using Id = Examples::Id;

  // An automaton, seen through its minimisation.
  struct Component {
    const StepAutomaton* automaton;
    std::vector<State> standIns;

    State standIn(State state) const { return state == none ? none : standIns[state]; }
  };

  TupleListing(std::vector<Component> components, Budget& budget);

  // The tuple with the next smallest example, or `none` at the end. It may be that of a prefix.
  Id next();

  // Valid until the next call of `next`.
  Terms states(Id tuple) const { return tuples_[tuple]; }
  TermId example(Id tuple, TermPool& pool) { return examples_.build(tuple, pool); }

 private:
  void combineWithSettled(Id tuple);
  void offer(Examples::Example example, Count size);

  using Entry = std::pair<Count, Id>;

  std::vector<Component> components_;
  Budget& budget_;
  Buckets guideSteps_;                    // For each stand-in of the guide: its steps with another stand-in.
  std::vector<std::vector<Id>> settled_;  // By the guide's state.
  TupleTable tuples_;
  Examples examples_;         // Parallel to `tuples_`.
  std::vector<Count> sizes_;  // Likewise.
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  Id last_ = none;  // It has been handed out, but not yet combined with the others.
  std::vector<State> states_;
};

}  // namespace gtes
