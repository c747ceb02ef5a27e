#include "explain/proof_chain.hpp"

#include "closure/rewriting.hpp"

namespace gtes {
namespace {

constexpr Count stepsPerPage = 25;

// Each row marks the subterm that the next row has replaced.
std::vector<Row> chainRows(const std::vector<ShownStep>& steps, const char* sign,
                           const std::function<Prose(const ShownStep&)>& reason) {
  std::vector<Row> rows;
  rows.reserve(steps.size() + 1);
  for (const ShownStep& step : steps) {
    rows.push_back({formula(rows.empty() ? "" : sign),
                    joined({step.before, step.from.with({Emphasis::redex, step.system}), step.after}), reason(step)});
  }
  if (!rows.empty())
    rows.push_back({formula(sign), joined({steps.back().before, steps.back().to, steps.back().after})});
  return rows;
}

Prose citation(Printer& show, const ShownStep& step) {
  const Prose name = show.system(step.system);
  return say(name.isEmpty() ? "by {1}" : "by {0}: {1}", {name, step.reason});
}

}  // namespace

ShownStep showStep(Printer& show, const TermPool& pool, const ProofStep& step) {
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

ShownSteps showReduction(Printer& show, SystemId system, TermPool pool, TermId term, Range range) {
  Normalizer normalizer(show.congruences()[system], pool);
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

ShownSteps showProof(Printer& show, SystemId system, TermPool pool, Equation goal, Range range) {
  Normalizer normalizer(show.congruences()[system], pool);
  if (std::max(goal.left, goal.right) >= pool.size() || !normalizer.equates(goal.left, goal.right)) {
    throw std::invalid_argument("There is no such lemma.");
  }
  const ProofPage page =
      Prover(show.analysis().forest(system), normalizer, pool).prove(goal, range.offset, range.limit);
  ShownSteps shown{page.stepCount, {}};
  for (const ProofStep& step : page.steps) shown.steps.push_back(showStep(show, pool, step));
  return shown;
}

std::vector<Row> chainOf(Printer& show, const std::vector<ShownStep>& steps) {
  return chainRows(steps, "=", [&](const ShownStep& step) { return citation(show, step); });
}

void addProof(Printer& show, const Request& request, const std::string& key, SystemId system, const TermPool& pool,
              Equation goal, Section& section) {
  if (goal.left == goal.right) return section.paragraph("The two are the same term.");
  std::vector<Equation> goals{goal};
  TupleTable numbers;  // A lemma has one number, whichever way round it is cited.
  const auto keyOf = [&](Equation lemma) {
    return key + ":" + std::to_string(lemma.left) + "-" + std::to_string(lemma.right);
  };
  const auto reason = [&](const ShownStep& step) {
    if (step.system != none) return citation(show, step);
    const auto [low, high] = std::minmax(step.lemma.left, step.lemma.right);
    const auto [index, isNew] = numbers.add({low, high});
    if (isNew) goals.push_back(step.lemma);
    const std::string option = "lemma:" + keyOf(goals[index + 1]);
    const Prose label = say("by Lemma {}: {}", {numeral(index + 1), step.reason});
    return choice(label, option, request.view.flag(option) ? "" : "1", request.view.flag(option));
  };
  Count room = request.range().limit;
  for (std::uint32_t number = 0; number < goals.size(); ++number) {
    const Equation current = goals[number];
    Paging paging(request, keyOf(current), stepsPerPage, "step");
    if (number > 0 && request.isInteractive && !request.view.flag("lemma:" + paging.key)) continue;
    if (number > 0 && !request.isInteractive) {
      if (room == 0) return section.aside(say("The proofs from Lemma {} on are left out.", {numeral(number)}));
      paging.range = {0, room};
    }
    const ShownSteps page = showProof(show, system, pool, current, paging.range);
    if (number > 0) {
      room -= std::min<Count>(room, page.steps.size());
      section.paragraph(say("Lemma {}: {}", {numeral(number), show.equation(pool, current)}));
    }
    paging.count = page.stepCount;
    section.add(Block::Kind::chain, chainRows(page.steps, "=", reason)).paging = paging;
  }
}

void addReduction(Printer& show, const Request& request, const std::string& key, SystemId system, const TermPool& pool,
                  TermId term, Section& section) {
  Paging paging(request, key, stepsPerPage, "step");
  const ShownSteps page = showReduction(show, system, pool, term, paging.range);
  if (page.stepCount == 0) return section.paragraph("No rule applies, so it is a normal form.");
  paging.count = page.stepCount;
  const auto reason = [](const ShownStep& step) { return say("by {}", {step.reason}); };
  section.add(Block::Kind::chain, chainRows(page.steps, "→", reason)).paging = paging;
}

}  // namespace gtes
