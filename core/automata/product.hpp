// Runs several automata side by side, and finds the tuples of states that terms have, smallest terms first.
#pragma once

#include <functional>
#include <queue>

#include "automata/rule_index.hpp"
#include "terms/budget.hpp"

namespace gtes {

// The product automaton, built as far as it is explored. Its states are tuples, numbered as they turn up.
class Product {
 public:
  using Id = std::uint32_t;

  struct Factor {
    const RuleIndex* index;
    std::vector<State> standIns{};  // Its minimisation, if it is to be seen through that.

    State standIn(State state) const { return state == none || standIns.empty() ? state : standIns[state]; }
  };

  explicit Product(std::vector<Factor> factors) : factors_(std::move(factors)), states_(factors_.size()) {}

  const std::vector<Factor>& factors() const { return factors_; }
  // A state of each factor, possibly dead. Valid until the next new tuple.
  Terms operator[](Id tuple) const { return tuples_[tuple]; }

  Id start(SymbolId symbol);
  Id next(Id prefix, Id argument);

 private:
  std::vector<Factor> factors_;
  TupleTable tuples_;
  std::vector<State> states_;
};

std::vector<Product::Factor> factorsOf(const std::vector<RuleIndex>& indexes);

// Hands out numbered items in order of their least size: Knuth's generalisation of Dijkstra's algorithm.
class Agenda {
 public:
  // A new item must have the next number.
  bool isNew(std::uint32_t item) const { return item == sizes_.size(); }
  Count size(std::uint32_t item) const { return sizes_[item]; }

  // False if the item is known to be that small already.
  bool offer(std::uint32_t item, Count size);
  // The smallest item that has not been handed out, or `none`.
  std::uint32_t take();

 private:
  using Entry = std::pair<Count, std::uint32_t>;

  std::vector<Count> sizes_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

// Lists the tuples of a product, each with a smallest example. It follows only the terms that are live in the last
// factor, the *guide*.
class TupleListing {
 public:
  using Id = Product::Id;

  TupleListing(std::vector<Product::Factor> factors, Budget& budget);

  // The tuple with the next smallest example, or `none` at the end. It may be that of a prefix.
  Id next();

  // Valid until the next call of `next`.
  Terms states(Id tuple) const { return product_[tuple]; }
  TermId example(Id tuple, TermPool& pool) { return examples_.build(tuple, pool); }

 private:
  void combineWithSettled(Id tuple);
  void offer(Id tuple, Examples::Example example, Count size);

  Product product_;
  Budget& budget_;
  Buckets guideSteps_;                    // For each stand-in of the guide: its steps with another stand-in.
  std::vector<std::vector<Id>> settled_;  // By the guide's state.
  Agenda agenda_;
  Examples examples_;  // By tuple.
  Id last_ = none;     // It has been handed out, but not yet combined with the others.
};

}  // namespace gtes
