#include "write/exact_terms.hpp"
#include "write/renaming.hpp"
#include "write/writers.hpp"

namespace gtes {

std::string writeAri(const Problem& problem) {
  const auto canSpell = [](std::string_view name) {
    const bool isKeyword = name == "format" || name == "fun" || name == "rule" || name == "sort" || name == "theory";
    return !isKeyword && isPrintableWithout(name, ";:()|\"");
  };
  const Renaming names(problem.signature, canSpell, "s_");
  const bool hasIndexes = problem.systemCount() > 1;
  std::string text = names.legend("; ");
  text += "(format TRS" + (hasIndexes ? " :number " + std::to_string(problem.systemCount()) : "") + ")\n";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text += "(fun " + names[symbol] + " " + std::to_string(problem.signature.arity(symbol)) + ")\n";
  }
  const TermPool subterms(problem);
  const ExactSyntax syntax{ExactSyntax::Brackets::aroundSymbol, [&](SymbolId symbol) { return names[symbol]; }};
  problem.forEachEquation(problem.unionId(), [&](SystemId owner, Equation equation) {
    writeExactly(text += "(rule ", subterms, equation.left, syntax);
    writeExactly(text += " ", subterms, equation.right, syntax);
    text += hasIndexes ? " :index " + std::to_string(owner + 1) + ")\n" : ")\n";
  });
  return text;
}

}  // namespace gtes
