// Compares two terms by the definitions of LPO and KBO, and tells why one is greater.
#pragma once

#include "terms/term_order.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// Why s > t.
struct Dominance {
  enum class Kind : std::uint8_t {
    notGreater,
    heavier,        // KBO.
    contains,       // LPO: t is a proper subterm of s.
    byArgument,     // LPO: the argument of s at `position` is greater than t.
    higherRoot,     // In these two, both weigh the same under KBO, and s is greater than each argument of t under LPO.
    firstDifferent  // The roots are the same, and s is greater at `position`, where the arguments first differ.
  };

  Kind kind = Kind::notGreater;
  std::uint32_t position = 0;
};

// Compares each subterm of the pair with each other, so the pair must be small. The pool must outlive it.
class TermComparison {
 public:
  TermComparison(const TermPool& pool, const TermOrder& order, Equation pair);

  // These take subterms of the pair.
  Dominance dominance(TermId one, TermId other) const { return table_[indexOf(one) * terms_.size() + indexOf(other)]; }
  bool isGreater(TermId one, TermId other) const { return dominance(one, other).kind != Dominance::Kind::notGreater; }
  Count weight(TermId term) const { return weights_[indexOf(term)]; }

 private:
  std::size_t indexOf(TermId term) const;
  Dominance ahead(TermId one, TermId other) const;
  Dominance underLpo(TermId one, TermId other) const;
  Dominance underKbo(TermId one, TermId other) const;

  const TermPool& pool_;
  const TermOrder& order_;
  std::vector<TermId> terms_;  // Sorted, so that arguments come first.
  std::vector<Count> weights_;
  std::vector<Dominance> table_;
};

}  // namespace gtes
