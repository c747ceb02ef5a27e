#pragma once

#include <string>
#include <string_view>

#include "terms/ids.hpp"

namespace gtes {

enum class Notation {
  display,  // For people: infix operators and powers.
  data,     // For programs: plain prefix form, unless a term is too long for it.
  latex,    // As `display`, in LaTeX's math mode.
};

// A shorter run of one unary symbol is written out.
inline constexpr Count lowestPower = 5;

// One sign of ours, such as → or ∪.
std::string_view sign(Notation notation, std::string_view character);

// A user's name. For people, the middle of a very long one is left out, and then `isCut` is set.
std::string spelled(Notation notation, std::string_view name, bool& isCut);

std::string superscript(Notation notation, Count value);
std::string subscript(Notation notation, Count value);

}  // namespace gtes
