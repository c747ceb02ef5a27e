#include "support/reading.hpp"

#include <random>

namespace {

std::string termOf(const gtes::Problem& problem, gtes::TermId term) {
  std::string text(problem.signature.name(problem.terms.symbol(term)));
  for (const gtes::TermId argument : problem.terms.arguments(term)) text += " " + termOf(problem, argument);
  return text;
}

}  // namespace

gtes::Reading readingOf(const std::string& text) { return gtes::readProblem({{"", text}}); }

std::vector<gtes::Diagnostic> diagnosticsOf(const std::string& text) {
  gtes::Reading reading = readingOf(text);
  std::erase_if(reading.notes, [](const gtes::Diagnostic& note) { return note.code == "read-as"; });
  return reading.errors.empty() ? reading.notes : reading.errors;
}

std::vector<std::string> messagesOf(const std::string& text) {
  std::vector<std::string> messages;
  for (const gtes::Diagnostic& each : diagnosticsOf(text)) messages.push_back(each.message);
  return messages;
}

Json meaningOf(const std::string& text) {
  const gtes::Reading reading = readingOf(text);
  if (!reading.errors.empty())
    return "line " + std::to_string(reading.errors[0].location.line) + ": " + reading.errors[0].message;
  std::map<std::string, std::uint32_t> signature;
  for (gtes::SymbolId symbol = 0; symbol < reading.problem.signature.size(); ++symbol)
    signature.emplace(reading.problem.signature.name(symbol), reading.problem.signature.arity(symbol));
  Json meaning = Json::array({signature});
  for (const gtes::System& system : reading.problem.systems) {
    meaning.push_back(system.name);
    for (const auto [left, right] : system.equations)
      meaning.push_back(termOf(reading.problem, left) + " = " + termOf(reading.problem, right));
  }
  for (const gtes::Query& query : reading.queries)
    meaning.push_back(termOf(reading.asked, query.pair.left) + (query.isDisequation ? " != " : " =? ") +
                      termOf(reading.asked, query.pair.right) +
                      (query.system == gtes::none ? "" : " in " + reading.problem.systems[query.system].name));
  return meaning;
}

void checkAllMean(const std::string& clean, const std::vector<std::string>& texts) {
  REQUIRE(meaningOf(clean).is_array());
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(meaningOf(text) == meaningOf(clean));
  }
}

std::vector<std::string> sampleTexts() {
  std::vector<std::string> texts;
  for (const Json& each : casesIn("7102fd3/texts")) texts.push_back(each["text"]);
  for (const char* file : {"typed", "pasted", "misread"}) {
    for (const Json& each : casesIn(file)) texts.push_back(each["problem"]);
  }
  return texts;
}

std::string mutated(std::string text, const std::vector<std::string>& others, unsigned seed) {
  std::mt19937 random(seed);
  for (auto changes = 1 + random() % 3; changes > 0; --changes) {
    const std::string& other = others[random() % others.size()];
    const std::size_t at = random() % (text.size() + 1);
    const std::size_t from = random() % (other.size() + 1);
    const std::size_t length = random() % 2 == 0 ? random() % 4 : random() % 40;
    const auto kind = random() % 8;
    text.replace(at, kind < 4 ? random() % 6 : 0, kind == 0 ? "" : other.substr(from, length));
  }
  return text;
}
