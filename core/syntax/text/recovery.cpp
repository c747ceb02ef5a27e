// After a statement has failed: finds its true cause, which the parser may take for something else, and the place from
// which reading can go on.
#include <algorithm>
#include <array>

#include "syntax/text/statements.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool endsLine(const Token& token) { return token.startsLine || token.is(TokenKind::end); }

// Advances. True at a `}` whose `{` lies before the skipped text: it ends the system, and must not be skipped.
bool advanceToSetEnd(Lexer& lexer, std::uint32_t& openBraces) {
  if (lexer.token().is(TokenKind::openSet)) ++openBraces;
  if (lexer.token().is(TokenKind::closeSet) && openBraces > 0) --openBraces;
  lexer.advance();
  return lexer.token().is(TokenKind::closeSet) && openBraces == 0;
}

Lexer nextLine(Lexer lexer) {
  for (std::uint32_t openBraces = 0;;) {
    if (advanceToSetEnd(lexer, openBraces) || endsLine(lexer.token())) return lexer;
  }
}

// A `~` that failed may start a line, and must not be read once more.
bool belongsToFailure(const Lexer& lexer, std::uint32_t failedAt) {
  const Token& token = lexer.token();
  return token.span.begin < failedAt || (token.span.begin == failedAt && token.isRelation() && isNegation(lexer));
}

Lexer nextStatement(Lexer lexer, std::uint32_t failedAt) {
  std::uint32_t depth = 0;
  std::uint32_t openBraces = 0;
  bool hasEquality = false;
  for (;;) {
    const TokenKind passed = lexer.token().kind;
    if (passed == TokenKind::open) ++depth;
    if (passed == TokenKind::close && depth > 0) --depth;
    if (lexer.token().isRelation()) depth = 0;
    hasEquality = hasEquality || lexer.token().isRelation();
    const bool isAtSetEnd = advanceToSetEnd(lexer, openBraces);

    const Token& token = lexer.token();
    if (token.is(TokenKind::end)) return lexer;
    if (belongsToFailure(lexer, failedAt)) continue;
    const bool awaitsArgument = depth > 0 && (passed == TokenKind::comma || passed == TokenKind::open);
    if (token.startsLine && (!awaitsArgument || headerAt(lexer))) return lexer;
    const bool separates = token.is(TokenKind::comma) || token.is(TokenKind::separator);
    if (isAtSetEnd || (hasEquality && separates && depth == 0)) return lexer;
  }
}

// Whether the rest of the line is words or ornament, with nothing of an equation in it.
bool isProse(Lexer lexer) {
  if (lexer.token().is(TokenKind::name) && lexer.nextByte() == '(') return false;
  bool hasName = false;
  bool hasEquality = false;
  do {
    hasName = hasName || lexer.token().is(TokenKind::name);
    hasEquality = hasEquality || lexer.token().isRelation();
    lexer.advance();
  } while (!endsLine(lexer.token()));
  return !hasName || !hasEquality;
}

// A title, a remark or a header of several words.
RawDiagnostic proseError(std::string_view text, Span line) {
  const std::string_view words = line.in(text);
  if (words.ends_with(':') && words.find(' ') != std::string_view::npos) {
    const Span name{line.begin, line.end - 1};
    return {line,
            "A system's name of several words goes in double quotes. If this line is a title, start it with `%`.",
            "",
            {"Make it a system's name", {{name, quotedName(name.in(text))}}}};
  }
  RawDiagnostic error{
      line, "This line is not an equation, which needs `=`. If it is a title or a remark, start it with `%`."};
  if (readsAsWords(words)) error.mend = asComment(line);
  return error;
}

// The first tokens of the statement that failed. The last one is an end, so each other has a successor.
struct Failure {
  Failure(Lexer lexer, std::uint32_t failedPlace, std::uint32_t end) : text(lexer.shared().text), at(failedPlace) {
    constexpr std::size_t mostTokens = 1000;
    for (; lexer.token().span.begin < end && tokens.size() < mostTokens; lexer.advance()) tokens.push_back(lexer);
    while (!lexer.token().is(TokenKind::end)) lexer.advanceFrom(sizeOf(text));
    tokens.push_back(lexer);
  }

  std::span<const Lexer> all() const { return std::span(tokens).first(tokens.size() - 1); }
  bool isFailed(const Lexer& each) const { return each.token().span.begin == at; }
  bool isNameAt(std::size_t place) const { return place < text.size() && isWordByte(text[place]); }
  static const Lexer* relationIn(const Lexer* begin, const Lexer* end) {
    const Lexer* found = std::find_if(begin, end, [](const Lexer& each) { return each.token().isRelation(); });
    return found == end ? nullptr : found;
  }
  const Lexer* relationBefore(const Lexer& each) const { return relationIn(tokens.data(), &each); }
  const Lexer* relationAfter(const Lexer& each) const { return relationIn(&each + 1, &tokens.back()); }

  std::string_view text;
  std::uint32_t at;
  std::vector<Lexer> tokens;
};

