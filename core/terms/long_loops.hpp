// Loops over a whole problem. A browser starts each function in a slow form, and swaps in the fast one only at its next
// call. So in WebAssembly these loops call a function for each block of steps, and speed up while they run.
#pragma once

#include <algorithm>
#include <cstdint>

// Marks a function that a long loop calls, and that must not merge into it.
#ifdef __wasm__
#define GTES_BLOCK [[gnu::noinline]]
#else
#define GTES_BLOCK
#endif

namespace gtes {

inline constexpr std::uint32_t stepsPerBlock = 1024;

template <class Visit>
GTES_BLOCK inline void visitBlock(std::uint32_t begin, std::uint32_t end, Visit visit) {
  for (std::uint32_t id = begin; id < end; ++id) visit(id);
}

// Visits 0, 1, …, count − 1.
template <class Visit>
void forEachId(std::uint32_t count, Visit visit) {
  for (std::uint32_t begin = 0; begin < count; begin += stepsPerBlock)
    visitBlock(begin, std::min(begin + stepsPerBlock, count), visit);
}

template <class Step>
GTES_BLOCK inline bool repeatForBlock(Step step) {
  for (std::uint32_t left = stepsPerBlock; left > 0; --left) {
    if (!step()) return false;
  }
  return true;
}

// Takes the step until it gives false.
template <class Step>
void repeat(Step step) {
  while (repeatForBlock(step)) {
  }
}

}  // namespace gtes
