// Writes a skeleton as clauses of linear size (Tseitin), with only the directions that count (Plaisted and Greenbaum).
#include "solver/skeleton.hpp"

namespace gtes {
namespace {

class ClauseWriter {
 public:
  ClauseWriter(Skeleton& skeleton, Budget& budget)
      : skeleton_(skeleton), budget_(budget), isAsserted_(2 * std::size_t{skeleton.variableCount()}) {}

  std::vector<Clause> write(const std::vector<Clause>& lemmas) && {
    std::vector<bool> isWritten(skeleton_.variableCount());
    for (const Literal literal : skeleton_.assertions) {
      if (isGate(literal)) isAsserted_[literal] = true;
    }
    for (const Literal literal : skeleton_.assertions) {
      if (!isGate(literal)) {
        add({literal});
      } else if (isAsserted_[negated(literal)]) {
        add({});
      } else {
        addDefinition(literal);
        isWritten[variableOf(literal)] = true;
      }
    }
    for (Variable variable = 0; variable < isWritten.size(); ++variable) {
      const std::uint8_t polarity = skeleton_.polarities[variable];
      if (isWritten[variable]) skeleton_.polarities[variable] = 0;
      if (isWritten[variable]) continue;
      if ((polarity & Skeleton::positive) != 0) addDefinition(literalOf(variable));
      if ((polarity & Skeleton::negative) != 0) addDefinition(literalOf(variable, false));
    }
    for (const Clause& lemma : lemmas) add(lemma);
    for (Literal& literal : skeleton_.assumptions) literal = valueOf(literal);
    return std::move(clauses_);
  }

 private:
  bool isGate(Literal literal) const { return literal < always && skeleton_.isGate(variableOf(literal)); }
  Literal valueOf(Literal literal) const {
    if (literal >= isAsserted_.size()) return literal;
    return isAsserted_[literal] ? always : isAsserted_[negated(literal)] ? never : literal;
  }

  void add(Clause clause) {
    budget_.spend(Budget::itemCost + clause.size());
    for (Literal& literal : clause) literal = valueOf(literal);
    if (std::find(clause.begin(), clause.end(), always) != clause.end()) return;
    std::erase(clause, never);
    clauses_.push_back(std::move(clause));
  }

  // The clauses that make this literal imply what it stands for.
  void addDefinition(Literal literal) {
    const Literal unless = negated(literal);
    const Literal sign = literal & 1U;
    const Skeleton::Kind kind = skeleton_.kind(variableOf(literal));
    const Literals operands = skeleton_.operands(variableOf(literal));
    if (kind == Skeleton::conjunction && sign == 0) {
      for (const Literal conjunct : operands) add({unless, conjunct});
    } else if (kind == Skeleton::conjunction) {
      Clause clause{unless};
      for (const Literal conjunct : operands) clause.push_back(negated(conjunct));
      add(std::move(clause));
    } else if (kind == Skeleton::equivalence) {
      add({unless, negated(operands[0]), operands[1] ^ sign});
      add({unless, operands[0], negated(operands[1] ^ sign)});
    } else if (kind == Skeleton::ifThenElse) {
      add({unless, negated(operands[0]), operands[1] ^ sign});
      add({unless, operands[0], operands[2] ^ sign});
    } else if (kind == Skeleton::allDiffer && sign != 0) {
      addSomeEqual(unless, {operands.begin(), operands.end()});
    }
  }

  void addSomeEqual(Literal unless, const std::vector<TermId>& members) {
    constexpr Count atomCost = 32 * Budget::itemCost;  // They are quadratically many, and each takes much memory.
    budget_.spend(times(atomCost, times(members.size(), members.size()) / 2));
    Clause clause{unless};
    for (std::size_t second = 1; second < members.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first)
        clause.push_back(skeleton_.equate(members[first], members[second]));
    }
    add(std::move(clause));
  }

  Skeleton& skeleton_;
  Budget& budget_;
  std::vector<bool> isAsserted_;  // By literal, for gates.
  std::vector<Clause> clauses_;
};

}  // namespace

std::vector<Clause> clausesOf(Skeleton& skeleton, const std::vector<Clause>& lemmas, Budget& budget) {
  return ClauseWriter(skeleton, budget).write(lemmas);
}

}  // namespace gtes
