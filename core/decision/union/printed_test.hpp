// Where the paper's test, as printed, goes wrong. Definition 10.1 asks for `keeps` only at the vertices that a path of
// positive length reaches, and so passes `system` at `vertex`: it has `equal` there and `keeps` at all those, but lacks
// `keeps` at the vertex itself. No system owns the vertex.
#pragma once

#include <optional>

#include "decision/union/decider.hpp"

namespace gtes {

struct Slip {
  ClassId vertex;
  SystemId system;
};

// For two systems. With a slip, the printed test answers YES and the right answer is NO; the vertex is then the one
// with the smallest member. Without one, the printed test gives the right answer. `ruling` may be of any method. O(n).
std::optional<Slip> slipOfPrintedTest(Decider& decider, const Ruling& ruling);

}  // namespace gtes
