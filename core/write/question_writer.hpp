#pragma once

#include <string>

#include "syntax/read.hpp"

namespace gtes {

// The questions of a text in the text format, each after a line end, as `s = t?` or `s != t`.
std::string questionLines(const Reading& reading);

// The same for one pair of terms.
std::string questionLine(const TermPool& pool, Equation pair, bool isDisequation);

}  // namespace gtes
