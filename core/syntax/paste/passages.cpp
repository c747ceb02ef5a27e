// Cuts a text into words and formulas, with the lexer of the strict reader.
#include "syntax/paste/passages.hpp"

#include <algorithm>

#include "syntax/limits.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Without a LaTeX command, `$` is a constant, unless each pair of them clearly encloses something.
bool dollarsDelimit(const MaskedText& masked) {
  const std::string& code = masked.code;
  if (code.find("($,") != std::string::npos || code.find("($)") != std::string::npos) return false;
  const auto isBlank = [&](std::size_t at) { return at >= code.size() || code[at] == ' ' || code[at] == '\n'; };
  bool isInside = false;
  for (std::size_t at = code.find('$'), end = 0; at != std::string::npos && !masked.isLatex; at = code.find('$', end)) {
    end = std::min(code.find_first_not_of('$', at), code.size());
    const bool fits = isInside ? !isBlank(at - 1) && !isWordByte(code[end]) : isBlank(at - 1) && !isBlank(end);
    if (!fits && end - at != 2) return false;
    isInside = !isInside;
  }
  return !isInside;
}

// None unless they pair up.
std::vector<Span> delimitersOf(const MaskedText& masked) {
  const std::string_view code = masked.code;
  const bool hasDollars = dollarsDelimit(masked);
  std::vector<Span> found;
  for (std::uint32_t at = 0, end = 0; at < code.size(); at = end) {
    end = at + 1;
    if (code[at] == '`' || (code[at] == '$' && hasDollars))
      found.push_back({at, end = past(code, at, code.substr(at, 1))});
    if (code[at] != '\\') continue;
    const std::string_view command = spellingAt(code.substr(at)).source;
    end = at + sizeOf(command);
    const bool isDisplay = isAmong(command, R"(\begin \end)") &&
                           lengthOfAny(code.substr(end), {"{align", "{equation", "{gather", "{eqnarray", "{displaymath",
                                                          "{multline", "{verbatim"}) > 0;
    if (isDisplay) end += groupLength(code.substr(end), '{', '}');
    if (isDisplay || isAmong(command, R"(\( \) \[ \])")) found.push_back({at, end});
  }
  if (found.size() % 2 == 1) found.clear();
  return found;
}

// A side of a statement about sets.
bool isSetExpression(std::string_view side) {
  side = side.substr(0, side.find_last_not_of(" \n") + 1);
  side.remove_prefix(past(side, 0, " \n"));
  return hasSetSign(side) || isUsualSystemName(side) ||
         lengthOfAny(side, {"{", "\\{", "∅", "\\emptyset", "Σ", "\\S"}) > 0;
}

class Cutter {
 public:
  Cutter(const MaskedText& masked, Passages& passages)
      : masked_(masked), passages_(passages), shared_(passages.text), lexer_(shared_) {}

  void cut() {
    std::size_t wordCount = 0;
    while (!token().is(TokenKind::end) && wordCount <= maxProseWords) {
      Passage& passage = passages_.list.emplace_back(Passage{Kind::word, token().span, isMath(), token().startsLine});
      read(passage);
      passage.span.end = lexer_.previousEnd();
      wordCount += passage.isDropped() || passage.kind == Kind::header ? 1 : 0;
    }
    if (wordCount > maxProseWords) passages_.list.clear();
  }

 private:
  using Kind = Passage::Kind;

  // What is known of a formula after one pass over its tokens.
  struct Formula {
    std::vector<Span> relations;  // The first few outside all brackets.
    bool hasInnerRelation = false;
    bool hasLogic = false;  // A connective, or a sign such as ≐ that only equations have.
  };

  const Token& token() const { return lexer_.token(); }
  std::size_t delimitersBefore(std::uint32_t at) const {
    const std::vector<Span>& all = passages_.delimiters;
    return static_cast<std::size_t>(
        std::partition_point(all.begin(), all.end(), [&](Span each) { return each.begin < at; }) - all.begin());
  }
  bool isMathAt(std::uint32_t at) const { return delimitersBefore(at) % 2 == 1; }
  bool isMath() const { return isMathAt(token().span.begin); }
  bool opens() const {
    return token().is(TokenKind::open) || token().is(TokenKind::openSet) || isAmong(lexer_.source(), "[ ⟨ \\langle");
  }
  bool closes() const {
    return token().is(TokenKind::close) || token().is(TokenKind::closeSet) || isAmong(lexer_.source(), "] ⟩ \\rangle");
  }
  std::optional<Kind> punctuation() const {
    if (token().is(TokenKind::questionMark) || lexer_.source() == "." ||
        (lexer_.source() == "!" && !isWordByte(lexer_.nextByte()) && lexer_.nextByte() != '('))
      return token().is(TokenKind::bad) && lexer_.source() == "." ? Kind::comma : Kind::stop;
    if (token().is(TokenKind::comma) || token().is(TokenKind::colon) || lexer_.source() == ";") return Kind::comma;
    return std::nullopt;
  }

