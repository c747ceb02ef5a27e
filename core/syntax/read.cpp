#include "syntax/read.hpp"

#include <algorithm>

#include "syntax/format.hpp"
#include "syntax/paste/clean_up.hpp"
#include "syntax/text/term_parser.hpp"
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

struct Survey {
  Count occurrences = 0;  // An estimate, close for plainly written input.
  std::size_t bytes = 0;
  bool mayHavePowers = false;
};

Survey survey(const std::vector<Source>& sources) {
  Survey result;
  for (const Source& source : sources) {
    result.bytes += source.text.size();
    result.occurrences += countSeparators(source.text);
    for (const char mark : {'^', '\xC2', '\xE2'}) {  // The last two start the superscript digits.
      result.mayHavePowers = result.mayHavePowers || source.text.find(mark) != std::string::npos;
    }
  }
  return result;
}

// Runs `read(builder)`, after a rehearsal if the sources might pass the limit.
template <class Read>
void readWithinLimit(const std::vector<Source>& sources, Builder& builder, Read read) {
  const Survey estimate = survey(sources);
  if (estimate.mayHavePowers || estimate.occurrences > maxOccurrences) {
    Builder rehearsal(Builder::Mode::rehearse);
    if (builder.asked) rehearsal.asked = std::make_unique<Builder>(Builder::Mode::rehearse);
    try {
      read(rehearsal);
    } catch (const Builder::Abort&) {
      if (rehearsal.isPastLimit()) {
        builder.errors = std::move(rehearsal.errors);
        throw;
      }
    }
  }
  builder.expect(static_cast<std::uint32_t>(std::min<Count>(estimate.occurrences + 16, maxOccurrences)),
                 estimate.bytes);
  read(builder);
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

// One reading of all sources.
struct Attempt {
  Builder builder;
  std::vector<SourceMap> maps;
};

void readAll(const std::vector<Source>& sources, Attempt& attempt) {
  Builder& builder = attempt.builder;
  std::vector<Format> formats;
  for (const Source& source : sources) {
    builder.enterSource(sizeOf(formats));
    const Recognition recognition = recognize(source.text);
    if (recognition.format == Format::foreign) refuseFormat(recognition.foreignName, builder);
    formats.push_back(recognition.format);
  }
  readWithinLimit(sources, builder, [&](Builder& target) {
    for (std::uint32_t index = 0; index < sources.size(); ++index) {
      // Only the text format has powers, so only it needs a rehearsal.
      if (target.isRehearsal() && formats[index] != Format::text) continue;
      target.enterSource(index);
      SourceMap map = readSource(sources[index].text, formats[index], sources.size() == 1, target);
      if (!target.isRehearsal()) attempt.maps.push_back(std::move(map));
    }
  });
  if (builder.asked) checkArities(*builder.asked, builder.problem.signature, builder);
}

Attempt attemptOn(const std::vector<Source>& sources) {
  for (bool hasQuestions = false;; hasQuestions = true) {
    Attempt attempt;
    Builder& builder = attempt.builder;
    if (hasQuestions) builder.asked = std::make_unique<Builder>();
    try {
      readAll(sources, attempt);
    } catch (const Builder::QuestionFound&) {
      continue;
    } catch (const Builder::Abort&) {
      attempt.maps.clear();
    }
    if (builder.asked)
      builder.errors.insert(builder.errors.end(), builder.asked->errors.begin(), builder.asked->errors.end());
    if (builder.errors.empty()) addNotes(builder, sources, attempt.maps);
    return attempt;
  }
}

// A form writes a space as `+`, which an address keeps as it is after its `#`.
std::optional<RawDiagnostic> plusForSpace(std::string_view text) {
  const std::size_t sign = std::min({text.find("+="), text.find(":+"), text.find("=+")});
  if (sign == std::string_view::npos || text.find(' ') != std::string_view::npos) return std::nullopt;
  RawMend mend{"Turn each `+` into a space", {}};
  for (std::uint32_t at = 0; at < text.size(); ++at) {
    if (text[at] == '+') mend.edits.push_back({{at, at + 1}, " "});
  }
  return RawDiagnostic{mend.edits[0].span,
                       "Here `+` seems to stand for a space. In an address, write a space as `%20`.", "plus-for-space",
                       mend};
}

void restorePlaces(Attempt& attempt, const std::vector<CleanUp>& cleanUps) {
  Builder& builder = attempt.builder;
  const auto restore = [&](Place& place) { place.span = cleanUps[place.source].originalOf(place.span); };
  std::erase_if(builder.notes, [&](const RawDiagnostic& note) { return cleanUps[note.source].isInserted(note.span); });
  for (std::vector<RawDiagnostic>* list : {&builder.errors, &builder.notes}) {
    for (RawDiagnostic& diagnostic : *list) {
      cleanUps[diagnostic.source].restore(diagnostic);
      if (diagnostic.related) restore(*diagnostic.related);
    }
  }
  for (Place& place : builder.systemPlaces) restore(place);
  for (Query& query : builder.queries) restore(query.place);
  for (std::uint32_t index = 0; index < attempt.maps.size(); ++index) {
    const CleanUp& cleanUp = cleanUps[index];
    if (!cleanUp.changesText()) continue;
    SourceMap& map = attempt.maps[index];
    map.isPlain = false;
    map.sections.clear();
    for (Span& comment : map.comments) comment = cleanUp.originalOf(comment);
    map.comments.insert(map.comments.end(), cleanUp.skippedProse.begin(), cleanUp.skippedProse.end());
    std::sort(map.comments.begin(), map.comments.end(), [](Span left, Span right) { return left.begin < right.begin; });
    builder.enterSource(index);
    for (const RawDiagnostic& note : cleanUp.notes) builder.note(note);
  }
}

// After errors, reads again without the decoration, and keeps that reading unless it has many more errors.
void tryCleaned(const std::vector<Source>& sources, Attempt& attempt) {
  std::vector<RawDiagnostic>& errors = attempt.builder.errors;
  std::vector<CleanUp> cleanUps(sources.size());
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    const std::string& text = sources[index].text;
    const auto isOwn = [&](const RawDiagnostic& error) { return error.source == index; };
    if (text.size() > maxPastedBytes || std::none_of(errors.begin(), errors.end(), isOwn) ||
        recognize(text).format != Format::text)
      continue;
    if (std::optional<RawDiagnostic> error = sources.size() == 1 ? plusForSpace(text) : std::nullopt) {
      errors = {std::move(*error)};
      return;
    }
    cleanUps[index] = CleanUp(text);
    if (std::optional<RawDiagnostic>& refusal = cleanUps[index].refusal) {
      refusal->source = index;
      errors = {std::move(*refusal)};
      return;
    }
  }
  if (std::none_of(cleanUps.begin(), cleanUps.end(), [](const CleanUp& each) { return each.changesText(); })) return;
  std::vector<Source> cleaned = sources;
  for (std::uint32_t index = 0; index < sources.size(); ++index) {
    if (cleanUps[index].changesText()) cleaned[index].text = cleanUps[index].text();
  }
  Attempt second = attemptOn(cleaned);
  // One cause in the decoration can hide several behind it.
  if (second.builder.errors.size() > 2 * errors.size()) return;
  restorePlaces(second, cleanUps);
  attempt = std::move(second);
}

}  // namespace

