#include <algorithm>

#include "syntax/text/statements.hpp"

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

// Whether the rest of the line reads as words or ornament, with nothing of an equation in it.
bool isProse(Lexer lexer) {
  if (lexer.token().is(TokenKind::name) && lexer.nextByte() == '(') return false;
  bool hasName = false;
  bool hasEquality = false;
  do {
    const Token& token = lexer.token();
    hasName = hasName || token.is(TokenKind::name);
    hasEquality = hasEquality || token.isRelation();
    lexer.advance();
  } while (!endsLine(lexer.token()));
  return !hasName || !hasEquality;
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

// The statement that failed. Each function below looks in it for one cause, which the parser takes for something else.
struct Failure {
  Lexer statement;
  std::uint32_t failedAt;
  std::uint32_t end;

  std::string_view text() const { return statement.shared().text; }
  bool isNameAt(std::size_t at) const {
    return at < text().size() &&
           (!isAscii(text()[at]) || statement.shared().isNameByte[static_cast<unsigned char>(text()[at])]);
  }
  template <class Visit>
  void forEachToken(Visit visit) const {
    for (Lexer at = statement; at.token().span.begin < end; at.advance()) visit(at);
  }
  template <class Matches>
  std::optional<Lexer> find(Matches matches) const {
    for (Lexer at = statement; at.token().span.begin < end; at.advance()) {
      if (matches(at)) return at;
    }
    return std::nullopt;
  }
};

using Cause = std::optional<RawDiagnostic>;

Cause logicalSign(const Failure& failure) {
  const auto quantifier = failure.find([](const Lexer& at) {
    const Token& token = at.token();
    const bool isWord = (isKeyword(token, "forall") || isKeyword(token, "exists")) && at.nextByte() == ' ';
    return isWord || at.source() == "∀" || at.source() == "∃" || at.source() == "\\forall" || at.source() == "\\exists";
  });
  if (quantifier) {
    return RawDiagnostic{
        quantifier->token().span,
        mentioned(quantifier->source()) + " binds a variable. Only ground equations, without variables, can be read.",
        "variable"};
  }
  const auto entailment = failure.find([&](const Lexer& at) {
    const std::string_view rest = failure.text().substr(at.token().span.begin);
    const bool isSign = rest.starts_with("⊢") || rest.starts_with("⊨") || rest.starts_with("|=") ||
                        rest.starts_with("|-") || at.source() == "\\vdash" || at.source() == "\\models";
    return isSign && at.token().span.begin <= failure.failedAt;
  });
  if (entailment) {
    return RawDiagnostic{
        entailment->token().span,
        mentioned(entailment->source()) +
            " is not read. To ask whether an equation follows, write it on a line of its own, as `s = t?`.",
        "entailment"};
  }
  const auto disjunction = failure.find([&](const Lexer& at) {
    return at.token().span.begin == failure.failedAt &&
           (isKeyword(at.token(), "∨") || isKeyword(at.token(), "or") || at.source() == "|");
  });
  const auto isLater = [&](const Lexer& at) {
    return at.token().isRelation() && at.token().span.begin > failure.failedAt;
  };
  const auto isEarlier = [&](const Lexer& at) {
    return at.token().isRelation() && at.token().span.begin < failure.failedAt;
  };
  if (!disjunction || !failure.find(isLater) || !failure.find(isEarlier)) return std::nullopt;
  return RawDiagnostic{disjunction->token().span,
                       mentioned(disjunction->source()) +
                           " offers a choice between equations. A system has only equations that all hold.",
                       "disjunction"};
}

// `Show that s = t` and `s = t does not hold`, where the parser misses brackets or a separator.
Cause proseAroundEquation(const Failure& failure) {
  const auto isWord = [](const Lexer& at) {
    return at.token().is(TokenKind::name) && isProseWord(at.source()) && at.nextByte() != '(';
  };
  const auto first = failure.find([&](const Lexer& at) {
    const Token next = at.ahead().token();
    return isWord(at) && !next.isRelation() &&
           (at.token().span.begin == failure.failedAt ||
            (next.span.begin == failure.failedAt && next.is(TokenKind::name)));
  });
  if (!first || !failure.find([](const Lexer& at) { return at.token().isRelation(); })) return std::nullopt;
  Span words = first->token().span;
  for (Lexer at = first->ahead(); isWord(at) && !at.token().startsLine; at.advance()) words.end = at.token().span.end;
  return RawDiagnostic{
      words,
      mentioned(first->source(words)) + " reads as prose, which cannot be part of an equation. " + howToWriteEquations,
      "prose"};
}

// ~p = r
Cause bareNegation(const Failure& failure) {
  const std::uint32_t start = failure.statement.token().span.begin;
  const auto sign = failure.find([&](const Lexer& at) {
    const bool isFirst = at.token().span.begin == start && at.ahead().token().span.begin == failure.failedAt;
    return isNegation(at) && (isFirst || at.token().span.begin == failure.failedAt) &&
           at.ahead().token().is(TokenKind::name);
  });
  if (!sign) return std::nullopt;
  const Span span = sign->token().span;
  RawDiagnostic error{span,
                      mentioned(sign->source()) +
                          " looks like a negation. A disequation is written `s != t`, and is a question. A symbol's "
                          "argument goes in brackets.",
                      "negation"};
  const auto equality = failure.find(
      [&](const Lexer& at) { return at.token().is(TokenKind::equals) && at.token().span.begin > span.begin; });
  const bool startsEquation = span.begin == start || sign->token().is(TokenKind::equals);
  if (equality && startsEquation)
    error.mend = {"Write it with `!=`",
                  {{{span.begin, sign->ahead().token().span.begin}, ""}, {equality->token().span, "!="}}};
  return error;
}

Cause strayQuestionMark(const Failure& failure) {
  const auto mark = failure.find([&](const Lexer& at) {
    return at.token().is(TokenKind::questionMark) && at.token().span.begin == failure.failedAt;
  });
  if (!mark) return std::nullopt;
  const Span span = mark->token().span;
  const bool followsName = span.begin > 0 && failure.isNameAt(span.begin - 1);
  if (!followsName && failure.isNameAt(span.end)) {
    return RawDiagnostic{
        {span.begin, mark->ahead().token().span.end},
        "A name that starts with `?` is a pattern variable. Only ground equations, without variables, can be read.",
        "variable"};
  }
  return RawDiagnostic{span,
                       followsName ? "A name with `?` goes in double quotes. A question is written `s = t?`."
                                   : "A `?` ends a question, as in `s = t?`. If it stands for a character that was "
                                     "lost on saving, type that again.",
                       "question-mark"};
}

// p⁻¹, p^-1 and p^{-1}
Cause inverse(const Failure& failure) {
  Cause cause;
  Token before;
  failure.forEachToken([&](const Lexer& at) {
    const Span span = at.token().span;
    for (const std::string_view power : {"⁻¹", "^-1", "^{-1}", "^(-1)"}) {
      if (!at.token().is(TokenKind::bad) || !failure.text().substr(span.begin).starts_with(power)) continue;
      const Span whole{span.begin, span.begin + static_cast<std::uint32_t>(power.size())};
      const bool isOnConstant = before.is(TokenKind::name) && failure.text().substr(whole.end, 1) != "(";
      const std::string call = "inv(" + (isOnConstant ? shortened(at.source(before.span), 16) : "a") + ")";
      if (!cause)
        cause = RawDiagnostic{
            whole, "A power cannot be negative. An inverse is a symbol of its own, as in " + mentioned(call) + ".",
            "inverse"};
      if (isOnConstant) {
        cause->mend.label = "Write it with `inv`";
        cause->mend.edits.insert(cause->mend.edits.end(), {{before.span.start(), "inv("}, {whole, ")"}});
      }
    }
    before = at.token();
  });
  return cause;
}

// Nat.succ and 1.5. The dot may have ended the statement before this one.
Cause dottedName(const Failure& failure) {
  const std::string_view text = failure.text();
  const auto joins = [&](std::uint32_t at) {
    return at > 0 && at < text.size() && text[at] == '.' && failure.isNameAt(at - 1) && failure.isNameAt(at + 1);
  };
  Cause cause;
  std::uint32_t passed = 0;
  failure.forEachToken([&](const Lexer& at) {
    Span name = at.token().span;
    if (name.begin < passed || !at.token().is(TokenKind::name) || !(joins(name.end) || joins(name.begin - 1))) return;
    while (name.begin > 0 && (failure.isNameAt(name.begin - 1) || joins(name.begin - 1))) --name.begin;
    while (failure.isNameAt(name.end) || joins(name.end)) ++name.end;
    passed = name.end;
    if (!isAscii(name.in(text)) || (!cause && name.begin > failure.failedAt)) return;
    const std::string quoted = quotedName(name.in(text));
    if (!cause)
      cause = RawDiagnostic{
          name,
          "A dot ends an equation. A name with a dot goes in double quotes, as in " + mentioned(quoted) + ".",
          "dotted-name",
          {"Put it in quotes", {}}};
    cause->mend.edits.push_back({name, quoted});
  });
  return cause;
}

RawMend mendOfSign(const Failure& failure, Span sign) {
  const std::string_view source = sign.in(failure.text());
  if (source == "--") return {"Start the comment with `%`", {{sign, "%"}}};
  RawMend mend{"Use round brackets", {}};
  if (source != "[" || sign.begin == 0 || !failure.isNameAt(sign.begin - 1)) return mend;
  failure.forEachToken([&](const Lexer& at) {
    if (at.source() == "[" || at.source() == "]")
      mend.edits.push_back({at.token().span, at.source() == "[" ? "(" : ")"});
  });
  return mend;
}

// Only if each `$` from the start of the statement to the end of this one's line stands where a constant does.
RawMend mendOfDollars(const Failure& failure, Span first) {
  const std::string_view text = failure.text();
  RawMend mend{"Write `\\$`", {}};
  constexpr std::uint32_t reach = 1000;
  for (std::uint32_t at = std::min(first.begin, failure.statement.token().span.begin); at < text.size(); ++at) {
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

// A title, a remark or a header of several words.
RawDiagnostic proseError(const Lexer& statement, Span line) {
  const std::string_view words = statement.source(line);
  if (words.ends_with(':') && words.find(' ') != std::string_view::npos) {
    const Span name{line.begin, line.end - 1};
    return {line,
            "A system's name of several words goes in double quotes. If this line is a title, start it with `%`.",
            "",
            {"Make it a system's name", {{name, quotedName(statement.source(name))}}}};
  }
  RawDiagnostic error{
      line, "This line is not an equation, which needs `=`. If it is a title or a remark, start it with `%`."};
  if (readsAsWords(words)) error.mend = {"Make it a comment", {{line.start(), "% "}}};
  return error;
}

}  // namespace

RawDiagnostic hashComment(Span word) {
  return {word,
          "`#` is a constant here, as in the paper. A comment starts with `%`.",
          "hash-comment",
          {"Start the comment with `%`", {{{word.begin, word.begin + 1}, "%"}}}};
}

std::string inLowerCase(std::string_view word) {
  std::string lower(word);
  for (char& byte : lower) byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  return lower;
}

bool isProseWord(std::string_view word) {
  constexpr std::string_view words =
      " also are assume assuming because but can check consider decide deduce derive determine disprove do does follow "
      "follows from given hence hold holds if implies is it let prove show since so suppose that the then therefore "
      "thus unless using verify we where whether which ";
  return words.find(" " + inLowerCase(word) + " ") != std::string_view::npos;
}

bool readsAsWords(std::string_view text) {
  std::uint32_t wordCount = 0;
  bool hasLongWord = false;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find_first_of(" \t\n", begin), text.size());
    const std::string_view word = text.substr(begin, end - begin);
    const std::size_t bracket = word.find('(');
    if (bracket != std::string_view::npos && bracket > 0) return false;
    for (const std::string_view relation : {"equals", "equal", "eq", "gleich"}) {
      if (equalsIgnoringCase(word, relation)) return false;
    }
    const auto isLetter = [](char byte) {
      return isAsciiLetter(static_cast<unsigned char>(byte)) || (!isAscii(byte) && !isContinuation(byte));
    };
    wordCount += word.empty() ? 0 : 1;
    hasLongWord = hasLongWord || std::count_if(word.begin(), word.end(), isLetter) >= (wordCount > 3 ? 3 : 4);
  }
  return hasLongWord;
}

