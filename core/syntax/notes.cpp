// Notes on the symbols of a valid text, where they may not mean what their author thinks.
#include <algorithm>
#include <unordered_map>

#include "syntax/readers.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/long_loops.hpp"

namespace gtes {
namespace {

bool looksLikeVariable(std::string_view name) {
  return std::string_view("xyzXYZ").find(name[0]) != std::string_view::npos &&
         name.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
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

// A quick test on a symbol's first byte, since a large problem has very many. It lets each case of `noteSymbol` pass.
bool mayNeedNote(char first) { return first < 'a' || first >= 'x'; }

// On a symbol's first occurrence.
void noteSymbol(Builder& builder, std::string_view name, bool isConstant, std::string_view text, Span span) {
  const auto note = [&](const char* doubt, const char* code, RawMend mend) {
    builder.note({span, mentioned(name) + doubt, code, std::move(mend)});
  };
  if (isConstant && (looksLikeVariable(name) || span.in(text) == "_")) {
    note(" is read as a constant: ground equations have no variables.", "variable-name", {});
  } else if (name[0] == '#' && name.size() > 1 && text[span.begin] == '#' &&
             lastSign(text.substr(0, span.begin)) == '\n') {
    note(" is read as a name. A comment starts with `%`.", "hash-comment",
         {"Start a comment with `%`", {{{span.begin, span.begin + 1}, "%"}}});
  } else if (isConstant && isNumeral(name) && looksLikeEquationNumber(text, span)) {
    note(" is read as an argument. If it numbers the equation, delete it.", "equation-number",
         {"Delete the number", {{{span.begin - 2, span.end + 1}, ""}}});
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

// The same for p₁, p_1 and p1.
std::string appearanceWithoutLowering(std::string_view name) {
  const std::string looks = isAscii(name) ? std::string(name) : appearance(name);
  std::string result;
  for (std::size_t at = 0; at < looks.size(); ++at) {
    const bool lowers = looks[at] == '_' && at > 0 && at + 1 < looks.size() &&
                        !isDigit(static_cast<unsigned char>(looks[at - 1])) &&
                        (isDigit(static_cast<unsigned char>(looks[at + 1])) || (at == 1 && looks.size() == 3));
    if (!lowers) result += looks[at];
  }
  return result;
}

void noteLookAlikes(Builder& builder, const std::vector<Source>& sources, const std::vector<SourceMap>& maps) {
  const Signature& signature = builder.problem.signature;
  const bool isSmall = signature.size() <= maxTypedSymbols;
  if (!isSmall && isAscii(signature.allNames())) return;
  std::unordered_map<std::string, SymbolId> byAppearance;
  std::size_t count = 0;
  for (SymbolId symbol = 0; symbol < signature.size() && count < maxNotesPerKind; ++symbol) {
    const std::string_view name = signature.name(symbol);
    if (isAscii(name) &&
        !(isSmall && name.find('_') != std::string_view::npos && maps[builder.symbolPlaces[symbol].source].isTyped))
      continue;
    const std::string looks = appearanceWithoutLowering(name);
    SymbolId twin = signature.find(looks);
    if (twin == none || twin == symbol) twin = byAppearance.try_emplace(looks, symbol).first->second;
    if (twin == symbol || (looks == name && signature.find(looks) == symbol)) continue;
    ++count;
    // The note stands at the later of two ways to lower an index, and else at the unusual name.
    const bool isLowering =
        (name.find('_') == std::string_view::npos) != (signature.name(twin).find('_') == std::string_view::npos);
    const SymbolId here = isLowering ? std::max(symbol, twin) : symbol;
    const SymbolId there = symbol + twin - here;
    const std::string_view own = signature.name(here);
    const std::string_view other = signature.name(there);
    const Place place = builder.symbolPlaces[here];
    RawMend mend;
    if (sources.size() == 1 && maps[0].isTyped && signature.arity(here) == signature.arity(there))
      mend = {"Write " + mentioned(other) + " for both", renaming(builder, sources[0].text, own, written(other))};
    builder.enterSource(place.source);
    builder.note({place.span,
                  "Two different symbols look alike: " + mentioned(own) + firstUnusualCharacter(own, other) +
                      " here, and " + mentioned(other) + firstUnusualCharacter(other, own),
                  "look-alike", std::move(mend), builder.symbolPlaces[there]});
  }
}

// Names that, together, most likely mean arrays or lists.
void noteMissingAxioms(Builder& builder, const std::vector<SourceMap>& maps) {
  const auto placeOf = [&](const char* name) -> std::optional<Place> {
    for (const Builder* each : {&builder, builder.asked.get()}) {
      const SymbolId symbol = each->problem.signature.find(name);
      if (symbol != none && each->problem.signature.arity(symbol) > 0) return each->symbolPlaces[symbol];
    }
    return std::nullopt;
  };
  for (const auto [reads, writes, theory] : {std::array{"select", "store", "arrays"},
                                             {"read", "write", "arrays"},
                                             {"Select", "Store", "arrays"},
                                             {"car", "cons", "lists"},
                                             {"cdr", "cons", "lists"},
                                             {"head", "cons", "lists"},
                                             {"tail", "cons", "lists"},
                                             {"hd", "cons", "lists"},
                                             {"tl", "cons", "lists"}}) {
    const std::optional<Place> place = placeOf(reads);
    if (!place || !placeOf(writes) || !maps[place->source].isTyped) continue;
    builder.enterSource(place->source);
    return builder.note({place->span,
                         mentioned(reads) + " and " + mentioned(writes) +
                             " are read as ordinary symbols. The axioms of " + theory +
                             " are missing, so terms that those make equal may differ here.",
                         "missing-axioms"});
  }
}

}  // namespace

void addNotes(Builder& builder, const std::vector<Source>& sources, const std::vector<SourceMap>& maps) {
  const Signature& signature = builder.problem.signature;
  forEachId(signature.size(), [&, places = builder.symbolPlaces.data()](SymbolId symbol) {
    const Place place = places[symbol];
    const std::string& text = sources[place.source].text;
    if (!maps[place.source].isTyped || !mayNeedNote(text[place.span.begin])) return;
    builder.enterSource(place.source);
    noteSymbol(builder, signature.name(symbol), signature.arity(symbol) == 0, text, place.span);
  });
  noteLookAlikes(builder, sources, maps);
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    builder.enterSource(index);
    if (maps[index].isTyped) noteSpellings(builder, sources[index].text);
  }
  noteMissingAxioms(builder, maps);
  if (sources.size() == 1) noteStructure(builder, sources[0].text, maps[0]);
  if (builder.queries.empty()) return;
  builder.enterSource(builder.queries[0].place.source);
  builder.note({builder.queries[0].place.span,
                "This is a question, which `check` answers. Questions belong to no system, and change no other answer.",
                "question"});
}

}  // namespace gtes
