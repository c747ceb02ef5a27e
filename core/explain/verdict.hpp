#pragma once

#include <vector>

#include "explain/formulas.hpp"

namespace gtes {

// A verdict in plain words.
struct Explanation {
  Prose headline;
  Prose meaning;
  Prose caseTitle;
  Prose caseReason;  // Why this case applies, and what it leaves to check.
  Prose finding;     // The outcome of that check.
  std::vector<Prose> details;
  Prose caveat;  // Empty unless the verdict depends on the signature.
};

Explanation explain(Formulas& show, const Ruling& ruling, const Options& options);

// Whether the rewrite system is total, with a left side that it lacks if it is not.
Prose explainTotality(Formulas& show, SystemId system);

}  // namespace gtes
