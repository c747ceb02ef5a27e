// Asks the union about the questions of a text, and the e-graph about the checks of a script.
#include "decision/check.hpp"

#include <algorithm>
#include <map>

#include "closure/normalizer.hpp"

namespace gtes {

bool hasQuestions(const Reading& reading) {
  const auto isCheck = [](const Script::Command& command) { return command.isCheck(); };
  const auto hasCheck = [&](const Script& script) {
    return std::any_of(script.commands.begin(), script.commands.end(), isCheck);
  };
  return !reading.queries.empty() || std::any_of(reading.scripts.begin(), reading.scripts.end(), hasCheck);
}

Checks answerQuestions(const Reading& reading, Count searchBudget,
                       const std::function<const Congruences&()>& congruences) {
  if (reading.scripts.size() < reading.sources.size()) requireValid(reading);
  if (reading.scripts.empty() && reading.queries.empty()) {
    throw InputError(locate(reading.sources,
                            {{{}, "The text asks no question. Write one as `s = t?` or `s != t`.", "no-question"}}));
  }
  Checks checks{TermPool(reading.problem), {}};
  for (const Script& script : reading.scripts) {
    for (const auto& [command, outcome, conflict] : checkSat(script, searchBudget))
      checks.list.push_back({outcome, nullptr, conflict.value_or(Equation{none, none}), &script, command});
  }
  if (reading.queries.empty()) return checks;
  const std::vector<TermId> imported = importTerms(reading.asked, checks.pool);
  std::map<SystemId, Normalizer> normalizers;
  for (const Query& query : reading.queries) {
    const Equation pair{imported[query.pair.left], imported[query.pair.right]};
    const SystemId system = std::min(query.system, reading.problem.unionId());
    Normalizer& normalizer = normalizers.try_emplace(system, congruences()[system], checks.pool).first->second;
    checks.list.push_back(
        {normalizer.equates(pair.left, pair.right) ? Outcome::equal : Outcome::notEqual, &query, pair});
  }
  return checks;
}

std::optional<Reading> readingAt(const Checked& check) {
  if (check.wasSearched()) return std::nullopt;
  const Script& script = *check.script;
  std::vector<TermId> sides;
  std::vector<TermId> roots;
  for (const Script::Command& literal : script.literalsBefore(check.command)) {
    if (literal.kind == Script::Command::Kind::equate) {
      sides.insert(sides.end(), {literal.left, literal.right});
    } else if (check.outcome == Outcome::sat) {
      const Terms members = script.terms.arguments(literal.left);
      roots.insert(roots.end(), members.begin(), members.end());
    }
  }
  roots.insert(roots.end(), sides.begin(), sides.end());
  if (check.outcome == Outcome::unsat) roots.insert(roots.end(), {check.pair.left, check.pair.right});
  Count size = 0;
  for (const TermId root : roots) size = plus(size, script.sizes[root]);
  if (size > maxOccurrences) return std::nullopt;

  Reading reading;
  Problem& problem = reading.problem;
  const std::vector<TermId> copies = script.copy(roots, [&](SymbolId symbol, Terms arguments) {
    const SymbolId own = problem.signature.intern(script.name(symbol));
    problem.signature.setArity(own, sizeOf(arguments));
    return problem.terms.make(own, arguments);
  });
  std::vector<Equation>& equations = problem.systems.emplace_back(System{defaultSystemName(0), {}}).equations;
  for (std::size_t index = 0; index < sides.size(); index += 2)
    equations.push_back({copies[sides[index]], copies[sides[index + 1]]});
  if (check.outcome == Outcome::unsat)
    reading.queries.push_back({{copies[check.pair.left], copies[check.pair.right]}, true, {}});
  return reading;
}

bool concernsCheck(const Diagnostic& note) { return note.code != "question" && !note.code.starts_with("script-"); }

}  // namespace gtes
