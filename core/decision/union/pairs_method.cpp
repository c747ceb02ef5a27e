// Lists the types of pairs s ~U t in order of size. A type is the states of s and t in the product of all systems and
// the union, with the set of systems that equate them. The first type with an empty set is a smallest witness.
//
// A pair either uses two different rules of the union at its roots, or has one root and a pair in each argument.
// For the first kind the search lists single terms too. Both grow one argument at a time, through prefixes.
#include "automata/product.hpp"
#include "decision/union/searches.hpp"

namespace gtes {
namespace {

class PairSearch {
 public:
  PairSearch(const Problem& problem, Product product, TermPool& pool, Budget& budget, Count sizeLimit, Trace* trace)
      : problem_(problem),
        product_(std::move(product)),
        joint_(*product_.factors().back().index),
        pool_(pool),
        budget_(budget),
        sizeLimit_(sizeLimit),
        trace_(trace),
        classmates_(joint_.stateCount()) {}

  std::optional<Equation> findWitness() {
    for (SymbolId symbol = 0; symbol < problem_.signature.size(); ++symbol) {
      const std::uint32_t arity = problem_.signature.arity(symbol);
      const Product::Id start = product_.start(symbol);
      const Examples::Example bare{none, symbol};
      offer({arity, symbol, start, none, joint_.move(none, symbol)}, 1, {bare, bare});
      offer({arity, symbol, start, start, problem_.allSystems()}, 2, {bare, bare});
    }
    for (Item item = agenda_.take(); item != none; item = agenda_.take()) {
      if (typeOf(item).right == none) {
        settleTerm(item);
      } else if (settlePair(item)) {
        return termsOf(item);
      }
    }
    return std::nullopt;
  }

 private:
  using Item = std::uint32_t;  // A type's number. Its two examples have the numbers 2 · item and 2 · item + 1.

  struct Type {
    std::uint32_t missing;  // The arguments that it waits for. Without any it is *finished*, and forgets its symbol.
    SymbolId symbol;
    Product::Id left;
    Product::Id right;     // `none` for a single term.
    std::uint32_t detail;  // For a pair, the systems that equate it. For a term, the union's last move: its rule.
  };

  // Settled items: those that wait for an argument, and those that can be one.
  struct Settled {
    std::vector<Item> open;
    std::vector<Item> finished;
  };

  Type typeOf(Item item) const {
    const Terms type = types_[item];
    return {type[0], type[1], type[2], type[3], type[4]};
  }
  Equation termsOf(Item item) { return {examples_.build(2 * item, pool_), examples_.build(2 * item + 1, pool_)}; }
  State unionState(Product::Id tuple) const { return product_[tuple].back(); }

  // The same few states come up in very many pairs.
  Product::Id extend(Product::Id prefix, Product::Id argument) {
    const auto [index, isNew] = extensions_.add({prefix, argument});
    if (isNew) extended_.push_back(product_.next(prefix, argument));
    return extended_[index];
  }

  void offer(Type type, Count size, std::array<Examples::Example, 2> examples) {
    if (size > sizeLimit_) return;
    if (type.missing == 0) type.symbol = none;
    for (SystemId system = 0; type.missing == 0 && type.right != none && system < problem_.systemCount(); ++system) {
      const State state = product_[type.left][system];
      if (state != none && state == product_[type.right][system]) type.detail |= only(system);
    }
    const auto [item, isNew] = types_.add({type.missing, type.symbol, type.left, type.right, type.detail});
    if (isNew) budget_.spend(Budget::itemCost);
    if (!agenda_.offer(item, size)) return;
    for (const std::uint32_t side : {0, 1}) examples_.set(2 * item + side, examples[side]);
  }

