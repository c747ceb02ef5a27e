// The argument for a YES: why it holds for all terms, and not only for those in the picture.
#include <bit>

#include "explain/box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownEquations = 3;
constexpr std::size_t shownForms = 3;
constexpr std::size_t longestWayDown = 200;

void addImplication(Printer& show, const Request& request, SystemId implying, Section& section) {
  const Problem& problem = show.problem();
  const Prose name = show.system(implying);
  const Prose others = show.systems(problem.allSystems() & ~only(implying));
  Paging paging(request, "implied", 6, "equation");
  std::vector<Row> rows;
  std::vector<Equation> opened;
  problem.forEachEquation(problem.unionId(), [&](SystemId owner, Equation equation) {
    if (owner == implying || paging.count++ - paging.range.offset >= paging.range.limit) return;
    const bool isChosen = request.view.count("proved") == paging.count;
    rows.push_back({choice(show.equation(equation), "proved", std::to_string(isChosen ? 0 : paging.count), isChosen)});
    if (isChosen || request.wantsProof) opened.push_back(equation);
  });
  if (paging.count == 0)
    return section.paragraph(say("There is no equation in {}, so nothing is added to what {} proves.", {others, name}));
  section.paragraph(
      say("{0} alone proves each equation of {1}. So in any proof, however large its terms, a step by {2} "
          "can be replaced by steps of {0}.",
          {name, others, problem.systemCount() == 2 ? others : "another system"}));
  section.add(Block::Kind::formulas, rows).paging = paging;
  if (request.isInteractive && opened.empty()) section.aside("Select an equation to see its proof.");
  for (std::size_t index = 0; index < opened.size(); ++index) {
    addProof(show, request, "implied" + std::to_string(index), implying, show.subterms(), opened[index], section);
  }
}

// One way to build a term of the vertex: "a", or "g(…) around a term of this box".
Prose formOf(Printer& show, ClassId vertex, TermId rule) {
  const Congruence& joint = show.congruences().ofUnion();
  const Terms arguments = joint.terms().arguments(rule);
  if (arguments.empty()) return show.term(rule);
  const Prose head = joined({show.symbol(joint.terms().symbol(rule)), formula("(…)")});
  const auto isHere = [&](TermId argument) { return joint.classOf(argument) == vertex; };
  const bool isOne = arguments.size() == 1;
  if (std::all_of(arguments.begin(), arguments.end(), isHere)) {
    return say(isOne ? "{} around a term of this box" : "{} around terms of this box", {head});
  }
  std::vector<Prose> names;
  for (const TermId argument : arguments.first(std::min(arguments.size(), shownForms)))
    names.push_back(show.term(joint.smallestMember(argument)));
  return say(isOne ? "{} around a term from the box of {}" : "{} around terms from the boxes of {}",
             {head, listed(names, arguments.size())});
}

std::vector<TermId> rulesInto(Printer& show, ClassId vertex) {
  std::vector<TermId> rules;
  show.congruences().ofUnion().forEachRuleOf(vertex, [&](TermId rule) { rules.push_back(rule); });
  return rules;
}

bool areConstants(Printer& show, Terms terms) {
  return std::all_of(terms.begin(), terms.end(),
                     [&](TermId term) { return show.problem().terms.arguments(term).empty(); });
}

Prose formsOf(Printer& show, ClassId vertex, const std::vector<TermId>& rules) {
  std::vector<Prose> forms;
  for (const TermId rule : show.analysis().classNumbers(show.problem().unionId()).inOrder(rules, {0, shownForms})) {
    forms.push_back(formOf(show, vertex, rule));
  }
  if (rules.size() > forms.size()) forms.emplace_back("built in " + counted(rules.size() - forms.size(), "other way"));
  return say("Each term of this box is {}.", {listed(forms, 0, ", or ")});
}

// A term of the vertex around a hole for each vertex that it reaches, found breadth first.
class WaysDown {
 public:
  WaysDown(const Congruence& joint, ClassId top) : joint_(joint), arcs_(joint.terms().size(), {none, none}), top_(top) {
    std::vector<ClassId> queue{top};
    for (std::size_t index = 0; index < queue.size(); ++index) {
      joint.forEachRuleOf(queue[index], [&](TermId rule) {
        const Terms arguments = joint.terms().arguments(rule);
        for (std::uint32_t position = 0; position < arguments.size(); ++position) {
          if (reaches(arguments[position])) continue;
          arcs_[queue.emplace_back(joint.classOf(arguments[position]))] = {rule, position};
        }
      });
    }
  }

