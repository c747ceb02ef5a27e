#include "support/engine.hpp"

namespace {

using Table = std::vector<std::pair<std::string, std::string>>;

void checkReadings(const Table& table) {
  for (const auto& [text, expected] : table) {
    CAPTURE(text);
    CHECK(asRead(text) == expected);
  }
}

}  // namespace

TEST_CASE("each way to write equality means the same") {
  for (const std::string sign :
       {"=", "==", "≐",  "≈",  "~",        "->",        "-->",   "<->",           "=>",       "→",  "↔",
        "⟶", ":=", ".=", "=.", "\\doteq ", "\\approx ", "\\to ", "\\rightarrow ", "\\dot{=}", "&=&"}) {
    checkReadings({{"f(a) " + sign + " b", "E: f(a) = b"}, {"f(a)" + sign + "b", "E: f(a) = b"}});
  }
}

TEST_CASE("an arrow to the left starts from its right side") {
  for (const std::string sign : {"<-", "<--", "←", "⟵", "\\leftarrow"})
    checkReadings({{"a " + sign + " f(a)", "E: f(a) = a"}});
}

TEST_CASE("a name or an operator right after a sign is no index and no star") {
  checkReadings(
      {{"a =_E\nb =_F(c)", "E: a = _E; b = _F(c)"}, {"a =*(b, c), a ->* (b, b)", "E: a = *(b,c); a = *(b,b)"}});
}

TEST_CASE("each way to end an equation means the same") {
  for (const std::string end :
       {"\n", ",", ";", ".", " & ", " ∧ ", " and ", " AND ", ", and ", ",\n\n", " % c\n", " // c\n"}) {
    checkReadings({{"a = b" + end + "c = d", "E: a = b; c = d"}});
  }
}

TEST_CASE("systems, sets and signatures") {
  checkReadings({
      {"E: a = b F: c = d", "E: a = b F: c = d"},
      {"E = { a ≐ b, c ≐ d } and F = ∅.", "E: a = b; c = d F:"},
      {"Let E = {}, F = { a = b }", "E: F: a = b"},
      {"E₁: a = b\n\"my system\": { c = d }", "E₁: a = b \"my system\": c = d"},
      {"E: a = b = c = d", "E: a = b; b = c; c = d"},
      {"E:\n f(a,\n  b) =\n c\n = d", "E: f(a,b) = c; c = d"},
      {"Let\nΣ = Σ₀ ∪ Σ₁, Σ₀ = {a, b}, Σ₁ = {f}, E = {a = b}", "E: a = b"},
      {"Σ = Σ₀ = {a, b}. Let E = {a = b}", "E: a = b"},
      {"%PDF-2. export of sheet 3\nE: a = b -> c => d", "E: a = b; b = c; c = d"},
      {"and = let and signature = and", "E: and = let; signature = and"},
  });
  for (const std::string signature :
       {"signature: g/2, c/0", "SIGNATURE: g:2 c:0", "Σ = { g/2, c }", "Signature:\n g/2\n c", "Σ₂ = {g}, Σ₀ = {c}"}) {
    CAPTURE(signature);
    CHECK(Engine(signature + "\nE: a = a").exported("gtes") == "signature: g/2, c/0, a/0\nE:\n  a = a\n");
  }
}

TEST_CASE("powers and operators") {
  checkReadings({
      {"f^3(a) = f^{2}(f¹(f^0(b)))", "E: f(f(f(a))) = f(f(f(b)))"},
      {"f¹²(a) = f^5(f(a))", "E: f^12(a) = f^6(a)"},
      {"a + b * c = (a + b) * c", "E: +(a,*(b,c)) = *(+(a,b),c)"},
      {"a - b - c = a / b / c", "E: -(-(a,b),c) = /(/(a,b),c)"},
      {"+(a, b) = a+b", "E: +(a,b) = +(a,b)"},
      {"-a * b = -(a * b)", "E: *(-(a),b) = -(*(a,b))"},
      {"a +\n b = ((c))", "E: +(a,b) = c"},
  });
}

