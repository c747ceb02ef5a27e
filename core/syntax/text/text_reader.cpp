// The statements of the text format: headers, declarations, equations and questions, in one pass.
#include <utility>

#include "syntax/readers.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/term_parser.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

class TextReader {
 public:
  TextReader(const std::string& text, Builder& builder, bool keepsNames)
      : shared_(text),
        lexer_(shared_),
        builder_(builder),
        queue_(builder),
        terms_(lexer_, builder, queue_),
        askedQueue_(*builder.asked),
        askedTerms_(lexer_, *builder.asked, askedQueue_),
        keepsNames_(keepsNames) {
    map_.isPlain = !shared_.isLatex;
    map_.isTyped = true;
  }

  SourceMap read() {
    while (!token().is(TokenKind::end)) {
      const Lexer statement = lexer_;
      try {
        readStatement();
      } catch (RawDiagnostic& error) {
        queue_.flush();
        if (terms_.latestConstant().end == lexer_.previousEnd()) builder_.retractConstant(terms_.latestConstant());
        lexer_ = recover(statement, token().span.begin, error);
        builder_.report(error);
      }
    }
    endSection();
    if (!hasSystem_) builder_.startSystem("", token().span);
    builder_.mendDeclarations(shared_.text);
    map_.comments = std::move(shared_.comments);
    return std::move(map_);
  }

 private:
  enum class Within { nothing, signature, system };

  const Token& token() const { return lexer_.token(); }
  bool isAtSeparator() const { return token().is(TokenKind::comma) || token().is(TokenKind::separator); }

  bool isAtStatementEnd() const {
    return token().startsLine || isAtSeparator() || token().is(TokenKind::end) || token().is(TokenKind::closeSet);
  }

  void readStatement() {
    const bool isShort = shared_.text.size() <= maxTypedBytes;
    if (!isShort && within_ == Within::system && terms_.readPlainEquations(builder_.problem.systemCount() - 1)) return;
    if (isAtSeparator()) return skipSeparator();
    if (token().is(TokenKind::closeSet)) return closeSet();
    if (const auto header = headerAt(lexer_); header && !isAtColonDeclaration()) return startSection(*header);
    if (token().is(TokenKind::name) && lexer_.nextByte() != '(') {
      if (skipConnective()) return;
      if (isSignatureWithoutBraces(lexer_))
        throw RawDiagnostic{token().span,
                            "A signature is written `signature: f/2`, or `Σ = { f/2 }`.",
                            "",
                            {"Write a colon", {{{token().span.end, lexer_.ahead().token().span.end}, ":"}}}};
    }
    const std::uint32_t begin = token().span.begin;
    const bool isQuestion = begin < shared_.questionsEnd && asksQuestion(lexer_);
    if (!isQuestion && within_ == Within::signature && readDeclaration()) return;
    isQuestion ? readQuestion() : readEquation();
    if (isShort) map_.statements.push_back({{begin, lexer_.previousEnd()}, isQuestion});
    endStatement(isQuestion ? askedTerms_ : terms_);
  }

  void skipSeparator() {
    const Token sign = token();
    lexer_.advance();
    if (sign.startsLine && lexer_.source(sign.span) == ";" && !token().startsLine && token().is(TokenKind::name)) {
      builder_.note({sign.span,
                     "`;` only separates equations. A comment starts with `%`.",
                     "semicolon-comment",
                     {"Start a comment with `%`", {{sign.span, "%"}}}});
    }
  }

  // Skips `and` and `Let` where no equation can start with them, and an outline of the signature.
  bool skipConnective() {
    const bool isAnd = isKeyword(token(), "and");
    std::optional<Lexer> rest = afterSignatureOutline(lexer_);
    if (!rest && (isAnd || isKeyword(token(), "let")) && !(within_ == Within::signature && openSet_)) {
      const Lexer next = lexer_.ahead();
      if (isAnd ? next.token().is(TokenKind::name) : headerAt(next) || afterSignatureOutline(next)) rest = next;
    }
    if (!rest) return false;
    map_.isPlain = map_.isPlain && isAnd;
    for (; lexer_.token().span.begin < rest->token().span.begin; lexer_.advance()) {
      const std::string rank = signatureRank(token()).value_or("");
      if (!rank.empty()) map_.announcedRanks.emplace_back(token().span, rank);
    }
    lexer_ = *rest;
    return true;
  }

