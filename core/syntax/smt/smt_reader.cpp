// Reads a whole SMT-LIB script: its checks, and the system of equations that it is for the other commands.
#include <set>

#include "syntax/readers.hpp"
#include "syntax/smt/smt_commands.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

class SmtReader {
 public:
  SmtReader(std::string_view text, Builder& builder)
      : scanner_(text, WordScanner::Dialect::smt),
        builder_(builder),
        commands_(scanner_, script_, builder.expectedOccurrences(), false) {}

  SourceMap read() {
    builder_.startSystem("", scanner_.span());
    try {
      while (!scanner_.is(WordKind::end)) {
        const SmtCommand command = commands_.read();
        if (command.name == "exit") break;
        if (command.name.starts_with("check-sat") && script_.firstCheck.end == 0) script_.firstCheck = command.span;
        if (command.isQuery && !script_.firstRequest) script_.firstRequest = command.span;
        if (!command.keyword.empty() || command.isQuery) noteIfUnanswered(command);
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

  // Once for each query, and for each option that would change what a solver prints.
  void noteIfUnanswered(const SmtCommand& command) {
    const std::string_view keyword = command.keyword;
    const bool isOption = command.name == "set-option";
    const std::optional<std::string_view> usual = isOption ? defaultOfOption(keyword) : std::nullopt;
    const bool changesOutput =
        isOption && isAmong(keyword, ":print-success :regular-output-channel :reproducible-resource-limit");
    if (!command.isQuery && (!isOption || (usual && (!changesOutput || usual == command.value)))) return;
    const std::string_view subject = isOption ? keyword : command.name;
    if (!unanswered_.insert(subject).second) return;
    builder_.note({command.span,
                   isOption ? "The option " + mentioned(subject) + " has no effect here."
                            : "Only the checks are answered here. `gtes smt` answers " + mentioned(subject) + " too.",
                   "unanswered"});
  }

  // For the other commands: the equations and the symbols that are in force at the end.
  void buildSystem() {
    if (const TermId compound = commands_.firstCompound(); compound != none) {
      return builder_.report({commands_.terms().spanOf(compound),
                              "This is a formula that needs a search, and no system of equations. Only `check`, "
                              "`solve` and `smt` can answer this script.",
                              "formula"});
    }
    const Span start = builder_.systemPlaces.back().span;
    std::vector<TermId> sides;
    Count size = 0;
    std::optional<Span> disequation;
    for (const Script::Command& literal : script_.literalsBefore(script_.commands.size())) {
      if (literal.kind == Kind::distinguish) {
        disequation = disequation.value_or(commands_.terms().spanOf(literal.left));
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
      return builder_.apply(symbols[symbol], arguments, commands_.terms().declaration(symbol).span);
    });
    for (std::size_t index = 0; index < sides.size(); index += 2)
      builder_.addEquation(builder_.problem.systemCount() - 1, {copies[sides[index]], copies[sides[index + 1]]});
    if (disequation)
      builder_.note({*disequation,
                     "Only `check` heeds this disequation. It belongs to no system, and changes no other answer.",
                     "question"});
    if (commands_.firstDrop())
      builder_.note({*commands_.firstDrop(),
                     "The system has only the equations that are in force at the end of the script.", "script-scopes"});
  }

  // Gives the problem's symbol for each one of the script that is declared, and `none` for the others.
  std::vector<SymbolId> declareSymbols() {
    std::vector<SymbolId> symbols(script_.symbols.size(), none);
    SortId firstSort = none;
    bool isNoted = false;
    for (SymbolId id = Script::builtinCount; id < symbols.size(); ++id) {
      const SmtTerms::Declaration& symbol = commands_.terms().declaration(id);
      const SortId sort = script_.symbols[id].sort;
      if (symbol.body != none || !commands_.terms().isInScope(id)) continue;
      symbols[id] = builder_.declare(script_.name(id), sizeOf(symbol.argumentSorts), symbol.span);
      if (firstSort == none) firstSort = sort;
      const auto isFirst = [&](SortId each) { return each == firstSort; };
      if (isNoted || (isFirst(sort) && std::all_of(symbol.argumentSorts.begin(), symbol.argumentSorts.end(), isFirst)))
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
  SmtCommands commands_;
  std::set<std::string_view> unanswered_;
};

}  // namespace

SourceMap readSmt(std::string_view text, Builder& builder) { return SmtReader(text, builder).read(); }

}  // namespace gtes
