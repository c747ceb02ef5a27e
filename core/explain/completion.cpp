// The problem itself, its classes and its rewrite systems.
#include "closure/class_automaton.hpp"
#include "decision/class_box.hpp"
#include "decision/union/shortfall.hpp"
#include "explain/box.hpp"
#include "explain/ordered_completion.hpp"

namespace gtes {
namespace {

constexpr Count rulesPerPage = 30;
constexpr std::uint32_t mostSampledClasses = 200;

// Paper lists a class's members in W. The page shows its smallest terms, in W or not.
Prose membersOf(Printer& show, const Request& request, SystemId system, Terms members) {
  std::vector<Prose> terms;
  if (request.isInteractive && system == show.lastShown() && members.size() <= mostSampledClasses && !show.isLarge()) {
    TermPool pool(show.problem());
    const ClassBox box = boxAround(show.analysis().decider().graph(), pool, members[0], 4);
    Prose list;
    for (const TermId term : box.terms) list += joined({list.isEmpty() ? "" : ", ", show.term(pool, term)});
    return box.termCount == box.terms.size() ? list : say("{}, …", {list});
  }
  const Range shown{0, request.limit.value_or(12)};
  for (const TermId member : members.first(shown.end(members.size()))) terms.push_back(show.term(member));
  return listed(terms, members.size());
}

// `rules` has just the page's.
void addRuleList(Printer& show, SystemId system, const std::vector<TermId>& rules, const Paging& paging,
                 Section& section) {
  section.addPage(Block::Kind::formulas, paging,
                  [&](std::uint32_t index) { return Row{show.rule(system, rules[index - paging.begin()])}; });
}

Prose classCountSentence(Printer& show, SystemId system) {
  if (!show.hasTerms()) return "The problem has no constant, so there are no terms.";
  return say("Among all terms, {} has {}.",
             {show.system(system), countedOrEndless(classCountOfAllTerms(show.congruences(), system), "class")});
}

void addOrder(Printer& show, const Request& request, Explanation& out) {
  const std::optional<Order> order = request.order();
  if (order) out.section().paragraph(say("The order is {}.", {describe(show, show.analysis().termOrder(*order))}));
}

}  // namespace

void addClassTable(Printer& show, const Request& request, SystemId system, Section& section) {
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  const Paging paging(request, "classes" + std::to_string(system), 6, "class", numbers.size());
  Block& table = section.add(Block::Kind::table);
  table.paging = paging;
  table.headings = {"class", "size", request.isInteractive ? "smallest terms" : "members among the subterms"};
  for (std::uint32_t number = paging.begin(); number < paging.end(); ++number) {
    const Terms members = numbers.members(number);
    const ClassSize size = show.analysis().sizes(system)[numbers.classAt(number)];
    table.rows.push_back({show.className(system, members[0]), size ? numeral(*size) : "infinite",
                          membersOf(show, request, system, members)});
  }
}

void addReducedRules(Printer& show, const Request& request, const std::string& key, const ReducedSystem& reduced,
                     Section& section) {
  const Paging paging(request, key, rulesPerPage, "rule", reduced.rules.size());
  if (paging.count == 0) return section.paragraph("No rule is needed.");
  section.addPage(Block::Kind::formulas, paging,
                  [&](std::uint32_t index) { return Row{show.equation(reduced.pool, reduced.rules[index], " → ")}; });
}

Prose deadTerm(Printer& show, SystemId system) {
  MissingRule missing = missingRuleOf(show.congruences(), system);
  Prose term;
  show.writer().writeApplication(
      term, show.subterms(), missing.symbol, sizeOf(missing.arguments), false, [&](Prose& out, std::uint32_t position) {
        out += show.term(show.congruences()[system].smallestMember(missing.arguments[position]));
      });
  return term;
}

Prose totality(Printer& show, SystemId system) {
  const Prose name = show.rewriteSystem(system);
  if (!show.hasTerms()) return say("{} is total, since without a constant there are no terms.", {name});
  if (show.congruences().isTotal(system)) return say("{} is total: every term reduces to a class.", {name});
  const MissingRule missing = missingRuleOf(show.congruences(), system);
  return say("{} has no rule for {}, so not every term reduces to a class: it is not total.",
             {name, show.leftSide(system, missing.symbol, missing.arguments)});
}

void addRules(Printer& show, const Request& request, SystemId system, Section& section) {
  const Congruence& congruence = show.congruences()[system];
  const Paging paging(request, "rules" + std::to_string(system), rulesPerPage, "rule", congruence.ruleCount());
  addRuleList(show, system, show.analysis().classNumbers(system).rules(paging.range), paging, section);
  section.aside(say("{}, {}. {}", {counted(congruence.classCount(), "class"), counted(congruence.ruleCount(), "rule"),
                                   totality(show, system)}));
}

void addAutomaton(Printer& show, const Request& request, SystemId system, TermId member, Section& section) {
  constexpr std::uint32_t shownTerms = 6;
  const Congruence& congruence = show.congruences()[system];
  const ClassAutomaton automaton = automatonOf(congruence, congruence.classOf(member));
  const std::string id = std::to_string(system) + "-" + std::to_string(member);
  const Paging paging(request, "automaton" + id, rulesPerPage, "rule", automaton.rules.size());
  section.paragraph(
      say("Read these rules of {} as a tree automaton with {} and the final state {}.",
          {show.rewriteSystem(system), counted(automaton.states.size(), "state"), show.className(system, member)}));
  addRuleList(show, system, show.analysis().classNumbers(system).inOrder(automaton.rules, paging.range), paging,
              section);
  TermPool pool(show.problem());
  std::vector<Prose> terms;
  for (const TermId term : smallestAccepted(congruence, automaton, shownTerms + 1, pool)) {
    terms.push_back(terms.size() < shownTerms ? show.term(pool, term) : "so on");
  }
  section.paragraph(say("It accepts exactly the terms of the class: {}.", {listed(terms)}));
  section.add(Block::Kind::automaton, id);
}

void explainProblem(Printer& show, const Request& request, Explanation& out) {
  const Problem& problem = show.problem();
  Section& section = out.section("The problem");
  const Paging symbols(request, "symbol", rulesPerPage, "symbol", problem.signature.size());
  const auto declaration = [&](SymbolId symbol) { return Row{show.declaration(symbol)}; };
  section.addPage(Block::Kind::formulas, symbols, declaration).text = formula("Σ");
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const std::vector<Equation>& equations = problem.systems[system].equations;
    const Paging paging(request, "equation", rulesPerPage, "equation", equations.size());
    const auto equation = [&](std::uint32_t index) {
      return Row{show.equation(show.subterms(), equations[index], " ≐ ")};
    };
    section.addPage(Block::Kind::formulas, paging, equation).text = show.system(system);
  }
}

