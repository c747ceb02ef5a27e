// The method `linear` marks the vertices without `keeps`, and spreads the marks backwards.
#include <bit>

#include "decision/union/ownership.hpp"

namespace gtes {

std::vector<SystemSet> marksOf(const AuxiliaryGraph& graph, Trace* trace) {
  std::vector<SystemSet> sets(graph.idLimit(), 0);
  std::vector<ClassId> stack;
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    forEachId(graph.idLimit(), [&, system](ClassId vertex) {
      if (graph.keeps(system, vertex)) return;  // As does each id that is no vertex.
      record(trace, TraceKind::mark, system, vertex);
      sets[vertex] |= only(system);
      stack.push_back(vertex);
    });
    repeat([&, system] {
      if (stack.empty()) return false;
      const ClassId marked = stack.back();
      stack.pop_back();
      graph.forEachPredecessor(marked, [&](ClassId above) {
        if (contains(sets[above], system)) return;
        record(trace, TraceKind::spreadMark, system, above, marked);
        sets[above] |= only(system);
        stack.push_back(above);
      });
      return true;
    });
  }
  return sets;
}

Owners ownersByMarking(const AuxiliaryGraph& graph, Trace* trace) {
  Owners sets = marksOf(graph, trace);
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    // An id that is no vertex has no parts, and so gets no owner.
    forEachId(graph.idLimit(), [&graph, system, set = sets.data()](ClassId vertex) {
      set[vertex] = graph.equal(system, vertex) ? set[vertex] ^ only(system) : set[vertex] & ~only(system);
    });
  }
  return sets;
}

bool allOwned(const Congruences& congruences, const Owners& owners, Trace* trace) {
  bool areOwned = true;
  forEachId(sizeOf(owners), [&, trace, &joint = congruences.ofUnion()](ClassId vertex) {
    if (!areOwned || joint.classOf(vertex) != vertex) return;
    areOwned = owners[vertex] != 0;
    if (trace == nullptr) return;
    record(trace, areOwned ? TraceKind::owned : TraceKind::unowned,
           areOwned ? static_cast<SystemId>(std::countr_zero(owners[vertex])) : none, vertex);
  });
  return areOwned;
}

ClassId smallestUnownedVertex(const Congruences& congruences, const Owners& owners) {
  std::pair best(none, none);
  forEachId(sizeOf(owners), [&, &joint = congruences.ofUnion(), &terms = congruences.terms()](TermId term) {
    if (terms.treeSize(term) < best.first && owners[joint.classOf(term)] == 0)
      best = {terms.treeSize(term), joint.classOf(term)};
  });
  return best.second;
}

}  // namespace gtes
