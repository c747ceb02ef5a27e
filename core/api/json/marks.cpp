// The page's questions about hand-ins: marking them a few at a time, the review, and a student's work read back.
#include "api/json/marks.hpp"

#include "api/json/course.hpp"
#include "course/credit.hpp"
#include "course/roster.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t filesPerStep = 10;

// A roster's bytes need not be UTF-8, so each crosses the boundary as the character with its code.
std::string bytesAsCharacters(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) appendCharacter(text, static_cast<unsigned char>(byte));
  return text;
}

std::string charactersAsBytes(std::string_view text) {
  std::string bytes;
  forEachCharacter(text, [&](char32_t code) { bytes += static_cast<char>(code); });
  return bytes;
}

Json reviewJson(const TaskReview& review) {
  Json tries = Json::array();
  for (const JudgedTry& each : review.tries) {
    std::string text;
    for (const auto& [field, value] : each.answer.fields) {
      if (!value.empty()) text.insert(field == "verdict" ? 0 : text.size(), (field + ": ").append(value) += '\n');
    }
    Object entry = Object().set("answer", withoutMargins(text)).set("reason", each.reason);
    tries.append(entry.set("isUnchecked", each.isUnchecked).set("counts", each.counts));
  }
  return Object().set("points", pointsText(review.points)).set("problem", review.problem).set("tries", tries);
}

Json markJson(const Mark& mark) {
  Object entry = Object().set("file", mark.file).set("student", mark.student).set("owner", mark.owner);
  entry.set("status", mark.status).set("counts", mark.counts).set("note", withoutMargins(mark.note));
  return entry.set("points", mark.points ? pointsText(*mark.points) : "").set("tasks", arrayOf(mark.tasks, reviewJson));
}

Json gradebookJson(const ProblemSet& set, std::vector<Mark> marks, OptionTexts texts) {
  Object result;
  CsvStyle style{',', !texts["hasDecimalComma"].empty()};
  bool hasOwners = false;
  try {
    if (texts.contains("roster")) {
      const Roster roster = readRoster(charactersAsBytes(texts["roster"]), texts["column"]);
      result.set("columns", roster.columns).set("column", roster.column);
      if (!roster.column.empty()) {
        const FilledRoster filled = fillRoster(roster, set, marks);
        Object entry = Object().set("bytes", bytesAsCharacters(filled.bytes)).set("summary", filled.summary);
        entry.set("ungradedStudents", filled.ungradedStudents).set("unusedFiles", filled.unusedFiles);
        result.set("filled", entry.set("doubts", filled.doubts));
        style = roster.style;
        hasOwners = true;
      }
    }
  } catch (const std::invalid_argument& error) {
    result.set("mistake", error.what());
  }
  if (!hasOwners) settleDuplicates(marks);
  return result.set("marks", arrayOf(marks, markJson)).set("csv", writeExcelCsv(set, marks, style, hasOwners));
}

// The page compares tries as texts, so their fields keep the order of the form.
Json fieldPairsJson(Task& task, const StudentAnswer& answer) {
  Json pairs = Json::array();
  for (const Field& field : fieldsOf(task)) {
    if (const std::optional<std::string> text = answer.text(field.name)) pairs.append(std::vector{field.name, *text});
  }
  return pairs;
}

// Only answers that were checked are judged, so that loading a hand-in is no free try.
Json workJson(Assignment& assignment, const SetTask& entry, const Work& work) {
  std::vector<StudentAnswer> tries = work.checked;
  if (entry.tries == 0 && work.attempts > 0) tries = {work.answer};
  if (entry.tries > 0 && tries.size() > entry.tries) tries.resize(static_cast<std::size_t>(entry.tries));
  Count credit = 0;
  for (const StudentAnswer& answer : tries)
    credit = std::max(credit, grade(assignment.task, answer, tries[0].text("verdict").value_or("")).credit);
  Object result = Object().set("key", assignment.keys[0]).set("answer", fieldPairsJson(assignment.task, work.answer));
  result.set("attempts", std::max<Count>(work.attempts, tries.size()))
      .set("hints", std::min<Count>(work.hints, hintCount));
  result.set("solutionShown", work.wasSolutionShown).set("isSolved", credit == fullCredit);
  if (entry.tries == 0 || tries.empty()) return result;
  return result.set("credit", credit).set("checked", arrayOf(tries, [&](const StudentAnswer& answer) {
                                            return fieldPairsJson(assignment.task, answer);
                                          }));
}

Json loadedJson(const ProblemSet& set, const Source& source) {
  const HandIn handIn = readHandIn(set, source);
  if (const Mark mark = markOf(set, handIn); !mark.points) throw std::invalid_argument(mark.note);
  Json works = Json::array();  // One for each task; null if the hand-in has it with another problem, or not at all.
  for (const SetTask* entry : set.tasks()) {
    Assignment assignment(set, *entry, handIn.student);
    const auto found = handIn.works.find(entry->id);
    const bool fits = found != handIn.works.end() &&
                      std::count(assignment.keys.begin(), assignment.keys.end(), found->second.key) > 0;
    works.append(fits ? workJson(assignment, *entry, found->second) : Json());
  }
  return Object().set("student", handIn.student).set("works", works);
}

}  // namespace

std::optional<Json> marksAnswer(std::string_view question, const std::vector<Source>& sources, const OptionTexts& texts,
                                std::vector<Mark>& marks) {
  if (!isAmong(question, "mark marking gradebook handIn")) return std::nullopt;
  if (sources.empty()) throw std::invalid_argument("There is no problem set to ask about.");
  const ProblemSet set = validSet(sources[0]);
  if (question == "handIn") return loadedJson(set, sources.back());
  const std::size_t end = std::min(sources.size() - 1, question == "marking" ? marks.size() + filesPerStep : SIZE_MAX);
  while (marks.size() < end) marks.push_back(markOf(set, readHandIn(set, sources[marks.size() + 1])));
  if (question == "marking") return marks.size();
  if (question == "gradebook") return gradebookJson(set, marks, texts);
  std::vector<Mark> settled = marks;
  settleDuplicates(settled);
  const TextTable table = tableOf(set, settled);
  return Object().set("csv", writeCsv(table)).set("rows", table);
}

}  // namespace gtes
