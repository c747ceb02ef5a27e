// Looks ahead from the start of a statement, to tell what kind it is or why it failed.
#pragma once

#include <optional>

#include "syntax/text/lexer.hpp"

namespace gtes {

// The start of a system or of a signature: `NAME:`, `NAME = {` or `NAME = ∅`.
struct Header {
  Token name;
  Lexer sign;  // At the colon or the equality sign.
};

std::optional<Header> headerAt(const Lexer& lexer);

// For `signature` and `Σ`, an empty text. For the paper's Σ₂, which lists the symbols of one arity, that numeral.
// Nothing for a system's name.
std::optional<std::string> signatureRank(const Token& name);

// Passes what the paper writes before it lists a signature: `Σ = Σ₀ ∪ Σ₁`, or the `Σ =` of `Σ = Σ₀ = {`.
std::optional<Lexer> afterSignatureOutline(const Lexer& lexer);

// `signature = f/2`, which would else be an equation with a division.
bool isSignatureWithoutBraces(const Lexer& lexer);

// Whether the token, after a term, makes a question of it and the next term. Elsewhere `≟` is a name.
bool isQuestionSign(const Token& token);

// Whether the statement that starts here is a question.
bool asksQuestion(Lexer lexer);

// Whether the lexer is at a sign or a word for "not".
bool isNegation(const Lexer& lexer);

// Whether the token is this word, unquoted, in either case.
bool isKeyword(const Token& token, std::string_view word);

// Looks again at a statement that failed. If it shows a truer cause than the parser saw, puts that in the error.
// Returns the place from which reading can go on without more errors that only follow from this one.
Lexer recover(const Lexer& statement, std::uint32_t failedAt, RawDiagnostic& error);

// The error of a `#` that was meant to start a comment.
RawDiagnostic hashComment(Span word);

}  // namespace gtes
