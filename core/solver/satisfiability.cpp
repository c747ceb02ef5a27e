// Runs a script on the e-graph.
#include "solver/satisfiability.hpp"

#include <stdexcept>

#include "closure/egraph.hpp"
#include "solver/tags.hpp"
#include "terms/budget.hpp"

namespace gtes {
namespace {

using CommandKind = Script::Command::Kind;

struct ConflictWatcher : NoWatcher {
  void onSteps(Count count) { budget.spend(count); }
  void onCongruent(TermId twin, TermId rule) {
    if (rule < firstTag || conflict) return;
    conflict = {terms.arguments(std::min(twin, rule))[0], terms.arguments(std::max(twin, rule))[0]};
  }
  bool isStopped() const { return conflict.has_value(); }

  const TermDag& terms;
  TermId firstTag;
  Budget budget;
  std::optional<Equation> conflict{};
};

// The truth values differ as if `truth` were a `distinct` of them.
Terms membersOf(const Script& script, TermId distinct) {
  static constexpr std::array<TermId, 2> truthValues{Script::truth, Script::falsity};
  return distinct == Script::truth ? truthValues : script.terms.arguments(distinct);
}

SymbolId tagSymbolOf(const Script& script, TermId distinct) { return sizeOf(script.symbols) + distinct; }

TermDag taggedTerms(const Script& script) {
  TermDag terms;
  terms.reserve(script.terms.size() + 2 * (sizeOf(script.commands) + 1));  // Else the first tag copies it again.
  terms = script.terms;
  const auto tag = [&](TermId distinct) {
    const Terms members = membersOf(script, distinct);
    const SymbolId symbol = tagSymbolOf(script, distinct);
    if (!members.empty() && tagOf(terms, symbol, members[0]) == none) addTags(terms, symbol, members);
  };
  tag(Script::truth);
  for (const Script::Command& command : script.commands) {
    if (command.kind == CommandKind::distinguish) tag(command.left);
  }
  return terms;
}

// By command: whether it is a `push` that has a `pop`. Another scope needs no trail.
std::vector<bool> poppedScopes(const Script& script) {
  std::vector<bool> isPopped(script.commands.size());
  for (std::size_t index = isPopped.size(), pops = 0; index-- > 0;) {
    if (script.commands[index].kind == CommandKind::pop) ++pops;
    if (script.commands[index].kind != CommandKind::push || pops == 0) continue;
    isPopped[index] = true;
    --pops;
  }
  return isPopped;
}

Outcome outcomeOf(const Script& script, const Script::Command& check, Count searchBudget) {
  if (check.kind == CommandKind::check) return Outcome::sat;
  return searchExcerpt(script, script.formulasUpTo(check.left), Budget(searchBudget)).outcome;
}

std::vector<SatCheck> runScript(const Script& script, Count searchBudget, Count maxSteps) {
  const TermDag terms = taggedTerms(script);
  EGraph graph(terms, Trail(terms), ConflictWatcher{{}, terms, script.terms.size(), Budget(maxSteps)});
  std::optional<Equation>& conflict = graph.watcher().conflict;  // After it, nothing counts until its `pop`.
  const auto distinguish = [&](TermId distinct) {
    TermId latest = 0;  // Tags were made in this order, so only a member that comes twice has an earlier one.
    for (const TermId member : membersOf(script, distinct)) {
      graph.watcher().onSteps(1);
      const TermId tag = tagOf(terms, tagSymbolOf(script, distinct), member);
      graph.activate(tag);
      if (tag <= std::exchange(latest, tag)) conflict = {member, member};
      if (conflict) return;
    }
  };
  distinguish(Script::truth);

  const std::vector<bool> isPopped = poppedScopes(script);
  std::vector<SatCheck> checks;
  std::vector<std::optional<Equation>> outerConflicts;
  for (std::size_t index = 0; index < script.commands.size(); ++index) {
    const auto [kind, left, right] = script.commands[index];
    if (isPopped[index]) {
      graph.push();
      outerConflicts.push_back(conflict);
    } else if (kind == CommandKind::pop) {
      graph.pop();
      conflict = outerConflicts.back();
      outerConflicts.pop_back();
    } else if (script.commands[index].isCheck()) {
      const Outcome outcome = conflict ? Outcome::unsat : outcomeOf(script, script.commands[index], searchBudget);
      checks.push_back({index, outcome, conflict});
    } else if (kind == CommandKind::distinguish && !conflict) {
      distinguish(left);
    } else if (kind == CommandKind::equate && !conflict) {
      for (const TermId side : {left, right}) graph.activate(side);
      graph.add({left, right});
    }
  }
  return checks;
}

}  // namespace

std::vector<SatCheck> checkSat(const Script& script, Count searchBudget, Count maxSteps) {
  try {
    return runScript(script, searchBudget, maxSteps);
  } catch (const Budget::Spent&) {
    throw std::length_error("The checks of this script pass the limit of " + std::to_string(maxSteps / 1'000'000) +
                            " million steps.");
  }
}

std::optional<Outcome> checkWordProblem(std::string_view text) {
  std::optional<WordProblem> problem = readWordProblem(text);
  if (!problem) return std::nullopt;
  const ParentIndex parents(problem->terms);
  EGraph<> graph(problem->terms, {parents});
  addSystem(graph, problem->equations);
  for (TermId& member : problem->members) member = graph.congruence().classOf(member);
  auto begin = problem->members.begin();
  for (const std::uint32_t offset : problem->ends) {
    const auto end = problem->members.begin() + offset;
    std::sort(begin, end);
    if (std::adjacent_find(std::exchange(begin, end), end) != end) return Outcome::unsat;
  }
  return Outcome::sat;
}

}  // namespace gtes
