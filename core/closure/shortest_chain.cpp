// A breadth-first search over rewrite steps, from both ends of a goal.
#include "closure/shortest_chain.hpp"

#include <array>
#include <unordered_map>
#include <utility>

namespace gtes {
namespace {

constexpr Count chainSearchWork = 30'000;  // Positions read, and symbols written.
constexpr std::uint32_t mostSearchedEquations = 2000;

class ChainSearch {
 public:
  ChainSearch(const TupleTable& equations, TermPool& pool) : pool_(pool) {
    for (std::uint32_t index = 0; index < equations.size(); ++index) {
      moves_.emplace_back(equations[index][0], equations[index][1]);
      moves_.emplace_back(equations[index][1], equations[index][0]);
    }
    std::sort(moves_.begin(), moves_.end());
  }

  // Each turn takes one end a whole step further, so the first meeting is on a shortest chain.
  std::optional<std::vector<TermId>> run(Equation goal, std::size_t stepLimit) {
    ends_ = {End{{{goal.left, none}}, {goal.left}}, End{{{goal.right, none}}, {goal.right}}};
    for (std::size_t length = 1; length <= stepLimit; ++length) {
      const std::size_t side = ends_[0].frontier.size() <= ends_[1].frontier.size() ? 0 : 1;
      for (const TermId term : std::exchange(ends_[side].frontier, {})) {
        const std::vector<TermId> neighbours = neighboursOf(term);
        for (const TermId next : neighbours) {
          if (!ends_[side].cameFrom.emplace(next, term).second) continue;
          if (ends_[1 - side].cameFrom.contains(next)) return chainThrough(next);
          ends_[side].frontier.push_back(next);
        }
        if (work_ > chainSearchWork) return std::nullopt;
      }
    }
    return std::nullopt;
  }

 private:
  struct End {
    std::unordered_map<TermId, TermId> cameFrom;
    std::vector<TermId> frontier;
  };
  struct Level {
    TermId term;
    std::uint32_t visited;  // The number of its arguments that have been entered.
  };

  // The terms one step away; only some of them once the work is used up.
  std::vector<TermId> neighboursOf(TermId root) {
    std::vector<TermId> neighbours;
    for (std::vector<Level> path{{root, 0}}; !path.empty() && ++work_ <= chainSearchWork;) {
      const auto [term, visited] = path.back();
      if (visited < pool_.arguments(term).size()) {
        ++path.back().visited;
        path.push_back({pool_.arguments(term)[visited], 0});
        continue;
      }
      path.pop_back();
      auto move = std::lower_bound(moves_.begin(), moves_.end(), std::pair(term, TermId{0}));
      for (; move != moves_.end() && move->first == term; ++move) {
        for (const Level level : path) work_ += 1 + pool_.arguments(level.term).size();
        if (++work_ > chainSearchWork) return neighbours;
        TermId result = move->second;
        for (auto level = path.rbegin(); level != path.rend(); ++level) {
          result = pool_.replace(level->term, level->visited - 1, result);
        }
        neighbours.push_back(result);
      }
    }
    return neighbours;
  }

  std::vector<TermId> chainThrough(TermId middle) {
    std::vector<TermId> chain;
    for (TermId term = middle; term != none; term = ends_[0].cameFrom[term]) chain.push_back(term);
    std::reverse(chain.begin(), chain.end());
    for (TermId term = ends_[1].cameFrom[middle]; term != none; term = ends_[1].cameFrom[term]) chain.push_back(term);
    return chain;
  }

  TermPool& pool_;
  std::vector<std::pair<TermId, TermId>> moves_;  // Each equation in both directions, sorted.
  std::array<End, 2> ends_;
  Count work_ = 0;
};

}  // namespace

std::optional<std::vector<TermId>> shortestChain(const ProofForest& forest, TermPool& pool, Equation goal,
                                                 std::size_t stepLimit) {
  if (goal.left == goal.right) return std::vector{goal.left};
  const Count size = plus(pool.treeSize(goal.left), pool.treeSize(goal.right));
  if (forest.equations().size() > mostSearchedEquations || size > chainSearchWork) return std::nullopt;
  return ChainSearch(forest.equations(), pool).run(goal, stepLimit);
}

}  // namespace gtes
