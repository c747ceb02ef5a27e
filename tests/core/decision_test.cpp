#include <set>

#include "decision/union/decider.hpp"
#include "decision/union/printed_test.hpp"
#include "gtes/gtes.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"
#include "support/oracle.hpp"

namespace {

naive::Term renamed(const naive::Term& term) {
  std::vector<naive::Term> arguments = naive::argumentsOf(term);
  for (naive::Term& argument : arguments) argument = renamed(argument);
  return naive::apply(std::string(1, static_cast<char>('Z' - (term[0] - 'a'))) + "é'", arguments);
}

naive::Problem disguised(naive::Problem problem, Generator& generator) {
  for (const auto& [symbol, arity] : std::exchange(problem.arities, {})) problem.arities[renamed(symbol)] = arity;
  std::reverse(problem.systems.begin(), problem.systems.end());
  for (naive::Equations& equations : problem.systems) {
    if (!equations.empty()) equations.push_back(generator.pick(equations));
    generator.shuffle(equations);
    for (auto& [left, right] : equations) {
      left = renamed(left);
      right = renamed(right);
      if (generator.below(2) == 0) std::swap(left, right);
    }
  }
  return problem;
}

// Definition 10.1 of the paper, word for word: whether a system simulates the union on the class of a term.
bool simulatesAsPrinted(const naive::Problem& problem, std::size_t system, const naive::Term& term) {
  const naive::Closure own(problem.equationsOf(system), problem.sides());
  const naive::Closure joint(problem.equationsOf(2), problem.sides());
  std::map<std::size_t, std::set<std::size_t>> parts;
  for (std::vector<naive::Term> stack = problem.sides(); !stack.empty();) {
    const naive::Term top = stack.back();
    stack.pop_back();
    parts[joint.classOf(top)].insert(own.classOf(top));
    for (const naive::Term& argument : naive::argumentsOf(top)) stack.push_back(argument);
  }
  std::set<std::size_t> below;
  for (std::size_t round = 0; round < parts.size(); ++round) {
    for (const auto& [side, result] : joint.rules()) {
      if (result == joint.classOf(term) || below.contains(result)) below.insert(side.second.begin(), side.second.end());
    }
  }
  const auto ownRules = own.rules();
  for (const auto& [side, result] : joint.rules()) {
    std::vector<naive::Closure::LeftSide> picks{{side.first, {}}};
    for (const std::size_t argument : side.second) {
      for (const naive::Closure::LeftSide& pick : std::exchange(picks, {})) {
        for (const std::size_t part : parts[argument]) picks.emplace_back(pick).second.push_back(part);
      }
    }
    const auto hasRule = [&](const naive::Closure::LeftSide& pick) { return ownRules.contains(pick); };
    if (below.contains(result) && !std::all_of(picks.begin(), picks.end(), hasRule)) return false;
  }
  return parts[joint.classOf(term)].size() == 1;
}

}  // namespace

TEST_CASE("all methods agree, with each other and with a search through small terms") {
  std::set<std::string> seen;
  for (unsigned seed = 0; seed < 900; ++seed) {
    const naive::Problem problem = Generator(seed).problem(seed % 3 == 0 ? 3 : 2);
    CAPTURE(problem.text());
    Engine engine(problem.text());
    const Json decision = engine.ask("decide");
    seen.insert(decision["mainCase"].dump() + decision["verdict"].dump());
    for (const char* method : {"search", "automata", "pairs", "cover"}) {
      CHECK(engine.ask("decide", {{"method", method}})["verdict"] == decision["verdict"]);
    }
    const std::optional<std::size_t> found = naive::smallestWitness(problem, 3);
    const Json& witness = decision["witness"];
    if (witness.is_null()) {
      CHECK(decision["verdict"] == "YES");
      CHECK(!found);
    } else {
      CHECK(naive::isWitness(problem, witness["left"], witness["right"]));
      if (found) CHECK(naive::sizeOf(witness["left"]) + naive::sizeOf(witness["right"]) <= *found);
    }
  }
  // Both verdicts in each main case, and beyond two systems.
  CHECK(seen.size() == 10);
}

TEST_CASE("the oracle gives the known verdicts") {
  for (const char* file : {"paper", "many"}) {
    for (const Json& each : casesIn(file)) {
      CAPTURE(each["name"]);
      CHECK(naive::unionIsCongruence(naive::Problem::parse(each["problem"])) == (each["verdict"] == "YES"));
    }
  }
}

