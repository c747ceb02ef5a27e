// Walks through the positions of a term.
#include "closure/rewriting.hpp"

namespace gtes {

TermId plugged(TermPool& pool, const Context& context, TermId inner) {
  for (auto level = context.rbegin(); level != context.rend(); ++level) {
    std::vector<TermId> arguments = pool.copyArguments(level->pending);
    std::copy_n(pool.arguments(level->done).begin(), level->position, arguments.begin());
    arguments[level->position] = inner;
    inner = pool.make(pool.symbol(level->pending), arguments);
  }
  return inner;
}

std::vector<Position> positionsOf(const TermPool& pool, TermId term) {
  std::vector<Position> positions;
  for (std::vector<Position> stack{{term, {}}}; !stack.empty();) {
    const Position& top = positions.emplace_back(std::move(stack.back()));
    stack.pop_back();
    const Terms arguments = pool.arguments(top.subterm);
    for (std::uint32_t position = sizeOf(arguments); position-- > 0;) {
      stack.push_back({arguments[position], top.context});
      stack.back().context.push_back({top.subterm, top.subterm, position});
    }
  }
  return positions;
}

std::vector<ProofStep> stepsAt(const Problem& problem, const Position& position) {
  std::vector<ProofStep> steps;
  TupleTable seen;
  problem.forEachEquation(problem.unionId(), [&](SystemId owner, Equation equation) {
    if ((equation.left == position.subterm) == (equation.right == position.subterm)) return;
    const bool isReversed = equation.right == position.subterm;
    const TermId to = isReversed ? equation.left : equation.right;
    if (seen.add({owner, to}).second) steps.push_back({position.context, position.subterm, to, owner, isReversed});
  });
  return steps;
}

void forEachReductionStep(const TermPool& pool, Normalizer& normalizer, TermId term, Count offset, Count limit,
                          const std::function<void(const Context&, TermId)>& visit) {
  Context context{{term, term, 0}};
  while (!context.empty() && limit > 0) {
    const ContextLevel level = context.back();
    if (level.position < pool.arguments(level.pending).size()) {
      const TermId argument = pool.arguments(level.pending)[level.position];
      if (const Count steps = normalizer.stepCount(argument); steps <= offset) {
        offset -= steps;
        ++context.back().position;
      } else {
        context.push_back({argument, argument, 0});
      }
      continue;
    }
    context.pop_back();
    if (offset == 0 && normalizer.isLive(level.pending)) {
      visit(context, normalizer.rootRule(level.pending));
      --limit;
    }
    if (!context.empty()) ++context.back().position;
  }
}

}  // namespace gtes
