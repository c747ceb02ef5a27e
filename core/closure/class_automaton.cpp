// Finds the states below a class, and lists its smallest terms.
#include "closure/class_automaton.hpp"

#include <functional>
#include <map>
#include <queue>
#include <utility>

namespace gtes {
namespace {

// Lists each state's terms in order of size. A candidate is a rule with a rank for each argument: first all zero, then
// one rank raised at a time, never to the left of the last one raised, so that each tuple comes up once.
class SmallestTerms {
 public:
  SmallestTerms(const Congruence& congruence, const ClassAutomaton& automaton, std::uint32_t count, TermPool& pool)
      : congruence_(congruence), count_(count), pool_(pool), states_(automaton.states.size()) {
    indexOf_.resize(congruence.terms().size());
    for (std::uint32_t index = 0; index < states_.size(); ++index) indexOf_[automaton.states[index]] = index;
    for (const TermId rule : automaton.rules) propose({rule, none, 0, 0, 1});
  }

  std::vector<TermId> run() {
    while (!queue_.empty() && states_[0].terms.size() < count_) {
      const std::uint32_t index = queue_.top().second;
      queue_.pop();
      accept(index);
    }
    return states_[0].terms;
  }

 private:
  struct Candidate {
    TermId rule;
    TermId previous;  // The term whose argument is raised, or `none` for a rule's first candidate.
    std::uint32_t position;
    std::uint32_t rank;
    Count size;  // Without the arguments that it still waits for.
  };
  struct State {
    std::vector<TermId> terms;
    std::vector<std::uint32_t> waiting;  // Candidates that need this state's next term.
  };

  State& stateOf(TermId term) { return states_[indexOf_[congruence_.classOf(term)]]; }

  void propose(Candidate candidate) {
    candidates_.push_back(candidate);
    advance(sizeOf(candidates_) - 1);
  }

  // Adds the arguments that are known, then queues the candidate or lets it wait.
  void advance(std::uint32_t index) {
    Candidate& candidate = candidates_[index];
    const Terms arguments = congruence_.terms().arguments(candidate.rule);
    while (candidate.position < arguments.size()) {
      State& state = stateOf(arguments[candidate.position]);
      if (state.terms.size() <= candidate.rank) return state.waiting.push_back(index);
      candidate.size = plus(candidate.size, pool_.treeSize(state.terms[candidate.rank]));
      if (candidate.previous != none) break;
      ++candidate.position;
    }
    queue_.emplace(candidate.size, index);
  }

  void accept(std::uint32_t index) {
    const Candidate candidate = candidates_[index];
    State& state = stateOf(candidate.rule);
    if (state.terms.size() == count_) return;
    const Terms pattern = congruence_.terms().arguments(candidate.rule);
    const bool isFirst = candidate.previous == none;
    std::vector<TermId> arguments;
    if (isFirst) {
      for (const TermId argument : pattern) arguments.push_back(stateOf(argument).terms[0]);
    } else {
      arguments = pool_.copyArguments(candidate.previous);
      arguments[candidate.position] = stateOf(pattern[candidate.position]).terms[candidate.rank];
    }
    const TermId term = pool_.make(pool_.symbol(candidate.rule), arguments);
    state.terms.push_back(term);
    for (const std::uint32_t waiting : std::exchange(state.waiting, {})) advance(waiting);
    for (std::uint32_t position = isFirst ? 0 : candidate.position; position < pattern.size(); ++position) {
      const std::uint32_t rank = !isFirst && position == candidate.position ? candidate.rank + 1 : 1;
      propose({candidate.rule, term, position, rank, candidate.size - pool_.treeSize(arguments[position])});
    }
  }

  using Entry = std::pair<Count, std::uint32_t>;

  const Congruence& congruence_;
  std::uint32_t count_;
  TermPool& pool_;
  std::vector<std::uint32_t> indexOf_;  // From a class into `states_`.
  std::vector<State> states_;
  std::vector<Candidate> candidates_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

}  // namespace

ClassAutomaton automatonOf(const Congruence& congruence, Terms members, std::uint32_t mostRules) {
  ClassAutomaton automaton;
  std::vector<bool> isReached(congruence.terms().size());
  const auto reach = [&](Terms terms) {
    for (const TermId term : terms) {
      if (!isReached[congruence.classOf(term)]) automaton.states.push_back(congruence.classOf(term));
      isReached[congruence.classOf(term)] = true;
    }
  };
  reach(members);
  for (std::size_t index = 0; index < automaton.states.size() && automaton.rules.size() <= mostRules; ++index) {
    congruence.forEachRuleOf(automaton.states[index], [&](TermId rule) {
      if (automaton.rules.size() > mostRules) return;
      automaton.rules.push_back(rule);
      reach(congruence.terms().arguments(rule));
    });
  }
  return automaton;
}

// Each class has a term. From there the counts only rise, and each round's counts are lower bounds.
std::optional<Count> cappedClassSize(const Congruence& congruence, ClassId id, Count cap, std::uint32_t mostRules) {
  const ClassAutomaton automaton = automatonOf(congruence, id, mostRules);
  Count work = 0;
  std::map<ClassId, Count> counts;
  for (const ClassId state : automaton.states) counts[state] = 1;
  for (bool hasRisen = true; hasRisen && counts[id] < cap;) {
    hasRisen = false;
    std::map<ClassId, Count> sums;
    for (auto rule = automaton.rules.rbegin(); rule != automaton.rules.rend(); ++rule) {
      const Terms arguments = congruence.terms().arguments(*rule);
      if (work += 1 + arguments.size(); work > Count{mostRules} * mostRules) return std::nullopt;
      Count product = 1;
      for (const TermId argument : arguments) product = times(product, counts[congruence.classOf(argument)]);
      Count& sum = sums[congruence.classOf(*rule)];
      sum = std::min(plus(sum, product), cap);
      Count& count = counts[congruence.classOf(*rule)];
      hasRisen |= sum > count;
      count = std::max(count, sum);
    }
  }
  if (counts[id] < cap && automaton.rules.size() > mostRules) return std::nullopt;
  return counts[id];
}

std::vector<TermId> smallestAccepted(const Congruence& congruence, const ClassAutomaton& automaton, std::uint32_t count,
                                     TermPool& pool) {
  return SmallestTerms(congruence, automaton, count, pool).run();
}

}  // namespace gtes
