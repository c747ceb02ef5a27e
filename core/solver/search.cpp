// The search loop, and the analysis of its conflicts.
#include "solver/search.hpp"

namespace gtes {

using StepKind = SearchStep::Kind;

Search::Search(const Skeleton& skeleton, const std::vector<Clause>& clauses, Budget& budget, Settings settings)
    : settings_(settings),
      budget_(budget),
      valuation_(skeleton.variableCount()),
      theory_(skeleton, valuation_, budget),
      clauses_(skeleton.variableCount(), settings.mostLearnt),
      order_(skeleton.variableCount()),
      phases_(skeleton.variableCount()),
      isHeldBack_(skeleton.variableCount()),
      marks_(skeleton.variableCount()) {
  for (Variable variable = 0; variable < skeleton.variableCount(); ++variable) {
    if (skeleton.polarities[variable] != 0) order_.insert(variable);
    isHeldBack_[variable] = skeleton.kind(variable) == Skeleton::predicate &&
                            !skeleton.terms.arguments(skeleton.operands(variable)[0]).empty();
  }
  if (settings.isPlain) {
    phases_.flip();
    for (const Variable variable : skeleton.inverted) phases_[variable] = false;
  }
  for (const Clause& clause : clauses) addClause(clause);
}

void Search::addClause(Clause clause) {
  if (isRefuted_) return;
  // Each literal stays once, and those that can still be watched come first.
  std::size_t size = 0;
  std::size_t openCount = 0;
  bool isSatisfied = false;
  for (const Literal literal : clause) {
    const Mark sign = isNegated(literal) ? Mark::needed : Mark::implied;
    const Mark earlier = marks_[variableOf(literal)];
    isSatisfied = isSatisfied || valuation_.isTrue(literal) || (earlier != Mark::unseen && earlier != sign);
    if (earlier != Mark::unseen) continue;
    mark(variableOf(literal), sign);
    clause[size++] = literal;
    if (valuation_.isOpen(literal)) std::swap(clause[openCount++], clause[size - 1]);
  }
  clearMarks();
  clause.resize(size);
  if (isSatisfied) return;
  if (openCount > 1) {
    clauses_.add(Literals(clause).first(settings_.log != nullptr ? size : openCount), 0);
  } else if (openCount == 1) {
    valuation_.set(clause[0], clauses_.remember(clause));
  } else {
    isRefuted_ = true;
    log(StepKind::falseClause, clause);
  }
}

bool Search::solve(Literals assumptions, std::uint32_t keptCount) {
  jumpTo(keptCount);
  denied_ = none;
  isFailedChoice_.clear();
  while (!isRefuted_) {
    if (!propagate()) {
      learn();
    } else if (wantsRestart()) {
      restart();
    } else if (valuation_.level() < assumptions.size()) {
      if (!assume(assumptions[valuation_.level()])) return false;
    } else if (!decide()) {
      return true;
    }
  }
  return false;
}

// The clauses go first, as they are cheaper. False if there is a conflict, which is then in `conflict_`.
bool Search::propagate() {
  const std::vector<Literal>& trail = valuation_.trail();
  while (assumed_ < trail.size()) {
    if (const ClauseStore::Id clause = clauses_.propagate(valuation_, propagated_, budget_); clause != none) {
      clauses_.touch(clause);
      conflict_.assign(clauses_[clause].begin(), clauses_[clause].end());
      log(StepKind::falseClause, conflict_);
      return false;
    }
    while (assumed_ < trail.size() && propagated_ == trail.size()) {
      if (theory_.assume(trail[assumed_++])) continue;
      theory_.explainClash(conflict_);
      log(StepKind::clash, conflict_);
      return false;
    }
  }
  if (settings_.log != nullptr) logTrail();
  return true;
}

// Each assumption has its own level, even if it holds already.
bool Search::assume(Literal assumption) {
  if (assumption == never || (assumption != always && valuation_.isFalse(assumption))) {
    findFailedAssumptions(assumption);
    return false;
  }
  openLevel();
  if (assumption != always && valuation_.isOpen(assumption)) valuation_.set(assumption, Valuation::byChoice);
  return true;
}

bool Search::decide() {
  while (!order_.isEmpty()) {
    const Variable variable = order_.takeFirst();
    if (!valuation_.isOpen(literalOf(variable))) continue;
    openLevel();
    valuation_.set(literalOf(variable, phases_[variable]), Valuation::byChoice);
    return true;
  }
  return false;
}

void Search::openLevel() {
  budget_.spend(Budget::itemCost);
  valuation_.openLevel();
  theory_.push();
}

void Search::jumpTo(std::uint32_t level) {
  while (valuation_.level() > level) {
    theory_.pop();
    valuation_.closeLevel([&](Literal literal) {
      if (!settings_.isPlain && !isHeldBack_[variableOf(literal)]) phases_[variableOf(literal)] = !isNegated(literal);
      order_.insert(variableOf(literal));
    });
    propagated_ = assumed_ = logged_ = valuation_.trail().size();
  }
}

bool Search::wantsRestart() const {
  if (settings_.isPlain) return false;
  return clauses_.wantsReduction() || (conflictCount_ >= lastRestart_ + 20 && recentGlue_ * 100 > usualGlue_ * 110);
}

void Search::restart() {
  lastRestart_ = conflictCount_;
  jumpTo(0);
  log(StepKind::jump, {});
  if (clauses_.wantsReduction()) clauses_.reduce(valuation_);
}

// Learns a clause that has one literal of the conflict's level, and jumps back to where it propagates.
void Search::learn() {
  std::uint32_t level = 0;
  for (const Literal literal : conflict_) level = std::max(level, valuation_.levelOf(variableOf(literal)));
  isRefuted_ = level == 0;
  if (isRefuted_) return;
  jumpTo(level);
  resolveToFirstUip();
  if (!settings_.isPlain) shorten();
  clearMarks();
  const std::uint32_t glue = glueOfLearnt();
  const auto isLower = [&](Literal one, Literal other) {
    return valuation_.levelOf(variableOf(one)) < valuation_.levelOf(variableOf(other));
  };
  const bool isUnit = learnt_.size() == 1;
  if (!isUnit) std::iter_swap(learnt_.begin() + 1, std::max_element(learnt_.begin() + 1, learnt_.end(), isLower));
  log(StepKind::learning, learnt_);
  jumpTo(isUnit ? 0 : valuation_.levelOf(variableOf(learnt_[1])));
  log(StepKind::jump, {});
  valuation_.set(learnt_[0], isUnit ? clauses_.remember(learnt_) : clauses_.add(learnt_, glue));

  order_.decay();
  ++conflictCount_;
  const std::int64_t scaled = std::int64_t{glue} << 16U;
  recentGlue_ += (scaled - recentGlue_) / std::min<std::int64_t>(conflictCount_, 32);
  usualGlue_ += (scaled - usualGlue_) / std::min<std::int64_t>(conflictCount_, 8192);
}

// Replaces the latest literal of the conflict by its reason, until one literal of this level is left.
void Search::resolveToFirstUip() {
  learnt_.assign(1, none);
  std::uint32_t pending = 0;
  std::size_t position = valuation_.trail().size();
  Literal pivot = none;
  for (Literals clause = conflict_;; clause = reasonOf(variableOf(pivot))) {
    budget_.spend(clause.size());
    for (const Literal literal : clause) {
      const Variable variable = variableOf(literal);
      if (marks_[variable] != Mark::unseen || valuation_.levelOf(variable) == 0) continue;
      mark(variable, Mark::implied);
      if (!settings_.isPlain) order_.bump(variable, isHeldBack_[variable]);
      if (valuation_.levelOf(variable) == valuation_.level()) {
        ++pending;
      } else {
        learnt_.push_back(literal);
      }
    }
    do {
      pivot = valuation_.trail()[--position];
    } while (marks_[variableOf(pivot)] == Mark::unseen);
    if (--pending == 0) break;
    if (valuation_.reasonOf(variableOf(pivot)) != Valuation::byClosure)
      clauses_.touch(valuation_.reasonOf(variableOf(pivot)));
  }
  learnt_[0] = negated(pivot);
}

// Drops each literal that the others imply.
void Search::shorten() {
  std::uint32_t levels = 0;  // A bit for each level of the clause, modulo 32.
  for (const Literal literal : learnt_) levels |= 1U << (valuation_.levelOf(variableOf(literal)) % 32);
  const auto isRedundant = [&](Literal literal) { return isImplied(variableOf(literal), levels); };
  learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(), isRedundant), learnt_.end());
}

