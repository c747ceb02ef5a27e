#include "syntax/text/term_queue.hpp"

#include <utility>

namespace gtes {

void TermQueue::flush() {
  const std::span steps(steps_.data(), std::exchange(stepCount_, 0));
  const std::span names(names_.data(), std::exchange(nameCount_, 0));

  builder_.problem.signature.internAll(names, interned_);
  if (builder_.problem.signature.size() > cachedConstants) prefetchConstants({interned_.data(), names.size()});
  if (builder_.problem.terms.hasLargeTable()) prefetchTerms(steps);
  // A step adds at most one entry to a stack.
  if (symbols_.size() < symbolCount_ + capacity) symbols_.resize(symbolCount_ + capacity);
  if (terms_.size() < termCount_ + capacity) terms_.resize(termCount_ + capacity);
  perform(steps);
}

void TermQueue::prefetchConstants(std::span<const SymbolId> symbols) const {
  const Problem& problem = builder_.problem;
  for (const SymbolId symbol : symbols) {
    problem.signature.prefetchArity(symbol);
    problem.terms.prefetchConstant(symbol);
  }
  finishPrefetches();
  for (const SymbolId symbol : symbols) problem.terms.prefetchFacts(symbol);
  finishPrefetches();
}

// A symbol applied to one or two known constants, as in an operation table, can be looked up ahead of its turn.
void TermQueue::prefetchTerms(std::span<const Step> steps) const {
  const TermDag& dag = builder_.problem.terms;
  for (std::size_t index = 3; index < steps.size(); ++index) {
    const std::uint32_t arity = steps[index].value;
    if (steps[index].action != Action::close || arity > 2 || steps[index - 1].action != Action::constant ||
        steps[index - arity].action != Action::constant || steps[index - arity - 1].action != Action::open)
      continue;
    const SymbolId* const symbols = &interned_[steps[index - arity - 1].value];
    const std::array arguments{dag.constant(symbols[1]), dag.constant(symbols[arity])};
    if (arguments[0] != none && arguments[1] != none) dag.prefetchLookUp(symbols[0], {arguments.data(), arity});
  }
  finishPrefetches();
}

[[gnu::flatten]] void TermQueue::perform(std::span<const Step> steps) {
  SymbolId* symbolsEnd = &symbols_[symbolCount_];
  TermId* termsEnd = &terms_[termCount_];
  for (const Step& step : steps) {
    if (step.action == Action::constant) {
      *termsEnd++ = builder_.apply(interned_[step.value], {}, step.span);
    } else if (step.action == Action::open) {
      *symbolsEnd++ = interned_[step.value];
    } else if (step.action == Action::close) {
      termsEnd -= step.value - 1;
      termsEnd[-1] = builder_.apply(*--symbolsEnd, {termsEnd - 1, step.value}, step.span);
    } else if (step.action == Action::equate) {
      builder_.addEquation(step.value, {termsEnd[-2], termsEnd[-1]});
    } else if (step.action == Action::restart) {
      symbolsEnd = symbols_.data();
      termsEnd = terms_.data();
    } else if (step.action == Action::equateBackward) {
      builder_.addEquation(step.value, {termsEnd[-1], termsEnd[-2]});
    } else {
      termsEnd[-1] = builder_.applyRepeatedly(*--symbolsEnd, step.value, termsEnd[-1], step.span);
    }
  }
  symbolCount_ = static_cast<std::size_t>(symbolsEnd - symbols_.data());
  termCount_ = static_cast<std::size_t>(termsEnd - terms_.data());
}

}  // namespace gtes
