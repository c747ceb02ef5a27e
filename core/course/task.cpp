// What each kind of task asks, and the fields of its answer.
#include "course/task.hpp"

#include "course/satisfiable.hpp"
#include "explain/ordered_completion.hpp"
#include "explain/subterm_graph.hpp"

namespace gtes {
namespace {

constexpr std::array taskKindNames{"union", "equal", "classes", "normal-form", "reduced", "change", "satisfiable"};

// The term after `% term:`. As a comment, it leaves the text a problem that every command reads.
TermId termToReduce(const std::string& text, TermPool& pool) {
  constexpr std::string_view mark = "% term:";
  const std::size_t found = text.find(mark);
  if (found == std::string::npos)
    throw std::invalid_argument("This task needs its term, on a line such as `% term: f(f(a))`.");
  const std::size_t begin = found + mark.size();
  try {
    return readTerms({{"", text.substr(begin, text.find('\n', begin) - begin)}}, pool)[0];
  } catch (const InputError& error) {
    throw std::invalid_argument(std::string("The term after `% term:` has a mistake. ") + error.what());
  }
}

bool hasArrows(const Reading& reading) {
  std::vector<Replacement> comments;
  for (const Span comment : reading.sourceMaps[0].comments) comments.push_back({comment, ""});
  const std::string text = replaced(reading.sources[0].text, comments);
  return text.find("->") != std::string::npos || text.find("→") != std::string::npos;
}

Prose questionOf(Task& task) {
  Printer& show = task.show;
  const Prose all = show.systems(show.problem().allSystems());
  switch (task.kind) {
    case TaskKind::unionOf:
      return say("Is the union a congruence? That is, whatever {} prove together, does one of them prove it alone?{}",
                 {all, task.needsReason ? " Give the reason." : ""});
    case TaskKind::equal:
      return say("Is it true that {} {}? If so, give a proof. If not, give for each side a smallest term equal to it.",
                 {task.proves(), task.equation(task.given)});
    case TaskKind::classes: {
      std::vector<Prose> terms;
      for (const TermId term : show.analysis().bySize()) terms.push_back(task.term(term));
      return say("Sort the subterms {} into classes. Two terms share a class if {} them equal.",
                 {listed(terms), task.proves()});
    }
    case TaskKind::normalForm:
      return task.showsRules ? say("Find the normal form of {}: use the rules from left to right, until none fits.",
                                   {task.term(task.given.left)})
                             : say("Find a normal form of {}: a term with the fewest symbols that {} equal to it.",
                                   {task.term(task.given.left), task.proves()});
    case TaskKind::reduced:
      return say(
          "Give a reduced system of rules that proves exactly what {}. *Reduced* means that no rule fits anywhere in "
          "a right side, or in the left side of another rule.{}",
          {task.proves(), task.order ? say(" Each left side must be greater than its right side under {}.",
                                           {describe(show, task.termOrder())})
                                     : ""});
    default:
      return say(task.ruling().verdict == Verdict::yes
                     ? "Whatever {} prove together, one of them proves alone, so the union is a congruence. Add one "
                       "equation to one system, so that it is no longer one."
                     : "{} together prove something that no system proves alone, so the union is not a congruence. Add "
                       "one equation to one system, so that it becomes one.",
                 {all});
  }
}

Field fieldOfSystems(Task& task, std::string name, Prose label, const char* when, const char* pattern) {
  Field field{std::move(name), std::move(label), when};
  const Problem& problem = task.show.problem();
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    field.choices.emplace_back(
        problem.systems[system].name,
        say(pattern, {task.show.system(system), task.show.systems(problem.allSystems() & ~only(system))}));
  }
  return field;
}

void addReasonFields(Task& task, std::vector<Field>& fields) {
  fields.push_back(fieldOfSystems(task, "reason", "Why?", "verdict=YES", "{} alone proves each equation of {}."));
  fields.back().choices.emplace_back(
      "*", task.joint() > 2 ? "For each class with a subterm of the equations, I can say who proves its terms equal: "
                              "one system, or several that share the pairs."
                            : "For each class with a subterm of the equations, I can say who proves its terms equal.");
  const ClassNumbers& numbers = task.show.analysis().classNumbers(task.joint());
  for (std::uint32_t number = 0; number < numbers.size(); ++number) {
    const TermId member = numbers.members(number)[0];
    const Prose label = say("Who proves all terms in the class of {} equal?", {task.term(member)});
    fields.push_back(fieldOfSystems(task, task.ownerField(member), label, "reason=*", "{} alone"));
    if (task.joint() > 2) fields.back().choices.emplace_back("*", "no system alone, but each pair of terms has one");
  }
}

}  // namespace

