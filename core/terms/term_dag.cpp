// Adds terms to the DAG, and finds those with many arguments.
#include "terms/term_dag.hpp"

namespace gtes {
namespace {

TermId youngest(Terms arguments) { return *std::max_element(arguments.begin(), arguments.end()); }

}  // namespace

void TermDag::reserve(std::uint32_t termCount) {
  nodes_.reserve(termCount);
  facts_.reserve(termCount);
  constants_.reserve(termCount);
}

inline TermId TermDag::add(const Node& node, std::uint32_t symbolCount) {
  const TermId term = sizeOf(facts_);
  Node& added = nodes_.emplace_back();
  // Field by field: to copy it whole, the processor would wait for the stores that have just built it.
  added.head = node.head;
  added.inlined[0] = node.inlined[0];
  added.inlined[1] = node.inlined[1];
  facts_.push_back({none, symbolCount});
  return term;
}

inline bool TermDag::linkParent(TermId argument, TermId parent) {
  const TermId earlier = facts_[argument].parent;
  facts_[argument].parent = earlier == none ? parent : several;
  if (earlier < several) table_.insert(TupleHash(symbol(earlier), arguments(earlier)).value(), earlier);
  return earlier == none;
}

TermId TermDag::addConstant(SymbolId symbol) {
  while (constants_.size() <= symbol) constants_.push_back(none);
  return constants_[symbol] = add({symbol << shapeBits, {}}, 1);
}

[[gnu::flatten]] TermId TermDag::makeSmall(const Node& node) {
  if (const TermId known = findSmall(node); known != none) return known;
  const auto [first, last] = node.inlined;
  const TermId term = add(node, 1 + treeSize(first) + ((node.head & spilledShape) == 2 ? treeSize(last) : 0));
  if (!linkParent(std::max(first, last), term)) table_.insert(hashOfSmall(node), term);
  return term;
}

TermId TermDag::findSpilled(SymbolId symbol, Terms arguments) const {
  const auto matches = [&](TermId term) {
    const Terms own = this->arguments(term);
    return this->symbol(term) == symbol && std::equal(own.begin(), own.end(), arguments.begin(), arguments.end());
  };
  if (arguments.size() > widestArity_) return none;
  if (arguments.size() <= narrowArity) {
    const TermId parent = facts_[youngest(arguments)].parent;
    if (parent != several) return parent != none && matches(parent) ? parent : none;
  }
  return table_.find(TupleHash(symbol, arguments).value(), matches);
}

TermId TermDag::makeSpilled(SymbolId symbol, Terms arguments) {
  if (const TermId known = findSpilled(symbol, arguments); known != none) return known;
  std::uint32_t symbolCount = 1;
  for (const TermId argument : arguments) symbolCount += treeSize(argument);
  const Node node{symbol << shapeBits | spilledShape, {sizeOf(spilled_), sizeOf(arguments)}};
  spilled_.insert(spilled_.end(), arguments.begin(), arguments.end());
  widestArity_ = std::max(widestArity_, sizeOf(arguments));
  const TermId term = add(node, symbolCount);
  if (arguments.size() > narrowArity || !linkParent(youngest(arguments), term))
    table_.insert(TupleHash(symbol, arguments).value(), term);
  return term;
}

}  // namespace gtes
