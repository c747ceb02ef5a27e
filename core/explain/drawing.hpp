// What the drawings show. Graphviz or the page lays them out.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "explain/formulas.hpp"

namespace gtes {

struct Drawing {
  struct Node {
    TermId id;  // A term, or a vertex.
    std::string label;
    ClassId vertex;
    // For a term:
    std::string caption{};      // The name of its class.
    std::uint32_t tint = none;  // Shared by the members of a class; `none` for a class of one.
    // For a vertex:
    SystemSet equal = 0;
    SystemSet keeps = 0;
    SystemSet owners = 0;
    std::vector<std::pair<SystemId, std::string>> missingRules{};
    bool isFailing = false;
  };

  struct Arc {
    std::uint32_t from;  // Indexes of nodes.
    std::uint32_t to;
    std::string label;
    bool isOnPath = false;  // From the failing vertex to a missing rule.
  };

  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  Prose cutNote;  // Says what is left out, if anything is.
  Count nodeCount = 0;
};

// A term's class, at some stage of the closure.
struct ClassOfTerm {
  TermId smallestMember;
  bool hasOtherMembers;
};

// The `limit` smallest terms of W, with an arc to each argument.
Drawing drawTerms(Formulas& show, Count limit, const std::function<ClassOfTerm(TermId)>& classOf);
Drawing drawTerms(Formulas& show, Count limit, SystemId system);

// The failing vertex, unless that is `none`, with the ways to its missing rules; then the smallest vertices, up to
// `limit`.
Drawing drawAuxiliaryGraph(Formulas& show, Count limit, ClassId failing);

}  // namespace gtes
