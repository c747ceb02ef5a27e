#include "syntax/formula/scanner.hpp"

#include <unordered_map>

#include "syntax/formula/layout.hpp"
#include "syntax/paste/steps.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/term_parser.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool isTripleBar(const Lexer& at) {
  const std::string_view source = at.source();
  return source.find("≡") != std::string_view::npos || source == "≢" || source.find("equiv") != std::string_view::npos;
}

using NameCounts = std::unordered_map<std::string_view, std::uint32_t>;

// How often each name is an argument, or stands beside an operator or a sign that can only join terms.
NameCounts namesInTerms(Lexer at) {
  NameCounts counts;
  std::uint32_t callDepth = 0;
  const auto takesTerms = [](const Lexer& sign) {
    return sign.token().isOperator() || (joinsTerms(signAt(sign)) && !isTripleBar(sign));
  };
  for (bool followsName = false, followsSign = false; !at.token().is(TokenKind::end); at.advance()) {
    const Token& each = at.token();
    if (each.is(TokenKind::open) && (callDepth > 0 || (followsName && !each.startsLine))) ++callDepth;
    if (each.is(TokenKind::close) && callDepth > 0) --callDepth;
    if (each.is(TokenKind::name) && (callDepth > 0 || followsSign || takesTerms(at.ahead()))) ++counts[each.text];
    followsName = (each.is(TokenKind::name) && signAt(at) == Sign::term) || each.is(TokenKind::power);
    followsSign = takesTerms(at);
  }
  return counts;
}

class FormulaScanner {
 public:
  FormulaScanner(const std::string& text, Builder& builder, FormulaRow& row)
      : shared_(lexedFormula(text, !row.isProblem)),
        lexer_(shared_),
        math_(shared_),
        builder_(builder),
        queue_(builder),
        terms_(lexer_, builder, queue_),
        row_(row),
        holdsFormula_(text.size() + 1) {}

  void scan() {
    row_.isLatex = shared_.isLatex;
    surveyBrackets();
    while (!token().is(TokenKind::end)) {
      followsBreak_ = followsBreak_ || token().startsLine || math_.followsDelimiter(lexer_);
      if (isAlignment()) {
        lexer_.advance();
      } else {
        isComplete() ? readAfterFormula() : readBeforeFormula();
      }
    }
    if (!isComplete() && last() != Sign::list) refuseGap();
    if (!brackets_.empty())
      throw RawDiagnostic{brackets_.back(), mentioned(lexer_.source(brackets_.back())) + " is never closed."};
    if (isComplete()) push(Sign::list, token().span);
  }

 private:
  const Token& token() const { return lexer_.token(); }
  Sign last() const { return row_.items.empty() ? Sign::list : row_.items.back().sign; }
  bool isComplete() const { return last() >= Sign::close; }
  bool opensFormula(const Lexer& at) const {
    return signAt(at) == Sign::open && (!at.token().is(TokenKind::open) || holdsFormula_[at.token().span.begin]);
  }
  [[noreturn]] void refuse(const char* cause) const {
    throw RawDiagnostic{token().span, mentioned(lexer_.source()) + cause};
  }

  void push(Sign sign, Span span, bool isSpecial = false, TermId term = none) {
    if (sign < Sign::equal) builder_.count(1, span);
    row_.items.push_back({sign, isSpecial, term, builder_.placeOf(span), std::exchange(followsBreak_, false)});
  }
  void take(Sign sign, bool isSpecial = false) {
    const bool isLogic = sign == Sign::entails || (sign >= Sign::iff && sign <= Sign::negation);
    if (isLogic && sign != Sign::conjunction && !isSpecial && !row_.logicSign)
      row_.logicSign = builder_.placeOf(token().span);
    push(sign, token().span, isSpecial);
    row_.items.back().isVariant = sign == Sign::open ? !token().is(TokenKind::open) : token().text != "→";
    lexer_.advance();
  }

