// Gives each atom and each connective of some formulas a variable.
#include "solver/skeleton.hpp"

namespace gtes {
namespace {

// A longer `distinct` is one atom, since its pairs would be too many.
constexpr std::size_t mostPairedMembers = 16;

// The subterms in the order in which a reader comes to their ends.
std::vector<TermId> inReadingOrder(const TermDag& terms, Terms roots) {
  std::vector<TermId> order;
  std::vector<bool> isMet(terms.size());
  std::vector<std::pair<TermId, bool>> pending;  // Each with whether its arguments are done.
  for (auto root = roots.rbegin(); root != roots.rend(); ++root) pending.emplace_back(*root, false);
  while (!pending.empty()) {
    const auto [term, isDone] = pending.back();
    pending.pop_back();
    if (isDone) order.push_back(term);
    if (isMet[term]) continue;
    isMet[term] = true;
    pending.emplace_back(term, true);
    const Terms parts = terms.arguments(term);
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) pending.emplace_back(*part, false);
  }
  return order;
}

class SkeletonBuilder {
 public:
  SkeletonBuilder(const Formulas& formulas, Terms roots, bool keepsForm, Budget& budget)
      : formulas_(formulas),
        source_(formulas.terms),
        keepsForm_(keepsForm),
        budget_(budget),
        reached_(keepsForm ? inReadingOrder(source_, roots) : Formulas::subtermsOf(source_, roots)),
        images_(source_.size()) {
    budget.spend(source_.size() / 8 + Budget::itemCost * reached_.size());
    skeleton_.nextHelper = sizeOf(formulas.symbols);
    for (const SymbolId value : {Formulas::truth, Formulas::falsity})
      images_[value] = {skeleton_.terms.make(value, {}), value == Formulas::truth ? always : never};
    for (const TermId root : roots) images_[root].useCount = 2;
    for (const TermId term : reached_) addTermOrAtom(term);
    skeleton_.atomCount = skeleton_.variableCount();
    markAbsorbed();
    for (const TermId term : reached_) addGate(term);
  }

  Skeleton finish(Terms assertions, Terms assumptions) && {
    for (const TermId assertion : assertions) require(images_[assertion].literal);
    for (const TermId term : reached_) defineHelper(term);
    for (const TermId assumption : assumptions) skeleton_.assumptions.push_back(images_[assumption].literal);
    findPolarities();
    return std::move(skeleton_);
  }

 private:
  struct Image {
    TermId term = none;      // In the skeleton. A formula has one only as an argument, or as a predicate.
    Literal literal = none;  // Of a formula.
    std::uint32_t useCount = 0;
    bool isAbsorbed = false;  // Its operands count as those of the one conjunction or disjunction above it.
  };
  struct Signed {
    TermId formula;
    bool holds;
  };

  void addTermOrAtom(TermId term) {
    const SymbolId symbol = source_.symbol(term);
    const Terms arguments = source_.arguments(term);
    budget_.spend(arguments.size());
    for (const TermId argument : arguments) ++images_[argument].useCount;
    Image& image = images_[term];
    if (symbol == Formulas::termChoice) image.term = newHelper();
    if (symbol == Formulas::equality) {
      image.literal = equation(images_[arguments[0]].term, images_[arguments[1]].term);
      name(image.literal, term);
    }
    if (symbol < Formulas::builtinCount) return;
    operands_.clear();
    for (const TermId argument : arguments) {
      TermId& own = images_[argument].term;
      if (own == none) own = newHelper();
      operands_.push_back(own);
    }
    image.term = skeleton_.terms.make(symbol, operands_);
    skeleton_.isArgument.resize(skeleton_.terms.size());
    for (const TermId operand : operands_) skeleton_.isArgument[operand] = true;
    if (!formulas_.isFormula(term)) return;
    image.literal = predicate(image.term);
    name(image.literal, term);
  }

  TermId newHelper() { return skeleton_.terms.make(skeleton_.nextHelper++, {}); }
  Literal predicate(TermId term) { return skeleton_.define(std::array<TermId, 2>{Skeleton::predicate, term}); }
  Literal equation(TermId left, TermId right) {
    if (left == right && !keepsForm_) return always;
    return skeleton_.define(std::array<TermId, 3>{Skeleton::equation, std::min(left, right), std::max(left, right)});
  }
  void name(Literal literal, TermId formula) {
    if (literal < always && skeleton_.meanings[variableOf(literal)] == none)
      skeleton_.meanings[variableOf(literal)] = formula;
  }

  bool isJunction(TermId formula) const {
    const SymbolId symbol = source_.symbol(formula);
    return symbol == Formulas::conjunction || symbol == Formulas::disjunction || symbol == Formulas::implication;
  }
  bool isConjunction(Signed part) const {
    return isJunction(part.formula) && part.holds == (source_.symbol(part.formula) == Formulas::conjunction);
  }

