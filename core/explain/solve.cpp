// The verdict on a formula: how it was read, and then a model or a proof.
#include "explain/explanations.hpp"
#include "explain/formula_reasons.hpp"

namespace gtes {
namespace {

// The symbols of the formula that are shown: at first, and at the most.
constexpr Count firstShownSymbols = 400;
constexpr Count mostShownSymbols = 40'000;

void addFormulaAsRead(FormulaPrinter& show, const Request& request, const Formula& read, Section& section) {
  const Count wanted = request.view.count("more").value_or(times(request.limit.value_or(firstShownSymbols / 2), 2));
  const auto budget = static_cast<std::uint32_t>(std::clamp(wanted, firstShownSymbols, mostShownSymbols));
  show.allowLineBreaks(!request.isInteractive);
  section.paragraph(show.text(read.root, budget));
  show.allowLineBreaks(false);
  const std::string& head = show.nodes().writer().firstPowerSymbol();
  if (!head.empty()) {
    section.aside(
        say("{} stands for {}.", {formula(head + "³(t)"), formula(head + "(" + head + "(" + head + "(t)))")}));
  }
  if (!show.hasCut()) return;
  const Count size = read.store.sizes[read.root];
  const Prose more = budget >= std::min(size, mostShownSymbols) ? Prose()
                     : request.isInteractive ? choice("Show more", "more", std::to_string(10 * budget))
                                             : "Use --limit for more.";
  section.aside(say("It is cut at each “…”. Written out, it has {}. {}", {counted(size, "symbol"), more}));
}

// Lists the parts that the proof needs, and gives their formulas.
std::vector<TermId> addCore(FormulaPrinter& show, const Request& request, const std::vector<Formula::Part>& parts,
                            const Solution& solution, Explanation& out) {
  const bool isValid = solution.verdict == Validity::valid;
  const char* noun = isValid ? "premise" : "conjunct";
  const auto position = [&](std::uint32_t index) { return solution.core ? (*solution.core)[index] : index; };
  std::vector<TermId> core(solution.core ? solution.core->size() : parts.size());
  for (std::uint32_t index = 0; index < core.size(); ++index) core[index] = parts[position(index)].formula;
  if (parts.size() == core.size() && parts.size() < 2) return core;
  Section& section = out.section(say("The {} that matter", {plural(noun)}), "core");
  const char* pattern = !solution.core ? "The search ran out of steps before it could tell which of the {1} are needed."
                        : core.empty() ? "The conclusion needs no premise."
                        : core.size() == 1 ? "Of the {1}, this one is enough."
                        : core.size() == parts.size()
                            ? "Each of the {1} is needed."
                            : "Of the {1}, these {0} are enough. None of them can be left out.";
  section.paragraph(say(pattern, {numeral(core.size()), counted(parts.size(), noun)}));
  section.addPage(Block::Kind::table, {request, "core", 12, noun, core.size()}, [&](std::uint32_t index) {
    return Row{numeral(position(index) + 1) + ".", show.text(core[index])};
  });
  return core;
}

void setHeadline(const Request& request, const Formula& read, const Solution& solution, Explanation& out) {
  const bool hasPremises = !read.premises.empty();
  switch (solution.verdict) {
    case Validity::valid:
      out.headline = "The formula is valid.";
      out.meaning = hasPremises ? "Whatever the symbols mean, the conclusion follows from the premises."
                                : "It is true whatever its symbols mean.";
      return;
    case Validity::satisfiable:
      out.headline = "The formula is satisfiable, but not valid.";
      out.meaning = say("It can be true and it can be false, depending on what its symbols mean.{}",
                        {hasPremises ? " So the conclusion does not follow from the premises." : ""});
      return;
    case Validity::unsatisfiable:
      out.headline = "The formula is unsatisfiable.";
      out.meaning = "It is false whatever its symbols mean.";
      return;
    default:
      out.headline = "Not decided: the search ran out of steps.";
      out.meaning =
          say("The formula is {}. The search spent its budget of {}. {} may settle the question.",
              {solution.model ? "satisfiable, and perhaps valid" : "not valid, and perhaps unsatisfiable",
               counted(request.searchBudget, "step"), request.isInteractive ? "A larger budget" : "A larger --budget"});
  }
}

// The first is shown, and the second folded. Premises ask whether the conclusion follows, so a countermodel leads then.
void addStructures(FormulaPrinter& show, const Request& request, const Formula& read, const Solution& solution,
                   Explanation& out) {
  const bool isCountermodelFirst = solution.countermodel && !read.premises.empty();
  for (const bool isFirst : {true, false}) {
    const bool isModel = isFirst != isCountermodelFirst;
    const auto& structure = isModel ? solution.model : solution.countermodel;
    if (!structure) continue;
    const std::string name = isModel ? "model" : "countermodel";
    const char* value = isModel ? "true" : "false";
    const Prose title = say("A {}, which makes it {}", {name, value});
    const bool asks = !isFirst && request.isInteractive;
    Section* section = isFirst ? &out.section(title, "model")
                               : out.fold(request, name, asks ? say("What makes it {}?", {value}) : title, true);
    if (section == nullptr) continue;
    if (asks) section->paragraph(say("This {} makes the formula {}.", {name, value}));
    addStructure(show, request, name, *structure, *section);
  }
}

}  // namespace

void explainSolve(Printer& original, const Request& request, Explanation& out) {
  const Formula& read = original.analysis().formula();
  const Solution& solution = original.analysis().solution(request.searchBudget);
  FormulaPrinter show(read);
  out.validity = solution.verdict;
  setHeadline(request, read, solution, out);
  addFormulaAsRead(show, request, read, out.section("The formula, as it was read", "formula"));
  const bool isValid = solution.verdict == Validity::valid;
  if (isValid || solution.verdict == Validity::unsatisfiable) {
    const std::vector<TermId> core = addCore(show, request, isValid ? read.premises : read.conjuncts, solution, out);
    out.section("Proof", "proof");
    return addProofByCases(show, request, core,
                           !isValid          ? none
                           : read.conclusion ? read.conclusion->formula
                                             : read.root,
                           out);
  }
  addStructures(show, request, read, solution, out);
}

}  // namespace gtes
