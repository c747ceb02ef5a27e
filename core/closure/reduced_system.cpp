// Works upwards through the rules of an automaton, for least terms and for sizes of classes.
#include "closure/reduced_system.hpp"

#include <algorithm>
#include <queue>

namespace gtes {
namespace {

// Tells when all arguments of a rule are done.
class ReadyRules {
 public:
  explicit ReadyRules(const RuleList& rules)
      : uses_(rules.stateLimit(), [&](auto put) {
          for (std::uint32_t rule = 0; rule < rules.size(); ++rule) {
            for (const std::uint32_t argument : rules.arguments(rule)) put(argument, rule);
          }
        }) {
    for (std::uint32_t rule = 0; rule < rules.size(); ++rule) {
      missing_.push_back(sizeOf(rules.arguments(rule)));
      if (missing_.back() == 0) ready_.push_back(rule);
    }
  }

  // At most once for each state.
  void finish(std::uint32_t state) {
    for (const std::uint32_t rule : uses_[state]) {
      if (--missing_[rule] == 0) ready_.push_back(rule);
    }
  }

  // A rule that has become ready, or `none`.
  std::uint32_t take() {
    if (ready_.empty()) return none;
    const std::uint32_t rule = ready_.back();
    ready_.pop_back();
    return rule;
  }

 private:
  Buckets uses_;
  std::vector<std::uint32_t> missing_;
  std::vector<std::uint32_t> ready_;
};

}  // namespace

RuleList::RuleList(const Congruence& congruence) : stateLimit_(congruence.terms().size()) {
  for (TermId rule = 0; rule < stateLimit_; ++rule) {
    if (!congruence.isRule(rule)) continue;
    symbols_.push_back(congruence.terms().symbol(rule));
    results_.push_back(congruence.classOf(rule));
    for (const TermId argument : congruence.terms().arguments(rule)) arguments_.push_back(congruence.classOf(argument));
    starts_.push_back(sizeOf(arguments_));
  }
}

void RuleList::add(SymbolId symbol, Terms arguments, std::uint32_t result) {
  symbols_.push_back(symbol);
  results_.push_back(result);
  arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
  starts_.push_back(sizeOf(arguments_));
}

ReducedSystem reducedSystemOf(const Congruences& congruences, SystemId system, const TermOrder& order) {
  return reducedSystemOf(congruences.problem(), RuleList(congruences[system]), order);
}

// Goes through the left sides in the order of terms. The first of each state is its least term, and each later one
// gives a rule. The arguments of a ready rule are less than every ready rule, so under both orders the least one is
// found by weight, root and the ranks of the arguments, and no terms are compared.
ReducedSystem reducedSystemOf(const Problem& problem, const RuleList& rules, const TermOrder& order) {
  struct Entry {
    Count weight;
    Count head;  // The rank of the root, then that of the first argument. It settles nearly all ties.
    std::uint32_t rule;
  };
  ReducedSystem system{TermPool(problem), std::vector<TermId>(rules.stateLimit(), none), {}};
  ReadyRules ready(rules);
  std::vector<std::uint32_t> ranks(rules.stateLimit(), none);  // The place of a least term among all least terms.
  std::vector<Count> weights;                                  // Of the least terms, by rank.
  std::vector<TermId> arguments;

  const auto isGreater = [&](const Entry& one, const Entry& other) {
    if (one.weight != other.weight) return one.weight > other.weight;
    if (one.head != other.head) return one.head > other.head;
    const Terms own = rules.arguments(one.rule);
    const auto [left, right] = std::mismatch(own.begin(), own.end(), rules.arguments(other.rule).begin());
    return left != own.end() && ranks[*left] > ranks[*right];
  };
  std::priority_queue<Entry, std::vector<Entry>, decltype(isGreater)> queue(isGreater);
  for (;;) {
    for (std::uint32_t rule = ready.take(); rule != none; rule = ready.take()) {
      const Terms states = rules.arguments(rule);
      Count weight = order.weight(rules.symbol(rule));
      for (const std::uint32_t state : states) weight = plus(weight, weights[ranks[state]]);
      queue.push(
          {weight, Count{order.rank(rules.symbol(rule))} << 32U | (states.empty() ? 0 : ranks[states[0]]), rule});
    }
    if (queue.empty()) return system;
    const Entry least = queue.top();
    queue.pop();
    arguments.clear();
    for (const std::uint32_t state : rules.arguments(least.rule)) arguments.push_back(system.least[state]);
    const TermId term = system.pool.make(rules.symbol(least.rule), arguments);
    const std::uint32_t state = rules.result(least.rule);
    if (ranks[state] != none) {
      system.rules.push_back({term, system.least[state]});
      continue;
    }
    ranks[state] = sizeOf(weights);
    weights.push_back(least.weight);
    system.least[state] = term;
    ready.finish(state);
  }
}

std::optional<Count> classCountOfAllTerms(const Congruences& congruences, SystemId system) {
  const Congruence& congruence = congruences[system];
  if (congruences.isTotal(system)) return congruence.classCount();
  const Signature& signature = congruences.problem().signature;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    if (signature.arity(symbol) > 0) return std::nullopt;
  }
  // Each constant outside W is a class of its own.
  return congruence.classCount() + (signature.size() - congruences.terms().size());
}

// A class is counted once all its rules are, which never happens on a cycle or above one.
std::vector<ClassSize> classSizes(const Congruence& congruence) {
  const RuleList rules(congruence);
  std::vector<std::uint32_t> uncounted(rules.stateLimit(), 0);
  for (std::uint32_t rule = 0; rule < rules.size(); ++rule) ++uncounted[rules.result(rule)];
  std::vector<Count> sums(rules.stateLimit(), 0);
  std::vector<ClassSize> sizes(rules.stateLimit());
  ReadyRules ready(rules);
  for (std::uint32_t rule = ready.take(); rule != none; rule = ready.take()) {
    Count product = 1;
    for (const ClassId argument : rules.arguments(rule)) product = times(product, sums[argument]);
    const ClassId result = rules.result(rule);
    sums[result] = plus(sums[result], product);
    if (--uncounted[result] > 0) continue;
    sizes[result] = sums[result];
    ready.finish(result);
  }
  return sizes;
}

}  // namespace gtes