  void startSection(const Header& header) {
    const Token value = header.sign.ahead().token();
    const bool isEmptySet = value.is(TokenKind::emptySet);
    if (isEmptySet && header.sign.token().is(TokenKind::equals) && within_ == Within::system &&
        (openSet_ || (header.name.text[0] >= 'a' && header.name.text[0] <= 'z'))) {
      throw RawDiagnostic{value.span, "`∅` stands for an empty system. For a constant, put it in double quotes."};
    }
    if (header.sign.nextByte() == '/' && (isKeyword(header.name, "http") || isKeyword(header.name, "https"))) {
      throw RawDiagnostic{header.name.span, "This is a web address. If it is a remark, put `%` before it.", "",
                          asComment(header.name.span)};
    }
    endSection();
    const auto rank = signatureRank(header.name);
    within_ = rank ? Within::signature : Within::system;
    rank_ = rank.value_or("");
    map_.isPlain = map_.isPlain && rank_.empty();
    if (!rank) startNamedSystem(header.name);

    lexer_ = header.sign;
    lexer_.setInSignature(rank.has_value());
    lexer_.advance();
    const bool isSet = isEmptySet || value.is(TokenKind::openSet);
    if (isSet) lexer_.advance();
    // At the start of a line, a dash could be read as a bullet.
    map_.isPlain = map_.isPlain && (rank || !token().isOperator() || token().startsLine);
    const std::uint32_t body = lexer_.previousEnd();
    map_.sections.push_back(
        {rank.has_value(), std::string(header.name.text), header.name.span.begin, {body, body}, isSet, rank_});
    if (isEmptySet) within_ = Within::nothing;
    if (value.is(TokenKind::openSet)) openSet_ = value.span;
  }

  void startNamedSystem(const Token& name) {
    if (headless_) {
      const Span first = *std::exchange(headless_, std::nullopt);
      RawMend mend{"Start a system `E` there", {{first.start(), "E: "}}};
      builder_.report({first, "This equation belongs to no system. Put it below a header such as `E:`.", "",
                       name.text == "F" ? std::move(mend) : RawMend{}});
      builder_.problem.systems.back().name.clear();  // So that it does not clash with a real E as well.
    }
    builder_.startSystem(keepsNames_ ? name.text : "", name.span);
    hasSystem_ = map_.namesSystems = true;
  }

  void endSection() {
    queue_.flush();
    if (openSet_) {
      const Span end{lexer_.previousEnd(), lexer_.previousEnd()};
      builder_.report({*std::exchange(openSet_, std::nullopt),
                       "This `{` is never closed: a `}` is missing.",
                       "",
                       {"Close the set", {{end, shared_.isLatex ? " \\}" : " }"}}}});
    }
    if (within_ != Within::nothing && !map_.sections.empty()) map_.sections.back().body.end = token().span.begin;
    within_ = Within::nothing;
    lexer_.setInSignature(false);
  }

  void closeSet() {
    if (openSet_) {
      openSet_.reset();
      endSection();
    } else {
      builder_.report({token().span, "This `}` closes no `{`.", "", {"Delete it", {{token().span, ""}}}});
    }
    lexer_.advance();
  }

  static bool endsDeclaration(const Token& token) {
    return !token.is(TokenKind::equals) && !token.is(TokenKind::open) && !token.is(TokenKind::power) &&
           !(token.isOperator() && !token.startsLine);
  }

  // `f:2` in a signature.
  bool isAtColonDeclaration() const {
    if (within_ != Within::signature || !lexer_.ahead().token().is(TokenKind::colon)) return false;
    const Lexer arity = lexer_.ahead().ahead();
    return isNumeral(arity.token().text) && !arity.token().startsLine && endsDeclaration(arity.ahead().token());
  }

