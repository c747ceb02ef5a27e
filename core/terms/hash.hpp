// Hashes of tuples of ids.
#pragma once

#include <cstdint>

#include "terms/ids.hpp"

namespace gtes {

using Hash = std::uint32_t;

inline std::uint64_t scramble(std::uint64_t value) {
  value = (value ^ (value >> 32U)) * 0x9E3779B97F4A7C15U;
  value = (value ^ (value >> 29U)) * 0xBF58476D1CE4E5B9U;
  return value ^ (value >> 32U);
}

// Hashes a head with its arguments as a weighted sum, so that one argument can be exchanged in constant time.
class TupleHash {
 public:
  TupleHash(std::uint32_t head, Terms arguments) : sum_(head * weight(none)) {
    for (std::uint32_t position = 0; position < arguments.size(); ++position)
      exchange(position, 0, arguments[position]);
  }

  void exchange(std::uint32_t position, TermId from, TermId to) { sum_ += weight(position) * (Count{to} - from); }
  Hash value() const { return static_cast<Hash>(scramble(sum_)); }

 private:
  static std::uint64_t weight(std::uint32_t position) { return scramble(position + 0x2545F4914F6CDD1DU) | 1U; }

  std::uint64_t sum_;
};

}  // namespace gtes
