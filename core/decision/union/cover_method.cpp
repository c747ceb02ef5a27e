// The rounds of the cover method.
#include <unordered_map>
#include <utility>

#include "automata/product.hpp"
#include "closure/class_automaton.hpp"
#include "decision/union/searches.hpp"

namespace gtes {
namespace {

// The rules of each system, and last of the union, that terms of these vertices pass through.
std::vector<RuleIndex> automataBelow(const Congruences& congruences, Terms members, Budget& budget) {
  std::vector<TermId> below;
  for (const ClassId vertex : automatonOf(congruences.ofUnion(), members).states) {
    congruences.ofUnion().forEachMember(vertex, [&](TermId member) { below.push_back(member); });
  }
  // All is paid for before any is built, so that a problem that is too large takes no memory.
  std::vector<RuleIndex> automata(congruences.systemCount() + 1);
  for (SystemId system = 0; system < automata.size(); ++system) {
    for (const TermId term : below)
      budget.spend(congruences[system].isRule(term) ? 1 + congruences.terms().arguments(term).size() : 0);
  }
  for (SystemId system = 0; system < automata.size(); ++system) {
    for (const TermId term : below) {
      if (congruences[system].isRule(term)) automata[system].addRule(congruences[system], term);
    }
  }
  return automata;
}

// Tests several vertices at once, so that they share one listing in each round.
class CoverSearch {
 public:
  CoverSearch(const Congruences& congruences, Terms firstSamples, TermPool& pool, Budget& budget, Trace* trace)
      : congruences_(congruences),
        pool_(pool),
        budget_(budget),
        trace_(trace),
        automata_(automataBelow(congruences, firstSamples, budget)),
        names_(congruences.systemCount()),
        sampleStates_(congruences.systemCount()) {
    for (const TermId sample : firstSamples) {
      tests_.push_back({{congruences.ofUnion().classOf(sample), {}, {}}, sample, {}});
    }
  }

  // A witness, or else each vertex is added to `covered`.
  std::optional<Equation> run(std::vector<CoveredVertex>& covered) {
    const auto isOpen = [](const Test& test) { return test.nextSample != none; };
    while (std::any_of(tests_.begin(), tests_.end(), isOpen)) {
      if (const std::optional<Equation> witness = runRound()) return witness;
    }
    for (Test& test : tests_) covered.push_back(std::move(test.found));
    return std::nullopt;
  }

 private:
  struct Test {
    CoveredVertex found;
    TermId nextSample;           // `none` while the round finds that each two patterns share a class.
    std::vector<State> named{};  // The samples' states, one for each system in turn.
    std::vector<Pattern> ofSamples{};
  };

  std::uint32_t systemCount() const { return congruences_.systemCount(); }

  std::optional<Equation> runRound() {
    std::vector<Test*> open;
    for (Test& test : tests_) {
      if (test.nextSample != none) open.push_back(&test);
    }
    std::vector<Test*> testAt(automata_.back().stateCount(), nullptr);
    for (Test* test : open) {
      addSample(*test);
      testAt[automata_.back().stateOf(test->found.vertex)] = test;
    }

    TupleListing listing(minimised(open), budget_);
    TupleTable known;
    std::vector<TermId> classes;
    for (std::size_t unsettled = open.size(); unsettled > 0;) {
      const TupleListing::Id tuple = listing.next();
      if (tuple == none) break;
      Test* test = testAt[listing.states(tuple).back()];
      if (test == nullptr || test->nextSample != none) continue;
      classes.clear();
      for (SystemId system = 0; system < systemCount(); ++system) {
        const auto name = names_[system].find(listing.states(tuple)[system]);
        classes.push_back(name == names_[system].end() ? none : name->second);
      }
      classes.push_back(test->found.vertex);
      if (!known.add(classes).second) continue;
      classes.pop_back();
      if (const auto witness = addPattern(*test, {listing.example(tuple, pool_), classes})) return witness;
      unsettled -= test->nextSample != none ? 1 : 0;
    }
    for (const Test* test : open) {
      if (test->nextSample != none) continue;
      record(trace_, TraceKind::covered, none, test->found.vertex, sizeOf(test->found.patterns));
    }
    return std::nullopt;
  }

  void addSample(Test& test) {
    const TermId sample = std::exchange(test.nextSample, none);
    record(trace_, TraceKind::addSample, none, test.found.vertex, sample);
    test.found.samples.push_back(sample);
    test.found.patterns.clear();
    Pattern& pattern = test.ofSamples.emplace_back(Pattern{sample, {}});
    for (SystemId system = 0; system < systemCount(); ++system) {
      const State state = stateOfSample(system, sample);
      test.named.push_back(state);
      const auto [name, isNew] = names_[system].try_emplace(state, sample);
      const ClassId live = automata_[system].classOf(state);
      if (isNew && live != none) name->second = congruences_[system].smallestMember(live);
      pattern.classes.push_back(name->second);
    }
  }

