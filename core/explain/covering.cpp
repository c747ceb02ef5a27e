// The argument for a YES: why it holds for all terms, and not only for those in the picture.
#include <bit>

#include "closure/normalizer.hpp"
#include "explain/box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownEquations = 3;
constexpr std::size_t shownForms = 3;
constexpr std::size_t longestWayDown = 200;
constexpr std::uint32_t searchedForExample = 50;  // Classes, and symbols.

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

// A system under which the two kinds of term are equal to one term. Any two kinds of a covered vertex have one.
SystemId systemJoining(const CoveredVertex& covered, std::size_t first, std::size_t second) {
  const std::vector<TermId>& classes = covered.patterns[first].classes;
  for (SystemId system = 0; system < classes.size(); ++system) {
    if (classes[system] != none && classes[system] == covered.patterns[second].classes[system]) return system;
  }
  return none;
}

void addPatterns(Printer& show, const Request& request, const Covers& covers, const CoveredVertex& covered,
                 Section& section) {
  const auto example = [&](std::size_t kind) { return show.term(covers.pool, covered.patterns[kind].example); };
  const SystemId joining = covered.patterns.size() > 1 ? systemJoining(covered, 0, 1) : none;
  Prose opening;
  if (joining != none)
    opening = say("Take {} and {}: {} proves them equal. ", {example(0), example(1), show.system(joining)});
  for (std::size_t kind = 2; kind < covered.patterns.size() && joining != none; ++kind) {
    const SystemId other = systemJoining(covered, 0, kind);
    if (other == joining || other == none) continue;
    opening += say("For {} and {}, {} does. ", {example(0), example(kind), show.system(other)});
    break;
  }
  opening += "No one system proves all these terms equal, but any two have some system that does.";
  if (show.analysis().sizes(show.problem().unionId())[covered.vertex].value_or(countless) <= mostListedTerms)
    return section.paragraph(say("{} In the table, any two lines have the same number in some column.", {opening}));
  section.paragraph(
      say("{} To check this, sort the terms into *kinds*, by what each system proves them equal to:", {opening}));
  const Paging paging(request, "patterns" + std::to_string(covered.vertex), 8, "kind", covered.patterns.size());
  Block& table = section.add(Block::Kind::table);
  table.paging = paging;
  table.headings.emplace_back("a term of the kind");
  for (SystemId system = 0; system < show.problem().systemCount(); ++system)
    table.headings.push_back(say("equals, by {}", {show.system(system)}));
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) {
    Row& row = table.rows.emplace_back(Row{show.term(covers.pool, covered.patterns[index].example)});
    for (const TermId named : covered.patterns[index].classes)
      row.push_back(named == none ? "–" : show.term(covers.pool, named));
  }
  if (joining == none) return;
  section.paragraph(say(
      "The lines of {0} and {1} both have {2} under {3}. So {3} proves all terms of these two kinds equal to {2}, "
      "and so to each other. Any two lines agree in some column in this way.",
      {example(0), example(1), show.term(covers.pool, covered.patterns[0].classes[joining]), show.system(joining)}));
}

// A term without a drawn box whose argument the equations can change, and how one system changes it. Empty if none is
// found.
Prose exampleOutsideBoxes(Printer& show) {
  const Problem& problem = show.problem();
  const ClassNumbers& numbers = show.analysis().classNumbers(problem.unionId());
  TermPool pool(problem);
  Normalizer normalizer(show.congruences().ofUnion(), pool);
  for (std::uint32_t number = 0; number < std::min(numbers.size(), searchedForExample); ++number) {
    const Terms members = numbers.members(number);
    for (SymbolId symbol = 0; symbol < std::min(problem.signature.size(), searchedForExample); ++symbol) {
      if (members.size() < 2 || problem.signature.arity(symbol) != 1) continue;
      const Equation whole{pool.make(symbol, members.first(1)), pool.make(symbol, members.subspan(1, 1))};
      if (normalizer.isLive(whole.left)) continue;
      for (SystemId system = 0; system < problem.systemCount(); ++system) {
        if (!show.congruences()[system].equates({members[0], members[1]})) continue;
        return say(
            "The box of {0} is not drawn, since that term is equal to no part of any equation. Only its inner part "
            "{1} can change. {2} alone proves {3}, so it also proves {4}.",
            {show.term(pool, whole.left), show.term(members[0]), show.system(system),
             show.equation({members[0], members[1]}), show.equation(pool, whole)});
      }
    }
  }
  return {};
}

