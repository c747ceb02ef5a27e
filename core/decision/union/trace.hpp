#pragma once

#include <optional>
#include <vector>

#include "closure/completion.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

enum class TraceKind {
  compare,        // The classes inside `vertex` are counted for each system.
  startSearch,    // A search for `system` starts from `vertex`.
  visit,          // The search reads keeps(`system`) at `vertex`.
  mark,           // `vertex` lacks keeps(`system`).
  spreadMark,     // `vertex` inherits the mark of `system` from the vertex `other`.
  reachPair,      // Some term reaches `vertex` and, in R(`system`), the class `other`, or is dead if that is `none`.
  owned,          // `system` owns `vertex`.
  unowned,        // No system owns `vertex`.
  equationHolds,  // `system` implies the equation `vertex` = `other`; these are terms.
  equationFails,  // It does not.
  pairType,  // The pair search settles a type in `vertex`, with the pair numbered `other`; the set `system` equates it.
};

// One step of a decision method. A vertex is a class of the union.
struct TraceEvent {
  TraceKind kind;
  SystemId system;
  ClassId vertex;
  std::uint32_t other;
};

// The first steps of a decision. Methods take a pointer to it, which is null when nobody watches.
struct Trace {
  static constexpr std::size_t capacity = 100'000;

  std::vector<TraceEvent> events;
  bool isCut = false;
  std::vector<Equation> pairs;
  std::optional<TermPool> pairTerms;
};

inline void record(Trace* trace, TraceKind kind, SystemId system, ClassId vertex, std::uint32_t other = none) {
  if (trace == nullptr) return;
  if (trace->events.size() < Trace::capacity) {
    trace->events.push_back({kind, system, vertex, other});
  } else {
    trace->isCut = true;
  }
}

}  // namespace gtes
