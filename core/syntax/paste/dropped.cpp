// Makes sure that the dropped text hides no equation and no symbol. It reads the plainest declarations, and leaves any
// other to the user.
#include <algorithm>
#include <unordered_set>

#include "syntax/paste/passages.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

std::string arityNamed(std::string_view word) {
  return isAmong(word, "constant constants nullary") ? "0"
         : word == "unary"                           ? "1"
         : word == "binary"                          ? "2"
         : word == "ternary"                         ? "3"
                                                     : "";
}

bool speaksOfSymbols(std::string_view word) {
  const auto stems = {"arity",   "arité",    "-ary",    "binar",  "binai",    "unari",    "unai",
                      "rank",    "argument", "symbol",  "mbolo",  "function", "fonction", "operat",
                      "onstant", "stellig",  "unktion", "функци", "символ",   "函数",     "符号"};
  return !arityNamed(word).empty() || std::any_of(stems.begin(), stems.end(), [&](const char* stem) {
    return word.find(stem) != std::string_view::npos;
  });
}

class DroppedText {
 public:
  DroppedText(const MaskedText& masked, const Passages& passages)
      : masked_(masked), passages_(passages), shared_(passages.text) {
    Lexer lexer(shared_);
    for (const Passage& each : passages.list) {
      Item item{&each};
      for (; lexer.token().span.begin < each.span.end; lexer.advance()) {
        if (each.isKept() && lexer.token().is(TokenKind::name)) known_.insert(lexer.token().text);
        if (each.isDropped() && item.tokens.size() < mostTokens) item.tokens.push_back(lexer.token());
      }
      if (each.isDropped()) item.word = passages.wordOf(each);
      if (items_.empty() || (each.startsSentence && !items_.back().tokens.empty())) items_.emplace_back();
      if ((each.isDropped() && item.word != "and") || (each.isKept() && !items_.back().tokens.empty()))
        items_.push_back(std::move(item));
    }
    items_.resize(items_.size() + 1);
  }

  Edits declarations() {
    for (std::size_t index = 1; index + 1 < items_.size(); ++index) readDeclaration(index);
    for (const auto refuse : {&DroppedText::refuseEquation, &DroppedText::refuseSymbols}) {
      for (std::size_t index = 1; index + 1 < items_.size(); ++index) {
        if (!items_[index].tokens.empty()) (this->*refuse)(index);
      }
    }
    return std::move(edits_);
  }

 private:
  static constexpr std::size_t mostTokens = 200;

  // A dropped passage, other than `and`. One without tokens stands for a kept one, or for the end of a sentence.
  struct Item {
    const Passage* passage = nullptr;
    std::vector<Token> tokens{};
    std::string word{};
  };

  // Whether the token may be a symbol. Outside the delimiters, only the shortest names may.
  bool mayBeSymbol(const Item& item, const Token& token) const {
    const std::string_view name = token.text;
    const bool isFirstInMath = item.passage->isMath && &token == item.tokens.data();
    if (token.isOperator()) return isFirstInMath;
    if (!token.is(TokenKind::name) || signatureRank(token) || isLoneSign(firstCharacter(name).code)) return false;
    if (isUsualSystemName(name))
      return isFirstInMath && item.tokens.size() == 1 && name[0] >= 'G' && name[0] <= 'K' && !known_.contains(name);
    if (item.passage->isMath) return !isNumeral(name) || item.tokens.size() == 1;
    const bool isShort = characterCount(name) == 1 || (name.size() == 2 && isNumeral(name.substr(1)));
    return !isNumeral(name) && (isShort || (item.tokens.size() > 1 && item.word.find('/') != std::string::npos &&
                                            isNumeral(item.tokens.back().text)));
  }

  bool isLoneSymbol(std::size_t index) const {
    const Item& item = items_[index];
    if (item.tokens.size() != 1 || !mayBeSymbol(item, item.tokens[0])) return false;
    const Item& next = items_[index + 1];
    const bool isArticle = item.word == "a" && !item.passage->isMath && next.word.size() > 3;
    return !isArticle;
  }

