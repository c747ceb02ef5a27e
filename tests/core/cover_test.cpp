#include <set>

#include "decision/union/decider.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

void checkPatternsMeet(const gtes::CoveredVertex& covered) {
  for (const gtes::Pattern& one : covered.patterns) {
    const auto meets = [&](const gtes::Pattern& other) {
      return !std::equal(one.classes.begin(), one.classes.end(), other.classes.begin(),
                         [](gtes::TermId left, gtes::TermId right) { return left == gtes::none || left != right; });
    };
    CHECK(std::all_of(covered.patterns.begin(), covered.patterns.end(), meets));
  }
}

// Each example has its pattern, and each small term of the vertex has one of them.
void checkPatterns(const naive::Problem& problem, const gtes::TermPool& pool, const gtes::CoveredVertex& covered) {
  std::vector<naive::Term> terms = problem.termsUpTo(5);
  std::vector<std::set<naive::Term>> names(problem.systems.size());
  for (const gtes::Pattern& pattern : covered.patterns) {
    terms.push_back(spelt(pool, pattern.example));
    for (std::size_t system = 0; system < names.size(); ++system) {
      if (pattern.classes[system] == gtes::none) continue;
      terms.push_back(*names[system].insert(spelt(pool, pattern.classes[system])).first);
    }
  }
  terms.push_back(spelt(pool, covered.vertex));
  std::vector<naive::Closure> closures;
  for (std::size_t system = 0; system <= names.size(); ++system) {
    closures.emplace_back(problem.equationsOf(system), terms);
  }
  const auto patternOf = [&](const naive::Term& term) {
    std::vector<naive::Term> pattern(names.size());
    for (std::size_t system = 0; system < names.size(); ++system) {
      for (const naive::Term& name : names[system]) pattern[system] += closures[system].equates(name, term) ? name : "";
    }
    return pattern;
  };
  std::set<std::vector<naive::Term>> listed;
  for (const gtes::Pattern& pattern : covered.patterns) {
    std::vector<naive::Term> claimed;
    for (const gtes::TermId name : pattern.classes) claimed.push_back(name == gtes::none ? "" : spelt(pool, name));
    CHECK(claimed == patternOf(spelt(pool, pattern.example)));
    CHECK(closures.back().equates(spelt(pool, pattern.example), terms.back()));
    CHECK(listed.insert(claimed).second);
  }
  for (const naive::Term& term : terms) {
    if (closures.back().equates(term, terms.back())) CHECK(listed.contains(patternOf(term)));
  }
}

}  // namespace

TEST_CASE("the cover method solves the larger cases within the default budget") {
  for (const Json& each : casesIn("covers")) {
    CAPTURE(each["name"]);
    const Completed completed(each["problem"]);
    const gtes::Ruling ruling = gtes::Decider(completed.congruences).decide({});
    CHECK(ruling.route == gtes::Route::cover);
    CHECK(ruling.verdict == (each["verdict"] == "YES" ? gtes::Verdict::yes : gtes::Verdict::no));
    if (ruling.witness) {
      const gtes::TermPair& pair = *ruling.witness;
      CHECK(naive::isWitness(naive::Problem::parse(each["problem"]), spelt(pair.pool, pair.left),
                             spelt(pair.pool, pair.right)));
    } else {
      for (const gtes::CoveredVertex& covered : ruling.covers.value().vertices) checkPatternsMeet(covered);
    }
  }
}

TEST_CASE("the patterns of a YES are those of the vertex's terms, and each two meet") {
  int vertexCount = 0;
  for (unsigned seed = 0; seed < 1000; ++seed) {
    const naive::Problem problem = Generator(seed).sharedClass(3 + seed % 2);
    CAPTURE(problem.text());
    const Completed completed(problem.text());
    gtes::Decider decider(completed.congruences);
    const gtes::Ruling ruling = decider.decide({});
    if (!ruling.covers) continue;
    std::set<gtes::ClassId> unowned;
    decider.graph().forEachVertex([&](gtes::ClassId vertex) {
      if (decider.owners()[vertex] == 0) unowned.insert(vertex);
    });
    for (const gtes::CoveredVertex& covered : ruling.covers->vertices) {
      CHECK(unowned.erase(covered.vertex) == 1);
      checkPatterns(problem, ruling.covers->pool, covered);
      checkPatternsMeet(covered);
      ++vertexCount;
    }
    CHECK(unowned.empty());
  }
  CHECK(vertexCount > 50);
}

TEST_CASE("after the cover method, a small problem gets the witness of the pair search") {
  for (const Json& each : casesIn("many")) {
    CAPTURE(each["name"]);
    const Completed completed(each["problem"]);
    gtes::Decider decider(completed.congruences);
    const gtes::Ruling ruling = decider.decide({});
    if (ruling.route != gtes::Route::cover || !ruling.witness) continue;
    const gtes::TermPair& found = *ruling.witness;
    const gtes::TermPair expected = decider.decide({gtes::Method::pairs}).witness.value();
    CHECK(spelt(found.pool, found.left) == spelt(expected.pool, expected.left));
    CHECK(spelt(found.pool, found.right) == spelt(expected.pool, expected.right));
  }
}

TEST_CASE("a long chain of vertices without an owner fits the default budget") {
  const Completed completed("E: a = b, f^10000(a) = f^10000(a)\nF: b = c\nG: a = c");
  CHECK(gtes::Decider(completed.congruences).decide({}).covers.value().vertices.size() == 10'001);
}

TEST_CASE("the trace of the cover method has its rounds") {
  using gtes::TraceKind;
  const auto kindsFor = [](const std::string& text) {
    const Completed completed(text);
    gtes::Trace trace;
    gtes::Decider(completed.congruences).decide({gtes::Method::cover}, &trace);
    std::set<TraceKind> kinds;
    for (const gtes::TraceEvent& event : trace.events) kinds.insert(event.kind);
    std::erase_if(kinds, [](TraceKind kind) { return kind < TraceKind::addSample; });
    return kinds;
  };
  CHECK(kindsFor("E: a = b\nF: b = c\nG: a = c") ==
        std::set{TraceKind::addSample, TraceKind::findPattern, TraceKind::disjointPatterns, TraceKind::covered});
  CHECK(kindsFor("E: a = b\nF: b = c") ==
        std::set{TraceKind::addSample, TraceKind::findPattern, TraceKind::patternWitness});
}
