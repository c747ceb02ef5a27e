// Lists of ids, one for each key, packed into one array. Each list keeps the order of its entries.
#pragma once

#include <vector>

#include "terms/ids.hpp"
#include "terms/long_loops.hpp"
#include "terms/prefetch.hpp"

namespace gtes {

class Buckets {
 public:
  Buckets() = default;

  // `forEachEntry(put)` calls `put(key, id)` for each entry. It runs twice: to count, then to fill.
  template <class ForEachEntry>
  Buckets(std::uint32_t keyCount, ForEachEntry forEachEntry) : starts_(keyCount + 2) {
    forEachEntry([&](std::uint32_t key, std::uint32_t /*id*/) { ++starts_[key + 2]; });
    makeRoom();
    forEachEntry([&](std::uint32_t key, std::uint32_t id) { ids_[starts_[key + 1]++] = id; });
  }

  std::span<const std::uint32_t> operator[](std::uint32_t key) const {
    return {ids_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }

  void prefetchStart(std::uint32_t key) const { prefetch(starts_[key]); }

  // All lists in one, in order of key.
  std::vector<std::uint32_t> concatenated() && { return std::move(ids_); }

 private:
  void makeRoom() {
    forEachId(sizeOf(starts_) - 1, [starts = starts_.data()](std::uint32_t key) { starts[key + 1] += starts[key]; });
    ids_.resize(starts_.back());
  }

  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> ids_;
};

}  // namespace gtes
