#pragma once

#include <cstddef>
#include <cstdint>

namespace gtes {

inline constexpr std::size_t maxTextBytes = std::size_t{128} << 20U;

// Symbol occurrences, with powers expanded. A 32-bit address space, as in WebAssembly, holds fewer.
inline constexpr std::uint32_t maxOccurrences = sizeof(void*) >= 8 ? 20'000'000 : 5'000'000;

inline constexpr std::size_t maxReportedErrors = 100;
inline constexpr std::size_t maxNotesPerKind = 5;

}  // namespace gtes
