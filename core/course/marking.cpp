// Judges an answer by its meaning. The first fault that is found is thrown as the judgement.
#include <set>

#include "closure/term_comparison.hpp"
#include "course/satisfiable.hpp"
#include "explain/ordered_completion.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

using Chain = std::vector<AnswerTerm>;

[[noreturn]] void wrong(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::no, say(pattern, parts)};
}

[[noreturn]] void unread(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::maybe, say(pattern, parts), true};
}

[[noreturn]] void unfinished(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::maybe, say(pattern, parts)};
}

// Cuts before each term whose connector is one of these.
std::vector<Chain> chainsOf(const Chain& terms, std::initializer_list<Connector> cuts) {
  std::vector<Chain> chains;
  for (const AnswerTerm& each : terms) {
    if (std::find(cuts.begin(), cuts.end(), each.connector) != cuts.end()) chains.emplace_back();
    chains.back().push_back(each);
  }
  return chains;
}

class Marker {
 public:
  Marker(Task& task, const StudentAnswer& answer) : task_(task), show_(task.show), answer_(answer) {}

  Prose unionAnswer() {
    if (!saysYes()) return witness();
    const Verdict verdict = task_.ruling().verdict;
    if (verdict == Verdict::maybe) unread("This problem is too hard for gtes to judge a YES.");
    if (task_.needsReason) reasonForYes(verdict);
    if (verdict == Verdict::no) wrong("Look for two terms whose proof needs more than one system.");
    return {};
  }

  Prose equalAnswer() {
    const auto [left, right] = task_.given;
    if (!saysYes()) {
      const Equation forms{term("left"), term("right")};
      normalForm(left, forms.left);
      normalForm(right, forms.right);
      if (task_.equates(task_.joint(), forms)) wrong("These are smallest terms, but {} them equal.", {task_.proves()});
      return {};
    }
    const Chain proof = terms("proof");
    if (stepsConnect(proof)) return {};
    std::vector<TermId> chain;
    for (const AnswerTerm& each : proof) chain.push_back(each.term);
    if (left != right && chain == std::vector{left}) unfinished("Add the terms that follow {}.", {task_.term(left)});
    if (!chain.empty() && (chain.front() == right || chain.back() == left)) std::reverse(chain.begin(), chain.end());
    chain.push_back(right);
    TermId last = left;
    for (const TermId next : chain) {
      if (!isStep({last, next})) {
        wrong("No single step turns {} into {}. A step replaces one side of an equation by the other, in one place.",
              {task_.term(last), task_.term(next)});
      }
      last = next;
    }
    return {};
  }

  bool isStep(Equation step) {
    const std::vector<TermId> neighbours = neighboursOf(task_.pool, step.left);
    return step.left == step.right || std::find(neighbours.begin(), neighbours.end(), step.right) != neighbours.end();
  }

  // For a proof that lists its steps as equations, each either way round, and perhaps the conclusion too.
  bool stepsConnect(const Chain& proof) {
    const auto [left, right] = task_.given;
    Rules steps;
    for (const Chain& line : chainsOf(proof, {Connector::apart, Connector::inner, Connector::comma})) {
      if (line.size() == 1) return false;
    }
    for (std::size_t index = 1; index < proof.size(); ++index) {
      const Equation step{proof[index - 1].term, proof[index].term};
      if (proof[index].connector < Connector::sign) continue;
      if (isStep(step)) {
        steps.push_back(step);
      } else if (std::minmax(step.left, step.right) != std::minmax(task_.given.left, task_.given.right)) {
        return false;
      }
    }
    std::set<TermId> reached{left};
    for (std::size_t count = 0; count < reached.size();) {
      count = reached.size();
      for (const auto [from, to] : steps) {
        if (reached.contains(from) || reached.contains(to)) reached.insert({from, to});
      }
    }
    return !steps.empty() && reached.contains(right);
  }

  // In `a = b, c = d` the comma may part two classes, or two members of one. Either reading will do.
  Prose classesAnswer() {
    const Chain members = terms("classes");
    try {
      checkClasses(chainsOf(members, {Connector::apart}));
    } catch (const Judgement&) {
      if (std::none_of(members.begin(), members.end(),
                       [](AnswerTerm each) { return each.connector >= Connector::sign; }))
        throw;
      checkClasses(chainsOf(members, {Connector::apart, Connector::comma}));
    }
    return {};
  }

