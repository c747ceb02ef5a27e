#include "decision/asked_problem.hpp"

namespace gtes {
namespace {

Reading withTermsOfQuestions(const Reading& original) {
  Reading reading;
  Problem& problem = reading.problem = original.problem;
  const Problem& asked = original.asked;
  std::vector<TermId> copies;
  std::vector<TermId> arguments;
  for (TermId term = 0; term < asked.terms.size(); ++term) {
    arguments.clear();
    for (const TermId argument : asked.terms.arguments(term)) arguments.push_back(copies[argument]);
    const SymbolId symbol = problem.signature.intern(asked.signature.name(asked.terms.symbol(term)));
    problem.signature.setArity(symbol, sizeOf(arguments));
    copies.push_back(problem.terms.make(symbol, arguments));
  }
  for (Query query : original.queries) {
    query.pair = {copies[query.pair.left], copies[query.pair.right]};
    reading.queries.push_back(query);
  }
  return reading;
}

}  // namespace

AskedProblem::AskedProblem(Analysis& original, std::uint32_t wantedCheck, Count searchBudget)
    : analysis_(&original), wantedCheck_(wantedCheck), searchBudget_(searchBudget) {
  std::optional<Reading> reading =
      original.reading().queries.empty() ? readingOfCheck(original) : withTermsOfQuestions(original.reading());
  if (!reading) return;
  own_ = std::make_unique<Analysis>(std::in_place, std::move(*reading));
  analysis_ = own_.get();
}

std::optional<Reading> AskedProblem::readingOfCheck(Analysis& original) {
  // Several scripts are the systems of a union question.
  if (original.problem().systemCount() > 1 || !hasQuestions(original.reading())) return std::nullopt;
  const Checks& checks = original.checks(searchBudget_);
  std::uint32_t index = 0;
  while (index + 1 < checks.list.size() && checks.list[index].outcome != Outcome::unsat) ++index;
  if (wantedCheck_ < checks.list.size()) index = wantedCheck_;
  std::optional<Reading> reading = readingAt(checks.list[index]);
  if (reading) {
    check_ = index;
    checkCount_ = sizeOf(checks.list);
  }
  return reading;
}

const AskedProblem& Analysis::asked(std::uint32_t check, Count searchBudget) {
  if (!asked_ || !asked_->isFor(check, searchBudget))
    asked_ = std::make_shared<AskedProblem>(*this, check, searchBudget);
  return *asked_;
}

}  // namespace gtes
