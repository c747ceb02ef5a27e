#include "decision/analysis.hpp"

#include "closure/normalizer.hpp"
#include "decision/inclusion.hpp"
#include "syntax/text/order_reader.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {

const FormulaReading& Analysis::formulaReading() {
  if (!formulaReading_) formulaReading_ = readFormula(reading_);
  return *formulaReading_;
}

const Formula& Analysis::formula() {
  if (!formulaReading().errors.empty()) throw InputError(formulaReading().errors);
  return formulaReading().formula;
}

const Solution& Analysis::solution(Count budget) {
  if (!solution_ || solution_->first != budget) solution_.emplace(budget, solutionOf(formula(), budget));
  return solution_->second;
}

const Problem& Analysis::problem() const {
  requireValid(reading_);
  return reading_.problem;
}

const Congruences& Analysis::congruences() {
  if (!congruences_) congruences_.emplace(problem());
  return *congruences_;
}

Decider& Analysis::decider() {
  if (!decider_) decider_.emplace(congruences());
  return *decider_;
}

const Ruling& Analysis::ruling(const Options& options) {
  requireValid(reading_);
  requireSeveralSystems(reading_);
  if (!ruling_ || options != rulingOptions_) {
    ruling_ = decider().decide(options);
    rulingOptions_ = options;
    trace_.reset();
  }
  return *ruling_;
}

const ProofForest& Analysis::forest(SystemId system) {
  if (!forests_[system]) forests_[system] = std::make_unique<ProofForest>(congruences(), system);
  return *forests_[system];
}

const std::vector<Merge>& Analysis::merges(SystemId system) {
  if (!merges_[system]) merges_[system] = recordMerges(problem(), congruences().parents(), system);
  return *merges_[system];
}

const TermOrder& Analysis::termOrder(const Order& order) {
  if (order_ != order) {
    termOrder_ = readOrder(order, problem().signature);
    order_ = order;
    reducedUnderOrder_ = {};
  }
  return termOrder_;
}

const ReducedSystem& Analysis::reduced(SystemId system, const std::optional<Order>& order) {
  const TermOrder bySize;
  const TermOrder& chosen = order ? termOrder(*order) : bySize;
  std::unique_ptr<ReducedSystem>& kept = (order ? reducedUnderOrder_ : reduced_)[system];
  if (!kept) kept = std::make_unique<ReducedSystem>(reducedSystemOf(congruences(), system, chosen));
  return *kept;
}

const std::vector<ClassSize>& Analysis::sizes(SystemId system) {
  if (sizes_[system].empty()) sizes_[system] = classSizes(congruences()[system]);
  return sizes_[system];
}

std::vector<PairInclusion> Analysis::inclusions() {
  const std::uint32_t count = problem().systemCount();
  requireSeveralSystems(reading_);
  std::vector<PairInclusion> result;
  for (SystemId system = 0; system < count; ++system) {
    for (SystemId other = 0; other < count; ++other) {
      if (other != system) result.push_back({system, other, missingEquation(congruences(), system, other)});
    }
  }
  return result;
}

const Intersection& Analysis::intersection(Count budget) {
  if (problem().systemCount() > 2) {
    const std::string cause = "The intersection is for exactly two systems, and this problem has " +
                              std::to_string(problem().systemCount()) + ". Remove all but two of them.";
    throw InputError(
        locate(reading_.sources, {{reading_.lastSystem.span, cause, "", {}, {}, reading_.lastSystem.source}}));
  }
  requireSeveralSystems(reading_);
  if (!intersection_ || intersection_->first != budget) intersection_.emplace(budget, intersect(congruences(), budget));
  return intersection_->second;
}

bool Analysis::equates(SystemId system, TermPair& pair) {
  return Normalizer(congruences()[system], pair.pool).equates(pair.left, pair.right);
}

const Checks& Analysis::checks(Count searchBudget) {
  const auto closures = [&]() -> const Congruences& { return congruences(); };
  if (!checks_ || checks_->first != searchBudget)
    checks_.emplace(searchBudget, answerQuestions(reading_, searchBudget, closures));
  return checks_->second;
}

const Trace& Analysis::trace(const Options& options) {
  ruling(options);
  if (!trace_) decider().decide(options, &trace_.emplace());
  return *trace_;
}

ClassId Analysis::failingVertex(const Ruling& ruling) {
  if (!ruling.witness) return none;
  TermPool pool = ruling.witness->pool;
  const TermId normalForm = Normalizer(congruences().ofUnion(), pool).normalForm(ruling.witness->left);
  return pool.inProblem(normalForm) ? normalForm : decider().smallestUnowned();
}

const std::vector<TermId>& Analysis::bySize() {
  if (bySize_.empty()) bySize_ = termsBySize(problem().terms);
  return bySize_;
}

const ClassNumbers& Analysis::classNumbers(SystemId system) {
  if (!classNumbers_[system]) classNumbers_[system] = std::make_unique<ClassNumbers>(congruences()[system], bySize());
  return *classNumbers_[system];
}

SystemId Analysis::systemNamed(std::string_view name) const {
  if (name.empty()) return problem().unionId();
  std::string names;
  for (SystemId system = 0; system < problem().systemCount(); ++system) {
    if (problem().systems[system].name == name) return system;
    names += system == 0 ? "" : system + 1 == problem().systemCount() ? " and " : ", ";
    names += mentioned(problem().systems[system].name);
  }
  throw std::invalid_argument("No system has this name. The problem has " + names + ".");
}

}  // namespace gtes
