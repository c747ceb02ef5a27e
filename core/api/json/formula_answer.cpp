#include "api/json/formula_answer.hpp"

#include "course/task.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostCoreMarks = 200;

// The places of the core's conjuncts or premises, one for each line that they stand on.
std::vector<Diagnostic> coreMarks(Analysis& analysis, const Solution& solution) {
  if (!solution.core) return {};
  const std::vector<Source>& sources = analysis.reading().sources;
  const bool isValid = solution.verdict == Validity::valid;
  const std::vector<Formula::Part>& parts = isValid ? analysis.formula().premises : analysis.formula().conjuncts;
  std::vector<RawDiagnostic> marks;
  for (const std::uint32_t position : *solution.core) {
    for (Span rest = parts[position].place.span; rest.begin < rest.end && marks.size() < mostCoreMarks;) {
      const std::string_view text = rest.in(sources[0].text);
      const std::uint32_t length = sizeOf(text.substr(0, text.find('\n')));
      marks.push_back({{rest.begin, rest.begin + length},
                       isValid ? "The conclusion needs this premise." : "The contradiction needs this conjunct."});
      rest.begin += length + 1;
    }
  }
  return locate(sources, std::move(marks));
}

}  // namespace

std::optional<Json> formulaAnswer(Analysis& analysis, std::string_view name, OptionTexts texts) {
  const bool wantsSteps = name == "explain" && texts["question"] == "search";
  if (texts["formula"] != "1" || (name != "answer" && !wantsSteps)) return std::nullopt;
  texts.erase("question");
  const Call call = pageCall(texts);
  Printer show = Printer::forFormula(analysis);
  Explanation out;
  Object beside = Object().set("symbols", Json::array()).set("symbolCount", 0).set("systems", Json::array());
  if (analysis.reading().isDecoded && withoutMargins(analysis.reading().sources[0].text).empty()) {
    out.headline = "Type a formula to begin.";
    out.meaning = say("Try {}. Help shows how to type the signs.", {formula("a = b → f(a) = f(b)")});
    return explanationJson(out).add(beside.set("notes", Json::array()));
  }
  (wantsSteps ? explainSearch : explainSolve)(show, call, out);
  if (wantsSteps) return explanationJson(out);
  beside.set("core", diagnosticsJson(coreMarks(analysis, analysis.solution(call.searchBudget))));
  return explanationJson(out).add(beside.set("notes", diagnosticsJson(analysis.formulaReading().notes)));
}

}  // namespace gtes
