#pragma once

#include <functional>
#include <string>
#include <vector>

#include "terms/signature.hpp"

namespace gtes {

// The symbols' names in a format that cannot spell them all. A name that it cannot spell becomes one of ASCII letters,
// digits and `_` that starts with `prefix`, and that no other symbol has.
class Renaming {
 public:
  Renaming(const Signature& signature, const std::function<bool(std::string_view)>& canSpell, std::string_view prefix);

  const std::string& operator[](SymbolId symbol) const { return names_[symbol]; }

  // For each renamed symbol, `lineStart`, then "new stands for old", then a line end.
  std::string legend(std::string_view lineStart) const;

 private:
  const Signature& signature_;
  std::vector<std::string> names_;
};

// Whether the name has only printable ASCII characters, without space and without any of `excluded`.
bool isPrintableWithout(std::string_view name, std::string_view excluded);

}  // namespace gtes
