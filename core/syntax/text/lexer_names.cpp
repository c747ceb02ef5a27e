// The lexer's rules for names that are not plain ASCII, for quoted names, and for powers.
#include <utility>

#include "syntax/text/lexer.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

void Lexer::readName() {
  const char* begin = at_;
  std::string name;
  bool isWellFormed = true;
  while (isWellFormed) {
    if (shared_->isNameByte[static_cast<unsigned char>(*at_)]) {
      name += *at_++;
    } else if (*at_ == '{' && name.ends_with('_')) {
      isWellFormed = readSubscript(name);
    } else if (*at_ == '}' && openWrappers_ > 0) {
      --openWrappers_;
      ++at_;
    } else if (!readNamePart(name)) {
      break;
    }
  }
  const char* end = std::exchange(at_, begin);
  if (!isWellFormed) return take(TokenKind::bad, end, "A subscript holds only letters and digits, and ends with `}`.");
  name = canonicalName(name);
  if (name == std::string_view(begin, static_cast<std::size_t>(end - begin))) return take(TokenKind::name, end);
  takeOwned(TokenKind::name, end, std::move(name));
}

// Adds one character to the name. False at the name's end.
bool Lexer::readNamePart(std::string& name) {
  if (*at_ == '\0') return false;
  const std::string_view text = rest();
  if (*at_ == '\\') {
    const Spelling command = spellingAt(text);
    if (command.kind != TokenKind::name || isLoneSign(firstCharacter(command.text).code)) return false;
    name += command.text;
    at_ += command.source.size();
    if (rest().starts_with("{}")) at_ += 2;
    return true;
  }
  const auto [code, length] = firstCharacter(text);
  if (code == U'\u0338' && relationAt(text).length > 0) return false;  // A PDF puts the stroke of ≠ before the =.
  if (code == U'’' || code == U'′' || code == U'´' || code == U'″') {
    name += code == U'″' ? "''" : "'";
  } else if (code < 0x80 ? shared_->isNameByte[code] : isNameCharacter(code)) {
    name += text.substr(0, length);
  } else if (!isInvisible(code)) {
    return false;
  }
  at_ += length;
  return true;
}

// a_{12} is the name a_12.
bool Lexer::readSubscript(std::string& name) {
  for (++at_; readNamePart(name);) {
  }
  if (*at_ != '}') return false;
  ++at_;
  return true;
}

void Lexer::readQuoted() {
  std::string_view text = rest();
  const bool isCurly = text[0] != '"';
  text.remove_prefix(firstCharacter(text).length);
  std::string name;
  std::string_view complaint;
  for (;;) {
    if (text.empty() || text[0] == '\n') {
      return take(TokenKind::bad, text.data(), "This quoted name has no closing `\"` on its line.");
    }
    auto [code, length] = firstCharacter(text);
    text.remove_prefix(length);
    if (code == '"' || (isCurly && (code == U'”' || code == U'“'))) break;
    if (isControl(code)) complaint = "A name cannot contain a tab or another control character.";
    if (code == '\\' && (text.starts_with('"') || text.starts_with('\\'))) {
      code = static_cast<unsigned char>(text[0]);
      text.remove_prefix(1);
    } else if (code == '\\') {
      complaint = R"(In a quoted name, a backslash is written `\\` and a quote `\"`.)";
    }
    appendCharacter(name, code);
  }
  name = canonicalName(name);
  if (name.empty()) complaint = "A name cannot be empty.";
  if (!complaint.empty()) return take(TokenKind::bad, text.data(), complaint);
  takeOwned(TokenKind::name, text.data(), std::move(name));
  token_.isQuoted = true;
}

void Lexer::readPower() {
  constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  std::string_view text = rest();
  std::string digits;
  const auto skip = [&](char wanted) {
    const std::size_t next = text.find_first_not_of(' ');
    if (next == std::string_view::npos || text[next] != wanted) return false;
    text.remove_prefix(next + 1);
    return true;
  };
  if (skip('^')) {
    const bool isBraced = skip('{');
    while (text.starts_with(' ')) text.remove_prefix(1);
    digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    if (isBraced && !skip('}')) {
      digits.clear();
      const std::size_t end = text.substr(0, 12).find_first_of("{}\n=");  // So that this `}` closes no set.
      if (end != std::string_view::npos && text[end] == '}') text.remove_prefix(end + 1);
    }
  } else {
    while (!text.empty() && superscripts.find(firstCharacter(text).code) != std::u32string_view::npos) {
      digits += static_cast<char>('0' + superscripts.find(firstCharacter(text).code));
      text.remove_prefix(firstCharacter(text).length);
    }
  }
  if (digits.empty()) return take(TokenKind::bad, text.data(), "A power needs a whole number, as in `f^3(a)`.");
  takeOwned(TokenKind::power, text.data(), std::move(digits));
}

}  // namespace gtes
