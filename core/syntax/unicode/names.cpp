#include "syntax/unicode/names.hpp"

#include <utility>

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool within(char32_t code, char32_t first, char32_t last) { return code >= first && code <= last; }

bool among(char32_t code, std::u32string_view codes) { return codes.find(code) != std::u32string_view::npos; }

// Latin, Greek and Cyrillic letters and the combining accents, which need no look through the lists below.
bool isCommonLetter(char32_t code) { return within(code, 0x100, 0x5FF) && code != U'˙' && code != U'\u034F'; }

// Whether the name has only ASCII and the usual Greek and Cyrillic letters, which no normalization changes.
bool isInEveryForm(std::string_view name) {
  bool holds = true;
  forEachCharacter(name, [&](char32_t code) {
    holds = holds && (code < 0x80 || within(code, U'Α', U'ώ') || within(code, U'Ѐ', U'џ'));
  });
  return holds;
}

bool isPunctuation(char32_t code) {
  return among(code, U"¡¨«´¸»¿·×¹²³˙⁰\uFFFD") || within(code, 0x2000, 0x206F) || within(code, 0x2074, 0x207F) ||
         within(code, 0x3000, 0x3003) || within(code, 0x3008, 0x3011) || within(code, 0xFF01, 0xFF0F) ||
         within(code, 0xFF1A, 0xFF1F) || within(code, 0xFF5B, 0xFF5E);
}

// Normalising takes quadratic time in a run of accents. So a name of over 256 bytes goes in pieces, which are cut
// only inside a run of over 32 characters that may be accents. Unicode's own limit for such a run is 30.
std::string normalizedInPieces(std::string_view text, UnicodeForm form) {
  constexpr std::uint32_t longestPiece = 256;
  constexpr std::uint32_t mostAccents = 32;
  std::string result;
  std::string piece;
  std::uint32_t accents = 0;
  forEachCharacter(text, [&](char32_t code) {
    accents = code < 0x300 ? 0 : accents + 1;
    if (piece.size() > longestPiece && accents > mostAccents) result += normalized(std::exchange(piece, {}), form);
    appendCharacter(piece, code);
  });
  return result + normalized(piece, form);
}

}  // namespace

bool isControl(char32_t code) { return code < 0x20 || within(code, 0x7F, 0x9F); }

bool isCombiningMark(char32_t code) { return within(code, 0x300, 0x36F) || within(code, 0x20D0, 0x20FF); }

bool isInvisible(char32_t code) {
  if (code < 0x80 || isCommonLetter(code)) return false;
  return among(code, U"\u00AD\u034F\u061C\u115F\u1160\u180E\u3164\uFEFF\uFFA0") || within(code, 0x200B, 0x200F) ||
         within(code, 0x202A, 0x202E) || within(code, 0x2060, 0x206F) || within(code, 0xFE00, 0xFE0F) ||
         within(code, 0xE0000, 0xE01EF);
}

bool isLoneSign(char32_t code) {
  if (among(code, U"⊥⊤∞∂∆∇")) return false;
  return among(code, U"¬±÷") || within(code, 0x2190, 0x22FF) || within(code, 0x27C0, 0x27FF) ||
         within(code, 0x2900, 0x2AFF) || within(code, 0x2794, 0x27BE);
}

bool isNameCharacter(char32_t code) {
  if (code < 0x80) return isAsciiLetter(code) || isDigit(code) || among(code, U"_'#$@");
  if (isCommonLetter(code) || among(code, U"†‡")) return true;
  return code > 0xA0 && !isPunctuation(code) && !isLoneSign(code) && !isInvisible(code);
}

std::string canonicalName(std::string_view spelling) {
  if (isInEveryForm(spelling)) return std::string(spelling);
  std::string visible;
  bool mayCompose = false;
  forEachCharacter(spelling, [&](char32_t code) {
    if (isInvisible(code)) return;
    appendCharacter(visible, code);
    mayCompose = mayCompose || code >= 0x300;
  });
  return mayCompose ? normalizedInPieces(visible, UnicodeForm::nfc) : visible;
}

std::string appearance(std::string_view name) {
  // Cyrillic, then Greek, then signs; below each is the character that it resembles.
  constexpr std::u32string_view twins = U"аеорсухіјѕԁһАВЕКМНОРСТХУІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ♯∆₤ɑɡʼ’′";
  constexpr std::u32string_view plain = U"aeopcyxijsdhABEKMHOPCTXYIJSoABEZHIKMNOPTYX#Δ£ag'''";
  static_assert(twins.size() == plain.size());
  std::string result;
  forEachCharacter(isInEveryForm(name) ? std::string(name) : normalizedInPieces(name, UnicodeForm::nfkc),
                   [&](char32_t code) {
                     const std::size_t index = code < 0x80 ? std::u32string_view::npos : twins.find(code);
                     appendCharacter(result, index == std::u32string_view::npos ? code : plain[index]);
                   });
  return result;
}

std::string written(std::string_view name) {
  bool isBare = !isCombiningMark(firstCharacter(name).code);
  forEachCharacter(name, [&](char32_t code) { isBare = isBare && isNameCharacter(code); });
  return isBare ? std::string(name) : quotedName(name);
}

std::string quotedName(std::string_view name) {
  std::string quoted = "\"";
  for (const char byte : name) {
    if (byte == '"' || byte == '\\') quoted += '\\';
    quoted += byte;
  }
  return quoted + '"';
}

std::string mentioned(std::string_view name) {
  std::string result = "`";
  forEachCharacter(shortened(name, 40), [&](char32_t code) { appendCharacter(result, isControl(code) ? U' ' : code); });
  return result + "`";
}

bool isUsualSystemName(std::string_view name) {
  constexpr std::size_t longest = 16;
  if (name.empty() || name.size() > longest) return false;
  const std::string looks = appearance(name);
  return looks[0] >= 'A' && looks[0] <= 'Z' && looks.find_first_not_of("0123456789_'{}", 1) == std::string::npos;
}

}  // namespace gtes
