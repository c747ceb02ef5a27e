// The method `automata` runs R(U) and R(X) side by side on all terms, and finds the states of R(X) that meet each
// vertex. A vertex's own members supply one, so its language is included in that state's exactly when no other does.
#include "automata/product.hpp"
#include "decision/union/ownership.hpp"

namespace gtes {

Owners ownersByInclusion(const Congruences& congruences, Budget& budget, Trace* trace) {
  Owners owners(congruences.terms().size(), 0);
  const RuleIndex joint(congruences.ofUnion());
  for (SystemId system = 0; system < congruences.systemCount(); ++system) {
    const RuleIndex own(congruences[system]);
    std::vector<std::uint32_t> stateCounts(owners.size(), 0);
    TupleListing listing({{&own}, {&joint}}, budget);
    for (TupleListing::Id tuple = listing.next(); tuple != none; tuple = listing.next()) {
      const ClassId vertex = joint.classOf(listing.states(tuple)[1]);
      if (vertex == none) continue;
      record(trace, TraceKind::reachPair, system, vertex, own.classOf(listing.states(tuple)[0]));
      ++stateCounts[vertex];
    }
    for (ClassId vertex = 0; vertex < owners.size(); ++vertex)
      owners[vertex] |= stateCounts[vertex] == 1 ? only(system) : 0;
  }
  return owners;
}

}  // namespace gtes
