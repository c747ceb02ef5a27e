#pragma once

#include <unordered_map>
#include <vector>

#include "closure/completions.hpp"

namespace gtes {

// The paper's auxiliary graph, built in linear time. Its vertices are the union's classes, and each rule
// σ(b₁,…,bₘ) → b of the union gives arcs from b to each bᵢ. Arcs are read off the DAG, never stored.
class AuxiliaryGraph {
 public:
  explicit AuxiliaryGraph(const Completions& completions);

  const Completions& completions() const { return completions_; }
  std::uint32_t systemCount() const { return completions_.systemCount(); }

  // One more than the largest vertex id.
  std::uint32_t idLimit() const { return completions_.terms().size(); }
  ClassId vertexOf(TermId term) const { return completions_.ofUnion().classOf(term); }

  // The number of the system's classes inside the vertex.
  std::uint32_t parts(SystemId system, ClassId vertex) const {
    const std::uint32_t few = standings_[system][vertex] & manyParts;
    return few < manyParts ? few : manyParts_[system].at(vertex);
  }
  bool equal(SystemId system, ClassId vertex) const { return (standings_[system][vertex] & manyParts) == 1; }

  // Whether each rule of the vertex has its counter equal to its product.
  bool keeps(SystemId system, ClassId vertex) const { return (standings_[system][vertex] & shortTag) == 0; }

  // The number of rules that the system would need to cover a rule of the union: its arguments' parts, multiplied.
  Count product(SystemId system, TermId rule) const;

  struct CountedRule {
    TermId rule;
    std::uint32_t counter;  // The rules of the system that become this rule.
  };

  // The vertex's rules in order of id, in time about linear in the vertex's members.
  std::vector<CountedRule> counters(SystemId system, ClassId vertex) const;

  template <class Visit>
  void forEachVertex(Visit visit) const {
    completions_.ofUnion().forEachClass(visit);
  }

  // The two arc visitors may give a vertex more than once.
  template <class Visit>
  void forEachSuccessor(ClassId vertex, Visit visit) const {
    completions_.ofUnion().forEachRuleOf(vertex, [&](TermId rule) {
      for (const TermId argument : completions_.terms().arguments(rule)) visit(vertexOf(argument));
    });
  }

  template <class Visit>
  void forEachPredecessor(ClassId vertex, Visit visit) const {
    const ParentIndex& parents = completions_.parents();
    completions_.ofUnion().forEachMember(vertex, [&](TermId member) {
      for (const ParentIndex::Use use : parents.uses(member)) visit(vertexOf(parents.parent(use)));
    });
  }

 private:
  static constexpr std::uint8_t manyParts = 127;
  static constexpr std::uint8_t shortTag = 128;

  const Completions& completions_;
  // By system, then by vertex: its parts up to `manyParts`, with `shortTag` unless it has `keeps`.
  std::vector<std::vector<std::uint8_t>> standings_;
  std::vector<std::unordered_map<ClassId, std::uint32_t>> manyParts_;
};

}  // namespace gtes