  // A round bracket encloses a formula if it has a sign of one inside, and else a term.
  void surveyBrackets() {
    std::vector<std::uint32_t> open;
    for (Lexer at = lexer_; !at.token().is(TokenKind::end); at.advance()) {
      refuseForeignSign(at);
      if (at.token().is(TokenKind::open)) {
        open.push_back(at.token().span.begin);
        if (open.size() > builder_.room()) builder_.count(open.size(), at.token().span);
      } else if (!open.empty() && at.token().is(TokenKind::close)) {
        const bool holdsFormula = holdsFormula_[open.back()];
        open.pop_back();
        if (holdsFormula && !open.empty()) holdsFormula_[open.back()] = true;
      } else if (!open.empty() && !at.token().is(TokenKind::comma) && signAt(at) != Sign::term) {
        holdsFormula_[open.back()] = true;
      }
    }
    areBracketsClosed_ = open.empty();
    for (const std::uint32_t unclosed : open) holdsFormula_[unclosed] = true;
  }

  // In LaTeX, a `&` joins two formulas only if nothing else does.
  bool isAlignment() const {
    return shared_.isLatex && lexer_.source() == "&" && (!isComplete() || joinsFormulas(signAt(lexer_.ahead())));
  }

  // The token after the term that starts here.
  Lexer afterTerm(Lexer at) const {
    std::uint32_t depth = 0;
    for (bool followsName = false; !at.token().is(TokenKind::end); at.advance()) {
      const Token& each = at.token();
      const bool opens = each.is(TokenKind::open) && !opensFormula(at);
      const bool isName = each.is(TokenKind::name) && !followsName;
      if (depth == 0 && !(opens || isName || each.isOperator() || each.is(TokenKind::power))) break;
      if (depth == 0 && followsName && each.startsLine) break;
      depth += opens ? 1 : 0;
      depth -= each.is(TokenKind::close) ? 1 : 0;
      followsName = each.is(TokenKind::name) || each.is(TokenKind::close);
    }
    return at;
  }

  // No word is reserved: in `not(a) = b` and `or = a`, it starts a side of an equation.
  bool isSymbol() const {
    if (!token().is(TokenKind::name)) return false;
    return joinsTerms(signAt(lexer_.nextByte() == '(' ? afterTerm(lexer_) : lexer_.ahead()));
  }

  // The token after `F:`, `E =` before a set, or `φ :=`.
  std::optional<Lexer> afterHeader() {
    if (!brackets_.empty() || !token().is(TokenKind::name) || lexer_.nextByte() == '(') return std::nullopt;
    if (const std::optional<Header> header = headerAt(lexer_)) {
      const Lexer next = header->sign.ahead();
      const bool isOneSign = header->sign.token().is(TokenKind::colon) &&
                             next.token().span.begin == next.previousEnd() &&
                             (signAt(next) == Sign::iff || signAt(next) == Sign::equal);
      if (header->sign.token().is(TokenKind::colon) || header->sign.token().text == "=")
        return isOneSign ? next.ahead() : next;
    }
    const Lexer sign = lexer_.ahead();
    if (!sign.token().is(TokenKind::equals) || sign.token().text != "=") return std::nullopt;
    const bool defines = isAmong(sign.source(), R"(:= ::= ≔ \coloneqq)");
    const bool isGreek = isUsualFormulaName(token().text);
    if (token().isQuoted || (!defines && !isGreek && !isUsualSystemName(token().text))) return std::nullopt;
    const Lexer value = sign.ahead();
    const Lexer next = afterTerm(value);
    const bool isChain = joinsTerms(signAt(next)) && (next.source() != sign.source() || isGreek);
    const bool isName = signAt(value) == Sign::negation || opensFormula(value) ||
                        (isChain && (isGreek || sign.source() != "=")) || (!row_.isProblem && (isGreek || defines));
    return isName && !isInOtherTerm() ? std::optional(value) : std::nullopt;
  }

