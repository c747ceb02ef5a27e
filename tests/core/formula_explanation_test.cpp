// What the page shows about a formula: its proofs, models and steps, against truth tables and the naive closure.
#include <random>

#include "support/engine.hpp"
#include "support/truth_table.hpp"

namespace {

Json formulaAnswerTo(const std::string& text, Json options = Json::object()) {
  options["formula"] = 1;
  return Engine(text).ask("answer", options);
}

// Writes formulas over a few atoms, with the brackets that the page prints.
class ShownFormulas {
 public:
  explicit ShownFormulas(unsigned seed) : dice_(seed) {
    const std::array terms{"a", "b", "c", "f(a)", "f(b)", "f(c)", "g(a,b)", "g(b,b)"};
    while (atoms_.size() < 6) {
      const std::string left = terms[dice_() % (atoms_.size() < 2 ? 3 : terms.size())];
      const std::string right = terms[dice_() % (atoms_.size() < 2 ? 3 : terms.size())];
      atoms_.emplace_back(left, right);
    }
  }

  std::string operand(int depth) {
    if (depth == 0 || dice_() % 4 == 0) return literal();
    std::string text = dice_() % 6 == 0 ? "¬(" : "(";
    text += operand(depth - 1);
    text += std::array{" ∨ ", " ∨ ", " ∨ ", " ∧ ", " → ", " → ", " ↔ "}[dice_() % 7];
    return text + operand(depth - 1) + ")";
  }

  std::string conjunction(int count) {
    std::string text = operand(2);
    while (--count > 0) text += " ∧ " + operand(1 + count % 2);
    return text;
  }

 private:
  std::string literal() {
    const std::size_t index = dice_() % (atoms_.size() + 2);
    const bool holds = dice_() % 5 < 3;
    if (index >= atoms_.size())
      return (holds ? "p(" : "¬p(") + (index % 2 == 0 ? atoms_[0].first : atoms_[0].second) + ")";
    if (dice_() % 40 == 0) return holds ? "⊤" : "⊥";
    return atoms_[index].first + (holds ? " = " : " ≠ ") + atoms_[index].second;
  }

