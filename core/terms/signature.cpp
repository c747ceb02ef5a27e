#include "terms/signature.hpp"

#include <algorithm>
#include <cstring>

namespace gtes {
namespace {

constexpr std::uint32_t cachedSymbols = 4096;  // A smaller signature stays in the cache anyway.

template <class Word>
std::uint64_t wordAt(const char* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// All bytes of a name of 1 to 8 bytes. With the length, this tells such names apart without a loop.
std::uint64_t packed(std::string_view name) {
  const std::size_t size = name.size();
  if (size >= 4) return wordAt<std::uint32_t>(name.data()) << 32U | wordAt<std::uint32_t>(&name[size - 4]);
  return wordAt<std::uint8_t>(name.data()) << 16U | wordAt<std::uint8_t>(&name[size / 2]) << 8U |
         wordAt<std::uint8_t>(&name[size - 1]);
}

Hash hashOf(std::string_view name) {
  std::uint64_t hash = name.size();
  for (; name.size() > 8; name.remove_prefix(8)) hash = scramble(hash ^ wordAt<std::uint64_t>(name.data()));
  return static_cast<Hash>(scramble(name.empty() ? hash : hash * 0x9E3779B97F4A7C15U + packed(name)));
}

bool areSame(std::string_view left, std::string_view right) {
  if (left.size() != right.size()) return false;
  return left.empty() || left.size() > 8 ? left == right : packed(left) == packed(right);
}

}  // namespace

SymbolId Signature::find(std::string_view name) const { return find(name, hashOf(name)); }

SymbolId Signature::find(std::string_view name, Hash hash) const {
  return table_.find(hash, [&](SymbolId symbol) { return areSame(this->name(symbol), name); });
}

SymbolId Signature::intern(std::string_view name) { return intern(name, hashOf(name)); }

void Signature::internAll(std::span<const std::string_view> names, std::span<SymbolId> symbols) {
  // `symbols` holds the hashes until the last loop. Each loop before it fetches one level: slots, entries, spellings.
  const std::span<Hash> hashes = symbols.first(names.size());
  for (std::size_t index = 0; index < names.size(); ++index) hashes[index] = hashOf(names[index]);
  const auto forEachCandidate = [&](auto visit) {
    for (const Hash hash : hashes) {
      if (const SymbolId symbol = table_.find(hash, [](SymbolId) { return true; }); symbol != none)
        visit(symbols_[symbol]);
    }
  };
  if (size() > cachedSymbols) {
    for (const Hash hash : hashes) table_.prefetchSlot(hash);
    forEachCandidate([](const Symbol& symbol) { prefetch(symbol); });
    forEachCandidate([&](const Symbol& symbol) { prefetch(names_[symbol.start]); });
  }
  for (std::size_t index = 0; index < names.size(); ++index) symbols[index] = intern(names[index], hashes[index]);
}

SymbolId Signature::intern(std::string_view name, Hash hash) {
  if (const SymbolId known = find(name, hash); known != none) return known;
  table_.insert(hash, size());
  symbols_.push_back({sizeOf(names_), sizeOf(name), none});
  names_ += name;
  return size() - 1;
}

}  // namespace gtes