Prose outsideBoxes(Printer& show) {
  const SystemId joint = show.problem().unionId();
  if (show.congruences().isTotal(joint))
    return "Every term is equal to a part of some equation, so nothing else is left to check.";
  const Prose dead = deadTerm(show, joint);
  if (classCountOfAllTerms(show.congruences(), joint))
    return say("A constant that is in no equation, such as {}, is equal only to itself. Its box is not drawn.", {dead});
  const Prose example = exampleOutsideBoxes(show);
  return say(
      "{} No symbol has two arguments, so in every such term at most one inner part can change. One system is enough "
      "for that part, as above.",
      {example.isEmpty()
           ? say("The box of {} is not drawn, since that term is equal to no part of any equation.", {dead})
           : example});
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

constexpr const char* argumentTitle = "Why it holds for all terms";

Prose pictureTitle(Printer& show, TermId member = none) {
  const Prose title = say("What {} together prove equal", {show.systems(show.problem().allSystems())});
  return member == none ? title : say("{} to {}", {title, show.term(member)});
}

// The boxes side by side, and the argument for the one that the reader chooses.
void addCoveringForPage(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const ClassNumbers& numbers = show.analysis().classNumbers(show.problem().unionId());
  const bool areTables = show.problem().systemCount() > 2;
  const Count boxesPerPage = show.isLarge() ? 1 : areTables ? 4 : 6;
  const std::uint32_t telling = firstBox(show, numbers);
  Paging paging(request, "box", boxesPerPage, "box", numbers.size());
  if (!request.view.count("offset:box")) paging.range.offset = telling - telling % boxesPerPage;
  const std::uint32_t begin = std::min(paging.begin(), numbers.size() - 1);
  const std::uint32_t end = std::max(paging.end(), begin + 1);
  std::uint32_t chosen = request.view.index("box", end);
  if (chosen == none || chosen < begin) chosen = telling >= begin && telling < end ? telling : begin;

  std::vector<TermId> members;
  Prose menu = "Take the box of";
  for (std::uint32_t number = begin; number < end; ++number) {
    members.push_back(numbers.members(number)[0]);
    menu += joined({" ", choice(show.term(members.back()), "box", std::to_string(number), number == chosen)});
  }
  Section& picture = out.section(pictureTitle(show, numbers.size() == 1 ? members[0] : none), "picture");
  addBoxes(show, request, members, picture);
  picture.blocks[0].paging = paging;

  Section& argument = out.section(argumentTitle, "argument");
  if (ruling.implyingSystem != none) return addImplication(show, request, ruling.implyingSystem, argument);
  // Bands show the principle at a glance. A table needs its example first.
  if (!areTables) argument.paragraph(boxPrinciple(show));
  if (members.size() > 1) argument.paragraph(menu);
  addBoxArgument(show, request, ruling, numbers.classAt(chosen), argument);
  if (areTables && numbers.size() > 1) argument.paragraph(boxPrinciple(show));
  argument.paragraph(outsideBoxes(show));
  if (request.offersVariants)
    argument.paragraph(choice("What if there were one more symbol, with two arguments?", "variant", "binary"));
}

// A few boxes, each with its argument.
void addCoveringForPaper(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const ClassNumbers& numbers = show.analysis().classNumbers(show.problem().unionId());
  Paging paging(request, "box", 1, "box", numbers.size());
  if (!request.limit) paging.range.limit = ruling.implyingSystem == none ? 4 : 1;
  if (!request.offset && paging.count > paging.range.limit) paging.range.offset = firstBox(show, numbers);
  const std::uint32_t begin = paging.begin();
  for (std::uint32_t number = begin; number < paging.end(); ++number) {
    const TermId member = numbers.members(number)[0];
    Section& picture = out.section(pictureTitle(show, member), "picture");
    addBox(show, request, show.subterms(), {member}, false, picture, number == begin);
    if (number + 1 == paging.end()) picture.blocks[0].paging = paging;
    if (ruling.implyingSystem == none) addBoxArgument(show, request, ruling, numbers.classAt(number), picture);
  }
  Section& argument = out.section(argumentTitle, "argument");
  if (ruling.implyingSystem != none) return addImplication(show, request, ruling.implyingSystem, argument);
  argument.paragraph(boxPrinciple(show));
  argument.paragraph(outsideBoxes(show));
  argument.paragraph("One more symbol, with two arguments, would turn the answer into NO.");
}

}  // namespace

void addCovering(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  if (request.isInteractive) return addCoveringForPage(show, request, ruling, out);
  if (!show.isLarge()) addCoveringForPaper(show, request, ruling, out);
}

}  // namespace gtes
