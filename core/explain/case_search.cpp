#include "explain/case_search.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostCases = 200;
constexpr std::uint32_t deepestCase = 29;
constexpr Count caseBudget = 2'000'000;

// What a formula says: that all its parts hold, or that one of them does. A literal is neither.
struct Shape {
  enum class Kind { literal, all, some };

  Kind kind;
  std::vector<TermId> parts{};
};

class CaseSearch {
 public:
  // Without cases there is one closure, so the size of the formula comes on top of the budget.
  explicit CaseSearch(FormulaPrinter& show)
      : show_(show), store_(show.store()), budget_(caseBudget + 8 * Count{store_.terms.size()}) {}

  std::vector<ProofCase> run(Terms formulas) {
    for (Depths needs = open(formulas); !(needs != isOpen && close(needs));) {
      if (cases_.size() > mostCases || splits_.size() > deepestCase) return {};
      Split& split = splits_.back();
      split.latestCase = sizeOf(cases_);
      const TermId next = split.parts[split.next++];
      needs = open(Terms(&next, 1));
    }
    return std::move(cases_);
  }

 private:
  using Depths = std::uint32_t;  // A bit for each depth whose assumption a proof needs.
  static constexpr Depths isOpen = none;

  struct Fact {
    TermId formula;
    std::uint32_t depth;
    Shape::Kind kind;
  };
  struct Split {
    std::vector<TermId> parts;
    std::uint32_t ownCase;  // Indexes of `cases_`.
    Depths needs;
    std::uint32_t latestCase = none;
    std::uint32_t next = 0;
  };

  Shape shapeOf(TermId formula) {
    const bool holds = store_.terms.symbol(formula) != Formulas::negation;
    const TermId inner = holds ? formula : show_.opposite(formula);
    std::vector<TermId> parts(store_.terms.arguments(inner).begin(), store_.terms.arguments(inner).end());
    const SymbolId symbol = store_.terms.symbol(inner);
    if (symbol == Formulas::equality || symbol >= Formulas::builtinCount) return {Shape::Kind::literal};
    budget_.spend(parts.size());
    const auto claimed = [&](TermId part) { return holds ? part : show_.opposite(part); };
    if (symbol == Formulas::equivalence) parts.push_back(show_.opposite(parts[1]));
    if (symbol == Formulas::equivalence || symbol == Formulas::formulaChoice) {
      return {Shape::Kind::some,
              {store_.make(Formulas::conjunction, {parts[0], claimed(parts[1])}),
               store_.make(Formulas::conjunction, {show_.opposite(parts[0]), claimed(parts[2])})}};
    }
    if (symbol == Formulas::distinction) parts = disequationsOf(parts);
    if (symbol == Formulas::implication || symbol == Formulas::negation) parts[0] = show_.opposite(parts[0]);
    for (TermId& part : parts) part = claimed(part);
    const bool isSome =
        symbol == Formulas::falsity || symbol == Formulas::disjunction || symbol == Formulas::implication;
    return {isSome == holds && symbol != Formulas::negation ? Shape::Kind::some : Shape::Kind::all, std::move(parts)};
  }

  std::vector<TermId> disequationsOf(Terms terms) {
    budget_.spend(Budget::itemCost * terms.size() * terms.size());
    std::vector<TermId> disequations;
    for (std::size_t later = 1; later < terms.size(); ++later) {
      for (const TermId earlier : terms.first(later))
        disequations.push_back(show_.opposite(store_.make(Formulas::equality, {earlier, terms[later]})));
    }
    return disequations;
  }

  bool isKnown(TermId formula) const { return formula < isKnown_.size() && isKnown_[formula]; }

  // Adds the formulas to the facts, and all that follows from them without cases.
  void assume(Terms formulas, std::uint32_t depth) {
    std::vector<TermId> pending(formulas.rbegin(), formulas.rend());
    while (!pending.empty()) {
      const TermId formula = pending.back();
      pending.pop_back();
      if (isKnown(formula)) continue;
      const Shape shape = shapeOf(formula);
      isKnown_.resize(store_.terms.size());
      isKnown_[formula] = true;
      facts_.push_back({formula, depth, shape.kind});
      if (shape.kind == Shape::Kind::all) pending.insert(pending.end(), shape.parts.rbegin(), shape.parts.rend());
    }
  }

