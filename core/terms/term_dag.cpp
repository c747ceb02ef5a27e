#include "terms/term_dag.hpp"

namespace gtes {

void TermDag::reserve(std::uint32_t termCount) {
  nodes_.reserve(termCount);
  facts_.reserve(termCount);
  constants_.reserve(termCount);
}

TermId TermDag::add(SymbolId symbol, Terms arguments) {
  const TermId term = size();
  Node node{symbol, sizeOf(arguments), {}};
  std::uint32_t symbolCount = 1;
  for (const TermId argument : arguments) symbolCount += treeSize(argument);
  if (arguments.size() <= node.inlined.size()) {
    if (!arguments.empty()) node.inlined = {arguments.front(), arguments.back()};
  } else {
    widestArity_ = std::max(widestArity_, node.arity);
    node.inlined[0] = sizeOf(spilled_);
    spilled_.insert(spilled_.end(), arguments.begin(), arguments.end());
  }
  nodes_.push_back(node);
  facts_.push_back({none, symbolCount});

  if (arguments.empty()) {
    while (constants_.size() <= symbol) constants_.push_back(none);
    constants_[symbol] = term;
  } else if (TermId& first = facts_[youngest(arguments)].firstParent; first == none && node.arity <= narrowArity) {
    first = term;
  } else {
    table_.insert(TupleHash(symbol, arguments).value(), term);
  }
  return term;
}

}  // namespace gtes
