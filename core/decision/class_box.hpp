// A class of the union as a box: its terms, and how each system sorts them into classes of its own.
#pragma once

#include <vector>

#include "closure/reduced_system.hpp"
#include "decision/union/auxiliary_graph.hpp"

namespace gtes {

struct ClassBox {
  // False for a class that is too large to go through. `terms` then has members of W, and the counts are unknown.
  bool isSurveyed = true;
  std::vector<TermId> terms;           // The smallest, in order of size.
  ClassSize termCount;                 // Of the whole class, as are these:
  std::vector<ClassSize> classCounts;  // by system, the rows or the columns.
};

// The box around a term of the pool, live or dead, with its first `count` terms.
ClassBox boxAround(const AuxiliaryGraph& graph, TermPool& pool, TermId term, std::uint32_t count);

}  // namespace gtes
