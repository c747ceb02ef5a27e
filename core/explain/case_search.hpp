// Finds a proof by cases that formulas contradict each other: a tableau whose branches the closure closes.
#pragma once

#include "explain/formula_printer.hpp"

namespace gtes {

struct ProofCase {
  std::uint32_t depth;          // The number of cases that it lies in, itself included. The start has 0.
  TermId assumed;               // `none` at the start.
  std::vector<TermId> gained;   // The literals that follow from that without cases, and were not known.
  TermId split = none;          // A known formula, whose alternatives are the cases below this one.
  std::vector<TermId> clash{};  // Or else known literals that contradict each other.
};

// The start, and each case before those below it. Each case uses its assumption. Nothing if the proof would be too long
// to read. The formula must be plain.
std::vector<ProofCase> refuteByCases(FormulaPrinter& show, Terms formulas);

}  // namespace gtes
