// A lecturer's prose: CommonMark with tables and mathematics, as a flat list that the page and LaTeX both set.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gtes {

// A text has no tag. Any other tag opens an element, which the tag `/` closes, and is named as in HTML:
//   p, h1 to h6, blockquote, ul, li, pre, hr, tr, br, em, strong, code,
//   ol with its first number, a with its address, table, and th and td with `l`, `c` or `r`.
// The elements `math` and `display` hold TeX as their value. No value is ever HTML.
struct Markup {
  std::string tag;
  std::string value{};
};
using Markups = std::vector<Markup>;

// CommonMark with tables, and without raw HTML. A picture becomes a link. md4c reads it natively, and marked in
// WebAssembly. Nothing if it is nested too deeply for the library.
std::optional<Markups> parseCommonMark(const std::string& text);

// tex.cpp. A formula for pdflatex with amsmath. Throws `std::invalid_argument` unless it has only commands that set
// mathematics, and that the page knows too.
std::string latexOfTex(std::string_view tex);

}  // namespace gtes
