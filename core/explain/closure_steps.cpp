#include "explain/closure_steps.hpp"

#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr std::size_t namedArgumentPairs = 3;

SystemId onlyFilledSystem(const Problem& problem) {
  SystemId filled = none;
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    if (problem.systems[system].equations.empty()) continue;
    if (filled != none) return problem.unionId();
    filled = system;
  }
  return filled == none ? 0 : filled;
}

// Two subterms that only the union equates. With two systems it finds some if there are any: let x stand for a class
// of the union, and let the first system part y from x. Then x or y is in such a pair, if any member is.
std::optional<Equation> pairOfUnionAlone(const Congruences& congruences) {
  const Congruence& joint = congruences.ofUnion();
  const std::uint32_t termCount = congruences.terms().size();
  std::vector<TermId> parted(termCount, none);
  for (TermId term = termCount; term-- > 0;) {
    if (!congruences[0].equates({term, joint.classOf(term)})) parted[joint.classOf(term)] = term;
  }
  for (TermId term = 0; term < termCount; ++term) {
    for (const TermId other : {joint.classOf(term), parted[joint.classOf(term)]}) {
      bool isNew = other != none;
      for (SystemId system = 0; isNew && system < congruences.systemCount(); ++system)
        isNew = !congruences[system].equates({term, other});
      if (isNew) return Equation{term, other};
    }
  }
  return std::nullopt;
}

}  // namespace

Prose reasonFor(Printer& show, SystemId system, const Merge& merge) {
  const Problem& problem = show.problem();
  if (merge.reason != none) {
    SystemId owner = system == problem.unionId() ? 0 : system;
    std::size_t position = merge.reason;
    while (position >= problem.systems[owner].equations.size()) position -= problem.systems[owner++].equations.size();
    return say("Merge the classes of {} and {}, by equation {} of {}.",
               {show.term(merge.left), show.term(merge.right), numeral(position + 1), show.system(owner)});
  }
  const Terms left = problem.terms.arguments(merge.left);
  const Terms right = problem.terms.arguments(merge.right);
  TupleTable pairs;
  std::vector<Prose> clauses;
  for (std::size_t index = 0; index < left.size() && clauses.size() <= namedArgumentPairs; ++index) {
    const auto [one, other] = std::minmax(left[index], right[index]);
    if (one == other || !pairs.add({one, other}).second) continue;
    clauses.push_back(say(clauses.empty() ? "{} and {} are now in one class" : "so are {} and {}",
                          {show.term(left[index]), show.term(right[index])}));
  }
  if (clauses.size() > namedArgumentPairs) clauses.back() = "so on";
  return say("Merge the classes of {} and {}, by congruence, since {}.",
             {show.term(merge.left), show.term(merge.right), listed(clauses, 0, ", and ")});
}

ClosureSteps::ClosureSteps(Printer& original, const Request& request)
    : original_(original),
      request_(request),
      asked_(original.analysis().asked(request.view.index("check", none), request.searchBudget)),
      show_(asked_.analysis()),
      joint_(onlyFilledSystem(show_.problem())) {
  show_.spellRunsAlike();
}

void ClosureSteps::addPicture(std::span<const Merge> merges, Spotlight spotlight, Section& section) {
  if (!request_.isInteractive) return;
  const bool showsMore = request_.view.flag("more");
  addGraph(drawSubterms(show_, merges, spotlight, showsMore ? mostDrawnSubterms : nodesInPart), section);
  if (isDrawnWhole(show_.problem())) return;
  section.aside(say("{} All classes of the equations are under More, in Classes.",
                    {choice(showsMore ? "Show fewer" : "Show more", "more", showsMore ? "" : "1")}));
}

void ClosureSteps::draw(SystemId system, Spotlight spotlight, Section& section) {
  addPicture(show_.analysis().merges(system), spotlight, section);
}

Prose ClosureSteps::step(SystemId system, std::uint32_t index, Section& section) {
  const std::span<const Merge> all = show_.analysis().merges(system);
  const std::span<const Merge> merges = all.first(std::min<std::size_t>(index, all.size()));
  const bool isMerge = index > 0 && index <= all.size();
  addPicture(merges, isMerge ? spotlightOn(merges.back()) : Spotlight{}, section);
  if (index > all.size()) {
    return say("Nothing is left to merge: no equation of {} and no congruence joins two classes. That leaves {}.",
               {show_.system(system), counted(show_.problem().terms.size() - all.size(), "class")});
  }
  Prose sentence = isMerge ? reasonFor(show_, system, merges.back())
                           : say("The closure under {} starts with {}, each in a class of its own.",
                                 {show_.system(system), counted(show_.problem().terms.size(), "different subterm")});
  if (request_.isInteractive || !isDrawnWhole(show_.problem())) return sentence;
  return say("{} Classes: {}", {sentence, classesAfter(show_, merges)});
}

