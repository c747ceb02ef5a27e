// Writes a problem in the text format.
#include "syntax/text/spellings.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::size_t lineWidth = 80;

}  // namespace

std::string headerName(const std::string& name) {
  Token bare;
  bare.kind = TokenKind::name;
  bare.text = name;
  return signatureRank(bare) ? quotedName(name) : written(name);
}

std::string declarations(const Problem& problem, Declare which) {
  std::vector<bool> isUsed(problem.signature.size());
  for (TermId term = 0; term < problem.terms.size(); ++term) isUsed[problem.terms.symbol(term)] = true;
  std::string text;
  std::size_t lineStart = 0;
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    if (which == Declare::unusedSymbols && isUsed[symbol]) continue;
    if (text.size() - lineStart > lineWidth) {
      text += ",\n  ";
      lineStart = text.size();
    } else if (!text.empty()) {
      text += ", ";
    }
    const std::string_view name = problem.signature.name(symbol);
    text += written(name) + "/" + std::to_string(problem.signature.arity(symbol));
  }
  return text;
}

std::string equationLines(const TermPool& subterms, const System& system) {
  const Signature& signature = subterms.problem().signature;
  const ExactSyntax syntax{ExactSyntax::Brackets::afterSymbolWithPowers, [&](SymbolId symbol) {
                             const std::string_view name = signature.name(symbol);
                             return signature.arity(symbol) > 0 && isOperatorName(name) ? std::string(name)
                                                                                        : written(name);
                           }};
  std::string text;
  for (const Equation equation : system.equations) {
    writeExactly(text += "\n  ", subterms, equation.left, syntax);
    writeExactly(text += " = ", subterms, equation.right, syntax);
  }
  return text;
}

std::string questionLines(const Reading& reading) {
  const TermPool pool(reading.asked);
  std::string text;
  for (const Query& query : reading.queries) {
    writeExactly(text += "\n  ", pool, query.pair.left, textSyntax(pool, true));
    text += query.isDisequation ? " !=" : " =";
    if (query.system != none) text += "_{" + written(reading.problem.systems[query.system].name) + "}";
    writeExactly(text += " ", pool, query.pair.right, textSyntax(pool, true));
    if (!query.isDisequation) text += '?';
  }
  return text;
}

std::string writeGtes(const Problem& problem) { return writeGtes(problem, declarations(problem, Declare::allSymbols)); }

std::string writeGtes(const Problem& problem, const std::string& signature) {
  std::string text = signature.empty() ? "" : "signature: " + signature + "\n";
  const TermPool subterms(problem);
  for (const System& system : problem.systems)
    text += headerName(system.name) + ":" + equationLines(subterms, system) + "\n";
  return text;
}

}  // namespace gtes
