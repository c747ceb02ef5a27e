// Judges an answer by its meaning. The first fault that is found is thrown as the judgement.
#include "course/task.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

using Separators = std::initializer_list<std::string_view>;
// A sign stands before those that it starts with.
const Separators equalSigns{"<=>", "==", "=>", "=", "<->", "-->", "->", "→", "⇒", "↔", "≈", "≐", "\n"};

[[noreturn]] void wrong(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::no, say(pattern, parts)};
}

[[noreturn]] void unread(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::maybe, say(pattern, parts), true};
}

[[noreturn]] void unfinished(std::string_view pattern, std::initializer_list<Prose> parts = {}) {
  throw Judgement{Verdict::maybe, say(pattern, parts)};
}

// What stands between the separators, outside brackets and quotes. Blank pieces are dropped.
std::vector<std::string> piecesOf(std::string_view text, Separators separators) {
  std::vector<std::string> pieces;
  std::size_t begin = 0;
  const auto cut = [&](std::size_t end) {
    const std::string_view piece = withoutMargins(text.substr(begin, end - begin));
    if (!piece.empty()) pieces.emplace_back(piece);
  };
  int depth = 0;
  bool isQuoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    isQuoted = isQuoted != (text[at] == '"');
    if (!isQuoted) depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    for (const std::string_view separator : separators) {
      if (isQuoted || depth > 0 || at < begin || !text.substr(at).starts_with(separator)) continue;
      cut(at);
      begin = at + separator.size();
    }
  }
  cut(text.size());
  return pieces;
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
      const Equation forms{term(field("left")), term(field("right"))};
      normalForm(left, forms.left);
      normalForm(right, forms.right);
      if (task_.equates(task_.joint(), forms)) wrong("These are smallest terms, but {} them equal.", {task_.proves()});
      return {};
    }
    std::vector<TermId> chain = terms(field("proof"), equalSigns);
    if (left != right && chain == std::vector{left}) unfinished("Add the terms that follow {}.", {task_.term(left)});
    if (!chain.empty() && (chain.front() == right || chain.back() == left)) std::reverse(chain.begin(), chain.end());
    chain.push_back(right);
    TermId last = left;
    for (const TermId next : chain) {
      const std::vector<TermId> neighbours = neighboursOf(task_.pool, last);
      if (next != last && std::find(neighbours.begin(), neighbours.end(), next) == neighbours.end()) {
        wrong("No single step turns {} into {}. A step replaces one side of an equation by the other, in one place.",
              {task_.term(last), task_.term(next)});
      }
      last = next;
    }
    return {};
  }

  Prose classesAnswer() {
    std::vector<std::uint32_t> lineOf(show_.problem().terms.size(), none);
    std::uint32_t line = 0;
    for (const std::string& members : piecesOf(field("classes"), {"\n", ";", "|", "{", "}"})) {
      for (const TermId member : terms(members, {",", "="})) {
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
    return {};
  }

  Prose normalFormAnswer() {
    normalForm(task_.given.left, term(field("term")));
    return {};
  }

  Prose reducedAnswer() {
    Rules rules;
    for (const std::string& line : piecesOf(field("rules", task_.rules.empty()), {"\n", ";", ",", "{", "}"})) {
      const Equation rule = equation(line);
      if (!task_.equates(task_.joint(), rule))
        wrong("{} {}, so that cannot be a rule.", {task_.proves(false), task_.equation(rule)});
      const auto isSame = [&](Equation each) { return each.left == rule.left && each.right == rule.right; };
      if (std::none_of(rules.begin(), rules.end(), isSame)) rules.push_back(rule);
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
    const Addition addition{system("system"), equation(field("equation"))};
    if (addition.system == none) unfinished("Choose a system first.");
    if (task_.equates(addition.system, addition.equation))
      wrong("{} proves that already, so nothing changes.", {show_.system(addition.system)});
    Problem problem = widened(task_.pool);
    const Verdict verdict = verdictWith(problem, addition, Options{}.budget);
    if (verdict == Verdict::maybe) unread("With that equation the problem is too hard for gtes. Try another.");
    if (verdict != task_.ruling().verdict) return {};
    if (verdict == Verdict::yes) wrong("With that equation, the union is still a congruence.");
    problem.systems[addition.system].equations.push_back(addition.equation);
    const Congruences congruences(problem);
    const TermPair pair = Decider(congruences).decide({}).witness.value();
    wrong("With that equation, {} still needs the systems together.",
          {show_.equation(pair.pool, {pair.left, pair.right})});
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

  TermId term(const std::string& text) {
    TermPool& pool = task_.pool;
    const SymbolId known = pool.foreignSymbols().size();
    TermId read = none;
    try {
      read = readTerms({{"", text}}, pool)[0];
    } catch (const InputError& error) {
      unread("{} cannot be read as a term. {}", {formula(shortened(text, 40)), error.what()});
    }
    if (pool.foreignSymbols().size() > known)
      wrong("The symbol {} is outside the problem’s signature.", {formula(pool.foreignSymbols().name(known))});
    if (task_.needsReason && pool.treeSize(read) > largestAnswerTerm) unread("A term may have at most 200 symbols.");
    return read;
  }

  std::vector<TermId> terms(const std::string& text, Separators separators) {
    std::vector<TermId> read;
    for (const std::string& piece : piecesOf(text, separators)) read.push_back(term(piece));
    return read;
  }

  Equation equation(const std::string& text) {
    const std::vector<TermId> sides = terms(text, equalSigns);
    if (sides.size() != 2) unread("{} needs a left side and a right side.", {formula(shortened(text, 40))});
    return {sides[0], sides[1]};
  }

  Prose witness() {
    const Equation pair{term(field("left")), term(field("right"))};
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

Judgement judge(Task& task, const StudentAnswer& answer) {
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
