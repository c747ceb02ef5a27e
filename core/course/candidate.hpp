// The generator's dice, and one attempt at a problem. Version 1 of the generator depends on each throw here.
#pragma once

#include <array>
#include <utility>

#include "terms/problem.hpp"

namespace gtes {

inline constexpr std::uint32_t mostStates = 8;

// SplitMix64.
class Dice {
 public:
  explicit Dice(Count seed) : state_(seed) {}

  std::uint32_t below(std::size_t limit) {
    Count mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30U) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27U) * 0x94D049BB133111EB;
    return static_cast<std::uint32_t>((mixed ^ mixed >> 31U) % limit);
  }
  bool percent(std::uint32_t chance) { return below(100) < chance; }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t size = items.size(); size > 1; --size) std::swap(items[size - 1], items[below(size)]);
  }

 private:
  Count state_;
};

// A deterministic tree automaton, with equations that present it.
struct Sketch {
  std::vector<std::vector<TermId>> states;  // Some terms of each. The first is its normal form.
  std::vector<std::uint32_t> over;          // For each state, that of the guide which it refines.
  // By symbol and two arguments: the state plus 1, or 0 for no rule.
  std::array<std::uint8_t, std::size_t{8} * mostStates * mostStates> rules{};
  std::vector<Equation> equations;

  std::uint8_t& rule(SymbolId symbol, std::uint32_t first, std::uint32_t second) {
    return rules[(symbol * mostStates + first) * mostStates + second];
  }
};

struct Growth {
  std::array<std::uint32_t, mostStates> parts{};  // The most states over each of the guide's.
  std::uint32_t gaps = 0;                         // The percentage of left sides that get no rule.
  std::uint32_t disguise = 0;                     // The percentage of terms that are not written as normal forms.
};

// One attempt at a problem.
class Candidate {
 public:
  Candidate(Dice& dice, std::uint32_t constants, std::uint32_t unaries, bool hasBinary) : dice_(dice) {
    for (std::uint32_t index = 0; index < constants + unaries + (hasBinary ? 1 : 0); ++index) {
      const std::string name(1, static_cast<char>(index < constants ? 'a' + index : 'f' + index - constants));
      const std::uint32_t arity = index < constants ? 0 : index < constants + unaries ? 1 : 2;
      problem.signature.setArity(problem.signature.intern(name), arity);
      order_.push_back(index);
    }
    dice.shuffle(order_);
  }

  // An automaton that refines the guide, so its congruence is included in the guide's. Without a guide, any.
  Sketch grow(Sketch* guide, const Growth& growth) {
    Sketch sketch;
    for (const SymbolId symbol : order_) {
      if (arity(symbol) == 0) addRule(sketch, guide, growth, symbol, 0, 0);
    }
    for (std::uint32_t state = 0; state < sketch.states.size(); ++state) {
      for (const SymbolId symbol : order_) {
        if (arity(symbol) == 1) addRule(sketch, guide, growth, symbol, state, 0);
        for (std::uint32_t other = 0; arity(symbol) == 2 && other <= state; ++other) {
          addRule(sketch, guide, growth, symbol, state, other);
          if (other < state) addRule(sketch, guide, growth, symbol, other, state);
        }
      }
    }
    return sketch;
  }

  // The last of a few terms, each built on the one before.
  TermId randomTerm(std::uint32_t depth) {
    const auto pick = [&](bool isConstant) {
      SymbolId symbol = dice_.below(order_.size());
      while ((arity(symbol) == 0) != isConstant) symbol = dice_.below(order_.size());
      return symbol;
    };
    std::vector<TermId> built{make(pick(true), 0, 0)};
    for (; depth > 0; --depth) {
      const TermId other = dice_.percent(60) ? make(pick(true), 0, 0) : built[dice_.below(built.size())];
      const SymbolId symbol = pick(false);
      built.push_back(dice_.percent(50) ? make(symbol, built.back(), other)
                                        : make(symbol, arity(symbol) == 1 ? built.back() : other, built.back()));
    }
    return built.back();
  }

