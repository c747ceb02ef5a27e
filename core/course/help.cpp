// Hints and solutions. A hint reads the same whichever the verdict is, unless the task itself states the verdict.
#include "course/satisfiable.hpp"
#include "decision/union/witness.hpp"
#include "explain/ordered_completion.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t hintedClasses = 12;

Prose completionMethod(const std::optional<Order>& order) {
  const char* comparison =
      !order ? "You may take the side with more symbols as the greater one, and else the one that comes later in the "
               "alphabet."
      : order->kind == OrderKind::kbo
          ? "Under KBO the heavier side is greater. If both weigh the same, the higher outer symbol wins, and then "
            "the first argument that differs."
          : "Under LPO a term is greater than another if one of its arguments is that term, or is greater than it. "
            "Otherwise it must be greater than each argument of the other, and win by the higher outer symbol, or "
            "with the same outer symbol by the first argument that differs.";
  return say(
      "Take an equation, and simplify it with all rules so far. Drop it if its sides are then the same. Otherwise turn "
      "it into a rule, from its greater side. An older rule whose left side it rewrites is an equation again. Simplify "
      "the right sides too, and go on with the next equation. {}",
      {comparison});
}

Prose methodOf(Task& task) {
  switch (task.kind) {
    case TaskKind::unionOf:
      return "Take a side of an equation, and rewrite it with one system and then with another. Can one system alone "
             "get from the start to the end? If that never fails, ask why not.";
    case TaskKind::equal:
      return "In each term, look for a side of an equation, and replace it by the other side. A term may have to grow "
             "first, so that a longer side fits. Work from both ends, and see whether they meet.";
    case TaskKind::classes:
      return "First join the two sides of each equation. Then look for two terms with the same outer symbol, whose "
             "arguments you have already joined, and join these too. Repeat that until nothing changes.";
    case TaskKind::normalForm:
      return task.showsRules ? "Start with the innermost subterms. Wherever you see a whole left side, replace it by "
                               "its right side. Then look at the new term again."
                             : "Start with the innermost subterms, and replace each by the smallest term that is equal "
                               "to it. An equation works either way round, and a term may have to grow first.";
    case TaskKind::reduced: return completionMethod(task.order);
    default:
      return task.ruling().verdict == Verdict::yes
                 ? "You need a proof with a step by one system and a step by another. Try an equation between a term "
                   "that "
                   "only one system rewrites and a term that only the other rewrites. It must not let one system prove "
                   "all equations of the other."
                 : "First find two terms that are equal only by the systems together. What does one system lack, to "
                   "prove that alone? An equation that joins many terms at once can help too.";
  }
}

Prose clueOf(Task& task) {
  Printer& show = task.show;
  const Congruence& joint = show.congruences().ofUnion();
  if (task.kind == TaskKind::unionOf) {
    if (joint.classCount() == 0) return "There is no equation. Which terms are equal then?";
    const SymbolId branching = branchingSymbol(show.problem().signature);
    // One term names each class, since two of them could be a witness.
    const ClassNumbers& numbers = show.analysis().classNumbers(task.joint());
    std::vector<Prose> names;
    for (std::uint32_t number = 0; number < std::min(numbers.size(), hintedClasses); ++number)
      names.push_back(task.term(numbers.members(number)[0]));
    return say(
        "For {}, write down some terms that the systems together prove equal to it. Does one system alone prove them "
        "all equal?{}",
        {names.size() == 1 ? names[0] : say("each of {}", {listed(names, numbers.size())}),
         branching == none
             ? ""
             : say(" Remember too that {} has room for a different step in each argument.", {show.symbol(branching)})});
  }
  if (task.kind == TaskKind::classes) return "You should end with " + counted(joint.classCount(), "class") + ".";
  if (task.kind == TaskKind::reduced)
    return say("{} right answer has {}.", {task.order ? "The" : "Each", counted(task.rules.size(), "rule")});
  if (task.kind == TaskKind::change) {
    const Addition addition = task.turningAddition().value();
    return say("One right answer gives {} an equation with {} on one side.",
               {show.system(addition.system), task.term(addition.equation.right)});
  }
  return say(task.showsRules ? "The normal form of {} has {}." : "The smallest terms that are equal to {} have {}.",
             {task.term(task.given.left), counted(task.pool.treeSize(task.normalFormOf(task.given.left)), "symbol")});
}

void addOwners(Task& task, Section& section) {
  const ClassNumbers& numbers = task.show.analysis().classNumbers(task.joint());
  section.paragraph(say("An *owner* of a class is a system that alone proves all its terms equal.", {}));
  Block& table = section.add(Block::Kind::table);
  table.headings = {"the class of", "its owner"};
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    const SystemSet owners = task.show.analysis().decider().owners()[numbers.classAt(number)];
    table.rows.push_back({task.term(numbers.members(number)[0]),
                          owners == 0 ? "nobody, but several share the pairs" : task.show.systems(owners, " or ")});
  }
}

