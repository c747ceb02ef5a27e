#include "explain/formula_printer.hpp"

#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

constexpr std::size_t listedFormulas = 12;
constexpr Count largestNode = Count{1} << 28U;  // A problem counts the symbols of a term in 32 bits.

std::unique_ptr<Analysis> analysisOf(Problem problem) {
  Reading reading;
  reading.problem = std::move(problem);
  return std::make_unique<Analysis>(std::in_place, std::move(reading));
}

// Null unless it stands between its operands.
const char* connectiveOf(SymbolId symbol) {
  switch (symbol) {
    case Formulas::conjunction: return " ∧";
    case Formulas::disjunction: return " ∨";
    case Formulas::implication: return " →";
    case Formulas::equivalence: return " ↔";
    default: return nullptr;
  }
}

}  // namespace

FormulaPrinter::FormulaPrinter(const Formula& formula)
    : store_(formula.store),
      subterms_(Formulas::subtermsOf(store_.terms, Terms(&formula.root, 1))),
      nodeOf_(store_.terms.size(), none) {
  findAtoms(formula.root);
  analysis_ = analysisOf(problemOfNodes());
  nodes_.emplace(*analysis_).spellRunsAlike();
}

void FormulaPrinter::findAtoms(TermId root) {
  std::vector<bool> isSeen(store_.terms.size());
  for (std::vector<TermId> pending{root}; !pending.empty();) {
    const TermId term = pending.back();
    pending.pop_back();
    if (isSeen[term]) continue;
    isSeen[term] = true;
    if (const TermId twin = mirrored(term); twin != none) isSeen[twin] = true;
    const SymbolId symbol = store_.terms.symbol(term);
    if (symbol >= Formulas::builtinCount ? store_.isFormula(term) : isEquation(term) || symbol == Formulas::distinction)
      atoms_.push_back(term);
    const Terms arguments = store_.terms.arguments(term);
    for (std::size_t index = arguments.size(); index-- > 0;) pending.push_back(arguments[index]);
  }
}

Problem FormulaPrinter::problemOfNodes() {
  Problem problem;
  problem.systems.emplace_back();  // It has no name, so a proof cites just its equations.
  std::vector<SymbolId> symbols(store_.symbols.size(), none);
  std::vector<TermId> arguments;
  const auto addNode = [&](TermId term) {
    const SymbolId symbol = store_.terms.symbol(term);
    if (symbols[symbol] == none) {
      std::string name(store_.name(symbol));
      while (problem.signature.find(name) != none) name += '\'';
      problem.signature.setArity(symbols[symbol] = problem.signature.intern(name), sizeOf(arguments));
    }
    nodeOf_[term] = problem.terms.make(symbols[symbol], arguments);
  };
  for (const bool wantsPredicates : {false, true}) {
    termCount_ = problem.terms.size();
    for (const TermId term : subterms_) {
      if (store_.terms.symbol(term) < Formulas::termChoice || store_.isFormula(term) != wantsPredicates) continue;
      arguments.clear();
      for (const TermId argument : store_.terms.arguments(term))
        arguments.push_back(store_.isFormula(argument) ? none : nodeOf_[argument]);
      const bool hasNode =
          store_.sizes[term] <= largestNode && std::find(arguments.begin(), arguments.end(), none) == arguments.end();
      if (hasNode) addNode(term);
      isPlain_ = isPlain_ && hasNode;
    }
  }
  arguments.clear();
  if (problem.terms.size() > termCount_) {
    addNode(Formulas::truth);
    addNode(Formulas::falsity);
  }
  return problem;
}

// The writing of one formula.
struct FormulaPrinter::Walk {
  struct Frame {
    TermId term;
    std::uint32_t next;
    const char* between;
    bool isBracketed;
  };

  FormulaPrinter& show;
  const Letters& letters;
  std::uint32_t budget;
  Prose out = {};
  std::vector<Frame> stack = {};

  void leaveOut() {
    out.addMath("…");
    show.hasCut_ = true;
  }

  void writeNode(TermId node, bool isOperand) {
    Printer& nodes = show.nodes();
    budget -= std::min(budget, nodes.problem().terms.treeSize(node));
    if (nodes.writer().write(out, nodes.subterms(), node, nodes.budget(), isOperand)) show.hasCut_ = true;
  }

