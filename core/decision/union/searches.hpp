// The two methods that are exact for any number of systems. Each answers `maybe` once `budget` steps are spent.
#pragma once

#include <optional>
#include <vector>

#include "closure/congruences.hpp"
#include "decision/union/trace.hpp"
#include "gtes/gtes.hpp"
#include "terms/budget.hpp"

namespace gtes {

// The cover method picks a few *samples* among a vertex's terms, and calls their classes *named*. A term's *pattern* is
// the set of named classes that it lies in. The vertex is covered once each two patterns share a class.
struct CoveredVertex {
  ClassId vertex;
  std::vector<TermId> samples;    // In the order in which they were picked.
  std::vector<Pattern> patterns;  // Each term of the vertex has one of them. The smallest example comes first.
};

struct Covers {
  TermPool pool;                        // Holds the samples, and the terms of the patterns.
  std::vector<CoveredVertex> vertices;  // The one with the smallest member comes first.
};

struct Finding {
  Verdict verdict = Verdict::maybe;
  std::optional<TermPair> witness{};  // For `no`.
  std::optional<Covers> covers{};     // For `yes` by the cover method.
};

// The method `cover` tests the vertices of these terms, which are their first samples: one for each vertex, the
// smallest first. The time is polynomial for each fixed number of systems.
Finding coverVertices(const Congruences& congruences, Terms firstSamples, Count budget, Trace* trace);

// The method `pairs` finds a smallest witness. Pairs with more than `sizeLimit` symbols are left out, so with a limit
// `yes` means "no witness that small".
Finding searchPairs(const Congruences& congruences, Count budget, Count sizeLimit, Trace* trace);

// Runs `search(steps)`, which gives a witness in the pool, or nothing if there is none.
template <class Search>
Finding runSearch(const TermPool& pool, Count budget, Trace* trace, Search search) {
  Finding finding;
  try {
    Budget steps(budget);
    const std::optional<Equation> pair = search(steps);
    finding = pair ? Finding{Verdict::no, TermPair{pool, pair->left, pair->right}} : Finding{Verdict::yes};
  } catch (const Budget::Spent&) {
    finding.verdict = Verdict::maybe;
  }
  if (trace != nullptr) trace->pairTerms = pool;
  return finding;
}

}  // namespace gtes