  std::mt19937 dice_;
  naive::Equations atoms_;
};

bool followsIn(const std::vector<naive::World>& worlds, const std::string& formula) {
  return naive::where(worlds, formula).size() == worlds.size();
}

bool isOneReplacement(const std::string& from, const std::string& to, const naive::Equation& equation) {
  if (std::minmax(from, to) == std::minmax(equation.first, equation.second)) return true;
  const std::vector<naive::Term> left = naive::argumentsOf(from);
  const std::vector<naive::Term> right = naive::argumentsOf(to);
  if (naive::rootOf(from) != naive::rootOf(to)) return false;
  for (std::size_t index = 0; index < left.size(); ++index) {
    std::vector<naive::Term> changed = left;
    changed[index] = right[index];
    if (changed == right && isOneReplacement(left[index], right[index], equation)) return true;
  }
  return false;
}

// Each step must use an equation that holds in all these worlds, and in all of them the two ends must differ.
void checkShownChain(const Json& rows, const std::vector<naive::World>& worlds) {
  for (std::size_t index = 0; index + 1 < rows.size(); ++index) {
    const std::string used = wordsOf(rows[index][2]).substr(std::string("by ").size());
    const std::vector<std::string> sides = naive::outerParts(used, " = ");
    CHECK(followsIn(worlds, used));
    CHECK(isOneReplacement(wordsOf(rows[index][1]), wordsOf(rows[index + 1][1]), {sides.at(0), sides.at(1)}));
  }
  const std::string first = wordsOf(rows.front()[1]);
  const std::string last = wordsOf(rows.back()[1]);
  const bool isOfPredicates = wordsOf(rows.back()[0]) == "↔";
  CHECK(naive::where(worlds, isOfPredicates ? first + " → " + last : first + " = " + last).empty());
}

struct ProofCounts {
  int chains = 0;
  int innerCases = 0;
};

struct ShownCase {
  std::string number;  // With a final dot.
  std::string assumed;
  Json blocks;
};

// The worlds are those in which this case and all around it hold.
void checkShownCase(const std::vector<ShownCase>& cases, const ShownCase& own, const std::vector<naive::World>& worlds,
                    ProofCounts& counts) {
  INFO("case " << own.number);
  std::vector<naive::World> uncovered = worlds;
  for (const Json& block : own.blocks) {
    const std::string words = wordsOf(block["text"]);
    if (words.starts_with("Then we have") || words.starts_with("We know")) {
      std::string claims = words.substr(0, words.find('.')).substr(words.starts_with("We") ? 8 : 13);
      if (has(claims, " and ")) claims.replace(claims.find(" and "), 5, ", ");
      for (const std::string& claim : naive::outerParts(claims, ", ")) CHECK(followsIn(worlds, claim));
    }
    if (block["kind"] != "chain") continue;
    checkShownChain(block["rows"], worlds);
    uncovered.clear();
    ++counts.chains;
  }
  for (const ShownCase& below : cases) {
    if (below.number.empty() || !below.number.starts_with(own.number) ||
        below.number.find('.', own.number.size()) != below.number.size() - 1)
      continue;
    counts.innerCases += static_cast<int>(!own.number.empty());
    checkShownCase(cases, below, naive::where(worlds, below.assumed), counts);
    uncovered = naive::where(uncovered, "¬(" + below.assumed + ")");
  }
  CHECK(uncovered.empty());
}

// `denied` is the conclusion, if there is one. The proof may use only the core that is shown.
void checkShownProof(const std::string& text, const std::string& denied, ProofCounts& counts) {
  std::vector<naive::World> worlds = naive::worldsOf({text});
  if (!denied.empty()) worlds = naive::where(worlds, "¬(" + denied + ")");
  std::vector<ShownCase> cases;
  for (int offset = 0; offset == 0 || cases.size() > static_cast<std::size_t>(offset); offset += 20) {
    const Json answer = formulaAnswerTo(text, {{"offset:cases", offset}});
    for (const Json& section : answer["sections"]) {
      const std::string view = section.value("view", "");
      const std::string title = wordsOf(section["title"]);
      const std::size_t colon = title.find(':');
      if (view == "case")
        cases.push_back({title.substr(5, colon - 5) + ".", title.substr(colon + 2), section["blocks"]});
      if (view == "proof" && offset == 0) cases.push_back({"", "", section["blocks"]});
      if (view != "core") continue;
      for (const Json& row : section["blocks"].back()["rows"]) worlds = naive::where(worlds, wordsOf(row[1]));
    }
  }
  checkShownCase(cases, cases.at(0), worlds, counts);
}

// The atoms that a table gives a truth value, in the columns `atomColumn` and the next.
naive::World worldShownIn(const Json& table, std::size_t atomColumn) {
  naive::World world;
  for (const Json& row : table["rows"]) {
    const std::string truth = wordsOf(row[atomColumn + 1]);
    if (truth.empty() || wordsOf(row[0]).starts_with("Q")) continue;
    naive::World own;
    naive::holdsIn(own, wordsOf(row[atomColumn]));
    if (!own.empty()) world[own.begin()->first] = truth == "true";
  }
  return world;
}

std::map<naive::Term, int> groupsShownIn(const Json& blocks) {
  std::map<naive::Term, int> groups;
  for (const Json& block : blocks) {
    if (block["kind"] != "subterms") continue;
    for (const Json& node : block["graph"]["nodes"]) groups[node["term"]] = node["group"];
  }
  return groups;
}

using ShownEntries = std::map<std::pair<std::string, std::vector<int>>, int>;

// From a symbol over groups to a group.
ShownEntries entriesShownIn(const Json& blocks, const std::map<naive::Term, int>& groups) {
  const auto groupOf = [&](const std::string& name) {
    return groups.at(name[0] == '[' ? name.substr(1, name.size() - 2) : name);
  };
  ShownEntries entries;
  for (const Json& table : blocks) {
    if (table["kind"] != "table" || &table == &blocks.back()) continue;
    for (const Json& row : table["rows"]) {
      std::vector<int> arguments;
      for (const std::string& name : naive::argumentsOf(wordsOf(row[0])))
        arguments.push_back(name == "·" ? 0 : groupOf(name));
      for (std::size_t column = 1; column < row.size(); ++column) {
        arguments.back() = groupOf(wordsOf(table["headings"][column]));
        if (!row[column].empty()) entries[{naive::rootOf(wordsOf(row[0])), arguments}] = groupOf(wordsOf(row[column]));
      }
    }
  }
  return entries;
}

void checkShownStructure(const Json& blocks, const std::string& text, bool isModel) {
  naive::World world = worldShownIn(blocks.back(), 0);
  CHECK(naive::obeysEquality(world));
  CHECK(naive::holdsIn(world, text) == isModel);
  std::map<naive::Term, int> groups = groupsShownIn(blocks);
  groups.insert({{"true", -1}, {"false", -2}});
  for (const auto& [atom, truth] : world) {
    if (atom.second.empty()) groups[atom.first] = groups.at(truth ? "true" : "false");
    if (!atom.second.empty()) CHECK((groups.at(atom.first) == groups.at(atom.second)) == truth);
  }
  const ShownEntries entries = entriesShownIn(blocks, groups);
  for (const auto& [term, group] : groups) {
    std::vector<int> arguments;
    for (const naive::Term& argument : naive::argumentsOf(term)) arguments.push_back(groups.at(argument));
    if (!arguments.empty()) CHECK(entries.at({naive::rootOf(term), arguments}) == group);
  }
}

}  // namespace