  bool reaches(TermId term) const { return joint_.classOf(term) == top_ || arcs_[joint_.classOf(term)].first != none; }

  // The equation inside terms of the top vertex; nothing if the way is long.
  std::optional<Equation> lifted(TermPool& pool, Equation equation) const {
    ClassId at = joint_.classOf(equation.left);
    for (std::size_t length = 0; at != top_; at = joint_.classOf(arcs_[at].first)) {
      if (++length > longestWayDown) return std::nullopt;
      const auto [rule, position] = arcs_[at];
      equation = {pool.replace(rule, position, equation.left), pool.replace(rule, position, equation.right)};
    }
    return equation;
  }

 private:
  const Congruence& joint_;
  std::vector<std::pair<TermId, std::uint32_t>> arcs_;  // By vertex: the rule and the position that reach it.
  ClassId top_;
};

// An equation fits a term of the vertex exactly if the vertex reaches the equation's own.
void addOwnerArgument(Printer& show, ClassId vertex, SystemId owner, Section& section) {
  const Problem& problem = show.problem();
  const Prose name = show.system(owner);
  const std::vector<TermId> rules = rulesInto(show, vertex);
  if (areConstants(show, rules)) {
    return section.paragraph(rules.size() == 1
                                 ? say("No equation changes {}, so it is alone in its box.", {show.term(rules[0])})
                                 : say("This box has only constants, and {} alone proves them all equal.", {name}));
  }
  const Prose others = show.systems(problem.allSystems() & ~only(owner), " or ");
  const WaysDown ways(show.congruences().ofUnion(), vertex);
  TermPool pool(problem);
  std::vector<Row> rows;
  Count fitting = 0;
  for (const bool wantsProved : {false, true}) {
    problem.forEachEquation(problem.unionId(), [&](SystemId system, Equation equation) {
      if (system == owner || equation.left == equation.right || !ways.reaches(equation.left)) return;
      if (show.congruences()[owner].equates(equation) != wantsProved || fitting++ >= shownEquations) return;
      const Prose cited = say("{} of {}", {show.equation(equation), show.system(system)});
      const std::optional<Equation> lifted = wantsProved ? std::nullopt : ways.lifted(pool, equation);
      rows.push_back({wantsProved ? say("{}: {} proves it too.", {cited, name})
                      : lifted
                          ? say("{} applies only inside a larger term. There {} proves the result, as in {}.",
                                {cited, name, show.equation(pool, *lifted)})
                          : say("{} applies only deep inside a term. There {} proves the result.", {cited, name})});
    });
  }
  const Prose ending = say("So {} alone proves all terms of this box equal, however large they are.", {name});
  if (fitting == 0)
    return section.paragraph(say("{} No equation of {} applies anywhere in such a term. {}",
                                 {formsOf(show, vertex, rules), others, ending}));
  section.paragraph(say("{} Wherever an equation of {} applies in such a term, {} can make the same change:",
                        {formsOf(show, vertex, rules), others, name}));
  if (fitting > rows.size())
    rows.push_back({"The same holds for " + counted(fitting - rows.size(), "more equation") + "."});
  section.add(Block::Kind::list, rows);
  section.paragraph(ending);
}

void addPatterns(Printer& show, const Request& request, const Covers& covers, const CoveredVertex& covered,
                 Section& section) {
  section.paragraph(
      "No one system proves all these terms equal, but any two have some system that does. Every term here, however "
      "large, is of one of these kinds:");
  const Paging paging(request, "patterns" + std::to_string(covered.vertex), 8, "kind", covered.patterns.size());
  Block& table = section.add(Block::Kind::table);
  table.paging = paging;
  table.headings.emplace_back("each term like");
  for (SystemId system = 0; system < show.problem().systemCount(); ++system)
    table.headings.push_back(say("equals, by {}", {show.system(system)}));
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) {
    Row& row = table.rows.emplace_back(Row{show.term(covers.pool, covered.patterns[index].example)});
    for (const TermId named : covered.patterns[index].classes)
      row.push_back(named == none ? "–" : show.term(covers.pool, named));
  }
  section.paragraph(
      "Any two lines name the same term in some column. That column’s system proves both kinds equal to that term, and "
      "so to each other.");
}

