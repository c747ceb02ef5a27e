// The way from parsed terms into the problem.
#pragma once

#include <array>
#include <string_view>

#include "syntax/builder.hpp"

namespace gtes {

// Builds terms on a stack, some hundred steps behind the parser. Knowing the steps to come, it can wait for the cache
// misses of their look-ups together, and these are most of the cost of reading. A name must last until `flush`.
class TermQueue {
 public:
  explicit TermQueue(Builder& builder) : builder_(builder) { symbols_.reserve(builder.expectedOccurrences()); }

  void constant(std::string_view name, Span span) { putName(Action::constant, name, span); }
  // Each opened symbol is closed later, the last first.
  void open(std::string_view name) { putName(Action::open, name, {}); }
  // Applies the symbol to the last `arity` terms.
  void close(std::uint32_t arity, Span span) { put(Action::close, arity, span); }
  void closeAsPower(std::uint32_t exponent, Span span) { put(Action::power, exponent, span); }
  // Adds the equation of the last two terms, which stay.
  void equate(SystemId system, bool isBackward) {
    put(isBackward ? Action::equateBackward : Action::equate, system, {});
  }
  // Drops all terms, and whatever an error left unfinished.
  void restart() { put(Action::restart, 0, {}); }

  struct Mark {
    std::uint32_t stepCount;
    std::uint32_t nameCount;
  };
  // Up to this many of the next steps can be taken back.
  Mark makeRoom(std::uint32_t steps) {
    if (stepCount_ + steps >= capacity) flush();
    return {stepCount_, nameCount_};
  }
  void takeBack(Mark mark) {
    stepCount_ = mark.stepCount;
    nameCount_ = mark.nameCount;
  }

  // Brings the builder up to date.
  void flush();
  TermId lastTerm() {
    flush();
    return termCount_ == 0 ? none : terms_[termCount_ - 1];
  }

 private:
  enum class Action : std::uint32_t { constant, open, close, power, equate, restart, equateBackward };
  struct Step {
    Action action;
    std::uint32_t value;  // The argument of the call above; for a name, its index in `names_`.
    Span span;
  };
  static constexpr std::uint32_t capacity = Signature::batchSize;

  void putName(Action action, std::string_view name, Span span) {
    names_[nameCount_] = name;
    put(action, nameCount_++, span);
  }
  void put(Action action, std::uint32_t value, Span span) {
    steps_[stepCount_++] = {action, value, span};
    if (stepCount_ == capacity) flush();
  }
  // What is known of fewer stays in the cache anyway. WebAssembly has no huge pages, so its misses start sooner.
  static constexpr std::uint32_t cachedConstants = prefetchesInBursts ? 30'000 : 300'000;

  void prefetchConstants(std::span<const SymbolId> symbols) const;
  void prefetchTerms(std::span<const Step> steps) const;
  void perform(std::span<const Step> steps);

  Builder& builder_;
  std::array<Step, capacity> steps_{};
  std::array<std::string_view, capacity> names_;
  std::array<SymbolId, capacity> interned_{};
  std::uint32_t stepCount_ = 0;
  std::uint32_t nameCount_ = 0;
  // Two stacks, each with spare room above its count.
  std::vector<SymbolId> symbols_;
  std::vector<TermId> terms_;
  std::size_t symbolCount_ = 0;
  std::size_t termCount_ = 0;
};

}  // namespace gtes
