#include "decision/union/auxiliary_graph.hpp"

#include <algorithm>

namespace gtes {

AuxiliaryGraph::AuxiliaryGraph(const Completions& completions) : completions_(completions) {
  const Completion& joint = completions.ofUnion();
  std::vector<std::uint32_t> unspent;
  for (SystemId system = 0; system < systemCount(); ++system) {
    const Completion& own = completions[system];
    std::vector<std::uint32_t>& parts = parts_.emplace_back(idLimit(), 0);
    std::vector<std::uint8_t>& keeps = keeps_.emplace_back(idLimit(), 1);

    // No counter exceeds its product, so keeps holds exactly when the vertex's rules in R(X) pay for all its products.
    unspent.assign(idLimit(), 0);
    for (TermId term = 0; term < idLimit(); ++term) {
      parts[vertexOf(term)] += own.classOf(term) == term ? 1 : 0;
      unspent[vertexOf(term)] += own.isRule(term) ? 1 : 0;
    }
    for (TermId rule = 0; rule < idLimit(); ++rule) {
      if (!joint.isRule(rule)) continue;
      const ClassId vertex = vertexOf(rule);
      if (const Count needed = product(system, rule); needed <= unspent[vertex]) {
        unspent[vertex] -= static_cast<std::uint32_t>(needed);
      } else {
        keeps[vertex] = 0;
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
