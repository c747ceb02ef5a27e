#include "gtes/gtes.hpp"

#include "decision/analysis.hpp"
#include "write/exact_terms.hpp"

namespace gtes {
namespace {

std::vector<Rule> writtenRules(const TermPool& pool, const std::vector<Equation>& equations, Count limit = countless) {
  const ExactSyntax syntax = textSyntax(pool, false);
  std::vector<Rule> rules(Range{0, limit}.end(equations.size()));
  for (std::size_t index = 0; index < rules.size(); ++index) {
    writeExactly(rules[index].left, pool, equations[index].left, syntax);
    writeExactly(rules[index].right, pool, equations[index].right, syntax);
  }
  return rules;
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

}  // namespace gtes
