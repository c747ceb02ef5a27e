#include "decision/solution.hpp"

namespace gtes {
namespace {

// What the second structure may cost. One is known already, so a search only makes it more telling.
constexpr Count refinementBudget = 10'000'000;

std::vector<TermId> formulasOf(const std::vector<Formula::Part>& parts) {
  std::vector<TermId> formulas;
  formulas.reserve(parts.size());
  for (const Formula::Part& part : parts) formulas.push_back(part.formula);
  return formulas;
}

Structure structureOf(const Formulas& store, const Model& model) {
  Structure structure{model.size, {}};
  for (SymbolId symbol = Formulas::builtinCount; symbol < store.symbols.size(); ++symbol) {
    Structure::Table& table = structure.tables.emplace_back();
    table.symbol = store.name(symbol);
    table.isPredicate = store.symbols[symbol].sort == boolSort;
    if (symbol < model.tables.size()) {
      for (const auto& [arguments, value] : model.tables[symbol]) table.entries.push_back({arguments, value});
    }
    if (table.entries.empty() && store.symbols[symbol].arity == 0) table.entries.emplace_back();
  }
  return structure;
}

}  // namespace

FormulaAnswer answerOf(const Formula& formula, const Solution& solution) {
  FormulaAnswer answer{solution.verdict, {}, {}, solution.core};
  if (solution.model) answer.model = structureOf(formula.store, *solution.model);
  if (solution.countermodel) answer.countermodel = structureOf(formula.store, *solution.countermodel);
  return answer;
}

Solution solutionOf(const Formula& formula, Count budget) {
  Formulas store = formula.store;
  const TermId negation = store.make(Formulas::negation, {formula.root});
  Solution solution;
  // The structure with one element, in which each predicate is false.
  const bool isTrueInPoint = evaluate(store, Model{}, {&formula.root, 1})[formula.root] == 1;
  std::optional<Model>& known = isTrueInPoint ? solution.model : solution.countermodel;
  std::optional<Model>& sought = isTrueInPoint ? solution.countermodel : solution.model;
  known.emplace();
  try {
    Budget steps(budget);
    sought = findModel(store, {isTrueInPoint ? &negation : &formula.root, 1}, steps);
    solution.verdict = sought ? Validity::satisfiable : isTrueInPoint ? Validity::valid : Validity::unsatisfiable;
    if (sought) {
      // The closure's own structure merges only what it must.
      Budget small(std::min(budget, refinementBudget));
      known = findModel(store, {isTrueInPoint ? &formula.root : &negation, 1}, small).value();
    } else if (!isTrueInPoint) {
      solution.core = minimalCore(store, {}, formulasOf(formula.conjuncts), steps);
    } else if (formula.conclusion) {
      const TermId denial = store.make(Formulas::negation, {formula.conclusion->formula});
      solution.core = minimalCore(store, {&denial, 1}, formulasOf(formula.premises), steps);
    }
  } catch (const Budget::Spent&) {  // What is set so far holds.
  }
  return solution;
}

}  // namespace gtes
