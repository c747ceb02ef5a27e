// Takes the decoration off a pasted text. Only a text with errors is cleaned, so a valid one keeps its meaning.
#pragma once

#include <string>
#include <vector>

#include "syntax/source.hpp"

namespace gtes {

struct CleanUpCase;
struct Draft;

// A cleaned text, with the way back to the places of the original.
class CleanUp {
 public:
  CleanUp() = default;
  // The original must outlive this.
  explicit CleanUp(std::string_view original);

  bool changesText() const { return !passes_.empty(); }
  const std::string& text() const { return text_; }

  Span originalOf(Span span) const;
  // Moves a diagnostic's span and mend. It drops a mend that would not do the same to the original.
  void restore(RawDiagnostic& diagnostic) const;

  // Whether the clean-up wrote all of this part of the text.
  bool isInserted(Span span) const;

  // These have the places of the original.
  std::optional<RawDiagnostic> refusal;  // Why the text cannot be cleaned without a guess.
  std::vector<RawDiagnostic> notes;
  std::vector<Span> skippedProse;

 private:
  struct Shift {
    Span before;
    Span after;
  };

  static Span before(const std::vector<Shift>& pass, Span span);
  void noteSkipped(const Draft& draft, const CleanUpCase& kind, const std::vector<Replacement>& edits);
  void apply(const std::vector<Replacement>& edits);

  std::string_view original_;
  std::string text_;
  std::vector<std::vector<Shift>> passes_;
};

// What a case of the clean-up looks at.
struct Draft {
  explicit Draft(const std::string& source);

  const std::string& text;
  std::string code;  // The same places, but comments are blank, and quoted names hold only letters.
  bool isLatex = false;
  std::vector<Span> lines;  // Those with code, without the blanks at their ends.

  // The length of the sign of equality, or of a question's sign, at this place; else 0.
  std::uint32_t relationAt(std::uint32_t at) const;
  bool hasRelation(Span span) const;
  std::uint32_t relationCount(Span span) const;
  // Whether the code is a question by its own signs, such as `?` and `≠`.
  bool hasQuestionSign(Span span) const;
  // Whether a term or an equation must go on after this code, or must have started before it.
  bool endsOpen(Span span) const;
  bool startsOpen(Span span) const;
  Span trimmed(Span span) const;
};

using Edits = std::vector<Replacement>;

// The cases. Each gives its edits in any order, or throws a RawDiagnostic to refuse the text.
Edits withoutColours(const Draft& draft);
Edits withoutQuoting(const Draft& draft);
Edits withoutMarkdown(const Draft& draft);
Edits withoutTags(const Draft& draft);
Edits withPlainSigns(const Draft& draft);
Edits withoutListMarks(const Draft& draft);
Edits withPlainHeaders(const Draft& draft);
Edits withoutTitles(const Draft& draft);
Edits withoutProse(const Draft& draft);
Edits withPlainBrackets(const Draft& draft);

// A part of a text with prose. An aside is a formula that is skipped, and a system is a set with its name.
struct Passage {
  enum class Kind { words, aside, equation, system, header, other };
  Kind kind;
  Span span;
  bool isAsked = false;
};

// Marks the equations that the words ask. Throws a RawDiagnostic where they leave a doubt.
void readSentences(const Draft& draft, std::vector<Passage>& passages);
// Whether this word speaks of the equation after it, as `Given`, `Show` and `Hint` do, and so names no system.
bool isLeadingWord(std::string_view word);

// Whether the byte can be part of a word or a name.
bool isWordByte(char byte);
// The name in `NAME:` at the start of the code, or nothing.
std::string_view headerNameIn(std::string_view code);
// Whether the code starts with `signature`, or with Σ in any spelling.
bool startsSignature(std::string_view code);

}  // namespace gtes
