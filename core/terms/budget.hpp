// Counts the steps of a search, so that each machine gives up at the same point.
#pragma once

#include <exception>

#include "terms/ids.hpp"

namespace gtes {

class Budget {
 public:
  // Thrown by `spend`, and caught by whoever made the budget.
  struct Spent : std::exception {};

  // What it costs to store an item. Charging for that lets a budget bound memory as well as time.
  static constexpr Count itemCost = 8;

  explicit Budget(Count steps) : left_(steps) {}

  void spend(Count steps = 1) {
    if (steps > left_) throw Spent();
    left_ -= steps;
  }

 private:
  Count left_;
};

}  // namespace gtes
