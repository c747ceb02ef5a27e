// The questions about problem sets. They need no problem: the first source is the set, and any others are hand-ins.
#pragma once

#include "api/json/json.hpp"
#include "course/problem_set.hpp"

namespace gtes {

inline constexpr std::size_t maxHandInBytes = std::size_t{256} << 10U;

struct HandIn {
  Source source;
  std::string failure{};  // Why the file could not be read.
};

// A row of headings, and a row for each hand-in. Each answer is judged again.
using MarkTable = std::vector<std::vector<std::string>>;
MarkTable marksOf(const ProblemSet& set, const std::vector<HandIn>& handIns);
std::string writeCsv(const MarkTable& table);

// Throws `InputError`.
ProblemSet validSet(Source source);

// The options are those of the command `generate`.
std::string generatedProblem(const Request& request);

// Nothing for any other question. `request` is called only for these.
std::optional<Json> courseAnswer(std::string_view question, const std::vector<Source>& sources,
                                 const std::function<Request()>& request);

// The problem as an exercise, with its opening comments as prose.
Json exerciseJson(Analysis& analysis);

}  // namespace gtes
