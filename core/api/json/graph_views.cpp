// The drawings, a vertex in detail, and the stepper.
#include "api/json/views.hpp"
#include "explain/ownership.hpp"

namespace gtes {
namespace {

Json systemsIn(SystemSet set) {
  Json systems = Json::array();
  for (SystemId system = 0; system < maxSystems; ++system) {
    if (contains(set, system)) systems.push_back(system);
  }
  return systems;
}

Json nodeJson(const Drawing::Node& node, const NodeProgress& progress) {
  Object entry = Object().set("id", node.id).set("label", node.label).set("vertex", node.vertex);
  entry.set("caption", node.caption).set("tint", node.tint == none ? Json() : Json(node.tint));
  entry.set("equal", systemsIn(node.equal)).set("keeps", systemsIn(node.keeps)).set("isFailing", node.isFailing);
  entry.set("missingRules", arrayOf(node.missingRules, [](const auto& missing) {
              return Object().set("system", missing.first).set("rule", missing.second);
            }));
  entry.set("owners", systemsIn(progress.owners))
      .set("isUnowned", progress.isUnowned)
      .set("marks", systemsIn(progress.marks));
  return entry.set("isCurrent", progress.isCurrent).set("isVisited", progress.isVisited);
}

Json drawingJson(const Drawing& drawing, bool showsTerms, const std::vector<NodeProgress>& progress) {
  Object result =
      Object().set("showsTerms", showsTerms).set("count", drawing.nodeCount).set("cutNote", drawing.cutNote.plain());
  result.set("nodes", arrayOver(0, sizeOf(drawing.nodes),
                                [&](std::uint32_t index) { return nodeJson(drawing.nodes[index], progress[index]); }));
  return result.set(
      "arcs", arrayOf(drawing.arcs, [](const Drawing::Arc& arc) {
        return Object().set("from", arc.from).set("to", arc.to).set("label", arc.label).set("isOnPath", arc.isOnPath);
      }));
}

}  // namespace

Json drawingView(Formulas& show, const Request& request) {
  const Count limit = request.range().limit;
  if (request.count("system")) {
    const Drawing drawing = drawTerms(show, limit, request.index("system", show.problem().unionId() + 1));
    return drawingJson(drawing, true, std::vector<NodeProgress>(drawing.nodes.size()));
  }
  const Drawing drawing =
      drawAuxiliaryGraph(show, limit, failingVertex(show.analysis(), show.analysis().ruling(request.options())));
  return drawingJson(drawing, false, finalProgress(drawing));
}

Json vertexView(Formulas& show, const Request& request) {
  const Problem& problem = show.problem();
  const AuxiliaryGraph& graph = show.analysis().decider().graph();
  const ClassId vertex = graph.vertexOf(request.index("member", graph.idLimit()));
  std::vector<std::vector<AuxiliaryGraph::CountedRule>> counters;
  for (SystemId system = 0; system < problem.systemCount(); ++system)
    counters.push_back(graph.counters(system, vertex));
  const Range range = request.range();
  const std::size_t ruleCount = counters[0].size();
  Object result = Object().set("name", proseJson(show.vertex(vertex))).set("count", ruleCount);
  result.set("standings", arrayOver(0, problem.systemCount(), [&](SystemId system) {
               return proseJson(standingAt(show, system, vertex).sentence);
             }));
  return result.set("rules", arrayOver(range.begin(ruleCount), range.end(ruleCount), [&](std::uint32_t index) {
                      const TermId rule = counters[0][index].rule;
                      return Object()
                          .set("rule", proseJson(show.rule(problem.unionId(), rule)))
                          .set("systems", arrayOver(0, problem.systemCount(), [&](SystemId system) {
                                 const Count counter = counters[system][index].counter;
                                 const Count product = graph.product(system, rule);
                                 return Object()
                                     .set("counter", numeral(counter))
                                     .set("product", numeral(product))
                                     .set("fallsShort", counter < product);
                               }));
                    }));
}

Json stepView(Formulas& show, const Walkthrough& walkthrough, const Request& request) {
  const Count step = std::min(request.count("step").value_or(0), walkthrough.stepCount() - 1);
  const Scene scene = walkthrough.scene(show, step, request.range().limit);
  Object result =
      Object().set("step", step).set("count", walkthrough.stepCount()).set("sentence", proseJson(scene.sentence));
  result.set("chapters", arrayOf(walkthrough.chapters(), [](const Walkthrough::Chapter& chapter) {
               return Object().set("title", proseJson(chapter.title)).set("start", chapter.start);
             }));
  result.set("rulesOf", scene.rulesOf == none ? Json() : Json(scene.rulesOf));
  return result.set("drawing", drawingJson(scene.drawing, scene.showsTerms, scene.progress));
}

}  // namespace gtes
