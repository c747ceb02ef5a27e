// Writes a problem and its witness as an SMT-LIB script.
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

std::string systemConstant(SystemId system) { return "system_" + std::to_string(system + 1); }

// Declares the symbols, and defines each system as the conjunction of its equations, and the pair if there is one.
std::string definitions(const TermPool& pool, const Renaming& names, std::optional<Equation> pair) {
  const Problem& problem = pool.problem();
  std::string text = "(set-logic QF_UF)\n(declare-sort Term 0)\n";
  Count positions = 0;
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) positions += problem.signature.arity(symbol);
  text.reserve(static_cast<std::size_t>(positions * sizeof(" Term")));  // Growing would take thrice the room.
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text += "(declare-fun " + names[symbol] + " (";
    for (std::uint32_t position = 0; position < problem.signature.arity(symbol); ++position)
      text += position == 0 ? "Term" : " Term";
    requireRoom(text += ") Term)\n");
  }
  std::vector<TermId> roots;
  problem.forEachEquation(problem.unionId(), [&](SystemId, Equation equation) {
    roots.insert(roots.end(), {equation.left, equation.right});
  });
  if (pair) roots.insert(roots.end(), {pair->left, pair->right});

  ExactSyntax syntax{ExactSyntax::Brackets::aroundSymbol, [&](SymbolId symbol) { return names[symbol]; }};
  const auto define = [&](const std::string& name, TermId term) {
    writeExactly(text += "(define-fun " + name + " () Term ", pool, term, syntax);
    text += ")\n";
  };
  for (const TermId term : subtermsToName(pool, roots)) {
    const std::string name = "term_" + std::to_string(syntax.abbreviations.size() + 1);
    define(name, term);
    syntax.abbreviations.emplace(term, name);
  }
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const std::vector<Equation>& equations = problem.systems[system].equations;
    text += "(define-fun " + systemConstant(system) + " () Bool" +
            (equations.empty()      ? " true"
             : equations.size() > 1 ? " (and"
                                    : "");
    for (const Equation equation : equations) {
      writeExactly(text += "\n  (= ", pool, equation.left, syntax);
      writeExactly(text += " ", pool, equation.right, syntax);
      text += ")";
    }
    text += equations.size() > 1 ? "))\n" : ")\n";
  }
  if (pair) {
    define("witness_left", pair->left);
    define("witness_right", pair->right);
  }
  return text;
}

}  // namespace

// Each solver defines words of its own, and quoting does not set a name apart from them. None is a letter and digits.
bool isSafeInSmt(std::string_view name) {
  return isAsciiLetter(static_cast<unsigned char>(name[0])) && (name.size() == 1 || isNumeral(name.substr(1)));
}

std::string writeSmt2(Analysis& analysis, const Options& options) {
  const Problem& problem = analysis.problem();
  const Renaming names(problem.signature, isSafeInSmt);
  std::string text = names.legend("; ");
  std::string assertAll;
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    text += "; " + systemConstant(system) + " stands for " + written(problem.systems[system].name) + "\n";
    assertAll += "(assert " + systemConstant(system) + ")\n";
  }
  const Ruling* ruling = problem.systemCount() > 1 ? &analysis.ruling(options) : nullptr;
  if (ruling == nullptr || !ruling->witness) {
    return text + definitions(TermPool(problem), names, std::nullopt) +
           "; To ask whether s = t follows, assert the systems and (distinct s t), then check: unsat means that it "
           "does.\n";
  }
  requireNarrow(ruling->witness->pool);
  // `reset` parts the checks, since solvers disagree on the option that allows `push` and `pop`.
  const std::string shared =
      definitions(ruling->witness->pool, names, Equation{ruling->witness->left, ruling->witness->right});
  requireRoom(times(shared.size(), problem.systemCount() + 1));
  const std::string check = "(assert (distinct witness_left witness_right))\n(check-sat)\n";
  text += "\n; Expect unsat: the union equates the witness.\n" + shared + assertAll + check;
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const std::string name = systemConstant(system);
    text += "(reset)\n\n; Expect sat: " + name + " alone does not.\n";
    text += shared;
    text += "(assert " + name + ")\n";
    text += check;
  }
  return text;
}

}  // namespace gtes
