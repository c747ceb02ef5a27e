#include "closure/closure.hpp"

#include <array>
#include <utility>

namespace gtes {

Closure::Closure(const TermDag& terms, const ParentIndex& parents)
    : terms_(terms), parents_(parents), state_(terms), weight_(terms.size()) {
  for (TermId term = 0; term < terms.size(); ++term) weight_[term] = 1 + sizeOf(parents.uses(term));
  for (const TermId wide : parents.wideTerms()) wideHash_.emplace_back(terms.symbol(wide), terms.arguments(wide));
  wideFiling_.resize(wideHash_.size());
}

void Closure::add(const System& system) {
  const std::span equations(system.equations);
  for (std::size_t index = 0; index < equations.size(); ++index) {
    if (index + lookAhead < equations.size()) {
      prefetchTerm(equations[index + lookAhead].left);
      prefetchTerm(equations[index + lookAhead].right);
    }
    add(equations[index], [](TermId, TermId, bool) {});
  }
}

void Closure::prefetchTerm(TermId term) const {
  prefetch(state_.classOf_[term]);
  prefetch(state_.links_[term]);
  prefetch(weight_[term]);
  parents_.prefetchUses(term);
}

bool Closure::holdsInvariant() const {
  bool holds = congruent_.empty();
  std::uint32_t classCount = 0;
  std::uint32_t memberCount = 0;
  std::uint32_t ruleCount = 0;
  std::vector<ClassId> classes;
  state_.forEachClass([&](ClassId each) {
    ++classCount;
    std::uint32_t weight = 0;
    state_.forEachMember(each, [&](TermId member) {
      ++memberCount;
      weight += 1 + sizeOf(parents_.uses(member));
      classes.clear();
      for (const TermId argument : terms_.arguments(member)) classes.push_back(state_.classOf(argument));
      const TermId rule = state_.findRule(terms_.symbol(member), classes);
      holds = holds && state_.classOf(member) == each && rule != none && state_.classOf(rule) == each;
      holds = holds && state_.isRule(rule) && state_.isRule(member) == (rule == member);
      ruleCount += state_.isRule(member) ? 1 : 0;
    });
    holds = holds && weight == weight_[each];
  });
  return holds && memberCount == terms_.size() && classCount == state_.classCount() && ruleCount == state_.ruleCount();
}

// Joins two classes, and queues the pairs of parents that this makes congruent. False if they were one class.
bool Closure::merge(Equation pair) {
  ClassId heavy = state_.classOf(pair.left);
  ClassId light = state_.classOf(pair.right);
  if (heavy == light) return false;
  if (weight_[heavy] < weight_[light]) std::swap(heavy, light);
  weight_[heavy] += weight_[light];
  --state_.classCount_;

  relabel(light, heavy);
  state_.forEachMember(light, [&](TermId member) {
    for (const ParentIndex::Use use : parents_.uses(member)) {
      if (ParentIndex::isWide(use)) {
        refileWide(parents_.wide(use).wideIndex);
      } else {
        refileNarrow(use);
      }
    }
  });
  state_.joinRings(heavy, light);
  return true;
}

void Closure::relabel(ClassId from, ClassId to) {
  state_.forEachMember(from, [&](TermId member) {
    state_.classOf_[member] = to;
    if (wideHash_.empty()) return;
    for (const ParentIndex::Use use : parents_.uses(member)) {
      if (!ParentIndex::isWide(use)) continue;
      const auto [wideIndex, position] = parents_.wide(use);
      wideHash_[wideIndex].exchange(position, from, to);
    }
  });
}

void Closure::refileNarrow(TermId rule) {
  if (!state_.isRule(rule)) return;
  const SymbolId symbol = terms_.symbol(rule);
  const Terms arguments = terms_.arguments(rule);
  std::array<ClassId, TermDag::narrowArity> buffer{};
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    buffer[position] = state_.classOf(arguments[position]);
  }
  const Terms classes(buffer.data(), arguments.size());
  if (const TermId twin = terms_.find(symbol, classes); twin != none) return dropAsTwin(rule, twin);
  refile(rule, TupleHash(symbol, classes).value(),
         [&](TermId other) { return state_.hasLeftSide(other, symbol, classes); });
}

// Reads the arguments only when a hash matches, which ends this rule: a wide term costs its arity once.
void Closure::refileWide(std::uint32_t wideIndex) {
  const TermId rule = parents_.wideTerms()[wideIndex];
  if (!state_.isRule(rule)) return;
  const auto isTwin = [&](TermId other) {
    if (other == rule || !state_.isRule(other) || terms_.symbol(other) != terms_.symbol(rule)) return false;
    const Terms own = terms_.arguments(rule);
    return std::equal(own.begin(), own.end(), terms_.arguments(other).begin(), [&](TermId left, TermId right) {
      return state_.equates({left, right});
    });
  };
  const Hash hash = wideHash_[wideIndex].value();
  // Drops its outdated entry, or it would leave one behind for each argument that moves.
  state_.movedRules_.erase(std::exchange(wideFiling_[wideIndex], hash), rule);
  if (const TermId twin = terms_.findHashed(hash, isTwin); twin != none) return dropAsTwin(rule, twin);
  refile(rule, hash, isTwin);
}

// Files a rule under its new left side, unless another rule has that left side already.
template <class Matches>
void Closure::refile(TermId rule, Hash hash, Matches matches) {
  bool isFiled = false;
  const TermId twin = state_.movedRules_.find(hash, [&](TermId other) {
    isFiled = isFiled || other == rule;
    return other != rule && matches(other);
  });
  if (twin != none) {
    dropAsTwin(rule, twin);
  } else if (!isFiled) {
    state_.movedRules_.insert(hash, rule);
  }
}

void Closure::dropAsTwin(TermId rule, TermId twin) {
  state_.links_[rule] |= Congruence::twinTag;
  --state_.ruleCount_;
  congruent_.push_back({twin, rule});
}

std::vector<Merge> recordMerges(const Problem& problem, const ParentIndex& parents, SystemId system) {
  std::vector<Merge> merges;
  Closure closure(problem.terms, parents);
  problem.forEachEquation(system, [&](SystemId owner, Equation equation) {
    closure.add(equation, [&](TermId left, TermId right, bool isEquation) {
      merges.push_back({left, right, isEquation ? owner : none});
    });
  });
  return merges;
}

}  // namespace gtes
