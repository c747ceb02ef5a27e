#include "terms/signature.hpp"

#include <algorithm>
#include <functional>

namespace gtes {
namespace {

constexpr std::uint32_t cachedSymbols = 4096;  // A smaller signature stays in the cache anyway.

Hash hashOf(std::string_view name) { return static_cast<Hash>(std::hash<std::string_view>{}(name)); }

}  // namespace

SymbolId Signature::find(std::string_view name) const { return find(name, hashOf(name)); }

SymbolId Signature::find(std::string_view name, Hash hash) const {
  return table_.find(hash, [&](SymbolId symbol) { return this->name(symbol) == name; });
}

SymbolId Signature::intern(std::string_view name) { return intern(name, hashOf(name)); }

void Signature::internAll(std::span<const std::string_view> names, std::span<SymbolId> symbols) {
  // `symbols` holds the hashes until the last loop. Each loop before it fetches one level: slots, entries, spellings.
  const std::span<Hash> hashes = symbols.first(names.size());
  std::transform(names.begin(), names.end(), hashes.begin(), hashOf);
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
