// The answers of SMT-LIB 2.6. Models, cores and assertions can always be asked for, whatever the options say.
#include "api/smt_state.hpp"

#include "explain/explanations.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/smt_model.hpp"

namespace gtes {
namespace {

constexpr const char* unsupported = "unsupported";

std::string bracketed(const std::vector<std::string>& entries, const char* separator = " ") {
  std::string text;
  for (const std::string& entry : entries) text += (text.empty() ? "" : separator) + entry;
  return "(" + text + ")";
}

// Any text in quotes, in which each quote is doubled.
bool isString(std::string_view text) {
  if (text.size() < 2 || text.front() != '"' || text.back() != '"') return false;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] == '"' && (++at + 1 == text.size() || text[at] != '"')) return false;
  }
  return true;
}

}  // namespace

SmtState::SmtState(Count budget, std::string version)
    : budget_(budget),
      version_(std::move(version)),
      scanner_("", WordScanner::Dialect::smt),
      commands_(scanner_, script_, 0, true) {}

SmtState::Answer SmtState::answer(std::string_view text) {
  scanner_ = WordScanner(text, WordScanner::Dialect::smt);
  const SmtCommand command = commands_.read();
  while (written_.size() < script_.assertions.size()) {
    const bool isAssertion = command.name == "assert";
    written_.push_back({std::string(script_.assertions[written_.size()].span.in(text)),
                        isAssertion ? commands_.terms().lastName() : none});
  }
  const std::string response = respond(command);
  return {std::string(command.name), response.empty() && option(":print-success") == "true" ? "success" : response};
}

std::string SmtState::respond(const SmtCommand& command) {
  if (command.name.starts_with("check-sat")) return check(command);
  if (command.isQuery) return query(command);
  if (command.name == "set-option") return setOption(command);
  if (command.name == "set-info" && command.keyword.empty())
    throw RawDiagnostic{command.span, "`set-info` needs a keyword, such as `:status`."};
  // A model gives each later symbol a table too, so a declaration spoils nothing.
  if (isAmong(command.name, "assert push pop reset-assertions")) check_.reset();
  return "";
}

std::string SmtState::query(const SmtCommand& command) {
  const std::string_view name = command.name;
  const bool takesKeyword = name == "get-option" || name == "get-info";
  if (name == "echo" && command.keyword.empty() && isString(command.value)) return std::string(command.value);
  if (name == "echo") throw RawDiagnostic{command.span, "`echo` needs one string."};
  if (takesKeyword == command.keyword.empty() || !command.value.empty())
    throw RawDiagnostic{command.span,
                        mentioned(name) + (takesKeyword ? " needs one keyword." : " takes no arguments.")};
  if (name == "get-option") return option(command.keyword);
  if (name == "get-info") return info(command);
  if (name == "get-value") return values(command);
  if (name == "get-assignment") return assignment(command);
  if (name == "get-model") return smtModel(script_, commands_, model(command));
  if (name == "get-unsat-core" || name == "get-unsat-assumptions") return core(command);
  if (name != "get-assertions") return unsupported;
  std::vector<std::string> texts;
  for (const std::uint32_t index : script_.chainTo(script_.latest)) texts.push_back(written_[index].text);
  return bracketed(texts, "\n ");
}

std::string SmtState::setOption(const SmtCommand& command) {
  const auto [name, span, isQuery, keyword, value, terms] = command;
  if (keyword.empty()) throw RawDiagnostic{span, "`set-option` needs a keyword, such as `:print-success`."};
  const std::optional<std::string_view> usual = defaultOfOption(keyword);
  if (!usual) return unsupported;
  const auto refusal = [&](const char* kind) { return RawDiagnostic{command.span, mentioned(command.keyword) + kind}; };
  if (usual == "false" && value != "true" && value != "false") throw refusal(" is `true` or `false`.");
  if (usual == "0" && !isNumeral(value)) throw refusal(" is a whole number.");
  // There are no proofs, and no diagnostics beside the answers.
  const bool isChannel = keyword.ends_with("-channel");
  if (isChannel && !isString(value)) throw refusal(" is a string.");
  if ((isChannel && value != usual && value != "\"stdout\"") || (keyword == ":produce-proofs" && value == "true"))
    return unsupported;
  options_[std::string(keyword)] = value;
  return "";
}

std::string SmtState::option(std::string_view keyword) const {
  const auto given = options_.find(keyword);
  return given != options_.end() ? given->second : std::string(defaultOfOption(keyword).value_or(unsupported));
}

Budget SmtState::budget() const {
  Count limit = 0;
  for (const char digit : option(":reproducible-resource-limit")) limit = plus(times(limit, 10), digit - '0');
  return Budget(limit == 0 ? budget_ : limit);
}

