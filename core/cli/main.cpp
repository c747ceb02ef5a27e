// The program. Its commands and flags are those of the table of questions.
#include <CLI/CLI.hpp>
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "api/json/course.hpp"
#include "api/smt_solver.hpp"
#include "course/roster.hpp"
#include "syntax/limits.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/writers.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace gtes {
namespace {

enum ExitStatus { answered = 0, undecided = 1, refused = 2 };

struct Command {
  Call call;
  std::string set;
  std::vector<std::string> files;
  std::optional<std::string> roster;
  std::string column;
  bool isForExcel = false;
};

void addOption(CLI::App& target, const Option& option, OptionTexts& texts) {
  const std::string flag = std::string("--") + option.name;
  const auto store = [&](const std::string& text) { texts[option.name] = text; };
  if (option.type == JsonField::Kind::flag) {
    target.add_flag_callback(
        flag, [store] { store("1"); }, option.help);
  } else {
    target.add_option_function<std::string>(flag, store, option.help)
        ->type_name(option.placeholder)
        ->required(option.isRequired);
  }
}

void addMarkOptions(CLI::App& mark, Command& command) {
  mark.add_option("HAND-IN", command.files, "Hand-in files, or folders of them")->required();
  CLI::Option* roster = mark.add_option_function<std::string>(
      "--roster", [&](const std::string& path) { command.roster = path; },
      "Print Moodle's grading worksheet or Canvas's gradebook with the grades filled in");
  roster->type_name("FILE");
  mark.add_option("--column", command.column, "The roster's column that takes the grades")
      ->type_name("HEADING")
      ->needs(roster);
  mark.add_flag("--excel", command.isForExcel, "Print the table of marks in the form that Excel reads rightly");
}

// Nothing if the line asks for help or the version.
std::optional<Command> parseCommand(int argumentCount, const char* const* arguments) {
  Command command;
  OptionTexts texts;
  bool isJson = false;
  CLI::App app("Answers questions about ground term equation systems and their congruences.", "gtes");
  app.set_version_flag("--version", GTES_VERSION);
  app.require_subcommand(1);
  app.footer("Exit status: 0 answered, 1 MAYBE, 2 bad input or usage.");
  std::vector<Prose> names;
  for (const Question& question : questions()) {
    if (question.help == nullptr) continue;
    CLI::App& added = *app.add_subcommand(names.emplace_back(question.name).plain(), question.help);
    const char* files = "One file with several systems, or one file for each; - is standard input";
    if (question.readsProblem()) added.add_option("FILE", command.files, files)->required();
    if (question.result != nullptr) added.add_flag("--json", isJson, "Print JSON");
    for (const char* name : question.options) {
      if (optionNamed(name).help != nullptr) addOption(added, optionNamed(name), texts);
    }
  }
  for (const char* name : {"sheet", "mark"})
    app.get_subcommand(name)->add_option("SET", command.set, "The problem set")->required();
  app.get_subcommand("smt")->add_option("FILE", command.files, "A script; without one, standard input")->expected(0, 1);
  addMarkOptions(*app.get_subcommand("mark"), command);
  try {
    app.parse(argumentCount, arguments);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    const std::string commands = "The command must be " + listed(names, 0, " or ").plain();
    throw std::invalid_argument((app.get_subcommands().empty() ? commands : error.what()) +
                                ". Run with --help for the options.");
  }
  command.call = callOf(questionNamed(app.get_subcommands()[0]->get_name()), texts, isJson);
  return command;
}

std::string readFile(const std::string& path, std::size_t room) {
  const auto fail = [&] { return std::invalid_argument("Cannot read " + path + ": " + std::strerror(errno) + "."); };
  const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"),
                                                           close);
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw fail();

  // A regular file is read in one piece; the extra byte finds its end.
  std::error_code hasNoSize;
  const std::uintmax_t size = std::filesystem::file_size(path, hasNoSize);
  std::size_t piece =
      hasNoSize ? std::size_t{1} << 16U : static_cast<std::size_t>(std::min<std::uintmax_t>(size + 1, room));
  std::string bytes;
  while (std::feof(file) == 0 && bytes.size() < room) {
    const std::size_t start = bytes.size();
    bytes.resize(std::min(start + piece, room));
    bytes.resize(start + std::fread(&bytes[start], 1, bytes.size() - start, file));
    if (std::ferror(file) != 0) throw fail();
    piece = std::max(piece, bytes.size());
  }
  return bytes;
}

