// Collects what a reader finds: symbols, equations, questions, errors and notes.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "syntax/limits.hpp"
#include "syntax/smt/script.hpp"
#include "syntax/source.hpp"

namespace gtes {

// Does a system equate two terms? A disequation claims that it does not.
struct Query {
  Equation pair;
  bool isDisequation = false;
  Place place;
  Span sign{};
  SystemId system = none;  // The one that an index such as `=_E` names; `none` for the union.
};

// What the readers of all formats write to. It keeps the limits and the arities, and collects the errors.
class Builder {
 public:
  // Thrown when reading cannot go on; the reason is among the errors.
  struct Abort {};

  explicit Builder(Count limit = maxOccurrences) : limit_(limit) {}

  // Reserves room once, so that no array is copied as it grows. Room that stays unused costs only address space.
  void expect(std::uint32_t occurrences, std::size_t textBytes);
  std::uint32_t expectedOccurrences() const { return expectedOccurrences_; }

  void enterSource(std::uint32_t source) {
    source_ = source;
    if (asked) asked->source_ = source;
  }
  Place placeOf(Span span) const { return {source_, span}; }

  // Counts occurrences of symbols against the limit.
  void count(Count occurrences, Span span) {
    occurrences_ = plus(occurrences_, occurrences);
    if (occurrences_ > limit_) refuseSize(span);
  }
  Count room() const { return limit_ - occurrences_; }

  SymbolId symbol(std::string_view name) { return problem.signature.intern(name); }

  // Declares a symbol without using it. `arity` is a numeral.
  void declare(std::string_view name, std::string_view arity, Span span);
  SymbolId declare(std::string_view name, std::uint32_t arity, Span span);

  TermId apply(SymbolId symbol, Terms arguments, Span span) {
    if (problem.signature.arity(symbol) != arguments.size()) {
      if (symbol == symbolPlaces.size()) {  // The next new symbol, as most are.
        problem.signature.setArity(symbol, sizeOf(arguments));
        symbolPlaces.push_back(placeOf(span));
      } else {
        fixArity(symbol, sizeOf(arguments), span);
      }
    }
    return problem.terms.make(symbol, arguments);
  }

  TermId applyRepeatedly(SymbolId symbol, std::uint32_t repeats, TermId argument, Span span);

  // Takes back that the latest name, at this span, is a constant: an error follows it, as in `f a`.
  void retractConstant(Span span);

  // Where all uses of a symbol disagree with its declaration in this text, offers to change the declaration.
  void mendDeclarations(std::string_view text);
  bool isDeclared(SymbolId symbol) const { return symbol < isDeclared_.size() && isDeclared_[symbol]; }

  // An empty name stands for the next of E, F, G, ….
  void startSystem(std::string_view name, Span span);
  void addEquation(SystemId system, Equation equation) { problem.systems[system].equations.push_back(equation); }

  void report(RawDiagnostic error);
  void note(RawDiagnostic note);
  [[noreturn]] void abort(Span span, std::string message);

  Problem problem;
  std::vector<Place> symbolPlaces;  // Where each symbol got its arity.
  std::vector<Place> systemPlaces;
  std::vector<RawDiagnostic> errors;
  std::vector<RawDiagnostic> notes;
  std::unique_ptr<Builder> asked;  // For the terms of questions, which must stay out of the problem.
  std::vector<Query> queries;
  std::vector<Script> scripts;
  bool hasExerciseOnEachLine = false;  // As far as the notes can tell.

 private:
  struct Clash {
    SymbolId symbol;
    std::uint32_t arity;  // The one that came second.
    bool isDeclaration;
    std::size_t error;
  };

  void fixArity(SymbolId symbol, std::uint32_t arity, Span span, bool isDeclaration = false);
  [[noreturn]] void refuseSize(Span span);

  Count limit_;
  std::uint32_t source_ = 0;
  Count occurrences_ = 0;
  std::uint32_t expectedOccurrences_ = 0;
  std::size_t repeatedErrors_ = 0;
  std::vector<bool> isDeclared_;
  std::vector<Clash> clashes_;
};

// "1 argument", "2 arguments".
std::string argumentCount(std::uint32_t arity);

// The value of a numeral, or `none` if it is that large or larger.
std::uint32_t valueOf(std::string_view numeral);

std::string defaultSystemName(SystemId system);

}  // namespace gtes
