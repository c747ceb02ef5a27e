#include <set>

#include "closure/class_automaton.hpp"
#include "closure/reduced_system.hpp"
#include "closure/rewriting.hpp"
#include "decision/class_box.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

// Each term of a drawn box with two systems, with its row and column. A term with a power is left out.
std::map<naive::Term, std::pair<std::size_t, std::size_t>> placesIn(const Json& box) {
  std::map<naive::Term, std::pair<std::size_t, std::size_t>> places;
  for (std::size_t row = 0; row < box["rows"].size(); ++row) {
    for (std::size_t column = 1; column < box["rows"][row].size(); ++column) {
      for (const Json& piece : box["rows"][row][column]) {
        const std::string term = piece.contains("choice") ? wordsOf(piece["pieces"]) : "?";
        if (term.find_first_not_of("abcdfgh(),") == std::string::npos) places[term] = {row, column};
      }
    }
  }
  return places;
}

void checkDrawnBox(const naive::Problem& problem, const Json& box, bool isYes) {
  const auto places = placesIn(box);
  std::vector<naive::Term> terms;
  std::array<std::set<std::size_t>, 2> lines;
  for (const auto& [term, place] : places) {
    terms.push_back(term);
    lines[0].insert(place.first);
    lines[1].insert(place.second);
  }
  const std::array closures{naive::Closure(problem.equationsOf(0), terms),
                            naive::Closure(problem.equationsOf(1), terms),
                            naive::Closure(problem.equationsOf(2), terms)};
  for (const auto& [left, place] : places) {
    for (const auto& [right, other] : places) {
      REQUIRE(closures[2].equates(left, right));
      REQUIRE(closures[0].equates(left, right) == (place.first == other.first));
      REQUIRE(closures[1].equates(left, right) == (place.second == other.second));
    }
  }
  CHECK((lines[0].size() == 1 || lines[1].size() == 1) == isYes);
}

constexpr std::uint32_t listedTerms = 40;

void checkSmallest(const naive::Problem& problem, const naive::Term& anchor, const std::vector<naive::Term>& terms) {
  std::vector<naive::Term> all = problem.termsUpTo(4);
  all.insert(all.end(), terms.begin(), terms.end());
  const naive::Closure joint(problem.equationsOf(problem.systems.size()), all);
  for (const naive::Term& term : all) {
    const bool isListed = std::count(terms.begin(), terms.end(), term) == 1;
    if (isListed || terms.size() < listedTerms || naive::sizeOf(term) < naive::sizeOf(terms.back())) {
      REQUIRE(joint.equates(term, anchor) == isListed);
    }
  }
}

// The number of the system's classes among the terms.
std::size_t linesAmong(const naive::Equations& system, const std::vector<naive::Term>& terms) {
  const naive::Closure own(system, terms);
  std::set<std::size_t> classes;
  for (const naive::Term& term : terms) classes.insert(own.classOf(term));
  return classes.size();
}

}  // namespace

TEST_CASE("each drawn box has the rows and columns of the naive closures, and one line exactly after a YES") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const naive::Problem problem = Generator(seed).problem(2);
    if (problem.sides().empty()) continue;
    CAPTURE(problem.text());
    Engine engine(problem.text());
    const Json answer = engine.ask("answer");
    const Json first = blocksOf(answer, "box").at(0);
    checkDrawnBox(problem, first, answer["verdict"] == "YES");
    for (int offset = 0; first.contains("paging") && offset < first["paging"]["count"]; ++offset) {
      checkDrawnBox(problem, blocksOf(engine.ask("answer", {{"offset:box", offset}}), "box").at(0), true);
    }
  }
}

TEST_CASE("a box, live or dead, has the smallest terms of its class, and counts its terms and lines") {
  std::map<std::string, int> seen;
  for (unsigned seed = 0; seed < 250; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2 + seed % 2);
    const naive::Term anchor = generator.term(problem, 1);
    CAPTURE(problem.text(), anchor);
    const Completed completed(problem.text());
    gtes::TermPair pair = gtes::readPair(completed.reading.problem, anchor, anchor);
    const gtes::ClassBox box =
        boxAround(gtes::AuxiliaryGraph(completed.congruences), pair.pool, pair.left, listedTerms);
    std::vector<naive::Term> terms;
    for (const gtes::TermId term : box.terms) terms.push_back(spelt(pair.pool, term));
    checkSmallest(problem, anchor, terms);
    const bool isWhole = terms.size() < listedTerms;
    CHECK((isWhole ? box.termCount == terms.size() : box.termCount.value_or(listedTerms) >= listedTerms));
    for (std::size_t system = 0; system < problem.systems.size(); ++system) {
      const std::size_t lines = linesAmong(problem.equationsOf(system), terms);
      const gtes::ClassSize count = box.classCounts[system];
      CHECK((isWhole ? count == lines : count.value_or(lines) >= lines));
      if (!count) CHECK(lines > 1);
      ++seen[isWhole ? "finite" : !count ? "endless" : *count == lines ? "all seen" : "some unseen"];
    }
  }
  CHECK(std::min({seen["finite"], seen["endless"], seen["all seen"]}) > 30);
  CHECK(seen["some unseen"] < seen["all seen"] / 10);
}

