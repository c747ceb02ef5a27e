#include "syntax/formula/grouping.hpp"

#include <algorithm>

namespace gtes {
namespace {

bool mayBeClause(const Operand& part) { return part.isSet && part.sign == Sign::list; }

void refuseClauses(FormulaRow& row, Builder& builder, std::span<const Operand> parts) {
  const auto clause = std::find_if(parts.begin(), parts.end(), mayBeClause);
  if (clause == parts.end() || row.isProblem) return;
  refuseAmbiguous(row, builder, clause->firstItem,
                  "This looks like a clause in a set of clauses, but a comma means “and” here. Write each clause on "
                  "its own line with `∨`, as in `p ∨ ¬q`. For a conjunction, write `∧`.");
}

bool joinsStretches(const FormulaRow& row, std::uint32_t connective) {
  const FormulaRow::Item& item = row.items[connective];
  return row.items[connective + 1].followsBreak || (item.followsBreak && item.sign != Sign::negation);
}

// `beside` is the connective that has this part as an operand.
void checkJoiner(FormulaRow& row, Builder& builder, const Operand& part, std::uint32_t beside) {
  if (part.joiner == none) return;
  const FormulaRow::Item& joiner = row.items[part.joiner];
  const bool isListed = row.items[beside].sign == Sign::list;
  if (isListed && beside < part.joiner && joiner.followsBreak && joiner.sign <= Sign::implies) {
    refuseAmbiguous(row, builder, part.joiner,
                    "This may follow from the whole list before it, or only from its last part. For the whole list, "
                    "write `⊨`. For the last part, put brackets around that formula.");
  }
  if (joinsStretches(row, beside) || (isListed && joiner.sign >= Sign::conjunction)) return;
  refuseAmbiguous(row, builder, part.joiner,
                  "This connective may take a whole line or `$…$`, or only the nearest part of it, since it binds "
                  "tighter than a sign in there. Put brackets around what belongs together.");
}

}  // namespace

void refuseAmbiguous(FormulaRow& row, Builder& builder, std::uint32_t item, std::string message) {
  row.isAmbiguous = true;
  builder.enterSource(row.items[item].place.source);
  throw RawDiagnostic{row.items[item].place.span, std::move(message)};
}

std::uint32_t checkGrouping(FormulaRow& row, Builder& builder, std::uint32_t connective,
                            std::span<const Operand> parts) {
  const Sign sign = row.items[connective].sign;
  if (sign == Sign::negation) return joinsStretches(row, connective) ? connective : parts[0].joiner;
  if (sign == Sign::entails) {
    if (parts.back().sign != Sign::list || parts.back().isBracketed || row.isProblem) return none;
    refuseAmbiguous(row, builder, connective,
                    "A list follows this sign, and in a sequent that means “or”. Join the conclusions by `∨` if one of "
                    "them must hold, or by `∧` if all must. Premises go before the sign.");
  }
  const auto setCount = std::count_if(parts.begin(), parts.end(), [](const Operand& part) { return part.isSet; });
  if ((sign == Sign::list || sign == Sign::conjunction) && setCount > 1 && row.names.size() < 2)
    refuseClauses(row, builder, parts);
  std::uint32_t joiner = none;
  for (std::size_t index = 1; index < parts.size(); ++index) {
    const std::uint32_t between = parts[index].firstItem - 1;
    checkJoiner(row, builder, parts[index - 1], between);
    checkJoiner(row, builder, parts[index], between);
    if (joinsStretches(row, between)) joiner = std::min(joiner, between);
  }
  return joiner;
}

void checkSet(FormulaRow& row, Builder& builder, const Operand& inner, std::span<const Operand> parts) {
  refuseClauses(row, builder, inner.isSet || inner.sign != Sign::list ? std::span(&inner, 1) : parts);
}

}  // namespace gtes
