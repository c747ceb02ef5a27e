// The classes of a closure that is under way, and the merges that they justify.
#pragma once

#include <optional>

#include "closure/egraph.hpp"

namespace gtes {

// Classes of W that need not be closed under congruence. A class is known by its smallest member.
class PartialClasses {
 public:
  PartialClasses(const TermDag& terms, std::span<const Merge> merges);

  TermId classOf(TermId term);
  bool joins(Equation pair) { return classOf(pair.left) == classOf(pair.right); }
  void merge(Equation pair);

  // Whether the terms apply one symbol to arguments that are joined.
  bool areCongruent(Equation pair);

 private:
  const TermDag* terms_;
  std::vector<TermId> up_;
};

// Each merge of two classes that an equation of the system, or congruence, justifies now. Its reason is as in
// `recordMerges`. This tries all pairs of terms, so it is for problems that are worked by hand.
std::vector<Merge> justifiedMerges(const Problem& problem, SystemId system, PartialClasses& classes);

// What justifies merging the classes of these two terms now. A reason about the terms themselves is preferred.
std::optional<Merge> justificationOf(const Problem& problem, SystemId system, PartialClasses& classes, Equation pair);

}  // namespace gtes
