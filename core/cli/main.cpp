#include <algorithm>
#include <cstdio>

#include "api/json/results.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "write/text_writer.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace gtes {
namespace {

enum ExitStatus { answered = 0, undecided = 1, refused = 2 };

bool print(std::string_view text, std::FILE* stream) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

std::string line(const Json& json) { return serialized(json) + "\n"; }

std::string answer(Analysis& analysis, const Command& command) {
  const Options& options = command.options.decision;
  if (command.name == "export") return exportProblem(analysis, command.options);
  if (command.name == "complete") {
    return command.isJson ? line(completeResult(analysis, command.range)) : completionText(analysis, command.range);
  }
  if (command.name == "equal") {
    const SystemId system = analysis.systemNamed(command.options.system);
    const TermPair pair = readPair(analysis.problem(), command.left, command.right);
    return command.isJson ? line(equalResult(analysis, system, pair, {pair.left, pair.right}, command.range))
                          : equalityText(analysis, system, pair, command.range);
  }
  if (!command.isJson) return decisionText(analysis, options, command.showsProof, command.range);
  const auto& witness = analysis.ruling(options).witness;
  const bool hasProof = command.showsProof && witness;
  return line(decideResult(analysis, options,
                           hasProof ? std::optional(Equation{witness->left, witness->right}) : std::nullopt,
                           command.range));
}

ExitStatus run(const Command& command) {
  Analysis analysis(readFiles(command.files));
  if (!print(answer(analysis, command), stdout)) throw std::invalid_argument("Cannot write the answer.");
  if (!command.isJson) {
    for (const Diagnostic& note : analysis.reading().notes) print(diagnosticText(note, "note: "), stderr);
  }
  return command.name == "decide" && analysis.ruling(command.options.decision).verdict == Verdict::maybe ? undecided
                                                                                                         : answered;
}

// Each phase reuses the memory that the one before has freed. Fresh pages from the system cost more than the work on
// them.
void keepFreedMemory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

ExitStatus refuse(const std::string& message, bool isJson) {
  print("gtes: " + message + "\n", stderr);
  if (isJson) print(line(errorResult(message)), stdout);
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
  } catch (const InputError& error) {
    for (const Diagnostic& diagnostic : error.errors()) print(diagnosticText(diagnostic, ""), stderr);
    if (isJson) print(line(errorResult(error)), stdout);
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
