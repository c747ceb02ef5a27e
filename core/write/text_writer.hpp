// The program's answers, for people.
#pragma once

#include <string>

#include "explain/analysis.hpp"

namespace gtes {

// `FILE:LINE:COLUMN: message`, then the line with a caret. `kind` goes before the message.
std::string diagnosticText(const Diagnostic& diagnostic, std::string_view kind);

// Without `showsProof`, the witness of a large problem gets no proof, which would take a second closure.
std::string decisionText(Analysis& analysis, const Options& options, bool showsProof, Range range);

std::string equalityText(Analysis& analysis, SystemId system, const TermPair& pair, Range range);

std::string completionText(Analysis& analysis, Range range);

}  // namespace gtes