  // A junction is a conjunction or the negation of one. Visits its operands, through all that only it uses.
  template <class Visit>
  void forEachConjunct(TermId junction, Visit visit) {
    pending_.push_back({junction, source_.symbol(junction) == Formulas::conjunction});
    while (!pending_.empty()) {
      const Signed part = pending_.back();
      pending_.pop_back();
      const SymbolId symbol = source_.symbol(part.formula);
      const bool isOwn = images_[part.formula].useCount == 1 && (symbol == Formulas::negation || isConjunction(part));
      if (!isOwn && part.formula != junction) {
        visit(part);
        continue;
      }
      if (part.formula != junction) images_[part.formula].isAbsorbed = true;
      const Terms parts = source_.arguments(part.formula);
      for (std::size_t at = parts.size(); at-- > 0;) {
        const bool flips = symbol == Formulas::negation || (symbol == Formulas::implication && at == 0);
        pending_.push_back({parts[at], part.holds != flips});
      }
    }
  }

  void markAbsorbed() {
    for (auto term = reached_.rbegin(); term != reached_.rend(); ++term) {
      if (isJunction(*term) && !images_[*term].isAbsorbed) forEachConjunct(*term, [](Signed /*part*/) {});
    }
  }

  void addGate(TermId formula) {
    Image& image = images_[formula];
    if (image.isAbsorbed) return;
    const SymbolId symbol = source_.symbol(formula);
    const Terms parts = source_.arguments(formula);
    const auto part = [&](std::size_t at) { return images_[parts[at]].literal; };
    if (symbol == Formulas::negation) {
      image.literal = negated(part(0));
      return;
    }
    const std::uint32_t known = skeleton_.variableCount();
    if (symbol == Formulas::equivalence) image.literal = equivalence(part(0), part(1));
    if (symbol == Formulas::formulaChoice) image.literal = choice(part(0), part(1), part(2));
    if (symbol == Formulas::distinction) image.literal = distinction(parts);
    if (isJunction(formula)) {
      std::vector<Literal> conjuncts;
      forEachConjunct(formula, [&](Signed each) { conjuncts.push_back(signedAs(each)); });
      image.literal = conjunction(conjuncts) ^ (symbol == Formulas::conjunction ? 0U : 1U);
    }
    if (image.literal < always && variableOf(image.literal) >= known && skeleton_.isGate(variableOf(image.literal))) {
      name(image.literal, formula);
      if (isNegated(image.literal)) skeleton_.inverted.push_back(variableOf(image.literal));
    }
  }

  Literal signedAs(Signed part) const { return images_[part.formula].literal ^ (part.holds ? 0U : 1U); }

  Literal conjunction(const std::vector<Literal>& conjuncts) {
    operands_.assign(1, Skeleton::conjunction);
    for (const Literal conjunct : conjuncts) {
      if (conjunct == never) return never;
      if (conjunct == always) continue;
      // Short shared parts are spliced in too, so that symmetric formulas get the same shape.
      const Variable variable = variableOf(conjunct);
      const bool isSpliced = !keepsForm_ && !isNegated(conjunct) && skeleton_.kind(variable) == Skeleton::conjunction &&
                             skeleton_.operands(variable).size() <= 8;
      const Literals parts = isSpliced ? skeleton_.operands(variable) : Literals(&conjunct, 1);
      operands_.insert(operands_.end(), parts.begin(), parts.end());
    }
    if (!keepsForm_) {
      std::sort(operands_.begin() + 1, operands_.end());
      operands_.erase(std::unique(operands_.begin() + 1, operands_.end()), operands_.end());
    }
    if (operands_.size() <= 2) return operands_.size() == 1 ? always : operands_[1];
    return skeleton_.define(operands_);
  }

  Literal equivalence(Literal one, Literal other) {
    if (one > other) std::swap(one, other);
    const Literal sign = (one ^ other) & 1U;
    if (variableOf(one) == variableOf(other)) return always ^ sign;
    if (other >= always) return other == always ? one : negated(one);
    return skeleton_.define(std::array<Literal, 3>{Skeleton::equivalence, one & ~1U, other & ~1U}) ^ sign;
  }

  Literal choice(Literal condition, Literal then, Literal otherwise) {
    if (condition >= always) return condition == always ? then : otherwise;
    if (then == otherwise) return then;
    if (then < always && otherwise < always)
      return skeleton_.define(std::array<Literal, 4>{Skeleton::ifThenElse, condition, then, otherwise});
    const Literal first = negated(conjunction({condition, negated(then)}));
    return conjunction({first, negated(conjunction({negated(condition), negated(otherwise)}))});
  }

