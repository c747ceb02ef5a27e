#include "closure/reduced_system.hpp"

#include "decision/inclusion.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

// The generator's signature is in alphabetical order.
bool precedes(const naive::Term& one, const naive::Term& other) {
  const auto keyOf = [](const naive::Term& term) { return std::pair(naive::sizeOf(term), naive::rootOf(term)); };
  if (keyOf(one) != keyOf(other)) return keyOf(one) < keyOf(other);
  const std::vector<naive::Term> left = naive::argumentsOf(one);
  const std::vector<naive::Term> right = naive::argumentsOf(other);
  return std::lexicographical_compare(left.begin(), left.end(), right.begin(), right.end(), precedes);
}

// A term gives a rule if it is not the least of its class, while each of its arguments is.
naive::Equations reducedByListing(const naive::Equations& equations, std::vector<naive::Term> terms) {
  std::sort(terms.begin(), terms.end(), precedes);
  const naive::Closure closure(equations, terms);
  std::map<std::size_t, naive::Term> least;
  const auto isLeast = [&](const naive::Term& term) { return least.at(closure.classOf(term)) == term; };
  naive::Equations rules;
  for (const naive::Term& term : terms) {
    const auto [first, isNew] = least.emplace(closure.classOf(term), term);
    const std::vector<naive::Term> arguments = naive::argumentsOf(term);
    if (!isNew && std::all_of(arguments.begin(), arguments.end(), isLeast)) rules.emplace_back(term, first->second);
  }
  return rules;
}

// The number of terms of each height in each class, from the naive rules. Nothing if a class still grows late.
gtes::ClassSize sizeByHeights(const naive::Closure& closure, const naive::Term& member) {
  std::map<std::size_t, double> counts;
  std::vector<double> history;
  const auto rules = closure.rules();
  for (std::size_t height = 0; height <= 2 * closure.classCount(); ++height) {
    std::map<std::size_t, double> next;
    for (const auto& [side, result] : rules) {
      double product = 1;
      for (const std::size_t argument : side.second) product *= std::min(counts[argument], 1e30);
      next[result] += product;
    }
    counts = next;
    history.push_back(counts[closure.classOf(member)]);
  }
  if (history.back() > 1e15 || history.back() != history[closure.classCount()]) return std::nullopt;
  return static_cast<gtes::Count>(history.back());
}

}  // namespace

TEST_CASE("the reduced system is the one that listing all small terms gives") {
  std::size_t ruleCount = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    const naive::Problem problem = Generator(seed).problem(2);
    CAPTURE(problem.text());
    const Completed completed(problem.text());
    const gtes::SystemId system = seed % 3;
    const gtes::ReducedSystem reduced = gtes::reducedSystemOf(completed.congruences, system);
    naive::Equations rules = spelt(reduced.pool, reduced.rules);
    CHECK(rules.size() == gtes::reducedCount(completed.congruences[system]));
    const naive::Closure closure(rules, problem.sides());
    for (const auto& [left, right] : problem.equationsOf(system)) CHECK(closure.equates(left, right));
    std::erase_if(rules, [](const naive::Equation& rule) { return naive::sizeOf(rule.first) > 4; });
    CHECK(rules == reducedByListing(problem.equationsOf(system), problem.termsUpTo(4)));
    ruleCount += rules.size();
  }
  CHECK(ruleCount > 300);
}

TEST_CASE("the least term of a class may lie outside W") {
  const Completed completed("E: g(f(f(a))) = h(h(h(a))), f(f(a)) = b");
  const gtes::ReducedSystem reduced = gtes::reducedSystemOf(completed.congruences, 0);
  CHECK(spelt(reduced.pool, reduced.rules) == naive::Equations{{"f(f(a))", "b"}, {"h(h(h(a)))", "g(b)"}});
}

TEST_CASE("the sizes of classes, and their number, agree with counting") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const naive::Problem problem = Generator(seed).problem(1);
    CAPTURE(problem.text());
    const Completed completed(problem.text());
    const gtes::TermPool pool(completed.reading.problem);
    const naive::Closure closure(problem.systems[0], {});
    const std::vector<gtes::ClassSize> sizes = gtes::classSizes(completed.congruences[0]);
    completed.congruences[0].forEachClass(
        [&](gtes::ClassId each) { CHECK(sizes[each] == sizeByHeights(closure, spelt(pool, each))); });

    // The classes are finitely many if applying the symbols to one term of each class finds no further class.
    std::vector<naive::Term> terms = problem.sides();
    for (const naive::Term& constant : problem.termsUpTo(1)) terms.push_back(constant);
    const naive::Closure withConstants(problem.systems[0], terms);
    const auto count = gtes::classCountOfAllTerms(completed.congruences, 0);
    CHECK(count.has_value() == withConstants.isTotal(problem));
    CHECK(count.value_or(withConstants.classCount()) == withConstants.classCount());
  }
}

TEST_CASE("a class too large to count is still finite") {
  const Completed completed("E: a = b, w(a" + repeated(",a", 69) + ") = c, f(d) = d");
  const std::vector<gtes::Equation>& equations = completed.reading.problem.systems[0].equations;
  const gtes::Congruence& congruence = completed.congruences[0];
  const std::vector<gtes::ClassSize> sizes = gtes::classSizes(congruence);
  CHECK(sizes[congruence.classOf(equations[0].left)] == 2);
  CHECK(sizes[congruence.classOf(equations[1].left)] == gtes::countless);
  CHECK(!sizes[congruence.classOf(equations[2].left)]);
}

TEST_CASE("an inclusion fails exactly when an equation is missing, and the smallest is given") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    const naive::Problem problem = Generator(seed).problem(3);
    CAPTURE(problem.text());
    const Completed completed(problem.text());
    const gtes::SystemId system = seed % 4;
    const gtes::SystemId other = seed / 4 % 4;
    const naive::Closure closure(problem.equationsOf(other), problem.sides());
    const auto sizeOf = [](const naive::Equation& each) { return naive::sizeOf(each.first + "," + each.second); };
    naive::Equations expected;
    for (const naive::Equation& each : problem.equationsOf(system)) {
      if (closure.equates(each.first, each.second)) continue;
      if (expected.empty() || sizeOf(each) < sizeOf(expected[0])) expected = {each};
    }
    std::vector<gtes::Equation> found;
    if (const auto missing = gtes::missingEquation(completed.congruences, system, other)) found = {*missing};
    CHECK(spelt(gtes::TermPool(completed.reading.problem), found) == expected);
  }
}
