#pragma once

#include <optional>
#include <string>

#include "syntax/source.hpp"

namespace gtes {

struct Decoding {
  std::optional<RawDiagnostic> error;
  std::optional<Span> legacyCharacter;  // The first character that was read as Windows-1252.
};

// Turns the bytes of a file into valid UTF-8 in which each line ends in \n and each wide or non-breaking space is a
// plain one. Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and Windows-1252.
Decoding decode(std::string& bytes);

}  // namespace gtes
