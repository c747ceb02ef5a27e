// Propagates atoms as classes merge, and explains them by the proof forest.
#include "solver/theory.hpp"

#include "solver/tags.hpp"

namespace gtes {
namespace {

Hash hashOfPair(ClassId low, ClassId high) {
  return static_cast<Hash>((Count{low} << 32U | high) * 0x9E3779B97F4A7C15U >> 32U);
}

}  // namespace

// The truth values outweigh all else, so they stay representatives, and a predicate is always on the light side.
std::uint32_t Theory::Listener::loadOf(TermId term) const {
  if (term <= Formulas::falsity) return 1U << 30U;
  return term < theory.sides_.size() ? sizeOf(theory.sides_[term]) : 0;
}

Theory::Theory(const Skeleton& skeleton, Valuation& valuation, Budget& budget)
    : skeleton_(skeleton),
      valuation_(valuation),
      budget_(budget),
      atoms_(skeleton.variableCount(), {none, none}),
      sides_(skeleton.terms.size()),
      terms_(termsWithTags()),
      graph_(terms_, Trail(terms_), {{}, *this}),
      witnesses_(skeleton.variableCount()),
      edges_(terms_.size()),
      visited_(terms_.size()),
      explained_(terms_.size()) {
  for (Variable variable = 0; variable < skeleton.variableCount(); ++variable) {
    if (skeleton.polarities[variable] == 0) continue;
    const Terms operands = skeleton.operands(variable);
    if (skeleton.kind(variable) == Skeleton::equation) {
      atoms_[variable] = {operands[0], operands[1]};
      sides_[operands[0]].push_back({operands[1], variable});
      sides_[operands[1]].push_back({operands[0], variable});
      if (operands[0] == operands[1]) entail(literalOf(variable));
    } else if (skeleton.kind(variable) == Skeleton::predicate &&
               (skeleton.isArgument[operands[0]] || !terms_.arguments(operands[0]).empty())) {
      atoms_[variable] = {operands[0], none};
      sides_[operands[0]].push_back({none, variable});
    }
  }
  for (TermId term = 0; term < skeleton.terms.size(); ++term) graph_.activate(term);
}

TermDag Theory::termsWithTags() {
  TermDag terms = skeleton_.terms;
  for (Variable variable = 0; variable < skeleton_.variableCount(); ++variable) {
    if (skeleton_.kind(variable) != Skeleton::allDiffer) continue;
    addTags(terms, skeleton_.nextHelper + variable, skeleton_.operands(variable));
    taggers_.resize(taggers_.size() + skeleton_.operands(variable).size(), variable);
  }
  return terms;
}

bool Theory::assume(Literal literal) {
  const Variable variable = variableOf(literal);
  const auto [left, right] = atoms_[variable];
  const auto proofs = [&](Merge merge) { link(merge); };
  if (left == none) {
    if (taggers_.empty() || isNegated(literal) || skeleton_.kind(variable) != Skeleton::allDiffer) return true;
    for (const TermId member : skeleton_.operands(variable)) {
      if (clash_ == none) graph_.activate(tagOf(terms_, skeleton_.nextHelper + variable, member), proofs);
    }
    steps_ += skeleton_.operands(variable).size();
  } else if (valuation_.isEntailed(variable)) {
    return true;
  } else if (right == none) {
    graph_.add({left, isNegated(literal) ? Formulas::falsity : Formulas::truth}, literal, proofs);
  } else if (isNegated(literal)) {
    separate(classes().classOf(left), classes().classOf(right), variable);
  } else {
    graph_.add({left, right}, literal, proofs);
  }
  budget_.spend(std::exchange(steps_, 1));
  return clash_ == none;
}

void Theory::push() {
  graph_.push();
  scopes_.emplace_back(links_.size(), separations_.size());
}

void Theory::pop() {
  graph_.pop();
  for (; links_.size() > scopes_.back().first; links_.pop_back()) {
    const auto [one, other] = links_.back();
    edges_[edges_[one].up == other ? one : other].up = none;
  }
  for (; separations_.size() > scopes_.back().second; separations_.pop_back())
    separationTable_.erase(separations_.back().hash, sizeOf(separations_) - 1);
  scopes_.pop_back();
  clash_ = none;
}

// The members of the light class have their new label, and still their own ring.
void Theory::onMerge(TermId member, ClassId light, ClassId heavy) {
  lightMember_ = member;
  classes().forEachMember(light, [&](TermId each) {
    if (clash_ != none || each >= sides_.size()) return;
    steps_ += 1 + sides_[each].size();
    for (const Side side : sides_[each]) lookAt(side, heavy);
  });
}

inline void Theory::lookAt(Side side, ClassId own) {
  const Literal literal = literalOf(side.variable);
  if (side.other == none) {
    if (own <= Formulas::falsity) entail(literalOf(side.variable, own == Formulas::truth));
    return;
  }
  const ClassId other = classes().classOf(side.other);
  if (other == own) {
    entail(literal);
  } else if (valuation_.isOpen(literal)) {
    if (const Variable witness = separatorOf(own, other); witness != none) refute(side.variable, witness);
  } else if (valuation_.isFalse(literal) && !valuation_.isEntailed(side.variable)) {
    separate(own, other, side.variable);
  }
}

void Theory::onCongruent(TermId twin, TermId rule) {
  if (rule < sides_.size() || clash_ != none) return;
  clash_ = literalOf(taggers_[rule - sides_.size()], false);
  clashingMembers_ = {terms_.arguments(twin)[0], terms_.arguments(rule)[0]};
}

inline void Theory::entail(Literal literal) {
  if (valuation_.isOpen(literal)) valuation_.set(literal, Valuation::byClosure);
  if (valuation_.isFalse(literal) && clash_ == none) clash_ = literal;
}

inline Variable Theory::separatorOf(ClassId one, ClassId other) const {
  const ClassId low = std::min(one, other);
  const ClassId high = std::max(one, other);
  const std::uint32_t found = separationTable_.find(hashOfPair(low, high), [&](std::uint32_t index) {
    return separations_[index].low == low && separations_[index].high == high;
  });
  return found == none ? none : separations_[found].variable;
}

void Theory::separate(ClassId one, ClassId other, Variable variable) {
  if (separatorOf(one, other) != none) return;
  const auto [low, high] = std::minmax(one, other);
  separationTable_.insert(hashOfPair(low, high), sizeOf(separations_));
  separations_.push_back({hashOfPair(low, high), low, high, variable});
  if (graph_.weightOf(one) > graph_.weightOf(other)) std::swap(one, other);
  classes().forEachMember(one, [&](TermId member) {
    steps_ += 1 + sides_[member].size();
    for (const Side side : sides_[member]) {
      if (classes().classOf(side.other) == other && valuation_.isOpen(literalOf(side.variable)))
        refute(side.variable, variable);
    }
  });
}

void Theory::refute(Variable variable, Variable witness) {
  Equation sides = atoms_[witness];
  if (!classes().equates({atoms_[variable].left, sides.left})) std::swap(sides.left, sides.right);
  witnesses_[variable] = {sides, witness};
  valuation_.set(literalOf(variable, false), Valuation::byClosure);
}

// Turns the light class's tree so that its end of the merge is the root, and hangs it under the other end.
void Theory::link(Merge merge) {
  links_.push_back({merge.left, merge.right});
  Edge edge{merge.left == lightMember_ ? merge.right : merge.left, merge.reason};
  for (TermId term = lightMember_; term != none;) {
    const Edge old = std::exchange(edges_[term], edge);
    edge = {term, old.reason};
    term = old.up;
  }
}

void Theory::explainClash(Clause& clause) {
  if (atoms_[variableOf(clash_)].left != none) {
    explain(clash_, clause);
    clause.erase(std::remove(clause.begin() + 1, clause.end(), clash_), clause.end());  // A predicate's own merge.
    return;
  }
  clause.assign(1, clash_);
  toExplain_.push_back(clashingMembers_);
  addReasons(clause);
}

void Theory::explain(Literal entailed, Clause& clause) {
  clause.assign(1, entailed);
  const auto [left, right] = atoms_[variableOf(entailed)];
  if (right == none) {
    toExplain_.push_back({left, isNegated(entailed) ? Formulas::falsity : Formulas::truth});
  } else if (isNegated(entailed)) {
    const Witness& witness = witnesses_[variableOf(entailed)];
    clause.push_back(literalOf(witness.variable));
    toExplain_.push_back({left, witness.sides.left});
    toExplain_.push_back({right, witness.sides.right});
  } else {
    toExplain_.push_back({left, right});
  }
  addReasons(clause);
}

// The path between two terms never changes while both are in one class, so it has only literals of that time.
void Theory::addReasons(Clause& clause) {
  ++explanation_;
  while (!toExplain_.empty()) {
    const auto [one, other] = toExplain_.back();
    toExplain_.pop_back();
    if (one == other) continue;
    const TermId ancestor = meetingOf(one, other);
    addPath(one, ancestor, clause);
    addPath(other, ancestor, clause);
  }
  budget_.spend(std::exchange(steps_, 0));
}

// Climbs from both terms in turn, so that the cost is that of the path and not of the tree's height.
TermId Theory::meetingOf(TermId one, TermId other) {
  ++clock_;
  for (;; std::swap(one, other), ++steps_) {
    if (one == none) continue;
    if (std::exchange(visited_[one], clock_) == clock_) return one;
    one = edges_[one].up;
  }
}

void Theory::addPath(TermId from, TermId ancestor, Clause& clause) {
  for (; from != ancestor; from = edges_[from].up) {
    if (std::exchange(explained_[from], explanation_) == explanation_) continue;
    const Edge edge = edges_[from];
    if (edge.reason != none) {
      clause.push_back(negated(edge.reason));
      continue;
    }
    const Terms own = terms_.arguments(from);
    for (std::size_t at = 0; at < own.size(); ++at) toExplain_.push_back({own[at], terms_.arguments(edge.up)[at]});
    steps_ += own.size();
  }
}

}  // namespace gtes