  // False if an equation starts here instead.
  bool readDeclaration() {
    const Token name = token();
    Lexer after = lexer_.ahead();
    std::string_view arity = rank_.empty() ? "0" : std::string_view(rank_);
    const bool hasArity =
        after.token().is(TokenKind::colon) || (after.token().is(TokenKind::product) && after.token().text == "/");
    if (hasArity) {
      after.advance();
      arity = after.token().is(TokenKind::name) ? after.token().text : "";
      if (after.token().is(TokenKind::name)) after.advance();
    }
    const bool isFollowedByOperator = hasArity && after.token().isOperator() && after.ahead().token().text == "/";
    if ((name.is(TokenKind::name) || name.isOperator()) && (endsDeclaration(after.token()) || isFollowedByOperator)) {
      if (!hasArity && after.token().is(TokenKind::name) && !after.token().startsLine) throw badDeclaration();
      if (!hasArity && rank_.empty() && (name.text == "f" || name.text == "g" || name.text == "h")) {
        builder_.note({name.span,
                       mentioned(name.text) +
                           " has no arity, so it is a constant. For a symbol with two arguments, write " +
                           mentioned(std::string(name.text) + "/2") + ".",
                       "no-arity"});
      }
      queue_.flush();
      builder_.declare(name.text, arity, {name.span.begin, after.previousEnd()});
      lexer_ = after;
      return true;
    }
    if (name.is(TokenKind::bad)) throw refusalOf(name);
    if (openSet_ || !name.startsLine) throw badDeclaration();
    return false;
  }

  RawDiagnostic badDeclaration() const {
    return {token().span, "A signature lists symbols with their arities, as in `f/2, a/0`.", "bad-declaration"};
  }

  void readEquation() {
    const Token first = token();
    queue_.restart();
    terms_.read(false);
    if (!token().is(TokenKind::equals)) throw missingEquality(first);
    const bool isOutside = within_ != Within::system && hasSystem_;
    if (within_ != Within::system && !hasSystem_) startHeadlessSystem(first);
    readRightSides();
    // At the start of a line, these signs would end the equation unseen.
    if (token().isRelation()) throw RawDiagnostic{token().span, twoTerms};
    if (isOutside && (isAtStatementEnd() || isKeyword(token(), "and") || headerAt(lexer_)))
      throw outsideSystems({first.span.begin, lexer_.previousEnd()});
  }

  void readRightSides() {
    std::array<Token, 2> earlierSigns;
    for (bool isComplete = false; token().is(TokenKind::equals); isComplete = true) {
      const Token sign = token();
      if (earlierSigns[0].text == "=" && sign.text == "=") refuseCondition(earlierSigns[1]);
      if (isComplete) refuseNegation(earlierSigns[1]);
      earlierSigns = {earlierSigns[1], sign};
      if (sign.followsDollar && (shared_.hasOddDollars || (isComplete && sign.startsLine))) throw strayDollar(lexer_);
      lexer_.advance();
      if (token().followsDollar && (shared_.hasOddDollars || token().startsLine)) throw strayDollar(lexer_);
      if (token().is(TokenKind::end) || (token().startsLine && headerAt(lexer_)))
        throw RawDiagnostic{sign.span, "This equation has no right side."};
      terms_.read(true);
      queue_.equate(builder_.problem.systemCount() - 1, sign.text == "←");
    }
  }

  void endStatement(const TermParser& terms) {
    if (isAtStatementEnd()) return;
    if (isKeyword(token(), "and") && !headerAt(lexer_)) return lexer_.advance();
    if (!headerAt(lexer_)) throw terms.unexpectedAfterTerm();
  }

  // `~` is a sign of equality, but not in `a = b & ~c = d`, nor where `~c = d` starts a line.
  void refuseNegation(const Token& earlierSign) const {
    if (!isNegation(lexer_) || lexer_.source(earlierSign.span) == lexer_.source()) return;
    bool isNegated = lexer_.source({lexer_.previousEnd(), token().span.begin}).find('&') != std::string_view::npos;
    if (token().startsLine && lexer_.nextByte() != ' ') {
      Lexer at = lexer_.ahead();
      while (!at.token().startsLine && !at.token().is(TokenKind::end) && !at.token().is(TokenKind::separator) &&
             !at.token().isRelation())
        at.advance();
      isNegated = at.source() == "=" && !at.token().startsLine;
    }
    if (isNegated) throw RawDiagnostic{token().span, "This negation is not read. A disequation is written `s != t`."};
  }

