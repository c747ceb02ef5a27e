// The table of questions, with the public JSON of each.
#include "api/questions.hpp"

#include "explain/ordered_completion.hpp"
#include "syntax/text/order_reader.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {

// Each is defined in its file of explain/.
Explain explainCompletion, explainClasses, explainEquality, explainWitness, explainByHand, explainComparison,
    explainIntersection, explainGraph, explainCounters, explainSteps;

namespace {

constexpr std::uint32_t listedSymbols = 1000;
constexpr std::size_t listedMembers = 20;

// Sets `systems` and `union`. `describe(system, entry)` fills in one of them.
void setSystems(Object& result, const Problem& problem, const std::function<void(SystemId, Object&)>& describe) {
  const auto entryOf = [&](SystemId system) -> Json {
    Object entry;
    if (system != problem.unionId()) entry.set("name", problem.systems[system].name);
    describe(system, entry);
    return entry;
  };
  result.set("systems", arrayOver(0, problem.systemCount(), entryOf)).set("union", entryOf(problem.unionId()));
}

void setCounts(Object& entry, const Congruences& congruences, SystemId system) {
  entry.set("total", congruences.isTotal(system));
  entry.set("classCount", congruences[system].classCount()).set("ruleCount", congruences[system].ruleCount());
}

void setPair(Object& result, const TermPair& pair) {
  const Witness terms = writtenPair(pair);
  result.set("left", terms.left).set("right", terms.right);
  if (terms.abbreviations.empty()) return;
  result.set("abbreviations", arrayOf(terms.abbreviations, [](const Abbreviation& each) {
               return Object().set("name", each.name).set("term", each.term);
             }));
}

Json equationJson(Printer& show, const TermPool& pool, Equation equation) {
  return Object()
      .set("left", show.term(pool, equation.left).plain())
      .set("right", show.term(pool, equation.right).plain());
}

Json equationsJson(Printer& show, const TermPool& pool, const std::vector<Equation>& equations, Range range) {
  return arrayOver(range.begin(equations.size()), range.end(equations.size()),
                   [&](std::uint32_t index) { return equationJson(show, pool, equations[index]); });
}

Result decideResult(Analysis& analysis, const Call& call) {
  const Ruling& ruling = analysis.ruling(call.decision);
  const Problem& problem = analysis.problem();
  Object result = Object().set("mainCase", ruling.mainCase ? Json(*ruling.mainCase) : Json());
  result.set(
      "signature", arrayOver(0, std::min(problem.signature.size(), listedSymbols), [&](SymbolId symbol) {
        return Object().set("name", problem.signature.name(symbol)).set("arity", problem.signature.arity(symbol));
      }));
  result.set("symbolCount", problem.signature.size());
  setSystems(result, problem,
             [&](SystemId system, Object& entry) { setCounts(entry, analysis.congruences(), system); });
  Object witness;
  if (ruling.witness) {
    requireNarrow(ruling.witness->pool);
    setPair(witness, *ruling.witness);
  }
  result.set("witness", ruling.witness ? witness.set("smallest", ruling.isSmallest) : Json());
  if (ruling.witness && (call.wantsProof || call.lemma)) {
    Printer show(analysis, Notation::data);
    result.set("proof", proofJson(show, problem.unionId(), *ruling.witness, call.lemma, call.range()));
  }
  return {ruling.verdict, result.set("dependsOnSignature", ruling.dependsOnSignature())};
}

Result equalResult(Analysis& analysis, const Call& call) {
  const TermPair pair = call.pair(analysis.problem());
  const SystemId system = analysis.systemNamed(call.system);
  Printer show(analysis, Notation::data);
  TermPair grown = pair;  // With the normal forms.
  const bool isEqual = analysis.equates(system, grown);
  Object result;
  setPair(result, pair);
  setSystems(result, analysis.problem(), [&](SystemId each, Object& entry) {
    Object forms = Object().set("left", show.normalForm(each, grown.pool, pair.left).plain());
    entry.set("equal", analysis.equates(each, grown))
        .set("normalForms", forms.set("right", show.normalForm(each, grown.pool, pair.right).plain()));
  });
  result.set("proof", isEqual ? proofJson(show, system, pair, call.lemma, call.range()) : Json());
  const auto reduction = [&](TermId term) { return reductionJson(show, system, pair.pool, term, call.range()); };
  result.set("reductions",
             isEqual ? Json() : Object().set("left", reduction(pair.left)).set("right", reduction(pair.right)));
  return {yesIf(isEqual), result};
}

Json orderJson(Analysis& analysis, const Order& given) {
  const TermOrder& order = analysis.termOrder(given);
  const Json precedence = arrayOver(0, std::min(sizeOf(order.precedence), listedSymbols), [&](std::uint32_t index) {
    Object entry = Object().set("name", analysis.problem().signature.name(order.precedence[index]));
    return order.isLpo ? entry : entry.set("weight", order.weight(order.precedence[index]));
  });
  return Object().set("name", nameOf(given.kind)).set("precedence", precedence);
}

Result completeResult(Analysis& analysis, const Call& call) {
  const Range range = call.range();
  const Problem& problem = analysis.problem();
  Printer show(analysis, Notation::data);
  Object result;
  const std::optional<Order> order = call.order();
  if (order) result.set("order", orderJson(analysis, *order));
  setSystems(result, problem, [&](SystemId system, Object& entry) {
    const ClassNumbers& numbers = analysis.classNumbers(system);
    setCounts(entry, analysis.congruences(), system);
    entry.set("classes", arrayOver(range.begin(numbers.size()), range.end(numbers.size()), [&](std::uint32_t number) {
                const Terms members = numbers.members(number);
                Object each = Object().set("id", number).set("name", show.className(system, members[0]).plain());
                each.set("unionClass", analysis.classNumbers(problem.unionId()).numberOf(members[0]))
                    .set("memberCount", members.size());
                const ClassSize size = analysis.sizes(system)[numbers.classAt(number)];
                each.set("finite", size.has_value()).set("size", countJson(size.value_or(countless)));
                return each.set("members", arrayOf(members.first(std::min(members.size(), listedMembers)),
                                                   [&](TermId member) { return show.term(member).plain(); }));
              }));
    const ReducedSystem& reduced = analysis.reduced(system, order);
    entry.set("reduced", equationsJson(show, reduced.pool, reduced.rules, range))
        .set("reducedCount", reduced.rules.size());
    entry.set("finite", classCountOfAllTerms(analysis.congruences(), system).has_value());
    entry.set("rules", arrayOf(numbers.rules(range), [&](TermId rule) {
                Object each = Object().set("symbol", problem.signature.name(problem.terms.symbol(rule)));
                each.set("arguments", arrayOf(problem.terms.arguments(rule),
                                              [&](TermId argument) { return numbers.numberOf(argument); }));
                return each.set("result", numbers.numberOf(rule)).set("text", show.rule(system, rule).plain());
              }));
  });
  return {std::nullopt, result};
}

Result compareResult(Analysis& analysis, const Call& call) {
  const Problem& problem = analysis.problem();
  Printer show(analysis, Notation::data);
  Json inclusions = Json::array();
  bool areSame = true;
  for (const PairInclusion& each : analysis.inclusions()) {
    const std::optional<Equation>& missing = each.missing;
    areSame = areSame && !missing;
    Object entry =
        Object().set("system", problem.systems[each.system].name).set("in", problem.systems[each.other].name);
    entry.set("holds", !missing).set("missing", missing ? equationJson(show, show.subterms(), *missing) : Json());
    const std::vector<Equation>& equations = problem.systems[each.system].equations;
    const auto prove = [&](std::uint32_t index) {
      const TermPair pair{show.subterms(), equations[index].left, equations[index].right};
      return proofJson(show, each.other, pair, std::nullopt, {0, std::max(call.range().limit, Range{}.limit)});
    };
    if (!missing && call.wantsProof) {
      entry.set("proofs", arrayOver(call.range().begin(equations.size()), call.range().end(equations.size()), prove));
    }
    inclusions.append(entry);
  }
  return {yesIf(areSame), Object().set("inclusions", inclusions)};
}

Result intersectResult(Analysis& analysis, const Call& call) {
  const auto& [verdict, reduced, equationsFound, family] = analysis.intersection(call.decision.budget);
  Printer show(analysis, Notation::data);
  Object result = Object().set("equationCount", reduced ? Json(reduced->rules.size()) : Json());
  result.set("equations", reduced ? equationsJson(show, reduced->pool, reduced->rules, call.range()) : Json());
  result.set("family", family ? equationsJson(show, family->pool, family->members, {}) : Json());
  return {verdict, result};
}

Result graphResult(Analysis& analysis, const Call& call) {
  const Range range = call.range();
  const Problem& problem = analysis.problem();
  const ClassNumbers& numbers = analysis.classNumbers(problem.unionId());
  const AuxiliaryGraph& graph = analysis.decider().graph();
  Printer show(analysis, Notation::data);
  const Json vertices = arrayOver(range.begin(numbers.size()), range.end(numbers.size()), [&](std::uint32_t number) {
    const ClassId vertex = numbers.classAt(number);
    std::vector<std::uint32_t> successors;
    graph.forEachSuccessor(vertex, [&](ClassId below) { successors.push_back(numbers.numberOf(below)); });
    std::sort(successors.begin(), successors.end());
    successors.erase(std::unique(successors.begin(), successors.end()), successors.end());
    Object entry = Object().set("id", number).set("name", show.vertex(vertex).plain()).set("successors", successors);
    return entry.set("systems", arrayOver(0, problem.systemCount(), [&](SystemId system) {
                       Object standing =
                           Object().set("name", problem.systems[system].name).set("equal", graph.equal(system, vertex));
                       return standing.set("keeps", graph.keeps(system, vertex))
                           .set("owns", contains(analysis.decider().owners()[vertex], system));
                     }));
  });
  return {std::nullopt, Object().set("vertexCount", numbers.size()).set("vertices", vertices)};
}

Result checkWitnessResult(Analysis& analysis, const Call& call) {
  const Explanation check = explanationOf(explainWitness, analysis, call);
  return {std::nullopt, Object().set("isWitness", check.verdict == Verdict::yes).set("message", check.meaning.plain())};
}

bool isUndecided(const Checks& checks) {
  return std::any_of(checks.list.begin(), checks.list.end(),
                     [](const Checked& check) { return check.outcome == Outcome::unknown; });
}

Result checkResult(Analysis& analysis, const Call& call) {
  const Checks& checks = analysis.checks(call.searchBudget);
  std::optional<Printer> show;
  const Json answers = arrayOf(checks.list, [&](const Checked& check) {
    Object answer = Object().set("verdict", nameOf(check.outcome));
    if (check.query == nullptr) return answer;
    if (!show) show.emplace(analysis, Notation::data);
    answer.set("left", show->term(checks.pool, check.pair.left).plain());
    answer.set("right", show->term(checks.pool, check.pair.right).plain());
    if (check.query->system != none) answer.set("system", analysis.problem().systems[check.query->system].name);
    return answer.set("isDisequation", check.query->isDisequation);
  });
  return {std::nullopt, Object().set("answers", answers), std::nullopt, isUndecided(checks)};
}

Json structureJson(const std::optional<Structure>& structure) {
  if (!structure) return {};
  const Json tables = arrayOf(structure->tables, [](const Structure::Table& table) {
    const auto valueJson = [&](std::uint32_t value) { return table.isPredicate ? Json(value == 1) : Json(value); };
    const Json entries = arrayOf(table.entries, [&](const Structure::Entry& entry) {
      return Object().set("args", entry.arguments).set("value", valueJson(entry.value));
    });
    return Object().set("symbol", table.symbol).set("entries", entries).set("otherwise", valueJson(table.otherwise));
  });
  return Object().set("size", structure->size).set("tables", tables);
}

Result solveResult(Analysis& analysis, const Call& call) {
  const auto [verdict, model, countermodel, core] = answerOf(analysis.formula(), analysis.solution(call.searchBudget));
  Object result = Object().set("model", structureJson(model)).set("countermodel", structureJson(countermodel));
  return {std::nullopt, result.set("core", core ? Json(*core) : Json()), verdict};
}

// For the exit status, in which a formula's MAYBE is like any other.
std::optional<Verdict> verdictAmong(std::optional<Verdict> verdict, std::optional<Validity> validity) {
  return validity == Validity::maybe ? Verdict::maybe : verdict;
}

// A line for each answer, as SMT solvers print them.
Output checkLines(Analysis& analysis, const Call& call) {
  const Checks& checks = analysis.checks(call.searchBudget);
  std::optional<Printer> show;
  std::string text;
  for (const Checked& check : checks.list) {
    text += nameOf(check.outcome);
    if (check.query != nullptr) {
      text += " " + answerTo(show ? *show : show.emplace(analysis), checks.pool, check).plain();
      if (check.query->isDisequation) text.append(" ").append(meaningOfDisequation(check));
    }
    text += '\n';
  }
  if (!call.views.empty())
    text += '\n' + writeText(explanationOf([](Printer&, const Request&, Explanation&) {}, analysis, call));
  return {isUndecided(checks) ? std::optional(Verdict::maybe) : std::nullopt, text};
}

Explanation formulaExplanation(Analysis& analysis, const Call& call) {
  const auto isSteps = [](const Question* view) { return view->explain == explainSteps; };
  if (!std::all_of(call.views.begin(), call.views.end(), isSteps))
    throw std::invalid_argument("For a formula, the only view to show is steps.");
  Printer show = Printer::forFormula(analysis);
  Explanation out;
  explainSolve(show, call, out);
  if (!call.views.empty()) explainSearch(show, call, out);
  return out;
}

}  // namespace

