// The answers of `solve`, judged by plain code that shares nothing with the search.
#include <numeric>

#include "gtes/gtes.hpp"
#include "support/engine.hpp"

namespace {

Json valueIn(const Json& structure, const Json& term) {
  Json arguments = Json::array();
  for (std::size_t index = 1; index < term.size(); ++index) arguments.push_back(valueIn(structure, term[index]));
  for (const Json& table : structure["tables"]) {
    if (table["symbol"] != term[0]) continue;
    Json value = table["otherwise"];
    for (const Json& entry : table["entries"]) value = entry["args"] == arguments ? entry["value"] : value;
    if (!value.is_boolean() && value >= structure["size"]) FAIL("A value is no element.");
    return value;
  }
  throw std::logic_error("A symbol has no table.");
}

template <class IsTrue>
bool holdsIf(const Json& tree, IsTrue isTrue) {
  const std::string sign = tree[0];
  if (sign == "=" || sign == "holds") return isTrue(tree);
  std::vector<bool> parts;
  for (std::size_t index = 1; index < tree.size(); ++index) parts.push_back(holdsIf(tree[index], isTrue));
  if (sign == "not") return !parts[0];
  if (sign == "implies") return !parts[0] || parts[1];
  if (sign == "iff") return parts[0] == parts[1];
  return sign == "and" ? std::count(parts.begin(), parts.end(), false) == 0
                       : std::count(parts.begin(), parts.end(), true) > 0;
}

bool holdsIn(const Json& structure, const Json& tree) {
  return holdsIf(tree, [&](const Json& atom) {
    return atom[0] == "=" ? valueIn(structure, atom[1]) == valueIn(structure, atom[2])
                          : valueIn(structure, atom[1]).get<bool>();
  });
}

// Tries both truth values of each atom, and closes the equations naively.
class TruthSearch {
 public:
  explicit TruthSearch(const std::vector<Json>& formulas) {
    for (const Json& formula : formulas) {
      roots_.push_back(compile(formula));
    }
  }

  bool isSatisfiable(std::size_t atom = 0) {
    const auto isFalse = [&](std::size_t root) { return truthOf(root) == 0; };
    if (std::any_of(roots_.begin(), roots_.end(), isFalse) || !isConsistent()) return false;
    if (atom == atoms_.size()) return true;
    for (const int truth : {0, 2}) {
      atoms_[atom].truth = truth;
      if (isSatisfiable(atom + 1)) return true;
    }
    atoms_[atom].truth = 1;
    return false;
  }

 private:
  struct Node {
    std::string sign;
    std::vector<std::size_t> parts;
    bool operator==(const Node&) const = default;
  };
  struct Atom {
    std::size_t left;
    std::size_t right;
    int truth = 1;  // 0 is false, 1 open and 2 true.
  };

  std::size_t termOf(const Json& term) {
    Node node{term[0], {}};
    for (std::size_t index = 1; index < term.size(); ++index) node.parts.push_back(termOf(term[index]));
    if (std::count(terms_.begin(), terms_.end(), node) == 0) terms_.push_back(node);
    return static_cast<std::size_t>(std::find(terms_.begin(), terms_.end(), node) - terms_.begin());
  }

  std::size_t compile(const Json& tree) {
    Node node{tree[0], {}};
    if (node.sign == "=" || node.sign == "holds") {
      node = {"atom", {atoms_.size()}};
      atoms_.push_back({termOf(tree[1]), termOf(tree.size() == 3 ? tree[2] : Json::array({"⊤"}))});
    } else {
      for (std::size_t index = 1; index < tree.size(); ++index) node.parts.push_back(compile(tree[index]));
    }
    nodes_.push_back(node);
    return nodes_.size() - 1;
  }

  int truthOf(std::size_t index) const {
    const auto& [sign, parts] = nodes_[index];
    if (sign == "atom") return atoms_[parts[0]].truth;
    int truth = truthOf(parts[0]);
    if (sign == "not" || sign == "implies") truth = 2 - truth;
    for (const std::size_t part : std::span(parts).subspan(1)) {
      const int next = truthOf(part);
      truth = sign == "iff"   ? 1 + (truth - 1) * (next - 1)
              : sign == "and" ? std::min(truth, next)
                              : std::max(truth, next);
    }
    return truth;
  }

  bool isConsistent() const {
    std::vector<std::size_t> classes(terms_.size());
    std::iota(classes.begin(), classes.end(), 0);
    const auto areEqual = [&](std::size_t left, std::size_t right) { return classes[left] == classes[right]; };
    const auto merge = [&](std::size_t left, std::size_t right) {
      std::replace(classes.begin(), classes.end(), std::size_t{classes[left]}, std::size_t{classes[right]});
    };
    for (const Atom& atom : atoms_) {
      if (atom.truth == 2) merge(atom.left, atom.right);
    }
    for (std::vector<std::size_t> before; std::exchange(before, classes) != classes;) {
      for (std::size_t left = 0; left < terms_.size(); ++left) {
        for (std::size_t right = 0; right < left; ++right) {
          if (terms_[left].sign == terms_[right].sign &&
              std::ranges::equal(terms_[left].parts, terms_[right].parts, areEqual))
            merge(left, right);
        }
      }
    }
    return std::ranges::none_of(atoms_,
                                [&](const Atom& atom) { return atom.truth == 0 && areEqual(atom.left, atom.right); });
  }

