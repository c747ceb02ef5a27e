// The limits of the readers.
#pragma once

#include <cstddef>
#include <cstdint>

namespace gtes {

inline constexpr std::size_t maxTextBytes = std::size_t{128} << 20U;

// Symbol occurrences, with powers expanded. A 32-bit address space, as in WebAssembly, holds fewer.
inline constexpr std::uint32_t maxOccurrences = sizeof(void*) >= 8 ? 20'000'000 : 5'000'000;

inline constexpr std::size_t maxReportedErrors = 100;
inline constexpr std::size_t maxRepeatedErrors = 10'000;  // Those that join an earlier error with the same cause.
inline constexpr std::size_t maxNotesPerKind = 5;
inline constexpr std::size_t maxEditsPerMend = 1'000;

// A larger text was made by a program, so the paste assistant leaves it alone.
inline constexpr std::size_t maxPastedBytes = std::size_t{4} << 20U;
inline constexpr std::size_t maxProseWords = 100'000;
// Past these, a text gets none of the notes that need a second look at it, and reading stays fast.
inline constexpr std::size_t maxTypedBytes = std::size_t{32} << 10U;
inline constexpr std::uint32_t maxTypedSymbols = 10'000;

}  // namespace gtes
