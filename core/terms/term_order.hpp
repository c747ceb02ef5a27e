// A total order on ground terms: LPO or KBO, with its precedence and weights.
#pragma once

#include <vector>

#include "terms/ids.hpp"

namespace gtes {

// No term of a problem has 2^32 symbols, so no weight of one reaches 2^62. Under KBO, no side of a reduced rule weighs
// more than some term of the problem. So these sums are exact.
inline constexpr Count maxWeight = 1'000'000'000;

// By default it is KBO with all weights 1, where a symbol is above those before it in the signature.
struct TermOrder {
  bool isLpo = false;
  std::vector<SymbolId> precedence{};  // All symbols, the highest first. Empty by default, like the next two.
  std::vector<std::uint32_t> ranks{};  // By symbol: the number of symbols below it.
  std::vector<Count> weights{};        // By symbol.

  std::uint32_t rank(SymbolId symbol) const { return ranks.empty() ? symbol : ranks[symbol]; }
  // Under LPO nothing has weight.
  Count weight(SymbolId symbol) const { return isLpo ? 0 : weights.empty() ? 1 : weights[symbol]; }
};

}  // namespace gtes
