// An exact answer to the union question, by brute force. It shares no code with the engine that it judges.
#pragma once

#include "support/naive.hpp"

namespace naive {

// Whether the union of the systems' congruences is a congruence. It covers all terms, however deep, by listing the
// finitely many types of pairs that the union equates. It suits problems of a few dozen subterms.
bool unionIsCongruence(const Problem& problem);

// The same, but it gives up after so many steps: a few random problems have too many types.
std::optional<bool> unionIsCongruence(const Problem& problem, std::size_t stepLimit);

}  // namespace naive
