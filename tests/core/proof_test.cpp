#include <set>

#include "closure/prover.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"
#include "support/internals.hpp"

namespace {

// Replays proofs as text against the input equations.
class Replay {
 public:
  Replay(const naive::Problem& problem, Json question)
      : problem_(problem), engine_(problem.text()), question_(std::move(question)) {}

  std::size_t lemmaCount() const { return proved_.size(); }

  // The terms of the chain.
  std::vector<naive::Term> check(const naive::Term& from, const naive::Term& to, const Json& lemma = {}) {
    std::vector<naive::Term> chain{from};
    for (Json page = ask(lemma, 0); !page["steps"].empty(); page = ask(lemma, chain.size() - 1)) {
      for (const Json& step : page["steps"]) chain.push_back(checkStep(chain.back(), step));
      REQUIRE(chain.size() - 1 <= page["stepCount"]);
    }
    REQUIRE(chain.back() == to);
    return chain;
  }

 private:
  Json ask(const Json& lemma, std::size_t offset) {
    question_.update({{"lemma", lemma}, {"offset", offset}, {"limit", 20}});
    return engine_.ask("equal", question_)["proof"];
  }

  naive::Term checkStep(const naive::Term& current, const Json& step) {
    const std::string before = step["before"];
    const std::string after = step["after"];
    const naive::Equation used{step["from"], step["to"]};
    REQUIRE(before + used.first + after == current);
    REQUIRE((before.empty() || has("(,", {before.back()})));
    REQUIRE((after.empty() || has("),", {after.front()})));
    const naive::Equation reversed{used.second, used.first};
    if (step.contains("lemma")) {
      checkLemma(step["lemma"], used);
    } else {
      const std::string name = step["system"];
      REQUIRE(question_.value("system", name) == name);
      const naive::Equations& equations = problem_.systems.at(name[0] - 'E');
      const naive::Equation& written = step["equation"] == used.first + " = " + used.second ? used : reversed;
      REQUIRE(step["equation"] == written.first + " = " + written.second);
      REQUIRE(std::count(equations.begin(), equations.end(), written) > 0);
    }
    return before + used.second + after;
  }

  void checkLemma(const Json& id, const naive::Equation& claim) {
    if (proved_.contains(claim)) return;
    REQUIRE(begun_.insert(claim).second);  // No lemma rests on itself.
    check(claim.first, claim.second, id);
    proved_.insert(claim);
  }

  const naive::Problem& problem_;
  Engine engine_;
  Json question_;
  std::set<naive::Equation> begun_;
  std::set<naive::Equation> proved_;
};

void checkChain(const naive::Problem& problem, const Json& question) {
  const std::vector<naive::Term> chain = Replay(problem, question).check(question["left"], question["right"]);
  CHECK(std::set(chain.begin(), chain.end()).size() == chain.size());
}

// The steps in a shortest proof, by breadth-first search on strings. Nothing if that meets too many terms.
// Each symbol must be one letter, so that a side can only occur as a subterm.
std::optional<std::size_t> fewestSteps(naive::Equations equations, const naive::Term& from, const naive::Term& to) {
  for (const auto& [left, right] : naive::Equations(equations)) equations.emplace_back(right, left);
  std::map<naive::Term, std::size_t> distances{{from, 0}};
  std::vector<naive::Term> queue{from};
  for (std::size_t done = 0; done < queue.size() && queue.size() < 2000 && !distances.contains(to); ++done) {
    const naive::Term term = queue[done];
    for (const auto& [left, right] : equations) {
      for (std::size_t at = term.find(left); at != std::string::npos; at = term.find(left, at + 1)) {
        const naive::Term next = naive::Term(term).replace(at, left.size(), right);
        if (distances.emplace(next, distances[term] + 1).second) queue.push_back(next);
      }
    }
  }
  return distances.contains(to) ? std::optional(distances[to]) : std::nullopt;
}

}  // namespace

TEST_CASE("each witness has a proof that replays, without a detour") {
  for (const char* file : {"paper", "two", "many"}) {
    for (const Json& each : casesIn(file)) {
      if (each["verdict"] == "YES") continue;
      CAPTURE(each["name"]);
      const Json decision = decide(each["problem"], {{"proof", true}});
      checkChain(naive::Problem::parse(each["problem"]), decision["witness"]);
      std::set<Json> systems;
      for (const Json& step : decision["proof"]["steps"]) systems.insert(step.at("system"));
      CHECK(systems.size() >= 2);
    }
  }
}

