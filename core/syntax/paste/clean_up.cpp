#include "syntax/paste/clean_up.hpp"

#include <algorithm>
#include <array>

#include "syntax/format.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {

struct CleanUpCase {
  Edits (*find)(const Draft&);
  const char* code = nullptr;  // Of its note. A case that skips nothing has none.
  const char* skippedAs = nullptr;
  const char* mend = nullptr;
};

namespace {

// In this order: each case sees the text that those before it have left.
constexpr std::array cases{
    CleanUpCase{withoutColours, "skipped-colours", "a terminal's colour code", "Delete the codes"},
    CleanUpCase{withoutQuoting, "skipped-quoting", "the mark of a quotation", "Delete the marks"},
    CleanUpCase{withoutMarkdown, "skipped-markdown", "Markdown", "Delete the Markdown"},
    CleanUpCase{withoutTags, "skipped-tag", "a LaTeX label"},
    CleanUpCase{withPlainSigns},
    CleanUpCase{withoutListMarks, "skipped-list-mark", "a list's number or bullet", "Delete the marks"},
    CleanUpCase{withPlainHeaders},
    CleanUpCase{withoutTitles, "skipped-title", "a title or a remark", "Make it a comment"},
    CleanUpCase{withoutProse, "skipped-prose", "prose between the formulas"},
    CleanUpCase{withPlainBrackets},
};

bool hasWord(std::string_view text) {
  return std::any_of(text.begin(), text.end(), [](char byte) { return isWordByte(byte) && byte != '$'; });
}

// Leaves out each edit that starts inside another one.
Edits inOrder(Edits edits) {
  const auto rank = [](Span span) { return std::pair(span.begin, span.begin == span.end ? 0 : none - span.end); };
  std::stable_sort(edits.begin(), edits.end(), [&](const Replacement& left, const Replacement& right) {
    return rank(left.span) < rank(right.span);
  });
  Edits kept;
  for (Replacement& edit : edits) {
    if (kept.empty() || kept.back().span.end <= edit.span.begin) kept.push_back(std::move(edit));
  }
  return kept;
}

// From the first word of this part, which is no LaTeX command, to the end of that line or of the prose. Empty if it has
// none.
Span firstWords(std::string_view code, Span part) {
  while (part.begin < part.end && (!isWordByte(code[part.begin]) || code[part.begin] == '$')) {
    const std::string_view rest = part.in(code);
    std::size_t length = rest[0] == '\\' ? commandAt(rest).source.size() : 1;
    if (rest.starts_with("\\begin{") || rest.starts_with("\\end{") || rest.starts_with("\\label{"))
      length = std::min(rest.find('}'), rest.size());
    part.begin += static_cast<std::uint32_t>(length);
  }
  return {part.begin, part.begin + sizeOf(part.in(code).substr(0, part.in(code).find_first_of("\n$`}")))};
}

// The length of the quoted name at the start of the text, or 0.
std::size_t quotedLength(std::string_view text) {
  if (!text.starts_with('"') && !text.starts_with("“")) return 0;
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == '"') return at + 1;
    if (text[0] != '"' && text.substr(at).starts_with("”")) return at + 3;
    if (text[at] == '\\') ++at;
  }
  return 1;
}

}  // namespace

CleanUp::CleanUp(std::string_view original) : original_(original), text_(original) {
  std::optional<Draft> draft;
  for (const CleanUpCase& each : cases) {
    if (!draft) draft.emplace(text_);
    Edits edits;
    try {
      edits = inOrder(each.find(*draft));
    } catch (RawDiagnostic& error) {
      restore(error);
      refusal = std::move(error);
      return;
    }
    if (edits.empty()) continue;
    if (each.code != nullptr) noteSkipped(*draft, each, edits);
    for (const Replacement& edit : edits) {
      if (each.find == withoutProse && hasWord(edit.span.in(text_))) skippedProse.push_back(originalOf(edit.span));
    }
    draft.reset();
    apply(edits);
    if (recognize(text_).format != Format::text) return;
  }
}