  void addSystem(std::vector<Equation> equations, bool keepsSides) {
    dice_.shuffle(equations);
    for (Equation& each : equations) {
      if (!keepsSides && dice_.percent(25)) std::swap(each.left, each.right);
    }
    problem.systems.push_back({problem.systems.empty() ? "E" : "F", std::move(equations)});
  }

  // Leaves only the equations' subterms in W. False if a system is empty, a side too large, or a symbol unused.
  bool finish(std::uint32_t largestSide) {
    std::vector<TermId> copies(problem.terms.size(), none);
    for (const System& system : problem.systems) {
      if (system.equations.empty()) return false;
      for (const auto [left, right] : system.equations) copies[left] = copies[right] = 0;
    }
    std::uint32_t used = 0;
    for (TermId term = sizeOf(copies); term-- > 0;) {
      if (copies[term] == none) continue;
      if (problem.terms.treeSize(term) > largestSide) return false;
      used |= 1U << problem.terms.symbol(term);
      for (const TermId argument : problem.terms.arguments(term)) copies[argument] = 0;
    }
    if (used + 1 != 1U << order_.size()) return false;
    const TermDag all = std::exchange(problem.terms, {});
    for (TermId term = 0; term < all.size(); ++term) {
      const Terms arguments = all.arguments(term);
      if (copies[term] == none) continue;
      copies[term] = arguments.empty() ? make(all.symbol(term), 0, 0)
                                       : make(all.symbol(term), copies[arguments.front()], copies[arguments.back()]);
    }
    for (System& system : problem.systems) {
      for (Equation& each : system.equations) each = {copies[each.left], copies[each.right]};
    }
    return true;
  }

  Problem problem;

 private:
  std::uint32_t arity(SymbolId symbol) const { return problem.signature.arity(symbol); }

  TermId make(SymbolId symbol, TermId first, TermId second) {
    const std::array arguments{first, second};
    return problem.terms.make(symbol, Terms(arguments).first(arity(symbol)));
  }

  void addRule(Sketch& sketch, Sketch* guide, const Growth& growth, SymbolId symbol, std::uint32_t first,
               std::uint32_t second) {
    const auto over = [&](std::uint32_t position, std::uint32_t state) {
      return position < arity(symbol) ? sketch.over[state] : 0;
    };
    const auto termOf = [&](std::uint32_t state) {
      const std::vector<TermId>& terms = sketch.states[state];
      const TermId other = terms[dice_.below(terms.size())];
      return dice_.percent(growth.disguise) && problem.terms.treeSize(other) <= 3 ? other : terms[0];
    };
    const std::uint32_t target = guide == nullptr ? 1 : guide->rule(symbol, over(0, first), over(1, second));
    if (target == 0 || (arity(symbol) > 0 && dice_.percent(growth.gaps))) return;
    std::vector<std::uint32_t> parts;
    for (std::uint32_t state = 0; state < sketch.states.size(); ++state) {
      if (sketch.over[state] == target - 1) parts.push_back(state);
    }
    const bool isNew = parts.empty() || (parts.size() < growth.parts[target - 1] && dice_.percent(60));
    if (isNew && sketch.states.size() == mostStates) return;
    const TermId firstTerm = arity(symbol) > 0 ? termOf(first) : 0;
    const TermId term = make(symbol, firstTerm, arity(symbol) > 1 ? termOf(second) : 0);
    const std::uint32_t state = isNew ? sizeOf(sketch.states) : parts[dice_.below(parts.size())];
    if (isNew) {
      sketch.states.emplace_back();
      sketch.over.push_back(target - 1);
    } else {
      sketch.equations.push_back({term, termOf(state)});
    }
    sketch.states[state].push_back(term);
    sketch.rule(symbol, first, second) = static_cast<std::uint8_t>(state + 1);
  }

  Dice& dice_;
  std::vector<SymbolId> order_;
};

}  // namespace gtes
