// Where each term is an argument: fixed for a problem, or growing and shrinking with the trail of a script's scopes.
#pragma once

#include "terms/buckets.hpp"
#include "terms/term_dag.hpp"

namespace gtes {

// Its ids are those of the DAG, and never change with the classes.
struct Use {
  TermId parent;
  std::uint32_t wideIndex = none;  // For a wide parent, its number among those. Only then does `position` count.
  std::uint32_t position = 0;
};

// The uses of all terms of W. All closures of a problem share one index.
class ParentIndex {
 public:
  explicit ParentIndex(const TermDag& terms);

  template <class Visit>
  void forEachUse(TermId term, Visit visit) const {
    for (const std::uint32_t use : uses_[term]) visit(use < wideTag ? Use{use} : wideUses_[use - wideTag]);
  }
  std::uint32_t useCount(TermId term) const { return sizeOf(uses_[term]); }
  void prefetchUses(TermId term) const { uses_.prefetchStart(term); }
  const std::vector<TermId>& wideTerms() const { return wideTerms_; }

 private:
  static constexpr std::uint32_t wideTag = 1U << 31U;

  Buckets uses_;  // A narrow parent, or a tagged index into `wideUses_`.
  std::vector<Use> wideUses_;
  std::vector<TermId> wideTerms_;
};

// One step of an e-graph.
struct Change {
  enum Kind { entered, filed, dropped, merged };

  Kind kind;
  TermId term;  // For `merged`, the former representative of the lighter class.
  Hash hash = 0;
};

struct NoUndo {
  static constexpr bool isOn = false;

  template <class Visit>
  void forEachUse(TermId term, Visit visit) const {
    parents.forEachUse(term, visit);
  }
  static void remember(Change /*change*/) {}

  const ParentIndex& parents;
};

// The changes within open scopes, and the uses by active terms.
class Trail {
 public:
  static constexpr bool isOn = true;

  explicit Trail(const TermDag& terms) : latest_(terms.size(), none) { uses_.reserve(2 * latest_.size()); }

  template <class Visit>
  void forEachUse(TermId term, Visit visit) const {
    for (std::uint32_t at = latest_[term]; at != none; at = uses_[at].second) visit(uses_[at].first);
  }
  void addUse(TermId term, Use use) {
    uses_.emplace_back(use, latest_[term]);
    latest_[term] = sizeOf(uses_) - 1;
  }
  // The term must have the latest use of all.
  void dropUse(TermId term) {
    latest_[term] = uses_.back().second;
    uses_.pop_back();
  }

  void remember(Change change) {
    if (!scopes_.empty()) changes_.push_back(change);
  }
  void push() { scopes_.push_back(changes_.size()); }
  template <class TakeBack>
  void pop(TakeBack takeBack) {
    for (; changes_.size() > scopes_.back(); changes_.pop_back()) takeBack(changes_.back());
    scopes_.pop_back();
  }

 private:
  std::vector<std::uint32_t> latest_;                // By term: its latest use, or `none`.
  std::vector<std::pair<Use, std::uint32_t>> uses_;  // Each with the use of the same term before it.
  std::vector<Change> changes_;
  std::vector<std::size_t> scopes_;  // Where each starts in `changes_`.
};

}  // namespace gtes
