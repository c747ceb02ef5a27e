// Whether a task can be solved within the limits of an answer.
#pragma once

#include "course/task.hpp"

namespace gtes {

// The task's solution, as a student would type it. It may be past the limits. Throws `std::invalid_argument` if gtes
// finds none.
StudentAnswer modelAnswer(Task& task);

// True only if each right answer is sure to be past the limits.
bool isOutOfReach(Task& task);

}  // namespace gtes
