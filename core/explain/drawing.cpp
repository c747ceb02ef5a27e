#include "explain/drawing.hpp"

#include <map>
#include <set>

#include "explain/ownership.hpp"

namespace gtes {
namespace {

constexpr Count arcsPerNode = 3;  // On average. Layout takes seconds on denser graphs, and nobody can read them.
constexpr Count leastArcLimit = 100;
constexpr std::size_t namesPerArc = 3;

// Adds nodes and arcs once each, and keeps count of what does not fit.
class Canvas {
 public:
  Canvas(Count limit, Count nodeCount) : limit_(limit) { drawing_.nodeCount = nodeCount; }

  std::vector<Drawing::Node>& nodes() { return drawing_.nodes; }
  bool isFull() const { return drawing_.nodes.size() >= limit_; }

  std::uint32_t indexOf(TermId id) const {
    const auto entry = indexes_.find(id);
    return entry == indexes_.end() ? none : entry->second;
  }

  void addNode(TermId id) {
    if (!isFull() && indexes_.try_emplace(id, sizeOf(drawing_.nodes)).second) drawing_.nodes.push_back({id, "", none});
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

  Drawing finish(std::string_view noun) {
    if (drawing_.nodes.size() < drawing_.nodeCount) {
      drawing_.cutNote = "The drawing shows " + numeral(drawing_.nodes.size()) + " of " +
                         counted(drawing_.nodeCount, noun) +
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

void addFailure(Formulas& show, Canvas& canvas, ClassId failing, Count limit) {
  canvas.addNode(failing);
  if (!canvas.nodes().empty()) canvas.nodes()[0].isFailing = true;
  const std::uint32_t systemCount = show.problem().systemCount();
  for (SystemId system = 0; system < systemCount; ++system) {
    const auto [sentence, path, missingRule] = standingAt(show, system, failing);
    if (path.empty()) continue;
    canvas.addNode(path.back());
    if (const std::uint32_t end = canvas.indexOf(path.back()); end != none) {
      canvas.nodes()[end].missingRules.emplace_back(system, missingRule.plain());
    }
    for (std::size_t index = 1; index < path.size() && index <= limit / systemCount; ++index) {
      canvas.addNode(path[index]);
      canvas.highlight(canvas.addArc(path[index - 1], path[index]));
    }
  }
}

}  // namespace

Drawing drawTerms(Formulas& show, Count limit, const std::function<ClassOfTerm(TermId)>& classOf) {
  const TermDag& terms = show.problem().terms;
  const std::vector<TermId>& bySize = show.analysis().bySize();
  Canvas canvas(limit, terms.size());
  for (std::size_t index = 0; index < bySize.size() && !canvas.isFull(); ++index) canvas.addNode(bySize[index]);
  for (Drawing::Node& node : canvas.nodes()) {
    const auto [smallest, hasOtherMembers] = classOf(node.id);
    node.label = show.label(node.id);
    node.vertex = show.completions().ofUnion().classOf(node.id);
    node.caption = "[" + show.label(smallest) + "]";
    node.tint = hasOtherMembers ? canvas.indexOf(smallest) : none;
    const Terms arguments = terms.arguments(node.id);
    for (std::uint32_t position = 0; position < arguments.size(); ++position) {
      const std::uint32_t arc = canvas.addArc(node.id, arguments[position]);
      if (arguments.size() > 1) canvas.name(arc, position, [&] { return std::to_string(position + 1); });
    }
  }
  return canvas.finish("term");
}

Drawing drawTerms(Formulas& show, Count limit, SystemId system) {
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  return drawTerms(show, limit, [&](TermId term) {
    const Terms members = numbers.members(numbers.numberOf(term));
    return ClassOfTerm{members[0], members.size() > 1};
  });
}

Drawing drawAuxiliaryGraph(Formulas& show, Count limit, ClassId failing) {
  const Problem& problem = show.problem();
  Decider& decider = show.analysis().decider();
  const AuxiliaryGraph& graph = decider.graph();
  const ClassNumbers& numbers = show.analysis().classNumbers(problem.unionId());
  Canvas canvas(limit, numbers.size());
  if (failing != none) addFailure(show, canvas, failing, limit);
  for (std::uint32_t number = 0; number < numbers.size() && !canvas.isFull(); ++number) {
    canvas.addNode(numbers.classAt(number));
  }
  for (Drawing::Node& node : canvas.nodes()) {
    node.label = show.vertex(node.id).plain();
    node.vertex = node.id;
    node.owners = decider.owners()[node.id];
    for (SystemId system = 0; system < problem.systemCount(); ++system) {
      node.equal |= graph.equal(system, node.id) ? only(system) : 0;
      node.keeps |= graph.keeps(system, node.id) ? only(system) : 0;
    }
    show.completions().ofUnion().forEachRuleOf(node.id, [&](TermId rule) {
      const SymbolId symbol = problem.terms.symbol(rule);
      for (const TermId argument : problem.terms.arguments(rule)) {
        canvas.name(canvas.addArc(node.id, graph.vertexOf(argument)), symbol,
                    [&] { return show.symbol(symbol).plain(); });
      }
    });
  }
  return canvas.finish("vertex");
}

}  // namespace gtes
