// The method `linear` marks the vertices without `keeps`, and spreads the marks backwards.
#include <bit>

#include "decision/union/ownership.hpp"

namespace gtes {

std::vector<SystemSet> marksOf(const AuxiliaryGraph& graph, Trace* trace) {
  std::vector<SystemSet> sets(graph.idLimit(), 0);
  std::vector<ClassId> stack;
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    graph.forEachVertex([&](ClassId vertex) {
      if (graph.keeps(system, vertex)) return;
      record(trace, TraceKind::mark, system, vertex);
      sets[vertex] |= only(system);
      stack.push_back(vertex);
    });
    while (!stack.empty()) {
      const ClassId marked = stack.back();
      stack.pop_back();
      graph.forEachPredecessor(marked, [&](ClassId above) {
        if (contains(sets[above], system)) return;
        record(trace, TraceKind::spreadMark, system, above, marked);
        sets[above] |= only(system);
        stack.push_back(above);
      });
    }
  }
  return sets;
}

Owners ownersByMarking(const AuxiliaryGraph& graph, Trace* trace) {
  Owners sets = marksOf(graph, trace);
  graph.forEachVertex([&, systemCount = graph.systemCount()](ClassId vertex) {
    SystemSet equal = 0;
    for (SystemId system = 0; system < systemCount; ++system) equal |= graph.equal(system, vertex) ? only(system) : 0;
    sets[vertex] = equal & ~sets[vertex];
  });
  return sets;
}

bool allOwned(const Congruences& congruences, const Owners& owners, Trace* trace) {
  for (ClassId vertex = 0; vertex < owners.size(); ++vertex) {
    if (congruences.ofUnion().classOf(vertex) != vertex) continue;
    if (owners[vertex] == 0) {
      record(trace, TraceKind::unowned, none, vertex);
      return false;
    }
    record(trace, TraceKind::owned, static_cast<SystemId>(std::countr_zero(owners[vertex])), vertex);
  }
  return true;
}

}  // namespace gtes
