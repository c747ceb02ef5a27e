// A task: a problem, and one of seven things to do with it.
#pragma once

#include "course/rules.hpp"
#include "explain/explanations.hpp"

namespace gtes {

enum class TaskKind { unionOf, equal, classes, normalForm, reduced, change, satisfiable };

// Throws `std::invalid_argument`.
TaskKind taskKindNamed(std::string_view name);
const char* nameOf(TaskKind kind);

inline constexpr Count largestTaskTerm = 100;  // In symbols.
inline constexpr Count largestAnswerTerm = 2 * largestTaskTerm;
inline constexpr std::size_t longestField = 4000;  // In bytes.
inline constexpr std::uint32_t hintCount = 2;

struct Field {
  std::string name;
  Prose label;
  std::string when{};  // `name=value` of an earlier field, if it is asked only then.
  std::vector<std::pair<std::string, Prose>> choices{};
  std::optional<std::string> lines{};  // The text that it starts with, if it has several lines.
  bool isDrawn = false;                // Whether clicks in the subterm graph can fill it.
};

// What a student gave for each field. The fields' names are in hand-ins, so they never change.
struct StudentAnswer {
  std::map<std::string, std::string> fields;

  std::optional<std::string> text(const std::string& name) const {
    const auto found = fields.find(name);
    return found == fields.end() ? std::nullopt : std::optional(found->second);
  }
};

class SatisfiableTask;

// The text of a task `satisfiable` is a formula, and need not be a problem.
Printer printerFor(Analysis& analysis, std::optional<TaskKind> kind);

struct Task {
  // Without a kind it is an exercise: the union question, where a YES needs no reason. Throws
  // `std::invalid_argument` if the problem does not suit the kind.
  Task(Printer& printer, std::optional<TaskKind> taskKind, std::optional<Order> taskOrder = {});

  SystemId joint() const { return show.problem().unionId(); }
  const Ruling& ruling() const { return show.analysis().ruling({}); }
  const TermOrder& termOrder() const { return show.analysis().termOrder(order.value()); }
  Prose term(TermId id) const { return show.term(pool, id); }
  Prose equation(Equation pair) const { return show.equation(pool, pair); }
  Prose rule(Equation pair) const { return joined({term(pair.left), formula(" → "), term(pair.right)}); }
  // "E proves", or "E and F together prove".
  Prose proves(bool isTrue = true) const;
  bool equates(SystemId system, Equation pair);
  TermId normalFormOf(TermId id);
  // The name of the field for the owner of this term's class.
  std::string ownerField(TermId member) const;
  // For `change`: a small right answer, if a bounded search finds one.
  std::optional<Addition> turningAddition();

  Printer& show;
  TaskKind kind;
  bool needsReason;
  std::optional<Order> order;  // Only `reduced` can have one.
  TermPool pool;
  Equation given{none, none};  // The terms of `equal`. That of `normalForm` is the left one.
  Rules rules;                 // A reduced system for all equations, unless the task is about the union question.
  bool showsRules = false;     // Whether these are the problem's own, written with arrows.
  std::shared_ptr<SatisfiableTask> satisfiable{};  // For that kind, it does all the work.
};

void addStatement(Task& task, bool isInteractive, Explanation& out);  // task.cpp
std::vector<Field> fieldsOf(Task& task);
void addSolution(Task& task, const Request& request, Explanation& out);  // help.cpp
// The view has the field `classes`, the moves in `try`, and the flags `judged` and `locked`.
void addClassPicking(Task& task, const ViewState& view, Explanation& out);  // class_picking.cpp
void addHints(Task& task, Count count, Explanation& out);

// `yes` for a right answer, `no` for a wrong one, and `maybe` for one that is not whole or cannot be read.
struct Judgement {
  Verdict verdict;
  Prose reason;
  bool isUnreadable = false;  // For `maybe`: nothing is missing, yet gtes cannot mark it. So the lecturer is told.
};
Judgement judge(Task& task, const StudentAnswer& answer);  // marking.cpp
// These serve partial credit, and need an answer that `judge` could read.
std::vector<Verdict> judgeReasons(Task& task, const StudentAnswer& answer);  // Each owner, or each term after a NO.
Rules rulesIn(Task& task, const StudentAnswer& answer);
std::vector<std::vector<TermId>> classesIn(Task& task, const StudentAnswer& answer);
Prose describe(Task& task, const Rules& rules, Overlap overlap);

std::string_view withoutMargins(std::string_view text);

}  // namespace gtes
