#include "explain/analysis.hpp"

#include "explain/prose.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {

const Problem& Analysis::problem() const {
  requireValid(reading_);
  return reading_.problem;
}

const Completions& Analysis::completions() {
  if (!completions_) completions_.emplace(problem());
  return *completions_;
}

Decider& Analysis::decider() {
  if (!decider_) decider_.emplace(completions());
  return *decider_;
}

const Ruling& Analysis::ruling(const Options& options) {
  requireValid(reading_);
  requireSeveralSystems(reading_);
  if (!ruling_ || options != rulingOptions_) {
    ruling_ = decider().decide(options);
    rulingOptions_ = options;
  }
  return *ruling_;
}

const ProofForest& Analysis::forest(SystemId system) {
  if (!forests_[system]) forests_[system] = std::make_unique<ProofForest>(completions(), system);
  return *forests_[system];
}

const std::vector<TermId>& Analysis::bySize() {
  if (bySize_.empty()) bySize_ = termsBySize(problem().terms);
  return bySize_;
}

const ClassNumbers& Analysis::classNumbers(SystemId system) {
  if (!classNumbers_[system]) classNumbers_[system] = std::make_unique<ClassNumbers>(completions()[system], bySize());
  return *classNumbers_[system];
}

SystemId Analysis::systemNamed(std::string_view name) const {
  if (name.empty()) return problem().unionId();
  std::vector<Prose> names;
  for (const System& system : problem().systems) {
    if (system.name == name) return sizeOf(names);
    names.emplace_back(mentioned(system.name));
  }
  throw std::invalid_argument("No system has this name. The problem has " + listed(names).plain() + ".");
}

std::string_view nameOf(Verdict verdict) {
  return verdict == Verdict::yes ? "YES" : verdict == Verdict::no ? "NO" : "MAYBE";
}

Method methodNamed(std::string_view name) {
  if (name == "linear") return Method::linear;
  if (name == "search") return Method::search;
  if (name == "automata") return Method::automata;
  if (name == "pairs") return Method::pairs;
  throw std::invalid_argument("The method must be linear, search, automata or pairs.");
}

}  // namespace gtes