  void checkClasses(const std::vector<Chain>& classes) {
    std::vector<std::uint32_t> lineOf(show_.problem().terms.size(), none);
    std::uint32_t line = 0;
    for (const Chain& members : classes) {
      for (const auto [member, connector] : members) {
        if (member >= lineOf.size()) unread("{} is not one of the subterms.", {task_.term(member)});
        if (lineOf[member] < line) unread("{} stands in two classes.", {task_.term(member)});
        lineOf[member] = line;
      }
      ++line;
    }
    for (TermId member = 0; member < lineOf.size(); ++member) {
      if (lineOf[member] == none) unfinished("{} is in none of your classes.", {task_.term(member)});
    }
    for (TermId later = 0; later < lineOf.size(); ++later) {
      for (TermId earlier = 0; earlier < later; ++earlier) {
        const bool isEqual = show_.congruences().ofUnion().equates({earlier, later});
        if (isEqual == (lineOf[earlier] == lineOf[later])) continue;
        if (isEqual) wrong("The class of {} lacks a term that is equal to it.", {task_.term(earlier)});
        wrong("{} {}, so these two belong to different classes.",
              {task_.proves(false), task_.equation({earlier, later})});
      }
    }
  }

  Prose normalFormAnswer() {
    normalForm(task_.given.left, term("term"));
    return {};
  }

  Prose reducedAnswer() {
    Rules rules;
    for (const Equation rule : equations("rules", task_.rules.empty())) {
      if (!task_.equates(task_.joint(), rule))
        wrong("{} {}, so that cannot be a rule.", {task_.proves(false), task_.equation(rule)});
      const auto isSame = [&](Equation each) { return each.left == rule.left && each.right == rule.right; };
      if (std::any_of(rules.begin(), rules.end(), isSame)) continue;
      if (task_.order) checkDirection(rule);
      rules.push_back(rule);
    }
    if (const std::optional<Overlap> overlap = overlapIn(task_.pool, rules))
      wrong("Your system is not reduced. {}", {describe(task_, rules, *overlap)});
    // By congruence closure, since rules that make terms larger can have very large normal forms.
    Problem own = widened(task_.pool);
    own.systems.assign(1, {"", rules});
    const Congruences congruences(own);
    show_.problem().forEachEquation(task_.joint(), [&](SystemId /*owner*/, Equation each) {
      if (!congruences[0].equates(each)) wrong("Your rules do not prove {}.", {task_.equation(each)});
    });
    return {};
  }

  Prose changeAnswer() {
    const Rules added = equations("equation");
    if (added.size() != 1) unread("Give just one equation.");
    const Addition addition{system("system"), added[0]};
    if (addition.system == none) unfinished("Choose a system first.");
    if (task_.equates(addition.system, addition.equation))
      wrong("{} proves that already, so nothing changes.", {show_.system(addition.system)});
    Problem problem = widened(task_.pool);
    const Verdict verdict = verdictWith(problem, addition, Options{}.budget);
    if (verdict == Verdict::maybe) unread("With that equation the problem is too hard for gtes. Try another.");
    const bool isTurned = verdict != task_.ruling().verdict;
    if (verdict == Verdict::yes && isTurned)
      return "Now whatever the systems prove together, one of them proves alone.";
    problem.systems[addition.system].equations.push_back(addition.equation);
    const Congruences congruences(problem);
    const Ruling ruling = Decider(congruences).decide({});
    if (verdict == Verdict::yes) {
      wrong("With that equation, the union is still a congruence: {}.",
            {ruling.implyingSystem == none
                 ? Prose("no proof needs steps by more than one system")
                 : say("{} alone proves all the equations", {show_.system(ruling.implyingSystem)})});
    }
    const TermPair& pair = ruling.witness.value();
    const Prose witness = show_.equation(pair.pool, {pair.left, pair.right});
    if (!isTurned) wrong("With that equation, {} still needs the systems together.", {witness});
    return say("Now the systems together prove {}, and no system alone does.", {witness});
  }

