// The short cuts that make large input fast, each against the slow way to the same result.
#include <map>

#include "decision/union/auxiliary_graph.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace {

std::string withSpaceAfterBrackets(const std::string& text) {
  std::string spaced;
  for (const char byte : text) spaced += byte == '(' ? "( " : std::string(1, byte);
  return spaced;
}

// The problem, or else the character that each error points at. A place is counted without the spaces before it.
std::string outcomeOf(const std::string& text) {
  const gtes::Reading reading = gtes::readProblem({{"", text}});
  if (reading.errors.empty()) return asRead(text);
  std::string outcome;
  for (const Json& error : Engine(text).reply("decide").at("errors").get<std::vector<Json>>()) {
    std::size_t start = 0;
    for (std::size_t line = error["line"]; line > 1; --line) start = text.find('\n', start) + 1;
    const std::string before = text.substr(0, start + error["column"].get<std::size_t>() - 1);
    outcome += std::to_string(before.size() - std::ranges::count(before, ' ')) + " ";
    // A message may quote the text, or name a column.
    std::ranges::copy_if(error["message"].get<std::string>(), std::back_inserter(outcome),
                         [](char byte) { return byte != ' ' && !gtes::isDigit(static_cast<unsigned char>(byte)); });
  }
  return outcome;
}

}  // namespace

TEST_CASE("calls without spaces are read as those with spaces are, mistakes included") {
  const std::vector<std::string> slips{"(", ")", ",", ", ", "\n", "=", "^2", "*", "%", "'", "\"", "E:", "f(", "k", ""};
  std::size_t refused = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    Generator generator(seed);
    const naive::Problem signature{{{"a", 0}, {"b1", 0}, {"f", 1}, {"h", 2}, {"long_name", 3}}, {}};
    std::string text = "E: " + generator.term(signature, 4) + " = ";
    text += generator.term(signature, 3) + "\nF: a = b1\n";
    for (std::size_t count = seed % 3; count > 0; --count) {
      const std::size_t at = 3 + generator.below(text.size() - 3);
      const std::size_t length = generator.below(2);
      text.replace(at, length, generator.pick(slips));
    }
    if (has(text, "\"")) text = text.substr(0, text.find('"')) + "\"q\"" + text.substr(text.rfind('"') + 1);
    CAPTURE(text);
    CHECK(outcomeOf(text) == outcomeOf(withSpaceAfterBrackets(text)));
    refused += errorsOf(text).empty() ? 0 : 1;
  }
  CHECK(refused > 1000);
  CHECK(refused < 2000);
}

TEST_CASE("names that differ in one byte, or only in length, are different symbols") {
  std::vector<std::string> names{""};
  for (std::size_t length = 1; length <= 25; ++length) {
    names.emplace_back(length, 'a');
    for (std::size_t at = 0; at < length; ++at) {
      for (const char byte : std::string("bcdefghijklmnopq\x01\xE1")) names.emplace_back(length, 'a')[at] = byte;
    }
  }
  gtes::Signature singly;
  gtes::Signature inBatches;
  for (gtes::SymbolId symbol = 0; symbol < names.size(); ++symbol) {
    REQUIRE(singly.find(names[symbol]) == gtes::none);
    REQUIRE(singly.intern(names[symbol]) == symbol);
    const std::array<std::string_view, 3> batch{names[symbol], names[symbol / 2], names[symbol]};
    std::array<gtes::SymbolId, 3> symbols{};
    inBatches.internAll(batch, symbols);
    REQUIRE(symbols == std::array{symbol, symbol / 2, symbol});
  }
  for (gtes::SymbolId symbol = 0; symbol < names.size(); ++symbol) {
    REQUIRE(singly.find(names[symbol]) == symbol);
    REQUIRE(inBatches.name(symbol) == names[symbol]);
  }
}

TEST_CASE("the DAG holds each term once, at each arity and with any number of parents") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    Generator generator(seed);
    gtes::TermDag dag;
    std::map<std::pair<gtes::SymbolId, std::vector<gtes::TermId>>, gtes::TermId> known;
    for (int round = 0; round < 400; ++round) {
      const auto symbol = static_cast<gtes::SymbolId>(known.empty() ? 0 : generator.below(22));
      std::vector<gtes::TermId> arguments(symbol / 2);
      const std::size_t choices = std::min<std::size_t>(known.size(), 1 + generator.below(1 + seed));
      for (gtes::TermId& argument : arguments) argument = static_cast<gtes::TermId>(generator.below(choices));
      const auto [entry, isNew] = known.try_emplace({symbol, arguments}, dag.size());
      REQUIRE(dag.find(symbol, arguments) == (isNew ? gtes::none : entry->second));
      REQUIRE(dag.make(symbol, arguments) == entry->second);
    }
    for (const auto& [parts, term] : known) {
      REQUIRE(dag.find(parts.first, parts.second) == term);
      REQUIRE(dag.symbol(term) == parts.first);
      REQUIRE(std::ranges::equal(dag.arguments(term), parts.second));
    }
  }
}

TEST_CASE("a vertex counts its parts exactly, also past what one byte holds") {
  for (const std::uint32_t count : {2U, 126U, 127U, 128U, 129U, 255U, 257U}) {
    std::string text = "E:\n";
    for (std::uint32_t index = 1; index < count; ++index) text += "c0 = c" + std::to_string(index) + "\n";
    const Completed completed(text + "F: f(c0) = f(c0)");
    const gtes::AuxiliaryGraph graph(completed.congruences);
    CAPTURE(count);
    const gtes::ClassId constants = graph.vertexOf(0);
    CHECK(graph.parts(0, constants) == 1);
    CHECK(graph.parts(1, constants) == count);
    CHECK_FALSE(graph.equal(1, constants));
    CHECK(graph.keeps(1, constants));
    CHECK_FALSE(graph.keeps(1, graph.vertexOf(graph.idLimit() - 1)));
  }
}

TEST_CASE("one odd space or line end is converted, also in text that is otherwise plain UTF-8") {
  for (const std::string space : {"\u00A0", "\u2003", "\u3000", "\v", "\t"})
    CHECK(asRead("E: α" + space + "= β\nF:") == "E: α = β F:");
  for (const std::string lineEnd : {"\r", "\r\n", "\u0085", "\u2028", "\u2029"})
    CHECK(asRead("E: α = β % note" + lineEnd + "β = γ\nF:") == "E: α = β; β = γ F:");
  CHECK(has(errorsOf(std::string("E: α = β\nF:") + '\0').at(0), "NUL"));
}

TEST_CASE("the letters that skip normalisation are those that it would not change") {
  for (char32_t code = 0xA1; code < 0x700; ++code) {
    if (!gtes::isNameCharacter(code)) continue;
    std::string name = "α";
    gtes::appendCharacter(name, code);
    CAPTURE(name);
    CHECK(gtes::canonicalName(name) == gtes::normalized(name, gtes::UnicodeForm::nfc));
    CHECK(gtes::appearance(name) == gtes::appearance(gtes::normalized(name, gtes::UnicodeForm::nfkc)));
  }
}
