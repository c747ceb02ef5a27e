#include "course/wrapping.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "course/set_lines.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr char32_t lostSign = 0xFFFD;  // Marking flags an answer that has one.

bool looksLikeHtml(std::string_view text) {
  const std::string lower = inLowerCase(text);
  constexpr std::array signs{"<p>", "</p>", "<br", "</div>", "</pre>", "</code>", "</span>", "</body>", "&quot;", "&#"};
  return std::any_of(signs.begin(), signs.end(),
                     [&](const char* sign) { return lower.find(sign) != std::string::npos; });
}

// The length of the tag or comment that the text starts with, or 0.
std::size_t htmlTagLength(std::string_view text) {
  if (text.starts_with("<!--")) return std::min(text.find("-->"), text.size() - 3) + 3;
  if (text.size() < 3 || text[0] != '<' || !(isAsciiLetter(text[1]) || text[1] == '/' || text[1] == '!')) return 0;
  char quote = 0;
  for (std::size_t at = 1; at < text.size() && text[at] != '<'; ++at) {
    if (quote == 0 && text[at] == '>') return at + 1;
    if (text[at] == quote) {
      quote = 0;
    } else if (quote == 0 && text[at - 1] == '=' && (text[at] == '"' || text[at] == '\'')) {
      quote = text[at];
    }
  }
  return 0;
}

// `name` stands between `&` and `;`.
char32_t entityNamed(const std::string& name) {
  constexpr std::array names{"quot", "amp", "lt", "gt", "apos", "nbsp", "rarr", "bsol"};
  constexpr std::u32string_view signs = U"\"&<>' →\\";
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (name == names[index]) return signs[index];
  }
  if (name[0] != '#') return lostSign;
  const bool isHex = name[1] == 'x';
  char32_t code = 0;
  for (const char digit : name.substr(isHex ? 2 : 1))
    code = code * (isHex ? 16 : 10) + static_cast<char32_t>(isDigit(digit) ? digit - '0' : digit - 'a' + 10);
  if (code == 0xA0) return ' ';
  return code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? lostSign : code;
}

std::string textOfHtml(std::string_view html) {
  constexpr std::size_t longestEntity = 10;
  std::string text;
  while (!html.empty()) {
    std::size_t length = htmlTagLength(html);
    if (length > 0) {
      const std::string name = inLowerCase(html.substr(1, html.substr(0, length).find_first_of(" \n/>", 2) - 1));
      if (isAmong(name, "br p /p div /div")) text += '\n';
      if (name == "img") appendCharacter(text, lostSign);  // A site may take `(y)` for a smiley.
    } else if (const std::string start = html[0] == '&' ? inLowerCase(html.substr(1, longestEntity)) : "";
               (length = start.find(';')) != std::string::npos && length > 1 &&
               start.find_first_not_of("#0123456789abcdefghijklmnopqrstuvwxyz") == length) {
      appendCharacter(text, entityNamed(start.substr(0, length)));
      length += 2;
    } else {
      text += html[0];
      length = 1;
    }
    html.remove_prefix(length);
  }
  return text;
}

// Mail breaks long lines at a space, and puts `>` before the lines that it quotes.
std::string asOneLine(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    std::string_view line = takeLine(text);
    line.remove_prefix(std::min(line.find_first_not_of("> \t"), line.size()));
    if (!line.empty()) result.append(withoutMargins(line)) += ' ';
  }
  return result;
}

// The length of the JSON object that the text starts with, or 0 if it does not end.
std::size_t jsonObjectLength(std::string_view text) {
  int depth = 0;
  bool isQuoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char sign = text[at];
    if (sign == '\\') ++at;
    isQuoted = isQuoted != (sign == '"');
    if (!isQuoted) depth += static_cast<int>(sign == '{') - static_cast<int>(sign == '}');
    if (depth == 0) return at + 1;
  }
  return 0;
}

}  // namespace

std::string unwrappedHandIn(std::string_view text) {
  constexpr std::string_view firstField = "\"gtesHandIn\"";
  const std::string line = looksLikeHtml(text) ? asOneLine(textOfHtml(text)) : asOneLine(text);
  std::string found;
  for (std::size_t at = 1; (at = line.find(firstField, at)) != std::string::npos;) {
    const std::size_t begin = line.find_last_not_of(" \t", at - 1);
    if (line[begin] != '{') {
      ++at;
      continue;
    }
    const std::string object = line.substr(begin, jsonObjectLength(std::string_view(line).substr(begin)));
    if (!found.empty() && found != object)
      throw std::invalid_argument("The file holds different hand-ins. Save the one that counts as a file of its own.");
    if (object.empty()) break;
    found = object;
    at = begin + object.size();
  }
  return found;
}

}  // namespace gtes
