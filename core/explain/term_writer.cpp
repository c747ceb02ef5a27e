#include "explain/term_writer.hpp"

#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr Count longestClimb = 64;
constexpr std::uint32_t shownArguments = 24;

// Of a context that is over its budget.
constexpr std::size_t nearLevels = 8;
constexpr std::uint32_t nearSiblings = 3;
constexpr std::uint32_t siblingBudget = 10;

std::string inDigits(Count value, std::u32string_view digits) {
  std::string result;
  for (const char digit : std::to_string(value)) appendCharacter(result, digits[static_cast<std::size_t>(digit - '0')]);
  return result;
}

}  // namespace

std::string subscript(Count value) { return inDigits(value, U"₀₁₂₃₄₅₆₇₈₉"); }

std::string withoutMiddle(std::string_view name, std::uint32_t number) {
  constexpr std::size_t keptEnd = 20;  // In bytes.
  if (name.size() <= 3 * keptEnd) return std::string(name);
  std::size_t head = keptEnd;
  std::size_t tail = name.size() - keptEnd;
  while (isContinuation(name[head])) --head;
  while (isContinuation(name[tail])) --tail;
  return std::string(name.substr(0, head)) + "…" + subscript(number + 1) + "…" + std::string(name.substr(tail));
}

std::string TermWriter::spelled(const TermPool& pool, SymbolId symbol) const {
  const std::string name = written(pool.name(symbol));
  return notation_ == Notation::data ? name : withoutMiddle(name, symbol);
}

bool TermWriter::isInfix(std::string_view name, std::size_t arity) const {
  return notation_ != Notation::data && arity == 2 && isOperatorName(name);
}

std::string TermWriter::power(const TermPool& pool, SymbolId symbol, Count height) const {
  const bool isData = notation_ == Notation::data;
  const std::string_view name = pool.name(symbol);
  std::string head = !isData && isOperatorName(name) ? std::string(name) : spelled(pool, symbol);
  if (height < lowestPower_) return head;
  if (firstPowerSymbol_.empty()) firstPowerSymbol_ = head;
  return head + (isData ? "^" + std::to_string(height) : inDigits(height, U"⁰¹²³⁴⁵⁶⁷⁸⁹"));
}

std::string TermWriter::separator(std::string_view name, std::size_t arity) const {
  return isInfix(name, arity) ? " " + std::string(name) + " " : ",";
}

// The run of one unary symbol that starts at the term.
TermWriter::Tower TermWriter::towerAt(const TermPool& pool, TermId term, bool stopsAtProblem) {
  const SymbolId symbol = pool.symbol(term);
  Tower tower{0, term};
  while (pool.symbol(tower.base) == symbol) {
    if (pool.inProblem(tower.base) && stopsAtProblem) break;
    if (pool.inProblem(tower.base) && tower.height >= longestClimb) {
      const TermDag& terms = pool.problem().terms;
      for (TermId each = sizeOf(towerBase_); each <= tower.base; ++each) {
        const TermId below = terms.arguments(each).size() == 1 ? terms.arguments(each)[0] : each;
        towerBase_.push_back(below != each && terms.symbol(below) == terms.symbol(each) ? towerBase_[below] : below);
      }
      const TermId base = towerBase_[tower.base];
      return {tower.height + terms.treeSize(tower.base) - terms.treeSize(base), base};
    }
    tower = {tower.height + 1, pool.arguments(tower.base)[0]};
  }
  return tower;
}

// The writing of one term.
struct TermWriter::Walk {
  struct Frame {
    TermId term;
    std::size_t next;
    bool isBracketed;
  };

  TermWriter& writer;
  Prose& out;
  const TermPool& pool;
  const WriteLeaf& leaf;
  std::uint32_t budget;
  bool usesPowers;
  std::vector<Frame> stack = {};
  bool isCut = false;
  // A term that doubles can have one tall tower in hundreds of places.
  std::vector<std::pair<TermId, Tower>> tallTowers = {};

  Tower towerAt(TermId term) {
    for (const auto& [top, tower] : tallTowers) {
      if (top == term) return tower;
    }
    const Tower tower = writer.towerAt(pool, term, leaf != nullptr);
    if (tower.height >= longestClimb) tallTowers.emplace_back(term, tower);
    return tower;
  }

  void leaveOut() {
    out.addMath("…");
    isCut = true;
  }

  // Writes what stands before the term's first argument. Returns the base if that is a power, else `none`.
  TermId openOne(TermId term, bool needsBrackets) {
    const bool isSpent = budget == 0;
    if (!isSpent) --budget;
    const std::string_view name = pool.name(pool.symbol(term));
    const std::size_t arity = pool.arguments(term).size();
    if (leaf && pool.inProblem(term)) {
      leaf(out, term);
    } else if (arity == 0) {
      out.addMath(writer.spelled(pool, pool.symbol(term)));
    } else if (isSpent) {
      leaveOut();
    } else if (writer.isInfix(name, arity)) {
      out.addMath(needsBrackets ? "(" : "");
      stack.push_back({term, 0, needsBrackets});
    } else {
      const Tower tower = arity == 1 && usesPowers ? towerAt(term) : Tower{1, none};
      const bool isPower = tower.height >= writer.lowestPower_;
      out.addMath(writer.power(pool, pool.symbol(term), tower.height) + "(");
      stack.push_back({term, isPower ? 1U : 0U, true});
      if (isPower) return tower.base;
    }
    return none;
  }

