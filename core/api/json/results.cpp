#include "api/json/results.hpp"

#include "explain/equality.hpp"
#include "write/exact_terms.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t listedSymbols = 1000;
constexpr std::size_t listedMembers = 20;

Object versioned() { return Object().set("version", 1); }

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

void setCounts(Object& entry, const Completions& completions, SystemId system) {
  entry.set("total", completions.isTotal(system));
  entry.set("classCount", completions[system].classCount()).set("ruleCount", completions[system].ruleCount());
}

void setPair(Object& result, const TermPair& pair) {
  const Witness terms = writtenPair(pair);
  result.set("left", terms.left).set("right", terms.right);
  if (terms.abbreviations.empty()) return;
  result.set("abbreviations", arrayOf(terms.abbreviations, [](const Abbreviation& each) {
               return Object().set("name", each.name).set("term", each.term);
             }));
}

Object stepJson(const ShownStep& step) {
  return Object()
      .set("before", step.before.plain())
      .set("from", step.from.plain())
      .set("to", step.to.plain())
      .set("after", step.after.plain());
}

Json proofJson(Formulas& show, SystemId system, const TermPool& pool, Equation goal, Range range) {
  const auto encode = [&](const ShownProof& proof) {
    Object entry;
    entry.set("id", lemmaId(proof.goal)).set("left", proof.left.plain()).set("right", proof.right.plain());
    return entry.set("stepCount", countJson(proof.page.stepCount))
        .set("steps", arrayOf(proof.page.steps, [&](const ShownStep& step) {
               if (step.system == none) return stepJson(step).set("lemma", lemmaId(step.lemma));
               return stepJson(step)
                   .set("system", show.problem().systems[step.system].name)
                   .set("equation", step.reason.plain());
             }));
  };
  const std::vector<ShownProof> proofs = showProof(show, system, pool, goal, range, range.limit);
  return encode(proofs[0]).set("lemmas", arrayOf(std::span(proofs).subspan(1), encode));
}

Json reductionJson(Formulas& show, SystemId system, const TermPool& pool, TermId term, Range range) {
  const ShownSteps page = showReduction(show, system, pool, term, range);
  return Object().set("stepCount", countJson(page.stepCount)).set("steps", arrayOf(page.steps, stepJson));
}

}  // namespace

Json decideResult(Analysis& analysis, const Options& options, std::optional<Equation> provedGoal, Range range) {
  const Ruling& ruling = analysis.ruling(options);
  const Problem& problem = analysis.problem();
  Object result = versioned();
  result.set("verdict", nameOf(ruling.verdict)).set("mainCase", ruling.mainCase ? Json(*ruling.mainCase) : Json());
  result.set(
      "signature", arrayOver(0, std::min(problem.signature.size(), listedSymbols), [&](SymbolId symbol) {
        return Object().set("name", problem.signature.name(symbol)).set("arity", problem.signature.arity(symbol));
      }));
  result.set("symbolCount", problem.signature.size());
  setSystems(result, problem,
             [&](SystemId system, Object& entry) { setCounts(entry, analysis.completions(), system); });
  result.set("witness", nullptr);
  if (ruling.witness) {
    Object witness;
    setPair(witness, *ruling.witness);
    result.set("witness", witness.set("smallest", ruling.isSmallest));
    if (provedGoal) {
      Formulas show(analysis, Notation::data);
      result.set("proof", proofJson(show, problem.unionId(), ruling.witness->pool, *provedGoal, range));
    }
  }
  return result.set("dependsOnSignature", ruling.dependsOnSignature())
      .set("notes", diagnosticsJson(analysis.reading().notes));
}

Json equalResult(Analysis& analysis, SystemId system, const TermPair& pair, Equation goal, Range range) {
  Formulas show(analysis, Notation::data);
  const std::vector<Comparison> comparisons = compare(show, pair);
  const bool isEqual = comparisons[system].isEqual;
  Object result = versioned().set("verdict", isEqual ? "YES" : "NO");
  setPair(result, pair);
  setSystems(result, analysis.problem(), [&](SystemId each, Object& entry) {
    const Object forms =
        Object().set("left", comparisons[each].left.plain()).set("right", comparisons[each].right.plain());
    entry.set("equal", comparisons[each].isEqual).set("normalForms", forms);
  });
  result.set("proof", isEqual ? proofJson(show, system, pair.pool, goal, range) : Json()).set("reductions", nullptr);
  if (!isEqual) {
    Object reductions;
    reductions.set("left", reductionJson(show, system, pair.pool, pair.left, range));
    result.set("reductions", reductions.set("right", reductionJson(show, system, pair.pool, pair.right, range)));
  }
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json completeResult(Analysis& analysis, Range range) {
  const Problem& problem = analysis.problem();
  Formulas show(analysis, Notation::data);
  Object result = versioned();
  setSystems(result, problem, [&](SystemId system, Object& entry) {
    const ClassNumbers& numbers = analysis.classNumbers(system);
    setCounts(entry, analysis.completions(), system);
    entry.set("classes", arrayOver(range.begin(numbers.size()), range.end(numbers.size()), [&](std::uint32_t number) {
                const Terms members = numbers.members(number);
                Object each = Object().set("id", number).set("name", show.className(system, members[0]).plain());
                each.set("unionClass", analysis.classNumbers(problem.unionId()).numberOf(members[0]))
                    .set("memberCount", members.size());
                return each.set("members", arrayOf(members.first(std::min(members.size(), listedMembers)),
                                                   [&](TermId member) { return show.term(member).plain(); }));
              }));
    entry.set("rules", arrayOf(numbers.rules(range), [&](TermId rule) {
                Object each = Object().set("symbol", problem.signature.name(problem.terms.symbol(rule)));
                each.set("arguments", arrayOf(problem.terms.arguments(rule),
                                              [&](TermId argument) { return numbers.numberOf(argument); }));
                return each.set("result", numbers.numberOf(rule)).set("text", show.rule(system, rule).plain());
              }));
  });
  return result.set("notes", diagnosticsJson(analysis.reading().notes));
}

Json graphResult(Analysis& analysis, Range range) {
  const Problem& problem = analysis.problem();
  const ClassNumbers& numbers = analysis.classNumbers(problem.unionId());
  const AuxiliaryGraph& graph = analysis.decider().graph();
  Formulas show(analysis, Notation::data);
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

Json checkWitnessResult(Analysis& analysis, const TermPair& pair) {
  Formulas show(analysis, Notation::display);
  const WitnessCheck check = checkWitness(show, pair);
  return versioned().set("isWitness", check.isWitness).set("message", check.message.plain());
}

Json errorResult(const InputError& error) { return versioned().set("errors", diagnosticsJson(error.errors())); }

Json errorResult(const std::string& message) {
  const Json error = Object().set("line", nullptr).set("column", nullptr).set("message", message);
  return versioned().set("errors", Json::array({error}));
}

std::string serialized(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace gtes