TEST_CASE("each method agrees with the exact oracle, for two to four systems") {
  using gtes::Method;
  int judged = 0;
  int subtleYeses = 0;
  int yesesWithoutOwner = 0;
  for (unsigned seed = 0; seed < 3600; ++seed) {
    Generator generator(seed);
    const std::size_t systemCount = 2 + seed % 3;
    const naive::Problem problem = seed % 5 == 0 ? generator.problem(systemCount) : generator.sharedClass(systemCount);
    CAPTURE(problem.text());
    const std::optional<bool> exact = naive::unionIsCongruence(problem, 5000);
    if (!exact) continue;
    ++judged;
    const bool isCongruence = *exact;
    const Completed completed(problem.text());
    gtes::Decider decider(completed.congruences);
    for (const Method method : {Method::linear, Method::search, Method::automata, Method::pairs, Method::cover}) {
      CAPTURE(method);
      CHECK(decider.decide({method}).verdict == (isCongruence ? gtes::Verdict::yes : gtes::Verdict::no));
    }
    subtleYeses += decider.decide({}).dependsOnSignature() ? 1 : 0;
    yesesWithoutOwner += isCongruence && decider.smallestUnowned() != gtes::none ? 1 : 0;
  }
  CHECK(judged > 3400);
  CHECK(subtleYeses > 100);
  CHECK(yesesWithoutOwner > 30);
}

TEST_CASE("swapping, reordering, reversing, repeating and renaming change no verdict") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2 + seed % 2);
    CAPTURE(problem.text());
    const Json before = decide(problem.text());
    const Json after = decide(disguised(problem, generator).text());
    for (const char* key : {"verdict", "mainCase", "union", "dependsOnSignature"}) CHECK(after[key] == before[key]);
  }
}

TEST_CASE("a YES depends on the signature exactly when a new binary symbol turns it into NO") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const std::string text = Generator(seed).problem(2 + seed % 2).text();
    CAPTURE(text);
    const Json decision = decide(text);
    const bool turns = decision["verdict"] == "YES" && decide("signature: new/2\n" + text)["verdict"] == "NO";
    CHECK(decision["dependsOnSignature"] == turns);
  }
}

TEST_CASE("a spent budget gives MAYBE, never a guess") {
  int undecided = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    Engine engine(Generator(seed).problem(3).text());
    const Json verdict = engine.ask("decide")["verdict"];
    for (int budget = 1; budget < 3000; budget *= 3) {
      CAPTURE(seed, budget);
      const Json hurried = engine.ask("decide", {{"method", "pairs"}, {"budget", budget}})["verdict"];
      CHECK((hurried == verdict || hurried == "MAYBE"));
      undecided += hurried == "MAYBE" ? 1 : 0;
    }
  }
  CHECK(undecided > 100);
  const Json answer = Engine(problemNamed("three-systems")).ask("answer", {{"budget", 10}});
  CHECK(has(wordsOf(answer["meaning"]), "budget of 10 steps"));
}

TEST_CASE("a budget bounds each method when it is asked to, and never changes a verdict") {
  using gtes::Method;
  std::map<Method, int> undecided;
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Completed completed(Generator(seed).sharedClass(2 + seed % 2).text());
    gtes::Decider decider(completed.congruences);
    const gtes::Verdict verdict = decider.decide({}).verdict;
    for (const Method method : {Method::search, Method::automata, Method::cover}) {
      CAPTURE(seed, method);
      for (gtes::Count budget = 1; budget < 3000; budget *= 3) {
        const gtes::Verdict hurried = decider.decide({method, budget, true}).verdict;
        CHECK((hurried == verdict || hurried == gtes::Verdict::maybe));
        undecided[method] += hurried == gtes::Verdict::maybe ? 1 : 0;
      }
      if (seed % 2 == 0 && method != Method::cover) CHECK(decider.decide({method, 1}).verdict == verdict);
    }
  }
  for (const auto& [method, count] : undecided) CHECK(count > 100);
}

TEST_CASE("the printed test slips exactly where the paper's definition says YES to a NO") {
  std::vector<naive::Problem> problems;
  for (const char* file : {"paper", "two"}) {
    for (const Json& each : casesIn(file)) problems.push_back(naive::Problem::parse(each["problem"]));
  }
  std::set<int> casesWithSlip;
  for (const naive::Problem& problem : problems) {
    CAPTURE(problem.text());
    const Completed completed(problem.text());
    gtes::Decider decider(completed.congruences);
    const gtes::Ruling ruling = decider.decide({gtes::Method::linear, 0});
    const std::optional<gtes::Slip> slip = gtes::slipOfPrintedTest(decider, ruling);
    if (ruling.mainCase.value_or(4) == 4) {
      CHECK(!slip);
      continue;
    }
    const gtes::TermPool pool(completed.reading.problem);
    bool saysYes = true;
    decider.graph().forEachVertex([&](gtes::ClassId vertex) {
      const naive::Term term = spelt(pool, vertex);
      saysYes = saysYes && (simulatesAsPrinted(problem, 0, term) || simulatesAsPrinted(problem, 1, term));
    });
    CHECK(saysYes == (slip || ruling.verdict == gtes::Verdict::yes));
    if (!slip) continue;
    casesWithSlip.insert(*ruling.mainCase);
    CHECK(simulatesAsPrinted(problem, slip->system, spelt(pool, slip->vertex)));
    CHECK(decider.owners()[slip->vertex] == 0);
  }
  CHECK(casesWithSlip == std::set{1, 3});
}

