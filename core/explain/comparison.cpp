// Two more questions about several congruences: which includes which, and whether their intersection is finitely
// generated.
#include "explain/box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

void addInclusionProofs(Printer& show, const Request& request, const std::string& key, SystemId system, SystemId other,
                        Section& section) {
  const std::vector<Equation>& equations = show.problem().systems[system].equations;
  const Paging paging(request, key, 5, "equation", equations.size());
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) {
    Request whole = request;
    whole.offset.reset();
    addProof(show, whole, key + "-" + std::to_string(index), other, show.subterms(), equations[index], section);
  }
  section.addPager(paging);
}

void addEquations(Printer& show, const Request& request, const ReducedSystem& reduced, Explanation& out) {
  Section& section = out.section("A smallest system for the intersection", "argument");
  addReducedRules(show, request, "intersection", reduced, section);
  section.aside("Read each rule as an equation. No system with fewer equations proves the same.");
}

void addFamily(Printer& show, const EndlessFamily& family, Explanation& out) {
  Section& section = out.section("An endless family of equations", "argument");
  std::vector<Row> rows;
  for (const Equation member : family.members) rows.push_back({show.equation(family.pool, member)});
  rows.push_back({formula("…")});
  section.add(Block::Kind::formulas, rows);
  section.paragraph(
      "Each system alone proves every one of these, and the list goes on in the same way. A system for "
      "the intersection needs another equation for each of them, so no finite one will do.");
}

}  // namespace

void explainComparison(Printer& show, const Request& request, Explanation& out) {
  const std::uint32_t count = show.problem().systemCount();
  std::vector<std::pair<SystemId, SystemId>> inclusions;
  for (const auto& [system, other, missing] : show.analysis().inclusions()) {
    const std::string key = std::to_string(system) + "-" + std::to_string(other);
    const bool isWanted = request.wantsProof;
    const Prose own = show.system(system);
    if (missing) {
      out.section().paragraph(say("{0} has the equation {2}, which {1} does not prove.",
                                  {own, show.system(other), show.equation(*missing)}));
      if (Section* fold = out.fold(request, "why" + key, "The normal forms that show it", isWanted)) {
        addNormalForms(show, {show.subterms(), missing->left, missing->right}, *fold);
      }
      continue;
    }
    inclusions.emplace_back(system, other);
    out.section().paragraph(
        say("{1} proves each equation of {0}, and so everything that {0} proves.", {own, show.system(other)}));
    if (show.problem().systems[system].equations.empty()) continue;
    if (Section* fold = out.fold(request, "why" + key, "The proofs", isWanted)) {
      addInclusionProofs(show, request, "included" + key, system, other, *fold);
    }
  }
  const Prose all = show.systems(show.problem().allSystems());
  out.verdict = yesIf(inclusions.size() == std::size_t{count} * (count - 1));
  if (out.verdict == Verdict::yes) {
    out.headline = say("{} have the same congruence.", {all});
  } else if (inclusions.empty()) {
    out.headline = say("The congruences of {} are incomparable.", {all});
  } else if (count == 2) {
    out.headline = say("The congruence of {} is strictly included in that of {}.",
                       {show.system(inclusions[0].first), show.system(inclusions[0].second)});
  } else {
    out.headline = say("{} do not all have the same congruence.", {all});
  }
}

void explainIntersection(Printer& show, const Request& request, Explanation& out) {
  const Intersection& intersection = show.analysis().intersection(request.decision.budget);
  out.verdict = intersection.verdict;
  if (request.isInteractive && !intersection.reduced && !intersection.family) {
    const Count budget = request.decision.budget;
    const Count spent = intersection.verdict == Verdict::maybe ? verdictBudget(budget) : budget;
    out.section().paragraph(choice("Search ten times as long", "budget", std::to_string(times(spent, 10))));
  }
  const Prose what = say("what {} and {} each prove alone", {show.system(0), show.system(1)});
  const auto addPicture = [&](const TermPool& pool, Equation equation) {
    if (show.isLarge() || plus(pool.treeSize(equation.left), pool.treeSize(equation.right)) > 1000) return;
    Section& section = out.section(say("The box of {}", {show.term(pool, equation.right)}), "picture");
    addBox(show, request, pool, {equation.right, equation.left}, false, section);
    section.blocks[1].text += " The intersection equates two terms if they share a cell.";
  };
  if (intersection.verdict == Verdict::maybe) {
    out.headline = "Not decided: the problem is too large for the budget.";
    out.meaning =
        "The intersection is a congruence, but whether it is finitely generated is not known. A larger budget may "
        "settle it.";
  } else if (const auto& family = intersection.family) {
    out.headline = "No, the intersection is not finitely generated.";
    out.meaning = say("No finite system of equations proves exactly {}.", {what});
    addFamily(show, *family, out);
    addPicture(family->pool, family->members[0]);
  } else {
    out.headline = "Yes, the intersection is finitely generated.";
    const Count count = intersection.equationsFound;
    if (!intersection.reduced) {
      out.meaning =
          say("A finite system proves exactly {}. Listing its equations was cut short by the budget of {2}.{1}",
              {what, count == 0 ? "" : " It has at least " + counted(count, "equation") + ".",
               counted(request.decision.budget, "step")});
    } else if (count == 0) {
      out.meaning = "It needs no equation at all: no two different terms are equal under both systems.";
    } else {
      out.meaning = say("A system of {} proves exactly {}.", {counted(count, "equation"), what});
      addEquations(show, request, *intersection.reduced, out);
      addPicture(intersection.reduced->pool, intersection.reduced->rules[0]);
    }
  }
}

}  // namespace gtes
