// Congruence closure in O(n log n) expected time, for any arity. The lighter class of a merge is relabelled at once,
// so that finding a class is one load. Three policies cost nothing when they are off:
//
//   Undo     `NoUndo` has all terms from the start. With a `Trail`, terms come by `activate`, and `pop` takes back.
//   Watcher  counts the work, and hears of each merge and of congruent terms. It may stop the closure there.
//   Proofs   is a function that gets each `Merge`. A `ProofForest` explains an equality by them.
#pragma once

#include <utility>

#include "closure/congruence.hpp"
#include "closure/uses.hpp"

namespace gtes {

// One joining of two classes, through these two members.
struct Merge {
  TermId left;
  TermId right;
  std::uint32_t reason;  // What came with the equation left = right, or `none` if the terms are congruent.
};

struct NoProofs {
  void operator()(Merge /*merge*/) const {}
};

struct NoWatcher {
  static void onSteps(Count /*count*/) {}  // Looks at terms and their uses.
  static void onProbe() {}                 // A look-up of a left side, or a comparison with a rule that it finds.
  static void onCongruent(TermId /*twin*/, TermId /*rule*/) {}
  // `member` is the light class's end of the merge. That class has its new label, and still its own ring.
  static void onMerge(TermId /*member*/, ClassId /*light*/, ClassId /*heavy*/) {}
  // With a `Trail`: what this term adds to the watcher's work when its class is the light one.
  static std::uint32_t loadOf(TermId /*term*/) { return 0; }
  static bool isStopped() { return false; }  // While it is, the classes mean nothing.
};

template <class Undo = NoUndo, class Watcher = NoWatcher>
class EGraph {
 public:
  EGraph(const TermDag& terms, Undo undo, Watcher watcher = {})
      : terms_(terms), undo_(std::move(undo)), watcher_(watcher), state_(terms), weight_(terms.size()) {
    if constexpr (Undo::isOn) {
      for (TermId term = 0; term < terms.size(); ++term) state_.flipRule(term);
    } else {
      forEachId(terms.size(), [this](TermId term) { weight_[term] = 1 + undo_.parents.useCount(term); });
      for (const TermId wide : undo_.parents.wideTerms())
        wide_.push_back({{terms.symbol(wide), terms.arguments(wide)}});
    }
  }

  const Congruence& congruence() const& { return state_; }
  Congruence congruence() && { return std::move(state_); }
  Watcher& watcher() { return watcher_; }
  std::uint32_t weightOf(ClassId each) const { return weight_[each]; }

  // Both sides must be active. Afterwards the classes are closed under congruence.
  template <class Proofs = NoProofs>
  void add(Equation equation, std::uint32_t reason = 0, Proofs proofs = {}) {
    if (merge(equation)) proofs({equation.left, equation.right, reason});
    close(proofs);
  }

  // Hints that the term will soon be merged.
  void prefetchTerm(TermId term) const {
    prefetch(state_.classOf_[term]);
    prefetch(state_.links_[term]);
    prefetch(weight_[term]);
    undo_.parents.prefetchUses(term);
  }

  // These three need a `Trail`. A term is active from now until the `pop` of this scope, so other scopes cost nothing.
  template <class Proofs = NoProofs>
  void activate(TermId root, Proofs proofs = {}) {
    const auto isActive = [&](TermId term) { return weight_[term] != 0; };
    if (isActive(root)) return;
    visitBottomUp(terms_, root, stack_, isActive, [&](TermId term) {
      enter(term);
      close(proofs);
    });
  }
  void push() { undo_.push(); }
  void pop() {
    undo_.pop([&](Change change) { takeBack(change); });
  }

  // What holds between calls. Each ring is one class, with the right weight. Each active term finds the one rule for
  // its left side, in its own class. The counts are right. For tests: it reads everything.
  bool holdsInvariant() const;

 private:
  struct Wide {
    TupleHash hash;    // Of its current left side, over representatives.
    Hash filedAs = 0;  // The hash that it was last filed under.
  };

