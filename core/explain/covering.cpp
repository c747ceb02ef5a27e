// The argument for a YES: why it holds for all terms, and not only for those in the picture.
#include "explain/box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownEquations = 3;
constexpr std::size_t shownForms = 4;
constexpr std::size_t longestWayDown = 200;

const char* lineOf(Formulas& show, SystemId owner) {
  return show.problem().systemCount() > 2 ? "class" : owner == 0 ? "row" : "column";
}

void addImplication(Formulas& show, const Request& request, SystemId implying, Section& section) {
  const Problem& problem = show.problem();
  const Prose name = show.system(implying);
  const Prose others = show.systems(problem.allSystems() & ~only(implying));
  Paging paging = request.paging("implied", 6, "equation");
  std::vector<Row> rows;
  std::vector<Equation> opened;
  problem.forEachEquation(problem.unionId(), [&](SystemId owner, Equation equation) {
    if (owner == implying || paging.count++ - paging.range.offset >= paging.range.limit) return;
    const bool isChosen = request.count("proved") == paging.count;
    rows.push_back({choice(show.equation(equation), "proved", std::to_string(isChosen ? 0 : paging.count), isChosen)});
    if (isChosen || request.flag("proof")) opened.push_back(equation);
  });
  if (paging.count == 0)
    return section.paragraph(say("There is no equation in {}, so nothing is added to what {} proves.", {others, name}));
  section.paragraph(
      say("{0} alone proves each equation of {1}. So in any proof, however large its terms, a step by {2} "
          "can be replaced by steps of {0}.",
          {name, others, problem.systemCount() == 2 ? others : "another system"}));
  section.add(Block::Kind::formulas, rows, paging);
  if (request.isInteractive && opened.empty()) section.aside("Select an equation to see its proof.");
  for (std::size_t index = 0; index < opened.size(); ++index) {
    addProof(show, request, "implied" + std::to_string(index), implying, show.subterms(), opened[index], section);
  }
}

// What the terms of a vertex look like: "a, or f(a) with…".
Prose formsOf(Formulas& show, ClassId vertex) {
  const Completion& joint = show.completions().ofUnion();
  std::vector<TermId> rules;
  joint.forEachRuleOf(vertex, [&](TermId rule) { rules.push_back(rule); });
  std::vector<Prose> forms;
  bool hasArguments = false;
  for (const TermId rule : show.analysis().classNumbers(show.problem().unionId()).inOrder(rules, {0, shownForms})) {
    const Terms arguments = joint.terms().arguments(rule);
    hasArguments = hasArguments || !arguments.empty();
    forms.push_back(show.leftSide(show.problem().unionId(), joint.terms().symbol(rule), arguments));
  }
  const Prose list = listed(forms, rules.size(), " or ");
  if (!hasArguments && rules.size() <= shownForms)
    return say("The only terms here are the constants: {}.", {listed(forms)});
  return say("Each term here has the form {}. A term in square brackets stands for any term of its box.", {list});
}