  // For a name before a sign of equality, which the count includes unless that is `≡`.
  bool isInOtherTerm() {
    if (!namesInTerms_) namesInTerms_ = namesInTerms(Lexer(shared_));
    return (*namesInTerms_)[token().text] > (isTripleBar(lexer_.ahead()) ? 0U : 1U);
  }

  void readHeader(const Lexer& body) {
    const Token name = token();
    lexer_ = body;
    if (const std::optional<std::string> rank = signatureRank(name)) return readSignature(*rank);
    row_.names.push_back({std::string(name.text), builder_.placeOf(name.span)});
    if (token().is(TokenKind::openSet) && lexer_.ahead().token().is(TokenKind::closeSet)) {
      lexer_ = lexer_.ahead().ahead();
    } else if (token().is(TokenKind::emptySet)) {
      lexer_.advance();
    }
  }

  void readSignature(const std::string& rank) {
    const bool isSet = token().is(TokenKind::openSet);
    if (isSet) lexer_.advance();
    while (token().is(TokenKind::name) || token().isOperator()) {
      const Lexer slash = lexer_.ahead();
      const bool hasArity = isAmong(slash.source(), "/ :") && isNumeral(slash.ahead().token().text);
      const Lexer after = hasArity ? slash.ahead().ahead() : slash;
      const bool separates = signAt(after) == Sign::list;
      const bool ends = after.token().startsLine || after.token().is(TokenKind::end) || signAt(after) == Sign::close;
      if (!(separates || ends) || (!hasArity && !isSet && token().startsLine && !separates)) break;
      const std::string_view bare = rank.empty() ? "0" : std::string_view(rank);
      builder_.declare(token().text, hasArity ? slash.ahead().token().text : bare, token().span);
      lexer_ = separates ? after.ahead() : after;
    }
    if (isSet ? !token().is(TokenKind::closeSet) : !token().startsLine && !token().is(TokenKind::end) && !afterHeader())
      throw RawDiagnostic{token().span, "A signature lists symbols with their arities, as in `f/2, a/0`."};
    if (isSet) lexer_.advance();
  }

  void readBeforeFormula() {
    if (joinsTerms(last())) return readRightSide();
    const Sign sign = signAt(lexer_);
    if (const std::optional<Lexer> body = last() == Sign::list ? afterHeader() : std::nullopt) return readHeader(*body);
    if (opensFormula(lexer_)) {
      brackets_.push_back(token().span);
      return take(Sign::open, token().is(TokenKind::openSet));
    }
    if (sign == Sign::term || sign == Sign::open || isSymbol()) return readLeftSide();
    if (sign == Sign::negation) return take(sign);
    if (last() != Sign::list) refuseGap();
    if (sign == Sign::list || sign == Sign::conjunction) return lexer_.advance();
    if (sign != Sign::entails && sign != Sign::close) refuseGap();
    if (!row_.items.empty()) row_.items.pop_back();
    sign == Sign::close ? closeBracket() : readEntails();
  }

  [[noreturn]] void refuseGap() const {
    const char* const missing = joinsTerms(last()) ? "This equation has no right side." : "A formula is missing here.";
    if (token().is(TokenKind::end) || joinsTerms(last())) {
      const Span sign = row_.items.back().place.span;
      throw RawDiagnostic{joinsTerms(last()) ? sign : sign.finish(), missing};
    }
    throw RawDiagnostic{token().span, "A formula is missing before " + mentioned(lexer_.source()) + "."};
  }

