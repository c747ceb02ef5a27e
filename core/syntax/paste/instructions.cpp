// The step that drops an exercise's instructions before and after a formula. It knows only words that cannot change
// the formula, and leaves any other word to the strict reader's error.
#include "syntax/formula/signs.hpp"
#include "syntax/paste/steps.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// An instruction may start or end with these.
constexpr std::string_view instructionWords =
    "exercise example problem question task decide determine check show prove disprove verify consider given let use "
    "using apply whether if that the this following formula formulas is it be valid invalid satisfiable unsatisfiable "
    "satisfiability validity tautology holds congruence closure algorithm procedure decision dpll theory equality "
    "uninterpreted functions euf to of in by with give find model countermodel counterexample points so";
// Beside a formula, these could be part of it.
constexpr std::string_view innerWords = "a an and or not t t_e";

enum class Wording { other, word, last, inner, number, stop };

Wording wordingAt(const Lexer& at) {
  const std::string word = inLowerCase(at.token().text);
  if (isAmong(at.source(), ". , : ; ?")) return Wording::stop;
  if (at.token().isQuoted) return Wording::other;
  if (isAmong(word, "a t") && isAmong(at.ahead().source(), "and or implies iff is")) return Wording::other;
  // In "show that if A, B", it is part of the claim.
  if (word == "that" && at.ahead().source() == "if") return Wording::last;
  if (isAmong(at.source(), "( ) -") || isAmong(word, innerWords)) return Wording::inner;
  const Sign next = signAt(at.ahead());
  if (!at.token().is(TokenKind::name) || joinsTerms(next) || (at.nextByte() == '(' && word != "dpll"))
    return Wording::other;
  if (joinsFormulas(next) && next != Sign::list && !isAsciiLetter(static_cast<unsigned char>(at.ahead().source()[0])))
    return Wording::other;
  return isAmong(word, instructionWords) ? Wording::word : isNumeral(word) ? Wording::number : Wording::other;
}

// From a capital word to the last word or stop before anything unknown.
std::uint32_t endOfOpening(Lexer at) {
  if (wordingAt(at) != Wording::word || at.source()[0] > 'Z') return 0;
  std::uint32_t end = 0;
  std::uint32_t depth = 0;
  for (Wording before = Wording::word; wordingAt(at) != Wording::other; at.advance()) {
    const Wording wording = wordingAt(at);
    // A formula may start here with a predicate that is also a word.
    if (end > 0 && (at.token().followsDollar || at.token().startsLine) && at.source()[0] >= 'a' &&
        (before == Wording::stop || at.token().followsDollar))
      break;
    depth += at.token().is(TokenKind::open) ? 1 : 0;
    depth -= at.token().is(TokenKind::close) ? 1 : 0;
    if (depth == 0 && wording != Wording::inner) end = at.token().span.end;
    if (wording == Wording::last) break;
    before = wording;
  }
  return end;
}

// From a word that follows a complete formula and cannot go on with it.
std::uint32_t startOfClosing(Lexer at, std::uint32_t opening) {
  while (at.token().span.begin < opening) at.advance();
  const bool isNamed = isAmong(at.ahead().source(), isUsualFormulaName(at.token().text) ? ": := ≔ =" : ": := ≔");
  const std::string_view name = isNamed ? at.token().text : "";  // Of the formula.
  std::uint32_t start = none;
  for (bool isComplete = false; !at.token().is(TokenKind::end); at.advance()) {
    const Wording wording = at.token().text == name ? Wording::inner : wordingAt(at);
    const bool isApart = at.token().startsLine && at.source()[0] >= 'a';
    if (wording == Wording::other) start = none;
    if (wording == Wording::word && isComplete && start == none && !isApart) start = at.token().span.begin;
    const Sign sign = signAt(at);
    isComplete = sign == Sign::close || sign == Sign::question || at.source() == "." ||
                 (sign == Sign::term && at.token().is(TokenKind::name));
  }
  return start;
}

}  // namespace

Edits withoutInstructions(const MaskedText& masked) {
  LexedText shared = lexedFormula(masked.text, true);
  const std::uint32_t opening = endOfOpening(Lexer(shared));
  const std::uint32_t closing = startOfClosing(Lexer(shared), opening);
  Edits edits;
  if (opening > 0) edits.push_back({{Lexer(shared).token().span.begin, opening}, "\n", Fate::prose});
  if (closing != none) edits.push_back({masked.trimmed({closing, sizeOf(masked.text)}), "\n", Fate::prose});
  return edits;
}

}  // namespace gtes
