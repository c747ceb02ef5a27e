// Rewrites from the leaves upwards, once for each shared subterm.
#include "closure/normalizer.hpp"

namespace gtes {

bool Normalizer::equates(TermId left, TermId right) {
  if (const ClassId live = liveClass(left); live != none) return live == liveClass(right);
  if (pool_.symbol(left) != pool_.symbol(right)) return false;
  const std::size_t arity = pool_.arguments(left).size();
  if (arity != pool_.arguments(right).size()) return false;
  for (std::size_t position = 0; position < arity; ++position) {
    const TermId one = pool_.arguments(left)[position];
    const TermId other = pool_.arguments(right)[position];
    if (one != other && normalForm(one) != normalForm(other)) return false;
  }
  return true;
}

TermId Normalizer::rootRule(TermId term) {
  if (pool_.arguments(term).size() > congruence_.terms().widestArity()) return none;
  std::vector<ClassId> classes = pool_.copyArguments(term);
  for (TermId& argument : classes) {
    argument = normalForm(argument);
    if (!pool_.inProblem(argument)) return none;
  }
  return congruence_.findRule(pool_.symbol(term), classes);
}

ClassId Normalizer::liveClass(TermId term) {
  if (const TermId form = known(term).normalForm; form != none) return pool_.inProblem(form) ? form : none;
  const TermId rule = rootRule(term);
  return rule == none ? none : congruence_.classOf(rule);
}

Normalizer::Result Normalizer::known(TermId term) const {
  if (pool_.inProblem(term)) return {congruence_.classOf(term), pool_.treeSize(term)};
  const std::uint32_t index = term - congruence_.terms().size();
  return index < results_.size() ? results_[index] : Result{};
}

Normalizer::Result Normalizer::compute(TermId term) {
  if (const Result result = known(term); result.normalForm != none) return result;
  const std::uint32_t firstBeyond = congruence_.terms().size();
  if (results_.size() <= term - firstBeyond) results_.resize(term - firstBeyond + 1);
  std::vector<TermId> stack;
  const auto isKnown = [&](TermId each) { return known(each).normalForm != none; };
  visitBottomUp(pool_, term, stack, isKnown, [&](TermId each) { results_[each - firstBeyond] = combine(each); });
  return known(term);
}

// The result for a term whose arguments are known.
Normalizer::Result Normalizer::combine(TermId term) {
  std::vector<TermId> arguments = pool_.copyArguments(term);
  Count steps = 0;
  bool areLive = true;
  for (TermId& argument : arguments) {
    const Result result = known(argument);
    argument = result.normalForm;
    steps = plus(steps, result.stepCount);
    areLive = areLive && pool_.inProblem(argument);
  }
  const TermId rule = areLive ? congruence_.findRule(pool_.symbol(term), arguments) : none;
  if (rule != none) return {congruence_.classOf(rule), plus(steps, 1)};
  return {pool_.make(pool_.symbol(term), arguments), steps};
}

}  // namespace gtes
