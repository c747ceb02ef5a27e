// What the page asks about a text that it edits as a formula.
#pragma once

#include "api/questions.hpp"

namespace gtes {

// The main answer or the steps. Nothing for any other question, or without the option `formula`.
std::optional<Json> formulaAnswer(Analysis& analysis, std::string_view name, OptionTexts texts);

}  // namespace gtes
