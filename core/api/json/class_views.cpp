// Rules, classes, and the automaton of a class.
#include "api/json/views.hpp"
#include "closure/class_automaton.hpp"
#include "explain/verdict.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t acceptedTerms = 6;

Json rulesJson(Formulas& show, SystemId system, const std::vector<TermId>& rules) {
  const TermDag& terms = show.problem().terms;
  return arrayOf(rules, [&](TermId rule) {
    const Prose left = show.leftSide(system, terms.symbol(rule), terms.arguments(rule));
    return Object().set("left", proseJson(left)).set("right", proseJson(show.className(system, rule)));
  });
}

// The first `breadth` of the system's classes inside a class of the union, each with its first `breadth` members.
Json partsJson(Formulas& show, SystemId system, Terms unionMembers, Range breadth) {
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  Json parts = Json::array();
  for (const TermId first : unionMembers) {
    if (parts.size() == breadth.limit) break;
    const Terms members = numbers.members(numbers.numberOf(first));
    if (members[0] != first) continue;
    Object part = Object().set("name", proseJson(show.className(system, first))).set("memberCount", members.size());
    parts.push_back(part.set("members", arrayOf(members.first(breadth.end(members.size())),
                                                [&](TermId member) { return show.term(member).plain(); })));
  }
  return parts;
}

}  // namespace

Json rulesView(Formulas& show, const Request& request) {
  const SystemId system = request.index("system", show.problem().unionId() + 1);
  const Completion& completion = show.completions()[system];
  Object result = Object().set("count", completion.ruleCount()).set("classCount", completion.classCount());
  result.set("totality", proseJson(explainTotality(show, system)));
  return result.set("rules", rulesJson(show, system, show.analysis().classNumbers(system).rules(request.range())));
}

Json classesView(Formulas& show, const Request& request) {
  const ClassNumbers& numbers = show.analysis().classNumbers(show.problem().unionId());
  Decider& decider = show.analysis().decider();
  const Range range = request.range();
  const Range breadth{0, request.index("breadth", none)};
  const Json classes = arrayOver(range.begin(numbers.size()), range.end(numbers.size()), [&](std::uint32_t number) {
    const ClassId vertex = numbers.classAt(number);
    return Object()
        .set("name", proseJson(show.vertex(vertex)))
        .set("systems", arrayOver(0, show.problem().systemCount(), [&](SystemId system) {
               Object entry = Object().set("owns", contains(decider.owners()[vertex], system));
               return entry.set("partCount", decider.graph().parts(system, vertex))
                   .set("parts", partsJson(show, system, numbers.members(number), breadth));
             }));
  });
  return Object().set("count", numbers.size()).set("classes", classes);
}

Json automatonView(Formulas& show, const Request& request) {
  const SystemId system = request.index("system", show.problem().unionId() + 1);
  const Completion& completion = show.completions()[system];
  const ClassNumbers& numbers = show.analysis().classNumbers(system);
  const ClassId finalState = completion.classOf(request.index("member", completion.terms().size()));
  const ClassAutomaton automaton = automatonOf(completion, finalState);
  TermPool pool(show.problem());
  std::vector<TermId> accepted = smallestAccepted(completion, automaton, acceptedTerms + 1, pool);
  Object result =
      Object().set("name", proseJson(show.className(system, finalState))).set("number", numbers.numberOf(finalState));
  result.set("stateCount", automaton.states.size())
      .set("count", automaton.rules.size())
      .set("acceptsMore", accepted.size() > acceptedTerms);
  if (accepted.size() > acceptedTerms) accepted.pop_back();
  result.set("accepted", arrayOf(accepted, [&](TermId term) { return show.term(pool, term).plain(); }));
  return result.set("rules", rulesJson(show, system, numbers.inOrder(automaton.rules, request.range())));
}

}  // namespace gtes