TEST_CASE("formula explanation: each proof and each structure that is shown is right") {
  ProofCounts counts;
  std::map<std::string, int> verdicts;
  for (unsigned seed = 0; seed < 400; ++seed) {
    ShownFormulas formulas(seed);
    const std::string premises = formulas.conjunction(seed % 2 == 0 ? 9 : 5);
    const std::string conclusion = seed % 2 == 0 ? "" : formulas.operand(static_cast<int>(seed / 2 % 3));
    const std::string text = conclusion.empty() ? premises : ("(" + premises).append(") → ").append(conclusion);
    const Json answer = formulaAnswerTo(text, {{"open:model", 1}, {"open:countermodel", 1}});
    INFO(text << "\n" << textOf(answer));
    CHECK(wordsOf(answer["sections"][0]["blocks"][0]["text"]) == text);
    const std::string verdict = answer["verdict"];
    ++verdicts[verdict];
    if (verdict == "SATISFIABLE") {
      // With premises, the countermodel comes first.
      checkShownStructure(answer["sections"][1]["blocks"], text, conclusion.empty());
      checkShownStructure(answer["sections"][2]["blocks"], text, !conclusion.empty());
    } else if (verdict == "VALID" ? !conclusion.empty() : conclusion.empty()) {
      checkShownProof(text, conclusion, counts);
    }
  }
  for (const char* verdict : {"VALID", "SATISFIABLE", "UNSATISFIABLE"}) CHECK(verdicts[verdict] >= 40);
  CHECK(counts.chains >= 30);
  CHECK(counts.innerCases >= 50);
}

TEST_CASE("formula explanation: the picture of each step has the classes of the atoms that are set") {
  std::map<std::string, int> kinds;
  for (unsigned seed = 0; seed < 40; ++seed) {
    const std::string text = ShownFormulas(seed).conjunction(6);
    INFO(text);
    Engine engine(text);
    std::string sentence;
    for (int step = 0, count = 1; step < count; ++step) {
      const Json scene = engine.explain("search", {{"formula", 1}, {"negated", 0}, {"offset:steps", step}});
      const Json stepper = blocksOf(scene, "stepper").at(0);
      count = stepper["paging"]["count"];
      sentence = wordsOf(stepper["text"]);
      INFO(sentence);
      ++kinds[sentence.substr(0, 5)];
      CHECK(!has(sentence, "the clause"));
      const std::map<naive::Term, int> groups = groupsShownIn(scene["sections"][0]["blocks"]);
      std::vector<naive::Term> terms;
      terms.reserve(groups.size());
      for (const auto& [term, group] : groups) terms.push_back(term);
      const naive::Closure closure = naive::closureIn(worldShownIn(blocksOf(scene, "table").at(0), 1), terms);
      for (const naive::Term& left : terms) {
        for (const naive::Term& right : terms)
          REQUIRE((groups.at(left) == groups.at(right)) == closure.equates(left, right));
      }
    }
    CHECK(has(sentence, naive::haveModel({text}) ? "is satisfiable" : "is unsatisfiable"));
  }
  for (const char* kind : {"Decid", "Propa", "The c", "Confl", "Learn", "Jump "}) CHECK(kinds[kind] > 0);
}

TEST_CASE("formula explanation: a proof by cases names its core, and marks it in the text") {
  const Json answer = formulaAnswerTo("a = b ∨\n  a = c\nd = d, f(a) ≠ f(b)\np(a) ∧ ¬p(c)");
  CHECK(has(textOf(answer), "Of the 5 conjuncts, these 4 are enough."));
  CHECK(has(textOf(answer), "Case 1: a = b\nThat is impossible: we have f(a) ≠ f(b)"));
  CHECK(has(textOf(answer), "|p(a)|by a = c\n↔|p(c)"));
  std::string places;
  for (const Json& mark : answer["core"])
    places += mark["line"].dump() + ":" + mark["column"].dump() + "+" + mark["length"].dump() + " ";
  CHECK(places == "1:1+7 2:1+7 3:8+11 4:1+4 4:8+5 ");
}

