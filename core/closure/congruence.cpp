// Looks rules up, and counts left sides.
#include "closure/congruence.hpp"

#include <numeric>
#include <utility>

namespace gtes {

Congruence::Congruence(const TermDag& terms)
    : terms_(&terms), classOf_(terms.size()), classCount_(terms.size()), ruleCount_(terms.size()) {
  std::iota(classOf_.begin(), classOf_.end(), 0);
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

TermId Congruence::smallestMember(ClassId of) const {
  std::pair best(none, none);
  forEachMember(of, [&](TermId member) { best = std::min(best, {terms_->treeSize(member), member}); });
  return best.second;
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
  for (SymbolId symbol = 0; symbol < signature.size() && leftSides <= ruleCount_; ++symbol) {
    leftSides = plus(leftSides, leftSideCount(signature.arity(symbol)));
  }
  return leftSides == ruleCount_;
}

}  // namespace gtes
