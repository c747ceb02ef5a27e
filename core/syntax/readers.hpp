// One reader for each format. Each takes a decoded text, and reports its errors to the builder.
#pragma once

#include "syntax/builder.hpp"
#include "syntax/source_map.hpp"

namespace gtes {

// With `keepsNames` off, headers' names give way to E, F, G, ….
SourceMap readText(const std::string& text, Builder& builder, bool keepsNames);
SourceMap readAri(std::string_view text, Builder& builder);
SourceMap readCops(std::string_view text, Builder& builder);

}  // namespace gtes
