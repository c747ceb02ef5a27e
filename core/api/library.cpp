#include "gtes/gtes.hpp"

#include "closure/normalizer.hpp"
#include "explain/explanations.hpp"
#include "write/exact_terms.hpp"

namespace gtes {

Answer decide(std::string_view text, const Options& options) {
  Analysis analysis({{"", std::string(text)}});
  const Ruling& ruling = analysis.ruling(options);
  Answer answer{ruling.verdict, ruling.mainCase, std::nullopt};
  if (ruling.witness) {
    answer.witness = writtenPair(*ruling.witness);
    answer.witness->smallest = ruling.isSmallest;
  }
  return answer;
}

bool equal(std::string_view text, std::string_view left, std::string_view right, std::string_view system) {
  Analysis analysis({{"", std::string(text)}});
  const SystemId chosen = analysis.systemNamed(system);
  TermPair pair = readPair(analysis.problem(), std::string(left), std::string(right));
  return Normalizer(analysis.completions()[chosen], pair.pool).equates(pair.left, pair.right);
}

std::vector<Outcome> check(std::string_view text) {
  Analysis analysis({{"", std::string(text)}});
  std::vector<Outcome> outcomes;
  for (const Checked& each : checksOf(analysis).list) outcomes.push_back(each.outcome);
  return outcomes;
}

}  // namespace gtes
