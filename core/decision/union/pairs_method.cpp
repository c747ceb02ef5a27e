// Lists the types of pairs s ~U t in order of size (Knuth's generalisation of Dijkstra's algorithm). A type is the
// states of s and t with the set of systems that equate them. The first type with an empty set is a smallest witness.
//
// A pair either uses two different rules of the union at its roots, or has one root and a pair in each argument.
// For the first kind the search lists single terms too. Both grow one argument at a time, through prefixes.
#include <functional>
#include <queue>
#include <unordered_map>

#include "decision/budget.hpp"
#include "decision/joint_states.hpp"
#include "decision/union/pair_search.hpp"

namespace gtes {
namespace {

class PairSearch {
 public:
  PairSearch(const Congruences& congruences, Count budget, Count sizeLimit, Trace* trace)
      : problem_(congruences.problem()),
        states_(congruences),
        pool_(problem_),
        budget_(budget),
        sizeLimit_(sizeLimit),
        trace_(trace) {}

  PairSearchResult run() {
    const ItemId witness = findWitness();
    if (trace_ != nullptr) trace_->pairTerms = pool_;
    if (witness == none) return {spent_ <= budget_ ? Verdict::yes : Verdict::maybe, std::nullopt};
    return {Verdict::no, TermPair{std::move(pool_), items_[witness].leftTerm, items_[witness].rightTerm}};
  }

 private:
  enum class Kind : std::uint32_t { term, openPair, pair };
  using ItemId = std::uint32_t;

  struct Item {
    Kind kind;
    std::uint32_t left;  // A prefix; for a finished pair, a state.
    std::uint32_t right;
    SystemSet equating;
    Count size;
    ItemId shorter;  // The item without the last argument; `none` for a bare symbol or a pair with two rules.
    ItemId lastArgument;
    TermId leftTerm = none;  // Set when a finished item is settled.
    TermId rightTerm = none;
    SymbolId symbol = none;
  };

  // Settled items: those that wait for an argument, and those that can be one.
  struct Settled {
    std::vector<ItemId> open;
    std::vector<ItemId> finished;
  };

  ItemId findWitness() {
    for (SymbolId symbol = 0; symbol < problem_.signature.size(); ++symbol) {
      const JointStates::Prefix prefix = states_.start(symbol);
      offer({Kind::term, prefix, none, 0, 1, none, none});
      offerPair(prefix, prefix, problem_.allSystems(), 2, none, none);
    }
    // Past the budget nothing more is offered, so from then on no item can be trusted to be smallest.
    while (!queue_.empty() && spent_ <= budget_) {
      const auto [size, index] = queue_.top();
      queue_.pop();
      if (size != items_[index].size) continue;
      if (items_[index].kind == Kind::term) {
        settleTerm(index);
      } else if (settlePair(index)) {
        return index;
      }
    }
    return none;
  }

  bool spend(Count steps = 1) { return (spent_ = plus(spent_, steps)) <= budget_; }

  void offer(Item item) {
    if (item.size > sizeLimit_) return;
    if (item.kind == Kind::term) item.symbol = states_.symbol(item.left);
    const auto [index, isNew] =
        keys_.add({static_cast<std::uint32_t>(item.kind), item.left, item.right, item.equating});
    if (isNew) {
      spend(Budget::itemCost);
      items_.push_back(item);
    } else if (item.size < items_[index].size) {
      items_[index] = item;
    } else {
      return;
    }
    queue_.emplace(item.size, index);
  }

  void offerPair(JointStates::Prefix left, JointStates::Prefix right, SystemSet equating, Count size, ItemId shorter,
                 ItemId lastArgument) {
    Item item{Kind::openPair, left, right, equating, size, shorter, lastArgument, none, none, states_.symbol(left)};
    if (states_.finished(left) != none) {
      item.kind = Kind::pair;
      item.left = states_.finished(left);
      item.right = states_.finished(right);
      item.equating |= states_.agreeing(item.left, item.right);
    }
    offer(item);
  }

  // Applies each open item to each finished one, exactly once over the whole search.
  void combine(Settled& settled, ItemId index, bool isFinished) {
    (isFinished ? settled.finished : settled.open).push_back(index);
    for (const ItemId other : isFinished ? settled.open : settled.finished) {
      const ItemId openIndex = isFinished ? other : index;
      const ItemId argumentIndex = isFinished ? index : other;
      const Item open = items_[openIndex];
      const Item argument = items_[argumentIndex];
      const Count size = plus(open.size, argument.size);
      if (size > sizeLimit_ || !spend()) return;
      if (open.kind == Kind::term) {
        offer({Kind::term, states_.extend(open.left, states_.finished(argument.left)), none, 0, size, openIndex,
               argumentIndex});
      } else {
        const JointStates::Prefix left = states_.extend(open.left, argument.left);
        const JointStates::Prefix right = states_.extend(open.right, argument.right);
        offerPair(left, right, open.equating & argument.equating, size, openIndex, argumentIndex);
      }
    }
  }

