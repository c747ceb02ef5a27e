#pragma once

#include <string>
#include <string_view>

#include "terms/id_table.hpp"

namespace gtes {

// The symbols, numbered in order of first appearance.
class Signature {
 public:
  std::uint32_t size() const { return sizeOf(symbols_); }
  std::string_view name(SymbolId symbol) const { return {&names_[symbols_[symbol].start], symbols_[symbol].length}; }
  std::uint32_t arity(SymbolId symbol) const { return symbols_[symbol].arity; }
  void setArity(SymbolId symbol, std::uint32_t arity) { symbols_[symbol].arity = arity; }

  // The symbol with this name, or `none`.
  SymbolId find(std::string_view name) const;

  // The symbol with this name. A new one has the arity `none` until it is set.
  SymbolId intern(std::string_view name);
  // The same for several names in turn, but faster. `symbols` must have room for them.
  void internAll(std::span<const std::string_view> names, std::span<SymbolId> symbols);
  void reserve(std::uint32_t symbolCount) { symbols_.reserve(symbolCount); }

 private:
  struct Symbol {
    std::uint32_t start;
    std::uint32_t length;
    std::uint32_t arity;
  };

  SymbolId find(std::string_view name, Hash hash) const;
  SymbolId intern(std::string_view name, Hash hash);

  std::string names_;
  std::vector<Symbol> symbols_;
  IdTable table_;
};

}  // namespace gtes
