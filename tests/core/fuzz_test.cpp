// A quick, seeded fuzzer for each parser. scripts/fuzz searches longer, guided by coverage.
#include <fstream>
#include <sstream>

#include "support/reading.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace {

std::string caseFile(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(GTES_CASES "/" + name).rdbuf();
  return text.str();
}

// Bad input is a mistake with a place, and never a failure.
bool isAnswered(const Json& reply) {
  CAPTURE(reply);
  REQUIRE((reply.contains("value") || reply.at("errors").at(0).at("line") >= 1));
  return reply.contains("value");
}

// The checks are those of the long fuzzer, which aborts on a fault.
void fuzzProblems(const std::vector<std::string>& texts, unsigned rounds) {
  unsigned valid = 0;
  for (unsigned seed = 0; seed < rounds; ++seed) {
    const std::string text = mutated(texts[seed % texts.size()], texts, seed);
    INFO(text);
    valid += readingOf(text).errors.empty() ? 1 : 0;
    LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
  }
  CHECK((valid > rounds / 50 && valid < rounds));
}

}  // namespace

TEST_CASE("fuzz: the text format and the paste assistant") { fuzzProblems(sampleTexts(), 4000); }

TEST_CASE("fuzz: formulas") {
  std::vector<std::string> texts;
  for (const Json& each : casesIn("formulas")) texts.push_back(each["problem"]);
  for (const Json& each : casesIn("misread")) texts.insert(texts.end(), 4, each["problem"]);
  fuzzProblems(texts, 3000);
}

TEST_CASE("fuzz: ARI, COPS and SMT-LIB") {
  const char* format = GENERATE("ari", "cops", "smt2");
  std::vector<std::string> texts;
  for (const Json& each : casesIn("paper"))
    texts.push_back(Engine(each["problem"].get<std::string>()).exported(format));
  if (format == std::string("smt2"))
    texts.insert(
        texts.end(), texts.size(),
        "(declare-sort U 0)(declare-const a U)(declare-fun p (U) Bool)(define-fun m ((x U)) U x)(push 2)"
        "(assert (let ((x (m a))) (! (and (= x a) (not (p x))) :named n)))(check-sat-assuming ((p a)))(pop 1)");
  fuzzProblems(texts, 1000);
}

TEST_CASE("fuzz: problem sets and hand-ins") {
  const std::vector<std::string> texts{caseFile("course/set.md"), caseFile("course/hand-in.json")};
  unsigned validSets = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string set = mutated(texts[0], texts, seed);
    const std::string handIn = mutated(texts[1], texts, seed);
    CAPTURE(set, handIn);
    validSets += isAnswered(Engine(set).reply("sheet", {{"solutions", true}})) ? 1 : 0;
    // A damaged file gets its row, and leaves that of the next one alone.
    const Json rows = Engine({texts[0], handIn, texts[1]}).ask("mark")["rows"];
    CHECK((rows.size() == 3 && rows[2][3] == "10"));
  }
  CHECK((validSets > 30 && validSets < 300));
}

TEST_CASE("fuzz: answers and terms") {
  std::vector<std::string> texts = sampleTexts();
  Engine engine("f(a) = b, g(b) = c, f(f(a)) = a\ng(f(a)) = c?");
  for (unsigned seed = 0; seed < 2000; ++seed) {
    std::string text = mutated(texts[seed % texts.size()], texts, seed);
    if (gtes::decode(text).error) continue;
    INFO(text);
    for (const char* kind : {"reduced", "equal", "classes"}) {
      const Json answer{{"kind", kind}, {"verdict", "YES"}, {"rules", text}, {"proof", text}, {"classes", text}};
      CHECK(engine.explain("judgement", answer).contains("verdict"));
    }
    isAnswered(engine.reply("equal", {{"left", text.substr(text.rfind('=') + 1)}, {"right", "a"}}));
  }
}
