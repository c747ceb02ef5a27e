#include "explain/subterm_graph.hpp"

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostDrawnArguments = 8;
constexpr std::uint32_t longestLabel = 18;  // In characters.
constexpr int characterWidth = 8;           // Of the page's 13 px monospace.
constexpr int portGap = 16;
constexpr int widestRoomyGraph = 1000;

Terms drawnArguments(const TermDag& terms, TermId term) {
  return terms.arguments(term).first(std::min(terms.arguments(term).size(), mostDrawnArguments));
}

std::uint32_t positionIn(Terms list, TermId term) {
  const auto found = std::find(list.begin(), list.end(), term);
  return found == list.end() ? none : static_cast<std::uint32_t>(found - list.begin());
}

// In order of id: all terms, or else the pair and what is nearest below it.
std::vector<TermId> termsToDraw(const Problem& problem, Equation pair, std::uint32_t partSize) {
  std::vector<TermId> found;
  std::vector<TermId> sorted;
  const std::size_t room = isDrawnWhole(problem) ? problem.terms.size() : partSize;
  const auto add = [&](TermId term) {
    if (found.size() == room || positionIn(found, term) != none) return;
    found.push_back(term);
    sorted.insert(std::upper_bound(sorted.begin(), sorted.end(), term), term);
  };
  if (isDrawnWhole(problem) || pair.left == none) {
    for (TermId term = 0; term < room; ++term) add(term);
    return sorted;
  }
  add(pair.left);
  add(pair.right);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const TermId argument : drawnArguments(problem.terms, found[next])) add(argument);
  }
  return sorted;
}

// Gives each term's index among the classes, which are in order of their first members.
std::vector<std::uint32_t> listClasses(Printer& show, Terms drawn, PartialClasses& partition,
                                       std::vector<SubtermGraph::Class>& classes) {
  std::vector<TermId> bySize(drawn.begin(), drawn.end());
  sortSmallest(show.problem().terms, bySize, bySize.size());
  std::vector<TermId> roots;
  std::vector<std::uint32_t> groups(drawn.size());
  for (const TermId term : bySize) {
    const TermId root = partition.classOf(term);
    std::uint32_t& group = groups[positionIn(drawn, term)] = positionIn(roots, root);
    if (group == none) {
      group = sizeOf(roots);
      roots.push_back(root);
      classes.push_back({joined({formula("{"), show.term(term)}), none});
    } else {
      classes[group].members += joined({formula(","), " ", show.term(term)});
      classes[group].hue = (root % 360 * 137 + 210) % 360;  // The golden angle keeps hues apart.
    }
  }
  for (SubtermGraph::Class& each : classes) each.members += formula("}");
  return groups;
}

void addNode(Printer& show, TermId term, std::uint32_t group, SubtermGraph& graph) {
  const TermDag& terms = show.problem().terms;
  std::string label = show.term(term).plain();
  std::string text = label;
  if (label.find("…") == std::string::npos && terms.treeSize(term) <= show.budget()) {
    text = Printer(show.analysis(), Notation::data).term(term).plain();
  } else {
    std::erase(text, ' ');
  }
  graph.nodes.push_back({term, text, label, group, SubtermGraph::Role::plain});
}

// A node shows its whole term if that is short and `isRoomy`, and else only its outer symbol.
void arrange(Printer& show, bool isRoomy, SubtermGraph& graph) {
  const TermDag& terms = show.problem().terms;
  graph.layout.nodes.clear();
  for (SubtermGraph::Node& node : graph.nodes) {
    const int arity = static_cast<int>(drawnArguments(terms, node.id).size());
    if (arity > 0 && (!isRoomy || characterCount(node.label) > longestLabel))
      node.label = show.symbol(terms.symbol(node.id)).plain() + (isRoomy ? "(…)" : "");
    int width = 18;
    forEachCharacter(node.label, [&](char32_t code) { width += code < 0x2E80 ? characterWidth : 14; });
    graph.layout.nodes.push_back({std::max({width, 34, portGap * arity})});
  }
  graph.layout.arrange();
}

