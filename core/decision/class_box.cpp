// Counts the terms, rows and columns of a box, and picks its smallest terms.
#include "decision/class_box.hpp"

#include <map>

#include "closure/class_automaton.hpp"
#include "closure/normalizer.hpp"

namespace gtes {
namespace {

// A box is worked out at each keystroke, so these bound its cost.
constexpr std::uint32_t mostSurveyedRules = 3000;
constexpr Count largestDeadTerm = 200;

ClassSize productOf(ClassSize left, ClassSize right) {
  return left && right ? ClassSize(times(*left, *right)) : std::nullopt;
}

// The parts of a vertex, and a dead class for each left side without a rule. `counts` has the vertices below it.
Count countAt(const AuxiliaryGraph& graph, SystemId system, ClassId vertex, const std::map<ClassId, Count>& counts) {
  const Congruence& joint = graph.congruences().ofUnion();
  Count leftSides = system == none ? 0 : graph.parts(system, vertex);
  Count rules = 0;
  joint.forEachMember(vertex, [&](TermId member) {
    rules += system != none && graph.congruences()[system].isRule(member) ? 1 : 0;
    if (!joint.isRule(member)) return;
    Count product = 1;
    for (const TermId argument : joint.terms().arguments(member))
      product = times(product, counts.at(joint.classOf(argument)));
    leftSides = plus(leftSides, product);
  });
  return leftSides == countless ? countless : leftSides - rules;
}

// The classes of a system among all terms of the automaton's final state; with `none`, the terms themselves.
// A vertex has only its parts if the system keeps up from there on. It has infinitely many classes if it reaches a
// cycle that leads to a missing rule.
ClassSize countInside(const AuxiliaryGraph& graph, const ClassAutomaton& automaton, SystemId system) {
  std::map<ClassId, std::vector<ClassId>> above;
  // Of a vertex with dead classes: its arcs to such vertices, until they are counted.
  std::map<ClassId, Count> waiting;
  std::vector<ClassId> stack;
  for (const ClassId vertex : automaton.states) {
    graph.forEachSuccessor(vertex, [&](ClassId below) { above[below].push_back(vertex); });
    if (system == none || !graph.keeps(system, vertex)) stack.push_back(waiting.emplace(vertex, 0).first->first);
  }
  for (std::size_t index = 0; index < stack.size(); ++index) {
    for (const ClassId vertex : above[stack[index]]) {
      if (!waiting.contains(vertex)) stack.push_back(vertex);
      ++waiting[vertex];
    }
  }
  std::map<ClassId, Count> counts;
  stack.clear();
  for (const ClassId vertex : automaton.states) {
    if (!waiting.contains(vertex)) {
      counts[vertex] = graph.parts(system, vertex);
    } else if (waiting[vertex] == 0) {
      stack.push_back(vertex);
    }
  }
  for (std::size_t index = 0; index < stack.size(); ++index) {
    const ClassId vertex = stack[index];
    counts.emplace(vertex, countAt(graph, system, vertex, counts));
    for (const ClassId next : above[vertex]) {
      if (--waiting[next] == 0) stack.push_back(next);
    }
  }
  const auto count = counts.find(automaton.states[0]);
  return count == counts.end() ? std::nullopt : ClassSize(count->second);
}

ClassBox liveBox(const AuxiliaryGraph& graph, TermPool& pool, ClassId vertex, std::uint32_t count) {
  const Congruence& joint = graph.congruences().ofUnion();
  const ClassAutomaton automaton = automatonOf(joint, vertex, mostSurveyedRules);
  Count size = 0;
  for (const TermId rule : automaton.rules) size += 1 + joint.terms().arguments(rule).size() / 8;
  ClassBox box;
  if (size > mostSurveyedRules) {
    box.isSurveyed = false;
    joint.forEachMember(vertex, [&](TermId member) { box.terms.push_back(member); });
    sortSmallest(joint.terms(), box.terms, count);
    box.terms.resize(std::min(count, sizeOf(box.terms)));
    return box;
  }
  box.terms = smallestAccepted(joint, automaton, count, pool);
  box.termCount = countInside(graph, automaton, none);
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    box.classCounts.push_back(countInside(graph, automaton, system));
  }
  return box;
}

// Dead terms are equal exactly when their arguments are, so their box is the product of the arguments' boxes.
ClassBox deadBox(TermPool& pool, TermId normalForm, const std::map<TermId, ClassBox>& boxes, std::uint32_t systemCount,
                 std::uint32_t count) {
  ClassBox box{true, {}, 1, std::vector<ClassSize>(systemCount, 1)};
  std::multimap<Count, std::vector<TermId>> tuples{{0, {}}};  // The smallest choices of the arguments so far.
  for (const TermId argument : pool.copyArguments(normalForm)) {
    const ClassBox& inner = boxes.at(argument);
    box.termCount = productOf(box.termCount, inner.termCount);
    for (SystemId system = 0; system < systemCount; ++system) {
      box.classCounts[system] = productOf(box.classCounts[system], inner.classCounts[system]);
    }
    for (const auto& [size, tuple] : std::exchange(tuples, {})) {
      for (const TermId term : inner.terms) {
        const Count longer = plus(size, pool.treeSize(term));
        if (tuples.size() == count && longer >= tuples.rbegin()->first) break;
        tuples.emplace(longer, tuple)->second.push_back(term);
        if (tuples.size() > count) tuples.erase(std::prev(tuples.end()));
      }
    }
  }
  for (const auto& [size, tuple] : tuples) box.terms.push_back(pool.make(pool.symbol(normalForm), tuple));
  return box;
}

}  // namespace

ClassBox boxAround(const AuxiliaryGraph& graph, TermPool& pool, TermId term, std::uint32_t count) {
  const TermId root = Normalizer(graph.congruences().ofUnion(), pool).normalForm(term);
  if (pool.inProblem(root)) return liveBox(graph, pool, root, count);
  std::map<TermId, ClassBox> boxes;  // Of the normal form's subterms. Arguments have smaller ids, so they come first.
  Count size = 0;
  for (std::vector<TermId> stack{root}; !stack.empty();) {
    const TermId top = stack.back();
    stack.pop_back();
    if (!boxes.try_emplace(top).second || pool.inProblem(top)) continue;
    if ((size += 1 + pool.arguments(top).size()) > largestDeadTerm) return {false, {}, {}, {}};
    stack.insert(stack.end(), pool.arguments(top).begin(), pool.arguments(top).end());
  }
  for (auto& [each, box] : boxes) {
    box = pool.inProblem(each) ? liveBox(graph, pool, each, count)
                               : deadBox(pool, each, boxes, graph.systemCount(), count);
    if (!box.isSurveyed) return {false, {}, {}, {}};
  }
  return boxes[root];
}

}  // namespace gtes
