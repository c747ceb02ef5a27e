// The ways to write each sign, in plain text and in LaTeX.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/text/token.hpp"

namespace gtes {

struct Spelling {
  std::string_view source;
  TokenKind kind;
  std::string_view text;
};

// The longest sign that the text starts with.
std::optional<Spelling> signAt(std::string_view text);

// Whether this name can be written as an operator, without quotes.
bool isOperatorName(std::string_view name);

// The LaTeX command that the text starts with. An unknown one has the kind `bad` and no text.
Spelling commandAt(std::string_view text);

// The LaTeX command for a character of a name, or nothing.
std::string_view commandFor(std::string_view character);

}  // namespace gtes
