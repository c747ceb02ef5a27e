// Version 1 of the generator for the task `satisfiable`. Students' homework depends on each throw of the dice here.
// No expression throws twice, since compilers differ in their order.
#include <bit>

#include "course/candidate.hpp"
#include "course/satisfiable.hpp"

namespace gtes {
namespace {

// The terms are the constants, and then f of each.
constexpr std::uint32_t constantCount = 4;
constexpr std::array termTexts{"a", "b", "c", "d", "f(a)", "f(b)", "f(c)", "f(d)"};
constexpr std::uint32_t triesForAtoms = 100;

// A set of assignments to at most six atoms. Bit k of an assignment is the truth of atom k.
using Assignments = std::uint64_t;

struct Conjunct {
  std::string text;
  Assignments models;
  std::uint32_t atoms;  // A bit for each.
};

bool obeysEquality(const std::vector<Equation>& atoms, std::uint32_t assignment, bool hasCongruence) {
  std::array<std::uint32_t, termTexts.size()> classes{0, 1, 2, 3, 4, 5, 6, 7};
  const auto merge = [&](TermId left, TermId right) {
    std::replace(classes.begin(), classes.end(), std::uint32_t{classes[left]}, std::uint32_t{classes[right]});
  };
  for (std::uint32_t index = 0; index < atoms.size(); ++index) {
    if ((assignment >> index & 1U) != 0) merge(atoms[index].left, atoms[index].right);
  }
  // Each round that changes anything joins two constants for the next.
  for (std::uint32_t pair = 0; hasCongruence && pair < constantCount * constantCount * constantCount; ++pair) {
    const TermId left = pair % constantCount;
    const TermId right = pair / constantCount % constantCount;
    if (classes[left] == classes[right]) merge(constantCount + left, constantCount + right);
  }
  for (std::uint32_t index = 0; index < atoms.size(); ++index) {
    if ((assignment >> index & 1U) == 0 && classes[atoms[index].left] == classes[atoms[index].right]) return false;
  }
  return true;
}

class FormulaCandidate {
 public:
  FormulaCandidate(Dice& dice, std::uint32_t level) : dice_(dice), size_(level + 3) {
    const std::uint32_t constants = level == 3 ? 4 : 3;
    std::vector<Equation> pairs;
    for (TermId left = 0; left < termTexts.size(); ++left) {
      for (TermId right = left + 1; right < termTexts.size(); ++right) {
        if (left % constantCount < constants && right % constantCount < constants) pairs.push_back({left, right});
      }
    }
    dice.shuffle(pairs);
    atoms_.assign(pairs.begin(), pairs.begin() + size_);
    for (std::uint32_t assignment = 0; assignment < 1U << size_; ++assignment) {
      const Assignments own = Assignments{1} << assignment;
      if (obeysEquality(atoms_, assignment, true)) {
        possible_ |= own;
      } else if (level == 1 || obeysEquality(atoms_, assignment, false)) {
        tempting_ |= own;
      }
    }
  }

  // Draws new conjuncts over the same atoms. Empty unless they suit the verdict.
  std::string attempt(Verdict verdict) {
    std::vector<Conjunct> conjuncts;
    const std::uint32_t literalCount = 1 + dice_.below(2);
    while (conjuncts.size() < size_) conjuncts.push_back(draw(conjuncts.size() < literalCount));
    dice_.shuffle(conjuncts);
    std::string text;
    std::uint32_t used = 0;
    for (const Conjunct& each : conjuncts) {
      const auto isSame = [&](const Conjunct& other) { return other.models == each.models; };
      if (std::count_if(conjuncts.begin(), conjuncts.end(), isSame) > 1) return "";
      text += each.text + "\n";
      used |= each.atoms;
    }
    const Assignments ofSkeleton = modelsOf(conjuncts, none);
    if (used != (1U << size_) - 1 || (ofSkeleton & tempting_) == 0) return "";
    return (verdict == Verdict::yes ? hasFewModels(ofSkeleton & possible_) : hasOneCore(conjuncts)) ? text : "";
  }

 private:
  // Of those at the positions in the set.
  static Assignments modelsOf(const std::vector<Conjunct>& conjuncts, std::uint32_t positions) {
    Assignments models = ~Assignments{};
    for (std::uint32_t index = 0; index < conjuncts.size(); ++index) {
      if ((positions >> index & 1U) != 0) models &= conjuncts[index].models;
    }
    return models;
  }

  // At most one guess in 16 is right, and neither "all true" nor "all false" is.
  bool hasFewModels(Assignments models) const {
    const Assignments uniform = Assignments{1} | Assignments{1} << ((1U << size_) - 1);
    return models != 0 && (models & uniform) == 0 && 16U * static_cast<unsigned>(std::popcount(models)) <= 1U << size_;
  }

  // It has at least three conjuncts, and not all.
  bool hasOneCore(const std::vector<Conjunct>& conjuncts) const {
    std::uint32_t needed = 0;
    for (std::uint32_t index = 0; index < size_; ++index) {
      if ((modelsOf(conjuncts, ~(1U << index)) & possible_) != 0) needed |= 1U << index;
    }
    const auto count = static_cast<std::uint32_t>(std::popcount(needed));
    return count >= 3 && count < size_ && (modelsOf(conjuncts, needed) & possible_) == 0;
  }

  // Of an atom that is not among `taken`.
  Conjunct literal(std::uint32_t taken, std::uint32_t chanceToHold) {
    std::uint32_t atom = dice_.below(size_);
    while ((taken >> atom & 1U) != 0) atom = (atom + 1) % size_;
    const bool holds = dice_.percent(chanceToHold);
    Assignments models = 0;
    for (std::uint32_t assignment = 0; assignment < 1U << size_; ++assignment) {
      if (((assignment >> atom & 1U) != 0) == holds) models |= Assignments{1} << assignment;
    }
    return {std::string(termTexts[atoms_[atom].left]) + (holds ? " = " : " ≠ ") + termTexts[atoms_[atom].right], models,
            1U << atom};
  }

  Conjunct draw(bool isLiteral) {
    Conjunct first = literal(0, 60);
    if (isLiteral) return first;
    const Conjunct second = literal(first.atoms, 70);
    const std::uint32_t shape = dice_.below(5);
    const std::uint32_t atoms = first.atoms | second.atoms;
    if (shape < 2) return {first.text + " ∨ " + second.text, first.models | second.models, atoms};
    if (shape < 4) return {first.text + " → " + second.text, ~first.models | second.models, atoms};
    const Conjunct third = literal(atoms, 70);
    return {first.text + " ∨ (" + second.text + " ∧ " + third.text + ")", first.models | (second.models & third.models),
            atoms | third.atoms};
  }

  Dice& dice_;
  std::uint32_t size_;  // The number of atoms, and of conjuncts.
  std::vector<Equation> atoms_;
  Assignments possible_ = 0;
  Assignments tempting_ = 0;  // Impossible ones. Above level 1, only the law of congruence shows that.
};

}  // namespace

std::string tryFormula(Dice& dice, const Recipe& recipe) {
  FormulaCandidate candidate(dice, recipe.level);
  std::string text;
  for (std::uint32_t tries = 0; tries < triesForAtoms && text.empty(); ++tries)
    text = candidate.attempt(recipe.verdict.value());
  return text;
}

}  // namespace gtes