  // `h ∈ Σ₂`, `g and h are binary` and `a binary symbol h`.
  void readDeclaration(std::size_t index) {
    const Item& item = items_[index];
    const bool isMember = item.tokens.size() == 3 && isAmong(item.tokens[1].span.in(passages_.text), "∈ \\in");
    const std::string arity = isMember ? signatureRank(item.tokens[2]).value_or("") : arityNamed(item.word);
    if (arity.empty()) return;
    std::size_t verb = index - (isAmong(items_[index - 1].word, "a an") ? 2 : 1);
    std::size_t begin = isMember ? index : verb;
    std::size_t end = isMember ? index + 1 : verb;
    if (isMember || isAmong(items_[verb].word, "is are be")) {
      while (isLoneSymbol(begin - 1)) --begin;
      verb = begin - 1;
    } else {
      for (begin = index + 1; isAmong(items_[begin].word, "function symbol symbols operator");) ++begin;
      for (end = begin; isLoneSymbol(end);) ++end;
    }
    // A longer name cannot be told from a word.
    const Item& subject = items_[begin < index ? verb : end];
    const bool isNamed =
        begin < index || (begin > index + 1 && !subject.tokens.empty() && items_[end + 1].tokens.empty());
    if (begin == end && isNamed && subject.tokens.size() == 1 && !subject.passage->isMath &&
        !isKnownWord(subject.word) && !speaksOfSymbols(subject.word) && !signatureRank(subject.tokens[0]) &&
        !isAmong(subject.word, "there they this these others both one rest alphabet system systems only too"))
      refuseUnknown(subject.tokens[0]);
    for (; begin < end && isPlainDeclaration(index); ++begin) declare(items_[begin].tokens[0], arity);
  }

  // Whether the clause around this item has no word that could deny the declaration, or make it a condition.
  bool isPlainDeclaration(std::size_t index) const {
    while (!items_[index - 1].tokens.empty()) --index;
    for (; !items_[index].tokens.empty(); ++index) {
      const Item& item = items_[index];
      if (!item.passage->isMath && !isLoneSymbol(index) && !speaksOfSymbols(item.word) &&
          !signatureRank(item.tokens[0]) &&
          !isAmong(
              item.word,
              "a also an are assume be contains has have here is let moreover suppose that the there we where with"))
        return false;
    }
    return passages_.text[past(passages_.text, items_[index - 1].passage->span.end, " ")] != '?';
  }

  // At the end, where it leaves the order of the other symbols as it is.
  void declare(const Token& name, const std::string& arity) {
    const Span end = Span{0, sizeOf(masked_.text)}.finish();
    if (edits_.empty()) edits_.push_back({end, "\nsignature: "});
    edits_.push_back({end, "/" + arity + ", ", Fate::respelt, name.span});
    known_.insert(name.text);
  }

  void refuseEquation(std::size_t index) const {
    const Item& item = items_[index];
    const auto isTerm = [&](const Item& each) {
      const auto isKnown = [&](const Token& token) { return known_.contains(token.text) && mayBeSymbol(each, token); };
      return std::any_of(each.tokens.begin(), each.tokens.end(), isKnown) && mayBeSymbol(each, each.tokens[0]);
    };
    bool followsTerm = false;
    for (std::size_t at = index - 1; at + 3 >= index && !items_[at].tokens.empty(); --at)
      followsTerm = followsTerm || isTerm(items_[at]);
    const bool saysEqual =
        isAmong(item.word, "equals eq")
            ? !items_[index - 1].tokens.empty() && !items_[index + 1].tokens.empty()
            : followsTerm && isAmong(item.word, "equal gleich equivalent congruent identical same rewrites");
    // A sign between terms that is not known may be one of equality, and `(a, b) ∈ E` states an equation.
    const std::string_view text = passages_.textOf(*item.passage);
    const auto isStrange = [&](const Token& token) {
      const std::string_view sign = token.span.in(passages_.text);
      return (sign.starts_with('\\') ? token.is(TokenKind::bad) : isLoneSign(firstCharacter(sign).code)) &&
             !isAmong(sign, R"(≻ ≺ ≤ ≥ \succ \prec \le \ge \leq \geq \ldots \dots \cdots)");
    };
    const bool hasStrangeSign =
        isTerm(item) && !hasSetSign(text) && std::any_of(item.tokens.begin(), item.tokens.end(), isStrange);
    const bool isMember = text.starts_with('(') && item.tokens.size() > 2 &&
                          (known_.contains(item.tokens.back().text) || item.tokens.back().isRelation()) &&
                          isAmong(item.tokens.end()[-2].span.in(passages_.text), "∈ \\in");
    const bool isPair = text.starts_with('(') && !hasSetSign(text) && item.tokens.size() > 4 && item.passage->isMath &&
                        known_.contains(item.tokens[1].text) && mayBeSymbol(item, item.tokens[1]) &&
                        text.find(',') != std::string_view::npos;
    const bool isLaw =
        lengthOfAny(item.word, {"commutativ", "kommutativ", "associativ", "assoziativ", "idempoten"}) > 0;
    if (isLaw)
      refusePassage(masked_, item.passage->span, " names a law with variables, which no ground equation can state.");
    if (isPair || saysEqual || hasStrangeSign || isMember ||
        (item.passage->kind != Passage::Kind::sets && hidesRelation(item)))
      refusePassage(masked_, item.passage->span, " may state or ask an equation, which would be lost.");
  }

