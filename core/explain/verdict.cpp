// Is the union a congruence? The verdict, and the argument for a NO.
#include "closure/rewriting.hpp"
#include "decision/check.hpp"
#include "explain/box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr Count longestPathInBox = 7;
constexpr Count largestWitnessInBox = 100'000;
constexpr std::uint32_t largestVariedProblem = 200;

// "E and F together".
Prose together(Printer& show) { return say("{} together", {show.systems(show.problem().allSystems())}); }

// The equation of the proof that the NO rests on most: one without which the answer is YES, or else the first.
Prose dropChoice(Printer& show, const std::vector<ProofStep>& steps) {
  Prose result;
  for (const ProofStep& step : steps) {
    if (step.system == none) continue;
    Problem variant = show.problem();
    std::vector<Equation>& equations = variant.systems[step.system].equations;
    const Equation used = step.isReversed ? Equation{step.to, step.from} : Equation{step.from, step.to};
    const auto found = std::find_if(equations.begin(), equations.end(),
                                    [&](Equation each) { return each.left == used.left && each.right == used.right; });
    const std::string id = std::to_string(step.system) + "-" + std::to_string(found - equations.begin());
    equations.erase(found);
    const Congruences congruences(variant);
    const bool turnsVerdict = Decider(congruences).decide({Method::linear, 5000}).verdict == Verdict::yes;
    if (!turnsVerdict && !result.isEmpty()) continue;
    result = choice(say("What if {} lacked {}?", {show.system(step.system), show.equation(used)}), "variant", id);
    if (turnsVerdict) break;
  }
  return result;
}

// `path` has the terms of the proof, or only its ends.
Prose brokenTransitivity(Printer& show, const TermPool& pool, const std::vector<TermId>& path, const ProofPage& proof) {
  const Prose claim = show.equation(pool, {path.front(), path.back()});
  if (path.size() != 3 || proof.steps[0].system == none || proof.steps[1].system == none)
    return say("One system alone proves each small step, but none proves {}.", {claim});
  return say("{} proves {}, and {} proves {}. {} proves {}.",
             {show.system(proof.steps[0].system), show.equation(pool, {path[0], path[1]}),
              show.system(proof.steps[1].system), show.equation(pool, {path[1], path[2]}),
              show.problem().systemCount() == 2 ? "Neither" : "No system alone", claim});
}

void addRefutation(Printer& show, const Request& request, const Ruling& ruling, Explanation& out) {
  TermPair pair = *ruling.witness;
  const SystemId joint = show.problem().unionId();
  const Prose left = show.term(pair.pool, pair.left);
  const Prose right = show.term(pair.pool, pair.right);
  const Prose claim = show.equation(pair.pool, {pair.left, pair.right});
  const Prose alone =
      ruling.mainCase ? say("neither {} alone nor {} alone", {show.system(0), show.system(1)}) : "none of them alone";
  out.headline = "No, the union is not a congruence.";
  out.meaning = say("{} prove {}, but {} does.", {together(show), claim, alone});

  const bool isLarge = show.isLarge() || pair.treeSize() > largestWitnessInBox;
  ProofPage proof;
  std::vector<TermId> path{pair.left};
  if (!isLarge) {
    Normalizer normalizer(show.congruences()[joint], pair.pool);
    proof = Prover(show.analysis().forest(joint), normalizer, pair.pool)
                .prove({pair.left, pair.right}, 0, longestPathInBox);
    for (const ProofStep& step : proof.steps) path.push_back(plugged(pair.pool, step.context, step.to));
  }
  if (path.back() != pair.right) path = {pair.left, pair.right};
  if ((request.isInteractive || !show.isLarge()) && pair.treeSize() <= largestWitnessInBox) {
    addBox(show, request, pair.pool, path, true,
           out.section(say("What {} prove equal to {}", {together(show), left}), "picture"));
  }

  const char* title = "Proof in small steps";
  if (Section* section =
          isLarge ? out.fold(request, "proof", title, request.wantsProof) : &out.section(title, "argument")) {
    addProof(show, request, "proof", joint, ruling.witness->pool, {pair.left, pair.right}, *section);
    section->paragraph(say("{} So the union is not *transitive*, but every congruence is.",
                           {brokenTransitivity(show, pair.pool, path, proof)}));
  } else if (!request.isInteractive) {
    out.section().aside("Add --proof for the steps from one term to the other.");
  }
  if (request.isInteractive && request.offersVariants && show.problem().terms.size() <= largestVariedProblem) {
    if (const Prose drop = dropChoice(show, proof.steps); !drop.isEmpty()) out.sections.back().paragraph(drop);
  }
}

