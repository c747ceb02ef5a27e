// One writer for each format.
#pragma once

#include <string>

#include "explain/analysis.hpp"

namespace gtes {

std::string writeGtes(const Problem& problem);
std::string writeAri(const Problem& problem);
std::string writeCops(const Problem& problem);
std::string writeSmt2(Analysis& analysis, const Options& options);
std::string writeTimbuk(Analysis& analysis, SystemId system, ClassId finalState);
std::string writeLatex(Analysis& analysis, const Options& options, Count limit);
std::string writeTermsDot(Analysis& analysis, SystemId system, Count limit);
std::string writeAuxiliaryDot(Analysis& analysis, const Options& options, Count limit);

// Two parts of the text format, without their headers.
enum class Declare { allSymbols, unusedSymbols };
std::string declarations(const Problem& problem, Declare which);
std::string equationLines(const TermPool& subterms, const System& system);

}  // namespace gtes
