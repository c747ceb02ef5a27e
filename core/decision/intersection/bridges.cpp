// Finds the bridges of each pair, and from them an endless family or the half-dead cells.
#include "decision/intersection/bridges.hpp"

#include <iterator>
#include <unordered_map>

namespace gtes {
namespace {

constexpr std::size_t shownMembers = 3;

std::array<Examples::Id, 2> applied(Examples& examples, const std::array<std::array<Examples::Id, 2>, 2>& below) {
  return {examples.add({below[0][0], below[1][0]}), examples.add({below[0][1], below[1][1]})};
}

}  // namespace

bool Bridges::mayHaveCycle() const {
  return std::any_of(graph_.twins.begin(), graph_.twins.end(), [&](const Twins& twins) {
    const auto leadsBack = [&](std::uint32_t pair) { return pair <= twins.target && !graph_.into(pair).empty(); };
    return twins.target != none && (leadsBack(twins.below[0]) || leadsBack(twins.below[1]));
  });
}

bool Bridges::isBridged(const Twins& twins) const {
  return std::all_of(twins.below.begin(), twins.below.end(),
                     [&](std::uint32_t pair) { return hasDeadBridge(pair) || pairs_[pair].firstLive != none; });
}

Bridges::Ends Bridges::endsOf(const Cells& cells, std::uint32_t pair, State liveBridge) const {
  return {cells.find(system_, graph_.pairs[pair][0], liveBridge),
          cells.find(system_, graph_.pairs[pair][1], liveBridge)};
}

Bridges::Ends Bridges::anyEnds(const Cells& cells, std::uint32_t pair) const {
  return pairs_[pair].firstLive == none ? pairs_[pair].dead : endsOf(cells, pair, pairs_[pair].firstLive);
}

void Bridges::classify(Cells& cells, Budget& budget) {
  const Buckets above(graph_.pairs.size(), [&](auto put) {
    for (std::uint32_t index = graph_.starts[0]; index < graph_.twins.size(); ++index) {
      for (const std::uint32_t pair : graph_.twins[index].below) put(pair, index);
    }
  });
  findLiveBridges(cells, budget);
  findDeadBridges(cells, above, budget);
  peelFinite(above);
}

void Bridges::findLiveBridges(const Cells& cells, Budget& budget) {
  for (std::uint32_t pair = 0; pair < graph_.pairs.size(); ++pair) {
    Terms shorter = cells.partners(system_, graph_.pairs[pair][0]);
    Terms longer = cells.partners(system_, graph_.pairs[pair][1]);
    if (shorter.size() > longer.size()) std::swap(shorter, longer);
    const auto first = std::find_if(shorter.begin(), shorter.end(), [&](State state) {
      budget.spend();
      return std::binary_search(longer.begin(), longer.end(), state);
    });
    pairs_.push_back({first == shorter.end() ? none : *first});
  }
}

std::vector<State> Bridges::liveBridges(const Cells& cells, std::uint32_t pair) const {
  const std::vector<State>& left = cells.partners(system_, graph_.pairs[pair][0]);
  const std::vector<State>& right = cells.partners(system_, graph_.pairs[pair][1]);
  std::vector<State> common;
  std::set_intersection(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(common));
  return common;
}

std::uint32_t Bridges::liveSet(const Cells& cells, std::uint32_t pair, Budget& budget) {
  if (pairs_[pair].liveSet != none) return pairs_[pair].liveSet;
  const auto [set, isNew] = bridgeSets_.add(liveBridges(cells, pair));
  // A merge costs far less for each item than a look-up does.
  for (const State state : graph_.pairs[pair]) budget.spend(cells.partners(system_, state).size() / 16);
  budget.spend(isNew ? bridgeSets_[set].size() : 0);
  return pairs_[pair].liveSet = set;
}

// Each find is spread upwards at once, which spares most pairs the search for a missing rule.
void Bridges::findDeadBridges(Cells& cells, const Buckets& above, Budget& budget) {
  std::vector<std::uint32_t> found;
  const auto inspect = [&](const Twins& twins) {
    if (hasDeadBridge(twins.target) || !isBridged(twins)) return;
    std::optional<std::array<Ends, 2>> choice;
    if (const std::size_t side = hasDeadBridge(twins.below[1]) ? 1 : 0; hasDeadBridge(twins.below[side])) {
      choice = {anyEnds(cells, twins.below[0]), anyEnds(cells, twins.below[1])};
      (*choice)[side] = pairs_[twins.below[side]].dead;
    } else {
      choice = choiceWithoutRule(cells, twins, budget);
    }
    if (!choice) return;
    pairs_[twins.target].dead = applied(cells.examples(), *choice);
    found.push_back(twins.target);
  };
  std::size_t done = 0;
  for (std::size_t next = graph_.starts[0]; next < graph_.twins.size(); ++next) {
    for (inspect(graph_.twins[next]); done < found.size(); ++done) {
      for (const std::uint32_t index : above[found[done]]) inspect(graph_.twins[index]);
    }
  }
}

// Each try but the last meets another step of Y.
std::optional<std::array<Bridges::Ends, 2>> Bridges::choiceWithoutRule(const Cells& cells, const Twins& twins,
                                                                       Budget& budget) {
  const auto [prefixes, arguments] = twins.below;
  const std::array sets{liveSet(cells, prefixes, budget), liveSet(cells, arguments, budget)};
  if (ruledSets_.find(sets) != none) return std::nullopt;
  for (const State prefix : bridgeSets_[sets[0]]) {
    for (const State argument : bridgeSets_[sets[1]]) {
      budget.spend();
      if (other_.next(prefix, argument) != none) continue;
      return std::array{endsOf(cells, prefixes, prefix), endsOf(cells, arguments, argument)};
    }
  }
  ruledSets_.add(sets);
  return std::nullopt;
}

// What is never peeled off leads to a cycle.
void Bridges::peelFinite(const Buckets& above) {
  for (std::uint32_t pair = 0; pair < pairs_.size(); ++pair) {
    for (const Twins& twins : graph_.into(pair)) {
      for (const std::uint32_t below : twins.below)
        pairs_[pair].openArcs += hasDeadBridge(below) && isBridged(twins) ? 1 : 0;
    }
    if (hasDeadBridge(pair) && !isInfinite(pair)) finite_.push_back(pair);
  }
  for (std::size_t done = 0; done < finite_.size();) {
    for (const std::uint32_t index : above[finite_[done++]]) {
      const Twins& twins = graph_.twins[index];
      if (isBridged(twins) && --pairs_[twins.target].openArcs == 0) finite_.push_back(twins.target);
    }
  }
}

std::optional<EndlessFamily> Bridges::endlessFamily(Cells& cells, const Problem& problem) const {
  struct Arc {
    const Twins* twins;
    std::size_t side;
  };
  // Goes down from a fork along pairs with infinitely many bridges, until one comes up again.
  std::vector<Arc> path;
  std::unordered_map<std::uint32_t, std::size_t> depths;
  std::uint32_t pair = none;
  do {
    const std::span<const Twins> choices = pair == none ? graph_.forks() : graph_.into(pair);
    const auto twins = std::find_if(choices.begin(), choices.end(), [&](const Twins& each) {
      return isBridged(each) && (isInfinite(each.below[0]) || isInfinite(each.below[1]));
    });
    if (twins == choices.end()) return std::nullopt;
    path.push_back({&*twins, isInfinite(twins->below[1]) ? 1U : 0U});
    pair = twins->below[path.back().side];
  } while (depths.emplace(pair, path.size()).second);

  const auto wrapped = [&](Ends ends, std::size_t from, std::size_t to) {
    for (std::size_t index = to; index-- > from;) {
      const Arc arc = path[index];
      std::array below{anyEnds(cells, arc.twins->below[0]), anyEnds(cells, arc.twins->below[1])};
      below[arc.side] = ends;
      ends = applied(cells.examples(), below);
    }
    return ends;
  };
  EndlessFamily family{TermPool(problem), {}, system_};
  for (Ends core = pairs_[pair].dead; family.members.size() < shownMembers;
       core = wrapped(core, depths[pair], path.size())) {
    const Ends ends = wrapped(core, 0, depths[pair]);
    family.members.push_back(
        {cells.examples().build(ends[0], family.pool), cells.examples().build(ends[1], family.pool)});
  }
  return family;
}

std::vector<bool> Bridges::pairsBelowForks() const {
  std::vector<bool> isBelow(pairs_.size());
  const auto markBelow = [&](std::span<const Twins> list) {
    for (const Twins& twins : list) {
      if (isBridged(twins)) isBelow[twins.below[0]] = isBelow[twins.below[1]] = true;
    }
  };
  markBelow(graph_.forks());
  for (auto pair = finite_.rbegin(); pair != finite_.rend(); ++pair) {
    if (isBelow[*pair]) markBelow(graph_.into(*pair));
  }
  return isBelow;
}

void Bridges::listHalfDead(Cells& cells, Budget& budget) const {
  TupleTable deadClasses;  // Each by its one left side. As states they are numbered after those of Y.
  TupleTable leftSides;    // A step of X, and a dead class.
  std::unordered_map<std::uint32_t, std::vector<State>> bridges;
  const auto bridgesOf = [&](std::uint32_t pair) -> std::vector<State>& {
    const auto [entry, isNew] = bridges.try_emplace(pair);
    if (isNew) entry->second = liveBridges(cells, pair);
    budget.spend(isNew ? entry->second.size() : 0);
    return entry->second;
  };
  const auto addChoice = [&](const Twins& twins, State prefix, State argument) {
    budget.spend(Budget::itemCost);
    const State dead = other_.stateCount() + deadClasses.add({prefix, argument}).first;
    if (twins.target != none) bridgesOf(twins.target).push_back(dead);
    for (const std::uint32_t index : twins.steps) {
      if (!leftSides.add({index, dead}).second) continue;
      const Step& step = own_.steps()[index];
      cells.addLeftSide(system_, step.target, dead,
                        {cells.find(system_, step.prefix, prefix), cells.find(system_, step.argument, argument)},
                        budget);
    }
  };
  const auto addChoices = [&](const Twins& twins) {
    if (!isBridged(twins)) return;
    const std::vector<State>& arguments = bridgesOf(twins.below[1]);
    for (const State prefix : bridgesOf(twins.below[0])) {
      budget.spend(arguments.size());
      for (const State argument : arguments) {
        if (other_.next(prefix, argument) == none) addChoice(twins, prefix, argument);
      }
    }
  };
  const std::vector<bool> isWanted = pairsBelowForks();
  for (const std::uint32_t pair : finite_) {
    if (!isWanted[pair]) continue;
    std::for_each(graph_.into(pair).begin(), graph_.into(pair).end(), addChoices);
    std::vector<State>& found = bridgesOf(pair);
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
  }
  std::for_each(graph_.forks().begin(), graph_.forks().end(), addChoices);
}

}  // namespace gtes