  void forget(std::uint32_t depth) {
    for (; !facts_.empty() && facts_.back().depth >= depth; facts_.pop_back()) isKnown_[facts_.back().formula] = false;
  }

  std::vector<TermId> literalsAt(Depths depths) const {
    std::vector<TermId> literals;
    for (const Fact& fact : facts_) {
      if (fact.kind == Shape::Kind::literal && (depths >> fact.depth & 1U) != 0) literals.push_back(fact.formula);
    }
    return literals;
  }

  bool clashesAt(Depths depths) {
    budget_.spend(facts_.size() + show_.nodes().problem().terms.size());
    return show_.clashIn(literalsAt(depths)).has_value();
  }

  // The fact that leaves the fewest cases open, among those whose cases are all new.
  Fact bestSplit(std::uint32_t depth) {
    Fact best{none, 0, Shape::Kind::some};
    std::uint32_t fewest = none;
    for (std::size_t index = 0; index < facts_.size() && fewest > 0; ++index) {
      const Fact fact = facts_[index];
      if (fact.kind != Shape::Kind::some) continue;
      const std::vector<TermId> parts = shapeOf(fact.formula).parts;
      if (std::any_of(parts.begin(), parts.end(), [&](TermId part) { return isKnown(part); })) continue;
      std::uint32_t openCount = 0;
      for (const TermId part : parts) {
        assume(Terms(&part, 1), depth + 1);
        if (!clashesAt(~Depths{})) ++openCount;
        forget(depth + 1);
      }
      if (openCount >= fewest) continue;
      fewest = openCount;
      best = fact;
    }
    if (best.formula == none) throw std::logic_error("A formula that was found unsatisfiable has an open branch.");
    return best;
  }

  // Starts a case. Gives what its contradiction needs, or else `isOpen` after splitting it.
  Depths open(Terms formulas) {
    const std::uint32_t depth = sizeOf(splits_);
    forget(depth);
    assume(formulas, depth);
    ProofCase& added = cases_.emplace_back(ProofCase{depth, depth == 0 ? none : formulas[0], literalsAt(1U << depth)});
    Depths needs = (2U << depth) - 1;
    if (clashesAt(needs)) {
      for (std::uint32_t other = 1; other < depth; ++other) {
        if (clashesAt(needs & ~(1U << other))) needs &= ~(1U << other);
      }
      added.clash = literalsAt(needs);
      return needs;
    }
    const Fact fact = bestSplit(depth);
    added.split = fact.formula;
    std::vector<TermId> parts = shapeOf(fact.formula).parts;
    if (parts.empty()) return 1U << fact.depth;
    splits_.push_back({std::move(parts), sizeOf(cases_) - 1, 1U << fact.depth});
    return isOpen;
  }

  // Ends the latest case, and each split that this completes. True if none is left.
  bool close(Depths needs) {
    for (; !splits_.empty(); splits_.pop_back()) {
      Split& split = splits_.back();
      const Depths own = 1U << splits_.size();
      if ((needs & own) == 0) {
        dropSplit(split);
        continue;
      }
      split.needs |= needs & ~own;
      if (split.next < split.parts.size()) return false;
      needs = split.needs;
    }
    return true;
  }

  // The latest case did not use its assumption, so its proof takes the place of the whole split.
  void dropSplit(const Split& split) {
    cases_[split.ownCase].split = cases_[split.latestCase].split;
    cases_[split.ownCase].clash = cases_[split.latestCase].clash;
    cases_.erase(cases_.begin() + split.ownCase + 1, cases_.begin() + split.latestCase + 1);
    for (ProofCase& below : std::span(cases_).subspan(split.ownCase + 1)) --below.depth;
  }

  FormulaPrinter& show_;
  Formulas& store_;
  Budget budget_;
  std::vector<Fact> facts_;  // In order of depth.
  std::vector<bool> isKnown_;
  std::vector<Split> splits_;  // Those that the latest case lies in.
  std::vector<ProofCase> cases_;
};

}  // namespace

std::vector<ProofCase> refuteByCases(FormulaPrinter& show, Terms formulas) {
  try {
    return CaseSearch(show).run(formulas);
  } catch (const Budget::Spent&) {
    return {};
  }
}

}  // namespace gtes
