// The verdict in the paper's terms: which main case applies, and what its test finds.
#include "decision/union/look_up.hpp"
#include "decision/union/witness.hpp"
#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownClasses = 6;

Prose branching(Formulas& show) {
  const Signature& signature = show.problem().signature;
  const SymbolId symbol = branchingSymbol(signature);
  return say("{} has {}", {show.symbol(symbol), counted(signature.arity(symbol), "argument")});
}

bool hasDeadContext(Formulas& show) {
  return branchingSymbol(show.problem().signature) != none && !show.completions().isTotal(show.problem().unionId());
}

// The vertices whose owners are among `systems`, or with none the vertices without an owner. Empty if there are none.
Prose verticesOwnedBy(Formulas& show, SystemSet systems) {
  const Owners& owners = show.analysis().decider().owners();
  std::vector<Prose> names;
  Count count = 0;
  show.completions().ofUnion().forEachClass([&](ClassId vertex) {
    const bool isWanted = systems == 0 ? owners[vertex] == 0 : (owners[vertex] & systems) != 0;
    if (isWanted && count++ < shownClasses) names.push_back(show.vertex(vertex));
  });
  return listed(names, count);
}

}  // namespace

Prose caseTitle(Formulas& show, const Ruling& ruling) {
  return ruling.mainCase ? "Main Case " + std::to_string(*ruling.mainCase)
                         : counted(show.problem().systemCount(), "system");
}

Prose caseReason(Formulas& show, const Ruling& ruling) {
  const Prose joint = show.system(show.problem().unionId());
  const Prose needsOwners = say("So the answer is YES exactly when each class of {} has an owner.", {joint});
  const SystemId total = show.completions().isTotal(0) ? 0 : 1;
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
      "class without one, each two terms must still be equated by some system.",
      {joint});
}

void addFinding(Formulas& show, const Ruling& ruling, Section& section) {
  const Problem& problem = show.problem();
  const Prose joint = show.system(problem.unionId());
  const auto addForEachSystem = [&](const std::function<Prose(SystemId)>& sentence) {
    Block& list = section.add(Block::Kind::list);
    for (SystemId system = 0; system < problem.systemCount(); ++system) list.rows.push_back({sentence(system)});
  };
  if (ruling.verdict == Verdict::maybe) {
    section.paragraph("The search has found no witness so far, and has not reached its end.");
  } else if (const SystemId implying = ruling.implyingSystem; implying != none) {
    section.paragraph(say("{0} implies every equation of {1}, so the union is just the congruence of {0}.",
                          {show.system(implying), show.systems(problem.allSystems() & ~only(implying))}));
  } else if (ruling.mainCase ? ruling.mainCase == 4 : hasDeadContext(show)) {
    section.paragraph(ruling.mainCase ? "Neither system implies the other." : "No system implies all the others.");
    addForEachSystem([&](SystemId system) {
      return say("{} does not imply {}.",
                 {show.system(system), show.equation(smallestNotImplied(show.completions(), system))});
    });
  } else if (ruling.verdict == Verdict::yes) {
    const Prose unowned = verticesOwnedBy(show, 0);
    section.paragraph(
        unowned.isEmpty()
            ? say("Each class of {} has an owner: a system that alone proves all its terms equal.", {joint})
            : say("No single system owns {}, but each two terms there are equated by some system.", {unowned}));
    addForEachSystem([&](SystemId system) {
      const Prose owned = verticesOwnedBy(show, only(system));
      return say("{} owns {}.", {show.system(system), owned.isEmpty() ? "no class" : owned});
    });
  } else {
    const ClassId vertex = show.analysis().failingVertex(ruling);
    section.paragraph(say("No system owns the class {} of {}.", {show.vertex(vertex), joint}));
    addForEachSystem([&](SystemId system) { return ownership(show, system, vertex); });
  }
}

}  // namespace gtes
