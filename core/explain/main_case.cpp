// The verdict in the paper's terms: which main case applies, and what its test finds.
#include "decision/inclusion.hpp"
#include "decision/union/printed_test.hpp"
#include "decision/union/witness.hpp"
#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownClasses = 6;
constexpr std::size_t widestReducedWitness = 100'000;

Prose branching(Printer& show) {
  const Signature& signature = show.problem().signature;
  const SymbolId symbol = branchingSymbol(signature);
  return say("{} has {}", {show.symbol(symbol), counted(signature.arity(symbol), "argument")});
}

bool hasDeadContext(Printer& show) {
  return branchingSymbol(show.problem().signature) != none && !show.congruences().isTotal(show.problem().unionId());
}

// The vertices whose owners are among `systems`, or with none the vertices without an owner. Empty if there are none.
Prose verticesOwnedBy(Printer& show, SystemSet systems) {
  const Owners& owners = show.analysis().decider().owners();
  std::vector<Prose> names;
  Count count = 0;
  show.congruences().ofUnion().forEachClass([&](ClassId vertex) {
    const bool isWanted = systems == 0 ? owners[vertex] == 0 : (owners[vertex] & systems) != 0;
    if (isWanted && count++ < shownClasses) names.push_back(show.vertex(vertex));
  });
  return listed(names, count);
}

// Each word with an example from this problem, and the paper's name for it.
void addGlossary(Printer& show, Section& section) {
  const SystemId joint = show.problem().unionId();
  const Prose together = show.system(joint);
  const TermId member = show.analysis().bySize()[0];
  const ClassId vertex = show.congruences().ofUnion().classOf(member);
  const SystemSet owners = show.analysis().decider().owners()[vertex];
  const Prose owner = owners == 0 ? "No system" : show.systems(owners & (~owners + 1));
  const Prose dead = show.congruences().isTotal(joint) ? say("Here {} has none.", {together})
                                                       : say("For {}, {} is dead.", {together, deadTerm(show, joint)});
  section.paragraph("What the words mean:");
  section.add(
      Block::Kind::list,
      {
          {say("{} is the system with all the equations. It proves what the systems prove together.", {together})},
          {say("A *class* is a set of terms that a system proves equal to each other. {} is the class of {}. A box "
               "shows one class of {}, which the paper calls a vertex.",
               {show.vertex(member), show.term(member), together})},
          {say("A *witness* is a pair of terms that the systems prove equal together, and none of them alone.")},
          {say("A term is *dead* if it is equal to no subterm of the equations. {} A rewrite system is *total* if no "
               "term is dead.",
               {dead})},
          {say("A system *keeps up* at a class if it has a rule for each way to build that class’s terms from its own "
               "smaller classes. The Graph view counts these ways.")},
          {say("A system *owns* a class if it alone proves all terms of that class equal. {} owns {}. The paper says "
               "that the system simulates the union there.",
               {owner, show.vertex(member)})},
          {say("The paper has four *main cases*, each with a test of its own. Which one applies depends on which "
               "rewrite systems are total, and on whether a symbol has two or more arguments.")},
      });
}

}  // namespace

Prose caseTitle(Printer& show, const Ruling& ruling) {
  return ruling.mainCase ? "Main Case " + std::to_string(*ruling.mainCase)
                         : counted(show.problem().systemCount(), "system");
}

Prose caseReason(Printer& show, const Ruling& ruling) {
  const Prose joint = show.system(show.problem().unionId());
  const Prose needsOwners = say("So the answer is YES exactly when each class of {} has an owner.", {joint});
  const SystemId total = show.congruences().isTotal(0) ? 0 : 1;
  if (ruling.mainCase == 1) {
    return say("No symbol has more than one argument, and the rewrite systems are not both total. {}", {needsOwners});
  }
  if (ruling.mainCase == 2) {
    return say(
        "Both {} and {} are total. So the answer is YES exactly when each class of {} is a single class of {} or of "
        "{}.",
        {show.rewriteSystem(0), show.rewriteSystem(1), joint, show.system(0), show.system(1)});
  }
  if (ruling.mainCase == 3) {
    return say("{} is total, {} is not, and {}. {}",
               {show.rewriteSystem(total), show.rewriteSystem(1 - total), branching(show), needsOwners});
  }
  if (ruling.mainCase == 4) {
    return say(
        "Neither {} nor {} is total, and {}. So the answer is YES exactly when one system implies every equation "
        "of the other.",
        {show.rewriteSystem(0), show.rewriteSystem(1), branching(show)});
  }
  if (hasDeadContext(show)) {
    return say(
        "The paper’s main cases cover two systems. Here {} is not total and {}, so the answer is YES exactly when "
        "one system implies every equation of the others.",
        {show.rewriteSystem(show.problem().unionId()), branching(show)});
  }
  return say(
      "The paper’s main cases cover two systems. With more, it is enough that each class of {} has an owner. In a "
      "class without one, any two terms must still be equated by some system.",
      {joint});
}

