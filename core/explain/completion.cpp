// The problem itself, its classes and its rewrite systems.
#include "closure/class_automaton.hpp"
#include "decision/union/shortfall.hpp"
#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr Count rulesPerPage = 30;

std::vector<Row> ruleRows(Formulas& show, SystemId system, const std::vector<TermId>& rules) {
  std::vector<Row> rows;
  rows.reserve(rules.size());
  for (const TermId rule : rules) rows.push_back({show.rule(system, rule)});
  return rows;
}

void addClassTable(Formulas& show, const Request& request, SystemId system, Section& section) {
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  const Range shownMembers{0, request.count("limit").value_or(12)};
  const Paging paging = request.paging("classes" + std::to_string(system), 10, "class", numbers.size());
  std::vector<Row> rows;
  for (std::uint32_t number = paging.range.begin(paging.count); number < paging.range.end(paging.count); ++number) {
    const Terms members = numbers.members(number);
    std::vector<Prose> terms;
    for (const TermId member : members.first(shownMembers.end(members.size()))) terms.push_back(show.term(member));
    rows.push_back({show.className(system, members[0]), listed(terms, members.size())});
  }
  section.add(Block::Kind::table, rows, paging);
}

}  // namespace

Prose totality(Formulas& show, SystemId system) {
  const Prose name = show.rewriteSystem(system);
  if (show.completions().isTotal(system)) return say("{} is total: every term reduces to a class.", {name});
  const MissingRule missing = missingRuleOf(show.completions(), system);
  return say("{} is not total: it has no rule for {}.",
             {name, show.leftSide(system, missing.symbol, missing.arguments)});
}

void addRules(Formulas& show, const Request& request, SystemId system, Section& section) {
  const Completion& completion = show.completions()[system];
  const Paging paging = request.paging("rules" + std::to_string(system), rulesPerPage, "rule", completion.ruleCount());
  section.add(Block::Kind::formulas, ruleRows(show, system, show.analysis().classNumbers(system).rules(paging.range)),
              paging);
  section.aside(say("{}, {}. {}", {counted(completion.classCount(), "class"), counted(completion.ruleCount(), "rule"),
                                   totality(show, system)}));
}

void addAutomaton(Formulas& show, const Request& request, SystemId system, TermId member, Section& section) {
  constexpr std::uint32_t shownTerms = 6;
  const Completion& completion = show.completions()[system];
  const ClassAutomaton automaton = automatonOf(completion, completion.classOf(member));
  const std::string id = std::to_string(system) + "-" + std::to_string(member);
  const Paging paging = request.paging("automaton" + id, rulesPerPage, "rule", automaton.rules.size());
  section.paragraph(
      say("Read these rules of {} as a tree automaton with {} and the final state {}.",
          {show.rewriteSystem(system), counted(automaton.states.size(), "state"), show.className(system, member)}));
  const std::vector<TermId> rules = show.analysis().classNumbers(system).inOrder(automaton.rules, paging.range);
  section.add(Block::Kind::formulas, ruleRows(show, system, rules), paging);
  TermPool pool(show.problem());
  std::vector<Prose> terms;
  for (const TermId term : smallestAccepted(completion, automaton, shownTerms + 1, pool)) {
    terms.push_back(terms.size() < shownTerms ? show.term(pool, term) : "so on");
  }
  section.paragraph(say("It accepts exactly the terms of the class: {}.", {listed(terms)}));
  section.add(Block::Kind::automaton, id);
}

void explainProblem(Formulas& show, const Request& request, Explanation& out) {
  const Problem& problem = show.problem();
  Section& section = out.section("The problem");
  const auto addSet = [&](const Prose& name, const char* noun, Count count, const std::function<Prose(TermId)>& entry) {
    const Paging paging = request.paging(noun, rulesPerPage, noun, count);
    std::vector<Row> rows;
    for (std::uint32_t index = paging.range.begin(count); index < paging.range.end(count); ++index) {
      rows.push_back({entry(index)});
    }
    section.add(Block::Kind::formulas, rows, paging).text = name;
  };
  addSet(formula("Σ"), "symbol", problem.signature.size(), [&](SymbolId symbol) { return show.declaration(symbol); });
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const std::vector<Equation>& equations = problem.systems[system].equations;
    addSet(show.system(system), "equation", equations.size(), [&](std::uint32_t index) {
      return joined({show.term(equations[index].left), formula(" ≐ "), show.term(equations[index].right)});
    });
  }
}

void explainCompletion(Formulas& show, const Request& request, Explanation& out) {
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    addClassTable(show, request, system, out.section(say("Classes of {}", {show.system(system)})));
    addRules(show, request, system, out.section(say("Rules of {}", {show.rewriteSystem(system)})));
  }
}

void explainRules(Formulas& show, const Request& request, Explanation& out) {
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    Section& section = out.section(show.rewriteSystem(system), "rules");
    section.card = system;
    addRules(show, request, system, section);
  }
  out.section().aside(
      "These rules reduce a term from the inside out. A name in square brackets stands for a class of equal terms. A "
      "system proves two terms equal exactly when its rules reduce both to the same thing.");
}

void explainClasses(Formulas& show, const Request& request, Explanation& out) {
  const SystemId joint = show.lastShown();
  const ClassNumbers& numbers = show.analysis().classNumbers(joint);
  const Paging paging = request.paging("classes", 5, "class", numbers.size());
  for (std::uint32_t number = paging.range.begin(paging.count); number < paging.range.end(paging.count); ++number) {
    const TermId member = numbers.members(number)[0];
    std::vector<Row> rows;
    for (SystemId system = 0; system < show.problem().systemCount(); ++system) {
      rows.push_back({ownership(show, system, show.completions().ofUnion().classOf(member))});
    }
    out.section(say("The class {}", {show.className(joint, member)})).add(Block::Kind::list, rows);
    if (Section* section = out.fold(request, "automaton" + std::to_string(member), "Its tree automaton")) {
      addAutomaton(show, request, joint, member, *section);
    }
  }
  out.section().add(Block::Kind::list, {}, paging);
}

}  // namespace gtes
