#include "course/gradebook.hpp"

#include "course/credit.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr Count notedTries = 5;  // From here on, an answer may have been guessed.

// An editor writes `?` or U+FFFD for a character that its encoding lacks, and two or three letters for one that it
// has read in the wrong encoding.
bool looksGarbled(const Signature& signature, const StudentAnswer& answer) {
  std::string names;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) names += signature.name(symbol);
  for (const auto& [field, text] : answer.fields) {
    if (isAscii(names) && text.find_first_not_of("? \n") == std::string::npos) continue;  // The student gave up.
    for (const char* sign : {"?", "\uFFFD", "Â", "Ã", "Î", "Ï", "â"}) {
      if ((field + text).find(sign) != std::string::npos && names.find(sign) == std::string::npos) return true;
    }
  }
  return false;
}

// Of the signs that Windows-1252 lacks, the arrow is the one that a right answer needs most often.
StudentAnswer withArrowsRestored(StudentAnswer answer) {
  for (auto& field : answer.fields) {
    std::string& text = field.second;
    for (const std::string_view lost : {"?", "â†’"}) {
      for (std::size_t at = 0; (at = text.find(lost, at)) != std::string::npos;) text.replace(at, lost.size(), "→");
    }
  }
  return answer;
}

// Marks one task of a hand-in, and adds to the note what the lecturer should know.
class WorkMarker {
 public:
  WorkMarker(const SetTask& entry, Task& task, const HandIn& handIn, Mark& mark)
      : entry_(entry), task_(task), work_(handIn.works.at(entry.id)), isLegacy_(handIn.isLegacy), mark_(mark) {}

  Count credit() {
    if (work_.wasSolutionShown) mark_.note += "The solution of task " + entry_.id + " was shown. ";
    if (entry_.tries > 0) return bestTry();
    if (work_.wasSolutionShown) record(work_.answer, "The solution was shown first, so it earns nothing.");
    if (work_.wasSolutionShown || creditOf(work_.answer, "") < fullCredit) return 0;
    if (work_.attempts >= notedTries)
      mark_.note += "Task " + entry_.id + " took " + numeral(work_.attempts) + " tries. ";
    return fullCredit;
  }

 private:
  // The last answer is mostly one of the tries again, with the fields that were not asked for.
  void record(const StudentAnswer& answer, std::string reason) {
    std::vector<JudgedTry>& tries = mark_.tasks.back().tries;
    const auto repeats = [&](const JudgedTry& other) {
      const auto& fields = other.answer.fields;
      return std::includes(answer.fields.begin(), answer.fields.end(), fields.begin(), fields.end());
    };
    if (!answer.fields.empty() && std::none_of(tries.begin(), tries.end(), repeats))
      tries.push_back({answer, std::move(reason)});
  }

  // Several tries can have the same fault.
  void askForLook(const std::string& note) {
    mark_.needsLook = true;
    if (mark_.note.find(note) == std::string::npos) mark_.note += note;
  }

  // An answer that was typed and never checked is one more try, if one was left.
  Count bestTry() {
    std::vector<StudentAnswer> tries = work_.checked;
    if (tries.size() > entry_.tries) {
      askForLook("Task " + entry_.id + " has more tries than the set allows, and the later ones do not count. ");
      tries.resize(static_cast<std::size_t>(entry_.tries));
    }
    if (tries.size() < entry_.tries && !work_.wasSolutionShown) tries.push_back(work_.answer);
    Count best = 0;
    std::vector<JudgedTry>& judged = mark_.tasks.back().tries;
    for (std::size_t index = 0; index < tries.size() && best < fullCredit; ++index) {
      const std::size_t place = judged.size();
      const Count credit = creditOf(tries[index], tries[0].text("verdict").value_or(""));
      if (place < judged.size()) judged[place].isUnchecked = index >= work_.checked.size();
      if (credit <= best) continue;
      best = credit;
      for (JudgedTry& each : judged) each.counts = &each == &judged.back();
    }
    return best;
  }

  Count creditOf(const StudentAnswer& answer, const std::string& firstVerdict) {
    const auto [judgement, earned] = grade(task_, answer, firstVerdict);
    const bool isSuspect = earned < fullCredit && (looksGarbled(task_.show.problem().signature, answer) ||
                                                   (isLegacy_ && judgement.isUnreadable));
    if (isSuspect && judge(task_, withArrowsRestored(answer)).verdict == Verdict::yes) {
      mark_.note += "The arrows in task " + entry_.id + " were lost when the file was saved, and were put back. ";
      record(answer, "Right, with its arrows put back.");
      return fullCredit;
    }
    const char* verdict = judgement.verdict == Verdict::yes  ? "Right. "
                          : earned > 0 && entry_.tries > 0   ? "Partly right. "
                          : judgement.verdict == Verdict::no ? "Wrong. "
                                                             : "";
    record(answer, verdict + judgement.reason.plain());
    if (isSuspect) mark_.status = "garbled";
    if (isSuspect || judgement.isUnreadable) {
      askForLook("Check task " + entry_.id + " by hand: " + judgement.reason.plain() + " " +
                 (isSuspect ? "Signs may have been lost when the file was saved in another encoding. " : ""));
    }
    return earned;
  }

  const SetTask& entry_;
  Task& task_;
  const Work& work_;
  bool isLegacy_;
  Mark& mark_;
};

