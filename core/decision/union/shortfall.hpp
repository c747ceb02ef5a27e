// The rules that a system lacks.
#pragma once

#include <optional>
#include <vector>

#include "decision/union/auxiliary_graph.hpp"

namespace gtes {

// A left side that a rewrite system has no rule for.
struct MissingRule {
  SymbolId symbol;
  std::vector<ClassId> arguments;
};

// A missing rule for a symbol of least arity. The system must not be total.
MissingRule missingRuleOf(const Congruences& congruences, SystemId system);

// Why a system that has `equal` at a vertex still does not own it.
struct Shortfall {
  struct Arc {
    TermId rule;
    std::uint32_t position;
  };

  std::vector<Arc> path;  // A shortest way from the vertex to one without `keeps`.
  TermId rule;            // A rule of the union there whose counter falls short.
  MissingRule missing;    // Over the system's classes.
};

// Nothing if the system keeps up at the vertex and all below it. O(n).
std::optional<Shortfall> findShortfall(const AuxiliaryGraph& graph, SystemId system, ClassId vertex);

}  // namespace gtes
