#pragma once

#include "closure/congruence.hpp"
#include "terms/tuple_table.hpp"

namespace gtes {

// The left sides of a rewrite system, read one argument at a time, which keeps arity out of the exponent.
// A node is a symbol with some leading arguments. The node `none` is dead: no rule starts that way.
class RuleTrie {
 public:
  using Node = std::uint32_t;

  explicit RuleTrie(const Congruence& congruence) {
    const TermDag& terms = congruence.terms();
    for (TermId rule = 0; rule < terms.size(); ++rule) {
      if (!congruence.isRule(rule)) continue;
      Node node = edges_.add({terms.symbol(rule)}).first;
      for (const TermId argument : terms.arguments(rule)) node = edges_.add({node, congruence.classOf(argument)}).first;
      results_.resize(edges_.size(), none);
      results_[node] = congruence.classOf(rule);
    }
  }

  Node start(SymbolId symbol) const { return edges_.find({symbol}); }
  Node next(Node node, ClassId argument) const {
    return node == none || argument == none ? none : edges_.find({node, argument});
  }

  // The right side of the rule, once all arguments are read, or `none` for a dead term.
  ClassId result(Node node) const { return node == none ? none : results_[node]; }

 private:
  TupleTable edges_;
  std::vector<ClassId> results_;
};

}  // namespace gtes
