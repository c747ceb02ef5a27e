#pragma once

#include <optional>

#include "decision/union/cover.hpp"
#include "decision/union/ownership.hpp"
#include "gtes/gtes.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// What settled the verdict, or for `maybe` what ran out of budget.
enum class Route {
  lookUp,     // Whether one system implies all equations: Main Case 4, or its like for more systems.
  ownership,  // Whether each vertex has an owner.
  cover,      // The cover method, on the vertices without an owner.
  pairs,      // The pair search.
};

struct Ruling {
  Verdict verdict = Verdict::maybe;
  std::optional<int> mainCase;      // For two systems.
  std::optional<TermPair> witness;  // For `no`; checked by normal forms.
  bool isSmallest = false;
  SystemId implyingSystem = none;  // A system that implies all equations.
  Route route = Route::lookUp;
  std::optional<Covers> covers;  // For `yes` by the route `cover`: each vertex without an owner, with its patterns.

  // A YES that one more binary symbol would turn into NO.
  bool dependsOnSignature() const { return verdict == Verdict::yes && implyingSystem == none; }
};

// Decides whether the union of two or more congruences is a congruence. It builds the graph only when it is needed.
class Decider {
 public:
  explicit Decider(const Congruences& congruences) : congruences_(congruences) {}

  Ruling decide(const Options& options, Trace* trace = nullptr);

  const AuxiliaryGraph& graph();
  const Owners& owners();

  // The vertex without an owner that has the smallest member, or `none`.
  ClassId smallestUnowned();

 private:
  int mainCase() const;
  Verdict allOwnedBy(const Options& options, std::optional<int> mainCase, Trace* trace);
  void decideTwo(const Options& options, Ruling& ruling, Trace* trace);
  void decideMany(const Options& options, Ruling& ruling, Trace* trace);
  void decideByCover(const Options& options, Ruling& ruling, Trace* trace);
  void decideByPairs(const Options& options, Ruling& ruling, Trace* trace);
  void shrinkWitness(const Options& options, Ruling& ruling);

  const Congruences& congruences_;
  std::optional<AuxiliaryGraph> graph_;
  std::optional<Owners> owners_;
};

}  // namespace gtes
