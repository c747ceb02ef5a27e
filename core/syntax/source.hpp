#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gtes/gtes.hpp"

namespace gtes {

// An input with the name that messages give it. `decode` turns its bytes into the text that readers expect.
struct Source {
  std::string name;
  std::string text;
};

// Byte offsets into a decoded text.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

struct Place {
  std::uint32_t source = 0;
  Span span;
};

// An error or a note whose line is not worked out yet. A reader throws an error, and catches it where it can go on.
struct RawDiagnostic {
  Span span;
  std::string message;  // With a related place, it ends where that is named.
  std::string code{};
  std::optional<Place> related{};
  std::uint32_t source = 0;
};

// The diagnostics in order of place, with lines, columns and excerpts.
std::vector<Diagnostic> locate(const std::vector<Source>& sources, std::vector<RawDiagnostic> raw);

// The words by which the message of a clash names its other place, and ends.
std::string relatedEnding(const Diagnostic& diagnostic);

struct Decoding {
  std::optional<RawDiagnostic> error;
  std::optional<Span> legacyCharacter;  // The first character that was read as Windows-1252.
};

// Turns the bytes of a file into valid UTF-8 in which each line ends in \n and each wide or non-breaking space is a
// plain one. Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and Windows-1252.
Decoding decode(std::string& bytes);

}  // namespace gtes