void explainCompletion(Printer& show, const Request& request, Explanation& out) {
  addOrder(show, request, out);
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    Section& classes = out.section(say("Classes of {}", {show.system(system)}));
    addClassTable(show, request, system, classes);
    classes.aside(classCountSentence(show, system));
    addRules(show, request, system, out.section(say("Rules of {}", {show.rewriteSystem(system)})));
    addReducedRules(show, request, "reduced", show.analysis().reduced(system, request.order()),
                    out.section(say("Reduced system of {}, without class names", {show.system(system)})));
  }
}

namespace {

Section& addCard(Explanation& out, const Prose& title, SystemId system) {
  Section& section = out.section(title, "rules");
  section.card = system;
  return section;
}

// False if the problem is large, and the reader has yet to ask for them.
bool addReducedSystems(Printer& show, const Request& request, Explanation& out) {
  addOrder(show, request, out);
  if (show.isLarge() && request.isInteractive && !request.view.flag("reduced")) {
    out.section().paragraph(choice("Show the reduced systems", "reduced", "1"));
    return false;
  }
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    Section& card = addCard(out, say("Reduced system of {}", {show.system(system)}), system);
    addReducedRules(show, request, "reduced" + std::to_string(system), show.analysis().reduced(system, request.order()),
                    card);
    if (!request.view.flag("brief")) card.aside(classCountSentence(show, system));
  }
  return true;
}

}  // namespace

// With the option `brief`, for the first screen, there are only the reduced systems.
void explainRules(Printer& show, const Request& request, Explanation& out) {
  const bool isOne = show.problem().systemCount() == 1;
  const Prose aboutUnion = isOne ? ""
                                 : say(" {} is not the union in the question, but one system with all the equations.",
                                       {show.system(show.lastShown())});
  if (request.view.flag("brief")) {
    if (!addReducedSystems(show, request, out)) return;
    return out.section().aside(
        joined({"A system proves two terms equal exactly when its rules rewrite both to the same term.", aboutUnion}));
  }
  // What an order decides comes first.
  if (request.orderKind && addReducedSystems(show, request, out) && request.isInteractive)
    explainInferences(show, request, out);
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    addRules(show, request, system, addCard(out, show.rewriteSystem(system), system));
  }
  const Prose aboutRules =
      "The rules with square brackets reduce a term from the inside out. A name in square brackets stands for a class "
      "of equal terms. A system proves two terms equal exactly when its rules reduce both to the same thing.";
  const Prose aboutReduced =
      "The reduced system needs no class names: it rewrites each term to the smallest term of its class. No system "
      "with fewer equations proves the same.";
  if (!isOne || request.orderKind) out.section().aside(joined({aboutRules, aboutUnion}));
  if (request.orderKind || !addReducedSystems(show, request, out)) return;
  out.section().aside(isOne ? say("{} {}", {aboutRules, aboutReduced}) : aboutReduced);
}

void explainClasses(Printer& show, const Request& request, Explanation& out) {
  const Problem& problem = show.problem();
  const SystemId joint = show.lastShown();
  const ClassNumbers& numbers = show.analysis().classNumbers(joint);
  const Paging paging(request, "classes", 5, "class", numbers.size());
  if (request.isInteractive && paging.count > paging.range.limit) out.section().addPager(paging);
  for (std::uint32_t number = paging.begin(); number < paging.end(); ++number) {
    const TermId member = numbers.members(number)[0];
    Section& section = out.section(say(joint > 0 ? "The class {} of {} together" : "The class {} of {}",
                                       {show.className(joint, member), show.systems(problem.allSystems())}),
                                   "class");
    addBox(show, request, show.subterms(), {member}, false, section, number == paging.begin());
    section.addForEach(joint, [&](SystemId system) { return ownership(show, system, numbers.classAt(number)); });
    const std::string key = "automaton" + std::to_string(member);
    if (Section* fold = out.fold(request, key, say("The tree automaton of {}", {show.className(joint, member)}))) {
      const SystemId chosen = std::min(request.view.index(key, joint), joint);
      if (joint > 0)
        fold->aside(say("Take the class of {} under {}", {show.term(member), show.systemMenu(key, chosen)}));
      addAutomaton(show, request, chosen, member, *fold);
    }
  }
  if (!request.isInteractive) out.section().addPager(paging);
}

}  // namespace gtes
