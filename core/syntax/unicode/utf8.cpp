#include "syntax/unicode/utf8.hpp"

#include <algorithm>
#include <array>

#include "syntax/unicode/byte_marks.hpp"

namespace gtes {

Character firstCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::uint32_t length = 2U + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return {lead, 0};
  char32_t code = lead & (0x7FU >> length);
  for (std::uint32_t index = 1; index < length; ++index) {
    if (!isContinuation(text[index])) return {lead, 0};
    code = code << 6U | (static_cast<unsigned char>(text[index]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  const bool isSurrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least[length] || code > 0x10FFFF || isSurrogate) return {lead, 0};
  return {code, length};
}

void appendCharacter(std::string& text, char32_t code) {
  constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
  std::uint32_t following = (code >= 0x80 ? 1U : 0U) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>(leads[following] | code >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
}

bool isAscii(std::string_view text) {
  // Most texts here are names, for which a block would be a detour.
  if (text.size() < markedBlockSize)
    return std::all_of(text.begin(), text.end(), [](char byte) { return isAscii(byte); });
  return countMarked(text, [](EightBytes bytes) { return bytes.beyondAscii(); }) == 0;
}

std::uint32_t countLineEnds(std::string_view text) {
  std::uint32_t count = 0;
  for (const char byte : text) count += byte == '\n' ? 1 : 0;
  return count;
}

std::size_t countSeparators(std::string_view text) {
  return countMarked(text, [](EightBytes bytes) {
    const std::uint64_t signs = bytes.atLeast('(') & ~bytes.atLeast('0') & bytes.otherThan(')');
    return (signs | ~(bytes.otherThan('=') & bytes.otherThan('\n'))) & ~bytes.beyondAscii();
  });
}

bool isNumeral(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool equalsIgnoringCase(std::string_view left, std::string_view right) {
  return left.size() == right.size() && inLowerCase(left) == inLowerCase(right);
}

std::string inLowerCase(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  return lower;
}

bool isAmong(std::string_view entry, std::string_view list, char separator) {
  for (std::size_t at = list.find(entry); at != std::string_view::npos && !entry.empty();
       at = list.find(entry, at + 1)) {
    const std::size_t end = at + entry.size();
    if ((at == 0 || list[at - 1] == separator) && (end == list.size() || list[end] == separator))
      return entry.find(separator) == std::string_view::npos;
  }
  return false;
}

std::uint32_t lengthOfAny(std::string_view text, std::initializer_list<std::string_view> beginnings) {
  std::size_t length = 0;
  for (const std::string_view each : beginnings) {
    if (!text.empty() && each.size() > length && each[0] == text[0] && text.starts_with(each)) length = each.size();
  }
  return static_cast<std::uint32_t>(length);
}

std::uint32_t groupLength(std::string_view text, char opening, char closing) {
  constexpr std::size_t longestGroup = 200;
  std::uint32_t depth = 0;
  for (std::uint32_t at = 0; at < std::min(text.size(), longestGroup) && text[0] == opening; ++at) {
    depth += text[at] == opening ? 1 : 0;
    if (text[at] == closing && --depth == 0) return at + 1;
  }
  return 0;
}

std::uint32_t characterCount(std::string_view text) {
  return static_cast<std::uint32_t>(
      std::count_if(text.begin(), text.end(), [](char byte) { return !isContinuation(byte); }));
}

std::string shortened(std::string_view text, std::uint32_t limit) {
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (!isContinuation(text[index]) && limit-- == 0) return std::string(text.substr(0, index)) + "…";
  }
  return std::string(text);
}

std::string hexDigits(char32_t code) {
  std::string digits;
  for (; code != 0 || digits.size() < 4; code >>= 4U) digits.insert(digits.begin(), "0123456789ABCDEF"[code & 15U]);
  return digits;
}

}  // namespace gtes
