#pragma once

#include <optional>

#include "closure/congruences.hpp"
#include "decision/union/trace.hpp"
#include "gtes/gtes.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct PairSearchResult {
  Verdict verdict;
  std::optional<TermPair> witness;  // A smallest one, for `no`.
};

// The method `pairs`, exact for any number of systems and any signature. The answer is `maybe` once `budget` steps are
// spent. Pairs with more than `sizeLimit` symbols are left out, so with a limit `yes` means "no witness that small".
PairSearchResult searchPairs(const Congruences& congruences, Count budget, Count sizeLimit, Trace* trace);

}  // namespace gtes