void CleanUp::noteSkipped(const Draft& draft, const CleanUpCase& kind, const Edits& edits) {
  std::vector<Span> skipped;
  for (const Replacement& edit : edits) {
    Span span = draft.trimmed(edit.span);
    if (kind.find == withoutProse) span = draft.trimmed(firstWords(draft.code, span));
    if (span.begin < span.end) skipped.push_back(span);
  }
  if (skipped.empty()) return;
  const std::string more = skipped.size() == 1 ? ""
                                               : " So is the like in " + std::to_string(skipped.size() - 1) +
                                                     (skipped.size() == 2 ? " more place." : " more places.");
  RawDiagnostic note{skipped[0], "", kind.code, kind.mend != nullptr ? RawMend{kind.mend, edits} : RawMend{}};
  restore(note);
  note.message = mentioned(note.span.in(original_)) + " is skipped as " + kind.skippedAs + "." + more;
  notes.push_back(std::move(note));
}

void CleanUp::apply(const Edits& edits) {
  std::vector<Shift>& shifts = passes_.emplace_back();
  Shift last;
  for (const Replacement& edit : edits) {
    const std::uint32_t begin = last.after.end + (edit.span.begin - last.before.end);
    last = shifts.emplace_back(Shift{edit.span, {begin, begin + sizeOf(edit.text)}});
  }
  text_ = replaced(text_, edits);
}

// A span leaves out what was deleted at its ends.
Span CleanUp::before(const std::vector<Shift>& pass, Span span) {
  const auto moved = [&](std::uint32_t at, bool isEnd) {
    const auto next = std::partition_point(pass.begin(), pass.end(), [&](const Shift& shift) {
      return isEnd ? shift.after.begin < at : shift.after.begin <= at;
    });
    if (next == pass.begin()) return at;
    const Shift& shift = next[-1];
    if (at >= shift.after.end) return shift.before.end + (at - shift.after.end);
    return isEnd ? shift.before.end : shift.before.begin;
  };
  return {moved(span.begin, span.begin == span.end), moved(span.end, true)};
}

Span CleanUp::originalOf(Span span) const {
  for (auto pass = passes_.rbegin(); pass != passes_.rend(); ++pass) span = before(*pass, span);
  return span;
}

bool CleanUp::isInserted(Span span) const {
  for (auto pass = passes_.rbegin(); pass != passes_.rend(); ++pass) {
    const auto shift = std::partition_point(pass->begin(), pass->end(),
                                            [&](const Shift& each) { return each.after.end <= span.begin; });
    if (shift != pass->end() && shift->after.begin <= span.begin && span.end <= shift->after.end) return true;
    span = before(*pass, span);
  }
  return false;
}

void CleanUp::restore(RawDiagnostic& diagnostic) const {
  if (!changesText()) return;
  diagnostic.span = originalOf(diagnostic.span);
  bool holds = true;
  for (Replacement& edit : diagnostic.mend.edits) {
    const Span span = originalOf(edit.span);
    // Prose became line ends, so a comment in the original would reach further.
    holds = holds && span.in(original_) == edit.span.in(text_) && (skippedProse.empty() || !edit.text.starts_with('%'));
    edit.span = span;
  }
  if (!holds) diagnostic.mend = {};
}

Draft::Draft(const std::string& source) : text(source), code(source) {
  const std::string_view all = text;
  for (std::size_t at = 0; at < all.size(); ++at) {
    const std::string_view rest = all.substr(at);
    if (rest[0] == '\\') {
      isLatex = isLatex || !(at > 0 && all[at - 1] == '/' && rest.starts_with("\\ "));
      ++at;
    } else if (rest[0] == '%' || rest.starts_with("//")) {
      for (; at < all.size() && all[at] != '\n'; ++at) code[at] = ' ';
    } else if (const std::size_t length = quotedLength(rest); length > 1) {
      code.replace(at, length, '"' + std::string(length - 2, 'q') + '"');
      at += length - 1;
    } else if (length == 1) {
      at = std::min(all.find('\n', at), all.size());
    }
  }
  for (std::uint32_t begin = 0, end = 0; begin < code.size(); begin = end + 1) {
    end = static_cast<std::uint32_t>(std::min(code.find('\n', begin), code.size()));
    if (const Span line = trimmed({begin, end}); line.begin < line.end) lines.push_back(line);
  }
}

