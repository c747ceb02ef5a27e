#include "explain/explanations.hpp"

namespace gtes {
namespace {

Prose describeParts(Printer& show, ClassId vertex) {
  const AuxiliaryGraph& graph = show.analysis().decider().graph();
  std::vector<Prose> parts;
  for (SystemId system = 0; system < graph.systemCount(); ++system) {
    parts.push_back(joined({counted(graph.parts(system, vertex), "class") + " of ", show.system(system)}));
  }
  return joined(
      {show.vertex(vertex), " consists of ", listed(parts), ", and only a system with one class here can own it."});
}

Prose describePairType(Printer& show, const Trace& trace, const TraceEvent& event) {
  const auto [left, right] = trace.pairs[event.other];
  const Prose pair = joined({"The next smallest type of pair is that of ", show.term(*trace.pairTerms, left), " and ",
                             left == right ? "itself" : show.term(*trace.pairTerms, right)});
  if (event.system == 0) return joined({pair, "; no single system equates it, so it is a witness."});
  return joined({pair, "; it is equated by ", show.systems(event.system), "."});
}

Prose describeExamples(Printer& show, const Trace& trace, const TraceEvent& event) {
  const auto [left, right] = trace.pairs[event.other];
  return joined({"The patterns of ", show.term(*trace.pairTerms, left), " and ", show.term(*trace.pairTerms, right)});
}

Prose describeNewPattern(Printer& show, const Trace& trace, const Pattern& pattern) {
  std::vector<Prose> classes;
  for (SystemId system = 0; system < pattern.classes.size(); ++system) {
    if (pattern.classes[system] == none) continue;
    classes.push_back(joined(
        {"the class of ", show.term(*trace.pairTerms, pattern.classes[system]), " under ", show.system(system)}));
  }
  return joined({"The term ", show.term(*trace.pairTerms, pattern.example), " has a new pattern: it lies in ",
                 classes.empty() ? "no named class" : listed(classes), "."});
}

}  // namespace

Prose describe(Printer& show, const Trace& trace, const TraceEvent& event) {
  const auto system = [&] { return show.system(event.system); };
  const auto vertex = [&] { return show.vertex(event.vertex); };
  const auto equation = [&] { return show.equation({event.vertex, event.other}); };
  switch (event.kind) {
    case TraceKind::compare: return describeParts(show, event.vertex);
    case TraceKind::startSearch:
      return joined({system(), " has ", vertex(),
                     " as one class, so a search from here checks that it keeps up all the way down."});
    case TraceKind::visit:
      if (show.analysis().decider().graph().keeps(event.system, event.vertex)) {
        return joined({system(), " keeps up at ", vertex(), ": each rule’s counter equals its product."});
      }
      return joined(
          {system(), " does not keep up at ", vertex(), ", since a counter falls short, so this search fails."});
    case TraceKind::mark:
      return joined({system(), " does not keep up at ", vertex(), ", so this vertex is marked for ", system(), "."});
    case TraceKind::spreadMark:
      return joined({vertex(), " has an arc to the marked vertex ", show.vertex(event.other), ", so it is marked for ",
                     system(), " too."});
    case TraceKind::reachPair:
      return joined(
          {"Some term reaches the state ", vertex(), " in ", show.rewriteSystem(show.problem().unionId()), " and ",
           event.other == none ? "no state" : joined({"the state ", show.className(event.system, event.other)}), " in ",
           show.rewriteSystem(event.system), "."});
    case TraceKind::owned:
      return joined({system(), " owns ", vertex(), ": it alone proves all terms of this class equal."});
    case TraceKind::unowned: return joined({"No system owns ", vertex(), "."});
    case TraceKind::equationHolds:
      return joined({system(), " implies the equation ", equation(), ": both sides lie in one of its classes."});
    case TraceKind::equationFails:
      return joined({system(), " does not imply the equation ", equation(), ": the sides lie in two of its classes."});
    case TraceKind::pairType: return describePairType(show, trace, event);
    case TraceKind::addSample:
      return joined({show.term(*trace.pairTerms, event.other), " becomes a sample of ", vertex(),
                     ", so its class under each system is now named."});
    case TraceKind::findPattern: return describeNewPattern(show, trace, trace.patterns[event.other]);
    case TraceKind::disjointPatterns:
      return joined({describeExamples(show, trace, event), " share no named class, so another sample is needed."});
    case TraceKind::patternWitness:
      return joined({describeExamples(show, trace, event), " differ for each system, so these terms are a witness."});
    case TraceKind::covered:
      return joined({vertex(), " is covered: its terms have " + counted(event.other, "pattern") +
                                   ", and each two share a class."});
  }
  return {};
}

}  // namespace gtes
