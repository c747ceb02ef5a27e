#include "api/formats.hpp"

#include "closure/normalizer.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

ClassId chosenClass(Analysis& analysis, SystemId system, const ExportOptions& options) {
  if (!options.member) {
    const Count number = options.classNumber.value_or(0);
    if (number >= analysis.classNumbers(system).size()) throw std::invalid_argument("The problem has no such class.");
    return analysis.classNumbers(system).classAt(static_cast<std::uint32_t>(number));
  }
  TermPool pool(analysis.problem());
  const TermId term = readTerms({{"class", *options.member}}, pool)[0];
  const TermId normalForm = Normalizer(analysis.completions()[system], pool).normalForm(term);
  if (!pool.inProblem(normalForm)) {
    throw std::invalid_argument("This term is in no class: it is equal to no subterm of the equations.");
  }
  return normalForm;
}

}  // namespace

std::string exportProblem(Analysis& analysis, const ExportOptions& options) {
  const SystemId system = analysis.systemNamed(options.system);
  if (options.format == "gtes") return writeGtes(analysis.problem());
  if (options.format == "ari") return writeAri(analysis.problem());
  if (options.format == "cops") return writeCops(analysis.problem());
  if (options.format == "smt2") return writeSmt2(analysis, options.decision);
  if (options.format == "timbuk") return writeTimbuk(analysis, system, chosenClass(analysis, system, options));
  if (options.format == "latex") return writeLatex(analysis, options.decision, options.limit);
  if (options.format != "dot")
    throw std::invalid_argument("The format must be gtes, ari, cops, smt2, timbuk, latex or dot.");
  if (options.graph == "terms") return writeTermsDot(analysis, system, options.limit);
  if (options.graph == "auxiliary") return writeAuxiliaryDot(analysis, options.decision, options.limit);
  throw std::invalid_argument("The graph must be auxiliary or terms.");
}

}  // namespace gtes
