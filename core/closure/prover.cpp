// Turns paths of the proof forest into chains of steps, or into lemmas.
#include "closure/prover.hpp"

#include <algorithm>

#include "closure/shortest_chain.hpp"

namespace gtes {
namespace {

constexpr std::size_t longestDraft = 400;  // Terms in a chain before its detours are removed.
constexpr std::size_t longestChain = 100;  // Steps in a chain that is shown without lemmas.
constexpr Count chainWork = 100'000;       // Bounds the time and the new terms of one attempt at a chain.
constexpr Count narrowingWork = 8'000'000;

}  // namespace

ProofPage Prover::prove(Equation goal, Count offset, Count limit) {
  const auto chain = flatChain(goal);
  std::vector<ProofStep> steps = chain ? withoutDetours(*chain) : std::vector<ProofStep>{};
  const bool isTooLong = !chain || steps.size() > longestChain;
  // Without detours, a chain of two steps is a shortest one already.
  const auto shorter = isTooLong || steps.size() > 2
                           ? shortestChain(forest_, pool_, goal, isTooLong ? longestChain : steps.size() - 1)
                           : std::nullopt;
  if (shorter) {
    steps = withoutDetours(*shorter);
  } else if (isTooLong) {
    return withLemmas(goal, offset, limit);
  }
  ProofPage page{steps.size(), {}};
  for (Count index = offset; index < steps.size() && page.steps.size() < limit; ++index) {
    page.steps.push_back(std::move(steps[static_cast<std::size_t>(index)]));
  }
  return page;
}

// A term beyond W enters the forest by congruence, at its root rule. Runs of congruence links become one link.
std::vector<Link> Prover::links(Equation goal) {
  if (goal.left == goal.right) return {};
  if (forest_.systemWith(goal) != none || forest_.systemWith({goal.right, goal.left}) != none) {
    return {{goal.right, false}};
  }
  if (!normalizer_.isLive(goal.left)) return {{goal.right, true}};
  const auto entry = [&](TermId term) { return pool_.inProblem(term) ? term : normalizer_.rootRule(term); };
  const TermId start = entry(goal.left);
  const TermId end = entry(goal.right);

  std::vector<Link> result;
  const auto append = [&](Link link) {
    if (link.isCongruence && !result.empty() && result.back().isCongruence) result.pop_back();
    result.push_back(link);
  };
  if (start != goal.left) append({start, true});
  for (const Link link : forest_.path(start, end)) append(link);
  if (end != goal.right) append({goal.right, true});
  return result;
}

// The terms of the proof with every lemma written out, unless they are too many.
std::optional<std::vector<TermId>> Prover::flatChain(Equation goal) {
  struct Frame {
    TermId current;
    std::vector<Link> links;
    std::size_t next = 0;
    std::uint32_t position = 0;  // The argument that the frame above works on.
  };
  std::vector<TermId> chain{goal.left};
  std::vector<Frame> stack{{goal.left, links(goal)}};
  Count work = 0;
  while (!stack.empty()) {
    if (++work > chainWork || chain.size() > longestDraft) return std::nullopt;
    Frame& frame = stack.back();
    if (frame.next == frame.links.size()) {
      stack.pop_back();
      continue;
    }
    const Link link = frame.links[frame.next];
    if (frame.current == link.to) {
      ++frame.next;
      frame.position = 0;
    } else if (link.isCongruence) {
      while (pool_.arguments(frame.current)[frame.position] == pool_.arguments(link.to)[frame.position]) {
        ++frame.position;
      }
      const Equation inner{pool_.arguments(frame.current)[frame.position], pool_.arguments(link.to)[frame.position]};
      stack.push_back({inner.left, links(inner)});
      work += stack.back().links.size();
    } else {
      frame.current = link.to;
      for (std::size_t level = stack.size() - 1; level > 0; --level) {
        Frame& outer = stack[level - 1];
        work += pool_.arguments(outer.current).size();
        if (work > chainWork) return std::nullopt;
        outer.current = pool_.replace(outer.current, outer.position, stack[level].current);
      }
      chain.push_back(stack.front().current);
    }
  }
  return chain;
}

// From each term, goes on to the last one that a single step reaches.
std::vector<ProofStep> Prover::withoutDetours(const std::vector<TermId>& chain) const {
  const auto lastVisit = [&](std::size_t index) {
    return static_cast<std::size_t>(std::find(chain.rbegin(), chain.rend(), chain[index]).base() - chain.begin() - 1);
  };
  std::vector<ProofStep> steps;
  for (std::size_t at = lastVisit(0); at + 1 < chain.size();) {
    for (std::size_t next = chain.size() - 1;; --next) {
      ProofStep step{{}, chain[at], chain[next], none, false};
      while (!citeEquation(step) && descend(step)) {
      }
      if (step.system == none) continue;
      steps.push_back(std::move(step));
      at = next;
      break;
    }
  }
  return steps;
}

ProofPage Prover::withLemmas(Equation goal, Count offset, Count limit) {
  ProofPage page;
  const auto isWanted = [&] { return page.stepCount++ >= offset && page.steps.size() < limit; };
  TermId current = goal.left;
  for (const Link link : links(goal)) {
    if (link.isCongruence) {
      const Terms from = pool_.arguments(current);
      const Terms to = pool_.arguments(link.to);
      for (std::uint32_t position = 0; position < from.size(); ++position) {
        if (from[position] == to[position] || !isWanted()) continue;
        page.steps.push_back({{{link.to, current, position}}, from[position], to[position], none, false});
      }
    } else if (isWanted()) {
      page.steps.push_back({{}, current, link.to, none, false});
    }
    current = link.to;
  }
  Count work = 0;
  for (ProofStep& step : page.steps) narrow(step, work);
  return page;
}

// Moves the hole down past each lemma that would only cite one other lemma.
void Prover::narrow(ProofStep& step, Count& work) {
  while (!citeEquation(step) && work < narrowingWork) {
    const std::vector<Link> inner = links({step.from, step.to});
    work += 1 + inner.size() + pool_.arguments(step.from).size();
    if (inner.size() != 1 || !descend(step)) return;
  }
}

bool Prover::citeEquation(ProofStep& step) const {
  step.system = forest_.systemWith({step.from, step.to});
  if (step.system != none) return true;
  step.system = forest_.systemWith({step.to, step.from});
  step.isReversed = step.system != none;
  return step.isReversed;
}

// If the step's two terms differ in just one argument, moves the hole into it.
bool Prover::descend(ProofStep& step) const {
  if (pool_.symbol(step.from) != pool_.symbol(step.to)) return false;
  const Terms from = pool_.arguments(step.from);
  const Terms to = pool_.arguments(step.to);
  const auto [left, right] = std::mismatch(from.begin(), from.end(), to.begin());
  if (left == from.end() || !std::equal(left + 1, from.end(), right + 1)) return false;
  step.context.push_back({step.to, step.from, static_cast<std::uint32_t>(left - from.begin())});
  step.from = *left;
  step.to = *right;
  return true;
}

}  // namespace gtes