Reading readProblem(std::vector<Source> sources) {
  Reading reading;
  Attempt attempt;
  Builder& builder = attempt.builder;
  try {
    decodeAll(sources, builder);
    reading.isDecoded = true;
  } catch (const Builder::Abort&) {
    reading.isDecoded = false;
  }
  if (reading.isDecoded) {
    const std::vector<RawDiagnostic> encodingNotes = std::move(builder.notes);
    attempt = attemptOn(sources);
    if (!builder.errors.empty()) tryCleaned(sources, attempt);
    builder.notes.insert(builder.notes.end(), encodingNotes.begin(), encodingNotes.end());
  }
  reading.errors = locate(sources, builder.errors);
  for (const RawDiagnostic& error : builder.errors) reading.errorOffsets.push_back(error.span.begin);
  if (reading.errors.empty()) {
    reading.notes = locate(sources, std::move(builder.notes));
    reading.lastSystem = builder.systemPlaces.back();
    reading.queries = std::move(builder.queries);
    if (builder.asked) reading.asked = std::move(builder.asked->problem);
  }
  const auto sparesCheck = [](const Diagnostic& error) { return error.code == "only-check"; };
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

namespace {

TermId readOneTerm(const std::string& text, Builder& builder) {
  LexedText shared(text);
  Lexer lexer(shared);
  TermQueue queue(builder);
  TermParser parser(lexer, builder, queue);
  try {
    parser.read(false);
    if (!lexer.token().is(TokenKind::end)) throw parser.unexpectedAfterTerm();
  } catch (const RawDiagnostic& error) {
    builder.report(error);
  }
  return queue.lastTerm();
}

}  // namespace

std::vector<TermId> readTerms(std::vector<Source> sources, TermPool& pool) {
  Builder builder;
  std::vector<TermId> roots(sources.size());
  try {
    decodeAll(sources, builder);
    readWithinLimit(sources, builder, [&](Builder& target) {
      for (std::uint32_t index = 0; index < sources.size(); ++index) {
        target.enterSource(index);
        roots[index] = readOneTerm(sources[index].text, target);
      }
    });
    checkArities(builder, pool.problem().signature, builder);
  } catch (const Builder::Abort&) {
    roots.clear();
  }
  if (!builder.errors.empty()) throw InputError(locate(sources, builder.errors));

  const std::vector<TermId> imported = importTerms(builder.problem, pool);
  for (TermId& root : roots) root = imported[root];
  return roots;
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
