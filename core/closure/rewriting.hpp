// Single rewrite steps: where they happen, which ones a term allows, and those that lead to its normal form.
#pragma once

#include <functional>

#include "closure/normalizer.hpp"

namespace gtes {

// One level of a term with a hole. The arguments before the hole are those of `done`, and the arguments after it
// those of `pending`. The two have one root, so a step through a wide term needs no copy of it.
struct ContextLevel {
  TermId done;
  TermId pending;
  std::uint32_t position;
};

// The way from the root down to the hole.
using Context = std::vector<ContextLevel>;

// Replaces `from` by `to` in the hole of a context.
struct ProofStep {
  Context context;
  TermId from;
  TermId to;
  SystemId system;  // The system whose equation this is, or `none` if from = to is a lemma.
  bool isReversed;  // Whether the equation is written to = from.
};

// The term with `inner` in its hole.
TermId plugged(TermPool& pool, const Context& context, TermId inner);

// A subterm, with the way to it.
struct Position {
  TermId subterm;
  Context context;
};

// In the order in which their root symbols stand in prefix form. The term must be small enough to write out.
std::vector<Position> positionsOf(const TermPool& pool, TermId term);

// The steps that use one equation, either way round, at the position. Each gives another term. O(n).
std::vector<ProofStep> stepsAt(const Problem& problem, const Position& position);

// Visits the steps [offset, offset + limit) of the leftmost innermost reduction of a term to its normal form.
// `visit(context, rule)` gets the rule that fires in the hole; the arguments before the hole stand for their normal
// forms.
void forEachReductionStep(const TermPool& pool, Normalizer& normalizer, TermId term, Count offset, Count limit,
                          const std::function<void(const Context&, TermId)>& visit);

}  // namespace gtes
