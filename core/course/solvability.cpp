#include "course/solvability.hpp"

#include <bit>
#include <set>

#include "decision/union/witness.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"

namespace gtes {
namespace {

// The terms of a proof with each lemma written out, as far as a field can hold them.
std::vector<TermId> chainFor(Task& task) {
  Normalizer normalizer(task.show.congruences().ofUnion(), task.pool);
  Prover prover(task.show.analysis().forest(task.joint()), normalizer, task.pool);
  std::vector<TermId> chain{task.given.left};
  std::vector<ProofStep> pending{{{}, task.given.left, task.given.right, none, false}};
  for (Count symbols = 0; !pending.empty() && symbols <= longestField * largestAnswerTerm / 8;) {
    const ProofStep step = std::move(pending.back());
    pending.pop_back();
    if (step.system != none) {
      symbols += 1 + task.pool.treeSize(chain.emplace_back(plugged(task.pool, step.context, step.to)));
      continue;
    }
    std::vector<ProofStep> steps = prover.prove({step.from, step.to}, 0, longestField).steps;
    for (ProofStep& each : steps) each.context.insert(each.context.begin(), step.context.begin(), step.context.end());
    pending.insert(pending.end(), steps.rbegin(), steps.rend());
  }
  return chain;
}

std::string typed(const TermPool& pool, Terms terms, const char* separator = "") {
  std::string text;
  for (const TermId term : terms) {
    if (pool.treeSize(term) > largestAnswerTerm) return "…";
    writeExactly(text += text.empty() ? "" : separator, pool, term, textSyntax(pool, true));
  }
  return text;
}

StudentAnswer pairAnswer(const TermPool& pool, TermId left, TermId right) {
  return {{{"verdict", "NO"}, {"left", typed(pool, {&left, 1})}, {"right", typed(pool, {&right, 1})}}};
}

StudentAnswer unionAnswer(Task& task) {
  const Ruling& ruling = task.ruling();
  if (ruling.witness) return pairAnswer(ruling.witness->pool, ruling.witness->left, ruling.witness->right);
  const auto name = [&](SystemId system) {
    return system < task.joint() ? task.show.problem().systems[system].name : "*";
  };
  StudentAnswer answer{{{"verdict", "YES"}, {"reason", name(ruling.implyingSystem)}}};
  task.show.congruences().ofUnion().forEachClass([&](ClassId vertex) {
    answer.fields[task.ownerField(vertex)] = name(std::countr_zero(task.show.analysis().decider().owners()[vertex]));
  });
  return answer;
}

// No spelling of a term is shorter than this, by id. A power saves all but one of its names, and an operator its
// brackets.
std::vector<Count> leastBytes(const TermPool& pool) {
  std::vector<Count> bytes;
  for (TermId term = 0; term < pool.size(); ++term) {
    const Terms arguments = pool.arguments(term);
    const std::string_view name = pool.name(pool.symbol(term));
    Count own = name.size() + (isAsciiLetter(name[0]) && !arguments.empty() ? arguments.size() + 1 : 0);
    if (arguments.size() == 1 && pool.symbol(arguments[0]) == pool.symbol(term)) own = 0;
    for (const TermId argument : arguments) own = plus(own, bytes[argument]);
    bytes.push_back(own);
  }
  return bytes;
}

// Whether a bounded search meets all terms that steps through short terms can reach, and the goal is not among them.
bool needsLongTerm(Task& task) {
  constexpr std::size_t mostTerms = 1000;
  std::set<TermId> seen{task.given.left};
  std::vector<TermId> pending{task.given.left};
  while (!pending.empty() && seen.size() < mostTerms) {
    const TermId term = pending.back();
    pending.pop_back();
    for (const TermId next : neighboursOf(task.pool, term)) {
      if (task.pool.treeSize(next) <= largestAnswerTerm && seen.insert(next).second) pending.push_back(next);
    }
  }
  return pending.empty() && !seen.contains(task.given.right);
}

bool needsLongWitness(Task& task) {
  const Ruling& ruling = task.ruling();
  if (!ruling.witness) return false;
  if (ruling.isSmallest && ruling.witness->treeSize() > 2 * largestAnswerTerm) return true;
  // If each class has an owner, then each witness has a symbol with several arguments.
  const Signature& signature = task.show.problem().signature;
  return task.show.analysis().decider().smallestUnowned() == none &&
         signature.arity(branchingSymbol(signature)) >= largestAnswerTerm;
}

// An order leaves just one right answer.
bool needsLongRules(const Task& task) {
  const std::vector<Count> bytes = leastBytes(task.pool);
  Count total = 0;
  for (const auto [left, right] : task.rules) {
    if (std::max(task.pool.treeSize(left), task.pool.treeSize(right)) > largestAnswerTerm) return true;
    total += bytes[left] + bytes[right];
  }
  return total > longestField;
}

}  // namespace

StudentAnswer modelAnswer(Task& task) {
  const auto [left, right] = task.given;
  std::string lines;
  switch (task.kind) {
    case TaskKind::unionOf: return unionAnswer(task);
    case TaskKind::equal:
      if (task.equates(task.joint(), task.given))
        return {{{"verdict", "YES"}, {"proof", typed(task.pool, chainFor(task), "=")}}};
      return pairAnswer(task.pool, task.normalFormOf(left), task.normalFormOf(right));
    case TaskKind::classes: {
      const ClassNumbers& numbers = task.show.analysis().classNumbers(task.joint());
      for (std::uint32_t number = 0; number < numbers.size(); ++number)
        lines += typed(task.pool, numbers.members(number), ",") + "\n";
      return {{{"classes", lines}}};
    }
    case TaskKind::normalForm: return {{{"term", typed(task.pool, std::array{task.normalFormOf(left)})}}};
    case TaskKind::reduced:
      for (const Equation rule : task.rules) lines += typed(task.pool, std::array{rule.left, rule.right}, "=") + "\n";
      return {{{"rules", lines}}};
    default:
      const std::optional<Addition> addition = task.turningAddition();
      if (!addition) throw std::invalid_argument("gtes found no small equation that turns this verdict round.");
      return {{{"system", task.show.problem().systems[addition->system].name},
               {"equation", typed(task.pool, std::array{addition->equation.left, addition->equation.right}, "=")}}};
  }
}

bool isOutOfReach(Task& task) {
  if (task.kind == TaskKind::unionOf) return needsLongWitness(task);
  if (task.kind == TaskKind::equal) return task.equates(task.joint(), task.given) && needsLongTerm(task);
  if (task.order) return needsLongRules(task);
  if (task.showsRules) {
    const TermId form = task.normalFormOf(task.given.left);
    return task.pool.treeSize(form) > largestAnswerTerm || leastBytes(task.pool)[form] > longestField;
  }
  if (task.kind != TaskKind::classes) return false;
  Count total = 0;
  for (const Count bytes : leastBytes(task.show.subterms())) total += bytes;
  return total > longestField;
}

}  // namespace gtes