// Page faults take half the time on a large problem, so the heap grows at once by the room that a text of this size is
// likely to need, in huge pages. Room that stays unused costs only address space. The library leaves its host's
// allocator alone.
void expectText([[maybe_unused]] std::uintmax_t bytes) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr std::uintmax_t hugePage = 2U << 20U;
  constexpr std::uintmax_t heapPerByte = 64;
  if (bytes < hugePage / 8 || bytes > maxTextBytes) return;
  char* const start = static_cast<char*>(sbrk(0));
  void* volatile room =
      std::malloc(static_cast<std::size_t>(bytes * heapPerByte));  // Volatile, or it is optimised away.
  std::free(room);
  madvise(start, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - start), MADV_HUGEPAGE);
#endif
}

// Stops reading once the files are past the limit on text.
std::vector<Source> readFiles(const std::vector<std::string>& paths) {
  if (std::count(paths.begin(), paths.end(), "-") > 1)
    throw std::invalid_argument("Standard input can be read only once.");
  std::vector<Source> sources;
  std::uintmax_t bytes = 0;
  for (const std::string& path : paths) {
    std::error_code hasNoSize;
    const std::uintmax_t size = std::filesystem::file_size(path, hasNoSize);
    bytes += hasNoSize ? 0 : size;
  }
  expectText(bytes);
  std::size_t room = maxTextBytes + 1;
  for (const std::string& path : paths) {
    sources.push_back({path, readFile(path, room)});
    room -= sources.back().text.size();
  }
  if (bytes == 0) expectText(maxTextBytes + 1 - room);  // A pipe has no size until it is read.
  return sources;
}

bool print(std::string_view text, std::FILE* stream) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

// A folder stands for the files in it and below it, in order of name, without hidden ones.
std::vector<HandIn> readHandIns(const ProblemSet& set, const std::vector<std::string>& paths) {
  namespace fs = std::filesystem;
  std::vector<HandIn> handIns;
  for (const std::string& path : paths) {
    std::vector<std::string> files;
    std::error_code failure;
    for (fs::recursive_directory_iterator entry(path, fs::directory_options::skip_permission_denied, failure), end;
         entry != end; entry.increment(failure)) {
      if (entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file(failure)) {
        files.push_back(entry->path().string());
      }
    }
    if (!fs::is_directory(path, failure)) files.push_back(path);
    std::sort(files.begin(), files.end());
    for (const std::string& file : files) {
      try {
        handIns.push_back(readHandIn(set, {file, readFile(file, maxHandInBytes + 1)}));
      } catch (const std::invalid_argument& error) {
        handIns.push_back({file, error.what()});
      }
    }
  }
  return handIns;
}

void printAnswer(std::string_view text) {
  if (!print(text, stdout)) throw std::invalid_argument("Cannot write the answer.");
}

void printNotes(const std::vector<Diagnostic>& notes) {
  for (const Diagnostic& note : notes) print(diagnosticText(note, "note: "), stderr);
}

