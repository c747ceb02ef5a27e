// Reads the commands of SMT-LIB, one at a time, into a script.
#pragma once

#include <optional>

#include "syntax/smt/smt_terms.hpp"

namespace gtes {

// What a solver needs to answer a command. Its texts point into the scanner's.
struct SmtCommand {
  struct Written {
    TermId term;
    std::string_view text;
    Span span;
  };

  std::string_view name;
  Span span;
  bool isQuery = false;          // Whether it asks for more than `sat` or `unsat`.
  std::string_view keyword{};    // Of an option or a piece of information.
  std::string_view value{};      // Its value, or the string of `echo`.
  std::vector<Written> terms{};  // Of `get-value` and `check-sat-assuming`.
};

// A value that an option of the standard has at the start, or nothing for another keyword.
std::optional<std::string_view> defaultOfOption(std::string_view keyword);

class SmtCommands {
 public:
  // A solver is interactive: it gives the scanner a new text for each command, each with its own limit on size. It
  // gets the terms of `get-value`, and the script gets no literals.
  SmtCommands(WordScanner& scanner, Script& script, std::uint32_t expectedTerms, bool isInteractive);

  // Throws `RawDiagnostic`. Then the command has had no effect.
  SmtCommand read();

  const SmtTerms& terms() const { return terms_; }
  const SmtSorts& sorts() const { return sorts_; }
  Count depth() const { return depth_; }  // The levels that are pushed.
  // The first part in force that needs a search, or `none`.
  TermId firstCompound() const { return firstCompound_; }
  // The first command that took assertions back.
  std::optional<Span> firstDrop() const { return firstDrop_; }

 private:
  // One entry stands for all levels of a `(push n)`, of which only the last holds anything.
  struct Scope {
    Count levels;
    std::size_t sortCount;
    std::size_t functionCount;
    std::size_t assertedCount;
    std::uint32_t latest;
    TermId firstCompound;
  };

  void readArguments(SmtCommand& command);
  void readAttribute(SmtCommand& command);
  void readTermList(SmtCommand& command);
  void readLogic();
  void readFunction(bool isMacro, bool hasList);
  void readCheck(SmtCommand& command);
  void changeScope(const SmtCommand& command);
  void requireEnd() const;
  void requireFormula(TermId term, Span span) const;

  void push(Count levels);
  void pop();
  void assertFormula(TermId root, Span span);
  void assertLiteral(TermId atom, bool holds);

  WordScanner& scanner_;
  Script& script_;
  bool isInteractive_;
  SmtSorts sorts_;
  SmtTerms terms_;
  std::vector<Scope> scopes_;
  Count depth_ = 0;
  bool areDeclarationsGlobal_ = false;
  std::vector<bool> isAsserted_;         // By claim, which is twice a formula, plus one if it is affirmed.
  std::vector<std::uint32_t> asserted_;  // The claims in force.
  std::vector<std::uint32_t> claims_;    // Those of an assertion that are still to be taken apart.
  TermId firstCompound_ = none;
  std::optional<Span> firstDrop_;
};

}  // namespace gtes