Lexer recover(const Lexer& statement, std::uint32_t failedAt, RawDiagnostic& error) {
  const Token& first = statement.token();
  const Lexer second = statement.ahead();
  if (first.is(TokenKind::name) && statement.source().starts_with('#') && !second.token().isRelation() &&
      !second.token().isOperator() && statement.nextByte() != '(') {
    error = hashComment(first.span);
    return nextLine(statement);
  }
  if (first.startsLine && isProse(statement) && !first.is(TokenKind::closeSet) && statement.source() != "--") {
    const Lexer after = nextLine(statement);
    const Span line{first.span.begin, after.previousEnd()};
    if (failedAt <= after.token().span.begin && !(first.is(TokenKind::bad) && line.end == first.span.end)) {
      error = proseError(statement, line);
      return after;
    }
  }
  const Lexer next = nextStatement(statement, failedAt);
  const Failure failure{statement, failedAt, next.token().span.begin};
  if (error.code == "bad-sign") error.mend = mendOfSign(failure, error.span);
  if (error.code == "stray-dollar") error.mend = mendOfDollars(failure, error.span);
  if (error.code == "outside-systems" || error.code == "hash-comment") return next;
  for (const auto find : {logicalSign, bareNegation, strayQuestionMark, inverse, dottedName, proseAroundEquation}) {
    if (Cause cause = find(failure)) {
      error = std::move(*cause);
      break;
    }
  }
  return next;
}

}  // namespace gtes
