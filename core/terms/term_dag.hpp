#pragma once

#include <algorithm>
#include <array>

#include "terms/id_table.hpp"

namespace gtes {

// The set W of all subterms of a problem, each stored once.
//
// A term is found through its youngest argument, which remembers its first parent. Only further parents enter the
// hash table, so a term built on a new argument is never hashed.
class TermDag {
 public:
  // A term with more arguments is "wide": it is always in the hash table, where it can be found without reading them.
  static constexpr std::uint32_t narrowArity = 8;

  std::uint32_t size() const { return sizeOf(nodes_); }
  // No term here has more arguments.
  std::uint32_t widestArity() const { return widestArity_; }
  SymbolId symbol(TermId term) const { return nodes_[term].symbol; }

  // Valid until the next `make`.
  Terms arguments(TermId term) const {
    const Node& node = nodes_[term];
    return {node.arity <= node.inlined.size() ? node.inlined.data() : &spilled_[node.inlined[0]], node.arity};
  }

  // The number of symbols in the term, written as a tree.
  std::uint32_t treeSize(TermId term) const { return facts_[term].treeSize; }

  // The term with this root and these arguments, or `none`.
  TermId find(SymbolId symbol, Terms arguments) const {
    if (arguments.empty()) return symbol < constants_.size() ? constants_[symbol] : none;
    if (arguments.size() <= narrowArity) {
      const TermId first = facts_[youngest(arguments)].firstParent;
      if (first == none || is(first, symbol, arguments)) return first;
    }
    if (arguments.size() > widestArity_) return none;
    return findHashed(TupleHash(symbol, arguments).value(), [&](TermId term) { return is(term, symbol, arguments); });
  }

  template <class Matches>
  TermId findHashed(Hash hash, Matches matches) const {
    return table_.find(hash, matches);
  }

  // Finds or adds a term. The arguments must not point into this DAG.
  TermId make(SymbolId symbol, Terms arguments) {
    const TermId known = find(symbol, arguments);
    return known != none ? known : add(symbol, arguments);
  }

  void reserve(std::uint32_t termCount);

  // Hints, in this order, that a term will soon be made.
  void prefetchAsArgument(TermId term) const { prefetch(facts_[term]); }
  void prefetchLookUp(SymbolId symbol, Terms arguments) const {
    const TermId first = facts_[youngest(arguments)].firstParent;
    if (first == none) return;
    prefetch(nodes_[first]);
    table_.prefetchSlot(TupleHash(symbol, arguments).value());
  }

 private:
  struct Node {
    SymbolId symbol;
    std::uint32_t arity;
    std::array<TermId, 2> inlined;  // The arguments if they fit, else their start in `spilled_`.
  };
  struct Facts {
    TermId firstParent;  // The first narrow term whose youngest argument this is.
    std::uint32_t treeSize;
  };

  static TermId youngest(Terms arguments) { return *std::max_element(arguments.begin(), arguments.end()); }

  bool is(TermId term, SymbolId symbol, Terms arguments) const {
    const Terms own = this->arguments(term);
    if (nodes_[term].symbol != symbol || own.size() != arguments.size()) return false;
    return std::mismatch(own.begin(), own.end(), arguments.begin()).first == own.end();
  }

  TermId add(SymbolId symbol, Terms arguments);

  std::vector<Node> nodes_;
  std::vector<Facts> facts_;
  std::vector<TermId> spilled_;
  std::vector<TermId> constants_;  // By symbol.
  IdTable table_;
  std::uint32_t widestArity_ = std::tuple_size_v<decltype(Node::inlined)>;
};

}  // namespace gtes
