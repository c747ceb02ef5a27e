// A whole input as one formula, with the places of its parts.
#pragma once

#include <optional>

#include "syntax/read.hpp"
#include "terms/formulas.hpp"

namespace gtes {

struct Formula {
  static constexpr SortId termSort = 1;  // That of all terms, unless the formula comes from an SMT-LIB script.

  struct Part {
    TermId formula;
    Place place;  // In the decoded source, as the user wrote it. The span is empty where the format does not tell.
  };

  // The user's symbols follow the built-in ones, in order of first appearance. `s ≠ t` is the negation of `s = t`, and
  // the sides keep their order. A run of `∧` or of `∨` is one term, and brackets start another.
  Formulas store;
  TermId root = Formulas::truth;
  // The root is their conjunction. A formula that is no conjunction is its own only conjunct.
  std::vector<Part> conjuncts;
  // For `A → B`, `A ⊨ B` and a text with `s = t?`: the conjuncts of A, and B. The root says that they imply it, and
  // without premises the root is the conclusion. Several questions are one conclusion, their conjunction.
  std::vector<Part> premises;
  std::optional<Part> conclusion;
  std::optional<Place> question;  // Of the first `?`.
  std::string name;               // From a header such as `φ :=`, if the text has exactly one.
};

struct FormulaReading {
  Formula formula;  // Meaningful only without errors.
  std::vector<Diagnostic> errors;
  std::vector<Diagnostic> notes;  // Such as how an ambiguous sign was read.
};

// Reads the sources of a problem again, as one formula. They need not be a valid problem.
FormulaReading readFormula(const Reading& reading);

// Sets the root and all parts. With something asked, that is the conclusion, and what is stated are its premises.
void setParts(Formula& formula, std::vector<Formula::Part> stated, const std::vector<Formula::Part>& asked);

// If these errors of a problem come from its being a formula, says so and gives true. A code that they have stays.
bool pointToSolve(const std::vector<Source>& sources, std::vector<RawDiagnostic>& errors);

// Notes a valid problem that looks like a formula, as `a = b ∧ p(a) → p(b)` does.
void noteImplication(const Source& source, Builder& builder);

// Whether the other commands refuse the text because it is a formula. Their error then has the code "formula".
bool isFormula(const Reading& reading);

}  // namespace gtes
