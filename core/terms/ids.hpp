// The ids of symbols and terms, and counts that cannot overflow.
#pragma once

#include <cstdint>
#include <limits>
#include <span>

namespace gtes {

using SymbolId = std::uint32_t;
using TermId = std::uint32_t;  // A term's arguments always have smaller ids than the term.
using Terms = std::span<const TermId>;

inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

// A size or product that sticks at `countless` instead of overflowing.
using Count = std::uint64_t;
inline constexpr Count countless = std::numeric_limits<Count>::max();

inline Count plus(Count a, Count b) { return a > countless - b ? countless : a + b; }

inline Count times(Count a, Count b) {
  if ((a | b) >> 32U == 0) return a * b;
  return b != 0 && a > countless / b ? countless : a * b;
}

// The size of a container that the input limits keep below 2^32.
template <class Container>
std::uint32_t sizeOf(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

}  // namespace gtes
