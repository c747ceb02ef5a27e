// Finds the nearest counter that falls short, and a left side without a rule.
#include "decision/union/shortfall.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "terms/term_pool.hpp"

namespace gtes {
namespace {

// Tries the tuples in order, like an odometer. Each try but the last meets a different rule, so the time is linear.
template <class ChoicesAt>
MissingRule firstMissing(const Congruence& congruence, SymbolId symbol, std::uint32_t arity, ChoicesAt choicesAt) {
  MissingRule missing{symbol, std::vector<ClassId>(arity)};
  for (std::uint32_t position = 0; position < arity; ++position) missing.arguments[position] = choicesAt(position)[0];
  std::vector<std::uint32_t> digits;  // A very wide symbol that has no rule needs none.
  while (congruence.findRule(symbol, missing.arguments) != none) {
    digits.resize(arity);
    for (std::uint32_t position = arity;;) {
      if (position-- == 0) throw std::logic_error("no rule is missing");
      const std::vector<ClassId>& choices = choicesAt(position);
      digits[position] = (digits[position] + 1) % sizeOf(choices);
      missing.arguments[position] = choices[digits[position]];
      if (digits[position] != 0) break;
    }
  }
  return missing;
}

// Small classes come first, so that the missing rule and the witness built on it are small too.
constexpr std::size_t sortedClasses = 64;

MissingRule missingBelow(const AuxiliaryGraph& graph, SystemId system, TermId rule) {
  const Congruences& congruences = graph.congruences();
  const Terms arguments = congruences.terms().arguments(rule);
  std::unordered_map<ClassId, std::vector<ClassId>> partsOf;
  const auto partsAt = [&](std::uint32_t position) -> const std::vector<ClassId>& {
    std::vector<ClassId>& parts = partsOf[graph.vertexOf(arguments[position])];
    if (!parts.empty()) return parts;
    congruences.ofUnion().forEachMember(arguments[position], [&](TermId member) {
      if (congruences[system].classOf(member) == member) parts.push_back(member);
    });
    sortSmallest(congruences.terms(), parts, sortedClasses);
    return parts;
  };
  return firstMissing(congruences[system], congruences.terms().symbol(rule), sizeOf(arguments), partsAt);
}

Shortfall shortfallAt(const AuxiliaryGraph& graph, SystemId system, ClassId vertex) {
  for (const auto [rule, counter] : graph.counters(system, vertex)) {
    if (counter < graph.product(system, rule)) return {{}, rule, missingBelow(graph, system, rule)};
  }
  throw std::logic_error("no counter falls short");
}

}  // namespace

MissingRule missingRuleOf(const Congruences& congruences, SystemId system) {
  const Congruence& congruence = congruences[system];
  const Signature& signature = congruences.problem().signature;
  const SymbolId symbol = congruence.narrowestPartialSymbol(signature);
  std::vector<ClassId> classes = congruence.classes();
  sortSmallest(congruences.terms(), classes, sortedClasses);
  return firstMissing(congruence, symbol, signature.arity(symbol),
                      [&](std::uint32_t) -> const std::vector<ClassId>& { return classes; });
}

std::optional<Shortfall> findShortfall(const AuxiliaryGraph& graph, SystemId system, ClassId vertex) {
  struct Visit {
    ClassId vertex;
    std::uint32_t from;  // An earlier visit.
    Shortfall::Arc arc;
  };
  const Congruences& congruences = graph.congruences();
  std::vector<Visit> visits{{vertex, none, {}}};
  std::vector<bool> isSeen(graph.idLimit());
  isSeen[vertex] = true;
  for (std::uint32_t index = 0; index < visits.size(); ++index) {
    if (!graph.keeps(system, visits[index].vertex)) {
      Shortfall shortfall = shortfallAt(graph, system, visits[index].vertex);
      for (std::uint32_t at = index; at != 0; at = visits[at].from) shortfall.path.push_back(visits[at].arc);
      std::reverse(shortfall.path.begin(), shortfall.path.end());
      return shortfall;
    }
    congruences.ofUnion().forEachRuleOf(visits[index].vertex, [&](TermId rule) {
      const Terms arguments = congruences.terms().arguments(rule);
      for (std::uint32_t position = 0; position < arguments.size(); ++position) {
        const ClassId below = graph.vertexOf(arguments[position]);
        if (!isSeen[below]) visits.push_back({below, index, {rule, position}});
        isSeen[below] = true;
      }
    });
  }
  return std::nullopt;
}

}  // namespace gtes
