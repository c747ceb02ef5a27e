#include "decision/rule_trie.hpp"
#include "decision/union/ownership.hpp"

namespace gtes {
namespace {

// Runs R(U) and R(X) side by side on all terms, and finds the states of R(X) that meet each vertex.
// A vertex's own members supply one of them, so its language is included in that state's exactly when no other does.
class ProductAutomaton {
 public:
  ProductAutomaton(const Congruences& congruences, SystemId system, Budget& budget, Trace* trace)
      : joint_(congruences.ofUnion()),
        system_(system),
        budget_(budget),
        trace_(trace),
        trie_(congruences[system]),
        statesAt_(congruences.terms().size()),
        waitingAt_(congruences.terms().size()) {
    const TermDag& terms = congruences.terms();
    for (TermId rule = 0; rule < terms.size(); ++rule) {
      if (joint_.isRule(rule)) runs_.add({rule, 0, trie_.start(terms.symbol(rule))});
    }
    for (std::uint32_t run = 0; run < runs_.size(); ++run) resume(run);
  }

  bool isIncluded(ClassId vertex) const { return statesAt_[vertex].size() == 1; }

 private:
  void resume(std::uint32_t run) {
    const TermId rule = runs_[run][0];
    const std::uint32_t position = runs_[run][1];
    const Terms arguments = joint_.terms().arguments(rule);
    if (position == arguments.size()) return reach(joint_.classOf(rule), trie_.result(runs_[run][2]));
    const ClassId vertex = joint_.classOf(arguments[position]);
    waitingAt_[vertex].push_back(run);
    for (const ClassId state : statesAt_[vertex]) extend(run, state);
  }

  void reach(ClassId vertex, ClassId state) {
    if (!pairs_.add({vertex, state}).second) return;
    record(trace_, TraceKind::reachPair, system_, vertex, state);
    statesAt_[vertex].push_back(state);
    for (const std::uint32_t run : waitingAt_[vertex]) extend(run, state);
  }

  void extend(std::uint32_t run, ClassId state) {
    const bool isNew = runs_.add({runs_[run][0], runs_[run][1] + 1, trie_.next(runs_[run][2], state)}).second;
    budget_.spend(isNew ? Budget::itemCost : 1);
  }

  const Congruence& joint_;
  SystemId system_;
  Budget& budget_;
  Trace* trace_;
  RuleTrie trie_;
  TupleTable runs_;   // A rule of R(U), the number of arguments read, and the node that R(X) has reached.
  TupleTable pairs_;  // A vertex and a state of R(X), which is `none` for dead terms.
  std::vector<std::vector<ClassId>> statesAt_;
  std::vector<std::vector<std::uint32_t>> waitingAt_;  // The runs whose next argument is this vertex.
};

}  // namespace

Owners ownersByInclusion(const Congruences& congruences, Budget& budget, Trace* trace) {
  Owners owners(congruences.terms().size(), 0);
  for (SystemId system = 0; system < congruences.systemCount(); ++system) {
    const ProductAutomaton product(congruences, system, budget, trace);
    congruences.ofUnion().forEachClass([&](ClassId vertex) {
      if (product.isIncluded(vertex)) owners[vertex] |= only(system);
    });
  }
  return owners;
}

}  // namespace gtes
