#pragma once

#include <vector>

#include "syntax/builder.hpp"

namespace gtes {

// Notes on input that is valid, yet may not mean what its author thinks. They block nothing.
// `isTyped` tells for each source whether it is in the text format, where nothing marks variables.
std::vector<RawDiagnostic> notesOn(const Builder& builder, const std::vector<Source>& sources,
                                   const std::vector<bool>& isTyped);

}  // namespace gtes