Count ClosureSteps::answerCount() const {
  return asked_.check() != none ? 1 : show_.analysis().reading().queries.size();
}

Prose ClosureSteps::answerTo(const Query& query) {
  const bool isEqual = show_.congruences()[systemOf(query)].equates(query.pair);
  const Prose sides = say(isEqual ? "{} and {} share a class" : "{} and {} stay in different classes",
                          {show_.term(query.pair.left), show_.term(query.pair.right)});
  if (asked_.check() != none) return say("{}, but must differ. So the answer is *unsat*.", {sides});
  const char* pattern = !query.isDisequation
                            ? (isEqual ? "{}, so {} *proves* them equal." : "{}, so {} *does not prove* them equal.")
                        : isEqual ? "{}. So {} together with the disequation is *unsatisfiable*."
                                  : "{}. So {} together with the disequation is *satisfiable*.";
  return say(pattern, {sides, show_.system(systemOf(query))});
}

Prose ClosureSteps::answerUnder(SystemId system) {
  for (const Query& query : show_.analysis().reading().queries) {
    if (systemOf(query) == system) return answerTo(query);
  }
  return {};
}

Prose ClosureSteps::answer(std::uint32_t index, Section& section) {
  const std::vector<Query>& queries = show_.analysis().reading().queries;
  if (queries.empty()) {
    draw(joint_, {}, section);
    addModel(joint_, section);
    return say("No class holds two terms that must differ. So the answer is *sat*.");
  }
  const Query& query = queries[index];
  const SystemId system = systemOf(query);
  draw(system, {query.pair}, section);
  if (!show_.congruences()[system].equates(query.pair)) addModel(system, section);
  return answerTo(query);
}

void ClosureSteps::addModel(SystemId system, Section& section) {
  const TermDag& terms = show_.problem().terms;
  const Congruence& closure = show_.congruences()[system];
  // On paper, one model serves all questions about a system.
  if (std::exchange(hasModel_[system], true)) return;
  section.paragraph(
      say("A *model* of {}: its elements are the classes, each named after its smallest term. The symbols have the "
          "values below, and any value elsewhere. So each subterm stands for its own class.",
          {show_.system(system)}));
  Paging paging(request_, "model", 30, "value", closure.ruleCount());
  if (!request_.isInteractive) paging.range.offset = 0;  // The offset is that of the steps.
  Block& values = section.add(Block::Kind::formulas);
  if (request_.isInteractive) values.paging = paging;
  for (const TermId rule : show_.analysis().classNumbers(system).rules(paging.range)) {
    const Prose left = show_.leftSide(system, terms.symbol(rule), terms.arguments(rule));
    // Plain, since these classes are not those that the other views point at.
    values.rows.push_back({formula(left.plain() + " = " + show_.className(system, rule).plain())});
  }
  if (!request_.isInteractive && paging.end() < paging.count)
    section.aside(paging.cutNote() + " Use --limit for more.");
}

Prose ClosureSteps::unionAnswer(const Ruling& ruling, Section& section) {
  const Problem& problem = show_.problem();
  const std::optional<TermPair>& witness = ruling.witness;
  const bool isDrawn = witness && witness->pool.inProblem(witness->left) && witness->pool.inProblem(witness->right);
  const std::optional<Equation> pair =
      isDrawn ? Equation{witness->left, witness->right} : pairOfUnionAlone(show_.congruences());
  draw(problem.unionId(), pair ? Spotlight{*pair} : Spotlight{}, section);
  const Prose all = show_.system(problem.unionId());
  const Prose any = show_.systems(problem.allSystems(), " or ");
  if (pair) {
    return say("{} and {} share a class under {}, but not under {} alone. So the union is *not a congruence*.",
               {show_.term(pair->left), show_.term(pair->right), all, any});
  }
  if (witness) {
    section.paragraph(say("Here {} proves {}, and no system does so alone. So the union is *not a congruence*.",
                          {all, original_.equation(witness->pool, {witness->left, witness->right})}));
  } else if (ruling.verdict == Verdict::yes) {
    section.paragraph(say("The next stages show that the union is *a congruence* on all terms."));
  }
  if (problem.systemCount() > 2)
    return "The closures show only the subterms, but the union question is about all terms.";
  return say("Each class under {} is also a class under {} alone. But the union question is about larger terms too.",
             {all, any});
}

}  // namespace gtes
