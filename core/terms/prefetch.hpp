// Starts to bring a value into the cache, so that the misses of several look-ups overlap.
#pragma once

namespace gtes {

template <class T>
void prefetch(const T& value) {
#if defined(__GNUC__) && !defined(__wasm__)
  __builtin_prefetch(&value);
  asm volatile("");  // Else GCC drops the calls of a function that only prefetches.
#else
  static_cast<void>(*reinterpret_cast<const volatile char*>(&value));  // WebAssembly has only the plain load.
#endif
}

}  // namespace gtes