// The main answer, without its offers to change the problem and without the paper's terms.
void addDecision(Task& task, Request request, Explanation& out) {
  request.offersVariants = false;
  Explanation decision;
  explainVerdict(task.show, request, decision);
  out.section().paragraph(joined({decision.headline, " ", decision.meaning}));
  out.append(decision);
  if (task.ruling().dependsOnSignature()) addOwners(task, out.section());
}

void addNormalForm(Task& task, const Request& request, TermId term, Section& section) {
  TermId form = term;
  const std::vector<ProofStep> steps = normalize(task.pool, task.rules, form);
  section.paragraph(say(task.showsRules ? "The normal form of {} is {}." : "A smallest term equal to {} is {}.",
                        {task.term(term), task.term(form)}));
  if (steps.empty()) return;
  if (!task.showsRules)
    return addProof(task.show, request, "form" + std::to_string(term), task.joint(), task.pool, {term, form}, section);
  std::vector<ShownStep> shown;
  shown.reserve(steps.size());
  for (const ProofStep& step : steps) shown.push_back(showStep(task.show, task.pool, step));
  std::vector<Row>& rows = section.add(Block::Kind::chain, chainOf(task.show, shown)).rows;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    rows[index][2] = say("by {}", {task.rule({steps[index].from, steps[index].to})});
    rows[index + 1][0] = formula("→");
  }
}

void addClasses(Task& task, Section& section) {
  const ClassNumbers& numbers = task.show.analysis().classNumbers(task.joint());
  section.paragraph("The subterms fall into " + counted(numbers.size(), "class") + ":");
  Block& list = section.add(Block::Kind::list);
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    std::vector<Prose> members;
    for (const TermId member : numbers.members(number)) members.push_back(task.term(member));
    list.rows.push_back({listed(members, 0, ", ")});
  }
  for (const Merge& merge : task.show.analysis().merges(task.joint())) {
    if (merge.reason != none) continue;
    section.aside(say("{} holds because their arguments are equal.", {task.equation({merge.left, merge.right})}));
  }
}

void addClosure(Task& task, const Request& request, Explanation& out) {
  if (!task.show.analysis().reading().queries.empty()) {
    const Checks checks = task.show.analysis().checks();
    const Checked& last = checks.list.back();
    const Prose asked = task.show.equation(checks.pool, last.pair, last.query->isDisequation ? " ≠ " : " = ");
    out.section().paragraph(say("The picture also has the terms of {}, and the last step compares the two sides.",
                                {listed({asked}, checks.list.size())}));
  }
  explainClosure(task.show, request, out);
}

void addTurning(Task& task, Request request, Explanation& out) {
  const Addition addition = task.turningAddition().value();
  Reading reading;
  reading.problem = widened(task.pool);
  reading.problem.systems[addition.system].equations.push_back(addition.equation);
  Analysis changed(std::in_place, std::move(reading));
  Printer show(changed);
  out.sections.back().paragraph(
      say("One right answer is to add {} to {}.", {task.equation(addition.equation), show.system(addition.system)}));
  Task after(show, TaskKind::unionOf);
  addDecision(after, std::move(request), out);
}

}  // namespace

void addSolution(Task& task, const Request& request, Explanation& out) {
  if (task.satisfiable) return task.satisfiable->addSolution(request, out);
  const bool asks = !task.show.analysis().reading().queries.empty();
  if (task.kind == TaskKind::classes && (request.isInteractive || asks)) addClosure(task, request, out);
  if (task.kind == TaskKind::classes && asks && request.isInteractive) return;
  if (task.kind == TaskKind::unionOf) return addDecision(task, request, out);
  Section& section = out.section();
  if (task.kind == TaskKind::equal && task.equates(task.joint(), task.given)) {
    section.paragraph(say("Yes, {} {}.", {task.proves(), task.equation(task.given)}));
    addProof(task.show, request, "proof", task.joint(), task.pool, task.given, section);
  } else if (task.kind == TaskKind::equal) {
    section.paragraph("No. The two sides have different normal forms.");
    addNormalForm(task, request, task.given.left, section);
    addNormalForm(task, request, task.given.right, section);
  } else if (task.kind == TaskKind::normalForm) {
    addNormalForm(task, request, task.given.left, section);
  } else if (task.kind == TaskKind::change) {
    addTurning(task, request, out);
  } else if (task.order) {
    section.paragraph("This order has just one reduced system:");
    addReducedRules(task.show, request, "rules", task.show.analysis().reduced(task.joint(), task.order), section);
    addInferences(task.show, request, task.termOrder(), task.joint(), out.section("Step by step", "inferences"));
  } else {
    addClasses(task, section);
    if (task.kind == TaskKind::classes) return;
    section.paragraph("One right answer rewrites each term to the smallest of its class:");
    addReducedRules(task.show, request, "rules", task.show.analysis().reduced(task.joint()), section);
  }
}

void addHints(Task& task, Count count, Explanation& out) {
  Section& section = out.section();
  section.paragraph(say("*Hint 1.* {}", {task.satisfiable ? SatisfiableTask::method() : methodOf(task)}));
  if (count < hintCount) return;
  section.paragraph(say("*Hint 2.* {}", {task.satisfiable ? task.satisfiable->clue() : clueOf(task)}));
}

}  // namespace gtes
