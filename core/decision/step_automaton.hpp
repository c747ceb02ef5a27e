#pragma once

#include <vector>

#include "closure/congruence.hpp"
#include "terms/buckets.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// Rules of a rewrite system as an automaton that reads one argument at a time, which keeps arity out of the exponent.
//
// A state is a class, or a *prefix*: a symbol with some of its arguments. A *step* leads from a prefix and a class to
// a longer prefix, or after the last argument to a class. The state `none` is dead.
class StepAutomaton {
 public:
  using State = std::uint32_t;

  struct Step {
    State prefix;
    State argument;
    State target;
  };

  // Adds the rule that a term of W gives.
  void addRule(const Congruence& congruence, TermId rule);

  // These two add a new state where the automaton has none, as if the term were part of W.
  State growStart(SymbolId symbol) { return grow(none, symbol, none); }
  State growNext(State prefix, State argument) { return grow(prefix, argument, none); }

  State start(SymbolId symbol) const { return find(none, symbol); }
  State next(State prefix, State argument) const {
    return prefix == none || argument == none ? none : find(prefix, argument);
  }

  std::uint32_t stateCount() const { return states_.size(); }
  State stateOf(ClassId known) const { return states_.find({known}); }
  // `none` for a prefix or a new state.
  ClassId classOf(State state) const { return states_[state].size() == 1 ? states_[state][0] : none; }

  // The step that makes a prefix comes before those that use it.
  const std::vector<Step>& steps() const { return steps_; }
  // The symbols that have a start, in the order in which they were added.
  const std::vector<SymbolId>& symbols() const { return symbols_; }

  // For each state, the numbers of the steps that use it as prefix or argument, or that lead to it.
  Buckets stepsUsing() const;
  Buckets stepsInto() const;

 private:
  State find(State prefix, std::uint32_t read) const {
    const std::uint32_t index = moves_.find({prefix, read});
    return index == none ? none : targets_[index];
  }
  State grow(State prefix, std::uint32_t read, ClassId result);

  TupleTable states_;           // A class alone, or the move that made the state.
  TupleTable moves_;            // A prefix and an argument, or `none` and a symbol.
  std::vector<State> targets_;  // Parallel to `moves_`.
  std::vector<Step> steps_;
  std::vector<SymbolId> symbols_;
};

// For each state, one that stands for all states which no context tells apart from it, where a context tells states
// apart by the named state that it leads to. `none` for a state that leads to no named state. A named state stands for
// itself. Hopcroft's algorithm, in O(n log² n).
std::vector<StepAutomaton::State> minimise(const StepAutomaton& automaton, Terms named);

// Terms and prefixes as a search finds them, one argument at a time. They enter a pool only when they are wanted.
class Examples {
 public:
  using Id = std::uint32_t;

  struct Example {
    Id prefix;           // `none` for a bare symbol.
    std::uint32_t read;  // The last argument, or that symbol.
  };

  Id add(Example example) {
    examples_.push_back(example);
    return sizeOf(examples_) - 1;
  }
  Example& operator[](Id id) { return examples_[id]; }

  // The example must have all its arguments. Each call must pass the same pool.
  TermId build(Id id, TermPool& pool);

 private:
  std::vector<Example> examples_;
  std::vector<TermId> built_;
};

}  // namespace gtes