void addFinding(Printer& show, const Ruling& ruling, Section& section) {
  const Problem& problem = show.problem();
  const Prose joint = show.system(problem.unionId());
  if (ruling.verdict == Verdict::maybe) {
    section.paragraph("The search has found no witness so far, and has not reached its end.");
  } else if (const SystemId implying = ruling.implyingSystem; implying != none) {
    section.paragraph(say("{0} implies every equation of {1}, so the union is just the congruence of {0}.",
                          {show.system(implying), show.systems(problem.allSystems() & ~only(implying))}));
  } else if (ruling.mainCase ? ruling.mainCase == 4 : hasDeadContext(show)) {
    section.paragraph(ruling.mainCase ? "Neither system implies the other." : "No system implies all the others.");
    section.addForEach(problem.systemCount(), [&](SystemId system) {
      return say("{} does not imply {}.",
                 {show.system(system), show.equation(smallestNotImplied(show.congruences(), system))});
    });
  } else if (ruling.verdict == Verdict::yes) {
    const Prose unowned = verticesOwnedBy(show, 0);
    section.paragraph(
        unowned.isEmpty()
            ? say("Each class of {} has an owner: a system that alone proves all its terms equal.", {joint})
            : say("No single system owns {}, but any two terms there are equated by some system.", {unowned}));
    section.addForEach(problem.systemCount(), [&](SystemId system) {
      const Prose owned = verticesOwnedBy(show, only(system));
      return say("{} owns {}.", {show.system(system), owned.isEmpty() ? "no class" : owned});
    });
  } else {
    const ClassId vertex = show.analysis().failingVertex(ruling);
    section.paragraph(say("No system owns the class {} of {}.", {show.vertex(vertex), joint}));
    section.addForEach(problem.systemCount(), [&](SystemId system) { return ownership(show, system, vertex); });
  }
}

void addPaperTerms(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const bool canSlip = ruling.mainCase && ruling.verdict == Verdict::no;
  const std::optional<Slip> slip = canSlip ? slipOfPrintedTest(show.analysis().decider(), ruling) : std::nullopt;
  const Prose title =
      say("In the paper’s terms: {}{}", {caseTitle(show, ruling), slip ? ", with a correction to the paper" : ""});
  Section* section = out.fold(request, "paper", request.isInteractive ? "In the paper’s terms" : title, true);
  if (section == nullptr) return;
  section->paragraph(
      joined({request.isInteractive ? say("{}: ", {caseTitle(show, ruling)}) : "", caseReason(show, ruling)}));
  addFinding(show, ruling, *section);
  if (slip) {
    section->add(Block::Kind::callout,
                 say("The paper’s test, as printed, would answer YES here. It slips at the vertex {1}: it checks that "
                     "{0} keeps up below that vertex, but not at the vertex itself.",
                     {show.system(slip->system), show.vertex(slip->vertex)}));
  }
  if (const auto& pair = ruling.witness) {
    section->paragraph(
        say("{} and {} are a witness{}.", {show.term(pair->pool, pair->left), show.term(pair->pool, pair->right),
                                           ruling.isSmallest ? ", and none is smaller" : ""}));
    if (pair->treeSize() > show.budget())
      section->aside("It has " + counted(pair->treeSize(), "symbol") + ". The JSON result has them all.");
    if (pair->pool.arguments(pair->left).size() <= widestReducedWitness) addNormalForms(show, *pair, *section);
  }
  if (ruling.verdict == Verdict::yes && (request.isInteractive || !show.isLarge())) {
    section->paragraph(
        "The paper asks for one system H whose congruence is the union. These rules, read as equations, are a smallest "
        "such system:");
    addReducedRules(show, request, "H", show.analysis().reduced(show.problem().unionId()), *section);
  }
  if (request.isInteractive && show.problem().terms.size() > 0) addGlossary(show, *section);
}

}  // namespace gtes
