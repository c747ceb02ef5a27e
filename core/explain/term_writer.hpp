// Spells terms for readers, and cuts those that are too large.
#pragma once

#include <functional>

#include "closure/rewriting.hpp"
#include "explain/prose.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

enum class Notation {
  display,  // For people: infix operators and powers.
  data,     // For programs: plain prefix form, unless a term is too long for it.
};

// A shorter run of one unary symbol is written out.
inline constexpr Count lowestPower = 5;
// Where runs are written out, one of this length is a power all the same, since nobody could count its brackets.
inline constexpr Count unreadableRun = 13;

std::string subscript(Count value);

// A very long name loses its middle, and gains its number there, so that no two print alike.
std::string withoutMiddle(std::string_view name, std::uint32_t number);

// Writes terms of any size in bounded space: what passes a budget of symbols is left out as "…".
class TermWriter {
 public:
  using WriteArgument = std::function<void(Prose&, std::uint32_t position)>;
  // Stands in for each term of W, which in a normal form is a class constant.
  using WriteLeaf = std::function<void(Prose&, TermId)>;
  // Writes an argument beside the hole of a context.
  using WriteSibling = std::function<void(Prose&, TermId, bool isBeforeHole, std::uint32_t budget, bool isOperand)>;

  struct Surroundings {
    Prose before;
    Prose after;
    bool holeIsOperand = false;
  };

  explicit TermWriter(Notation notation) : notation_(notation) {}

  Notation notation() const { return notation_; }
  void writePowersFrom(Count height) { lowestPower_ = height; }
  // The symbol of the first power that was written, or nothing.
  const std::string& firstPowerSymbol() const { return firstPowerSymbol_; }

  // True if something was left out. An operand of an infix operator gets brackets if it has an operator itself.
  bool write(Prose& out, const TermPool& pool, TermId root, std::uint32_t budget, bool isOperand = false,
             const WriteLeaf& leaf = {});

  std::string spelled(const TermPool& pool, SymbolId symbol) const;

  // A symbol applied to arguments that are not terms of a pool.
  void writeApplication(Prose& out, const TermPool& pool, SymbolId symbol, std::uint32_t arity, bool isOperand,
                        const WriteArgument& argument) const;

  // The text around the hole. Of a large context only the part near the hole is kept.
  Surroundings surround(const TermPool& pool, const Context& context, std::uint32_t budget,
                        const WriteSibling& sibling) const;

 private:
  struct Walk;
  struct Tower {
    Count height;
    TermId base;
  };

  bool isInfix(std::string_view name, std::size_t arity) const;
  std::string power(const TermPool& pool, SymbolId symbol, Count height) const;
  std::string separator(std::string_view name, std::size_t arity) const;
  std::size_t levelsWrittenAsOne(const TermPool& pool, const Context& context, std::size_t end) const;
  Tower towerAt(const TermPool& pool, TermId term, bool stopsAtProblem);

  Notation notation_;
  Count lowestPower_ = lowestPower;
  mutable std::string firstPowerSymbol_;
  std::vector<TermId> towerBase_;  // For each term of W, once a tall tower has come up.
};

}  // namespace gtes
