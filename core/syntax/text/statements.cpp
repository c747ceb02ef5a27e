#include "syntax/text/statements.hpp"

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// `depth` counts the open brackets.
bool continuesEquation(const Token& token, std::uint32_t depth) {
  if (token.is(TokenKind::close) || token.is(TokenKind::comma)) return depth > 0;
  if (token.isRelation()) return depth == 0;
  return token.is(TokenKind::name) || token.is(TokenKind::open) || token.is(TokenKind::power) || token.isOperator();
}

}  // namespace

std::optional<Header> headerAt(const Lexer& lexer) {
  if (!lexer.token().is(TokenKind::name) || lexer.nextByte() == '(') return std::nullopt;
  const Lexer sign = lexer.ahead();
  if (sign.token().is(TokenKind::colon)) return Header{lexer.token(), sign};
  if (!sign.token().is(TokenKind::equals)) return std::nullopt;
  const TokenKind value = sign.ahead().token().kind;
  if (value == TokenKind::openSet || value == TokenKind::emptySet) return Header{lexer.token(), sign};
  return std::nullopt;
}

std::optional<std::string> signatureRank(const Token& name) {
  if (isKeyword(name, "signature")) return "";
  // The paper's source writes Σ as \S, which in plain LaTeX is §.
  if (name.isQuoted || !(name.text.starts_with("Σ") || name.text.starts_with("§"))) return std::nullopt;
  std::string_view rest = name.text.substr(firstCharacter(name.text).length);
  if (rest.empty()) return "";
  if (rest.starts_with('_')) rest.remove_prefix(1);
  const std::string rank = appearance(rest);
  return isNumeral(rank) ? std::optional(rank) : std::nullopt;
}

std::optional<Lexer> afterSignatureOutline(const Lexer& lexer) {
  if (!lexer.token().is(TokenKind::name) || isAscii(lexer.token().text[0]) || signatureRank(lexer.token()) != "")
    return std::nullopt;
  Lexer at = lexer.ahead();
  if (!at.token().is(TokenKind::equals)) return std::nullopt;
  if (headerAt(at.ahead()) && signatureRank(at.ahead().token())) return at.ahead();
  std::uint32_t partCount = 0;
  for (; (partCount == 0 || at.token().text == "∪") && signatureRank(at.ahead().token()); ++partCount) {
    at = at.ahead().ahead();
  }
  return partCount < 2 ? std::nullopt : std::optional(at);
}

bool isSignatureWithoutBraces(const Lexer& lexer) {
  if (signatureRank(lexer.token()) != "" || !lexer.ahead().token().is(TokenKind::equals)) return false;
  const Lexer slash = lexer.ahead().ahead().ahead();
  return slash.token().text == "/" && isNumeral(slash.ahead().token().text);
}

bool isKeyword(const Token& token, std::string_view word) {
  return token.is(TokenKind::name) && !token.isQuoted && equalsIgnoringCase(token.text, word);
}

bool isQuestionSign(const Token& token) {
  return token.is(TokenKind::unequal) || token.is(TokenKind::asks) ||
         (token.is(TokenKind::name) && token.text == "≟" && !token.isQuoted && !token.startsLine);
}

bool asksQuestion(Lexer lexer) {
  std::uint32_t depth = 0;
  bool followsTerm = false;
  bool hasEquality = false;
  for (;; lexer.advance()) {
    const Token& token = lexer.token();
    const bool followsSide = depth == 0 && followsTerm;
    if (isQuestionSign(token) && (followsSide || (depth == 0 && token.isRelation()))) return true;
    if (token.is(TokenKind::questionMark))
      return followsSide && hasEquality && !token.startsLine && lexer.nextByte() != '(';
    const bool startsNext = token.is(TokenKind::name) || (token.startsLine && hasEquality && !token.isRelation());
    if (followsSide && startsNext) return false;
    if (!continuesEquation(token, depth)) return false;
    if (token.is(TokenKind::open)) ++depth;
    if (token.is(TokenKind::close)) --depth;
    hasEquality = hasEquality || token.isRelation();
    followsTerm = token.is(TokenKind::name) || token.is(TokenKind::close);
  }
}

bool isNegation(const Lexer& lexer) {
  return isAmong(lexer.source(), "~ ∼ ! ￢") || isKeyword(lexer.token(), "¬") || isKeyword(lexer.token(), "not");
}

}  // namespace gtes
