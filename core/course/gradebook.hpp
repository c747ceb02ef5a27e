// From hand-ins to marks. No stored score is trusted, and no file can spoil another's mark.
#pragma once

#include "course/csv.hpp"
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

struct JudgedTry {
  StudentAnswer answer;
  std::string reason;
  // These two are set only in a graded set.
  bool isUnchecked = false;
  bool counts = false;  // True for the first try with the most credit, if it has any.
};

// What one task of a hand-in earns, and why. Points are in hundredths.
struct TaskReview {
  Count points = 0;
  std::string problem{};
  std::vector<JudgedTry> tries{};
};

// What one hand-in earns.
struct Mark {
  std::string file;
  std::string student;
  std::string status = "damaged";
  std::vector<TaskReview> tasks{};  // In the order of the set's tasks.
  std::optional<Count> points{};    // Nothing unless the hand-in is marked.
  Count hints = 0;
  bool counts = false;     // True for one marked hand-in of each student: the first with the most points.
  bool needsLook = false;  // Whether the lecturer might give other points, for a reason that the note has.
  std::string note{};
  std::string owner{};  // The student of a roster that it is matched with.
};

// Each answer is judged again.
Mark markOf(const ProblemSet& set, const HandIn& handIn);

// Among the marks that agree in this field, decides which one counts, and notes it.
void settleDuplicates(std::vector<Mark>& marks, std::string Mark::*person = &Mark::student);

Count totalPointsOf(const ProblemSet& set);  // In whole points.

// As `2` or `1.5`.
std::string pointsText(Count hundredths, bool hasDecimalComma = false);

// A row of headings, and a row for each mark.
TextTable tableOf(const ProblemSet& set, const std::vector<Mark>& marks);

struct CsvStyle {
  char separator = ',';
  bool hasDecimalComma = false;
};

// That table, such that Excel changes no cell. With `hasOwners`, they are its first column.
std::string writeExcelCsv(const ProblemSet& set, const std::vector<Mark>& marks, CsvStyle style, bool hasOwners);

}  // namespace gtes