  std::vector<Verdict> reasons() {
    std::vector<Verdict> verdicts;
    const auto add = [&](const std::function<void()>& check) {
      try {
        check();
        verdicts.push_back(Verdict::yes);
      } catch (const Judgement& fault) {
        verdicts.push_back(fault.verdict);
      }
    };
    if (task_.kind == TaskKind::equal && !saysYes()) {
      add([&] { normalForm(task_.given.left, term("left")); });
      add([&] { normalForm(task_.given.right, term("right")); });
    } else if (task_.kind == TaskKind::unionOf && saysYes() && system("reason") == none) {
      const ClassNumbers& numbers = show_.analysis().classNumbers(task_.joint());
      const auto& owners = show_.analysis().decider().owners();
      for (std::uint32_t number = 0; number < numbers.size(); ++number)
        add([&] { owner(numbers.members(number), owners[numbers.classAt(number)], task_.ruling().verdict); });
    }
    return verdicts;
  }

  Rules givenRules() { return equations("rules", true); }

  // With signs of equality in it, commas part the classes.
  std::vector<Chain> givenClasses() {
    const Chain members = terms("classes");
    const bool hasSigns =
        std::any_of(members.begin(), members.end(), [](AnswerTerm each) { return each.connector >= Connector::sign; });
    return chainsOf(members, {Connector::apart, hasSigns ? Connector::comma : Connector::apart});
  }

 private:
  std::string field(const std::string& name, bool mayBeBlank = false) const {
    std::string text = answer_.text(name).value_or("");
    if (!mayBeBlank && withoutMargins(text).empty()) unfinished("Fill in each part of your answer first.");
    if (task_.needsReason && text.size() > longestField) unread("A part of an answer may have at most 4,000 bytes.");
    return text;
  }

  bool saysYes() const {
    const std::optional<std::string> verdict = answer_.text("verdict");
    if (verdict != "YES" && verdict != "NO") unfinished("Choose YES or NO first.");
    return verdict == "YES";
  }

  // `none` for any other choice.
  SystemId system(const std::string& name) const {
    const std::string chosen = field(name);
    for (SystemId each = 0; each < task_.joint(); ++each) {
      if (show_.problem().systems[each].name == chosen) return each;
    }
    return none;
  }

  Chain terms(const std::string& name, bool mayBeBlank = false) {
    constexpr Count largestAnswer = 100'000;  // In symbols. A field of 4,000 bytes passes it only by its powers.
    AnswerReading reading;
    try {
      reading = readAnswer(field(name, mayBeBlank), task_.pool, task_.needsReason ? largestAnswer : maxOccurrences);
    } catch (const InputError& error) {
      const Location& place = error.errors()[0].location;
      unread("Your answer cannot be read at line {}, column {}. {}",
             {numeral(place.line), numeral(place.column), error.what()});
    }
    // The signature is part of the union question. Elsewhere, an unknown name is more likely an unknown notation.
    const bool isAboutSignature = task_.kind == TaskKind::unionOf || task_.kind == TaskKind::change;
    if (!reading.foreignSymbol.empty())
      (isAboutSignature ? wrong : unread)("The symbol {} is outside the problem’s signature.",
                                          {formula(shortened(reading.foreignSymbol, 40))});
    if (reading.terms.empty() && !mayBeBlank) unread("Your answer has no term.");
    for (const AnswerTerm& each : reading.terms) {
      if (task_.needsReason && task_.pool.treeSize(each.term) > largestAnswerTerm)
        unread("A term may have at most 200 symbols.");
    }
    return std::move(reading.terms);
  }

  TermId term(const std::string& name) {
    const Chain read = terms(name);
    if (read.size() > 1) unread("Give just one term here, but {} is a second one.", {task_.term(read[1].term)});
    return read[0].term;
  }

  Rules equations(const std::string& name, bool mayBeBlank = false) {
    Rules read;
    for (const Chain& sides :
         chainsOf(terms(name, mayBeBlank), {Connector::apart, Connector::inner, Connector::comma})) {
      if (sides.size() != 2)
        unread("What starts with {} needs just a left side and a right side.", {task_.term(sides[0].term)});
      const bool isBackward = sides[1].connector == Connector::backward;
      read.push_back({sides[isBackward ? 1 : 0].term, sides[isBackward ? 0 : 1].term});
    }
    return read;
  }

  Prose witness() {
    const Equation pair{term("left"), term("right")};
    const Prose claim = task_.equation(pair);
    if (!task_.equates(task_.joint(), pair)) wrong("{} {}.", {task_.proves(false), claim});
    for (SystemId each = 0; each < task_.joint(); ++each) {
      if (task_.equates(each, pair))
        wrong("{} alone already proves {}. Look for a proof that needs more than one system.",
              {show_.system(each), claim});
    }
    return say("{} {}, and no system alone does.", {task_.proves(), claim});
  }

