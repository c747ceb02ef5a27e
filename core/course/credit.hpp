// Partial credit for the tries on a task of a graded set.
#pragma once

#include "course/task.hpp"

namespace gtes {

inline constexpr Count fullCredit = 1'000'000;

struct Grade {
  Judgement judgement;
  Count credit = 0;  // Rounded down. It is `fullCredit` exactly for a right answer.
};

// A second try could just turn the verdict round, so a verdict earns its part only if it is that of the first try.
// A try that is incomplete or cannot be read earns nothing, and its judgement gives nothing away.
Grade grade(Task& task, const StudentAnswer& answer, const std::string& firstVerdict);

}  // namespace gtes
