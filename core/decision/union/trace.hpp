// The first steps of a decision. Methods take a pointer to it, which is null when nobody watches.
#pragma once

#include <optional>
#include <vector>

#include "closure/congruence.hpp"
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
  // The cover method. A round is `addSample`, some `findPattern`, and one of the last three.
  addSample,         // The term `other` becomes a sample of `vertex`.
  findPattern,       // Terms of `vertex` have the pattern numbered `other`.
  disjointPatterns,  // The pair numbered `other` has patterns that share no class. Its left term is the next sample.
  patternWitness,    // Its patterns differ for each system, so the pair numbered `other` is a witness.
  covered,           // `vertex` has `other` patterns in all, and each two share a class.
};

// A group of terms in one vertex: those that lie in the same named classes.
struct Pattern {
  TermId example;  // A smallest term of the group.
  // By system: the named class that holds the group, or `none`. A class is given as its smallest member in W, or as a
  // sample if it has no member in W. So two patterns share a class exactly when they have the same term for a system.
  std::vector<TermId> classes;
};

// One step of a decision method. A vertex is a class of the union.
struct TraceEvent {
  TraceKind kind;
  SystemId system;
  ClassId vertex;
  std::uint32_t other;
};

struct Trace {
  static constexpr std::size_t capacity = 100'000;

  std::vector<TraceEvent> events;
  bool isCut = false;
  std::vector<Equation> pairs;
  std::vector<Pattern> patterns;
  std::optional<TermPool> pairTerms;  // Holds the terms of the pairs, patterns and samples.
};

inline void record(Trace* trace, TraceKind kind, SystemId system, ClassId vertex, std::uint32_t other = none) {
  if (trace == nullptr) return;
  if (trace->events.size() < Trace::capacity) {
    trace->events.push_back({kind, system, vertex, other});
  } else {
    trace->isCut = true;
  }
}

inline Equation recordPair(Trace* trace, TraceKind kind, SystemId system, ClassId vertex, Equation pair) {
  if (trace == nullptr || trace->isCut) return pair;
  record(trace, kind, system, vertex, sizeOf(trace->pairs));
  return trace->pairs.emplace_back(pair);
}

}  // namespace gtes
