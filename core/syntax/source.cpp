#include "syntax/source.hpp"

#include <algorithm>

#include "syntax/limits.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::size_t excerptReach = 60;  // Bytes on either side of the caret.

std::string excerptOf(std::string_view line, std::size_t caret, std::uint32_t length) {
  std::size_t begin = caret > excerptReach ? caret - excerptReach : 0;
  while (begin > 0 && isContinuation(line[begin])) --begin;
  std::string shown = begin > 0 ? "…" : "";
  std::string marks(shown.empty() ? 0 : 1, ' ');
  const auto show = [&](char32_t code) { appendCharacter(shown, isControl(code) ? U' ' : code); };
  forEachCharacter(line.substr(begin, caret - begin), [&](char32_t code) {
    if (isInvisible(code)) return;
    show(code);
    if (!isCombiningMark(code)) marks += ' ';
  });
  const std::string rest = shortened(line.substr(caret), excerptReach);
  forEachCharacter(rest, [&](char32_t code) {
    if (!isInvisible(code)) show(code);
  });
  return shown + '\n' + marks + std::string(std::clamp<std::size_t>(length, 1, excerptReach), '^');
}

Location locationOf(const std::vector<Source>& sources, Place place) {
  const std::string_view text = sources[place.source].text;
  const std::string_view before = text.substr(0, place.span.begin);
  const std::size_t lineBegin = before.rfind('\n') + 1;
  const std::size_t lineEnd = std::min(text.find('\n', before.size()), text.size());
  Location location;
  location.file = sources[place.source].name;
  location.line = 1 + countLineEnds(before);
  location.column = 1 + characterCount(before.substr(lineBegin));
  location.length =
      characterCount(text.substr(before.size(), std::min<std::size_t>(place.span.end, lineEnd) - before.size()));
  location.excerpt = excerptOf(text.substr(lineBegin, lineEnd - lineBegin), before.size() - lineBegin, location.length);
  return location;
}

// Nothing if an edit spans lines or two overlap. One walk through the text places all edits.
std::optional<Mend> locatedMend(const Source& source, RawMend raw) {
  if (raw.edits.empty() || raw.edits.size() > maxEditsPerMend) return std::nullopt;
  std::stable_sort(raw.edits.begin(), raw.edits.end(), [](const Replacement& left, const Replacement& right) {
    return left.span.begin < right.span.begin;
  });
  Mend mend{std::move(raw.label), {}};
  Location at;
  at.file = source.name;
  Span previous;
  for (Replacement& edit : raw.edits) {
    // Errors with one cause may each have found the same edit.
    if (!mend.edits.empty() && edit.span.begin == previous.begin && edit.span.end == previous.end &&
        edit.span.end > edit.span.begin && edit.text == mend.edits.back().text)
      continue;
    const std::string_view old = edit.span.in(source.text);
    if (edit.span.begin < previous.end || old.find('\n') != std::string_view::npos) return std::nullopt;
    const std::string_view passed = Span{previous.begin, edit.span.begin}.in(source.text);
    const std::size_t lineBegin = passed.rfind('\n') + 1;
    at.line += static_cast<std::uint32_t>(std::count(passed.begin(), passed.end(), '\n'));
    at.column = (lineBegin > 0 ? 1 : at.column) + characterCount(passed.substr(lineBegin));
    at.length = characterCount(old);
    mend.edits.push_back({at, std::move(edit.text)});
    previous = edit.span;
  }
  return mend;
}

}  // namespace

std::string replaced(std::string_view text, const std::vector<Replacement>& replacements) {
  std::string result;
  std::uint32_t copied = 0;
  for (const Replacement& each : replacements) {
    result.append(Span{copied, each.span.begin}.in(text)).append(each.text);
    copied = each.span.end;
  }
  return result.append(text.substr(copied));
}

InputError::InputError(std::vector<Diagnostic> errors)
    : std::runtime_error(errors.at(0).message), errors_(std::move(errors)) {}

std::string relatedEnding(const Diagnostic& diagnostic) {
  if (!diagnostic.related) return "";
  const Location& other = *diagnostic.related;
  return " at line " + std::to_string(other.line) + ", column " + std::to_string(other.column) +
         (other.file == diagnostic.location.file ? "." : " of " + other.file + ".");
}

std::vector<Diagnostic> locate(const std::vector<Source>& sources, std::vector<RawDiagnostic> raw) {
  std::stable_sort(raw.begin(), raw.end(), [](const RawDiagnostic& left, const RawDiagnostic& right) {
    return std::pair(left.source, left.span.begin) < std::pair(right.source, right.span.begin);
  });
  std::vector<Diagnostic> diagnostics;
  for (RawDiagnostic& each : raw) {
    Diagnostic diagnostic{locationOf(sources, {each.source, each.span}), std::move(each.message), {}, each.code};
    if (each.related) {
      diagnostic.related = locationOf(sources, *each.related);
      diagnostic.message += relatedEnding(diagnostic);
    }
    diagnostic.mend = locatedMend(sources[each.source], std::move(each.mend));
    diagnostics.push_back(std::move(diagnostic));
  }
  return diagnostics;
}

}  // namespace gtes
