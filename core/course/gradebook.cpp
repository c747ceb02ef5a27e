#include "course/gradebook.hpp"

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr Count notedTries = 5;  // From here on, an answer may have been guessed.

enum Column { fileColumn, studentColumn, statusColumn, pointsColumn, outOfColumn, hintsColumn, firstTaskColumn };

// Adds to the note what the lecturer should know.
bool isSolved(Task& task, const std::string& id, const Work& work, std::string& note) {
  if (work.wasSolutionShown) {
    note += "The solution of task " + id + " was shown. ";
    return false;
  }
  const Judgement judgement = judge(task, work.answer);
  if (judgement.isUnreadable) note += "Check task " + id + " by hand: " + judgement.reason.plain() + " ";
  if (judgement.verdict == Verdict::yes && work.attempts >= notedTries)
    note += "Task " + id + " took " + numeral(work.attempts) + " tries. ";
  return judgement.verdict == Verdict::yes;
}

void markTasks(const ProblemSet& set, const HandIn& handIn, std::vector<std::string>& row) {
  Count total = 0;
  Count hints = 0;
  std::size_t column = firstTaskColumn;
  std::vector<Prose> changed;
  for (const SetTask* task : set.tasks()) {
    std::string& points = row[column++] = "0";
    if (!handIn.works.contains(task->id)) continue;
    const Work& work = handIn.works.at(task->id);
    hints += std::min<Count>(work.hints, hintCount);
    Assignment assignment(set, *task, handIn.student);
    if (work.key != assignment.key) changed.emplace_back(task->id);
    if (!isSolved(assignment.task, task->id, work, row.back())) continue;
    points = std::to_string(task->points);
    total += task->points;
  }
  if (!changed.empty()) row.back() += "Answered for another problem or student: " + listed(changed).plain() + ". ";
  const auto unknown = std::find_if(handIn.works.begin(), handIn.works.end(),
                                    [&](const auto& work) { return set.taskNamed(work.first) == nullptr; });
  if (unknown != handIn.works.end()) row.back() += "The set has no task " + shortened(unknown->first, 40) + ". ";
  row[statusColumn] = changed.empty() && unknown == handIn.works.end() ? "ok" : "changed";
  row[pointsColumn] = std::to_string(total);
  row[hintsColumn] = std::to_string(hints);
}

// `row` starts with the file, the student and the points to be had.
std::vector<std::string> marked(const ProblemSet& set, const HandIn& handIn, const MarkTable& earlier,
                                std::vector<std::string> row) {
  if (!handIn.damage.empty()) throw std::invalid_argument(handIn.damage);
  if (handIn.set != set.name) {
    row[statusColumn] = "foreign";
    row.back() = "This hand-in is for the set " + shortened(handIn.set, 40) + ", not for " + set.name + ".";
    return row;
  }
  markTasks(set, handIn, row);
  for (const std::vector<std::string>& other : std::span(earlier).subspan(1)) {
    if (other[studentColumn] != handIn.student || other[pointsColumn].empty()) continue;
    row[statusColumn] = "duplicate";
    row.back() += "The same student handed in " + other[fileColumn] + ".";
    break;
  }
  row.back() = std::string(withoutMargins(row.back()));
  return row;
}

}  // namespace

MarkTable marksOf(const ProblemSet& set, const std::vector<HandIn>& handIns) {
  MarkTable table{{"file", "student", "status", "points", "out of", "hints"}};
  Count outOf = 0;
  for (const SetTask* task : set.tasks()) {
    table[0].push_back("task " + task->id);
    outOf += task->points;
  }
  table[0].emplace_back("note");
  for (const HandIn& handIn : handIns) {
    std::vector<std::string> row{handIn.file, handIn.student, "damaged", "", std::to_string(outOf)};
    row.resize(table[0].size());
    try {
      row = marked(set, handIn, table, row);
    } catch (const std::exception& error) {
      row.back() = error.what();
    }
    table.push_back(row);
  }
  return table;
}

std::string writeCsv(const MarkTable& table) {
  std::string text;
  for (const std::vector<std::string>& row : table) {
    for (const std::string& cell : row) {
      // A spreadsheet would run a cell that starts so.
      const bool isFormula = withoutMargins(cell).find_first_of("=+-@") == 0;
      const bool isQuoted = isFormula || cell.find_first_of(",;\"\t\r\n") != std::string::npos;
      text += isFormula ? "\"'" : isQuoted ? "\"" : "";
      for (const char sign : cell) text.append(sign == '"' ? 2 : 1, sign);
      text += isQuoted ? "\"," : ",";
    }
    text.back() = '\n';
  }
  return text;
}

}  // namespace gtes
