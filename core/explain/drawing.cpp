#include "explain/drawing.hpp"

#include <set>

#include "decision/union/shortfall.hpp"

namespace gtes {
namespace {

constexpr Count arcsPerNode = 3;  // On average. Layout takes seconds on denser graphs, and nobody can read them.
constexpr Count leastArcLimit = 100;
constexpr std::size_t namesPerArc = 3;

// Adds nodes and arcs once each, and keeps count of what does not fit.
class Canvas {
 public:
  explicit Canvas(Count limit) : limit_(limit) {}

  std::vector<Drawing::Node>& nodes() { return drawing_.nodes; }
  bool isFull() const { return drawing_.nodes.size() >= limit_; }

  std::uint32_t indexOf(TermId id) const {
    const auto entry = indexes_.find(id);
    return entry == indexes_.end() ? none : entry->second;
  }

  void addNode(TermId id) {
    if (!isFull() && indexes_.try_emplace(id, sizeOf(drawing_.nodes)).second) drawing_.nodes.push_back({id});
  }

  // The arc's index, or `none` if it is left out.
  std::uint32_t addArc(TermId from, TermId to) {
    const std::pair ends(indexOf(from), indexOf(to));
    if (ends.first == none || ends.second == none) return none;
    if (const auto known = arcs_.find(ends); known != arcs_.end()) return known->second;
    if (arcs_.size() >= std::max(leastArcLimit, times(limit_, arcsPerNode))) {
      lacksArcs_ = true;
      return none;
    }
    drawing_.arcs.push_back({ends.first, ends.second, ""});
    names_.emplace_back();
    return arcs_[ends] = sizeOf(drawing_.arcs) - 1;
  }

  void highlight(std::uint32_t arc) {
    if (arc != none) drawing_.arcs[arc].isOnPath = true;
  }

  template <class Spell>
  void name(std::uint32_t arc, std::uint32_t key, Spell spell) {
    if (arc == none || names_[arc].size() > namesPerArc || !names_[arc].insert(key).second) return;
    std::string& label = drawing_.arcs[arc].label;
    label += (label.empty() ? "" : ", ") + (names_[arc].size() > namesPerArc ? "…" : spell());
  }

  Drawing finish(Count nodeCount, std::string_view noun) {
    if (drawing_.nodes.size() < nodeCount) {
      drawing_.cutNote = "The drawing shows " + numeral(drawing_.nodes.size()) + " of " + counted(nodeCount, noun) +
                         (lacksArcs_ ? ", and only some of the arcs between them." : ".");
    } else if (lacksArcs_) {
      drawing_.cutNote = "The drawing shows only " + numeral(arcs_.size()) + " of the arcs.";
    }
    return std::move(drawing_);
  }

 private:
  Count limit_;
  Drawing drawing_;
  std::unordered_map<TermId, std::uint32_t> indexes_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> arcs_;
  std::vector<std::set<std::uint32_t>> names_;  // By arc.
  bool lacksArcs_ = false;
};

using MissingRules = std::map<std::pair<ClassId, SystemId>, std::string>;

MissingRules addWaysToMissingRules(Printer& show, Canvas& canvas, ClassId failing, Count limit) {
  const AuxiliaryGraph& graph = show.analysis().decider().graph();
  MissingRules missing;
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    const auto shortfall = graph.equal(system, failing) ? findShortfall(graph, system, failing) : std::nullopt;
    if (!shortfall) continue;
    const ClassId end = graph.vertexOf(shortfall->rule);
    canvas.addNode(end);
    missing[{end, system}] = show.leftSide(system, shortfall->missing.symbol, shortfall->missing.arguments).plain();
    for (std::size_t index = 0; index < shortfall->path.size() && index < limit / graph.systemCount(); ++index) {
      const auto [rule, position] = shortfall->path[index];
      const ClassId below = graph.vertexOf(show.problem().terms.arguments(rule)[position]);
      canvas.addNode(below);
      canvas.highlight(canvas.addArc(graph.vertexOf(rule), below));
    }
  }
  return missing;
}

// Names each vertex, and gives it a line for each system.
void addVertexArcs(Printer& show, Canvas& canvas, const Status& status) {
  const TermDag& terms = show.problem().terms;
  const Congruence& joint = show.congruences().ofUnion();
  for (Drawing::Node& node : canvas.nodes()) {
    node.vertex = node.id;
    node.lines.push_back({show.vertex(node.id).plain()});
    for (SystemId system = 0; system < show.problem().systemCount(); ++system) {
      node.lines.push_back({show.system(system).plain() + " " + status(node.id, system), system});
    }
    joint.forEachRuleOf(node.id, [&](TermId rule) {
      for (const TermId argument : terms.arguments(rule)) {
        canvas.name(canvas.addArc(node.id, joint.classOf(argument)), terms.symbol(rule),
                    [&] { return show.symbol(terms.symbol(rule)).plain(); });
      }
    });
  }
}

}  // namespace

