// A sentence on each step that a method records.
#include "explain/explanations.hpp"

namespace gtes {
namespace {

Prose partsUnderEach(Printer& show, ClassId vertex) {
  const AuxiliaryGraph& graph = show.analysis().decider().graph();
  std::vector<Prose> parts;
  for (SystemId system = 0; system < graph.systemCount(); ++system)
    parts.push_back(say("{} of {}", {counted(graph.parts(system, vertex), "class"), show.system(system)}));
  return listed(parts);
}

Prose describeNewPattern(Printer& show, const TermPool& pool, const Pattern& pattern) {
  std::vector<Prose> classes;
  for (SystemId system = 0; system < pattern.classes.size(); ++system) {
    if (pattern.classes[system] == none) continue;
    classes.push_back(say("the class of {} under {}", {show.term(pool, pattern.classes[system]), show.system(system)}));
  }
  return say("The term {} has a new pattern: it lies in {}.",
             {show.term(pool, pattern.example), classes.empty() ? "no named class" : listed(classes)});
}

}  // namespace

Prose describe(Printer& show, const Trace& trace, const TraceEvent& event) {
  const auto onVertex = [&](const char* pattern, const Prose& more = {}) {
    return say(pattern, {show.system(event.system), show.vertex(event.vertex), more});
  };
  const auto onEquation = [&](const char* pattern) {
    return say(pattern, {show.system(event.system), show.equation({event.vertex, event.other})});
  };
  const auto onPair = [&](const char* pattern, const Prose& more = {}) {
    const auto [left, right] = trace.pairs[event.other];
    const bool isItself = left == right && event.kind == TraceKind::pairType;
    return say(pattern,
               {show.term(*trace.pairTerms, left), isItself ? "itself" : show.term(*trace.pairTerms, right), more});
  };
  switch (event.kind) {
    case TraceKind::compare:
      return say("{} consists of {}, and only a system with one class here can own it.",
                 {show.vertex(event.vertex), partsUnderEach(show, event.vertex)});
    case TraceKind::startSearch:
      return onVertex("{} has {} as one class, so a search from here checks that it keeps up all the way down.");
    case TraceKind::visit:
      return onVertex(show.analysis().decider().graph().keeps(event.system, event.vertex)
                          ? "{} keeps up at {}: each rule’s counter equals its product."
                          : "{} does not keep up at {}, since a counter falls short, so this search fails.");
    case TraceKind::mark: return onVertex("{0} does not keep up at {1}, so this vertex is marked for {0}.");
    case TraceKind::spreadMark:
      return onVertex("{1} has an arc to the marked vertex {2}, so it is marked for {0} too.",
                      show.vertex(event.other));
    case TraceKind::reachPair:
      return say("Some term reaches the state {} in {} and {} in {}.",
                 {show.vertex(event.vertex), show.rewriteSystem(show.problem().unionId()),
                  event.other == none ? "no state" : say("the state {}", {show.className(event.system, event.other)}),
                  show.rewriteSystem(event.system)});
    case TraceKind::owned: return onVertex("{} owns {}: it alone proves all terms of this class equal.");
    case TraceKind::unowned: return say("No system owns {}.", {show.vertex(event.vertex)});
    case TraceKind::equationHolds:
      return onEquation("{} implies the equation {}: both sides lie in one of its classes.");
    case TraceKind::equationFails:
      return onEquation("{} does not imply the equation {}: the sides lie in two of its classes.");
    case TraceKind::pairType:
      return onPair("The next smallest type of pair is that of {} and {}; {}.",
                    event.system == 0 ? "no single system equates it, so it is a witness"
                                      : say("it is equated by {}", {show.systems(event.system)}));
    case TraceKind::addSample:
      return say("{} becomes a sample of {}, so its class under each system is now named.",
                 {show.term(*trace.pairTerms, event.other), show.vertex(event.vertex)});
    case TraceKind::findPattern: return describeNewPattern(show, *trace.pairTerms, trace.patterns[event.other]);
    case TraceKind::disjointPatterns:
      return onPair("The patterns of {} and {} share no named class, so another sample is needed.");
    case TraceKind::patternWitness:
      return onPair("The patterns of {} and {} differ for each system, so these terms are a witness.");
    case TraceKind::covered:
      return say("{} is covered: its terms have {}, and each two share a class.",
                 {show.vertex(event.vertex), counted(event.other, "pattern")});
  }
  return {};
}

}  // namespace gtes
