#include "explain/verdict.hpp"

#include "decision/union/look_up.hpp"
#include "decision/union/shortfall.hpp"
#include "decision/union/witness.hpp"
#include "explain/ownership.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownClasses = 6;

class Explainer {
 public:
  Explainer(Formulas& show, const Ruling& ruling)
      : show_(show),
        ruling_(ruling),
        problem_(show.problem()),
        all_(show.systems(problem_.allSystems())),
        union_(show.system(problem_.unionId())) {}

  Explanation run(const Options& options) {
    stateVerdict(options);
    stateCase();
    stateFinding();
    if (ruling_.dependsOnSignature()) {
      result_.caveat =
          "This depends on the signature: one more symbol with two arguments would turn the answer into NO.";
    }
    return std::move(result_);
  }

 private:
  void stateVerdict(const Options& options) {
    if (ruling_.verdict == Verdict::yes) {
      result_.headline = "Yes, the union is a congruence.";
      result_.meaning = joined({"Whatever ", all_, " prove equal together, one of them proves alone."});
    } else if (ruling_.verdict == Verdict::no) {
      result_.headline = "No, the union is not a congruence.";
      result_.meaning = joined({"Together, ", all_, " prove two terms equal that ",
                                ruling_.mainCase ? "neither" : "none of them", " proves alone."});
    } else {
      result_.headline = "Not decided: the search ran out of steps.";
      result_.meaning = "The pair search spent its budget of " + counted(options.budget, "step") +
                        ". A larger budget may settle the question.";
    }
  }

  Prose branching() {
    const SymbolId symbol = branchingSymbol(problem_.signature);
    return joined({show_.symbol(symbol), " has " + counted(problem_.signature.arity(symbol), "argument")});
  }

  void stateCase() {
    if (!ruling_.mainCase) return stateCaseOfMany();
    const SystemId total = show_.completions().isTotal(0) ? 0 : 1;
    const Prose needsOwners = joined({" So the answer is YES exactly when each class of ", union_, " has an owner."});
    result_.caseTitle = "Main Case " + std::to_string(*ruling_.mainCase);
    if (ruling_.mainCase == 1) {
      result_.caseReason =
          joined({"No symbol has more than one argument, and the rewrite systems are not both total.", needsOwners});
    } else if (ruling_.mainCase == 2) {
      result_.caseReason = joined({"Both ", show_.rewriteSystem(0), " and ", show_.rewriteSystem(1),
                                   " are total. So the answer is YES exactly when each class of ", union_,
                                   " is a single class of ", show_.system(0), " or of ", show_.system(1), "."});
    } else if (ruling_.mainCase == 3) {
      result_.caseReason = joined({show_.rewriteSystem(total), " is total, ", show_.rewriteSystem(1 - total),
                                   " is not, and ", branching(), ".", needsOwners});
    } else {
      result_.caseReason =
          joined({"Neither ", show_.rewriteSystem(0), " nor ", show_.rewriteSystem(1), " is total, and ", branching(),
                  ". So the answer is YES exactly when one system implies every equation of the other."});
    }
  }

  bool hasDeadContext() const {
    return branchingSymbol(problem_.signature) != none && !show_.completions().isTotal(problem_.unionId());
  }

  void stateCaseOfMany() {
    result_.caseTitle = counted(problem_.systemCount(), "system");
    result_.caseReason = "The paper’s main cases cover two systems. ";
    if (hasDeadContext()) {
      result_.caseReason +=
          joined({"Here ", show_.rewriteSystem(problem_.unionId()), " is not total and ", branching(),
                  ", so the answer is YES exactly when one system implies every equation of the others."});
    } else {
      result_.caseReason += joined({"With more, it is enough that each class of ", union_,
                                    " has an owner. Failing that, a search through all types of pairs decides."});
    }
  }

  void stateFinding() {
    const bool isByLookUp = ruling_.mainCase ? ruling_.mainCase == 4 : hasDeadContext();
    if (ruling_.verdict == Verdict::maybe) {
      result_.finding = "The search found no witness so far, and types of pairs are left that it has not reached.";
    } else if (ruling_.implyingSystem != none) {
      const Prose name = show_.system(ruling_.implyingSystem);
      result_.finding = joined({name, " implies every equation of ",
                                show_.systems(problem_.allSystems() & ~only(ruling_.implyingSystem)),
                                ", so the union is just the congruence of ", name, ", and it covers every class."});
    } else if (isByLookUp) {
      result_.finding = ruling_.mainCase ? "Neither system implies the other." : "No system implies all the others.";
      for (SystemId system = 0; system < problem_.systemCount(); ++system) {
        const Equation equation = smallestNotImplied(show_.completions(), system);
        result_.details.push_back(joined({show_.system(system), " does not imply ", show_.equation(equation), "."}));
      }
    } else if (ruling_.verdict == Verdict::yes) {
      stateOwners();
    } else {
      const ClassId vertex = failingVertex(show_.analysis(), ruling_);
      result_.finding = joined({"No system owns the class ", show_.vertex(vertex), " of ", union_, "."});
      for (SystemId system = 0; system < problem_.systemCount(); ++system) {
        result_.details.push_back(standingAt(show_, system, vertex).sentence);
      }
    }
  }

  // Lists the classes of each system, then those without an owner.
  void stateOwners() {
    const Owners& owners = show_.analysis().decider().owners();
    result_.finding =
        joined({"Each class of ", union_, " has an owner: a system that alone proves all its terms equal."});
    for (SystemId system = 0; system <= problem_.systemCount(); ++system) {
      const bool isRest = system == problem_.systemCount();
      std::vector<Prose> names;
      Count count = 0;
      show_.completions().ofUnion().forEachClass([&](ClassId vertex) {
        if (isRest ? owners[vertex] != 0 : !contains(owners[vertex], system)) return;
        if (count++ < shownClasses) names.push_back(show_.vertex(vertex));
      });
      if (!isRest) {
        result_.details.push_back(
            joined({show_.system(system), " owns ", count == 0 ? "no class" : listed(names, count), "."}));
      } else if (count > 0) {
        result_.finding = joined({"No single system owns ", listed(names, count),
                                  ", but the search shows that each pair of terms there is equated by some system."});
      }
    }
  }

  Formulas& show_;
  const Ruling& ruling_;
  const Problem& problem_;
  Prose all_;
  Prose union_;
  Explanation result_;
};

}  // namespace

Explanation explain(Formulas& show, const Ruling& ruling, const Options& options) {
  return Explainer(show, ruling).run(options);
}

Prose explainTotality(Formulas& show, SystemId system) {
  const Prose name = show.rewriteSystem(system);
  if (show.completions().isTotal(system)) return joined({name, " is total: every term reduces to a class."});
  const MissingRule missing = missingRuleOf(show.completions(), system);
  return joined(
      {name, " is not total: it has no rule for ", show.leftSide(system, missing.symbol, missing.arguments), "."});
}

}  // namespace gtes