  // Makes the sample's subterms live.
  State stateOfSample(SystemId system, TermId sample) {
    RuleIndex& automaton = automata_[system];
    std::unordered_map<TermId, State>& states = sampleStates_[system];
    const auto known = [&](TermId term) {
      if (pool_.inProblem(term)) return automaton.stateOf(congruences_[system].classOf(term));
      return states.contains(term) ? states[term] : none;
    };
    std::vector<TermId> stack;
    const auto isKnown = [&](TermId term) { return known(term) != none; };
    visitBottomUp(pool_, sample, stack, isKnown, [&](TermId term) {
      budget_.spend(1 + pool_.arguments(term).size());
      State state = automaton.growStart(pool_.symbol(term));
      for (const TermId argument : pool_.arguments(term)) state = automaton.growNext(state, known(argument));
      states[term] = state;
    });
    return known(sample);
  }

  // Each automaton need only tell the named classes apart, and the union's only the vertices.
  std::vector<Product::Factor> minimised(const std::vector<Test*>& open) {
    std::vector<std::vector<State>> named(automata_.size());
    for (const Test* test : open) {
      for (std::size_t index = 0; index < test->named.size(); ++index) {
        named[index % systemCount()].push_back(test->named[index]);
      }
      named.back().push_back(automata_.back().stateOf(test->found.vertex));
    }
    std::vector<Product::Factor> components;
    for (std::size_t system = 0; system < automata_.size(); ++system) {
      budget_.spend(automata_[system].stateCount() + automata_[system].steps().size());
      components.push_back({&automata_[system], minimise(automata_[system], named[system])});
    }
    return components;
  }

  // Compares a new pattern with each earlier one, with itself, and with those of the samples. The bound on the number
  // of samples needs the last, since a round may end before it has listed them.
  std::optional<Equation> addPattern(Test& test, Pattern added) {
    const ClassId vertex = test.found.vertex;
    std::vector<Pattern>& patterns = test.found.patterns;
    patterns.push_back(std::move(added));
    const Pattern& pattern = patterns.back();
    budget_.spend(Budget::itemCost + (patterns.size() + test.ofSamples.size()) * (1 + systemCount() / 8));
    if (trace_ != nullptr && !trace_->isCut) {
      record(trace_, TraceKind::findPattern, none, vertex, sizeOf(trace_->patterns));
      trace_->patterns.push_back(pattern);
    }
    // Two examples are a witness if they differ for each system: then no unnamed class can hold them both either.
    for (const std::vector<Pattern>* others : {&patterns, &test.ofSamples}) {
      for (const Pattern& other : *others) {
        if (!std::equal(other.classes.begin(), other.classes.end(), pattern.classes.begin(), std::not_equal_to()))
          continue;
        return recordPair(trace_, TraceKind::patternWitness, none, vertex, {other.example, pattern.example});
      }
    }
    const auto disjoint = std::find_if(patterns.begin(), patterns.end(), [&](const Pattern& other) {
      return std::equal(other.classes.begin(), other.classes.end(), pattern.classes.begin(),
                        [](TermId left, TermId right) { return left == none || left != right; });
    });
    if (disjoint == patterns.end()) return std::nullopt;
    test.nextSample = disjoint->example;
    recordPair(trace_, TraceKind::disjointPatterns, none, vertex, {disjoint->example, pattern.example});
    return std::nullopt;
  }

  const Congruences& congruences_;
  TermPool& pool_;
  Budget& budget_;
  Trace* trace_;
  std::vector<RuleIndex> automata_;                       // The union's comes last.
  std::vector<std::unordered_map<State, TermId>> names_;  // By system: a term of each named class.
  std::vector<std::unordered_map<TermId, State>> sampleStates_;
  std::vector<Test> tests_;
};

}  // namespace

// The vertices go in batches that double. So a small vertex never waits for a hard one, and yet a long chain of
// vertices is not walked down once for each of them.
Finding coverVertices(const Congruences& congruences, Terms firstSamples, Count budget, Trace* trace) {
  Covers covers{TermPool(congruences.problem()), {}};
  Finding finding = runSearch(covers.pool, budget, trace, [&](Budget& steps) {
    std::optional<Equation> witness;
    for (std::size_t done = 0; done < firstSamples.size() && !witness; done = covers.vertices.size()) {
      const Terms batch = firstSamples.subspan(done, std::min(done + 1, firstSamples.size() - done));
      witness = CoverSearch(congruences, batch, covers.pool, steps, trace).run(covers.vertices);
    }
    return witness;
  });
  if (finding.verdict == Verdict::yes) finding.covers = std::move(covers);
  return finding;
}

}  // namespace gtes
