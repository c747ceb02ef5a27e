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

// A term from each of the pair's classes, with one outer symbol. It is the pair itself if that has one.
std::optional<Equation> membersWithOneSymbol(const TermDag& terms, PartialClasses& classes, Equation pair) {
  if (terms.symbol(pair.left) == terms.symbol(pair.right)) return pair;
  for (TermId one = 0; one < terms.size(); ++one) {
    for (TermId other = 0; other < terms.size(); ++other) {
      if (terms.symbol(one) == terms.symbol(other) && classes.joins({one, pair.left}) &&
          classes.joins({other, pair.right}))
        return Equation{one, other};
    }
  }
  return std::nullopt;
}

// Leads from the picked terms to the members of their classes that justify the merge. Empty if they are the same.
Prose wayToMembers(Printer& show, PartialClasses& classes, Equation picked, Equation members) {
  if (!classes.joins({picked.left, members.left})) std::swap(members.left, members.right);
  std::vector<Prose> clauses;
  for (const auto& [term, member] : {Equation{picked.left, members.left}, Equation{picked.right, members.right}}) {
    if (term == member) continue;
    clauses.push_back(
        say(clauses.empty() ? "{} is in the class of {}" : "{} in that of {}", {show.term(term), show.term(member)}));
  }
  return clauses.empty() ? Prose() : say("{}. ", {listed(clauses, 0, ", and ")});
}

// Says that congruence still applies, and to which symbol, without naming the terms.
Prose openCongruence(Printer& show, TermId term) {
  const TermDag& terms = show.problem().terms;
  const auto applied = [&](const char* to) { return joined({show.symbol(terms.symbol(term)), formula(to)}); };
  if (terms.arguments(term).size() > 1)
    return say("Two terms {} are still apart, although their arguments are in the same classes.", {applied("(…)")});
  return say("Some {} and {} are still apart, although {} and {} are in one class.",
             {applied("(s)"), applied("(t)"), formula("s"), formula("t")});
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
    remark_ = say("*Right.* {}{}",
                  {wayToMembers(show_, classes, pair, {merge->left, merge->right}), reasonFor(show_, system_, *merge)});
  } else if (merge) {
    remark_ = say("*No.* That follows only from a mistake in the classes that you typed. Mend it, or start again.");
  } else {
    remark_ = say(isTrue ? "*Not yet.* The classes of {} do end up as one, but another merge must come first. {}"
                         : "*No.* No equation joins the classes of {}. {}",
                  {both, objectionTo(pair, classes)});
  }
}

// Why congruence does not join the two classes.
Prose HandClosure::objectionTo(Equation pair, PartialClasses& classes) {
  const TermDag& terms = show_.problem().terms;
  if (const std::optional<Equation> parents = joinedParentsOf(terms, classes, pair)) {
    return say("{} does not make the arguments equal: congruence works only upwards.", {show_.equation(*parents)});
  }
  const std::optional<Equation> members = membersWithOneSymbol(terms, classes, pair);
  if (!members) return "Congruence needs the same outer symbol in both classes.";
  const Terms left = terms.arguments(members->left);
  const Terms right = terms.arguments(members->right);
  std::size_t index = 0;
  while (classes.joins({left[index], right[index]})) ++index;
  return say(
      "To join {} and {}, congruence needs {} and {} in one class.",
      {show_.term(members->left), show_.term(members->right), show_.term(left[index]), show_.term(right[index])});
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
    remark_ =
        say("*Not yet.* {}", {open[0].reason == none ? openCongruence(show_, open[0].left)
                                                     : "The sides of an equation are still in different classes."});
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