// clang-format off
std::span<const Question> questions() {
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would take kilobytes of code to fill.
  static const Question table[]{
      {"decide", "Is the union a congruence? Prints YES, NO or MAYBE, then why",
       {"method", "budget", "proof", "lemma", "show", "offset", "limit"}, explainDecision, decideResult},
      {"complete", "Print the classes and the reduced rewrite systems",
       {"order", "precedence", "weights", "show", "offset", "limit"}, explainCompletion, completeResult},
      {"rules", nullptr, {}, explainRules, nullptr, "rules", "Rewrite systems"},
      {"classes", nullptr, {}, explainClasses, nullptr, "classes", "Classes"},
      {"equal", "Are two terms equal? Prints YES or NO, then a proof or the normal forms",
       {"left", "right", "system", "lemma", "offset", "limit"}, explainEquality, equalResult, "terms", "Try two terms"},
      {"check", "Answer the input's own questions. Prints YES or NO for each, or for SMT-LIB sat or unsat",
       {"budget", "show", "offset", "limit"}, explainCheck, checkResult, nullptr, nullptr, 1, maxSystems, checkLines},
      {"solve", "Read the text as one formula. Prints VALID, SATISFIABLE, UNSATISFIABLE or MAYBE, then why",
       {"budget", "show", "offset", "limit"}, explainSolve, solveResult, "solve"},
      {"byHand", nullptr, {}, explainByHand, nullptr, "hand", "By hand"},
      {"compare", "Do all systems have the same congruence? Prints YES or NO, then each inclusion",
       {"proof", "offset", "limit"}, explainComparison, compareResult, "compare", "Compare", 2},
      {"intersect", "Is the intersection of two congruences finitely generated? Prints YES, NO or MAYBE, then why",
       {"budget", "offset", "limit"}, explainIntersection, intersectResult, "intersect", "Intersection", 2, 2},
      {"graph", nullptr, {"offset", "limit"}, explainGraph, graphResult, "graph", "Graph"},
      {"steps", nullptr, {}, explainSteps, nullptr, "steps", "Steps"},
      {"counters", nullptr, {}, explainCounters, nullptr, "counters"},
      {"checkWitness", nullptr, {"left", "right"}, explainWitness, checkWitnessResult},
      {"export", "Write the problem or its answer in another format",
       {"to", "formula", "graph", "system", "class", "classId", "show", "method", "budget", "limit", "order", "precedence", "weights"},
       nullptr, nullptr, nullptr, nullptr, 1, maxSystems, exportProblem},
      {"smt", "Act as an SMT-LIB solver for QF_UF, on a file or over a pipe", {"budget"},
       nullptr, nullptr, nullptr, nullptr, 1, maxSystems, nullptr, true},
      {"generate", "Print a problem for a task. The same seed always gives the same problem",
       {"seed", "task", "level", "main-case", "verdict"}},
      {"sheet", "Print a problem set as a LaTeX document", {"student", "solutions"}},
      {"mark", "Mark hand-ins. Prints CSV, with a row for each", {}},
  };
  return table;
}
// clang-format on