void addArcs(const TermDag& terms, Terms drawn, std::uint32_t from, Spotlight spotlight, SubtermGraph& graph) {
  const bool isFocus = drawn[from] == spotlight.pair.left || drawn[from] == spotlight.pair.right;
  if (isFocus) graph.nodes[from].role = SubtermGraph::Role::focus;
  const Terms arguments = drawnArguments(terms, drawn[from]);
  const int count = static_cast<int>(arguments.size());
  for (int position = 0; position < count; ++position) {
    const std::uint32_t to = positionIn(drawn, arguments[position]);
    if (to == none) continue;
    const bool isReason =
        isFocus && spotlight.showsArguments &&
        terms.arguments(spotlight.pair.left)[position] != terms.arguments(spotlight.pair.right)[position];
    graph.layout.arcs.push_back({from, to, (2 * position + 1 - count) * portGap / 2});
    graph.arcs.push_back({count > 1 ? std::to_string(position + 1) : "", isReason});
    if (isReason && graph.nodes[to].role == SubtermGraph::Role::plain)
      graph.nodes[to].role = SubtermGraph::Role::reason;
  }
}

// One for each merge between drawn terms, and more where a class hangs together through terms that are not drawn.
void addLinks(Terms drawn, std::span<const Merge> merges, Equation focus, SubtermGraph& graph) {
  std::vector<std::uint32_t> parts;
  for (std::uint32_t node = 0; node < drawn.size(); ++node) parts.push_back(node);
  const auto link = [&](std::uint32_t one, std::uint32_t other) {
    if (one == none || other == none || parts[one] == parts[other]) return;
    std::replace(parts.begin(), parts.end(), std::uint32_t{parts[one]}, std::uint32_t{parts[other]});
    const bool isNew = drawn[one] == focus.left && drawn[other] == focus.right;
    graph.links.push_back({graph.layout.bow(one, other), graph.nodes[one].group, isNew});
  };
  for (const Merge& merge : merges) link(positionIn(drawn, merge.left), positionIn(drawn, merge.right));
  for (std::uint32_t later = 0; later < drawn.size(); ++later) {
    for (std::uint32_t earlier = later; earlier-- > 0;) {
      if (graph.nodes[earlier].group == graph.nodes[later].group) link(earlier, later);
    }
  }
}

}  // namespace

SubtermGraph drawSubterms(Printer& show, std::span<const Merge> merges, Spotlight spotlight, std::uint32_t partSize) {
  const TermDag& terms = show.problem().terms;
  const std::vector<TermId> drawn = termsToDraw(show.problem(), spotlight.pair, partSize);
  PartialClasses partition(terms, merges);
  SubtermGraph graph;
  const std::vector<std::uint32_t> groups = listClasses(show, drawn, partition, graph.classes);
  bool lacksArcs = false;
  for (std::uint32_t node = 0; node < drawn.size(); ++node) {
    addNode(show, drawn[node], groups[node], graph);
    addArcs(terms, drawn, node, spotlight, graph);
    lacksArcs = lacksArcs || terms.arguments(drawn[node]).size() > mostDrawnArguments;
  }
  arrange(show, true, graph);
  if (graph.layout.size.x > widestRoomyGraph) arrange(show, false, graph);
  addLinks(drawn, merges, spotlight.pair, graph);
  if (drawn.size() < terms.size()) {
    graph.cutNote = "The picture and its classes show only " + numeral(drawn.size()) + " of " +
                    counted(terms.size(), "subterm") +
                    (spotlight.pair.left == none ? ". " : ": the part that this step touches. ");
  }
  if (lacksArcs) graph.cutNote += "Only a term’s first " + numeral(mostDrawnArguments) + " arguments have arrows. ";
  if (!graph.cutNote.empty()) graph.cutNote.pop_back();
  return graph;
}

void addGraph(SubtermGraph graph, Section& section) {
  section.add(Block::Kind::subterms).graph = std::make_shared<SubtermGraph>(std::move(graph));
}

Prose classesAfter(Printer& show, std::span<const Merge> merges) {
  PartialClasses partition(show.problem().terms, merges);
  std::vector<SubtermGraph::Class> classes;
  listClasses(show, termsToDraw(show.problem(), {none, none}, mostDrawnSubterms), partition, classes);
  Prose list;
  for (const SubtermGraph::Class& each : classes) list += joined({list.isEmpty() ? "" : " ", each.members});
  return list;
}

}  // namespace gtes
