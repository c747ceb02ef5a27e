// From hand-in files to a table of marks. No stored score is trusted, and no file can spoil another's row.
#include "api/json/course.hpp"
#include "syntax/builder.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// The library writes values by recursion, so deep ones must not reach it.
bool isShallow(std::string_view text) {
  constexpr int deepest = 16;
  int depth = 0;
  bool isQuoted = false;
  for (std::size_t at = 0; at < text.size() && depth <= deepest; ++at) {
    const char sign = text[at];
    if (sign == '\\') ++at;
    isQuoted = isQuoted != (sign == '"');
    if (!isQuoted) depth += static_cast<int>(sign == '[' || sign == '{') - static_cast<int>(sign == ']' || sign == '}');
  }
  return depth <= deepest;
}

const std::string& valueIn(const JsonFields& object, const std::string& name,
                           JsonField::Kind kind = JsonField::Kind::text) {
  const auto found = object.find(name);
  if (found == object.end() || found->second.kind != kind)
    throw std::invalid_argument("The field " + name + " is missing, or of the wrong type.");
  return found->second.value;
}

JsonFields objectIn(const JsonFields& object, const std::string& name) {
  std::optional<JsonFields> fields = fieldsOf(valueIn(object, name, JsonField::Kind::object));
  if (!fields) throw std::invalid_argument("The field " + name + " is not valid Unicode.");
  return *fields;
}

JsonFields parsedHandIn(const HandIn& handIn) {
  if (!handIn.failure.empty()) throw std::invalid_argument(handIn.failure);
  std::string text = handIn.source.text;
  if (text.size() > maxHandInBytes) throw std::invalid_argument("The file is larger than a hand-in’s 256 KiB.");
  std::optional<JsonFields> json = !decode(text).error && isShallow(text) ? fieldsOf(text) : std::nullopt;
  if (!json || !json->contains("gtesHandIn"))
    throw std::invalid_argument("The file is not a hand-in, or it was cut short or altered.");
  if (valueIn(*json, "gtesHandIn", JsonField::Kind::count) != "1")
    throw std::invalid_argument("This gtes reads only version 1 of hand-ins.");
  return *json;
}

constexpr Count notedTries = 5;  // From here on, an answer may have been guessed.

enum Column { fileColumn, studentColumn, statusColumn, pointsColumn, outOfColumn, hintsColumn, firstTaskColumn };

// Fills in the points, and says what the lecturer should know.
void markTasks(const ProblemSet& set, const JsonFields& works, std::vector<std::string>& row) {
  Count total = 0;
  Count hints = 0;
  std::size_t column = firstTaskColumn;
  std::vector<Prose> changed;
  for (const SetPart& part : set.parts) {
    if (!part.task || part.task->id.empty()) continue;
    const std::string& id = part.task->id;
    std::string& points = row[column++] = "0";
    if (!works.contains(id)) continue;
    const JsonFields work = objectIn(works, id);
    const JsonFields fields = objectIn(work, "answer");
    StudentAnswer answer;
    for (const auto& field : fields) answer.fields[field.first] = valueIn(fields, field.first);
    hints += std::min<Count>(valueOf(valueIn(work, "hints", JsonField::Kind::count)), hintCount);
    Assignment assignment(set, *part.task, row[studentColumn]);
    if (valueIn(work, "key") != assignment.key) changed.emplace_back(id);
    if (!valueIn(work, "solutionShown", JsonField::Kind::flag).empty()) {
      row.back() += "The solution of task " + id + " was shown. ";
    } else if (judge(assignment.task, answer).verdict == Verdict::yes) {
      points = std::to_string(part.task->points);
      total += part.task->points;
      const Count tries = work.contains("attempts") ? valueOf(valueIn(work, "attempts", JsonField::Kind::count)) : 0;
      if (tries >= notedTries) row.back() += "Task " + id + " took " + numeral(tries) + " tries. ";
    }
  }
  if (!changed.empty()) {
    row[statusColumn] = "changed";
    row.back() += "Answered for another problem or student: " + listed(changed).plain() + ". ";
  }
  for (const auto& work : works) {
    const auto hasId = [&](const SetPart& part) { return part.task && part.task->id == work.first; };
    if (std::any_of(set.parts.begin(), set.parts.end(), hasId)) continue;
    row[statusColumn] = "changed";
    row.back() += "The set has no task " + shortened(work.first, 40) + ". ";
    break;
  }
  row[pointsColumn] = std::to_string(total);
  row[hintsColumn] = std::to_string(hints);
}

// `row` starts with the file and the points to be had.
void markHandIn(const ProblemSet& set, const HandIn& handIn, const MarkTable& earlier, std::vector<std::string>& row) {
  const JsonFields json = parsedHandIn(handIn);
  row[studentColumn] = canonicalStudent(valueIn(json, "student"));
  if (row[studentColumn].empty()) throw std::invalid_argument("The hand-in names no student.");
  if (const std::string name = valueIn(json, "set"); name != set.name) {
    row[statusColumn] = "foreign";
    row.back() = "This hand-in is for the set " + shortened(name, 40) + ", not for " + set.name + ".";
    return;
  }
  std::vector<std::string> marked = row;
  marked[statusColumn] = "ok";
  markTasks(set, objectIn(json, "tasks"), marked);
  for (const std::vector<std::string>& other : std::span(earlier).subspan(1)) {
    if (other[studentColumn] != row[studentColumn] || other[pointsColumn].empty()) continue;
    marked[statusColumn] = "duplicate";
    marked.back() += "The same student handed in " + other[fileColumn] + ".";
    break;
  }
  marked.back() = std::string(withoutMargins(marked.back()));
  row = marked;
}

}  // namespace

MarkTable marksOf(const ProblemSet& set, const std::vector<HandIn>& handIns) {
  MarkTable table{{"file", "student", "status", "points", "out of", "hints"}};
  Count outOf = 0;
  for (const SetPart& part : set.parts) {
    if (!part.task || part.task->id.empty()) continue;
    table[0].push_back("task " + part.task->id);
    outOf += part.task->points;
  }
  table[0].emplace_back("note");
  for (const HandIn& handIn : handIns) {
    std::vector<std::string> row(table[0].size());
    row[fileColumn] = handIn.source.name;
    row[outOfColumn] = std::to_string(outOf);
    try {
      markHandIn(set, handIn, table, row);
    } catch (const std::exception& error) {
      row[statusColumn] = "damaged";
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
