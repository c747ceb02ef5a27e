// What the readers make of a text.
#pragma once

#include "support/engine.hpp"
#include "syntax/read.hpp"

gtes::Reading readingOf(const std::string& text);
// The errors, or else the notes, without the one that repeats how a pasted text was read.
std::vector<gtes::Diagnostic> diagnosticsOf(const std::string& text);
std::vector<std::string> messagesOf(const std::string& text);
// The signature as a set, the equations and the questions; or the first error, as a string.
Json meaningOf(const std::string& text);
void checkAllMean(const std::string& clean, const std::vector<std::string>& texts);
// The texts of the frozen release and of the files of cases.
std::vector<std::string> sampleTexts();
// The text after a few seeded changes, which use pieces of the other texts.
std::string mutated(std::string text, const std::vector<std::string>& others, unsigned seed);
