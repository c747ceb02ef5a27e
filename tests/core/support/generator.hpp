#pragma once

#include <random>

#include "support/naive.hpp"

// Seeded random problems. The same seed gives the same problem on every platform.
class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t limit) { return random_() % limit; }
  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }
  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t end = items.size(); end > 1; --end) std::swap(items[end - 1], items[below(end)]);
  }

  naive::Term term(const naive::Problem& problem, std::size_t depth) {
    std::vector<std::pair<std::string, std::size_t>> symbols;
    for (const auto& symbol : problem.arities) {
      if (depth > 0 || symbol.second == 0) symbols.emplace_back(symbol);
    }
    const auto [symbol, arity] = pick(symbols);
    std::vector<naive::Term> arguments(arity);
    for (naive::Term& argument : arguments) argument = term(problem, depth - 1);
    return naive::apply(symbol, arguments);
  }

  // Some systems are whole operation tables, so that all four main cases come up.
  naive::Problem problem(std::size_t systemCount) {
    naive::Problem problem;
    for (std::size_t count = 1 + below(4); count-- > 0;) problem.arities[std::string(1, "abcd"[count])] = 0;
    for (const auto& [symbol, arity] : {std::pair("f", 1), {"g", 1}, {"h", 2}}) {
      if (below(2) == 0) problem.arities[symbol] = arity;
    }
    while (problem.systems.size() < systemCount) {
      naive::Equations equations = below(2) == 0 ? table(problem) : naive::Equations();
      for (std::size_t count = below(4); count > 0; --count) {
        const naive::Term left = term(problem, below(3));
        equations.emplace_back(left, term(problem, below(2)));
      }
      problem.systems.push_back(equations);
    }
    return problem;
  }

  // Systems that share out the pairs among a few terms, so that a class is often covered without an owner.
  naive::Problem sharedClass(std::size_t systemCount) {
    naive::Problem problem{{{"a", 0}, {"b", 0}, {"c", 0}, {"f", 1}}, std::vector<naive::Equations>(systemCount)};
    if (below(2) == 0) problem.arities["g"] = 1;
    const std::vector<naive::Term> terms{term(problem, below(3)), term(problem, below(2)), term(problem, below(3))};
    for (std::size_t system = 0; system < systemCount; ++system) {
      problem.systems[system].emplace_back(terms[system % 3], terms[(system + 1) % 3]);
    }
    for (std::size_t count = below(4); count > 0; --count) {
      const naive::Equation equation{term(problem, 2), term(problem, 1)};
      for (naive::Equations& equations : problem.systems) {
        if (below(4) > 0) equations.push_back(equation);
      }
    }
    return problem;
  }

 private:
  naive::Equations table(const naive::Problem& problem) {
    naive::Equations equations;
    for (const naive::Term& left : problem.termsUpTo(3)) {
      if (std::count(left.begin(), left.end(), '(') == 1) equations.emplace_back(left, term(problem, 0));
    }
    return equations;
  }

  std::mt19937 random_;
};
