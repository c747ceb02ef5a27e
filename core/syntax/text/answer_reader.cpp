// Terms outside a problem: one in an option, or those of a student's answer with what stands between them.
#include "syntax/readers.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/text/term_parser.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// What a token that is no part of a term puts between its neighbours. A problem's symbol is never a keyword.
std::optional<Connector> connectorAt(const Lexer& lexer, const Signature& symbols) {
  const Token& token = lexer.token();
  if (token.is(TokenKind::equals) || token.is(TokenKind::claims))
    return token.text == "←" ? Connector::backward : Connector::sign;
  if (token.is(TokenKind::comma)) return Connector::comma;
  if (token.is(TokenKind::separator) || token.is(TokenKind::openSet) || token.is(TokenKind::closeSet) ||
      token.is(TokenKind::emptySet) || isAmong(lexer.source(), "[ ] | \\mid"))
    return Connector::apart;
  if ((isKeyword(token, "and") || isKeyword(token, "let")) && symbols.find(token.text) == none) return Connector::comma;
  return std::nullopt;
}

// Which pair of brackets each term stands in.
class Groups {
 public:
  void pass(const Lexer& lexer) {
    if (lexer.token().is(TokenKind::openSet) || lexer.source() == "[") {
      if (!open_.empty()) holdsTerms_[open_.back()] = false;
      open_.push_back(sizeOf(holdsTerms_));
      holdsTerms_.push_back(true);
    }
    if ((lexer.token().is(TokenKind::closeSet) || lexer.source() == "]") && !open_.empty()) open_.pop_back();
  }
  void addTerm() { ofTerms_.push_back(open_.empty() ? 0 : open_.back()); }

  // A pair around other pairs, or around everything, groups nothing.
  void joinWithin(std::vector<AnswerTerm>& terms) const {
    for (std::size_t index = 1; index < terms.size() && ofTerms_.front() != ofTerms_.back(); ++index) {
      if (holdsTerms_[ofTerms_[index]] && ofTerms_[index] == ofTerms_[index - 1] &&
          terms[index].connector < Connector::sign)
        terms[index].connector = Connector::inner;
    }
  }

 private:
  std::vector<bool> holdsTerms_{false};  // By pair: whether no other pair is inside it.
  std::vector<std::uint32_t> open_;
  std::vector<std::uint32_t> ofTerms_;  // 0 outside all brackets.
};

}  // namespace

TermId readLoneTerm(const std::string& text, Builder& builder) {
  LexedText shared(text);
  Lexer lexer(shared);
  TermQueue queue(builder);
  TermParser parser(lexer, builder, queue);
  try {
    parser.read(false);
    if (!lexer.token().is(TokenKind::end)) throw parser.unexpectedAfterTerm();
  } catch (const RawDiagnostic& error) {
    builder.report(error);
  }
  return queue.lastTerm();
}

std::vector<AnswerTerm> readAnswerTerms(const std::string& text, const Signature& symbols, Builder& builder) {
  LexedText shared(text);
  Lexer lexer(shared);
  TermQueue queue(builder);
  TermParser parser(lexer, builder, queue);
  std::vector<AnswerTerm> terms;
  Connector connector = Connector::nothing;
  Groups groups;
  try {
    while (!lexer.token().is(TokenKind::end)) {
      const Token first = lexer.token();
      const std::optional<Header> header = headerAt(lexer);
      if (first.startsLine) connector = std::max(connector, Connector::apart);
      if (header && (header->sign.token().is(TokenKind::colon) || symbols.find(first.text) == none)) {
        connector = std::max(connector, Connector::apart);
        lexer = header->sign.ahead();
      } else if (const std::optional<Connector> found = connectorAt(lexer, symbols)) {
        connector = std::max(connector, *found);
        groups.pass(lexer);
        lexer.advance();
      } else {
        if (connector == Connector::nothing) throw parser.unexpectedAfterTerm();
        parser.read(true);
        if (first.startsLine && isNumeral(first.text) && lexer.source() == "." && !lexer.ahead().token().startsLine &&
            !lexer.ahead().token().is(TokenKind::end))
          throw RawDiagnostic{first.span, mentioned(first.text) + " looks like the number of a line. Delete it."};
        terms.push_back({queue.lastTerm(), terms.empty() ? Connector::apart : connector});
        groups.addTerm();
        connector = Connector::nothing;
      }
    }
  } catch (const RawDiagnostic& error) {
    builder.report(error);
  }
  groups.joinWithin(terms);
  return terms;
}

}  // namespace gtes