using Cause = std::optional<RawDiagnostic>;

// A sign from logic or arithmetic that the format lacks.
struct ForeignSign {
  std::string_view spellings;
  bool joinsEquations;  // Then it counts only between two of them.
  const char* code;
  const char* cause;
};
constexpr std::array foreignSigns{
    ForeignSign{R"(∀ ∃ \forall \exists forall exists)", false, "variable",
                " binds a variable. Only ground equations, without variables, can be read."},
    ForeignSign{R"(⊢ ⊨ ⊧ |= |- \vdash \models)", false, "entailment",
                " is not read. To ask whether an equation follows, write it on a line of its own, as `s = t?`."},
    ForeignSign{R"(∨ \vee \lor \/ | || or xor)", true, "disjunction",
                " offers a choice between equations. A system has only equations that all hold."},
    ForeignSign{R"(→ -> ⇒ => ==> ↔ <-> ⇔ <=> \to \rightarrow \Rightarrow \implies \iff implies iff then if)", true,
                "conditional", " makes one equation depend on another. A system has only equations that always hold."},
    ForeignSign{R"(< > <= >= ≤ ≥ ≺ ≻ \le \leq \ge \geq \prec \succ)", false, "order",
                " compares two terms by an order. Only equations can be read."},
    ForeignSign{R"(∈ ∉ ∪ ∩ ⊂ ⊆ \in \notin \cup \cap \subset \subseteq)", false, "set-sign",
                " speaks of sets. Write out the equations of each system, and the symbols as `signature: f/2`."},
};

Cause foreignSign(const Failure& failure) {
  for (const ForeignSign& sign : foreignSigns) {
    for (const Lexer& each : failure.all()) {
      // The lexer may have cut the sign in two, as it does with `|=`.
      Span span{each.token().span.begin, each.token().span.begin + 2};
      if (!isAmong(span.in(failure.text), sign.spellings) || failure.isNameAt(span.begin)) span = each.token().span;
      const bool isName = each.token().is(TokenKind::name) && each.nextByte() == '(' && !sign.joinsEquations;
      if (isName || !isAmong(span.in(failure.text), sign.spellings)) continue;
      if (!sign.joinsEquations || (failure.relationBefore(each) != nullptr && failure.relationAfter(each) != nullptr))
        return RawDiagnostic{span, mentioned(span.in(failure.text)) + sign.cause, sign.code};
    }
  }
  return std::nullopt;
}

// ~p = r
Cause bareNegation(const Failure& failure) {
  for (const Lexer& sign : failure.all()) {
    const Lexer& next = (&sign)[1];
    const bool isFirst = &sign == failure.tokens.data();
    if (!isNegation(sign) || !next.token().is(TokenKind::name) ||
        !(failure.isFailed(sign) || (isFirst && failure.isFailed(next))))
      continue;
    RawDiagnostic error{sign.token().span,
                        mentioned(sign.source()) +
                            " looks like a negation. A disequation is written `s != t`, and is a question. A "
                            "symbol's argument goes in brackets.",
                        "negation"};
    const Lexer* equality = failure.relationAfter(sign);
    if (equality != nullptr && equality->token().is(TokenKind::equals) && (isFirst || sign.token().isRelation()))
      error.mend = {"Write it with `!=`",
                    {{{error.span.begin, next.token().span.begin}, ""}, {equality->token().span, "!="}}};
    return error;
  }
  return std::nullopt;
}

Cause strayQuestionMark(const Failure& failure) {
  for (const Lexer& mark : failure.all()) {
    if (!mark.token().is(TokenKind::questionMark) || !failure.isFailed(mark)) continue;
    const Span span = mark.token().span;
    if (failure.isNameAt(span.begin - std::size_t{1}))
      return RawDiagnostic{span, "A name with `?` goes in double quotes. A question is written `s = t?`.",
                           "question-mark"};
    if (failure.isNameAt(span.end))
      return RawDiagnostic{
          {span.begin, mark.ahead().token().span.end},
          "A name that starts with `?` is a pattern variable. Only ground equations, without variables, can be read.",
          "variable"};
    return RawDiagnostic{
        span,
        "A `?` ends a question, as in `s = t?`. If it stands for a character that was lost on saving, type that again.",
        "question-mark"};
  }
  return std::nullopt;
}

// p⁻¹, p^-1 and p^{-1}
Cause inverse(const Failure& failure) {
  Cause cause;
  Token before;
  for (const Lexer& each : failure.all()) {
    const std::uint32_t begin = each.token().span.begin;
    const Span power{begin, begin + lengthOfAny(failure.text.substr(begin), {"⁻¹", "^-1", "^{-1}", "^(-1)"})};
    const bool isOnConstant = before.is(TokenKind::name) && failure.text.substr(power.end, 1) != "(";
    if (power.end > begin && !cause) {
      const std::string call = "inv(" + (isOnConstant ? shortened(each.source(before.span), 16) : "a") + ")";
      cause = {power,
               "A power cannot be negative. An inverse is a symbol of its own, as in " + mentioned(call) + ".",
               "inverse",
               {"Write it with `inv`", {}}};
    }
    if (power.end > begin && isOnConstant)
      cause->mend.edits.insert(cause->mend.edits.end(), {{before.span.start(), "inv("}, {power, ")"}});
    before = each.token();
  }
  return cause;
}

