// Completion under LPO and KBO: the two ways against each other, the reader of orders, and the task that names one.
#include <set>

#include "api/questions.hpp"
#include "closure/inferences.hpp"
#include "closure/reduced_system.hpp"
#include "closure/term_comparison.hpp"
#include "course/problem_set.hpp"
#include "course/solvability.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"
#include "syntax/text/order_reader.hpp"

namespace {

Json orderOptions(const char* order, const std::string& precedence = "", const std::string& weights = "") {
  return {{"order", order}, {"precedence", precedence}, {"weights", weights}};
}

gtes::Order randomOrder(Generator& generator, const naive::Problem& problem) {
  std::vector<std::pair<std::string, std::size_t>> symbols(problem.arities.begin(), problem.arities.end());
  generator.shuffle(symbols);
  gtes::Order order{generator.below(2) == 0 ? gtes::OrderKind::lpo : gtes::OrderKind::kbo};
  for (const auto& [symbol, arity] : symbols) {
    const bool mayBeZero = arity > 1 || (arity == 1 && order.precedence.empty());
    order.weights += symbol + "=" + std::to_string(generator.below(3) + (mayBeZero ? 0 : 1)) + ",";
    order.precedence += (order.precedence.empty() ? "" : ">") + symbol;
  }
  return order;
}

// The total precedence that was used, or else the error.
std::string precedenceOf(const std::string& problem, const std::string& precedence, const std::string& weights = "") {
  const Json reply = Engine(problem).reply("complete", orderOptions("kbo", precedence, weights));
  if (reply.contains("errors")) {
    const Json& error = reply["errors"][0];
    return error["file"].get<std::string>() + ":" + error["column"].dump() + " " + error["message"].get<std::string>();
  }
  std::string names;
  for (const Json& symbol : reply["value"]["order"]["precedence"]) names += symbol["name"].get<std::string>();
  return names;
}

std::string printedCompletion(const std::string& problem, const gtes::OptionTexts& options) {
  gtes::Analysis analysis({{"", problem}});
  std::string text = gtes::textOf(analysis, gtes::callOf(gtes::questionNamed("complete"), options, false)).text;
  std::replace(text.begin(), text.end(), '\n', ' ');
  return text;
}

// Under LPO with the constants on top, the least term of the last one has 2^height leaves.
std::string doublingProblem(std::size_t height, const std::string& leaf = "a") {
  std::string text = "h(a,a) = h(a,a)\n" + leaf + " = c0\n";
  for (std::size_t level = 0; level < height; ++level) {
    const std::string below = "c" + std::to_string(level);
    text.append("c" + std::to_string(level + 1)).append(" = h(").append(below).append(",").append(below) += ")\n";
  }
  return text;
}

gtes::ProblemSet setWithTask(const std::string& options, const std::string& problem) {
  return gtes::readSet(
      {"", "---\ngtes-set: 1\nname: s\ngenerator: 1\n---\n```task " + options + "\n" + problem + "\n```\n"});
}

}  // namespace

TEST_CASE("orders: each case gets its rules, from the smallest left side to the greatest") {
  const std::vector<Json> cases = casesIn("orders");
  REQUIRE(cases.size() == 200);
  for (const Json& each : cases) {
    CAPTURE(each.dump());
    CHECK(Engine(each["problem"].get<std::string>()).ask("complete", each)["union"]["reduced"] == each["rules"]);
  }
}

TEST_CASE("orders: the fast way and the inference rules agree") {
  std::map<gtes::Inference::Kind, std::size_t> uses;
  std::size_t tooLarge = 0;
  for (unsigned seed = 0; seed < 1000; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2);
    const gtes::Order given = randomOrder(generator, problem);
    CAPTURE(problem.text(), given.kind, given.precedence, given.weights);
    const Completed completed(problem.text());
    const gtes::TermOrder order = gtes::readOrder(given, completed.reading.problem.signature);
    gtes::ReducedSystem fast = gtes::reducedSystemOf(completed.congruences, seed % 3, order);
    const auto steps = gtes::inferencesOf(fast.pool, seed % 3, order);
    tooLarge += steps ? 0 : 1;
    if (!steps) continue;
    for (const gtes::Inference& step : *steps) ++uses[step.kind];
    std::vector<gtes::Equation> rules = steps->back().rules;
    std::sort(rules.begin(), rules.end(), [&](gtes::Equation one, gtes::Equation other) {
      return gtes::TermComparison(fast.pool, order, {one.left, other.left}).isGreater(other.left, one.left);
    });
    CHECK(steps->back().equations.empty());
    CHECK(spelt(fast.pool, rules) == spelt(fast.pool, fast.rules));
  }
  CHECK(tooLarge < 100);
  CHECK(uses.size() == 6);
  for (const auto& [kind, count] : uses) CHECK(count > 100);
}

