// Numbers tuples of ids 0, 1, 2, … in the order in which they are first added.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "terms/id_table.hpp"

namespace gtes {

class TupleTable {
 public:
  using Tuple = std::span<const std::uint32_t>;
  using List = std::initializer_list<std::uint32_t>;

  std::uint32_t size() const { return sizeOf(starts_) - 1; }

  // Valid until the next `add`.
  Tuple operator[](std::uint32_t id) const { return {items_.data() + starts_[id], starts_[id + 1] - starts_[id]}; }

  std::uint32_t find(Tuple tuple) const { return find(tuple, hashOf(tuple)); }
  std::uint32_t find(List list) const { return find(Tuple(list.begin(), list.size())); }

  // The tuple's number, and whether it is new. The tuple must not point into this table.
  std::pair<std::uint32_t, bool> add(Tuple tuple) {
    const Hash hash = hashOf(tuple);
    if (const std::uint32_t known = find(tuple, hash); known != none) return {known, false};
    table_.insert(hash, size());
    items_.insert(items_.end(), tuple.begin(), tuple.end());
    starts_.push_back(sizeOf(items_));
    return {size() - 1, true};
  }
  std::pair<std::uint32_t, bool> add(List list) { return add(Tuple(list.begin(), list.size())); }

 private:
  static Hash hashOf(Tuple tuple) { return TupleHash(sizeOf(tuple), tuple).value(); }

  std::uint32_t find(Tuple tuple, Hash hash) const {
    return table_.find(hash, [&](std::uint32_t id) {
      const Tuple stored = (*this)[id];
      return std::equal(stored.begin(), stored.end(), tuple.begin(), tuple.end());
    });
  }

  std::vector<std::uint32_t> items_;
  std::vector<std::uint32_t> starts_{0};
  IdTable table_;
};

}  // namespace gtes