TEST_CASE("a very wide symbol occurs once on each side of a witness, whether or not it has rules") {
  for (const std::size_t arity : {33, 2000}) {
    const std::string rest = repeated(",a", arity - 2) + ")";
    const std::string text = "signature: w/" + std::to_string(arity) + " z/0\nE:\na = b\nF:\nc = d\n";
    const std::string rule = "w(c,a" + rest + " = e\n";
    for (const std::string& full : {text, text + rule}) {
      const Completed completed(full);
      const gtes::TermPair pair =
          gtes::Decider(completed.congruences).decide({gtes::Method::linear, 0}).witness.value();
      CHECK(pair.treeSize() == 2 * (arity + 1));
      CHECK(naive::isWitness(naive::Problem::parse(full), spelt(pair.pool, pair.left), spelt(pair.pool, pair.right)));
    }
  }
}

TEST_CASE("without a constant there are no terms, and the answer is YES") {
  CHECK(decide("signature: f/2\nE:\nF:")["verdict"] == "YES");
  CHECK(decide("E = ∅, F = ∅", {{"method", "pairs"}})["verdict"] == "YES");
}

TEST_CASE("the public C++ interface decides, compares and throws") {
  const std::string text = problemNamed("correction-1-unary");
  const gtes::Answer answer = gtes::decide(text);
  CHECK(answer.verdict == gtes::Verdict::no);
  CHECK(answer.mainCase == 1);
  CHECK(gtes::equal(text, answer.witness.value().left, answer.witness->right));
  CHECK(!gtes::equal(text, answer.witness->left, answer.witness->right, "E"));
  CHECK(gtes::decide(text, {gtes::Method::pairs, 1}).verdict == gtes::Verdict::maybe);
  CHECK_THROWS_AS(gtes::decide("E: a ="), gtes::InputError);
  CHECK_THROWS_AS(gtes::equal(text, "a", "b", "G"), std::invalid_argument);
}

TEST_CASE("the public C++ interface completes") {
  const std::string text = "E: f(f(a)) = b, g(f(f(a))) = c\nF: a = b";
  const gtes::ReducedRules reduced = gtes::complete(text, "E");
  REQUIRE(reduced.rules.size() == 2);
  CHECK(reduced.rules[0].left + " " + reduced.rules[0].right == "g(b) c");
  CHECK(reduced.rules[1].left + " " + reduced.rules[1].right == "f(f(a)) b");
  CHECK(!reduced.finite);
  const gtes::ReducedRules cut = gtes::complete(text, {}, 1);
  CHECK(cut.count == 3);
  REQUIRE(cut.rules.size() == 1);
  CHECK(cut.rules[0].left + " " + cut.rules[0].right == "b a");
  CHECK(gtes::complete("f(f(a)) = a").finite);
  CHECK_THROWS_AS(gtes::complete(text, "G"), std::invalid_argument);
}

TEST_CASE("the public C++ interface finds inclusions") {
  const std::vector<gtes::Inclusion> inclusions = gtes::compare("E: f(a) = f(b)\nF: a = b");
  REQUIRE(inclusions.size() == 2);
  CHECK(inclusions[0].system + inclusions[0].in == "EF");
  CHECK(!inclusions[0].missing);
  CHECK(inclusions[1].system + inclusions[1].in == "FE");
  CHECK(inclusions[1].missing.value().left + inclusions[1].missing->right == "ab");
}

TEST_CASE("the public C++ interface intersects") {
  const std::string cycles = "E: f^2(a) = a\nF: f^3(a) = a";
  const gtes::IntersectionAnswer finite = gtes::intersect(cycles);
  CHECK(finite.verdict == gtes::Verdict::yes);
  CHECK(finite.equationCount == 1);
  CHECK(finite.equations.at(0).left + " " + finite.equations.at(0).right == "f(f(f(f(f(f(a)))))) a");
  const gtes::IntersectionAnswer cut = gtes::intersect(cycles, {gtes::Method::linear, 1});
  CHECK(cut.verdict == gtes::Verdict::yes);
  CHECK(!cut.equationCount);

  const std::string text = "E: a = b\nF: f(a) = a, f(b) = b, g(a) = g(b)";
  const gtes::IntersectionAnswer endless = gtes::intersect(text);
  CHECK(endless.verdict == gtes::Verdict::no);
  CHECK(endless.family.size() == 3);
  for (const auto& [left, right] : endless.family) {
    CHECK(left != right);
    for (const char* system : {"E", "F"}) CHECK(gtes::equal(text, left, right, system));
  }
  CHECK_THROWS_AS(gtes::intersect(text + "\nG: a = c"), gtes::InputError);
}
