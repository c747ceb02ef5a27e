// The search: its clauses, verdicts and cores against plain code, and the steps that it takes on known families.
#include "solver/solver.hpp"

#include <random>

#include "solver/search.hpp"
#include "support/catch.hpp"
#include "support/clause_checker.hpp"

namespace {

using gtes::Formulas;
using gtes::TermId;

struct FormulaMaker {
  TermId apply(const std::string& name, const std::vector<TermId>& arguments = {}) {
    const auto [entry, isNew] = symbols.try_emplace(name, gtes::sizeOf(store.symbols));
    if (isNew) store.addSymbol(name, gtes::sizeOf(arguments), name[0] == 'p' ? gtes::boolSort : 1);
    return store.make(entry->second, arguments);
  }
  TermId numbered(const std::string& name, std::size_t number) { return apply(name + std::to_string(number)); }
  TermId same(TermId left, TermId right) { return store.make(Formulas::equality, {left, right}); }
  TermId differ(TermId left, TermId right) { return store.make(Formulas::negation, {same(left, right)}); }

  TermId randomTerm(int depth) {
    if (depth == 0 || random() % 2 == 0) return numbered("c", random() % 3);
    if (random() % 4 > 0) return apply("f", {randomTerm(depth - 1)});
    const TermId first = randomTerm(depth - 1);
    return apply("h", {first, randomTerm(depth - 1)});
  }
  void makeAtoms(std::size_t count) {
    while (atoms.size() < count) {
      const TermId term = randomTerm(2);
      const TermId atom = random() % 4 == 0 ? apply("p", {term}) : same(term, randomTerm(2));
      if (std::find(atoms.begin(), atoms.end(), atom) == atoms.end()) atoms.push_back(atom);
    }
  }
  TermId randomFormula(int depth) {
    if (depth == 0 || random() % 5 == 0) {
      const TermId atom = atoms[random() % atoms.size()];
      return random() % 3 == 0 ? store.make(Formulas::negation, {atom}) : atom;
    }
    const auto connective = static_cast<gtes::SymbolId>(Formulas::conjunction + random() % 6);
    std::vector<TermId> parts(connective == Formulas::negation ? 1 : connective == Formulas::formulaChoice ? 3 : 2);
    for (TermId& part : parts) part = randomFormula(depth - 1);
    return store.make(connective, parts);
  }

  naive::Term written(const gtes::TermDag& terms, TermId term) const {
    std::vector<naive::Term> arguments;
    for (const TermId argument : terms.arguments(term)) arguments.push_back(written(terms, argument));
    return naive::apply(std::string(store.name(terms.symbol(term))), arguments);
  }
  naive::Equation sidesOf(TermId atom) const {
    if (store.terms.symbol(atom) != Formulas::equality) return {written(store.terms, atom), ""};
    return {written(store.terms, store.terms.arguments(atom)[0]), written(store.terms, store.terms.arguments(atom)[1])};
  }

  // Each bit of `values` is the truth of one of `atoms`.
  bool isTrue(TermId formula, unsigned values) const {
    std::vector<bool> parts;
    const gtes::SymbolId symbol = store.terms.symbol(formula);
    if (symbol < Formulas::conjunction || symbol >= Formulas::builtinCount)
      return (values >> (std::find(atoms.begin(), atoms.end(), formula) - atoms.begin()) & 1U) != 0;
    for (const TermId part : store.terms.arguments(formula)) parts.push_back(isTrue(part, values));
    switch (symbol) {
      case Formulas::conjunction: return parts[0] && parts[1];
      case Formulas::disjunction: return parts[0] || parts[1];
      case Formulas::negation: return !parts[0];
      case Formulas::implication: return !parts[0] || parts[1];
      case Formulas::equivalence: return parts[0] == parts[1];
      default: return parts[0] ? parts[1] : parts[2];
    }
  }
  // By a truth table, whose rows the naive closure judges.
  bool canHold(const std::vector<TermId>& formulas) const {
    for (unsigned values = 0; values < 1U << atoms.size(); ++values) {
      if (!std::all_of(formulas.begin(), formulas.end(), [&](TermId each) { return isTrue(each, values); })) continue;
      naive::Atoms sides;
      naive::Clause row;
      for (gtes::Variable at = 0; at < atoms.size(); ++at) {
        sides[at] = sidesOf(atoms[at]);
        row.push_back(gtes::literalOf(at, (values >> at & 1U) != 0));
      }
      if (!naive::clashes(sides, row)) return true;
    }
    return false;
  }

