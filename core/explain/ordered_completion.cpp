// An order in words, the reason for an orientation, and the steps of completion.
#include "explain/ordered_completion.hpp"

#include "closure/inferences.hpp"
#include "closure/term_comparison.hpp"

namespace gtes {
namespace {

// A sentence on each comparison that the first one rests on.
class OrientationReasons {
 public:
  OrientationReasons(Printer& show, const TermPool& pool, const TermOrder& order, Equation rule)
      : show_(show), pool_(pool), order_(order), comparison_(pool, order, rule), claims_{rule} {}

  Prose sentences() {
    constexpr std::size_t mostSentences = 6;
    Prose result;
    for (std::size_t index = 0; index < claims_.size(); ++index) {
      if (index == mostSentences) return result += " The other comparisons go the same way.";
      const Equation claim = claims_[index];
      result += say(index == 0 ? "{}, because {}." : " In turn, {}, because {}.", {greater(claim), reason(claim)});
    }
    return result;
  }

 private:
  Prose term(TermId id) const { return show_.term(pool_, id); }
  Prose root(TermId id) const { return show_.symbol(pool_.symbol(id)); }
  Prose greater(Equation claim) const { return show_.equation(pool_, claim, " > "); }

  // States a comparison. Unless a glance shows it, a later sentence gives its reason.
  Prose cite(Equation claim) {
    const auto isSame = [&](Equation each) { return each.left == claim.left && each.right == claim.right; };
    if (comparison_.dominance(claim.left, claim.right).kind == Dominance::Kind::contains)
      return say("{}, which it contains", {greater(claim)});
    if (std::none_of(claims_.begin(), claims_.end(), isSame)) claims_.push_back(claim);
    return greater(claim);
  }

  Prose reason(Equation claim) {
    const auto [left, right] = claim;
    const auto [kind, position] = comparison_.dominance(left, right);
    const std::string weight = numeral(comparison_.weight(left));
    if (kind == Dominance::Kind::heavier)
      return say("it weighs more: {} against {}", {weight, numeral(comparison_.weight(right))});
    if (kind == Dominance::Kind::contains) return "a term is greater than each term inside it";
    if (kind == Dominance::Kind::byArgument)
      return say("one of its arguments is greater already: {}", {cite({pool_.arguments(left)[position], right})});
    Prose ahead = kind == Dominance::Kind::higherRoot
                      ? say("{} is above {} in the precedence", {root(left), root(right)})
                      : say("both have the outer symbol {}, and where their arguments first differ, {}",
                            {root(left), cite({pool_.arguments(left)[position], pool_.arguments(right)[position]})});
    if (!order_.isLpo) return say("both weigh {}, and {}", {weight, ahead});
    if (pool_.arguments(right).empty()) return ahead;
    bool containsAll = true;
    for (const TermId argument : pool_.arguments(right)) {
      containsAll = containsAll && comparison_.dominance(left, argument).kind == Dominance::Kind::contains;
      cite({left, argument});
    }
    return say("{}. Also, {} {} each argument of {}",
               {ahead, term(left), containsAll ? "contains, and so is greater than," : "is greater than", term(right)});
  }

