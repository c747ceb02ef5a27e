// The table of export formats.
#include "api/questions.hpp"
#include "closure/normalizer.hpp"
#include "explain/closure_steps.hpp"
#include "explain/drawing.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

template <std::string (*write)(const Problem&)>
std::string ofProblem(Analysis& analysis, const Call& /*call*/) {
  return write(analysis.problem());
}

std::string smt2Of(Analysis& analysis, const Call& call) { return writeSmt2(analysis, call.decision); }

std::string coqOf(Analysis& analysis, const Call& call) { return writeCoq(analysis, call.decision); }

std::string timbukOf(Analysis& analysis, const Call& call) {
  if (call.classId) {
    const auto [system, member] = *call.classId;
    if (system > analysis.problem().unionId() || member >= analysis.problem().terms.size()) {
      throw std::invalid_argument("The problem has no such class.");
    }
    return writeTimbuk(analysis, system, analysis.congruences()[system].classOf(member));
  }
  const SystemId system = analysis.systemNamed(call.system);
  if (!call.classTerm) {
    if (analysis.problem().terms.size() == 0) throw std::invalid_argument("The problem has no such class.");
    return writeTimbuk(analysis, system, analysis.classNumbers(system).classAt(0));
  }
  TermPool pool(analysis.problem());
  const TermId term = readTerms({{"class", *call.classTerm}}, pool)[0];
  const TermId normalForm = Normalizer(analysis.congruences()[system], pool).normalForm(term);
  if (!pool.inProblem(normalForm)) {
    throw std::invalid_argument("This term is in no class: it is equal to no subterm of the equations.");
  }
  return writeTimbuk(analysis, system, normalForm);
}

std::string dagOf(Analysis& analysis, const Call& call) {
  Printer show(analysis);
  return writeDot(drawTerms(show, call.range().limit, analysis.systemNamed(call.system)));
}

std::string tikzOf(Analysis& analysis, const Call& call) {
  Printer show(analysis.asked(none, call.searchBudget).analysis());
  show.spellRunsAlike();
  SubtermGraph graph =
      drawSubterms(show, show.analysis().merges(analysis.systemNamed(call.system)), {}, mostDrawnSubterms);
  if (!isDrawnWhole(show.problem())) graph.cutNote += " The command “gtes complete” lists the classes.";
  return writeTikz(graph);
}

std::string graphOf(Analysis& analysis, const Call& call) {
  Printer show(analysis);
  const bool isOne = analysis.problem().systemCount() == 1;
  const ClassId failing = isOne ? none : analysis.failingVertex(analysis.ruling(call.decision));
  return writeDot(drawAuxiliaryGraph(show, call.range().limit, failing));
}

void explainAll(Printer& show, const Request& request, Explanation& out) {
  Request withProof = request;
  withProof.wantsProof = true;
  explainProblem(show, request, out);
  explainAnswer(show, withProof, out);
  explainRules(show, request, out);
}

std::string latexOf(Analysis& analysis, const Call& call) {
  return writeLatex(explanationOf(explainAll, analysis, call));
}

Output exportFormula(Analysis& analysis, const Call& call) {
  const Formula& formula = analysis.formula();
  const std::string_view format = call.format->name;
  if (format == "latex") {
    const Explanation explanation = explanationOf(explainSolve, analysis, call);
    const bool isUndecided = explanation.validity == Validity::maybe;
    return {isUndecided ? std::optional(Verdict::maybe) : std::nullopt, writeLatex(explanation)};
  }
  if (!analysis.reading().scripts.empty())
    throw std::invalid_argument("This script is a formula, and no system. Its only export is latex.");
  if (format == "gtes" || format == "smt2")
    return {std::nullopt, format == "gtes" ? writeGtes(formula) : writeSmt2(formula)};
  throw std::invalid_argument("The export “" + std::string(call.format->title) +
                              "” is for systems of equations. The exports of a formula are gtes, smt2 and latex.");
}

}  // namespace

std::span<const ExportFormat> exportFormats() {
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would take kilobytes of code to fill.
  static const ExportFormat table[]{
      {"gtes", "Plain text (.gtes)", "problem.gtes", "The problem in its plainest form.", ofProblem<writeGtes>},
      {"ari", "ARI", "problem.ari", "For confluence and termination tools.", ofProblem<writeAri>},
      {"cops", "COPS", "problem.trs", "The older format of those tools.", ofProblem<writeCops>},
      {"smt2",
       "SMT-LIB",
       "problem.smt2",
       "Lets any SMT solver confirm the witness, or answer your own queries.",
       smt2Of,
       {"method", "budget"}},
      {"coq",
       "Coq proof",
       "verdict.v",
       "A proof of the verdict, YES or NO, that coqc checks on its own.",
       coqOf,
       {"method", "budget"}},
      {"timbuk",
       "Timbuk",
       "automaton.timbuk",
       "The first class as a tree automaton. The Classes view has the others.",
       timbukOf,
       {"system", "class", "classId"}},
      {"latex",
       "LaTeX",
       "problem.tex",
       "The problem, the verdict with its argument, and the rewrite systems.",
       latexOf,
       {"show", "limit", "method", "budget", "order", "precedence", "weights"}},
      {"tikz", "TikZ", "closure.tex", "The subterm graph with its classes, for LaTeX.", tikzOf, {"system"}},
      {"dot", "DOT: auxiliary graph", "graph.dot", "For Graphviz.", graphOf, {"graph", "limit", "method", "budget"}},
      {"dot", "DOT: subterm DAG", "subterms.dot", "For Graphviz.", dagOf, {"system", "limit"}, "terms"},
  };
  return table;
}

Output exportProblem(Analysis& analysis, const Call& call) {
  if (isOfFormula(analysis, call)) return exportFormula(analysis, call);
  Output output{std::nullopt, call.format->write(analysis, call)};
  requireRoom(output.text);
  if (call.format->takes("method") && analysis.problem().systemCount() > 1)
    output.verdict = analysis.ruling(call.decision).verdict;
  return output;
}

}  // namespace gtes
