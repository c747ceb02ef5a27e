// The tokens of the text format.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "syntax/text/spellings.hpp"

namespace gtes {

// What all lexers of one text share.
struct LexedText {
  // The text must be decoded, and outlive this.
  explicit LexedText(const std::string& decoded);

  std::string_view text;  // A NUL follows it, and it holds none.
  // No question starts at or after this place. That spares a large plain text the look-ahead of `asksQuestion`.
  std::uint32_t questionsEnd;
  bool isLatex = false;  // With a LaTeX command anywhere, a bare $ is a delimiter.
  bool hasOddDollars = false;
  bool isFormula = false;                 // Whether signs such as `\/` and `|=` are tokens.
  std::array<bool, 256> isNameByte{};     // For ASCII only.
  std::unordered_set<std::string> owned;  // Token texts that differ from their source.
  std::vector<Span> comments;             // In order, each once, without the sign that starts it.
};

// A cursor on the tokens of the text format. Copy it to look ahead.
class Lexer {
 public:
  explicit Lexer(LexedText& shared) : shared_(&shared), at_(shared.text.data()) {
    advance();
    token_.startsLine = true;
  }

  const Token& token() const { return token_; }
  const LexedText& shared() const { return *shared_; }
  std::string_view source(Span span) const { return span.in(shared_->text); }
  std::string_view source() const { return source(token_.span); }

  // The end of the token before this one.
  std::uint32_t previousEnd() const { return previousEnd_; }

  // The byte right after the token.
  char nextByte() const { return *at_; }

  // In a signature, `//2` declares the symbol / and starts no comment.
  void setInSignature(bool isInside) { isInSignature_ = isInside; }

  Lexer ahead() const {
    Lexer copy = *this;
    copy.advance();
    return copy;
  }

  // For a caller that has read tokens from the bytes itself: goes on with the one after them.
  void advanceFrom(std::uint32_t end) {
    at_ = shared_->text.data() + end;
    token_.span.end = end;
    advance();
  }

  // The tokens that make up nearly all of a large file are read here, and the rest in `readUnusual`.
  void advance() {
    previousEnd_ = token_.span.end;
    token_.startsLine = token_.isQuoted = token_.followsDollar = false;
    for (;;) {
      for (; *at_ == ' ' || *at_ == '\n'; ++at_) token_.startsLine |= *at_ == '\n';
      const char* end = at_;
      while (shared_->isNameByte[static_cast<unsigned char>(*end)]) ++end;
      if (end != at_) {
        if (mayContinueName(*end)) return readName();
        return take(TokenKind::name, end);
      }
      if (*at_ == '(') return take(TokenKind::open, at_ + 1);
      if (*at_ == ')') return take(TokenKind::close, at_ + 1);
      if (*at_ == ',') return take(TokenKind::comma, at_ + 1);
      if (*at_ == '=' && at_[1] == ' ') return take(TokenKind::equals, at_ + 1);
      if (readUnusual()) return;
    }
  }

 private:
  static bool mayContinueName(char byte) { return static_cast<unsigned char>(byte) >= '\\'; }

  std::uint32_t offsetOf(const char* position) const {
    return static_cast<std::uint32_t>(position - shared_->text.data());
  }
  std::string_view rest() const { return shared_->text.substr(offsetOf(at_)); }

  void take(TokenKind kind, const char* end) { take(kind, end, {at_, static_cast<std::size_t>(end - at_)}); }
  void take(TokenKind kind, const char* end, std::string_view text) {
    token_.kind = kind;
    token_.span = {offsetOf(at_), offsetOf(end)};
    token_.text = text;
    at_ = end;
  }
  void takeOwned(TokenKind kind, const char* end, std::string text);

  // Each of these is true if it read a token, and false if it skipped something.
  bool readUnusual();
  bool readCommand();
  bool readSign();
  bool readLogicSign();
  bool readRelation(Spelling start);
  bool skipComment();
  bool skipLatexLayout();

  void readName();
  bool readNamePart(std::string& name);
  bool readSubscript(std::string& name);
  void readQuoted();
  void readPower();
  void refuseCharacter();

  LexedText* shared_;
  const char* at_;
  Token token_;
  std::uint32_t previousEnd_ = 0;
  std::uint32_t openWrappers_ = 0;  // Each will take one } that then is no token.
  bool isInSignature_ = false;
};

}  // namespace gtes
