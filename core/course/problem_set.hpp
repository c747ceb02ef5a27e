// A problem set: one Markdown file with a header, prose, and tasks in fenced blocks.
#pragma once

#include "course/generator.hpp"
#include "course/markdown.hpp"

namespace gtes {

inline constexpr std::size_t maxSetBytes = std::size_t{256} << 10U;

struct SetTask {
  std::string id;  // Empty for a worked example.
  Recipe recipe;
  Count points = 1;
  std::string problem{};    // Empty if it is generated.
  bool isPersonal = false;  // Whether the student's id seeds it.
  std::optional<Order> order{};
  Count tries = 0;  // The limit. Only the tasks of a graded set have one.
};

// A heading, the prose under it, and the task after that. Any may be missing.
struct SetPart {
  Markups prose;
  std::optional<std::string> page{};  // The title, if it starts a page.
  std::optional<SetTask> task{};
};

struct ProblemSet {
  std::string text;  // Decoded.
  std::vector<Diagnostic> errors;
  std::vector<Diagnostic> notes;
  // The rest is meaningful only without errors.
  int version = 1;
  std::string name;
  std::string title;
  Markups heading;  // The title as it is set.
  std::string author;
  bool hasGenerator = false;
  bool isGraded = false;
  Count tries = 0;            // The limit for a task that names none.
  std::string solutionsFrom;  // As `2027-01-15T12:00`, in the student's time. Empty without a date.
  bool hasHints = true;
  bool hasSolutions = true;
  bool hasPages = false;
  std::deque<SetPart> parts;

  std::vector<const SetTask*> tasks() const;  // Without the examples.
  const SetTask* taskNamed(std::string_view id) const;
};

ProblemSet readSet(Source source);
ProblemSet validSet(Source source);  // Throws `InputError`.

// The form in which ids are compared and seed problems: without margins, with accents composed and A to Z in lower
// case. Throws `std::invalid_argument` for one that is too long.
std::string canonicalStudent(std::string_view id);

// A task as one student gets it.
struct Assignment {
  Assignment(const ProblemSet& set, const SetTask& entry, const std::string& student);

  std::string problem;
  // The first names the student's work. It changes with the set's name, the student, the task's id, its kind, its
  // order, its problem and with grading. Work under the others is for the same problem, spaced otherwise.
  std::vector<std::string> keys;
  Analysis analysis;
  Printer show;
  Task task;
};

// 16 hexadecimal digits. Stored work depends on it, so it never changes.
std::string fingerprintOf(std::string_view text);

// These need a set without errors.
std::string writeSheet(const ProblemSet& set, const std::string& student, bool hasSolutions);  // sheet.cpp
std::string writeManifest(const ProblemSet& set);  // Of a SCORM 1.2 package whose one file is index.html.

}  // namespace gtes
