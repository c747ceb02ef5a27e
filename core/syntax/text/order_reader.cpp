// A precedence is a list of chains such as `f > a > b`, and weights are a list of entries such as `a=2`.
#include "syntax/text/order_reader.hpp"

#include <functional>
#include <queue>

#include "syntax/text/lexer.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/buckets.hpp"

namespace gtes {
namespace {

// Each function throws a `RawDiagnostic` at the first mistake.
class OrderReader {
 public:
  OrderReader(const std::string& text, const Signature& signature, TermOrder& order)
      : shared_(text), lexer_(shared_), signature_(signature), order_(order) {}

  void readPrecedence() {
    std::vector<std::uint32_t> indexes(signature_.size(), none);
    const auto mention = [&] {
      const SymbolId symbol = takeSymbol("A symbol is missing here. Write a precedence as in `f > a > b`.");
      if (indexes[symbol] == none) {
        indexes[symbol] = sizeOf(listed_);
        listed_.push_back(symbol);
      }
      return indexes[symbol];
    };
    for (bool isFirst = true; !isAtEnd(); isFirst = false) {
      const Span start = lexer_.token().span;
      const std::size_t earlierPairs = pairs_.size();
      for (std::uint32_t last = mention(); !takeSeparator();) {
        const Span sign = lexer_.token().span;
        const bool descends = isAmong(lexer_.source(), "> ≻ ＞ \\succ \\gt");
        if (!descends && !isAmong(lexer_.source(), "< ≺ ＜ \\prec \\lt"))
          refuse("Put `>` or `<` between two symbols, as in `f > a > b`. No two symbols may rank the same.");
        lexer_.advance();
        const std::uint32_t next = mention();
        pairs_.push_back({descends ? last : next, descends ? next : last, sign});
        last = next;
      }
      // In `a, b < f` the comma may be meant to list symbols, which it does not.
      if (pairs_.size() == earlierPairs && !(isFirst && isAtEnd()))
        throw RawDiagnostic{start, "This symbol is compared with no other. Write whole chains, as in `f > a, f > b`."};
    }
    sortListed();
    for (SymbolId symbol = signature_.size(); symbol-- > 0;) {
      if (indexes[symbol] == none) order_.precedence.push_back(symbol);
    }
    order_.ranks.resize(signature_.size());
    std::uint32_t below = signature_.size();
    for (const SymbolId symbol : order_.precedence) order_.ranks[symbol] = --below;
  }

  // The precedence must be read.
  void readWeights() {
    constexpr const char* form = "Write weights as in `a=2, f=0`. A weight is a whole number from 0.";
    if (isAtEnd()) return;
    order_.weights.assign(signature_.size(), 1);
    std::vector<bool> isGiven(signature_.size());
    while (!isAtEnd()) {
      Span entry = lexer_.token().span;
      const SymbolId symbol = takeSymbol(form);
      if (isGiven[symbol]) throw RawDiagnostic{entry, nameOf(symbol) + " has a weight already."};
      isGiven[symbol] = true;
      if (!lexer_.token().is(TokenKind::equals) || lexer_.token().text != "=") refuse(form);
      lexer_.advance();
      if (!isNumeral(lexer_.source())) refuse(form);
      Count& weight = order_.weights[symbol] = 0;
      for (const char digit : lexer_.source()) weight = plus(times(weight, 10), static_cast<Count>(digit - '0'));
      if (weight > maxWeight) refuse("A weight may be at most 1,000,000,000.");
      entry.end = lexer_.token().span.end;
      lexer_.advance();
      if (!takeSeparator()) refuse(form);
      if (weight == 0) requireMayBeWeightless(symbol, entry);
    }
  }

 private:
  struct Pair {
    std::uint32_t above;  // Indexes into `listed_`.
    std::uint32_t below;
    Span sign;
  };

  bool isAtEnd() const { return lexer_.token().is(TokenKind::end); }
  std::string nameOf(SymbolId symbol) const { return mentioned(signature_.name(symbol)); }
  [[noreturn]] void refuse(std::string message) const { throw RawDiagnostic{lexer_.token().span, std::move(message)}; }

  // The end counts as one.
  bool takeSeparator() {
    if (!lexer_.token().is(TokenKind::comma) && !lexer_.token().is(TokenKind::separator)) return isAtEnd();
    lexer_.advance();
    return true;
  }

