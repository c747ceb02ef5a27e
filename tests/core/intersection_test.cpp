#include "decision/intersection/intersection.hpp"

#include <set>

#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

// The cells of the small terms, and of some more.
class NaiveCells {
 public:
  NaiveCells(const naive::Problem& problem, const naive::Equations& equations) : terms_(problem.termsUpTo(5)) {
    for (const auto& [left, right] : equations) terms_.insert(terms_.end(), {left, right});
    for (const naive::Term& side : problem.sides()) terms_.push_back(side);
    for (const naive::Equations& system : problem.systems) closures_.emplace_back(system, terms_);
  }

  const std::vector<naive::Term>& terms() const { return terms_; }
  std::pair<std::size_t, std::size_t> of(const naive::Term& term) const {
    return {closures_[0].classOf(term), closures_[1].classOf(term)};
  }

  // Whether the two sides lie in one cell, and do so without being equal argument by argument.
  bool needsRule(const naive::Equation& equation) const {
    const std::vector<naive::Term> left = naive::argumentsOf(equation.first);
    const std::vector<naive::Term> right = naive::argumentsOf(equation.second);
    const auto shareCell = [&](const naive::Term& one, const naive::Term& other) { return of(one) == of(other); };
    return shareCell(equation.first, equation.second) &&
           (naive::rootOf(equation.first) != naive::rootOf(equation.second) ||
            !std::equal(left.begin(), left.end(), right.begin(), shareCell));
  }

 private:
  std::vector<naive::Term> terms_;
  std::vector<naive::Closure> closures_;
};

void checkEquations(const naive::Problem& problem, const naive::Equations& equations) {
  const NaiveCells cells(problem, equations);
  for (const naive::Equation& equation : equations) CHECK(cells.needsRule(equation));
  CHECK(std::set(equations.begin(), equations.end()).size() == equations.size());
  const naive::Closure generated(equations, cells.terms());
  std::map<std::pair<std::size_t, std::size_t>, naive::Term> firsts;
  CHECK(std::all_of(cells.terms().begin(), cells.terms().end(), [&](const naive::Term& term) {
    return generated.equates(term, firsts.emplace(cells.of(term), term).first->second);
  }));
}

// Members in different cells that each need a rule cannot follow from one another.
void checkFamily(const naive::Problem& problem, const gtes::EndlessFamily& family) {
  const naive::Equations members = spelt(family.pool, family.members);
  REQUIRE(members.size() == 3);
  const NaiveCells cells(problem, members);
  std::set<std::size_t> liveClasses;
  std::set<std::size_t> deadClasses;
  std::size_t lastSize = 0;
  for (const naive::Equation& member : members) {
    CHECK(cells.needsRule(member));
    const auto [first, second] = cells.of(member.first);
    liveClasses.insert(family.liveIn == 0 ? first : second);
    deadClasses.insert(family.liveIn == 0 ? second : first);
    const std::size_t size = naive::sizeOf(member.first) + naive::sizeOf(member.second);
    CHECK(size > std::exchange(lastSize, size));
  }
  CHECK(liveClasses.size() == 1);
  CHECK(deadClasses.size() == 3);
}

// The number of equations, or nothing for NO.
std::optional<std::size_t> checkedIntersection(const std::string& text, const naive::Problem& problem) {
  CAPTURE(text);
  const Completed completed(text);
  const gtes::Intersection result = gtes::intersect(completed.congruences, gtes::Options().budget);
  CHECK(result.verdict == (result.family ? gtes::Verdict::no : gtes::Verdict::yes));
  if (result.family) {
    checkFamily(problem, *result.family);
    return std::nullopt;
  }
  const gtes::ReducedSystem& reduced = result.reduced.value();
  checkEquations(problem, spelt(reduced.pool, reduced.rules));
  CHECK(result.equationsFound == reduced.rules.size());
  return reduced.rules.size();
}

}  // namespace

TEST_CASE("the intersections of the cases have their verdicts, equations and families") {
  for (const Json& each : casesIn("intersections")) {
    CAPTURE(each["name"]);
    const auto count = checkedIntersection(each["problem"], naive::Problem::parse(each["problem"]));
    REQUIRE(count.has_value() == (each["verdict"] == "YES"));
    if (count) CHECK(*count == each["equationCount"]);
  }
}

TEST_CASE("the intersections of random systems agree with the cells of small terms") {
  int families = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    const naive::Problem problem = Generator(seed).problem(2);
    families += checkedIntersection(problem.text(), problem) ? 0 : 1;
  }
  CHECK(families > 20);
  CHECK(families < 200);
}

TEST_CASE("past the budget, the intersection keeps its verdict and bounds its equations from below") {
  // Both equate w(p,…) with w(q,…), for each way to fill the other arguments with a and b. Each way needs an equation.
  const auto textFor = [](std::size_t arity) {
    const std::string rest = repeated(",a", arity - 1) + ")";
    return "E: a = b, w(p" + rest + " = w(q" + rest + "\nF: p = q";
  };
  const Completed small(textFor(6));
  CHECK(gtes::intersect(small.congruences, 100'000).reduced.value().rules.size() == 32);
  const Completed large(textFor(11));
  for (const gtes::Count budget : {0, 30'000}) {
    const gtes::Intersection cut = gtes::intersect(large.congruences, budget);
    CHECK(cut.verdict == gtes::Verdict::yes);
    CHECK(!cut.reduced);
    CHECK(cut.equationsFound < 1024);
    CHECK((cut.equationsFound > 0) == (budget > 0));
  }
  const Completed huge(textFor(100));
  CHECK(gtes::intersect(huge.congruences, 100'000).verdict == gtes::Verdict::yes);
}

TEST_CASE("the intersection of two cycles is one longer cycle") {
  const Completed completed("E: f^100(a) = a\nF: f^101(a) = a");
  const gtes::ReducedSystem reduced = gtes::intersect(completed.congruences, 1'000'000).reduced.value();
  REQUIRE(reduced.rules.size() == 1);
  CHECK(reduced.pool.treeSize(reduced.rules[0].left) == 10'101);
  CHECK(reduced.pool.treeSize(reduced.rules[0].right) == 1);
}

TEST_CASE("the verdict on an intersection lists no cells when no cycle lies below a fork") {
  // The two systems have 400 million live cells.
  const Completed completed("E: f^20000(a) = a, g(a) = g(f(a))\nF: f^20001(a) = a");
  const gtes::Intersection cut = gtes::intersect(completed.congruences, 1000);
  CHECK(cut.verdict == gtes::Verdict::yes);
  CHECK(!cut.reduced);
}
