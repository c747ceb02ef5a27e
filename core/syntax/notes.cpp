// Each function below looks for one way in which a valid text may not mean what its author thinks.
#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "syntax/readers.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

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

// As H1, Hab, eq2, 3 or b. E1 and R1 are systems, unless they follow a header that has no equation.
bool looksLikeLabel(const Problem& problem, SystemId system, bool followsEmpty) {
  const std::string name = appearance(problem.systems[system].name);
  const std::string stem = name.substr(0, name.find_last_not_of("0123456789_") + 1);
  if (problem.systems[system].equations.size() != 1) return false;
  const bool namesHypothesis = name.size() == 3 && (name[0] == 'H' || name[0] == 'h') && problem.systemCount() > 2;
  if (stem == name && namesHypothesis) return true;
  if (stem == name) return name.size() == 1 && name[0] >= 'a' && name[0] <= 'z' && (name[0] <= 'd' || followsEmpty);
  const bool namesSystem = (stem.size() == 1 && std::string_view("EFGRST").find(stem[0]) != std::string_view::npos) ||
                           equalsIgnoringCase(stem, "system") || equalsIgnoringCase(stem, "sys");
  return followsEmpty || !namesSystem;
}

void noteHeader(Builder& builder, SystemId system, const char* advice, RawMend mend) {
  builder.note({builder.systemPlaces[system].span,
                mentioned(builder.problem.systems[system].name) + " starts a system. " + advice, "stray-header",
                std::move(mend)});
}

// The first header that stands out among the others. `label` is the one that looks like a label, if one does.
void noteOddHeader(Builder& builder, std::string_view text, const std::vector<Span>& headers, SystemId label) {
  const std::vector<System>& systems = builder.problem.systems;
  const bool hasUsualName =
      std::any_of(systems.begin(), systems.end(), [](const System& each) { return isUsualSystemName(each.name); });
  for (SystemId system = 0; system < systems.size() && systems.size() > 2; ++system) {
    const bool isEmpty = systems[system].equations.empty();
    if (isUsualSystemName(systems[system].name) || !(hasUsualName || isEmpty)) continue;
    RawMend mend;
    if (isEmpty && text.substr(headers[system].end).starts_with('\n'))
      mend = {"Make it a comment", {{headers[system].start(), "% "}}};
    if (system > 0 && system == label) mend = {"Delete the label", {{headers[system], ""}}};
    return noteHeader(builder, system, "If it is a title or a label, put it in a comment, after `%`.", std::move(mend));
  }
}

bool announcesQuestion(std::string_view name) {
  const auto words = {"show", "prove", "goal", "claim", "question", "conclusion"};
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return equalsIgnoringCase(name, word); });
}

// Any word with a colon starts a system, and so would a title or an equation's label.
void noteHeaders(Builder& builder, std::string_view text, const SourceMap& map) {
  const std::vector<System>& systems = builder.problem.systems;
  std::vector<Span> headers;  // Empty for a set, which is no label.
  for (const SourceMap::Section& section : map.sections) {
    if (!section.isSignature && !section.name.empty())
      headers.push_back({section.begin, section.isSet ? section.begin : section.body.begin});
  }
  if (headers.size() != systems.size()) return;
  for (SystemId system = 0; system < systems.size(); ++system) {
    if (announcesQuestion(systems[system].name))
      return noteHeader(builder, system, "Its equations are stated, not asked. A question is written `s = t?`.", {});
  }
  std::vector<SystemId> labels;
  bool followsEmpty = false;
  for (SystemId system = 0; system < systems.size(); ++system) {
    const bool hasColon = headers[system].end > headers[system].begin;
    if (hasColon && looksLikeLabel(builder.problem, system, followsEmpty)) {
      labels.push_back(system);
    } else {
      followsEmpty = hasColon && systems[system].equations.empty();
    }
  }
  if (labels.size() < 2) return noteOddHeader(builder, text, headers, labels.empty() ? none : labels[0]);
  RawMend mend{"Delete the labels", {}};
  for (const SystemId label : labels) {
    if (label > 0 || labels.size() == systems.size()) mend.edits.push_back({headers[label], ""});
  }
  noteHeader(builder, labels[0], "If these names only label the equations of one system, delete them.",
             std::move(mend));
}

