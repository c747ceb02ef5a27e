// The step for brackets that the grammar lacks: (s = t), ¬(s = t), the pair (s, t), lists in square
// brackets, sets without a name, and the S-expressions (f s t) and (= s t).
#include <deque>
#include <span>
#include <utility>

#include "syntax/builder.hpp"
#include "syntax/paste/steps.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

class BracketFilter {
 public:
  explicit BracketFilter(const MaskedText& masked)
      : shared_(masked.text), lexer_(shared_), hasNamedSystem_(masked.answerSymbols != nullptr) {}

  Edits edits() {
    // More brackets than bytes are left cannot be closed, and need no frames.
    for (; !token().is(TokenKind::end) && frames_.size() <= shared_.text.size() - token().span.begin;
         lexer_.advance()) {
      const std::string_view sign = lexer_.source();
      if (token().is(TokenKind::open) || sign == "[" || sign == "⟨" || sign == "\\langle" || sign == "<") {
        open(sign == "[");
      } else if (!frames_.empty() &&
                 (token().is(TokenKind::close) || sign == "]" || sign == "⟩" || sign == "\\rangle" || sign == ">")) {
        close();
      } else {
        pass();
      }
      beforePrevious_ = std::exchange(previous_, token());
    }
    return std::move(edits_);
  }

 private:
  // A token without its text, since there may be a million frames.
  struct Mark {
    TokenKind kind;
    Span span;
  };

  struct Frame {
    Span opening;
    bool isSquare = false;
    bool startsStatement = false;
    bool followsName = false;
    bool isNamedList = false;  // E = [ … ]
    bool hasPairs = false;
    bool isSExpression = true;  // So far: a head, then only terms.
    Mark head{};
    Mark relation{};  // The last one, here or in a bracket inside.
    Span negation{};
    Span comma{};
    std::uint32_t firstItem = 0;
    std::uint32_t relationCount = 0;
    std::uint32_t commaCount = 0;
  };

  const Token& token() const { return lexer_.token(); }
  bool startsStatement() const { return isAtBoundary_ || (token().startsLine && frames_.empty() && !isOpen_); }

  void addItem(bool isTerm) {
    if (frames_.empty()) return;
    Frame& frame = frames_.back();
    const bool isHead = items_.size() == frame.firstItem;
    if (isHead) frame.head = {token().kind, token().span};
    frame.isSExpression =
        frame.isSExpression &&
        (isHead ? token().is(TokenKind::name) || token().isOperator() || token().isRelation() : isTerm);
    if (frame.isSExpression || isHead) items_.push_back(token().span);
  }

  void open(bool isSquare) {
    const bool followsName = previous_.is(TokenKind::name) || previous_.is(TokenKind::power);
    if (!followsName || previous_.span.end < token().span.begin) addItem(true);
    Frame frame{token().span, isSquare, startsStatement() || negation_.end > 0, followsName && !startsStatement()};
    frame.isNamedList =
        isSquare && frames_.empty() && previous_.is(TokenKind::equals) && beforePrevious_.is(TokenKind::name);
    frame.negation = std::exchange(negation_, {});
    frame.firstItem = sizeOf(items_);
    frames_.push_back(frame);
    isAtBoundary_ = frame.startsStatement || frame.isNamedList;
  }

  void watchHeaders() {
    if (const auto header = frames_.empty() ? headerAt(lexer_) : std::nullopt) {
      isInSignature_ = signatureRank(header->name).has_value();
      hasNamedSystem_ = hasNamedSystem_ || !isInSignature_;
    }
    if (token().is(TokenKind::openSet) && startsStatement() && !previous_.is(TokenKind::colon) && !hasNamedSystem_ &&
        unnamedSets_ <= maxSystems) {
      edits_.push_back({token().span.start(), defaultSystemName(unnamedSets_++) + " = "});
      isInSignature_ = false;
    }
  }

  void pass() {
    watchHeaders();
    const bool negates = isNegation(lexer_) &&
                         (startsStatement() ||
                          lexer_.source({previous_.span.end, token().span.begin}).find('&') != std::string_view::npos);
    negation_ = negates ? token().span : Span{};
    const bool joins = token().is(TokenKind::separator) || token().is(TokenKind::comma) || isKeyword(token(), "and");
    const bool isRelation = !negates && (token().isRelation() || isQuestionSign(token()));
    if (!token().is(TokenKind::power)) addItem(token().is(TokenKind::name));
    if (!frames_.empty()) {
      Frame& frame = frames_.back();
      if (token().is(TokenKind::comma)) frame.comma = token().span;
      frame.commaCount += token().is(TokenKind::comma) ? 1 : 0;
      if (isRelation) frame.relation = {token().kind, token().span};
      frame.relationCount += isRelation ? 1 : 0;
    }
    const bool isInStatement =
        !frames_.empty() && !frames_.back().isNamedList &&
        (!frames_.back().startsStatement || (frames_.back().followsName && frames_.back().negation.end == 0));
    isAtBoundary_ = (joins && !isInStatement) || token().is(TokenKind::colon) || token().is(TokenKind::openSet);
    isOpen_ = isRelation || token().isOperator();
  }

