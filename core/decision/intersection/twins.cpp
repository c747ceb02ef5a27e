// Builds the graph of twins, from the forks downwards.
#include "decision/intersection/twins.hpp"

#include <numeric>

namespace gtes {
namespace {

// For each state of a system, the state of the union around it.
std::vector<State> imagesOf(const RuleIndex& own, const RuleIndex& joint, const Congruence& ofUnion) {
  std::vector<State> images(own.stateCount(), none);
  for (State state = 0; state < own.stateCount(); ++state) {
    if (own.classOf(state) != none) images[state] = joint.stateOf(ofUnion.classOf(own.classOf(state)));
  }
  for (const SymbolId symbol : own.symbols()) images[own.start(symbol)] = joint.start(symbol);
  for (const auto [prefix, argument, target] : own.steps())
    images[target] = joint.next(images[prefix], images[argument]);
  return images;
}

// For each state of the union, whether it has a term that is dead for the system: `keeps` fails there or below.
std::vector<bool> statesWithDeadTerms(const RuleIndex& own, const RuleIndex& joint, const Congruence& ofUnion) {
  const std::vector<State> images = imagesOf(own, joint, ofUnion);
  std::vector<Count> parts(joint.stateCount(), 0);
  std::vector<Count> unspent(joint.stateCount(), 0);
  for (const State image : images) ++parts[image];
  for (const Step& step : own.steps()) ++unspent[images[step.target]];
  std::vector<State> stack;
  for (const auto [prefix, argument, target] : joint.steps()) {
    if (const Count needed = parts[prefix] * parts[argument]; needed <= unspent[target]) {
      unspent[target] -= needed;
    } else {
      stack.push_back(target);
    }
  }
  return joint.closedUnder(joint.stepsUsing(), {&Step::target}, std::move(stack));
}

}  // namespace

TwinGraph twinGraphOf(const Congruences& congruences, const std::vector<RuleIndex>& automata, SystemId system,
                      Budget& budget) {
  const std::vector<Step>& steps = automata[system].steps();
  const std::vector<State> images = imagesOf(automata[system], automata[2], congruences.ofUnion());
  const std::vector<bool> hasDeadTerm = statesWithDeadTerms(automata[1 - system], automata[2], congruences.ofUnion());

  const auto isBefore = [&](std::uint32_t one, std::uint32_t other) {
    return std::pair(images[steps[one].prefix], images[steps[one].argument]) <
           std::pair(images[steps[other].prefix], images[steps[other].argument]);
  };
  std::vector<std::uint32_t> sorted(steps.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  for (const auto end : {&Step::argument, &Step::prefix}) {  // A radix sort.
    const auto putAll = [&](auto put) {
      for (const std::uint32_t step : sorted) put(images[steps[step].*end], step);
    };
    sorted = Buckets(automata[2].stateCount(), putAll).concatenated();
  }
  const Buckets into(automata[system].stateCount(), [&](auto put) {
    for (const std::uint32_t step : sorted) {
      if (hasDeadTerm[images[steps[step].target]]) put(steps[step].target, step);
    }
  });

  TwinGraph graph;
  // Pairs a step with those among the candidates that have the same image.
  const auto addTwins = [&](std::uint32_t step, Terms candidates, std::uint32_t target) {
    budget.spend();
    const auto [begin, end] = std::equal_range(candidates.begin(), candidates.end(), step, isBefore);
    for (auto other = begin; other != end; ++other) {
      const std::uint32_t knownPairs = graph.pairs.size();
      graph.twins.push_back({{step, *other},
                             target,
                             {graph.pairs.add({steps[step].prefix, steps[*other].prefix}).first,
                              graph.pairs.add({steps[step].argument, steps[*other].argument}).first}});
      budget.spend(Budget::itemCost * (1 + graph.pairs.size() - knownPairs));
    }
  };
  for (State state = 0; state < automata[system].stateCount(); ++state) {
    for (Terms rest = into[state]; rest.size() > 1; rest = rest.subspan(1)) addTwins(rest[0], rest.subspan(1), none);
  }
  for (std::uint32_t pair = 0; pair < graph.pairs.size(); ++pair) {
    graph.starts.push_back(sizeOf(graph.twins));
    for (const std::uint32_t step : into[graph.pairs[pair][0]]) addTwins(step, into[graph.pairs[pair][1]], pair);
  }
  graph.starts.push_back(sizeOf(graph.twins));
  return graph;
}

}  // namespace gtes
