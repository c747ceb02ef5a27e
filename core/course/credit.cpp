// Counts the right parts of an answer that is wrong as a whole.
#include "course/credit.hpp"

#include "closure/normalizer.hpp"
#include "course/satisfiable.hpp"

namespace gtes {
namespace {

// A wrong answer never has all its parts.
Count creditOfParts(std::size_t right, std::size_t parts) {
  return parts == 0 ? 0 : fullCredit * std::min(right, parts - 1) / parts;
}

// The verdict is one half, and its reasons share the other.
Count verdictCredit(Task& task, const StudentAnswer& answer, const std::string& firstVerdict,
                    const std::vector<Verdict>& reasons) {
  const Verdict truth = task.satisfiable               ? task.satisfiable->verdict()
                        : task.kind == TaskKind::equal ? yesIf(task.equates(task.joint(), task.given))
                                                       : task.ruling().verdict;
  if (answer.text("verdict") != nameOf(truth)) return 0;
  const auto right = static_cast<std::size_t>(std::count(reasons.begin(), reasons.end(), Verdict::yes));
  return ((firstVerdict == nameOf(truth) ? fullCredit : 0) + creditOfParts(right, reasons.size())) / 2;
}

// A term that stays alone is no part, since the answer starts with each term alone.
Count classesCredit(Task& task, const StudentAnswer& answer) {
  const ClassNumbers& numbers = task.show.analysis().classNumbers(task.joint());
  std::vector<std::vector<TermId>> given = classesIn(task, answer);
  std::erase_if(given, [](const std::vector<TermId>& members) { return members.size() < 2; });
  std::size_t needed = 0;
  std::size_t right = 0;
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    const Terms members = numbers.members(number);
    needed += members.size() > 1 ? 1 : 0;
    for (const std::vector<TermId>& each : given)
      right += std::is_permutation(each.begin(), each.end(), members.begin(), members.end()) ? 1 : 0;
  }
  return creditOfParts(right, std::max(needed, given.size()));
}

// Under an order, a rule is right if the one right system has it. Otherwise it must be true, be about a class of the
// problem's subterms, and be reduced by the other rules of the answer. A rule that only repeats an equation of the
// problem takes no work, so it is no part.
Count rulesCredit(Task& task, const StudentAnswer& answer) {
  const auto has = [](const Rules& rules, Equation rule) {
    return std::any_of(rules.begin(), rules.end(),
                       [&](Equation each) { return each.left == rule.left && each.right == rule.right; });
  };
  Rules given;
  for (const Equation rule : rulesIn(task, answer)) {
    if (!has(given, rule)) given.push_back(rule);
  }
  const auto isRight = [&](const Equation& rule) {
    if (task.order) return has(task.rules, rule);
    Normalizer normalizer(task.show.congruences()[task.joint()], task.pool);
    if (!normalizer.isLive(rule.left) || !normalizer.equates(rule.left, rule.right)) return false;
    // No reduced system has a rule that only puts one symbol round equal terms.
    const std::vector<TermId> left = task.pool.copyArguments(rule.left);
    const std::vector<TermId> right = task.pool.copyArguments(rule.right);
    const auto areEqual = [&](TermId one, TermId other) { return normalizer.equates(one, other); };
    if (task.pool.symbol(rule.left) == task.pool.symbol(rule.right) &&
        std::equal(left.begin(), left.end(), right.begin(), right.end(), areEqual))
      return false;
    return std::none_of(given.begin(), given.end(), [&](const Equation& other) {
      const std::optional<Overlap> overlap = overlapIn(task.pool, &other == &rule ? Rules{rule} : Rules{rule, other});
      return overlap && overlap->rule == 0;
    });
  };
  Rules copies;
  task.show.problem().forEachEquation(task.joint(), [&](SystemId /*owner*/, Equation each) {
    copies.insert(copies.end(), {each, Equation{each.right, each.left}});
  });
  const auto isPart = [&](const Equation& rule) { return !has(copies, rule); };
  const auto countIn = [](const Rules& rules, const auto& holds) {
    return static_cast<std::size_t>(std::count_if(rules.begin(), rules.end(), holds));
  };
  const std::size_t right = countIn(given, [&](const Equation& rule) { return isPart(rule) && isRight(rule); });
  // If all parts are right, the fault is one more part. Otherwise a further wrong rule would raise the credit.
  return creditOfParts(right, std::max({countIn(task.rules, isPart), countIn(given, isPart), right + 1}));
}

}  // namespace

Grade grade(Task& task, const StudentAnswer& answer, const std::string& firstVerdict) {
  const Judgement judgement = judge(task, answer);
  if (judgement.verdict == Verdict::yes) return {judgement, fullCredit};
  if (judgement.verdict == Verdict::maybe) return {judgement};
  if (task.kind == TaskKind::unionOf || task.kind == TaskKind::equal) {
    const std::vector<Verdict> reasons = judgeReasons(task, answer);
    // `judge` stops at the first wrong owner, but an answer with a later one left open is no try.
    if (std::count(reasons.begin(), reasons.end(), Verdict::maybe) > 0)
      return {{Verdict::maybe, "Fill in each part of your answer first."}};
    return {judgement, verdictCredit(task, answer, firstVerdict, reasons)};
  }
  if (task.satisfiable) return {judgement, verdictCredit(task, answer, firstVerdict, {})};
  if (task.kind == TaskKind::classes) return {judgement, classesCredit(task, answer)};
  return {judgement, task.kind == TaskKind::reduced ? rulesCredit(task, answer) : 0};
}

}  // namespace gtes
