#include "syntax/trs/word_scanner.hpp"

#include <algorithm>
#include <array>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

// These end no word, and need no check in a name. In COPS, that is true only of those that start no arrow.
enum class Plainness : std::uint8_t { unusual, unlessCops, plain };
constexpr std::array<Plainness, 256> plainness = [] {
  std::array<Plainness, 256> table{};
  for (const char byte : std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"))
    table[static_cast<unsigned char>(byte)] = Plainness::plain;
  table['-'] = table['='] = Plainness::unlessCops;
  return table;
}();

}  // namespace

WordScanner::WordScanner(std::string_view text, Dialect dialect, std::uint32_t start)
    : text_(text), dialect_(dialect), span_{start, start} {
  advance();
}

bool WordScanner::isWord(std::string_view keyword) const {
  return is(WordKind::word) && equalsIgnoringCase(source(), keyword);
}

std::string_view WordScanner::unusualName(const char* expected) const {
  if (!isName()) throw unexpected(expected);
  if (dialect_ == Dialect::smt && source() == "||") return source();  // No other name has a bar.
  const std::string_view spelling = is(WordKind::word) ? source() : source().substr(1, source().size() - 2);
  forEachCharacter(spelling, [&](char32_t code) {
    if (isControl(code)) throw RawDiagnostic{span_, "A name cannot contain a line end or another control character."};
  });
  const std::string_view result = isAscii(spelling) ? spelling : *owned_.insert(canonicalName(spelling)).first;
  if (result.empty()) throw RawDiagnostic{span_, "A name cannot be empty."};
  return result;
}

void WordScanner::skipSpace() {
  std::uint32_t& at = span_.end;
  while (at < text_.size()) {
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

// The tokens that make up nearly all of a large file are read here, and the rest in `readUnusual`.
void WordScanner::advance() {
  const char* const text = text_.data();
  const char* const last = text + text_.size();
  const char* begin = text + span_.end;
  while (begin != last && (*begin == ' ' || *begin == '\n')) ++begin;
  const char* end = begin;
  if (begin != last && (*begin == '(' || *begin == ')')) {
    kind_ = *end++ == '(' ? WordKind::open : WordKind::close;
    isPlain_ = false;
  } else {
    const Plainness least = dialect_ == Dialect::cops ? Plainness::plain : Plainness::unlessCops;
    while (end != last && plainness[static_cast<unsigned char>(*end)] >= least) ++end;
    isPlain_ = end != begin && end != last && (*end == ' ' || *end == ')' || *end == '(' || *end == '\n');
    if (!isPlain_) return readUnusual();
    kind_ = WordKind::word;
  }
  span_ = {static_cast<std::uint32_t>(begin - text), static_cast<std::uint32_t>(end - text)};
}

void WordScanner::readUnusual() {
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
