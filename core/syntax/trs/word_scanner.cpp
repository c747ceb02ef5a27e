#include "syntax/trs/word_scanner.hpp"

#include <algorithm>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

// Nearly all bytes of a large file's words are such, and they end a word in no dialect.
bool isPlainWordByte(char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9'); }

}  // namespace

WordScanner::WordScanner(std::string_view text, Dialect dialect, std::uint32_t start)
    : text_(text), dialect_(dialect), span_{start, start} {
  advance();
}

bool WordScanner::isWord(std::string_view keyword) const {
  return is(WordKind::word) && equalsIgnoringCase(source(), keyword);
}

std::string WordScanner::name(const char* expected) const {
  if (!isName()) throw unexpected(expected);
  const std::string_view spelling = is(WordKind::word) ? source() : source().substr(1, source().size() - 2);
  if (is(WordKind::word) && std::all_of(spelling.begin(), spelling.end(), isPlainWordByte))
    return std::string(spelling);
  forEachCharacter(spelling, [&](char32_t code) {
    if (isControl(code)) throw RawDiagnostic{span_, "A name cannot contain a line end or another control character."};
  });
  std::string result = isAscii(spelling) ? std::string(spelling) : canonicalName(spelling);
  if (result.empty()) throw RawDiagnostic{span_, "A name cannot be empty."};
  return result;
}

void WordScanner::skipSpace() {
  std::uint32_t& at = span_.end;
  while (at < text_.size()) {
    if (text_[at] == '(' || text_[at] == ')' || isPlainWordByte(text_[at])) return;
    const auto [code, length] = firstCharacter(text_.substr(at));
    if (code == ';' && dialect_ != Dialect::cops) {
      const std::uint32_t begin = at + 1;
      at = static_cast<std::uint32_t>(std::min(text_.find('\n', at), text_.size()));
      comments_.push_back({begin, at});
    } else if (code == ' ' || code == '\n' || code == '\t' || (code >= 0x80 && isInvisible(code))) {
      at += length;
    } else {
      return;
    }
  }
}

std::uint32_t WordScanner::arrowLengthAt(std::uint32_t at) const {
  if (dialect_ != Dialect::cops) return 0;
  for (const std::string_view arrow : {"->=", "->", "==", "→"}) {
    if (text_.substr(at).starts_with(arrow)) return sizeOf(arrow);
  }
  return 0;
}

void WordScanner::advance() {
  skipSpace();
  const std::uint32_t begin = span_.end;
  const auto take = [&](WordKind kind, std::size_t end) {
    kind_ = kind;
    span_ = {begin, static_cast<std::uint32_t>(end)};
  };
  if (begin == text_.size()) return take(WordKind::end, begin);
  const char first = text_[begin];
  if (first == '(' || first == ')') return take(first == '(' ? WordKind::open : WordKind::close, begin + 1);
  if (first == ',' && dialect_ == Dialect::cops) return take(WordKind::comma, begin + 1);
  if (const std::uint32_t length = arrowLengthAt(begin); length > 0) return take(WordKind::arrow, begin + length);
  // A bar that quotes nothing is part of a bare name, as in (fun || 2).
  const bool isBareBar =
      dialect_ == Dialect::ari && first == '|' && text_.substr(begin + 1, 1).find_first_of("| \t\n") == 0;
  if (dialect_ != Dialect::cops && ((first == '|' && !isBareBar) || first == '"')) {
    const std::size_t closing = text_.find(first, begin + 1);
    if (closing == std::string_view::npos) return take(WordKind::other, begin + 1);
    return take(first == '|' ? WordKind::quotedWord : WordKind::other, closing + 1);
  }
  const std::string_view stops = dialect_ == Dialect::ari   ? " \t\n();"
                                 : dialect_ == Dialect::smt ? " \t\n();|\""
                                                            : " \t\n()\",|\\";
  std::uint32_t end = begin;
  while (end < text_.size() && isPlainWordByte(text_[end])) ++end;
  while (end < text_.size() && stops.find(text_[end]) == std::string_view::npos && arrowLengthAt(end) == 0) ++end;
  take(end == begin ? WordKind::other : WordKind::word, std::max(end, begin + 1));
}

void WordScanner::expect(WordKind kind, const char* expected) {
  if (!is(kind)) throw unexpected(expected);
  advance();
}

RawDiagnostic WordScanner::unexpected(const char* expected) const {
  const std::string format = dialect_ == Dialect::ari ? "ARI" : dialect_ == Dialect::smt ? "SMT-LIB" : "COPS";
  const std::string found = is(WordKind::end) ? "the text ends" : "this is " + mentioned(source());
  return {span_, format + " needs " + expected + " here, but " + found + "."};
}

bool WordScanner::skipBrackets() {
  std::uint32_t depth = 0;
  do {
    if (is(WordKind::end)) return false;
    if (is(WordKind::open)) ++depth;
    if (is(WordKind::close)) --depth;
    advance();
  } while (depth > 0);
  return true;
}

}  // namespace gtes
