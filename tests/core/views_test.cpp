// What the page asks for.
#include "support/engine.hpp"

namespace {

std::vector<std::string> sentencesOf(const std::string& name, const char* method) {
  Engine engine(problemNamed(name));
  std::vector<std::string> sentences;
  for (Json count = 1; sentences.size() < count;) {
    const Json scene = engine.ask("step", {{"step", sentences.size()}, {"method", method}});
    count = scene["count"];
    sentences.push_back(wordsOf(scene["sentence"]));
  }
  return sentences;
}

bool anyHas(const std::vector<std::string>& sentences, const std::string& part) {
  return std::any_of(sentences.begin(), sentences.end(), [&](const std::string& each) { return has(each, part); });
}

}  // namespace

TEST_CASE("the stepper ends in the verdict, for each example and method") {
  for (const Json& each : casesIn("paper")) {
    for (const char* method : {"linear", "search", "automata", "pairs"}) {
      CAPTURE(each["name"], method);
      const std::vector<std::string> sentences = sentencesOf(each["name"], method);
      CHECK(std::all_of(sentences.begin(), sentences.end(), [](const std::string& one) { return one.ends_with('.'); }));
      CHECK(sentences.back().starts_with(each["verdict"] == "YES" ? "Yes" : "No"));
    }
  }
}

TEST_CASE("the stepper shows each method's own work") {
  CHECK(anyHas(sentencesOf("example-3.2", "linear"), "merge by congruence"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "linear"), "marked for F"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "search"), "this search fails"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "automata"), "no state in R(F)"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "pairs"), "so it is a witness"));
  CHECK(anyHas(sentencesOf("example-3.8", "search"), "E does not imply the equation £ = ♭"));
}

TEST_CASE("a NO marks the failing vertex, the path and the missing rule") {
  const Json drawing = Engine(problemNamed("correction-1-unary")).ask("drawing");
  const Json& failing = drawing["nodes"][0];
  CHECK((failing["isFailing"] == true && failing["label"] == "[c]"));
  CHECK(failing["missingRules"] == Json::parse(R"json([{"system": 1, "rule": "g([b])"}])json"));

  const Json arcs = Engine("E: a = b\nF: g(a) = g(a), k(g(a)) = d").ask("drawing")["arcs"];
  CHECK(std::count_if(arcs.begin(), arcs.end(), [](const Json& arc) { return arc["isOnPath"] == true; }) == 1);

  const Json rules = Engine(problemNamed("correction-1-unary")).ask("vertex", {{"member", failing["id"]}})["rules"];
  CHECK(wordsOf(rules[0]["rule"]) == "g([a]) → [c]");
  CHECK(rules[0]["systems"][1] == Json{{"counter", "1"}, {"product", "2"}, {"fallsShort", true}});
}

TEST_CASE("a cut drawing says so") {
  const Json drawing = Engine("E: f^100(a) = b\nF:").ask("drawing", {{"limit", 10}});
  CHECK(drawing["nodes"].size() == 10);
  CHECK(drawing["cutNote"] == "The drawing shows 10 of 101 vertices.");
}

TEST_CASE("a student's witness is accepted, or the failing condition is named") {
  Engine engine(problemNamed("example-3.8"));
  for (const auto& [left, right, message] : std::vector<std::array<std::string, 3>>{
           {"f(f(♭,$),#)", "f(f(£,#),#)", "This is a witness"},
           {"#", "£", "E ∪ F does not equate"},
           {"f(#,£)", "f($,£)", "E alone already equates"},
           {"£", "♭", "F alone already equates"},
           {"g(#,£)", "g($,♭)", "g is outside the problem’s signature"},
       }) {
    const Json check = engine.ask("checkWitness", {{"left", left}, {"right", right}});
    CAPTURE(check);
    CHECK(has(check["message"], message));
    CHECK(check["isWitness"] == (message == "This is a witness"));
  }
  CHECK(engine.reply("checkWitness", {{"left", "#"}, {"right", "f(#)"}}).at("errors")[0]["file"] == "right");
}

TEST_CASE("an outline gives each editor its text, and loses no comment") {
  const auto partsOf = [](const std::string& text) { return Engine(text).ask("outline")["parts"]; };
  CHECK(partsOf("% one\nsignature: f/2 % two\nE = { a = b } % three\nF:\n  c = (\n    d\n") == Json::parse(R"({
    "comment": "% one", "signature": "f/2 % two", "signatureHeader": "signature: ",
    "systems": [{"name": "E", "header": "E:\n", "body": "a = b\n% three"},
                {"name": "F", "header": "F:\n", "body": "c = (\n  d"}]})"));
  CHECK(partsOf("; one\n(format TRS)(fun f 2)(fun a 0)(rule a a)") == Json::parse(R"({
    "comment": "% one", "signature": "f/2", "signatureHeader": "signature: ",
    "systems": [{"name": "E", "header": "E:\n", "body": "a = a"}]})"));
  CHECK(partsOf("E: - a = a")["systems"][0]["body"] == "-(a) = a");
  CHECK(partsOf("a b\nE: a = b\nF:").is_null());
}

TEST_CASE("a bad option is a usage failure") {
  Engine engine(problemNamed("example-3.8"));
  for (const Json& options :
       {Json{{"method", "fast"}}, Json{{"budget", -1}}, Json{{"lemma", "0-2"}}, Json{{"lemma", "9999-1"}}}) {
    CAPTURE(options);
    CHECK(engine.reply("decide", options)["failure"] == "usage");
  }
}
