// Terms beyond W, such as witnesses and queries, layered over a problem that stays unchanged.
// The ids of W keep their meaning here, and equal terms have equal ids.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "terms/problem.hpp"
#include "terms/tuple_table.hpp"

namespace gtes {

class TermPool {
 public:
  explicit TermPool(const Problem& problem) : problem_(&problem) {}

  const Problem& problem() const { return *problem_; }
  std::uint32_t size() const { return base().size() + added_.size(); }
  bool inProblem(TermId term) const { return term < base().size(); }

  SymbolId symbol(TermId term) const { return inProblem(term) ? base().symbol(term) : tuple(term)[0]; }

  // Valid until the next `make`.
  Terms arguments(TermId term) const {
    if (inProblem(term)) return base().arguments(term);
    const TupleTable::Tuple stored = tuple(term);
    return stored.size() > 1 && stored[1] == none ? Terms(*wide_[stored[2]]) : stored.subspan(1);
  }
  std::vector<TermId> copyArguments(TermId term) const { return {arguments(term).begin(), arguments(term).end()}; }

  Count treeSize(TermId term) const { return inProblem(term) ? base().treeSize(term) : sizes_[term - base().size()]; }

  TermId make(SymbolId symbol, Terms arguments) { return make(symbol, arguments, {}); }
  TermId makeFrom(SymbolId symbol, std::vector<TermId> arguments) {
    const Terms view(arguments);
    return make(symbol, view, std::move(arguments));
  }

  // The term with one argument replaced.
  TermId replace(TermId term, std::uint32_t position, TermId argument);

  // The symbol with this name. One that the problem lacks gets an id past the end of its signature.
  SymbolId intern(std::string_view name);
  std::string_view name(SymbolId symbol) const;
  const Signature& foreignSymbols() const { return foreign_; }

 private:
  // Takes over `owner`, if that holds the arguments and they are very many.
  TermId make(SymbolId symbol, Terms arguments, std::vector<TermId>&& owner);
  const TermDag& base() const { return problem_->terms; }
  TupleTable::Tuple tuple(TermId term) const { return added_[term - base().size()]; }

  const Problem* problem_;
  Signature foreign_;
  TupleTable added_;  // The root, then the arguments; or the root, `none`, and an index into `wide_`.
  // Very long lists of arguments, each stored once and apart, so that no copy of the table or the pool copies them.
  std::vector<std::shared_ptr<const std::vector<TermId>>> wide_;
  IdTable wideTable_;
  std::vector<Count> sizes_;
  std::vector<std::uint32_t> scratch_;
};

// Moves the `count` smallest terms to the front, in order of size, the earlier among equals first.
void sortSmallest(const TermDag& terms, std::vector<TermId>& list, std::size_t count);

// Two terms with the pool that holds them.
struct TermPair {
  TermPool pool;
  TermId left = none;
  TermId right = none;

  Count treeSize() const { return plus(pool.treeSize(left), pool.treeSize(right)); }
};

}  // namespace gtes
