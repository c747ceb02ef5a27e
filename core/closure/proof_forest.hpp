// The merges of one closure as a forest on W. The arguments of a congruence link are joined by older links only,
// which is why proofs end. It is built on demand, by running the closure again.
#pragma once

#include <vector>

#include "closure/congruences.hpp"
#include "closure/egraph.hpp"
#include "terms/tuple_table.hpp"

namespace gtes {

// The merges of the closure of a system or of the union, in order. The reason of an equation is its position among
// all that the closure takes.
std::vector<Merge> recordMerges(const Problem& problem, const ParentIndex& parents, SystemId system);

// A move to the term `to`: by an equation at the root, or by congruence, that is, argument by argument.
struct Link {
  TermId to;
  bool isCongruence;
};

class ProofForest {
 public:
  ProofForest(const Congruences& congruences, SystemId system);

  // The links from one term to another of its class.
  std::vector<Link> path(TermId from, TermId to) const;

  // The first system that has the equation left = right, as written, or `none`.
  SystemId systemWith(Equation equation) const;

  // The different equations as written, each as its two sides.
  const TupleTable& equations() const { return equations_; }

 private:
  std::vector<Link> up_;
  std::vector<std::uint32_t> depth_;
  TupleTable equations_;
  std::vector<SystemId> owners_;  // Parallel to `equations_`.
};

}  // namespace gtes
