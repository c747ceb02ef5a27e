#include "explain/notation.hpp"

#include <array>
#include <utility>

#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t longestName = 60;  // In bytes.
constexpr std::size_t keptEnd = 20;

std::string withoutMiddle(std::string_view name) {
  std::size_t head = keptEnd;
  std::size_t tail = name.size() - keptEnd;
  while (isContinuation(name[head])) --head;
  while (isContinuation(name[tail])) --tail;
  return std::string(name.substr(0, head)) + "…" + std::string(name.substr(tail));
}

bool isAccentedLetter(char32_t code) {
  return code >= 0xC0 && code <= 0xFF && std::u32string_view(U"ÐðÞþ×÷").find(code) == std::u32string_view::npos;
}

// Only what pdflatex can set with amssymb alone. Any other character is given by its number.
std::string latexCharacter(char32_t code) {
  std::string bytes;
  appendCharacter(bytes, code);
  if (isAsciiLetter(code) || isDigit(code)) return bytes;
  if (code == '\'') return "{}'{}";
  if (code == ' ') return "\\ ";
  if (code == U'£') return "\\mathsterling{}";
  if (const std::string_view command = sign(Notation::latex, bytes); command != bytes) return std::string(command);
  if (const std::string_view command = commandFor(bytes); !command.empty())
    return std::string(command) + (isAsciiLetter(static_cast<unsigned char>(command.back())) ? "{}" : "");
  if (std::string_view("+-*/<>=!?.").find(bytes) != std::string_view::npos) return "{" + bytes + "}";
  if (code < 0x80) return "\\mbox{\\ttfamily\\char" + std::to_string(code) + "}";
  if (isAccentedLetter(code)) return "\\mbox{\\itshape " + bytes + "}";
  return "\\mbox{\\scriptsize[U+" + hexDigits(code) + "]}";
}

std::string latexName(std::string_view name) {
  std::string result;
  std::string word;
  const auto endWord = [&] {
    result += word.size() > 1 && !isNumeral(word) ? "\\mathit{" + word + "}" : word;
    word.clear();
  };
  forEachCharacter(name, [&](char32_t code) {
    if (isAsciiLetter(code) || isDigit(code)) return appendCharacter(word, code);
    endWord();
    result += latexCharacter(code);
  });
  endWord();
  return result;
}

std::string inDigits(Count value, std::u32string_view digits) {
  std::string result;
  for (const char digit : std::to_string(value)) appendCharacter(result, digits[static_cast<std::size_t>(digit - '0')]);
  return result;
}

}  // namespace

std::string_view sign(Notation notation, std::string_view character) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 7> commands{{
      {"→", "\\to "},
      {"∪", "\\cup "},
      {"…", "\\ldots "},
      {"·", "\\cdot "},
      {"×", "\\times "},
      {"∘", "\\circ "},
      {",", ",\\penalty700 "},  // A line breaks inside a term only if it must.
  }};
  if (notation != Notation::latex) return character;
  for (const auto& [plain, command] : commands) {
    if (plain == character) return command;
  }
  return character;
}

std::string spelled(Notation notation, std::string_view name, bool& isCut) {
  const bool isLong = notation != Notation::data && name.size() > longestName;
  isCut = isCut || isLong;
  if (notation == Notation::latex) return latexName(isLong ? withoutMiddle(name) : name);
  return isLong ? withoutMiddle(written(name)) : written(name);
}

std::string superscript(Notation notation, Count value) {
  if (notation == Notation::latex) return "^{" + std::to_string(value) + "}";
  return notation == Notation::data ? "^" + std::to_string(value) : inDigits(value, U"⁰¹²³⁴⁵⁶⁷⁸⁹");
}

std::string subscript(Notation notation, Count value) {
  return notation == Notation::latex ? "_{" + std::to_string(value) + "}" : inDigits(value, U"₀₁₂₃₄₅₆₇₈₉");
}

}  // namespace gtes
