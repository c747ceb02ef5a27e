// Writes a formula that was read from a text, in the text format and as an SMT-LIB script.
#include "syntax/formula/layout.hpp"
#include "syntax/formula/signs.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

// What stands before, between and after the arguments of a term.
struct Punctuation {
  std::string before;
  const char* between = "";
  const char* after = "";
};

// `parent` is `none` at the root.
using Punctuate = std::function<Punctuation(SymbolId symbol, bool hasArguments, SymbolId parent)>;

void writeTree(std::string& out, const TermDag& terms, TermId root, const Punctuate& punctuate) {
  struct Open {
    TermId term;
    std::uint32_t written;
    const char* between;
    const char* after;
  };
  std::vector<Open> stack;
  const auto open = [&](TermId term, SymbolId parent) {
    const Punctuation marks = punctuate(terms.symbol(term), !terms.arguments(term).empty(), parent);
    requireRoom(out += marks.before);
    stack.push_back({term, 0, marks.between, marks.after});
  };
  for (open(root, none); !stack.empty();) {
    Open& top = stack.back();
    if (top.written == terms.arguments(top.term).size()) {
      out += top.after;
      stack.pop_back();
    } else {
      if (top.written > 0) out += top.between;
      open(terms.arguments(top.term)[top.written++], terms.symbol(top.term));
    }
  }
}

// In quotes if a formula's reader could take it for something else.
std::string nameInFormula(std::string_view name, bool isPredicate) {
  const bool isSign = isAmong(inLowerCase(name), "and or not implies iff xor true false ⊤ ⊥ forall exists for") ||
                      name.find('$') != std::string_view::npos ||
                      (isPredicate ? isNumeral(name) || drawnLineLength(name) > 0 : isUsualFormulaName(name));
  return isSign ? quotedName(name) : written(name);
}

Punctuation textMarks(const Formulas& store, SymbolId symbol, bool hasArguments, SymbolId parent) {
  if (symbol <= Formulas::falsity) return {symbol == Formulas::truth ? "⊤" : "⊥"};
  if (symbol == Formulas::negation) return {"¬"};
  if (symbol >= Formulas::builtinCount) {
    const std::string name = nameInFormula(store.name(symbol), store.symbols[symbol].sort == boolSort);
    return hasArguments ? Punctuation{name + "(", ",", ")"} : Punctuation{name};
  }
  const char* sign = symbol == Formulas::equality      ? " = "
                     : symbol == Formulas::conjunction ? " ∧ "
                     : symbol == Formulas::disjunction ? " ∨ "
                     : symbol == Formulas::implication ? " → "
                                                       : " ↔ ";
  const bool isBare =
      symbol == Formulas::equality ? parent != Formulas::negation : parent == none && symbol != Formulas::conjunction;
  return isBare ? Punctuation{"", sign} : Punctuation{"(", sign, ")"};
}

}  // namespace

std::string writeGtes(const Formula& formula) {
  std::string text = formula.name.empty() ? "" : headerName(formula.name) + ":\n";
  const auto addLine = [&](const Formula::Part& part) {
    writeTree(text, formula.store.terms, part.formula, [&](SymbolId symbol, bool hasArguments, SymbolId parent) {
      return textMarks(formula.store, symbol, hasArguments, parent);
    });
    text += '\n';
  };
  for (const Formula::Part& part : formula.conclusion ? formula.premises : formula.conjuncts) addLine(part);
  if (formula.conclusion) {
    text += "⊨ ";
    addLine(*formula.conclusion);
  }
  return text;
}

std::string writeSmt2(const Formula& formula) {
  const Formulas& store = formula.store;
  Signature own;
  for (SymbolId symbol = Formulas::builtinCount; symbol < store.symbols.size(); ++symbol)
    own.intern(store.name(symbol));
  const Renaming names(own, isSafeInSmt);
  std::string shared = "(set-logic QF_UF)\n(declare-sort Term 0)\n";
  for (SymbolId symbol = 0; symbol < own.size(); ++symbol) {
    const Formulas::Symbol& each = store.symbols[Formulas::builtinCount + symbol];
    shared += "(declare-fun " + names[symbol] + " (";
    for (std::uint32_t position = 0; position < each.arity; ++position) shared += position == 0 ? "Term" : " Term";
    requireRoom(shared += each.sort == boolSort ? ") Bool)\n" : ") Term)\n");
  }
  shared += "(define-fun formula () Bool ";
  writeTree(shared, store.terms, formula.root, [&](SymbolId symbol, bool hasArguments, SymbolId) {
    const std::string name =
        symbol < Formulas::builtinCount ? std::string(store.name(symbol)) : names[symbol - Formulas::builtinCount];
    return hasArguments ? Punctuation{"(" + name + " ", " ", ")"} : Punctuation{name};
  });
  // `reset` parts the checks, since solvers disagree on the option that allows `push` and `pop`.
  return names.legend("; ") + "; unsat means that the formula is unsatisfiable.\n" + shared +
         ")\n(assert formula)\n(check-sat)\n(reset)\n\n; unsat means that the formula is valid.\n" + shared +
         ")\n(assert (not formula))\n(check-sat)\n";
}

}  // namespace gtes
