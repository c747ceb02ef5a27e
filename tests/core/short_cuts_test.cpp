// The short cuts that make large input fast, each against the slow way to the same result.
#include <map>

#include "decision/union/auxiliary_graph.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/unicode/byte_marks.hpp"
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

// The symbols, terms and equations in their order, or the errors with their places.
std::string exactReadingOf(const std::string& text) {
  const gtes::Reading reading = gtes::readProblem({{"", text}});
  std::string outcome = reading.errors.empty() ? asRead(text) + std::string(reading.problem.signature.allNames()) : "";
  for (const gtes::Diagnostic& each : reading.errors.empty() ? reading.notes : reading.errors)
    outcome +=
        std::to_string(each.location.line) + ":" + std::to_string(each.location.column) + " " + each.message + "\n";
  std::ranges::replace(outcome, '\t', ' ');
  return outcome + std::to_string(reading.queries.size());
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

TEST_CASE("the plain lines of a large text are read as those with a tab are, mistakes included") {
  const std::vector<std::string> slips{"(",  ")", ",",   ", ",  "\n", " = ", "^2", "*",   "%",    "'",   "?",
                                       "E:", "k", "\n+", "and", "}",  "",    "$",  "\n(", "\nΣ:", "\\,", "é"};
  const naive::Problem signature{{{"a", 0}, {"b1", 0}, {"f", 1}, {"h", 2}, {"long_name", 3}}, {}};
  const std::string padding = "% " + std::string(gtes::maxTypedBytes, '0') + "\n";
  std::size_t refused = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    Generator generator(seed);
    std::string text;
    for (std::size_t line = 0, lineCount = seed % 100 == 0 ? 300 : 6; line < lineCount; ++line) {
      text += line == 0 ? "E:\n" : line == 4 ? "F: " : "";
      text += generator.term(signature, generator.below(6)) + " = ";
      text += generator.term(signature, generator.below(3)) + "\n";
    }
    for (std::size_t count = seed % 3; count > 0; --count) {
      const std::size_t at = 3 + generator.below(text.size() - 3);
      const std::size_t length = generator.below(2);
      text.replace(at, length, generator.pick(slips));
    }
    std::string withTabs = text;
    for (std::size_t at = 0; (at = withTabs.find(" = ", at)) != std::string::npos;) withTabs[at] = '\t';
    CAPTURE(text);
    CHECK(exactReadingOf(padding + text) == exactReadingOf(padding + withTabs));
    refused += gtes::readProblem({{"", padding + text}}).errors.empty() ? 0 : 1;
  }
  CHECK(refused > 300);
  CHECK(refused < 1000);
}

TEST_CASE("calls that are deeper or wider than a block of steps are read as those with spaces are") {
  for (const std::uint32_t size : {gtes::stepsPerBlock - 1, gtes::stepsPerBlock, 2 * gtes::stepsPerBlock + 1}) {
    for (const std::string& term :
         {repeated("f(", size) + "a" + repeated(")", size),
          "h((" + repeated("h(a,", size) + "a" + repeated(")", size) + "),a+f(b))",
          "w(" + repeated("a,f(b), ", size) + "a)", repeated("f(", size) + "a" + repeated(")", size + 1)}) {
      const std::string text = "E: " + term + " = a\nF:";
      std::string spaced;
      for (const char byte : text) spaced += byte == '(' || byte == ')' ? std::string{byte, ' '} : std::string{byte};
      CHECK(outcomeOf(text) == outcomeOf(spaced));
    }
  }
}

TEST_CASE("the scans by eight bytes find each byte at each place, as a look at that byte does") {
  const auto isIn = [](std::string_view bytes, char byte) { return bytes.find(byte) != std::string_view::npos; };
  for (const std::size_t at : {0U, 1U, 7U, 8U, 19U, 20U, 239U, 240U, 259U, 260U, 479U, 480U, 499U}) {
    for (int value = 1; value < 256; ++value) {
      const auto byte = static_cast<char>(value);
      std::string text(500, at % 2 == 0 ? ' ' : '\x7F');
      text[at] = byte;
      CAPTURE(at, value);
      CHECK(gtes::isAscii(text) == (value < 128));
      CHECK(gtes::countSeparators(text) == (isIn("(*+,-./=\n", byte) ? 1 : 0));
      CHECK(gtes::isDecoded(text) == (value < 128 && !isIn("\r\v\f\x1A", byte)));
      CHECK(gtes::LexedText(text).questionsEnd == (isIn("?!/<~\\\xCC\xE2\xEF", byte) ? at + 1 : 0));
    }
  }
  CHECK(gtes::countSeparators(std::string(1000, ',')) == 1000);
}

TEST_CASE("a loop in blocks takes each step once, in order") {
  for (const std::uint32_t count : {1U, gtes::stepsPerBlock - 1, gtes::stepsPerBlock, 2 * gtes::stepsPerBlock + 1}) {
    std::vector<std::uint32_t> ids;
    gtes::forEachId(count, [&](std::uint32_t id) { ids.push_back(id); });
    REQUIRE(ids.size() == count);
    std::uint32_t steps = 0;
    gtes::repeat([&] { return ids.at(steps) == steps && ++steps < count; });
    CHECK(steps == count);
  }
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
