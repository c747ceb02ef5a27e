#pragma once

#include <string>
#include <vector>

#include "syntax/source.hpp"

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

}  // namespace gtes
