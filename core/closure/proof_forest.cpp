// Roots the merges of a closure, and finds paths between its terms.
#include "closure/proof_forest.hpp"

namespace gtes {

std::vector<Merge> recordMerges(const Problem& problem, const ParentIndex& parents, SystemId system) {
  std::vector<Merge> merges;
  EGraph<> graph(problem.terms, {parents});
  std::uint32_t position = 0;
  problem.forEachEquation(system, [&](SystemId /*owner*/, Equation equation) {
    graph.add(equation, position++, [&](Merge merge) { merges.push_back(merge); });
  });
  return merges;
}

ProofForest::ProofForest(const Congruences& congruences, SystemId system)
    : up_(congruences.terms().size()), depth_(congruences.terms().size(), none) {
  congruences.problem().forEachEquation(system, [&](SystemId owner, Equation equation) {
    if (equations_.add({equation.left, equation.right}).second) owners_.push_back(owner);
  });

  const std::vector<Merge> merges = recordMerges(congruences.problem(), congruences.parents(), system);
  const Buckets mergesAt(congruences.terms().size(), [&](auto put) {
    for (std::uint32_t index = 0; index < merges.size(); ++index) {
      put(merges[index].left, index);
      put(merges[index].right, index);
    }
  });
  std::vector<TermId> stack;
  congruences[system].forEachClass([&](ClassId root) {
    depth_[root] = 0;
    for (stack.push_back(root); !stack.empty();) {
      const TermId term = stack.back();
      stack.pop_back();
      for (const std::uint32_t index : mergesAt[term]) {
        const Merge& merge = merges[index];
        const TermId other = merge.left == term ? merge.right : merge.left;
        if (depth_[other] != none) continue;
        depth_[other] = depth_[term] + 1;
        up_[other] = {term, merge.reason == none};
        stack.push_back(other);
      }
    }
  });
}

std::vector<Link> ProofForest::path(TermId from, TermId to) const {
  std::vector<Link> ascent;
  std::vector<Link> descent;
  while (from != to) {
    if (depth_[from] >= depth_[to]) {
      ascent.push_back(up_[from]);
      from = up_[from].to;
    } else {
      descent.push_back({to, up_[to].isCongruence});
      to = up_[to].to;
    }
  }
  ascent.insert(ascent.end(), descent.rbegin(), descent.rend());
  return ascent;
}

SystemId ProofForest::systemWith(Equation equation) const {
  const std::uint32_t index = equations_.find({equation.left, equation.right});
  return index == none ? none : owners_[index];
}

}  // namespace gtes
