// Tasks and the generator.
#include <set>

#include "course/solvability.hpp"
#include "support/engine.hpp"
#include "support/oracle.hpp"

namespace {

std::string generatedText(const Json& options) { return Engine("").ask("generate", options); }

// The verdict on an answer, and the reason.
std::string judged(const std::string& problem, const char* kind, Json answer) {
  answer["kind"] = kind;
  const Json judgement = Engine(problem).explain("judgement", answer);
  return judgement["verdict"].get<std::string>() + " " + wordsOf(judgement["meaning"]);
}

// In the form that the naive reader takes.
std::string withoutInnerSpaces(std::string text) {
  for (std::size_t at = text.find('\n'); (at = text.find(", ", at)) != std::string::npos;) text.erase(at + 1, 1);
  return text;
}

}  // namespace

TEST_CASE("generator: each main case and verdict gives many small problems, and the oracle agrees") {
  const int level = GENERATE(1, 2, 3);
  const int mainCase = GENERATE(1, 2, 3, 4);
  const std::string verdict = GENERATE("YES", "NO");
  std::set<std::set<std::set<naive::Equation>>> different;
  for (int seed = 0; seed < 40; ++seed) {
    const std::string text =
        generatedText({{"seed", seed}, {"level", level}, {"main-case", mainCase}, {"verdict", verdict}});
    INFO(text);
    const naive::Problem problem = naive::Problem::parse(withoutInnerSpaces(text));
    // The order of systems, equations and sides makes no difference.
    std::set<std::set<naive::Equation>> form;
    for (const naive::Equations& system : problem.systems) {
      std::set<naive::Equation> equations;
      for (const auto& [left, right] : system) equations.insert(std::minmax(left, right));
      form.insert(equations);
    }
    different.insert(form);
    CHECK(problem.equationsOf(2).size() <= 15);
    CHECK(naive::unionIsCongruence(problem) == (verdict == "YES"));
    const std::vector<naive::Term> sides = problem.sides();
    const naive::Closure first(problem.systems[0], sides);
    const naive::Closure second(problem.systems[1], sides);
    const naive::Closure both(problem.equationsOf(2), sides);
    const int totalCount = static_cast<int>(first.isTotal(problem)) + static_cast<int>(second.isTotal(problem));
    const bool isUnary =
        std::all_of(problem.arities.begin(), problem.arities.end(), [](const auto& each) { return each.second < 2; });
    CHECK((totalCount == 2 ? 2 : isUnary ? 1 : 4 - totalCount) == mainCase);
    bool differ = false;
    bool hasPlainWitness = false;
    for (const naive::Term& left : sides) {
      for (const naive::Term& right : sides) {
        differ = differ || first.equates(left, right) != second.equates(left, right);
        hasPlainWitness = hasPlainWitness ||
                          (both.equates(left, right) && !first.equates(left, right) && !second.equates(left, right));
      }
    }
    CHECK(differ);
    CHECK((level == 1 || !hasPlainWitness));
  }
  INFO("level " << level << ", main case " << mainCase << ", " << verdict);
  CHECK(different.size() >= 36);
}

TEST_CASE("generator: verdicts are balanced, and each task has hints and a solution") {
  const std::string kind = GENERATE("union", "equal", "classes", "normal-form", "reduced", "change");
  int yesCount = 0;
  std::set<std::string> different;
  for (int seed = 0; seed < 30; ++seed) {
    const std::string text = generatedText({{"seed", seed}, {"task", kind}, {"level", 1 + seed % 3}});
    different.insert(text);
    Engine engine(text);
    CHECK(!textOf(engine.explain("solution", {{"kind", kind}})).empty());
    const std::string hints = textOf(engine.explain("hint", {{"kind", kind}, {"hints", 2}}));
    CHECK(hints.size() > textOf(engine.explain("hint", {{"kind", kind}, {"hints", 1}})).size());
    if (kind == "union" || kind == "change") yesCount += static_cast<int>(engine.ask("decide")["verdict"] == "YES");
    if (kind == "equal") yesCount += static_cast<int>(engine.ask("check")["answers"][0]["verdict"] == "YES");
  }
  CHECK(different.size() >= 29);
  if (kind == "union" || kind == "change" || kind == "equal") CHECK((yesCount >= 10 && yesCount <= 20));
}

