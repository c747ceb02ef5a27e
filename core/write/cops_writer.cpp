#include "write/exact_terms.hpp"
#include "write/renaming.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

// A comment ends where its brackets balance, so it holds none.
std::string withoutBrackets(std::string_view comment) {
  std::string result;
  for (const char byte : comment) result += byte == '(' ? "\\x28" : byte == ')' ? "\\x29" : std::string(1, byte);
  return result;
}

}  // namespace

std::string writeCops(const Problem& problem) {
  const auto canSpell = [](std::string_view name) {
    const bool hasArrow = name.find("->") != std::string_view::npos || name.find("==") != std::string_view::npos;
    return !hasArrow && isPrintableWithout(name, "()\",|\\");
  };
  const Renaming names(problem.signature, canSpell, "s_");
  std::string text = problem.systemCount() > 1 ? "(PROBLEM COMMUTATION)\n(SIG" : "(SIG";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text += "\n  (" + names[symbol] + " " + std::to_string(problem.signature.arity(symbol)) + ")";
  }
  text += "\n)\n";
  const TermPool subterms(problem);
  const ExactSyntax syntax{ExactSyntax::Brackets::afterSymbol, [&](SymbolId symbol) { return names[symbol]; }};
  for (const System& system : problem.systems) {
    text += "(VAR )\n(RULES";
    for (const Equation equation : system.equations) {
      writeExactly(text += "\n  ", subterms, equation.left, syntax);
      writeExactly(text += " -> ", subterms, equation.right, syntax);
    }
    text += "\n)\n";
  }
  const std::string legend = names.legend("  ");
  return legend.empty() ? text : text + "(COMMENT\n" + withoutBrackets(legend) + ")\n";
}

}  // namespace gtes
