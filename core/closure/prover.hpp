// Proves equalities of one system. A proof is a DAG of lemmas, each identified by its two terms and worked out only
// when asked for, since as one chain it can be exponentially long.
#pragma once

#include <optional>
#include <vector>

#include "closure/proof_forest.hpp"
#include "closure/rewriting.hpp"

namespace gtes {

struct ProofPage {
  Count stepCount = 0;  // On all pages.
  std::vector<ProofStep> steps;
};

class Prover {
 public:
  Prover(const ProofForest& forest, Normalizer& normalizer, TermPool& pool)
      : forest_(forest), normalizer_(normalizer), pool_(pool) {}

  // The steps [offset, offset + limit) from one term to a congruent one. A short proof uses equations only, and has no
  // detour: no term occurs twice, and no single step could replace several. It is a shortest one if a bounded search
  // can tell. A long one cites lemmas.
  ProofPage prove(Equation goal, Count offset, Count limit);

 private:
  std::vector<Link> links(Equation goal);
  std::optional<std::vector<TermId>> flatChain(Equation goal);
  std::vector<ProofStep> withoutDetours(const std::vector<TermId>& chain) const;
  ProofPage withLemmas(Equation goal, Count offset, Count limit);
  void narrow(ProofStep& step, Count& work);
  bool citeEquation(ProofStep& step) const;
  bool descend(ProofStep& step) const;

  const ProofForest& forest_;
  Normalizer& normalizer_;
  TermPool& pool_;
};

}  // namespace gtes
