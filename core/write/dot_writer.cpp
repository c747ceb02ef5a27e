// Writes a drawing for Graphviz.
#include "write/writers.hpp"

namespace gtes {
namespace {

// Graphviz reads backslash escapes and HTML entities even in a plain label.
std::string label(std::string_view text) {
  std::string result = "label=\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') result += '\\';
    result += byte == '&' ? "&amp;" : byte == '\n' ? "\\n" : std::string(1, byte);
  }
  return result + '"';
}

}  // namespace

std::string writeDot(const Drawing& drawing) {
  const std::string highlight = ", color=\"#b3261e\", penwidth=2.5";
  std::string text = std::string("digraph ") + (drawing.showsTerms ? "terms" : "auxiliary") +
                     " {\n  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n";
  if (!drawing.cutNote.empty()) text += "  " + label(drawing.cutNote) + ";\n";
  for (std::size_t index = 0; index < drawing.nodes.size(); ++index) {
    const Drawing::Node& node = drawing.nodes[index];
    std::string lines;
    for (const Drawing::Line& line : node.lines) lines += (lines.empty() ? "" : "\n") + line.text;
    text += "  n" + std::to_string(index) + " [" + label(lines) + (node.isFailing ? highlight : "");
    text += node.tint == none ? "];\n" : ", fillcolor=\"/set312/" + std::to_string(node.tint % 12 + 1) + "\"];\n";
  }
  for (const Drawing::Arc& arc : drawing.arcs) {
    text += "  n" + std::to_string(arc.from) + " -> n" + std::to_string(arc.to) + " [" + label(arc.label);
    text += (arc.isOnPath ? highlight : "") + "];\n";
  }
  return text + "}\n";
}

}  // namespace gtes
