// The paper's auxiliary graph, built in linear time. Its vertices are the union's classes, and each rule
// σ(b₁,…,bₘ) → b of the union gives arcs from b to each bᵢ. Arcs are read off the DAG, never stored.
#pragma once

#include <unordered_map>
#include <vector>

#include "closure/congruences.hpp"

namespace gtes {

class AuxiliaryGraph {
 public:
  explicit AuxiliaryGraph(const Congruences& congruences);

  const Congruences& congruences() const { return congruences_; }
  std::uint32_t systemCount() const { return congruences_.systemCount(); }

  // One more than the largest vertex id.
  std::uint32_t idLimit() const { return congruences_.terms().size(); }
  ClassId vertexOf(TermId term) const { return congruences_.ofUnion().classOf(term); }

  // The number of the system's classes inside the vertex.
  std::uint32_t parts(SystemId system, ClassId vertex) const {
    const std::uint32_t few = standings_[system][vertex].parts;
    return few < manyParts ? few : largeCounts_[system].at(vertex);
  }
  bool equal(SystemId system, ClassId vertex) const { return standings_[system][vertex].parts == 1; }

  // Whether each rule of the vertex has its counter equal to its product.
  bool keeps(SystemId system, ClassId vertex) const { return standings_[system][vertex].keeps; }

  // The number of rules that the system would need to cover a rule of the union: its arguments' parts, multiplied.
  Count product(SystemId system, TermId rule) const {
    Count result = 1;
    for (const TermId argument : congruences_.terms().arguments(rule)) {
      if (!equal(system, vertexOf(argument))) result = times(result, parts(system, vertexOf(argument)));
    }
    return result;
  }

  struct CountedRule {
    TermId rule;
    std::uint32_t counter;  // The rules of the system that become this rule.
  };

  // The vertex's rules in order of id, in time about linear in the vertex's members.
  std::vector<CountedRule> counters(SystemId system, ClassId vertex) const;

  template <class Visit>
  void forEachVertex(Visit visit) const {
    congruences_.ofUnion().forEachClass(visit);
  }

  // The two arc visitors may give a vertex more than once.
  template <class Visit>
  void forEachSuccessor(ClassId vertex, Visit visit) const {
    congruences_.ofUnion().forEachRuleOf(vertex, [&](TermId rule) {
      for (const TermId argument : congruences_.terms().arguments(rule)) visit(vertexOf(argument));
    });
  }

  template <class Visit>
  void forEachPredecessor(ClassId vertex, Visit visit) const {
    congruences_.ofUnion().forEachMember(vertex, [&](TermId member) {
      congruences_.parents().forEachUse(member, [&](Use use) { visit(vertexOf(use.parent)); });
    });
  }

 private:
  static constexpr std::uint32_t manyParts = 127;
  struct Standing {
    std::uint8_t parts : 7;  // From `manyParts` on, the number is in `largeCounts_`.
    bool keeps : 1;
  };

  // Each borrows an array, for a count at each vertex.
  void countParts(SystemId system, std::vector<std::uint32_t>& counts);
  void findKeeps(SystemId system, std::vector<std::uint32_t>& unspent);

  const Congruences& congruences_;
  std::vector<std::vector<Standing>> standings_;  // By system, then by vertex.
  std::vector<std::unordered_map<ClassId, std::uint32_t>> largeCounts_;
};

}  // namespace gtes
