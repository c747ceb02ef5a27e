// Completion by the textbook's inference rules, for small input. `reducedSystemOf` gets the same rules fast.
#pragma once

#include <optional>

#include "terms/term_order.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct Inference {
  enum class Kind { start, simplify, remove, orient, collapse, compose };

  Kind kind;
  Equation before;  // The equation or rule that it works on.
  Equation after;   // What that becomes, unless it is removed.
  Equation used;    // The rule that rewrites, if one does.
  // The state after it.
  std::vector<Equation> equations;
  std::vector<Equation> rules;
};

inline constexpr std::size_t mostInferredEquations = 30;
inline constexpr Count largestInferredTerm = 100;  // In symbols.
inline constexpr std::size_t mostInferences = 500;

// The start, and then each inference until no equation is left. Nothing if that passes one of the limits above.
std::optional<std::vector<Inference>> inferencesOf(TermPool& pool, SystemId system, const TermOrder& order);

}  // namespace gtes
