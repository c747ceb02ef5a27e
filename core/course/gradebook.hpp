// From hand-ins to marks. No stored score is trusted, and no file can spoil another's mark.
#pragma once

#include "course/problem_set.hpp"

namespace gtes {

// A student's work on one task.
struct Work {
  std::string key;       // Of the assignment that it was done for.
  StudentAnswer answer;  // What the fields held last, checked or not.
  Count hints = 0;
  Count attempts = 0;
  bool wasSolutionShown = false;
  std::vector<StudentAnswer> checked{};  // In a graded set, each try in order.
};

struct HandIn {
  std::string file;
  std::string damage{};  // Why the file could not be read to its end.
  std::string student{};
  std::string set{};
  std::map<std::string, Work> works{};  // By the task's id.
  bool isLegacy = false;                // Whether it was read as Windows-1252.
};

// What one hand-in earns. Points are in hundredths.
struct Mark {
  std::string file;
  std::string student;
  std::string status = "damaged";
  std::vector<Count> taskPoints{};  // In the order of the set's tasks.
  std::optional<Count> points{};    // Nothing unless the hand-in is marked.
  Count hints = 0;
  bool counts = false;  // True for one marked hand-in of each student: the first with the most points.
  std::string note{};
};

// One for each hand-in. Each answer is judged again.
std::vector<Mark> marksOf(const ProblemSet& set, const std::vector<HandIn>& handIns);

// As `2` or `1.5`.
std::string pointsText(Count hundredths);

// A row of headings, and a row for each mark.
using MarkTable = std::vector<std::vector<std::string>>;
MarkTable tableOf(const ProblemSet& set, const std::vector<Mark>& marks);
std::string writeCsv(const MarkTable& table);

}  // namespace gtes