// A term of the vertex around a hole for each vertex that it reaches, found breadth first.
class WaysDown {
 public:
  WaysDown(const Completion& joint, ClassId top) : joint_(joint), arcs_(joint.terms().size(), {none, none}), top_(top) {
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
  const Completion& joint_;
  std::vector<std::pair<TermId, std::uint32_t>> arcs_;  // By vertex: the rule and the position that reach it.
  ClassId top_;
};

// An equation fits a term of the vertex exactly if the vertex reaches the equation's own.
void addOwnerArgument(Formulas& show, ClassId vertex, SystemId owner, Section& section) {
  const Problem& problem = show.problem();
  const Prose name = show.system(owner);
  const Prose others = show.systems(problem.allSystems() & ~only(owner), " or ");
  const WaysDown ways(show.completions().ofUnion(), vertex);
  TermPool pool(problem);
  std::vector<Row> rows;
  Count fitting = 0;
  for (const bool wantsProved : {false, true}) {
    problem.forEachEquation(problem.unionId(), [&](SystemId system, Equation equation) {
      if (system == owner || equation.left == equation.right || !ways.reaches(equation.left)) return;
      if (show.completions()[owner].equates(equation) != wantsProved || fitting++ >= shownEquations) return;
      const Prose cited = say("{} of {}", {show.equation(equation), show.system(system)});
      const std::optional<Equation> lifted = wantsProved ? std::nullopt : ways.lifted(pool, equation);
      rows.push_back({wantsProved ? say("{}: {} proves it too.", {cited, name})
                      : lifted    ? say("{} fits only inside a larger term. There {} proves the result, as in {}.",
                                        {cited, name, show.equation(pool, *lifted)})
                               : say("{} fits only deep inside a term. There {} proves the result.", {cited, name})});
    });
  }
  const Prose ending = say("So no step leads out of what {} proves, however large the term.", {name});
  if (fitting == 0)
    return section.paragraph(
        say("{} No equation of {} fits anywhere in such a term. {}", {formsOf(show, vertex), others, ending}));
  section.paragraph(say("{} Wherever an equation of {} fits in such a term, {} can make the same change:",
                        {formsOf(show, vertex), others, name}));
  if (fitting > rows.size())
    rows.push_back({"The same holds for " + counted(fitting - rows.size(), "more equation") + "."});
  section.add(Block::Kind::list, rows);
  section.paragraph(ending);
}

void addPatterns(Formulas& show, const Request& request, const Covers& covers, const CoveredVertex& covered,
                 Section& section) {
  section.paragraph(
      "No one system proves all these terms equal, but any two have some system that does. Every term here, however "
      "large, is of one of these kinds:");
  const Paging paging = request.paging("patterns" + std::to_string(covered.vertex), 8, "kind", covered.patterns.size());
  Block& table = section.add(Block::Kind::table, {}, paging);
  table.headings.emplace_back("a term like");
  for (SystemId system = 0; system < show.problem().systemCount(); ++system)
    table.headings.push_back(say("by {} equals", {show.system(system)}));
  for (std::uint32_t index = paging.range.begin(paging.count); index < paging.range.end(paging.count); ++index) {
    Row& row = table.rows.emplace_back(Row{show.term(covers.pool, covered.patterns[index].example)});
    for (const TermId named : covered.patterns[index].classes)
      row.push_back(named == none ? "–" : show.term(covers.pool, named));
  }
  section.paragraph(
      "Any two lines have the same term in some column; a dash never counts. That column’s system proves two terms of "
      "those kinds equal, by way of that term.");
}

Prose outsideBoxes(Formulas& show) {
  const SystemId joint = show.problem().unionId();
  if (show.completions().isTotal(joint))
    return "Every term lies in one of these boxes, so nothing else is left to check.";
  const Prose dead = deadTerm(show, joint);
  if (classCountOfAllTerms(show.completions(), joint))
    return say("A constant in no box, such as {}, is equal only to itself.", {dead});
  return say(
      "A term in no box, such as {}, can change only in a part that lies in a box. No symbol has two arguments, so "
      "all steps happen in one such part, and that part’s box has the answer.",
      {dead});
}

// The box that says most: one without an owner, or else the first with several members.
std::uint32_t firstBox(Formulas& show, const ClassNumbers& numbers) {
  const ClassId unowned = show.analysis().decider().smallestUnowned();
  if (unowned != none) return numbers.numberOf(unowned);
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    if (numbers.members(number).size() > 1) return number;
  }
  return 0;
}

void addBoxArgument(Formulas& show, const Request& request, const Ruling& ruling, ClassId vertex, Explanation& out) {
  if (const SystemSet owners = show.analysis().decider().owners()[vertex]; owners != 0) {
    SystemId owner = 0;
    while (!contains(owners, owner)) ++owner;
    Section& section = out.section(say("Why no larger term leaves the {}", {lineOf(show, owner)}), "argument");
    return addOwnerArgument(show, vertex, owner, section);
  }
  Section& section = out.section("Why any two of its terms are equal by one system", "argument");
  for (std::size_t index = 0; ruling.covers && index < ruling.covers->vertices.size(); ++index) {
    const CoveredVertex& covered = ruling.covers->vertices[index];
    if (covered.vertex == vertex) return addPatterns(show, request, *ruling.covers, covered, section);
  }
  section.paragraph(
      "No one system proves all these terms equal. The search went through every kind of pair among them, "
      "and found a system for each.");
}

}  // namespace

void addCovering(Formulas& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const Problem& problem = show.problem();
  if (!request.isInteractive && show.isLarge()) return;
  const ClassNumbers& numbers = show.analysis().classNumbers(problem.unionId());
  // Paper has room for a few boxes, and the page for one at a time.
  Paging paging = request.paging("box", 1, "box", numbers.size());
  if (!request.isInteractive && !request.count("limit")) paging.range.limit = ruling.implyingSystem == none ? 4 : 1;
  if (!request.count(request.isInteractive ? "offset:box" : "offset") && paging.count > paging.range.limit) {
    paging.range.offset = firstBox(show, numbers);
  }
  for (std::uint32_t number = paging.range.begin(paging.count); number < paging.range.end(paging.count); ++number) {
    const TermId member = numbers.members(number)[0];
    Section& picture = out.section(
        say("What {} together prove equal to {}", {show.systems(problem.allSystems()), show.term(member)}), "picture");
    addBox(show, request, show.subterms(), {member}, false, picture);
    if (number + 1 == paging.range.end(paging.count)) picture.blocks[0].paging = paging;
    if (ruling.implyingSystem == none) addBoxArgument(show, request, ruling, numbers.classAt(number), out);
  }
  if (ruling.implyingSystem != none) {
    return addImplication(show, request, ruling.implyingSystem, out.section("Why it holds for all terms", "argument"));
  }
  Section& rest = request.isInteractive ? out.sections.back() : out.section();
  rest.paragraph(say("{} {}", {ruling.mainCase ? "Each box has just one row or just one column."
                                               : "In each box, any two terms are equal by one system.",
                               outsideBoxes(show)}));
  rest.paragraph(request.isInteractive
                     ? choice("What if there were one more symbol, with two arguments?", "variant", "binary")
                     : "One more symbol, with two arguments, would turn the answer into NO.");
}

}  // namespace gtes
