// The JSON behind the page's views. It is private to the page, whose `answers.ts` has the types.
// A system is named by its position here, and a class by its representative.
#pragma once

#include "api/json/json.hpp"
#include "explain/steps.hpp"

namespace gtes {

Json proseJson(const Prose& prose);

Json answerView(Formulas& show, const Request& request);
Json comparisonView(Formulas& show, const Request& request);
Json proofView(Formulas& show, const Request& request);
Json reductionView(Formulas& show, const Request& request);
Json witnessCheckView(Formulas& show, const Request& request);

Json rulesView(Formulas& show, const Request& request);
Json classesView(Formulas& show, const Request& request);
Json automatonView(Formulas& show, const Request& request);

Json drawingView(Formulas& show, const Request& request);
Json vertexView(Formulas& show, const Request& request);
Json stepView(Formulas& show, const Walkthrough& walkthrough, const Request& request);

}  // namespace gtes
