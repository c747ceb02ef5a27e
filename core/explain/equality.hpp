// What the systems say about two terms.
#pragma once

#include <vector>

#include "explain/formulas.hpp"

namespace gtes {

struct Comparison {
  bool isEqual;
  Prose left;  // The normal forms.
  Prose right;
};

// One for each system, then one for the union.
std::vector<Comparison> compare(Formulas& show, TermPair pair);

// Says which symbols of the pair the problem lacks; empty if there are none.
Prose foreignSymbolNote(const TermPool& pool);

struct WitnessCheck {
  bool isWitness;
  Prose message;
};

// Accepts any true witness, and otherwise names the condition that fails.
WitnessCheck checkWitness(Formulas& show, const TermPair& pair);

}  // namespace gtes