  template <class Proofs>
  void close(Proofs proofs) {
    while (!congruent_.empty()) {
      const Equation pair = congruent_.back();
      congruent_.pop_back();
      if (!watcher_.isStopped() && merge(pair)) proofs({pair.left, pair.right, none});
    }
  }

  // Joins two classes, and queues the pairs of parents that this makes congruent. False if they were one class.
  GTES_BLOCK bool merge(Equation pair);

  void relabel(TermId ring, ClassId from, ClassId to) {
    state_.forEachMember(ring, [&](TermId member) {
      state_.classOf_[member] = to;
      if (wide_.empty()) return;
      undo_.forEachUse(member, [&](Use use) {
        if (use.wideIndex != none) wide_[use.wideIndex].hash.exchange(use.position, from, to);
      });
    });
  }

  // Drops a rule if another has its left side now, and else files it under that left side.
  void refile(TermId rule, std::uint32_t wideIndex) {
    if (!state_.isRule(rule)) return;
    watcher_.onProbe();
    const TermId twin = wideIndex == none ? refileNarrow(rule) : refileWide(rule, wide_[wideIndex]);
    if (twin == none) return;
    watcher_.onSteps(terms_.arguments(rule).size());
    watcher_.onCongruent(twin, rule);
    state_.flipRule(rule);
    undo_.remember({Change::dropped, rule});
    congruent_.push_back({twin, rule});
  }

  TermId refileNarrow(TermId rule) {
    const SymbolId symbol = terms_.symbol(rule);
    const Terms arguments = terms_.arguments(rule);
    std::array<ClassId, TermDag::narrowArity> buffer{};
    for (std::size_t at = 0; at < arguments.size(); ++at) buffer[at] = state_.classOf(arguments[at]);
    const Terms classes(buffer.data(), arguments.size());
    const TermId unmoved = terms_.find(symbol, classes);
    if (unmoved != none && unmoved != rule && state_.isRule(unmoved)) return unmoved;
    return findOrFile(rule, TupleHash(symbol, classes).value(), unmoved == rule,
                      [&](TermId other) { return state_.hasLeftSide(other, symbol, classes); });
  }

  // Reads the arguments only when a hash matches, which ends this rule: a wide term costs its arity once.
  TermId refileWide(TermId rule, Wide& wide) {
    const auto isTwin = [&](TermId other) {
      if (other == rule || !state_.isRule(other) || terms_.symbol(other) != terms_.symbol(rule)) return false;
      const Terms own = terms_.arguments(rule);
      return std::equal(own.begin(), own.end(), terms_.arguments(other).begin(), [&](TermId left, TermId right) {
        return state_.equates({left, right});
      });
    };
    const Hash hash = wide.hash.value();
    // Else it would leave an entry behind for each argument that moves. After a `pop`, those are right again.
    if constexpr (!Undo::isOn) state_.movedRules_.erase(std::exchange(wide.filedAs, hash), rule);
    const TermId unmoved = terms_.findHashed(hash, isTwin);
    return unmoved != none ? unmoved : findOrFile(rule, hash, false, isTwin);
  }

  // Another moved rule that `matches` accepts. If there is none, files this one and gives `none`.
  template <class Matches>
  TermId findOrFile(TermId rule, Hash hash, bool isFiled, Matches matches) {
    const TermId twin = state_.movedRules_.find(hash, [&](TermId other) {
      watcher_.onProbe();
      isFiled = isFiled || other == rule;
      return other != rule && matches(other);
    });
    if (twin != none || isFiled) return twin;
    state_.movedRules_.insert(hash, rule);
    undo_.remember({Change::filed, rule, hash});
    return none;
  }

