// Sets up a search for each question, and reads its answer off.
#include "solver/solver.hpp"

#include <bit>
#include <stdexcept>

#include "solver/lemmas.hpp"
#include "solver/search.hpp"

namespace gtes {
namespace {

// The elements are the classes, and each term gives one entry of a table.
Model modelOf(const Formulas& formulas, const Skeleton& skeleton, const Search& search) {
  const TermDag& terms = skeleton.terms;
  const Congruence& classes = search.classes();
  std::vector<Model::Value> values(terms.size(), none);  // By class.
  values[Formulas::truth] = 1;
  values[Formulas::falsity] = 0;
  for (Variable variable = 0; variable < skeleton.variableCount(); ++variable) {
    if (skeleton.kind(variable) != Skeleton::predicate) continue;
    Model::Value& value = values[classes.classOf(skeleton.operands(variable)[0])];
    if (value == none) value = search.valuation().isTrue(literalOf(variable)) ? 1 : 0;
  }
  Model model{1, std::vector<Model::Table>(formulas.symbols.size())};
  std::vector<std::uint32_t> sizes;  // By sort.
  const auto isDeclared = [&](TermId term) {
    return term > Formulas::falsity && terms.symbol(term) < model.tables.size();
  };
  for (TermId term = 0; term < terms.size(); ++term) {
    if (!isDeclared(term) || values[classes.classOf(term)] != none) continue;
    const SortId sort = formulas.symbols[terms.symbol(term)].sort;
    sizes.resize(std::max<std::size_t>(sizes.size(), sort + 1));
    values[classes.classOf(term)] = sizes[sort]++;
    model.size = std::max(model.size, sizes[sort]);
  }
  for (TermId term = 0; term < terms.size(); ++term) {
    if (!isDeclared(term)) continue;
    std::vector<Model::Value> arguments;
    for (const TermId argument : terms.arguments(term)) arguments.push_back(values[classes.classOf(argument)]);
    model.tables[terms.symbol(term)].emplace(std::move(arguments), values[classes.classOf(term)]);
  }
  return model;
}

// Keeps the positions of those assumptions that the last refutation used.
void keepFailed(const Skeleton& skeleton, const Search& search, std::vector<std::uint32_t>& positions) {
  std::erase_if(positions, [&](std::uint32_t position) { return !search.hasFailed(skeleton.assumptions[position]); });
}

}  // namespace

std::optional<Model> findModel(const Formulas& formulas, Terms assertions, Budget& budget) {
  Skeleton skeleton = skeletonOf(formulas, assertions, {}, false, budget);
  std::vector<Clause> lemmas;
  breakSymmetry(skeleton, lemmas);
  addCommonEquations(skeleton, lemmas);
  const std::vector<Clause> clauses = clausesOf(skeleton, lemmas, budget);
  Search search(skeleton, clauses, budget, {});
  if (!search.solve({})) return std::nullopt;
  Model model = modelOf(formulas, skeleton, search);
  const std::vector<Model::Value> values = evaluate(formulas, model, assertions);
  if (std::any_of(assertions.begin(), assertions.end(), [&](TermId each) { return values[each] != 1; }))
    throw std::logic_error("the model that was found does not satisfy the formula");
  return model;
}

ExcerptSearch searchExcerpt(const Formulas& whole, Terms assertions, Budget budget) {
  Excerpt excerpt(whole, assertions);
  ExcerptSearch search{Outcome::unknown, std::nullopt, std::move(excerpt.originals)};
  try {
    search.model = findModel(excerpt.store, excerpt.roots, budget);
    search.outcome = search.model ? Outcome::sat : Outcome::unsat;
  } catch (const Budget::Spent&) {
    search.outcome = Outcome::unknown;
  }
  return search;
}

// Tries without each candidate in turn, and each refutation drops all that it did not use. The others are assumed
// from far to near: the other half, then the other quarter of this half, and so on. So the next try keeps most of the
// levels, and a chain of n equations costs n log n assumptions in all.
std::vector<std::uint32_t> minimalCore(const Formulas& formulas, Terms background, Terms candidates, Budget& budget) {
  Skeleton skeleton = skeletonOf(formulas, background, candidates, false, budget);
  std::vector<Clause> lemmas;
  addCommonEquations(skeleton, lemmas);
  const std::vector<Clause> clauses = clausesOf(skeleton, lemmas, budget);
  Search search(skeleton, clauses, budget, {});
  if (search.solve(skeleton.assumptions)) throw std::logic_error("a satisfiable formula has no core");
  std::vector<std::uint32_t> core;
  for (std::uint32_t position = 0; position < candidates.size(); ++position) core.push_back(position);
  keepFailed(skeleton, search, core);

  std::vector<Literal> assumptions;
  bool hasShrunk = true;
  for (std::size_t tried = 0; tried < core.size();) {
    // The aligned block round this candidate whose assumptions differ from those of the last try.
    const std::size_t width = hasShrunk ? std::bit_ceil(core.size()) : std::size_t{2} << std::countr_zero(tried);
    const std::size_t start = tried / width * width;
    assumptions.resize(core.size() - std::min(width, core.size() - start));
    const std::uint32_t keptCount = sizeOf(assumptions);
    for (std::size_t half = width / 2; half > 0; half /= 2) {
      const std::size_t first = (tried ^ half) / half * half;
      for (std::size_t at = first; at < std::min(first + half, core.size()); ++at)
        assumptions.push_back(skeleton.assumptions[core[at]]);
    }
    budget.spend(1 + assumptions.size() - keptCount);
    hasShrunk = !search.solve(assumptions, keptCount);
    if (hasShrunk) {
      core.erase(core.begin() + static_cast<std::ptrdiff_t>(tried));
      keepFailed(skeleton, search, core);
    } else {
      ++tried;
    }
  }
  return core;
}

SearchLog logSearch(const Formulas& formulas, Terms assertions, std::size_t mostSteps, Budget& budget) {
  Skeleton skeleton = skeletonOf(formulas, assertions, {}, true, budget);
  SearchLog log;
  log.clauses = clausesOf(skeleton, {}, budget);
  try {
    Search search(skeleton, log.clauses, budget, {true, &log.steps, mostSteps});
    log.end = search.solve({}) ? SearchLog::End::satisfiable : SearchLog::End::unsatisfiable;
  } catch (const Budget::Spent&) {
    log.end = SearchLog::End::cut;
  }

  // The reader's variables are the atoms and the gates that take part, and each is true when its formula is.
  std::vector<Literal> shown(skeleton.variableCount());
  for (const Variable variable : skeleton.inverted) shown[variable] = 1;
  for (Variable variable = 0; variable < skeleton.variableCount(); ++variable) {
    if (variable >= skeleton.atomCount && skeleton.polarities[variable] == 0) continue;
    shown[variable] += literalOf(sizeOf(log.meanings));
    log.meanings.push_back(skeleton.meanings[variable]);
  }
  log.atomCount = skeleton.atomCount;
  const auto show = [&](Literal& literal) { literal = shown[variableOf(literal)] ^ (literal & 1U); };
  for (Clause& clause : log.clauses) std::for_each(clause.begin(), clause.end(), show);
  for (SearchStep& step : log.steps) {
    if (step.literal != none) show(step.literal);
    std::for_each(step.clause.begin(), step.clause.end(), show);
  }
  return log;
}

}  // namespace gtes
