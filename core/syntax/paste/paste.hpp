// The paste assistant. It turns a text that the strict reader refuses into one that it may accept, and accounts for
// each byte of the original.
#pragma once

#include "syntax/source.hpp"
#include "terms/signature.hpp"

namespace gtes {

// What became of a byte. The first few kinds are known decoration, and those from `title` on are dropped text.
enum class Fate : std::uint8_t { kept, respelt, colours, quoting, markdown, tag, listMark, title, prose, sets };

// Replaces the span by a copy of another part of the text, if there is one, and then by the new text.
struct Edit {
  Span span;
  std::string text{};
  Fate fate = Fate::respelt;
  Span copy{};
};
using Edits = std::vector<Edit>;

class Paste {
 public:
  enum class Goal { problem, formula };

  struct Piece {
    Span span;
    Fate fate;
  };

  // The original must outlive this. For a student's answer, in which lone terms count, give the problem's symbols.
  explicit Paste(std::string_view original, const Signature* answerSymbols = nullptr, Goal goal = Goal::problem);

  const std::string& text() const { return text_; }
  bool changesText() const { return text_ != original_; }

  // These have the places of the original.
  const std::optional<RawDiagnostic>& doubt() const { return doubt_; }  // What only the user can settle.
  std::vector<Piece> pieces() const;                                    // All that is not kept, a line at a time.
  std::vector<RawDiagnostic> notes() const;                             // What was skipped, and how the rest reads.

  Span originalOf(Span span) const;
  // Whether the assistant wrote the start of this part of the text.
  bool isInserted(Span span) const;
  // Moves a diagnostic's span and mend to the original. It drops a mend that would not do the same there.
  void restore(RawDiagnostic& diagnostic) const;

 private:
  void apply(Edits edits);

  std::string_view original_;
  std::string text_;
  std::vector<std::uint32_t> origins_;  // The original place of each byte of the text, and of its end.
  std::vector<Fate> fates_;             // Of each byte of the original.
  std::optional<RawDiagnostic> doubt_;
};

}  // namespace gtes