std::string partsStatus(const AuxiliaryGraph& graph, ClassId vertex, SystemId system) {
  return graph.equal(system, vertex) ? "has it whole" : "splits it in " + numeral(graph.parts(system, vertex));
}

Drawing drawTerms(Printer& show, Count limit, SystemId system) {
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  const Terms all = show.analysis().bySize();
  const Terms terms = all.first(Range{0, limit}.end(all.size()));
  Canvas canvas(terms.size());
  for (const TermId term : terms) canvas.addNode(term);
  for (Drawing::Node& node : canvas.nodes()) {
    const Terms members = numbers.members(numbers.numberOf(node.id));
    node.lines = {{show.label(node.id)}, {"in [" + show.label(members[0]) + "]"}};
    node.vertex = show.congruences().ofUnion().classOf(node.id);
    node.tint = members.size() > 1 ? members[0] : none;
    const Terms arguments = show.problem().terms.arguments(node.id);
    for (std::uint32_t position = 0; position < arguments.size(); ++position) {
      const std::uint32_t arc = canvas.addArc(node.id, arguments[position]);
      if (arguments.size() > 1) canvas.name(arc, position, [&] { return std::to_string(position + 1); });
    }
  }
  Drawing drawing = canvas.finish(all.size(), "term");
  drawing.showsTerms = true;
  return drawing;
}

Drawing drawAround(Printer& show, ClassId vertex, Count limit, const Status& status) {
  Canvas canvas(limit);
  canvas.addNode(vertex);
  canvas.nodes()[0].isCurrent = true;
  show.analysis().decider().graph().forEachSuccessor(vertex, [&](ClassId below) { canvas.addNode(below); });
  addVertexArcs(show, canvas, status);
  return canvas.finish(show.congruences().ofUnion().classCount(), "vertex");
}

Drawing drawAuxiliaryGraph(Printer& show, Count limit, ClassId failing) {
  Decider& decider = show.analysis().decider();
  const ClassNumbers& numbers = show.analysis().classNumbers(show.problem().unionId());
  Canvas canvas(limit);
  MissingRules missing;
  if (failing != none && limit > 0) {
    canvas.addNode(failing);
    canvas.nodes()[0].isFailing = true;
    missing = addWaysToMissingRules(show, canvas, failing, limit);
  }
  for (std::uint32_t number = 0; number < numbers.size() && !canvas.isFull(); ++number) {
    canvas.addNode(numbers.classAt(number));
  }
  addVertexArcs(show, canvas, [&](ClassId vertex, SystemId system) -> std::string {
    if (const auto rule = missing.find({vertex, system}); rule != missing.end()) return "lacks " + rule->second;
    if (contains(decider.owners()[vertex], system)) return "owns it";
    if (!decider.graph().equal(system, vertex)) return partsStatus(decider.graph(), vertex, system);
    return decider.graph().keeps(system, vertex) ? "lacks a rule below" : "lacks a rule";
  });
  for (Drawing::Node& node : canvas.nodes()) {
    if (decider.owners()[node.id] == 0) node.lines.push_back({"no owner"});
  }
  return canvas.finish(numbers.size(), "vertex");
}

}  // namespace gtes
