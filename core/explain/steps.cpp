#include "explain/steps.hpp"

#include <numeric>

#include "explain/ownership.hpp"
#include "explain/verdict.hpp"

namespace gtes {
namespace {

// The classes after some of the merges. Each class's root is its smallest member.
class PartialClasses {
 public:
  PartialClasses(const TermDag& terms, std::span<const Merge> merges) : up_(terms.size()), isJoined_(terms.size()) {
    std::iota(up_.begin(), up_.end(), 0);
    for (const Merge& merge : merges) {
      TermId small = root(merge.left);
      TermId large = root(merge.right);
      if (std::pair(terms.treeSize(large), large) < std::pair(terms.treeSize(small), small)) std::swap(small, large);
      up_[large] = small;
      isJoined_[small] = true;
    }
  }

  ClassOfTerm operator()(TermId term) { return {root(term), isJoined_[root(term)]}; }

 private:
  TermId root(TermId term) {
    while (up_[term] != term) term = up_[term] = up_[up_[term]];
    return term;
  }

  std::vector<TermId> up_;
  std::vector<bool> isJoined_;
};

Scene sceneOf(Drawing drawing, bool showsTerms, Prose sentence) {
  const std::size_t nodeCount = drawing.nodes.size();
  return {std::move(sentence), showsTerms, none, std::move(drawing), std::vector<NodeProgress>(nodeCount)};
}

void pointAt(Scene& scene, TermId first, TermId second) {
  for (std::size_t index = 0; index < scene.progress.size(); ++index) {
    scene.progress[index].isCurrent = scene.drawing.nodes[index].id == first || scene.drawing.nodes[index].id == second;
  }
}

Prose describe(Formulas& show, const Merge& merge) {
  if (merge.equationOf != none) {
    return joined({"The equation ", show.equation({merge.left, merge.right}), " of ", show.system(merge.equationOf),
                   " merges the classes of its two sides."});
  }
  return joined({show.term(merge.left), " and ", show.term(merge.right),
                 " have the same root and congruent arguments, so their classes merge by congruence."});
}

}  // namespace

std::vector<NodeProgress> finalProgress(const Drawing& auxiliaryGraph) {
  std::vector<NodeProgress> progress;
  for (const Drawing::Node& node : auxiliaryGraph.nodes)
    progress.push_back({false, false, node.owners == 0, 0, node.owners});
  return progress;
}

Walkthrough::Walkthrough(Formulas& show, const Options& options) : options_(options) {
  const Problem& problem = show.problem();
  requireSeveralSystems(show.analysis().reading());
  Count next = 0;
  const auto addChapter = [&](Prose title, Count length) {
    chapters_.push_back({std::move(title), next});
    next += length;
  };
  addChapter("Subterms", 1);
  for (SystemId system = 0; system <= problem.unionId(); ++system) {
    merges_.push_back(recordMerges(problem, show.completions().parents(), system));
    addChapter(joined({"Complete ", show.system(system)}), merges_.back().size() + 3);
  }
  addChapter(problem.systemCount() == 2 ? "Main case" : "Criterion", 1);
  show.analysis().decider().decide(options, &trace_);
  if (!trace_.events.empty()) addChapter("Check", trace_.events.size() + (trace_.isCut ? 1 : 0));
  addChapter("Verdict", 1);
}

Scene Walkthrough::scene(Formulas& show, Count step, Count limit) const {
  const Problem& problem = show.problem();
  std::size_t chapter = chapters_.size() - 1;
  while (chapters_[chapter].start > step) --chapter;
  const auto within = static_cast<std::size_t>(step - chapters_[chapter].start);
  if (chapter == 0) {
    return sceneOf(drawTerms(show, limit,
                             [](TermId term) {
                               return ClassOfTerm{term, false};
                             }),
                   true,
                   "The equations contain " + counted(problem.terms.size(), "different subterm") +
                       ", each stored once with an arrow to each of its arguments.");
  }
  if (chapter <= merges_.size()) return closureScene(show, static_cast<SystemId>(chapter - 1), within, limit);
  const bool isCase = chapter == merges_.size() + 1;
  const bool isVerdict = chapter + 1 == chapters_.size();
  if (!isCase && !isVerdict) return methodScene(show, within, limit);

  const Ruling& ruling = show.analysis().ruling(options_);
  const Explanation explanation = explain(show, ruling, options_);
  if (isCase) {
    return sceneOf(drawAuxiliaryGraph(show, limit, none), false,
                   joined({explanation.caseTitle, ": ", explanation.caseReason}));
  }
  Scene scene = sceneOf(drawAuxiliaryGraph(show, limit, failingVertex(show.analysis(), ruling)), false,
                        joined({explanation.headline, " ", explanation.finding}));
  scene.progress = finalProgress(scene.drawing);
  return scene;
}

// The steps are the start, each merge, the rules, and totality.
Scene Walkthrough::closureScene(Formulas& show, SystemId system, std::size_t step, Count limit) const {
  const std::vector<Merge>& merges = merges_[system];
  const Completion& completion = show.completions()[system];
  PartialClasses classes(completion.terms(), {merges.data(), std::min(step, merges.size())});
  Scene scene = sceneOf(drawTerms(show, limit, std::ref(classes)), true, {});
  scene.rulesOf = step > merges.size() ? system : none;
  if (step == 0) {
    scene.sentence =
        joined({"The congruence closure of ", show.system(system), " starts with each subterm in a class of its own."});
  } else if (step <= merges.size()) {
    scene.sentence = describe(show, merges[step - 1]);
    pointAt(scene, merges[step - 1].left, merges[step - 1].right);
  } else if (step == merges.size() + 1) {
    scene.sentence =
        joined({"With " + counted(completion.classCount(), "class") + " left, each subterm gives a rule, and ",
                show.rewriteSystem(system), " has " + counted(completion.ruleCount(), "different rule") + "."});
  } else {
    scene.sentence = explainTotality(show, system);
  }
  return scene;
}

Scene Walkthrough::methodScene(Formulas& show, std::size_t step, Count limit) const {
  const std::size_t last = std::min(step, trace_.events.size() - 1);
  const TraceEvent& event = trace_.events[last];
  const Prose sentence = step == last ? describe(show, trace_, event)
                                      : "The check goes on in the same way, but only its first " +
                                            counted(step, "step") + " are recorded.";
  if (event.kind == TraceKind::equationHolds || event.kind == TraceKind::equationFails) {
    Scene scene = sceneOf(drawTerms(show, limit, event.system), true, sentence);
    pointAt(scene, event.vertex, event.other);
    return scene;
  }
  Scene scene = sceneOf(drawAuxiliaryGraph(show, limit, none), false, sentence);
  std::unordered_map<ClassId, NodeProgress> found;
  std::size_t searchStart = last;
  while (searchStart > 0 && trace_.events[searchStart].kind == TraceKind::visit) --searchStart;
  for (std::size_t index = 0; index <= last; ++index) {
    const TraceEvent& earlier = trace_.events[index];
    NodeProgress& progress = found[earlier.vertex];
    if (earlier.kind == TraceKind::mark || earlier.kind == TraceKind::spreadMark)
      progress.marks |= only(earlier.system);
    if (earlier.kind == TraceKind::owned) progress.owners |= only(earlier.system);
    if (earlier.kind == TraceKind::unowned) progress.isUnowned = true;
    if (earlier.kind == TraceKind::visit && index >= searchStart) progress.isVisited = true;
  }
  for (std::size_t index = 0; index < scene.progress.size(); ++index)
    scene.progress[index] = found[scene.drawing.nodes[index].id];
  pointAt(scene, event.vertex, none);
  return scene;
}

}  // namespace gtes
