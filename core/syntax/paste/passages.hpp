// A text with prose, as a list of words and formulas, and what is made of that list.
#pragma once

#include <span>

#include "syntax/paste/steps.hpp"

namespace gtes {

struct Passage {
  enum class Kind : std::uint8_t {
    comma,  // Or other punctuation within a sentence.
    stop,
    // These are dropped.
    word,
    title,  // A word of a line that stands by itself.
    aside,  // A formula without a sign of equality.
    sets,   // A statement about sets or notation.
    // These are kept.
    equation,  // Or several that are joined by ∧.
    system,    // A set with its name.
    header,
    other,  // A part of the signature, or what the strict reader may make of it.
  };

  Kind kind;
  Span span;
  bool isMath = false;  // Whether it stands between delimiters such as `$`.
  bool startsLine = false;
  bool startsSentence = false;
  bool hasQuestionSign = false;    // Such as ≠.
  bool isAsked = false;            // By its sentence.
  std::uint8_t relationCount = 0;  // It stays at 2.

  bool isPunctuation() const { return kind <= Kind::stop; }
  bool isDropped() const { return kind >= Kind::word && kind <= Kind::sets; }
  bool isKept() const { return kind >= Kind::equation; }
};

struct Passages {
  std::string text;  // With blanks for the delimiters.
  std::vector<Span> delimiters;
  std::vector<Passage> list;

  std::string_view textOf(const Passage& passage) const { return passage.span.in(text); }
  std::string wordOf(const Passage& passage) const;  // In lower case, and without the colon of a header.
};

// passages.cpp. Outside the delimiters, each formula without a sign of equality is a `word` at first.
Passages passagesOf(const MaskedText& masked);
bool hasSetSign(std::string_view formula);

// sentences.cpp. Marks the equations that the words ask, and throws a `RawDiagnostic` where they leave a doubt.
void readSentences(const MaskedText& masked, Passages& passages);
// Whether this is one of the English words that stand around the equations of an exercise.
bool isKnownWord(std::string_view word);
// Whether this word speaks of the equation after it, as `Given`, `Show` and `Hint` do, and so names no system.
bool isLeadingWord(std::string_view word);
// Throws the doubt about this part of the text, with advice on how to write it.
[[noreturn]] void refusePassage(const MaskedText& masked, Span span, const char* doubt);

// dropped.cpp. Gives the declarations that the dropped text plainly makes. Throws a `RawDiagnostic` if it may hold
// another one, or an equation.
Edits declarationsInDropped(const MaskedText& masked, const Passages& passages);

}  // namespace gtes
