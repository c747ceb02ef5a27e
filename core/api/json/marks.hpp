// The JSON of marks.
#pragma once

#include "api/questions.hpp"
#include "course/gradebook.hpp"

namespace gtes {

// Nothing unless it is a question about hand-ins, which are the sources after the set. `marks` keeps those that are
// marked so far, from one question to the next.
std::optional<Json> marksAnswer(std::string_view question, const std::vector<Source>& sources, const OptionTexts& texts,
                                std::vector<Mark>& marks);

}  // namespace gtes
