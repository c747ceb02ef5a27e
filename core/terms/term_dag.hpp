// The set W of all subterms of a problem, each stored once.
//
// A term is found through its youngest argument, which remembers its parent as long as it has only one. Only then do
// its parents enter the hash table, so a term built on a new argument is not hashed.
#pragma once

#include <algorithm>
#include <array>

#include "terms/id_table.hpp"

namespace gtes {

class TermDag {
 public:
  // A term with more arguments is "wide": it is always in the hash table, where it can be found without reading them.
  static constexpr std::uint32_t narrowArity = 8;

  std::uint32_t size() const { return sizeOf(facts_); }
  // No term here has more arguments.
  std::uint32_t widestArity() const { return widestArity_; }
  SymbolId symbol(TermId term) const { return nodes_[term].head >> shapeBits; }

  // Valid until the next `make`.
  Terms arguments(TermId term) const {
    const Node& node = nodes_[term];
    const std::uint32_t shape = node.head & spilledShape;
    return shape == spilledShape ? Terms(&spilled_[node.inlined[0]], node.inlined[1])
                                 : Terms(node.inlined.data(), shape);
  }

  // The number of symbols in the term, written as a tree.
  std::uint32_t treeSize(TermId term) const { return facts_[term].treeSize; }

  // The term with this root and these arguments, or `none`.
  TermId find(SymbolId symbol, Terms arguments) const {
    if (arguments.empty()) return constant(symbol);
    return arguments.size() <= mostInlined ? findSmall(smallNode(symbol, arguments)) : findSpilled(symbol, arguments);
  }
  TermId constant(SymbolId symbol) const { return symbol < constants_.size() ? constants_[symbol] : none; }

  template <class Matches>
  TermId findHashed(Hash hash, Matches matches) const {
    return table_.find(hash, matches);
  }

  // Finds or adds a term. The arguments must not point into this DAG.
  TermId make(SymbolId symbol, Terms arguments) {
    if (arguments.empty()) return constant(symbol) != none ? constants_[symbol] : addConstant(symbol);
    return arguments.size() <= mostInlined ? makeSmall(smallNode(symbol, arguments)) : makeSpilled(symbol, arguments);
  }

  void reserve(std::uint32_t termCount);

  // Whether look-ups are likely to miss the cache.
  bool hasLargeTable() const { return table_.size() > 4096; }
  // Hints that a symbol will soon be read as a constant, and then that this constant will be an argument.
  void prefetchConstant(SymbolId symbol) const {
    if (symbol < constants_.size()) prefetch(constants_[symbol]);
  }
  void prefetchFacts(SymbolId symbol) const {
    if (constant(symbol) != none) prefetch(facts_[constants_[symbol]]);
  }
  // Hints that a term with one or two arguments will soon be made.
  void prefetchLookUp(SymbolId symbol, Terms arguments) const {
    prefetch(facts_[std::max(arguments.front(), arguments.back())]);
    table_.prefetchSlot(hashOfSmall(smallNode(symbol, arguments)));
  }

 private:
  static constexpr TermId several = none - 1;
  static constexpr std::uint32_t mostInlined = 2;
  static constexpr std::uint32_t shapeBits = 2;
  static constexpr std::uint32_t spilledShape = 3;

  struct Node {
    std::uint32_t head;  // The symbol, followed by the shape: the arity, or else `spilledShape`.
    // The first and the last argument, or else their start in `spilled_` and their number.
    std::array<TermId, mostInlined> inlined;

    bool operator==(const Node& other) const {
      return head == other.head && inlined[0] == other.inlined[0] && inlined[1] == other.inlined[1];
    }
  };
  struct Facts {
    TermId parent;  // The one narrow term whose youngest argument this is; or `none`, or `several`.
    std::uint32_t treeSize;
  };

  // Nearly all terms are "small", with one or two arguments, and are handled without a loop.
  static Node smallNode(SymbolId symbol, Terms arguments) {
    return {symbol << shapeBits | sizeOf(arguments), {arguments.front(), arguments.back()}};
  }
  static Hash hashOfSmall(const Node& node) {
    TupleHash hash(node.head >> shapeBits, {});
    hash.exchange(0, 0, node.inlined[0]);
    hash.exchange(1, 0, (node.head & spilledShape) == 2 ? node.inlined[1] : 0);
    return hash.value();
  }
  TermId findSmall(const Node& node) const {
    const TermId parent = facts_[std::max(node.inlined[0], node.inlined[1])].parent;
    if (parent != several) return parent != none && nodes_[parent] == node ? parent : none;
    return table_.find(hashOfSmall(node), [&](TermId term) { return nodes_[term] == node; });
  }
  TermId makeSmall(const Node& node);

  TermId findSpilled(SymbolId symbol, Terms arguments) const;
  TermId makeSpilled(SymbolId symbol, Terms arguments);
  TermId addConstant(SymbolId symbol);
  TermId add(const Node& node, std::uint32_t symbolCount);
  // False if the argument has several parents now, so that this one belongs in the table.
  bool linkParent(TermId argument, TermId parent);

  std::vector<Node> nodes_;
  std::vector<Facts> facts_;
  std::vector<TermId> spilled_;
  std::vector<TermId> constants_;  // By symbol.
  IdTable table_;
  std::uint32_t widestArity_ = mostInlined;
};

// Calls `finish` for each subterm that is not done, arguments first, and that must make it done. `stack` is scratch.
template <class Dag, class IsDone, class Finish>
void visitBottomUp(const Dag& terms, TermId root, std::vector<TermId>& stack, IsDone isDone, Finish finish) {
  for (stack.push_back(root); !stack.empty();) {
    const TermId term = stack.back();
    if (!isDone(term)) {
      for (const TermId argument : terms.arguments(term)) {
        if (!isDone(argument)) stack.push_back(argument);
      }
      if (stack.back() != term) continue;
      finish(term);
    }
    stack.pop_back();
  }
}

}  // namespace gtes
