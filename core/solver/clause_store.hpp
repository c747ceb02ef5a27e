// The clauses of a search, with unit propagation by two watched literals.
#pragma once

#include "solver/valuation.hpp"
#include "terms/budget.hpp"

namespace gtes {

class ClauseStore {
 public:
  using Id = Valuation::Reason;

  ClauseStore(std::uint32_t variableCount, std::size_t mostLearnt)
      : watches_(2 * std::size_t{variableCount}), mostLearnt_(mostLearnt) {}

  // Valid until the next clause is added.
  Literals operator[](Id clause) const { return {&words_[clause + headerSize], words_[clause + sizeField]}; }

  // Watches the first two literals. The glue of a learnt clause is the number of its levels; else it is 0.
  Id add(Literals literals, std::uint32_t glue);
  // Keeps a reason of the closure until the next `reduce`, without watching it.
  Id remember(Literals literals);
  // Notes that the clause took part in a conflict.
  void touch(Id clause) { words_[clause + stampField] = clock_; }

  // Sets all that follows from the trail, from `next` on. Gives a clause that is false, or `none`.
  Id propagate(Valuation& valuation, std::size_t& next, Budget& budget);

  bool wantsReduction() const { return learnt_.size() >= mostLearnt_ || rememberedWords_ > mostRememberedWords; }
  // Forgets the less useful half of the learnt clauses, and what the valuation settles. It must be at level 0 and
  // propagated. All ids change.
  void reduce(const Valuation& valuation);

 private:
  enum Field : std::uint32_t { sizeField, glueField, stampField, resumeField, headerSize };
  static constexpr std::uint32_t binaryTag = 1U << 31U;
  static constexpr std::uint32_t forgotten = none;  // As a glue.
  static constexpr std::uint32_t mostLastingGlue = 4;
  static constexpr std::size_t mostRememberedWords = 1U << 22U;

  struct Watch {
    Literal blocker;  // Another literal of the clause. While it is true, the clause need not be read.
    Id clause;        // With `binaryTag` if the blocker is its only other literal.
  };

  Id store(Literals literals, std::uint32_t glue);
  Id visitWatches(Literal falsified, Valuation& valuation);
  bool moveWatch(Watch& watch, Literal falsified, const Valuation& valuation);

  std::vector<std::uint32_t> words_;         // Each clause is a header and its literals. Its id is where it starts.
  std::vector<std::vector<Watch>> watches_;  // By literal: the clauses to visit when it becomes false.
  std::vector<Id> learnt_;                   // Those that may be forgotten.
  std::size_t mostLearnt_;                   // It grows with each reduction.
  std::size_t rememberedWords_ = 0;
  std::uint32_t clock_ = 0;  // The number of clauses that were added.
};

}  // namespace gtes