TEST_CASE("orders: plain KBO is the order without options, and one engine can change orders") {
  Engine engine("E: f(b) = a, g(a) = f(c)\nF: b = c, h(a,b) = h(b,a)");
  const Json plain = engine.ask("complete");
  CHECK(!plain.contains("order"));
  CHECK(engine.ask("complete", orderOptions("lpo", "a > f"))["union"] != plain["union"]);
  CHECK(engine.reply("complete", orderOptions("kbo", "z")).contains("errors"));
  CHECK(engine.ask("complete", orderOptions("kbo"))["union"] == plain["union"]);
  CHECK(engine.ask("complete") == plain);
}

TEST_CASE("orders: a precedence is read with the names of the text format, and made total") {
  const char* plain = "signature: a/0, b/0, c/0, f/1, g/1\nf(a) = g(b)";
  CHECK(precedenceOf(plain, "") == "gfcba");
  CHECK(precedenceOf(plain, "b") == "bgfca");
  for (const char* same : {"a > f > b", "a>f>b", "b < f < a", "a ≻ f ≻ b", "b≺f≺a", "$a \\succ f \\succ b$",
                           "f > b, a > f", "a > b; f > b; f < a,", "\"a\" > \\mathit{f} > b"})
    CHECK(precedenceOf(plain, same) == "afbgc");
  CHECK(precedenceOf(plain, "c > a, f > b") == "cafbg");
  CHECK(precedenceOf("a + \\alpha * \"x > y\" = a_{1}", "+ > \\cdot")
            .starts_with("precedence:5 The symbol `·` is unknown"));
  CHECK(precedenceOf("a + \\alpha * \"x > y\" = a_{1}", "+>*>\"x > y\" > α > a_{1}", "+=0, *=2") == "+*x > yαa_1a");
}

TEST_CASE("orders: a mistake in the precedence or the weights is an error with its place") {
  const auto [precedence, weights, error] = GENERATE(table<std::string, std::string, std::string>({
      {"f > z", "", "precedence:5 The symbol `z` is unknown"},
      {"f > a > b, b > a", "", "precedence:14 The precedence has a cycle: `b` > `a` > `b`."},
      {"a > a > f", "", "precedence:3 The precedence has a cycle: `a` > `a`."},
      {"f > ", "", "precedence:5 A symbol is missing"},
      {"f >> a", "", "precedence:4 A symbol is missing"},
      {"f a", "", "precedence:3 Put `>` or `<`"},
      {"f = a", "", "precedence:3 Put `>` or `<`"},
      {"f ≥ a", "", "precedence:3 Put `>` or `<`"},
      {"a, b < f", "", "precedence:1 This symbol is compared with no other."},
      {"f > a, b", "", "precedence:8 This symbol is compared with no other."},
      {"", "z=1", "weights:1 The symbol `z` is unknown"},
      {"", "a=0", "weights:1 `a` is a constant"},
      {"a > f", "h=0, f=0", "weights:6 `f` has one argument"},
      {"", "a=1, a=2", "weights:6 `a` has a weight already"},
      {"", "a=-1", "weights:3 Write weights as in"},
      {"", "a=1.5", "weights:4 Write weights as in"},
      {"", "a=1 b=2", "weights:5 Write weights as in"},
      {"", "a=1000000001", "weights:3 A weight may be at most"},
      {"", "a=18446744073709551617", "weights:3 A weight may be at most"},
  }));
  CHECK(precedenceOf("f(a) = h(a,b)", precedence, weights).substr(0, error.size()) == error);
}

