// An SMT-LIB script, reduced to its assertions, scopes and checks.
#pragma once

#include "syntax/source.hpp"
#include "terms/formulas.hpp"

namespace gtes {

struct Script : Formulas {
  // Each points to the one that was latest before it, so those in force at any time are one chain.
  struct Assertion {
    TermId formula;
    Span span;
    std::uint32_t earlier;
  };

  // The literals are those parts of the assertions that the closure can take without a search. A predicate's literal
  // is an equation with `truth` or `falsity`, which differ.
  struct Command {
    // `search` is a check while some part in force is no such literal.
    enum class Kind { equate, distinguish, push, pop, check, search };

    bool isCheck() const { return kind == Kind::check || kind == Kind::search; }

    Kind kind;
    // For `distinguish`, the term whose arguments all differ. For a check, the latest assertion in force, or `none`.
    std::uint32_t left = none;
    TermId right = none;
  };

  std::vector<Assertion> assertions;
  std::uint32_t latest = none;  // The latest assertion that is in force at the end.
  std::vector<Command> commands;
  Span firstCheck;
  std::optional<Span> firstRequest;  // A command such as `get-model`, which only `smt` answers.

  // The indices of the chain that ends in this assertion, oldest first.
  std::vector<std::uint32_t> chainTo(std::uint32_t last) const {
    std::vector<std::uint32_t> chain;
    for (; last != none; last = assertions[last].earlier) chain.push_back(last);
    std::reverse(chain.begin(), chain.end());
    return chain;
  }
  std::vector<TermId> formulasUpTo(std::uint32_t last) const {
    std::vector<TermId> formulas = chainTo(last);
    for (TermId& each : formulas) each = assertions[each].formula;
    return formulas;
  }

  // The literals that are in force before the command with this index.
  std::vector<Command> literalsBefore(std::size_t end) const {
    std::vector<Command> literals;
    literals.reserve(end);
    std::vector<std::size_t> scopes;
    for (const Command& command : std::span(commands).first(end)) {
      if (command.kind == Command::Kind::equate || command.kind == Command::Kind::distinguish)
        literals.push_back(command);
      if (command.kind == Command::Kind::push) scopes.push_back(literals.size());
      if (command.kind != Command::Kind::pop) continue;
      literals.resize(scopes.back());
      scopes.pop_back();
    }
    return literals;
  }
};

}  // namespace gtes
