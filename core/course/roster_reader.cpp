// Finds the students and the column of grades in a roster. Moodle's headings are in the site's language, so its
// columns are told by what they hold.
#include <set>

#include "course/roster.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t fewestHeadings = 3;
constexpr const char* noRoster =
    "The roster is neither Moodle’s grading worksheet nor Canvas’s gradebook. Give the CSV file as the site made it.";

std::size_t filledCells(const CsvRow& row) {
  return static_cast<std::size_t>(
      std::count_if(row.cells.begin(), row.cells.end(), [](const CsvCell& cell) { return !cell.text.empty(); }));
}

// Moodle's identifier is a word, such as `Participant` or `Teilnehmer/in`, and then the number.
std::string participantNumber(const std::string& identifier) {
  constexpr std::size_t shortestWord = 3;
  const std::size_t start = identifier.find_first_of("0123456789");
  const bool isOne = start != std::string::npos && start >= shortestWord && isNumeral(identifier.substr(start));
  return isOne ? identifier.substr(start) : "";
}

// Canvas heads an assignment's column `Week 3 (4711)`. Empty for any other heading.
std::string_view assignmentName(std::string_view heading) {
  const std::size_t bracket = heading.rfind(" (");
  if (bracket == std::string::npos || !heading.ends_with(')')) return {};
  return isNumeral(heading.substr(bracket + 2, heading.size() - bracket - 3)) ? heading.substr(0, bracket) : "";
}

class RosterReader {
 public:
  explicit RosterReader(Roster& roster) : roster_(roster) {}

  void read(std::string_view wanted) {
    readRows();
    for (const std::size_t column : {1, 2}) {
      if (equalsIgnoringCase(heading(column), "ID")) numberColumn_ = column;
    }
    roster_.isCanvas = numberColumn_ > 0;
    for (const CsvRow& row : rows_) {
      if (row.cells.size() > headings_.cells.size() && filledCells(row) > 0) throw misfit(row);
      if (!numberIn(row).empty()) students_.push_back(&row);
    }
    if (students_.empty()) throw std::invalid_argument(noRoster);
    const std::optional<std::size_t> column = gradeColumn(wanted);
    if (!column) return;
    roster_.column = heading(*column);
    if (!roster_.isCanvas && wanted.empty()) roster_.columns = {roster_.column};
    if (heading(*column + 1) == "Scale")
      throw std::invalid_argument(
          "The assignment is graded by a scale. Set its grade type to points, and download the worksheet again.");
    readMaximum(*column);
    for (const CsvRow* row : students_) addStudent(*row, *column);
  }

 private:
  static const std::string& at(const CsvRow& row, std::size_t column) {
    static const std::string nothing;
    return column < row.cells.size() ? row.cells[column].text : nothing;
  }
  const std::string& heading(std::size_t column) const { return at(headings_, column); }

  static std::invalid_argument mistake(const CsvRow& row, const std::string& cause) {
    return std::invalid_argument("Line " + std::to_string(row.line) + " of the roster " + cause);
  }

  std::invalid_argument misfit(const CsvRow& row) const {
    return mistake(row, "has " + counted(row.cells.size(), "cell") + ", but there are " +
                            counted(headings_.cells.size(), "heading") + ".");
  }

