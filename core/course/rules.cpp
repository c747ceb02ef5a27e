#include "course/rules.hpp"

#include "decision/union/decider.hpp"

namespace gtes {

std::optional<Overlap> overlapIn(const TermPool& pool, const Rules& rules) {
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    for (const bool isRight : {true, false}) {
      const TermId side = isRight ? rules[rule].right : rules[rule].left;
      for (const Position& position : positionsOf(pool, side)) {
        for (std::size_t other = 0; other < rules.size(); ++other) {
          if ((isRight || other != rule) && rules[other].left == position.subterm) return Overlap{rule, side, other};
        }
      }
    }
  }
  return std::nullopt;
}

std::vector<ProofStep> normalize(TermPool& pool, const Rules& rules, TermId& term) {
  std::vector<ProofStep> steps;
  for (bool hasStepped = true; hasStepped;) {
    hasStepped = false;
    for (const Position& position : positionsOf(pool, term)) {
      const auto rule =
          std::find_if(rules.begin(), rules.end(), [&](Equation each) { return each.left == position.subterm; });
      if (rule == rules.end()) continue;
      steps.push_back({position.context, rule->left, rule->right, 0, false});
      term = plugged(pool, position.context, rule->right);
      hasStepped = true;
      break;
    }
  }
  return steps;
}

std::vector<TermId> neighboursOf(TermPool& pool, TermId term) {
  std::vector<TermId> neighbours;
  for (const Position& position : positionsOf(pool, term)) {
    for (const ProofStep& step : stepsAt(pool.problem(), position)) {
      neighbours.push_back(plugged(pool, step.context, step.to));
    }
  }
  return neighbours;
}

Problem widened(const TermPool& pool) {
  Problem problem = pool.problem();
  for (TermId term = problem.terms.size(); term < pool.size(); ++term) {
    problem.terms.make(pool.symbol(term), pool.arguments(term));
  }
  return problem;
}

Verdict verdictWith(Problem& problem, Addition addition, Count budget) {
  std::vector<Equation>& equations = problem.systems[addition.system].equations;
  equations.push_back(addition.equation);
  const Congruences congruences(problem);
  const Verdict verdict = Decider(congruences).decide({Method::linear, problem.systemCount() > 2 ? budget : 0}).verdict;
  equations.pop_back();
  return verdict;
}

std::optional<Addition> additionFor(Verdict wanted, Problem& problem, Terms terms) {
  constexpr Count budgetOfEach = 5000;
  const Congruences before(problem);
  // A witness stays one unless the system that gets the equation proves it. That takes one closure to see, not all.
  const std::optional<TermPair> witness = Decider(before).decide({Method::linear, budgetOfEach}).witness;
  Problem alone = witness ? widened(witness->pool) : Problem{};
  const auto canTurn = [&](Addition addition) {
    if (before[addition.system].equates(addition.equation)) return false;
    if (!witness) return true;
    alone.systems.assign(1, problem.systems[addition.system]);
    alone.systems[0].equations.push_back(addition.equation);
    return Congruences(alone)[0].equates({witness->left, witness->right});
  };
  for (std::size_t later = 1; later < terms.size(); ++later) {
    for (const TermId earlier : terms.first(later)) {
      for (SystemId system = 0; system < problem.systemCount(); ++system) {
        const Addition addition{system, {terms[later], earlier}};
        if (canTurn(addition) && verdictWith(problem, addition, budgetOfEach) == wanted) return addition;
      }
    }
  }
  return std::nullopt;
}

}  // namespace gtes