TEST_CASE("a box says when its lines go on, and when they go on for ever") {
  const auto answerTo = [](const char* text) { return textOf(Engine(text).ask("answer")); };
  CHECK(has(answerTo("E: f(a) = a\nF:"), "infinitely many terms, in 1 row and infinitely many columns"));
  CHECK(has(answerTo("E: f(a) = a\nF:"), "These are the smallest of"));
  CHECK(has(answerTo("E: f(a) = a, g(a) = a\nF: f^5(a) = b"), "These are some of"));
  CHECK(has(answerTo("E: a = b = c = d = e = k\nF:"), "6 terms, in 1 row and 6 columns"));
  CHECK(has(answerTo("signature: h/2\nE: a = b\nF: c = d"), "No other term is equal to these"));
}

TEST_CASE("a table of kinds follows only a table that leaves terms out") {
  const Json whole = Engine("E: a = b, c = d\nF: a = c, b = d\nG: a = d, b = c").ask("answer");
  CHECK(has(textOf(whole), "any two lines have the same number in some column"));
  CHECK(blocksOf(whole, "table").empty());
  const Json cut =
      Engine("E: a = b, f(a) = a, f(c) = c\nF: a = c, f(a) = a, f(b) = b\nG: b = c, f(a) = a, f(b) = b").ask("answer");
  CHECK(has(textOf(cut), "sort the terms into kinds"));
  CHECK(blocksOf(cut, "table").size() == 1);
}

TEST_CASE("a box has dots after exactly the rows that go on") {
  const Json box = blocksOf(Engine("E: f^3(a) = a, f^5(a) = a\nF: g(a) = c").ask("answer"), "box").at(0);
  REQUIRE(box["rows"].size() == 2);
  CHECK(has(wordsOf(box["rows"][0][1]), "c"));
  CHECK(wordsOf(box["rows"][0].back()).empty());
  CHECK(wordsOf(box["rows"][1].back()) == "…");
}

TEST_CASE("an answer with a power says what that means") {
  CHECK(has(textOf(Engine("E: g^3(b) = b\nF: g^5(b) = b").ask("answer")), "g³(b) stands for g(g(g(b)))."));
  CHECK(!has(textOf(Engine("E: g(b) = b\nF: g(b) = c").ask("answer")), "³"));
}

TEST_CASE("by hand, the steps offered are exactly the uses of one equation") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2);
    const naive::Term start = generator.term(problem, 3);
    std::set<naive::Term> expected;
    for (const auto& [left, right] : problem.equationsOf(2)) {
      for (const auto& [from, to] : {std::pair(left, right), {right, left}}) {
        for (std::size_t at = start.find(from); at != std::string::npos && from != to; at = start.find(from, at + 1)) {
          expected.insert(std::string(start).replace(at, from.size(), to));
        }
      }
    }
    const Completed completed(problem.text());
    gtes::TermPair pair = gtes::readPair(completed.reading.problem, start, start);
    std::set<naive::Term> offered;
    for (const gtes::Position& position : gtes::positionsOf(pair.pool, pair.left)) {
      for (const gtes::ProofStep& step : gtes::stepsAt(completed.reading.problem, position)) {
        offered.insert(spelt(pair.pool, gtes::plugged(pair.pool, step.context, step.to)));
      }
    }
    CHECK(offered == expected);
  }
}

TEST_CASE("with no constant, the answer says that there are no terms") {
  Engine engine("signature: f/1\nE:\nF:");
  for (const char* question : {"decide", "complete"})
    CHECK(has(textOf(engine.explain(question)), "there are no terms"));
  CHECK(has(textOf(engine.ask("answer")), "there are no terms"));
}

TEST_CASE("a class counted from the rules near it has the size that the count of all classes gives") {
  std::array<int, 3> outcomes{};  // Not told, exact, and capped.
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string text = Generator(seed).problem(2).text();
    CAPTURE(text);
    gtes::Analysis analysis({{"", text}});
    const gtes::Congruence& congruence = analysis.congruences()[seed % 3];
    const std::vector<gtes::ClassSize> sizes = gtes::classSizes(congruence);
    for (const gtes::ClassId id : congruence.classes()) {
      const gtes::Count cap = 1 + seed % 7;
      const std::optional<gtes::Count> size = gtes::cappedClassSize(congruence, id, cap, seed % 2 == 0 ? 4 : 200);
      if (size) CHECK(*size == std::min(sizes[id].value_or(cap), cap));
      ++outcomes[!size ? 0 : *size < cap ? 1 : 2];
    }
  }
  for (const int count : outcomes) CHECK(count >= 20);
}
