#include "syntax/text/words.hpp"

#include <algorithm>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

bool isWordByte(char byte) { return !isAscii(byte) || isNameCharacter(static_cast<unsigned char>(byte)); }

bool readsAsWords(std::string_view text) {
  const auto isLetter = [](char byte) {
    return isAsciiLetter(static_cast<unsigned char>(byte)) || (!isAscii(byte) && !isContinuation(byte));
  };
  std::uint32_t wordCount = 0;
  bool hasLongWord = false;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find_first_of(" \t\n", begin), text.size());
    const std::string_view word = text.substr(begin, end - begin);
    if (word.find('(', 1) != std::string_view::npos) return false;
    wordCount += word.empty() ? 0 : 1;
    hasLongWord = hasLongWord || std::count_if(word.begin(), word.end(), isLetter) >= (wordCount > 3 ? 3 : 4);
  }
  return hasLongWord;
}

RawMend asComment(Span line) { return {"Make it a comment", {{line.start(), "% "}}}; }

}  // namespace gtes
