// What to say about completion under LPO or KBO.
#pragma once

#include "explain/explanations.hpp"

namespace gtes {

// "KBO with the precedence f > a > b, where a weighs 2 and each other symbol weighs 1".
Prose describe(Printer& show, const TermOrder& order);

// Why the left side of a small rule is greater than its right side, in a few sentences.
Prose whyGreater(Printer& show, const TermPool& pool, const TermOrder& order, Equation rule);

// The textbook's inferences for one system: all on paper, and one at a time on the page.
void addInferences(Printer& show, const Request& request, const TermOrder& order, SystemId system, Section& section);

// The same for each system. The request must name an order.
Explain explainInferences;

}  // namespace gtes
