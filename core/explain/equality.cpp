// What the systems say about two terms.
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

// Empty if the problem has every symbol of the pool.
Prose foreignSymbolNote(Printer& show, const TermPool& pool) {
  constexpr std::uint32_t shownSymbols = 5;
  const std::uint32_t count = pool.foreignSymbols().size();
  if (count == 0) return {};
  std::vector<Prose> names;
  for (SymbolId symbol = 0; symbol < std::min(count, shownSymbols); ++symbol) {
    names.push_back(formula(show.writer().spelled(pool, show.problem().signature.size() + symbol)));
  }
  return say(count == 1 ? "The symbol {} is outside the problem’s signature."
                        : "The symbols {} are outside the problem’s signature.",
             {listed(names, count)});
}

Prose whyNoWitness(Printer& show, TermPair& pair) {
  const Problem& problem = show.problem();
  if (const Prose note = foreignSymbolNote(show, pair.pool); !note.isEmpty()) {
    return say("{} A witness uses only the problem’s own symbols.", {note});
  }
  if (pair.left == pair.right) return "These are the same term, so each system alone equates them.";
  if (const SystemId joint = problem.unionId(); !show.analysis().equates(joint, pair)) {
    return say("{} does not equate these terms: their normal forms are {} and {}.",
               {show.system(joint), show.normalForm(joint, pair.pool, pair.left),
                show.normalForm(joint, pair.pool, pair.right)});
  }
  SystemSet equating = 0;
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    if (show.analysis().equates(system, pair)) equating |= only(system);
  }
  if (equating == 0) return {};
  return say(
      "{} {} these terms. A witness needs the systems together.",
      {show.systems(equating), (equating & (equating - 1)) == 0 ? "alone already equates" : "each already equate"});
}

}  // namespace

void addNormalForms(Printer& show, TermPair pair, Section& section) {
  std::vector<Row> rows;
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    const Prose left = show.normalForm(system, pair.pool, pair.left);
    if (show.analysis().equates(system, pair)) {
      rows.push_back({show.system(system), Prose("equal").with({Emphasis::holds}), say("normal form {}", {left})});
    } else {
      rows.push_back({show.system(system), Prose("not equal").with({Emphasis::fails}),
                      say("normal forms {} and {}", {left, show.normalForm(system, pair.pool, pair.right)})});
    }
  }
  section.add(Block::Kind::table, rows);
}

void explainEquality(Printer& show, const Request& request, Explanation& out) {
  SystemId system = request.view.index("under", show.problem().unionId());
  if (system == none) system = show.analysis().systemNamed(request.system);
  TermPair pair = request.pair(show.problem());
  const bool isEqual = show.analysis().equates(system, pair);
  out.verdict = yesIf(isEqual);
  out.headline = say(isEqual ? "{} proves {}." : "{} does not prove {}.",
                     {show.system(system), show.equation(pair.pool, {pair.left, pair.right})});
  out.meaning = foreignSymbolNote(show, pair.pool);
  addNormalForms(show, pair, out.section());
  if (request.isInteractive && show.problem().systemCount() > 1) {
    out.sections.back().aside(say("Show the steps under {}", {show.systemMenu("under", system)}));
  }
  if (isEqual) {
    Section& section = out.section(say("Proof in {}", {show.system(system)}));
    return addProof(show, request, "proof", system, pair.pool, {pair.left, pair.right}, section);
  }
  for (const auto& [key, term] : {std::pair("left", pair.left), {"right", pair.right}}) {
    const Prose title = say("How {} reduces {}", {show.rewriteSystem(system), show.term(pair.pool, term)});
    if (Section* section = out.fold(request, key, title, true)) {
      addReduction(show, request, key, system, pair.pool, term, *section);
    }
  }
}

// Accepts any true witness, and otherwise names the condition that fails.
void explainWitness(Printer& show, const Request& request, Explanation& out) {
  TermPair pair = request.pair(show.problem());
  requireSeveralSystems(show.analysis().reading());
  out.meaning = whyNoWitness(show, pair);
  out.verdict = yesIf(out.meaning.isEmpty());
  if (out.verdict == Verdict::no) return;
  out.meaning = say("This is a witness: {} equates the terms, and no system alone does.",
                    {show.system(show.problem().unionId())});
}

}  // namespace gtes
