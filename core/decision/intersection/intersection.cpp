// First the verdict on an intersection, and then its equations.
#include "decision/intersection/intersection.hpp"

#include "decision/intersection/bridges.hpp"

namespace gtes {

Intersection intersect(const Congruences& congruences, Count budget) {
  const std::vector<RuleIndex> automata = indexesOf(congruences);
  Intersection result;
  Cells cells(automata, true);
  try {
    Budget verdictSteps(verdictBudget(budget));
    // The live cells can be quadratically many, so the verdict lists them only if the twins leave it open.
    std::vector<Bridges> sides;
    std::optional<Cells> live;
    const auto classify = [&](Bridges& bridges) {
      if (!live) live.emplace(automata, false).listLive(verdictSteps);
      bridges.classify(*live, verdictSteps);
    };
    for (SystemId system = 0; system < 2 && !result.family; ++system) {
      Bridges& bridges = sides.emplace_back(congruences, automata, system, verdictSteps);
      if (!bridges.mayHaveCycle()) continue;
      classify(bridges);
      result.family = bridges.endlessFamily(*live, congruences.problem());
    }
    result.verdict = result.family ? Verdict::no : Verdict::yes;
    if (result.family) return result;

    Budget steps(budget);
    cells.listLive(steps);
    for (Bridges& bridges : sides) {
      if (!bridges.hasForks()) continue;
      if (!bridges.mayHaveCycle()) classify(bridges);
      bridges.listHalfDead(cells, steps);
    }
    result.reduced = reducedSystemOf(congruences.problem(), cells.rules(steps));
  } catch (const Budget::Spent&) {
    result.reduced.reset();
  }
  result.equationsFound = cells.furtherLeftSideCount();
  return result;
}

}  // namespace gtes
