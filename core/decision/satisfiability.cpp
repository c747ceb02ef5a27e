// Congruence closure that can take its steps back. As in `Closure`, a merge relabels the lighter class.
//
// A term is active from the first literal that has it until that literal is popped, so other scopes cost nothing.
// A `distinct` is one use of each of its terms, filed under the term's class: two in one place are a conflict.
#include "decision/satisfiability.hpp"

#include <stdexcept>
#include <utility>

namespace gtes {
namespace {

class ScopedClosure {
 public:
  ScopedClosure(const TermDag& terms, Count maxSteps) : terms_(terms), nodes_(terms.size()), maxSteps_(maxSteps) {
    uses_.reserve(2 * nodes_.size());
    entries_.reserve(2 * nodes_.size());
  }

  const std::optional<Equation>& conflict() const { return conflict_; }

  void equate(Equation equation) {
    activate(equation.left);
    activate(equation.right);
    pending_.push_back(equation);
    propagate();
  }

  void distinguish(Terms members) {
    for (const TermId member : members) activate(member);
    propagate();
    const std::uint32_t group = sizeOf(uses_);
    for (const TermId member : members) {
      addUse({member, group, none});
      fileDistinct(sizeOf(uses_) - 1);
    }
  }

  void push() { scopes_.push_back(trail_.size()); }

  void pop() {
    for (; trail_.size() > scopes_.back(); trail_.pop_back()) undo(trail_.back());
    scopes_.pop_back();
  }

 private:
  struct Node {
    TermId representative = none;  // `none` while the term is not active.
    TermId nextMember = none;
    std::uint32_t weight = 0;  // For a class: its members and their uses.
    std::uint32_t lastUse = none;
    bool isRule = false;    // False once another term has the same left side.
    TupleHash hash{0, {}};  // Of its current left side.
  };
  struct Use {
    TermId term;
    std::uint32_t owner;     // The parent, or the first use of the same `distinct`.
    std::uint32_t position;  // `none` in a `distinct`.
    std::uint32_t earlier = none;
  };
  // Outdated entries stay, and fail the comparison.
  struct Entry {
    Hash hash;
    bool isDistinct;
    std::uint32_t id;  // A use, or a rule.
    std::uint32_t earlier;
  };
  struct Change {
    enum class Kind { activated, used, filed, dropped, merged, conflicted };

    Kind kind;
    TermId term = none;
  };

  TermId classOf(TermId term) const { return nodes_[term].representative; }
  std::uint32_t& bucketOf(Hash hash) { return buckets_[hash & (buckets_.size() - 1)]; }

  void remember(Change change) {
    if (!scopes_.empty()) trail_.push_back(change);
  }

  void step(Count count = 1) {
    steps_ += count;
    if (steps_ <= maxSteps_) return;
    throw std::length_error("The checks of this script pass the limit of " + std::to_string(maxSteps_ / 1'000'000) +
                            " million steps.");
  }

  void activate(TermId root) {
    if (classOf(root) != none) return;
    for (stack_.push_back(root); !stack_.empty();) {
      const TermId term = stack_.back();
      if (classOf(term) != none) {
        stack_.pop_back();
        continue;
      }
      const Terms arguments = terms_.arguments(term);
      step(1 + arguments.size());
      for (const TermId argument : arguments) {
        if (classOf(argument) == none) stack_.push_back(argument);
      }
      if (stack_.back() != term) continue;
      nodes_[term] = {term, term, 1, none, true, TupleHash(terms_.symbol(term), {})};
      remember({Change::Kind::activated, term});
      for (std::uint32_t position = 0; position < arguments.size(); ++position) {
        nodes_[term].hash.exchange(position, 0, classOf(arguments[position]));
        addUse({arguments[position], term, position});
      }
      if (!arguments.empty()) fileRule(term);
    }
  }

  void addUse(Use use) {
    use.earlier = std::exchange(nodes_[use.term].lastUse, sizeOf(uses_));
    uses_.push_back(use);
    ++nodes_[classOf(use.term)].weight;
    remember({Change::Kind::used});
  }

  // The other entry under this hash that `matches` accepts. If there is none, files this one and gives `none`.
  template <class Matches>
  std::uint32_t twinOf(Hash hash, bool isDistinct, std::uint32_t id, Matches matches) {
    bool isFiled = false;
    for (std::uint32_t index = bucketOf(hash); index != none; index = entries_[index].earlier) {
      const Entry& entry = entries_[index];
      if (entry.hash != hash || entry.isDistinct != isDistinct) continue;
      if (entry.id != id && matches(entry.id)) return entry.id;
      isFiled = isFiled || entry.id == id;
    }
    if (isFiled) return none;
    entries_.push_back({hash, isDistinct, id, std::exchange(bucketOf(hash), sizeOf(entries_))});
    remember({Change::Kind::filed});
    if (entries_.size() > buckets_.size()) {
      buckets_.assign(2 * buckets_.size(), none);
      for (std::uint32_t index = 0; index < entries_.size(); ++index)
        entries_[index].earlier = std::exchange(bucketOf(entries_[index].hash), index);
    }
    return none;
  }

