// The method `cover` decides whether each two terms of a vertex are equated by some system, where no one system need
// equate them all. It picks a few *samples* among the vertex's terms, and calls their classes *named*. A term's
// *pattern* is the set of named classes that it lies in. The vertex is covered once each two patterns share a class.
#pragma once

#include <optional>
#include <vector>

#include "closure/congruences.hpp"
#include "decision/union/trace.hpp"
#include "gtes/gtes.hpp"

namespace gtes {

struct CoveredVertex {
  ClassId vertex;
  std::vector<TermId> samples;    // In the order in which they were picked.
  std::vector<Pattern> patterns;  // Each term of the vertex has one of them. The smallest example comes first.
};

struct Covers {
  TermPool pool;                        // Holds the samples, and the terms of the patterns.
  std::vector<CoveredVertex> vertices;  // The one with the smallest member comes first.
};

struct CoverResult {
  Verdict verdict;
  std::optional<Covers> covers;     // For `yes`.
  std::optional<TermPair> witness;  // For `no`.
};

// Tests the vertices of these terms, which are their first samples: one for each vertex, the smallest first.
// The answer is `maybe` once `budget` steps are spent. The time is polynomial for each fixed number of systems.
CoverResult coverVertices(const Congruences& congruences, Terms firstSamples, Count budget, Trace* trace);

}  // namespace gtes