const Question& questionNamed(std::string_view name) {
  for (const Question& question : questions()) {
    if (question.name == name) return question;
  }
  throw std::invalid_argument("There is no such question.");
}

Explanation explanationOf(Explain* explain, Analysis& analysis, const Call& call) {
  if (explain == explainSolve) return formulaExplanation(analysis, call);
  Printer show(analysis);
  const auto isClosure = [&](const Question* view) { return view->explain == explainSteps && !call.orderKind; };
  if (call.isInteractive || std::any_of(call.views.begin(), call.views.end(), isClosure)) show.spellRunsAlike();
  Explanation out;
  explain(show, call, out);
  for (const Question* view : call.views) {
    const bool isCompletion = call.orderKind && view->view == std::string_view("steps");
    (isCompletion ? explainInferences : view->explain)(show, call, out);
  }
  return out;
}

bool isOfFormula(const Analysis& analysis, const Call& call) {
  if (call.question->print != exportProblem) return call.question->explain == explainSolve;
  return call.readsFormula || isFormula(analysis.reading());
}

std::vector<Diagnostic> notesFor(Analysis& analysis, const Call& call) {
  if (isOfFormula(analysis, call)) return analysis.formulaReading().notes;
  std::vector<Diagnostic> notes = analysis.reading().notes;
  if (call.question->explain == explainCheck) std::erase_if(notes, std::not_fn(concernsCheck));
  return notes;
}