TEST_CASE("names") {
  checkReadings({
      {R"("a" = a(), A = "a b", "\"\\" = "(")", R"(E: a = a; A = "a b"; "\"\\" = "(")"},
      {"# = $, £ = ♭, @x = a', 0 = 1_000", "E: # = $; £ = ♭; @x = a'; 0 = 1_000"},
      {"функция(α) = 名前", "E: функция(α) = 名前"},
      {"“a b” = a′", "E: \"a b\" = a'"},
      {"e\u0301 = \u00E9, \u212B = A\u030A", "E: é = é; Å = Å"},
      {"a\u200Bb\u00A0=\u2009a\u00ADb\uFEFF", "E: ab = ab"},
  });
}

TEST_CASE("LaTeX source") {
  checkReadings({
      {R"($E=\{\, f(\#)\doteq g(\$) \,\}$, $F=\emptyset$.)", "E: f(#) = g($) F:"},
      {R"(\[ E = \left\{ \pounds \doteq \flat,\; a_{12} \approx \mathrm{nil} \right\} \])", "E: £ = ♭; a_12 = nil"},
      {"\\begin{align*} f^{2}(\\alpha) &= b \\\\ b &= c \\end{align*}", "E: f(f(α)) = b; b = c"},
      {R"(a \cdot b \to \sigma(a,~b))", "E: ·(a,b) = σ(a,b)"},
      {"% \\doteq in a comment\n$ = \"\\\\\"", "E: $ = \"\\\\\""},
  });
}

TEST_CASE("a mistake gets its line, its column and its cause") {
  const std::vector<std::array<std::string, 3>> table{
      {"E: f a = b\nF:", "1:6 ", "`f(a)`"},
      {"E: f(a b) = b\nF:", "1:8 ", "`,` is missing"},
      {"E: £ = f(♭\nF:", "1:8 ", "`)` is missing"},
      {"E: £ = ♭)\nF:", "1:9 ", "closes no bracket"},
      {"E: f(a,) = b\nF:", "1:8 ", "term is missing"},
      {"E: a =\nF: a = b", "1:6 ", "no right side"},
      {"E: f a = b\nF: f(a) = a", "1:6 ", "`f(a)`"},
      {"E: f(a) = b\nF: a = f b", "2:10 ", "`f(b)`"},
      {"E: b = f[a]\nF: f(a) = a", "1:9 ", "round brackets"},
      {"E: a = b => c = d\nF:", "1:10 ", "conditional"},
      {"E: a = b -> c = d\nF:", "1:10 ", "conditional"},
      {"E: a = b implies c = d\nF:", "1:10 ", "depend on another"},
      {"E: (a = b) ∨ (c = d)\nF:", "1:12 ", "a choice"},
      {"E: a = b, f(a) ≤ b\nF:", "1:16 ", "an order"},
      {"E: a = b, c ∈ S\nF:", "1:13 ", "speaks of sets"},
      {"E: a = b, p(a)\nF:", "1:11 ", "predicate"},
      {"E: a = b, a =_E c\nF:", "1:13 ", "end with `?`"},
      {"E: a = b, a =_G c?\nF:", "1:13 ", "must name one system"},
      {"E: a = b, a ->* c?\nF:", "1:13 ", "one direction"},
      {"E: a = b, a ↔_E c?\nF:", "1:13 ", "a single step"},
      {"E = { a = b, c }\nF = { c = d }", "1:14 ", "needs `=`"},
      {"Σ = { a, f(2) }\nE:\nF:", "1:10 ", "with their arities"},
      {"E: a = b\nhttps://example.org\nF:", "2:1 ", "not an equation"},
      {"E: a = b, https://example.org\nF:", "1:11 ", "web address"},
      {"E: a = b\nF:\nsignature = f/1", "3:1 ", "`signature: f/2`"},
      {"E: f(a)\nF: a = b", "1:4 ", "needs `=`"},
      {"E: a = b # why\nF:", "1:10 ", "comment starts with `%`"},
      {"# Homework 3\nE: a = b\nF:", "1:1 ", "comment starts with `%`"},
      {"a = b\nE: a = c\nF:", "1:1 ", "belongs to no system"},
      {"E: a = b", "1:1 ", "needs two systems"},
      {"", "1:1 ", "no equations yet"},
      {"E: f(a) = b\nF: f(a,a) = b", "2:4 ", "2 arguments here and 1 argument at line 1, column 4."},
      {"E: a = b\nE: b = c", "2:1 ", "also starts at line 1, column 1."},
      {"E = { a = b\nF = { }", "1:5 ", "`}` is missing"},
      {"E: a = \"b\nF:", "1:8 ", "no closing"},
      {"E: a = \"\"\nF:", "1:8 ", "empty"},
      {"E: a = 1.5\nF:", "1:8 ", "double quotes"},
      {"E: f[a] = b\nF:", "1:5 ", "round brackets"},
      {"E: a ⊕ b = b\nF:", "1:6 ", "`⊕(a,b)`"},
      {"E: f^n(a) = b\nF:", "1:5 ", "whole number"},
      {"E: f^2(a,b) = b\nF:", "1:9 ", "exactly 1 argument"},
      {"E: f(a, ..., b) = b\nF:", "1:9 ", "ellipsis"},
      {"E: f($) \\doteq a\nF:", "1:6 ", "`\\$`"},
      {"E: \\frac{a}{b} = a\nF:", "1:4 ", "`\\frac`"},
      {"signature: f/x\nE:\nF:", "1:12 ", "must be a number"},
      {"E: 😀 = \x01\nF:", "1:8 ", "U+0001"},
  };
  for (const auto& [text, place, cause] : table) {
    const std::vector<std::string> errors = errorsOf(text);
    CAPTURE(text, errors);
    CHECK((errors.size() == 1 && errors[0].starts_with(place) && has(errors[0], cause)));
  }
}

