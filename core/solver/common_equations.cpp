// Intersects the congruences of the branches of each disjunction.
#include <map>

#include "closure/egraph.hpp"
#include "solver/lemmas.hpp"

namespace gtes {
namespace {

struct StepLimit : NoWatcher {
  void onSteps(Count count) { allowance.spend(count); }

  Budget allowance;
};

class BranchIntersector {
 public:
  // All the work is at most linear in the skeleton. What it does not reach gets no lemma.
  explicit BranchIntersector(const Skeleton& skeleton)
      : skeleton_(skeleton),
        graph_(skeleton.terms, Trail(skeleton.terms),
               {{}, Budget(256 * (Count{skeleton.terms.size()} + skeleton.variableCount()))}) {}

  // For the negation of this conjunction. Inner disjunctions must come first. Throws `Budget::Spent`.
  std::vector<Equation> commonEquations(Variable gate) {
    const Literals conjuncts = skeleton_.operands(gate);
    if (!std::all_of(conjuncts.begin(), conjuncts.end(), [&](Literal each) { return mayEquate(negated(each)); }))
      return {};
    members_.clear();
    for (const Equation equation : equationsOf(negated(conjuncts[0])))
      members_.insert(members_.end(), {equation.left, equation.right});
    for (std::size_t at = 0; at < conjuncts.size() && !members_.empty(); ++at) refine(negated(conjuncts[at]));
    std::vector<Equation> equations;
    for (std::size_t at = 1; at < members_.size(); ++at) {
      if (blockOf(at) == blockOf(at - 1)) equations.push_back({termOf(at - 1), termOf(at)});
    }
    if (!equations.empty()) found_[gate] = equations;
    return equations;
  }

 private:
  bool mayEquate(Literal literal) const {
    const Skeleton::Kind kind = skeleton_.kind(variableOf(literal));
    if (isNegated(literal)) return kind == Skeleton::conjunction && found_.contains(variableOf(literal));
    return kind == Skeleton::equation || kind == Skeleton::conjunction;
  }

  std::vector<Equation> equationsOf(Literal branch) {
    std::vector<Equation> equations;
    for (std::vector<Literal> pending{branch}; !pending.empty();) {
      const Literal literal = pending.back();
      pending.pop_back();
      if (!mayEquate(literal)) continue;
      const TupleTable::Tuple operands = skeleton_.operands(variableOf(literal));
      graph_.watcher().onSteps(operands.size());
      if (isNegated(literal)) {
        const std::vector<Equation>& inner = found_[variableOf(literal)];
        graph_.watcher().onSteps(inner.size());
        equations.insert(equations.end(), inner.begin(), inner.end());
      } else if (skeleton_.kind(variableOf(literal)) == Skeleton::equation) {
        equations.push_back({operands[0], operands[1]});
      } else {
        pending.insert(pending.end(), operands.begin(), operands.end());
      }
    }
    return equations;
  }

  // Splits the blocks by the classes of one more branch, and drops the terms that are left alone.
  void refine(Literal branch) {
    graph_.push();
    for (const Equation equation : equationsOf(branch)) {
      for (const TermId side : {equation.left, equation.right}) graph_.activate(side);
      graph_.add(equation);
    }
    graph_.watcher().onSteps(members_.size());
    TupleTable blocks;
    for (std::size_t at = 0; at < members_.size(); ++at) graph_.activate(termOf(at));
    for (std::size_t at = 0; at < members_.size(); ++at)
      members_[at] =
          Count{blocks.add({blockOf(at), graph_.congruence().classOf(termOf(at))}).first} << 32U | termOf(at);
    graph_.pop();
    std::sort(members_.begin(), members_.end());
    members_.erase(std::unique(members_.begin(), members_.end()), members_.end());
    std::vector<Count> kept;
    for (std::size_t at = 0; at < members_.size(); ++at) {
      if ((at > 0 && blockOf(at - 1) == blockOf(at)) || (at + 1 < members_.size() && blockOf(at + 1) == blockOf(at)))
        kept.push_back(members_[at]);
    }
    members_ = std::move(kept);
  }

  std::uint32_t blockOf(std::size_t at) const { return static_cast<std::uint32_t>(members_[at] >> 32U); }
  TermId termOf(std::size_t at) const { return static_cast<TermId>(members_[at]); }

  const Skeleton& skeleton_;
  EGraph<Trail, StepLimit> graph_;
  std::map<Variable, std::vector<Equation>> found_;
  std::vector<Count> members_;  // A block in the high half, and a term. All branches so far equate a block's terms.
};

}  // namespace

void addCommonEquations(Skeleton& skeleton, std::vector<Clause>& lemmas) {
  BranchIntersector intersector(skeleton);
  try {
    for (Variable gate = 0, end = skeleton.variableCount(); gate < end; ++gate) {
      if (skeleton.kind(gate) != Skeleton::conjunction || (skeleton.polarities[gate] & Skeleton::negative) == 0)
        continue;
      for (const Equation equation : intersector.commonEquations(gate))
        lemmas.push_back({literalOf(gate), skeleton.equate(equation.left, equation.right)});
    }
  } catch (const Budget::Spent&) {
    return;  // The lemmas so far are right.
  }
}

}  // namespace gtes
