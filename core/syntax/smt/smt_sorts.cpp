// Reads sorts with an explicit stack, and expands their definitions.
#include "syntax/smt/smt_sorts.hpp"

#include <map>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Written out, as a model prints it.
constexpr std::uint32_t mostSymbolsInSort = 100;

}  // namespace

SmtSorts::SmtSorts(WordScanner& scanner) : scanner_(scanner) {
  add("Bool", 0, none);
  terms_.make(boolSort, {});
}

void SmtSorts::add(std::string_view name, std::uint32_t arity, SortId body) {
  names_.bind(name, sizeOf(symbols_));
  symbols_.push_back({spellings_.intern(name), arity, body});
}

void SmtSorts::readDeclaration(bool isDefinition) {
  const std::string_view name = scanner_.name("a sort");
  if (names_[name] != none)
    throw RawDiagnostic{scanner_.span(), "The sort " + mentioned(name) + " has a meaning already."};
  scanner_.advance();
  std::uint32_t arity = 0;
  if (!isDefinition) {
    if (isNumeral(scanner_.source())) {
      arity = valueOf(scanner_.source());
      scanner_.advance();
    }
    return add(name, arity, none);
  }
  const std::size_t outer = names_.size();
  scanner_.expect(WordKind::open, "a list of parameters");
  for (; !scanner_.is(WordKind::close); scanner_.advance(), ++arity) add(scanner_.name("a parameter"), 0, none);
  scanner_.advance();
  const SortId body = read();
  names_.shrinkTo(outer);
  add(name, arity, body);
}

SymbolId SmtSorts::readSymbol() {
  const bool isIndexed = scanner_.spells("_");
  if (isIndexed) scanner_.advance();
  const std::string_view name = scanner_.name("a sort");
  const SymbolId symbol = names_[name];
  if (isIndexed || symbol == none) {
    throw RawDiagnostic{scanner_.span(),
                        "The sort " + mentioned(name) + " is not declared. The sorts of other theories are not read."};
  }
  scanner_.advance();
  return symbol;
}

SortId SmtSorts::read() {
  struct Call {
    SymbolId symbol;
    std::size_t start;
    Span span;
  };
  std::vector<Call> calls;
  std::vector<SortId> operands;
  while (true) {
    Call call{none, operands.size(), scanner_.span()};
    if (scanner_.is(WordKind::open)) {
      scanner_.advance();
      calls.push_back({readSymbol(), call.start, call.span});
      continue;
    }
    if (scanner_.is(WordKind::close) && !calls.empty()) {
      call = calls.back();
      calls.pop_back();
      scanner_.advance();
    } else {
      call.symbol = readSymbol();
    }
    const SortId sort = apply(call.symbol, Terms(operands).subspan(call.start), call.span);
    if (calls.empty()) return sort;
    operands.resize(call.start);
    operands.push_back(sort);
  }
}

SortId SmtSorts::apply(SymbolId symbol, Terms arguments, Span span) {
  const auto [spelling, arity, body] = symbols_[symbol];
  if (arguments.size() != arity)
    throw RawDiagnostic{span, "The sort " + mentioned(name(symbol)) + " takes " + argumentCount(arity) + "."};
  if (arity == 0) return body == none ? terms_.make(symbol, {}) : body;
  std::map<SortId, SortId> copies;
  std::vector<SortId> stack;
  const auto copy = [&, arity = arity](SortId sort) {
    const SymbolId own = terms_.symbol(sort);
    std::vector<SortId> parts;
    for (const SortId part : terms_.arguments(sort)) parts.push_back(copies[part]);
    copies[sort] = own + arity >= symbol ? arguments[own + arity - symbol] : terms_.make(own, parts);
  };
  if (body != none)
    visitBottomUp(
        terms_, body, stack, [&](SortId sort) { return copies.contains(sort); }, copy);
  const SortId sort = body == none ? terms_.make(symbol, arguments) : copies[body];
  if (terms_.treeSize(sort) > mostSymbolsInSort)
    throw RawDiagnostic{span, "This sort passes the limit of " + std::to_string(mostSymbolsInSort) + " symbols."};
  return sort;
}

}  // namespace gtes
