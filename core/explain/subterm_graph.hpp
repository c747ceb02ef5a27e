// The picture of a closure at one moment: the subterms with their arguments, and the classes so far.
#pragma once

#include "closure/partial_classes.hpp"
#include "explain/blocks.hpp"
#include "explain/layered_layout.hpp"
#include "explain/printer.hpp"

namespace gtes {

// Of a problem with more subterms, only a part is drawn. It is small at first.
inline constexpr std::uint32_t mostDrawnSubterms = 40;
inline constexpr std::uint32_t nodesInPart = 12;

struct SubtermGraph {
  // A step is about its `focus`, and holds because of its `reason`.
  enum class Role { plain, focus, reason };

  // Nodes and arcs are parallel to those of the layout.
  struct Node {
    TermId id;
    std::string term;  // For programs.
    std::string label;
    std::uint32_t group;  // An index of `classes`.
    Role role;
  };
  struct Arc {
    std::string label;  // The argument's position, if there are several.
    bool isReason;
  };
  struct Link {
    Curve curve;
    std::uint32_t group;
    bool isNew;
  };
  struct Class {
    Prose members;
    std::uint32_t hue;  // In degrees, or `none` for a class with one member.
  };

  LayeredLayout layout;
  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  std::vector<Link> links;  // They connect the nodes of each class.
  std::vector<Class> classes;
  std::string cutNote;  // Says what is left out, if anything is.
  bool isPickable = false;
  std::optional<std::string> answer;  // The classes, as the field of a task holds them.
};

struct Spotlight {
  Equation pair{none, none};
  bool showsArguments = false;
};

inline Spotlight spotlightOn(const Merge& merge) { return {{merge.left, merge.right}, merge.reason == none}; }

inline bool isDrawnWhole(const Problem& problem) { return problem.terms.size() <= mostDrawnSubterms; }

// The places depend on the problem alone, if it is drawn whole.
SubtermGraph drawSubterms(Printer& show, std::span<const Merge> merges, Spotlight spotlight = {},
                          std::uint32_t partSize = nodesInPart);

void addGraph(SubtermGraph graph, Section& section);

// `{a, b} {f(a)}`, for a problem that is drawn whole.
Prose classesAfter(Printer& show, std::span<const Merge> merges);

}  // namespace gtes