  // Writes what stands before the first argument. `outer` is the symbol above the term.
  void open(TermId term, SymbolId outer) {
    const TermDag& terms = show.store_.terms;
    const SymbolId symbol = terms.symbol(term);
    const bool isOwn = symbol >= Formulas::builtinCount;
    const std::string letter = letters ? letters(term) : "";
    if (letter.empty() && isOwn && show.nodeOf(term) != none)
      return writeNode(show.nodeOf(term), outer == Formulas::negation);
    if (budget == 0) return leaveOut();
    --budget;
    if (!letter.empty()) return out.addMath(letter);
    if (!isOwn && terms.arguments(term).empty())
      return out.addMath(symbol == Formulas::truth || symbol == Formulas::conjunction ? "⊤" : "⊥");
    const bool isDisequation = !letters && show.isNegation(term) && show.isEquation(show.atomOf(term));
    if (isDisequation || symbol == Formulas::equality)
      return enter(show.atomOf(term), isDisequation ? " ≠" : " =", outer == Formulas::negation);
    if (symbol == Formulas::negation) {
      out.addMath("¬");
      return enter(term, "", false);
    }
    if (const char* connective = connectiveOf(symbol)) return enter(term, connective, outer != none);
    out.addMath(isOwn ? withoutMiddle(written(show.store_.name(symbol)), symbol) : show.store_.name(symbol));
    enter(term, ",", true);
  }

  void enter(TermId term, const char* between, bool isBracketed) {
    out.addMath(isBracketed ? "(" : "");
    stack.push_back({term, 0, between, isBracketed});
  }

  // Goes on to the next argument of the innermost open term, or closes it.
  void step() {
    Frame& frame = stack.back();
    const Terms arguments = show.store_.terms.arguments(frame.term);
    if (frame.next == arguments.size()) {
      out.addMath(frame.isBracketed ? ")" : "");
      return stack.pop_back();
    }
    if (frame.next > 0) {
      out.addMath(frame.between);
      out += show.mayBreak_ && stack.size() == 1 ? Prose(" ") : formula(" ");
    }
    if (budget > 0 || frame.next == 0 || show.isEquation(frame.term))
      return open(arguments[frame.next++], show.store_.terms.symbol(frame.term));
    frame.next = sizeOf(arguments);
    leaveOut();
  }
};

Prose FormulaPrinter::text(TermId root, std::uint32_t budget, const Letters& letters) {
  Walk walk{*this, letters, budget};
  for (walk.open(root, none); !walk.stack.empty();) walk.step();
  return std::move(walk.out);
}

Prose FormulaPrinter::list(Terms formulas) {
  std::vector<Prose> texts;
  for (const TermId each : formulas.first(std::min(formulas.size(), listedFormulas))) texts.push_back(text(each));
  return listed(texts, formulas.size());
}

TermId FormulaPrinter::opposite(TermId formula) {
  return isNegation(formula) ? atomOf(formula) : store_.make(Formulas::negation, {formula});
}

TermId FormulaPrinter::mirrored(TermId formula) const {
  const Terms sides = store_.terms.arguments(formula);
  return isEquation(formula) ? store_.terms.find(Formulas::equality, std::array{sides[1], sides[0]}) : none;
}

Equation FormulaPrinter::sidesOf(TermId literal) const {
  const TermId atom = atomOf(literal);
  const Terms sides = store_.terms.arguments(atom);
  if (isEquation(atom)) return {nodeOf(sides[0]), nodeOf(sides[1])};
  if (store_.terms.symbol(atom) < Formulas::builtinCount) return {none, none};
  return {nodeOf(atom), nodeOf(isNegation(literal) ? Formulas::falsity : Formulas::truth)};
}

std::unique_ptr<Analysis> FormulaPrinter::closureOf(Terms literals, bool joinsTruths) const {
  Problem problem = analysis_->problem();
  for (const TermId literal : literals) {
    const Equation sides = sidesOf(literal);
    if (isEquation(literal) || (joinsTruths && sides.left != none && !isEquation(atomOf(literal))))
      problem.systems[0].equations.push_back(sides);
  }
  return analysisOf(std::move(problem));
}

std::unique_ptr<Analysis> FormulaPrinter::withoutPredicates() const {
  const TermDag& terms = analysis_->problem().terms;
  Problem problem = analysis_->problem();
  problem.terms = {};
  for (TermId node = 0; node < termCount_; ++node) problem.terms.make(terms.symbol(node), terms.arguments(node));
  return analysisOf(std::move(problem));
}

std::optional<FormulaPrinter::Clash> FormulaPrinter::clashIn(Terms literals) {
  const TermDag& terms = analysis_->problem().terms;
  EGraph<> graph(terms, {analysis_->congruences().parents()});
  std::vector<Equation> equations;
  for (const TermId literal : literals) {
    if (isEquation(literal)) equations.push_back(sidesOf(literal));
  }
  addSystem(graph, equations);
  const Congruence& closure = graph.congruence();
  std::vector<TermId> asserted(terms.size(), none);  // By class, a predicate that holds.
  for (const TermId literal : literals) {
    if (store_.terms.symbol(literal) >= Formulas::builtinCount) asserted[closure.classOf(nodeOf(literal))] = literal;
  }
  for (const TermId literal : literals) {
    const Equation sides = sidesOf(literal);
    if (!isNegation(literal) || sides.left == none) continue;
    if (closure.equates(sides)) return Clash{literal, none, sides};
    const TermId holding = asserted[closure.classOf(sides.left)];
    if (holding != none) return Clash{literal, holding, {nodeOf(holding), sides.left}};
  }
  return std::nullopt;
}

}  // namespace gtes
