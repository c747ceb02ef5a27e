// Proofs and reductions, as a reader sees them.
#pragma once

#include <vector>

#include "closure/prover.hpp"
#include "explain/blocks.hpp"
#include "explain/printer.hpp"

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

ShownStep showStep(Printer& show, const TermPool& pool, const ProofStep& step);
ShownSteps showReduction(Printer& show, SystemId system, TermPool pool, TermId term, Range range);

// A page of the proof of two terms of the pool. Throws `std::invalid_argument` unless the system equates them.
ShownSteps showProof(Printer& show, SystemId system, TermPool pool, Equation goal, Range range);

// The rows of a chain of equations.
std::vector<Row> chainOf(Printer& show, const std::vector<ShownStep>& steps);

// The proof, and below it the lemmas that it cites: those that an interactive reader has opened, or else the nearest,
// as far as `limit` more steps go. `key` tells this proof from the others in one explanation.
void addProof(Printer& show, const Request& request, const std::string& key, SystemId system, const TermPool& pool,
              Equation goal, Section& section);

void addReduction(Printer& show, const Request& request, const std::string& key, SystemId system, const TermPool& pool,
                  TermId term, Section& section);

}  // namespace gtes