TEST_CASE("tasks: a union answer needs a witness or a true reason") {
  const auto no = [](const char* left, const char* right) {
    return judged("E: a = b\nF: g(a) = c", "union", {{"verdict", "NO"}, {"left", left}, {"right", right}});
  };
  CHECK(no("g( g(b) )", "g(c)").starts_with("YES"));
  CHECK(no("a", "c") == "NO E and F together do not prove a = c.");
  CHECK(no("c", "g(a)").starts_with("NO F alone already proves c = g(a)."));
  CHECK(no("k(c)", "k(g(b))") == "NO The symbol k is outside the problem’s signature.");
  CHECK(no("g(", "c").starts_with("MAYBE Your answer cannot be read at line 1, column 3"));
  CHECK(no("c", " ").starts_with("MAYBE Fill in"));

  const auto yes = [](const char* problem, Json reason) {
    reason["verdict"] = "YES";
    return judged(problem, "union", reason);
  };
  CHECK(yes("E: f^4(a) = a\nF: f^2(a) = a", {{"reason", "F"}}) == "YES ");
  CHECK(yes("E: f^4(a) = a\nF: f^2(a) = a", {{"reason", "E"}}) == "NO E alone does not prove f²(a) = a.");
  const char* apart = "E: f(a) = a\nF: f(b) = b";
  CHECK(yes(apart, {{"reason", "*"}, {"owner a", "E"}, {"owner f(b)", "F"}}) == "YES ");
  CHECK(yes(apart, {{"reason", "*"}, {"owner a", "E"}, {"owner b", "E"}})
            .starts_with("NO E alone does not prove b = f(b)"));
  CHECK(yes(apart, {{"reason", "*"}, {"owner a", "E"}}).starts_with("MAYBE"));
  CHECK(has(yes("E: a = b\nF: g(a) = c", {{"reason", "*"}, {"owner a", "E"}, {"owner c", "F"}}),
            "NO The class of c has a term"));
  CHECK(has(yes("signature: h/2\nE: a = b\nF: c = d", {{"reason", "*"}, {"owner a", "E"}, {"owner c", "F"}}),
            "NO That is right for these"));
  CHECK(yes("E: a = b\nF: b = c\nG: a = c", {{"reason", "*"}, {"owner a", "*"}}) == "YES ");
  CHECK(yes("E: a = b\nF: b = c\nG: c = d", {{"reason", "*"}, {"owner a", "*"}}).starts_with("NO"));
}

TEST_CASE("tasks: a proof takes single steps, and a NO two smallest terms") {
  const char* equal = "f(f(f(a))) = a, f(f(a)) = a\nf(a) = a?";
  const auto proof = [&](const char* text) { return judged(equal, "equal", {{"verdict", "YES"}, {"proof", text}}); };
  for (const char* right : {"f(a) = f(f(f(a))) = a", "a\n= f^3(a)\n= f(a)", "f(a) -> f³(a)", "f^3(a)",
                            "f(a) => f³(a) --> a", "f(a) == f³(a) <=> a", "f(a) = f^3(a) = f^5(a) = f^3(a) = a"})
    CHECK(proof(right) == "YES ");
  CHECK(proof("f(a) = a").starts_with("NO No single step turns f(a) into a."));
  CHECK(proof("f(a) = f^5(a) = a").starts_with("NO No single step turns f(a) into"));
  const auto forms = [](const char* problem, const char* left, const char* right) {
    return judged(problem, "equal", {{"verdict", "NO"}, {"left", left}, {"right", right}});
  };
  const char* apart = "f(a) = b, b = c\nf(f(a)) = f(a)?";
  CHECK(forms(apart, "f(b)", "c") == "YES ");
  CHECK(forms(apart, "f(c)", "b") == "YES ");
  CHECK(forms(apart, "f(b)", "f(a)").starts_with("NO A term with fewer symbols than f(a)"));
  CHECK(forms(apart, "b", "b") == "NO E does not prove f(f(a)) = b.");
  CHECK(forms("a = b\na = b?", "a", "b") == "NO These are smallest terms, but E proves them equal.");
}

