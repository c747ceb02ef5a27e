#include "syntax/smt/smt_terms.hpp"

#include <algorithm>
#include <utility>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

void ScopedNames::bind(SymbolId name, std::uint32_t meaning) {
  while (meanings_.size() <= name) meanings_.push_back(none);
  hidden_.emplace_back(name, std::exchange(meanings_[name], meaning));
}

void ScopedNames::shrinkTo(std::size_t size) {
  for (; hidden_.size() > size; hidden_.pop_back()) meanings_[hidden_.back().first] = hidden_.back().second;
}

SmtTerms::SmtTerms(WordScanner& scanner, Script& script, std::uint32_t expectedTerms)
    : functions(script.spellings), scanner_(scanner), script_(script) {
  script.terms.reserve(expectedTerms);
  script.sizes.reserve(expectedTerms);
  spans_.reserve(expectedTerms);
  for (const char* name : {"true", "false", "=", "distinct", "and", "not"}) declare(name, {});
  make(Script::truth, {}, {});
  make(Script::falsity, {}, {});
}

void SmtTerms::declare(std::string_view name, Symbol symbol) {
  const SymbolId spelling = script_.spellings.intern(name);
  if (functions.meaningOf(spelling) != none)
    throw RawDiagnostic{symbol.span, mentioned(name) + " has a meaning already."};
  functions.bind(spelling, sizeOf(symbols_));
  script_.spellingOf.push_back(spelling);
  symbols_.push_back(std::move(symbol));
}

void SmtTerms::refuseSize(Span span) {
  throw RawDiagnostic{span, "Here the script passes the limit of " + std::to_string(maxOccurrences / 1'000'000) +
                                " million symbols, counted with macros applied."};
}

TermId SmtTerms::read() {
  do {
    spend(1, scanner_.span());
    if (scanner_.is(WordKind::open)) {
      open();
      continue;
    }
    TermId term = none;
    if (scanner_.is(WordKind::close) && !frames_.empty() && frames_.back().kind == Frame::Kind::application) {
      const Frame frame = frames_.back();
      frames_.pop_back();
      term = apply(frame.head, Terms(operands_).subspan(frame.start), frame.span);
      operands_.resize(frame.start);
    } else {
      if (variables_.size() > 0 && scanner_.isName()) term = variables_[scanner_.name("a term")];
      if (term == none) term = apply(readFunction(), {}, scanner_.span());
    }
    scanner_.advance();
    operands_.push_back(term);
    deliver();
  } while (!frames_.empty());
  const TermId term = operands_.back();
  operands_.clear();
  return term;
}

TermId SmtTerms::readBody(const std::vector<std::string_view>& parameters, const std::vector<SortId>& sorts) {
  for (std::uint32_t position = 0; position < sorts.size(); ++position)
    variables_.bind(parameters[position], placeholder(position, sorts[position]));
  const TermId body = read();
  variables_.shrinkTo(0);
  return body;
}

void SmtTerms::open() {
  scanner_.advance();
  if (scanner_.is(WordKind::open)) {
    const Span bracket = scanner_.span();
    scanner_.advance();
    readFunction();  // Refuses `_` and `as` by name.
    throw RawDiagnostic{bracket, "SMT-LIB needs a function here, but this is `(`."};
  }
  const std::string_view word = scanner_.source();
  const Frame::Kind kind = word == "let" ? Frame::Kind::bindings
                           : word == "!" ? Frame::Kind::annotation
                                         : Frame::Kind::application;
  if (kind == Frame::Kind::application && variables_.size() > 0 && scanner_.isName() &&
      variables_[scanner_.name("a function")] != none)
    throw RawDiagnostic{scanner_.span(), mentioned(word) + " names a term here, so it takes no arguments."};
  frames_.push_back(
      {kind, kind == Frame::Kind::application ? readFunction() : none, operands_.size(), scanner_.span()});
  scanner_.advance();
  if (kind != Frame::Kind::bindings) return;
  scanner_.expect(WordKind::open, "a list of bindings");
  continueLet();
}