Mark judgedMark(const ProblemSet& set, const HandIn& handIn) {
  if (!handIn.damage.empty()) throw std::invalid_argument(handIn.damage);
  Mark mark{handIn.file, handIn.student, "ok"};
  if (handIn.set != set.name) {
    mark.status = "foreign";
    mark.note = "This hand-in is for the set " + shortened(handIn.set, 40) + ", not for " + set.name + ".";
    return mark;
  }
  Count total = 0;
  std::vector<Prose> changed;
  for (const SetTask* task : set.tasks()) {
    TaskReview& review = mark.tasks.emplace_back();
    if (!handIn.works.contains(task->id)) continue;
    const Work& work = handIn.works.at(task->id);
    mark.hints += std::min<Count>(work.hints, hintCount);
    Assignment assignment(set, *task, handIn.student);
    if (std::count(assignment.keys.begin(), assignment.keys.end(), work.key) == 0) changed.emplace_back(task->id);
    const Count credit = WorkMarker(*task, assignment.task, handIn, mark).credit();
    review.problem = assignment.problem;
    review.points = (100 * task->points * credit + fullCredit / 2) / fullCredit;
    total += review.points;
  }
  if (!changed.empty()) mark.note += "Answered for another problem or student: " + listed(changed).plain() + ". ";
  const auto unknown = std::find_if(handIn.works.begin(), handIn.works.end(),
                                    [&](const auto& work) { return set.taskNamed(work.first) == nullptr; });
  if (unknown != handIn.works.end()) mark.note += "The set has no task " + shortened(unknown->first, 40) + ". ";
  if (!changed.empty() || unknown != handIn.works.end()) mark.status = "changed";
  mark.needsLook = mark.needsLook || mark.status == "changed";
  mark.points = total;
  return mark;
}

// `own` are the marked hand-ins of one student, in order.
void settleAmong(const std::vector<Mark*>& own) {
  Mark* best = own[0];
  for (Mark* mark : own) best = mark->points > best->points ? mark : best;
  best->counts = true;
  for (Mark* mark : own) {
    if (mark != own[0]) {
      mark->status = "duplicate";
      mark->note += "The same student handed in " + own[0]->file + ". ";
    }
    if (mark != best) {
      mark->note += "This one does not count: " + best->file +
                    (best->points > mark->points ? " has more points." : " has as many points.");
    } else if (mark != own[0]) {
      mark->note += "This one counts, since it has the most points.";
    }
  }
}

}  // namespace

Mark markOf(const ProblemSet& set, const HandIn& handIn) {
  try {
    return judgedMark(set, handIn);
  } catch (const std::exception& error) {
    Mark mark{handIn.file, handIn.student};
    mark.note = error.what();
    return mark;
  }
}

void settleDuplicates(std::vector<Mark>& marks, std::string Mark::*person) {
  std::map<std::string, std::vector<Mark*>> byPerson;
  for (Mark& mark : marks) {
    if (mark.points && !(mark.*person).empty()) byPerson[mark.*person].push_back(&mark);
  }
  for (const auto& each : byPerson) settleAmong(each.second);
}

Count totalPointsOf(const ProblemSet& set) {
  Count total = 0;
  for (const SetTask* task : set.tasks()) total += task->points;
  return total;
}

std::string pointsText(Count hundredths, bool hasDecimalComma) {
  std::string fraction = std::to_string(100 + hundredths % 100);
  fraction[0] = hasDecimalComma ? ',' : '.';
  return std::to_string(hundredths / 100) + fraction.substr(0, fraction.find_last_not_of(".,0") + 1);
}

TextTable tableOf(const ProblemSet& set, const std::vector<Mark>& marks) {
  TextTable table{{"file", "student", "status", "points", "out of", "hints"}};
  const Count outOf = totalPointsOf(set);
  for (const SetTask* task : set.tasks()) table[0].push_back("task " + task->id);
  table[0].emplace_back("note");
  for (const Mark& mark : marks) {
    std::vector<std::string> row{mark.file,
                                 mark.student,
                                 mark.status,
                                 mark.points ? pointsText(*mark.points) : "",
                                 std::to_string(outOf),
                                 mark.points ? std::to_string(mark.hints) : ""};
    for (const TaskReview& task : mark.tasks) row.push_back(pointsText(task.points));
    row.resize(table[0].size());
    row.back() = withoutMargins(mark.note);
    table.push_back(row);
  }
  return table;
}

std::string writeExcelCsv(const ProblemSet& set, const std::vector<Mark>& marks, CsvStyle style, bool hasOwners) {
  constexpr std::size_t firstNumber = 3;
  TextTable table = tableOf(set, marks);
  for (std::size_t index = 0; index < table.size(); ++index) {
    std::vector<std::string>& row = table[index];
    for (std::size_t column = firstNumber; index > 0 && style.hasDecimalComma && column + 1 < row.size(); ++column)
      std::replace(row[column].begin(), row[column].end(), '.', ',');
    // After a tab, an id such as 00123, 1e5 or mar12 is neither a number nor a date.
    if (row[1].find_first_of("0123456789") != std::string::npos) row[1].insert(0, "\t");
    if (isNumeral(row[0])) row[0].insert(0, "\t");
    if (hasOwners) row.insert(row.begin(), index == 0 ? "name" : marks[index - 1].owner);
  }
  // Where the comma is the decimal sign, Excel parts cells at semicolons. It needs the mark to read UTF-8.
  return "\uFEFF" + writeCsv(table, style.hasDecimalComma || style.separator == ';' ? ';' : ',');
}

}  // namespace gtes