TEST_CASE("all mistakes are reported at once, up to a hundred") {
  std::vector<std::string> places;
  for (const std::string& error : errorsOf("E:\nf a = b\ng(a = b\na = b\nF:\na = [b, a = )\n")) {
    places.push_back(error.substr(0, error.find(' ')));
  }
  CHECK(places == std::vector<std::string>{"2:3", "3:1", "6:5", "6:13"});
  const std::vector<std::string> many = errorsOf("E:\n" + repeated("a = )\n", 500));
  CHECK(many.size() == 100);
  CHECK(has(many.back(), "too many"));
}

TEST_CASE("input that may not mean what its author thinks gets a note, which blocks nothing") {
  for (const auto& [text, note] : Table{{"E: f(x) = a\nF:", "`x` is read as a constant"},
                                        {"E: a = b\nF: \u0430 = b", "look alike"},
                                        {"E: a_1 = b\nF: µ = μ", "look alike"},
                                        {"E:\n#old = b\nF:", "comment starts with `%`"},
                                        {"E: $a = b$\nF:", "delimiter"},
                                        {"E: a =_Eb\nF:", "index of the sign"},
                                        {"E: a = b, a6= b\nF:", "`6=`"},
                                        {"E: select(store(m, i, v), i) = w\nF:", "axioms of arrays"},
                                        {"E: w = cons(u, v)\nF: cdr(w) = u", "axioms of lists"},
                                        {"E: a = b \\wedge ~b = c\nF:", "not a negation"},
                                        {"E: a = b  (1)\nF:", "numbers the equation"},
                                        {"Σ = { a, b, f }\nE: a = b\nF:", "`f/2`"},
                                        {"E:\n e1: a = b\n e2: b = c\nF: a = b", "`e1` starts a system"},
                                        {"E: a = b\n2: b = c\nF: a = b", "`2` starts a system"},
                                        {"E: a = b\n#F: b = c\nG: a = b", "`#F` starts a system"},
                                        {"E: a = b\nF: b = c\nGoal: a = c", "`Goal` starts a system"},
                                        {"E: a = b\n; b = c\nF:", "comment starts with `%`"},
                                        {"E: $1 = a\n$2 = b\nF: 1 = \\flat", "is a delimiter"},
                                        {"(PROBLEM COMMUTATION)(VARS v)(RULES v -> a)(RULES)", "`VARS` is skipped"},
                                        {"Ex:\nE: a = b\nF:", "`Ex` starts a system"},
                                        {"Homework:\nE: a = b\nF:", "If it is a title"}}) {
    const Json notes = decide(text)["notes"];
    CAPTURE(text, notes);
    CHECK((notes.size() == 1 && has(notes[0]["message"], note)));
  }
  CHECK(decide(problemNamed("example-3.8"))["notes"].empty());
  CHECK(decide("E:\nF₁: a = s (0)\nG: a = 1 + (2)\nH: \"a$\" = $")["notes"].empty());
}
