// The symbols, numbered in order of first appearance.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "terms/hash.hpp"
#include "terms/prefetch.hpp"

namespace gtes {

class Signature {
 public:
  std::uint32_t size() const { return sizeOf(arities_); }
  std::string_view name(SymbolId symbol) const {
    return {&names_[starts_[symbol]], starts_[symbol + 1] - starts_[symbol]};
  }
  std::string_view allNames() const { return names_; }  // With nothing between them.
  std::uint32_t arity(SymbolId symbol) const { return arities_[symbol]; }
  void prefetchArity(SymbolId symbol) const { prefetch(arities_[symbol]); }
  void setArity(SymbolId symbol, std::uint32_t arity) { arities_[symbol] = arity; }

  // The symbol with this name, or `none`.
  SymbolId find(std::string_view name) const;

  // The symbol with this name. A new one has the arity `none` until it is set.
  SymbolId intern(std::string_view name);
  // The same for at most `batchSize` names in turn, but faster. `symbols` must have room for them.
  void internAll(std::span<const std::string_view> names, std::span<SymbolId> symbols);
  static constexpr std::uint32_t batchSize = 256;

  void reserve(std::uint32_t symbolCount, std::size_t nameBytes);

 private:
  // A short name is its own key, so finding it touches only one slot. The key of a longer name is a hash.
  using Key = std::uint64_t;
  struct Slot {
    std::array<std::uint32_t, 2> key{};  // In halves, which need no padding.
    SymbolId symbol = none;
  };

  // Names that differ only in their last byte are neighbours, so numbered names share their cache misses. A search
  // strides over such a run.
  std::size_t homeOf(Key key) const {
    return static_cast<std::size_t>(((key >> 8U) * 0x9E3779B97F4A7C15U >> shift_) + (key & 0xFFU)) & mask_;
  }
  std::size_t nextSlot(std::size_t slot) const { return (slot + 11) & mask_; }
  // The slot that has the name, or else the free one where it belongs.
  std::size_t slotOf(std::string_view name, Key key) const;
  SymbolId add(std::string_view name, Key key, std::size_t slot);

  std::string names_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<std::uint32_t> arities_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t mask_ = 15;
  std::size_t shift_ = 60;  // Leaves as many bits as the mask has.
};

}  // namespace gtes
