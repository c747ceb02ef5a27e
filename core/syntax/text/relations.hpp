// Signs of equality with all that may be written on them: a stroke, a dot, a question mark, a star and an index.
#pragma once

#include "syntax/text/spellings.hpp"

namespace gtes {

struct Relation {
  std::uint32_t length = 0;  // 0 if there is no such sign.
  TokenKind kind = TokenKind::bad;
  std::string_view text;  // What the sign itself is a spelling of.
  bool hasStar = false;
  Span index{};  // The `E` of `=_E`, counted from the start of the sign.
};

// The sign that the text starts with, such as `=`, `\not\approx` or `\leftrightarrow^*_E`.
Relation relationAt(std::string_view text);

}  // namespace gtes
