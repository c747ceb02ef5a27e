// The hash table of names.
#include "terms/signature.hpp"

#include <cstring>

#include "terms/long_loops.hpp"

namespace gtes {
namespace {

constexpr std::size_t longestShortName = 7;
constexpr std::uint32_t cachedSymbols = 4096;  // A smaller signature stays in the cache anyway.
constexpr std::size_t sparseSlots = 200'000;  // A smaller table can afford more free slots, which shorten its searches.

template <class Word>
std::uint64_t wordAt(const void* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// The shift drops the last byte.
std::uint64_t hashOfLong(std::string_view name) {
  std::uint64_t hash = name.size();
  for (std::size_t at = 0; at + 8 < name.size(); at += 8) hash = scramble(hash ^ wordAt<std::uint64_t>(&name[at]));
  return scramble(hash ^ wordAt<std::uint64_t>(&name[name.size() - 8]) << 8U);
}

// The top byte is a short name's length, and the rest holds each of its bytes. A long name's top bit is set.
// In either, the lowest byte is the name's last.
inline std::uint64_t keyOf(std::string_view name) {
  const std::uint64_t size = name.size();
  const char* const bytes = name.data();
  if (size <= 1) return size == 0 ? 0 : size << 56U | wordAt<std::uint8_t>(bytes);
  const std::uint64_t last = wordAt<std::uint8_t>(bytes + size - 1);
  if (size > longestShortName) return hashOfLong(name) << 8U | last | std::uint64_t{1} << 63U;
  const std::uint64_t tail = size << 56U | last;
  if (size >= 4) return tail | wordAt<std::uint32_t>(bytes) << 24U | wordAt<std::uint16_t>(bytes + size - 3) << 8U;
  return tail | wordAt<std::uint8_t>(bytes) << 16U | wordAt<std::uint8_t>(bytes + size / 2) << 8U;
}

}  // namespace

inline std::size_t Signature::slotOf(std::string_view name, Key key) const {
  for (std::size_t index = homeOf(key);; index = nextSlot(index)) {
    const Slot& slot = slots_[index];
    if (slot.symbol == none) return index;
    if (wordAt<Key>(&slot.key) == key && (name.size() <= longestShortName || this->name(slot.symbol) == name))
      return index;
  }
}

SymbolId Signature::find(std::string_view name) const { return slots_[slotOf(name, keyOf(name))].symbol; }

SymbolId Signature::intern(std::string_view name) {
  const Key key = keyOf(name);
  const std::size_t slot = slotOf(name, key);
  return slots_[slot].symbol != none ? slots_[slot].symbol : add(name, key, slot);
}

[[gnu::flatten]] void Signature::internAll(std::span<const std::string_view> names, std::span<SymbolId> symbols) {
  const auto internAt = [&](std::size_t index, Key key) {
    const std::size_t slot = slotOf(names[index], key);
    symbols[index] = slots_[slot].symbol != none ? slots_[slot].symbol : add(names[index], key, slot);
  };
  if (size() <= cachedSymbols) {
    for (std::size_t index = 0; index < names.size(); ++index) internAt(index, keyOf(names[index]));
    return;
  }
  std::array<Key, batchSize> keys;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  for (std::size_t index = 0; index < names.size(); ++index) {
    keys[index] = keyOf(names[index]);
    prefetch(slots_[homeOf(keys[index])]);
  }
  finishPrefetches();
  for (std::size_t index = 0; index < names.size(); ++index) internAt(index, keys[index]);
}

void Signature::reserve(std::uint32_t symbolCount, std::size_t nameBytes) {
  names_.reserve(nameBytes);
  starts_.reserve(symbolCount + 1);
  arities_.reserve(symbolCount);
}

[[gnu::noinline]] SymbolId Signature::add(std::string_view name, Key key, std::size_t slot) {
  const SymbolId symbol = size();
  names_ += name;
  starts_.push_back(sizeOf(names_));
  arities_.push_back(none);
  std::memcpy(slots_[slot].key.data(), &key, sizeof key);
  slots_[slot].symbol = symbol;
  if (std::size_t{size()} * 8 <= mask_ * (mask_ < sparseSlots ? 3 : 5)) return symbol;

  std::vector<Slot> old(slots_.size() * 2);
  old.swap(slots_);
  mask_ = slots_.size() - 1;
  --shift_;
  forEachId(sizeOf(old), [this, from = old.data()](std::uint32_t at) {
    if (from[at].symbol == none) return;
    std::size_t index = homeOf(wordAt<Key>(&from[at].key));
    while (slots_[index].symbol != none) index = nextSlot(index);
    slots_[index] = from[at];
  });
  return symbol;
}

}  // namespace gtes
