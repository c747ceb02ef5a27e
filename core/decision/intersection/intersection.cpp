#include "decision/intersection/intersection.hpp"

#include "decision/intersection/bridges.hpp"

namespace gtes {
namespace {

std::vector<StepAutomaton> automataOf(const Congruences& congruences) {
  std::vector<StepAutomaton> automata(3);
  for (SystemId system = 0; system < automata.size(); ++system) {
    for (TermId rule = 0; rule < congruences.terms().size(); ++rule) {
      if (congruences[system].isRule(rule)) automata[system].addRule(congruences[system], rule);
    }
  }
  return automata;
}

// Leaves in `sides` what the listing of equations needs.
std::optional<EndlessFamily> findFamily(const Congruences& congruences, const std::vector<StepAutomaton>& automata,
                                        std::vector<Bridges>& sides, Budget budget) {
  std::optional<Cells> cells;
  for (SystemId system = 0; system < 2; ++system) {
    Bridges bridges(congruences, automata, system, budget);
    if (!bridges.hasForks()) continue;
    if (!cells) cells.emplace(automata, false).listLive(budget);
    bridges.classify(*cells, budget);
    if (auto family = bridges.endlessFamily(*cells, congruences.problem())) return family;
    sides.push_back(std::move(bridges));
  }
  return std::nullopt;
}

}  // namespace

Intersection intersect(const Congruences& congruences, Count budget) {
  const std::vector<StepAutomaton> automata = automataOf(congruences);
  Intersection result;
  std::vector<Bridges> sides;
  Cells cells(automata, true);
  try {
    result.family = findFamily(congruences, automata, sides, Budget(std::max(budget, leastVerdictBudget)));
    result.verdict = result.family ? Verdict::no : Verdict::yes;
    if (result.family) return result;
    Budget steps(budget);
    cells.listLive(steps);
    for (const Bridges& bridges : sides) bridges.listHalfDead(cells, steps);
    result.reduced = reducedSystemOf(congruences.problem(), cells.rules(steps));
  } catch (const Budget::Spent&) {
    result.reduced.reset();
  }
  result.equationsFound = cells.furtherLeftSideCount();
  return result;
}

}  // namespace gtes
