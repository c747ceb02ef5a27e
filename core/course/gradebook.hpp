// From hand-ins to a table of marks. No stored score is trusted, and no file can spoil another's row.
#pragma once

#include "course/problem_set.hpp"

namespace gtes {

// A student's work on one task.
struct Work {
  std::string key;  // Of the assignment that it was done for.
  StudentAnswer answer;
  Count hints = 0;
  Count attempts = 0;
  bool wasSolutionShown = false;
};

struct HandIn {
  std::string file;
  std::string damage{};  // Why the file could not be read to its end.
  std::string student{};
  std::string set{};
  std::map<std::string, Work> works{};  // By the task's id.
};

// A row of headings, and a row for each hand-in. Each answer is judged again.
using MarkTable = std::vector<std::vector<std::string>>;
MarkTable marksOf(const ProblemSet& set, const std::vector<HandIn>& handIns);
std::string writeCsv(const MarkTable& table);

}  // namespace gtes
