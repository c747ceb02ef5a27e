// Proofs and reductions, as a reader sees them.
#pragma once

#include <vector>

#include "explain/formulas.hpp"

namespace gtes {

// A step of a proof or a reduction: `from` is replaced by `to` between `before` and `after`.
struct ShownStep {
  Prose before;
  Prose from;
  Prose to;
  Prose after;
  Prose reason;            // The equation as it is written, the lemma, or the rule.
  SystemId system = none;  // Whose equation or rule it is; `none` for a lemma.
  Equation lemma{none, none};
};

struct ShownSteps {
  Count stepCount;  // On all pages.
  std::vector<ShownStep> steps;
};

ShownSteps showReduction(Formulas& show, SystemId system, TermPool pool, TermId term, Range range);

struct ShownProof {
  Equation goal;
  Prose left;
  Prose right;
  ShownSteps page;
};

// A page of the goal's proof; then, within `lemmaSteps` further steps, the first page of each lemma that is cited,
// nearest first. The goal is two terms of the pool. Throws `std::invalid_argument` unless the system equates them.
std::vector<ShownProof> showProof(Formulas& show, SystemId system, TermPool pool, Equation goal, Range range,
                                  Count lemmaSteps);

// Numbers lemmas from 1, in the order in which `showProof` proves them.
class LemmaNumbers {
 public:
  std::uint32_t operator()(Equation lemma) {
    return table_.add({std::min(lemma.left, lemma.right), std::max(lemma.left, lemma.right)}).first + 1;
  }
  std::uint32_t size() const { return table_.size(); }

 private:
  TupleTable table_;
};

}  // namespace gtes
