// The prose of a problem set, as blocks.
#pragma once

#include "explain/blocks.hpp"

namespace gtes {

// One line's worth of Markdown: `code`, *emphasis*, **emphasis**, and a backslash before a sign. The rest is text.
Prose inlineMarkdown(std::string_view typed);

// Appends paragraphs, lists with `-` or numbers, and quotations with `>`.
void addMarkdown(std::string_view text, Section& section);

}  // namespace gtes
