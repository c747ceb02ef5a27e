#include "syntax/paste/paste.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

#include "syntax/format.hpp"
#include "syntax/limits.hpp"
#include "syntax/paste/steps.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t insertedBit = 1U << 31U;  // In an origin.

// Each step sees the text that those before it have left.
constexpr std::array pasteSteps{withoutColours,   withoutQuoting,     withoutMarkdown,
                                withoutTables,    withoutLatexLayout, withoutPdfDamage,
                                withoutListMarks, withoutProse,       withPlainBrackets};
constexpr std::array formulaSteps{withoutColours,   withoutQuoting,      withoutMarkdown,     withoutLatexLayout,
                                  withoutPdfDamage, withoutPremiseMarks, withoutInstructions, withoutPremiseMarks};

struct SkipNote {
  Fate fate;
  const char* code;
  const char* skippedAs;
  const char* mend;
};
constexpr std::array skipNotes{
    SkipNote{Fate::colours, "skipped-colours", "a terminal's colour code", "Delete the codes"},
    SkipNote{Fate::quoting, "skipped-quoting", "the mark of a quotation", "Delete the marks"},
    SkipNote{Fate::markdown, "skipped-markdown", "Markdown", "Delete the Markdown"},
    SkipNote{Fate::tag, "skipped-tag", "a LaTeX label", nullptr},
    SkipNote{Fate::listMark, "skipped-list-mark", "a list's number or bullet", "Delete the marks"},
    SkipNote{Fate::title, "skipped-title", "a title or a remark", "Make it a comment"},
    SkipNote{Fate::prose, "skipped-prose", "prose between the formulas", nullptr},
    SkipNote{Fate::sets, "skipped-sets", "a statement about sets or notation", nullptr},
};

// Whole, unlike `mentioned`.
std::string quotedWhole(std::string_view piece) {
  std::string text = "`";
  forEachCharacter(piece, [&](char32_t code) {
    if (code != '`') appendCharacter(text, isControl(code) ? U' ' : code);
  });
  return text + "`";
}

// Dropped text is quoted in full, and decoration by its first piece.
RawDiagnostic noteOn(const SkipNote& kind, std::span<const Span> spans, std::string_view text) {
  const std::size_t listed = kind.fate >= Fate::title ? spans.size() : 1;
  const std::size_t more = spans.size() - listed;
  RawDiagnostic note{spans[0], "", kind.code};
  for (const Span span : spans.first(listed))
    note.message += (note.message.empty() ? "" : " … ") + quotedWhole(span.in(text));
  note.message = "Skipped as " + std::string(kind.skippedAs) + ": " + note.message + ".";
  if (more > 0)
    note.message += " So is the like in " + std::to_string(more) + (more == 1 ? " more place." : " more places.");
  if (kind.mend == nullptr || spans.size() > maxEditsPerMend) return note;
  note.mend.label = kind.mend;
  for (const Span span : spans)
    note.mend.edits.push_back(kind.fate == Fate::title ? asComment(span).edits[0] : Replacement{span, ""});
  return note;
}

std::string plainly(const Token& token, std::string_view source) {
  const bool isMarked = token.isQuoted || (token.isRelation() && source.find_first_of("_*") != std::string_view::npos);
  const std::string text(isMarked                       ? source
                         : token.is(TokenKind::unequal) ? "≠"
                         : token.is(TokenKind::asks)    ? "=?"
                                                        : token.text);
  if (token.isRelation()) return " " + text + " ";
  return token.is(TokenKind::power) ? "^" + text : token.is(TokenKind::colon) ? ": " : text;
}

// The tokens on one line, each in its plainest spelling.
std::string plainly(const std::string& text) {
  constexpr std::uint32_t longest = 2000;
  LexedText shared(text);
  std::string line;
  for (Lexer at(shared); !at.token().is(TokenKind::end) && line.size() < 4 * std::size_t{longest}; at.advance()) {
    const Token& token = at.token();
    const bool separates = token.is(TokenKind::comma) || token.is(TokenKind::separator);
    const bool isOpen = line.empty() || line.ends_with(' ') || line.ends_with('(') || line.ends_with('{');
    const bool startsTerm = token.is(TokenKind::name) || token.is(TokenKind::open);
    if (!isOpen && (separates || (token.startsLine && startsTerm))) line += ", ";
    if (!isOpen && !token.startsLine && token.is(TokenKind::name) && line.back() != '/') line += ' ';
    if (!separates) line += plainly(token, at.source());
  }
  return shortened(line.substr(0, line.find_last_not_of(", ") + 1), longest);
}

}  // namespace

