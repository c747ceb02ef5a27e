// Is the union a congruence? The verdict, and the argument for it.
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t largestProvedProblem = 10'000;  // In terms of W. A proof takes a second closure.

void addWitness(Formulas& show, const Request& request, const Ruling& ruling, Explanation& out) {
  const TermPair& pair = *ruling.witness;
  const SystemId joint = show.problem().unionId();
  Section& section = out.section(ruling.isSmallest ? "A smallest witness" : "A witness");
  section.paragraph(say("{} and {}", {show.term(pair.pool, pair.left), show.term(pair.pool, pair.right)}));
  addNormalForms(show, pair, section);
  const Prose title = say("Proof in {}", {show.system(joint)});
  const bool isProved = request.flag("proof") || show.problem().terms.size() <= largestProvedProblem;
  if (Section* proof = isProved ? &out.section(title, "argument") : out.fold(request, "proof", title)) {
    addProof(show, request, "proof", joint, pair.pool, {pair.left, pair.right}, *proof);
  }
}

}  // namespace

void explainDecision(Formulas& show, const Request& request, Explanation& out) {
  const Ruling& ruling = show.analysis().ruling(request.decision());
  const Prose all = show.systems(show.problem().allSystems());
  out.verdict = ruling.verdict;
  if (ruling.verdict == Verdict::yes) {
    out.headline = "Yes, the union is a congruence.";
    out.meaning = say("Whatever {} prove equal together, one of them proves alone.", {all});
  } else if (ruling.verdict == Verdict::no) {
    out.headline = "No, the union is not a congruence.";
    out.meaning = say("Together, {} prove two terms equal that {} proves alone.",
                      {all, ruling.mainCase ? "neither" : "none of them"});
    addWitness(show, request, ruling, out);
  } else {
    out.headline = "Not decided: the search ran out of steps.";
    out.meaning = say("It spent its budget of {}. A larger budget may settle the question.",
                      {counted(request.decision().budget, "step")});
  }
  Section& section = out.section(caseTitle(show, ruling));
  section.paragraph(caseReason(show, ruling));
  addFinding(show, ruling, section);
  if (ruling.dependsOnSignature()) {
    section.add(Block::Kind::callout, "One more symbol with two arguments would turn the answer into NO.");
  }
}

void explainAnswer(Formulas& show, const Request& request, Explanation& out) {
  if (show.problem().terms.size() == 0) {
    out.headline = "Type an equation to begin.";
    out.meaning =
        say("For example, put {} into one system and {} into another.", {formula("a = b"), formula("g(a) = c")});
  } else if (show.problem().systemCount() == 1) {
    out.headline =
        say("{} sorts its subterms into {}.", {show.system(0), counted(show.completions()[0].classCount(), "class")});
  } else {
    explainDecision(show, request, out);
  }
}

void explainHint(Formulas& show, const Request& request, Explanation& out) {
  const Ruling& ruling = show.analysis().ruling(request.decision());
  Section& section = out.section(caseTitle(show, ruling));
  section.paragraph(caseReason(show, ruling));
  if (request.count("hints") > 1) addFinding(show, ruling, section);
}

}  // namespace gtes
