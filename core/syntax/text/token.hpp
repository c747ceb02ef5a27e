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
  equals,     // The text is =, → or ⇒.
  colon,
  openSet,
  closeSet,
  emptySet,
  sum,      // + and -
  product,  // * and / and their like
  power,    // The text is the exponent.
  bad,      // The text is the message.
  end,
  // The lexer skips these three.
  space,
  lineEnd,
  wrapper,  // A LaTeX command such as \mathrm, which changes only the look of its argument.
};

struct Token {
  TokenKind kind = TokenKind::end;
  bool startsLine = false;
  bool isQuoted = false;
  bool followsDollar = false;  // A LaTeX delimiter stands between this token and the one before.
  Span span;
  std::string_view text;

  bool is(TokenKind other) const { return kind == other; }
  bool isOperator() const { return kind == TokenKind::sum || kind == TokenKind::product; }
};

}  // namespace gtes