// Nat.succ and 1.5. The dot may have ended the statement before this one.
Cause dottedName(const Failure& failure) {
  const std::string_view text = failure.text;
  const auto joins = [&](std::uint32_t at) {
    return at > 0 && at < text.size() && text[at] == '.' && failure.isNameAt(at - 1) && failure.isNameAt(at + 1);
  };
  Cause cause;
  std::uint32_t passed = 0;
  for (const Lexer& each : failure.all()) {
    Span name = each.token().span;
    if (name.begin < passed || !each.token().is(TokenKind::name) || !(joins(name.end) || joins(name.begin - 1)))
      continue;
    while (name.begin > 0 && (failure.isNameAt(name.begin - 1) || joins(name.begin - 1))) --name.begin;
    while (failure.isNameAt(name.end) || joins(name.end)) ++name.end;
    passed = name.end;
    if (!isAscii(name.in(text)) || (!cause && name.begin > failure.at)) continue;
    const std::string quoted = quotedName(name.in(text));
    if (!cause)
      cause = {name,
               "A dot ends an equation. A name with a dot goes in double quotes, as in " + mentioned(quoted) + ".",
               "dotted-name",
               {"Put it in quotes", {}}};
    cause->mend.edits.push_back({name, quoted});
  }
  return cause;
}

RawMend mendOfSign(const Failure& failure, Span sign) {
  if (sign.in(failure.text) == "--") return {"Start the comment with `%`", {{sign, "%"}}};
  RawMend mend{"Use round brackets", {}};
  if (sign.in(failure.text) != "[" || !failure.isNameAt(sign.begin - std::size_t{1})) return mend;
  for (const Lexer& each : failure.all()) {
    if (isAmong(each.source(), "[ ]")) mend.edits.push_back({each.token().span, each.source() == "[" ? "(" : ")"});
  }
  return mend;
}

// Only if each `$` from the start of the statement to the end of this one's line stands where a constant does.
RawMend mendOfDollars(std::string_view text, std::uint32_t start, Span first) {
  RawMend mend{"Write `\\$`", {}};
  constexpr std::uint32_t reach = 1000;
  for (std::uint32_t at = std::min(first.begin, start); at < text.size(); ++at) {
    if (at > first.begin && (text[at] == '\n' || text[at] == '%')) break;
    if (at > first.begin + reach) return {};
    if (text[at] != '$' || (at > 0 && text[at - 1] == '\\')) continue;
    const bool standsAlone = (at == 0 || std::string_view("(, \n").find(text[at - 1]) != std::string_view::npos) &&
                             text.substr(at + 1, 1).find_first_not_of("), \n") != 0;
    if (!standsAlone) return {};
    mend.edits.push_back({{at, at + 1}, "\\$"});
  }
  return mend;
}

}  // namespace

RawDiagnostic hashComment(Span word) {
  return {word,
          "`#` is a constant here, as in the paper. A comment starts with `%`.",
          "hash-comment",
          {"Start the comment with `%`", {{{word.begin, word.begin + 1}, "%"}}}};
}

Lexer recover(const Lexer& statement, std::uint32_t failedAt, RawDiagnostic& error) {
  const Token& first = statement.token();
  const Token second = statement.ahead().token();
  const std::string_view text = statement.shared().text;
  if (first.is(TokenKind::name) && statement.source().starts_with('#') && !second.isRelation() &&
      !second.isOperator() && statement.nextByte() != '(') {
    error = hashComment(first.span);
    return nextLine(statement);
  }
  const bool isLine = first.startsLine && !first.is(TokenKind::closeSet) && statement.source() != "--";
  if (isLine && isProse(statement)) {
    const Lexer after = nextLine(statement);
    const Span line{first.span.begin, after.previousEnd()};
    if (failedAt <= after.token().span.begin && !(first.is(TokenKind::bad) && line.end == first.span.end)) {
      const Cause sign = foreignSign({statement, failedAt, line.end});
      error = sign && !readsAsWords(line.in(text)) && first.is(TokenKind::name) ? *sign : proseError(text, line);
      return after;
    }
  }
  const Lexer next = nextStatement(statement, failedAt);
  const Failure failure(statement, failedAt, next.token().span.begin);
  if (error.code == "bad-sign") error.mend = mendOfSign(failure, error.span);
  if (error.code == "stray-dollar") error.mend = mendOfDollars(text, first.span.begin, error.span);
  if (isAmong(error.code, "outside-systems hash-comment claim")) return next;
  for (const auto find : {foreignSign, bareNegation, strayQuestionMark, inverse, dottedName}) {
    if (Cause cause = find(failure)) {
      error = std::move(*cause);
      break;
    }
  }
  return next;
}

}  // namespace gtes
