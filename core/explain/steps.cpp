// The stepper: the closures with their answer, and then the paper's stages, from the engine's own record of its method.
#include "explain/closure_steps.hpp"
#include "explain/drawing.hpp"
#include "explain/explanations.hpp"
#include "explain/hand_closure.hpp"

namespace gtes {
namespace {

constexpr std::size_t nodesPerStep = 8;
constexpr std::uint32_t mostOfferedChecks = 20;

class Steps {
 public:
  Steps(Printer& show, const Request& request)
      : show_(show), request_(request), analysis_(show.analysis()), closures_(show, request) {}

  // Under all equations, and before that under each system alone if that is wanted and says more.
  void addClosures(bool ofEachSystem) {
    const SystemId joint = closures_.joint();
    const bool isSeveral = ofEachSystem && joint == show_.problem().unionId();
    for (SystemId system = isSeveral ? 0 : joint; system <= joint; ++system) {
      add(isSeveral ? say("Under {}", {show_.system(system)}) : "Closure", closures_.stepCount(system), &Steps::closure,
          system);
    }
    add("Answer", closures_.answerCount(), &Steps::answer);
  }

  void addPaperStages() {
    const bool isAsked = closures_.answerCount() > 0;
    const bool hasUnion = show_.problem().systemCount() > 1;
    // With one system at work, the page ends on the text's own question.
    foldsRules_ = isAsked && request_.isInteractive && closures_.joint() != show_.problem().unionId();
    if (foldsRules_) return;
    if (hasUnion) {
      ruling_ = &analysis_.ruling(request_.decision);
      trace_ = &analysis_.trace(request_.decision);
      if (!isAsked) add("Answer", 1, &Steps::unionAnswer);
    }
    if (hasUnion) paperStart_ = count_;
    if (hasUnion || !isAsked) add("Rules", 2 * Count{show_.lastShown() + 1}, &Steps::rules);
    if (!hasUnion) return;
    add("Auxiliary graph", show_.congruences().ofUnion().classCount(), &Steps::vertex);
    add(ruling_->mainCase ? "Main case" : "Criterion", 1, &Steps::mainCase);
    add("Check", trace_->events.size() + (trace_->isCut ? 1 : 0), &Steps::check);
    add("Verdict", 1, &Steps::verdict);
  }

  void explain(Explanation& out) {
    if (!request_.isInteractive) return print(out);
    addChecks(out);
    const std::string moves = request_.view.text("try");
    if (!moves.empty() && canTry()) return letTry(moves, out.section({}, "steps"));
    showStep(out);
  }

 private:
  // Gives a step's sentence, and adds what else it shows to the section.
  using Tell = Prose (Steps::*)(std::uint32_t step, SystemId system, Section& section);

  struct Chapter {
    Prose title;
    Count start;
    Count length;
    Tell tell;
    SystemId system;  // Of a closure.
  };

  void add(Prose title, Count length, Tell tell, SystemId system = none) {
    if (length > 0) chapters_.push_back({std::move(title), count_, length, tell, system});
    count_ += length;
  }

  Prose sentenceOf(const Chapter& chapter, Count step, Section& section) {
    return (this->*chapter.tell)(static_cast<std::uint32_t>(step - chapter.start), chapter.system, section);
  }

  // Paper gets the sentences of many steps.
  void print(Explanation& out) {
    const Paging paging(request_, "steps", 1, "step", count_);
    for (const Chapter& chapter : chapters_) {
      const Count begin = std::max(chapter.start, paging.range.offset);
      const Count end = std::min<Count>(chapter.start + chapter.length, paging.end());
      if (begin >= end) continue;
      Section& section = out.section(chapter.title);
      Block& list = section.add(Block::Kind::list);
      for (Count step = begin; step < end; ++step) list.rows.push_back({sentenceOf(chapter, step, section)});
    }
    out.section().addPager(paging);
  }

