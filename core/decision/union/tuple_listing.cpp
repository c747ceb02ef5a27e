#include "decision/union/tuple_listing.hpp"

namespace gtes {

TupleListing::TupleListing(std::vector<Component> components, Budget& budget)
    : components_(std::move(components)), budget_(budget) {
  const Component& guide = components_.back();
  const std::vector<StepAutomaton::Step>& steps = guide.automaton->steps();
  settled_.resize(guide.automaton->stateCount());
  guideSteps_ = Buckets(guide.automaton->stateCount(), [&](auto put) {
    for (std::uint32_t index = 0; index < steps.size(); ++index) {
      const auto [prefix, argument, target] = steps[index];
      if (guide.standIn(prefix) != prefix || guide.standIn(argument) != argument) continue;
      put(prefix, index);
      put(argument, index);
    }
  });
  for (const SymbolId symbol : guide.automaton->symbols()) {
    states_.clear();
    for (const Component& each : components_) states_.push_back(each.standIn(each.automaton->start(symbol)));
    offer({none, symbol}, 1);
  }
}

// Knuth's generalisation of Dijkstra's algorithm.
TupleListing::Id TupleListing::next() {
  if (last_ != none) combineWithSettled(last_);
  for (last_ = none; last_ == none && !queue_.empty(); queue_.pop()) {
    if (const auto [size, tuple] = queue_.top(); size == sizes_[tuple]) last_ = tuple;
  }
  return last_;
}

void TupleListing::combineWithSettled(Id tuple) {
  const State guideState = tuples_[tuple].back();
  settled_[guideState].push_back(tuple);
  budget_.spend(guideSteps_[guideState].size());
  for (const std::uint32_t index : guideSteps_[guideState]) {
    const StepAutomaton::Step& step = components_.back().automaton->steps()[index];
    const bool isPrefix = step.prefix == guideState;
    for (const Id other : settled_[isPrefix ? step.argument : step.prefix]) {
      const Id prefix = isPrefix ? tuple : other;
      const Id argument = isPrefix ? other : tuple;
      budget_.spend(1 + components_.size() / 4);
      for (std::size_t place = 0; place < components_.size(); ++place) {
        const Component& each = components_[place];
        states_[place] = each.standIn(each.automaton->next(tuples_[prefix][place], tuples_[argument][place]));
      }
      offer({prefix, argument}, plus(sizes_[prefix], sizes_[argument]));
    }
  }
}

// Offers the tuple in `states_`.
void TupleListing::offer(Examples::Example example, Count size) {
  if (states_.back() == none) return;
  const auto [tuple, isNew] = tuples_.add(states_);
  if (isNew) {
    budget_.spend(Budget::itemCost + components_.size() / 4);
    examples_.add(example);
    sizes_.push_back(size);
  } else if (size < sizes_[tuple]) {
    examples_[tuple] = example;
    sizes_[tuple] = size;
  } else {
    return;
  }
  queue_.emplace(size, tuple);
}

}  // namespace gtes
