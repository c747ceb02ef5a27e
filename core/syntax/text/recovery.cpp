#include "syntax/text/statements.hpp"

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool endsLine(const Token& token) { return token.startsLine || token.is(TokenKind::end); }

// An equality sign, or a refused one such as `!=`.
bool isRelation(const Token& token) {
  return token.is(TokenKind::equals) || (token.is(TokenKind::bad) && token.text.find("!=") != std::string_view::npos);
}

// Advances. True at a `}` whose `{` lies before the skipped text: it ends the system, and must not be skipped.
bool advanceToSetEnd(Lexer& lexer, std::uint32_t& openBraces) {
  if (lexer.token().is(TokenKind::openSet)) ++openBraces;
  if (lexer.token().is(TokenKind::closeSet) && openBraces > 0) --openBraces;
  lexer.advance();
  return lexer.token().is(TokenKind::closeSet) && openBraces == 0;
}

Lexer nextLine(Lexer lexer) {
  for (std::uint32_t openBraces = 0;;) {
    if (advanceToSetEnd(lexer, openBraces) || endsLine(lexer.token())) return lexer;
  }
}

// Whether the rest of the line reads as words or ornament, with nothing of an equation in it.
bool isProse(Lexer lexer) {
  if (lexer.token().is(TokenKind::name) && lexer.nextByte() == '(') return false;
  bool hasName = false;
  bool hasEquality = false;
  do {
    const Token& token = lexer.token();
    hasName = hasName || token.is(TokenKind::name);
    hasEquality = hasEquality || isRelation(token);
    lexer.advance();
  } while (!endsLine(lexer.token()));
  return !hasName || !hasEquality;
}

Lexer nextStatement(Lexer lexer, std::uint32_t failedAt) {
  std::uint32_t depth = 0;
  std::uint32_t openBraces = 0;
  bool hasEquality = false;
  for (;;) {
    const TokenKind passed = lexer.token().kind;
    if (passed == TokenKind::open) ++depth;
    if (passed == TokenKind::close && depth > 0) --depth;
    if (passed == TokenKind::equals) depth = 0;
    hasEquality = hasEquality || isRelation(lexer.token());
    const bool isAtSetEnd = advanceToSetEnd(lexer, openBraces);

    const Token& token = lexer.token();
    if (token.is(TokenKind::end)) return lexer;
    if (token.span.begin < failedAt) continue;
    const bool awaitsArgument = depth > 0 && (passed == TokenKind::comma || passed == TokenKind::open);
    if (token.startsLine && (!awaitsArgument || headerAt(lexer))) return lexer;
    const bool separates = token.is(TokenKind::comma) || token.is(TokenKind::separator);
    if (isAtSetEnd || (hasEquality && separates && depth == 0)) return lexer;
  }
}

}  // namespace

Lexer recover(const Lexer& statement, std::uint32_t failedAt, RawDiagnostic& error) {
  const Token& first = statement.token();
  const Lexer second = statement.ahead();
  const bool isBareName = first.is(TokenKind::name) && !first.isQuoted;
  if (isBareName && first.text.starts_with('#') && !second.token().is(TokenKind::equals) &&
      !second.token().isOperator() && statement.nextByte() != '(') {
    error = {first.span, "`#` is a constant here, as in the paper. A comment starts with `%`."};
    return nextLine(statement);
  }
  if (first.startsLine && isProse(statement) && !first.is(TokenKind::closeSet)) {
    const Lexer after = nextLine(statement);
    const Span line{first.span.begin, after.previousEnd()};
    if (failedAt <= after.token().span.begin && !(first.is(TokenKind::bad) && line.end == first.span.end)) {
      error = {line, "This line is not an equation, which needs `=`. If it is a title or a remark, start it with `%`."};
      return after;
    }
  }
  if (isBareName && isNumeral(first.text) && (statement.nextByte() == '.' || statement.nextByte() == ')')) {
    error = {{first.span.begin, first.span.end + 1}, "Equations have no numbers. Delete this one."};
    return nextLine(statement);
  }
  return nextStatement(statement, failedAt);
}

}  // namespace gtes
