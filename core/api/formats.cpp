#include "api/questions.hpp"
#include "closure/normalizer.hpp"
#include "explain/drawing.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

template <std::string (*write)(const Problem&)>
std::string ofProblem(Analysis& analysis, const Request& /*request*/) {
  return write(analysis.problem());
}

std::string smt2Of(Analysis& analysis, const Request& request) { return writeSmt2(analysis, request.decision()); }

std::string coqOf(Analysis& analysis, const Request& request) { return writeCoq(analysis, request.decision()); }

std::string timbukOf(Analysis& analysis, const Request& request) {
  if (const std::optional<Equation> id = idPair(request, "classId")) {
    const auto [system, member] = *id;
    if (system > analysis.problem().unionId() || member >= analysis.problem().terms.size()) {
      throw std::invalid_argument("The problem has no such class.");
    }
    return writeTimbuk(analysis, system, analysis.congruences()[system].classOf(member));
  }
  const SystemId system = analysis.systemNamed(request.text("system").value_or(""));
  if (!request.text("class")) {
    if (analysis.problem().terms.size() == 0) throw std::invalid_argument("The problem has no such class.");
    return writeTimbuk(analysis, system, analysis.classNumbers(system).classAt(0));
  }
  TermPool pool(analysis.problem());
  const TermId term = readTerms({{"class", *request.text("class")}}, pool)[0];
  const TermId normalForm = Normalizer(analysis.congruences()[system], pool).normalForm(term);
  if (!pool.inProblem(normalForm)) {
    throw std::invalid_argument("This term is in no class: it is equal to no subterm of the equations.");
  }
  return writeTimbuk(analysis, system, normalForm);
}

std::string dotOf(Analysis& analysis, const Request& request) {
  Printer show(analysis);
  const std::string graph = request.text("graph").value_or("auxiliary");
  const SystemId system = analysis.systemNamed(request.text("system").value_or(""));
  if (graph == "terms") return writeDot(drawTerms(show, request.range().limit, system));
  if (graph != "auxiliary") throw std::invalid_argument("The graph must be auxiliary or terms.");
  const bool isOne = analysis.problem().systemCount() == 1;
  const ClassId failing = isOne ? none : analysis.failingVertex(analysis.ruling(request.decision()));
  return writeDot(drawAuxiliaryGraph(show, request.range().limit, failing));
}

void explainAll(Printer& show, const Request& request, Explanation& out) {
  Request withProof = request;
  withProof.options["proof"] = "1";
  explainProblem(show, request, out);
  explainAnswer(show, withProof, out);
  explainRules(show, request, out);
}

std::string latexOf(Analysis& analysis, const Request& request) {
  return writeLatex(explanationOf(explainAll, analysis, request));
}

}  // namespace

std::span<const ExportFormat> exportFormats() {
  static const std::vector<ExportFormat> table{
      {"gtes", "Plain text (.gtes)", "problem.gtes", "The problem in its plainest form.", ofProblem<writeGtes>},
      {"ari", "ARI", "problem.ari", "For confluence and termination tools.", ofProblem<writeAri>},
      {"cops", "COPS", "problem.trs", "The older format of those tools.", ofProblem<writeCops>},
      {"smt2", "SMT-LIB", "problem.smt2", "Lets any SMT solver confirm the witness, or answer your own queries.",
       smt2Of},
      {"coq", "Coq proof", "verdict.v", "A proof of the verdict, YES or NO, that coqc checks on its own.", coqOf},
      {"timbuk", "Timbuk", "automaton.timbuk", "The first class as a tree automaton. The Classes view has the others.",
       timbukOf},
      {"latex", "LaTeX", "problem.tex", "The problem, the verdict with its argument, and the rewrite systems.",
       latexOf},
      {"dot", "DOT: auxiliary graph", "graph.dot", "For Graphviz.", dotOf},
      {"dot", "DOT: subterm DAG", "subterms.dot", "For Graphviz.", dotOf, "terms"},
  };
  return table;
}

std::string exportFormatNames() {
  std::vector<Prose> names;
  for (const ExportFormat& format : exportFormats()) {
    if (format.graph == nullptr) names.emplace_back(format.name);
  }
  return listed(names, 0, " or ").plain();
}

std::string exportProblem(Analysis& analysis, const Request& request) {
  analysis.systemNamed(request.text("system").value_or(""));
  for (const ExportFormat& format : exportFormats()) {
    if (request.text("to") != format.name) continue;
    std::string text = format.write(analysis, request);
    requireRoom(text);
    return text;
  }
  throw std::invalid_argument("The format must be " + exportFormatNames() + ".");
}

}  // namespace gtes
