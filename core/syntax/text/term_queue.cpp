#include "syntax/text/term_queue.hpp"

#include <utility>

namespace gtes {

void TermQueue::flush() {
  const std::span steps(steps_.data(), std::exchange(stepCount_, 0));
  const std::span names(names_.data(), std::exchange(nameCount_, 0));
  if (builder_.isRehearsal()) return;

  std::array<SymbolId, capacity> symbols{};
  builder_.problem.signature.internAll(names, symbols);
  const SymbolId* next = symbols.data();
  for (Step& step : steps) {
    if (step.action == Action::constant || step.action == Action::open) step.value = *next++;
  }
  prefetchTerms(steps);
  for (const Step& step : steps) perform(step);
}

// Only a symbol applied to known constants can be looked up ahead of its turn.
void TermQueue::prefetchTerms(std::span<const Step> steps) const {
  const TermDag& dag = builder_.problem.terms;
  std::array<TermId, capacity> known{};
  for (std::size_t index = 0; index < steps.size(); ++index) {
    known[index] = steps[index].action == Action::constant ? dag.find(steps[index].value, {}) : none;
    if (known[index] != none) dag.prefetchAsArgument(known[index]);
  }
  std::size_t run = 0;  // Of known constants.
  for (std::size_t index = 0; index < steps.size(); ++index) {
    if (steps[index].action == Action::close && steps[index].value == run && run < index) {
      dag.prefetchLookUp(steps[index - run - 1].value, {&known[index - run], run});
    }
    run = known[index] == none ? 0 : run + 1;
  }
}

void TermQueue::perform(const Step& step) {
  switch (step.action) {
    case Action::constant: return terms_.push_back(builder_.apply(step.value, {}, step.span));
    case Action::open: return symbols_.push_back(step.value);
    case Action::close: {
      const std::size_t first = terms_.size() - step.value;
      terms_[first] = builder_.apply(symbols_.back(), {&terms_[first], step.value}, step.span);
      terms_.resize(first + 1);
      return symbols_.pop_back();
    }
    case Action::power:
      terms_.back() = builder_.applyRepeatedly(symbols_.back(), step.value, terms_.back(), step.span);
      return symbols_.pop_back();
    case Action::equate: return builder_.addEquation(step.value, {terms_[terms_.size() - 2], terms_.back()});
    case Action::restart: symbols_.clear(); return terms_.clear();
  }
}

}  // namespace gtes
