// The intersection of two congruences is always a congruence. Does a finite system generate it?
#pragma once

#include <optional>
#include <vector>

#include "closure/reduced_system.hpp"
#include "gtes/gtes.hpp"

namespace gtes {

// The start of an endless family of equations. Both systems prove each of them, and any system for the intersection
// needs a different equation for each. Each member has one more turn round a cycle of rules than the one before.
struct EndlessFamily {
  TermPool pool;
  std::vector<Equation> members;  // Three, by growing size.
  SystemId liveIn;  // All members lie in one class of this system. The other has a new, dead class for each.
};

struct Intersection {
  // `yes` means finitely generated. `maybe` needs a very large problem: see `intersect`.
  Verdict verdict = Verdict::maybe;
  // For `yes`, unless the budget ran out. Its `rules` are a smallest system for the intersection.
  std::optional<ReducedSystem> reduced;
  // For `yes`: the number of those rules. If the budget ran out, the number found so far, which is a lower bound.
  Count equationsFound = 0;
  std::optional<EndlessFamily> family;  // For `no`.
};

// The verdict takes polynomial time, but at worst quadratic memory. So it has a budget too, and a small one cuts the
// equations only.
inline Count verdictBudget(Count budget) { return std::max<Count>(budget, 100'000'000); }

// The problem must have two systems. `budget` bounds the listing of equations, which can be doubly exponentially many.
Intersection intersect(const Congruences& congruences, Count budget);

}  // namespace gtes