  // Of each state, the smallest term and the smallest with another root rule are enough to form pairs.
  void settleTerm(ItemId index) {
    const JointStates::Prefix prefix = items_[index].left;
    const JointStates::State state = states_.finished(prefix);
    if (state == none) return combine(terms_, index, false);
    std::vector<RuleTrie::Node>& rules = rulesOfState_[state];
    if (rules.size() == 2 || (rules.size() == 1 && rules[0] == states_.unionRule(prefix))) return;
    rules.push_back(states_.unionRule(prefix));
    items_[index].leftTerm = build(index, &Item::leftTerm);
    if (states_.unionClass(state) != none) pairWithOtherRules(index, termsOfClass_[states_.unionClass(state)]);
    if (rules.size() == 1) combine(terms_, index, true);
  }

  void pairWithOtherRules(ItemId index, std::vector<ItemId>& classmates) {
    const auto offerBoth = [&](Item left, Item right) {
      const JointStates::State leftState = states_.finished(left.left);
      const JointStates::State rightState = states_.finished(right.left);
      offer({Kind::pair, leftState, rightState, states_.agreeing(leftState, rightState), plus(left.size, right.size),
             none, none, left.leftTerm, right.leftTerm});
    };
    for (const ItemId other : classmates) {
      if (!spend()) return;
      if (states_.unionRule(items_[other].left) == states_.unionRule(items_[index].left)) continue;
      offerBoth(items_[other], items_[index]);
      offerBoth(items_[index], items_[other]);
    }
    classmates.push_back(index);
  }

  // True for a witness.
  bool settlePair(ItemId index) {
    if (isDominated(items_[index])) return false;
    Item& item = items_[index];
    if (item.kind == Kind::pair) {
      if (item.leftTerm == none) {
        item.leftTerm = build(index, &Item::leftTerm);
        item.rightTerm = build(index, &Item::rightTerm);
      }
      if (trace_ != nullptr && !trace_->isCut) {
        record(trace_, TraceKind::pairType, item.equating, states_.unionClass(item.left), sizeOf(trace_->pairs));
        trace_->pairs.push_back({item.leftTerm, item.rightTerm});
      }
      if (item.equating == 0) return true;
    }
    combine(pairs_, index, item.kind == Kind::pair);
    return false;
  }

  // Whether an earlier pair has the same states and no further systems: it serves wherever this one would.
  bool isDominated(const Item& item) {
    const auto [index, isNew] = statePairs_.add({static_cast<std::uint32_t>(item.kind), item.left, item.right});
    if (isNew) setsOfStatePair_.emplace_back();
    std::vector<SystemSet>& sets = setsOfStatePair_[index];
    spend(sets.size());
    if (std::any_of(sets.begin(), sets.end(), [&](SystemSet set) { return (set & ~item.equating) == 0; })) return true;
    sets.push_back(item.equating);
    return false;
  }

  TermId build(ItemId index, TermId Item::*side) {
    std::vector<TermId> arguments;
    for (ItemId at = index; items_[at].shorter != none; at = items_[at].shorter) {
      arguments.push_back(items_[items_[at].lastArgument].*side);
    }
    std::reverse(arguments.begin(), arguments.end());
    spend(arguments.size());
    return pool_.make(items_[index].symbol, arguments);
  }

  using Entry = std::pair<Count, ItemId>;

  const Problem& problem_;
  JointStates states_;
  TermPool pool_;
  Count budget_;
  Count spent_ = 0;
  Count sizeLimit_;
  Trace* trace_;
  TupleTable keys_;
  std::vector<Item> items_;  // Parallel to `keys_`.
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  Settled terms_;
  Settled pairs_;
  std::unordered_map<JointStates::State, std::vector<RuleTrie::Node>> rulesOfState_;
  std::unordered_map<ClassId, std::vector<ItemId>> termsOfClass_;
  TupleTable statePairs_;
  std::vector<std::vector<SystemSet>> setsOfStatePair_;
};

}  // namespace

PairSearchResult searchPairs(const Congruences& congruences, Count budget, Count sizeLimit, Trace* trace) {
  Count setUp = congruences.problem().signature.size();
  for (SystemId system = 0; system <= congruences.systemCount(); ++system) setUp += congruences[system].ruleCount();
  if (setUp > budget) return {Verdict::maybe, std::nullopt};
  return PairSearch(congruences, budget - setUp, sizeLimit, trace).run();
}

}  // namespace gtes