TEST_CASE("proofs for any two equal terms replay, in one system or the union") {
  int proofs = 0;
  for (unsigned seed = 0; seed < 600; ++seed) {
    Generator generator(seed);
    const naive::Problem problem = generator.problem(2);
    const std::vector<naive::Term> pair{generator.term(problem, 3), generator.term(problem, 3)};
    if (!naive::Closure(problem.equationsOf(seed % 3), pair).equates(pair[0], pair[1])) continue;
    CAPTURE(problem.text(), pair);
    Json question{{"left", pair[0]}, {"right", pair[1]}};
    if (seed % 3 < 2) question["system"] = seed % 3 == 0 ? "E" : "F";
    checkChain(problem, question);
    ++proofs;
  }
  CHECK(proofs > 200);
}

TEST_CASE("on small problems, a proof is as short as a breadth-first search finds") {
  int proofs = 0;
  int longer = 0;
  for (unsigned seed = 0; seed < 2000; ++seed) {
    Generator generator(seed);
    naive::Problem problem{{{"a", 0}, {"b", 0}, {"c", 0}, {"f", 1}, {"g", seed % 4 == 0 ? 2 : 1}}, {{}}};
    for (std::size_t count = 3 + generator.below(4); count > 0; --count) {
      problem.systems[0].push_back({generator.term(problem, 3), generator.term(problem, 2)});
    }
    const std::vector<naive::Term> ends{generator.term(problem, 3), generator.term(problem, 3)};
    if (!naive::Closure(problem.systems[0], ends).equates(ends[0], ends[1])) continue;
    const std::optional<std::size_t> fewest = fewestSteps(problem.systems[0], ends[0], ends[1]);
    if (!fewest) continue;
    const Completed completed(problem.text());
    gtes::TermPair pair = gtes::readPair(completed.reading.problem, ends[0], ends[1]);
    const gtes::ProofForest forest(completed.congruences, 0);
    gtes::Normalizer normalizer(completed.congruences[0], pair.pool);
    const gtes::Count steps =
        gtes::Prover(forest, normalizer, pair.pool).prove({pair.left, pair.right}, 0, 0).stepCount;
    ++proofs;
    longer += steps == *fewest ? 0 : 1;
  }
  CAPTURE(proofs);
  CHECK(proofs > 500);
  CHECK(longer == 0);
}

TEST_CASE("an exponentially long proof comes as a few lemmas") {
  naive::Problem cascade{{}, {{}, {{"c0", "d0"}}}};
  for (int level = 0; level < 70; ++level) {
    for (const std::string stem : {"c", "d"}) {
      const std::string name = stem + std::to_string(level);
      cascade.systems[0].emplace_back(naive::apply("h", {name, name}), stem + std::to_string(level + 1));
    }
  }
  Replay replay(cascade, {{"left", "c70"}, {"right", "d70"}});
  replay.check("c70", "d70");
  CHECK(replay.lemmaCount() > 60);
  CHECK(replay.lemmaCount() < 70);
}

TEST_CASE("a long chain comes in pages") {
  naive::Problem path{{}, {{}, {}}};
  for (int index = 0; index < 500; ++index) {
    path.systems[index % 2].emplace_back("c" + std::to_string(index), "c" + std::to_string(index + 1));
  }
  CHECK(Replay(path, {{"left", "c0"}, {"right", "c500"}}).check("c0", "c500").size() == 501);
}

TEST_CASE("unequal terms get their reductions, step by step") {
  const Json result = Engine("E: f(a) = a\nF: b = c").ask("equal", {{"left", "g(f(f(a)),b)"}, {"right", "c"}});
  CHECK(result["verdict"] == "NO");
  std::vector<std::string> terms;
  for (const Json& step : result["reductions"]["left"]["steps"]) {
    terms.push_back(step["before"].get<std::string>() + step["to"].get<std::string>() +
                    step["after"].get<std::string>());
  }
  CHECK(terms == std::vector<std::string>{"g(f(f([a])),b)", "g(f([a]),b)", "g([a],b)", "g([a],[b])"});
  CHECK(result["union"]["normalForms"] == Json{{"left", "g([a],[b])"}, {"right", "[b]"}});
}
