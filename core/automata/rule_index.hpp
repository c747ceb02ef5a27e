// The rules of a rewrite system as an automaton that reads one argument at a time, which keeps arity out of the
// exponent.
#pragma once

#include "closure/congruences.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// A class, or a *prefix*: a symbol with some of its arguments. The state `none` is dead.
using State = std::uint32_t;

// Leads from a prefix and a class to a longer prefix, or after the last argument to a class.
struct Step {
  State prefix;
  State argument;
  State target;
};

class RuleIndex {
 public:
  RuleIndex() = default;
  // With all rules.
  explicit RuleIndex(const Congruence& congruence);

  // Adds the rule that a term of W gives.
  void addRule(const Congruence& congruence, TermId rule);

  // These two add a new state where the automaton has none, as if the term were part of W.
  State growStart(SymbolId symbol) { return grow(none, symbol, none); }
  State growNext(State prefix, State argument) { return grow(prefix, argument, none); }

  // Numbers the steps, and with the prefix `none` the starts. So the last move on a term tells its rule.
  std::uint32_t move(State prefix, std::uint32_t read) const { return moves_.find({prefix, read}); }
  State start(SymbolId symbol) const { return find(none, symbol); }
  State next(State prefix, State argument) const {
    return prefix == none || argument == none ? none : find(prefix, argument);
  }

  std::uint32_t stateCount() const { return states_.size(); }
  State stateOf(ClassId known) const { return states_.find({known}); }
  // `none` for a prefix, a new state or the dead one.
  ClassId classOf(State state) const { return state != none && states_[state].size() == 1 ? states_[state][0] : none; }

  // The step that makes a prefix comes before those that use it.
  const std::vector<Step>& steps() const { return steps_; }
  // The symbols that have a start, in the order in which they were added.
  const std::vector<SymbolId>& symbols() const { return symbols_; }

  // For each state, the numbers of the steps that use it as prefix or argument, or that lead to it.
  Buckets stepsUsing() const;
  Buckets stepsInto() const;
  // The states that the seeds reach, when each state leads to these ends of its steps.
  std::vector<bool> closedUnder(const Buckets& stepsAt, std::initializer_list<State Step::*> ends,
                                std::vector<State> seeds) const;

 private:
  State find(State prefix, std::uint32_t read) const {
    const std::uint32_t index = move(prefix, read);
    return index == none ? none : targets_[index];
  }
  State grow(State prefix, std::uint32_t read, ClassId result);

  TupleTable states_;           // A class alone, or the move that made the state.
  TupleTable moves_;            // A prefix and an argument, or `none` and a symbol.
  std::vector<State> targets_;  // Parallel to `moves_`.
  std::vector<Step> steps_;
  std::vector<SymbolId> symbols_;
};

// That of each system, and last that of the union.
std::vector<RuleIndex> indexesOf(const Congruences& congruences);

// For each state, one that stands for all states which no context tells apart from it, where a context tells states
// apart by the named state that it leads to. `none` for a state that leads to no named state. A named state stands for
// itself. Hopcroft's algorithm, in O(n log² n).
std::vector<State> minimise(const RuleIndex& automaton, Terms named);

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
  // The id may be the next new one.
  void set(Id id, Example example) { (id == examples_.size() ? examples_.emplace_back() : examples_[id]) = example; }
  Example operator[](Id id) const { return examples_[id]; }

  // Gives the symbol of an example, and its arguments in `arguments`.
  SymbolId unfold(Example example, std::vector<Id>& arguments) const;

  // The example must have all its arguments. Each call must pass the same pool.
  TermId build(Id id, TermPool& pool);

 private:
  std::vector<Example> examples_;
  std::vector<TermId> built_;
};

}  // namespace gtes