TEST_CASE("orders: an option without effect gets a warning") {
  Engine engine("f(a) = b");
  CHECK(engine.reply("complete", {{"precedence", "b > f"}})["warnings"] ==
        Json{"The option `precedence` has no effect without the option `order`."});
  CHECK(engine.reply("complete", {{"order", "lpo"}, {"weights", "a=0"}})["warnings"] ==
        Json{"The option `weights` has no effect under lpo, which has no weights."});
  CHECK(!engine.reply("complete", orderOptions("kbo", "f > a", "f=0")).contains("warnings"));
  CHECK(engine.reply("complete", {{"order", "rpo"}})["failure"] == "usage");
  CHECK_THROWS_AS(gtes::completeUnder("a = b", {gtes::OrderKind::lpo, "", "a=2"}), std::invalid_argument);
}

TEST_CASE("orders: the steps name each inference, and give the reason for each orientation") {
  const auto steps = [](const char* problem, const char* order, const char* precedence, const char* weights = "") {
    return printedCompletion(problem,
                             {{"order", order}, {"precedence", precedence}, {"weights", weights}, {"show", "steps"}});
  };
  const std::string text = steps("f(a) = b, g(c) = a, a = c, f(c) = b", "lpo", "g > f > a > b > c");
  for (const char* part :
       {"The order is LPO with the precedence g > f > a > b > c.", "f(a) > b, because f is above b in the precedence.",
        "Collapse. The new rule a → c rewrites the left side of f(a) → b",
        "Compose. The rule a → c rewrites the right side of g(c) → a, which becomes g(c) → c.",
        "Simplify. The rule f(c) → b turns f(c) = b into b = b.", "Delete. Both sides of b = b"})
    CHECK(has(text, part));
  CHECK(has(steps("f(a) = b", "kbo", "", "b=3"), "b > f(a), because it weighs more: 3 against 2."));
  CHECK(has(steps("f(a) = a", "kbo", "f", "f=0"), "f(a) > a, because both weigh 1, and f is above a"));
  CHECK(has(steps("f(a) = a", "lpo", "a > f"), "f(a) > a, because a term is greater than each term inside it."));
  CHECK(
      has(steps("f(a) = b", "lpo", "a > b > f"), "f(a) > b, because one of its arguments is greater already: a > b."));
  CHECK(has(steps("h(a,b) = h(b,a)", "kbo", "a > b"), "a > b, because both weigh 1, and a is above b"));
  CHECK(has(steps("f^200(a) = a", "lpo", ""), "too large to show the steps"));
  CHECK(has(steps(doublingProblem(10).c_str(), "lpo", ""), "too large to show the steps"));
  CHECK(!has(printedCompletion("f(a) = b", {{"show", "steps"}}), "Orient"));
  CHECK(
      has(Engine("f(a) = b").ask("export", {{"to", "latex"}, {"order", "lpo"}, {"show", "steps"}}), "\\emph{Orient.}"));
}