std::string SmtState::info(const SmtCommand& command) const {
  const std::string_view keyword = command.keyword;
  if (keyword == ":reason-unknown") requireCheck(command, Outcome::unknown);
  const std::map<std::string_view, std::string> answers{
      {":name", "\"gtes\""},
      {":version", "\"" + version_ + "\""},
      {":authors", "\"The gtes maintainers\""},
      {":error-behavior", "continued-execution"},
      {":reason-unknown", "resourceout"},
      {":assertion-stack-levels", std::to_string(commands_.depth())},
  };
  return answers.contains(keyword) ? bracketed({std::string(keyword), answers.at(keyword)}) : unsupported;
}

std::string SmtState::check(const SmtCommand& command) {
  const std::uint32_t last = command.terms.empty() ? script_.latest : sizeOf(script_.assertions) - 1;
  check_ =
      Check{searchExcerpt(script_, script_.formulasUpTo(last), budget()), script_.chainTo(last), command.terms.size()};
  return std::string(nameOf(check_->outcome));
}

const SmtState::Check& SmtState::requireCheck(const SmtCommand& command, Outcome outcome) const {
  if (check_ && check_->outcome == outcome) return *check_;
  throw RawDiagnostic{command.span, mentioned(command.name) + " needs a check that answered " +
                                        mentioned(nameOf(outcome)) + ", and no change of the assertions since."};
}

Model SmtState::model(const SmtCommand& command) const {
  const Check& last = requireCheck(command, Outcome::sat);
  Model whole{last.model->size, std::vector<Model::Table>(script_.symbols.size())};
  for (SymbolId symbol = 0; symbol < last.originals.size(); ++symbol)
    whole.tables[last.originals[symbol]] = last.model->tables[symbol];
  return whole;
}

std::string SmtState::values(const SmtCommand& command) const {
  if (command.terms.empty()) throw RawDiagnostic{command.span, "`get-value` needs a term."};
  std::vector<TermId> terms;
  for (const SmtCommand::Written& each : command.terms) terms.push_back(each.term);
  const std::vector<Model::Value> found = evaluate(script_, model(command), terms);
  std::vector<std::string> pairs;
  for (const auto& [term, text, span] : command.terms)
    pairs.push_back(
        bracketed({std::string(text), smtValue(commands_.sorts(), commands_.terms().sortOf(term), found[term])}));
  return bracketed(pairs);
}

std::string SmtState::assignment(const SmtCommand& command) const {
  const SmtTerms& terms = commands_.terms();
  std::vector<SymbolId> names;
  std::vector<TermId> formulas;
  for (SymbolId symbol = 0; symbol < script_.symbols.size(); ++symbol) {
    if (!terms.declaration(symbol).isNamed || !terms.isInScope(symbol) || script_.symbols[symbol].sort != boolSort)
      continue;
    names.push_back(symbol);
    formulas.push_back(terms.declaration(symbol).body);
  }
  const std::vector<Model::Value> found = evaluate(script_, model(command), formulas);
  std::vector<std::string> pairs;
  for (std::size_t at = 0; at < names.size(); ++at)
    pairs.push_back(bracketed({smtName(script_.name(names[at])), found[formulas[at]] == 1 ? "true" : "false"}));
  return bracketed(pairs);
}

// One core is made of the named assertions and the assumptions, so that the two lists fit together. All other
// assertions are its background.
std::string SmtState::core(const SmtCommand& command) {
  const Check& last = requireCheck(command, Outcome::unsat);
  const bool wantsNames = command.name == "get-unsat-core";
  std::vector<TermId> background;
  std::vector<TermId> candidates;
  std::vector<std::string> labels;  // Empty for a candidate of the other list.
  for (std::size_t at = 0; at < last.assertions.size(); ++at) {
    const Written& each = written_[last.assertions[at]];
    const bool isAssumed = at + last.assumptionCount >= last.assertions.size();
    const bool isCandidate = isAssumed || each.name != none;
    (isCandidate ? candidates : background).push_back(script_.assertions[last.assertions[at]].formula);
    if (isCandidate)
      labels.push_back(isAssumed == wantsNames ? "" : isAssumed ? each.text : smtName(script_.name(each.name)));
  }
  try {
    Budget steps = budget();
    std::vector<std::string> needed;
    for (const std::uint32_t at : minimalCore(script_, background, candidates, steps)) needed.push_back(labels[at]);
    labels = std::move(needed);
  } catch (const Budget::Spent&) {
    // All of them are a core too. The standard does not ask for a minimal one.
  }
  std::erase(labels, "");
  return bracketed(labels);
}

}  // namespace gtes
