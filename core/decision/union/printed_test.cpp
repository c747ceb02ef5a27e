#include "decision/union/printed_test.hpp"

namespace gtes {
namespace {

// For each vertex, whether a path of positive length leads from it to a vertex without `keeps`.
std::vector<bool> failsBelow(const AuxiliaryGraph& graph, SystemId system) {
  std::vector<bool> fails(graph.idLimit());
  std::vector<ClassId> stack;
  graph.forEachVertex([&](ClassId vertex) {
    if (!graph.keeps(system, vertex)) stack.push_back(vertex);
  });
  while (!stack.empty()) {
    const ClassId vertex = stack.back();
    stack.pop_back();
    graph.forEachPredecessor(vertex, [&](ClassId above) {
      if (!fails[above]) stack.push_back(above);
      fails[above] = true;
    });
  }
  return fails;
}

}  // namespace

// Main Cases 2 and 4 never read `keeps`. In Main Case 3 the total system keeps up everywhere, so one test serves both
// NPDFS and PDFS. It asks for less than ownership, so it cannot turn a YES into a NO.
std::optional<Slip> slipOfPrintedTest(Decider& decider, const Ruling& ruling) {
  const int mainCase = ruling.mainCase.value_or(0);
  if (ruling.verdict != Verdict::no || (mainCase != 1 && mainCase != 3)) return std::nullopt;
  const AuxiliaryGraph& graph = decider.graph();
  const std::array<std::vector<bool>, 2> fails{failsBelow(graph, 0), failsBelow(graph, 1)};
  const auto passes = [&](SystemId system, ClassId vertex) {
    return graph.equal(system, vertex) && !fails[system][vertex];
  };
  bool allPass = true;
  graph.forEachVertex([&](ClassId vertex) { allPass = allPass && (passes(0, vertex) || passes(1, vertex)); });
  if (!allPass) return std::nullopt;
  const ClassId vertex = decider.smallestUnowned();
  return Slip{vertex, passes(0, vertex) ? 0U : 1U};
}

}  // namespace gtes