  void fileRule(TermId rule) {
    if (!nodes_[rule].isRule) return;
    const Terms own = terms_.arguments(rule);
    const TermId twin = twinOf(nodes_[rule].hash.value(), false, rule, [&](TermId other) {
      return nodes_[other].isRule && terms_.symbol(other) == terms_.symbol(rule) &&
             std::equal(own.begin(), own.end(), terms_.arguments(other).begin(),
                        [&](TermId left, TermId right) { return classOf(left) == classOf(right); });
    });
    if (twin == none) return;
    step(own.size());
    nodes_[rule].isRule = false;
    remember({Change::Kind::dropped, rule});
    pending_.push_back({twin, rule});
  }

  void fileDistinct(std::uint32_t id) {
    const Use use = uses_[id];
    const TermId own = classOf(use.term);
    const std::uint32_t twin = twinOf(TupleHash(use.owner, {&own, 1}).value(), true, id, [&](std::uint32_t other) {
      return uses_[other].owner == use.owner && classOf(uses_[other].term) == own;
    });
    if (twin == none || conflict_) return;
    conflict_ = {uses_[std::min(twin, id)].term, uses_[std::max(twin, id)].term};
    remember({Change::Kind::conflicted});
  }

  // Visits each member of a ring, and then the index of each of its uses.
  template <class VisitMember, class VisitUse>
  void forEachUse(TermId start, VisitMember visitMember, VisitUse visitUse) {
    TermId member = start;
    do {
      visitMember(member);
      for (std::uint32_t use = nodes_[member].lastUse; use != none; use = uses_[use].earlier) visitUse(use);
      member = nodes_[member].nextMember;
    } while (member != start);
  }

  void relabel(TermId ring, TermId from, TermId to) {
    forEachUse(
        ring, [&](TermId member) { nodes_[member].representative = to; },
        [&](std::uint32_t use) {
          if (uses_[use].position != none) nodes_[uses_[use].owner].hash.exchange(uses_[use].position, from, to);
        });
  }

  // After a conflict, nothing counts until the `pop` that takes it back.
  void propagate() {
    while (!pending_.empty() && !conflict_) {
      TermId heavy = classOf(pending_.back().left);
      TermId light = classOf(pending_.back().right);
      pending_.pop_back();
      if (heavy == light) continue;
      if (nodes_[heavy].weight < nodes_[light].weight) std::swap(heavy, light);
      step(nodes_[light].weight);
      nodes_[heavy].weight += nodes_[light].weight;
      relabel(light, light, heavy);
      forEachUse(
          light, [](TermId) {},
          [&](std::uint32_t use) { uses_[use].position == none ? fileDistinct(use) : fileRule(uses_[use].owner); });
      std::swap(nodes_[heavy].nextMember, nodes_[light].nextMember);
      remember({Change::Kind::merged, light});
    }
    pending_.clear();
  }

  void undo(Change change) {
    switch (change.kind) {
      case Change::Kind::activated: nodes_[change.term].representative = none; break;
      case Change::Kind::dropped: nodes_[change.term].isRule = true; break;
      case Change::Kind::conflicted: conflict_.reset(); break;
      case Change::Kind::used:
        nodes_[uses_.back().term].lastUse = uses_.back().earlier;
        --nodes_[classOf(uses_.back().term)].weight;
        uses_.pop_back();
        break;
      case Change::Kind::filed:
        bucketOf(entries_.back().hash) = entries_.back().earlier;
        entries_.pop_back();
        break;
      case Change::Kind::merged: {
        const TermId light = change.term;
        const TermId heavy = classOf(light);
        std::swap(nodes_[heavy].nextMember, nodes_[light].nextMember);
        relabel(light, heavy, light);
        nodes_[heavy].weight -= nodes_[light].weight;
      }
    }
  }

  const TermDag& terms_;
  std::vector<Node> nodes_;
  std::vector<Use> uses_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> buckets_ = std::vector<std::uint32_t>(16, none);
  std::vector<Change> trail_;
  std::vector<std::size_t> scopes_;
  std::vector<Equation> pending_;
  std::vector<TermId> stack_;
  std::optional<Equation> conflict_;
  Count steps_ = 0;
  Count maxSteps_;
};

}  // namespace

std::vector<SatCheck> checkSat(const Script& script, Count maxSteps) {
  using Kind = Script::Command::Kind;
  ScopedClosure closure(script.terms, maxSteps);
  const std::array<TermId, 2> truthValues{Script::truth, Script::falsity};
  closure.distinguish(truthValues);
  // A scope that is never popped needs no trail.
  std::vector<bool> isPopped(script.commands.size());
  std::size_t pops = 0;
  for (std::size_t index = isPopped.size(); index-- > 0;) {
    if (script.commands[index].kind == Kind::pop) ++pops;
    if (script.commands[index].kind != Kind::push || pops == 0) continue;
    isPopped[index] = true;
    --pops;
  }
  std::vector<SatCheck> checks;
  for (std::size_t index = 0; index < script.commands.size(); ++index) {
    const auto [kind, left, right] = script.commands[index];
    if (isPopped[index]) closure.push();
    if (kind == Kind::pop) closure.pop();
    if (kind == Kind::check) checks.push_back({index, closure.conflict()});
    if (kind == Kind::equate && !closure.conflict()) closure.equate({left, right});
    if (kind == Kind::distinguish && !closure.conflict()) closure.distinguish(script.terms.arguments(left));
  }
  return checks;
}

}  // namespace gtes