Span Draft::trimmed(Span span) const {
  const auto isBlank = [&](std::uint32_t at) { return code[at] == ' ' || code[at] == '\t' || code[at] == '\n'; };
  while (span.begin < span.end && isBlank(span.begin)) ++span.begin;
  while (span.begin < span.end && isBlank(span.end - 1)) --span.end;
  return span;
}

std::uint32_t Draft::relationAt(std::uint32_t at) const {
  const std::string_view rest = std::string_view(code).substr(at);
  if (rest.starts_with("≟")) return 3;
  if (rest.empty() || isContinuation(rest[0]) || (rest[0] == '~' && isLatex)) return 0;
  if (isAscii(rest[0]) && std::string_view("=-<~!:\\").find(rest[0]) == std::string_view::npos) return 0;
  const auto sign = rest[0] == '\\' ? commandAt(rest) : signAt(rest);
  const bool isRelation =
      sign && (sign->kind == TokenKind::equals || sign->kind == TokenKind::unequal || sign->kind == TokenKind::asks);
  return isRelation ? sizeOf(sign->source) : 0;
}

bool Draft::hasRelation(Span span) const {
  for (std::uint32_t at = span.begin; at < span.end; ++at) {
    if (relationAt(at) > 0) return true;
  }
  return false;
}

std::uint32_t Draft::relationCount(Span span) const {
  std::uint32_t count = 0;
  for (std::uint32_t at = span.begin; at < span.end; at += std::max(relationAt(at), 1U)) {
    if (relationAt(at) > 0 && !std::string_view(code).substr(at).starts_with("\\not")) ++count;
  }
  return count;
}

bool Draft::hasQuestionSign(Span span) const {
  for (std::uint32_t at = span.begin; at < span.end; ++at) {
    const std::string_view rest = Span{at, span.end}.in(code);
    for (const std::string_view sign : {"?", "≟", "¬", "\\neg", "\\lnot"}) {
      if (rest.starts_with(sign)) return true;
    }
    if (relationAt(at) == 0) continue;
    const auto sign = rest[0] == '\\' ? commandAt(rest) : signAt(rest);
    if (sign && sign->kind != TokenKind::equals) return true;
  }
  return false;
}

bool Draft::endsOpen(Span span) const {
  constexpr std::uint32_t longestSign = 20;
  for (std::uint32_t length = 1; length <= std::min(longestSign, span.end - span.begin); ++length) {
    if (relationAt(span.end - length) == length) return true;
  }
  return span.begin < span.end && std::string_view("(+-*/").find(code[span.end - 1]) != std::string_view::npos;
}

bool Draft::startsOpen(Span span) const {
  return relationAt(span.begin) > 0 || code[span.begin] == '+' || code[span.begin] == '*';
}

bool isWordByte(char byte) { return !isAscii(byte) || isNameCharacter(static_cast<unsigned char>(byte)); }

std::string_view headerNameIn(std::string_view code) {
  std::size_t length = 0;
  while (length < code.size() && (isWordByte(code[length]) || code[length] == '"')) ++length;
  const std::string_view rest = code.substr(std::min(code.find_first_not_of(' ', length), code.size()));
  return rest.starts_with(':') && !rest.starts_with(":=") ? code.substr(0, length) : "";
}

bool startsSignature(std::string_view code) {
  if (code.starts_with('\\')) return commandAt(code).text == "Σ" || commandAt(code).text == "§";
  return code.starts_with("Σ") || equalsIgnoringCase(headerNameIn(code), "signature");
}

}  // namespace gtes
