#include "decision/union/auxiliary_graph.hpp"

#include <algorithm>

namespace gtes {

AuxiliaryGraph::AuxiliaryGraph(const Completions& completions) : completions_(completions) {
  const Completion& joint = completions.ofUnion();
  std::vector<std::uint32_t> counts;
  for (SystemId system = 0; system < systemCount(); ++system) {
    const Completion& own = completions[system];
    std::vector<std::uint8_t>& standings = standings_.emplace_back(idLimit());
    std::unordered_map<ClassId, std::uint32_t>& many = manyParts_.emplace_back();

    counts.assign(idLimit(), 0);
    own.forEachClass([&](ClassId part) { ++counts[vertexOf(part)]; });
    for (ClassId vertex = 0; vertex < standings.size(); ++vertex) {
      if (counts[vertex] >= manyParts) many.emplace(vertex, counts[vertex]);
      standings[vertex] = static_cast<std::uint8_t>(std::min<std::uint32_t>(counts[vertex], manyParts));
    }

    // No counter exceeds its product, so keeps holds exactly when the vertex's rules in R(X) pay for all its products.
    std::vector<std::uint32_t>& unspent = counts;
    unspent.assign(idLimit(), 0);
    for (TermId term = 0; term < idLimit(); ++term) unspent[vertexOf(term)] += own.isRule(term) ? 1 : 0;
    for (TermId rule = 0; rule < idLimit(); ++rule) {
      if (!joint.isRule(rule)) continue;
      const ClassId vertex = vertexOf(rule);
      if (const Count needed = product(system, rule); needed <= unspent[vertex]) {
        unspent[vertex] -= static_cast<std::uint32_t>(needed);
      } else {
        standings[vertex] |= shortTag;
      }
    }
  }
}

Count AuxiliaryGraph::product(SystemId system, TermId rule) const {
  Count result = 1;
  for (const TermId argument : completions_.terms().arguments(rule)) {
    result = times(result, parts(system, vertexOf(argument)));
  }
  return result;
}

std::vector<AuxiliaryGraph::CountedRule> AuxiliaryGraph::counters(SystemId system, ClassId vertex) const {
  const Completion& joint = completions_.ofUnion();
  std::vector<TermId> images;
  joint.forEachMember(vertex, [&](TermId member) {
    if (completions_[system].isRule(member)) images.push_back(joint.ruleOf(member));
  });
  std::sort(images.begin(), images.end());
  std::vector<CountedRule> result;
  for (const TermId rule : images) {
    if (result.empty() || result.back().rule != rule) result.push_back({rule, 0});
    ++result.back().counter;
  }
  return result;
}

}  // namespace gtes