TEST_CASE("orders: an exponentially long rule is written in bounded space") {
  const std::string problem = doublingProblem(150, "f^3000(a)");
  CHECK(printedCompletion(problem, {{"order", "lpo"}}).size() < 300'000);
  Engine engine(problem);
  const Json rules = engine.ask("complete", orderOptions("lpo"))["union"]["reduced"];
  CHECK(rules.size() == 151);
  CHECK(rules[150]["left"] == "c150");
  CHECK(has(rules[150]["right"], "…"));
  CHECK(rules[150]["right"].get<std::string>().size() < 10'000);
  CHECK(engine.explain("rules", orderOptions("lpo")).dump().size() < 100'000);

  // The header's abbreviations are exact: with them as equations, the last rule is that of the problem.
  const gtes::OrderedRules exact = gtes::completeUnder(problem, {gtes::OrderKind::lpo});
  std::string definitions;
  for (const auto& [name, term] : exact.abbreviations) definitions.append(name).append(" = ").append(term) += "\n";
  CHECK(definitions.size() < 20'000);
  CHECK(exact.precedence.front() == "c150");
  CHECK(gtes::equal(problem + definitions, exact.rules.back().left, exact.rules.back().right));
}

TEST_CASE("orders: the largest weights are compared exactly") {
  // The sides weigh about 10^14, and differ by 1. Their roots would decide the other way.
  const Json options = orderOptions("kbo", "g > f", "f=1000000000, g=1000000000, a=1000000000, b=999999999");
  CHECK(Engine("f^100000(a) = g^100000(b)").ask("complete", options)["union"]["reduced"][0]["left"] == "f^100000(a)");
  // Sharing cannot bring in a term whose weight overflows.
  std::string script = "(declare-sort U 0)(declare-fun t0 () U)(declare-fun h (U U) U)";
  for (int level = 0; level < 70; ++level) {
    const std::string below = " t" + std::to_string(level);
    script.append("(define-fun t" + std::to_string(level + 1)).append(" () U (h").append(below).append(below) += "))";
  }
  const Json reply = Engine(script + "(assert (= t70 t0))").reply("complete", orderOptions("kbo"));
  CHECK(has(reply["errors"][0]["message"], "million symbols"));
}

TEST_CASE("orders: the task reduced takes only the order's own system") {
  const auto mark = [](const char* rules, Json options) {
    options.update({{"kind", "reduced"}, {"rules", rules}});
    const Json judgement = Engine("f(a) = b, b = c").explain("judgement", options);
    return judgement["verdict"].get<std::string>() + " " + wordsOf(judgement["meaning"]);
  };
  const Json lpo = orderOptions("lpo", "b > c > f > a");
  CHECK(mark("b -> f(a), f(a) <- c", lpo) == "YES ");
  CHECK(mark("f(a) -> c, b -> c", Json::object()) == "YES ");
  CHECK(mark("f(a) -> c, b -> c", lpo)
            .starts_with("NO The rule f(a) → c points the wrong way. Under this order c > f(a), because c is above f "
                         "in the precedence."));
  CHECK(mark("b -> c, c -> f(a)", lpo).starts_with("NO Your system is not reduced."));
  CHECK(mark("b -> f(a)", lpo).starts_with("NO Your rules do not prove"));
  Json help = lpo;
  help.update({{"kind", "reduced"}, {"hints", 2}});
  CHECK(has(textOf(Engine("f(a) = b, b = c").explain("hint", help)), "Under LPO"));
  CHECK(has(textOf(Engine("f(a) = b, b = c").explain("solution", help)), "c → f(a)"));
}

TEST_CASE("orders: a set names an order on a task's first line, and the key follows it") {
  std::set<std::string> keys;
  for (const char* options : {"", "order=lpo", "order=kbo", "order=kbo precedence=f>a", "order=kbo weights=a=2",
                              R"(precedence=""b c" > f" order=kbo weights="f=2, "b c"=3" points=2)"}) {
    const gtes::ProblemSet set = setWithTask(std::string("reduced ") + options, "f(a) = \"b c\"");
    REQUIRE(set.errors.empty());
    keys.insert(gtes::Assignment(set, *set.tasks()[0], "").keys[0]);
  }
  CHECK(keys.size() == 6);
  CHECK(keys.contains(gtes::fingerprintOf("s\n1\n\nreduced\nf(a) = \"b c\"\n")));
  const gtes::ProblemSet weighed = setWithTask(R"(reduced order=kbo precedence="a > b" weights="b=3")", "f(a) = b");
  CHECK(has(gtes::writeSheet(weighed, "", true), "weighs 3 and each other symbol weighs 1"));

  const auto [options, problem, error] = GENERATE(table<std::string, std::string, std::string>({
      {"classes order=lpo", "a = b", "Only a reduced task"},
      {"reduced precedence=a>b", "a = b", "A precedence or weights need"},
      {"reduced order=lpo weights=a=2", "a = b", "LPO takes no weights"},
      {"reduced order=lpo precedence=\"a > b", "a = b", "A value has no closing"},
      {"reduced order=lpo precedence=\"a > z\"", "a = b", "The option `precedence` has a mistake. The symbol `z`"},
      {"reduced order=lpo precedence=a>b", "", "`precedence` names symbols"},
      {"reduced order=lpo", doublingProblem(40), "Nobody can solve this task."},
  }));
  const gtes::ProblemSet set = setWithTask(options, problem);
  REQUIRE(set.errors.size() == 1);
  CHECK(set.errors[0].location.line == 6);
  CHECK(set.errors[0].message.substr(0, error.size()) == error);
}

TEST_CASE("orders: each generated task can be solved under each order") {
  const std::string order = GENERATE("lpo", "kbo");
  for (int seed = 0; seed < 90; ++seed) {
    const gtes::ProblemSet set = setWithTask("reduced order=" + order + " level=" + std::to_string(1 + seed % 3), "");
    gtes::Assignment assignment(set, *set.tasks().at(0), std::to_string(seed));
    CAPTURE(assignment.problem);
    CHECK(gtes::judge(assignment.task, gtes::modelAnswer(assignment.task)).verdict == gtes::Verdict::yes);
  }
}
