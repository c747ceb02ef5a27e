// A hash set of ids whose keys live elsewhere: open addressing, with each hash cached beside its id.
#pragma once

#include <cstddef>
#include <vector>

#include "terms/hash.hpp"
#include "terms/prefetch.hpp"

namespace gtes {

class IdTable {
 public:
  // The first id stored under this hash that `matches` accepts, or `none`.
  template <class Matches>
  std::uint32_t find(Hash hash, Matches matches) const {
    for (std::size_t index = hash & mask_;; index = (index + 1) & mask_) {
      const Slot slot = slots_[index];
      if (slot.id == none || (slot.hash == hash && matches(slot.id))) return slot.id;
    }
  }

  std::size_t size() const { return count_; }
  void prefetchSlot(Hash hash) const { prefetch(slots_[hash & mask_]); }

  void insert(Hash hash, std::uint32_t id) {
    if (++count_ * 2 > mask_) grow();
    place({hash, id});
  }

  // Does nothing if the id is not stored under this hash.
  void erase(Hash hash, std::uint32_t id) {
    std::size_t gap = hash & mask_;
    for (; slots_[gap].id != id || slots_[gap].hash != hash; gap = (gap + 1) & mask_) {
      if (slots_[gap].id == none) return;
    }
    // A search stops at a free slot, so each entry whose search passes the gap moves into it.
    for (std::size_t index = (gap + 1) & mask_; slots_[index].id != none; index = (index + 1) & mask_) {
      if (((index - slots_[index].hash) & mask_) < ((index - gap) & mask_)) continue;
      slots_[gap] = slots_[index];
      gap = index;
    }
    slots_[gap] = {};
    --count_;
  }

 private:
  struct Slot {
    Hash hash = 0;
    std::uint32_t id = none;
  };

  void place(Slot slot) {
    std::size_t index = slot.hash & mask_;
    while (slots_[index].id != none) index = (index + 1) & mask_;
    slots_[index] = slot;
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    mask_ = slots_.size() - 1;
    for (const Slot slot : old) {
      if (slot.id != none) place(slot);
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t mask_ = 15;
  std::size_t count_ = 0;
};

}  // namespace gtes
