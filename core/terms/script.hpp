// An SMT-LIB script, reduced to literals, scopes and checks. Its terms share what `let` and macros name, so a term
// may be far too large to write out, and `TermDag::treeSize` means nothing here.
#pragma once

#include <string>
#include <vector>

#include "terms/problem.hpp"

namespace gtes {

struct Script {
  // The first symbols. A predicate's literal is an equation with `truth` or `falsity`, which differ. These two
  // constants have the same ids as terms.
  enum Builtin : SymbolId { truth, falsity, equality, distinction, conjunction, negation, builtinCount };

  struct Command {
    enum class Kind { equate, distinguish, push, pop, check };

    Kind kind;
    TermId left = none;  // For `distinguish`, the term whose arguments all differ.
    TermId right = none;
  };

  Signature spellings;               // Only its names count.
  std::vector<SymbolId> spellingOf;  // By symbol. A name may be declared again after a `pop`, as another symbol.
  TermDag terms;
  std::vector<Count> sizes;  // Of each term, written as a tree.
  std::vector<Command> commands;

  std::string_view name(SymbolId symbol) const { return spellings.name(spellingOf[symbol]); }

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

  // Makes these terms and their subterms with `make(symbol, arguments)`, and gives the new id of each; else `none`.
  template <class Make>
  std::vector<TermId> copy(const std::vector<TermId>& roots, Make make) const {
    std::vector<TermId> copies(terms.size(), none);
    for (const TermId root : roots) copies[root] = 0;
    for (TermId term = terms.size(); term-- > 0;) {
      if (copies[term] == none) continue;
      for (const TermId argument : terms.arguments(term)) copies[argument] = 0;
    }
    std::vector<TermId> arguments;
    for (TermId term = 0; term < terms.size(); ++term) {
      if (copies[term] == none) continue;
      arguments.clear();
      for (const TermId argument : terms.arguments(term)) arguments.push_back(copies[argument]);
      copies[term] = make(terms.symbol(term), Terms(arguments));
    }
    return copies;
  }
};

}  // namespace gtes
