// The paper's procedures, with three corrections: a search reads `keeps` at its start vertex too, it reads its
// visited marks, and the choice between the systems is made once for each vertex.
#include "decision/union/ownership.hpp"

namespace gtes {
namespace {

// A depth-first search that checks `keeps`. It skips the vertices seen since the last `forget`.
class KeepsSearch {
 public:
  KeepsSearch(const AuxiliaryGraph& graph, Budget& budget, Trace* trace)
      : graph_(graph), budget_(budget), trace_(trace), seenIn_(graph.idLimit(), 0) {}

  void forget() { ++round_; }

  bool keepsFrom(SystemId system, ClassId start) {
    record(trace_, TraceKind::startSearch, system, start);
    stack_.clear();
    reach(start);
    while (!stack_.empty()) {
      const ClassId vertex = stack_.back();
      stack_.pop_back();
      record(trace_, TraceKind::visit, system, vertex);
      if (!graph_.keeps(system, vertex)) return false;
      graph_.forEachSuccessor(vertex, [&](ClassId below) { reach(below); });
    }
    return true;
  }

 private:
  void reach(ClassId vertex) {
    budget_.spend();
    if (seenIn_[vertex] != round_) stack_.push_back(vertex);
    seenIn_[vertex] = round_;
  }

  const AuxiliaryGraph& graph_;
  Budget& budget_;
  Trace* trace_;
  std::vector<std::uint32_t> seenIn_;
  std::uint32_t round_ = 1;
  std::vector<ClassId> stack_;
};

// Asks `findOwner(vertex)` for each vertex in turn, and stops at the first `none`.
template <class FindOwner>
bool eachHasOwner(const AuxiliaryGraph& graph, Trace* trace, FindOwner findOwner) {
  for (ClassId vertex = 0; vertex < graph.idLimit(); ++vertex) {
    if (graph.vertexOf(vertex) != vertex) continue;
    record(trace, TraceKind::compare, none, vertex);
    const SystemId owner = findOwner(vertex);
    record(trace, owner == none ? TraceKind::unowned : TraceKind::owned, owner, vertex);
    if (owner == none) return false;
  }
  return true;
}

}  // namespace

bool nestedSearch(const AuxiliaryGraph& graph, Budget& budget, Trace* trace) {
  KeepsSearch search(graph, budget, trace);
  return eachHasOwner(graph, trace, [&](ClassId vertex) {
    for (SystemId system = 0; system < graph.systemCount(); ++system) {
      search.forget();
      if (graph.equal(system, vertex) && search.keepsFrom(system, vertex)) return system;
    }
    return none;
  });
}

bool compareClasses(const AuxiliaryGraph& graph, Trace* trace) {
  return eachHasOwner(graph, trace, [&](ClassId vertex) {
    for (SystemId system = 0; system < graph.systemCount(); ++system) {
      if (graph.equal(system, vertex)) return system;
    }
    return none;
  });
}

bool partialSearch(const AuxiliaryGraph& graph, SystemId totalSystem, Budget& budget, Trace* trace) {
  const SystemId other = 1 - totalSystem;
  KeepsSearch search(graph, budget, trace);
  return eachHasOwner(graph, trace, [&](ClassId vertex) {
    if (graph.equal(totalSystem, vertex)) return totalSystem;
    return graph.equal(other, vertex) && search.keepsFrom(other, vertex) ? other : none;
  });
}

}  // namespace gtes