Paste::Paste(std::string_view original, const Signature* answerSymbols, Goal goal)
    : original_(original), text_(original), origins_(original.size() + 1), fates_(original.size(), Fate::respelt) {
  std::iota(origins_.begin(), origins_.end(), 0);
  try {
    std::optional<MaskedText> masked;
    using Steps = std::span<const decltype(pasteSteps)::value_type>;
    for (const auto step : goal == Goal::formula ? Steps(formulaSteps) : Steps(pasteSteps)) {
      if (!masked && recognize(text_).format != Format::text) break;
      Edits edits = step(masked ? *masked : masked.emplace(text_, answerSymbols));
      if (edits.empty()) continue;
      masked.reset();
      apply(std::move(edits));
    }
  } catch (RawDiagnostic& doubt) {
    restore(doubt);
    doubt_ = std::move(doubt);
  }
  for (const std::uint32_t origin : origins_) {
    // A name that dropped prose declares stays part of that prose.
    if (origin < fates_.size() && fates_[origin] < Fate::title) fates_[origin] = Fate::kept;
  }
}

// An edit that starts inside another one is left out.
void Paste::apply(Edits edits) {
  const auto rank = [](Span span) { return std::pair(span.begin, span.begin == span.end ? 0 : none - span.end); };
  std::stable_sort(edits.begin(), edits.end(),
                   [&](const Edit& left, const Edit& right) { return rank(left.span) < rank(right.span); });
  std::string text;
  std::vector<std::uint32_t> origins;
  const auto keep = [&](Span span) {
    text += span.in(text_);
    origins.insert(origins.end(), origins_.begin() + span.begin, origins_.begin() + span.end);
  };
  std::uint32_t done = 0;
  for (const Edit& edit : edits) {
    if (edit.span.begin < done) continue;
    keep({done, edit.span.begin});
    for (done = edit.span.begin; done < edit.span.end; ++done) {
      if (origins_[done] < fates_.size()) fates_[origins_[done]] = edit.fate;
    }
    keep(edit.copy);
    text += edit.text;
    origins.resize(text.size(), origins_[edit.copy.end > 0 ? edit.copy.end : edit.span.begin] | insertedBit);
  }
  keep({done, sizeOf(text_)});
  origins.push_back(origins_.back());
  text_ = std::move(text);
  origins_ = std::move(origins);
}

std::vector<Paste::Piece> Paste::pieces() const {
  std::vector<Piece> found;
  for (std::uint32_t at = 0; at < fates_.size(); ++at) {
    if (fates_[at] == Fate::kept || original_[at] == '\n') continue;
    // Dropped text is one piece with the decoration that an earlier step took out of it.
    auto last = found.rbegin();
    const auto isInside = [&](const Piece& piece) { return fates_[at] >= Fate::title && piece.fate == Fate::respelt; };
    if (last != found.rend() && last->span.end == at && isInside(*last) && last + 1 != found.rend() &&
        last[1].fate == fates_[at] && last[1].span.end == last->span.begin) {
      found.pop_back();
      found.back().span.end = at;
    }
    if (found.empty() || found.back().span.end != at || found.back().fate != fates_[at])
      found.push_back({{at, at}, fates_[at]});
    ++found.back().span.end;
  }
  return found;
}

std::vector<RawDiagnostic> Paste::notes() const {
  std::vector<RawDiagnostic> found;
  const std::vector<Piece> all = pieces();
  for (const SkipNote& kind : skipNotes) {
    std::vector<Span> spans;
    for (const auto& [span, fate] : all) {
      if (fate == kind.fate) spans.push_back(span);
    }
    if (!spans.empty()) found.push_back(noteOn(kind, spans, original_));
  }
  // Brackets and negations, as in `¬(a = b)`, have only one reading.
  const auto isLogic = [&](const Piece& piece) {
    return past(piece.span.in(original_), 0, "()¬~!=") == piece.span.end - piece.span.begin;
  };
  if (recognize(text_).format == Format::text && (all.empty() || !std::all_of(all.begin(), all.end(), isLogic)))
    found.push_back({{}, "The text is read as " + quotedWhole(plainly(text_)) + ".", "read-as"});
  return found;
}

Span Paste::originalOf(Span span) const {
  const std::uint32_t last = origins_[span.end > 0 ? span.end - 1 : 0];
  const std::uint32_t end = (last & ~insertedBit) + (span.end > 0 && last < insertedBit ? 1 : 0);
  const std::uint32_t begin = span.begin == span.end ? end : origins_[span.begin] & ~insertedBit;
  return {begin, std::max(begin, end)};
}

bool Paste::isInserted(Span span) const { return origins_[span.begin] >= insertedBit; }

void Paste::restore(RawDiagnostic& diagnostic) const {
  diagnostic.span = originalOf(diagnostic.span);
  // Prose became line ends, so a comment in the original would reach further.
  const bool hasProse = std::find(fates_.begin(), fates_.end(), Fate::prose) != fates_.end();
  bool holds = true;
  for (Replacement& edit : diagnostic.mend.edits) {
    // Text that is put before something stays with that, and not with what precedes it.
    const bool isPrefix = edit.span.begin == edit.span.end && edit.text.ends_with(' ');
    const Span span = isPrefix ? Span{origins_[edit.span.begin] & ~insertedBit}.start() : originalOf(edit.span);
    holds = holds && span.in(original_) == edit.span.in(text_) && !(hasProse && edit.text.starts_with('%'));
    edit.span = span;
  }
  if (!holds) diagnostic.mend = {};
}

}  // namespace gtes