// Whether all ways back from this variable, along the reasons, end in the learnt clause.
bool Search::isImplied(Variable root, std::uint32_t levels) {
  if (valuation_.reasonOf(root) == Valuation::byChoice) return false;
  for (path_.assign(1, {root, 0}); !path_.empty();) {
    const auto [variable, position] = path_.back();
    const Literals reason = reasonOf(variable);
    if (position == reason.size()) {
      if (variable != root) mark(variable, Mark::implied);
      budget_.spend(position);
      path_.pop_back();
      continue;
    }
    ++path_.back().second;
    const Variable next = variableOf(reason[position]);
    const std::uint32_t level = valuation_.levelOf(next);
    if (next == variable || level == 0 || marks_[next] == Mark::implied) continue;
    if (marks_[next] == Mark::needed || valuation_.reasonOf(next) == Valuation::byChoice ||
        (levels >> (level % 32) & 1U) == 0) {
      for (const auto& [each, unused] : std::span(path_).subspan(1)) mark(each, Mark::needed);
      return false;
    }
    path_.emplace_back(next, 0);
  }
  return true;
}

std::uint32_t Search::glueOfLearnt() {
  levels_.clear();
  for (const Literal literal : learnt_) levels_.push_back(valuation_.levelOf(variableOf(literal)));
  std::sort(levels_.begin(), levels_.end());
  return static_cast<std::uint32_t>(std::unique(levels_.begin(), levels_.end()) - levels_.begin());
}

