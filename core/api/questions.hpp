// The questions, their options and the export formats, each listed once. The program's commands and help, the session,
// the JavaScript methods and the page's tabs and menus all come from these tables.
#pragma once

#include <span>

#include "api/json/json.hpp"
#include "course/generator.hpp"

namespace gtes {

struct Option;
struct Question;
struct ExportFormat;

// A question with the value of each option. An explanation sees only the part that is a `Request`.
struct Call : Request {
  const Question* question = nullptr;
  bool isJson = false;
  std::vector<const Question*> views{};  // To add to the explanation.
  std::optional<Equation> lemma{};
  // For exports.
  const ExportFormat* format = nullptr;
  bool readsFormula = false;  // Even if the text is a problem too.
  std::optional<std::string> classTerm{};
  std::optional<Equation> classId{};  // A system, and a member of its class.
  // For courses.
  Recipe recipe{};
  std::string student{};
  bool wantsSolutions = false;
  std::optional<TaskKind> kind{};
  Count hints = 0;
  bool isPrinted = false;
  // The page's "what if": a system and the index of its equation to drop, or else one more binary symbol.
  std::optional<Equation> dropped{};

  std::vector<const Option*> given{};   // Those that may have an effect.
  std::vector<std::string> warnings{};  // On the others.
};

// Options as flags or JSON give them. A flag that is on has the text "1".
using OptionTexts = std::map<std::string, std::string>;

using OptionNames = std::initializer_list<const char*>;

struct Option {  // NOLINT(clang-analyzer-optin.performance.Padding): the order is that of the table's columns.
  const char* name;
  JsonField::Kind type;
  const char* placeholder;
  const char* help;                                  // Null if the program has no such flag.
  void (*set)(Call& call, const std::string& text);  // Throws `std::invalid_argument` for a bad value.
  bool isRequired = false;
  const char* (*whyIdle)(Analysis&, const Call&) = nullptr;  // Null if it had an effect on this answer.
};

// The public JSON of an answer. Its fields are promises: add, but never change.
struct Result {
  std::optional<Verdict> verdict;
  Object fields;
  std::optional<Validity> validity{};  // The verdict on a formula, in place of the other.
  bool isUndecided = false;            // For the exit status of an answer that has neither.
};

// What the program prints. The verdict sets its exit status.
struct Output {
  std::optional<Verdict> verdict;
  std::string text;
};

struct Question {
  const char* name;
  const char* help;     // The command's; null if the program lacks it.
  OptionNames options;  // The names of those that it takes.
  Explain* explain = nullptr;
  Result (*result)(Analysis&, const Call&) = nullptr;
  const char* view = nullptr;  // Its name in links and after `--show`, if the page has a tab for it.
  const char* tab = nullptr;
  std::uint32_t fewestSystems = 1;  // For the tab.
  std::uint32_t mostSystems = maxSystems;
  Output (*print)(Analysis&, const Call&) = nullptr;  // If its text is not the explanation.
  bool readsStream = false;                           // Only the program has one.

  // In JavaScript.
  bool isPublic() const { return (help != nullptr || result != nullptr) && !readsStream; }
  // The commands of a course read a problem set, or nothing, and `smt` reads a stream.
  bool readsProblem() const { return explain != nullptr || print != nullptr; }
};

struct ExportFormat {
  const char* name;
  const char* title;
  const char* fileName;
  const char* purpose;
  std::string (*write)(Analysis&, const Call&);
  OptionNames options{};        // Those that have an effect on it. With `method`, it holds the verdict.
  const char* graph = nullptr;  // What its entry in the page's menu sets that option to.

  bool takes(std::string_view option) const { return std::count(options.begin(), options.end(), option) > 0; }
};

std::span<const Question> questions();
std::span<const ExportFormat> exportFormats();

// These throw `std::invalid_argument` for an unknown name.
const Option& optionNamed(std::string_view name);
const Question& questionNamed(std::string_view name);

// Reads the options that the question takes. A bad value is refused, unless the option has no effect anyway.
Call callOf(const Question& question, const OptionTexts& texts, bool wantsJson);
// The page may give any option, and all that it gives is view state too.
Call pageCall(const OptionTexts& texts);
// A sentence on each option of an answered call that had no effect.
std::vector<std::string> warningsOf(Analysis& analysis, const Call& call);

// The answer to a public question about a problem, as JSON or as text.
Output jsonOf(Analysis& analysis, const Call& call);
Output textOf(Analysis& analysis, const Call& call);
// The same text or JSON for a plain `check` of one word problem, without an analysis. It has no notes or warnings.
std::optional<Output> quickAnswer(const std::vector<Source>& sources, const Call& call);
// Whether the call reads the text as a formula.
bool isOfFormula(const Analysis& analysis, const Call& call);
// The notes on the input that concern this call.
std::vector<Diagnostic> notesFor(Analysis& analysis, const Call& call);
// The explanation, followed by each view that the call adds.
Explanation explanationOf(Explain* explain, Analysis& analysis, const Call& call);
Output exportProblem(Analysis& analysis, const Call& call);
// The problem's text with the call's change, and a message on what changed.
Json variantOf(Analysis& analysis, const Call& call);

}  // namespace gtes
