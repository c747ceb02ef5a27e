// The order in which terms, classes and rules are listed.
#pragma once

#include <vector>

#include "closure/congruence.hpp"
#include "terms/buckets.hpp"

namespace gtes {

// A part of a long list.
struct Range {
  Count offset = 0;
  Count limit = 200;

  // The first index, and the one after the last, in a list of this length.
  std::uint32_t begin(Count length) const { return static_cast<std::uint32_t>(std::min<Count>(offset, length)); }
  std::uint32_t end(Count length) const {
    return static_cast<std::uint32_t>(std::min<Count>(plus(offset, limit), length));
  }
};

// The terms of W by their number of symbols, the earlier first among equals. O(n).
std::vector<TermId> termsBySize(const TermDag& terms);

// The classes of one congruence in the order in which they are shown: numbered from 0 by their smallest members.
class ClassNumbers {
 public:
  ClassNumbers(const Congruence& congruence, const std::vector<TermId>& bySize);

  std::uint32_t size() const { return congruence_->classCount(); }
  std::uint32_t numberOf(TermId member) const { return numbers_[congruence_->classOf(member)]; }
  ClassId classAt(std::uint32_t number) const { return congruence_->classOf(members_[number][0]); }

  // Smallest first.
  Terms members(std::uint32_t number) const { return members_[number]; }

  // Rules are ordered like a table: by arity, symbol and arguments. Only the part asked for is sorted.
  std::vector<TermId> inOrder(std::vector<TermId> rules, Range range) const;
  std::vector<TermId> rules(Range range) const;

 private:
  const Congruence* congruence_;
  std::vector<std::uint32_t> numbers_;
  Buckets members_;
};

}  // namespace gtes
