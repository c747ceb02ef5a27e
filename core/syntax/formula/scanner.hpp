// The first stage of reading a formula: its text becomes a well-formed row of whole terms and signs.
#pragma once

#include "syntax/builder.hpp"
#include "syntax/formula/formula.hpp"
#include "syntax/formula/signs.hpp"

namespace gtes {

struct FormulaRow {
  struct Item {
    Sign sign;
    // A term: its symbol is in quotes. An arrow: it may be a rule. An opening bracket: it is a brace.
    // A sign between terms: it is `≡` or `≢`.
    bool isSpecial = false;
    TermId term = none;  // In the builder's problem.
    Place place;
    bool followsBreak = false;  // A line end or a delimiter of math stands before it.
    bool isVariant = false;     // An implication: it is no simple arrow. An opening bracket: it is not round.
  };
  struct Name {
    std::string text;
    Place place;
  };

  bool isProblem = false;  // Whether the other commands read the text, which settles some doubts their way.
  std::vector<Item> items;
  std::vector<Name> names;         // Of the headers.
  std::optional<Place> logicSign;  // The first sign that no system has.
  bool isLatex = false;
  bool isAmbiguous = false;  // It was refused for having two readings, so no other reading may stand in.
};

// Adds one source to the row. Throws `RawDiagnostic` at its first mistake.
void scanFormula(const std::string& text, Builder& builder, FormulaRow& row);

// The second stage. It tells rules from implications and predicates from functions, and notes where it had a choice.
// Throws `RawDiagnostic`.
Formula parseFormula(FormulaRow& row, Builder& builder);

}  // namespace gtes
