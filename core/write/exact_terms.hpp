// Terms written in full, for programs and other tools. `TermWriter` writes them for people.
#pragma once

#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "gtes/gtes.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct ExactSyntax {
  enum class Brackets { afterSymbol, afterSymbolWithPowers, aroundSymbol };

  Brackets brackets;
  std::function<std::string(SymbolId)> spell;
  std::unordered_map<TermId, std::string> abbreviations{};
};

// The text format in prefix form. It refers to the pool.
ExactSyntax textSyntax(const TermPool& pool, bool hasPowers);

// Throws `std::length_error` once the text is too large to be read back.
void requireRoom(Count bytes);
inline void requireRoom(const std::string& text) { requireRoom(text.size()); }

// A few bytes can declare a symbol that takes hundreds of megabytes to write out. Throws `std::length_error` if the
// pool of a witness applies one, unless the equations have a term that is as wide.
void requireNarrow(const TermPool& pool);

// Appends the term, as far as there is room.
void writeExactly(std::string& out, const TermPool& pool, TermId root, const ExactSyntax& syntax);

// Subterms to name, each after its own subterms, such that writing the roots takes space linear in their DAG and no
// piece is deep.
std::vector<TermId> subtermsToName(const TermPool& pool, const std::vector<TermId>& roots);

// If a root has over 10,000 symbols, names those subterms and teaches the syntax their names.
std::vector<Abbreviation> abbreviate(const TermPool& pool, const std::vector<TermId>& roots, ExactSyntax& syntax);

// Both terms in plain prefix form, with abbreviations if one has over 10,000 symbols.
Witness writtenPair(const TermPair& pair);

}  // namespace gtes
