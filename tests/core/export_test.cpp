#include "support/engine.hpp"
#include "support/generator.hpp"

namespace {

// The problem's text with awkward names in place of its one-letter symbols.
std::string withAwkwardNames(const std::string& text, Generator& generator) {
  std::vector<std::string> names;
  for (const Json& each : casesIn("names")) names.push_back(each);
  generator.shuffle(names);
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.compare(at, 10, "signature:") == 0) {
      result += text.substr(at, 10);
      at += 9;
    } else if (text[at] >= 'a' && text[at] <= 'h') {
      result += Json(names[text[at] - 'a']).dump();
    } else {
      result += text[at];
    }
  }
  return result;
}

}  // namespace

TEST_CASE("gtes, ARI and COPS read back to the same answer, whatever the names") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Generator generator(seed);
    const std::string plain = generator.problem(2 + seed % 2).text();
    Engine engine(withAwkwardNames(plain, generator));
    const Json decision = engine.ask("decide");
    CHECK(summaryOf(decision) == summaryOf(decide(plain)));
    for (const char* format : {"gtes", "ari", "cops"}) {
      const std::string text = engine.exported(format);
      CAPTURE(text);
      const Json again = decide(text);
      CHECK(summaryOf(again) == summaryOf(decision));
      CHECK(again["symbolCount"] == decision["symbolCount"]);
    }
    CHECK(decide(engine.exported("gtes"))["signature"] == decision["signature"]);
    if (!decision["witness"].is_null()) CHECK(engine.ask("checkWitness", decision["witness"])["isWitness"] == true);
  }
}

TEST_CASE("a system may have any name") {
  for (const Json& name : casesIn("names")) {
    CAPTURE(name);
    CHECK(decide(Engine(name.dump() + ": a = b\nOther:").exported("gtes"))["systems"][0]["name"] == name);
  }
}

TEST_CASE("a renamed symbol takes no other's name, and is listed") {
  CHECK(Engine("E: £ = s_pounds").exported("ari") ==
        "; s_pounds_1 stands for £\n(format TRS)\n(fun s_pounds_1 0)\n(fun s_pounds 0)\n(rule s_pounds_1 s_pounds)\n");
}

TEST_CASE("Timbuk holds the automaton of the chosen class") {
  Engine engine("E: f(q0) = q0\nF: b = g(q0,q0)");
  CHECK(engine.ask("export", {{"to", "timbuk"}, {"class", "g(f(q0),q0)"}}) ==
        "Ops f:1 s_q0:0 b:0 g:2\n\nAutomaton A\nStates q1 q0\nFinal States q1\nTransitions\n"
        "s_q0 -> q0\nb -> q1\nf(q0) -> q0\ng(q0,q0) -> q1\n");
  CHECK(engine.reply("export", {{"to", "timbuk"}, {"class", "f(b)"}})["failure"] == "usage");
}

TEST_CASE("LaTeX has the problem, the rules, the verdict and the proof, and a name is never a command") {
  const std::string text = Engine("E: \"\\\\input\" = £\nF: g(£) = \"%}\"").exported("latex");
  for (const char* part :
       {"\\doteq", "\\to", "No, the union", "\\underline", "\\mathsterling", "\\char92", "\\char37"}) {
    CAPTURE(part);
    CHECK(has(text, part));
  }
  CHECK(!has(text, "\\input"));
}

TEST_CASE("COPS has the order and the names that the reference parser wants") {
  const std::string group = "(VAR )\n(SIG\n  (a 0)\n  (s_myvar 0)\n)\n(RULES\n";
  CHECK(Engine("E: a = a\nF: a = myVAR").exported("cops") ==
        "(PROBLEM COMMUTATION)\n" + group + "  a -> a\n)\n" + group +
            "  a -> s_myvar\n)\n(COMMENT\n  s_myvar stands for myVAR\n)\n");
}

TEST_CASE("ARI quotes each name that is not a word") {
  CHECK(Engine("b' = 0 + a").exported("ari") ==
        "(format TRS)\n(fun |b'| 0)\n(fun |0| 0)\n(fun |+| 2)\n(fun a 0)\n(rule |b'| (|+| |0| a))\n");
}

TEST_CASE("no export passes the limit on text", "[large]") {
  std::string text = "signature: w/3000000\n";
  for (int system = 0; system < 12; ++system)
    text += "S" + std::to_string(system) + ": a = c" + std::to_string(system) + "\n";
  CHECK(Engine(text).reply("export", {{"to", "smt2"}})["failure"] == "limit");
}