std::string_view withoutMargins(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

const char* nameOf(TaskKind kind) { return taskKindNames[static_cast<std::size_t>(kind)]; }

TaskKind taskKindNamed(std::string_view name) {
  for (std::size_t index = 0; index < taskKindNames.size(); ++index) {
    if (name == taskKindNames[index]) return static_cast<TaskKind>(index);
  }
  throw std::invalid_argument(
      "The kind of task must be union, equal, classes, normal-form, reduced, change or satisfiable.");
}

Printer printerFor(Analysis& analysis, std::optional<TaskKind> kind) {
  return kind == TaskKind::satisfiable ? Printer::forFormula(analysis) : Printer(analysis);
}

Task::Task(Printer& printer, std::optional<TaskKind> taskKind, std::optional<Order> taskOrder)
    : show(printer),
      kind(taskKind.value_or(TaskKind::unionOf)),
      needsReason(taskKind.has_value()),
      order(std::move(taskOrder)),
      pool(printer.problem()) {
  if (order && kind != TaskKind::reduced) throw std::invalid_argument("Only a reduced task can name an order.");
  if (kind == TaskKind::satisfiable) {
    satisfiable = std::make_shared<SatisfiableTask>(show.analysis());
    return;
  }
  const Reading& reading = show.analysis().reading();
  if (kind == TaskKind::unionOf || kind == TaskKind::change) {
    requireSeveralSystems(reading);
    return;
  }
  pool = show.analysis().reduced(joint(), order).pool;
  rules = show.analysis().reduced(joint(), order).rules;
  if (kind == TaskKind::equal) {
    if (reading.queries.size() != 1 || (reading.queries[0].system != none && joint() > 1))
      throw std::invalid_argument("This task needs one question about all its equations, such as `f(a) = b?`.");
    const std::vector<TermId> imported = importTerms(reading.asked, pool);
    given = {imported[reading.queries[0].pair.left], imported[reading.queries[0].pair.right]};
  } else if (kind == TaskKind::normalForm) {
    given.left = given.right = termToReduce(reading.sources[0].text, pool);
    showsRules = hasArrows(reading);
  }
  if (given.left != none && std::max(pool.treeSize(given.left), pool.treeSize(given.right)) > largestTaskTerm)
    throw std::invalid_argument("A term of a task may have at most 100 symbols.");
  if (!showsRules) return;
  rules.clear();
  show.problem().forEachEquation(joint(), [&](SystemId /*owner*/, Equation each) { rules.push_back(each); });
  if (const std::optional<Overlap> overlap = overlapIn(pool, rules)) {
    throw std::invalid_argument("Rules with arrows must be reduced. " + describe(*this, rules, *overlap).plain() +
                                " Write `=` to ask for a smallest equal term instead.");
  }
}

Prose Task::proves(bool isTrue) const {
  const Prose all = show.systems(show.problem().allSystems());
  if (joint() == 1) return say(isTrue ? "{} proves" : "{} does not prove", {all});
  return say(isTrue ? "{} together prove" : "{} together do not prove", {all});
}

bool Task::equates(SystemId system, Equation pair) {
  return Normalizer(show.congruences()[system], pool).equates(pair.left, pair.right);
}

TermId Task::normalFormOf(TermId id) {
  normalize(pool, rules, id);
  return id;
}

std::string Task::ownerField(TermId member) const {
  return "owner " + Printer(show.analysis(), Notation::data).term(member).plain();
}

std::optional<Addition> Task::turningAddition() {
  constexpr std::size_t triedSubterms = 40;
  constexpr std::size_t triedTerms = 50;
  std::vector<TermId> terms = show.analysis().bySize();
  terms.resize(std::min(terms.size(), triedSubterms));
  const Signature& signature = show.problem().signature;
  for (std::size_t index = 0; index < std::max<std::size_t>(terms.size(), 1); ++index) {
    for (SymbolId symbol = 0; symbol < signature.size() && terms.size() < triedTerms; ++symbol) {
      const std::uint32_t arity = signature.arity(symbol);
      if (arity > (terms.empty() ? 0 : 3)) continue;
      const TermId made = pool.make(symbol, std::vector<TermId>(arity, terms.empty() ? none : terms[index]));
      if (std::find(terms.begin(), terms.end(), made) == terms.end()) terms.push_back(made);
    }
  }
  Problem problem = widened(pool);
  return additionFor(ruling().verdict == Verdict::yes ? Verdict::no : Verdict::yes, problem, terms);
}

void addStatement(Task& task, bool isInteractive, Explanation& out) {
  if (task.satisfiable) return task.satisfiable->addStatement(out);
  const Problem& problem = task.show.problem();
  for (SystemId system = 0; system < problem.systemCount(); ++system) {
    const Prose name = task.show.system(system);
    Section& section = out.section(isInteractive ? name : Prose());
    section.card = system;
    Block& list = section.add(Block::Kind::formulas, name);
    for (const Equation each : problem.systems[system].equations) {
      list.rows.push_back({task.showsRules ? task.rule(each) : task.equation(each)});
    }
  }
  Section& section = out.section();
  if (task.kind == TaskKind::unionOf || task.kind == TaskKind::change) {
    std::vector<Prose> symbols;
    for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) {
      const std::uint32_t arity = problem.signature.arity(symbol);
      symbols.push_back(joined({task.show.symbol(symbol), arity == 0 ? "" : " (" + counted(arity, "argument") + ")"}));
    }
    section.aside(say("Terms are built from {}.", {listed(symbols)}));
  }
  section.paragraph(questionOf(task));
}

