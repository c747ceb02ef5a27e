// The signs of a formula, told from the tokens of the text format.
#pragma once

#include "syntax/text/lexer.hpp"

namespace gtes {

enum class Sign : std::uint8_t {
  // From the loosest to the tightest.
  open,
  entails,
  list,
  iff,
  implies,
  disjunction,
  conjunction,
  negation,
  // Between two terms.
  equal,
  backward,  // An arrow to the left.
  unequal,
  asks,
  // The rest.
  close,
  question,
  term,  // No sign: the start of a term, or a mistake.
};

inline bool joinsFormulas(Sign sign) { return sign >= Sign::entails && sign <= Sign::conjunction; }
inline bool joinsTerms(Sign sign) { return sign >= Sign::equal && sign <= Sign::asks; }

// What the token is by its spelling alone. Its neighbours may still make a word a name, an arrow a rule, and `~` a
// sign of equality.
Sign signAt(const Lexer& lexer);

// The tokens of a formula. In them `\/` and `/\` are no LaTeX. With `mayBeMath`, `$ … $` is LaTeX without any command.
LexedText lexedFormula(const std::string& text, bool mayBeMath);

// Whether `name = …` may name a formula, as with `φ`.
bool isUsualFormulaName(std::string_view name);

// Throws `RawDiagnostic` at a quantifier, a comparison of numbers, and their like.
void refuseForeignSign(const Lexer& lexer);

}  // namespace gtes
