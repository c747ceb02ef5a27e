#pragma once

#include "syntax/text/lexer.hpp"

namespace gtes {

// Looks again at a statement that failed. If it is a title, a remark or a list's number, says so in the error.
// Returns the place from which reading can go on without more errors that only follow from this one.
Lexer recover(const Lexer& statement, std::uint32_t failedAt, RawDiagnostic& error);

}  // namespace gtes