void printList(const char* heading, const std::vector<std::string>& entries) {
  if (!entries.empty()) print(std::string("\n") + heading + ":\n", stderr);
  for (std::string entry : entries) {
    std::replace_if(
        entry.begin(), entry.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
    print("  " + entry + "\n", stderr);
  }
}

std::string marksText(const ProblemSet& set, const Command& command) {
  const std::optional<Roster> roster =
      command.roster ? std::optional(readRoster(readFile(*command.roster, maxRosterBytes + 1), command.column))
                     : std::nullopt;
  for (const std::string& path : command.files) {
    if (!inLowerCase(path).ends_with(".zip")) continue;
    const std::string advice = "Unpack " + path + ", and give its folder.";
    if (roster) throw std::invalid_argument(advice);
    print("gtes: warning: " + advice + "\n", stderr);
  }
  std::vector<Mark> marks;
  for (const HandIn& handIn : readHandIns(set, command.files)) marks.push_back(markOf(set, handIn));
  if (!roster) {
    settleDuplicates(marks);
    return command.isForExcel ? writeExcelCsv(set, marks, {}, false) : writeCsv(tableOf(set, marks));
  }
  const FilledRoster filled = fillRoster(*roster, set, marks);
  print(filled.summary + "\n", stderr);
  printList("Students who got no grade", filled.ungradedStudents);
  printList("Files that gave no grade", filled.unusedFiles);
  printList("Grades to check", filled.doubts);
  return command.isForExcel ? writeExcelCsv(set, marks, roster->style, true) : filled.bytes;
}

std::string courseText(const Command& command) {
  const std::string_view name = command.call.question->name;
  if (name == "generate") return generate(command.call.recipe);
  const ProblemSet set = validSet({command.set, readFile(command.set, maxSetBytes + 1)});
  printNotes(set.notes);
  if (name == "mark") return marksText(set, command);
  return writeSheet(set, command.call.student, command.call.wantsSolutions);
}

// A pipe is read byte by byte, since its client may wait for each answer.
ExitStatus runSolver(const Command& command) {
  SmtSolver solver(command.call.searchBudget, GTES_VERSION, printAnswer);
  if (command.files.empty() || command.files[0] == "-") {
    for (int next = std::getchar(); next != EOF; next = std::getchar()) {
      const auto byte = static_cast<char>(next);
      if (!solver.feed({&byte, 1})) break;
    }
  } else {
    std::vector<Source> sources = readFiles(command.files);
    if (sources[0].text.size() > maxTextBytes) throw std::length_error("This file is too large. Send it over a pipe.");
    if (const Decoding decoding = decode(sources[0].text); decoding.error)
      throw InputError(locate(sources, {*decoding.error}));
    solver.feed(sources[0].text);
  }
  solver.finish();
  return solver.hasErred() ? refused : solver.hasGivenUp() ? undecided : answered;
}

ExitStatus run(const Command& command) {
  const Call& call = command.call;
  if (call.question->readsStream) return runSolver(command);
  if (!call.question->readsProblem()) {
    printAnswer(courseText(command));
    return answered;
  }
  std::vector<Source> sources = readFiles(command.files);
  if (const std::optional<Output> quick = quickAnswer(sources, call)) {
    printAnswer(call.isJson ? quick->text + "\n" : quick->text);
    return answered;
  }
  Analysis analysis(std::move(sources));
  const auto [verdict, text] = call.isJson ? jsonOf(analysis, call) : textOf(analysis, call);
  printAnswer(text);
  call.isJson ? printAnswer("\n") : printNotes(notesFor(analysis, call));
  for (const std::string& warning : warningsOf(analysis, call)) print("gtes: warning: " + warning + "\n", stderr);
  return verdict == Verdict::maybe ? undecided : answered;
}

// Each phase reuses the memory that the one before has freed. Fresh pages from the system cost more than the work on
// them.
void keepFreedMemory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

void printErrors(const Json& errors) { print(Json(versioned().set("errors", errors)).text() + "\n", stdout); }

ExitStatus refuse(const std::string& message, bool isJson) {
  print("gtes: " + message + "\n", stderr);
  const Json error = Object().set("line", nullptr).set("column", nullptr).set("message", message);
  if (isJson) printErrors(std::vector{error});
  return refused;
}

}  // namespace
}  // namespace gtes

int main(int argumentCount, char** arguments) {
  using namespace gtes;  // NOLINT(google-build-using-namespace): `main` cannot be in it.
  const bool isJson = std::count(arguments, arguments + argumentCount, std::string_view("--json")) > 0;
  keepFreedMemory();
  try {
    const std::optional<Command> command = parseCommand(argumentCount, arguments);
    return command ? run(*command) : answered;
  } catch (const Undecided& error) {
    print(std::string("gtes: ") + error.what() + "\n", stderr);
    return undecided;
  } catch (const InputError& error) {
    for (const Diagnostic& diagnostic : error.errors()) print(diagnosticText(diagnostic, ""), stderr);
    if (isJson) printErrors(diagnosticsJson(error.errors()));
    return refused;
  } catch (const std::bad_alloc&) {
    return refuse("There is not enough memory for this problem.", isJson);
  } catch (const std::invalid_argument& error) {
    return refuse(error.what(), isJson);
  } catch (const std::length_error& error) {
    return refuse(error.what(), isJson);
  } catch (const std::exception& error) {
    return refuse(std::string("Internal error: ") + error.what() + ".", isJson);
  }
}
