// Evaluates terms and formulas in a structure, by their definitions.
#include "solver/model.hpp"

namespace gtes {
namespace {

using Value = Model::Value;

bool holds(SymbolId connective, std::vector<Value>& operands) {
  const auto has = [&](Value value) { return std::find(operands.begin(), operands.end(), value) != operands.end(); };
  switch (connective) {
    case Formulas::truth:
    case Formulas::conjunction: return !has(0);
    case Formulas::falsity:
    case Formulas::disjunction: return has(1);
    case Formulas::negation: return has(0);
    case Formulas::implication: return operands[0] <= operands[1];
    case Formulas::distinction:
      std::sort(operands.begin(), operands.end());
      return std::adjacent_find(operands.begin(), operands.end()) == operands.end();
    default: return operands[0] == operands[1];
  }
}

}  // namespace

std::vector<Value> evaluate(const Formulas& formulas, const Model& model, Terms roots) {
  std::vector<Value> operands;
  return formulas.copy(roots, [&](SymbolId symbol, Terms values) -> Value {
    operands.assign(values.begin(), values.end());
    if (symbol == Formulas::formulaChoice || symbol == Formulas::termChoice) return values[values[0] == 1 ? 1 : 2];
    if (symbol < Formulas::builtinCount) return holds(symbol, operands) ? 1 : 0;
    if (symbol >= model.tables.size()) return 0;
    const auto entry = model.tables[symbol].find(operands);
    return entry == model.tables[symbol].end() ? 0 : entry->second;
  });
}

}  // namespace gtes