// Follows the reasons back from an assumption that is false. All choices so far are assumptions.
void Search::findFailedAssumptions(Literal denied) {
  denied_ = denied;
  if (denied == never) return;
  isFailedChoice_.resize(2 * marks_.size());
  mark(variableOf(denied), Mark::needed);
  for (auto literal = valuation_.trail().rbegin(); literal != valuation_.trail().rend(); ++literal) {
    const Variable variable = variableOf(*literal);
    if (valuation_.levelOf(variable) == 0) break;
    if (marks_[variable] == Mark::unseen) continue;
    if (valuation_.reasonOf(variable) == Valuation::byChoice) {
      isFailedChoice_[*literal] = true;
    } else {
      for (const Literal cause : reasonOf(variable)) mark(variableOf(cause), Mark::needed);
    }
  }
  clearMarks();
}

// Valid until the next call. The closure is asked at most once for each value that it sets.
inline Literals Search::reasonOf(Variable variable) {
  if (valuation_.reasonOf(variable) == Valuation::byClosure) {
    theory_.explain(literalOf(variable, valuation_.isTrue(literalOf(variable))), explanation_);
    valuation_.setReason(variable, clauses_.remember(explanation_));
  }
  return clauses_[valuation_.reasonOf(variable)];
}

inline void Search::mark(Variable variable, Mark value) {
  marks_[variable] = value;
  marked_.push_back(variable);
}

void Search::clearMarks() {
  for (const Variable variable : marked_) marks_[variable] = Mark::unseen;
  marked_.clear();
}

// The log catches up with the trail between the rounds of propagation, which thus know nothing of it.
void Search::logTrail() {
  for (; logged_ < valuation_.trail().size(); ++logged_) {
    const Literal literal = valuation_.trail()[logged_];
    const Variable variable = variableOf(literal);
    SearchStep step{StepKind::decision, valuation_.levelOf(variable), literal};
    if (valuation_.reasonOf(variable) != Valuation::byChoice) {
      step.kind = valuation_.isEntailed(variable) ? StepKind::entailment : StepKind::propagation;
      const Literals reason = reasonOf(variable);
      step.clause.assign(reason.begin(), reason.end());
    }
    if (settings_.log->size() >= settings_.mostLogged) throw Budget::Spent();
    settings_.log->push_back(std::move(step));
  }
}

void Search::log(StepKind kind, Literals clause) {
  if (settings_.log == nullptr) return;
  logTrail();
  settings_.log->push_back({kind, valuation_.level(), none, {clause.begin(), clause.end()}});
}

}  // namespace gtes
