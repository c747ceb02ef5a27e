// The variables and literals of the search.
#pragma once

#include <vector>

#include "terms/ids.hpp"

namespace gtes {

using Variable = std::uint32_t;
using Literal = std::uint32_t;  // Twice its variable, plus one if it is negated.
using Literals = std::span<const Literal>;

inline Literal literalOf(Variable variable, bool holds = true) { return 2 * variable + (holds ? 0 : 1); }
inline Variable variableOf(Literal literal) { return literal / 2; }
inline bool isNegated(Literal literal) { return (literal & 1U) != 0; }
inline Literal negated(Literal literal) { return literal ^ 1U; }

// One line of a search, for a reader or a checker to follow.
struct SearchStep {
  enum class Kind {
    decision,     // `literal` is tried, and opens a level.
    propagation,  // All other literals of `clause` are false, so `literal` holds.
    entailment,   // The closure proves `literal`. `clause` has it first, and then the negations of the reasons.
    falseClause,  // All literals of `clause` are false.
    clash,        // The closure finds that the negations of the literals of `clause` cannot hold together.
    learning,     // `clause` is learnt. Its first literal is the only one of the latest level.
    jump,         // All levels above `level` are taken back.
  };

  Kind kind;
  std::uint32_t level;  // The number of decisions in force after this step.
  Literal literal = none;
  std::vector<Literal> clause{};
};

}  // namespace gtes
