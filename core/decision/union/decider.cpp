// Chooses the route to a verdict, and then shrinks and checks the witness.
#include "decision/union/decider.hpp"

#include <stdexcept>

#include "decision/inclusion.hpp"
#include "decision/union/witness.hpp"

namespace gtes {
namespace {

// A smaller witness is a courtesy, so its search gets only this fraction of the budget: typing must not lag.
constexpr Count shrinkingShare = 50;
// It is not tried at all unless it can spend this many steps on each term of W.
constexpr Count shrinkingStepsPerTerm = 50;
// After the cover method it gets more, and runs just as the method `pairs` does, so that both show the same witness.
constexpr Count shrinkingShareAfterCover = 5;

Verdict verdictOf(bool isCongruence) { return isCongruence ? Verdict::yes : Verdict::no; }

}  // namespace

Ruling Decider::decide(const Options& options, Trace* trace) {
  Ruling ruling;
  ruling.implyingSystem = systemImplyingAll(congruences_);
  if (congruences_.systemCount() == 2) ruling.mainCase = mainCase();
  Finding& finding = ruling;
  if (options.method == Method::pairs) {
    ruling.route = Route::pairs;
    finding = searchPairs(congruences_, options.budget, countless, trace);
    ruling.isSmallest = ruling.witness.has_value();
  } else if (ruling.mainCase && options.method != Method::cover) {
    finding = decideTwo(options, ruling.route, trace);
  } else {
    finding = decideMany(options, ruling.route, trace);
  }
  if (ruling.witness && !ruling.isSmallest) shrinkWitness(options, ruling);
  if (ruling.witness && !isWitness(congruences_, *ruling.witness)) throw std::logic_error("a witness failed its check");
  return ruling;
}

const AuxiliaryGraph& Decider::graph() {
  if (!graph_) graph_.emplace(congruences_);
  return *graph_;
}

const Owners& Decider::owners() {
  if (!owners_) owners_ = ownersByMarking(graph());
  return *owners_;
}

ClassId Decider::smallestUnowned() { return smallestUnownedVertex(congruences_, owners()); }

int Decider::mainCase() const {
  const bool isFirstTotal = congruences_.isTotal(0);
  const bool isSecondTotal = congruences_.isTotal(1);
  if (isFirstTotal && isSecondTotal) return 2;
  if (branchingSymbol(congruences_.problem().signature) == none) return 1;
  return isFirstTotal || isSecondTotal ? 3 : 4;
}

Verdict Decider::allOwnedBy(const Options& options, std::optional<int> mainCase, Trace* trace) {
  if (options.method == Method::linear || options.method == Method::cover) {
    if (trace != nullptr) owners_ = ownersByMarking(graph(), trace);
    return verdictOf(allOwned(congruences_, owners(), trace));
  }
  try {
    Budget budget(options.boundsEveryMethod ? options.budget : countless);
    if (options.method == Method::automata) {
      return verdictOf(allOwned(congruences_, ownersByInclusion(congruences_, budget, trace), trace));
    }
    return verdictOf(allOwnedBySearch(graph(), mainCase.value_or(1), budget, trace));
  } catch (const Budget::Spent&) {
    return Verdict::maybe;
  }
}

Finding Decider::decideTwo(const Options& options, Route& route, Trace* trace) {
  if (const int known = mainCase(); known != 4) {
    route = Route::ownership;
    if (const Verdict verdict = allOwnedBy(options, known, trace); verdict != Verdict::no) return {verdict};
  } else if (systemImplyingAll(congruences_, trace) != none) {
    return {Verdict::yes};
  } else if (!congruences_.isTotal(congruences_.problem().unionId())) {
    return {Verdict::no, witnessAroundDeadTerm(congruences_)};
  }
  const ClassId vertex = smallestUnowned();
  if (vertex == none) throw std::logic_error("a NO has no witness");
  return {Verdict::no, witnessAtVertex(graph(), vertex)};
}

Finding Decider::decideMany(const Options& options, Route& route, Trace* trace) {
  const Problem& problem = congruences_.problem();
  if (systemImplyingAll(congruences_, trace) != none) return {Verdict::yes};
  if (branchingSymbol(problem.signature) != none && !congruences_.isTotal(problem.unionId())) {
    return {Verdict::no, witnessAroundDeadTerm(congruences_)};
  }
  route = Route::ownership;
  if (const Verdict verdict = allOwnedBy(options, std::nullopt, trace); verdict != Verdict::no) return {verdict};

  route = Route::cover;
  const Owners& known = owners();
  std::vector<TermId> samples;
  graph_->forEachVertex([&](ClassId vertex) {
    if (known[vertex] == 0) samples.push_back(congruences_.ofUnion().smallestMember(vertex));
  });
  sortSmallest(congruences_.terms(), samples, samples.size());
  return coverVertices(congruences_, samples, options.budget, trace);
}

void Decider::shrinkWitness(const Options& options, Ruling& ruling) {
  const Count size = ruling.witness->treeSize();
  const bool isAfterCover = ruling.route == Route::cover;
  const Count budget = options.budget / (isAfterCover ? shrinkingShareAfterCover : shrinkingShare);
  ruling.isSmallest = size == 2;
  if (!isAfterCover && (ruling.isSmallest || congruences_.terms().size() > budget / shrinkingStepsPerTerm)) return;
  Finding result = searchPairs(congruences_, budget, isAfterCover ? countless : size, nullptr);
  if (!result.witness) return;
  ruling.witness = std::move(result.witness);
  ruling.isSmallest = true;
}

}  // namespace gtes
