#include "closure/class_automaton.hpp"
#include "closure/egraph.hpp"
#include "explain/printer.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

void checkInvariant(const naive::Problem& problem) {
  const Completed completed(problem.text());
  gtes::EGraph<> graph(completed.congruences.terms(), {completed.congruences.parents()});
  completed.reading.problem.forEachEquation(completed.reading.problem.unionId(), [&](auto, gtes::Equation equation) {
    graph.add(equation);
    REQUIRE(graph.holdsInvariant());
  });
}

// Adds the equations in scopes, some of which are popped, and compares with a closure of those that are left.
void checkUndo(const naive::Problem& problem) {
  const Completed completed(problem.text());
  const gtes::TermDag& terms = completed.congruences.terms();
  gtes::EGraph graph(terms, gtes::Trail(terms));
  Generator generator(terms.size());
  std::vector<gtes::Equation> inForce;
  completed.reading.problem.forEachEquation(completed.reading.problem.unionId(), [&](auto, gtes::Equation equation) {
    graph.push();
    graph.activate(equation.left);
    graph.activate(equation.right);
    graph.add(inForce.emplace_back(equation));
    REQUIRE(graph.holdsInvariant());
    for (; !inForce.empty() && generator.below(3) == 0; inForce.pop_back()) graph.pop();
    REQUIRE(graph.holdsInvariant());
  });
  gtes::EGraph<> plain(terms, {completed.congruences.parents()});
  for (const gtes::Equation equation : inForce) plain.add(equation);
  for (gtes::TermId term = 0; term < terms.size(); ++term) graph.activate(term);
  REQUIRE(graph.holdsInvariant());
  CHECK(graph.congruence().classCount() == plain.congruence().classCount());
  for (gtes::TermId term = 0; term < terms.size(); ++term) {
    CHECK(graph.congruence().equates({term, plain.congruence().classOf(term)}));
  }
}

void checkCounts(const naive::Problem& problem) {
  checkInvariant(problem);
  checkUndo(problem);
  const Json summary = summaryOf(decide(problem.text()));
  for (std::size_t system = 0; system <= problem.systems.size(); ++system) {
    const naive::Closure closure(problem.equationsOf(system), problem.sides());
    CHECK(summary["classCount"][system] == closure.classCount());
    CHECK(summary["ruleCount"][system] == closure.ruleCount());
    CHECK(summary["total"][system] == closure.isTotal(problem));
  }
}

}  // namespace

TEST_CASE("classes, rules and totality agree with the naive closure") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const naive::Problem problem = Generator(seed).problem(2 + seed % 2);
    CAPTURE(problem.text());
    checkCounts(problem);
  }
}

TEST_CASE("erasing from a table of ids leaves the others to be found") {
  for (unsigned seed = 0; seed < 50; ++seed) {
    Generator generator(seed);
    // Few hashes, around the table's end, so that long runs of entries wrap.
    const auto hashOf = [&](std::uint32_t id) -> gtes::Hash { return id * id % (2 + seed) - 9; };
    gtes::IdTable table;
    std::vector<bool> isStored(40);
    for (int step = 0; step < 300; ++step) {
      const auto id = static_cast<std::uint32_t>(generator.below(isStored.size()));
      table.erase(hashOf(id) + 1, id);
      if (isStored[id]) table.erase(hashOf(id), id);
      if (!isStored[id]) table.insert(hashOf(id), id);
      isStored[id].flip();
      std::vector<bool> isFound;
      for (std::uint32_t each = 0; each < isStored.size(); ++each)
        isFound.push_back(table.find(hashOf(each), [&](std::uint32_t other) { return other == each; }) == each);
      REQUIRE(isFound == isStored);
      REQUIRE(table.size() == static_cast<std::size_t>(std::count(isStored.begin(), isStored.end(), true)));
    }
  }
}

