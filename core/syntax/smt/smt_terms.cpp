// Reads the terms and formulas of SMT-LIB, and writes its operators with the connectives of `Formulas`.
#include "syntax/smt/smt_terms.hpp"

#include <algorithm>
#include <utility>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

SmtTerms::SmtTerms(WordScanner& scanner, SmtSorts& sorts, Script& script, std::uint32_t expectedTerms)
    : functions(script.spellings),
      scanner_(scanner),
      sorts_(sorts),
      script_(script),
      declarations_(Script::builtinCount),
      spans_(script.terms.size()),
      isPlain_(script.terms.size(), 1) {
  script.terms.reserve(expectedTerms);
  script.sizes.reserve(expectedTerms);
  script.symbols.reserve(expectedTerms);
  script.assertions.reserve(expectedTerms / 2);
  script.commands.reserve(expectedTerms / 2);
  spans_.reserve(expectedTerms);
  isPlain_.reserve(expectedTerms);
  // `=` and `ite` tell what they are by their arguments. So `xor` can stand for the one symbol that is left.
  for (SymbolId symbol = 0; symbol < Script::termChoice; ++symbol)
    functions.bind(symbol == Script::equivalence ? "xor" : script.name(symbol), symbol);
  builtinNameCount_ = functions.size();
}

void SmtTerms::declare(std::string_view name, SortId sort, Declaration declaration) {
  const SymbolId symbol = script_.addSymbol(name, sizeOf(declaration.argumentSorts), sort);
  const Span span = declarations_.emplace_back(std::move(declaration)).span;
  const SymbolId spelling = script_.symbols[symbol].spelling;
  if (functions.meaningOf(spelling) != none) throw RawDiagnostic{span, mentioned(name) + " has a meaning already."};
  functions.bind(spelling, symbol);
}

SortId SmtTerms::sortOfChoice(TermId term) const { return choiceSorts_.at(term); }

void SmtTerms::abandon() {
  frames_.clear();
  operands_.clear();
  unbound_.clear();
  variables_.shrinkTo(0);
}

void SmtTerms::refuseSize(Span span) {
  throw RawDiagnostic{span, "Here the script passes the limit of " + std::to_string(maxOccurrences / 1'000'000) +
                                " million symbols, counted with macros applied."};
}

TermId SmtTerms::read() {
  lastName_ = none;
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
      term = apply(frame);
      operands_.resize(frame.start);
    } else {
      if (variables_.size() > 0 && scanner_.isName()) term = variables_[scanner_.name("a term")];
      if (term == none) term = apply(readFunction(), {}, scanner_.span());
    }
    lastEnd_ = scanner_.span().end;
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
  if (scanner_.spells("as")) {
    frames_.push_back(readQualified());
    return scanner_.is(WordKind::close) ? void() : throw scanner_.unexpected("`)`");
  }
  if (scanner_.is(WordKind::open)) {
    const Span bracket = scanner_.span();
    scanner_.advance();
    if (scanner_.source() == "_") readFunction();  // Refuses it by name.
    if (scanner_.source() != "as") throw RawDiagnostic{bracket, "SMT-LIB needs a function here, but this is `(`."};
    frames_.push_back(readQualified());
    return scanner_.expect(WordKind::close, "`)`");
  }
  const std::string_view word = scanner_.source();
  const Frame::Kind kind = scanner_.spells("let") ? Frame::Kind::bindings
                           : scanner_.spells("!") ? Frame::Kind::annotation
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

// Reads `as`, a name and a sort. A name of `let` is at once the only operand, without a head.
SmtTerms::Frame SmtTerms::readQualified() {
  scanner_.advance();
  Frame frame{Frame::Kind::application, none, operands_.size(), scanner_.span()};
  const TermId variable = variables_[scanner_.name("a name")];
  if (variable != none) operands_.push_back(variable);
  if (variable == none) frame.head = readFunction();
  scanner_.advance();
  frame.sort = sorts_.read();
  return frame;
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
    lastEnd_ = scanner_.span().end;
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
    if (isName) declare(scanner_.name("a name"), sortOf(term), {scanner_.span(), {}, term, true});
    if (isName && frames_.size() == 1) lastName_ = sizeOf(declarations_) - 1;
    if (!scanner_.is(WordKind::close) && !scanner_.source().starts_with(':')) scanner_.skipBrackets();
  }
}

SymbolId SmtTerms::readFunction() {
  const std::string_view word = scanner_.source();
  const SymbolId known = word.starts_with('"') ? none : functions[scanner_.name("a term")];
  if (known != none) return known;
  const auto refusal = [&](const char* reason) { return RawDiagnostic{scanner_.span(), mentioned(word) + reason}; };
  const bool isLiteral = isDigit(static_cast<unsigned char>(word[0])) || word[0] == '"' || word[0] == '#';
  if (word == "forall" || word == "exists" || word == "lambda")
    throw refusal(" binds a variable. Only ground terms, without variables, can be read.");
  if (word == "_" || word == "match") throw refusal(" is not read. Only declared functions are.");
  throw refusal(isLiteral ? " is a value of another theory. Only declared sorts and functions are read."
                          : " is not declared. The symbols of theories such as arithmetic are not read.");
}