Prose outsideBoxes(Printer& show) {
  const SystemId joint = show.problem().unionId();
  if (show.congruences().isTotal(joint)) return "Every term lies in a box, so nothing else is left to check.";
  const Prose dead = deadTerm(show, joint);
  if (classCountOfAllTerms(show.congruences(), joint))
    return say("A constant in no box, such as {}, is equal only to itself.", {dead});
  return say(
      "Other terms, such as {}, are in no box. The equations can change at most one inner part of such a term, since "
      "no symbol has two arguments. That part is in a box, so one system can make all the changes.",
      {dead});
}

// The box that says most: one without an owner, or else the first whose several members are not all constants.
std::uint32_t firstBox(Printer& show, const ClassNumbers& numbers) {
  const ClassId unowned = show.analysis().decider().smallestUnowned();
  if (unowned != none) return numbers.numberOf(unowned);
  std::uint32_t first = none;
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    const Terms members = numbers.members(number);
    if (members.size() > 1 && !areConstants(show, members)) return number;
    if (members.size() > 1) first = std::min(first, number);
  }
  return first == none ? 0 : first;
}

// Why the boxes settle the question.
Prose boxPrinciple(Printer& show) {
  if (show.problem().systemCount() > 2) return "In each box, any two terms are equal by one system alone.";
  return say("Each box is a single row, which {} proves alone, or a single column, which {} proves alone.",
             {show.system(0), show.system(1)});
}

void addBoxArgument(Printer& show, const Request& request, const Ruling& ruling, ClassId vertex, Section& section) {
  if (const SystemSet owners = show.analysis().decider().owners()[vertex]; owners != 0) {
    return addOwnerArgument(show, vertex, static_cast<SystemId>(std::countr_zero(owners)), section);
  }
  for (std::size_t index = 0; ruling.covers && index < ruling.covers->vertices.size(); ++index) {
    const CoveredVertex& covered = ruling.covers->vertices[index];
    if (covered.vertex == vertex) return addPatterns(show, request, *ruling.covers, covered, section);
  }
  section.paragraph(
      "No one system proves all these terms equal. The search went through every kind of pair among them, "
      "and found a system for each.");
}

}  // namespace

void addCovering(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const Problem& problem = show.problem();
  if (!request.isInteractive && show.isLarge()) return;
  const ClassNumbers& numbers = show.analysis().classNumbers(problem.unionId());
  // Paper has room for a few boxes, and the page for one at a time.
  Paging paging(request, "box", 1, "box", numbers.size());
  if (!request.isInteractive && !request.limit) paging.range.limit = ruling.implyingSystem == none ? 4 : 1;
  if (!(request.isInteractive ? request.view.count("offset:box") : request.offset) &&
      paging.count > paging.range.limit) {
    paging.range.offset = firstBox(show, numbers);
  }
  for (std::uint32_t number = paging.begin(); number < paging.end(); ++number) {
    const TermId member = numbers.members(number)[0];
    Section& picture = out.section(
        say("What {} together prove equal to {}", {show.systems(problem.allSystems()), show.term(member)}), "picture");
    addBox(show, request, show.subterms(), {member}, false, picture);
    if (number + 1 == paging.end()) picture.blocks[0].paging = paging;
    if (ruling.implyingSystem != none) continue;
    Section& argument = request.isInteractive ? out.section("Why it holds for all terms", "argument") : picture;
    if (request.isInteractive) argument.paragraph(boxPrinciple(show));
    addBoxArgument(show, request, ruling, numbers.classAt(number), argument);
  }
  if (ruling.implyingSystem != none) {
    return addImplication(show, request, ruling.implyingSystem, out.section("Why it holds for all terms", "argument"));
  }
  Section& rest = request.isInteractive ? out.sections.back() : out.section("Why it holds for all terms");
  if (!request.isInteractive) rest.paragraph(boxPrinciple(show));
  if (request.isInteractive && numbers.size() > 1)
    rest.paragraph("The other boxes work likewise. Page through the picture to see each one’s argument.");
  rest.paragraph(outsideBoxes(show));
  if (!request.isInteractive)
    return rest.paragraph("One more symbol, with two arguments, would turn the answer into NO.");
  if (request.offersVariants)
    rest.paragraph(choice("What if there were one more symbol, with two arguments?", "variant", "binary"));
}

}  // namespace gtes
