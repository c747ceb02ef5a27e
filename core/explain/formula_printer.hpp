// Prints the parts of one formula for a reader, and puts its literals before the closure.
#pragma once

#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// All ids are those of `store()`, unless they are called nodes. A node is a subterm of `nodes().problem()`, which has
// the terms and the predicates of the formula. A literal is an equation or a predicate, or the negation of one.
class FormulaPrinter {
 public:
  // Gives the letter that stands for a subformula, or nothing.
  using Letters = std::function<std::string(TermId)>;

  // The negative literal `denied` contradicts the others, since their equations join the nodes `pair`.
  struct Clash {
    TermId denied;
    TermId asserted;  // If a predicate is denied, the one that holds; else `none`.
    Equation pair;
  };

  explicit FormulaPrinter(const Formula& formula);

  Formulas& store() { return store_; }  // A copy, which may grow.
  Printer& nodes() { return *nodes_; }
  Terms subterms() const { return subterms_; }  // Of the formula, arguments first.
  Terms atoms() const { return atoms_; }        // From left to right. Of `a = b` and `b = a`, only the first.
  // False if a term holds a formula, as `ite` does, or is huge. Such a term has no node.
  bool isPlain() const { return isPlain_; }
  bool hasPicture() const { return isPlain_ && termCount_ > 0; }

  // A formula or a term, with brackets around each operand that has a connective. What passes the budget of symbols
  // is left out as "…".
  Prose text(TermId root, std::uint32_t budget = 60, const Letters& letters = {});
  Prose list(Terms formulas);                                    // "A, B and C", cut if it is long.
  void allowLineBreaks(bool mayBreak) { mayBreak_ = mayBreak; }  // After each outermost connective.
  bool hasCut() const { return hasCut_; }

  TermId opposite(TermId formula);
  TermId mirrored(TermId formula) const;  // `b = a` for `a = b`, if the store has it; else `none`.

  // The rest needs a plain formula.
  TermId nodeOf(TermId term) const { return term < nodeOf_.size() ? nodeOf_[term] : none; }
  // The sides of an equation, or a predicate with the node of its truth value. For any other formula, `none` twice.
  Equation sidesOf(TermId literal) const;
  // The nodes under the equations among these formulas. With `joinsTruths`, each predicate equals its truth value.
  std::unique_ptr<Analysis> closureOf(Terms literals, bool joinsTruths) const;
  std::unique_ptr<Analysis> withoutPredicates() const;  // The other nodes keep their ids.
  std::optional<Clash> clashIn(Terms literals);

 private:
  struct Walk;

  void findAtoms(TermId root);
  Problem problemOfNodes();
  bool isNegation(TermId formula) const { return store_.terms.symbol(formula) == Formulas::negation; }
  TermId atomOf(TermId literal) const { return isNegation(literal) ? store_.terms.arguments(literal)[0] : literal; }
  bool isEquation(TermId formula) const { return store_.terms.symbol(formula) == Formulas::equality; }

  Formulas store_;
  std::vector<TermId> subterms_;
  std::vector<TermId> atoms_;
  std::vector<TermId> nodeOf_;
  bool isPlain_ = true;
  std::uint32_t termCount_ = 0;  // The nodes of terms come before those of predicates.
  bool hasCut_ = false;
  bool mayBreak_ = false;
  std::unique_ptr<Analysis> analysis_;
  std::optional<Printer> nodes_;
};

}  // namespace gtes
