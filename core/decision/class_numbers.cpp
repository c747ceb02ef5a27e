#include "decision/class_numbers.hpp"

#include <algorithm>

namespace gtes {

std::vector<TermId> termsBySize(const TermDag& terms) {
  std::uint32_t largest = 0;
  for (TermId term = 0; term < terms.size(); ++term) largest = std::max(largest, terms.treeSize(term));
  return Buckets(largest + 1,
                 [&](auto put) {
                   for (TermId term = 0; term < terms.size(); ++term) put(terms.treeSize(term), term);
                 })
      .concatenated();
}

ClassNumbers::ClassNumbers(const Congruence& congruence, const std::vector<TermId>& bySize)
    : congruence_(&congruence), numbers_(bySize.size(), none) {
  std::uint32_t count = 0;
  for (const TermId term : bySize) {
    if (std::uint32_t& number = numbers_[congruence.classOf(term)]; number == none) number = count++;
  }
  members_ = Buckets(count, [&](auto put) {
    for (const TermId term : bySize) put(numberOf(term), term);
  });
}

std::vector<TermId> ClassNumbers::inOrder(std::vector<TermId> rules, Range range) const {
  const TermDag& terms = congruence_->terms();
  const auto precedes = [&](TermId left, TermId right) {
    const Terms first = terms.arguments(left);
    const Terms second = terms.arguments(right);
    if (terms.symbol(left) != terms.symbol(right)) {
      return std::pair(first.size(), terms.symbol(left)) < std::pair(second.size(), terms.symbol(right));
    }
    return std::lexicographical_compare(first.begin(), first.end(), second.begin(), second.end(),
                                        [&](TermId one, TermId other) { return numberOf(one) < numberOf(other); });
  };
  const auto end = rules.begin() + range.end(rules.size());
  std::partial_sort(rules.begin(), end, rules.end(), precedes);
  return {rules.begin() + range.begin(rules.size()), end};
}

std::vector<TermId> ClassNumbers::rules(Range range) const {
  std::vector<TermId> all;
  all.reserve(congruence_->ruleCount());
  for (TermId term = 0; term < numbers_.size(); ++term) {
    if (congruence_->isRule(term)) all.push_back(term);
  }
  return inOrder(std::move(all), range);
}

}  // namespace gtes
