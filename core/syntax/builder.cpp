#include "syntax/builder.hpp"

#include <algorithm>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

std::string sizeLimit(Count limit) {
  const bool isMillions = limit % 1'000'000 == 0;
  return "the limit of " + std::to_string(limit / (isMillions ? 1'000'000 : 1000)) +
         (isMillions ? " million symbols" : " thousand symbols");
}

}  // namespace

std::string argumentCount(std::uint32_t arity) {
  return std::to_string(arity) + (arity == 1 ? " argument" : " arguments");
}

std::uint32_t valueOf(std::string_view numeral) {
  Count value = 0;
  for (const char digit : numeral) value = std::min<Count>(value * 10 + static_cast<Count>(digit - '0'), none);
  return static_cast<std::uint32_t>(value);
}

std::string defaultSystemName(SystemId system) {
  return system <= 'Z' - 'E' ? std::string(1, static_cast<char>('E' + system)) : "E" + std::to_string(system + 1);
}

void Builder::expect(std::uint32_t occurrences, std::size_t textBytes) {
  expectedOccurrences_ = occurrences;
  problem.terms.reserve(occurrences);
  problem.signature.reserve(occurrences, textBytes);
  symbolPlaces.reserve(occurrences);
}

void Builder::declare(std::string_view name, std::string_view arity, Span span) {
  if (!isNumeral(arity)) throw RawDiagnostic{span, "The arity of " + mentioned(name) + " must be a number."};
  declare(name, valueOf(arity), span);
}

SymbolId Builder::declare(std::string_view name, std::uint32_t arity, Span span) {
  if (arity >= maxOccurrences)
    throw RawDiagnostic{span, "A term with this arity would pass " + sizeLimit(limit_) + "."};
  const SymbolId declared = symbol(name);
  fixArity(declared, arity, span, true);
  while (isDeclared_.size() <= declared) isDeclared_.push_back(false);
  isDeclared_[declared] = true;
  return declared;
}

TermId Builder::applyRepeatedly(SymbolId symbol, std::uint32_t repeats, TermId argument, Span span) {
  fixArity(symbol, 1, span);
  while (repeats-- > 0) argument = problem.terms.make(symbol, {&argument, 1});
  return argument;
}

void Builder::fixArity(SymbolId symbol, std::uint32_t arity, Span span, bool isDeclaration) {
  const std::uint32_t known = problem.signature.arity(symbol);
  if (known == none) {
    problem.signature.setArity(symbol, arity);
    while (symbolPlaces.size() <= symbol) symbolPlaces.emplace_back();
    symbolPlaces[symbol] = placeOf(span);
  } else if (known != arity) {
    for (const Clash& clash : clashes_) {
      if (clash.symbol == symbol && clash.arity == arity) return;
    }
    clashes_.push_back({symbol, arity, isDeclaration, errors.size()});
    report({span,
            "A symbol has one arity, but " + mentioned(problem.signature.name(symbol)) + " has " +
                argumentCount(arity) + " here and " + argumentCount(known),
            "arity-clash",
            {},
            symbolPlaces[symbol]});
  }
}

void Builder::retractConstant(Span span) {
  const auto isHere = [&](const Place& place) { return place.source == source_ && place.span.begin == span.begin; };
  if (!clashes_.empty() && clashes_.back().error + 1 == errors.size() &&
      isHere({errors.back().source, errors.back().span})) {
    clashes_.pop_back();
    errors.pop_back();
  }
  if (!symbolPlaces.empty() && isHere(symbolPlaces.back())) problem.signature.setArity(sizeOf(symbolPlaces) - 1, none);
}

void Builder::mendDeclarations(std::string_view text) {
  for (const Clash& clash : clashes_) {
    RawDiagnostic& error = errors[clash.error];
    const auto isOwn = [&](const Clash& other) { return other.symbol == clash.symbol; };
    if (error.source != source_ || !isDeclared(clash.symbol) ||
        std::count_if(clashes_.begin(), clashes_.end(), isOwn) > 1)
      continue;
    const Place declaration = clash.isDeclaration ? placeOf(error.span) : symbolPlaces[clash.symbol];
    const std::uint32_t arity = clash.isDeclaration ? problem.signature.arity(clash.symbol) : clash.arity;
    bool isUsed = false;
    bool isUsedOtherwise = false;
    for (TermId term = 0; term < problem.terms.size(); ++term) {
      if (problem.terms.symbol(term) == clash.symbol)
        (problem.terms.arguments(term).size() == arity ? isUsed : isUsedOtherwise) = true;
    }
    if (!isUsed || isUsedOtherwise || declaration.source != source_) continue;
    std::string_view name = declaration.span.in(text);
    const std::size_t sign = name.find_last_not_of("0123456789 ");
    if (sign != std::string_view::npos && sign > 0 && (name[sign] == '/' || name[sign] == ':'))
      name = name.substr(0, sign);
    const std::string mended = std::string(name) + "/" + std::to_string(arity);
    error.mend = {"Declare " + mentioned(mended), {{declaration.span, mended}}};
  }
}

void Builder::startSystem(std::string_view name, Span span) {
  if (problem.systemCount() == maxSystems) abort(span, "This system is past the limit of 32 systems.");
  const std::string chosen = name.empty() ? defaultSystemName(problem.systemCount()) : std::string(name);
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    if (problem.systems[system].name != chosen) continue;
    report({span,
            "Each system needs a name of its own, but " + mentioned(chosen) + " also starts",
            "",
            {},
            systemPlaces[system]});
    break;
  }
  problem.systems.push_back({chosen, {}});
  systemPlaces.push_back(placeOf(span));
}

void Builder::report(RawDiagnostic error) {
  if (errors.size() + 1 == maxReportedErrors || repeatedErrors_ == maxRepeatedErrors)
    abort(error.span, "There are too many mistakes. Reading stopped here.");
  error.source = source_;
  for (RawDiagnostic& earlier : errors) {
    if (error.code.empty() || error.related || earlier.source != source_ || earlier.message != error.message) continue;
    ++repeatedErrors_;
    std::vector<Replacement>& edits = earlier.mend.edits;
    if (error.mend.edits.empty()) edits.clear();
    if (!edits.empty()) edits.insert(edits.end(), error.mend.edits.begin(), error.mend.edits.end());
    return;
  }
  errors.push_back(std::move(error));
}

void Builder::note(RawDiagnostic note) {
  note.source = source_;
  const auto isAlike = [&](const RawDiagnostic& other) { return other.code == note.code; };
  if (static_cast<std::size_t>(std::count_if(notes.begin(), notes.end(), isAlike)) < maxNotesPerKind)
    notes.push_back(std::move(note));
}

void Builder::abort(Span span, std::string message) {
  errors.push_back({span, std::move(message), "", {}, {}, source_});
  throw Abort{};
}

void Builder::refuseSize(Span span) {
  abort(span, "Here the problem passes " + sizeLimit(limit_) + ", counted with powers written out.");
}

}  // namespace gtes
