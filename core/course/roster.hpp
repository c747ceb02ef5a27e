// A course site's list of students: Moodle's grading worksheet, or Canvas's gradebook.
#pragma once

#include "course/gradebook.hpp"

namespace gtes {

inline constexpr std::size_t maxRosterBytes = std::size_t{16} << 20U;

struct RosterStudent {
  std::string label;               // For people. No two are the same.
  std::string number;              // The site puts it into the names of this student's files.
  std::vector<std::string> ids{};  // What the student may have typed as an id, in canonical form.
  CsvCell grade{};
};

struct Roster {
  std::string bytes;
  bool isCanvas = false;
  CsvStyle style{};
  std::vector<std::string> columns{};  // The headings of those that could take the grades.
  std::string column{};  // The one that does. If it is empty, the lecturer must say, and the rest is unset.
  Count maximum = 0;     // The maximum grade, in hundredths; 0 if the file has none.
  std::vector<RosterStudent> students{};
};

// `column` is a heading, or empty. Throws `std::invalid_argument`.
Roster readRoster(std::string bytes, std::string_view column);  // roster_reader.cpp

// In hundredths, for a text such as `7`, `7.5` or `7,50`.
std::optional<Count> gradeIn(std::string_view text);

struct FilledRoster {
  std::string bytes;  // Those of the roster, but for the grades.
  std::string summary{};
  // A sentence for each.
  std::vector<std::string> ungradedStudents{};
  std::vector<std::string> unusedFiles{};
  std::vector<std::string> doubts{};
};

// Gives each mark its owner, or a note on why it has none, and settles which of an owner's marks counts. Throws
// `std::invalid_argument` if the roster has no column.
FilledRoster fillRoster(const Roster& roster, const ProblemSet& set, std::vector<Mark>& marks);  // roster.cpp

}  // namespace gtes