  // A title may stand above the headings. The separator is the one that gives the first and widest row of headings.
  void readRows() {
    for (const char separator : {',', ';', '\t'}) {
      std::vector<CsvRow> rows = readCsv(roster_.bytes, separator);
      std::size_t first = 0;
      while (first < rows.size() && filledCells(rows[first]) < fewestHeadings) ++first;
      if (first == rows.size()) continue;
      const bool isBetter = rows[first].line == headings_.line ? filledCells(rows[first]) > filledCells(headings_)
                                                               : rows[first].line < headings_.line;
      if (!headings_.cells.empty() && !isBetter) continue;
      roster_.style.separator = separator;
      headings_ = rows[first];
      rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(first) + 1);
      rows_ = std::move(rows);
    }
    if (!rows_.empty() && rows_.back().isCutShort) throw mistake(rows_.back(), "opens a quote that is never closed.");
  }

  std::string numberIn(const CsvRow& row) const {
    const std::string& text = at(row, numberColumn_);
    return !roster_.isCanvas ? participantNumber(text) : isNumeral(text) ? text : "";
  }

  bool couldTakeGrades(std::size_t column) const {
    if (roster_.isCanvas) return !assignmentName(heading(column)).empty();
    return equalsIgnoringCase(heading(column), "Grade") ||
           (!heading(column).empty() && std::all_of(students_.begin(), students_.end(), [&](const CsvRow* row) {
             return at(*row, column).empty() || gradeIn(at(*row, column));
           }));
  }

  // In Moodle the maximum grade follows the grade. It is the same for all students, and no number follows it.
  bool isBeforeMaximum(std::size_t column) const {
    const Count maximum = gradeIn(at(*students_[0], column + 1)).value_or(0);
    return maximum > 0 && std::all_of(students_.begin(), students_.end(), [&](const CsvRow* row) {
             return gradeIn(at(*row, column + 1)) == maximum && !gradeIn(at(*row, column + 2));
           });
  }

  std::optional<std::size_t> gradeColumn(std::string_view wanted) {
    if (wanted.empty() && !roster_.isCanvas) wanted = "Grade";
    std::vector<std::size_t> named;
    std::vector<std::size_t> likely;
    for (std::size_t column = numberColumn_ + 1; column < headings_.cells.size(); ++column) {
      if (!couldTakeGrades(column)) continue;
      const std::string& text = roster_.columns.emplace_back(heading(column));
      if (!wanted.empty() && (equalsIgnoringCase(text, wanted) || equalsIgnoringCase(assignmentName(text), wanted)))
        named.push_back(column);
      if (roster_.isCanvas || isBeforeMaximum(column)) likely.push_back(column);
    }
    if (roster_.columns.empty()) {
      throw std::invalid_argument(
          roster_.isCanvas ? "The gradebook has no assignment. Make one in Canvas, and export again." : noRoster);
    }
    if (named.size() == 1) return named[0];
    const bool isLeftOpen = wanted.empty() || (!roster_.isCanvas && wanted == "Grade");
    return isLeftOpen && likely.size() == 1 ? std::optional(likely[0]) : std::nullopt;
  }

  // Canvas has it in the row `Points Possible`, above the students.
  void readMaximum(std::size_t column) {
    std::string text = !roster_.isCanvas && isBeforeMaximum(column) ? at(*students_[0], column + 1) : "";
    for (const CsvRow* row = rows_.data(); roster_.isCanvas && row != students_[0]; ++row) {
      if (at(*row, column).find_first_of("0123456789") == std::string::npos) continue;
      text = at(*row, column);
      if (!gradeIn(text))
        throw mistake(*row, "has " + mentioned(text) + " as the maximum grade. Write it as 1000 or 12.5.");
    }
    if (!roster_.isCanvas && text.empty() && gradeIn(at(*students_[0], column + 1)))
      throw std::invalid_argument("The roster’s column " + mentioned(heading(column + 1)) +
                                  " must have one number for all students.");
    const std::string& next = at(*students_[0], column + 1);
    if (!roster_.isCanvas && text.empty() && !next.empty() &&
        next.find_first_not_of("0123456789., '") == std::string::npos)
      throw mistake(*students_[0], "has " + mentioned(next) + " as the maximum grade. Write it as 1000 or 12.5.");
    roster_.maximum = gradeIn(text).value_or(0);
    const std::size_t sign = text.find_first_of(".,");
    roster_.style.hasDecimalComma = sign == std::string::npos ? roster_.style.separator == ';' : text[sign] == ',';
  }

  void addStudent(const CsvRow& row, std::size_t column) {
    if (row.cells.size() <= column) throw misfit(row);
    RosterStudent student{at(row, 0), numberIn(row), {}, row.cells[column]};
    if (!numbers_.insert(student.number).second) throw mistake(row, "repeats the student " + student.number + ".");
    if (roster_.isCanvas) {
      student.label += (numberColumn_ == 2 ? ", " + at(row, 1) : "") + " (" + student.number + ")";
    } else if (column > 2) {  // Anonymous marking has no names.
      student.label = at(row, 1) + " (" + student.label + ")";
    }
    // Names are no ids: two people can share one.
    for (std::size_t other = roster_.isCanvas ? numberColumn_ : 2; other < column; ++other) {
      constexpr std::size_t longestId = 255;
      const bool isId = roster_.isCanvas ? heading(other).ends_with("ID") && !couldTakeGrades(other)
                                         : !isAmong(inLowerCase(heading(other)), "status group marker");
      if (isId && !at(row, other).empty() && at(row, other).size() <= longestId)
        student.ids.push_back(canonicalStudent(at(row, other)));
    }
    roster_.students.push_back(std::move(student));
  }

  Roster& roster_;
  CsvRow headings_;
  std::vector<CsvRow> rows_;  // Those below the headings.
  std::vector<const CsvRow*> students_;
  std::size_t numberColumn_ = 0;
  std::set<std::string> numbers_;
};

}  // namespace

std::optional<Count> gradeIn(std::string_view text) {
  constexpr std::size_t mostDigits = 6;
  const std::string_view whole = text.substr(0, text.find_first_of(".,"));
  std::string fraction(text.substr(std::min(whole.size() + 1, text.size())));
  // Three digits after the sign could be thousands.
  if (!isNumeral(whole) || whole.size() > mostDigits || fraction.size() == 3 || !isNumeral(fraction += "00"))
    return std::nullopt;
  Count hundredths = 0;
  for (const char digit : std::string(whole) + fraction.substr(0, 2))
    hundredths = 10 * hundredths + static_cast<Count>(digit - '0');
  return hundredths;
}

Roster readRoster(std::string bytes, std::string_view column) {
  if (bytes.size() > maxRosterBytes) throw std::invalid_argument("The roster is larger than 16 MiB.");
  if (bytes.find('\0') != std::string::npos)
    throw std::invalid_argument(
        "The roster is not plain CSV. Give the file as the site made it, or save it as “CSV UTF-8”.");
  Roster roster{std::move(bytes)};
  RosterReader(roster).read(column);
  return roster;
}

}  // namespace gtes