TEST_CASE("tasks: classes, normal forms, reduced systems and changes are judged by meaning") {
  const auto classes = [](const char* text) {
    return judged("a = b, h(a, a) = c, h(b, a) = d", "classes", {{"classes", text}});
  };
  CHECK(classes("b, a\nd, c, h(a, a), h(b,a)\n") == "YES ");
  CHECK(classes("{c = d = h(b,a) = h(a,a)}, {a, b}") == "YES ");
  CHECK(classes("a, b; c, h(a,a); d, h(b,a)").starts_with("NO The class of h(a,a) lacks"));
  CHECK(classes("a, b, c, d, h(a,a), h(b,a)").starts_with("NO E does not prove a = h(a,a)"));
  CHECK(classes("a, b\nc, d, h(a,a)") == "MAYBE h(b,a) is in none of your classes.");
  CHECK(classes("a, b\na") == "MAYBE a stands in two classes.");

  const auto form = [](const char* problem, const char* term) {
    return judged(problem, "normal-form", {{"term", term}});
  };
  CHECK(form("a -> f(b)\n% term: g(a)", "g(f(b))") == "YES ");
  CHECK(form("a -> f(b)\n% term: g(a)", "g(a)") == "NO A rule still fits in g(a).");
  CHECK(form("a = f(b)\n% term: g(f(b))", "g(a)") == "YES ");
  CHECK(form("a = f(b)\n% term: g(f(b))", "g(f(b))").starts_with("NO A term with fewer"));

  const auto rules = [](const char* text) { return judged("f(a) = b, g(f(a)) = c", "reduced", {{"rules", text}}); };
  for (const char* right : {"f(a) -> b\ng(b) -> c", "c → g(f(a)); b → f(a)", "f(a) = b, c = g(b), f(a) = b"})
    CHECK(rules(right) == "YES ");
  CHECK(has(rules("f(a) -> b\ng(f(a)) -> c"), "The rule f(a) → b fits in the left side of g(f(a)) → c."));
  CHECK(has(rules("f(a) -> b\nb -> f(a)"), "NO Your system is not reduced."));
  CHECK(has(rules("f(a) -> b\ng(b) -> c\nc -> c"), "NO Your system is not reduced."));
  CHECK(rules("f(a) -> b") == "NO Your rules do not prove g(f(a)) = c.");
  CHECK(rules("a -> b").starts_with("NO E does not prove a = b"));

  const auto change = [](const char* problem, const char* system, const char* equation) {
    return judged(problem, "change", {{"system", system}, {"equation", equation}});
  };
  CHECK(change("E: a = b\nF: g(a) = c", "F", "b = a") ==
        "YES Now whatever the systems prove together, one of them proves alone.");
  CHECK(change("E: a = b\nF: g(a) = c", "E", "g(b) = c") ==
        "YES Now whatever the systems prove together, one of them proves alone.");
  CHECK(has(change("E: a = b\nF: g(a) = c", "E", "g(c) = c"), "still needs the systems together"));
  CHECK(change("E: f(a) = a\nF: f(b) = b", "E", "a = b") ==
        "NO With that equation, the union is still a congruence: E alone proves all the equations.");
  CHECK(change("E: a = b\nF: c = d", "E", "b = c") ==
        "YES Now the systems together prove a = d, and no system alone does.");
  CHECK(change("E: f(a) = a\nF: f(b) = b", "E", "f(f(a)) = a").starts_with("NO E proves that already"));
}

