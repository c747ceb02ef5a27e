#include "syntax/formula/signs.hpp"

#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

struct SignSpellings {
  Sign sign;
  std::string_view sources;
};

// The arrows that may also be rules, and the signs between terms, are in spellings.cpp.
constexpr std::array signSpellings{
    SignSpellings{Sign::conjunction, R"(∧ & && /\ \land \wedge \&)"},
    SignSpellings{Sign::negation, R"(¬ ￢ ~ ∼ ! \neg \lnot \sim)"},
    SignSpellings{Sign::disjunction, R"(∨ | || \/ \lor \vee)"},
    SignSpellings{Sign::implies, R"(⊃ \implies \supset)"},
    SignSpellings{Sign::iff, R"(<=> <==> ⇔ ⟺ \iff \Leftrightarrow \Longleftrightarrow)"},
    SignSpellings{Sign::entails, R"(⊨ ⊧ ⊢ ∴ |= |- \models \vDash \vdash \therefore)"},
    SignSpellings{Sign::open, "["},
    SignSpellings{Sign::close, "]"},
};
constexpr std::array signWords{
    SignSpellings{Sign::conjunction, "and"}, SignSpellings{Sign::disjunction, "or"},
    SignSpellings{Sign::negation, "not"},    SignSpellings{Sign::implies, "implies"},
    SignSpellings{Sign::iff, "iff"},
};

Sign signOfKind(const Token& token) {
  if (token.is(TokenKind::comma) || token.is(TokenKind::separator)) return Sign::list;
  if (token.is(TokenKind::openSet)) return Sign::open;
  if (token.is(TokenKind::closeSet)) return Sign::close;
  if (token.is(TokenKind::questionMark)) return Sign::question;
  if (token.is(TokenKind::unequal)) return Sign::unequal;
  if (isQuestionSign(token)) return Sign::asks;
  if (!token.isRelation()) return Sign::term;
  if (token.is(TokenKind::claims) || token.text == "=") return Sign::equal;
  return token.text == "←" ? Sign::backward : token.text == "↔" ? Sign::iff : Sign::implies;
}

// In `a/\alpha`, the backslash starts a command.
bool startsSlashSign(std::string_view text) {
  if (!text.starts_with("/\\")) return text.starts_with("\\/");
  const Spelling command = spellingAt(text.substr(1));
  return command.source.size() < 3 || command.kind != TokenKind::name;
}

bool isBlankAt(std::string_view text, std::size_t place) {
  return place >= text.size() || text[place] == ' ' || text[place] == '\n';
}

// Whether the first `$` can only open a formula, and the last can only close one.
bool hasMathDelimiters(std::string_view text) {
  const std::size_t first = text.find('$');
  const std::size_t last = text.rfind('$');
  return first != last && isBlankAt(text, first - 1) && !isBlankAt(text, first + 1) && !isBlankAt(text, last - 1) &&
         std::count(text.begin(), text.end(), '$') % 2 == 0 &&
         (isBlankAt(text, last + 1) || text.find_first_of(".,?;:", last) == last + 1);
}

}  // namespace

Sign signAt(const Lexer& lexer) {
  const Token& token = lexer.token();
  if (token.is(TokenKind::open)) return Sign::open;
  if (token.is(TokenKind::close)) return Sign::close;
  if (token.isQuoted || token.is(TokenKind::end)) return Sign::term;
  if (token.is(TokenKind::name) && isAscii(token.text[0])) {
    for (const auto& [sign, word] : signWords) {
      if (equalsIgnoringCase(token.text, word)) return sign;
    }
    return Sign::term;
  }
  std::string_view source = lexer.source();
  if (source.ends_with("{}")) source.remove_suffix(2);
  for (const auto& [sign, sources] : signSpellings) {
    if (source != "=" && source != "," && isAmong(source, sources)) return sign;
  }
  return signOfKind(token);
}

