// Finds constants that can be permuted, and fixes the order in which terms take them as values.
#include <bit>
#include <map>

#include "solver/lemmas.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostDomainsTried = 4;

// The terms that must equal one of some constants, by those constants in order.
using Domains = std::map<std::vector<TermId>, std::vector<TermId>>;

// Adds the term if the assertion is t = c₁ ∨ … ∨ t = cₙ.
void addIfDomain(const Skeleton& skeleton, Literal assertion, Domains& domains) {
  if (skeleton.kind(variableOf(assertion)) != Skeleton::conjunction) return;
  const Literals denials = skeleton.operands(variableOf(assertion));
  const auto isDenial = [&](Literal each) {
    return isNegated(each) && skeleton.kind(variableOf(each)) == Skeleton::equation;
  };
  if (!std::all_of(denials.begin(), denials.end(), isDenial)) return;
  const Terms first = skeleton.operands(variableOf(denials[0]));
  const Terms second = skeleton.operands(variableOf(denials[1]));
  const TermId term = first[0] == second[0] || first[0] == second[1] ? first[0] : first[1];
  std::vector<TermId> constants;
  for (const Literal denial : denials) {
    const Terms sides = skeleton.operands(variableOf(denial));
    const TermId other = sides[0] == term ? sides[1] : sides[0];
    if ((sides[0] != term && sides[1] != term) || !skeleton.terms.arguments(other).empty()) return;
    constants.push_back(other);
  }
  std::sort(constants.begin(), constants.end());
  domains[constants].push_back(term);
}

// The term that each term becomes when each of these constants is replaced by the next, or `none` if there is none.
std::vector<TermId> rotatedTerms(const TermDag& terms, Terms cycle) {
  std::vector<TermId> images(terms.size(), none);
  for (std::size_t at = 0; at < cycle.size(); ++at) images[cycle[at]] = cycle[(at + 1) % cycle.size()];
  std::vector<TermId> arguments;
  for (TermId term = 0; term < terms.size(); ++term) {
    arguments.clear();
    for (const TermId argument : terms.arguments(term)) arguments.push_back(images[argument]);
    if (images[term] == none && std::find(arguments.begin(), arguments.end(), none) == arguments.end())
      images[term] = terms.find(terms.symbol(term), arguments);
  }
  return images;
}

// Whether that rotation maps the assertions onto themselves.
bool isSymmetry(const Skeleton& skeleton, Terms cycle) {
  const std::vector<TermId> terms = rotatedTerms(skeleton.terms, cycle);
  std::vector<Variable> variables(skeleton.variableCount(), none);
  const auto imageOf = [&](Literal literal) {
    const Variable image = variables[variableOf(literal)];
    return image == none ? none : literalOf(image, !isNegated(literal));
  };
  std::vector<std::uint32_t> definition;
  for (Variable variable = 0; variable < skeleton.variableCount(); ++variable) {
    if (skeleton.polarities[variable] == 0) continue;
    definition.assign(1, skeleton.kind(variable));
    for (const std::uint32_t operand : skeleton.operands(variable))
      definition.push_back(skeleton.isGate(variable) ? imageOf(operand) : terms[operand]);
    if (skeleton.kind(variable) != Skeleton::ifThenElse) std::sort(definition.begin() + 1, definition.end());
    variables[variable] = skeleton.definitions.find(definition);
  }
  std::vector<bool> isAsserted(2 * variables.size());
  for (const Literal assertion : skeleton.assertions) isAsserted[assertion] = true;
  return std::all_of(skeleton.assertions.begin(), skeleton.assertions.end(),
                     [&](Literal each) { return imageOf(each) != none && isAsserted[imageOf(each)]; });
}

// A constant is *used* once a chosen term or clause names it. The unused ones can still be permuted, so the next term
// needs only one of them.
void restrictValues(Skeleton& skeleton, const std::vector<TermId>& constants, std::vector<TermId> terms,
                    std::vector<Clause>& lemmas) {
  using Set = std::uint64_t;  // A bit for each constant.
  std::vector<Set> named(skeleton.terms.size());
  for (std::size_t at = 0; at < constants.size(); ++at) named[constants[at]] = Set{1} << at;
  std::vector<std::uint32_t> useCounts(named.size());
  for (TermId term = 0; term < named.size(); ++term) {
    for (const TermId argument : skeleton.terms.arguments(term)) {
      named[term] |= named[argument];
      ++useCounts[argument];
    }
  }
  for (Set used = 0; !terms.empty();) {
    const auto rank = [&](TermId term) { return std::pair(std::popcount(named[term] & ~used), ~useCounts[term]); };
    const auto best =
        std::min_element(terms.begin(), terms.end(), [&](TermId one, TermId other) { return rank(one) < rank(other); });
    used |= named[*best];
    used |= used + 1;  // The first unused constant.
    if (static_cast<std::size_t>(std::popcount(used)) >= constants.size()) return;
    Clause& lemma = lemmas.emplace_back();
    for (std::size_t at = 0; at < constants.size(); ++at) {
      if ((used >> at & 1U) != 0) lemma.push_back(skeleton.equate(*best, constants[at]));
    }
    terms.erase(best);
  }
}

}  // namespace

void breakSymmetry(Skeleton& skeleton, std::vector<Clause>& lemmas) {
  Domains domains;
  for (const Literal assertion : skeleton.assertions) {
    if (assertion == never) return;
    addIfDomain(skeleton, assertion, domains);
  }
  for (std::size_t tried = 0; tried < mostDomainsTried && !domains.empty(); ++tried) {
    const auto largest = std::max_element(domains.begin(), domains.end(), [](const auto& one, const auto& other) {
      return one.second.size() < other.second.size();
    });
    const auto& [constants, terms] = *largest;
    // One exchange and one rotation generate all permutations.
    if (constants.size() < 64 && isSymmetry(skeleton, Terms(constants).first(2)) && isSymmetry(skeleton, constants))
      return restrictValues(skeleton, constants, terms, lemmas);
    domains.erase(largest);
  }
}

}  // namespace gtes
