#include "syntax/readers.hpp"

#include <algorithm>
#include <unordered_map>

#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// As in x, x1 and x'.
bool hasOnlyIndexAfterInitial(std::string_view name) {
  return name.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
}

bool looksLikeVariable(std::string_view name) {
  return std::string_view("xyzXYZ").find(name[0]) != std::string_view::npos && hasOnlyIndexAfterInitial(name);
}

// The last character before the blanks at the end; a line end if there is none.
char lastSign(std::string_view text) {
  const std::size_t last = text.find_last_not_of(" \t");
  return last == std::string_view::npos ? '\n' : text[last];
}

// As the 1 in `a = b (1)`.
bool looksLikeEquationNumber(std::string_view text, Span span) {
  const std::string_view before = text.substr(0, span.begin);
  const std::string_view after = text.substr(span.end);
  if (!before.ends_with('(') || !after.starts_with(')') || text[span.begin] == '0') return false;
  const std::string_view term = before.substr(0, before.size() - 1);
  const std::size_t next = after.find_first_not_of(" \t", 1);
  return (term.ends_with(' ') || term.ends_with('\t')) && !isOperatorName(std::string(1, lastSign(term))) &&
         (next == std::string_view::npos || after[next] == '\n');
}

// What a symbol's first occurrence may have been meant as. Empty if there is no doubt.
std::string_view doubtAbout(std::string_view name, bool isConstant, std::string_view text, Span span) {
  if (isConstant && looksLikeVariable(name)) return " is read as a constant: ground equations have no variables.";
  if (name[0] == '#' && name.size() > 1 && lastSign(text.substr(0, span.begin)) == '\n')
    return " is read as a name. A comment starts with `%`.";
  if (name.size() > 1 && name.back() == '$' && text[span.end - 1] == '$')
    return " is read as one name, since the text has no LaTeX command. If the `$` is a delimiter, delete it.";
  if (isConstant && isNumeral(name) && looksLikeEquationNumber(text, span))
    return " is read as an argument. If it numbers the equation, delete it.";
  return "";
}

void noteSymbols(const Builder& builder, const std::vector<Source>& sources, const std::vector<bool>& isTyped,
                 std::vector<RawDiagnostic>& notes) {
  const Signature& signature = builder.problem.signature;
  std::unordered_map<std::string_view, std::size_t> counts;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    const Place place = builder.symbolPlaces[symbol];
    if (!isTyped[place.source]) continue;
    const std::string_view name = signature.name(symbol);
    const std::string_view doubt =
        doubtAbout(name, signature.arity(symbol) == 0, sources[place.source].text, place.span);
    if (!doubt.empty() && counts[doubt]++ < maxNotesPerKind)
      notes.push_back({place.span, mentioned(name) + std::string(doubt), "", {}, place.source});
  }
}

std::string firstUnusualCharacter(std::string_view spelling, std::string_view lookAlike) {
  std::string code;
  forEachCharacter(spelling, [&](char32_t character) {
    std::string bytes;
    appendCharacter(bytes, character);
    if (code.empty() && character >= 0x80 && lookAlike.find(bytes) == std::string_view::npos)
      code = "U+" + hexDigits(character);
  });
  return code.empty() ? "" : " (with " + code + ")";
}

void noteLookAlikes(const Builder& builder, std::vector<RawDiagnostic>& notes) {
  const Signature& signature = builder.problem.signature;
  std::unordered_map<std::string, SymbolId> byAppearance;
  std::size_t count = 0;
  for (SymbolId symbol = 0; symbol < signature.size() && count < maxNotesPerKind; ++symbol) {
    const std::string_view name = signature.name(symbol);
    if (isAscii(name)) continue;
    const std::string looks = appearance(name);
    SymbolId twin = signature.find(looks);
    if (twin == none || twin == symbol) twin = byAppearance.try_emplace(looks, symbol).first->second;
    if (twin == symbol || (looks == name && signature.find(looks) == symbol)) continue;
    ++count;
    const std::string_view twinName = signature.name(twin);
    notes.push_back({builder.symbolPlaces[symbol].span,
                     "Two different symbols look alike: " + mentioned(name) + firstUnusualCharacter(name, twinName) +
                         " here, and " + mentioned(twinName) + firstUnusualCharacter(twinName, name),
                     "", builder.symbolPlaces[twin], builder.symbolPlaces[symbol].source});
  }
}

// As E, F or R1.
bool isUsualSystemName(std::string_view name) {
  const std::string looks = appearance(name);
  return looks[0] >= 'A' && looks[0] <= 'Z' && hasOnlyIndexAfterInitial(looks);
}

// Any word with a colon starts a system, and so would a title or an equation's label.
void noteStrayHeader(const Builder& builder, std::vector<RawDiagnostic>& notes) {
  const std::vector<System>& systems = builder.problem.systems;
  const bool hasUsualName =
      std::any_of(systems.begin(), systems.end(), [](const System& each) { return isUsualSystemName(each.name); });
  for (SystemId system = 0; system < systems.size() && systems.size() > 2; ++system) {
    const std::string& name = systems[system].name;
    if (isUsualSystemName(name) || !(hasUsualName || systems[system].equations.empty())) continue;
    return notes.push_back(
        {builder.systemPlaces[system].span,
         mentioned(name) + " starts a system. If it is a title or a label, put it in a comment, after `%`.",
         "",
         {},
         builder.systemPlaces[system].source});
  }
}

}  // namespace

std::vector<RawDiagnostic> notesOn(const Builder& builder, const std::vector<Source>& sources,
                                   const std::vector<bool>& isTyped) {
  std::vector<RawDiagnostic> notes = builder.notes;
  noteSymbols(builder, sources, isTyped, notes);
  noteLookAlikes(builder, notes);
  noteStrayHeader(builder, notes);
  return notes;
}

}  // namespace gtes