TEST_CASE("credit: each right part of a wrong answer earns its share") {
  const auto percent = [](const char* problem, const char* kind, Json answer) {
    answer["kind"] = kind;
    if (!answer.contains("firstVerdict")) answer["firstVerdict"] = answer.value("verdict", "");
    const Json grade = Engine(problem).ask("grade", answer);
    return grade["verdict"] == "MAYBE" ? -1 : grade["credit"].get<int>() / 10'000;
  };
  const char* apart = "E: f(a) = a\nF: f(b) = b";
  const auto owners = [&](const char* first, const char* second, const char* firstVerdict = "YES") {
    return percent(
        apart, "union",
        {{"verdict", "YES"}, {"reason", "*"}, {"owner a", first}, {"owner b", second}, {"firstVerdict", firstVerdict}});
  };
  CHECK(owners("E", "F") == 100);
  CHECK(owners("E", "F", "NO") == 100);
  CHECK(owners("F", "F") == 75);
  CHECK(owners("F", "F", "NO") == 25);
  CHECK(owners("F", "E") == 50);
  CHECK(owners("E", "") == -1);
  CHECK(owners("F", "") == -1);
  CHECK(percent(apart, "union", {{"verdict", "YES"}, {"reason", "E"}}) == 50);
  CHECK(percent(apart, "union", {{"verdict", "NO"}, {"left", "a"}, {"right", "b"}}) == 0);
  CHECK(percent("E: a = b\nF: g(a) = c", "union",
                {{"verdict", "YES"}, {"reason", "*"}, {"owner a", "E"}, {"owner c", "F"}}) == 0);

  const char* unequal = "f(a) = b, b = c\nf(f(a)) = f(a)?";
  CHECK(percent(unequal, "equal", {{"verdict", "NO"}, {"left", "f(b)"}, {"right", "f(a)"}}) == 75);
  CHECK(percent(unequal, "equal", {{"verdict", "NO"}, {"left", "a"}, {"right", "a"}}) == 50);
  CHECK(percent("a = b\na = b?", "equal", {{"verdict", "NO"}, {"left", "a"}, {"right", "b"}}) == 0);
  CHECK(percent("a = b, b = c\na = c?", "equal", {{"verdict", "YES"}, {"proof", "a = c"}}) == 50);

  const auto classes = [&](const char* text) {
    return percent("a = b, c = f(d), e = f(g)", "classes", {{"classes", text}});
  };
  CHECK(classes("a; b; c; d; e; g; f(d); f(g)") == 0);
  CHECK(classes("a, b, c, d, e, g, f(d), f(g)") == 0);
  CHECK(classes("b, a; c; d; e; g; f(d); f(g)") == 33);
  CHECK(classes("a = b, c = f(d), e, g, d, f(g)") == 66);
  CHECK(classes("a, b; c, f(d); e, f(g); d, g") == 75);
  CHECK(classes("a, b") == -1);

  const char* system = "f(a) = b, g(f(a)) = c";
  const auto rules = [&](const char* text) { return percent(system, "reduced", {{"rules", text}}); };
  CHECK(rules("g(b) -> c\ng(b) -> c") == 50);
  CHECK(rules("f(a) -> b\ng(b) -> c\na -> b") == 50);
  CHECK(rules("f(a) -> b\ng(b) -> c\na -> b\nf(c) -> c") == 33);
  // The problem's own equations earn nothing, in either direction.
  CHECK(rules("f(a) -> b\ng(f(a)) -> c") == 0);
  CHECK(rules("b -> f(a)") == 0);
  CHECK(percent("f(f(a)) = a, g(a) = b, h(f(f(a))) = c", "reduced",
                {{"rules", "f(f(a)) -> a\ng(a) -> b\nh(f(f(a))) -> c"}}) == 0);
  CHECK(percent("f(a) = b, g(f(a)) = c, h(f(a)) = d, k(f(a)) = e", "reduced", {{"rules", "f(a) -> b\ng(b) -> c"}}) ==
        33);
  CHECK(rules("f(f(a)) -> f(b)\na -> a") == 0);
  CHECK(percent("f(a) = b, f(b) = c, g(a) = c, c = a", "reduced", {{"rules", "f(c) -> f(a)\ng(c) -> g(a)"}}) == 0);
  CHECK(percent(system, "reduced", {{"rules", "b -> f(a)\ng(f(a)) -> c"}, {"order", "kbo"}}) == 0);
  CHECK(percent(system, "reduced", {{"rules", "f(a) -> b\nc -> g(b)"}, {"order", "kbo"}}) == 0);
  CHECK(percent(system, "reduced", {{"rules", "b -> f(a)\ng(b) -> c"}, {"order", "kbo"}}) == 50);
  CHECK(percent("a = f(b)\n% term: g(f(b))", "normal-form", {{"term", "g(f(b))"}}) == 0);
}

