#include "support/engine.hpp"
#include "support/naive.hpp"

namespace {

void checkSummary(const Json& decision, const Json& expected) {
  const Json summary = summaryOf(decision);
  for (const auto& entry : summary.items()) CHECK(entry.value() == expected.value(entry.key(), Json()));
}

void checkCases(const std::string& file) {
  for (const Json& each : casesIn(file)) {
    const std::string text = each["problem"];
    Engine engine(text);
    for (const char* method : {"linear", "search", "automata", "pairs", "cover"}) {
      CAPTURE(each["name"], method);
      const Json decision = engine.ask("decide", {{"method", method}});
      checkSummary(decision, each);
      const Json& witness = decision["witness"];
      REQUIRE(witness.is_null() == (each["verdict"] == "YES"));
      if (witness.is_null()) continue;
      CHECK(witness["smallest"] == true);
      CHECK(naive::sizeOf(witness["left"]) + naive::sizeOf(witness["right"]) == each["smallestWitness"]);
      CHECK(naive::isWitness(naive::Problem::parse(text), witness["left"], witness["right"]));
    }
  }
}

}  // namespace

TEST_CASE("each method solves the paper's examples") { checkCases("paper"); }
TEST_CASE("each method solves the cases with two systems") { checkCases("two"); }
TEST_CASE("each method solves the cases with three or four systems") { checkCases("many"); }

TEST_CASE("without a budget, the constructed witness stands and is true") {
  for (const Json& each : casesIn("two")) {
    if (each["verdict"] == "YES") continue;
    CAPTURE(each["name"]);
    const Json witness = decide(each["problem"], {{"budget", 0}})["witness"];
    CHECK(naive::isWitness(naive::Problem::parse(each["problem"]), witness["left"], witness["right"]));
    CHECK(witness["smallest"] == (naive::sizeOf(witness["left"]) + naive::sizeOf(witness["right"]) == 2));
  }
}

TEST_CASE("text as people type it gives the clean problem's answer, or the mistake") {
  for (const Json& each : casesIn("typed")) {
    CAPTURE(each["name"]);
    if (!each.contains("errorLine")) {
      checkSummary(decide(each["problem"]), each);
      continue;
    }
    const Json error = Engine(each["problem"].get<std::string>()).reply("decide").at("errors").at(0);
    CHECK(error["line"] == each["errorLine"]);
    for (const Json& word : each["mentions"]) CHECK(has(error["message"], word));
  }
}
