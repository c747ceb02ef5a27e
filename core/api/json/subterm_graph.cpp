// The subterm graph for the page, whose `answers.ts` has the type.
#include "explain/subterm_graph.hpp"

#include "api/json/json.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

Object placed(Point point) { return Object().set("x", point.x).set("y", point.y); }

std::string svgPath(const Curve& curve) {
  std::string path;
  for (std::size_t index = 0; index < curve.size(); ++index) {
    path += "MC "[std::min<std::size_t>(index, 2)];
    path += std::to_string(curve[index].x) + "," + std::to_string(curve[index].y);
  }
  return path;
}

}  // namespace

Json subtermGraphJson(const SubtermGraph& graph) {
  const LayeredLayout& layout = graph.layout;
  Object result = Object().set("width", layout.size.x).set("height", layout.size.y);
  result.set("nodes", arrayOver(0, sizeOf(graph.nodes), [&](std::uint32_t index) {
               constexpr std::array roles{"plain", "focus", "reason"};
               const SubtermGraph::Node& node = graph.nodes[index];
               Object entry = placed(layout.nodes[index].centre).set("width", layout.nodes[index].width);
               entry.set("id", node.id).set("term", node.term).set("label", node.label).set("group", node.group);
               return entry.set("role", roles[static_cast<std::size_t>(node.role)]);
             }));
  result.set("arcs", arrayOver(0, sizeOf(graph.arcs), [&](std::uint32_t index) {
               Object entry = placed(layout.arcs[index].label).set("path", svgPath(layout.arcs[index].curve));
               return entry.set("label", graph.arcs[index].label).set("isReason", graph.arcs[index].isReason);
             }));
  result.set("links", arrayOf(graph.links, [](const SubtermGraph::Link& link) {
               return Object().set("path", svgPath(link.curve)).set("group", link.group).set("isNew", link.isNew);
             }));
  result.set("classes", arrayOf(graph.classes, [](const SubtermGraph::Class& each) {
               return Object().set("members", proseJson(each.members)).set("hue", each.hue == none ? Json() : each.hue);
             }));
  if (graph.answer) result.set("answer", *graph.answer);
  return result.set("cutNote", graph.cutNote).set("isPickable", graph.isPickable).set("tikz", writeTikz(graph));
}

}  // namespace gtes
