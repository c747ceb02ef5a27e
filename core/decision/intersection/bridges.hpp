// The cells that are live for one system, X, and dead for the other, Y.
//
// A class of Y, live or dead, *bridges* a pair of states of X if it has a term of each. A fork gives a cell two left
// sides for each choice of bridges below it. So the intersection needs infinitely many equations exactly when a fork
// has bridges for both its pairs, and infinitely many for one.
#pragma once

#include <optional>
#include <vector>

#include "decision/intersection/cells.hpp"
#include "decision/intersection/intersection.hpp"
#include "decision/intersection/twins.hpp"

namespace gtes {

class Bridges {
 public:
  // X is `system`.
  Bridges(const Congruences& congruences, const std::vector<RuleIndex>& automata, SystemId system, Budget& budget)
      : system_(system),
        own_(automata[system]),
        other_(automata[1 - system]),
        graph_(twinGraphOf(congruences, automata, system, budget)) {}

  // Without forks, each of these cells has one left side, and nothing is left to do.
  bool hasForks() const { return !graph_.forks().empty(); }

  // If not, each pair has finitely many bridges. A cycle needs an arc back to a pair that is no later and has twins.
  bool mayHaveCycle() const;

  // Finds which pairs have live bridges, dead ones, and infinitely many. The two functions below need that.
  void classify(Cells& cells, Budget& budget);

  // `cells` must be those that `classify` got.
  std::optional<EndlessFamily> endlessFamily(Cells& cells, const Problem& problem) const;

  // Adds the cells with several left sides, and all cells below them. There must be no endless family.
  void listHalfDead(Cells& cells, Budget& budget) const;

 private:
  using Ends = std::array<Examples::Id, 2>;  // A term of each state of a pair, both in one class of Y.

  struct Pair {
    State firstLive;               // A live bridge, or `none`.
    std::uint32_t liveSet = none;  // All of them, as a number in `bridgeSets_`, once they are needed.
    Ends dead{none, none};         // The example of a dead bridge, if it has one.
    std::uint32_t openArcs = 0;    // Arcs to pairs with dead bridges that are not known to be finitely many.
  };

  std::vector<State> liveBridges(const Cells& cells, std::uint32_t pair) const;
  std::uint32_t liveSet(const Cells& cells, std::uint32_t pair, Budget& budget);
  bool hasDeadBridge(std::uint32_t pair) const { return pairs_[pair].dead[0] != none; }
  bool isInfinite(std::uint32_t pair) const { return pairs_[pair].openArcs > 0; }
  bool isBridged(const Twins& twins) const;
  Ends endsOf(const Cells& cells, std::uint32_t pair, State liveBridge) const;
  Ends anyEnds(const Cells& cells, std::uint32_t pair) const;

  void findLiveBridges(const Cells& cells, Budget& budget);
  void findDeadBridges(Cells& cells, const Buckets& above, Budget& budget);
  std::optional<std::array<Ends, 2>> choiceWithoutRule(const Cells& cells, const Twins& twins, Budget& budget);
  void peelFinite(const Buckets& above);
  std::vector<bool> pairsBelowForks() const;

  SystemId system_;
  const RuleIndex& own_;
  const RuleIndex& other_;
  TwinGraph graph_;
  std::vector<Pair> pairs_;  // Parallel to `graph_.pairs`.
  TupleTable bridgeSets_;
  TupleTable ruledSets_;               // Two sets of bridges, where Y has a step for each choice.
  std::vector<std::uint32_t> finite_;  // The pairs with finitely many dead bridges, but some; those below come first.
};

}  // namespace gtes
