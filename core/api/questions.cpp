// The table of questions, with the public JSON of each.
#include "api/questions.hpp"

#include "closure/normalizer.hpp"
#include "course/task.hpp"
#include "write/exact_terms.hpp"

namespace gtes {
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

Json decideResult(Analysis& analysis, const Request& request) {
  const Ruling& ruling = analysis.ruling(request.decision());
  const Problem& problem = analysis.problem();
  Object result = versioned();
  result.set("verdict", nameOf(ruling.verdict)).set("mainCase", ruling.mainCase ? Json(*ruling.mainCase) : Json());
  result.set(
      "signature", arrayOver(0, std::min(problem.signature.size(), listedSymbols), [&](SymbolId symbol) {
        return Object().set("name", problem.signature.name(symbol)).set("arity", problem.signature.arity(symbol));
      }));
  result.set("symbolCount", problem.signature.size());
  setSystems(result, problem,
             [&](SystemId system, Object& entry) { setCounts(entry, analysis.congruences(), system); });
  result.set("witness", nullptr);
  if (ruling.witness) {
    Object witness;
    setPair(witness, *ruling.witness);
    result.set("witness", witness.set("smallest", ruling.isSmallest));
    if (request.flag("proof") || request.text("lemma")) {
      Printer show(analysis, Notation::data);
      result.set("proof", proofJson(show, problem.unionId(), *ruling.witness, request));
    }
  }
  return result.set("dependsOnSignature", ruling.dependsOnSignature())
      .set("notes", diagnosticsJson(analysis.reading().notes));
}

Json equalResult(Analysis& analysis, const Request& request) {
  const TermPair pair = request.pair(analysis.problem());
  const SystemId system = analysis.systemNamed(request.text("system").value_or(""));
  Printer show(analysis, Notation::data);
  TermPool pool = pair.pool;
  const auto equates = [&](SystemId each) {
    return Normalizer(analysis.congruences()[each], pool).equates(pair.left, pair.right);
  };
  const bool isEqual = equates(system);
  Object result = versioned().set("verdict", isEqual ? "YES" : "NO");
  setPair(result, pair);
  setSystems(result, analysis.problem(), [&](SystemId each, Object& entry) {
    Object forms = Object().set("left", show.normalForm(each, pool, pair.left).plain());
    entry.set("equal", equates(each))
        .set("normalForms", forms.set("right", show.normalForm(each, pool, pair.right).plain()));
  });
  result.set("proof", isEqual ? proofJson(show, system, pair, request) : Json()).set("reductions", nullptr);
  if (!isEqual) {
    Object reductions = Object().set("left", reductionJson(show, system, pair.pool, pair.left, request.range()));
    result.set("reductions",
               reductions.set("right", reductionJson(show, system, pair.pool, pair.right, request.range())));
  }
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json completeResult(Analysis& analysis, const Request& request) {
  const Range range = request.range();
  const Problem& problem = analysis.problem();
  Printer show(analysis, Notation::data);
  Object result = versioned();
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
    const ReducedSystem& reduced = analysis.reduced(system);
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
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json compareResult(Analysis& analysis, const Request& request) {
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
      const Request firstPage{{{"limit", std::to_string(std::max(request.range().limit, Range{}.limit))}}};
      return proofJson(show, each.other, {show.subterms(), equations[index].left, equations[index].right}, firstPage);
    };
    if (!missing && request.flag("proof")) {
      entry.set("proofs",
                arrayOver(request.range().begin(equations.size()), request.range().end(equations.size()), prove));
    }
    inclusions.append(entry);
  }
  Object result = versioned().set("verdict", areSame ? "YES" : "NO").set("inclusions", inclusions);
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json intersectResult(Analysis& analysis, const Request& request) {
  const auto& [verdict, reduced, equationsFound, family] = analysis.intersection(request.decision().budget);
  Printer show(analysis, Notation::data);
  Object result =
      versioned().set("verdict", nameOf(verdict)).set("equationCount", reduced ? Json(reduced->rules.size()) : Json());
  result.set("equations", reduced ? equationsJson(show, reduced->pool, reduced->rules, request.range()) : Json());
  result.set("family", family ? equationsJson(show, family->pool, family->members, {}) : Json());
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json graphResult(Analysis& analysis, const Request& request) {
  const Range range = request.range();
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
  return versioned().set("vertexCount", numbers.size()).set("vertices", vertices);
}

Json checkWitnessResult(Analysis& analysis, const Request& request) {
  const Explanation check = explanationOf(explainWitness, analysis, request);
  return versioned().set("isWitness", check.verdict == Verdict::yes).set("message", check.meaning.plain());
}

Json checkResult(Analysis& analysis, const Request& /*request*/) {
  const Checks checks = analysis.checks();
  std::optional<Printer> show;
  const Json answers = arrayOf(checks.list, [&](const Checked& check) {
    Object answer = Object().set("verdict", nameOf(check.outcome));
    if (check.query == nullptr) return answer;
    if (!show) show.emplace(analysis, Notation::data);
    answer.set("left", show->term(checks.pool, check.pair.left).plain());
    answer.set("right", show->term(checks.pool, check.pair.right).plain());
    return answer.set("isDisequation", check.query->isDisequation);
  });
  std::vector<Diagnostic> notes = analysis.reading().notes;
  std::erase_if(notes, std::not_fn(concernsCheck));
  return versioned().set("answers", answers).set("notes", diagnosticsJson(notes));
}

Task taskOf(Printer& show, const Request& request) {
  return {show, request.text("kind") ? std::optional(taskKindNamed(*request.text("kind"))) : std::nullopt};
}

void explainHint(Printer& show, const Request& request, Explanation& out) {
  Task task = taskOf(show, request);
  addHints(task, request.count("hints").value_or(0), out);
}

void explainSolution(Printer& show, const Request& request, Explanation& out) {
  Task task = taskOf(show, request);
  addSolution(task, request.flag("printed") ? Request{} : request, out);
}

void explainJudgement(Printer& show, const Request& request, Explanation& out) {
  Task task = taskOf(show, request);
  const Judgement judgement = judge(task, {request.options});
  out.verdict = judgement.verdict;
  out.meaning = judgement.reason;
}

Json exportResult(Analysis& analysis, const Request& request) { return exportProblem(analysis, request); }

}  // namespace

// clang-format off
std::span<const Question> questions() {
  static const std::vector<Question> table{
      {"decide", "Is the union a congruence? Prints YES, NO or MAYBE, then why",
       {"method", "budget", "proof", "lemma", "show", "offset", "limit"}, explainDecision, decideResult},
      {"complete", "Print the classes and the reduced rewrite systems",
       {"show", "offset", "limit"}, explainCompletion, completeResult},
      {"rules", nullptr, {}, explainRules, nullptr, "rules", "Rewrite systems"},
      {"classes", nullptr, {}, explainClasses, nullptr, "classes", "Classes"},
      {"equal", "Are two terms equal? Prints YES or NO, then a proof or the normal forms",
       {"left", "right", "system", "lemma", "offset", "limit"}, explainEquality, equalResult, "terms", "Try two terms"},
      {"check", "Answer the input's own questions. Prints YES or NO for each, or for SMT-LIB sat or unsat",
       {}, explainCheck, checkResult, nullptr, nullptr, 1, maxSystems, checkLines},
      {"byHand", nullptr, {}, explainByHand, nullptr, "hand", "By hand"},
      {"compare", "Do all systems have the same congruence? Prints YES or NO, then each inclusion",
       {"proof", "offset", "limit"}, explainComparison, compareResult, "compare", "Compare", 2},
      {"intersect", "Is the intersection of two congruences finitely generated? Prints YES, NO or MAYBE, then why",
       {"budget", "offset", "limit"}, explainIntersection, intersectResult, "intersect", "Intersection", 2, 2},
      {"graph", nullptr, {"offset", "limit"}, explainGraph, graphResult, "graph", "Graph"},
      {"steps", nullptr, {}, explainSteps, nullptr, "steps", "Steps"},
      {"counters", nullptr, {}, explainCounters, nullptr, "counters"},
      {"checkWitness", nullptr, {"left", "right"}, explainWitness, checkWitnessResult},
      {"hint", nullptr, {}, explainHint},
      {"solution", nullptr, {}, explainSolution},
      {"judgement", nullptr, {}, explainJudgement},
      {"export", "Write the problem or its answer in another format",
       {"to", "graph", "system", "class", "classId", "show", "method", "budget", "limit"}, nullptr, exportResult},
  };
  return table;
}

const Option& optionNamed(std::string_view name) {
  using Type = Option::Type;
  static const std::string formats = exportFormatNames();
  static const std::vector<Option> table{
      {"method", Type::text, "METHOD", "linear (the default), search, automata, pairs or cover"},
      {"budget", Type::count, "N", "The steps that a search may take; 10 million by default"},
      {"proof", Type::flag, "", "Always include the proofs, which are otherwise left out where they are long or costly"},
      {"show", Type::text, "VIEWS", "Add views of the page to the text or the LaTeX, as in classes,counters,steps"},
      {"left", Type::text, "TERM", "The first term"},
      {"right", Type::text, "TERM", "The second term"},
      {"system", Type::text, "NAME", "The system to ask, instead of the union"},
      {"to", Type::text, "FORMAT", formats.c_str()},
      {"graph", Type::text, "GRAPH", "For dot: auxiliary (the default) or terms"},
      {"class", Type::text, "TERM", "For timbuk: a term of the class, instead of the first class"},
      {"offset", Type::count, "N", "The entries to skip in each list"},
      {"limit", Type::count, "N", "The most entries in each list, or nodes in a graph; 200 by default"},
      {"lemma", Type::text, "", nullptr},
      {"classId", Type::text, "", nullptr},
  };
  // clang-format on
  for (const Option& option : table) {
    if (option.name == name) return option;
  }
  throw std::invalid_argument("There is no such option.");
}

const Question& questionNamed(std::string_view name) {
  for (const Question& question : questions()) {
    if (question.name == name) return question;
  }
  throw std::invalid_argument("There is no such question.");
}

Explanation explanationOf(Explain* explain, Analysis& analysis, const Request& request) {
  Printer show(analysis);
  Explanation out;
  explain(show, request, out);
  const std::string wanted = request.text("show").value_or("");
  for (std::size_t begin = 0, end = 0; begin < wanted.size(); begin = end + 1) {
    end = std::min(wanted.find(',', begin), wanted.size());
    std::vector<Prose> names;
    Explanation view;
    for (const Question& question : questions()) {
      if (question.view == nullptr || question.result != nullptr || question.explain == explainByHand) continue;
      names.emplace_back(question.view);
      if (wanted.compare(begin, end - begin, question.view) == 0) question.explain(show, request, view);
    }
    if (view.sections.empty()) throw std::invalid_argument("The views to show are " + listed(names).plain() + ".");
    out.sections.insert(out.sections.end(), view.sections.begin(), view.sections.end());
  }
  return out;
}

}  // namespace gtes
