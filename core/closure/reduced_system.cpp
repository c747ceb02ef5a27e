// Works upwards through the rules of an automaton, for least terms and for sizes of classes.
#include "closure/reduced_system.hpp"

#include <algorithm>
#include <functional>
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
  std::vector<ClassId> classes;
  for (TermId rule = 0; rule < stateLimit_; ++rule) {
    if (!congruence.isRule(rule)) continue;
    classes.clear();
    for (const TermId argument : congruence.terms().arguments(rule)) classes.push_back(congruence.classOf(argument));
    add(congruence.terms().symbol(rule), classes, congruence.classOf(rule));
  }
}

void RuleList::add(SymbolId symbol, Terms arguments, std::uint32_t result) {
  symbols_.push_back(symbol);
  results_.push_back(result);
  arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
  starts_.push_back(sizeOf(arguments_));
}

ReducedSystem reducedSystemOf(const Congruences& congruences, SystemId system) {
  return reducedSystemOf(congruences.problem(), RuleList(congruences[system]));
}

// Goes through the left sides in the order of terms. The first of each state is its least term, and each later one
// gives a rule. All left sides of one size are known before the first is taken, since arguments are smaller.
ReducedSystem reducedSystemOf(const Problem& problem, const RuleList& rules) {
  using Entry = std::pair<Count, std::uint32_t>;
  ReducedSystem system{TermPool(problem), std::vector<TermId>(rules.stateLimit(), none), {}};
  ReadyRules ready(rules);
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  std::vector<std::uint32_t> ranks(rules.stateLimit(), none);  // The place of a least term among all least terms.
  std::uint32_t rankCount = 0;
  std::vector<TermId> arguments;

  const auto isLess = [&](std::uint32_t one, std::uint32_t other) {
    if (rules.symbol(one) != rules.symbol(other)) return rules.symbol(one) < rules.symbol(other);
    const Terms own = rules.arguments(one);
    const auto [left, right] = std::mismatch(own.begin(), own.end(), rules.arguments(other).begin());
    return left != own.end() && ranks[*left] < ranks[*right];
  };
  const auto take = [&](std::uint32_t rule) {
    arguments.clear();
    for (const std::uint32_t state : rules.arguments(rule)) arguments.push_back(system.least[state]);
    const TermId term = system.pool.make(rules.symbol(rule), arguments);
    const std::uint32_t state = rules.result(rule);
    if (ranks[state] != none) return system.rules.push_back({term, system.least[state]});
    ranks[state] = rankCount++;
    system.least[state] = term;
    ready.finish(state);
  };
  for (std::vector<std::uint32_t> level;; level.clear()) {
    for (std::uint32_t rule = ready.take(); rule != none; rule = ready.take()) {
      Count size = 1;
      for (const std::uint32_t state : rules.arguments(rule))
        size = plus(size, system.pool.treeSize(system.least[state]));
      queue.emplace(size, rule);
    }
    if (queue.empty()) return system;
    for (const Count size = queue.top().first; !queue.empty() && queue.top().first == size; queue.pop()) {
      level.push_back(queue.top().second);
    }
    std::sort(level.begin(), level.end(), isLess);
    std::for_each(level.begin(), level.end(), take);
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