LexedText lexedFormula(const std::string& text, bool mayBeMath) {
  std::string withoutSlashes = text;
  for (std::size_t at = 0; (at = text.find_first_of("/\\", at)) != std::string::npos; ++at) {
    if (startsSlashSign(std::string_view(text).substr(at))) withoutSlashes.replace(at++, 2, "  ");
  }
  LexedText shared(withoutSlashes);
  shared.text = text;
  shared.isLatex = shared.isLatex || (mayBeMath && hasMathDelimiters(text));
  shared.isNameByte['$'] = !shared.isLatex;
  shared.isFormula = true;
  return shared;
}

// The signs that a problem's lexer would cut in two, or skip as the layout of LaTeX.
bool Lexer::readLogicSign() {
  const std::string_view text = rest();
  const std::size_t before = offsetOf(at_) - std::size_t{1};
  const bool followsBlank = isBlankAt(shared_->text, before);
  std::uint32_t length = lengthOfAny(text, {"||", "|=", "|-", "<==>"});
  if (startsSlashSign(text) && (!shared_->isLatex || followsBlank || *at_ == '/')) length = 2;
  if (*at_ == '&' && !shared_->isLatex) {
    const std::string_view next = text.substr(std::min(text.find_first_not_of(' ', 1), text.size()));
    length = lengthOfAny(next, {"~", "∼"}) > 0 ? 1 : 0;
  }
  if (length > 0) take(TokenKind::separator, at_ + length);
  const bool mayNegate = shared_->isLatex && text.starts_with('~') && length == 0 &&
                         (followsBlank || shared_->text[before] == '(' || shared_->text[before] == '$') &&
                         (shared_->isNameByte[static_cast<unsigned char>(at_[1])] || at_[1] == '(');
  // The token includes the next byte, so that it is not taken for the sign.
  if (mayNegate)
    take(TokenKind::bad, at_ + 2, "In LaTeX, `~` is a space. For a negation write `\\neg`, or else delete it.");
  return length > 0 || mayNegate;
}

bool isUsualFormulaName(std::string_view name) {
  return isAmong(name.substr(0, 2), "φ ϕ ψ χ Φ Ψ Γ") || isAmong(name, "phi psi");
}

void refuseForeignSign(const Lexer& lexer) {
  const Token& token = lexer.token();
  const bool isWord = token.is(TokenKind::name) && isAscii(token.text[0]);
  const bool isOdd = token.is(TokenKind::bad) || token.is(TokenKind::name);
  if (!isOdd || token.isQuoted || (isWord && token.text.size() < 3)) return;
  Span span = token.span;
  const auto refuse = [&](const char* cause, const char* code) {
    throw RawDiagnostic{span, mentioned(lexer.source(span)) + cause, code};
  };
  const char* const quantifies = " is a quantifier. Only formulas without quantifiers can be read.";
  if (isWord) {
    const Token next = lexer.ahead().token();
    if (!next.is(TokenKind::name) || next.startsLine || signAt(lexer.ahead()) != Sign::term) return;
    const std::string word = inLowerCase(token.text);
    if (word == "for" && isAmong(next.text, "all each every some any")) span.end = next.span.end;
    if (span.end > token.span.end || isAmong(word, "forall exists")) refuse(quantifies, "variable");
    if (word != "xor") return;
  }
  if (isAmong(lexer.source(), R"(∀ ∃ ∄ \forall \exists \nexists)")) refuse(quantifies, "variable");
  if (lexer.shared().text.substr(span.begin).starts_with("<==")) {
    span.end += 2;
    refuse(" does not join formulas. Swap them, and write `→`.", "");
  }
  if (isAmong(lexer.source(), R"(< > ≤ ≥ ⩽ ⩾ \le \leq \ge \geq \lt \gt)")) {
    if (lexer.nextByte() == '=') ++span.end;
    refuse(" belongs to arithmetic, which is not read. For a predicate without laws, write `less(a,b)`.", "order");
  }
  if (isAmong(lexer.source(), R"(xor XOR ⊕ ⊻ \oplus)") && lexer.nextByte() != '(')
    refuse(" is not read. For “either `p` or `q`”, write `¬(p ↔ q)`.", "");
}

}  // namespace gtes
