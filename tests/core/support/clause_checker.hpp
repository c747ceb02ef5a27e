// Checks the log of a search without any of its code: by unit propagation, and by the naive closure.
#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "solver/literal.hpp"
#include "support/naive.hpp"

namespace naive {

using Clause = std::vector<gtes::Literal>;
// By variable: the two sides of an equation, or a predicate's term and nothing.
using Atoms = std::map<gtes::Variable, Equation>;

// Whether the closure finds that these literals cannot hold together. Other variables than atoms are passed over.
inline bool clashes(const Atoms& atoms, const Clause& literals) {
  Equations equal;
  Equations apart{{"#true", "#false"}};
  std::vector<Term> terms{"#true", "#false"};
  for (const gtes::Literal literal : literals) {
    if (!atoms.contains(literal / 2)) continue;
    const auto& [left, right] = atoms.at(literal / 2);
    const bool holds = literal % 2 == 0;
    if (right.empty()) {
      equal.emplace_back(left, holds ? "#true" : "#false");
      continue;
    }
    (holds ? equal : apart).emplace_back(left, right);
    terms.insert(terms.end(), {left, right});
  }
  const Closure closure(equal, terms);
  return std::any_of(apart.begin(), apart.end(),
                     [&](const Equation& each) { return closure.equates(each.first, each.second); });
}

class ClauseChecker {
 public:
  ClauseChecker(Atoms atoms, const std::vector<Clause>& clauses) : atoms_(std::move(atoms)) {
    for (const Clause& clause : clauses) add(clause);
  }

  // Whether the step follows from those before it.
  bool accepts(const gtes::SearchStep& step) {
    using Kind = gtes::SearchStep::Kind;
    if (step.kind != Kind::learning && step.kind != Kind::entailment && step.kind != Kind::clash) return true;
    Clause denials;
    for (const gtes::Literal literal : step.clause) denials.push_back(literal ^ 1U);
    if (known_.contains({step.clause.begin(), step.clause.end()})) return true;
    if (!(step.kind == Kind::learning ? propagatesToConflict(denials) : clashes(atoms_, denials))) return false;
    add(step.clause);
    return true;
  }

  bool isRefuted() const { return propagatesToConflict({}); }

 private:
  void add(const Clause& written) {
    const std::set<gtes::Literal>& literals = *known_.emplace(written.begin(), written.end()).first;
    const Clause clause(literals.begin(), literals.end());
    if (clause.size() <= 1) short_.push_back(clause);
    for (const gtes::Literal literal : clause) {
      clausesWith_.resize(std::max<std::size_t>(clausesWith_.size(), (literal | 1U) + 1));
      clausesWith_[literal].push_back(clause);
    }
  }

  bool propagatesToConflict(Clause queue) const {
    for (const Clause& clause : short_) {
      if (clause.empty()) return true;
      queue.push_back(clause[0]);
    }
    std::vector<char> holds(clausesWith_.size());
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const gtes::Literal literal = queue[next];
      if (holds.at(literal ^ 1U) != 0) return true;
      if (std::exchange(holds[literal], 1) != 0) continue;
      for (const Clause& clause : clausesWith_[literal ^ 1U]) {
        const auto isLeft = [&](gtes::Literal each) { return holds[each ^ 1U] == 0; };
        const auto left = std::find_if(clause.begin(), clause.end(), isLeft);
        if (left == clause.end()) return true;
        if (std::none_of(left + 1, clause.end(), isLeft)) queue.push_back(*left);
      }
    }
    return false;
  }

  Atoms atoms_;
  std::set<std::set<gtes::Literal>> known_;
  std::vector<Clause> short_;
  std::vector<std::vector<Clause>> clausesWith_;  // By literal.
};

}  // namespace naive
