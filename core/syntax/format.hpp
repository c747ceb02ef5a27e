// Tells the format of an input.
#pragma once

#include <string_view>

namespace gtes {

enum class Format { text, ari, cops, smt, foreign };

struct Recognition {
  Format format;
  std::string_view foreignName;
};

// Tells the format of a decoded text from its content.
Recognition recognize(std::string_view text);

// The name of a kind of document that is not text at all, or nothing.
std::string_view documentKind(std::string_view bytes);

}  // namespace gtes
