// The commands of SMT-LIB, for scripts whose assertions are conjunctions of ground equations and disequations.
#include <algorithm>

#include "syntax/readers.hpp"
#include "syntax/smt/smt_terms.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

class SmtReader {
 public:
  SmtReader(std::string_view text, Builder& builder)
      : scanner_(text, WordScanner::Dialect::smt),
        builder_(builder),
        terms_(scanner_, script_, builder.expectedOccurrences()) {
    sorts_.bind("Bool", boolSort);
    push(0);  // For `reset`.
  }

  SourceMap read() {
    builder_.startSystem("", scanner_.span());
    try {
      while (!scanner_.is(WordKind::end) && readCommand()) {
      }
      buildSystem();
      builder_.scripts.push_back(std::move(script_));
    } catch (const RawDiagnostic& error) {
      builder_.report(error);  // What follows may depend on this command.
    }
    return {};
  }

 private:
  using Kind = Script::Command::Kind;

  // One entry stands for all levels of a `(push n)`, of which only the last holds anything.
  struct Scope {
    Count levels;
    std::size_t sortCount;
    std::size_t functionCount;
    std::size_t assertedCount;
  };

  struct Claim {
    TermId formula;
    bool holds;
    Span negation;
  };

  // False at `exit`.
  bool readCommand() {
    scanner_.expect(WordKind::open, "`(` and a command");
    const Span span = scanner_.span();
    const std::string_view command = scanner_.name("a command");
    scanner_.advance();
    if (command == "assert") {
      assertFormula();
    } else if (command == "declare-fun" || command == "declare-const" || command == "define-fun" ||
               command == "define-const") {
      readFunction(command.starts_with("define"), command.ends_with("fun"));
    } else if (command == "declare-sort" || command == "define-sort") {
      readSort(command == "define-sort");
    } else if (command == "check-sat" || command == "check-sat-assuming") {
      readCheck(command != "check-sat");
    } else if (command == "push" || command == "pop" || command == "reset" || command == "reset-assertions") {
      changeScope(command, span);
    } else if (command == "set-logic") {
      readLogic();
    } else if (command == "set-option" || command == "set-info" || command == "echo" || command.starts_with("get-")) {
      skipArguments(command == "set-option");
    } else if (command != "exit") {
      throw RawDiagnostic{span, "The command " + mentioned(command) + " is not read."};
    }
    scanner_.expect(WordKind::close, "`)`");
    return command != "exit";
  }

  void skipArguments(bool isOption) {
    if (isOption && (scanner_.source() == ":global-declarations" || scanner_.source() == ":global-decls")) {
      scanner_.advance();
      areDeclarationsGlobal_ = scanner_.source() == "true";
    }
    while (!scanner_.is(WordKind::close) && scanner_.skipBrackets()) {
    }
  }

  void readLogic() {
    const std::string_view logic = scanner_.name("a logic");
    if (logic != "QF_UF" && logic != "UF" && logic != "ALL" && logic != "ALL_SUPPORTED")
      throw RawDiagnostic{scanner_.span(),
                          "The logic " + mentioned(logic) + " has other theories, and is not read. `QF_UF` is."};
    scanner_.advance();
  }

  void readSort(bool isDefinition) {
    const Span span = scanner_.span();
    const std::string_view name = scanner_.name("a sort");
    if (sorts_[name] != none) throw RawDiagnostic{span, "The sort " + mentioned(name) + " has a meaning already."};
    scanner_.advance();
    if (isDefinition) scanner_.expect(WordKind::open, "`(`");
    if (!isDefinition && scanner_.source() == "0") scanner_.advance();
    if (!scanner_.is(WordKind::close))
      throw RawDiagnostic{span, "The sort " + mentioned(name) + " has parameters, and is not read."};
    if (isDefinition) scanner_.advance();
    sorts_.bind(name, isDefinition ? readSortName() : ++sortCount_);
  }

  SortId readSortName() {
    const bool isCompound = scanner_.is(WordKind::open);
    if (isCompound) scanner_.advance();
    if (isCompound && scanner_.source() == "_") scanner_.advance();
    const std::string_view name = scanner_.name("a sort");
    const SortId sort = sorts_[name];
    if (isCompound || sort == none)
      throw RawDiagnostic{scanner_.span(), "The sort " + mentioned(name) +
                                               " is not declared. The sorts of other theories are not read."};
    scanner_.advance();
    return sort;
  }

