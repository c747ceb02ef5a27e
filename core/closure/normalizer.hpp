// Normal forms under one rewrite system, in time linear in the term's DAG.
//
// A normal form is a term of the pool in which each id of W stands for its class constant. So a term is live exactly
// when its normal form is in W, and two terms are congruent exactly when their normal forms have the same id.
#pragma once

#include <vector>

#include "closure/congruence.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

class Normalizer {
 public:
  Normalizer(const Congruence& congruence, TermPool& pool) : congruence_(congruence), pool_(pool) {}

  TermId normalForm(TermId term) { return compute(term).normalForm; }

  // Neither builds the normal form of a dead root, which would copy all its arguments.
  bool isLive(TermId term) { return liveClass(term) != none; }
  bool equates(TermId left, TermId right);

  // The rule that rewrites the root of a term, once its arguments are normal. `none` for a dead term.
  TermId rootRule(TermId term);

  // The number of rewrite steps from the term to its normal form.
  Count stepCount(TermId term) { return compute(term).stepCount; }

 private:
  struct Result {
    TermId normalForm = none;
    Count stepCount = 0;
  };

  ClassId liveClass(TermId term);
  Result known(TermId term) const;
  Result compute(TermId term);
  Result combine(TermId term);

  const Congruence& congruence_;
  TermPool& pool_;
  std::vector<Result> results_;  // For the terms beyond W.
};

}  // namespace gtes
