#include "syntax/read.hpp"

#include <algorithm>

#include "syntax/format.hpp"
#include "syntax/formula/formula.hpp"
#include "syntax/paste/paste.hpp"
#include "syntax/text/lexer.hpp"
#include "syntax/text/relations.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

[[noreturn]] void refuseFormat(std::string_view name, Builder& builder) {
  builder.abort({}, "This is " + std::string(name) +
                        ", which is not read. The formats that are read are the gtes text "
                        "format (also as LaTeX source), ARI, COPS and SMT-LIB.");
}

// Leaves every source as valid UTF-8, even when it aborts.
void decodeAll(std::vector<Source>& sources, Builder& builder) {
  std::size_t byteCount = 0;
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    builder.enterSource(index);
    std::string& text = sources[index].text;
    byteCount += text.size();
    const std::string_view kind = documentKind(text);
    if (byteCount > maxTextBytes || !kind.empty()) text.clear();
    if (byteCount > maxTextBytes) builder.abort({}, "The text is larger than the limit of 128 MiB.");
    if (!kind.empty()) refuseFormat(kind, builder);
    const Decoding decoding = decode(text);
    if (decoding.error) builder.abort(decoding.error->span, decoding.error->message);
    if (decoding.legacyCharacter)
      builder.note(
          {*decoding.legacyCharacter, "This file is not UTF-8, and was read as Windows-1252.", "legacy-encoding"});
  }
}

SourceMap readSource(const std::string& text, Format format, bool isOnlySource, Builder& builder) {
  const SystemId first = builder.problem.systemCount();
  SourceMap map = format == Format::text  ? readText(text, builder, isOnlySource)
                  : format == Format::ari ? readAri(text, builder)
                  : format == Format::smt ? readSmt(text, builder)
                                          : readCops(text, builder);
  if (!isOnlySource && builder.problem.systemCount() > first + 1) {
    builder.report(
        {builder.systemPlaces[first + 1].span,
         "With several files, each holds one system. For a file with several systems, give that file alone."});
  }
  return map;
}

// `asked` has terms for which `known` may have the symbols already.
void checkArities(const Builder& asked, const Signature& known, Builder& builder) {
  const Signature& own = asked.problem.signature;
  for (SymbolId symbol = 0; symbol < own.size(); ++symbol) {
    const SymbolId same = known.find(own.name(symbol));
    if (same == none || own.arity(symbol) == none || known.arity(same) == none ||
        known.arity(same) == own.arity(symbol))
      continue;
    builder.enterSource(asked.symbolPlaces[symbol].source);
    builder.report({asked.symbolPlaces[symbol].span, mentioned(own.name(symbol)) + " has " +
                                                         argumentCount(own.arity(symbol)) + " here, but " +
                                                         argumentCount(known.arity(same)) + " in the problem."});
  }
}

// Finds the system that each index, as in `s =_E t?`, names. One that names all of several stands for their union.
void resolveIndexes(const std::vector<Source>& sources, const std::vector<SourceMap>& maps, Builder& builder) {
  const Problem& problem = builder.problem;
  for (Query& query : builder.queries) {
    const std::string_view sign = std::string_view(sources[query.place.source].text).substr(query.sign.begin);
    const std::string index(relationAt(sign).index.in(sign));
    if (index.empty()) continue;
    query.system = 0;
    if (problem.systemCount() == 1 && !maps[0].namesSystems) continue;
    LexedText shared(index);
    SystemSet named = 0;
    bool isKnown = true;
    for (Lexer at(shared); !at.token().is(TokenKind::end); at.advance()) {
      if (isAmong(at.token().text, "{ } ∪ , +")) continue;
      const auto isNamed = [&](const System& each) { return appearance(each.name) == appearance(at.token().text); };
      const auto found = std::find_if(problem.systems.begin(), problem.systems.end(), isNamed);
      query.system = static_cast<SystemId>(found - problem.systems.begin());
      isKnown = isKnown && found != problem.systems.end();
      if (isKnown) named |= only(query.system);
    }
    if (isKnown && named == problem.allSystems() && problem.systemCount() > 1) {
      query.system = none;
    } else if (!isKnown || named == 0 || named != only(query.system)) {
      builder.enterSource(query.place.source);
      builder.report({query.sign, "The index " + mentioned(index) + " must name one system of the problem, or all."});
    }
  }
}