  // Activates a term whose arguments are active.
  void enter(TermId term) {
    const Terms arguments = terms_.arguments(term);
    watcher_.onSteps(1 + arguments.size());
    weight_[term] = 1 + watcher_.loadOf(term);
    state_.flipRule(term);
    undo_.remember({Change::entered, term});
    const std::uint32_t wideIndex = arguments.size() > TermDag::narrowArity ? sizeOf(wide_) : none;
    if (wideIndex != none) wide_.push_back({{terms_.symbol(term), {}}});
    for (std::uint32_t position = 0; position < arguments.size(); ++position) {
      const ClassId argument = state_.classOf(arguments[position]);
      if (wideIndex != none) wide_.back().hash.exchange(position, 0, argument);
      undo_.addUse(arguments[position], {term, wideIndex, position});
      ++weight_[argument];
    }
    // Over classes of one member each, no other term has this left side, and the DAG finds this one.
    const auto isAlone = [&](TermId argument) { return state_.nextMember(argument) == argument; };
    if (!std::all_of(arguments.begin(), arguments.end(), isAlone)) refile(term, wideIndex);
  }

  void takeBack(Change change) {
    const TermId term = change.term;
    switch (change.kind) {
      case Change::filed: return state_.movedRules_.erase(change.hash, term);
      case Change::dropped: return state_.flipRule(term);
      case Change::merged: {
        const ClassId heavy = state_.classOf(term);
        state_.spliceRings(heavy, term);
        relabel(term, heavy, term);
        weight_[heavy] -= weight_[term];
        ++state_.classCount_;
        return;
      }
      case Change::entered:
        const Terms arguments = terms_.arguments(term);
        for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument) {
          undo_.dropUse(*argument);
          --weight_[state_.classOf(*argument)];
        }
        if (arguments.size() > TermDag::narrowArity) wide_.pop_back();
        state_.flipRule(term);
        weight_[term] = 0;
    }
  }

  const TermDag& terms_;
  Undo undo_;
  Watcher watcher_;
  Congruence state_;
  std::vector<std::uint32_t> weight_;  // For a representative: its members, their uses and loads. 0 if inactive.
  std::vector<Wide> wide_;
  std::vector<Equation> congruent_;  // Pairs that wait to be merged. They need not be representatives.
  std::vector<TermId> stack_;
};

template <class Undo, class Watcher>
bool EGraph<Undo, Watcher>::merge(Equation pair) {
  ClassId heavy = state_.classOf(pair.left);
  ClassId light = state_.classOf(pair.right);
  if (heavy == light) return false;
  const bool isLeftLight = weight_[heavy] < weight_[light];
  if (isLeftLight) std::swap(heavy, light);
  watcher_.onSteps(weight_[light]);
  weight_[heavy] += weight_[light];
  --state_.classCount_;

  relabel(light, light, heavy);
  watcher_.onMerge(isLeftLight ? pair.left : pair.right, light, heavy);
  state_.forEachMember(
      light, [&](TermId member) { undo_.forEachUse(member, [&](Use use) { refile(use.parent, use.wideIndex); }); });
  state_.spliceRings(heavy, light);
  undo_.remember({Change::merged, light});
  return true;
}

extern template EGraph<>::EGraph(const TermDag& terms, NoUndo undo, NoWatcher watcher);
extern template bool EGraph<>::merge(Equation pair);

// Adds many equations, and overlaps their cache misses.
void addSystem(EGraph<>& graph, std::span<const Equation> equations);

template <class Undo, class Watcher>
bool EGraph<Undo, Watcher>::holdsInvariant() const {
  bool holds = congruent_.empty();
  std::uint32_t classCount = 0;
  std::uint32_t memberCount = 0;
  std::uint32_t ruleCount = 0;
  state_.forEachClass([&](ClassId each) {
    ++classCount;
    std::uint32_t weight = 0;
    state_.forEachMember(each, [&](TermId member) {
      ++memberCount;
      ruleCount += state_.isRule(member) ? 1 : 0;
      if (weight_[member] == 0) return;
      weight += 1 + watcher_.loadOf(member);
      undo_.forEachUse(member, [&](Use /*use*/) { ++weight; });
      const TermId rule = state_.findRule(terms_.symbol(member), state_.argumentClasses(member));
      holds = holds && state_.classOf(member) == each && rule != none && state_.classOf(rule) == each;
      holds = holds && state_.isRule(rule) && state_.isRule(member) == (rule == member);
    });
    holds = holds && weight == weight_[each];
  });
  return holds && memberCount == terms_.size() && classCount == state_.classCount() && ruleCount == state_.ruleCount();
}

}  // namespace gtes