  void readLeftSide() {
    const Lexer next = lexer_.ahead();
    // `∅ ⊨ …`, or `Γ = { … }` and then `Γ ⊨ …`.
    const bool namesAll = row_.names.size() == 1 && token().text == row_.names[0].text;
    if (last() == Sign::list && (namesAll || token().is(TokenKind::emptySet)) && signAt(next) == Sign::entails)
      return lexer_.advance();
    const bool isNumber = token().startsLine && next.source() == "." && isListNumber(token().text) &&
                          !next.ahead().token().startsLine &&
                          isAsciiLetter(static_cast<unsigned char>(token().text[0]));
    if (isNumber && token().text[0] < 'p') refuse(" looks like the number of an item in a list. Delete it.");
    if (signAt(next) == Sign::question && isAmong(inLowerCase(token().text), "valid satisfiable unsatisfiable"))
      refuse(" looks like a remark. Start it with `%`.");
    if (isAmong(lexer_.source(), "- − –") && token().startsLine && lexer_.nextByte() == ' ')
      refuse(" may be a bullet or a negation. For a bullet, delete it. For a negation, write `¬`.");
    const Token first = token();
    readTerm(!row_.isProblem || last() != Sign::list);
    if (!joinsTerms(signAt(lexer_))) refuseNonFormula(first);
  }

  // For a term that is no side of an equation.
  void refuseNonFormula(const Token& first) const {
    const std::string_view source = lexer_.source(first.span);
    if (math_.isOutside(first)) {
      throw RawDiagnostic{first.span, mentioned(source) +
                                          " stands outside the math, and is not understood. Write the whole formula "
                                          "as math, with signs such as `→` and `⊨`, and delete other words."};
    }
    if (drawnLineLength(source) > 0)
      throw RawDiagnostic{first.span, "A drawn line is no formula. Delete it, or write `⊨` before a conclusion."};
  }

  void readRightSide() {
    const Sign sign = signAt(lexer_);
    if (opensFormula(lexer_) && token().is(TokenKind::open) && areBracketsClosed_) refuseEqualFormulas();
    const bool isWord = token().is(TokenKind::name) && (row_.isProblem || lexer_.nextByte() == '(');
    if (sign == Sign::negation && !isWord) refuseEqualFormulas();
    if ((joinsFormulas(sign) && !isWord) || (token().startsLine && headerAt(lexer_))) refuseGap();
    readTerm(true);
  }

  [[noreturn]] void refuseEqualFormulas() const {
    const Span sign = joinsTerms(last()) ? row_.items.back().place.span : token().span;
    throw RawDiagnostic{sign,
                        mentioned(lexer_.source(sign)) + " stands between two terms. Between formulas, write `↔`."};
  }

  void readTerm(bool endsAtLineEnd) {
    const Token first = token();
    queue_.restart();
    try {
      terms_.read(endsAtLineEnd);
    } catch (const RawDiagnostic& error) {
      const Sign sign = signAt(lexer_);
      const bool isInCall = error.span.begin < token().span.begin || sign == Sign::disjunction;
      if (areBracketsClosed_ && isInCall && sign > Sign::list && sign < Sign::close)
        refuse(" stands among the arguments of a symbol, which are terms. A connective may be missing before the `(`.");
      throw;
    }
    const TermId term = queue_.lastTerm();
    const Problem& problem = builder_.problem;
    const bool isQuoted = first.isQuoted && problem.signature.name(problem.terms.symbol(term)) == first.text;
    push(Sign::term, {first.span.begin, lexer_.previousEnd()}, isQuoted, term);
  }

