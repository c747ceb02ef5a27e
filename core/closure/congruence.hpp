// The classes of W under a system X, and with them the reduced rewrite system R(X).
//
// A term σ(t₁,…,tₘ) of W gives the rule σ([t₁],…,[tₘ]) → [σ(t₁,…,tₘ)]. Of the terms that give the same rule, exactly
// one has `isRule`, and that term stands for the rule.
#pragma once

#include <vector>

#include "terms/problem.hpp"

namespace gtes {

// A class of W under one system, identified by the id of its representative member.
using ClassId = TermId;

class Congruence {
 public:
  // Each term alone in its class.
  explicit Congruence(const TermDag& terms);

  const TermDag& terms() const { return *terms_; }
  std::uint32_t classCount() const { return classCount_; }
  std::uint32_t ruleCount() const { return ruleCount_; }

  ClassId classOf(TermId term) const { return classOf_[term]; }
  bool equates(Equation equation) const { return classOf_[equation.left] == classOf_[equation.right]; }
  bool isRule(TermId term) const { return (links_[term] & twinTag) == 0; }

  template <class Visit>
  void forEachClass(Visit visit) const {
    const std::span classes(classOf_);
    for (TermId term = 0; term < classes.size(); ++term) {
      if (classes[term] == term) visit(term);
    }
  }

  // Visits every member of the class that `start` belongs to.
  template <class Visit>
  void forEachMember(TermId start, Visit visit) const {
    TermId member = start;
    do {
      visit(member);
      member = nextMember(member);
    } while (member != start);
  }

  // Visits the rules whose right side is this class.
  template <class Visit>
  void forEachRuleOf(ClassId target, Visit visit) const {
    forEachMember(target, [&](TermId member) {
      if (isRule(member)) visit(member);
    });
  }

  // The rule with this left side, or `none`.
  TermId findRule(SymbolId symbol, Terms classes) const;

  // The rule that a term of W gives.
  TermId ruleOf(TermId term) const {
    return isRule(term) ? term : findRule(terms_->symbol(term), argumentClasses(term));
  }
  std::vector<ClassId> argumentClasses(TermId term) const;

  // The member with the fewest symbols, the earliest among equals. Takes time linear in the class.
  // With `apartIn`, only those count that this other congruence keeps apart from `of`.
  TermId smallestMember(TermId of, const Congruence* apartIn = nullptr) const;

  // Whether every left side over the signature has a rule.
  bool isTotal(const Signature& signature) const;

  // The first symbol of the lowest arity that has a left side without a rule, or `none`.
  SymbolId narrowestPartialSymbol(const Signature& signature) const;
  // In order of id.
  std::vector<ClassId> classes() const;

  // The number of left sides that a symbol of this arity has over the classes.
  Count leftSideCount(std::uint32_t arity) const;

 private:
  template <class Undo, class Watcher>
  friend class EGraph;

  static constexpr std::uint32_t twinTag = 1U << 31U;

  TermId nextMember(TermId term) const { return links_[term] & ~twinTag; }
  void flipRule(TermId term) {
    ruleCount_ = isRule(term) ? ruleCount_ - 1 : ruleCount_ + 1;
    links_[term] ^= twinTag;
  }
  // Joins two rings, or parts them again.
  void spliceRings(TermId one, TermId other) {
    const std::uint32_t difference = (links_[one] ^ links_[other]) & ~twinTag;
    links_[one] ^= difference;
    links_[other] ^= difference;
  }
  bool hasLeftSide(TermId rule, SymbolId symbol, Terms classes) const;

  const TermDag* terms_;
  std::vector<ClassId> classOf_;      // Always a representative.
  std::vector<std::uint32_t> links_;  // The next member in the ring of each class, with `twinTag` unless `isRule`.
  // The rules with an argument that is not a representative; the DAG itself finds all others.
  // Each is hashed over the representatives of its time. Outdated entries may stay, and fail the comparison.
  IdTable movedRules_;
  std::uint32_t classCount_;
  std::uint32_t ruleCount_;
};

}  // namespace gtes
