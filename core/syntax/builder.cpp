#include "syntax/builder.hpp"

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

std::string sizeLimit() { return "the limit of " + std::to_string(maxOccurrences / 1'000'000) + " million symbols"; }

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

void Builder::expect(std::uint32_t occurrences) {
  expectedOccurrences_ = occurrences;
  problem.terms.reserve(occurrences);
  problem.signature.reserve(occurrences);
  symbolPlaces.reserve(occurrences);
}

void Builder::declare(std::string_view name, std::string_view arity, Span span) {
  if (!isNumeral(arity)) throw RawDiagnostic{span, "The arity of " + mentioned(name) + " must be a number."};
  if (valueOf(arity) >= maxOccurrences)
    throw RawDiagnostic{span, "A term with this arity would pass " + sizeLimit() + "."};
  if (mode_ == Mode::build) fixArity(symbol(name), valueOf(arity), span);
}

TermId Builder::applyRepeatedly(SymbolId symbol, std::uint32_t repeats, TermId argument, Span span) {
  fixArity(symbol, 1, span);
  while (repeats-- > 0) argument = problem.terms.make(symbol, {&argument, 1});
  return argument;
}

void Builder::fixArity(SymbolId symbol, std::uint32_t arity, Span span) {
  const std::uint32_t known = problem.signature.arity(symbol);
  if (known == none) {
    problem.signature.setArity(symbol, arity);
    while (symbolPlaces.size() <= symbol) symbolPlaces.emplace_back();
    symbolPlaces[symbol] = placeOf(span);
  } else if (known != arity) {
    report({span,
            "A symbol has one arity, but " + mentioned(problem.signature.name(symbol)) + " has " +
                argumentCount(arity) + " here and " + argumentCount(known),
            "", symbolPlaces[symbol]});
  }
}

void Builder::retractConstant(Span span) {
  const auto isHere = [&](const Place& place) { return place.source == source_ && place.span.begin == span.begin; };
  if (!errors.empty() && errors.back().related && isHere({errors.back().source, errors.back().span})) errors.pop_back();
  if (!symbolPlaces.empty() && isHere(symbolPlaces.back())) problem.signature.setArity(sizeOf(symbolPlaces) - 1, none);
}

void Builder::startSystem(std::string_view name, Span span) {
  if (problem.systemCount() == maxSystems) abort(span, "This system is past the limit of 32 systems.");
  const std::string chosen = name.empty() ? defaultSystemName(problem.systemCount()) : std::string(name);
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    if (problem.systems[system].name != chosen) continue;
    report({span, "Each system needs a name of its own, but " + mentioned(chosen) + " also starts", "",
            systemPlaces[system]});
    break;
  }
  problem.systems.push_back({chosen, {}});
  systemPlaces.push_back(placeOf(span));
}

void Builder::report(RawDiagnostic error) {
  if (errors.size() + 1 == maxReportedErrors) abort(error.span, "There are too many mistakes. Reading stopped here.");
  error.source = source_;
  errors.push_back(std::move(error));
}

void Builder::note(RawDiagnostic note) {
  note.source = source_;
  if (notes.size() < maxNotesPerKind) notes.push_back(std::move(note));
}

void Builder::abort(Span span, std::string message) {
  errors.push_back({span, std::move(message), "", {}, source_});
  throw Abort{};
}

void Builder::refuseSize(Span span) {
  abort(span, "Here the problem passes " + sizeLimit() + ", counted with powers written out.");
}

}  // namespace gtes
