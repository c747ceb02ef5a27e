// Makes problems for tasks from seeds.
#pragma once

#include "course/task.hpp"

namespace gtes {

// What to generate. What is left open, the seed chooses.
struct Recipe {
  TaskKind kind = TaskKind::unionOf;
  Count seed = 0;
  std::uint32_t level = 2;
  std::uint32_t mainCase = 0;
  std::optional<Verdict> verdict{};

  // These throw `std::invalid_argument`.
  void set(const std::string& option, const std::string& text);  // `seed`, `level`, `main-case` or `verdict`.
  void requireFitsKind() const;
};

// A problem in the text format, by version 1 of the generator. The same recipe gives the same text for ever.
std::string generate(Recipe recipe);

}  // namespace gtes