  void read(Passage& passage) {
    const std::optional<Header> header = headerAt(lexer_);
    const bool isSignature = token().is(TokenKind::name) && signatureRank(token());
    const Kind previous = passages_.list.size() > 1 ? (&passage)[-1].kind : Kind::stop;
    const bool startsStatement = passage.startsLine || previous > Kind::sets || previous == Kind::stop ||
                                 (previous == Kind::comma && passages_.list.size() > 2 && (&passage)[-2].isKept());
    const Token next = lexer_.ahead().token();
    if (const std::optional<Kind> mark = punctuation()) {
      passage.kind = *mark;
      return lexer_.advance();
    }
    if (header && header->sign.token().is(TokenKind::colon) &&
        !(isInSignature_ && isNumeral(header->sign.ahead().token().text)) &&
        (isUsualSystemName(token().text) || startsStatement)) {
      passage.kind = isSignature ? Kind::other : Kind::header;
      isInSignature_ = isSignature;
      lexer_ = header->sign.ahead();
      return;
    }
    // Two words in a row are no declarations.
    if (!passage.isMath && startsStatement && (passage.startsLine || previous == Kind::stop) &&
        token().is(TokenKind::name) && next.is(TokenKind::name) && !next.startsLine)
      isInSignature_ = false;
    const Formula formula = readFormula(passage);
    const bool isSet = header && header->sign.token().is(TokenKind::equals);
    passage.span.end = lexer_.previousEnd();
    passage.kind = kindOf(passage, formula, isSet, isSignature);
    if (passage.relationCount > 0 || passages_.textOf(passage).ends_with('}')) isInSignature_ = false;
  }

  Formula readFormula(Passage& passage) {
    Formula formula;
    std::uint32_t depth = 0;
    Token last;
    bool endsTerm = false;
    do {
      last = token();
      if (opens() && (depth > 0 || !holdsFormulas())) ++depth;
      if (closes() && depth > 0) --depth;
      if (last.isRelation() || isQuestionSign(last)) addRelation(passage, formula, depth);
      formula.hasLogic = formula.hasLogic || (depth == 0 && last.is(TokenKind::separator));
      passage.hasQuestionSign = passage.hasQuestionSign || isQuestionSign(last) || last.text == "¬";
      endsTerm = closes() || last.is(TokenKind::emptySet) || (last.is(TokenKind::name) && !binds(last));
      lexer_.advance();
    } while (!token().is(TokenKind::end) && (depth > 0 || continues(last, endsTerm)));
    return formula;
  }

  void addRelation(Passage& passage, Formula& formula, std::uint32_t depth) const {
    constexpr std::size_t mostRelations = 8;
    passage.relationCount = passage.relationCount == 0 ? 1 : 2;
    formula.hasInnerRelation = formula.hasInnerRelation || depth > 0;
    formula.hasLogic = formula.hasLogic || isAmong(lexer_.source(), R"(≐ ≈ .= \doteq \approx)") ||
                       token().text == "⇒" || formula.relations.size() == mostRelations;
    // A sign such as `↔*_E` at the start names a set.
    if (depth == 0 && !formula.hasLogic && !token().is(TokenKind::claims)) formula.relations.push_back(token().span);
  }

  // Whether this is a bracket of the prose, with a formula inside.
  bool holdsFormulas() const {
    const std::uint32_t begin = token().span.begin;
    const std::uint32_t length = groupLength(std::string_view(passages_.text).substr(begin), '(', ')');
    return !isMath() && delimitersBefore(begin + length) > delimitersBefore(begin);
  }

  static bool binds(const Token& sign) {
    return sign.isRelation() || sign.isOperator() || sign.is(TokenKind::power) || sign.is(TokenKind::separator) ||
           (sign.is(TokenKind::name) && !sign.isQuoted && isLoneSign(firstCharacter(sign.text).code));
  }

