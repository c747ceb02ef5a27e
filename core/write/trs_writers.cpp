// The formats of rewriting tools: ARI and COPS for the systems, and Timbuk for the automaton of a class.
#include <algorithm>

#include "closure/class_automaton.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

bool isPrintableWithout(std::string_view name, std::string_view excluded) {
  return name.find_first_of(excluded) == std::string_view::npos &&
         std::all_of(name.begin(), name.end(), [](char byte) { return isAscii(byte) && byte > ' '; });
}

bool isWord(std::string_view name) {
  return std::all_of(name.begin(), name.end(),
                     [](unsigned char byte) { return isAsciiLetter(byte) || isDigit(byte) || byte == '_'; });
}

// A comment ends where its brackets balance, so it holds none.
std::string withoutBrackets(std::string_view comment) {
  std::string result;
  for (const char byte : comment) result += byte == '(' ? "\\x28" : byte == ')' ? "\\x29" : std::string(1, byte);
  return result;
}

}  // namespace

std::string writeAri(const Problem& problem) {
  const Renaming names(problem.signature, [](std::string_view name) {
    return !isAmong(name, "format fun rule sort theory") && isPrintableWithout(name, ";:()|\"\\");
  });
  // The termination database's tools need the bars. To the competition's tools they are just part of the name.
  const auto spell = [&](SymbolId symbol) {
    const std::string& name = names[symbol];
    return isWord(name) && !isDigit(static_cast<unsigned char>(name[0])) ? name : "|" + name + "|";
  };
  const bool hasIndexes = problem.systemCount() > 1;
  std::string text = names.legend("; ");
  text += "(format TRS" + (hasIndexes ? " :number " + std::to_string(problem.systemCount()) : "") + ")\n";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text += "(fun " + spell(symbol) + " " + std::to_string(problem.signature.arity(symbol)) + ")\n";
  }
  const TermPool subterms(problem);
  const ExactSyntax syntax{ExactSyntax::Brackets::aroundSymbol, spell};
  problem.forEachEquation(problem.unionId(), [&](SystemId owner, Equation equation) {
    writeExactly(text += "(rule ", subterms, equation.left, syntax);
    writeExactly(text += " ", subterms, equation.right, syntax);
    text += hasIndexes ? " :index " + std::to_string(owner + 1) + ")\n" : ")\n";
  });
  return text;
}

// The reference parser wants VAR, SIG and RULES in this order, once for each system.
std::string writeCops(const Problem& problem) {
  const Renaming names(problem.signature, [](std::string_view name) {
    const std::initializer_list<std::string_view> reserved{"->", "==", "VAR", "RULES", "COMMENT"};
    return isPrintableWithout(name, "()\",|\\") && std::none_of(reserved.begin(), reserved.end(), [&](auto part) {
             return name.find(part) != std::string_view::npos;
           });
  });
  std::string opening = "(VAR )\n(SIG";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    opening += "\n  (" + names[symbol] + " " + std::to_string(problem.signature.arity(symbol)) + ")";
  }
  const TermPool subterms(problem);
  const ExactSyntax syntax{ExactSyntax::Brackets::afterSymbol, [&](SymbolId symbol) { return names[symbol]; }};
  std::string text = problem.systemCount() > 1 ? "(PROBLEM COMMUTATION)\n" : "";
  for (const System& system : problem.systems) {
    requireRoom(text += opening + "\n)\n(RULES");
    for (const Equation equation : system.equations) {
      writeExactly(text += "\n  ", subterms, equation.left, syntax);
      writeExactly(text += " -> ", subterms, equation.right, syntax);
    }
    text += "\n)\n";
  }
  std::string comment = withoutBrackets(names.legend("  "));
  if (problem.systemCount() > 2) comment += "  Other tools read at most two systems in this format. Give them ARI.\n";
  return comment.empty() ? text : text + "(COMMENT\n" + comment + ")\n";
}

std::string writeTimbuk(Analysis& analysis, SystemId system, ClassId finalState) {
  const Problem& problem = analysis.problem();
  const ClassNumbers& numbers = analysis.classNumbers(system);
  const ClassAutomaton automaton = automatonOf(analysis.congruences()[system], finalState);
  const Renaming names(problem.signature, [](std::string_view name) {
    const bool isState = name[0] == 'q' && isNumeral(name.substr(1));
    return !isState && isWord(name) && !isAmong(name, "Ops Automaton States Final Transitions Vars TRS Set Prior");
  });
  const auto state = [&](TermId member) { return "q" + std::to_string(numbers.numberOf(member)); };

  std::string text = "Ops";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text += " " + names[symbol] + ":" + std::to_string(problem.signature.arity(symbol));
  }
  text += "\n\nAutomaton A\nStates";
  for (const ClassId each : automaton.states) text += " " + state(each);
  text += "\nFinal States " + state(finalState) + "\nTransitions\n";
  for (const TermId rule : numbers.inOrder(automaton.rules, {0, countless})) {
    const Terms arguments = problem.terms.arguments(rule);
    requireRoom(text += names[problem.terms.symbol(rule)]);
    for (std::size_t position = 0; position < arguments.size(); ++position)
      text += (position == 0 ? "(" : ",") + state(arguments[position]);
    text += (arguments.empty() ? " -> " : ") -> ") + state(rule) + "\n";
  }
  return text;
}

}  // namespace gtes