  Literal distinction(Terms sources) {
    std::vector<TermId> members{Skeleton::allDiffer};
    for (const TermId source : sources) members.push_back(images_[source].term);
    std::sort(members.begin() + 1, members.end());
    if (std::adjacent_find(members.begin() + 1, members.end()) != members.end()) return never;
    if (sources.size() > mostPairedMembers) return skeleton_.define(members);
    std::vector<Literal> pairs;
    for (std::size_t second = 2; second < members.size(); ++second) {
      for (std::size_t first = 1; first < second; ++first)
        pairs.push_back(negated(equation(members[first], members[second])));
    }
    budget_.spend(Budget::itemCost * pairs.size());
    return conjunction(pairs);
  }

  void defineHelper(TermId source) {
    const Image image = images_[source];
    if (image.term == none || skeleton_.terms.symbol(image.term) < formulas_.symbols.size()) return;
    if (formulas_.isFormula(source)) return require(equivalence(predicate(image.term), image.literal));
    const Terms parts = source_.arguments(source);
    const Literal then = equation(image.term, images_[parts[1]].term);
    require(choice(images_[parts[0]].literal, then, equation(image.term, images_[parts[2]].term)));
  }

  void require(Literal root) {
    isRequired_.resize(2 * std::size_t{skeleton_.variableCount()});
    for (operands_.assign(1, root); !operands_.empty();) {
      const Literal literal = operands_.back();
      operands_.pop_back();
      if (literal == always || (literal != never && isRequired_[literal])) continue;
      if (literal != never) isRequired_[literal] = true;
      if (isNegated(literal) || skeleton_.kind(variableOf(literal)) != Skeleton::conjunction) {
        skeleton_.assertions.push_back(literal);
      } else {
        const Literals conjuncts = skeleton_.operands(variableOf(literal));
        operands_.insert(operands_.end(), conjuncts.rbegin(), conjuncts.rend());
      }
    }
  }

  void findPolarities() {
    const auto need = [&](Literal literal, std::uint8_t polarity) {
      if (literal >= always) return;
      const bool flips = isNegated(literal) && polarity != Skeleton::both;
      skeleton_.polarities[variableOf(literal)] |= flips ? polarity ^ Skeleton::both : polarity;
    };
    for (const Literal literal : skeleton_.assertions) need(literal, Skeleton::positive);
    for (const Literal literal : skeleton_.assumptions) need(literal, Skeleton::positive);
    skeleton_.isArgument.resize(skeleton_.terms.size());
    for (Variable variable = skeleton_.variableCount(); variable-- > 0;) {
      const Skeleton::Kind kind = skeleton_.kind(variable);
      const Literals operands = skeleton_.operands(variable);
      // The closure does not know that there are only two truth values, so the search must choose one.
      if (kind == Skeleton::predicate && skeleton_.isArgument[operands[0]]) need(literalOf(variable), Skeleton::both);
      std::uint8_t polarity = skeleton_.polarities[variable];
      if (polarity == 0 || !skeleton_.isGate(variable)) continue;
      for (std::size_t at = 0; at < operands.size(); ++at) {
        const bool isTest = kind == Skeleton::equivalence || (kind == Skeleton::ifThenElse && at == 0);
        need(operands[at], isTest ? std::uint8_t{Skeleton::both} : polarity);
      }
    }
  }

  const Formulas& formulas_;
  const TermDag& source_;
  bool keepsForm_;
  Budget& budget_;
  std::vector<TermId> reached_;
  std::vector<Image> images_;  // By term of the formulas.
  Skeleton skeleton_;
  std::vector<bool> isRequired_;  // By literal.
  std::vector<std::uint32_t> operands_;
  std::vector<Signed> pending_;
};

}  // namespace

Literal Skeleton::define(TupleTable::Tuple definition) {
  const auto [variable, isNew] = definitions.add(definition);
  if (isNew) {
    polarities.push_back(0);
    meanings.push_back(none);
  }
  return literalOf(variable);
}

Literal Skeleton::equate(TermId left, TermId right) {
  const Literal literal = define(std::array<TermId, 3>{equation, std::min(left, right), std::max(left, right)});
  polarities[variableOf(literal)] = both;
  return literal;
}

Skeleton skeletonOf(const Formulas& formulas, Terms assertions, Terms assumptions, bool keepsForm, Budget& budget) {
  std::vector<TermId> roots(assertions.begin(), assertions.end());
  roots.insert(roots.end(), assumptions.begin(), assumptions.end());
  return SkeletonBuilder(formulas, roots, keepsForm, budget).finish(assertions, assumptions);
}

}  // namespace gtes
