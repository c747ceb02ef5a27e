// The editors' texts, the verdict, and what follows for two terms.
#include "api/json/views.hpp"
#include "explain/equality.hpp"
#include "explain/verdict.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t shownSymbols = 40;

// The terms that the request gives, or else the witness.
TermPair pairOf(Formulas& show, const Request& request) {
  if (request.text("left")) return request.pair(show.problem());
  const Ruling& ruling = show.analysis().ruling(request.options());
  if (!ruling.witness) throw std::invalid_argument("There is no witness.");
  return *ruling.witness;
}

Object pairJson(Formulas& show, const TermPair& pair) {
  Object result;
  result.set("left", proseJson(show.term(pair.pool, pair.left)))
      .set("right", proseJson(show.term(pair.pool, pair.right)));
  return result.set("note", proseJson(foreignSymbolNote(pair.pool)))
      .set("systems", arrayOf(compare(show, pair), [](const Comparison& each) {
             return Object()
                 .set("isEqual", each.isEqual)
                 .set("left", proseJson(each.left))
                 .set("right", proseJson(each.right));
           }));
}

Json stepsJson(const ShownSteps& page) {
  return Object()
      .set("count", countJson(page.stepCount))
      .set("steps", arrayOf(page.steps, [](const ShownStep& step) {
             Object entry = Object().set("before", proseJson(step.before)).set("from", proseJson(step.from));
             entry.set("to", proseJson(step.to))
                 .set("after", proseJson(step.after))
                 .set("reason", proseJson(step.reason));
             return step.system == none ? entry.set("lemma", lemmaId(step.lemma)) : entry.set("system", step.system);
           }));
}

}  // namespace

Json proseJson(const Prose& prose) {
  return arrayOf(prose.pieces(), [](const Piece& piece) -> Json {
    if (piece.kind == Piece::Kind::words) return piece.text;
    Object entry = Object().set("text", piece.text);
    if (piece.kind != Piece::Kind::math) entry.set("system", piece.system);
    if (piece.kind == Piece::Kind::classConstant) entry.set("id", piece.id).set("vertex", piece.vertex);
    return entry;
  });
}

Json answerView(Formulas& show, const Request& request) {
  const Problem& problem = show.problem();
  const Ruling& ruling = show.analysis().ruling(request.options());
  const Explanation explanation = explain(show, ruling, request.options());
  Object result =
      Object().set("verdict", nameOf(ruling.verdict)).set("notes", diagnosticsJson(show.analysis().reading().notes));
  result.set("headline", proseJson(explanation.headline)).set("meaning", proseJson(explanation.meaning));
  result.set("caseTitle", proseJson(explanation.caseTitle)).set("caseReason", proseJson(explanation.caseReason));
  result.set("finding", proseJson(explanation.finding)).set("details", arrayOf(explanation.details, proseJson));
  result.set("caveat", proseJson(explanation.caveat)).set("symbolCount", problem.signature.size());
  result.set("symbols", arrayOver(0, std::min(problem.signature.size(), shownSymbols), [&](SymbolId symbol) {
               return show.symbol(symbol).plain() + "/" + std::to_string(problem.signature.arity(symbol));
             }));
  result.set("systems",
             arrayOver(0, problem.unionId() + 1, [&](SystemId system) { return show.system(system).plain(); }));
  if (!ruling.witness) return result.set("witness", nullptr);
  return result.set("witness", pairJson(show, *ruling.witness).set("isSmallest", ruling.isSmallest));
}

Json comparisonView(Formulas& show, const Request& request) { return pairJson(show, pairOf(show, request)); }

Json proofView(Formulas& show, const Request& request) {
  const TermPair pair = pairOf(show, request);
  const SystemId system = request.index("system", show.problem().unionId() + 1);
  return stepsJson(showProof(show, system, pair.pool, request.goal(pair), request.range(), 0)[0].page);
}

Json reductionView(Formulas& show, const Request& request) {
  const TermPair pair = pairOf(show, request);
  const SystemId system = request.index("system", show.problem().unionId() + 1);
  return stepsJson(
      showReduction(show, system, pair.pool, request.flag("isRight") ? pair.right : pair.left, request.range()));
}

Json witnessCheckView(Formulas& show, const Request& request) {
  const WitnessCheck check = checkWitness(show, request.pair(show.problem()));
  return Object().set("isWitness", check.isWitness).set("message", proseJson(check.message));
}

}  // namespace gtes