void explainOneSystem(Printer& show, const Request& request, Explanation& out) {
  const std::optional<Count> classCount = classCountOfAllTerms(show.congruences(), 0);
  out.headline = say("{} sorts the terms into {}.", {show.system(0), countedOrEndless(classCount, "class")});
  out.meaning = say("Two terms are in one class if {} proves them equal.", {show.system(0)});
  Section& section = out.section({}, "classes");
  addClassTable(show, request, 0, section);
  // The names in brackets belong to the paper's rules, which the reader has not met yet.
  Block& table = section.blocks.back();
  Count number = table.paging ? table.paging->range.offset : 0;
  for (Row& row : table.rows) row[0] = numeral(++number);
  if (!show.congruences().isTotal(0)) {
    section.aside(say("These are the classes of the subterms of the equations. The term {} is in none of them.",
                      {deadTerm(show, 0)}));
  }
}

// The answer to the text's own question leads, and the union follows. The verdict is still the union's.
void explainOwnQuestion(Printer& show, const Request& request, Explanation& out) {
  explainCheck(show, request, out);
  const std::vector<System>& systems = show.problem().systems;
  const auto hasEquations = [](const System& system) { return !system.equations.empty(); };
  const auto filledCount = std::count_if(systems.begin(), systems.end(), hasEquations);
  out.verdict.reset();
  if (filledCount == 0) return;
  if (filledCount == 1) {
    out.verdict = show.analysis().ruling(request.decision).verdict;
    return out.section({}, "union").aside("Only one system has equations, so the union is a congruence.");
  }
  Explanation decision;
  explainDecision(show, request, decision);
  out.verdict = decision.verdict;
  out.section("Is the union a congruence?", "union").paragraph(joined({decision.headline, " ", decision.meaning}));
  out.append(decision);
}

// Says what a power means, near the top, if the answer has one.
void explainPowers(Printer& show, Explanation& out) {
  const std::string& head = show.writer().firstPowerSymbol();
  if (head.empty() || !show.hasTerms()) return;
  SymbolId constant = 0;
  while (show.problem().signature.arity(constant) != 0) ++constant;
  const std::string argument = "(" + show.symbol(constant).plain() + ")";
  const bool hasRoom = !out.sections.empty() && out.sections.front().fold.empty();
  (hasRoom ? out.sections.front() : out.section())
      .aside(say("{} stands for {}.",
                 {formula(head + "³" + argument), formula(head + "(" + head + "(" + head + argument + "))")}));
}

}  // namespace

void explainVerdict(Printer& show, const Request& request, Explanation& out) {
  const Ruling& ruling = show.analysis().ruling(request.decision);
  out.verdict = ruling.verdict;
  if (ruling.verdict == Verdict::no) {
    addRefutation(show, request, ruling, out);
  } else if (ruling.verdict == Verdict::yes) {
    out.headline = "Yes, the union is a congruence.";
    out.meaning = say("Whatever {} prove, one of them proves alone.", {together(show)});
    if (show.hasTerms()) return addCovering(show, request, ruling, out);
    out.meaning = "The problem has no constant, so there are no terms, and there is nothing to prove.";
  } else {
    out.headline = "Not decided: the search ran out of steps.";
    out.meaning = say("It spent its budget of {}. A larger budget may settle the question.",
                      {counted(request.decision.budget, "step")});
  }
}

void explainDecision(Printer& show, const Request& request, Explanation& out) {
  explainVerdict(show, request, out);
  if (show.hasTerms()) addPaperTerms(show, request, show.analysis().ruling(request.decision), out);
}

void explainAnswer(Printer& show, const Request& request, Explanation& out) {
  const bool asks = hasQuestions(show.analysis().reading());
  if (asks) {
    (show.problem().systemCount() == 1 ? explainCheck : explainOwnQuestion)(show, request, out);
  } else if (show.problem().terms.size() == 0) {
    out.headline = request.isInteractive ? "Type an equation to begin." : "There are no equations.";
    if (request.isInteractive)
      out.meaning = say("Try {} in one system, and {} in another.", {formula("a = b"), formula("g(a) = c")});
    if (!show.hasTerms() && show.problem().signature.size() > 0)
      out.meaning += " So far there is no constant, so there are no terms.";
  } else if (show.problem().systemCount() == 1) {
    explainOneSystem(show, request, out);
  } else {
    explainDecision(show, request, out);
  }
  if (request.isInteractive) explainPowers(show, out);
}

}  // namespace gtes
