// The task `satisfiable`. A YES comes with the truth of each atom, and a NO with a minimal set of conjuncts.
#pragma once

#include "course/generator.hpp"
#include "explain/formula_printer.hpp"

namespace gtes {

class Dice;

class SatisfiableTask {
 public:
  // Throws `InputError` if the text is no formula, and `std::invalid_argument` if it does not suit a task.
  explicit SatisfiableTask(Analysis& analysis);

  Verdict verdict() const { return yesIf(model_.has_value()); }
  void addStatement(Explanation& out);
  std::vector<Field> fields();
  Judgement judge(const StudentAnswer& answer);
  static Prose method();  // The two hints.
  Prose clue();
  void addSolution(Request request, Explanation& out);
  // For the lecturer: why the answer is easy to guess, if it is.
  const char* weakness() const;

 private:
  std::string atomField(TermId atom);
  Prose conjunct(std::uint32_t position);
  Judgement judgeAtoms(const StudentAnswer& answer);
  Judgement judgeConjuncts(const StudentAnswer& answer);

  Analysis& analysis_;
  FormulaPrinter show_;
  Budget budget_{countless};  // A task has few atoms.
  std::vector<TermId> conjuncts_;
  std::optional<Model> model_;
  std::vector<std::uint32_t> core_;  // If there is no model.
};

// One attempt of the generator at a formula. Empty if it lacks the wanted properties.
std::string tryFormula(Dice& dice, const Recipe& recipe);

}  // namespace gtes
