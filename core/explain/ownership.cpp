// The auxiliary graph: who owns each vertex, and why.
#include "decision/union/shortfall.hpp"
#include "explain/drawing.hpp"
#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr Count firstNodeLimit = 30;
constexpr Count greatestNodeLimit = 120;

Prose namesOfParts(Printer& show, SystemId system, ClassId vertex, std::uint32_t partCount) {
  constexpr std::size_t shownParts = 3;
  const Congruences& congruences = show.congruences();
  std::vector<Count> parts;  // The size and id of each one's smallest member, in order.
  // In order of id, which reads memory in order and meets the small members early.
  for (TermId member = 0; member < congruences.terms().size(); ++member) {
    if (congruences.ofUnion().classOf(member) != vertex) continue;
    const Count part = Count{congruences.terms().treeSize(member)} << 32U | member;
    if (parts.size() == std::min<std::size_t>(shownParts, partCount) && part > parts.back()) continue;
    const auto same = std::find_if(parts.begin(), parts.end(), [&](Count other) {
      return congruences[system].equates({static_cast<TermId>(other), member});
    });
    if (same != parts.end() && *same < part) continue;
    if (same != parts.end()) parts.erase(same);
    parts.insert(std::lower_bound(parts.begin(), parts.end(), part), part);
    if (parts.size() > shownParts) parts.pop_back();
  }
  std::vector<Prose> names;
  names.reserve(parts.size());
  for (const Count part : parts) names.push_back(show.className(system, static_cast<TermId>(part)));
  return listed(names, partCount);
}

void addDrawing(Drawing drawing, TermId selected, Count limit, Section& section) {
  for (Drawing::Node& node : drawing.nodes) node.isCurrent = node.id == selected;
  const Prose more = limit < greatestNodeLimit ? choice("Draw more", "nodes", std::to_string(2 * limit))
                                               : "For a larger drawing, export it as DOT.";
  const Prose note = drawing.cutNote.empty() ? Prose() : say("{} {}", {drawing.cutNote, more});
  section.add(Block::Kind::drawing, "Select a box to see more.").drawing = std::move(drawing);
  if (!note.isEmpty()) section.aside(note);
}

void addVertex(Printer& show, const Request& request, ClassId vertex, Explanation& out) {
  Section& section = out.section(say("The vertex {}", {show.vertex(vertex)}), "vertex");
  section.addForEach(show.problem().systemCount(), [&](SystemId system) { return ownership(show, system, vertex); });
  addCounters(show, request, vertex, section);
}

const char* const countersLegend =
    "“1 of 2” means that there are 2 ways to write the rule’s left side with the system’s own classes, and that the "
    "system has a rule for 1 of them. The paper calls that 1 the counter.";

Prose whatFails(const Ruling& ruling, ClassId failing) {
  if (failing == none) {
    return "Every vertex has an owner, yet the answer is NO: the witness reduces to no class, so it lies outside this "
           "graph.";
  }
  if (ruling.mainCase) return "The vertex with the heavy outline has no owner, which makes the answer NO.";
  return "The vertex with the heavy outline has no owner. With three or more systems that alone decides nothing: the "
         "answer is NO because of the witness.";
}

}  // namespace

Prose ownership(Printer& show, SystemId system, ClassId vertex) {
  Decider& decider = show.analysis().decider();
  const Prose name = show.system(system);
  if (const std::uint32_t parts = decider.graph().parts(system, vertex); parts > 1) {
    return say("{} splits it into {}: {}.", {name, counted(parts, "class"), namesOfParts(show, system, vertex, parts)});
  }
  if (contains(decider.owners()[vertex], system)) {
    return say("{0} owns it: {0} alone proves all its terms equal.", {name});
  }
  const Shortfall shortfall = findShortfall(decider.graph(), system, vertex).value();
  const SystemId joint = show.problem().unionId();
  return say(
      "{} has its subterms in one class, but misses other terms. It does not keep up {}: {} has the rule {}, and {} "
      "has no rule for {}.",
      {name, shortfall.path.empty() ? "there" : say("at {} below it", {show.vertex(shortfall.rule)}),
       show.rewriteSystem(joint), show.rule(joint, shortfall.rule), show.rewriteSystem(system),
       show.leftSide(system, shortfall.missing.symbol, shortfall.missing.arguments)});
}