// Starts the next binding. After the last, binds all names at once, and starts the body.
void SmtTerms::continueLet() {
  if (scanner_.is(WordKind::open)) {
    scanner_.advance();
    unbound_.push_back(scanner_.name("a name"));
    return scanner_.advance();
  }
  scanner_.expect(WordKind::close, "a binding or `)`");
  Frame& frame = frames_.back();
  const std::size_t count = operands_.size() - frame.start;
  frame.kind = Frame::Kind::letBody;
  frame.start = variables_.size();
  for (std::size_t back = count; back > 0; --back)
    variables_.bind(unbound_[unbound_.size() - back], operands_[operands_.size() - back]);
  unbound_.resize(unbound_.size() - count);
  operands_.resize(operands_.size() - count);
}

// Hands the last operand to the frames that wait for just one term.
void SmtTerms::deliver() {
  for (; !frames_.empty() && frames_.back().kind != Frame::Kind::application; frames_.pop_back()) {
    if (frames_.back().kind == Frame::Kind::annotation) readAttributes();
    scanner_.expect(WordKind::close, "`)`");
    if (frames_.back().kind == Frame::Kind::bindings) return continueLet();
    if (frames_.back().kind == Frame::Kind::letBody) variables_.shrinkTo(frames_.back().start);
  }
}

void SmtTerms::readAttributes() {
  const TermId term = operands_.back();
  while (scanner_.source().starts_with(':')) {
    const bool isName = scanner_.source() == ":named";
    scanner_.advance();
    if (isName && hasPlaceholder(term))
      throw RawDiagnostic{scanner_.span(), "A term with a parameter cannot be named."};
    if (isName) declare(scanner_.name("a name"), {scanner_.span(), {}, sortOf(term), term});
    if (!scanner_.is(WordKind::close) && !scanner_.source().starts_with(':')) scanner_.skipBrackets();
  }
}

SymbolId SmtTerms::readFunction() {
  const std::string_view word = scanner_.source();
  const auto refusal = [&](const char* reason) { return RawDiagnostic{scanner_.span(), mentioned(word) + reason}; };
  const bool isLiteral =
      !word.empty() && (isDigit(static_cast<unsigned char>(word[0])) || word[0] == '"' || word[0] == '#');
  const std::string_view name = word.starts_with('"') ? "" : scanner_.name("a term");
  if (name == "or" || name == "=>" || name == "xor" || name == "ite")
    throw refusal(" is not read. Only conjunctions of equations and disequations are.");
  if (word == "forall" || word == "exists" || word == "lambda")
    throw refusal(" binds a variable. Only ground terms, without variables, can be read.");
  if (word == "_" || word == "as" || word == "match") throw refusal(" is not read. Only declared functions are.");
  if (const SymbolId known = functions[name]; known != none) return known;
  throw refusal(isLiteral ? " is a value of another theory. Only declared sorts and functions are read."
                          : " is not declared. The symbols of theories such as arithmetic are not read.");
}

TermId SmtTerms::apply(SymbolId head, Terms arguments, Span span) {
  if (head >= Script::equality && head < Script::builtinCount) return applyBuiltin(head, arguments, span);
  const Symbol& symbol = symbols_[head];
  if (arguments.size() != symbol.argumentSorts.size()) {
    throw RawDiagnostic{span, mentioned(script_.name(head)) + " takes " + argumentCount(sizeOf(symbol.argumentSorts)) +
                                  ", but has " + std::to_string(arguments.size()) + " here."};
  }
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    if (sortOf(arguments[position]) == symbol.argumentSorts[position]) continue;
    throw RawDiagnostic{span, "Argument " + std::to_string(position + 1) + " of " + mentioned(script_.name(head)) +
                                  " has the wrong sort."};
  }
  return symbol.body == none ? make(head, arguments, span) : expand(head, arguments, span);
}

