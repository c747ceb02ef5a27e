// Version 1 of the generator. It tries candidates until one has the wanted properties.
//
// Students' homework depends on each throw of the dice here, so a change needs a new version beside this one. The
// engine is asked only for mathematical facts. No expression throws twice, since compilers differ in their order.
#include "course/generator.hpp"

#include <set>

#include "course/candidate.hpp"
#include "course/satisfiable.hpp"
#include "decision/inclusion.hpp"

namespace gtes {
namespace {

// By id, in prefix form.
std::vector<std::string> spellings(const TermPool& pool) {
  std::vector<std::string> texts;
  for (TermId term = 0; term < pool.size(); ++term) {
    std::string text(pool.name(pool.symbol(term)));
    for (const TermId argument : pool.arguments(term)) text += (text.size() == 1 ? "(" : ", ") + texts[argument];
    texts.push_back(text.size() == 1 ? text : text + ")");
  }
  return texts;
}

std::string problemText(const Problem& problem, const char* sign = " = ") {
  const std::vector<std::string> texts = spellings(TermPool(problem));
  std::string text = "signature:";
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
    text.append(symbol == 0 ? " " : ", ").append(problem.signature.name(symbol));
    text += "/" + std::to_string(problem.signature.arity(symbol));
  }
  for (const System& system : problem.systems) {
    text += "\n" + system.name + ":";
    for (const auto [left, right] : system.equations) text += "\n  " + texts[left] + sign + texts[right];
  }
  return text + "\n";
}

// Whether the answer to the union question takes some thought.
bool isDemanding(const Congruences& congruences, const Recipe& recipe, SystemId implying) {
  const Problem& problem = congruences.problem();
  if (recipe.verdict == Verdict::yes && implying != none) {
    TermPool pool(problem);
    const auto takesSteps = [&](Equation each) {
      const std::vector<Equation>& own = problem.systems[implying].equations;
      const auto isStep = [&](const Position& position) {
        return std::any_of(own.begin(), own.end(), [&](Equation used) {
          return (position.subterm == used.left && plugged(pool, position.context, used.right) == each.right) ||
                 (position.subterm == used.right && plugged(pool, position.context, used.left) == each.right);
        });
      };
      const std::vector<Position> positions = positionsOf(pool, each.left);
      return std::none_of(positions.begin(), positions.end(), isStep);
    };
    const std::vector<Equation>& implied = problem.systems[1 - implying].equations;
    return recipe.mainCase == 4 && std::any_of(implied.begin(), implied.end(), takesSteps);
  }
  // No two sides are a witness, and at level 3 no two subterms. In Main Case 2, two subterms always are.
  std::vector<bool> isPlain(problem.terms.size(), recipe.level == 3 && recipe.mainCase != 2);
  problem.forEachEquation(2,
                          [&](SystemId /*owner*/, Equation each) { isPlain[each.left] = isPlain[each.right] = true; });
  for (TermId later = 0; later < isPlain.size(); ++later) {
    for (TermId earlier = 0; isPlain[later] && earlier < later; ++earlier) {
      const Equation pair{earlier, later};
      if (isPlain[earlier] && congruences[2].equates(pair) && !congruences[0].equates(pair) &&
          !congruences[1].equates(pair))
        return false;
    }
  }
  return true;
}

// Above level 1, it must not be enough to copy an equation from one system to the other.
bool canTurn(Problem& problem, const Recipe& recipe) {
  const Verdict wanted = recipe.verdict == Verdict::yes ? Verdict::no : Verdict::yes;
  for (SystemId system = 0; system < 2 && recipe.level > 1; ++system) {
    for (const Equation each : problem.systems[1 - system].equations) {
      if (verdictWith(problem, {system, each}, 0) == wanted) return false;
    }
  }
  std::vector<TermId> terms(problem.terms.size());
  for (TermId term = 0; term < terms.size(); ++term) terms[term] = term;
  return terms.size() <= 40 && additionFor(wanted, problem, terms);
}

// Both systems refine one automaton, which makes a YES common.
std::array<std::vector<Equation>, 2> growTwoSystems(Dice& dice, Candidate& candidate, const Recipe& recipe) {
  const bool isOneTotal = recipe.mainCase == 3;
  const std::uint32_t gaps = std::array{25U, 0U, 0U, 65U}[recipe.mainCase - 1];
  Sketch guide = candidate.grow(nullptr, {{isOneTotal ? 1 + dice.below(2) : 2 + dice.below(3)}, gaps});
  std::array<std::vector<Equation>, 2> systems;
  for (SystemId system = 0; system < 2; ++system) {
    Growth growth{{}, isOneTotal && system == 1 ? 60 : gaps / 2, isOneTotal ? 10 : recipe.level * 20};
    for (std::size_t state = 0; state < guide.states.size(); ++state) growth.parts[state] = 1 + dice.below(2);
    systems[system] = candidate.grow(&guide, growth).equations;
  }
  return systems;
}

bool suitsLevel(std::size_t equationCount, const Recipe& recipe) {
  // With fewer, a copied equation would nearly always turn the verdict.
  if (recipe.kind == TaskKind::change && recipe.level > 1 && equationCount < 5) return false;
  // By main case and level: the fewest equations, and the most.
  constexpr std::array<std::array<std::uint32_t, 6>, 4> sizes{
      {{2, 4, 3, 6, 5, 8}, {3, 6, 4, 8, 7, 10}, {6, 9, 8, 13, 11, 15}, {2, 4, 3, 6, 5, 8}}};
  const std::array<std::uint32_t, 6>& bounds = sizes[recipe.mainCase - 1];
  return equationCount >= bounds[2 * recipe.level - 2] && equationCount <= bounds[2 * recipe.level - 1];
}

bool isAsOrdered(Problem& problem, const Recipe& recipe) {
  const Congruences congruences(problem);
  const bool firstImplies = !missingEquation(congruences, 1, 0);
  const bool secondImplies = !missingEquation(congruences, 0, 1);
  const SystemId implying = firstImplies ? 0 : secondImplies ? 1 : none;
  if ((firstImplies && secondImplies) || (recipe.level > 1 && !isDemanding(congruences, recipe, implying)))
    return false;
  const Ruling ruling = Decider(congruences).decide({Method::linear, 0});
  if (ruling.mainCase != static_cast<int>(recipe.mainCase) || ruling.verdict != recipe.verdict) return false;
  return recipe.kind != TaskKind::change || canTurn(problem, recipe);
}

// The result is empty if the candidate fails. So it is for the tries below.
std::string tryTwoSystems(Dice& dice, const Recipe& recipe) {
  const std::uint32_t level = recipe.level;
  const std::uint32_t mainCase = recipe.mainCase;
  const std::uint32_t constants = 2 + dice.below(level == 1 && mainCase != 3 ? 2 : 3);
  const std::uint32_t unaries = mainCase == 3 ? 0 : (mainCase == 4 ? 0 : 1) + (dice.percent(level * 15) ? 1 : 0);
  Candidate candidate(dice, constants, unaries, mainCase >= 3);
  const std::array<std::vector<Equation>, 2> systems = growTwoSystems(dice, candidate, recipe);
  if (!suitsLevel(systems[0].size() + systems[1].size(), recipe)) return "";
  const SystemId first = dice.below(2);
  candidate.addSystem(systems[first], false);
  candidate.addSystem(systems[1 - first], false);
  const bool isSmall = candidate.finish(mainCase >= 3 && level > 1 ? 7 : 5);
  return isSmall && isAsOrdered(candidate.problem, recipe) ? problemText(candidate.problem) : "";
}

// A term of at most 9 symbols that is just so many steps away, by way of such terms. Else `none`.
TermId termAtDistance(Dice& dice, TermPool& pool, TermId start, std::uint32_t distance) {
  std::set<TermId> seen{start};
  std::vector<TermId> layer{start};
  for (; distance > 0; --distance) {
    for (const TermId term : std::exchange(layer, {})) {
      for (const TermId next : neighboursOf(pool, term)) {
        if (pool.treeSize(next) <= 9 && seen.insert(next).second) layer.push_back(next);
      }
    }
  }
  if (layer.empty()) return none;
  const std::vector<std::string> texts = spellings(pool);
  const auto rank = static_cast<std::ptrdiff_t>(dice.below(layer.size()));
  return *std::find_if(layer.begin(), layer.end(), [&](TermId term) {
    return std::count_if(layer.begin(), layer.end(), [&](TermId other) { return texts[other] < texts[term]; }) == rank;
  });
}

bool givesRules(const Recipe& recipe) { return recipe.kind == TaskKind::normalForm && recipe.level < 3; }

// None if one has the same two sides.
std::vector<Equation> randomEquations(Dice& dice, Candidate& candidate, std::uint32_t count, std::uint32_t level) {
  std::vector<Equation> equations;
  for (; count > 0; --count) {
    const TermId left = candidate.randomTerm(dice.below(level == 1 ? 3 : 4));
    equations.push_back({left, candidate.randomTerm(dice.below(2))});
    if (equations.back().right == left) return {};
  }
  return equations;
}

// Adds the terms that the task is about to a finished candidate of one system.
std::string tryTerms(Dice& dice, Candidate& candidate, const Recipe& recipe, bool hasCongruentTerms) {
  const std::uint32_t level = recipe.level;
  const bool hasRules = givesRules(recipe);
  const Problem problem = candidate.problem;
  const TermId start = candidate.randomTerm(level + 1 + dice.below(2));
  const TermId other = candidate.randomTerm(level + dice.below(2));
  // The candidate's W now has these terms too, under ids that extend those of `problem`.
  ReducedSystem reduced = reducedSystemOf(Congruences(candidate.problem), 0);
  TermPool& pool = reduced.pool;
  if (std::max(pool.treeSize(start), pool.treeSize(other)) > 9) return "";
  Equation forms{start, other};
  const std::size_t steps = normalize(pool, hasRules ? problem.systems[0].equations : reduced.rules, forms.left).size();
  normalize(pool, reduced.rules, forms.right);
  const auto shrinks = [&](TermId term, TermId form, Count by) {
    return pool.treeSize(form) + by <= pool.treeSize(term);
  };
  if (recipe.kind == TaskKind::normalForm) {
    if (hasRules ? steps < level + 1 : !hasCongruentTerms || !shrinks(start, forms.left, 3)) return "";
    return problemText(problem, hasRules ? " -> " : " = ") + "% term: " + spellings(pool)[start] + "\n";
  }
  if (!shrinks(start, forms.left, level)) return "";
  const bool isApart = forms.left != forms.right && shrinks(other, forms.right, level - 1);
  const TermId goal = recipe.verdict == Verdict::yes ? termAtDistance(dice, pool, start, level + 1)
                      : isApart                      ? other
                                                     : none;
  if (goal == none) return "";
  const std::vector<std::string> texts = spellings(pool);
  return problemText(problem) + texts[start] + " = " + texts[goal] + "?\n";
}

std::string tryOneSystem(Dice& dice, const Recipe& recipe) {
  const std::uint32_t level = recipe.level;
  const bool hasBinary = dice.percent(level * 20);
  const std::uint32_t constants = 2 + dice.below(2);
  Candidate candidate(dice, constants, hasBinary ? 1 : 1 + dice.below(2), hasBinary);
  const bool isSorting = recipe.kind == TaskKind::classes || recipe.kind == TaskKind::reduced;
  const std::vector<Equation> equations =
      givesRules(recipe) ? candidate.grow(nullptr, {{3}, 35}).equations
                         : randomEquations(dice, candidate, std::max(level + 1, isSorting ? 3U : 0U), level);
  if (equations.empty()) return "";
  candidate.addSystem(equations, true);
  if (equations.size() < level + 1 || equations.size() > level + 3 || !candidate.finish(5)) return "";
  const Problem& problem = candidate.problem;
  const Congruences congruences(problem);
  const Congruence& closure = congruences[0];
  const std::uint32_t subterms = problem.terms.size();
  const std::uint32_t congruent = subterms - closure.ruleCount();  // Merges that no equation needs to state.
  if (reducedCount(closure) < 2 || closure.classCount() < 2) return "";
  if (isSorting) {
    const bool isSized = subterms >= 3 + 2 * level && subterms <= 4 + 3 * level;
    // Above level 1, two classes are joined that no equation joins.
    const bool isDeep = level == 1 || closure.classCount() + equations.size() < subterms;
    return isSized && isDeep && congruent >= level ? problemText(problem) : "";
  }
  return tryTerms(dice, candidate, recipe, congruent > 0);
}

}  // namespace

