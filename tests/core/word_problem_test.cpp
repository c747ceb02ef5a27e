// The short cut for SMT-LIB scripts that are one word problem, against the full reader and its closure.
#include "api/questions.hpp"
#include "support/engine.hpp"
#include "support/generator.hpp"

namespace {

const std::string wordDeclarations =
    "(set-logic QF_UF)\n(set-info :source |a ) b|) ; note\n(declare-sort U 0)\n(declare-const a U)\n"
    "(declare-fun b1 () U)\n(declare-fun f (U) U)\n(declare-fun h (U U) U)\n(declare-fun long_name (U U U) U)\n";

std::string inPrefixForm(const std::string& term) {
  std::string text;
  std::size_t nameStart = 0;
  for (const char byte : term) {
    if (byte == '(') text.insert(nameStart, "(");
    text += byte == '(' || byte == ',' ? ' ' : byte;
    if (byte == '(' || byte == ',') nameStart = text.size();
  }
  return text;
}

std::string wordProblemOf(Generator& generator) {
  const naive::Problem signature{{{"a", 0}, {"b1", 0}, {"f", 1}, {"h", 2}, {"long_name", 3}}, {}};
  const std::vector<std::string> forms{"(= # #)", "(= # #)", "(= # #)", "(not (= # #))", "(distinct # # #)"};
  std::string text = wordDeclarations;
  for (std::size_t count = generator.below(7); count > 0; --count) {
    text += "(assert ";
    for (const char byte : generator.pick(forms))
      text += byte == '#' ? inPrefixForm(generator.term(signature, generator.below(3))) : std::string(1, byte);
    text += ")\n";
    if (generator.below(8) == 0) text += "(declare-const k U)(assert (= |k| a))";
  }
  return text + (generator.below(2) == 0 ? "(check-sat)\n" : "(check-sat)(exit)");
}

// The quick answer, after comparing it with all that the program would print without it.
std::optional<std::string> comparedQuickAnswer(const std::string& text, bool isJson = false) {
  CAPTURE(text);
  const gtes::Call call = gtes::callOf(gtes::questionNamed("check"), {}, isJson);
  const std::optional<gtes::Output> quick = gtes::quickAnswer({{"", text}}, call);
  if (!quick) return std::nullopt;
  gtes::Analysis analysis({{"", text}});
  const gtes::Output full = isJson ? gtes::jsonOf(analysis, call) : gtes::textOf(analysis, call);
  CHECK(quick->text == full.text);
  CHECK(quick->verdict == full.verdict);
  CHECK(gtes::notesFor(analysis, call).empty());
  CHECK(gtes::warningsOf(analysis, call).empty());
  return quick->text;
}

}  // namespace

TEST_CASE("a word problem gets the answer of the full reader, or is left to it") {
  const std::vector<std::string> slips{"(",
                                       ")",
                                       " ",
                                       "\n",
                                       "",
                                       ";",
                                       "|",
                                       "\"",
                                       " a ",
                                       " k ",
                                       " (f a) ",
                                       " = ",
                                       " not ",
                                       " true ",
                                       " distinct ",
                                       " Bool ",
                                       " U ",
                                       "1",
                                       "\r",
                                       "(push 1)",
                                       "(pop)",
                                       "(get-unsat-core)",
                                       "(check-sat)",
                                       "(declare-const a U)",
                                       "(declare-sort V 0)",
                                       "é"};
  std::map<std::string, int> counts;
  for (unsigned seed = 0; seed < 6000; ++seed) {
    Generator generator(seed);
    std::string text = wordProblemOf(generator);
    for (std::size_t count = seed % 3; count > 0; --count) {
      const std::size_t at = generator.below(text.size());
      const std::size_t length = generator.below(2);
      text.replace(at, length, generator.pick(slips));
    }
    ++counts[comparedQuickAnswer(text).value_or("left")];
    if (seed % 10 == 0) comparedQuickAnswer(text, true);
  }
  CHECK(counts["sat\n"] > 500);
  CHECK(counts["unsat\n"] > 500);
  CHECK(counts["left"] > 500);
}

TEST_CASE("a word problem is left to the full reader wherever that has more to say") {
  const auto isQuick = [](const std::string& commands) {
    return comparedQuickAnswer(wordDeclarations + commands + "(check-sat)").has_value();
  };
  CHECK(isQuick("(declare-const k U)(assert (= k a))"));
  for (const std::string name :
       {"true", "false", "=", "distinct", "and", "or", "not", "=>", "xor", "ite", "as", "let", "!"})
    CHECK_FALSE(isQuick(("(declare-fun |" + name + "| (U) U)(assert (= a (").append(name).append(" a)))")));
  for (const char* commands :
       {"(assert (= k a))", "(assert (= k a))(declare-const k U)", "(declare-const a U)", "(assert (= f a))",
        "(assert (= (a) a))", "(assert (= (h a) a))", "(assert (= a))", "(assert (distinct a))",
        "(assert (not (= a b1 a)))", "(assert (not (distinct a b1)))", "(declare-const p Bool)", "(declare-const k V)",
        "(declare-const а U)", "(set-option :print-success true)", "(check-sat)", "(exit)"}) {
    CAPTURE(commands);
    CHECK_FALSE(isQuick(commands));
  }
  CHECK_FALSE(comparedQuickAnswer("(declare-sort Bool 0)(check-sat)"));
  CHECK_FALSE(comparedQuickAnswer("(declare-sort _ 0)(declare-const a _)(check-sat)"));
  const gtes::Call shown = gtes::callOf(gtes::questionNamed("check"), {{"show", "steps"}}, false);
  CHECK_FALSE(gtes::quickAnswer({{"", wordDeclarations + "(check-sat)"}}, shown));
}
