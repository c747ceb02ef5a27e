// Counts parts and rules at each vertex.
#include "decision/union/auxiliary_graph.hpp"

#include <algorithm>

namespace gtes {

AuxiliaryGraph::AuxiliaryGraph(const Congruences& congruences) : congruences_(congruences) {
  std::vector<std::uint32_t> counts;
  for (SystemId system = 0; system < systemCount(); ++system) {
    countParts(system, counts);
    findKeeps(system, counts);
  }
}

void AuxiliaryGraph::countParts(SystemId system, std::vector<std::uint32_t>& counts) {
  const Congruence& joint = congruences_.ofUnion();
  counts.assign(idLimit(), 0);
  forEachId(idLimit(), [&, &own = congruences_[system]](ClassId part) {
    if (own.classOf(part) == part) ++counts[joint.classOf(part)];
  });
  forEachId(idLimit(), [standings = standings_.emplace_back(idLimit()).data(), parts = counts.data()](ClassId vertex) {
    standings[vertex] = {static_cast<std::uint8_t>(std::min(parts[vertex], manyParts) & manyParts), true};
  });
  std::unordered_map<ClassId, std::uint32_t>& many = largeCounts_.emplace_back();
  // Each other vertex has a part, so no vertex has more parts than this.
  if (congruences_[system].classCount() + 1 - joint.classCount() < manyParts) return;
  forEachId(idLimit(), [&](ClassId vertex) {
    if (counts[vertex] >= manyParts) many.emplace(vertex, counts[vertex]);
  });
}

// No counter exceeds its product, so keeps holds exactly when the vertex's rules in R(X) pay for all its products.
void AuxiliaryGraph::findKeeps(SystemId system, std::vector<std::uint32_t>& unspent) {
  const Congruence& joint = congruences_.ofUnion();
  const Congruence& own = congruences_[system];
  const std::uint32_t termCount = idLimit();
  unspent.assign(termCount, 0);
  forEachId(termCount, [&](TermId term) { unspent[joint.classOf(term)] += own.isRule(term) ? 1 : 0; });
  Standing* const standings = standings_[system].data();
  forEachId(termCount,
            [this, &joint, &terms = congruences_.terms(), system, standings, left = unspent.data()](TermId rule) {
              if (!joint.isRule(rule)) return;
              const ClassId vertex = joint.classOf(rule);
              bool areWhole = true;  // Then the product is 1, as it mostly is.
              for (const TermId argument : terms.arguments(rule))
                areWhole &= standings[joint.classOf(argument)].parts == 1;
              if (const Count needed = areWhole ? 1 : product(system, rule); needed <= left[vertex]) {
                left[vertex] -= static_cast<std::uint32_t>(needed);
              } else {
                standings[vertex].keeps = false;
              }
            });
}

std::vector<AuxiliaryGraph::CountedRule> AuxiliaryGraph::counters(SystemId system, ClassId vertex) const {
  const Congruence& joint = congruences_.ofUnion();
  std::vector<TermId> images;
  joint.forEachMember(vertex, [&](TermId member) {
    if (congruences_[system].isRule(member)) images.push_back(joint.ruleOf(member));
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
