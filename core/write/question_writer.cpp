#include "write/question_writer.hpp"

#include "syntax/unicode/names.hpp"
#include "write/exact_terms.hpp"

namespace gtes {

std::string questionLine(const TermPool& pool, Equation pair, bool isDisequation) {
  const ExactSyntax syntax{ExactSyntax::Brackets::afterSymbolWithPowers,
                           [&](SymbolId symbol) { return written(pool.name(symbol)); }};
  std::string text = "\n  ";
  writeExactly(text, pool, pair.left, syntax);
  writeExactly(text += isDisequation ? " != " : " = ", pool, pair.right, syntax);
  return isDisequation ? text : text + "?";
}

std::string questionLines(const Reading& reading) {
  const TermPool pool(reading.asked);
  std::string text;
  for (const Query& query : reading.queries) text += questionLine(pool, query.pair, query.isDisequation);
  return text;
}

}  // namespace gtes