  void readQuestion() {
    const std::uint32_t begin = token().span.begin;
    askedQueue_.restart();
    askedTerms_.read(false);
    const TermId left = askedQueue_.lastTerm();
    const Token sign = token();
    if (!sign.isRelation() && !isQuestionSign(sign)) throw askedTerms_.unexpectedAfterTerm();
    refuseRewriting();
    lexer_.advance();
    if (token().is(TokenKind::end) || (token().startsLine && headerAt(lexer_)))
      throw RawDiagnostic{sign.span, "This question has no right side."};
    askedTerms_.read(true);
    if (token().isRelation() || isQuestionSign(token())) throw RawDiagnostic{token().span, twoTerms};
    if (token().is(TokenKind::questionMark) && !token().startsLine) lexer_.advance();
    builder_.queries.push_back({{left, askedQueue_.lastTerm()},
                                sign.is(TokenKind::unequal),
                                builder_.placeOf({begin, lexer_.previousEnd()}),
                                sign.span});
    map_.isPlain = map_.isPlain && within_ == Within::system;  // Else no editor would get it.
  }

  // `→*`, `→_R` and `↔_E` say more than that two terms are equal.
  void refuseRewriting() const {
    const Relation sign = relationAt(shared_.text.substr(token().span.begin));
    const bool isDirected = sign.text == "→" || sign.text == "←" || sign.text == "⇒";
    if (sign.hasStar ? !isDirected : sign.index.end == 0 || (!isDirected && sign.text != "↔")) return;
    throw RawDiagnostic{token().span,
                        mentioned(lexer_.source()) + " speaks of " +
                            (sign.hasStar ? "one direction" : "a single step") +
                            " of rewriting. Write a rule as `s -> t`, and ask whether two terms are equal as `s = t?`.",
                        "claim"};
  }

  // For the middle sign of `a = b → c = d`.
  void refuseCondition(const Token& sign) {
    if (sign.text == "=") return;
    builder_.report(
        {sign.span, "This is a conditional equation. A system has only equations that always hold.", "conditional"});
  }

  RawDiagnostic missingEquality(const Token& first) {
    if (token().is(TokenKind::claims)) {
      refuseRewriting();
      RawDiagnostic error{
          token().span,
          mentioned(lexer_.source()) +
              " speaks of what a system proves. To ask that, end with `?`. To state an equation, write `=`.",
          "claim"};
      lexer_.advance();
      askedTerms_.read(true);
      error.mend = asQuestion();
      return error;
    }
    if (!isAtStatementEnd()) return terms_.unexpectedAfterTerm();
    return {{first.span.begin, lexer_.previousEnd()},
            "This term needs `=` and a right side to be an equation. A predicate is written `p(a) = true`."};
  }

  RawMend asQuestion() const { return {"Make it a question", {{{lexer_.previousEnd(), lexer_.previousEnd()}, "?"}}}; }

  // Only the first such equation is quoted, so that all count as one mistake.
  RawDiagnostic outsideSystems(Span equation) {
    if (firstOutside_.empty()) firstOutside_ = mentioned(lexer_.source(equation));
    return {equation,
            firstOutside_ +
                " belongs to no system. If it is an equation of one, put it inside that system's braces, "
                "or below a header such as `E:`. If it is a question, end it with `?`.",
            "outside-systems", asQuestion()};
  }

  // A text without headers is one system. Anywhere else, an equation needs a header above it.
  void startHeadlessSystem(const Token& first) {
    const Span span{first.span.begin, lexer_.previousEnd()};
    endSection();
    if (!map_.sections.empty() && !map_.sections.back().isSet) map_.sections.back().body.end = span.begin;
    const std::uint32_t begin = map_.sections.empty() ? 0 : span.begin;
    map_.sections.push_back({false, "", begin, {begin, begin}, false});
    builder_.startSystem("", span);
    within_ = Within::system;
    hasSystem_ = true;
    headless_ = span;
  }

  static constexpr const char* twoTerms =
      "A question compares just two terms. Write each equation and each question apart.";

  LexedText shared_;
  Lexer lexer_;
  Builder& builder_;
  TermQueue queue_;
  TermParser terms_;
  TermQueue askedQueue_;
  TermParser askedTerms_;
  bool keepsNames_;
  SourceMap map_;
  Within within_ = Within::nothing;
  std::string rank_;  // The arity of the names in Σ₂ = { … }.
  std::optional<Span> openSet_;
  std::optional<Span> headless_;  // The first equation, if it came before any header.
  std::string firstOutside_;
  bool hasSystem_ = false;
};

}  // namespace

SourceMap readText(const std::string& text, Builder& builder, bool keepsNames) {
  return TextReader(text, builder, keepsNames).read();
}

}  // namespace gtes
