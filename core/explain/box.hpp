// A class of the union, drawn as a box.
#pragma once

#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// The table of a class with at most this many terms has them all.
inline constexpr std::uint32_t mostListedTerms = 6;

// The picture of the class that the union puts around the `path`, which has terms of the pool and is not empty.
// With two systems it has a row for each class of the first, and a column for each class of the second. With more it
// is a table of terms against systems.
//
// The path's terms are always shown. If it `isWitness`, its ends are marked, and each term that shares a row or a
// column with the next points to it.
void addBox(Printer& show, const Request& request, TermPool pool, const std::vector<TermId>& path, bool isWitness,
            Section& section, bool hasLegend = true);

// For the page: the boxes of these subterms side by side, with one legend.
void addBoxes(Printer& show, const Request& request, const std::vector<TermId>& members, Section& section);

// "3 terms", or "infinitely many terms".
std::string countedOrEndless(std::optional<Count> count, std::string_view noun);

}  // namespace gtes