  void readFunction(bool isMacro, bool hasList) {
    SmtTerms::Symbol symbol{scanner_.span()};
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
      const Span span = scanner_.span();
      terms_.spend(1, span);
      symbol.argumentSorts.push_back(readSortName());
      if (isMacro) scanner_.expect(WordKind::close, "`)`");
      if (!isMacro && symbol.argumentSorts.back() == boolSort)
        throw RawDiagnostic{span,
                            "An argument of the sort `Bool` is not read, since its two values call for a case split."};
    }
    if (hasList) scanner_.advance();
    symbol.sort = readSortName();
    if (isMacro) symbol.body = terms_.readBody(parameters, symbol.argumentSorts);
    if (isMacro && terms_.sortOf(symbol.body) != symbol.sort)
      throw RawDiagnostic{symbol.span, "The body of " + mentioned(name) + " has the wrong sort."};
    terms_.declare(name, std::move(symbol));
  }

  void readCheck(bool hasAssumptions) {
    if (hasAssumptions) {
      push(1);
      scanner_.expect(WordKind::open, "a list of literals");
      while (!scanner_.is(WordKind::close)) assertFormula();
      scanner_.advance();
    }
    script_.commands.push_back({Kind::check});
    if (hasAssumptions) pop();
  }

  void push(Count levels) {
    scopes_.push_back({levels, sorts_.size(), terms_.functions.size(), asserted_.size()});
    depth_ += levels;
    script_.commands.push_back({Kind::push});
  }

  void pop() {
    const Scope scope = scopes_.back();
    scopes_.pop_back();
    depth_ -= scope.levels;
    if (!areDeclarationsGlobal_) {
      sorts_.shrinkTo(scope.sortCount);
      terms_.functions.shrinkTo(scope.functionCount);
    }
    for (; asserted_.size() > scope.assertedCount; asserted_.pop_back()) isAsserted_[asserted_.back()] = false;
    script_.commands.push_back({Kind::pop});
  }

  void changeScope(std::string_view command, Span span) {
    if (command != "push" && !firstDrop_) firstDrop_ = span;
    if (command.starts_with("reset")) {
      while (!scopes_.empty()) pop();
      if (command == "reset") {
        areDeclarationsGlobal_ = false;
        sorts_.shrinkTo(1);
        terms_.functions.shrinkTo(Script::builtinCount);
      }
      return push(0);
    }
    Count levels = 1;
    if (!scanner_.is(WordKind::close)) {
      if (!isNumeral(scanner_.source()) || valueOf(scanner_.source()) == none)
        throw scanner_.unexpected("a number of levels");
      levels = valueOf(scanner_.source());
      scanner_.advance();
    }
    if (command == "push") return levels > 0 ? push(levels) : void();
    if (levels > depth_) throw RawDiagnostic{span, "This `pop` takes back more levels than were pushed."};
    const Count target = depth_ - levels;
    while (depth_ > target) pop();
    if (depth_ < target) push(target - depth_);
  }

  // Takes the formula apart into literals. A shared part that is in force already is passed over.
  void assertFormula() {
    const Span start = scanner_.span();
    const TermId root = terms_.read();
    if (terms_.sortOf(root) != boolSort)
      throw RawDiagnostic{start, "An assertion must be a formula, of the sort `Bool`."};
    if (const std::size_t needed = 2 * std::size_t{script_.terms.size()}; isAsserted_.size() < needed)
      isAsserted_.resize(2 * needed);
    for (claims_.push_back({root, true, {}}); !claims_.empty();) {
      const auto [formula, holds, negation] = claims_.back();
      claims_.pop_back();
      const std::uint32_t key = 2 * formula + (holds ? 1 : 0);
      if (isAsserted_[key]) continue;
      isAsserted_[key] = true;
      asserted_.push_back(key);
      const SymbolId symbol = script_.terms.symbol(formula);
      const Terms parts = script_.terms.arguments(formula);
      terms_.spend(parts.size(), start);
      const bool isLogical = symbol >= Script::equality && symbol < Script::builtinCount;
      if (isLogical && !holds && parts.size() > (symbol == Script::conjunction ? 1 : 2)) {
        throw RawDiagnostic{negation, "`not` of this " + mentioned(script_.name(symbol)) +
                                          " is a disjunction, and is not read. Only one literal can be negated."};
      }
      if (symbol == Script::negation) {
        claims_.push_back({parts[0], !holds, terms_.spanOf(formula)});
      } else if (symbol == Script::conjunction && !parts.empty()) {
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) claims_.push_back({*part, holds, negation});
      } else {
        assertLiteral(symbol == Script::conjunction ? Script::truth : formula, holds);
      }
    }
  }

  void assertLiteral(TermId atom, bool holds) {
    const SymbolId symbol = script_.terms.symbol(atom);
    const Terms sides = script_.terms.arguments(atom);
    if (symbol != Script::equality && symbol != Script::distinction) {
      const TermId value = holds ? Script::truth : Script::falsity;
      if (atom != value) script_.commands.push_back({Kind::equate, atom, value});
    } else if (holds == (symbol == Script::distinction)) {
      script_.commands.push_back({Kind::distinguish, atom});
    } else {
      for (std::size_t index = 1; index < sides.size(); ++index)
        script_.commands.push_back({Kind::equate, sides[index - 1], sides[index]});
    }
  }

  // For the other commands: the equations and the symbols that are in force at the end.
  void buildSystem() {
    const Span start = builder_.systemPlaces.back().span;
    std::vector<TermId> sides;
    Count size = 0;
    std::optional<Span> disequation;
    for (const Script::Command& literal : script_.literalsBefore(script_.commands.size())) {
      if (literal.kind == Kind::distinguish) {
        disequation = disequation.value_or(terms_.spanOf(literal.left));
        continue;
      }
      sides.push_back(literal.left);
      sides.push_back(literal.right);
      size = plus(size, plus(script_.sizes[literal.left], script_.sizes[literal.right]));
    }
    if (size > maxOccurrences) {
      return builder_.report({start,
                              "With shared terms written out, the equations pass the limit of " +
                                  std::to_string(maxOccurrences / 1'000'000) +
                                  " million symbols. Only `check` can answer this script.",
                              "only-check"});
    }
    builder_.count(size, start);
    std::vector<SymbolId> symbols = declareSymbols();
    const std::vector<TermId> copies = script_.copy(sides, [&](SymbolId symbol, Terms arguments) {
      if (symbols[symbol] == none) symbols[symbol] = builder_.symbol(script_.name(symbol));
      return builder_.apply(symbols[symbol], arguments, terms_.symbol(symbol).span);
    });
    for (std::size_t index = 0; index < sides.size(); index += 2)
      builder_.addEquation(builder_.problem.systemCount() - 1, {copies[sides[index]], copies[sides[index + 1]]});
    if (disequation)
      builder_.note({*disequation,
                     "Only `check` heeds this disequation. It belongs to no system, and changes no other answer.",
                     "question"});
    if (firstDrop_)
      builder_.note({*firstDrop_, "The system has only the equations that are in force at the end of the script.",
                     "script-scopes"});
  }

  // Gives the problem's symbol for each one of the script that is declared, and `none` for the others.
  std::vector<SymbolId> declareSymbols() {
    std::vector<SymbolId> symbols(script_.spellingOf.size(), none);
    SortId firstSort = none;
    bool isNoted = false;
    for (SymbolId id = Script::builtinCount; id < symbols.size(); ++id) {
      const SmtTerms::Symbol& symbol = terms_.symbol(id);
      if (symbol.body != none || terms_.functions.meaningOf(script_.spellingOf[id]) != id) continue;
      symbols[id] = builder_.declare(script_.name(id), sizeOf(symbol.argumentSorts), symbol.span);
      if (firstSort == none) firstSort = symbol.sort;
      const auto isFirst = [&](SortId sort) { return sort == firstSort; };
      if (isNoted ||
          (isFirst(symbol.sort) && std::all_of(symbol.argumentSorts.begin(), symbol.argumentSorts.end(), isFirst)))
        continue;
      builder_.note({symbol.span,
                     "The script has several sorts, but gtes has one. A question about all terms also covers those "
                     "that the sorts forbid.",
                     "script-sorts"});
      isNoted = true;
    }
    return symbols;
  }

  WordScanner scanner_;
  Builder& builder_;
  Script script_;
  SmtTerms terms_;
  Signature sortNames_;
  ScopedNames sorts_{sortNames_};
  SortId sortCount_ = 0;
  std::vector<Scope> scopes_;
  Count depth_ = 0;
  bool areDeclarationsGlobal_ = false;
  std::vector<bool> isAsserted_;  // For each formula, whether it is denied and whether it is affirmed.
  std::vector<std::uint32_t> asserted_;
  std::vector<Claim> claims_;  // The parts of an assertion that are still to be taken apart.
  std::optional<Span> firstDrop_;
};

}  // namespace

SourceMap readSmt(std::string_view text, Builder& builder) { return SmtReader(text, builder).read(); }

}  // namespace gtes