  bool endsStatement(bool isPrefix) const {
    const Lexer next = lexer_.ahead();
    const Token& after = next.token();
    if (after.isRelation() && !isNegation(next)) return false;
    return after.startsLine || after.is(TokenKind::end) || after.is(TokenKind::comma) ||
           after.is(TokenKind::separator) || after.is(TokenKind::close) || after.is(TokenKind::closeSet) ||
           after.is(TokenKind::questionMark) || next.source() == "]" || isKeyword(after, "and") || isNegation(next) ||
           headerAt(next) || (isPrefix && after.is(TokenKind::open));
  }

  // (= s t)
  void closePrefixEquation(const Frame& frame, std::span<const Span> items) {
    const bool isEqual = (frame.head.kind == TokenKind::equals) == (frame.negation.end == 0);
    edits_.insert(edits_.end(), {{items[0], ""}, {items[2].start(), isEqual ? " = " : " != "}});
    if (frame.negation.end > 0) edits_.push_back({frame.negation, ";"});
    replaceBrackets(frame, " ", lexer_.ahead().token().is(TokenKind::questionMark) ? " " : ";");
    if (!frames_.empty()) frames_.back().relationCount += 2;  // No further negation can reach it.
    isAtBoundary_ = true;
  }

  void close() {
    Frame frame = frames_.back();
    frames_.pop_back();
    const std::span<const Span> items = std::span(items_).subspan(frame.firstItem);
    const bool startsWithRelation = Token{frame.head.kind}.isRelation();
    const bool isPrefix = frame.isSExpression && items.size() == 3 &&
                          (startsWithRelation || lexer_.source(frame.head.span) == "distinct");
    const bool isStatement = frame.startsStatement && endsStatement(isPrefix);
    isAtBoundary_ = isOpen_ = false;
    negation_ = {};
    if (frame.isNamedList && (frame.relationCount > 0 || frame.hasPairs || items.empty())) {
      replaceBrackets(frame, "{", "}");
    } else if (isStatement && isPrefix) {
      closePrefixEquation(frame, items);
    } else if (isStatement && frame.relationCount > 0) {
      closeFormula(frame);
    } else if (isStatement && frame.negation.end == 0 && frame.hasPairs && frame.isSquare) {
      replaceBrackets(frame, " ", " ");
    } else if (isStatement && frame.negation.end == 0 && frame.commaCount == 1 && !frame.hasPairs &&
               (frames_.empty() || frames_.back().isSquare)) {
      replaceBrackets(frame, " ", " ");
      edits_.push_back({frame.comma, isInSignature_ ? "/" : " = "});
      if (!frames_.empty()) frames_.back().hasPairs = true;
    } else if (frame.isSExpression && items.size() > 1 && !startsWithRelation && !frame.isSquare &&
               !(frame.followsName && frames_.empty())) {
      closeSExpression(frame, items);
    }
    items_.resize(frame.firstItem);
  }

  void closeFormula(Frame& frame) {
    if (frame.negation.end > 0) {
      if (frame.relationCount > 1) {
        throw RawDiagnostic{frame.negation,
                            mentioned(frame.negation.in(shared_.text)) +
                                " denies more than a single equation. To deny several at once is a disjunction, which "
                                "is not read. Write each disequation apart, as `s != t`.",
                            "disjunction"};
      }
      if (frame.relation.kind != TokenKind::equals && frame.relation.kind != TokenKind::unequal) return;
      // An `&` before a `~` is taken for alignment, so a separator stands in for the sign.
      edits_.push_back({frame.negation, ";"});
      edits_.push_back({frame.relation.span, frame.relation.kind == TokenKind::equals ? " != " : " = "});
      frame.relationCount = 2;  // No further negation can reach it.
    }
    replaceBrackets(frame, " ", " ");
    if (frames_.empty()) return;
    frames_.back().relationCount += frame.relationCount;
    frames_.back().relation = frame.relation;
  }

  // (f (a)) and (- a) mean the same as they stand.
  void closeSExpression(const Frame& frame, std::span<const Span> items) {
    const bool isCall =
        frame.followsName && frame.opening.begin > 0 && isWordByte(shared_.text[frame.opening.begin - 1]);
    if (isCall || (items.size() == 2 && spellingAt(lexer_.source(frame.head.span)).text == "-") ||
        (items.size() == 2 && items[1].in(shared_.text) == "(" && !isRewritten(items[1])))
      return;
    edits_.insert(edits_.end(), {{frame.opening, " "}, {items[1].start(), "("}});
    for (const Span item : items.subspan(2)) edits_.push_back({item.start(), ","});
    lastRewritten_ = frame.opening.begin;
  }
  bool isRewritten(Span opening) const { return lastRewritten_ == opening.begin; }

  void replaceBrackets(const Frame& frame, const char* opening, const char* closing) {
    edits_.insert(edits_.end(), {{frame.opening, opening}, {token().span, closing}});
  }

  LexedText shared_;
  Lexer lexer_;
  Edits edits_;
  std::deque<Frame> frames_;
  std::vector<Span> items_;  // The first token of each item, in the frames that may be S-expressions.
  Token previous_;
  Token beforePrevious_;
  Span negation_;  // The token before, if it negates a statement.
  std::uint32_t lastRewritten_ = 0;
  SystemId unnamedSets_ = 0;
  bool hasNamedSystem_;  // Else a set without a name gets one. An answer has no systems.
  bool isAtBoundary_ = true;
  bool isOpen_ = false;
  bool isInSignature_ = false;
};

}  // namespace

Edits withPlainBrackets(const MaskedText& masked) { return BracketFilter(masked).edits(); }

}  // namespace gtes
