#include <bit>

#include "decision/union/ownership.hpp"

namespace gtes {

Owners ownersByMarking(const AuxiliaryGraph& graph, Trace* trace) {
  Owners owners(graph.idLimit(), 0);
  std::vector<std::uint8_t> isMarked;
  std::vector<ClassId> stack;
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    isMarked.assign(graph.idLimit(), 0);
    graph.forEachVertex([&](ClassId vertex) {
      if (graph.keeps(system, vertex)) return;
      record(trace, TraceKind::mark, system, vertex);
      isMarked[vertex] = 1;
      stack.push_back(vertex);
    });
    while (!stack.empty()) {
      const ClassId marked = stack.back();
      stack.pop_back();
      graph.forEachPredecessor(marked, [&](ClassId above) {
        if (isMarked[above] != 0) return;
        record(trace, TraceKind::spreadMark, system, above, marked);
        isMarked[above] = 1;
        stack.push_back(above);
      });
    }
    graph.forEachVertex([&](ClassId vertex) {
      if (isMarked[vertex] == 0 && graph.equal(system, vertex)) owners[vertex] |= only(system);
    });
  }
  return owners;
}

bool allOwned(const Completions& completions, const Owners& owners, Trace* trace) {
  for (ClassId vertex = 0; vertex < owners.size(); ++vertex) {
    if (completions.ofUnion().classOf(vertex) != vertex) continue;
    if (owners[vertex] == 0) {
      record(trace, TraceKind::unowned, none, vertex);
      return false;
    }
    record(trace, TraceKind::owned, static_cast<SystemId>(std::countr_zero(owners[vertex])), vertex);
  }
  return true;
}

}  // namespace gtes