  void reasonForYes(Verdict verdict) {
    if (const SystemId implying = system("reason"); implying != none) {
      show_.problem().forEachEquation(task_.joint(), [&](SystemId /*owner*/, Equation each) {
        if (!task_.equates(implying, each))
          wrong("{} alone does not prove {}.", {show_.system(implying), task_.equation(each)});
      });
      return;
    }
    const ClassNumbers& numbers = show_.analysis().classNumbers(task_.joint());
    for (std::uint32_t number = 0; number < numbers.size(); ++number) {
      owner(numbers.members(number), show_.analysis().decider().owners()[numbers.classAt(number)], verdict);
    }
    if (verdict == Verdict::no)
      wrong("That is right for these classes. But there are terms outside them, which may have room for two steps.");
  }

  void owner(Terms members, SystemSet owners, Verdict verdict) {
    // Any member may name the class, so a hand-in does not depend on which one its page showed.
    TermId named = members[0];
    for (const TermId member : members) {
      if (answer_.text(task_.ownerField(member))) named = member;
    }
    const SystemId chosen = system(task_.ownerField(named));
    const Prose name = task_.term(members[0]);
    if (chosen == none && owners != 0) wrong("One system alone is enough for the class of {}.", {name});
    if (chosen == none && verdict == Verdict::no) wrong("Look for two terms whose proof needs more than one system.");
    if (chosen == none || contains(owners, chosen)) return;
    for (const TermId member : members) {
      if (!task_.equates(chosen, {members[0], member}))
        wrong("{} alone does not prove {}, though both are in one class.",
              {show_.system(chosen), task_.equation({members[0], member})});
    }
    wrong("The class of {} has a term that {} alone does not prove equal to it. Look beyond the equations’ subterms.",
          {name, show_.system(chosen)});
  }

  void checkDirection(Equation rule) {
    const TermOrder& order = task_.termOrder();
    if (!TermComparison(task_.pool, order, rule).isGreater(rule.right, rule.left)) return;
    wrong("The rule {} points the wrong way. Under this order {}",
          {task_.rule(rule), whyGreater(show_, task_.pool, order, {rule.right, rule.left})});
  }

  void normalForm(TermId of, TermId answer) {
    if (!task_.equates(task_.joint(), {of, answer}))
      wrong("{} {}.", {task_.proves(false), task_.equation({of, answer})});
    const TermId form = task_.normalFormOf(of);
    if (task_.showsRules && answer != form) wrong("A rule still fits in {}.", {task_.term(answer)});
    if (task_.pool.treeSize(answer) > task_.pool.treeSize(form))
      wrong("A term with fewer symbols than {} is equal to it.", {task_.term(answer)});
  }

  Task& task_;
  Printer& show_;
  const StudentAnswer& answer_;
};

}  // namespace

Prose describe(Task& task, const Rules& rules, Overlap overlap) {
  const Equation rule = rules[overlap.rule];
  return say("The rule {} fits in the {} side of {}.",
             {task.rule(rules[overlap.other]), overlap.side == rule.right ? "right" : "left",
              overlap.rule == overlap.other ? "that same rule" : task.rule(rule)});
}

std::vector<Verdict> judgeReasons(Task& task, const StudentAnswer& answer) { return Marker(task, answer).reasons(); }

Rules rulesIn(Task& task, const StudentAnswer& answer) { return Marker(task, answer).givenRules(); }

std::vector<std::vector<TermId>> classesIn(Task& task, const StudentAnswer& answer) {
  std::vector<std::vector<TermId>> classes;
  for (const Chain& members : Marker(task, answer).givenClasses()) {
    classes.emplace_back();
    for (const AnswerTerm& each : members) classes.back().push_back(each.term);
  }
  return classes;
}

Judgement judge(Task& task, const StudentAnswer& answer) {
  if (task.satisfiable) return task.satisfiable->judge(answer);
  // In the order of `TaskKind`.
  constexpr std::array checks{&Marker::unionAnswer,      &Marker::equalAnswer,   &Marker::classesAnswer,
                              &Marker::normalFormAnswer, &Marker::reducedAnswer, &Marker::changeAnswer};
  try {
    return {Verdict::yes, (Marker(task, answer).*checks[static_cast<std::size_t>(task.kind)])()};
  } catch (const Judgement& fault) {
    return fault;
  }
}

}  // namespace gtes