bool declaresMostUsedSymbols(const Builder& builder) {
  std::vector<bool> isUsed(builder.problem.signature.size());
  for (TermId term = 0; term < builder.problem.terms.size(); ++term) isUsed[builder.problem.terms.symbol(term)] = true;
  std::int64_t lead = 0;
  for (SymbolId symbol = 0; symbol < isUsed.size(); ++symbol) {
    if (isUsed[symbol]) lead += builder.isDeclared(symbol) ? 1 : -1;
  }
  return lead > 0;
}

// `part` is the set that should list the symbol, if there is one.
void noteUnlisted(Builder& builder, std::string_view text, SymbolId symbol, const SourceMap::Section* part) {
  const Signature& signature = builder.problem.signature;
  const Span span = builder.symbolPlaces[symbol].span;
  RawMend mend;
  if (part != nullptr && part->body.begin < part->body.end &&
      span.in(text).find_first_of("^⁰") == std::string_view::npos) {
    const std::string arity = part->rank.empty() ? "/" + std::to_string(signature.arity(symbol)) : "";
    mend = {"Add it to the signature", {{part->body.start(), std::string(span.in(text)) + arity + ", "}}};
  }
  builder.note({span,
                mentioned(signature.name(symbol)) +
                    " is not in the signature that the text lists, and is added to it. It may be misspelt.",
                "unlisted-symbol", std::move(mend)});
}

// Σ₀ = { … } claims to list all constants. So does a Σ = { … } that lists most of the symbols in use.
void noteSignature(Builder& builder, std::string_view text, const SourceMap& map) {
  std::unordered_map<std::uint32_t, const SourceMap::Section*> parts;  // The whole has the rank `none`.
  for (const SourceMap::Section& section : map.sections) {
    if (section.isSignature && !equalsIgnoringCase(section.name, "signature"))
      parts.emplace(section.rank.empty() ? none : valueOf(section.rank), &section);
  }
  const SourceMap::Section* whole = parts.contains(none) ? parts[none] : nullptr;
  std::unordered_set<std::uint32_t> announced;
  for (const auto& [span, rank] : map.announcedRanks) {
    announced.insert(valueOf(rank));
    if (parts.contains(valueOf(rank)) || whole != nullptr) continue;
    builder.note({span,
                  "The signature announces a part with " + argumentCount(valueOf(rank)) +
                      ", but does not list it. A symbol that no equation uses can change the answer.",
                  "missing-part"});
  }
  if (parts.empty()) return;
  const bool isFull = whole != nullptr ? declaresMostUsedSymbols(builder)
                                       : !announced.empty() || (parts.contains(0) && parts.size() > 1);
  for (SymbolId symbol = 0; symbol < builder.problem.signature.size(); ++symbol) {
    const std::uint32_t arity = builder.problem.signature.arity(symbol);
    if (builder.isDeclared(symbol)) continue;
    if (parts.contains(arity)) {
      noteUnlisted(builder, text, symbol, parts[arity]);
    } else if (isFull && !announced.contains(arity)) {
      noteUnlisted(builder, text, symbol, whole);
    }
  }
}

}  // namespace

void addNotes(Builder& builder, const std::vector<Source>& sources, const std::vector<SourceMap>& maps) {
  const Signature& signature = builder.problem.signature;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    const Place place = builder.symbolPlaces[symbol];
    if (!maps[place.source].isTyped) continue;
    const std::string& text = sources[place.source].text;
    if (!mayNeedNote(text[place.span.begin])) continue;
    builder.enterSource(place.source);
    noteSymbol(builder, signature.name(symbol), signature.arity(symbol) == 0, text, place.span);
  }
  noteLookAlikes(builder, sources, maps);
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    builder.enterSource(index);
    if (maps[index].isTyped) noteSpellings(builder, sources[index].text);
  }
  if (sources.size() == 1) {
    noteHeaders(builder, sources[0].text, maps[0]);
    noteSignature(builder, sources[0].text, maps[0]);
  }
  if (builder.queries.empty()) return;
  builder.enterSource(builder.queries[0].place.source);
  builder.note({builder.queries[0].place.span,
                "This is a question, which `check` answers. Questions belong to no system, and change no other answer.",
                "question"});
}

}  // namespace gtes
