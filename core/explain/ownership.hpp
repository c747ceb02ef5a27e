#pragma once

#include <vector>

#include "explain/formulas.hpp"

namespace gtes {

// Whether a system owns a vertex, and why.
struct Standing {
  Prose sentence;
  std::vector<ClassId> path;  // If a rule is missing: from the vertex to the one where it is.
  Prose missingRule;
};

Standing standingAt(Formulas& show, SystemId system, ClassId vertex);

// A vertex without an owner that explains a NO: the witness's own, if it has one. Else `none`.
ClassId failingVertex(Analysis& analysis, const Ruling& ruling);

}  // namespace gtes
