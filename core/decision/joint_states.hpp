#pragma once

#include <vector>

#include "closure/congruences.hpp"
#include "decision/rule_trie.hpp"

namespace gtes {

// All rewrite systems of a problem as one automaton, built as far as it is explored.
// A *state* is a term's class under each system and the union, each possibly dead. A *prefix* is a symbol with some
// leading arguments, as each system's trie sees it.
class JointStates {
 public:
  using State = std::uint32_t;
  using Prefix = std::uint32_t;

  explicit JointStates(const Congruences& congruences);

  Prefix start(SymbolId symbol);
  Prefix extend(Prefix prefix, State argument);

  SymbolId symbol(Prefix prefix) const { return prefixes_[prefix][tries_.size()]; }

  // The state of the term if the prefix has all its arguments, else `none`.
  State finished(Prefix prefix) const { return finished_[prefix]; }

  // For a finished prefix: tells the union's rules apart.
  RuleTrie::Node unionRule(Prefix prefix) const { return prefixes_[prefix][tries_.size() - 1]; }
  ClassId unionClass(State state) const { return states_[state].back(); }

  // The systems under which both states are live and the same.
  SystemSet agreeing(State left, State right) const;

 private:
  Prefix intern(SymbolId symbol, std::uint32_t argumentCount);

  const Signature& signature_;
  std::vector<RuleTrie> tries_;  // The union's comes last.
  TupleTable prefixes_;          // A node of each trie, the symbol, and the number of arguments read.
  TupleTable states_;
  std::vector<State> finished_;  // By prefix.
  TupleTable extensions_;        // A prefix and a state; the result is in `extended_`.
  std::vector<Prefix> extended_;
  std::vector<std::uint32_t> nodes_;
};

}  // namespace gtes
