// Looks rules up, and counts left sides.
#include "closure/congruence.hpp"

#include <utility>

#include "terms/long_loops.hpp"

namespace gtes {

Congruence::Congruence(const TermDag& terms)
    : terms_(&terms), classOf_(terms.size()), classCount_(terms.size()), ruleCount_(terms.size()) {
  forEachId(terms.size(), [classes = classOf_.data()](TermId term) { classes[term] = term; });
  links_ = classOf_;
}

bool Congruence::hasLeftSide(TermId rule, SymbolId symbol, Terms classes) const {
  if (!isRule(rule) || terms_->symbol(rule) != symbol) return false;
  const Terms arguments = terms_->arguments(rule);
  return std::equal(arguments.begin(), arguments.end(), classes.begin(), classes.end(),
                    [&](TermId argument, ClassId wanted) { return classOf_[argument] == wanted; });
}

TermId Congruence::findRule(SymbolId symbol, Terms classes) const {
  if (classes.size() > terms_->widestArity()) return none;
  if (const TermId unmoved = terms_->find(symbol, classes); unmoved != none && isRule(unmoved)) return unmoved;
  return movedRules_.find(TupleHash(symbol, classes).value(),
                          [&](TermId rule) { return hasLeftSide(rule, symbol, classes); });
}

std::vector<ClassId> Congruence::argumentClasses(TermId term) const {
  std::vector<ClassId> classes(terms_->arguments(term).begin(), terms_->arguments(term).end());
  for (ClassId& argument : classes) argument = classOf_[argument];
  return classes;
}

TermId Congruence::smallestMember(TermId of, const Congruence* apartIn) const {
  Count best = countless;  // The size, followed by the id.
  TermId next = of;
  repeat([&, of, apartIn] {
    const TermId member = std::exchange(next, nextMember(next));
    const Count own = Count{terms_->treeSize(member)} << 32U | member;
    if (own < best && (apartIn == nullptr || !apartIn->equates({of, member}))) best = own;
    return next != of;
  });
  return static_cast<TermId>(best);
}

Count Congruence::leftSideCount(std::uint32_t arity) const {
  // With two classes or more the product is `countless` after 64 factors; with fewer it no longer changes.
  Count product = 1;
  for (std::uint32_t factor = 0; factor < std::min(arity, 64U); ++factor) product = times(product, classCount_);
  return product;
}

bool Congruence::isTotal(const Signature& signature) const {
  // No symbol has more rules than left sides, so comparing the sums compares every symbol.
  Count leftSides = 0;
  SymbolId symbol = 0;
  repeat([&] {
    if (symbol == signature.size()) return false;
    leftSides = plus(leftSides, leftSideCount(signature.arity(symbol++)));
    return leftSides <= ruleCount_;
  });
  return leftSides == ruleCount_;
}

SymbolId Congruence::narrowestPartialSymbol(const Signature& signature) const {
  std::vector<std::uint32_t> ruleCounts(signature.size());
  forEachId(terms_->size(), [this, counts = ruleCounts.data()](TermId term) {
    if (isRule(term)) ++counts[terms_->symbol(term)];
  });
  std::pair best(none, none);
  forEachId(signature.size(), [&](SymbolId symbol) {
    const std::uint32_t arity = signature.arity(symbol);
    if (arity < best.first && ruleCounts[symbol] < leftSideCount(arity)) best = {arity, symbol};
  });
  return best.second;
}

std::vector<ClassId> Congruence::classes() const {
  std::vector<ClassId> all(classCount_);
  ClassId* next = all.data();
  forEachId(terms_->size(), [this, &next](TermId term) {
    if (classOf_[term] == term) *next++ = term;
  });
  return all;
}

}  // namespace gtes
