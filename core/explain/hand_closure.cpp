#include "explain/hand_closure.hpp"

#include "explain/closure_steps.hpp"

namespace gtes {
namespace {

// Two joined terms with one symbol that have the pair at one position of their arguments.
std::optional<Equation> joinedParentsOf(const TermDag& terms, PartialClasses& classes, Equation pair) {
  for (TermId one = 0; one < terms.size(); ++one) {
    for (TermId other = 0; other < terms.size(); ++other) {
      if (terms.symbol(one) != terms.symbol(other) || !classes.joins({one, other})) continue;
      for (std::size_t index = 0; index < terms.arguments(one).size(); ++index) {
        if (terms.arguments(one)[index] == pair.left && terms.arguments(other)[index] == pair.right)
          return Equation{one, other};
      }
    }
  }
  return std::nullopt;
}

}  // namespace

HandClosure::HandClosure(Printer& show, SystemId system, Mode mode, std::vector<Merge> start)
    : show_(show), system_(system), mode_(mode) {
  history_.push_back(std::move(start));
}

void HandClosure::play(const std::string& moves) {
  moves_ = moves;
  const std::vector<std::string> names = partsOf(moves, ',');
  for (std::size_t index = 1; index < names.size(); ++index) move(names[index]);
}

void HandClosure::move(const std::string& name) {
  remark_ = {};
  spotlight_ = {};
  isDone_ = false;
  if (name == "undo") {
    if (!isAtStart()) history_.pop_back();
  } else if (name == "again") {
    history_.emplace_back();
  } else if (name == "hint" || name == "done") {
    if (mode_ != Mode::silent) survey(name == "hint");
  } else {
    const std::vector<std::string> ids = partsOf(name, '-');
    const auto termAt = [&](std::size_t index) {
      const Count id = ids.size() == 2 ? countOf("try", ids[index]) : countless;
      if (id >= show_.problem().terms.size()) throw std::invalid_argument("The picture has no such terms.");
      return static_cast<TermId>(id);
    };
    spotlight_.pair = {termAt(0), termAt(1)};
    mode_ == Mode::silent ? group(spotlight_.pair) : judge(spotlight_.pair);
  }
}

void HandClosure::add(Merge merge) {
  std::vector<Merge> next = merges();
  next.push_back(merge);
  history_.push_back(std::move(next));
}

void HandClosure::judge(Equation pair) {
  PartialClasses classes(show_.problem().terms, merges());
  const Prose both = say("{} and {}", {show_.term(pair.left), show_.term(pair.right)});
  const bool isTrue = show_.congruences()[system_].equates(pair);
  const std::optional<Merge> merge = justificationOf(show_.problem(), system_, classes, pair);
  if (classes.joins(pair)) {
    remark_ = say("{} are in one class already.", {both});
  } else if (merge && isTrue) {
    add(*merge);
    spotlight_ = spotlightOn(*merge);
    remark_ = say("*Right.* {}", {reasonFor(show_, system_, *merge)});
  } else if (merge) {
    remark_ = say("*No.* That follows only from a mistake in the classes that you typed. Mend it, or start again.");
  } else {
    remark_ = say(isTrue ? "*Not yet.* {} do end up in one class, but another merge must come first. {}"
                         : "*No.* No equation joins the classes of {}. {}",
                  {both, objectionTo(pair, classes)});
  }
}

// Why congruence does not join the two.
Prose HandClosure::objectionTo(Equation pair, PartialClasses& classes) {
  const TermDag& terms = show_.problem().terms;
  if (const std::optional<Equation> parents = joinedParentsOf(terms, classes, pair)) {
    return say("{} does not make the arguments equal: congruence works only upwards.", {show_.equation(*parents)});
  }
  if (terms.symbol(pair.left) != terms.symbol(pair.right)) return "Congruence needs the same outer symbol.";
  const Terms left = terms.arguments(pair.left);
  const Terms right = terms.arguments(pair.right);
  std::size_t index = 0;
  while (classes.joins({left[index], right[index]})) ++index;
  return say("Congruence needs {} and {} in one class.", {show_.term(left[index]), show_.term(right[index])});
}

void HandClosure::group(Equation pair) {
  PartialClasses classes(show_.problem().terms, merges());
  if (!classes.joins(pair)) {
    remark_ = say("You have put {} and {} in one class.", {show_.term(pair.left), show_.term(pair.right)});
    return add({pair.left, pair.right, none});
  }
  std::vector<Merge> kept = merges();
  std::erase_if(kept, [&](Merge each) { return each.left == pair.right || each.right == pair.right; });
  for (TermId term = 0; term < show_.problem().terms.size(); ++term) {
    if (term != pair.right && classes.joins({term, pair.left})) kept.push_back({term, pair.left, none});
  }
  history_.push_back(std::move(kept));
  remark_ = say("You have taken {} out of its class.", {show_.term(pair.right)});
}

void HandClosure::survey(bool isHint) {
  PartialClasses classes(show_.problem().terms, merges());
  const std::vector<Merge> open = justifiedMerges(show_.problem(), system_, classes);
  if (open.empty()) {
    isDone_ = !isHint;
    remark_ = say(isHint ? "No equation and no congruence joins two of your classes."
                         : "*Right.* Nothing is left to merge, so these classes are the closure.");
  } else if (isHint) {
    spotlight_ = spotlightOn(open[0]);
    remark_ =
        say(open[0].reason == none ? "Compare the arguments of {} and {}." : "An equation has the sides {} and {}.",
            {show_.term(open[0].left), show_.term(open[0].right)});
  } else {
    remark_ = say(open[0].reason == none
                      ? "*Not yet.* Two terms in different classes apply one symbol to arguments that share classes."
                      : "*Not yet.* The sides of an equation are still in different classes.");
  }
}

Block HandClosure::controls() const {
  Block block{Block::Kind::stepper, remark_};
  if (remark_.isEmpty()) {
    block.text = mode_ == Mode::silent
                     ? "Pick two terms to merge their classes. If they share a class, the second one leaves it."
                     : say("Pick two terms whose classes must merge, by an equation of {} or by congruence.",
                           {show_.system(show_.problem().systemCount() == 1 ? 0 : system_)});
  }
  const auto offer = [&](const char* label, const char* name) {
    block.headings.push_back(choice(label, "try", moves_ + "," + name));
  };
  offer("Undo", "undo");
  offer("Start again", "again");
  if (mode_ != Mode::silent) offer(mode_ == Mode::steps ? "Hint" : "Show a merge", "hint");
  if (mode_ == Mode::steps) offer("Nothing is left", "done");
  return block;
}

SubtermGraph HandClosure::picture() const {
  SubtermGraph graph = drawSubterms(show_, merges(), spotlight_);
  graph.isPickable = true;
  return graph;
}

}  // namespace gtes
