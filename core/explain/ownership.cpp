#include "explain/ownership.hpp"

#include "closure/normalizer.hpp"
#include "decision/union/shortfall.hpp"

namespace gtes {
namespace {

Prose partsOf(Formulas& show, SystemId system, ClassId vertex, std::uint32_t partCount) {
  constexpr std::size_t shownParts = 3;
  const Completions& completions = show.completions();
  std::vector<std::pair<std::uint32_t, TermId>> parts;  // The size and id of each one's smallest member, in order.
  completions.ofUnion().forEachMember(vertex, [&](TermId member) {
    const std::pair part(completions.terms().treeSize(member), member);
    if (parts.size() == shownParts && part > parts.back()) return;
    const auto same = std::find_if(parts.begin(), parts.end(), [&](auto other) {
      return completions[system].equates({other.second, member});
    });
    if (same == parts.end()) {
      parts.push_back(part);
    } else {
      *same = std::min(*same, part);
    }
    std::sort(parts.begin(), parts.end());
    if (parts.size() > shownParts) parts.pop_back();
  });
  std::vector<Prose> names;
  names.reserve(parts.size());
  for (const auto& [size, part] : parts) names.push_back(show.className(system, part));
  return listed(names, partCount);
}

}  // namespace

Standing standingAt(Formulas& show, SystemId system, ClassId vertex) {
  Decider& decider = show.analysis().decider();
  const AuxiliaryGraph& graph = decider.graph();
  const Prose name = show.system(system);
  if (const std::uint32_t parts = graph.parts(system, vertex); parts > 1) {
    return {
        joined({name, " splits it into ", counted(parts, "class"), ": ", partsOf(show, system, vertex, parts), "."}),
        {},
        {}};
  }
  if (contains(decider.owners()[vertex], system)) {
    return {joined({name, " owns it: it is one class of ", name, ", which keeps up here and at every class below."}),
            {},
            {}};
  }
  const Shortfall shortfall = findShortfall(graph, system, vertex).value();
  Standing standing{{}, {vertex}, show.leftSide(system, shortfall.missing.symbol, shortfall.missing.arguments)};
  for (const auto [rule, position] : shortfall.path) {
    standing.path.push_back(graph.vertexOf(show.problem().terms.arguments(rule)[position]));
  }
  const Prose place = shortfall.path.empty() ? "there" : joined({"at ", show.vertex(shortfall.rule), " below it"});
  standing.sentence = joined({name, " has it as one class, but does not keep up ", place, ": the union has the rule ",
                              show.rule(show.problem().unionId(), shortfall.rule), ", and ", show.rewriteSystem(system),
                              " has no rule for ", standing.missingRule, "."});
  return standing;
}

ClassId failingVertex(Analysis& analysis, const Ruling& ruling) {
  if (!ruling.witness) return none;
  TermPool pool = ruling.witness->pool;
  const TermId normalForm = Normalizer(analysis.completions().ofUnion(), pool).normalForm(ruling.witness->left);
  return pool.inProblem(normalForm) ? normalForm : analysis.decider().smallestUnowned();
}

}  // namespace gtes