  // In quotes, or behind the `%` of `50%`.
  bool hidesRelation(const Item& item) const {
    Span span = item.passage->span;
    if (isNumeral(item.word) && masked_.text[span.end] == '%')
      span.end = static_cast<std::uint32_t>(std::min(masked_.text.find('\n', span.end), masked_.text.size()));
    for (; span.begin < span.end; ++span.begin) {
      const std::string_view rest = span.in(masked_.text);
      if (!isContinuation(rest[0]) && rest[0] != '~' && relationAt(rest).length > 0) return true;
    }
    return false;
  }

  // A name that the problem lacks, near a word such as `arity` or in a formula such as `h/2`.
  void refuseSymbols(std::size_t index) const {
    const Item& cue = items_[index];
    const bool isSignature = (cue.tokens.size() == 1 && signatureRank(cue.tokens[0])) || cue.word == "alphabet";
    const auto isDeclaring = [&](const Token& token) {
      const Token& next = (&token)[1];
      const std::string_view sign = token.span.in(passages_.text);
      return (sign == "/" && isNumeral(next.text)) || isAmong(sign, "∋ \\ni") ||
             (isAmong(sign, R"(∈ ⊂ ⊆ \in \subset \subseteq)") && signatureRank(next));
    };
    if (cue.passage->kind != Passage::Kind::sets && std::any_of(cue.tokens.begin(), cue.tokens.end() - 1, isDeclaring))
      refuseUnknown(cue);
    if (cue.passage->kind != Passage::Kind::sets) refuseCalls(cue);
    const Item& next = items_[index + 1];
    if (cue.word == "symbol" && !next.tokens.empty() && isAmong(items_[index + 2].word, "has takes"))
      refuseUnknown(next.tokens[0]);
    if (isSignature || speaksOfSymbols(cue.word)) refuseNear(index, 1);
    if (speaksOfSymbols(cue.word)) refuseNear(index, -1);
  }

  // As `h(x, y)`. Longer names, as in `height(t)`, speak about terms.
  void refuseCalls(const Item& item) const {
    for (const Token& token : std::span(item.tokens).first(item.tokens.size() - 1)) {
      const bool isCall = (&token)[1].is(TokenKind::open) && (&token)[1].span.begin == token.span.end;
      const bool isExponent = token.span.begin > 0 && passages_.text[token.span.begin - 1] == '^';
      if (isCall && !isExponent && token.text.size() == 1 && token.text[0] >= 'a' && token.text[0] <= 'z')
        refuseUnknown(token);
    }
  }

  // Looks at the formulas up to the third word in one direction.
  void refuseNear(std::size_t index, int step) const {
    std::size_t words = 0;
    for (std::size_t at = index + step; words < 3 && !items_[at].tokens.empty(); at += step) {
      const Item& item = items_[at];
      const bool isFormula =
          isLoneSymbol(at) || (item.tokens.size() > 1 && (item.passage->isMath || item.word[0] == '{'));
      if (isFormula && !hasSetSign(passages_.textOf(*item.passage))) refuseUnknown(item);
      words += isFormula ? 0 : 1;
    }
  }

  void refuseUnknown(const Item& item) const {
    const bool isCall = item.tokens.size() > 1 && item.tokens[1].is(TokenKind::open);
    for (const Token& token : std::span(item.tokens).first(isCall ? 1 : item.tokens.size())) {
      if (mayBeSymbol(item, token)) refuseUnknown(token);
    }
  }

  void refuseUnknown(const Token& name) const {
    if (known_.contains(name.text)) return;
    throw RawDiagnostic{name.span,
                        "The prose may declare " + mentioned(name.text) +
                            ", and a symbol can change the answer even if no equation uses it. Declare it with its "
                            "arity, on a line such as " +
                            mentioned("signature: " + written(name.text) + "/2") + ", or delete this part.",
                        "prose-declaration"};
  }

  const MaskedText& masked_;
  const Passages& passages_;
  LexedText shared_;
  std::vector<Item> items_;  // The first and the last have no tokens.
  std::unordered_set<std::string_view> known_;
  Edits edits_;
};

}  // namespace

Edits declarationsInDropped(const MaskedText& masked, const Passages& passages) {
  const auto isDropped = [](const Passage& each) { return each.isDropped(); };
  if (std::none_of(passages.list.begin(), passages.list.end(), isDropped)) return {};
  return DroppedText(masked, passages).declarations();
}

}  // namespace gtes
