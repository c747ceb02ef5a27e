// What an SMT-LIB solver knows between two commands, and its answer to each.
#pragma once

#include <map>

#include "solver/solver.hpp"
#include "syntax/smt/smt_commands.hpp"

namespace gtes {

class SmtState {
 public:
  struct Answer {
    std::string command;
    std::string text;  // Without its last line end. It is empty if there is nothing to print.
  };

  SmtState(Count budget, std::string version);

  // Takes the decoded text of one command. Throws `RawDiagnostic`, and then the command has had no effect.
  Answer answer(std::string_view text);

 private:
  // An assertion or an assumption, parallel to those of the script.
  struct Written {
    std::string text;
    SymbolId name = none;
  };
  // The last check, while nothing has changed the assertions.
  struct Check : ExcerptSearch {
    std::vector<std::uint32_t> assertions;  // The assumptions come last.
    std::size_t assumptionCount;
  };

  std::string respond(const SmtCommand& command);
  std::string query(const SmtCommand& command);
  std::string setOption(const SmtCommand& command);
  std::string option(std::string_view keyword) const;
  std::string info(const SmtCommand& command) const;
  std::string check(const SmtCommand& command);
  std::string values(const SmtCommand& command) const;
  std::string assignment(const SmtCommand& command) const;
  std::string core(const SmtCommand& command);
  const Check& requireCheck(const SmtCommand& command, Outcome outcome) const;
  Model model(const SmtCommand& command) const;
  Budget budget() const;

  Count budget_;
  std::string version_;
  WordScanner scanner_;
  Script script_;
  SmtCommands commands_;
  std::map<std::string, std::string, std::less<>> options_;
  std::vector<Written> written_;
  std::optional<Check> check_;
};

}  // namespace gtes
