// Lists the live cells, by joining the steps of the two systems.
#include "decision/intersection/cells.hpp"

namespace gtes {

void Cells::listLive(Budget& budget) {
  const std::array<Buckets, 2> uses{automata_[0].stepsUsing(), automata_[1].stepsUsing()};
  for (SystemId system = 0; system < 2; ++system) partners_[system].resize(automata_[system].stateCount());
  for (const SymbolId symbol : automata_[0].symbols()) {
    addLeftSide(0, automata_[0].start(symbol), automata_[1].start(symbol), {none, symbol}, budget);
  }
  for (Id cell = 0; cell < cells_.size(); ++cell) {
    for (const std::uint32_t index : uses[0][cells_[cell][0]]) {
      combineWithEarlier(cell, automata_[0].steps()[index], uses[1][cells_[cell][1]], budget);
    }
    for (SystemId system = 0; system < 2; ++system) {
      partners_[system][cells_[cell][system]].push_back(cells_[cell][1 - system]);
    }
  }
  for (std::vector<std::vector<State>>& lists : partners_) {
    for (std::vector<State>& list : lists) std::sort(list.begin(), list.end());
  }
}

// Takes a step of the first system that uses the cell. Goes through the earlier cells that could stand beside it, or
// through the second system's steps that use it, whichever are fewer.
void Cells::combineWithEarlier(Id cell, Step step, Terms secondSteps, Budget& budget) {
  const State second = cells_[cell][1];
  const bool isPrefix = step.prefix == cells_[cell][0];
  const State beside = isPrefix ? step.argument : step.prefix;
  const auto combine = [&](State partner, State target) {
    const Id other = target == none ? none : find(0, beside, partner);
    if (other >= cell) return;
    addLeftSide(0, step.target, target, {isPrefix ? cell : other, isPrefix ? other : cell}, budget);
  };
  const std::vector<State>& known = partners_[0][beside];
  budget.spend(1 + std::min(known.size(), secondSteps.size()));
  if (known.size() < secondSteps.size()) {
    for (const State partner : known) {
      combine(partner, isPrefix ? automata_[1].next(second, partner) : automata_[1].next(partner, second));
    }
    return;
  }
  for (const std::uint32_t index : secondSteps) {
    const auto [prefix, argument, target] = automata_[1].steps()[index];
    combine(isPrefix ? argument : prefix, target);
  }
}

void Cells::addLeftSide(SystemId system, State own, State other, Examples::Example leftSide, Budget& budget) {
  const auto [cell, isNew] = system == 0 ? cells_.add({own, other}) : cells_.add({other, own});
  if (isNew || keepsLeftSides_) budget.spend(Budget::itemCost);
  if (isNew) {
    examples_.add(leftSide);
  } else {
    ++furtherCount_;
  }
  if (keepsLeftSides_ && automata_[system].classOf(own) != none) leftSides_.emplace_back(leftSide, cell);
}

RuleList Cells::rules(Budget& budget) {
  RuleList list(cells_.size());
  std::vector<Id> arguments;
  for (const auto& [leftSide, cell] : leftSides_) {
    const SymbolId symbol = examples_.unfold(leftSide, arguments);
    budget.spend(arguments.size());
    list.add(symbol, arguments, cell);
  }
  return list;
}

}  // namespace gtes
