// Matches marks with the students of a roster, and writes their grades into it. Nothing is matched by likeness.
#include "course/roster.hpp"

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Of `NAME_NUMBER_assignsubmission_file`. The first one in a path is the site's, since students name their own files.
std::string moodleNumberIn(std::string_view path) {
  const std::size_t end = path.find("_assignsubmission_");
  if (end == std::string::npos) return "";
  const std::string_view number = path.substr(0, end).substr(path.substr(0, end).rfind('_') + 1);
  return std::string(isNumeral(number) ? number : "");
}

// Of `name_NUMBER_UPLOAD_file` or `name_NUMBER_text.html`, with `LATE_` before the number of a late one.
std::string canvasNumberIn(std::string_view path) {
  path.remove_prefix(path.find_last_of("/\\") + 1);
  const auto takePart = [&] {
    const std::string_view part = path.substr(0, path.find('_'));
    path.remove_prefix(std::min(part.size() + 1, path.size()));
    return part;
  };
  takePart();
  std::string_view number = takePart();
  if (equalsIgnoringCase(number, "late")) number = takePart();
  const std::string_view next = takePart();
  const bool isOne = isNumeral(number) && (isNumeral(next) || next.starts_with("text.") || next.starts_with("link."));
  return std::string(isOne ? number : "");
}

struct RosterMatch {
  const RosterStudent* student = nullptr;  // Whom the file is from, as far as is known.
  bool isConfirmed = false;                // Whether the id in the hand-in is one of that student's.
  bool isByIdAlone = false;                // Whether the file's name has no number of the site.
  std::string obstacle{};                  // Why it gives no grade.
};

RosterMatch matchOf(const Roster& roster, const Mark& mark) {
  const std::string number = roster.isCanvas ? canvasNumberIn(mark.file) : moodleNumberIn(mark.file);
  RosterMatch match;
  std::vector<const RosterStudent*> named;
  for (const RosterStudent& student : roster.students) {
    if (student.number == number) match.student = &student;
    if (std::count(student.ids.begin(), student.ids.end(), mark.student) > 0) named.push_back(&student);
  }
  match.isByIdAlone = number.empty();
  if (number.empty() && named.size() == 1) match.student = named[0];
  match.isConfirmed = std::count(named.begin(), named.end(), match.student) > 0;
  const std::string id = mentioned(mark.student);
  if (!mark.points) {
    match.obstacle = mark.note;
  } else if (match.student == nullptr && !number.empty()) {
    match.obstacle = "The roster has no student with the number " + number + ".";
  } else if (match.student == nullptr) {
    match.obstacle =
        (named.empty() ? "No student in the roster has the id " : "Several students have the id ") + id + ".";
  } else if (!match.isConfirmed && !named.empty()) {
    match.obstacle =
        "It came from " + match.student->label + ", but its id " + id + " is that of " + named[0]->label + ".";
  }
  return match;
}

// One student's hand-ins under different ids may include another's work, and only the roster could tell which is not.
std::string mixedIdsObstacle(std::size_t index, const std::vector<Mark>& marks,
                             const std::vector<RosterMatch>& matches) {
  const RosterStudent* student = matches[index].student;
  const std::string start =
      "Its id is " + mentioned(marks[index].student) + ", but " + student->label + " also handed in work with the id ";
  std::string obstacle;
  for (std::size_t other = 0; other < marks.size(); ++other) {
    if (matches[other].student != student || !marks[other].points || marks[other].student == marks[index].student)
      continue;
    if (matches[other].isConfirmed) return start + mentioned(marks[other].student) + ", which the roster confirms.";
    obstacle = start + mentioned(marks[other].student) + ". The roster confirms neither.";
  }
  return obstacle;
}

// An id that two students handed in shows a copy, and only the roster could tell whose work it is.
std::vector<RosterMatch> matchesOf(const Roster& roster, const std::vector<Mark>& marks) {
  std::vector<RosterMatch> matches;
  matches.reserve(marks.size());
  for (const Mark& mark : marks) matches.push_back(matchOf(roster, mark));
  for (std::size_t index = 0; index < marks.size(); ++index) {
    RosterMatch& match = matches[index];
    for (std::size_t other = 0; other < marks.size() && match.obstacle.empty() && !match.isConfirmed; ++other) {
      const RosterStudent* rival = matches[other].student;
      if (marks[other].points && marks[other].student == marks[index].student && rival != nullptr &&
          rival != match.student)
        match.obstacle = rival->label + " also handed in work with the id " + mentioned(marks[index].student) + ".";
    }
    if (match.obstacle.empty() && !match.isConfirmed) match.obstacle = mixedIdsObstacle(index, marks, matches);
  }
  return matches;
}

