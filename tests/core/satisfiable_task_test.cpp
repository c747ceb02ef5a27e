// The task `satisfiable` and its generator, against truth tables and the naive closure.
#include <bit>

#include "support/engine.hpp"
#include "support/truth_table.hpp"

namespace {

std::string formulaJudgement(Engine& engine, Json answer) {
  answer["kind"] = "satisfiable";
  const Json judgement = engine.explain("judgement", answer);
  return judgement["verdict"].get<std::string>() + " " + wordsOf(judgement["meaning"]);
}

Json answerWith(const naive::World& world) {
  Json answer{{"verdict", "YES"}};
  for (const auto& [atom, truth] : world)
    answer["atom " + atom.first + (atom.second.empty() ? "" : "=" + atom.second)] = truth ? "true" : "false";
  return answer;
}

// Tries each YES against the truth table, and gives the number of right ones.
int rightAssignments(Engine& engine, const std::vector<std::string>& lines) {
  int count = 0;
  for (naive::World& world : naive::worldsOf(lines)) {
    const auto holds = [&](const std::string& line) { return naive::holdsIn(world, line); };
    const bool isRight = std::all_of(lines.begin(), lines.end(), holds) && naive::obeysEquality(world);
    REQUIRE(formulaJudgement(engine, answerWith(world)).starts_with(isRight ? "YES" : "NO"));
    count += static_cast<int>(isRight);
  }
  return count;
}

// Tries each NO, and gives the right ones, each with a bit for each conjunct.
std::vector<unsigned> rightCores(Engine& engine, const std::vector<std::string>& lines) {
  std::vector<unsigned> cores;
  for (unsigned set = 1; set < 1U << lines.size(); ++set) {
    Json answer{{"verdict", "NO"}};
    std::vector<std::string> picked;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      answer["conjunct " + std::to_string(index + 1)] = (set >> index & 1U) != 0 ? "in" : "out";
      if ((set >> index & 1U) != 0) picked.push_back(lines[index]);
    }
    const bool holdsCore = std::any_of(cores.begin(), cores.end(), [&](unsigned core) { return (core & ~set) == 0; });
    const bool isRight = !holdsCore && !naive::haveModel(picked);
    REQUIRE(formulaJudgement(engine, answer).starts_with(isRight ? "YES" : "NO"));
    if (isRight) cores.push_back(set);
  }
  return cores;
}

Json setWithFormula(const std::string& formula) {
  return Engine("---\ngtes-set: 1\nname: x\n---\n```task satisfiable\n" + formula + "\n```\n").ask("set");
}

}  // namespace

TEST_CASE("satisfiable task: each answer to a generated formula is marked rightly, and few guesses are right") {
  const int level = GENERATE(1, 2, 3);
  const std::string verdict = GENERATE("YES", "NO");
  std::set<std::string> different;
  for (int seed = 0; seed < 20; ++seed) {
    const Json recipe{{"task", "satisfiable"}, {"seed", seed}, {"level", level}, {"verdict", verdict}};
    const std::string text = Engine("").ask("generate", recipe);
    INFO(text);
    different.insert(text);
    const std::vector<std::string> lines = naive::outerParts(text.substr(0, text.size() - 1), "\n");
    CHECK(naive::haveModel(lines) == (verdict == "YES"));
    if (seed >= 4) continue;
    Engine engine(text);
    const int models = rightAssignments(engine, lines);
    const std::vector<unsigned> cores = rightCores(engine, lines);
    CHECK(16 * models <= 8 << level);
    REQUIRE(cores.size() == (verdict == "NO" ? 1U : 0U));
    if (verdict == "NO") CHECK((std::popcount(cores[0]) >= 3 && std::popcount(cores[0]) < level + 3));
  }
  CHECK(different.size() == 20);
}

TEST_CASE("satisfiable task: generator 1 gives the formulas that it always gave") {
  for (Json sample : casesIn("course/generated-formulas")) {
    const std::string problem = sample["problem"];
    sample.erase("problem");
    CHECK(Engine("").ask("generate", sample) == problem);
  }
}

TEST_CASE("satisfiable task: any core and any model is right, also with predicates") {
  const std::vector<std::string> lines{"a = b", "p(a)", "¬p(b)", "f(b) ≠ f(a)"};
  Engine engine("a = b\np(a)\n¬p(b)\nf(b) ≠ f(a)");
  CHECK(rightCores(engine, lines) == std::vector{0b0111U, 0b1001U});
  Engine other("b = a ∨ p(a)\np(b) → a = b");
  CHECK(rightAssignments(other, {"b = a ∨ p(a)", "p(b) → a = b"}) == 3);
}