// One strict reading of all sources.
struct Attempt {
  explicit Attempt(const std::vector<Source>& sources) {
    builder.asked = std::make_unique<Builder>();
    try {
      read(sources);
    } catch (const Builder::Abort&) {
      maps.clear();
    }
    builder.errors.insert(builder.errors.end(), builder.asked->errors.begin(), builder.asked->errors.end());
    if (builder.errors.empty()) addNotes(builder, sources, maps);
  }

  void read(const std::vector<Source>& sources) {
    Count occurrences = 16;  // An estimate, close for plainly written input.
    std::size_t bytes = 0;
    for (const Source& source : sources) {
      occurrences += countSeparators(source.text);
      bytes += source.text.size();
    }
    builder.expect(static_cast<std::uint32_t>(std::min<Count>(occurrences, maxOccurrences)), bytes);
    for (const Source& source : sources) {
      builder.enterSource(sizeOf(maps));
      const Recognition recognition = recognize(source.text);
      if (recognition.format == Format::foreign) refuseFormat(recognition.foreignName, builder);
      maps.push_back(readSource(source.text, recognition.format, sources.size() == 1, builder));
    }
    checkArities(*builder.asked, builder.problem.signature, builder);
    resolveIndexes(sources, maps, builder);
  }

  Builder builder;
  std::vector<SourceMap> maps;
};

// A form writes a space as `+`, which an address keeps as it is after its `#`.
std::optional<RawDiagnostic> plusForSpace(std::string_view text) {
  const std::size_t sign = std::min({text.find("+="), text.find(":+"), text.find("=+")});
  if (sign == std::string_view::npos || recognize(text).format != Format::text ||
      text.find(' ') != std::string_view::npos)
    return std::nullopt;
  RawMend mend{"Turn each `+` into a space", {}};
  for (std::uint32_t at = 0; at < text.size(); ++at) {
    if (text[at] == '+') mend.edits.push_back({{at, at + 1}, " "});
  }
  return RawDiagnostic{mend.edits[0].span,
                       "Here `+` seems to stand for a space. In an address, write a space as `%20`.", "plus-for-space",
                       mend};
}

// Moves the places of one source from the assistant's text to the original, and says what the assistant did.
void restorePlaces(Attempt& attempt, std::uint32_t source, const Paste& paste) {
  Builder& builder = attempt.builder;
  const auto restore = [&](Place& place) {
    place.span = place.source == source ? paste.originalOf(place.span) : place.span;
  };
  std::erase_if(builder.notes,
                [&](const RawDiagnostic& note) { return note.source == source && paste.isInserted(note.span); });
  for (std::vector<RawDiagnostic>* list : {&builder.errors, &builder.notes}) {
    for (RawDiagnostic& diagnostic : *list) {
      if (diagnostic.source == source) paste.restore(diagnostic);
      if (diagnostic.related) restore(*diagnostic.related);
    }
  }
  for (Place& place : builder.systemPlaces) restore(place);
  for (Query& query : builder.queries) restore(query.place);
  if (attempt.maps.empty()) return;
  SourceMap& map = attempt.maps[source];
  map.isPlain = false;
  map.sections.clear();
  for (Span& comment : map.comments) comment = paste.originalOf(comment);
  for (const auto& [span, fate] : paste.pieces()) {
    if (fate >= Fate::title) map.comments.push_back(span);
  }
  std::sort(map.comments.begin(), map.comments.end(), [](Span left, Span right) { return left.begin < right.begin; });
  builder.enterSource(source);
  for (RawDiagnostic& note : paste.notes()) builder.note(std::move(note));
}

