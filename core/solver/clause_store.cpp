// Stores, watches and forgets clauses.
#include "solver/clause_store.hpp"

#include <algorithm>
#include <utility>

namespace gtes {

ClauseStore::Id ClauseStore::store(Literals literals, std::uint32_t glue) {
  if (words_.size() + literals.size() >= binaryTag / 4) throw Budget::Spent();  // Two gigabytes.
  const Id clause = sizeOf(words_);
  words_.insert(words_.end(), {sizeOf(literals), glue, clock_, 2});
  words_.insert(words_.end(), literals.begin(), literals.end());
  return clause;
}

ClauseStore::Id ClauseStore::add(Literals literals, std::uint32_t glue) {
  ++clock_;
  const Id clause = store(literals, glue);
  const Id tagged = literals.size() == 2 ? clause | binaryTag : clause;
  watches_[literals[0]].push_back({literals[1], tagged});
  watches_[literals[1]].push_back({literals[0], tagged});
  if (glue > mostLastingGlue) learnt_.push_back(clause);
  return clause;
}

ClauseStore::Id ClauseStore::remember(Literals literals) {
  rememberedWords_ += headerSize + literals.size();
  return store(literals, forgotten);
}

ClauseStore::Id ClauseStore::propagate(Valuation& valuation, std::size_t& next, Budget& budget) {
  Id conflict = none;
  Count steps = 0;
  while (conflict == none && next < valuation.trail().size()) {
    const Literal falsified = negated(valuation.trail()[next++]);
    steps += 1 + watches_[falsified].size();
    conflict = visitWatches(falsified, valuation);
  }
  budget.spend(steps);
  return conflict;
}

inline ClauseStore::Id ClauseStore::visitWatches(Literal falsified, Valuation& valuation) {
  std::vector<Watch>& watches = watches_[falsified];
  auto kept = watches.begin();
  auto each = watches.begin();
  Id conflict = none;
  for (const auto end = watches.end(); each != end && conflict == none; ++each) {
    Watch watch = *each;
    if (!valuation.isTrue(watch.blocker)) {
      if (watch.clause < binaryTag && moveWatch(watch, falsified, valuation)) continue;
      if (valuation.isOpen(watch.blocker)) valuation.set(watch.blocker, watch.clause & ~binaryTag);
      if (valuation.isFalse(watch.blocker)) conflict = watch.clause & ~binaryTag;
    }
    *kept++ = watch;
  }
  watches.erase(kept, each);
  return conflict;
}

// Hands the watch to a literal that is not false, if the clause needs that and has one. The blocker becomes the other
// watched literal. The search goes round from where the last one ended, or a long clause would cost its square.
inline bool ClauseStore::moveWatch(Watch& watch, Literal falsified, const Valuation& valuation) {
  Literal* const literals = &words_[watch.clause + headerSize];
  watch.blocker = literals[0] ^ literals[1] ^ falsified;
  if (valuation.isTrue(watch.blocker)) return false;
  const std::uint32_t size = words_[watch.clause + sizeField];
  std::uint32_t at = words_[watch.clause + resumeField];
  for (std::uint32_t left = size - 2; left > 0; --left, at = at + 1 == size ? 2 : at + 1) {
    if (valuation.isFalse(literals[at])) continue;
    words_[watch.clause + resumeField] = at;
    literals[0] = watch.blocker;
    literals[1] = std::exchange(literals[at], falsified);
    watches_[literals[1]].push_back(watch);
    return true;
  }
  return false;
}

void ClauseStore::reduce(const Valuation& valuation) {
  if (learnt_.size() >= mostLearnt_) {
    std::vector<Count> ranked;  // Those that were last of use longest ago come first.
    for (const Id clause : learnt_) ranked.push_back(Count{words_[clause + stampField]} << 32U | clause);
    std::sort(ranked.begin(), ranked.end());
    for (const Count entry : std::span(ranked).first(ranked.size() / 2))
      words_[static_cast<Id>(entry) + glueField] = forgotten;
    mostLearnt_ += std::min<std::size_t>(mostLearnt_, 300);
  }
  const std::vector<std::uint32_t> old = std::exchange(words_, {});
  const std::uint32_t now = clock_;
  for (std::vector<Watch>& watches : watches_) watches.clear();
  learnt_.clear();
  rememberedWords_ = 0;
  std::vector<Literal> open;
  for (Id clause = 0; clause < old.size(); clause += headerSize + old[clause + sizeField]) {
    if (old[clause + glueField] == forgotten) continue;
    open.assign(&old[clause + headerSize], &old[clause + headerSize] + old[clause + sizeField]);
    if (std::any_of(open.begin(), open.end(), [&](Literal each) { return valuation.isTrue(each); })) continue;
    std::erase_if(open, [&](Literal each) { return valuation.isFalse(each); });
    clock_ = old[clause + stampField] - 1;
    add(open, old[clause + glueField]);
  }
  clock_ = now;
}

}  // namespace gtes
