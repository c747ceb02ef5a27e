// Renames the symbols that another format cannot spell.
#include "write/writers.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Keeps a name recognisable: £ becomes pounds.
std::string transliterated(std::string_view name) {
  std::string result;
  forEachCharacter(shortened(name, 40), [&](char32_t code) {
    std::string bytes;
    appendCharacter(bytes, code);
    if (isAsciiLetter(code) || isDigit(code)) {
      result += bytes;
    } else if (code == '#' || code == '$') {
      result += code == '#' ? "hash" : "dollar";
    } else if (const std::string_view command = commandFor(bytes); command.size() > 2) {
      result += command.substr(1);
    } else {
      result += code < 0x80 ? "_" : "u" + hexDigits(code);
    }
  });
  return result;
}

}  // namespace

Renaming::Renaming(const Signature& signature, const std::function<bool(std::string_view)>& canSpell)
    : signature_(signature) {
  std::map<std::string, std::uint32_t> uses;  // Of each new name, as a name and as a stem.
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    std::string name(signature.name(symbol));
    if (!canSpell(name)) {
      std::string stem = "s_" + transliterated(name);
      // A format may reserve a word in capitals wherever it stands, as COPS does.
      if (!canSpell(stem))
        std::transform(stem.begin(), stem.end(), stem.begin(),
                       [](char each) { return static_cast<char>(std::tolower(each)); });
      name = stem;
      while (uses[name]++ > 0 || signature.find(name) != none) name = stem + "_" + std::to_string(uses[stem]++);
    }
    names_.push_back(std::move(name));
  }
}

std::string Renaming::legend(std::string_view lineStart) const {
  std::string lines;
  for (SymbolId symbol = 0; symbol < names_.size(); ++symbol) {
    if (names_[symbol] == signature_.name(symbol)) continue;
    lines += std::string(lineStart) + names_[symbol] + " stands for " + written(signature_.name(symbol)) + "\n";
  }
  return lines;
}

}  // namespace gtes