std::vector<Field> fieldsOf(Task& task) {
  if (task.satisfiable) return task.satisfiable->fields();
  std::vector<Field> fields;
  const auto add = [&](const char* name, Prose label, const char* when = "") -> Field& {
    return fields.emplace_back(Field{name, std::move(label), when});
  };
  const auto addVerdict = [&](const char* yes, const char* no) {
    Field& field = add("verdict", "Your answer");
    field.choices.emplace_back("YES", yes);
    field.choices.emplace_back("NO", no);
  };
  if (task.kind == TaskKind::unionOf) {
    addVerdict("YES, whatever they prove together, one of them proves alone.",
               "NO, and I can give two terms that they prove equal only together.");
    add("left", "First term", "verdict=NO");
    add("right", "Second term", "verdict=NO");
    if (task.needsReason) addReasonFields(task, fields);
  } else if (task.kind == TaskKind::equal) {
    addVerdict("YES, and I can give a proof.", "NO, and for each side I can give a smallest term equal to it.");
    add("proof",
        say("The terms of your proof, with {} between them. Each step uses one equation once.", {formula("=")}),
        "verdict=YES")
        .lines = task.term(task.given.left).plain() + " = ";
    add("left", say("A smallest term equal to {}", {task.term(task.given.left)}), "verdict=NO");
    add("right", say("A smallest term equal to {}", {task.term(task.given.right)}), "verdict=NO");
  } else if (task.kind == TaskKind::classes) {
    std::string lines;
    for (const TermId term : task.show.analysis().bySize()) lines += task.term(term).plain() + "\n";
    add("classes", "One class on each line, with commas between its terms").lines = lines;
    fields.back().isDrawn = isDrawnWhole(task.show.problem());
  } else if (task.kind == TaskKind::normalForm) {
    add("term", "The normal form");
  } else if (task.kind == TaskKind::reduced) {
    add("rules", say("One rule on each line, written as {}", {formula("left -> right")})).lines = "";
  } else {
    fields.push_back(fieldOfSystems(task, "system", "The system that gets the equation", "", "{}"));
    add("equation", "The new equation");
  }
  return fields;
}

}  // namespace gtes
