#pragma once

#include <string>
#include <vector>

#include "syntax/source.hpp"

namespace gtes {

enum class WordKind { open, close, comma, arrow, word, quotedWord, other, end };

// The tokens of ARI and COPS: brackets, words, and in COPS also commas and arrows.
class WordScanner {
 public:
  enum class Dialect { ari, cops };

  WordScanner(std::string_view text, Dialect dialect, std::uint32_t start = 0);

  WordKind kind() const { return kind_; }
  bool is(WordKind kind) const { return kind_ == kind; }
  bool isName() const { return is(WordKind::word) || is(WordKind::quotedWord); }
  bool isWord(std::string_view keyword) const;
  Span span() const { return span_; }
  std::string_view source() const { return text_.substr(span_.begin, span_.end - span_.begin); }

  // The current word as a symbol's name. Throws `RawDiagnostic` if it is none, saying what was expected.
  std::string name(const char* expected) const;

  void advance();

  // Passes a token of this kind, or throws `RawDiagnostic`.
  void expect(WordKind kind, const char* expected);
  RawDiagnostic unexpected(const char* expected) const;

  // From an opening bracket, moves past its closing one. False if there is none.
  bool skipBrackets();

  // The ARI comments that were passed, without their semicolons.
  std::vector<Span> takeComments() { return std::move(comments_); }

 private:
  void skipSpace();
  std::uint32_t arrowLengthAt(std::uint32_t at) const;

  std::string_view text_;
  Dialect dialect_;
  WordKind kind_ = WordKind::end;
  Span span_;
  std::vector<Span> comments_;
};

}  // namespace gtes