  Printer& show_;
  const TermPool& pool_;
  const TermOrder& order_;
  TermComparison comparison_;
  std::vector<Equation> claims_;
};

Prose sentenceOn(Printer& show, const TermPool& pool, const TermOrder& order, const Inference& step) {
  const auto equation = [&](Equation pair) { return show.equation(pool, pair); };
  const auto rule = [&](Equation pair) { return show.equation(pool, pair, " → "); };
  switch (step.kind) {
    case Inference::Kind::start: return "There is no rule yet. We always work on the first equation.";
    case Inference::Kind::simplify:
      return say("*Simplify.* The rule {} turns {} into {}.",
                 {rule(step.used), equation(step.before), equation(step.after)});
    case Inference::Kind::remove: return say("*Delete.* Both sides of {} are the same.", {equation(step.before)});
    case Inference::Kind::orient:
      return say("*Orient.* {} becomes the rule {}. Here {}",
                 {equation(step.before), rule(step.after), whyGreater(show, pool, order, step.after)});
    case Inference::Kind::collapse:
      return say("*Collapse.* The new rule {} rewrites the left side of {}, which becomes the equation {}.",
                 {rule(step.used), rule(step.before), equation(step.after)});
    default:
      return say("*Compose.* The rule {} rewrites the right side of {}, which becomes {}.",
                 {rule(step.used), rule(step.before), rule(step.after)});
  }
}

// Equations on the left and rules on the right. What the step made stands out.
void addState(Printer& show, const TermPool& pool, const Inference& step, Section& section) {
  using Kind = Inference::Kind;
  const auto cell = [&](const std::vector<Equation>& list, std::size_t row, const char* sign, bool isNew) -> Prose {
    if (row >= list.size()) return row == 0 ? "none" : "";
    return show.equation(pool, list[row], sign).with({isNew ? Emphasis::strong : Emphasis::plain});
  };
  Block& table = section.add(Block::Kind::table);
  table.headings = {"equations", "rules"};
  for (std::size_t row = 0; row == 0 || row < std::max(step.equations.size(), step.rules.size()); ++row) {
    const bool hasNewEquation =
        step.kind == Kind::simplify ? row == 0 : step.kind == Kind::collapse && row + 1 == step.equations.size();
    const bool hasNewRule = (step.kind == Kind::orient || step.kind == Kind::compose) && row < step.rules.size() &&
                            step.rules[row].left == step.after.left;
    table.rows.push_back({cell(step.equations, row, " = ", hasNewEquation), cell(step.rules, row, " → ", hasNewRule)});
  }
}

}  // namespace

Prose describe(Printer& show, const TermOrder& order) {
  constexpr std::size_t shownSymbols = 100;  // A task has no more.
  Prose chain;
  std::vector<Prose> weights;
  Count weightCount = 0;
  for (std::size_t index = 0; index < order.precedence.size(); ++index) {
    const SymbolId symbol = order.precedence[index];
    if (index < shownSymbols) chain += joined({index == 0 ? "" : " > ", show.symbol(symbol)});
    if (order.isLpo || order.weight(symbol) == 1 || ++weightCount > shownSymbols) continue;
    weights.push_back(say("{} weighs {}", {show.symbol(symbol), numeral(order.weight(symbol))}));
  }
  if (order.precedence.size() > shownSymbols)
    chain += say(", above {}", {counted(order.precedence.size() - shownSymbols, "more symbol")});
  if (weightCount > shownSymbols)
    weights.emplace_back(numeral(weightCount - shownSymbols) + " more have their weights");
  weights.emplace_back(weightCount == 0 ? "each symbol weighs 1" : "each other symbol weighs 1");
  const Prose precedence = chain.isEmpty() ? "" : say(" with the precedence {}", {chain});
  return say(order.isLpo ? "LPO{}" : "KBO{}, where {}", {precedence, listed(weights)});
}

Prose whyGreater(Printer& show, const TermPool& pool, const TermOrder& order, Equation rule) {
  return OrientationReasons(show, pool, order, rule).sentences();
}

void addInferences(Printer& show, const Request& request, const TermOrder& order, SystemId system, Section& section) {
  TermPool pool(show.problem());
  const std::optional<std::vector<Inference>> steps = inferencesOf(pool, system, order);
  if (!steps) {
    return section.paragraph(
        say("This system is too large to show the steps. They are shown for up to {} equations, {} inferences, and {} "
            "symbols in any term on the way.",
            {numeral(mostInferredEquations), numeral(mostInferences), numeral(largestInferredTerm)}));
  }
  Paging paging(request, "inferences" + std::to_string(system), 1, "step", steps->size());
  if (request.isInteractive) paging.range.offset = std::min<Count>(paging.range.offset, steps->size() - 1);
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) {
    Prose sentence = sentenceOn(show, pool, order, (*steps)[index]);
    if (index + 1 == steps->size()) sentence += " No equation is left, so these rules are the reduced system.";
    if (request.isInteractive) {
      section.add(Block::Kind::stepper, sentence).paging = paging;
    } else {
      section.paragraph(say("{}. {}", {numeral(index + 1), sentence}));
    }
    addState(show, pool, (*steps)[index], section);
  }
  if (!request.isInteractive) section.addPager(paging);
}

void explainInferences(Printer& show, const Request& request, Explanation& out) {
  const TermOrder& order = show.analysis().termOrder(request.order().value());
  const SystemId chosen = std::min(request.view.index("inferences", show.lastShown()), show.lastShown());
  for (SystemId system = 0; system <= show.lastShown(); ++system) {
    if (request.isInteractive && system != chosen) continue;
    Section& section = out.section(say("Completion of {}, step by step", {show.system(system)}), "inferences");
    if (request.isInteractive && show.lastShown() > 0)
      section.aside(say("Show the steps for {}", {show.systemMenu("inferences", chosen)}));
    addInferences(show, request, order, system, section);
  }
}

}  // namespace gtes
