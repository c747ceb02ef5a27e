#include "explain/proof_chain.hpp"

#include "closure/prover.hpp"
#include "closure/reduction.hpp"

namespace gtes {
namespace {

ShownStep showStep(Formulas& show, const TermPool& pool, const ProofStep& step) {
  TermWriter& writer = show.writer();
  auto [before, after, isOperand] =
      writer.surround(pool, step.context, show.budget(),
                      [&](Prose& out, TermId term, bool /*isBeforeHole*/, std::uint32_t budget, bool isInfixOperand) {
                        writer.write(out, pool, term, budget, isInfixOperand);
                      });
  const Equation used = step.isReversed ? Equation{step.to, step.from} : Equation{step.from, step.to};
  return {std::move(before),
          show.term(pool, step.from, isOperand),
          show.term(pool, step.to, isOperand),
          std::move(after),
          show.equation(pool, used),
          step.system,
          step.system == none ? used : Equation{none, none}};
}

}  // namespace

ShownSteps showReduction(Formulas& show, SystemId system, TermPool pool, TermId term, Range range) {
  Normalizer normalizer(show.completions()[system], pool);
  ShownSteps page{normalizer.stepCount(term), {}};
  const auto writeSibling = [&](Prose& out, TermId sibling, bool isBeforeHole, std::uint32_t budget, bool isOperand) {
    if (isBeforeHole) {
      show.writeNormalForm(out, system, pool, normalizer.normalForm(sibling), budget, isOperand);
    } else {
      show.writer().write(out, pool, sibling, budget, isOperand);
    }
  };
  forEachReductionStep(pool, normalizer, term, range.offset, range.limit, [&](const Context& context, TermId rule) {
    auto [before, after, isOperand] = show.writer().surround(pool, context, show.budget(), writeSibling);
    page.steps.push_back({std::move(before), show.leftSide(system, pool.symbol(rule), pool.arguments(rule), isOperand),
                          show.className(system, rule), std::move(after), show.rule(system, rule), system});
  });
  return page;
}

std::vector<ShownProof> showProof(Formulas& show, SystemId system, TermPool pool, Equation goal, Range range,
                                  Count lemmaSteps) {
  Normalizer normalizer(show.completions()[system], pool);
  if (std::max(goal.left, goal.right) >= pool.size() || !normalizer.equates(goal.left, goal.right)) {
    throw std::invalid_argument("There is no such lemma.");
  }
  Prover prover(show.analysis().forest(system), normalizer, pool);
  std::vector<ShownProof> proofs;
  std::vector<Equation> goals{goal};
  LemmaNumbers numbers;
  for (std::size_t index = 0; index < goals.size() && (index == 0 || range.limit > 0); ++index) {
    const Equation current = goals[index];
    const ProofPage page = prover.prove(current, range.offset, range.limit);
    ShownProof proof{current, show.term(pool, current.left), show.term(pool, current.right), {page.stepCount, {}}};
    for (const ProofStep& step : page.steps) {
      proof.page.steps.push_back(showStep(show, pool, step));
      if (step.system == none && numbers({step.from, step.to}) == goals.size()) goals.push_back({step.from, step.to});
    }
    proofs.push_back(std::move(proof));
    range = {0, index == 0 ? lemmaSteps : range.limit - page.steps.size()};
  }
  return proofs;
}

}  // namespace gtes