TermId SmtTerms::apply(const Frame& frame) {
  const Terms arguments = Terms(operands_).subspan(frame.start);
  if (frame.head == none && arguments.size() > 1) throw RawDiagnostic{frame.span, "This term takes no arguments."};
  const TermId term = frame.head == none ? arguments[0] : apply(frame.head, arguments, frame.span);
  if (frame.sort != none && frame.sort != sortOf(term))
    throw RawDiagnostic{frame.span, "This does not have the sort that `as` gives it."};
  return term;
}

TermId SmtTerms::apply(SymbolId head, Terms arguments, Span span) {
  // Most of a large script is equations between two terms.
  if (head == Script::equality && arguments.size() == 2 && sortOf(arguments[0]) != boolSort &&
      sortOf(arguments[0]) == sortOf(arguments[1]))
    return make(head, arguments, span);
  if (head >= Script::equality && head < Script::builtinCount) return applyBuiltin(head, arguments, span);
  const Declaration& symbol = declarations_[head];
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
  const auto refusal = [&](const char* reason) {
    return RawDiagnostic{span, mentioned(head == Script::equivalence ? "xor" : script_.name(head)) + reason};
  };
  const auto allHave = [&](Terms terms, SortId sort) {
    return std::all_of(terms.begin(), terms.end(), [&](TermId each) { return sortOf(each) == sort; });
  };
  const bool isChoice = head == Script::formulaChoice;
  const bool isJunction = head == Script::conjunction || head == Script::disjunction;
  if (head == Script::negation && arguments.size() != 1) throw refusal(" takes 1 argument.");
  if (isChoice && arguments.size() != 3) throw refusal(" takes 3 arguments.");
  const bool needsTwo = !isJunction && head != Script::negation;
  if (needsTwo && arguments.size() < 2) throw refusal(" takes 2 arguments or more.");
  if (isChoice || head == Script::equality || head == Script::distinction) {
    const SortId sort = sortOf(arguments.back());
    if (isChoice && sortOf(arguments[0]) != boolSort) throw refusal(" takes a formula first, of the sort `Bool`.");
    if (!allHave(arguments.subspan(isChoice ? 1 : 0), sort)) throw refusal(" has arguments of different sorts here.");
    if (!isChoice) return applyEquality(head == Script::equality, arguments, span);
    return make(sort == boolSort ? Script::formulaChoice : Script::termChoice, arguments, span);
  }
  if (!allHave(arguments, boolSort)) throw refusal(" takes formulas, of the sort `Bool`.");
  return needsTwo ? applyGrouped(head, arguments, span) : make(head, arguments, span);
}

// `=>` groups to the right, and `xor` to the left.
TermId SmtTerms::applyGrouped(SymbolId head, Terms arguments, Span span) {
  TermId term = head == Script::implication ? arguments.back() : arguments.front();
  for (std::size_t at = 1; at < arguments.size(); ++at) {
    term = head == Script::implication ? make(head, std::array{arguments[arguments.size() - 1 - at], term}, span)
                                       : applyEquality(false, std::array{term, arguments[at]}, span);
  }
  return term;
}

// The arguments have one sort.
TermId SmtTerms::applyEquality(bool isEqual, Terms arguments, Span span) {
  const bool areFormulas = sortOf(arguments[0]) == boolSort;
  if (!isEqual && !areFormulas) return make(Script::distinction, arguments, span);
  if (!isEqual && arguments.size() > 2) return Script::falsity;
  const auto negation = [&](TermId formula) { return make(Script::negation, {&formula, 1}, span); };
  const auto link = [&](Terms pair) {
    if (!areFormulas) return make(Script::equality, pair, span);
    // (= p true) is just p.
    const auto [constant, other] = std::minmax(pair[0], pair[1]);
    if (constant <= Script::falsity) return (constant == Script::truth) == isEqual ? other : negation(other);
    const TermId same = make(Script::equivalence, pair, span);
    return isEqual ? same : negation(same);
  };
  if (arguments.size() == 2) return link(arguments);
  std::vector<TermId> links;
  for (std::size_t at = 1; at < arguments.size(); ++at) links.push_back(link(arguments.subspan(at - 1, 2)));
  return make(Script::conjunction, links, span);
}

// Copies only the part of the body that has a parameter, and each shared term of it once.
TermId SmtTerms::expand(SymbolId macro, Terms arguments, Span span) {
  const TermId body = declarations_[macro].body;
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
    declarations_.emplace_back();
    entry->second = make(script_.addSymbol("", 0, sort), {}, {});
    hasPlaceholder_.resize(spans_.size());
    hasPlaceholder_.back() = true;
  }
  return entry->second;
}

TermId SmtTerms::make(SymbolId symbol, Terms arguments, Span span) {
  const TermId term = script_.make(symbol, arguments);
  if (term < spans_.size()) return term;
  bool isPlain = symbol >= Script::builtinCount || symbol <= Script::distinction;
  for (const TermId argument : arguments) isPlain = isPlain && isPlain_[argument] != 0 && !script_.isFormula(argument);
  isPlain_.push_back(isPlain ? 1 : 0);
  if (symbol == Script::termChoice) choiceSorts_.emplace(term, sortOf(arguments[1]));
  spans_.push_back(span);
  if (!hasPlaceholder_.empty())
    hasPlaceholder_.push_back(
        std::any_of(arguments.begin(), arguments.end(), [&](TermId each) { return hasPlaceholder(each); }));
  return term;
}

}  // namespace gtes
