// CDCL(T): decides atoms, propagates through the clauses and the closure, and learns a clause from each conflict.
#pragma once

#include "solver/clause_store.hpp"
#include "solver/theory.hpp"
#include "solver/variable_order.hpp"

namespace gtes {

class Search {
 public:
  struct Settings {
    // No activity, saved phases, restarts or shortening: each decision makes the first open variable true.
    bool isPlain = false;
    std::vector<SearchStep>* log = nullptr;
    std::size_t mostLogged = 0;     // A longer log stops the search, as a spent budget does.
    std::size_t mostLearnt = 2000;  // Before the first of them are forgotten.
  };

  Search(const Skeleton& skeleton, const std::vector<Clause>& clauses, Budget& budget, Settings settings);

  // Whether the clauses can hold together with the assumptions, of which the first `keptCount` are those of the last
  // call. Throws `Budget::Spent`.
  bool solve(Literals assumptions, std::uint32_t keptCount = 0);

  // After true: a value for each variable that takes part, and the classes that go with them.
  const Valuation& valuation() const { return valuation_; }
  const Congruence& classes() const { return theory_.classes(); }
  // After false: whether the refutation used this assumption. Those that it used cannot hold together.
  bool hasFailed(Literal assumption) const {
    return assumption == denied_ || (assumption < isFailedChoice_.size() && isFailedChoice_[assumption]);
  }

 private:
  enum class Mark : std::uint8_t { unseen, implied, needed };

  void addClause(Clause clause);
  bool propagate();
  bool assume(Literal assumption);
  bool decide();
  void openLevel();
  void jumpTo(std::uint32_t level);
  bool wantsRestart() const;
  void restart();

  void learn();
  void resolveToFirstUip();
  void shorten();
  bool isImplied(Variable root, std::uint32_t levels);
  std::uint32_t glueOfLearnt();
  void findFailedAssumptions(Literal denied);
  Literals reasonOf(Variable variable);
  void mark(Variable variable, Mark value);
  void clearMarks();

  void logTrail();
  void log(SearchStep::Kind kind, Literals clause);

  Settings settings_;
  Budget& budget_;
  Valuation valuation_;
  Theory theory_;
  ClauseStore clauses_;
  VariableOrder order_;
  std::vector<bool> phases_;  // By variable: its last value.
  // By variable: whether it is a predicate with arguments. Those are decided late, and always false. Once the
  // equations are decided, congruence settles many of them, and the clauses that are learnt then are more general.
  std::vector<bool> isHeldBack_;
  // How far along the trail the clauses, the closure and the log have come.
  std::size_t propagated_ = 0;
  std::size_t assumed_ = 0;
  std::size_t logged_ = 0;
  bool isRefuted_ = false;  // Whatever is assumed.

  Clause conflict_;
  Clause learnt_;
  Clause explanation_;
  Literal denied_ = none;             // The assumption that the last refutation found false.
  std::vector<bool> isFailedChoice_;  // By literal: the assumptions that made it so.
  std::vector<Mark> marks_;           // By variable: whether the learnt clause implies it. `unseen` between conflicts.
  std::vector<Variable> marked_;
  std::vector<std::pair<Variable, std::uint32_t>> path_;  // Each with the next position in its reason.
  std::vector<std::uint32_t> levels_;

  // Running means of the glue, in 1/65536. Restarts come when the recent clauses are worse than usual.
  std::int64_t recentGlue_ = 0;
  std::int64_t usualGlue_ = 0;
  std::int64_t conflictCount_ = 0;
  std::int64_t lastRestart_ = 0;
};

}  // namespace gtes