  // The page shows one step with its picture.
  void showStep(Explanation& out) {
    Paging paging(request_, "steps", 1, "step", count_);
    const Count step = paging.range.offset = std::min(paging.range.offset, count_ - 1);
    Section& section = out.section({}, "steps");
    Block& stepper = section.add(Block::Kind::stepper);
    stepper.paging = paging;
    stepper.rows.emplace_back(1);
    if (paperStart_ != countless) stepper.rows.push_back({"The paper’s stages:"});
    SystemId tried = closures_.joint();
    for (const Chapter& chapter : chapters_) {
      const bool isOpen = chapter.start <= step && step < chapter.start + chapter.length;
      Row& menu = stepper.rows[chapter.start < paperStart_ ? 0 : 1];
      if (chapters_.size() > 1)
        menu.push_back(choice(chapter.title, "offset:steps", std::to_string(chapter.start), isOpen));
      if (!isOpen) continue;
      stepper.text = sentenceOf(chapter, step, section);
      if (chapter.system != none) tried = chapter.system;
    }
    if (canTry()) stepper.rows[0][0] = choice("Let me try", "try", std::to_string(tried));
    if (!foldsRules_ || step + 1 < count_) return;
    if (Section* fold = out.fold(request_, "rules", "The paper’s rewrite system")) {
      addRules(show_, request_, closures_.joint(), *fold);
      fold->paragraph(totality(show_, closures_.joint()));
    }
  }

  void addChecks(Explanation& out) {
    const AskedProblem& asked = closures_.asked();
    if (asked.checkCount() < 2) return;
    const Paging paging(request_, "checks", mostOfferedChecks, "check", asked.checkCount());
    out.section().addPage(Block::Kind::formulas, paging, [&](std::uint32_t index) {
      const std::string title = "Check " + numeral(index + 1);
      // The moves of "Let me try" belong to one check.
      if (!request_.view.text("try").empty()) return Row{index == asked.check() ? say("*" + title + "*") : title};
      return Row{choice(title, "check", std::to_string(index), index == asked.check())};
    });
  }

  bool canTry() { return isDrawnWhole(closures_.printer().problem()); }

  void letTry(const std::string& moves, Section& section) {
    const Count wanted = countOf("try", moves.substr(0, moves.find(',')));
    SystemId system = closures_.joint();
    Row menu{choice("Let me try", "try", "", true)};
    for (const Chapter& chapter : chapters_) {
      if (chapter.system == none) continue;
      // The joint closure is the last, so it is chosen unless an earlier one is.
      if (chapter.system == wanted) system = chapter.system;
      menu.push_back(choice(chapter.title, "try", std::to_string(chapter.system), chapter.system == system));
    }
    if (menu.size() == 2) menu.pop_back();
    HandClosure work(closures_.printer(), system, HandClosure::Mode::steps);
    work.play(moves);
    Block& controls = section.blocks.emplace_back(work.controls());
    controls.rows.push_back(menu);
    const Prose answer = work.isDone() ? closures_.answerUnder(system) : Prose();
    if (!answer.isEmpty()) controls.text = say("*Right,* nothing is left. {}", {answer});
    addGraph(work.picture(), section);
  }

  Prose closure(std::uint32_t step, SystemId system, Section& section) { return closures_.step(system, step, section); }

  Prose answer(std::uint32_t step, SystemId /*system*/, Section& section) { return closures_.answer(step, section); }

  Prose unionAnswer(std::uint32_t /*step*/, SystemId /*system*/, Section& section) {
    return closures_.unionAnswer(*ruling_, section);
  }

  // For each system, the rules and then totality.
  Prose rules(std::uint32_t step, SystemId /*system*/, Section& section) {
    const SystemId system = step / 2;
    const Congruence& congruence = show_.congruences()[system];
    if (request_.isInteractive) addRules(show_, request_, system, section);
    if (step % 2 == 1) return say("The procedure DTOT counts the rules. {}", {totality(show_, system)});
    return say(
        "The paper calls the equations’ subterms W, and their closure the procedure FGC. Under {} it ends with {}. "
        "Each subterm now gives a rule, and {} has {}.",
        {show_.system(system), counted(congruence.classCount(), "class"), show_.rewriteSystem(system),
         counted(congruence.ruleCount(), "different rule")});
  }

