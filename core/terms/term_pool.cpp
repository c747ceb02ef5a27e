// Adds terms and symbols beyond those of a problem.
#include "terms/term_pool.hpp"

#include <algorithm>

namespace gtes {
namespace {

constexpr std::size_t longestInTable = 1000;

}  // namespace

TermId TermPool::make(SymbolId symbol, Terms arguments, std::vector<TermId>&& owner) {
  if (std::all_of(arguments.begin(), arguments.end(), [&](TermId argument) { return inProblem(argument); })) {
    if (const TermId known = base().find(symbol, arguments); known != none) return known;
  }
  Count symbolCount = 1;
  for (const TermId argument : arguments) symbolCount = plus(symbolCount, treeSize(argument));
  scratch_.assign(1, symbol);
  if (arguments.size() <= longestInTable) {
    scratch_.insert(scratch_.end(), arguments.begin(), arguments.end());
  } else {
    const Hash hash = TupleHash(0, arguments).value();
    std::uint32_t index = wideTable_.find(hash, [&](std::uint32_t each) {
      return std::equal(arguments.begin(), arguments.end(), wide_[each]->begin(), wide_[each]->end());
    });
    if (index == none) {
      wideTable_.insert(hash, index = sizeOf(wide_));
      if (owner.empty()) owner.assign(arguments.begin(), arguments.end());
      wide_.push_back(std::make_shared<const std::vector<TermId>>(std::move(owner)));
    }
    scratch_.insert(scratch_.end(), {none, index});
  }
  const auto [index, isNew] = added_.add(scratch_);
  if (isNew) sizes_.push_back(symbolCount);
  return base().size() + index;
}

TermId TermPool::replace(TermId term, std::uint32_t position, TermId argument) {
  std::vector<TermId> changed = copyArguments(term);
  changed[position] = argument;
  return make(symbol(term), changed);
}

SymbolId TermPool::intern(std::string_view name) {
  const SymbolId known = problem_->signature.find(name);
  return known != none ? known : problem_->signature.size() + foreign_.intern(name);
}

std::string_view TermPool::name(SymbolId symbol) const {
  const Signature& signature = problem_->signature;
  return symbol < signature.size() ? signature.name(symbol) : foreign_.name(symbol - signature.size());
}

void sortSmallest(const TermDag& terms, std::vector<TermId>& list, std::size_t count) {
  const auto middle = list.begin() + static_cast<std::ptrdiff_t>(std::min(list.size(), count));
  std::partial_sort(list.begin(), middle, list.end(), [&](TermId left, TermId right) {
    return std::pair(terms.treeSize(left), left) < std::pair(terms.treeSize(right), right);
  });
}

}  // namespace gtes
