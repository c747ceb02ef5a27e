// The lazy analysis of one problem.
#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "closure/egraph.hpp"
#include "closure/proof_forest.hpp"
#include "decision/check.hpp"
#include "decision/class_numbers.hpp"
#include "decision/intersection/intersection.hpp"
#include "decision/solution.hpp"
#include "decision/union/decider.hpp"

namespace gtes {

class AskedProblem;

struct PairInclusion {
  SystemId system;
  SystemId other;
  std::optional<Equation> missing;  // Of `system`, and not proved by `other`.
};

// A problem with all that is known about it. Each part is worked out when it is first asked for, and then kept.
class Analysis {
 public:
  explicit Analysis(std::vector<Source> sources) : reading_(readProblem(std::move(sources))) {}
  Analysis(std::in_place_t, Reading reading) : reading_(std::move(reading)) {}
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  const Reading& reading() const { return reading_; }
  const FormulaReading& formulaReading();

  // These two throw `InputError` if the text is no formula. It need not be a problem.
  const Formula& formula();
  const Solution& solution(Count budget);  // Valid until another budget is given.

  // From here on, each function throws `InputError` if the text has mistakes.
  const Problem& problem() const;
  const Congruences& congruences();
  Decider& decider();
  const Ruling& ruling(const Options& options);
  const ProofForest& forest(SystemId system);
  const std::vector<Merge>& merges(SystemId system);
  // These two results are valid until another order is given. A mistake in the order throws `InputError` too.
  const TermOrder& termOrder(const Order& order);
  const ReducedSystem& reduced(SystemId system, const std::optional<Order>& order = {});
  const std::vector<ClassSize>& sizes(SystemId system);
  std::vector<PairInclusion> inclusions();  // For each ordered pair of systems.
  const Intersection& intersection(Count budget);
  bool equates(SystemId system, TermPair& pair);
  // The answers to the questions that the input asks. These two are valid until other arguments are given.
  const Checks& checks(Count searchBudget = defaultSearchBudget);
  const AskedProblem& asked(std::uint32_t check, Count searchBudget);
  const Trace& trace(const Options& options);
  const std::vector<TermId>& bySize();
  const ClassNumbers& classNumbers(SystemId system);

  // A vertex without an owner that explains a NO: the witness's own, if it has one. Else `none`.
  ClassId failingVertex(const Ruling& ruling);

  // The system with this name, or the union for an empty one. Throws `std::invalid_argument`.
  SystemId systemNamed(std::string_view name) const;

 private:
  Reading reading_;
  std::optional<FormulaReading> formulaReading_;
  std::optional<std::pair<Count, Solution>> solution_;  // With its budget.
  std::optional<Congruences> congruences_;
  std::optional<Decider> decider_;
  std::optional<Ruling> ruling_;
  Options rulingOptions_;
  std::optional<Trace> trace_;
  std::optional<std::pair<Count, Intersection>> intersection_;  // With its budget.
  std::array<std::unique_ptr<ReducedSystem>, maxSystems + 1> reduced_;
  std::optional<Order> order_;  // That of the next two.
  TermOrder termOrder_;
  std::array<std::unique_ptr<ReducedSystem>, maxSystems + 1> reducedUnderOrder_;
  std::array<std::vector<ClassSize>, maxSystems + 1> sizes_;
  std::vector<TermId> bySize_;
  std::optional<std::pair<Count, Checks>> checks_;  // With their budget.
  std::shared_ptr<AskedProblem> asked_;
  std::array<std::optional<std::vector<Merge>>, maxSystems + 1> merges_;
  std::array<std::unique_ptr<ProofForest>, maxSystems + 1> forests_;
  std::array<std::unique_ptr<ClassNumbers>, maxSystems + 1> classNumbers_;
};

}  // namespace gtes