  SymbolId takeSymbol(const char* complaint) {
    const Token& token = lexer_.token();
    if (token.is(TokenKind::bad) && !isAmong(lexer_.source(), "> <")) refuse(std::string(token.text));
    if (!token.is(TokenKind::name) && !token.isOperator()) refuse(complaint);
    const SymbolId symbol = signature_.find(token.text);
    if (symbol == none)
      refuse("The symbol " + mentioned(token.text) +
             " is unknown: no equation has it. If only a question has it, leave it out, or add it to the signature.");
    lexer_.advance();
    return symbol;
  }

  // A topological sort, from the top.
  void sortListed() {
    std::vector<std::uint32_t> aboveCounts(listed_.size());  // Of the symbols that are not placed yet.
    for (const Pair& pair : pairs_) ++aboveCounts[pair.below];
    const Buckets below(sizeOf(listed_), [&](auto put) {
      for (const Pair& pair : pairs_) put(pair.above, pair.below);
    });
    std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> free;
    for (std::uint32_t index = 0; index < listed_.size(); ++index) {
      if (aboveCounts[index] == 0) free.push(index);
    }
    while (!free.empty()) {
      const std::uint32_t index = free.top();
      free.pop();
      order_.precedence.push_back(listed_[index]);
      for (const std::uint32_t lower : below[index]) {
        if (--aboveCounts[lower] == 0) free.push(lower);
      }
    }
    if (order_.precedence.size() < listed_.size()) refuseCycle(aboveCounts);
  }

  // Each symbol that is left has another one above it, so a long enough climb ends on a cycle.
  [[noreturn]] void refuseCycle(const std::vector<std::uint32_t>& aboveCounts) const {
    constexpr std::size_t longestCycle = 200;  // In bytes.
    std::vector<const Pair*> upwards(listed_.size());
    std::uint32_t start = 0;
    for (const Pair& pair : pairs_) {
      if (aboveCounts[pair.above] > 0) upwards[start = pair.below] = &pair;
    }
    for (std::size_t step = 0; step < listed_.size(); ++step) start = upwards[start]->above;
    std::string cycle = nameOf(listed_[start]);
    const Pair* last = upwards[start];
    std::uint32_t index = start;
    do {
      last = std::max(last, upwards[index]);
      index = upwards[index]->above;
      if (cycle.size() <= longestCycle) {
        cycle.insert(0, nameOf(listed_[index]) + " > ");
        if (cycle.size() > longestCycle && index != start) cycle.insert(0, "… > ");
      }
    } while (index != start);
    throw RawDiagnostic{last->sign, "The precedence has a cycle: " + cycle + ". No symbol can be above itself."};
  }

  void requireMayBeWeightless(SymbolId symbol, Span entry) const {
    if (signature_.arity(symbol) == 0)
      throw RawDiagnostic{entry, nameOf(symbol) + " is a constant, so its weight must be at least 1."};
    if (signature_.arity(symbol) > 1 || order_.precedence[0] == symbol) return;
    throw RawDiagnostic{entry, nameOf(symbol) +
                                   " has one argument, so its weight may be 0 only if it is the highest symbol of the "
                                   "precedence. But " +
                                   nameOf(order_.precedence[0]) + " is above it."};
  }

  LexedText shared_;
  Lexer lexer_;
  const Signature& signature_;
  TermOrder& order_;
  std::vector<SymbolId> listed_;  // In order of first mention.
  std::vector<Pair> pairs_;
};

}  // namespace

OrderKind orderKindNamed(std::string_view name) {
  for (const OrderKind kind : {OrderKind::lpo, OrderKind::kbo}) {
    if (equalsIgnoringCase(name, nameOf(kind))) return kind;
  }
  throw std::invalid_argument("The order must be lpo or kbo, not " + mentioned(name) + ".");
}

TermOrder readOrder(const Order& order, const Signature& signature) {
  TermOrder result{order.kind == OrderKind::lpo};
  const auto read = [&](const char* name, const std::string& text, void (OrderReader::*part)()) {
    std::vector<Source> sources{{name, text}};
    if (const Decoding decoding = decode(sources[0].text); decoding.error)
      throw InputError(locate(sources, {*decoding.error}));
    try {
      (OrderReader(sources[0].text, signature, result).*part)();
    } catch (const RawDiagnostic& error) {
      throw InputError(locate(sources, {error}));
    }
  };
  read("precedence", order.precedence, &OrderReader::readPrecedence);
  if (!result.isLpo) read("weights", order.weights, &OrderReader::readWeights);
  return result;
}

}  // namespace gtes