TermId SmtTerms::applyBuiltin(SymbolId head, Terms arguments, Span span) {
  const auto refusal = [&](const char* reason) { return RawDiagnostic{span, mentioned(script_.name(head)) + reason}; };
  const auto allHave = [&](SortId sort) {
    return std::all_of(arguments.begin(), arguments.end(), [&](TermId each) { return sortOf(each) == sort; });
  };
  if (head == Script::negation && arguments.size() != 1) throw refusal(" takes 1 argument.");
  if (head == Script::negation || head == Script::conjunction) {
    if (!allHave(boolSort)) throw refusal(" takes formulas, of the sort `Bool`.");
    return make(head, arguments, span);
  }
  if (arguments.size() < 2) throw refusal(" takes 2 arguments or more.");
  if (!allHave(sortOf(arguments[0]))) throw refusal(" has arguments of different sorts here.");
  if (sortOf(arguments[0]) != boolSort) return make(head, arguments, span);
  // (= p true) is just p.
  const auto [constant, other] = std::minmax(arguments[0], arguments[1]);
  if (arguments.size() > 2 || constant > Script::falsity)
    throw refusal(" between formulas, of the sort `Bool`, is not read.");
  return (constant == Script::truth) == (head == Script::equality) ? other : make(Script::negation, {&other, 1}, span);
}

// Copies only the part of the body that has a parameter, and each shared term of it once.
TermId SmtTerms::expand(SymbolId macro, Terms arguments, Span span) {
  const TermId body = symbols_[macro].body;
  std::unordered_map<TermId, TermId> copies;
  bool changes = false;
  for (std::uint32_t position = 0; position < arguments.size(); ++position) {
    const TermId parameter = placeholder(position, sortOf(arguments[position]));
    copies.emplace(parameter, arguments[position]);
    changes = changes || parameter != arguments[position];
  }
  if (!changes || !hasPlaceholder(body)) return body;
  const TermId application = make(macro, arguments, span);
  if (const auto known = expansions_.find(application); known != expansions_.end()) return known->second;
  std::vector<TermId> copied;
  for (std::vector<TermId> stack{body}; !stack.empty();) {
    const TermId top = stack.back();
    if (copies.contains(top)) {
      stack.pop_back();
      continue;
    }
    spend(1 + script_.terms.arguments(top).size(), span);
    copied.clear();
    for (const TermId argument : script_.terms.arguments(top)) {
      const auto copy = copies.find(argument);
      if (copy == copies.end() && hasPlaceholder(argument)) stack.push_back(argument);
      copied.push_back(copy == copies.end() ? argument : copy->second);
    }
    if (stack.back() == top) copies.emplace(top, make(script_.terms.symbol(top), copied, spans_[top]));
  }
  return expansions_[application] = copies.at(body);
}

TermId SmtTerms::placeholder(std::uint32_t position, SortId sort) {
  const auto [entry, isNew] = placeholders_.try_emplace({position, sort});
  if (isNew) {
    script_.spellingOf.push_back(script_.spellings.intern(""));
    symbols_.push_back({{}, {}, sort});
    entry->second = make(sizeOf(symbols_) - 1, {}, {});
    hasPlaceholder_.resize(spans_.size());
    hasPlaceholder_.back() = true;
  }
  return entry->second;
}

TermId SmtTerms::make(SymbolId symbol, Terms arguments, Span span) {
  const TermId term = script_.terms.make(symbol, arguments);
  if (term < spans_.size()) return term;
  Count size = 1;
  for (const TermId argument : arguments) size = plus(size, script_.sizes[argument]);
  script_.sizes.push_back(size);
  spans_.push_back(span);
  if (!hasPlaceholder_.empty())
    hasPlaceholder_.push_back(
        std::any_of(arguments.begin(), arguments.end(), [&](TermId each) { return hasPlaceholder(each); }));
  return term;
}

}  // namespace gtes