  void readAfterFormula() {
    Sign sign = signAt(lexer_);
    const bool followsTerm = last() == Sign::term;
    if (sign == Sign::negation && token().is(TokenKind::equals) && followsTerm && !token().startsLine)
      sign = Sign::equal;
    if (joinsTerms(sign)) return readRelation(sign);
    if (sign == Sign::close) return closeBracket();
    if (sign == Sign::question && last() != sign && !token().startsLine) return take(sign);
    if (sign == Sign::entails) return readEntails();
    if (lexer_.source() == "." && isWordByte(lexer_.nextByte()) && token().span.begin == lexer_.previousEnd() &&
        !row_.isProblem)
      refuse(" ends a formula. A name with a dot goes in double quotes.");
    if (joinsFormulas(sign) && !(token().startsLine && isSymbol())) {
      if (last() == Sign::question && sign != Sign::conjunction && sign != Sign::list) refuse(" follows a question.");
      return take(last() == Sign::question ? Sign::list : sign, followsTerm && token().is(TokenKind::equals));
    }
    // In `Exercise 1:`, the first word is no predicate.
    const bool followsWord = followsTerm && (row_.items.size() < 2 || !joinsTerms(row_.items.end()[-2].sign));
    const bool isApart = followsBreak_ || last() == Sign::question || (!followsWord && afterHeader());
    if (isApart && sign != Sign::question) return push(Sign::list, token().span.start());
    refuseAfterFormula(sign);
  }

  [[noreturn]] void refuseAfterFormula(Sign sign) const {
    const bool looksLikeConnective = isAmong(inLowerCase(lexer_.source()), "^ v if then else unless therefore hence") ||
                                     isLoneSign(firstCharacter(lexer_.source()).code);
    if (sign == Sign::term && looksLikeConnective)
      refuse(" is no connective here. Use `¬`, `∧`, `∨`, `→` and `↔`, and `⊨` before a conclusion.");
    if (last() == Sign::term && sign == Sign::term) throw terms_.unexpectedAfterTerm();
    if (token().is(TokenKind::bad) && sign == Sign::term) throw refusalOf(token());
    refuse(" cannot follow a formula. A connective such as `∧` may be missing before it.");
  }

  void readRelation(Sign sign) {
    if (last() != Sign::term) refuseEqualFormulas();
    const Relation relation = relationAt(shared_.text.substr(token().span.begin));
    if (!row_.isProblem && (relation.hasStar || relation.index.end > 0))
      refuse(" speaks of what a system proves. In a formula, write `=` or `≠`.");
    const bool isArrow = isAmong(relation.text, "→ ← ↔ ⇒") || isAmong(lexer_.source(), "↛ ↮");
    if (!row_.isProblem && sign == Sign::unequal && isArrow) refuse(" is not read. Write `¬(p → q)`, or `s ≠ t`.");
    take(sign, isTripleBar(lexer_));
  }

  void readEntails() {
    const auto entails = [](const FormulaRow::Item& item) { return item.sign == Sign::entails; };
    if (!brackets_.empty() || std::any_of(row_.items.begin(), row_.items.end(), entails))
      refuse(" stands once, outside all brackets, between the premises and the conclusion. Elsewhere write `→`.");
    take(Sign::entails);
  }

  void closeBracket() {
    if (brackets_.empty()) refuse(" closes no bracket.");
    const auto shape = [&](Span span) {
      const Spelling spelling = spellingAt(lexer_.source(span));
      return spelling.kind == TokenKind::bad ? 0 : spelling.kind <= TokenKind::close ? 1 : 2;
    };
    if (shape(brackets_.back()) != shape(token().span)) {
      throw RawDiagnostic{token().span,
                          mentioned(lexer_.source()) + " does not match the bracket that opens",
                          "",
                          {},
                          builder_.placeOf(brackets_.back())};
    }
    brackets_.pop_back();
    take(Sign::close);
  }

  LexedText shared_;
  Lexer lexer_;
  MathSpans math_;
  Builder& builder_;
  TermQueue queue_;
  TermParser terms_;
  FormulaRow& row_;
  std::vector<bool> holdsFormula_;  // By the place of a round bracket.
  bool areBracketsClosed_ = true;
  std::optional<NameCounts> namesInTerms_;  // Counted when first needed.
  bool followsBreak_ = false;               // Of the next item.
  std::vector<Span> brackets_;              // The open ones around formulas.
};

}  // namespace

void scanFormula(const std::string& text, Builder& builder, FormulaRow& row) {
  FormulaScanner(text, builder, row).scan();
}

}  // namespace gtes
