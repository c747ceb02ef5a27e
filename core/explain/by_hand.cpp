// Rewriting by hand. The option `hand` holds the work so far: for each step the position and the choice there, and
// then perhaps the position that is selected, all parted by dots.
#include "closure/rewriting.hpp"
#include "decision/class_box.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"
#include "syntax/builder.hpp"
#include "syntax/text/spellings.hpp"

namespace gtes {
namespace {

constexpr Count largestHandTerm = 120;

// The reader's terms, or else the witness, or else two small terms of one class. The goal is `none` if there is none.
TermPair handTask(Printer& show, const Request& request) {
  const Problem& problem = show.problem();
  const std::string left = request.left.value_or("");
  const std::string right = request.right.value_or("");
  if (!left.empty()) {
    TermPair pair = readPair(problem, left, right.empty() ? left : right);
    if (right.empty()) pair.right = none;
    return pair;
  }
  if (problem.systemCount() > 1 && show.analysis().ruling(request.decision).witness) {
    return *show.analysis().ruling(request.decision).witness;
  }
  TermPair pair{TermPool(problem), 0, none};
  problem.forEachEquation(problem.unionId(), [&](SystemId /*owner*/, Equation equation) {
    if (pair.right != none || equation.left == equation.right) return;
    const std::vector<TermId> terms = boxAround(show.analysis().decider().graph(), pair.pool, equation.left, 3).terms;
    pair.left = terms.back();
    pair.right = terms.front();
  });
  return pair;
}

// With the option `forward`, the equations are rules.
std::vector<ProofStep> fittingSteps(const Problem& problem, const Request& request, const Position& position) {
  std::vector<ProofStep> steps = stepsAt(problem, position);
  if (request.view.flag("forward")) std::erase_if(steps, [](const ProofStep& step) { return step.isReversed; });
  return steps;
}

// Each symbol is a button for the subterm that it heads.
Prose pickable(Printer& show, const TermPool& pool, const std::vector<Position>& positions, const std::string& work,
               std::uint32_t selected) {
  struct Open {
    std::uint32_t index;
    std::size_t argumentsLeft;
    bool isInfix;
  };
  Prose out;
  std::vector<Open> stack;
  const std::size_t end =
      selected == none ? 0 : selected + static_cast<std::size_t>(pool.treeSize(positions[selected].subterm));
  const auto emphasisAt = [&](std::uint32_t index) {
    return index >= selected && index < end ? Emphasis::redex : Emphasis::plain;
  };
  const auto addSign = [&](const char* sign, std::uint32_t index) { out += formula(sign).with({emphasisAt(index)}); };
  const auto addBracket = [&](const char* bracket, Open open) {
    addSign(open.isInfix && open.index == 0 ? "" : bracket, open.index);
  };
  const auto addSymbol = [&](std::uint32_t index, bool isInfix) {
    const SymbolId symbol = pool.symbol(positions[index].subterm);
    const Prose name = formula(isInfix ? std::string(pool.name(symbol)) : show.writer().spelled(pool, symbol));
    out += name.with({emphasisAt(index), none, "hand=" + work + std::to_string(index), index == selected});
  };
  for (std::uint32_t index = 0; index < positions.size(); ++index) {
    const std::size_t arity = pool.arguments(positions[index].subterm).size();
    const bool isInfix = arity == 2 && isOperatorName(pool.name(pool.symbol(positions[index].subterm)));
    if (!isInfix) addSymbol(index, false);
    if (arity > 0) {
      addBracket("(", stack.emplace_back(Open{index, arity, isInfix}));
      continue;
    }
    for (; !stack.empty() && --stack.back().argumentsLeft == 0; stack.pop_back()) {
      addBracket(")", stack.back());
    }
    if (stack.empty()) break;
    stack.back().isInfix ? addSymbol(stack.back().index, true) : addSign(",", stack.back().index);
  }
  return out;
}

void addFittingEquations(Printer& show, const Request& request, TermPool& pool, const Position& position,
                         const std::string& work, Section& section) {
  const std::vector<ProofStep> steps = fittingSteps(show.problem(), request, position);
  const Prose subterm = show.term(pool, position.subterm);
  if (steps.empty())
    return section.aside(say(request.view.flag("forward")
                                 ? "No rule has {} as its left side. Select another part."
                                 : "No equation has {} as one of its sides. Select another part.",
                             {subterm}));
  section.addPage(Block::Kind::formulas, {request, "fitting" + work, 8, "equation", steps.size()},
                  [&](std::uint32_t index) {
                    const ShownStep step = showStep(show, pool, steps[index]);
                    const Prose label = say("Replace {} with {}", {subterm, show.term(pool, steps[index].to)});
                    return Row{say("{} using {} of {}", {choice(label, "hand", work + std::to_string(index) + "."),
                                                         step.reason, show.system(step.system)})};
                  });
}

}  // namespace

void explainByHand(Printer& show, const Request& request, Explanation& out) {
  if (show.problem().terms.size() == 0) return;
  show.writer().writePowersFrom(unreadableRun);  // Each symbol of the term is a button, so it is written out.
  TermPair task = handTask(show, request);
  TermPool& pool = task.pool;
  std::vector<ShownStep> steps;
  SystemSet used = 0;
  TermId current = task.left;
  std::string work;  // The steps that were taken, and the same without the last.
  std::string undone;
  std::uint32_t selected = none;
  std::vector<Position> positions;
  const auto enter = [&](TermId term) {
    current = term;
    positions = pool.treeSize(term) <= largestHandTerm ? positionsOf(pool, term) : std::vector<Position>{};
  };
  enter(task.left);
  for (const std::string& digits : partsOf(request.view.text("hand"), '.')) {
    const std::uint32_t number = valueOf(digits);
    const std::vector<ProofStep> fitting =
        selected == none ? std::vector<ProofStep>{} : fittingSteps(show.problem(), request, positions[selected]);
    if (number >= (selected == none ? positions.size() : fitting.size())) break;
    const std::uint32_t position = std::exchange(selected, selected == none ? number : none);
    if (position == none) continue;
    steps.push_back(showStep(show, pool, fitting[number]));
    used |= only(fitting[number].system);
    undone = std::exchange(work, work + std::to_string(position).append(".").append(digits) + ".");
    enter(plugged(pool, fitting[number].context, fitting[number].to));
  }

  const bool isDone = current == task.right;
  const Prose start = show.term(pool, task.left);
  out.headline =
      task.right == none ? say("Rewrite {}.", {start}) : say("Turn {} into {}.", {start, show.term(pool, task.right)});
  out.meaning = "Select a symbol to pick the subterm that starts there. An equation may be used either way round.";
  if (isDone) {
    out.verdict = Verdict::yes;
    out.headline = say("You have proved {}.", {show.equation(pool, {task.left, task.right})});
    out.meaning = steps.empty() ? "The two are the same term."
                                : say("Your proof has {} by {}.", {counted(steps.size(), "step"), show.systems(used)});
  }
  Section& section = out.section({}, "hand");
  if (!steps.empty()) section.add(Block::Kind::chain, chainOf(show, steps));
  if (!isDone && positions.empty()) section.aside("This term is too large to rewrite by hand.");
  if (!isDone) section.add(Block::Kind::callout, pickable(show, pool, positions, work, selected));
  if (!isDone && selected != none) {
    addFittingEquations(show, request, pool, positions[selected], work + std::to_string(selected) + ".", section);
  }
  if (!steps.empty())
    section.paragraph(joined({choice("Undo", "hand", undone), " ", choice("Start again", "hand", "")}));
}

}  // namespace gtes
