// The data from which checker.v proves a verdict. Nothing here is trusted: wrong data makes Coq reject the file.
#pragma once

#include <optional>
#include <vector>

#include "decision/union/decider.hpp"

namespace gtes {

// Terms or classes of a certificate's DAG. `none` is the dead state in a tuple, and any state in a pattern.
using TermRow = std::vector<TermId>;

struct Certificate {
  // Each row is a vertex, and then a class of each of the systems.
  struct Listing {
    std::vector<SystemId> systems;
    std::vector<TermRow> tuples;    // Those of all terms at or below the patterns' vertices.
    std::vector<TermRow> patterns;  // Each tuple of their vertex fits one, and each two share a class.
  };

  TermDag terms;  // W, and after it the subterms of the witness or of the samples.
  // For each system and then the union: the pairs that its closure joins, in order. The right one's class keeps its
  // representative.
  std::vector<std::vector<Equation>> merges;

  // The reason is one of these three.
  std::optional<Equation> witness;
  SystemId implyingSystem = none;
  std::vector<Listing> listings;  // One for each owner, and one for the vertices without an owner.
};

// For a YES or a NO, by whichever method. Throws `std::length_error` if a cover has too many tuples.
Certificate certify(const Congruences& congruences, Decider& decider, const Ruling& ruling);

}  // namespace gtes
