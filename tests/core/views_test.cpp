// What the page asks for.
#include <sstream>

#include "support/engine.hpp"

namespace {

std::vector<std::string> sentencesOf(const std::string& name, const char* method) {
  Engine engine(problemNamed(name));
  std::vector<std::string> sentences;
  for (Json count = 1; sentences.size() < count;) {
    const Json scene = engine.explain("steps", {{"offset:steps", sentences.size()}, {"method", method}});
    const Json stepper = blocksOf(scene, "stepper").at(0);
    count = stepper["paging"]["count"];
    sentences.push_back(wordsOf(stepper["text"]));
    for (const Json& block : blocksOf(scene, "drawing")) CHECK(block["drawing"]["nodes"].size() <= 10);
  }
  return sentences;
}

bool anyHas(const std::vector<std::string>& sentences, const std::string& part) {
  return std::any_of(sentences.begin(), sentences.end(), [&](const std::string& each) { return has(each, part); });
}

}  // namespace

TEST_CASE("the stepper ends in the verdict, for each example and method") {
  for (const Json& each : casesIn("paper")) {
    for (const char* method : {"linear", "search", "automata", "pairs", "cover"}) {
      CAPTURE(each["name"], method);
      const std::vector<std::string> sentences = sentencesOf(each["name"], method);
      CHECK(std::all_of(sentences.begin(), sentences.end(), [](const std::string& one) { return one.ends_with('.'); }));
      CHECK(sentences.back() == "So the answer is " + each["verdict"].get<std::string>() + ".");
    }
  }
}

TEST_CASE("the stepper shows each method's own work") {
  CHECK(anyHas(sentencesOf("example-3.2", "linear"), "by congruence, since"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "linear"), "marked for F"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "search"), "this search fails"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "automata"), "no state in R(F)"));
  CHECK(anyHas(sentencesOf("correction-1-unary", "pairs"), "so it is a witness"));
  CHECK(anyHas(sentencesOf("example-3.8", "search"), "E does not imply the equation £ = ♭"));
}

TEST_CASE("a NO marks the failing vertex, the path and the missing rule") {
  const Json graph = Engine(problemNamed("correction-1-unary")).explain("graph");
  const Json failing = blocksOf(graph, "drawing").at(0)["drawing"]["nodes"][0];
  CHECK((failing["isFailing"] == true && failing["lines"][0]["text"] == "[c]"));
  CHECK(failing["lines"][2]["text"] == "F lacks g([b])");
  CHECK(has(textOf(graph), "g([a]) → [c]|1 of 1|1 of 2, short"));
  CHECK(has(textOf(graph), "makes the answer NO"));

  const Json longer = Engine("E: a = b\nF: g(a) = g(a), k(g(a)) = d").explain("graph");
  const Json arcs = blocksOf(longer, "drawing").at(0)["drawing"]["arcs"];
  CHECK(std::count_if(arcs.begin(), arcs.end(), [](const Json& arc) { return arc["isOnPath"] == true; }) == 1);
}

TEST_CASE("with three systems, a vertex without an owner is not called the reason for a NO") {
  const std::string text = textOf(Engine("E: a = b\nF: b = c\nG: c = d").explain("graph"));
  CHECK(has(text, "that alone decides nothing"));
  CHECK(!has(text, "makes the answer NO"));
}

TEST_CASE("a cut drawing says so") {
  const Json graph = Engine("E: f^100(a) = b\nF:").explain("graph", {{"nodes", 10}});
  CHECK(blocksOf(graph, "drawing").at(0)["drawing"]["nodes"].size() == 10);
  CHECK(has(textOf(graph), "The drawing shows 10 of 101 vertices."));
}

TEST_CASE("two long names that differ in the middle print differently") {
  const auto name = [](const char* middle) { return repeated("x", 40) + middle + repeated("x", 40); };
  const Json answer =
      Engine(name("1") + ": " + name("1") + " = a\n" + name("2") + ": " + name("2") + " = a").ask("answer");
  CHECK(answer["symbols"][0] != answer["symbols"][2]);
  CHECK(answer["systems"][0] != answer["systems"][1]);
}

TEST_CASE("each lemma that a JSON proof cites is listed, while the limit has room") {
  std::ostringstream text;
  text << "c0 = d0\n";
  for (int level = 0; level < 8; ++level) {
    text << "h(c" << level << ",d" << level << ") = c" << level + 1 << ", h(d" << level << ",c" << level << ") = d"
         << level + 1 << "\n";
  }
  const Json proof = Engine(text.str()).ask("equal", {{"left", "c8"}, {"right", "d8"}, {"limit", 10000}})["proof"];
  std::map<Json, Json> lemmas{{proof["id"], proof}};
  for (const Json& lemma : proof["lemmas"]) lemmas[lemma["id"]] = lemma;
  CHECK(lemmas.size() > 2);
  for (const auto& [id, lemma] : lemmas) {
    for (const Json& step : lemma["steps"]) {
      if (step.contains("lemma")) CHECK(lemmas.at(step["lemma"])["left"] == step["from"]);
    }
  }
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
