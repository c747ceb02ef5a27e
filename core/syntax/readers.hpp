// One reader for each format. Each takes a decoded text, and reports its errors to the builder.
#pragma once

#include "syntax/builder.hpp"

namespace gtes {

// Where the parts of one source are, so that the page can give each its own editor.
struct SourceMap {
  struct Section {
    bool isSignature = false;
    std::string name;  // Empty for the system of a text without headers.
    std::uint32_t begin = 0;
    Span body;           // Without the header, and without braces.
    bool isSet = false;  // Whether it was written in braces or as ∅.
  };

  // Whether each section's body means the same under a plain header. Not so for LaTeX, ARI or COPS.
  bool isPlain = false;
  bool namesSystems = false;  // Whether the source has a header or several systems.
  std::vector<Section> sections;
  std::vector<Span> comments;
};

// With `keepsNames` off, headers' names give way to E, F, G, ….
SourceMap readText(const std::string& text, Builder& builder, bool keepsNames);
SourceMap readAri(std::string_view text, Builder& builder);
SourceMap readCops(std::string_view text, Builder& builder);

// Notes on input that is valid, yet may not mean what its author thinks. They block nothing.
// `isTyped` tells for each source whether it is in the text format, where nothing marks variables.
std::vector<RawDiagnostic> notesOn(const Builder& builder, const std::vector<Source>& sources,
                                   const std::vector<bool>& isTyped);

}  // namespace gtes