// Gives each source with errors to the paste assistant, and reads what that makes of them.
void tryPasted(const std::vector<Source>& sources, Attempt& attempt) {
  std::vector<RawDiagnostic>& errors = attempt.builder.errors;
  std::vector<std::pair<std::uint32_t, Paste>> pastes;
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    const std::string& text = sources[index].text;
    const auto isOwn = [&](const RawDiagnostic& error) { return error.source == index; };
    if (text.size() > maxPastedBytes || std::none_of(errors.begin(), errors.end(), isOwn)) continue;
    Paste paste(text);
    if (std::optional<RawDiagnostic> doubt = paste.doubt() ? paste.doubt() : plusForSpace(text)) {
      doubt->source = index;
      errors = {std::move(*doubt)};
      return;
    }
    if (paste.changesText()) pastes.emplace_back(index, std::move(paste));
  }
  if (pastes.empty()) return;
  std::vector<Source> cleaned = sources;
  for (const auto& [index, paste] : pastes) cleaned[index].text = paste.text();
  Attempt second(cleaned);
  // One cause in the decoration can hide several behind it, but many more show that the assistant misjudged the text.
  if (second.builder.errors.size() > 2 * errors.size()) return;
  // The assistant may have dropped the numbers of the exercises, so here a note is not enough.
  for (const RawDiagnostic& note : second.builder.notes) {
    if (note.code == "two-exercises" && second.builder.hasExerciseOnEachLine) second.builder.errors.push_back(note);
  }
  for (const auto& [index, paste] : pastes) restorePlaces(second, index, paste);
  attempt = std::move(second);
}

// Calls `read`, which may abort, and then throws `InputError` if the builder has errors.
template <class Read>
void readOrThrow(const std::vector<Source>& sources, Builder& builder, Read read) {
  try {
    read();
  } catch (const Builder::Abort&) {  // The reason is among the errors.
  }
  if (!builder.errors.empty()) throw InputError(locate(sources, builder.errors));
}

// One strict reading of an answer.
struct AnswerAttempt {
  AnswerAttempt(const std::string& text, const Signature& symbols, Count limit) : builder(limit) {
    try {
      reading.terms = readAnswerTerms(text, symbols, builder);
      if (builder.errors.empty()) checkArities(builder, symbols, builder);
    } catch (const Builder::Abort&) {  // The reason is among the errors.
    }
    for (SymbolId symbol = builder.problem.signature.size(); symbol-- > 0;) {
      const std::string_view name = builder.problem.signature.name(symbol);
      if (symbols.find(name) == none) reading.foreignSymbol = name;
    }
  }

  bool isClean() const { return builder.errors.empty() && reading.foreignSymbol.empty(); }

  Builder builder;
  AnswerReading reading;
};

}  // namespace

Reading readProblem(std::vector<Source> sources) {
  Reading reading;
  Builder decoding;
  try {
    decodeAll(sources, decoding);
  } catch (const Builder::Abort&) {
    reading.errors = locate(sources, decoding.errors);
    reading.sources = std::move(sources);
    return reading;
  }
  reading.isDecoded = true;
  Attempt attempt(sources);
  Builder& builder = attempt.builder;
  if (!builder.errors.empty()) tryPasted(sources, attempt);
  reading.pointsToSolve = !builder.errors.empty() && pointToSolve(sources, builder.errors);
  if (builder.errors.empty() && sources.size() == 1) noteImplication(sources[0], builder);
  reading.errors = locate(sources, builder.errors);
  for (const RawDiagnostic& error : builder.errors) reading.errorOffsets.push_back(error.span.begin);
  if (reading.errors.empty()) {
    builder.notes.insert(builder.notes.end(), decoding.notes.begin(), decoding.notes.end());
    reading.notes = locate(sources, std::move(builder.notes));
    reading.lastSystem = builder.systemPlaces.back();
    reading.queries = std::move(builder.queries);
    reading.asked = std::move(builder.asked->problem);
  }
  const auto sparesCheck = [](const Diagnostic& error) {
    return error.code == "only-check" || error.code == "formula";
  };
  if (std::all_of(reading.errors.begin(), reading.errors.end(), sparesCheck))
    reading.scripts = std::move(builder.scripts);
  reading.sourceMaps = std::move(attempt.maps);
  reading.problem = std::move(builder.problem);
  reading.sources = std::move(sources);
  return reading;
}

