// The JSON that the program prints and the JavaScript API returns. Its fields are promises: add, but never change.
#pragma once

#include "api/json/json.hpp"

namespace gtes {

// With `provedGoal`, which is the witness or one of its lemmas, the result has that proof.
Json decideResult(Analysis& analysis, const Options& options, std::optional<Equation> provedGoal, Range range);

// With a goal other than the pair itself, the proof is that lemma's.
Json equalResult(Analysis& analysis, SystemId system, const TermPair& pair, Equation goal, Range range);

Json completeResult(Analysis& analysis, Range range);
Json graphResult(Analysis& analysis, Range range);
Json checkWitnessResult(Analysis& analysis, const TermPair& pair);

Json errorResult(const InputError& error);

// For a failure that has no place in the text.
Json errorResult(const std::string& message);

// Bytes that are not UTF-8, as a file's name may have them, become U+FFFD.
std::string serialized(const Json& json);

}  // namespace gtes
