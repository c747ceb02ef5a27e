#include "write/coq/certificate.hpp"

#include <bit>
#include <stdexcept>
#include <utility>

#include "automata/product.hpp"
#include "closure/egraph.hpp"

namespace gtes {
namespace {

// Coq reads each state of each tuple, and works out one for each way to apply a rule to the tuples.
constexpr Count maxListedStates = 100'000;
constexpr Count maxComputedStates = 5'000'000;

[[noreturn]] void refuseCover() {
  throw std::length_error(
      "The cover behind this YES is past the limit for a Coq proof: its tuples may hold 100,000 states, and checking "
      "them may compute 5 million.");
}

// Adds the roots with their subterms to a copy of W, and gives the new id of each by its id in the pool.
TermRow addSubterms(const TermPool& pool, const TermRow& roots, TermDag& terms) {
  TermRow ids(pool.size(), none);
  for (const TermId root : roots) ids[root] = root;
  for (TermId term = pool.size(); term-- > 0;) {
    if (ids[term] == none) continue;
    for (const TermId argument : pool.arguments(term)) ids[argument] = argument;
  }
  for (TermId term = 0; term < pool.size(); ++term) {
    if (ids[term] == none) continue;
    TermRow arguments = pool.copyArguments(term);
    for (TermId& argument : arguments) argument = ids[argument];
    ids[term] = terms.make(pool.symbol(term), arguments);
  }
  return ids;
}

// Runs each closure on the certificate's DAG, and notes the merges.
std::vector<Congruence> closeAll(const Problem& problem, Certificate& certificate) {
  const ParentIndex parents(certificate.terms);
  std::vector<Congruence> congruences;
  for (SystemId system = 0; system <= problem.unionId(); ++system) {
    std::vector<Equation>& merges = certificate.merges.emplace_back();
    EGraph<> graph(certificate.terms, {parents});
    TermRow joinedTo(certificate.terms.size(), none);
    const auto rootOf = [&](TermId term) {
      while (joinedTo[term] != none) term = joinedTo[term];
      return term;
    };
    problem.forEachEquation(system, [&](SystemId owner, Equation equation) {
      graph.add(equation, owner, [&](Merge merge) {
        auto [left, right, reason] = merge;
        if (rootOf(left) == graph.congruence().classOf(left)) std::swap(left, right);
        joinedTo[rootOf(left)] = rootOf(right);
        merges.push_back({left, right});
      });
    });
    congruences.push_back(std::move(graph).congruence());
  }
  return congruences;
}

// The union's rules that terms of the patterns' vertices pass through.
TermRow rulesBelow(const Congruence& joint, const std::vector<TermRow>& patterns) {
  TermRow rules;
  std::vector<std::uint8_t> isReached(joint.terms().size(), 0);
  const auto reach = [&](TermId term) {
    if (std::exchange(isReached[joint.classOf(term)], 1) != 0) return;
    joint.forEachRuleOf(term, [&](TermId rule) { rules.push_back(rule); });
  };
  for (const TermRow& pattern : patterns) reach(pattern[0]);
  for (std::size_t done = 0; done < rules.size();) {
    for (const TermId argument : joint.terms().arguments(rules[done++])) reach(argument);
  }
  return rules;
}

// An owner's tuples are its classes, and the ways to apply a rule are its rules. So only a cover can be too large.
void listTuples(const std::vector<Congruence>& congruences, Certificate::Listing& listing) {
  const Congruence& joint = congruences.back();
  const TermDag& terms = joint.terms();
  const TermRow rules = rulesBelow(joint, listing.patterns);
  const std::size_t width = listing.systems.size() + 1;
  std::vector<RuleIndex> automata(width);
  for (const TermId rule : rules) automata.back().addRule(joint, rule);
  for (std::size_t place = 0; place + 1 < width; ++place)
    automata[place] = RuleIndex(congruences[listing.systems[place]]);

  Budget budget(4 * maxComputedStates);
  TupleListing search(factorsOf(automata), budget);
  std::vector<Count> tupleCounts(terms.size(), 0);
  for (TupleListing::Id tuple = search.next(); tuple != none; tuple = search.next()) {
    const Terms states = search.states(tuple);
    const ClassId vertex = automata.back().classOf(states.back());
    if (vertex == none) continue;
    ++tupleCounts[vertex];
    TermRow& row = listing.tuples.emplace_back(1, vertex);
    for (std::size_t place = 0; place + 1 < width; ++place) {
      row.push_back(automata[place].classOf(states[place]));
    }
    if (listing.tuples.size() * width > maxListedStates) refuseCover();
  }
  Count computed = 0;
  for (const TermId rule : rules) {
    Count states = width;
    for (const TermId argument : terms.arguments(rule)) states = times(states, tupleCounts[joint.classOf(argument)]);
    computed = plus(computed, states);
  }
  if (computed > maxComputedStates) refuseCover();
}

// The patterns of each vertex, with any term of a class in place of its representative.
std::vector<Certificate::Listing> patternsOf(const Congruences& congruences, const Owners& owners,
                                             const std::optional<Covers>& covers, TermDag& terms) {
  std::vector<Certificate::Listing> listings(congruences.systemCount() + 1);
  Certificate::Listing& unowned = listings.back();
  for (SystemId system = 0; system < congruences.systemCount(); ++system) {
    listings[system].systems.push_back(system);
    unowned.systems.push_back(system);
  }
  congruences.ofUnion().forEachClass([&](ClassId vertex) {
    if (owners[vertex] == 0) return;
    listings[static_cast<SystemId>(std::countr_zero(owners[vertex]))].patterns.emplace_back(2, vertex);
  });
  if (!covers) return listings;

  TermRow samples;
  for (const CoveredVertex& covered : covers->vertices) {
    for (const TermId sample : covered.samples) samples.push_back(sample);
  }
  const TermRow ids = addSubterms(covers->pool, samples, terms);
  for (const CoveredVertex& covered : covers->vertices) {
    for (const Pattern& pattern : covered.patterns) {
      TermRow& row = unowned.patterns.emplace_back(1, covered.vertex);
      for (const TermId term : pattern.classes) {
        row.push_back(term == none || covers->pool.inProblem(term) ? term : ids[term]);
      }
    }
  }
  return listings;
}

void useRepresentatives(const std::vector<Congruence>& congruences, Certificate::Listing& listing) {
  for (TermRow& pattern : listing.patterns) {
    pattern[0] = congruences.back().classOf(pattern[0]);
    for (std::size_t place = 1; place < pattern.size(); ++place) {
      if (pattern[place] != none) pattern[place] = congruences[listing.systems[place - 1]].classOf(pattern[place]);
    }
  }
}

}  // namespace

Certificate certify(const Congruences& congruences, Decider& decider, const Ruling& ruling) {
  Certificate certificate{congruences.terms(), {}, {}, ruling.implyingSystem, {}};
  std::vector<Certificate::Listing> listings;
  if (const std::optional<TermPair>& pair = ruling.witness) {
    const TermRow ids = addSubterms(pair->pool, {pair->left, pair->right}, certificate.terms);
    certificate.witness = {ids[pair->left], ids[pair->right]};
  } else if (ruling.implyingSystem == none) {
    // The pair search says YES without patterns, so the cover method has to find them.
    std::optional<Ruling> again;
    if (ruling.route == Route::pairs) again = decider.decide({});
    const Ruling& reasoned = again ? *again : ruling;
    if (reasoned.verdict == Verdict::maybe) refuseCover();
    listings = patternsOf(congruences, decider.owners(), reasoned.covers, certificate.terms);
  }

  const std::vector<Congruence> closed = closeAll(congruences.problem(), certificate);
  for (Certificate::Listing& listing : listings) {
    if (listing.patterns.empty()) continue;
    useRepresentatives(closed, listing);
    try {
      listTuples(closed, listing);
    } catch (const Budget::Spent&) {
      refuseCover();
    }
    certificate.listings.push_back(std::move(listing));
  }
  return certificate;
}

}  // namespace gtes
