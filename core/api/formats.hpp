#pragma once

#include <optional>
#include <string>

#include "explain/analysis.hpp"

namespace gtes {

struct ExportOptions {
  std::string format;
  Options decision;
  std::string system;                 // For `timbuk` and the term graph; empty for the union.
  std::optional<std::string> member;  // For `timbuk`: a term of the class. Without it, the first class.
  std::optional<Count> classNumber;   // The same choice by number.
  std::string graph = "auxiliary";    // For `dot`; or "terms".
  Count limit = 200;                  // Nodes in `dot`; entries of each list in `latex`.
};

// Throws `InputError`, or `std::invalid_argument` for options that make no sense.
std::string exportProblem(Analysis& analysis, const ExportOptions& options);

}  // namespace gtes