void requireValid(const Reading& reading) {
  if (!reading.errors.empty()) throw InputError(reading.errors);
}

void requireSeveralSystems(const Reading& reading) {
  if (reading.problem.systemCount() >= 2) return;
  const std::string found = reading.problem.terms.size() == 0 ? "there are no equations yet" : "this is the only one";
  throw InputError(
      locate(reading.sources, {{reading.lastSystem.span,
                                "The question needs two systems, and " + found +
                                    ". Start one with a line `E:` and the other with `F:`, or give two files.",
                                "one-system",
                                {},
                                {},
                                reading.lastSystem.source}}));
}

std::vector<TermId> readTerms(std::vector<Source> sources, TermPool& pool) {
  Builder builder;
  std::vector<TermId> roots;
  readOrThrow(sources, builder, [&] {
    decodeAll(sources, builder);
    for (const Source& source : sources) {
      builder.enterSource(sizeOf(roots));
      roots.push_back(readLoneTerm(source.text, builder));
    }
    checkArities(builder, pool.problem().signature, builder);
  });
  const std::vector<TermId> imported = importTerms(builder.problem, pool);
  for (TermId& root : roots) root = imported[root];
  return roots;
}

// A symbol that the problem lacks may be decoration too, as the `1` of `[1] a -> b` is.
AnswerReading readAnswer(std::string text, TermPool& pool, Count limit) {
  std::vector<Source> sources{{"", std::move(text)}};
  Builder decoding;
  readOrThrow(sources, decoding, [&] { decodeAll(sources, decoding); });
  Signature symbols = pool.problem().signature;
  for (SymbolId symbol = 0; symbol < pool.foreignSymbols().size(); ++symbol)
    symbols.intern(pool.foreignSymbols().name(symbol));
  AnswerAttempt attempt(sources[0].text, symbols, limit);
  if (!attempt.isClean() && sources[0].text.size() <= maxPastedBytes) {
    const Paste paste(sources[0].text, &symbols);
    if (paste.doubt()) throw InputError(locate(sources, {*paste.doubt()}));
    AnswerAttempt second(paste.text(), symbols, limit);
    for (RawDiagnostic& error : second.builder.errors) {
      paste.restore(error);
      if (error.related) error.related->span = paste.originalOf(error.related->span);
    }
    if (!attempt.builder.errors.empty() || !second.reading.terms.empty()) attempt = std::move(second);
  }
  if (!attempt.builder.errors.empty()) throw InputError(locate(sources, attempt.builder.errors));
  if (attempt.isClean()) {
    const std::vector<TermId> imported = importTerms(attempt.builder.problem, pool);
    for (AnswerTerm& each : attempt.reading.terms) each.term = imported[each.term];
  }
  return std::move(attempt.reading);
}

std::vector<TermId> importTerms(const Problem& from, TermPool& pool) {
  std::vector<TermId> imported;
  std::vector<TermId> arguments;
  for (TermId term = 0; term < from.terms.size(); ++term) {
    arguments.clear();
    for (const TermId argument : from.terms.arguments(term)) arguments.push_back(imported[argument]);
    imported.push_back(pool.make(pool.intern(from.signature.name(from.terms.symbol(term))), arguments));
  }
  return imported;
}

TermPair readPair(const Problem& problem, std::string left, std::string right) {
  TermPair pair{TermPool(problem)};
  const std::vector<TermId> terms = readTerms({{"left", std::move(left)}, {"right", std::move(right)}}, pair.pool);
  pair.left = terms[0];
  pair.right = terms[1];
  return pair;
}

}  // namespace gtes
