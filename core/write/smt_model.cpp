// Writes sorts, elements and tables in SMT-LIB.
#include "write/smt_model.hpp"

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

std::string smtSort(const SmtSorts& sorts, SortId root) {
  std::string text;
  for (std::vector<SortId> pending{root}; !pending.empty();) {
    const SortId sort = pending.back();
    pending.pop_back();
    if (sort == none) {
      text += ')';
      continue;
    }
    const Terms parts = sorts.terms().arguments(sort);
    text += std::string(text.empty() ? "" : " ") + (parts.empty() ? "" : "(") +
            smtName(sorts.name(sorts.terms().symbol(sort)));
    if (!parts.empty()) pending.push_back(none);
    pending.insert(pending.end(), parts.rbegin(), parts.rend());
  }
  return text;
}

// A chain of `ite`, with a test for each entry that is not the usual 0.
std::string smtTable(const SmtSorts& sorts, const std::vector<SortId>& argumentSorts, SortId sort,
                     const Model::Table& table) {
  if (argumentSorts.empty()) return smtValue(sorts, sort, table.empty() ? 0 : table.begin()->second);
  std::string text;
  std::size_t depth = 0;
  for (const auto& [arguments, value] : table) {
    if (value == 0) continue;
    ++depth;
    text += arguments.size() > 1 ? "(ite (and" : "(ite";
    for (std::size_t at = 0; at < arguments.size(); ++at)
      text += " (= x" + std::to_string(at + 1) + " " + smtValue(sorts, argumentSorts[at], arguments[at]) + ")";
    text += (arguments.size() > 1 ? ") " : " ") + smtValue(sorts, sort, value) + " ";
  }
  return text + smtValue(sorts, sort, 0) + std::string(depth, ')');
}

}  // namespace

std::string smtName(std::string_view name) {
  const auto isSimple = [](char byte) {
    const auto code = static_cast<unsigned char>(byte);
    return isAsciiLetter(code) || isDigit(code) ||
           std::string_view("~!@$%^&*_-+=<>.?/").find(byte) != std::string::npos;
  };
  const bool isBare = !isDigit(static_cast<unsigned char>(name[0])) &&
                      std::all_of(name.begin(), name.end(), isSimple) &&
                      !isAmong(name, "! _ as exists forall lambda let match par assert echo exit pop push reset");
  return isBare || name == "||" ? std::string(name) : "|" + std::string(name) + "|";
}

std::string smtValue(const SmtSorts& sorts, SortId sort, Model::Value value) {
  if (sort == boolSort) return value == 1 ? "true" : "false";
  const std::string written = smtSort(sorts, sort);
  std::string name = "@" + written + "_" + std::to_string(value);
  std::erase(name, '|');
  return "(as " + smtName(name) + " " + written + ")";
}

std::string smtModel(const Script& script, const SmtCommands& commands, const Model& model) {
  const Model::Table empty;
  std::string text = "(\n";
  for (SymbolId symbol = Script::builtinCount; symbol < script.symbols.size(); ++symbol) {
    const SmtTerms::Declaration& declaration = commands.terms().declaration(symbol);
    if (declaration.body != none || !commands.terms().isInScope(symbol)) continue;
    const SortId sort = script.symbols[symbol].sort;
    text += "  (define-fun " + smtName(script.name(symbol)) + " (";
    for (std::size_t at = 0; at < declaration.argumentSorts.size(); ++at) {
      text += (at > 0 ? " (x" : "(x") + std::to_string(at + 1) + " " +
              smtSort(commands.sorts(), declaration.argumentSorts[at]) + ")";
    }
    const Model::Table& table = symbol < model.tables.size() ? model.tables[symbol] : empty;
    text += ") " + smtSort(commands.sorts(), sort) + " " +
            smtTable(commands.sorts(), declaration.argumentSorts, sort, table) + ")\n";
  }
  return text + ")";
}

}  // namespace gtes