  void open(TermId term, bool needsBrackets) {
    for (term = openOne(term, needsBrackets); term != none;) term = openOne(term, false);
  }

  // Goes on to the next argument of the innermost open term, or closes it.
  void step() {
    Frame& frame = stack.back();
    const Terms arguments = pool.arguments(frame.term);
    if (frame.next == arguments.size()) {
      out.addMath(frame.isBracketed ? ")" : "");
      return stack.pop_back();
    }
    const std::string_view name = pool.name(pool.symbol(frame.term));
    if (frame.next > 0) out.addMath(writer.separator(name, arguments.size()));
    if (budget == 0 && frame.next > 0 && frame.next + 1 < arguments.size()) {
      frame.next = arguments.size();
      leaveOut();
    } else {
      open(arguments[frame.next++], writer.isInfix(name, arguments.size()));
    }
  }
};

bool TermWriter::write(Prose& out, const TermPool& pool, TermId root, std::uint32_t budget, bool isOperand,
                       const WriteLeaf& leaf) {
  Walk walk{*this, out, pool, leaf, budget, notation_ != Notation::data || pool.treeSize(root) > budget};
  for (walk.open(root, isOperand); !walk.stack.empty();) walk.step();
  return walk.isCut;
}

void TermWriter::writeApplication(Prose& out, const TermPool& pool, SymbolId symbol, std::uint32_t arity,
                                  bool isOperand, const WriteArgument& argument) const {
  const std::string_view name = pool.name(symbol);
  if (arity == 0) return out.addMath(spelled(pool, symbol));
  const bool hasBrackets = !isInfix(name, arity) || isOperand;
  if (hasBrackets) out.addMath((isInfix(name, arity) ? "" : power(pool, symbol, 1)) + "(");
  for (std::uint32_t position = 0; position < arity; ++position) {
    if (position > 0) out.addMath(separator(name, arity));
    if (position == shownArguments && position + 1 < arity) {
      out.addMath("…" + separator(name, arity));
      position = arity - 1;
    }
    argument(out, position);
  }
  if (hasBrackets) out.addMath(")");
}

// The levels of a context from `end` outwards, as far as they can be written as one: a power, or a single level.
std::size_t TermWriter::levelsWrittenAsOne(const TermPool& pool, const Context& context, std::size_t end) const {
  const TermId innermost = context[end - 1].pending;
  if (notation_ == Notation::data || pool.arguments(innermost).size() != 1) return 1;
  std::size_t height = 1;
  while (height < end && pool.symbol(context[end - 1 - height].pending) == pool.symbol(innermost)) ++height;
  return height < lowestPower_ ? 1 : height;
}

TermWriter::Surroundings TermWriter::surround(const TermPool& pool, const Context& context, std::uint32_t budget,
                                              const WriteSibling& sibling) const {
  const bool isWhole =
      context.empty() || std::max(pool.treeSize(context[0].done), pool.treeSize(context[0].pending)) <= budget;
  std::size_t first = context.size();
  std::vector<std::size_t> heights;  // From the hole outwards.
  while (first > 0 && (isWhole || heights.size() < nearLevels))
    first -= heights.emplace_back(levelsWrittenAsOne(pool, context, first));
  const std::uint32_t reach = isWhole ? none : nearSiblings;
  const std::string dots = "…";
  Surroundings result;
  std::vector<Prose> endings(1);
  if (first > 0) {
    result.before.addMath(dots);
    endings[0].addMath(dots);
  }
  for (std::size_t index = first; index < context.size(); index += heights.back(), heights.pop_back()) {
    const auto [done, pending, hole] = context[index];
    const std::string_view name = pool.name(pool.symbol(pending));
    const std::uint32_t arity = sizeOf(pool.arguments(pending));
    const bool infix = isInfix(name, arity);
    const bool isBracketed = !infix || result.holeIsOperand;
    const std::string between = separator(name, arity);
    const std::uint32_t begin = hole - std::min(hole, reach);
    const std::uint32_t end = hole + 1 + std::min(arity - hole - 1, reach);
    const std::uint32_t share = isWhole ? budget : siblingBudget;
    result.before.addMath((infix ? "" : power(pool, pool.symbol(pending), heights.back())) + (isBracketed ? "(" : "") +
                          (begin > 0 ? dots + between : ""));
    for (std::uint32_t position = begin; position < hole; ++position) {
      sibling(result.before, pool.arguments(done)[position], true, share, infix);
      result.before.addMath(between);
    }
    Prose& ending = endings.emplace_back();
    for (std::uint32_t position = hole + 1; position < end; ++position) {
      ending.addMath(between);
      sibling(ending, pool.arguments(pending)[position], false, share, infix);
    }
    ending.addMath((end < arity ? between + dots : "") + (isBracketed ? ")" : ""));
    result.holeIsOperand = infix;
  }
  for (auto ending = endings.rbegin(); ending != endings.rend(); ++ending) result.after += *ending;
  return result;
}

}  // namespace gtes
