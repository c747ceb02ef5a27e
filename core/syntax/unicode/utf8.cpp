#include "syntax/unicode/utf8.hpp"

#include <algorithm>
#include <array>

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
  unsigned char bits = 0;
  for (const char byte : text) bits |= static_cast<unsigned char>(byte);
  return bits < 0x80;
}

std::uint32_t countLineEnds(std::string_view text) {
  std::uint32_t count = 0;
  for (const char byte : text) count += byte == '\n' ? 1 : 0;
  return count;
}

std::size_t countSeparators(std::string_view text) {
  // A block's count fits a byte, so the compiler can count many bytes at once.
  constexpr std::size_t blockSize = 240;
  std::size_t count = 0;
  for (std::size_t start = 0; start < text.size(); start += blockSize) {
    unsigned char inBlock = 0;
    for (const char byte : text.substr(start, blockSize)) {
      const auto one = [](bool holds) { return static_cast<unsigned char>(holds); };
      inBlock += static_cast<unsigned char>(one(static_cast<unsigned char>(byte - '(') < 8) - one(byte == ')') +
                                            one(byte == '=') + one(byte == '\n'));
    }
    count += inBlock;
  }
  return count;
}

bool isNumeral(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool equalsIgnoringCase(std::string_view left, std::string_view right) {
  const auto lower = [](char byte) { return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte; };
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [&](char one, char other) { return lower(one) == lower(other); });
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
