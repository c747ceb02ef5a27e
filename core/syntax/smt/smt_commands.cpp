// The commands of SMT-LIB. Each takes effect only once it has been read to its end.
#include "syntax/smt/smt_commands.hpp"

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

using Kind = Script::Command::Kind;

std::optional<std::string_view> defaultOfOption(std::string_view keyword) {
  if (isAmong(keyword,
              ":print-success :global-declarations :global-decls :interactive-mode :produce-assertions "
              ":produce-assignments :produce-models :produce-proofs :produce-unsat-assumptions :produce-unsat-cores"))
    return "false";
  if (isAmong(keyword, ":random-seed :reproducible-resource-limit :verbosity")) return "0";
  if (keyword == ":regular-output-channel") return "\"stdout\"";
  if (keyword == ":diagnostic-output-channel") return "\"stderr\"";
  return std::nullopt;
}

SmtCommands::SmtCommands(WordScanner& scanner, Script& script, std::uint32_t expectedTerms, bool isInteractive)
    : scanner_(scanner),
      script_(script),
      isInteractive_(isInteractive),
      sorts_(scanner),
      terms_(scanner, sorts_, script, expectedTerms) {
  push(0);  // For `reset`.
}

SmtCommand SmtCommands::read() {
  if (isInteractive_) terms_.renewLimit();
  scanner_.expect(WordKind::open, "`(` and a command");
  SmtCommand command{scanner_.name("a command"), scanner_.span()};
  scanner_.advance();
  const std::size_t sortCount = sorts_.names().size();
  const std::size_t functionCount = terms_.functions.size();
  try {
    readArguments(command);
    scanner_.expect(WordKind::close, "`)`");
  } catch (const RawDiagnostic&) {
    sorts_.names().shrinkTo(sortCount);
    terms_.functions.shrinkTo(functionCount);
    terms_.abandon();
    throw;
  }
  return command;
}

void SmtCommands::readArguments(SmtCommand& command) {
  const std::string_view name = command.name;
  if (name == "assert") {
    const std::uint32_t begin = scanner_.span().begin;
    const TermId formula = terms_.read();
    requireFormula(formula, {begin, terms_.lastEnd()});
    requireEnd();
    assertFormula(formula, {begin, terms_.lastEnd()});
  } else if (name == "declare-fun" || name == "declare-const" || name == "define-fun" || name == "define-const") {
    readFunction(name.starts_with("define"), name.ends_with("fun"));
  } else if (name == "declare-sort" || name == "define-sort") {
    sorts_.readDeclaration(name == "define-sort");
  } else if (name == "check-sat" || name == "check-sat-assuming") {
    readCheck(command);
  } else if (name == "push" || name == "pop" || name == "reset" || name == "reset-assertions") {
    changeScope(command);
  } else if (name == "set-logic") {
    readLogic();
  } else if (name == "set-option" || name == "set-info") {
    readAttribute(command);
  } else if (name.starts_with("get-") || name == "echo") {
    command.isQuery = true;
    name == "get-value" && isInteractive_ ? readTermList(command) : readAttribute(command);
  } else if (name != "exit") {
    throw RawDiagnostic{command.span, "The command " + mentioned(name) + " is not read."};
  }
}

void SmtCommands::requireEnd() const {
  if (!scanner_.is(WordKind::close)) throw scanner_.unexpected("`)`");
}

void SmtCommands::requireFormula(TermId term, Span span) const {
  if (terms_.sortOf(term) != boolSort) throw RawDiagnostic{span, "An assertion must be a formula, of the sort `Bool`."};
}

// A keyword with its value, or else only a value. A string with a doubled quote comes as several words.
void SmtCommands::readAttribute(SmtCommand& command) {
  if (scanner_.source().starts_with(':')) {
    command.keyword = scanner_.source();
    scanner_.advance();
  }
  const char* const begin = scanner_.source().data();
  while (!scanner_.is(WordKind::close) && scanner_.skipBrackets()) {
  }
  requireEnd();
  command.value = {begin, static_cast<std::size_t>(scanner_.source().data() - begin)};
  command.value = command.value.substr(0, command.value.find_last_not_of(" \t\n") + 1);
  if (command.name == "set-option" && isAmong(command.keyword, ":global-declarations :global-decls") &&
      isAmong(command.value, "true false"))
    areDeclarationsGlobal_ = command.value == "true";
}

void SmtCommands::readTermList(SmtCommand& command) {
  scanner_.expect(WordKind::open, "a list of terms");
  while (!scanner_.is(WordKind::close)) {
    const Span start = scanner_.span();
    const char* const begin = scanner_.source().data();
    const TermId term = terms_.read();
    if (command.name != "get-value") requireFormula(term, start);
    command.terms.push_back({term, {begin, terms_.lastEnd() - start.begin}, {start.begin, terms_.lastEnd()}});
  }
  scanner_.advance();
}

void SmtCommands::readLogic() {
  const std::string_view logic = scanner_.name("a logic");
  if (logic != "QF_UF" && logic != "UF" && logic != "ALL" && logic != "ALL_SUPPORTED")
    throw RawDiagnostic{scanner_.span(),
                        "The logic " + mentioned(logic) + " has other theories, and is not read. `QF_UF` is."};
  scanner_.advance();
}

