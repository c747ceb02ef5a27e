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

}  // namespace

// A total system keeps up everywhere, so in Main Cases 2 and 3 it needs no search, and is asked first. All searches of
// Main Case 3 are for the other system, and so share what they have seen.
bool allOwnedBySearch(const AuxiliaryGraph& graph, int mainCase, Budget& budget, Trace* trace) {
  const SystemId first = mainCase == 3 && !graph.congruences().isTotal(0) ? 1 : 0;
  KeepsSearch search(graph, budget, trace);
  const auto ownerOf = [&](ClassId vertex) {
    for (SystemId turn = 0; turn < graph.systemCount(); ++turn) {
      const SystemId system = (first + turn) % graph.systemCount();
      const bool isTotal = mainCase == 2 || (mainCase == 3 && turn == 0);
      if (mainCase == 1) search.forget();
      if (graph.equal(system, vertex) && (isTotal || search.keepsFrom(system, vertex))) return system;
    }
    return none;
  };
  for (ClassId vertex = 0; vertex < graph.idLimit(); ++vertex) {
    if (graph.vertexOf(vertex) != vertex) continue;
    record(trace, TraceKind::compare, none, vertex);
    const SystemId owner = ownerOf(vertex);
    record(trace, owner == none ? TraceKind::unowned : TraceKind::owned, owner, vertex);
    if (owner == none) return false;
  }
  return true;
}

}  // namespace gtes
