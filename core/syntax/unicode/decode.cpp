// Turns the bytes of a file into the UTF-8 that the readers expect.
#include "syntax/source.hpp"

#include <algorithm>

#include "syntax/unicode/byte_marks.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

using namespace std::string_view_literals;

constexpr char32_t unreadable = 0xFFFD;

bool isOtherLineEnd(char32_t code) { return code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029; }

bool isOtherSpace(char32_t code) {
  constexpr char32_t dosEndOfFile = 0x1A;
  return code == '\v' || code == '\f' || code == dosEndOfFile || code == 0xA0 || code == 0x1680 ||
         (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x205F || code == 0x3000;
}

// Builds the decoded text, and keeps the place of the first character that could not be read.
class Output {
 public:
  void put(char32_t code) {
    const bool endsPair = code == '\n' && previous_ == '\r';
    const bool isFirstMark = code == 0xFEFF && text.empty();
    previous_ = code;
    if (endsPair || isFirstMark) return;
    if (isOtherLineEnd(code)) code = '\n';
    if (isOtherSpace(code)) code = ' ';
    if (code == 0) return fail("This is not a text file: it contains a NUL byte.");
    appendCharacter(text, code);
    watchComments(code);
  }

  // A byte that is no character. False if that is an error, as it is outside a comment.
  bool putStray(const char* message) {
    if (line_ == Line::code || line_ == Line::quoted)
      fail(message);
    else
      put(unreadable);
    return !result.error;
  }

  void fail(const char* message) {
    const std::uint32_t begin = sizeOf(text);
    appendCharacter(text, unreadable);
    if (!result.error) result.error = RawDiagnostic{{begin, sizeOf(text)}, message};
  }

  std::string text;
  Decoding result;

 private:
  // After a quote it is not known where a comment starts. In the text format `;` starts none, but that reader refuses
  // the character which stands for the byte.
  void watchComments(char32_t code) {
    if (code == '\n') line_ = Line::code;
    if (line_ == Line::quoted || line_ == Line::comment) return;
    if (code == ';') line_ = Line::afterSemicolon;
    if (code == '"' || code == '|' || code == U'“' || code == U'„') line_ = Line::quoted;
    if (code == '%' || (code == '/' && text.ends_with("//"))) line_ = Line::comment;
  }

  enum class Line { code, quoted, afterSemicolon, comment };
  Line line_ = Line::code;
  char32_t previous_ = 0;
};

struct WideLayout {
  std::size_t unitBytes;
  bool isBigEndian;
};

// Without a byte-order mark, the zero bytes of the ASCII characters give the layout away.
std::optional<WideLayout> wideLayoutOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideLayout{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideLayout{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideLayout{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideLayout{2, true};
  const std::string_view start = bytes.substr(0, 4096);
  std::size_t evenZeros = 0;
  std::size_t oddZeros = 0;
  for (std::size_t index = 0; index < start.size(); ++index)
    (index % 2 == 0 ? evenZeros : oddZeros) += start[index] == 0 ? 1 : 0;
  if (std::max(evenZeros, oddZeros) * 8 <= start.size()) return std::nullopt;
  if (bytes.substr(std::min<std::size_t>(1, bytes.size())).starts_with("\0\0\0"sv)) return WideLayout{4, false};
  if (bytes.starts_with("\0\0\0"sv)) return WideLayout{4, true};
  return WideLayout{2, evenZeros > oddZeros};
}

void readWide(std::string_view bytes, WideLayout layout, Output& output) {
  constexpr const char* damaged = "This UTF-16 or UTF-32 text is damaged here. Save the file again as UTF-8.";
  const auto takeUnit = [&] {
    char32_t unit = 0;
    for (std::size_t index = 0; index < layout.unitBytes; ++index) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[layout.isBigEndian ? index : layout.unitBytes - 1 - index]);
    }
    bytes.remove_prefix(layout.unitBytes);
    return unit;
  };
  while (bytes.size() >= layout.unitBytes) {
    char32_t code = takeUnit();
    if (code >= 0xD800 && code < 0xDC00 && bytes.size() >= layout.unitBytes) {
      const char32_t low = takeUnit();
      if (low >= 0xDC00 && low <= 0xDFFF) code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
    }
    if ((code >= 0xD800 && code <= 0xDFFF) || code > 0x10FFFF) return output.fail(damaged);
    output.put(code);
  }
  if (!bytes.empty()) output.fail(damaged);
}

void readUtf8(std::string_view bytes, Output& output) {
  while (!bytes.empty()) {
    const Character character = firstCharacter(bytes);
    if (character.length > 0) {
      output.put(character.code);
    } else if (!output.putStray(
                   "This byte is not UTF-8, though other characters of the file are. Save it again as UTF-8.")) {
      return;
    }
    bytes.remove_prefix(std::max(character.length, 1U));
  }
}

void readWindows1252(std::string_view bytes, Output& output) {
  constexpr std::u32string_view from0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  for (const char byte : bytes) {
    const auto value = static_cast<unsigned char>(byte);
    const char32_t code = value >= 0x80 && value < 0xA0 ? from0x80[value - 0x80U] : value;
    if (code == unreadable) {
      if (output.putStray("This byte is neither UTF-8 nor Windows-1252. Save the file as UTF-8.")) continue;
      return;
    }
    const std::uint32_t begin = sizeOf(output.text);
    output.put(code);
    if (value >= 0x80 && !output.result.legacyCharacter) output.result.legacyCharacter = {begin, sizeOf(output.text)};
  }
}

// Legacy text has stray bytes and no UTF-8 sequences. Text with both is refused, since one name could be in it twice.
bool isLegacy(std::string_view bytes) {
  bool hasStrayByte = false;
  for (; !bytes.empty(); bytes.remove_prefix(1)) {
    if (isAscii(bytes[0])) continue;
    if (firstCharacter(bytes).length != 0) return false;
    hasStrayByte = true;
  }
  return hasStrayByte;
}

bool isPlainAscii(std::string_view text) {
  const auto isUnusual = [](EightBytes bytes) {
    return bytes.beyondAscii() | (~bytes.atLeast(' ') & (~bytes.atLeast('\t') | bytes.atLeast('\n' + 1)));
  };
  return countMarked(text, isUnusual) == 0;
}

bool isPlainUtf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    if (static_cast<signed char>(bytes[at]) >= ' ') {
      ++at;
      continue;
    }
    const auto [code, length] = firstCharacter(bytes.substr(at));
    if (length == 0 || code == 0 || code == 0xFEFF || isOtherLineEnd(code) || isOtherSpace(code)) return false;
    at += length;
  }
  return true;
}

}  // namespace

bool isDecoded(std::string_view bytes) { return isPlainAscii(bytes) || isPlainUtf8(bytes); }

Decoding decode(std::string& bytes) {
  if (isDecoded(bytes)) return {};
  Output output;
  output.text.reserve(bytes.size());
  if (const auto layout = wideLayoutOf(bytes)) {
    readWide(bytes, *layout, output);
  } else if (isLegacy(bytes)) {
    readWindows1252(bytes, output);
  } else {
    readUtf8(bytes, output);
  }
  bytes = std::move(output.text);
  return output.result;
}

}  // namespace gtes