TEST_CASE("formula explanation: a valid implication is said as a proof of its conclusion") {
  const std::string text = textOf(formulaAnswerTo("a = b, c = d, f(b) = b ⊨ f(f(a)) = b"));
  CHECK(has(text, "Of the 3 premises, these 2 are enough."));
  CHECK(has(text, "The equations give the conclusion f(f(a)) = b:"));
  CHECK(!has(text, "impossible"));
}

TEST_CASE("formula explanation: what is deep, wide or long to prove is cut, and says so") {
  const std::size_t depth = 50'000;
  const std::string deep = repeated("(p ∨ ¬", depth) + "q" + repeated(")", depth);
  const Json answer = formulaAnswerTo(deep);
  CHECK(has(textOf(answer), "It is cut at each “…”. Written out, it has 150,001 symbols. Show more"));
  CHECK(textOf(answer).size() < 5000);
  CHECK(textOf(formulaAnswerTo(deep, {{"more", 4000}})).size() > 10'000);
  CHECK(textOf(Engine(deep).explain("search", {{"formula", 1}, {"offset:steps", 5}})).size() < 20'000);

  std::string diamonds = "x0 ≠ x12";
  for (int index = 0; index < 12; ++index) {
    const auto way = [&](const char* name) {
      const std::string middle = name + std::to_string(index);
      return ("x" + std::to_string(index)).append(" = " + middle).append(" ∧ " + middle) + " = x" +
             std::to_string(index + 1);
    };
    diamonds += "\n" + way("y") + " ∨ " + way("z");
  }
  CHECK(has(textOf(formulaAnswerTo(diamonds)), "A proof by cases is too long to show."));
  CHECK(has(textOf(Engine(diamonds).explain("search", {{"formula", 1}, {"offset:steps", 1'000'000}})),
            "The search goes on in the same way"));
}

TEST_CASE("formula explanation: a spent budget says what is known, and what to do") {
  const Json answer = formulaAnswerTo("(a = b ∨ a = c) ∧ f(a) ≠ f(b) ∧ f(a) ≠ f(c)", {{"budget", 1}});
  CHECK(answer["verdict"] == "MAYBE");
  CHECK(has(textOf(answer), "not valid, and perhaps unsatisfiable"));
  CHECK(has(textOf(answer), "A larger budget may settle"));
}

TEST_CASE("formula explanation: a script's model keeps its sorts apart, and an ite with its branch") {
  const std::string text = textOf(
      formulaAnswerTo("(declare-sort U 0)(declare-sort V 0)(declare-const a U)(declare-const b U)(declare-const v V)"
                      "(declare-const p Bool)(declare-fun f (Bool U) V)"
                      "(assert (distinct a b))(assert (not p))(assert (= v (f (and p p) (ite p a b))))(check-sat)"));
  CHECK(has(text, "distinct(a, b) ∧ ¬p ∧ v = f((p ∧ p), ite(p, a, b))"));
  CHECK(has(text, "It has 3 elements."));
  CHECK(has(text, "[b]|b and ite(p, a, b)\n"));
  CHECK(has(text, "f(false,·)|[v]\n"));
}

TEST_CASE("formula explanation: a script's proof goes through distinct and ite, and its sharing is not written out") {
  const std::string start =
      "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const c U)(declare-const p Bool)";
  const std::string proof =
      textOf(formulaAnswerTo(start + "(assert (distinct a b c))(assert (ite p (= a c) (= c b)))"));
  CHECK(has(proof, "Case 1: p ∧ a = c\nThen we have p and a = c.\nThat is impossible: a = c contradicts a ≠ c."));
  CHECK(has(proof, "Case 2: ¬p ∧ c = b\nThen we have ¬p and c = b.\nThat is impossible: c = b contradicts b ≠ c."));
  const std::string shared =
      "(assert (let ((x (or p (= a b))))" + repeated("(let ((x (=> x (and x p))))", 100) + "x" + repeated(")", 102);
  CHECK(has(textOf(formulaAnswerTo(start + shared)), "Written out, it has over 18 quintillion symbols."));
}

TEST_CASE("formula explanation: terms that double are cut, and get no chain") {
  const std::string text = textOf(formulaAnswerTo(
      "(declare-sort U 0)(declare-const x U)(declare-const y U)(declare-fun g (U U) U)(assert (= x y))(assert " +
      repeated("(let ((x (g x x)) (y (g y y)))", 40) + "(not (= x y))" + repeated(")", 41)));
  CHECK(has(text, "unsatisfiable"));
  CHECK(has(text, "No proof is shown"));
  CHECK(text.size() < 10'000);
}
