// Builds witnesses from missing rules.
#include "decision/union/witness.hpp"

#include <unordered_map>

#include "closure/normalizer.hpp"
#include "decision/inclusion.hpp"
#include "decision/union/shortfall.hpp"

namespace gtes {
namespace {

// Replaces each term by the smallest member of its class. With `smallest`, a class is scanned only once.
std::vector<TermId> shrunk(const Congruence& congruence, std::vector<TermId> terms,
                           std::unordered_map<ClassId, TermId>& smallest) {
  for (TermId& term : terms) {
    const auto [entry, isNew] = smallest.try_emplace(congruence.classOf(term), none);
    if (isNew) entry->second = congruence.smallestMember(term);
    term = entry->second;
  }
  return terms;
}

TermId deadTerm(const Congruence& congruence, MissingRule missing, TermPool& pool) {
  std::unordered_map<ClassId, TermId> smallest;
  return pool.makeFrom(missing.symbol, shrunk(congruence, std::move(missing.arguments), smallest));
}

// A term that the union equates with `member` and the system does not. The system must not own the member's vertex.
TermId separatedTerm(const AuxiliaryGraph& graph, SystemId system, TermId member, TermPool& pool) {
  const Congruences& congruences = graph.congruences();
  const ClassId vertex = graph.vertexOf(member);
  if (!graph.equal(system, vertex)) return congruences.ofUnion().smallestMember(member, &congruences[system]);
  const Shortfall shortfall = findShortfall(graph, system, vertex).value();
  TermId term = deadTerm(congruences[system], shortfall.missing, pool);
  std::unordered_map<ClassId, TermId> smallest;
  for (auto arc = shortfall.path.rbegin(); arc != shortfall.path.rend(); ++arc) {
    std::vector<TermId> arguments = shrunk(congruences.ofUnion(), pool.copyArguments(arc->rule), smallest);
    arguments[arc->position] = term;
    term = pool.make(pool.symbol(arc->rule), arguments);
  }
  return term;
}

TermId deadForUnion(const Congruences& congruences, TermPool& pool) {
  return deadTerm(congruences.ofUnion(), missingRuleOf(congruences, congruences.problem().unionId()), pool);
}

// A very wide symbol has room for all equations side by side, where nesting would copy it for each. The term is often
// dead as it stands; else the next argument makes it so.
TermPair witnessUnderWideSymbol(const Congruences& congruences, SymbolId symbol) {
  TermPair pair{TermPool(congruences.problem())};
  TermId filler = 0;
  const auto makeSide = [&](TermId Equation::*side) {
    std::vector<TermId> arguments(congruences.problem().signature.arity(symbol), 0);
    for (SystemId system = 0; system < congruences.systemCount(); ++system) {
      arguments[system] = smallestNotImplied(congruences, system).*side;
    }
    arguments[congruences.systemCount()] = filler;
    return pair.pool.makeFrom(symbol, std::move(arguments));
  };
  pair.left = makeSide(&Equation::left);
  if (Normalizer(congruences.ofUnion(), pair.pool).isLive(pair.left)) {
    filler = deadForUnion(congruences, pair.pool);
    pair.left = makeSide(&Equation::left);
  }
  pair.right = makeSide(&Equation::right);
  return pair;
}

}  // namespace

TermPair witnessAtVertex(const AuxiliaryGraph& graph, ClassId vertex) {
  const Congruences& congruences = graph.congruences();
  TermPair pair{TermPool(congruences.problem())};
  const TermId member = congruences.ofUnion().smallestMember(vertex);
  const TermId apartInFirst = separatedTerm(graph, 0, member, pair.pool);
  const TermId apartInSecond = separatedTerm(graph, 1, member, pair.pool);
  // If each system equates the member with the other system's term, then neither equates those two terms.
  if (!Normalizer(congruences[1], pair.pool).equates(member, apartInFirst)) {
    return {std::move(pair.pool), member, apartInFirst};
  }
  if (!Normalizer(congruences[0], pair.pool).equates(member, apartInSecond)) {
    return {std::move(pair.pool), member, apartInSecond};
  }
  return {std::move(pair.pool), apartInFirst, apartInSecond};
}

TermPair witnessAroundDeadTerm(const Congruences& congruences) {
  const Problem& problem = congruences.problem();
  const SymbolId symbol = branchingSymbol(problem.signature);
  if (problem.signature.arity(symbol) > maxSystems) return witnessUnderWideSymbol(congruences, symbol);
  TermPair pair{TermPool(problem)};
  pair.left = pair.right = deadForUnion(congruences, pair.pool);
  std::vector<TermId> arguments(problem.signature.arity(symbol), 0);  // The first term of W is a constant.
  const auto wrap = [&](TermId dead, TermId side) {
    arguments[0] = dead;
    arguments[1] = side;
    return pair.pool.make(symbol, arguments);
  };
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const Equation equation = smallestNotImplied(congruences, system);
    pair.left = wrap(pair.left, equation.left);
    pair.right = wrap(pair.right, equation.right);
  }
  return pair;
}

SymbolId branchingSymbol(const Signature& signature) {
  std::pair best(none, none);
  for (SymbolId symbol = 0; symbol < signature.size() && best.first > 2; ++symbol) {
    if (signature.arity(symbol) >= 2) best = std::min(best, {signature.arity(symbol), symbol});
  }
  return best.second;
}

bool isWitness(const Congruences& congruences, TermPair& pair) {
  for (SystemId system = 0; system <= congruences.systemCount(); ++system) {
    const bool isUnion = system == congruences.problem().unionId();
    if (Normalizer(congruences[system], pair.pool).equates(pair.left, pair.right) != isUnion) return false;
  }
  return true;
}

}  // namespace gtes
