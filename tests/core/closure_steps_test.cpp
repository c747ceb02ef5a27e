// The closure's picture, its steps and "Let me try", against the naive closure.
#include <set>

#include "support/engine.hpp"
#include "support/generator.hpp"

namespace {

Json graphIn(const Json& scene) { return blocksOf(scene, "subterms").at(0)["graph"]; }
std::string sentenceIn(const Json& scene) { return wordsOf(blocksOf(scene, "stepper").at(0)["text"]); }
Json lastStep(const std::string& text) { return Engine(text).explain("steps", {{"offset:steps", 1'000'000}}); }

// The class of each term in a picture.
struct ShownClasses {
  explicit ShownClasses(const Json& scene) {
    const Json graph = graphIn(scene);
    for (const Json& node : graph["nodes"]) {
      of[node["term"]] = node["group"];
      terms.push_back(node["term"]);
      if (node["role"] == "focus") focus.push_back(node["term"]);
    }
  }

  bool joins(const naive::Term& one, const naive::Term& other) const { return of.at(one) == of.at(other); }

  bool areCongruent(const naive::Term& one, const naive::Term& other) const {
    const std::vector<naive::Term> left = naive::argumentsOf(one);
    const std::vector<naive::Term> right = naive::argumentsOf(other);
    return naive::rootOf(one) == naive::rootOf(other) &&
           std::equal(left.begin(), left.end(), right.begin(),
                      [&](const auto& x, const auto& y) { return joins(x, y); });
  }

  bool justify(naive::Equations reasons, const naive::Term& one, const naive::Term& other) const {
    for (const naive::Term& left : terms) {
      for (const naive::Term& right : terms) {
        if (areCongruent(left, right)) reasons.emplace_back(left, right);
      }
    }
    return !joins(one, other) && std::any_of(reasons.begin(), reasons.end(), [&](const naive::Equation& each) {
      return (joins(each.first, one) && joins(each.second, other)) ||
             (joins(each.first, other) && joins(each.second, one));
    });
  }

  template <class Joins>
  bool are(Joins expected) const {
    for (const naive::Term& left : terms) {
      for (const naive::Term& right : terms) {
        if (joins(left, right) != expected(left, right)) return false;
      }
    }
    return true;
  }

  bool followByMerging(const ShownClasses& before, const naive::Term& left, const naive::Term& right) const {
    const auto isMerged = [&](const naive::Term& term) {
      return before.joins(term, left) || before.joins(term, right);
    };
    return are([&](const auto& x, const auto& y) { return before.joins(x, y) || (isMerged(x) && isMerged(y)); });
  }

  bool areClosureOf(const naive::Equations& equations) const {
    const naive::Closure closure(equations, terms);
    return are([&](const auto& x, const auto& y) { return closure.equates(x, y); });
  }

  std::map<naive::Term, int> of;
  std::vector<naive::Term> terms;  // By id.
  std::vector<naive::Term> focus;
};

// Two systems with equations, and a question.
struct AskedAtRandom {
  explicit AskedAtRandom(Generator& generator) {
    problem.arities = {{"a", 0}, {"b", 0}, {"c", 0}, {"f", 1}, {"h", 2}};
    const auto equation = [&] {
      const naive::Term left = generator.term(problem, 2);
      return naive::Equation(left, generator.term(problem, generator.below(2)));
    };
    problem.systems = {{equation(), equation()}, {equation(), equation()}};
    question = equation();
    text = problem.text() + "\n" + question.first + " = " + question.second + "?";
  }

  naive::Problem problem;
  naive::Equation question;
  std::string text;
};

Json nodePlacesIn(const Json& scene) {
  const Json graph = graphIn(scene);
  Json places;
  for (const Json& node : graph["nodes"]) places.push_back({node["x"], node["y"], node["width"]});
  return places;
}

void checkNoOverlap(const Json& places) {
  for (std::size_t later = 0; later < places.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      const std::vector<int> one = places[earlier];
      const std::vector<int> other = places[later];
      CHECK((one[1] != other[1] || 2 * std::abs(one[0] - other[0]) > one[2] + other[2]));
    }
  }
}

std::vector<std::pair<std::size_t, std::size_t>> pairsBelow(std::size_t count) {
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t one = 0; one < count; ++one) {
    for (std::size_t other = 0; other < one; ++other) pairs.emplace_back(one, other);
  }
  return pairs;
}

std::string refusalOf(const ShownClasses& shown, const naive::Closure& closure, const naive::Term& left,
                      const naive::Term& right) {
  return shown.joins(left, right) ? "already" : closure.equates(left, right) ? "Not yet." : "No.";
}

}  // namespace

