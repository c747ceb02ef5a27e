#include "decision/union/decider.hpp"

#include <stdexcept>

#include "decision/inclusion.hpp"
#include "decision/union/pair_search.hpp"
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
  if (options.method == Method::pairs) {
    decideByPairs(options, ruling, trace);
  } else if (ruling.mainCase && options.method != Method::cover) {
    decideTwo(options, ruling, trace);
  } else {
    decideMany(options, ruling, trace);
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

ClassId Decider::smallestUnowned() {
  const Owners& known = owners();
  std::pair best(none, none);
  for (TermId term = 0; term < known.size(); ++term) {
    const std::uint32_t size = congruences_.terms().treeSize(term);
    if (size < best.first && known[graph_->vertexOf(term)] == 0) best = {size, graph_->vertexOf(term)};
  }
  return best.second;
}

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
    if (mainCase == 2) return verdictOf(compareClasses(graph(), trace));
    if (mainCase == 3) return verdictOf(partialSearch(graph(), congruences_.isTotal(0) ? 0 : 1, budget, trace));
    return verdictOf(nestedSearch(graph(), budget, trace));
  } catch (const Budget::Spent&) {
    return Verdict::maybe;
  }
}

void Decider::decideTwo(const Options& options, Ruling& ruling, Trace* trace) {
  if (ruling.mainCase == 4) {
    ruling.verdict = verdictOf(systemImplyingAll(congruences_, trace) != none);
  } else {
    ruling.route = Route::ownership;
    ruling.verdict = allOwnedBy(options, ruling.mainCase, trace);
  }
  if (ruling.verdict != Verdict::no) return;
  if (ruling.mainCase == 4 && !congruences_.isTotal(congruences_.problem().unionId())) {
    ruling.witness = witnessAroundDeadTerm(congruences_);
  } else if (const ClassId vertex = smallestUnowned(); vertex != none) {
    ruling.witness = witnessAtVertex(graph(), vertex);
  } else {
    throw std::logic_error("a NO has no witness");
  }
}

void Decider::decideMany(const Options& options, Ruling& ruling, Trace* trace) {
  const Problem& problem = congruences_.problem();
  if (systemImplyingAll(congruences_, trace) != none) {
    ruling.verdict = Verdict::yes;
  } else if (branchingSymbol(problem.signature) != none && !congruences_.isTotal(problem.unionId())) {
    ruling.verdict = Verdict::no;
    ruling.witness = witnessAroundDeadTerm(congruences_);
  } else {
    ruling.route = Route::ownership;
    ruling.verdict = allOwnedBy(options, std::nullopt, trace);
    if (ruling.verdict == Verdict::no) decideByCover(options, ruling, trace);
  }
}

void Decider::decideByCover(const Options& options, Ruling& ruling, Trace* trace) {
  const Owners& known = owners();
  std::vector<TermId> samples;
  graph_->forEachVertex([&](ClassId vertex) {
    if (known[vertex] == 0) samples.push_back(congruences_.ofUnion().smallestMember(vertex));
  });
  const auto keyOf = [&](TermId term) { return std::pair(congruences_.terms().treeSize(term), term); };
  std::sort(samples.begin(), samples.end(), [&](TermId one, TermId other) { return keyOf(one) < keyOf(other); });
  CoverResult result = coverVertices(congruences_, samples, options.budget, trace);
  ruling.route = Route::cover;
  ruling.verdict = result.verdict;
  ruling.covers = std::move(result.covers);
  ruling.witness = std::move(result.witness);
}

void Decider::decideByPairs(const Options& options, Ruling& ruling, Trace* trace) {
  ruling.route = Route::pairs;
  PairSearchResult result = searchPairs(congruences_, options.budget, countless, trace);
  ruling.verdict = result.verdict;
  ruling.witness = std::move(result.witness);
  ruling.isSmallest = ruling.witness.has_value();
}

void Decider::shrinkWitness(const Options& options, Ruling& ruling) {
  const Count size = ruling.witness->treeSize();
  const bool isAfterCover = ruling.route == Route::cover;
  const Count budget = options.budget / (isAfterCover ? shrinkingShareAfterCover : shrinkingShare);
  ruling.isSmallest = size == 2;
  if (!isAfterCover && (ruling.isSmallest || congruences_.terms().size() > budget / shrinkingStepsPerTerm)) return;
  PairSearchResult result = searchPairs(congruences_, budget, isAfterCover ? countless : size, nullptr);
  if (!result.witness) return;
  ruling.witness = std::move(result.witness);
  ruling.isSmallest = true;
}

}  // namespace gtes
