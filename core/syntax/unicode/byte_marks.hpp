// Looks at the bytes of a large text eight at a time. A test on a word *marks* each byte that passes, in its top bit.
#pragma once

#include <array>
#include <cstring>
#include <string_view>

#include "terms/long_loops.hpp"

namespace gtes {

struct EightBytes {
  static constexpr std::uint64_t ones = 0x0101010101010101U;

  std::uint64_t beyondAscii() const { return word; }
  // These two ignore a byte's top bit. No sum carries into the next byte.
  std::uint64_t atLeast(char least) const { return (word & 0x7F * ones) + (0x80U - least) * ones; }
  std::uint64_t otherThan(char byte) const { return ((word & 0x7F * ones) ^ byte * ones) + 0x7F * ones; }

  std::uint64_t word;
};

inline constexpr std::size_t markedBlockSize = 240;  // Its count fits a byte.

template <class Test>
GTES_BLOCK inline std::size_t countMarkedInBlock(const char* block, Test test) {
  std::uint64_t counts = 0;
  for (std::size_t at = 0; at < markedBlockSize; at += sizeof(EightBytes)) {
    EightBytes bytes{};
    std::memcpy(&bytes.word, block + at, sizeof bytes);
    counts += test(bytes) >> 7U & EightBytes::ones;
  }
  return static_cast<std::size_t>(counts * EightBytes::ones >> 56U);
}

// The test must not mark a space.
template <class Test>
std::size_t countMarked(std::string_view text, Test test) {
  std::size_t count = 0;
  for (; text.size() >= markedBlockSize; text.remove_prefix(markedBlockSize))
    count += countMarkedInBlock(text.data(), test);
  if (text.empty()) return count;
  std::array<char, markedBlockSize> last{};
  last.fill(' ');
  text.copy(last.data(), text.size());
  return count + countMarkedInBlock(last.data(), test);
}

}  // namespace gtes
