#include <algorithm>

#include "closure/class_automaton.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/renaming.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

bool isPlainName(std::string_view name) {
  for (const std::string_view keyword :
       {"Ops", "Automaton", "States", "Final", "Transitions", "Vars", "TRS", "Set", "Prior"}) {
    if (name == keyword) return false;
  }
  const bool isState = name[0] == 'q' && isNumeral(name.substr(1));
  return !isState && std::all_of(name.begin(), name.end(), [](unsigned char byte) {
    return isAsciiLetter(byte) || isDigit(byte) || byte == '_';
  });
}

}  // namespace

std::string writeTimbuk(Analysis& analysis, SystemId system, ClassId finalState) {
  const Problem& problem = analysis.problem();
  const ClassNumbers& numbers = analysis.classNumbers(system);
  const ClassAutomaton automaton = automatonOf(analysis.completions()[system], finalState);
  const Renaming names(problem.signature, isPlainName, "s_");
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
    text += names[problem.terms.symbol(rule)];
    for (std::size_t position = 0; position < arguments.size(); ++position)
      text += (position == 0 ? "(" : ",") + state(arguments[position]);
    text += (arguments.empty() ? " -> " : ") -> ") + state(rule) + "\n";
  }
  return text;
}

}  // namespace gtes