void SmtCommands::readFunction(bool isMacro, bool hasList) {
  SmtTerms::Declaration symbol{scanner_.span()};
  const std::string_view name = scanner_.name("a name");
  scanner_.advance();
  std::vector<std::string_view> parameters;
  if (hasList) scanner_.expect(WordKind::open, "`(`");
  while (hasList && !scanner_.is(WordKind::close)) {
    if (isMacro) {
      scanner_.expect(WordKind::open, "a parameter such as `(x U)`");
      parameters.push_back(scanner_.name("a parameter"));
      scanner_.advance();
    }
    terms_.spend(1, scanner_.span());
    symbol.argumentSorts.push_back(sorts_.read());
    if (isMacro) scanner_.expect(WordKind::close, "`)`");
  }
  if (hasList) scanner_.advance();
  const SortId sort = sorts_.read();
  if (isMacro) symbol.body = terms_.readBody(parameters, symbol.argumentSorts);
  if (isMacro && terms_.sortOf(symbol.body) != sort)
    throw RawDiagnostic{symbol.span, "The body of " + mentioned(name) + " has the wrong sort."};
  terms_.declare(name, sort, std::move(symbol));
}

void SmtCommands::readCheck(SmtCommand& command) {
  const bool hasAssumptions = command.name != "check-sat";
  if (hasAssumptions) readTermList(command);
  requireEnd();
  if (hasAssumptions) push(1);
  for (const SmtCommand::Written& each : command.terms) assertFormula(each.term, each.span);
  script_.commands.push_back({firstCompound_ == none ? Kind::check : Kind::search, script_.latest});
  if (hasAssumptions) pop();
}

void SmtCommands::push(Count levels) {
  scopes_.push_back(
      {levels, sorts_.names().size(), terms_.functions.size(), asserted_.size(), script_.latest, firstCompound_});
  depth_ += levels;
  script_.commands.push_back({Kind::push});
}

void SmtCommands::pop() {
  const Scope scope = scopes_.back();
  scopes_.pop_back();
  depth_ -= scope.levels;
  if (!areDeclarationsGlobal_) {
    sorts_.names().shrinkTo(scope.sortCount);
    terms_.functions.shrinkTo(scope.functionCount);
  }
  for (; asserted_.size() > scope.assertedCount; asserted_.pop_back()) isAsserted_[asserted_.back()] = false;
  script_.latest = scope.latest;
  firstCompound_ = scope.firstCompound;
  script_.commands.push_back({Kind::pop});
}

void SmtCommands::changeScope(const SmtCommand& command) {
  const bool isReset = command.name.starts_with("reset");
  Count levels = 1;
  if (!isReset && !scanner_.is(WordKind::close)) {
    if (!isNumeral(scanner_.source()) || valueOf(scanner_.source()) == none)
      throw scanner_.unexpected("a number of levels");
    levels = valueOf(scanner_.source());
    scanner_.advance();
  }
  requireEnd();
  if (command.name == "push") return levels > 0 ? push(levels) : void();
  if (!firstDrop_) firstDrop_ = command.span;
  if (isReset) {
    if (command.name == "reset") areDeclarationsGlobal_ = false;
    while (!scopes_.empty()) pop();
    if (command.name == "reset") {
      sorts_.names().shrinkTo(1);
      terms_.functions.shrinkTo(terms_.builtinNameCount());
    }
    return push(0);
  }
  if (levels > depth_) throw RawDiagnostic{command.span, "This `pop` takes back more levels than were pushed."};
  const Count target = depth_ - levels;
  while (depth_ > target) pop();
  if (depth_ < target) push(target - depth_);
}

// Takes the formula apart into literals, as far as that needs no search. A shared part that is in force already is
// passed over.
void SmtCommands::assertFormula(TermId root, Span span) {
  script_.assertions.push_back({root, span, script_.latest});
  script_.latest = sizeOf(script_.assertions) - 1;
  if (isInteractive_) return;
  if (const std::size_t needed = 2 * std::size_t{script_.terms.size()}; isAsserted_.size() < needed)
    isAsserted_.resize(2 * needed);
  for (claims_.assign(1, 2 * root + 1); !claims_.empty();) {
    const std::uint32_t claim = claims_.back();
    claims_.pop_back();
    if (isAsserted_[claim]) continue;
    isAsserted_[claim] = true;
    asserted_.push_back(claim);
    const TermId formula = claim / 2;
    const bool holds = claim % 2 == 1;
    const SymbolId symbol = script_.terms.symbol(formula);
    const Terms parts = script_.terms.arguments(formula);
    terms_.spend(parts.size(), span);
    if (symbol == Script::negation) {
      claims_.push_back(2 * parts[0] + (holds ? 0 : 1));
    } else if (symbol == (holds ? Script::conjunction : Script::disjunction)) {
      for (auto part = parts.rbegin(); part != parts.rend(); ++part) claims_.push_back(2 * *part + claim % 2);
    } else if (terms_.isPlain(formula) && (holds || symbol != Script::distinction || parts.size() == 2)) {
      assertLiteral(formula, holds);
    } else if (firstCompound_ == none) {
      firstCompound_ = formula;
    }
  }
}

void SmtCommands::assertLiteral(TermId atom, bool holds) {
  const SymbolId symbol = script_.terms.symbol(atom);
  const Terms sides = script_.terms.arguments(atom);
  if (symbol != Script::equality && symbol != Script::distinction) {
    const TermId value = holds ? Script::truth : Script::falsity;
    if (atom != value) script_.commands.push_back({Kind::equate, atom, value});
  } else if (holds == (symbol == Script::distinction)) {
    script_.commands.push_back({Kind::distinguish, atom});
  } else {
    script_.commands.push_back({Kind::equate, sides[0], sides[1]});
  }
}

}  // namespace gtes
