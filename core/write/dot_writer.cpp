#include "explain/drawing.hpp"
#include "explain/ownership.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::string_view highlight = ", color=\"#b3261e\", penwidth=2.5";

// Graphviz reads backslash escapes and HTML entities even in a plain label.
std::string label(std::string_view text) {
  std::string result = "label=\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') result += '\\';
    result += byte == '&' ? "&amp;" : byte == '\n' ? "\\n" : std::string(1, byte);
  }
  return result + '"';
}

template <class NodeAttributes>
std::string graph(const std::string& name, const Drawing& drawing, NodeAttributes attributes) {
  std::string text = "digraph " + name + " {\n  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n";
  if (!drawing.cutNote.isEmpty()) text += "  " + label(drawing.cutNote.plain()) + ";\n";
  for (std::size_t index = 0; index < drawing.nodes.size(); ++index) {
    text += "  n" + std::to_string(index) + " [" + attributes(drawing.nodes[index]) + "];\n";
  }
  for (const Drawing::Arc& arc : drawing.arcs) {
    text += "  n" + std::to_string(arc.from) + " -> n" + std::to_string(arc.to) + " [" + label(arc.label);
    text += std::string(arc.isOnPath ? highlight : "") + "];\n";
  }
  return text + "}\n";
}

}  // namespace

std::string writeTermsDot(Analysis& analysis, SystemId system, Count limit) {
  Formulas show(analysis, Notation::display);
  return graph("terms", drawTerms(show, limit, system), [](const Drawing::Node& node) {
    const std::string fill = ", fillcolor=\"/set312/" + std::to_string(node.tint % 12 + 1) + "\"";
    return label(node.label + "\n" + node.caption) + (node.tint == none ? "" : fill);
  });
}

std::string writeAuxiliaryDot(Analysis& analysis, const Options& options, Count limit) {
  Formulas show(analysis, Notation::display);
  const std::uint32_t systemCount = analysis.problem().systemCount();
  const ClassId failing = systemCount > 1 ? failingVertex(analysis, analysis.ruling(options)) : none;
  return graph("auxiliary", drawAuxiliaryGraph(show, limit, failing), [&](const Drawing::Node& node) {
    std::string text = node.label;
    for (SystemId system = 0; system < systemCount; ++system) {
      text += "\n" + show.system(system).plain() + ": equal " + (contains(node.equal, system) ? "yes" : "no") +
              ", keeps " + (contains(node.keeps, system) ? "yes" : "no");
    }
    text += node.owners == 0 ? "\nno owner" : "\nowned by " + show.systems(node.owners).plain();
    for (const auto& [system, rule] : node.missingRules)
      text += "\n" + show.rewriteSystem(system).plain() + " lacks " + rule;
    return label(text) + std::string(node.isFailing ? highlight : "");
  });
}

}  // namespace gtes
