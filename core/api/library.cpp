// The functions of the public C++ header.
#include "gtes/gtes.hpp"

#include "decision/analysis.hpp"
#include "write/exact_terms.hpp"

namespace gtes {
namespace {

std::vector<Rule> writtenRules(const TermPool& pool, const std::vector<Equation>& equations, Count limit,
                               const ExactSyntax& syntax) {
  std::vector<Rule> rules(Range{0, limit}.end(equations.size()));
  for (std::size_t index = 0; index < rules.size(); ++index) {
    writeExactly(rules[index].left, pool, equations[index].left, syntax);
    writeExactly(rules[index].right, pool, equations[index].right, syntax);
  }
  return rules;
}

std::vector<Rule> writtenRules(const TermPool& pool, const std::vector<Equation>& equations, Count limit = countless) {
  return writtenRules(pool, equations, limit, textSyntax(pool, false));
}

}  // namespace

Answer decide(std::string_view text, const Options& options) {
  Analysis analysis({{"", std::string(text)}});
  const Ruling& ruling = analysis.ruling(options);
  Answer answer{ruling.verdict, ruling.mainCase, std::nullopt};
  if (ruling.witness) {
    answer.witness = writtenPair(*ruling.witness);
    answer.witness->smallest = ruling.isSmallest;
  }
  return answer;
}

bool equal(std::string_view text, std::string_view left, std::string_view right, std::string_view system) {
  Analysis analysis({{"", std::string(text)}});
  const SystemId chosen = analysis.systemNamed(system);
  TermPair pair = readPair(analysis.problem(), std::string(left), std::string(right));
  return analysis.equates(chosen, pair);
}

std::vector<Outcome> check(std::string_view text) {
  if (const std::optional<Outcome> outcome = checkWordProblem(text)) return {*outcome};
  Analysis analysis({{"", std::string(text)}});
  std::vector<Outcome> outcomes;
  for (const Checked& each : analysis.checks().list) outcomes.push_back(each.outcome);
  return outcomes;
}

ReducedRules complete(std::string_view text, std::string_view system, std::uint64_t limit) {
  Analysis analysis({{"", std::string(text)}});
  const SystemId chosen = analysis.systemNamed(system);
  const ReducedSystem& reduced = analysis.reduced(chosen);
  return {writtenRules(reduced.pool, reduced.rules, limit), reduced.rules.size(),
          classCountOfAllTerms(analysis.congruences(), chosen).has_value()};
}

OrderedRules completeUnder(std::string_view text, const Order& order, std::string_view system, std::uint64_t limit) {
  if (order.kind == OrderKind::lpo && !order.weights.empty()) throw std::invalid_argument("LPO takes no weights.");
  Analysis analysis({{"", std::string(text)}});
  const SystemId chosen = analysis.systemNamed(system);
  const ReducedSystem& reduced = analysis.reduced(chosen, order);
  std::vector<TermId> sides;
  for (const Equation rule : std::span(reduced.rules).first(Range{0, limit}.end(reduced.rules.size())))
    sides.insert(sides.end(), {rule.left, rule.right});
  ExactSyntax syntax = textSyntax(reduced.pool, false);
  OrderedRules result;
  result.abbreviations = abbreviate(reduced.pool, sides, syntax);
  result.rules = writtenRules(reduced.pool, reduced.rules, limit, syntax);
  result.count = reduced.rules.size();
  result.finite = classCountOfAllTerms(analysis.congruences(), chosen).has_value();
  for (const SymbolId symbol : analysis.termOrder(order).precedence)
    result.precedence.emplace_back(reduced.pool.name(symbol));
  return result;
}

std::vector<Inclusion> compare(std::string_view text) {
  Analysis analysis({{"", std::string(text)}});
  const Problem& problem = analysis.problem();
  std::vector<Inclusion> result;
  for (const auto& [system, other, missing] : analysis.inclusions()) {
    result.push_back({problem.systems[system].name, problem.systems[other].name, std::nullopt});
    if (missing) result.back().missing = writtenRules(TermPool(problem), {*missing})[0];
  }
  return result;
}

IntersectionAnswer intersect(std::string_view text, const Options& options, std::uint64_t limit) {
  Analysis analysis({{"", std::string(text)}});
  const auto& [verdict, reduced, equationsFound, family] = analysis.intersection(options.budget);
  if (reduced) return {verdict, equationsFound, writtenRules(reduced->pool, reduced->rules, limit), {}};
  return {verdict, std::nullopt, {}, family ? writtenRules(family->pool, family->members) : std::vector<Rule>{}};
}

FormulaAnswer solve(std::string_view text, std::uint64_t budget) {
  Analysis analysis({{"", std::string(text)}});
  return answerOf(analysis.formula(), analysis.solution(budget));
}

}  // namespace gtes
