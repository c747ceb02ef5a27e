// The JSON of courses: sets and tasks for the page, and hand-ins.
#pragma once

#include "api/questions.hpp"
#include "course/gradebook.hpp"

namespace gtes {

inline constexpr std::size_t maxHandInBytes = std::size_t{256} << 10U;

// Only the work on the set's own tasks is read.
HandIn readHandIn(const ProblemSet& set, const Source& source);

// Nothing unless it is a question about a course. The first source is the set.
std::optional<Json> courseAnswer(std::string_view question, const std::vector<Source>& sources,
                                 const OptionTexts& texts);

// Nothing unless the option `question` asks for a task's hint, its solution, or the judgement on an answer.
std::optional<Explanation> explainTask(Analysis& analysis, OptionTexts texts);

// The judgement on a try in a graded set, with the credit that it earns.
Json gradeJson(Analysis& analysis, OptionTexts texts);

// The problem as an exercise, with its opening comments as prose.
Json exerciseJson(Analysis& analysis, bool isOfFormula);

}  // namespace gtes
