// The whole decision as numbered steps, from the engine's own record of its merges and its method.
#include <numeric>

#include "explain/drawing.hpp"
#include "explain/explanations.hpp"

namespace gtes {
namespace {

constexpr std::size_t nodesPerStep = 8;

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

class Steps {
 public:
  Steps(Printer& show, const Request& request) : show_(show), request_(request), analysis_(show.analysis()) {
    add("Subterms", 1, &Steps::subterms);
    for (SystemId system = 0; system <= show.lastShown(); ++system) {
      add(say("Complete {}", {show.system(system)}), analysis_.merges(system).size() + 3, &Steps::closure, system);
    }
    if (show.problem().systemCount() == 1) return;
    ruling_ = &analysis_.ruling(request.decision);
    trace_ = &analysis_.trace(request.decision);
    add("Auxiliary graph", show.congruences().ofUnion().classCount(), &Steps::vertex);
    add(ruling_->mainCase ? "Main case" : "Criterion", 1, &Steps::mainCase);
    add("Check", trace_->events.size() + (trace_->isCut ? 1 : 0), &Steps::check);
    add("Verdict", 1, &Steps::verdict);
  }

  // The page shows one step with its picture; paper gets the sentences of many.
  void explain(Explanation& out) {
    Paging paging(request_, "steps", 1, "step", count_);
    if (request_.isInteractive) paging.range.offset = std::min(paging.range.offset, count_ - 1);
    Section* section = request_.isInteractive ? &out.section({}, "steps") : nullptr;
    Row menu;
    for (const Chapter& chapter : chapters_) {
      const Count begin = std::max(chapter.start, paging.range.offset);
      const Count end = std::min<Count>(chapter.start + chapter.length, paging.end());
      menu.push_back(choice(chapter.title, "offset:steps", std::to_string(chapter.start), begin < end));
      if (begin >= end) continue;
      std::vector<Row> rows;
      for (Count step = begin; step < end; ++step) {
        rows.push_back(
            {(this->*chapter.tell)(static_cast<std::uint32_t>(step - chapter.start), chapter.system, section)});
      }
      if (section == nullptr) out.section(chapter.title).add(Block::Kind::list, rows);
      if (section != nullptr) section->blocks.push_front({Block::Kind::stepper, rows[0][0], {}, {}, paging});
    }
    if (section == nullptr) out.section().addPager(paging);
    if (section != nullptr) section->blocks.front().rows = {menu};
  }

 private:
  // Gives a step's sentence. Its picture goes into the section, unless that is null.
  using Tell = Prose (Steps::*)(std::uint32_t step, SystemId system, Section* picture);

  struct Chapter {
    Prose title;
    Count start;
    Count length;
    Tell tell;
    SystemId system;
  };

  void add(Prose title, Count length, Tell tell, SystemId system = none) {
    if (length > 0) chapters_.push_back({std::move(title), count_, length, tell, system});
    count_ += length;
  }

  // The two terms and their arguments, in the classes that the merges have made.
  void drawPair(Equation pair, std::span<const Merge> merges, Section& picture) {
    const TermDag& terms = show_.problem().terms;
    std::vector<TermId> shown{pair.left, pair.right};
    for (const TermId side : {pair.left, pair.right}) {
      const Terms arguments = terms.arguments(side).first(std::min(terms.arguments(side).size(), nodesPerStep / 2));
      shown.insert(shown.end(), arguments.begin(), arguments.end());
    }
    PartialClasses classes(terms, merges);
    Drawing drawing = drawTerms(show_, shown, 0, std::ref(classes));
    for (Drawing::Node& node : drawing.nodes) node.isCurrent = node.id == pair.left || node.id == pair.right;
    picture.add(Block::Kind::drawing).drawing = std::move(drawing);
  }

  Prose subterms(std::uint32_t /*step*/, SystemId /*system*/, Section* picture) {
    const std::vector<TermId>& all = analysis_.bySize();
    if (picture != nullptr) {
      const Paging paging(request_, "subterms", 30, "subterm", all.size());
      std::vector<Prose> terms;
      for (auto index = paging.begin(); index < paging.end(); ++index) {
        terms.push_back(show_.term(all[index]));
      }
      picture->add(Block::Kind::paragraph, listed(terms)).paging = paging;
    }
    return say("The equations contain {}. The paper calls this set W.", {counted(all.size(), "different subterm")});
  }