void addCounters(Printer& show, const Request& request, ClassId vertex, Section& section) {
  const AuxiliaryGraph& graph = show.analysis().decider().graph();
  const SystemId joint = show.problem().unionId();
  Block& table = section.add(Block::Kind::table);
  table.headings = {say("Rule of {}", {show.rewriteSystem(joint)})};
  for (SystemId system = 0; system < joint; ++system) {
    const std::vector<AuxiliaryGraph::CountedRule> counters = graph.counters(system, vertex);
    table.paging = Paging(request, "counters" + std::to_string(vertex), 10, "rule", counters.size());
    if (!request.isInteractive) table.paging->range.offset = 0;
    table.headings.push_back(show.system(system));
    const Range range = table.paging->range;
    for (std::uint32_t row = 0; range.begin(counters.size()) + row < range.end(counters.size()); ++row) {
      const auto [rule, counter] = counters[range.begin(counters.size()) + row];
      if (system == 0) table.rows.push_back({show.rule(joint, rule)});
      const Count product = graph.product(system, rule);
      const std::string cell = numeral(counter) + " of " + numeral(product);
      table.rows[row].push_back(counter < product ? Prose(cell + ", short").with({Emphasis::fails}) : cell);
    }
  }
}

void explainCounters(Printer& show, const Request& request, Explanation& out) {
  const ClassNumbers& numbers = show.analysis().classNumbers(show.problem().unionId());
  const Paging paging(request, "vertices", 5, "vertex", numbers.size());
  for (std::uint32_t number = paging.begin(); number < paging.end(); ++number) {
    addVertex(show, request, numbers.classAt(number), out);
  }
  out.section().add(Block::Kind::aside, countersLegend).paging = paging;
}

void explainGraph(Printer& show, const Request& request, Explanation& out) {
  const Problem& problem = show.problem();
  const Count limit = std::min(request.view.count("nodes").value_or(firstNodeLimit), greatestNodeLimit);
  const SystemId chosen = problem.systemCount() == 1 ? 0 : request.view.index("termsOf", problem.unionId() + 1);
  TermId selected = request.view.index("member", problem.terms.size());
  Section& section = out.section();
  if (problem.systemCount() > 1) {
    section.aside(
        say("Draw {} or the subterms, with the classes of {}",
            {choice("the auxiliary graph", "termsOf", "", chosen == none), show.systemMenu("termsOf", chosen)}));
  }
  if (chosen != none) {
    addDrawing(drawTerms(show, limit, chosen), selected, limit, section);
    section.aside("Each subterm appears once, with an arrow to each argument. Subterms of one class share a colour.");
    if (selected != none) addAutomaton(show, request, chosen, selected, out.section("The class’s tree automaton"));
    return;
  }
  const Ruling& ruling = show.analysis().ruling(request.decision);
  const ClassId failing = show.analysis().failingVertex(ruling);
  selected = selected == none ? failing : show.congruences().ofUnion().classOf(selected);
  addDrawing(drawAuxiliaryGraph(show, limit, failing), selected, limit, section);
  section.aside(
      say("Each vertex is a class of {}, with an arrow to each class that its terms take as an argument. A "
          "system *owns* a vertex if it alone proves all terms of that class equal. Heavy arrows lead to a "
          "rule that a system lacks.",
          {show.system(problem.unionId())}));
  if (ruling.verdict == Verdict::no) section.add(Block::Kind::callout, whatFails(ruling, failing));
  if (selected == none) return;
  addVertex(show, request, selected, out);
  out.sections.back().aside(countersLegend);
  if (Section* fold = out.fold(request, "automaton", "Its tree automaton")) {
    addAutomaton(show, request, problem.unionId(), selected, *fold);
  }
}

}  // namespace gtes
