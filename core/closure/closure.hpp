#pragma once

#include <vector>

#include "closure/congruence.hpp"
#include "closure/parent_index.hpp"

namespace gtes {

// One joining of two classes, through these two members.
struct Merge {
  TermId left;
  TermId right;
  SystemId equationOf;  // The system with the equation left = right, or `none` if the terms are congruent.
};

// Congruence closure on W in O(n log n) expected time, for any arity.
// The lighter class of a merge is relabelled at once, so that finding a class is one load.
class Closure {
 public:
  Closure(const TermDag& terms, const ParentIndex& parents);

  // Afterwards the classes are closed under congruence. `onMerge(left, right, isEquation)` sees each merge.
  template <class OnMerge>
  void add(Equation equation, OnMerge onMerge) {
    if (merge(equation)) onMerge(equation.left, equation.right, true);
    while (!congruent_.empty()) {
      const Equation pair = congruent_.back();
      congruent_.pop_back();
      if (merge(pair)) onMerge(pair.left, pair.right, false);
    }
  }

  void add(const System& system);

  // What holds whenever `add` returns. Each ring is one class, with the right weight. Each term finds the one rule
  // for its left side, in its own class. The counts are right. For tests: it reads everything.
  bool holdsInvariant() const;

  const Congruence& congruence() const& { return state_; }
  Congruence congruence() && { return std::move(state_); }

 private:
  static constexpr std::size_t lookAhead = 8;  // Equations whose cache misses overlap with a merge.

  void prefetchTerm(TermId term) const;
  bool merge(Equation pair);
  void relabel(ClassId from, ClassId to);
  void refileNarrow(TermId rule);
  void refileWide(std::uint32_t wideIndex);
  template <class Matches>
  void refile(TermId rule, Hash hash, Matches matches);
  void dropAsTwin(TermId rule, TermId twin);

  const TermDag& terms_;
  const ParentIndex& parents_;
  Congruence state_;
  std::vector<std::uint32_t> weight_;  // For a class: its members and their uses.
  std::vector<TupleHash> wideHash_;    // For a wide term: the hash of its current left side.
  std::vector<Hash> wideFiling_;       // For a wide term: the hash that it was last filed under.
  std::vector<Equation> congruent_;    // Pairs that wait to be merged.
};

// The merges of the closure of a system or of the union, in order. They form a spanning forest of its classes.
std::vector<Merge> recordMerges(const Problem& problem, const ParentIndex& parents, SystemId system);

}  // namespace gtes
