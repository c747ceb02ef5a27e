// Decides whether the union of two or more congruences is a congruence. It builds the graph only when it is needed.
#pragma once

#include <optional>

#include "decision/union/ownership.hpp"
#include "decision/union/searches.hpp"

namespace gtes {

// What settled the verdict, or for `maybe` what ran out of budget.
enum class Route {
  lookUp,     // Whether one system implies all equations: Main Case 4, or its like for more systems.
  ownership,  // Whether each vertex has an owner.
  cover,      // The cover method, on the vertices without an owner.
  pairs,      // The pair search.
};

// Its witness is checked by normal forms.
struct Ruling : Finding {
  std::optional<int> mainCase;  // For two systems.
  bool isSmallest = false;
  SystemId implyingSystem = none;  // A system that implies all equations.
  Route route = Route::lookUp;

  // A YES that one more binary symbol would turn into NO.
  bool dependsOnSignature() const { return verdict == Verdict::yes && implyingSystem == none; }
};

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
  Finding decideTwo(const Options& options, Route& route, Trace* trace);
  Finding decideMany(const Options& options, Route& route, Trace* trace);
  void shrinkWitness(const Options& options, Ruling& ruling);

  const Congruences& congruences_;
  std::optional<AuxiliaryGraph> graph_;
  std::optional<Owners> owners_;
};

}  // namespace gtes
