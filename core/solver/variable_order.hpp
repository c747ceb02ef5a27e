// The open variables, most active first. A variable gains activity in each conflict, and old gains fade (VSIDS).
#pragma once

#include "solver/literal.hpp"

namespace gtes {

class VariableOrder {
 public:
  explicit VariableOrder(std::uint32_t variableCount) : activities_(variableCount), places_(variableCount, none) {}

  bool isEmpty() const { return heap_.empty(); }

  void insert(Variable variable) {
    if (places_[variable] != none) return;
    heap_.push_back(variable);
    raise(variable, sizeOf(heap_) - 1);
  }

  Variable takeFirst() {
    const Variable first = heap_.front();
    const Variable last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) lower(last);
    places_[first] = none;
    return first;
  }

  // A variable that is held back gains so little that it comes after all others of the last 270 conflicts.
  void bump(Variable variable, bool isHeldBack) {
    activities_[variable] += isHeldBack ? gain_ * 0x1p-20 : gain_;
    if (places_[variable] != none) raise(variable, places_[variable]);
  }

  // To let the old gains fade, the new ones grow. Scaling by a power of two is the same on each machine.
  void decay() {
    gain_ /= 0.95;
    if (gain_ < 0x1p300) return;
    gain_ *= 0x1p-300;
    for (double& activity : activities_) activity *= 0x1p-300;
  }

 private:
  bool precedes(Variable one, Variable other) const {
    return activities_[one] > activities_[other] || (activities_[one] == activities_[other] && one < other);
  }
  void put(Variable variable, std::uint32_t place) {
    heap_[place] = variable;
    places_[variable] = place;
  }
  void raise(Variable variable, std::uint32_t place) {
    for (; place > 0 && precedes(variable, heap_[(place - 1) / 2]); place = (place - 1) / 2)
      put(heap_[(place - 1) / 2], place);
    put(variable, place);
  }
  void lower(Variable variable) {
    std::uint32_t place = 0;
    for (std::uint32_t child = 1; child < heap_.size(); child = 2 * place + 1) {
      if (child + 1 < heap_.size() && precedes(heap_[child + 1], heap_[child])) ++child;
      if (!precedes(heap_[child], variable)) break;
      put(heap_[child], place);
      place = child;
    }
    put(variable, place);
  }

  std::vector<double> activities_;     // By variable.
  std::vector<std::uint32_t> places_;  // By variable: its index in the heap, or `none`.
  std::vector<Variable> heap_;
  double gain_ = 1;
};

}  // namespace gtes
