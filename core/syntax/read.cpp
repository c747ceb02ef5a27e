#include "syntax/read.hpp"

#include "syntax/format.hpp"
#include "syntax/readers.hpp"
#include "syntax/source.hpp"
#include "syntax/text/term_parser.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

[[noreturn]] void refuseFormat(std::string_view name, Builder& builder) {
  builder.abort({}, "This is " + std::string(name) +
                        ", which is not read. The formats that are read are the gtes text "
                        "format (also as LaTeX source), ARI and COPS.");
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
  bool mayHavePowers = false;
};

Survey survey(const std::vector<Source>& sources) {
  Survey result;
  for (const Source& source : sources) {
    std::uint32_t signs = 0;
    for (const char byte : source.text)
      signs += (byte >= '(' && byte <= '/' && byte != ')') || byte == '=' || byte == '\n' ? 1 : 0;
    result.occurrences += signs;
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
    try {
      read(rehearsal);
    } catch (const Builder::Abort&) {
      if (rehearsal.isPastLimit()) {
        builder.errors = std::move(rehearsal.errors);
        throw;
      }
    }
  }
  builder.expect(static_cast<std::uint32_t>(std::min<Count>(estimate.occurrences + 16, maxOccurrences)));
  read(builder);
}

SourceMap readSource(const std::string& text, Format format, bool isOnlySource, Builder& builder) {
  const SystemId first = builder.problem.systemCount();
  SourceMap map = format == Format::text  ? readText(text, builder, isOnlySource)
                  : format == Format::ari ? readAri(text, builder)
                                          : readCops(text, builder);
  if (!isOnlySource && builder.problem.systemCount() > first + 1) {
    builder.report(
        {builder.systemPlaces[first + 1].span,
         "With several files, each holds one system. For a file with several systems, give that file alone."});
  }
  return map;
}

}  // namespace

Reading readProblem(std::vector<Source> sources) {
  Reading reading;
  Builder builder;
  std::vector<Format> formats;
  std::vector<bool> isTyped;
  try {
    decodeAll(sources, builder);
    reading.isDecoded = true;
    for (const Source& source : sources) {
      builder.enterSource(sizeOf(formats));
      const Recognition recognition = recognize(source.text);
      if (recognition.format == Format::foreign) refuseFormat(recognition.foreignName, builder);
      formats.push_back(recognition.format);
      isTyped.push_back(recognition.format == Format::text);
    }
    readWithinLimit(sources, builder, [&](Builder& target) {
      for (std::uint32_t index = 0; index < sources.size(); ++index) {
        // Only the text format has powers, so only it needs a rehearsal.
        if (&target != &builder && !isTyped[index]) continue;
        target.enterSource(index);
        SourceMap map = readSource(sources[index].text, formats[index], sources.size() == 1, target);
        if (&target == &builder) reading.sourceMaps.push_back(std::move(map));
      }
    });
  } catch (const Builder::Abort&) {
    reading.sourceMaps.clear();
  }
  reading.errors = locate(sources, builder.errors);
  for (const RawDiagnostic& error : builder.errors) reading.errorOffsets.push_back(error.span.begin);
  if (reading.errors.empty()) {
    reading.notes = locate(sources, notesOn(builder, sources, isTyped));
    reading.lastSystem = builder.systemPlaces.back();
  }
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
                                "",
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

void checkArities(Builder& builder, const Signature& known) {
  const Signature& own = builder.problem.signature;
  for (SymbolId symbol = 0; symbol < own.size(); ++symbol) {
    const SymbolId same = known.find(own.name(symbol));
    if (same == none || own.arity(symbol) == none || known.arity(same) == own.arity(symbol)) continue;
    builder.enterSource(builder.symbolPlaces[symbol].source);
    builder.report({builder.symbolPlaces[symbol].span, mentioned(own.name(symbol)) + " has " +
                                                           argumentCount(own.arity(symbol)) + " here, but " +
                                                           argumentCount(known.arity(same)) + " in the problem."});
  }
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
    checkArities(builder, pool.problem().signature);
  } catch (const Builder::Abort&) {
    roots.clear();
  }
  if (!builder.errors.empty()) throw InputError(locate(sources, builder.errors));

  const TermDag& terms = builder.problem.terms;
  std::vector<TermId> imported;
  std::vector<TermId> arguments;
  for (TermId term = 0; term < terms.size(); ++term) {
    arguments.clear();
    for (const TermId argument : terms.arguments(term)) arguments.push_back(imported[argument]);
    imported.push_back(pool.make(pool.intern(builder.problem.signature.name(terms.symbol(term))), arguments));
  }
  for (TermId& root : roots) root = imported[root];
  return roots;
}

TermPair readPair(const Problem& problem, std::string left, std::string right) {
  TermPair pair{TermPool(problem)};
  const std::vector<TermId> terms = readTerms({{"left", std::move(left)}, {"right", std::move(right)}}, pair.pool);
  pair.left = terms[0];
  pair.right = terms[1];
  return pair;
}

}  // namespace gtes
