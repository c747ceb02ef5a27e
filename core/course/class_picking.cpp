// The task `classes` by clicking: the picture starts from the field's text, and gives that text after each move.
#include "course/task.hpp"
#include "explain/hand_closure.hpp"

namespace gtes {
namespace {

// Merges that give the typed classes, or nothing if these cannot be drawn. A term that is left out stays alone.
std::optional<std::vector<Merge>> typedMerges(Task& task, const std::string& text) {
  if (text.size() > longestField) return std::nullopt;
  AnswerReading reading;
  try {
    reading = readAnswer(text, task.pool, longestField);
  } catch (const InputError&) {
    return std::nullopt;
  }
  if (!reading.foreignSymbol.empty()) return std::nullopt;
  // In `a = b, c = d` the comma has two readings, and a picture has only one.
  const bool hasSigns = std::any_of(reading.terms.begin(), reading.terms.end(),
                                    [](AnswerTerm each) { return each.connector >= Connector::sign; });
  std::vector<Merge> merges;
  TermId previous = none;
  std::vector<bool> isListed(task.show.problem().terms.size());
  for (const auto [term, connector] : reading.terms) {
    if (!task.pool.inProblem(term) || isListed[term] || (hasSigns && connector == Connector::comma))
      return std::nullopt;
    isListed[term] = true;
    if (connector != Connector::apart) merges.push_back({previous, term, none});
    previous = term;
  }
  return merges;
}

std::string fieldText(Task& task, std::span<const Merge> merges) {
  PartialClasses classes(task.show.problem().terms, merges);
  const std::vector<TermId>& terms = task.show.analysis().bySize();
  std::string text;
  for (const TermId smallest : terms) {
    std::vector<Prose> members;
    for (const TermId term : terms) {
      if (classes.classOf(term) == smallest) members.push_back(task.term(term));
    }
    if (!members.empty()) text += listed(members, 0, ", ").plain() + "\n";
  }
  return text;
}

}  // namespace

void addClassPicking(Task& task, const ViewState& view, Explanation& out) {
  if (!isDrawnWhole(task.show.problem())) throw std::invalid_argument("This problem is too large to draw.");
  const std::string typed = view.text("classes");
  const std::optional<std::vector<Merge>> start = typedMerges(task, typed);
  HandClosure work(task.show, task.joint(), view.flag("judged") ? HandClosure::Mode::task : HandClosure::Mode::silent,
                   start.value_or(std::vector<Merge>()));
  work.play(view.text("try"));
  Section& section = out.section({}, "steps");
  if (view.flag("locked")) return addGraph(drawSubterms(task.show, work.merges()), section);
  Block& controls = section.blocks.emplace_back(work.controls());
  SubtermGraph graph = work.picture();
  graph.answer = work.isAtStart() ? typed : fieldText(task, work.merges());
  // A click must not replace what was typed.
  if (!start && work.isAtStart()) {
    graph.isPickable = false;
    controls.text = "The classes that you typed cannot be drawn. Name each subterm at most once, or start again.";
  }
  addGraph(std::move(graph), section);
}

}  // namespace gtes
