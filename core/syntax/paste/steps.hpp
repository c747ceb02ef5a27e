// The steps of the paste assistant, and the view of the text that they share.
#pragma once

#include "syntax/paste/paste.hpp"

namespace gtes {

struct MaskedText {
  MaskedText(const std::string& source, const Signature* symbols);

  const std::string& text;
  std::string code;  // The same places, but comments are blank, and quoted names hold only letters.
  bool isLatex;
  std::vector<Span> lines;         // Those with code, without the blanks at their ends.
  const Signature* answerSymbols;  // Null unless the text is a student's answer.

  // The length of the sign of equality, or of a question's sign, at this place; else 0.
  std::uint32_t relationLength(std::uint32_t at) const;
  bool hasRelation(Span span) const;
  // Whether a term or an equation must go on after this code, or must have started before it.
  bool endsOpen(Span span) const;
  bool startsOpen(Span span) const;
  Span trimmed(Span span) const;
  // The word or name that ends at this place, or before the blanks there.
  std::string_view wordBefore(std::uint32_t end) const;
};

// The first place from `at` on that holds none of these bytes.
std::uint32_t past(std::string_view text, std::uint32_t at, std::string_view bytes);

// Each gives its edits in any order, or throws a `RawDiagnostic` with a doubt.
Edits withoutColours(const MaskedText& masked);  // markup.cpp
Edits withoutQuoting(const MaskedText& masked);
Edits withoutMarkdown(const MaskedText& masked);
Edits withoutTables(const MaskedText& masked);
Edits withoutLatexLayout(const MaskedText& masked);  // typesetting.cpp
Edits withoutPdfDamage(const MaskedText& masked);
Edits withoutListMarks(const MaskedText& masked);  // list_marks.cpp
Edits withoutPremiseMarks(const MaskedText& masked);
Edits withoutProse(const MaskedText& masked);         // prose.cpp
Edits withPlainBrackets(const MaskedText& masked);    // brackets.cpp
Edits withoutInstructions(const MaskedText& masked);  // instructions.cpp

// 3, 2.1, b, iv, E1 or 4a.
bool isListNumber(std::string_view label);

}  // namespace gtes