  // One pigeon more than holes. Each is a term that equals a hole, and their images under f differ.
  std::vector<TermId> pigeons(std::size_t holeCount) {
    std::vector<TermId> formulas;
    for (std::size_t pigeon = 0; pigeon <= holeCount; ++pigeon) {
      std::vector<TermId> places;
      for (std::size_t hole = 0; hole < holeCount; ++hole)
        places.push_back(same(numbered("x", pigeon), numbered("c", hole)));
      formulas.push_back(store.make(Formulas::disjunction, places));
      for (std::size_t other = 0; other < pigeon; ++other)
        formulas.push_back(differ(apply("f", {numbered("x", other)}), apply("f", {numbered("x", pigeon)})));
    }
    return formulas;
  }
  std::vector<TermId> diamonds(std::size_t count) {
    std::vector<TermId> formulas;
    for (std::size_t at = 0; at < count; ++at) {
      const auto through = [&](const char* name) {
        const TermId middle = numbered(name, at);
        return store.make(Formulas::conjunction,
                          {same(numbered("x", at), middle), same(middle, numbered("x", at + 1))});
      };
      formulas.push_back(store.make(Formulas::disjunction, {through("y"), through("z")}));
    }
    formulas.push_back(differ(numbered("x", 0), numbered("x", count)));
    return formulas;
  }

  bool hasModel(const std::vector<TermId>& formulas, gtes::Count steps = gtes::defaultSearchBudget) const {
    gtes::Budget budget(steps);
    return gtes::findModel(store, formulas, budget).has_value();
  }

