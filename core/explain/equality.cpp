#include "explain/equality.hpp"

#include "closure/normalizer.hpp"

namespace gtes {

std::vector<Comparison> compare(Formulas& show, TermPair pair) {
  std::vector<Comparison> result;
  for (SystemId system = 0; system <= show.problem().unionId(); ++system) {
    Normalizer normalizer(show.completions()[system], pair.pool);
    Comparison& comparison = result.emplace_back(Comparison{normalizer.equates(pair.left, pair.right), {}, {}});
    show.writeNormalForm(comparison.left, system, pair.pool, normalizer.normalForm(pair.left), show.budget());
    show.writeNormalForm(comparison.right, system, pair.pool, normalizer.normalForm(pair.right), show.budget());
  }
  return result;
}

Prose foreignSymbolNote(const TermPool& pool) {
  constexpr std::uint32_t shownSymbols = 5;
  const Signature& foreign = pool.foreignSymbols();
  if (foreign.size() == 0) return {};
  std::vector<Prose> names(std::min(foreign.size(), shownSymbols));
  bool isCut = false;
  for (SymbolId symbol = 0; symbol < names.size(); ++symbol) {
    names[symbol].addMath(spelled(Notation::display, foreign.name(symbol), isCut));
  }
  const bool isOne = foreign.size() == 1;
  return joined({isOne ? "The symbol " : "The symbols ", listed(names, foreign.size()), isOne ? " is" : " are",
                 " outside the problem’s signature."});
}

WitnessCheck checkWitness(Formulas& show, const TermPair& pair) {
  requireSeveralSystems(show.analysis().reading());
  if (const Prose note = foreignSymbolNote(pair.pool); !note.isEmpty()) {
    return {false, joined({note, " A witness uses only the problem’s own symbols."})};
  }
  if (pair.left == pair.right) return {false, "These are the same term, so each system alone equates them."};
  const SystemId unionId = show.problem().unionId();
  const std::vector<Comparison> comparisons = compare(show, pair);
  if (const Comparison& joint = comparisons.back(); !joint.isEqual) {
    return {false, joined({show.system(unionId), " does not equate these terms: their normal forms are ", joint.left,
                           " and ", joint.right, "."})};
  }
  SystemSet equating = 0;
  for (SystemId system = 0; system < unionId; ++system) equating |= comparisons[system].isEqual ? only(system) : 0;
  if (equating == 0) {
    return {true,
            joined({"This is a witness: ", show.system(unionId), " equates the terms, and no system alone does."})};
  }
  const bool isOne = (equating & (equating - 1)) == 0;
  return {false, joined({show.systems(equating), isOne ? " alone already equates" : " each already equate",
                         " these terms. A witness needs the systems together."})};
}

}  // namespace gtes
