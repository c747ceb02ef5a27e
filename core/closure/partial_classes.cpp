#include "closure/partial_classes.hpp"

#include <numeric>

namespace gtes {

PartialClasses::PartialClasses(const TermDag& terms, std::span<const Merge> merges)
    : terms_(&terms), up_(terms.size()) {
  std::iota(up_.begin(), up_.end(), 0);
  for (const Merge& each : merges) merge({each.left, each.right});
}

TermId PartialClasses::classOf(TermId term) {
  while (up_[term] != term) term = up_[term] = up_[up_[term]];
  return term;
}

void PartialClasses::merge(Equation pair) {
  TermId small = classOf(pair.left);
  TermId large = classOf(pair.right);
  if (std::pair(terms_->treeSize(large), large) < std::pair(terms_->treeSize(small), small)) std::swap(small, large);
  up_[large] = small;
}

bool PartialClasses::areCongruent(Equation pair) {
  const Terms left = terms_->arguments(pair.left);
  const Terms right = terms_->arguments(pair.right);
  return terms_->symbol(pair.left) == terms_->symbol(pair.right) &&
         std::equal(left.begin(), left.end(), right.begin(), right.end(), [&](TermId one, TermId other) {
           return joins({one, other});
         });
}

std::vector<Merge> justifiedMerges(const Problem& problem, SystemId system, PartialClasses& classes) {
  std::vector<Merge> merges;
  std::uint32_t position = 0;
  problem.forEachEquation(system, [&](SystemId /*owner*/, Equation equation) {
    if (!classes.joins(equation)) merges.push_back({equation.left, equation.right, position});
    ++position;
  });
  for (TermId later = 0; later < problem.terms.size(); ++later) {
    for (TermId earlier = 0; earlier < later; ++earlier) {
      if (!classes.joins({earlier, later}) && classes.areCongruent({earlier, later}))
        merges.push_back({earlier, later, none});
    }
  }
  return merges;
}

std::optional<Merge> justificationOf(const Problem& problem, SystemId system, PartialClasses& classes, Equation pair) {
  std::optional<Merge> found;
  for (const Merge& merge : justifiedMerges(problem, system, classes)) {
    for (const Equation sides : {pair, Equation{pair.right, pair.left}}) {
      if (merge.left == sides.left && merge.right == sides.right) return merge;
      if (!found && classes.joins({merge.left, sides.left}) && classes.joins({merge.right, sides.right})) found = merge;
    }
  }
  return found;
}

}  // namespace gtes
