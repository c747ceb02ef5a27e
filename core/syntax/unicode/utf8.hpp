// Characters in UTF-8, and small questions about texts.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace gtes {

struct Character {
  char32_t code;
  std::uint32_t length;  // In bytes; 0 if the bytes are not UTF-8.
};

// The first character of a text that is not empty.
Character firstCharacter(std::string_view text);

void appendCharacter(std::string& text, char32_t code);

inline bool isAscii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }
inline bool isContinuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }
inline bool isDigit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool isAsciiLetter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }

bool isAscii(std::string_view text);
std::uint32_t countLineEnds(std::string_view text);
// The opening brackets, commas, operators, equality signs and line ends: about one for each symbol of a problem.
std::size_t countSeparators(std::string_view text);

bool isNumeral(std::string_view text);
bool equalsIgnoringCase(std::string_view left, std::string_view right);
std::string inLowerCase(std::string_view text);
// Whether the list, whose entries are parted by the separator, has this entry.
bool isAmong(std::string_view entry, std::string_view list, char separator = ' ');
// The length of the longest of these beginnings that the text has, or 0.
std::uint32_t lengthOfAny(std::string_view text, std::initializer_list<std::string_view> beginnings);
// The length of the short group, such as `{a{b}}`, that the text starts with, or 0.
std::uint32_t groupLength(std::string_view text, char opening, char closing);

// The functions below take valid UTF-8.
template <class Visit>
void forEachCharacter(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    visit(character.code);
    text.remove_prefix(character.length);
  }
}

std::uint32_t characterCount(std::string_view text);

// At most `limit` characters, then an ellipsis if there were more.
std::string shortened(std::string_view text, std::uint32_t limit);

// Four or more hexadecimal digits, as in U+00A3.
std::string hexDigits(char32_t code);

}  // namespace gtes