  // Applies each open item to each finished one, exactly once over the whole search.
  void combine(Settled& settled, Item item, bool isFinished) {
    (isFinished ? settled.finished : settled.open).push_back(item);
    for (const Item other : isFinished ? settled.open : settled.finished) {
      const Count size = plus(agenda_.size(item), agenda_.size(other));
      if (size > sizeLimit_) return;
      budget_.spend();
      const auto [open, read] = isFinished ? std::pair(other, item) : std::pair(item, other);
      const Type prefix = typeOf(open);
      const Type argument = typeOf(read);
      Type type{prefix.missing - 1, prefix.symbol, extend(prefix.left, argument.left), none, none};
      if (prefix.right != none) {
        type.right = extend(prefix.right, argument.right);
        type.detail = prefix.detail & argument.detail;
      } else if (unionState(type.left) != none) {
        type.detail = joint_.move(unionState(prefix.left), unionState(argument.left));
      }
      offer(type, size, {{{2 * open, 2 * read}, {2 * open + 1, 2 * read + 1}}});
    }
  }

  // Of each state, the smallest term and the smallest with another root rule are enough to form pairs.
  void settleTerm(Item item) {
    const Type term = typeOf(item);
    if (term.missing > 0) return combine(terms_, item, false);
    if (termCounts_.size() <= term.left) termCounts_.resize(term.left + 1);
    const std::uint32_t count = ++termCounts_[term.left];
    if (count <= 2 && unionState(term.left) != none) pairWithOtherRules(item, classmates_[unionState(term.left)]);
    if (count == 1) combine(terms_, item, true);
  }

  void pairWithOtherRules(Item item, std::vector<Item>& classmates) {
    budget_.spend(classmates.size());
    for (const Item other : classmates) {
      if (typeOf(other).detail == typeOf(item).detail) continue;
      for (const auto& [left, right] : {std::pair(other, item), std::pair(item, other)}) {
        offer({0, none, typeOf(left).left, typeOf(right).left, 0}, plus(agenda_.size(left), agenda_.size(right)),
              {examples_[2 * left], examples_[2 * right]});
      }
    }
    classmates.push_back(item);
  }

  // True for a witness.
  bool settlePair(Item item) {
    const Type pair = typeOf(item);
    if (isDominated(pair)) return false;
    if (pair.missing == 0 && trace_ != nullptr && !trace_->isCut) {
      recordPair(trace_, TraceKind::pairType, pair.detail, joint_.classOf(unionState(pair.left)), termsOf(item));
    }
    if (pair.missing == 0 && pair.detail == 0) return true;
    combine(pairs_, item, pair.missing == 0);
    return false;
  }

  // Whether an earlier pair has the same states and no further systems: it serves wherever this one would.
  bool isDominated(Type pair) {
    const auto [index, isNew] = statePairs_.add({pair.missing, pair.symbol, pair.left, pair.right});
    if (isNew) setsOfStatePair_.emplace_back();
    std::vector<SystemSet>& sets = setsOfStatePair_[index];
    budget_.spend(sets.size());
    if (std::any_of(sets.begin(), sets.end(), [&](SystemSet set) { return (set & ~pair.detail) == 0; })) return true;
    sets.push_back(pair.detail);
    return false;
  }

  const Problem& problem_;
  Product product_;
  const RuleIndex& joint_;
  TermPool& pool_;
  Budget& budget_;
  Count sizeLimit_;
  Trace* trace_;
  TupleTable types_;
  Agenda agenda_;
  Examples examples_;
  TupleTable extensions_;  // A prefix and an argument; the result is in `extended_`.
  std::vector<Product::Id> extended_;
  Settled terms_;
  Settled pairs_;
  std::vector<std::uint32_t> termCounts_;      // By tuple: its settled terms, which have different rules.
  std::vector<std::vector<Item>> classmates_;  // By the union's state.
  TupleTable statePairs_;
  std::vector<std::vector<SystemSet>> setsOfStatePair_;
};

}  // namespace

Finding searchPairs(const Congruences& congruences, Count budget, Count sizeLimit, Trace* trace) {
  const Problem& problem = congruences.problem();
  TermPool pool(problem);
  return runSearch(pool, budget, trace, [&](Budget& steps) {
    steps.spend(problem.signature.size());
    for (SystemId system = 0; system <= problem.unionId(); ++system) steps.spend(congruences[system].ruleCount());
    const std::vector<RuleIndex> indexes = indexesOf(congruences);
    return PairSearch(problem, Product(factorsOf(indexes)), pool, steps, sizeLimit, trace).findWitness();
  });
}

}  // namespace gtes
