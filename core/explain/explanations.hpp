// The explanation of each question, and the parts that several of them share.
#pragma once

#include "decision/check.hpp"
#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// Each appends to `out`.
using Explain = void(Printer& show, const Request& request, Explanation& out);

// Those that only the table of questions needs are declared there.
Explain explainVerdict;   // Is the union a congruence?
Explain explainDecision;  // The same, and then once more in the paper's terms.
Explain explainAnswer;    // What the page shows first, whatever the problem is.
Explain explainClosure;   // The steps of the closure under all equations, without the paper's later stages.
Explain explainProblem, explainRules, explainCheck;
// These two read the text as a formula, so their printer may come from `Printer::forFormula`.
Explain explainSolve;   // The verdict, with a model or a proof.
Explain explainSearch;  // The steps of the search.

// The answer to a question of the text, and what follows from it if that is a disequation.
Prose answerTo(Printer& show, const TermPool& pool, const Checked& check);
const char* meaningOfDisequation(const Checked& check);
std::string_view nameOf(Outcome outcome);

// The boxes after a YES, and why it holds for all terms.
void addCovering(Printer& show, const Request& request, const Ruling& ruling, Explanation& out);

// The verdict once more in the paper's terms, one level down.
void addPaperTerms(Printer& show, const Request& request, const Ruling& ruling, Explanation& out);

// Which main case applies and what it leaves to check; then the outcome of that check.
Prose caseTitle(Printer& show, const Ruling& ruling);
Prose caseReason(Printer& show, const Ruling& ruling);
void addFinding(Printer& show, const Ruling& ruling, Section& section);

// Whether each system, and the union, equates the pair, with the normal forms.
void addNormalForms(Printer& show, TermPair pair, Section& section);

void addClassTable(Printer& show, const Request& request, SystemId system, Section& section);
void addReducedRules(Printer& show, const Request& request, const std::string& key, const ReducedSystem& reduced,
                     Section& section);
void addRules(Printer& show, const Request& request, SystemId system, Section& section);

// Whether the rewrite system is total, with a left side that it lacks if it is not.
Prose totality(Printer& show, SystemId system);

// A small term that is equal to no term of W. The system must not be total.
Prose deadTerm(Printer& show, SystemId system);

// The tree automaton of the member's class, with its smallest terms.
void addAutomaton(Printer& show, const Request& request, SystemId system, TermId member, Section& section);

// Whether the system owns the vertex, and why.
Prose ownership(Printer& show, SystemId system, ClassId vertex);

// The vertex's rules, with each system's counter against its product.
void addCounters(Printer& show, const Request& request, ClassId vertex, Section& section);

// One sentence on a step of a method.
Prose describe(Printer& show, const Trace& trace, const TraceEvent& event);

}  // namespace gtes
