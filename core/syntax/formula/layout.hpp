// What the look of a text says beyond its tokens: where its math stands, and whether it draws an inference.
#pragma once

#include "syntax/text/lexer.hpp"

namespace gtes {

// The stretches between LaTeX's delimiters of math, such as `$ … $`, `\[ … \]` and the environment `align`.
class MathSpans {
 public:
  explicit MathSpans(LexedText& shared);

  // Whether the text has delimiters, and the token stands outside them.
  bool isOutside(const Token& token) const;
  // Whether a delimiter stands between this token and the one before.
  bool followsDelimiter(const Lexer& at) const;

 private:
  void readGap(std::string_view text, Span gap);

  std::vector<std::uint32_t> delimiters_;  // Their places. They open and close in turn.
  std::string_view closer_;                // What ends the math that is open, if any is.
};

// The length of the drawn line, such as `-----` or `_____`, that the text starts with; else 0.
std::uint32_t drawnLineLength(std::string_view text);

// The first drawn line that may part premises from their conclusion.
std::optional<Span> inferenceLine(const std::string& text, bool isProblem);

}  // namespace gtes
