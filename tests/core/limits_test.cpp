#include "support/engine.hpp"

namespace {

std::string wide(const std::string& first, const std::string& rest, std::size_t arity) {
  return "w(" + first + repeated("," + rest, arity - 1) + ")";
}

// The first page of each view and of each report must stay small.
void checkViews(Engine& engine) {
  CHECK(engine.ask("answer").dump().size() < 100'000);
  CHECK(engine.ask("graph", {{"limit", 10}}).dump().size() < 100'000);
  for (const char* question : {"rules", "classes", "graph", "steps"}) {
    CAPTURE(question);
    CHECK(engine.explain(question, {{"member", 0}, {"open:automaton", 1}, {"offset:steps", 5}}).dump().size() <
          100'000);
  }
}

}  // namespace

TEST_CASE("a depth of a million is no concern", "[large]") {
  const std::string tower = repeated("f(", 1'000'000) + "a" + repeated(")", 1'000'000);
  Engine engine("E: " + tower + " = a\nF: f^999999(a) = " + repeated("(", 1'000'000) + "a" + repeated(")", 1'000'000));
  const Json decision = engine.ask("decide", {{"proof", true}});
  CHECK(summaryOf(decision)["classCount"] == Json{1'000'000, 999'999, 1});
  CHECK(decision["witness"] == Json{{"left", "a"}, {"right", "f(a)"}, {"smallest", false}});
  CHECK(decision["proof"]["stepCount"] == 2);
  CHECK(engine.ask("equal", {{"left", "f(" + tower + ")"}, {"right", "f(a)"}, {"system", "E"}})["verdict"] == "YES");
  checkViews(engine);
}

TEST_CASE("deep terms survive the other formats", "[large]") {
  Engine engine("E: f^300000(a) = a\nF: a" + repeated("+a", 300'000) + " = a");
  for (const char* format : {"gtes", "ari", "cops"}) {
    CHECK(summaryOf(decide(engine.exported(format))) == summaryOf(engine.ask("decide")));
  }
}

TEST_CASE("an arity of 100,000 is no concern", "[large]") {
  const std::size_t arity = 100'000;
  Engine engine("E: a = b, " + wide("a", "a", arity) + " = a\nF: " + wide("b", "a", arity) + " = c, a = c");
  const Json decision = engine.ask("decide");
  CHECK(decision["verdict"] == "NO");
  CHECK(decision["union"] == Json{{"total", true}, {"classCount", 1}, {"ruleCount", 4}});
  CHECK(engine.ask("equal", {{"left", wide("c", "b", arity)}, {"right", "b"}})["verdict"] == "YES");
  CHECK(engine.ask("decide", {{"method", "automata"}})["verdict"] == "NO");
  checkViews(engine);
}

TEST_CASE("a product beyond 2^64 does not wrap around") {
  for (const std::size_t arity : {32, 64, 65, 128}) {
    // With two classes, w has 2^arity left sides.
    CHECK(summaryOf(decide("signature: w/" + std::to_string(arity) + "\nE: a = a, b = b\nF:"))["total"][0] == false);
    // F has one rule where it needs 2^arity to own the class of c.
    Engine engine("E: a = b\nF: " + wide("a", "a", arity) + " = c");
    const Json vertex = engine.ask("graph")["vertices"][1];
    CHECK(vertex["name"] == "[c]");
    CHECK(vertex["systems"][1] == Json{{"name", "F"}, {"equal", true}, {"keeps", false}, {"owns", false}});
  }
}

TEST_CASE("a witness of over 10,000 symbols comes with abbreviations, and is still true") {
  Engine engine("E: f^20000(a) = f^20000(b)\nF: f^20000(b) = f^20000(c)");
  const Json witness = engine.ask("decide")["witness"];
  std::map<std::string, std::string> meanings;
  const auto expanded = [&](std::string term) {
    const std::size_t begin = term.find('@');
    if (begin == std::string::npos) return term;
    const std::size_t length = term.find(')', begin) - begin;
    return term.replace(begin, length, meanings.at(term.substr(begin, length)));
  };
  for (const Json& each : witness.at("abbreviations")) meanings[each["name"]] = expanded(each["term"]);
  const Json pair{{"left", expanded(witness["left"])}, {"right", expanded(witness["right"])}};
  CHECK(engine.ask("checkWitness", pair)["isWitness"] == true);
}

TEST_CASE("past a limit, the refusal names it") {
  std::string systems;
  for (int count = 0; count < 32; ++count)
    systems += "S" + std::to_string(count) + ": a = c" + std::to_string(count) + "\n";
  CHECK(decide(systems)["verdict"] == "NO");
  CHECK(errorsOf(systems + "More:") == std::vector<std::string>{"33:1 This system is past the limit of 32 systems."});
  CHECK(has(errorsOf("E: f^20000000(a) = a\nF:").at(0), "limit of 20 million symbols"));
  CHECK(has(errorsOf("E:\n" + repeated("f^999999(a) = a\n", 30)).at(0), "21:1 Here the problem passes the limit"));
  CHECK(has(errorsOf("signature: f/99999999999\nE:\nF:").at(0), "limit"));
  CHECK(has(errorsOf(std::string((std::size_t{128} << 20U) + 1, ' ')).at(0), "128 MiB"));
}
