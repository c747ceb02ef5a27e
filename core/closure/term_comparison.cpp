// Fills the table row by row. Each entry needs only earlier ones, since it asks about arguments.
#include "closure/term_comparison.hpp"

namespace gtes {

TermComparison::TermComparison(const TermPool& pool, const TermOrder& order, Equation pair)
    : pool_(pool), order_(order) {
  std::vector<TermId> stack;
  const auto place = [&](TermId term) { return terms_.begin() + static_cast<std::ptrdiff_t>(indexOf(term)); };
  for (const TermId side : {pair.left, pair.right}) {
    visitBottomUp(
        pool, side, stack, [&](TermId term) { return place(term) != terms_.end() && *place(term) == term; },
        [&](TermId term) { terms_.insert(place(term), term); });
  }
  for (const TermId term : terms_) {
    Count sum = order.weight(pool.symbol(term));
    for (const TermId argument : pool.arguments(term)) sum += weight(argument);
    weights_.push_back(sum);
  }
  for (const TermId one : terms_) {
    for (const TermId other : terms_) table_.push_back(order.isLpo ? underLpo(one, other) : underKbo(one, other));
  }
}

std::size_t TermComparison::indexOf(TermId term) const {
  return static_cast<std::size_t>(std::lower_bound(terms_.begin(), terms_.end(), term) - terms_.begin());
}

Dominance TermComparison::ahead(TermId one, TermId other) const {
  if (order_.rank(pool_.symbol(one)) > order_.rank(pool_.symbol(other))) return {Dominance::Kind::higherRoot};
  if (one == other || pool_.symbol(one) != pool_.symbol(other)) return {};
  const Terms own = pool_.arguments(one);
  const Terms others = pool_.arguments(other);
  std::uint32_t position = 0;
  while (own[position] == others[position]) ++position;
  return isGreater(own[position], others[position]) ? Dominance{Dominance::Kind::firstDifferent, position}
                                                    : Dominance{};
}

// Of several reasons, it gives the one that is easiest to see.
Dominance TermComparison::underLpo(TermId one, TermId other) const {
  const Terms own = pool_.arguments(one);
  for (const TermId argument : own) {
    if (argument == other || dominance(argument, other).kind == Dominance::Kind::contains)
      return {Dominance::Kind::contains};
  }
  Dominance result = ahead(one, other);
  for (const TermId argument : pool_.arguments(other)) {
    if (!isGreater(one, argument)) result = {};
  }
  for (std::uint32_t position = 0; position < own.size() && result.kind == Dominance::Kind::notGreater; ++position) {
    if (isGreater(own[position], other)) result = {Dominance::Kind::byArgument, position};
  }
  return result;
}

Dominance TermComparison::underKbo(TermId one, TermId other) const {
  if (weight(one) == weight(other)) return ahead(one, other);
  return {weight(one) > weight(other) ? Dominance::Kind::heavier : Dominance::Kind::notGreater};
}

}  // namespace gtes