TEST_CASE("closure steps: each merge is justified when it is taken, and the last state is the closure") {
  Generator generator(20);
  int congruences = 0;
  for (int round = 0; round < 60; ++round) {
    const AskedAtRandom asked(generator);
    CAPTURE(asked.text);
    Engine engine(asked.text);
    int step = 0;
    const auto next = [&] { return engine.explain("steps", {{"offset:steps", step++}}); };
    const Json places = nodePlacesIn(engine.explain("steps"));
    checkNoOverlap(places);
    for (std::size_t system = 0; system <= 2; ++system) {
      const naive::Equations equations = asked.problem.equationsOf(system);
      ShownClasses before(next());
      CHECK(before.are(std::equal_to<>()));
      for (Json scene = next(); !has(sentenceIn(scene), "Nothing is left"); scene = next()) {
        const ShownClasses after(scene);
        REQUIRE(after.focus.size() == 2);
        const std::string sentence = sentenceIn(scene);
        if (const std::size_t at = sentence.find("by equation "); at != std::string::npos) {
          const std::size_t owner = sentence.ends_with("E.") ? 0 : 1;
          const auto [left, right] = asked.problem.systems[owner].at(std::stoul(sentence.substr(at + 12)) - 1);
          CHECK(std::set{left, right} == std::set{after.focus[0], after.focus[1]});
        } else {
          CHECK(before.areCongruent(after.focus[0], after.focus[1]));
          ++congruences;
        }
        CHECK(before.justify(equations, after.focus[0], after.focus[1]));
        CHECK(after.followByMerging(before, after.focus[0], after.focus[1]));
        CHECK(nodePlacesIn(scene) == places);
        before = after;
      }
      CHECK(before.areClosureOf(equations));
    }
    const Json answer = next();
    CHECK(ShownClasses(answer).areClosureOf(asked.problem.equationsOf(2)));
    const bool isEqual = ShownClasses(answer).joins(asked.question.first, asked.question.second);
    CHECK(has(sentenceIn(answer), isEqual ? "proves them equal" : "does not prove them equal"));
    CHECK(has(textOf(answer), "A model of") != isEqual);
  }
  CHECK(congruences > 40);
}

TEST_CASE("closure steps: the judge accepts exactly the justified merges, in any order") {
  Generator generator(21);
  int early = 0;
  for (int round = 0; round < 12; ++round) {
    const AskedAtRandom asked(generator);
    const std::size_t system = generator.below(3);
    const naive::Equations equations = asked.problem.equationsOf(system);
    Engine engine(asked.text);
    std::string moves = std::to_string(system);
    const auto after = [&](const std::string& move) { return engine.explain("steps", {{"try", moves + move}}); };
    for (bool isOpen = true; isOpen;) {
      CAPTURE(asked.text, moves);
      const ShownClasses before(after(""));
      const naive::Closure closure(equations, before.terms);
      std::vector<std::string> accepted;
      for (const auto& [one, other] : pairsBelow(before.terms.size())) {
        const naive::Term& left = before.terms[one];
        const naive::Term& right = before.terms[other];
        const std::string move = "," + std::to_string(one) + "-" + std::to_string(other);
        const Json scene = after(move);
        const bool isJustified = before.justify(equations, left, right);
        const std::string word = isJustified ? "Right." : refusalOf(before, closure, left, right);
        CHECK(has(sentenceIn(scene), word));
        CHECK((isJustified ? ShownClasses(scene).followByMerging(before, left, right)
                           : ShownClasses(scene).of == before.of));
        if (isJustified) accepted.push_back(move);
        early += static_cast<int>(word == "Not yet.");
      }
      isOpen = !accepted.empty();
      CHECK(sentenceIn(after(",done")).starts_with(isOpen ? "Not yet" : "Right"));
      CHECK(before.areClosureOf(equations) != isOpen);
      if (!isOpen) break;
      const std::vector<naive::Term> hinted = ShownClasses(after(",hint")).focus;
      CHECK(before.justify(equations, hinted.at(0), hinted.at(1)));
      moves += generator.pick(accepted);
      CHECK(ShownClasses(after(",undo")).of == before.of);
    }
  }
  CHECK(early > 20);
}

TEST_CASE("closure steps: the last one answers a disequation, an indexed question and a check") {
  CHECK(has(sentenceIn(lastStep("f(a,b) = a ∧ f(f(a,b),b) ≠ a")), "is unsatisfiable"));
  const Json apart = lastStep("f(a) = f(b), a != g(b)");
  CHECK(has(sentenceIn(apart), "is satisfiable"));
  CHECK(has(textOf(apart), "f([b]) = [f(a)]"));
  CHECK(has(textOf(apart), "g([b]) = [g(b)]"));

  const Json indexed = Engine("E: a = b\nF: b = c\nf(a) =_E f(c)?").explain("steps", {{"offset:steps", 11}});
  CHECK(sentenceIn(indexed) == "f(a) and f(c) stay in different classes, so E does not prove them equal.");
  CHECK(ShownClasses(indexed).areClosureOf({{"a", "b"}}));

  const std::string script =
      "(declare-sort U 0)(declare-fun f (U) U)(declare-const a U)(declare-const b U)"
      "(assert (distinct (f a) (f b)))(check-sat)(assert (= a b))(check-sat)";
  CHECK(has(sentenceIn(lastStep(script)), "the answer is unsat"));
  const Json first = Engine(script).explain("steps", {{"offset:steps", 99}, {"check", 0}});
  CHECK(has(sentenceIn(first), "the answer is sat"));
  CHECK(ShownClasses(first).terms.size() == 4);
}