TEST_CASE("generator: the marker accepts the solution of each task") {
  const char* kind = GENERATE("union", "equal", "classes", "normal-form", "reduced", "change");
  const int level = GENERATE(1, 2, 3);
  for (int seed = 0; seed < 40; ++seed) {
    const std::string text = generatedText({{"seed", seed}, {"task", kind}, {"level", level}});
    gtes::Analysis analysis({{"", text}});
    gtes::Printer show(analysis);
    gtes::Task task(show, gtes::taskKindNamed(kind));
    const Json answer = gtes::modelAnswer(task).fields;
    CAPTURE(kind, text, answer);
    CHECK(judged(text, kind, answer).starts_with("YES"));
  }
}

TEST_CASE("sets: a task that nobody can solve is refused at its line, and no other") {
  const auto read = [](const std::string& opening, const std::string& problem) {
    const Json set = Engine("---\ngtes-set: 1\nname: x\n---\n```" + opening + "\n" + problem + "\n```\n").ask("set");
    std::string text;
    for (const char* list : {"errors", "notes"}) {
      for (const Json& each : set[list]) text += each["line"].dump() + " " + each["message"].get<std::string>();
    }
    return text;
  };
  const auto isRefused = [&](const std::string& kind, const std::string& problem) {
    return read("task " + kind, problem).starts_with("5 Nobody can solve this task.");
  };
  CHECK(isRefused("normal-form", "a -> f^70(b)\n% term: h(a,a,a)"));
  CHECK(isRefused("normal-form", "a -> " + repeated("b", 50) + "\n% term: h(a" + repeated(",a", 90) + ")"));
  CHECK(isRefused("classes", "f^60(" + repeated("b", 80) + ") = a"));
  CHECK(isRefused("union", "signature: h/200\nE: a = b\nF: c = d"));
  CHECK(isRefused("equal", "p = g(a" + repeated(",z", 80) + "), a = h(b" + repeated(",z", 80) + "), b = k(c" +
                               repeated(",z", 80) + ")\n" + "q = g(u" + repeated(",z", 80) + "), u = h(v" +
                               repeated(",z", 80) + "), v = k(d" + repeated(",z", 80) + ")\nc = d\np = q?"));

  CHECK(read("example normal-form", "a -> f^70(b)\n% term: h(a,a,a)").empty());
  CHECK(read("task normal-form", "a -> f^70(b)\n% term: h(a,a)").empty());
  CHECK(read("task reduced", "a -> f^70(b)").empty());
  CHECK(read("task union", "signature: h/199\nE: a = b\nF: c = d").empty());
  // The shortest proof has over 1,000 steps, but gtes cannot show that.
  std::string doubling = "a0 = b0";
  for (int level = 0; level < 10; ++level) {
    for (const std::string side : {"a", "b"}) {
      const std::string below = side + std::to_string(level);
      doubling.append(", ").append(side + std::to_string(level + 1)).append(" = h(" + below).append("," + below + ")");
    }
  }
  CHECK(read("task equal", doubling + "\na10 = b10?").starts_with("5 Check that this task can be solved."));
  CHECK(has(read("task union", "signature: h/1001\nE: a = b\nF: a = b"), "at most 1,000 arguments"));
}

TEST_CASE("marks: an answer that cannot be read is flagged, and a wrong or blank one is not") {
  const std::string set = "---\ngtes-set: 1\nname: x\n---\n```task reduced id=r\nf(a) = a\n```\n";
  const Json key = Engine(set).ask("set", {{"student", "s"}})["set"]["parts"][0]["task"]["key"];
  const auto rowFor = [&](const char* rules) {
    const Json work{{"key", key}, {"answer", {{"rules", rules}}}, {"hints", 0}, {"solutionShown", false}};
    const Json handIn{{"gtesHandIn", 1}, {"set", "x"}, {"student", "s"}, {"tasks", {{"r", work}}}};
    const std::vector<std::string> row = Engine(std::vector{set, handIn.dump()}).ask("mark")["rows"][1];
    return row[2] + " " + row[3] + " " + row.back();
  };
  CHECK(rowFor("f(a) -> a") == "ok 1 ");
  CHECK(rowFor("f(f(a)) -> a") == "ok 0 ");
  CHECK(rowFor("") == "ok 0 ");
  CHECK(rowFor("f(a) -> f(a").starts_with("ok 0 Check task r by hand: "));
  CHECK(has(rowFor("f(a) -> f(a"), "line 1, column 9"));
}
