#pragma once

#include "terms/buckets.hpp"
#include "terms/term_dag.hpp"

namespace gtes {

// For each term of W, the places where it is an argument. All closures of a problem share one index.
class ParentIndex {
 public:
  // A narrow parent's id, or a tagged index of a `WideUse`.
  using Use = std::uint32_t;

  struct WideUse {
    std::uint32_t wideIndex;  // Into `wideTerms()`.
    std::uint32_t position;
  };

  explicit ParentIndex(const TermDag& terms);

  std::span<const Use> uses(TermId term) const { return uses_[term]; }
  void prefetchUses(TermId term) const { uses_.prefetchStart(term); }
  static bool isWide(Use use) { return (use & wideTag) != 0; }
  WideUse wide(Use use) const { return wideUses_[use & ~wideTag]; }
  TermId parent(Use use) const { return isWide(use) ? wideTerms_[wide(use).wideIndex] : use; }
  Terms wideTerms() const { return {wideTerms_.data(), wideTerms_.size()}; }

 private:
  static constexpr Use wideTag = 1U << 31U;

  Buckets uses_;
  std::vector<WideUse> wideUses_;
  std::vector<TermId> wideTerms_;
};

}  // namespace gtes
