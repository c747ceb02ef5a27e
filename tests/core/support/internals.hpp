// The engine's own objects, for tests that go past its JSON.
#pragma once

#include "closure/congruences.hpp"
#include "support/naive.hpp"
#include "syntax/read.hpp"

// A problem that is read and completed.
struct Completed {
  explicit Completed(const std::string& text) : reading(validReading(text)), congruences(reading.problem) {}

  static gtes::Reading validReading(const std::string& text) {
    gtes::Reading result = gtes::readProblem({{"", text}});
    gtes::requireValid(result);
    return result;
  }

  gtes::Reading reading;
  gtes::Congruences congruences;
};

inline naive::Term spelt(const gtes::TermPool& pool, gtes::TermId term) {
  std::vector<naive::Term> arguments;
  for (const gtes::TermId argument : pool.arguments(term)) arguments.push_back(spelt(pool, argument));
  return naive::apply(std::string(pool.name(pool.symbol(term))), arguments);
}

inline naive::Equations spelt(const gtes::TermPool& pool, const std::vector<gtes::Equation>& equations) {
  naive::Equations result;
  for (const auto [left, right] : equations) result.emplace_back(spelt(pool, left), spelt(pool, right));
  return result;
}
