// The tokens of the text format, and the ways to write each sign, in plain text and in LaTeX.
#pragma once

#include <string_view>

#include "syntax/source.hpp"

namespace gtes {

enum class TokenKind : std::uint8_t {
  name,
  open,
  close,
  comma,
  separator,  // Any other sign that ends an equation.
  equals,     // The text is =, →, ←, ↔ or ⇒.
  claims,     // Such a sign with a star or an index, as in `=_E`, which speaks of what a system proves.
  unequal,
  asks,  // =?
  questionMark,
  colon,
  openSet,
  closeSet,
  emptySet,
  sum,      // + and -
  product,  // * and / and their like
  power,    // The text is the exponent.
  bad,      // The text is the message.
  end,
  // No token has one of the kinds below.
  accent,  // What may stand before a sign of equality, such as \not.
  space,
  lineEnd,
  wrapper,  // A LaTeX command such as \mathrm, which changes only the look of its argument.
};

struct Token {
  TokenKind kind = TokenKind::end;
  bool startsLine = false;
  bool isQuoted = false;
  bool followsDollar = false;  // A LaTeX delimiter stands between this token and the one before.
  Span span{};
  std::string_view text{};

  bool is(TokenKind other) const { return kind == other; }
  bool isRelation() const { return kind >= TokenKind::equals && kind <= TokenKind::asks; }
  bool isOperator() const { return kind == TokenKind::sum || kind == TokenKind::product; }
};

struct Spelling {
  std::string_view source;
  TokenKind kind;
  std::string_view text;
};

// The longest sign, or the LaTeX command, that the text starts with. Anything else has the kind `bad` and no text; its
// source is empty unless it is a command.
Spelling spellingAt(std::string_view text);

// Whether this name can be written as an operator, without quotes.
bool isOperatorName(std::string_view name);

// The LaTeX command for a character of a name, or nothing.
std::string_view commandFor(std::string_view character);

}  // namespace gtes
