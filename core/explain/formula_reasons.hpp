// The reasons for a verdict on a formula: a structure, or a proof.
#pragma once

#include "explain/formula_printer.hpp"

namespace gtes {

// In each, `key` tells its lists from the others in one explanation.

// The elements, the symbols' tables and the truth of each atom.
void addStructure(FormulaPrinter& show, const Request& request, const std::string& key, const Model& model,
                  Section& section);

// Why literals that clash cannot all be true. If the one that is refuted denies the atom `goal`, says that the goal
// follows.
void addClash(FormulaPrinter& show, const Request& request, const std::string& key, Terms literals, TermId goal,
              Section& section, bool isConclusion = true);

// Why the premises give the conclusion, or with `none` for that, why they contradict each other. It starts in the last
// section, and adds one for each case.
void addProofByCases(FormulaPrinter& show, const Request& request, std::vector<TermId> premises, TermId conclusion,
                     Explanation& out);

}  // namespace gtes
