// Starts to bring values into the cache, so that the misses of several look-ups overlap.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace gtes {

#ifdef __wasm__

// WebAssembly has only the plain load, whose misses overlap only with the next few instructions. So the places are
// collected, and loaded in one tight loop. An outdated one does no harm, since the memory never shrinks.
inline constexpr bool prefetchesInBursts = true;
inline std::array<const volatile char*, 512> prefetchPlaces;
inline std::uint32_t prefetchCount = 0;

template <class T>
void prefetch(const T& value) {
  prefetchPlaces[prefetchCount++ % prefetchPlaces.size()] = reinterpret_cast<const volatile char*>(&value);
}

[[gnu::noinline]] inline void finishPrefetches() {
  const std::uint32_t count = std::min<std::uint32_t>(prefetchCount, prefetchPlaces.size());
  for (std::uint32_t index = 0; index < count; ++index) static_cast<void>(*prefetchPlaces[index]);
  prefetchCount = 0;
}

#else

inline constexpr bool prefetchesInBursts = false;

template <class T>
void prefetch([[maybe_unused]] const T& value) {
#ifdef __GNUC__
  __builtin_prefetch(&value);
  asm volatile("");  // Else GCC drops the calls of a function that only prefetches.
#endif
}

inline void finishPrefetches() {}

#endif

}  // namespace gtes
