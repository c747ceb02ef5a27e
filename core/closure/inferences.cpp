// Always works on the first equation, and makes the rules reduced again before it takes the next.
#include "closure/inferences.hpp"

#include "closure/rewriting.hpp"
#include "closure/term_comparison.hpp"

namespace gtes {
namespace {

class TextbookCompletion {
 public:
  TextbookCompletion(TermPool& pool, const TermOrder& order) : pool_(pool), order_(order) {}

  std::optional<std::vector<Inference>> run(SystemId system) {
    pool_.problem().forEachEquation(system, [&](SystemId /*owner*/, Equation each) {
      fits_ = fits_ && equations_.size() < mostInferredEquations && isSmall(each);
      if (fits_) equations_.push_back(each);
    });
    record(Inference::Kind::start, {}, {});
    while (fits_ && (collapse() || compose() || takeEquation())) continue;
    return fits_ ? std::optional(std::move(inferences_)) : std::nullopt;
  }

 private:
  bool isSmall(Equation pair) const {
    return std::max(pool_.treeSize(pair.left), pool_.treeSize(pair.right)) <= largestInferredTerm;
  }

  // Always true, since an inference was made.
  bool record(Inference::Kind kind, Equation before, Equation after) {
    fits_ = fits_ && inferences_.size() <= mostInferences && (inferences_.empty() || isSmall(after));
    inferences_.push_back({kind, before, after, used_, equations_, rules_});
    return true;
  }

  // One step at the leftmost outermost place where one of the rules fits. Sets `used_`.
  bool rewrite(TermId& term, std::span<const Equation> rules) {
    for (const Position& position : positionsOf(pool_, term)) {
      for (const Equation rule : rules) {
        if (rule.left != position.subterm) continue;
        used_ = rule;
        term = plugged(pool_, position.context, rule.right);
        return true;
      }
    }
    return false;
  }

  // The older rules are reduced among themselves, so only the newest can fit in a left side.
  bool collapse() {
    for (auto rule = rules_.begin(); !isReduced_ && rule + 1 != rules_.end(); ++rule) {
      const Equation before = *rule;
      Equation after = before;
      if (!rewrite(after.left, {&rules_.back(), 1})) continue;
      rules_.erase(rule);
      equations_.push_back(after);
      return record(Inference::Kind::collapse, before, after);
    }
    return false;
  }

  bool compose() {
    if (isReduced_) return false;
    for (Equation& rule : rules_) {
      const Equation before = rule;
      if (rewrite(rule.right, rules_)) return record(Inference::Kind::compose, before, rule);
    }
    isReduced_ = true;
    return false;
  }

  bool takeEquation() {
    if (equations_.empty()) return false;
    Equation& first = equations_[0];
    const Equation before = first;
    if (first.left != first.right && (rewrite(first.left, rules_) || rewrite(first.right, rules_)))
      return record(Inference::Kind::simplify, before, first);
    equations_.erase(equations_.begin());
    if (before.left == before.right) return record(Inference::Kind::remove, before, before);
    const bool isForward = TermComparison(pool_, order_, before).isGreater(before.left, before.right);
    rules_.push_back(isForward ? before : Equation{before.right, before.left});
    isReduced_ = false;
    return record(Inference::Kind::orient, before, rules_.back());
  }

  TermPool& pool_;
  const TermOrder& order_;
  std::vector<Equation> equations_;
  std::vector<Equation> rules_;
  std::vector<Inference> inferences_;
  Equation used_{none, none};
  bool isReduced_ = true;  // Whether the rules are known to be.
  bool fits_ = true;       // Whether all is within the limits.
};

}  // namespace

std::optional<std::vector<Inference>> inferencesOf(TermPool& pool, SystemId system, const TermOrder& order) {
  return TextbookCompletion(pool, order).run(system);
}

}  // namespace gtes