  std::mt19937 random;
  Formulas store{};
  std::map<std::string, gtes::SymbolId> symbols{};
  std::vector<TermId> atoms{};
};

// Runs the full search, without lemmas and quick to forget, and has each of its steps checked.
std::vector<gtes::SearchStep> checkedSteps(const FormulaMaker& maker, const std::vector<TermId>& formulas,
                                           bool canHold) {
  gtes::Budget budget(gtes::defaultSearchBudget);
  gtes::Skeleton skeleton = gtes::skeletonOf(maker.store, formulas, {}, false, budget);
  const std::vector<gtes::Clause> clauses = gtes::clausesOf(skeleton, {}, budget);
  std::vector<gtes::SearchStep> steps;
  CHECK(gtes::Search(skeleton, clauses, budget, {false, &steps, gtes::none, 1}).solve({}) == canHold);
  naive::Atoms atoms;
  for (gtes::Variable variable = 0; variable < skeleton.atomCount; ++variable)
    atoms[variable] = maker.sidesOf(skeleton.meanings[variable]);
  naive::ClauseChecker checker(atoms, clauses);
  CHECK(std::all_of(steps.begin(), steps.end(), [&](const gtes::SearchStep& step) { return checker.accepts(step); }));
  CHECK(checker.isRefuted() == !canHold);
  return steps;
}

void checkPlainLog(const FormulaMaker& maker, const std::vector<TermId>& formulas, bool canHold) {
  gtes::Budget budget(gtes::defaultSearchBudget);
  const gtes::SearchLog log = gtes::logSearch(maker.store, formulas, 100'000, budget);
  CHECK(log.end == (canHold ? gtes::SearchLog::End::satisfiable : gtes::SearchLog::End::unsatisfiable));
  naive::Atoms atoms;
  for (gtes::Variable variable = 0; variable < log.atomCount; ++variable)
    atoms[variable] = maker.sidesOf(log.meanings[variable]);
  naive::ClauseChecker checker(atoms, log.clauses);
  for (const gtes::SearchStep& step : log.steps) {
    CHECK(checker.accepts(step));
    if (step.kind == gtes::SearchStep::Kind::decision) CHECK_FALSE(gtes::isNegated(step.literal));
  }
  CHECK(checker.isRefuted() == !canHold);
}

void checkCore(const FormulaMaker& maker, const std::vector<TermId>& formulas) {
  gtes::Budget budget(gtes::defaultSearchBudget);
  const gtes::Terms all(formulas);
  std::vector<TermId> core{formulas[0]};
  for (const std::uint32_t at : gtes::minimalCore(maker.store, all.first(1), all.subspan(1), budget))
    core.push_back(formulas[at + 1]);
  CHECK_FALSE(maker.canHold(core));
  for (std::size_t dropped = 1; dropped < core.size(); ++dropped) {
    std::vector<TermId> rest = core;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    CHECK(maker.canHold(rest));
  }
}

}  // namespace

TEST_CASE("the search agrees with a truth table, and each of its clauses and cores is right") {
  std::size_t satisfiable = 0;
  constexpr unsigned rounds = 400;
  for (unsigned seed = 0; seed < rounds; ++seed) {
    CAPTURE(seed);
    FormulaMaker maker{std::mt19937(seed)};
    maker.makeAtoms(4 + seed % 4);
    std::vector<TermId> formulas(3 + seed % 5);
    for (TermId& formula : formulas) formula = maker.randomFormula(2);
    const bool canHold = maker.canHold(formulas);
    satisfiable += canHold ? 1 : 0;
    CHECK(maker.hasModel(formulas) == canHold);
    checkedSteps(maker, formulas, canHold);
    checkPlainLog(maker, formulas, canHold);
    if (!canHold) checkCore(maker, formulas);
  }
  CHECK((satisfiable > rounds / 4 && satisfiable < rounds * 3 / 4));
}

TEST_CASE("the clauses of a long search are right, through restarts and forgetting") {
  FormulaMaker maker{std::mt19937(1)};
  const std::vector<gtes::SearchStep> steps = checkedSteps(maker, maker.pigeons(6), false);
  const auto countOf = [&](gtes::SearchStep::Kind kind) {
    return std::count_if(steps.begin(), steps.end(), [&](const gtes::SearchStep& step) { return step.kind == kind; });
  };
  CHECK(countOf(gtes::SearchStep::Kind::learning) > 500);
  CHECK(countOf(gtes::SearchStep::Kind::jump) > countOf(gtes::SearchStep::Kind::learning));
}

TEST_CASE("the checker of clauses refuses those that do not follow") {
  using Kind = gtes::SearchStep::Kind;
  naive::ClauseChecker checker({{0, {"a", "b"}}, {1, {"f(a)", "f(b)"}}}, {{0, 2}});
  CHECK_FALSE(checker.accepts({Kind::learning, 0, gtes::none, {2}}));
  CHECK_FALSE(checker.accepts({Kind::entailment, 0, 0, {0, 3}}));
  CHECK(checker.accepts({Kind::entailment, 0, 2, {2, 1}}));
  CHECK(checker.accepts({Kind::learning, 0, gtes::none, {2}}));
}

TEST_CASE("a chain of diamonds takes linearly many steps, and its core quadratically many") {
  FormulaMaker maker{std::mt19937(1)};
  std::vector<TermId> chain = maker.diamonds(1000);
  CHECK_FALSE(maker.hasModel(chain, 500'000));
  const std::vector<TermId> shorter = maker.diamonds(100);
  gtes::Budget budget(2'000'000);
  CHECK(gtes::minimalCore(maker.store, {}, shorter, budget).size() == shorter.size());
  const TermId whole = maker.store.make(Formulas::conjunction, chain);
  CHECK_FALSE(maker.hasModel(
      {maker.store.make(Formulas::disjunction, {whole, maker.store.make(Formulas::conjunction, shorter)})}, 1'000'000));
  chain.erase(chain.begin() + 500);
  CHECK(maker.hasModel(chain, 1'000'000));
}

TEST_CASE("the core of a chain of equations takes n log n steps") {
  constexpr std::size_t length = 5000;
  FormulaMaker maker{std::mt19937(1)};
  std::vector<TermId> chain{maker.differ(maker.numbered("x", 0), maker.numbered("x", length))};
  for (std::size_t at = 0; at < length; ++at)
    chain.push_back(maker.same(maker.numbered("x", at), maker.numbered("x", at + 1)));
  chain.push_back(chain[length / 2]);
  gtes::Budget budget(500 * length);
  CHECK(gtes::minimalCore(maker.store, {}, chain, budget).size() == length + 1);
}

TEST_CASE("symmetry is broken only where it holds") {
  FormulaMaker maker{std::mt19937(1)};
  std::vector<TermId> formulas = maker.pigeons(20);
  CHECK_FALSE(maker.hasModel(formulas, 10'000'000));  // Without it, the conflicts are about 20!.
  formulas = maker.pigeons(4);
  formulas.pop_back();
  for (std::size_t hole = 0; hole < 4; ++hole) {
    std::vector<TermId> lopsided = formulas;
    lopsided.push_back(maker.differ(maker.numbered("x", 0), maker.numbered("c", hole)));
    CHECK(maker.hasModel(lopsided));
  }
}

TEST_CASE("a search ends at its budget, and a log at its length") {
  FormulaMaker maker{std::mt19937(1)};
  const std::vector<TermId> formulas = maker.pigeons(8);
  CHECK_THROWS_AS(maker.hasModel(formulas, 100), gtes::Budget::Spent);
  gtes::Budget budget(gtes::defaultSearchBudget);
  const gtes::SearchLog log = gtes::logSearch(maker.store, formulas, 500, budget);
  CHECK((log.end == gtes::SearchLog::End::cut && log.steps.size() < 510));
}

TEST_CASE("deep formulas and terms need no deep stack", "[large]") {
  constexpr std::size_t depth = 100'000;
  FormulaMaker maker{std::mt19937(1)};
  const TermId condition = maker.apply("p");
  TermId formula = maker.apply("p0");
  TermId left = maker.apply("a");
  TermId right = maker.apply("b");
  const TermId start = maker.store.make(Formulas::equivalence, {condition, maker.same(left, right)});
  for (std::size_t level = 1; level < depth; ++level) {
    formula = maker.store.make(level % 2 == 0 ? Formulas::disjunction : Formulas::conjunction,
                               {maker.numbered("p", level), formula});
    left = maker.apply("f", {left});
    right = maker.apply("f", {right});
  }
  const TermId goal = maker.store.make(Formulas::formulaChoice, {condition, maker.differ(left, right), formula});
  CHECK(maker.hasModel({start, goal}, 200 * depth));
  gtes::Budget budget(400 * depth);
  CHECK(gtes::minimalCore(maker.store, {}, std::vector{start, formula, goal, condition}, budget) ==
        std::vector<std::uint32_t>{0, 2, 3});
}
