// Formulas as the page prints them, judged on strings by trying each truth value of their atoms.
#pragma once

#include <algorithm>
#include <set>

#include "support/naive.hpp"

namespace naive {

// An equation with its sides in order, or a predicate and an empty text.
using Atom = Equation;
using World = std::map<Atom, bool>;

// Cuts at each separator outside brackets.
inline std::vector<std::string> outerParts(const std::string& text, const std::string& separator) {
  std::vector<std::string> parts(1);
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    if (depth == 0 && text.compare(at, separator.size(), separator) == 0) {
      parts.emplace_back();
      at += separator.size() - 1;
    } else {
      parts.back() += text[at];
    }
  }
  return parts;
}

// Each operand with a connective must have brackets. An atom that the world lacks is added to it.
inline bool holdsIn(World& world, const std::string& formula) {
  for (const std::string sign : {" ∧ ", " ∨ ", " → ", " ↔ "}) {
    const std::vector<std::string> parts = outerParts(formula, sign);
    if (parts.size() == 1) continue;
    std::vector<int> values;
    values.reserve(parts.size());
    for (const std::string& part : parts) values.push_back(static_cast<int>(holdsIn(world, part)));
    if (sign == " ∧ ") return std::count(values.begin(), values.end(), 0) == 0;
    if (sign == " ∨ ") return std::count(values.begin(), values.end(), 1) > 0;
    return sign == " → " ? values[0] <= values[1] : values[0] == values[1];
  }
  if (formula.starts_with("¬")) return !holdsIn(world, formula.substr(std::string("¬").size()));
  if (formula.starts_with('(')) return holdsIn(world, formula.substr(1, formula.size() - 2));
  if (formula == "⊤" || formula == "⊥") return formula == "⊤";
  for (const std::string sign : {" = ", " ≠ "}) {
    const std::vector<std::string> sides = outerParts(formula, sign);
    if (sides.size() == 2) return (sides[0] == sides[1] || world[std::minmax(sides[0], sides[1])]) == (sign == " = ");
  }
  return world[{formula, ""}];
}

// Each assignment to the atoms of the formulas, whether or not it obeys the laws of equality.
inline std::vector<World> worldsOf(const std::vector<std::string>& formulas) {
  std::vector<World> worlds(1);
  for (const std::string& formula : formulas) holdsIn(worlds[0], formula);
  for (const auto& [atom, truth] : World(worlds[0])) {
    for (World world : std::vector(worlds)) {
      world[atom] = true;
      worlds.push_back(world);
    }
  }
  return worlds;
}

inline std::vector<World> where(std::vector<World> worlds, const std::string& formula) {
  std::erase_if(worlds, [&](World world) { return !holdsIn(world, formula); });
  return worlds;
}

// A predicate is joined to the constant of its truth value.
inline Closure closureIn(const World& world, std::vector<Term> terms = {}) {
  Equations equations;
  terms.insert(terms.end(), {"true", "false"});
  for (const auto& [atom, truth] : world) {
    if (atom.second.empty()) equations.emplace_back(atom.first, truth ? "true" : "false");
    if (!atom.second.empty() && truth) equations.push_back(atom);
    if (!atom.second.empty()) terms.insert(terms.end(), {atom.first, atom.second});
  }
  return {equations, terms};
}

inline bool obeysEquality(const World& world) {
  const Closure closure = closureIn(world);
  return !closure.equates("true", "false") && std::none_of(world.begin(), world.end(), [&](const auto& each) {
    return !each.second && !each.first.second.empty() && closure.equates(each.first.first, each.first.second);
  });
}

inline bool haveModel(const std::vector<std::string>& formulas) {
  std::vector<World> worlds = worldsOf(formulas);
  for (const std::string& formula : formulas) worlds = where(worlds, formula);
  return std::any_of(worlds.begin(), worlds.end(), obeysEquality);
}

}  // namespace naive