class RosterFiller {
 public:
  RosterFiller(const Roster& roster, Count outOf) : roster_(roster), outOf_(outOf) {}

  // In the order of the roster.
  void add(const RosterStudent& student, const std::vector<Mark>& marks, const std::vector<RosterMatch>& matches) {
    const Mark* counting = nullptr;
    std::vector<const Mark*> own;
    for (std::size_t index = 0; index < marks.size(); ++index) {
      if (matches[index].student != &student) continue;
      own.push_back(&marks[index]);
      if (!marks[index].counts) continue;
      counting = &marks[index];
      if (matches[index].isByIdAlone)
        result_.doubts.push_back(student.label + ", " + counting->file + ": matched only by the id " +
                                 mentioned(counting->student) + ".");
    }
    const std::string& before = student.grade.text;
    if (counting == nullptr) {
      result_.ungradedStudents.push_back(student.label +
                                         (own.empty()       ? ": no hand-in."
                                          : own.size() == 1 ? ": the file is listed below."
                                                            : ": the files are listed below.") +
                                         (before.empty() ? "" : " The grade " + before + " stays."));
    } else if (!before.empty() && before != "-" && !gradeIn(before)) {
      result_.ungradedStudents.push_back(student.label + ": the entry " + mentioned(before) +
                                         " is no number, and stays.");
    } else {
      write(student, counting->points.value_or(0));
    }
    for (const Mark* mark : own) {
      if (!mark->owner.empty() && (mark->needsLook || mark->student != counting->student))
        result_.doubts.push_back(student.label + ", " + mark->file + ": " + std::string(withoutMargins(mark->note)));
    }
  }

  FilledRoster finish() {
    result_.bytes += roster_.bytes.substr(copied_);
    result_.summary = numeral(graded_) + " of " + counted(roster_.students.size(), "student") +
                      " got a grade, in the column " + mentioned(roster_.column) + ".";
    if (roster_.maximum == 0) {
      result_.summary += " The roster names no maximum grade, so the grades are the points.";
    } else if (roster_.maximum != outOf_) {
      result_.summary += " " + counted(outOf_ / 100, "point") + (outOf_ == 100 ? " gives" : " give") +
                         " the maximum grade, " + pointsText(roster_.maximum) + ".";
    }
    return std::move(result_);
  }

 private:
  void write(const RosterStudent& student, Count points) {
    const Count grade = roster_.maximum == 0 ? points : (points * roster_.maximum + outOf_ / 2) / outOf_;
    const CsvCell& cell = student.grade;
    const std::string text = pointsText(grade, roster_.style.hasDecimalComma);
    ++graded_;
    if (gradeIn(cell.text) == grade) return;
    if (gradeIn(cell.text))
      result_.doubts.push_back(student.label + ": the grade " + cell.text + " is replaced by " + text + ".");
    const bool isQuoted = roster_.bytes[cell.begin] == '"' || text.find(roster_.style.separator) != std::string::npos;
    result_.bytes += roster_.bytes.substr(copied_, cell.begin - copied_) + (isQuoted ? '"' + text + '"' : text);
    copied_ = cell.end;
  }

  const Roster& roster_;
  Count outOf_;  // In hundredths.
  FilledRoster result_;
  std::size_t copied_ = 0;
  Count graded_ = 0;
};

}  // namespace

FilledRoster fillRoster(const Roster& roster, const ProblemSet& set, std::vector<Mark>& marks) {
  if (roster.column.empty()) {
    std::vector<Prose> headings;
    for (const std::string& heading : roster.columns) headings.emplace_back("“" + heading + "”");
    throw std::invalid_argument(
        "Say with --column which column takes the grades: " + listed(headings, 0, " or ").plain() + ".");
  }
  if (totalPointsOf(set) == 0) throw std::invalid_argument("The set has no points, so it gives no grades.");
  const std::vector<RosterMatch> matches = matchesOf(roster, marks);
  std::vector<std::string> unusedFiles;
  for (std::size_t index = 0; index < marks.size(); ++index) {
    Mark& mark = marks[index];
    const std::string& obstacle = matches[index].obstacle;
    if (obstacle.empty()) {
      mark.owner = matches[index].student->label;
      continue;
    }
    unusedFiles.push_back(mark.file + ": " + obstacle);
    if (!mark.points) continue;
    mark.status = "unmatched";
    mark.note += obstacle;
  }
  settleDuplicates(marks, &Mark::owner);
  RosterFiller filler(roster, 100 * totalPointsOf(set));
  for (const RosterStudent& student : roster.students) filler.add(student, marks, matches);
  FilledRoster filled = filler.finish();
  filled.unusedFiles = std::move(unusedFiles);
  return filled;
}

}  // namespace gtes