  // The start, each merge, the rules, and totality.
  Prose closure(std::uint32_t step, SystemId system, Section* picture) {
    const std::vector<Merge>& merges = analysis_.merges(system);
    if (step == 0) {
      return say("The completion of {} (the paper’s procedure FGC) starts with each subterm in a class of its own.",
                 {show_.system(system)});
    }
    if (step > merges.size()) {
      const Congruence& congruence = show_.congruences()[system];
      if (picture != nullptr) addRules(show_, request_, system, *picture);
      if (step > merges.size() + 1) return say("The procedure DTOT counts the rules. {}", {totality(show_, system)});
      return say("The merging ends with {}. Each subterm now gives a rule, and {} has {}.",
                 {counted(congruence.classCount(), "class"), show_.rewriteSystem(system),
                  counted(congruence.ruleCount(), "different rule")});
    }
    const auto [left, right, equationOf] = merges[step - 1];
    if (picture != nullptr) drawPair({left, right}, {merges.data(), step}, *picture);
    if (equationOf != none) {
      return say("The equation {} of {} merges the classes of its two sides.",
                 {show_.equation({left, right}), show_.system(equationOf)});
    }
    return say("{} and {} apply one symbol to equal arguments, so their classes merge by congruence.",
               {show_.term(left), show_.term(right)});
  }

  Prose vertex(std::uint32_t step, SystemId /*system*/, Section* picture) {
    const AuxiliaryGraph& graph = analysis_.decider().graph();
    const ClassId added = analysis_.classNumbers(show_.problem().unionId()).classAt(step);
    SystemSet keeping = 0;
    for (SystemId system = 0; system < graph.systemCount(); ++system) {
      if (graph.keeps(system, added)) keeping |= only(system);
    }
    if (picture != nullptr) {
      picture->add(Block::Kind::drawing).drawing = drawAround(
          show_, added, nodesPerStep, [&](ClassId each, SystemId system) { return partsStatus(graph, each, system); });
      addCounters(show_, request_, added, *picture);
    }
    return say(
        "The procedure CAD adds the vertex {}, with an arc to each argument of its rules, and counts these rules "
        "in each system. {} up here.",
        {show_.vertex(added),
         keeping == 0 ? "No system keeps"
                      : say((keeping & (keeping - 1)) == 0 ? "Only {} keeps" : "{} keep", {show_.systems(keeping)})});
  }

  Prose mainCase(std::uint32_t /*step*/, SystemId /*system*/, Section* /*picture*/) {
    const int number = ruling_->mainCase.value_or(0);
    const char* procedure = number == 1   ? " The paper checks this with its procedure NPDFS."
                            : number == 3 ? " The paper checks this with its procedure PDFS."
                                          : "";
    return say("{}: {}{}", {caseTitle(show_, *ruling_), caseReason(show_, *ruling_), procedure});
  }

  Prose check(std::uint32_t step, SystemId /*system*/, Section* picture) {
    if (step == trace_->events.size()) {
      return "The check goes on in the same way, but only its first " + counted(step, "step") + " are recorded.";
    }
    const TraceEvent& event = trace_->events[step];
    const bool isOnEquation = event.kind == TraceKind::equationHolds || event.kind == TraceKind::equationFails;
    if (picture != nullptr && isOnEquation) {
      drawPair({event.vertex, event.other}, analysis_.merges(event.system), *picture);
    } else if (picture != nullptr && event.vertex != none) {
      picture->add(Block::Kind::drawing).drawing =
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

  Prose verdict(std::uint32_t /*step*/, SystemId /*system*/, Section* picture) {
    if (picture != nullptr) addFinding(show_, *ruling_, *picture);
    return say("So the answer is {}.", {std::string(nameOf(ruling_->verdict))});
  }

  Printer& show_;
  const Request& request_;
  Analysis& analysis_;
  const Ruling* ruling_ = nullptr;  // Both are null for one system.
  const Trace* trace_ = nullptr;
  std::vector<Chapter> chapters_;
  Count count_ = 0;
};

}  // namespace

void explainSteps(Printer& show, const Request& request, Explanation& out) { Steps(show, request).explain(out); }

}  // namespace gtes