TEST_CASE("the closure is right at each arity, also where wide terms begin") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Generator generator(seed);
    const std::size_t arity = 1 + seed % 12;
    naive::Problem problem{{{"w", arity}}, {{}, {}}};
    std::vector<naive::Term> terms{"a", "b", "c", "d", "e"};
    for (const naive::Term& constant : terms) problem.arities[constant] = 0;
    // Terms that differ in one place, so that merges make them congruent.
    std::vector<naive::Term> arguments(arity, "a");
    while (terms.size() < 16) {
      const naive::Term& argument = generator.pick(terms);
      if (argument.size() < 60) arguments[generator.below(arity)] = argument;
      terms.push_back(naive::apply("w", arguments));
    }
    for (const naive::Term& term : terms) {
      naive::Equations& system = problem.systems[generator.below(2)];
      system.emplace_back(term, generator.below(3) == 0 ? generator.pick(terms) : term);
    }
    CAPTURE(problem.text());
    checkCounts(problem);
  }
}

TEST_CASE("a problem of many equations over many names agrees with the naive closure") {
  Generator generator(1);
  naive::Problem problem{{{"f", 1}, {"h", 2}}, {{}, {}}};
  for (std::size_t count = 0; count < 300; ++count)
    problem.arities[repeated("c", 1 + count % 20) + std::to_string(count)] = 0;
  for (std::size_t count = 0; count < 600; ++count) {
    const std::vector<naive::Term> leaves{generator.term(problem, 0), generator.term(problem, 0)};
    const std::vector<naive::Term> terms{leaves[0], "f(" + leaves[1] + ")", naive::apply("h", leaves)};
    const naive::Term left = generator.pick(terms);
    problem.systems[count % 2].emplace_back(left, generator.pick(terms));
  }
  checkCounts(problem);
}

TEST_CASE("the word problem agrees with the naive closure, for terms that occur nowhere") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2);
    naive::Problem wider = problem;
    wider.arities.emplace("foreign", 1);
    Engine engine(problem.text());
    for (int query = 0; query < 6; ++query) {
      const std::vector<naive::Term> pair{generator.term(wider, 2), generator.term(wider, 2)};
      CAPTURE(problem.text(), pair);
      const Json result = engine.ask("equal", {{"left", pair[0]}, {"right", pair[1]}});
      for (std::size_t system = 0; system < 3; ++system) {
        const Json& entry = system < 2 ? result["systems"][system] : result["union"];
        CHECK(entry["equal"] == naive::Closure(problem.equationsOf(system), pair).equates(pair[0], pair[1]));
        CHECK(entry["equal"] == (entry["normalForms"]["left"] == entry["normalForms"]["right"]));
      }
    }
  }
}

TEST_CASE("a class's automaton lists the smallest terms of the class") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const naive::Problem problem = Generator(seed).problem(2);
    if (problem.sides().empty()) continue;
    CAPTURE(problem.text());
    gtes::Analysis analysis({{"", problem.text()}});
    const gtes::Congruence& joint = analysis.congruences().ofUnion();
    gtes::TermPool pool(analysis.problem());
    std::vector<naive::Term> accepted;
    for (const gtes::TermId id : gtes::smallestAccepted(joint, gtes::automatonOf(joint, joint.classOf(0)), 6, pool)) {
      const naive::Term term = gtes::Printer(analysis).term(pool, id).plain();
      if (naive::sizeOf(term) <= 4 && !has(term, "⁵")) accepted.push_back(term);
    }
    const std::vector<naive::Term> terms = problem.termsUpTo(4);
    const naive::Closure closure(problem.equationsOf(2), terms);
    std::vector<std::size_t> sizes;
    for (const naive::Term& term : terms) {
      if (closure.equates(term, accepted.at(0))) sizes.push_back(naive::sizeOf(term));
    }
    std::sort(sizes.begin(), sizes.end());
    REQUIRE(accepted.size() == std::min<std::size_t>(sizes.size(), 6));
    for (std::size_t index = 0; index < accepted.size(); ++index) {
      CHECK(closure.equates(accepted[index], accepted[0]));
      CHECK(naive::sizeOf(accepted[index]) == sizes[index]);
    }
  }
}