  // Whether the token belongs to the same formula as the one before it, outside all brackets.
  bool continues(const Token& last, bool endsTerm) const {
    const Token& next = token();
    if (punctuation() || (endsTerm && headerAt(lexer_))) return false;
    const std::string_view gap = Span{last.span.end, next.span.begin}.in(masked_.text);
    const bool isAttached = opens() && gap.find_first_of(" \n") == std::string_view::npos;
    // In `where $+$ is binary`, the operator has no operands.
    const auto isInfix = [&](const Token& sign, const Token& other) {
      return isAmong(sign.text, "+ *") && (!isMathAt(sign.span.begin) || isMathAt(other.span.begin));
    };
    const bool isOpen = last.isRelation() || next.isRelation() || isInfix(last, next) || isInfix(next, last);
    if (delimitersBefore(next.span.begin) > delimitersBefore(last.span.end))
      return isOpen || (isAttached && last.is(TokenKind::name));
    if (isMath()) return !(next.startsLine && endsTerm && next.is(TokenKind::name) && !binds(next));
    if (next.startsLine) return isOpen || binds(last);
    if (opens() && (holdsFormulas() || last.is(TokenKind::closeSet))) return false;
    return binds(last) || binds(next) || isAttached || closes() || last.text == "not" ||
           (last.is(TokenKind::bad) && gap.empty()) || (opens() && !isKnownWord(last.text));
  }

  Kind kindOf(const Passage& passage, const Formula& formula, bool isSet, bool isSignature) const {
    const std::string_view text = passages_.textOf(passage);
    if (passage.relationCount == 0) {
      const bool isPair = lengthOfAny(text, {"(", "[", "{", "⟨"}) > 0 && text.find(',') != std::string_view::npos &&
                          std::count(text.begin(), text.end(), ' ') <= std::count(text.begin(), text.end(), ',');
      if (isInSignature_ || (isPair && !passage.isMath && passage.startsLine)) return Kind::other;
      if (passage.isMath) return masked_.answerSymbols != nullptr ? Kind::other : Kind::aside;
      return isPair && (&passage)[-1].kind == Kind::header ? Kind::other : Kind::word;
    }
    if (isSignature) return Kind::other;
    if (isAboutSets(passage, formula, isSet)) return Kind::sets;
    return isSet ? Kind::system : Kind::equation;
  }

  // Whether the formula cannot be an equation between ground terms, nor give a system one.
  bool isAboutSets(const Passage& passage, const Formula& formula, bool isSet) const {
    const std::string_view text = passages_.textOf(passage);
    if (formula.hasLogic || masked_.answerSymbols != nullptr) return false;
    if (formula.relations.empty()) return !formula.hasInnerRelation && hasSetSign(text);
    const std::string_view left = Span{passage.span.begin, formula.relations[0].begin}.in(passages_.text);
    const std::string_view name = left.substr(0, left.find_last_not_of(' ') + 1);
    // The paper defines powers and the height of a term, and calls the set of all subterms W.
    const std::string_view power = left.substr(std::min(left.find('^'), left.size()));
    if (power.starts_with("^0(") || (power.starts_with("^n(") && text.find("^{n-1}") != std::string_view::npos))
      return true;
    if (name == "height(t)") return true;
    if (name == "W" && isSet) return !formula.hasInnerRelation && text.find('{') != std::string_view::npos;
    if (isUsualSystemName(name) && (isSet || isAmong(name, "E F") || text.find('{') != std::string_view::npos))
      return false;
    std::uint32_t begin = passage.span.begin;
    for (const Span relation : formula.relations) {
      if (!isSetExpression(Span{begin, relation.begin}.in(passages_.text))) return false;
      begin = relation.end;
    }
    return isSetExpression(Span{begin, passage.span.end}.in(passages_.text)) && hasSetSign(text);
  }

  const MaskedText& masked_;
  Passages& passages_;
  LexedText shared_;
  Lexer lexer_;
  bool isInSignature_ = false;
};

}  // namespace

bool hasSetSign(std::string_view formula) {
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const std::string_view rest = formula.substr(at);
    if (lengthOfAny(rest, {"∪", "∩", "∈", "∉", "⊂", "⊆", "⊇", "⟨", "/_"}) > 0 ||
        (at == 0 && lengthOfAny(rest, {"\\leftrightarrow", "↔", "\\approx_", "≈_", "=_"}) > 0) ||
        (rest[0] == '\\' &&
         isAmong(spellingAt(rest).source, R"(\cup \cap \bigcup \in \notin \subset \subseteq \supseteq )"
                                          R"(\langle \mid \setminus \tthue \thue \ts)")))
      return true;
  }
  return false;
}

std::string Passages::wordOf(const Passage& passage) const {
  constexpr std::size_t longestWord = 40;
  const std::string_view word = textOf(passage).substr(0, longestWord);
  return inLowerCase(word.substr(0, word.find_last_not_of(" :") + 1));
}

Passages passagesOf(const MaskedText& masked) {
  Passages passages{masked.text, delimitersOf(masked), {}};
  for (const auto [begin, end] : passages.delimiters) {
    if (masked.text[begin] != '\\') std::fill(passages.text.begin() + begin, passages.text.begin() + end, ' ');
  }
  Cutter(masked, passages).cut();
  return passages;
}

}  // namespace gtes