Output jsonOf(Analysis& analysis, const Call& call) {
  const auto [verdict, fields, validity, undecided] = call.question->result(analysis, call);
  Object json = versioned();
  if (verdict) json.set("verdict", nameOf(*verdict));
  if (validity) json.set("verdict", nameOf(*validity));
  json.add(fields);
  if (call.question->help != nullptr) json.set("notes", diagnosticsJson(notesFor(analysis, call)));
  return {undecided ? Verdict::maybe : verdictAmong(verdict, validity), Json(json).text()};
}

std::optional<Output> quickAnswer(const std::vector<Source>& sources, const Call& call) {
  if (call.question->explain != explainCheck || sources.size() != 1 || !call.given.empty() || !call.warnings.empty())
    return std::nullopt;
  const std::optional<Outcome> outcome = checkWordProblem(sources[0].text);
  if (!outcome) return std::nullopt;
  if (!call.isJson) return Output{std::nullopt, std::string(nameOf(*outcome)) + '\n'};
  const std::vector<Json> answers{Object().set("verdict", nameOf(*outcome))};
  return Output{std::nullopt, Json(versioned().set("answers", answers).set("notes", Json::array())).text()};
}

Output textOf(Analysis& analysis, const Call& call) {
  const Question& question = *call.question;
  if (question.print != nullptr) return question.print(analysis, call);
  const Explanation explanation = explanationOf(question.explain, analysis, call);
  return {verdictAmong(explanation.verdict, explanation.validity), writeText(explanation)};
}

}  // namespace gtes
