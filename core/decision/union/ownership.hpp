// A system owns a vertex when it has `equal` there, and `keeps` there and at every vertex reachable from it.
// Three methods decide whether every vertex has an owner.
#pragma once

#include "decision/union/auxiliary_graph.hpp"
#include "decision/union/trace.hpp"
#include "terms/budget.hpp"

namespace gtes {

// The owners of each vertex.
using Owners = std::vector<SystemSet>;

// For each vertex, the systems that lack `keeps` there or at a vertex that it reaches. O(n) for each system.
std::vector<SystemSet> marksOf(const AuxiliaryGraph& graph, Trace* trace = nullptr);

// The method `linear`: an owner has `equal` and no mark.
Owners ownersByMarking(const AuxiliaryGraph& graph, Trace* trace = nullptr);

// The method `automata`: tests the inclusion of tree languages, without `equal` and `keeps`. O(n³) at worst.
Owners ownersByInclusion(const Congruences& congruences, Budget& budget, Trace* trace);

bool allOwned(const Congruences& congruences, const Owners& owners, Trace* trace);
// The vertex without an owner that has the smallest member, or `none`.
ClassId smallestUnownedVertex(const Congruences& congruences, const Owners& owners);

// The method `search`, with the paper's procedure for Main Case 1, 2 or 3. O(n²) in the first, and else O(n).
bool allOwnedBySearch(const AuxiliaryGraph& graph, int mainCase, Budget& budget, Trace* trace);

}  // namespace gtes
