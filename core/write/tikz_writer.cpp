// The subterm graph as a document for pdflatex, whose one `tikzpicture` can be pasted into notes.
#include "explain/subterm_graph.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

std::string tikzPoint(Point point) { return "(" + std::to_string(point.x) + "," + std::to_string(point.y) + ")"; }

std::string tikzPath(const std::string& style, const Curve& curve) {
  std::string text = "\\draw[" + style + "] " + tikzPoint(curve[0]);
  for (std::size_t index = 1; index < curve.size(); index += 3) {
    text += " .. controls " + tikzPoint(curve[index]) + " and " + tikzPoint(curve[index + 1]) + " .. " +
            tikzPoint(curve[index + 2]);
  }
  return text + ";\n";
}

std::string tikzNode(const std::string& style, Point centre, const std::string& label) {
  return "\\node[" + style + "] at " + tikzPoint(centre) + " {" + typeset(formula(label)) + "};\n";
}

std::string tikzPicture(const SubtermGraph& graph) {
  const LayeredLayout& layout = graph.layout;
  const auto colour = [](std::size_t group) { return "class" + std::to_string(group); };
  std::string text = R"(\begin{tikzpicture}[x=0.75pt, y=-0.75pt, >=stealth,
  term/.style={draw, fill=white, rounded corners=8pt, minimum height=22pt, inner sep=2pt},
  position/.style={fill=white, inner sep=1pt, font=\scriptsize},
  link/.style={dashed, very thick}, focus/.style={ultra thick}, reason/.style={double}]
)";
  for (std::size_t group = 0; group < graph.classes.size(); ++group) {
    if (const std::uint32_t hue = graph.classes[group].hue; hue != none)
      text += "\\definecolor{" + colour(group) + "}{rgb:Hsb}{" + std::to_string(hue) + ",0.8,0.7}\n";
  }
  for (const SubtermGraph::Link& link : graph.links) text += tikzPath("link, " + colour(link.group), link.curve);
  for (const LayeredLayout::Arc& arc : layout.arcs) text += tikzPath("->", arc.curve);
  for (std::size_t index = 0; index < graph.arcs.size(); ++index) {
    const std::string& label = graph.arcs[index].label;
    if (!label.empty()) text += tikzNode("position", layout.arcs[index].label, label);
  }
  for (std::size_t index = 0; index < graph.nodes.size(); ++index) {
    constexpr std::array roles{"", ", focus", ", reason"};
    const SubtermGraph::Node& node = graph.nodes[index];
    std::string style = "term, minimum width=" + std::to_string(layout.nodes[index].width * 3 / 4) + "pt";
    if (graph.classes[node.group].hue != none) style += ", fill=" + colour(node.group) + "!20";
    text += tikzNode(style + roles[static_cast<std::size_t>(node.role)], layout.nodes[index].centre, node.label);
  }
  return text + "\\end{tikzpicture}";
}

}  // namespace

std::string writeTikz(const SubtermGraph& graph) {
  // The article's text block, in pixels, with room for the classes below.
  constexpr Point room{450, 600};
  const Point size = graph.layout.size;
  std::string text = tikzPicture(graph);
  if (size.x > room.x || size.y > room.y) {
    const bool isWide = size.x * room.y > size.y * room.x;
    text = (isWide ? "\\resizebox{\\linewidth}{!}{%\n" : "\\resizebox{!}{450pt}{%\n") + text + "}";
  }
  text += "\n\n\\medskip\n";
  for (const SubtermGraph::Class& each : graph.classes) text += typeset(each.members) + "\\quad\n";
  if (!graph.cutNote.empty()) text += "\n" + typeset(graph.cutNote) + "\n";
  return "\\documentclass{article}\n\\usepackage{amssymb}\n\\usepackage{tikz}\n\\begin{document}\n\\centering\n" +
         text + "\\end{document}\n";
}

}  // namespace gtes
