// Names with a meaning that a later one hides, until that is taken back.
#pragma once

#include <utility>

#include "terms/signature.hpp"

namespace gtes {

class ScopedNames {
 public:
  explicit ScopedNames(Signature& names) : names_(names) {}

  // The meaning, or `none`.
  std::uint32_t operator[](std::string_view name) const { return meaningOf(names_.find(name)); }
  std::uint32_t meaningOf(SymbolId name) const { return name < meanings_.size() ? meanings_[name] : none; }
  void bind(std::string_view name, std::uint32_t meaning) { bind(names_.intern(name), meaning); }
  void bind(SymbolId name, std::uint32_t meaning) {
    while (meanings_.size() <= name) meanings_.push_back(none);
    hidden_.emplace_back(name, std::exchange(meanings_[name], meaning));
  }
  std::size_t size() const { return hidden_.size(); }
  void shrinkTo(std::size_t size) {
    for (; hidden_.size() > size; hidden_.pop_back()) meanings_[hidden_.back().first] = hidden_.back().second;
  }

 private:
  Signature& names_;
  std::vector<std::uint32_t> meanings_;
  std::vector<std::pair<SymbolId, std::uint32_t>> hidden_;
};

}  // namespace gtes
