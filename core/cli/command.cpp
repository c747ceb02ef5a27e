#include "cli/command.hpp"

#include <CLI/CLI.hpp>

#include "syntax/unicode/utf8.hpp"

namespace gtes {

std::optional<Command> parseCommand(int argumentCount, const char* const* arguments) {
  Command command;
  std::string method = "linear";
  CLI::App app("Decides whether the union of the congruences of ground term equation systems is a congruence.", "gtes");
  app.set_version_flag("--version", GTES_VERSION);
  app.require_subcommand(1);
  app.footer("Exit status: 0 answered, 1 MAYBE, 2 bad input or usage.");

  const auto addCommand = [&](const char* name, const char* description) {
    CLI::App* added = app.add_subcommand(name, description);
    added->add_option("FILE", command.files, "One file with several systems, or one file for each; - is standard input")
        ->required();
    return added;
  };
  CLI::App* decide = addCommand("decide", "Is the union a congruence? Prints YES, NO or MAYBE, then why");
  CLI::App* equal = addCommand("equal", "Are two terms equal? Prints YES or NO, then a proof or the normal forms");
  CLI::App* complete = addCommand("complete", "Print the classes and the reduced rewrite systems");
  CLI::App* write = addCommand("export", "Write the problem or its answer in another format");

  const CLI::Validator isCount(
      [](const std::string& value) {
        return isNumeral(value) && value.size() < 20 ? "" : "must be a whole number of up to 19 digits";
      },
      "");
  const auto addCount = [&](CLI::App* target, const char* name, Count& value, const char* description) {
    // Read as text, since the library would take a leading 0 for octal.
    const auto store = [&value](const std::string& digits) { value = std::stoull(digits); };
    target->add_option_function<std::string>(name, store, description)
        ->check(isCount)
        ->type_name("N")
        ->default_str(std::to_string(value));
  };
  decide->add_flag("--proof", command.showsProof, "Prove the witness also for a large problem, and in JSON");
  equal->add_option("--left", command.left, "The first term")->type_name("TERM")->required();
  equal->add_option("--right", command.right, "The second term")->type_name("TERM")->required();
  equal->add_option("--system", command.options.system, "The system to ask, instead of the union")->type_name("NAME");
  write->add_option("--to", command.options.format, "gtes, ari, cops, smt2, timbuk, latex or dot")
      ->type_name("FORMAT")
      ->required();
  write->add_option("--graph", command.options.graph, "For dot: auxiliary or terms")->capture_default_str();
  write
      ->add_option("--system", command.options.system,
                   "For timbuk and the term graph: whose classes, instead of the union's")
      ->type_name("NAME");
  write->add_option("--class", command.options.member, "For timbuk: a term of the class, instead of the first class")
      ->type_name("TERM");
  addCount(write, "--limit", command.options.limit, "For dot and latex: the most nodes, or entries in each list");
  for (CLI::App* target : {decide, write}) {
    target->add_option("--method", method, "linear, search, automata or pairs")->capture_default_str();
    addCount(target, "--budget", command.options.decision.budget, "The steps that the pair search may take");
  }
  for (CLI::App* target : {decide, equal, complete}) {
    target->add_flag("--json", command.isJson, "Print JSON");
    addCount(target, "--offset", command.range.offset, "The entries to skip in each list");
    addCount(target, "--limit", command.range.limit, "The most entries to print in each list");
  }

  try {
    app.parse(argumentCount, arguments);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    const std::string cause =
        app.get_subcommands().empty() ? "The command must be decide, equal, complete or export" : error.what();
    throw std::invalid_argument(cause + ". Run with --help for the options.");
  }
  command.name = app.get_subcommands()[0]->get_name();
  command.options.decision.method = methodNamed(method);
  return command;
}

}  // namespace gtes
