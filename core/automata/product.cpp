// The steps of a product, and the order in which its tuples are listed.
#include "automata/product.hpp"

namespace gtes {

Product::Id Product::start(SymbolId symbol) {
  for (std::size_t place = 0; place < factors_.size(); ++place) {
    states_[place] = factors_[place].standIn(factors_[place].index->start(symbol));
  }
  return tuples_.add(states_).first;
}

Product::Id Product::next(Id prefix, Id argument) {
  for (std::size_t place = 0; place < factors_.size(); ++place) {
    const Factor& factor = factors_[place];
    states_[place] = factor.standIn(factor.index->next(tuples_[prefix][place], tuples_[argument][place]));
  }
  return tuples_.add(states_).first;
}

std::vector<Product::Factor> factorsOf(const std::vector<RuleIndex>& indexes) {
  std::vector<Product::Factor> factors(indexes.size());
  for (std::size_t place = 0; place < indexes.size(); ++place) factors[place].index = &indexes[place];
  return factors;
}

bool Agenda::offer(std::uint32_t item, Count size) {
  if (!isNew(item) && size >= sizes_[item]) return false;
  (isNew(item) ? sizes_.emplace_back() : sizes_[item]) = size;
  queue_.emplace(size, item);
  return true;
}

std::uint32_t Agenda::take() {
  while (!queue_.empty()) {
    const auto [size, item] = queue_.top();
    queue_.pop();
    if (size == sizes_[item]) return item;
  }
  return none;
}

TupleListing::TupleListing(std::vector<Product::Factor> factors, Budget& budget)
    : product_(std::move(factors)), budget_(budget) {
  const Product::Factor& guide = product_.factors().back();
  const std::vector<Step>& steps = guide.index->steps();
  settled_.resize(guide.index->stateCount());
  guideSteps_ = Buckets(guide.index->stateCount(), [&](auto put) {
    for (std::uint32_t index = 0; index < steps.size(); ++index) {
      const auto [prefix, argument, target] = steps[index];
      if (guide.standIn(prefix) != prefix || guide.standIn(argument) != argument) continue;
      if (guide.standIn(target) == none) continue;
      put(prefix, index);
      put(argument, index);
    }
  });
  for (const SymbolId symbol : guide.index->symbols()) {
    if (guide.standIn(guide.index->start(symbol)) != none) offer(product_.start(symbol), {none, symbol}, 1);
  }
}

TupleListing::Id TupleListing::next() {
  if (last_ != none) combineWithSettled(last_);
  return last_ = agenda_.take();
}

void TupleListing::combineWithSettled(Id tuple) {
  const State guideState = product_[tuple].back();
  settled_[guideState].push_back(tuple);
  for (const std::uint32_t index : guideSteps_[guideState]) {
    const Step& step = product_.factors().back().index->steps()[index];
    const bool isPrefix = step.prefix == guideState;
    const std::vector<Id>& others = settled_[isPrefix ? step.argument : step.prefix];
    // The first tuple of each state, like each start, costs no more than the guide did to build.
    if (others.empty() && settled_[guideState].size() > 1) budget_.spend();
    for (const Id other : others) {
      const Id prefix = isPrefix ? tuple : other;
      const Id argument = isPrefix ? other : tuple;
      const Id target = product_.next(prefix, argument);
      const Count width = product_.factors().size() / 4;
      budget_.spend(agenda_.isNew(target) ? Budget::itemCost + 2 * width : 1 + width);
      offer(target, {prefix, argument}, plus(agenda_.size(prefix), agenda_.size(argument)));
    }
  }
}

void TupleListing::offer(Id tuple, Examples::Example example, Count size) {
  if (agenda_.offer(tuple, size)) examples_.set(tuple, example);
}

}  // namespace gtes