TEST_CASE("closure steps: without a question they say what the three closures show") {
  Generator generator(22);
  std::set<bool> seen;
  for (int round = 0; round < 60; ++round) {
    const naive::Problem problem = AskedAtRandom(generator).problem;
    Engine engine(problem.text());
    const ShownClasses start(engine.explain("steps"));
    std::vector<naive::Closure> closures;
    std::size_t step = 0;
    for (std::size_t system = 0; system <= 2; ++system)
      step += 2 + start.terms.size() - closures.emplace_back(problem.equationsOf(system), start.terms).classCount();
    const auto isNew = [&](const naive::Term& x, const naive::Term& y) {
      return closures[2].equates(x, y) && !closures[0].equates(x, y) && !closures[1].equates(x, y);
    };
    const bool hasNew = !start.are([&](const auto& x, const auto& y) { return x == y || isNew(x, y); });
    const Json answer = engine.explain("steps", {{"offset:steps", step}});
    CHECK(has(sentenceIn(answer), hasNew ? "not a congruence" : "about larger terms too"));
    if (hasNew) CHECK(isNew(ShownClasses(answer).focus.at(0), ShownClasses(answer).focus.at(1)));
    seen.insert(hasNew);
  }
  CHECK(seen.size() == 2);
}

TEST_CASE("closure steps: of a large problem, the part that the step touches is drawn") {
  const Json graph = graphIn(Engine("a = b, f^500(a) != f^500(b)").explain("steps", {{"offset:steps", 30}}));
  CHECK(graph["nodes"].size() == 12);
  CHECK(graph["links"].size() == 6);
  CHECK(has(graph["cutNote"], "only 12 of 1,002 subterms"));
  const Json more = Engine("a = b, f^500(a) != f^500(b)").explain("steps", {{"offset:steps", 30}, {"more", 1}});
  CHECK(graphIn(more)["nodes"].size() == 40);
}

TEST_CASE("closure steps: the reason for a move starts from the picked terms, and covers their classes") {
  Engine engine("a = b, f(a) = c, f(b) = d");  // The ids are those of a, b, f(a), c, f(b) and d.
  const auto after = [&](const char* moves) { return sentenceIn(engine.explain("steps", {{"try", moves}})); };
  CHECK(after("0,0-1,2-3,4-5,5-3").starts_with("Right. d is in the class of f(b), and c in that of f(a). Merge"));
  CHECK(after("0,0-1,4-2").starts_with("Right. Merge"));
  CHECK(after("0,2-3,4-5,3-5").ends_with("To join f(a) and f(b), congruence needs a and b in one class."));
  CHECK(has(after("0,0-1,2-3,4-5,done"), "Some f(s) and f(t) are still apart"));
}

TEST_CASE("closure steps: clicks write the field of the task, and tell nothing unless they are judged") {
  Engine engine("a = b, f(a) = f(c)");  // The ids are those of a, b, f(a), c and f(c).
  const auto pick = [&](const char* typed, const char* moves, int isJudged) {
    return engine.explain("picking", {{"classes", typed}, {"try", moves}, {"judged", isJudged}});
  };
  CHECK(graphIn(pick("", "0,0-1,0-3", 1))["answer"] == "a, b\nc\nf(a)\nf(c)\n");
  CHECK(graphIn(pick("", "0,0-1,0-3", 0))["answer"] == "a, b, c\nf(a)\nf(c)\n");
  CHECK(sentenceIn(pick("", "0,0-3", 0)) == "You have put a and c in one class.");
  CHECK(textOf(pick("", "0,hint", 0)) == textOf(pick("", "0", 0)));
  CHECK(graphIn(pick("{a, b, c}", "0,0-1", 0))["answer"] == "a, c\nb\nf(a)\nf(c)\n");
  CHECK(graphIn(pick("{a, b, c}", "0,0-1,undo", 0))["answer"] == "{a, b, c}");
  CHECK(has(sentenceIn(pick("", "0,2-4,0-3", 1)), "congruence works only upwards"));
  for (const char* typed : {"a, f(", "a, z", "a, b\nb, c", "f(b)"}) {
    const Json graph = graphIn(pick(typed, "0", 1));
    CHECK((graph["isPickable"] == false && graph["answer"] == typed));
  }
  CHECK(engine.reply("explain", {{"question", "picking"}, {"try", "0,0-5"}})["failure"] == "usage");
}