  Prose vertex(std::uint32_t step, SystemId /*system*/, Section& section) {
    const AuxiliaryGraph& graph = analysis_.decider().graph();
    const ClassId added = analysis_.classNumbers(show_.problem().unionId()).classAt(step);
    SystemSet keeping = 0;
    for (SystemId system = 0; system < graph.systemCount(); ++system) {
      if (graph.keeps(system, added)) keeping |= only(system);
    }
    if (request_.isInteractive) {
      section.add(Block::Kind::drawing).drawing = drawAround(
          show_, added, nodesPerStep, [&](ClassId each, SystemId system) { return partsStatus(graph, each, system); });
      addCounters(show_, request_, added, section);
    }
    return say(
        "The procedure CAD adds the vertex {}, with an arc to each argument of its rules, and counts these rules "
        "in each system. {} up here.",
        {show_.vertex(added),
         keeping == 0 ? "No system keeps"
                      : say((keeping & (keeping - 1)) == 0 ? "Only {} keeps" : "{} keep", {show_.systems(keeping)})});
  }

  Prose mainCase(std::uint32_t /*step*/, SystemId /*system*/, Section& /*section*/) {
    const int number = ruling_->mainCase.value_or(0);
    const char* procedure = number == 1   ? " The paper checks this with its procedure NPDFS."
                            : number == 3 ? " The paper checks this with its procedure PDFS."
                                          : "";
    return say("{}: {}{}", {caseTitle(show_, *ruling_), caseReason(show_, *ruling_), procedure});
  }

  Prose check(std::uint32_t step, SystemId /*system*/, Section& section) {
    if (step == trace_->events.size()) {
      return "The check goes on in the same way, but only its first " + counted(step, "step") + " are recorded.";
    }
    const TraceEvent& event = trace_->events[step];
    const bool isOnEquation = event.kind == TraceKind::equationHolds || event.kind == TraceKind::equationFails;
    if (isOnEquation) {
      closures_.draw(event.system, {{event.vertex, event.other}}, section);
    } else if (request_.isInteractive && event.vertex != none) {
      section.add(Block::Kind::drawing).drawing =
          drawAround(show_, event.vertex, nodesPerStep,
                     [&](ClassId each, SystemId system) { return statusAt(step, each, system); });
    }
    return describe(show_, *trace_, event);
  }

  // What the method has found out about a vertex up to this step.
  std::string statusAt(std::uint32_t step, ClassId vertex, SystemId system) {
    for (std::uint32_t index = step + 1; index-- > 0;) {
      const TraceEvent& event = trace_->events[index];
      if (event.vertex != vertex || event.system != system) continue;
      if (event.kind == TraceKind::owned) return "owns it";
      if (event.kind == TraceKind::mark || event.kind == TraceKind::spreadMark) return "is marked";
      if (event.kind == TraceKind::visit) return "has searched it";
    }
    return partsStatus(analysis_.decider().graph(), vertex, system);
  }

  Prose verdict(std::uint32_t /*step*/, SystemId /*system*/, Section& section) {
    if (request_.isInteractive) addFinding(show_, *ruling_, section);
    return say("So the answer is {}.", {std::string(nameOf(ruling_->verdict))});
  }

  Printer& show_;
  const Request& request_;
  Analysis& analysis_;
  ClosureSteps closures_;
  bool foldsRules_ = false;
  const Ruling* ruling_ = nullptr;  // Both are null for one system.
  const Trace* trace_ = nullptr;
  std::vector<Chapter> chapters_;
  Count count_ = 0;
  Count paperStart_ = countless;  // The first step of the paper's stages for several systems.
};

}  // namespace

void explainSteps(Printer& show, const Request& request, Explanation& out) {
  Steps steps(show, request);
  steps.addClosures(true);
  steps.addPaperStages();
  steps.explain(out);
}

void explainClosure(Printer& show, const Request& request, Explanation& out) {
  Steps steps(show, request);
  steps.addClosures(false);
  steps.explain(out);
}

}  // namespace gtes