  std::vector<Node> terms_;
  std::vector<Node> nodes_;
  std::vector<Atom> atoms_;
  std::vector<std::size_t> roots_;
};

void checkCore(const Json& core, const Json& candidates, const std::vector<Json>& background) {
  std::vector<Json> members;
  for (const std::size_t position : core)
    members.push_back(candidates[0] == "and" ? candidates.at(position + 1) : candidates);
  for (std::size_t dropped = 0; dropped <= members.size(); ++dropped) {
    std::vector<Json> formulas = background;
    for (std::size_t index = 0; index < members.size(); ++index) {
      if (index != dropped) formulas.push_back(members[index]);
    }
    CHECK(TruthSearch(formulas).isSatisfiable() == (dropped < members.size()));
  }
}

// No n + 1 constants that differ fit into n holes.
std::string pigeons(int holeCount) {
  std::string text;
  for (int pigeon = 0; pigeon <= holeCount; ++pigeon) {
    const std::string name = "p" + std::to_string(pigeon);
    for (int hole = 0; hole < holeCount; ++hole)
      text += (hole == 0 ? "" : " ∨ ") + name + " = h" + std::to_string(hole);
    for (int other = 0; other < pigeon; ++other) text += ", " + name + " ≠ p" + std::to_string(other);
    text += '\n';
  }
  return text;
}

}  // namespace

TEST_CASE("solve: each case has its verdict, true structures and a minimal core") {
  for (const Json& each : casesIn("formulas")) {
    const Json answer = Engine(each["problem"].get<std::string>()).ask("solve");
    const Json& tree = each["tree"];
    CAPTURE(each["problem"], answer);
    REQUIRE(answer["verdict"] == each["verdict"]);
    CHECK((each["verdict"] == "UNSATISFIABLE" ? answer["model"].is_null() : holdsIn(answer["model"], tree)));
    CHECK((each["verdict"] == "VALID" ? answer["countermodel"].is_null() : !holdsIn(answer["countermodel"], tree)));
    CHECK(answer["core"].is_null() == (each["verdict"] == "SATISFIABLE"));
    if (each["verdict"] == "UNSATISFIABLE") checkCore(answer["core"], tree, {});
    if (each["verdict"] == "VALID") checkCore(answer["core"], tree[1], {Json::array({"not", tree[2]})});
  }
}

TEST_CASE("solve: an exported formula has the same answer") {
  for (const Json& each : casesIn("formulas")) {
    Engine engine(each["problem"].get<std::string>());
    const std::string text = engine.ask("export", {{"to", "gtes"}, {"formula", true}});
    CAPTURE(each["problem"], text);
    for (const char* field : {"verdict", "model", "countermodel", "core"})
      CHECK(Engine(text).ask("solve")[field] == engine.ask("solve")[field]);
  }
  const std::string awkward = "\"and\" ∨ \"true\" ∨ ⊥ ∨ \"1\"\n¬(\"$a\" = \"or\"(\"b$\"))\n";
  CHECK(Engine(awkward).ask("export", {{"to", "gtes"}, {"formula", true}}) == awkward);
}

TEST_CASE("solve: which verdicts have a core") {
  const auto coreOf = [](const std::string& text) { return Engine(text).ask("solve")["core"].dump(); };
  CHECK(coreOf("p ∨ ¬p") == "null");
  CHECK(coreOf("p ⊨ a = a") == "[]");
  CHECK(coreOf("c = d\na = b\nf(a) = f(b)?") == "[1]");
  CHECK(coreOf("⊤ → ⊥") == "[0]");
  CHECK(coreOf("p, a = b = c, (q ∧ a ≠ c)") == "[1,2,3]");
}

TEST_CASE("solve: a spent budget takes away the core first, and then the verdict") {
  const std::string text = pigeons(4);
  std::vector<std::string> stages;
  for (std::uint64_t budget = 1; stages.empty() || stages.back() != "core"; budget += budget / 4 + 1) {
    const gtes::FormulaAnswer answer = gtes::solve(text, budget);
    CHECK((answer.countermodel && !answer.model));
    CHECK((answer.verdict == gtes::Validity::maybe || answer.verdict == gtes::Validity::unsatisfiable));
    const char* stage = answer.core ? "core" : answer.verdict == gtes::Validity::maybe ? "maybe" : "verdict";
    if (stages.empty() || stages.back() != stage) stages.emplace_back(stage);
  }
  CHECK(stages == std::vector<std::string>{"maybe", "verdict", "core"});
  const gtes::FormulaAnswer denied = gtes::solve("¬(" + text + ")", 1);
  CHECK((denied.verdict == gtes::Validity::maybe && denied.model && !denied.countermodel));
}

TEST_CASE("solve: a script is the assertions of its last check") {
  const std::string start = "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun p (U) Bool)";
  const Json answer = Engine(start +
                             "(assert (or (p a) (p b)))(check-sat)(push 1)(assert (p a))(pop 1)(push 1)(assert true)"
                             "(assert (not (p a)))(assert (= a b))(check-sat)(pop 1)")
                          .ask("solve");
  CHECK((answer["verdict"] == "UNSATISFIABLE" && answer["core"] == Json{0, 2, 3}));
  CHECK(Engine(start + "(assert (distinct a b))(check-sat)(assert false)").ask("solve")["verdict"] == "SATISFIABLE");
  CHECK(Engine(start + "(assert (= a b))(assert (distinct a b))").ask("solve")["verdict"] == "UNSATISFIABLE");
}
