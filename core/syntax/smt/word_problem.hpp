// A short cut for the SMT-LIB scripts that are one word problem. They need no formulas, sorts or scopes, so their terms
// can take the way of the text format into a problem.
#pragma once

#include <optional>

#include "terms/problem.hpp"

namespace gtes {

struct WordProblem {
  TermDag terms;
  std::vector<Equation> equations;
  std::vector<TermId> members;      // Of all `distinct`s, one after another.
  std::vector<std::uint32_t> ends;  // Where each ends in `members`.
};

// Reads a script that has one sort, asserts only `(= s t)`, `(not (= s t))` and `(distinct s t …)`, and ends with its
// only `check-sat`. Nothing for any other text, and for one on which `readProblem` would have a remark for `check`.
std::optional<WordProblem> readWordProblem(std::string_view text);

}  // namespace gtes