TEST_CASE("satisfiable task: a wrong answer gets its reason, and one that is not whole is not wrong") {
  Engine engine("a = b ∨ a = c\nf(a) ≠ f(b)");
  const auto yes = [&](const char* first, const char* second, const char* third) {
    return formulaJudgement(engine,
                            {{"verdict", "YES"}, {"atom a=b", first}, {"atom a=c", second}, {"atom f(a)=f(b)", third}});
  };
  CHECK(yes("true", "true", "false") == "NO The laws of equality do not allow a = b and f(a) ≠ f(b) together.");
  CHECK(yes("false", "false", "false") == "NO With these values, conjunct 1 is false: a = b ∨ a = c.");
  CHECK(yes("false", "", "false") == "MAYBE Say whether a = c is true or false.");
  CHECK(formulaJudgement(engine, {{"verdict", "NO"}}).starts_with("MAYBE"));
  CHECK(formulaJudgement(engine, {{"verdict", "NO"}, {"conjunct 2", "in"}}) == "NO There is a model of conjunct 2.");
  CHECK(has(textOf(engine.explain("hint", {{"kind", "satisfiable"}, {"hints", 2}})), "f(a) = f(b) is false"));
  CHECK(has(textOf(engine.explain("solution", {{"kind", "satisfiable"}})), "a = c|true"));
}

TEST_CASE("satisfiable task: a set reports a formula's mistake at its line, and one that does not suit") {
  CHECK(setWithFormula("a = b\nc = d ∨ ∨ p")["errors"][0]["line"] == 7);
  for (const char* asking : {"a = b\nb = c ∧ f(a) ≠ f(b)?", "a = b\nf(a) =? f(b)", "p\np ∨ q?"}) {
    const Json error = setWithFormula(asking)["errors"][0];
    CHECK((error["line"] == 7 && has(error["message"], "takes no `?`")));
  }
  std::string many = "p0";
  for (int index = 1; index <= 20; ++index) many += " ∨ p" + std::to_string(index);
  CHECK(has(setWithFormula(many)["errors"][0]["message"], "1 to 20 atoms"));
  CHECK(has(setWithFormula("a = b\nb ≠ a")["notes"][0]["message"], "easy to guess"));
  CHECK(setWithFormula("a = b\nb ≠ a\nb = c")["notes"].empty());
}

TEST_CASE("satisfiable task: in a graded set, the right verdict at the first try earns half") {
  Engine engine("a = b\nb = c\nf(a) ≠ f(b)");
  const auto credit = [&](const char* first, const char* second) {
    const Json answer{{"kind", "satisfiable"}, {"firstVerdict", first}, {"verdict", "NO"},
                      {"conjunct 1", "in"},    {"conjunct 2", second},  {"conjunct 3", "in"}};
    return engine.ask("grade", answer)["credit"].get<int>();
  };
  CHECK(credit("YES", "out") > 0);
  CHECK(2 * credit("NO", "in") == credit("YES", "out"));
  CHECK(credit("YES", "in") == 0);
}

TEST_CASE("satisfiable task: a hand-in is marked, and the sheet has the solution") {
  const std::string set = "---\ngtes-set: 1\nname: x\n---\n```task satisfiable points=3\na = b ∨ p\nf(a) ≠ f(b)\n```\n";
  const Json key = Engine(set).ask("set", {{"student", "ada"}})["set"]["parts"][0]["task"]["key"];
  const auto pointsFor = [&](const char* truth) {
    const Json answer{{"verdict", "YES"}, {"atom a=b", truth}, {"atom p", "true"}, {"atom f(a)=f(b)", "false"}};
    const Json work{{"key", key}, {"answer", answer}, {"attempts", 1}, {"hints", 0}, {"solutionShown", false}};
    const Json handIn{{"gtesHandIn", 1}, {"set", "x"}, {"student", "ada"}, {"tasks", {{"1", work}}}};
    return Engine(std::vector{set, handIn.dump()}).ask("mark")["csv"].get<std::string>();
  };
  CHECK(has(pointsFor("false"), ",ada,ok,3,3,"));
  CHECK(has(pointsFor("true"), ",ada,ok,0,3,"));
  CHECK(has(Engine(set).ask("sheet", {{"solutions", true}}), "Yes, it is satisfiable."));
}