void Recipe::set(const std::string& option, const std::string& text) {
  if (option == "verdict") {
    if (text != "YES" && text != "NO") throw std::invalid_argument("The verdict must be YES or NO.");
    verdict = text == "YES" ? Verdict::yes : Verdict::no;
  } else if (option == "seed") {
    seed = countOf(option, text);
    if (seed >= Count{1} << 53U) throw std::invalid_argument("The seed must be below 2^53.");
  } else {
    const Count value = countOf(option, text);
    const Count most = option == "level" ? 3 : 4;
    if (value == 0 || value > most)
      throw std::invalid_argument("The option `" + option + "` must be from 1 to " + numeral(most) + ".");
    (option == "level" ? level : mainCase) = static_cast<std::uint32_t>(value);
  }
}

void Recipe::requireFitsKind() const {
  if (mainCase != 0 && kind != TaskKind::unionOf)
    throw std::invalid_argument("Only a union task can ask for a main case.");
  if (verdict && kind != TaskKind::unionOf && kind != TaskKind::change && kind != TaskKind::equal &&
      kind != TaskKind::satisfiable)
    throw std::invalid_argument("Only a union, equal, change or satisfiable task can ask for a verdict.");
}

std::string generate(Recipe recipe) {
  recipe.requireFitsKind();
  Dice dice(recipe.seed);
  // Main Case 3 needs many equations, so it comes up least.
  constexpr std::array<std::uint32_t, 8> mainCases{1, 4, 1, 4, 1, 2, 2, 3};
  const std::uint32_t mainCase = mainCases[dice.below(recipe.kind == TaskKind::change ? 5 : mainCases.size())];
  const Verdict verdict = dice.percent(50) ? Verdict::yes : Verdict::no;
  if (recipe.mainCase == 0) recipe.mainCase = mainCase;
  recipe.verdict = recipe.verdict.value_or(verdict);
  const bool hasTwoSystems = recipe.kind == TaskKind::unionOf || recipe.kind == TaskKind::change;
  const auto attempt = recipe.kind == TaskKind::satisfiable ? tryFormula : hasTwoSystems ? tryTwoSystems : tryOneSystem;
  std::string text;
  while (text.empty()) text = attempt(dice, recipe);
  return text;
}

}  // namespace gtes
