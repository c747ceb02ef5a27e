// Tells the words of a human language from terms, for messages and for the paste assistant.
#pragma once

#include "syntax/source.hpp"

namespace gtes {

// Whether the byte can be part of a word or a name.
bool isWordByte(char byte);

// Whether a text without a sign of equality is a title or a sentence: it has a long word, and no call such as `f(a)`.
bool readsAsWords(std::string_view text);

// Puts `%` before the line.
RawMend asComment(Span line);

}  // namespace gtes
