// Runs the test of the paper as printed.
#include "decision/union/printed_test.hpp"

namespace gtes {

// Main Cases 2 and 4 never read `keeps`. In Main Case 3 the total system keeps up everywhere, so one test serves both
// NPDFS and PDFS. It asks for less than ownership, so it cannot turn a YES into a NO.
std::optional<Slip> slipOfPrintedTest(Decider& decider, const Ruling& ruling) {
  const int mainCase = ruling.mainCase.value_or(0);
  if (ruling.verdict != Verdict::no || (mainCase != 1 && mainCase != 3)) return std::nullopt;
  const AuxiliaryGraph& graph = decider.graph();
  const std::vector<SystemSet> marks = marksOf(graph);
  const auto passes = [&](SystemId system, ClassId vertex) {
    SystemSet below = 0;
    graph.forEachSuccessor(vertex, [&](ClassId successor) { below |= marks[successor]; });
    return graph.equal(system, vertex) && !contains(below, system);
  };
  bool allPass = true;
  graph.forEachVertex([&](ClassId vertex) { allPass = allPass && (passes(0, vertex) || passes(1, vertex)); });
  if (!allPass) return std::nullopt;
  const ClassId vertex = decider.smallestUnowned();
  return Slip{vertex, passes(0, vertex) ? 0U : 1U};
}

}  // namespace gtes
