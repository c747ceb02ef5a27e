// Inputs, places in them, and the errors and notes at those places.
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

  std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
  Span start() const { return {begin, begin}; }
  Span finish() const { return {end, end}; }
};

struct Place {
  std::uint32_t source = 0;
  Span span;
};

struct Replacement {
  Span span;
  std::string text;
};

// The text after these replacements, which are in order of place and do not overlap.
std::string replaced(std::string_view text, const std::vector<Replacement>& replacements);

// A mend in the source of its diagnostic. Without edits there is none.
struct RawMend {
  std::string label;
  std::vector<Replacement> edits;
};

// An error or a note whose line is not worked out yet. A reader throws an error, and catches it where it can go on.
struct RawDiagnostic {
  Span span;
  std::string message;  // With a related place, it ends where that is named.
  std::string code{};   // Errors with a code and the same message have one cause, and are reported as one.
  RawMend mend{};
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
// Whether decoding would change nothing.
bool isDecoded(std::string_view bytes);

}  // namespace gtes
