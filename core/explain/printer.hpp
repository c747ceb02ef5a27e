// Prints the things of one problem for a reader: systems, terms, classes and rules.
#pragma once

#include <unordered_map>

#include "decision/analysis.hpp"
#include "explain/term_writer.hpp"

namespace gtes {

class Printer {
 public:
  explicit Printer(Analysis& analysis, Notation notation = Notation::display)
      : analysis_(analysis), writer_(notation), subterms_(analysis.problem()) {}
  // For a text that need not be a problem. Only `analysis()` may be used.
  static Printer forFormula(Analysis& analysis) { return {analysis, analysis.reading().problem}; }

  Analysis& analysis() const { return analysis_; }
  const Problem& problem() const { return subterms_.problem(); }
  const Congruences& congruences() const { return analysis_.congruences(); }
  const TermPool& subterms() const { return subterms_; }
  // The union, unless that is just the one system.
  SystemId lastShown() const { return problem().systemCount() > 1 ? problem().unionId() : 0; }
  // Of a large problem, whatever takes more time than the verdict is left until it is asked for.
  bool isLarge() const { return problem().terms.size() > 10'000; }
  bool hasTerms() const;
  TermWriter& writer() { return writer_; }
  // Gives a run of one unary symbol one spelling throughout: a power if the problem has a long run, or else written
  // out.
  void spellRunsAlike();

  // The number of symbols after which a term is cut.
  std::uint32_t budget() const { return writer_.notation() == Notation::data ? 1000 : 120; }

  Prose symbol(SymbolId symbol) const;
  Prose declaration(SymbolId symbol) const;

  Prose system(SystemId system) const;
  Prose systems(SystemSet set, const char* conjunction = " and ") const;
  Prose rewriteSystem(SystemId system) const;
  // A choice of each system and the union.
  Prose systemMenu(const std::string& option, SystemId chosen) const;

  Prose term(const TermPool& pool, TermId term, bool isOperand = false);
  Prose term(TermId subterm) { return term(subterms_, subterm); }
  Prose equation(const TermPool& pool, Equation equation, const char* sign = " = ");
  Prose equation(Equation subterms) { return equation(subterms_, subterms); }

  // A short form of a term of W, for a drawing.
  std::string label(TermId subterm);

  // `[f(#)]`, after the smallest member. A name that had to be cut gets the class's number as a subscript.
  Prose className(SystemId system, TermId member, std::uint32_t budget = 16);
  Prose vertex(TermId member) { return className(problem().unionId(), member); }

  Prose leftSide(SystemId system, SymbolId symbol, Terms members, bool isOperand = false);
  Prose rule(SystemId system, TermId rule);

  Prose normalForm(SystemId system, TermPool& pool, TermId term);

  // The pool's term must be a normal form under the system.
  void writeNormalForm(Prose& out, SystemId system, const TermPool& pool, TermId term, std::uint32_t budget,
                       bool isOperand = false);

 private:
  Printer(Analysis& analysis, const Problem& problem)
      : analysis_(analysis), writer_(Notation::display), subterms_(problem) {}

  Analysis& analysis_;
  TermWriter writer_;
  TermPool subterms_;
  std::unordered_map<Count, TermId> smallestMembers_;  // By system and class.
};

}  // namespace gtes
