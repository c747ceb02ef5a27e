// Builds and minimises rule indexes, and builds the terms that a search through them finds.
#include "automata/rule_index.hpp"

#include <algorithm>
#include <numeric>

namespace gtes {
namespace {

// A partition of 0, 1, 2, … into blocks, each of which is a range of one array.
class Partition {
 public:
  explicit Partition(std::uint32_t size) : items_(size), blockOf_(size, 0), blocks_{{0, 0, size}} {
    std::iota(items_.begin(), items_.end(), 0);
    places_ = items_;
  }

  std::uint32_t blockCount() const { return sizeOf(blocks_); }
  std::uint32_t blockOf(std::uint32_t item) const { return blockOf_[item]; }
  Terms members(std::uint32_t block) const {
    return {items_.data() + blocks_[block].begin, blocks_[block].end - blocks_[block].begin};
  }

  // At most once for each item between two splits.
  void mark(std::uint32_t item) {
    Block& block = blocks_[blockOf_[item]];
    if (block.unmarked == block.begin) touched_.push_back(blockOf_[item]);
    const std::uint32_t other = items_[block.unmarked++];
    std::swap(items_[places_[item]], items_[places_[other]]);
    std::swap(places_[item], places_[other]);
  }

  // Parts the marked items of each block from the rest. The smaller half becomes a new block.
  void split() {
    for (const std::uint32_t index : touched_) {
      const auto [begin, middle, end] = blocks_[index];
      blocks_[index].unmarked = begin;
      if (middle == end) continue;
      blocks_[index] = {begin, begin, middle};
      blocks_.push_back({middle, middle, end});
      if (middle - begin < end - middle) std::swap(blocks_[index], blocks_.back());
      for (const std::uint32_t item : members(blockCount() - 1)) blockOf_[item] = blockCount() - 1;
    }
    touched_.clear();
  }

 private:
  struct Block {
    std::uint32_t begin;
    std::uint32_t unmarked;  // The marked items come before it.
    std::uint32_t end;
  };

  std::vector<std::uint32_t> items_;
  std::vector<std::uint32_t> places_;
  std::vector<std::uint32_t> blockOf_;
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace

RuleIndex::RuleIndex(const Congruence& congruence) {
  for (TermId rule = 0; rule < congruence.terms().size(); ++rule) {
    if (congruence.isRule(rule)) addRule(congruence, rule);
  }
}

std::vector<RuleIndex> indexesOf(const Congruences& congruences) {
  std::vector<RuleIndex> indexes;
  for (SystemId system = 0; system <= congruences.systemCount(); ++system) indexes.emplace_back(congruences[system]);
  return indexes;
}

void RuleIndex::addRule(const Congruence& congruence, TermId rule) {
  const Terms arguments = congruence.terms().arguments(rule);
  const auto resultAfter = [&](std::size_t count) {
    return count == arguments.size() ? congruence.classOf(rule) : none;
  };
  State state = grow(none, congruence.terms().symbol(rule), resultAfter(0));
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    state = grow(state, states_.add({congruence.classOf(arguments[position])}).first, resultAfter(position + 1));
  }
}

State RuleIndex::grow(State prefix, std::uint32_t read, ClassId result) {
  const auto [index, isNew] = moves_.add({prefix, read});
  if (!isNew) return targets_[index];
  targets_.push_back(result == none ? states_.add({prefix, read}).first : states_.add({result}).first);
  if (prefix == none) {
    symbols_.push_back(read);
  } else {
    steps_.push_back({prefix, read, targets_.back()});
  }
  return targets_.back();
}

Buckets RuleIndex::stepsUsing() const {
  return Buckets(stateCount(), [&](auto put) {
    for (std::uint32_t index = 0; index < steps_.size(); ++index) {
      put(steps_[index].prefix, index);
      put(steps_[index].argument, index);
    }
  });
}

Buckets RuleIndex::stepsInto() const {
  return Buckets(stateCount(), [&](auto put) {
    for (std::uint32_t index = 0; index < steps_.size(); ++index) put(steps_[index].target, index);
  });
}

std::vector<bool> RuleIndex::closedUnder(const Buckets& stepsAt, std::initializer_list<State Step::*> ends,
                                         std::vector<State> seeds) const {
  std::vector<bool> isReached(stateCount());
  while (!seeds.empty()) {
    const State state = seeds.back();
    seeds.pop_back();
    if (isReached[state]) continue;
    isReached[state] = true;
    for (const std::uint32_t index : stepsAt[state]) {
      for (const auto end : ends) seeds.push_back(steps_[index].*end);
    }
  }
  return isReached;
}

// A step counts twice, as a word automaton's: from its prefix on reading its argument, and the other way round.
std::vector<State> minimise(const RuleIndex& automaton, Terms named) {
  const Buckets into = automaton.stepsInto();
  const std::vector<bool> isUseful =
      automaton.closedUnder(into, {&Step::prefix, &Step::argument}, {named.begin(), named.end()});

  // The items past the states outnumber them. So block 0 is always the dead one, which never has to split others.
  Partition partition(2 * automaton.stateCount() + 1);
  for (State state = 0; state < automaton.stateCount(); ++state) {
    if (isUseful[state]) partition.mark(state);
  }
  partition.split();
  for (const State state : named) {
    partition.mark(state);
    partition.split();
  }

  std::vector<std::pair<State, State>> arrivals;  // What is read, and from where.
  for (std::uint32_t block = 1; block < partition.blockCount(); ++block) {
    arrivals.clear();
    for (const State state : partition.members(block)) {
      for (const std::uint32_t index : into[state]) {
        const Step& step = automaton.steps()[index];
        arrivals.emplace_back(step.argument, step.prefix);
        arrivals.emplace_back(step.prefix, step.argument);
      }
    }
    std::sort(arrivals.begin(), arrivals.end());
    for (std::size_t index = 0; index < arrivals.size(); ++index) {
      partition.mark(arrivals[index].second);
      if (index + 1 == arrivals.size() || arrivals[index + 1].first != arrivals[index].first) partition.split();
    }
  }

  std::vector<State> standIns(automaton.stateCount(), none);
  for (State state = 0; state < automaton.stateCount(); ++state) {
    if (isUseful[state]) standIns[state] = partition.members(partition.blockOf(state))[0];
  }
  return standIns;
}

SymbolId Examples::unfold(Example example, std::vector<Id>& arguments) const {
  for (arguments.clear(); example.prefix != none; example = examples_[example.prefix])
    arguments.push_back(example.read);
  std::reverse(arguments.begin(), arguments.end());
  return example.read;
}

TermId Examples::build(Id id, TermPool& pool) {
  built_.resize(examples_.size(), none);
  std::vector<TermId> arguments;
  for (std::vector<Id> stack{id}; !stack.empty();) {
    const Id top = stack.back();
    if (built_[top] != none) {
      stack.pop_back();
      continue;
    }
    const SymbolId symbol = unfold(examples_[top], arguments);
    for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument) {
      if (built_[*argument] == none) stack.push_back(*argument);
      *argument = built_[*argument];
    }
    if (stack.back() == top) built_[top] = pool.make(symbol, arguments);
  }
  return built_[id];
}

}  // namespace gtes
