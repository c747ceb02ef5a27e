// How texts are read as formulas.
#include "support/reading.hpp"
#include "syntax/formula/formula.hpp"
#include "write/writers.hpp"

namespace {

gtes::FormulaReading formulaReadingOf(const std::string& text) { return gtes::readFormula(readingOf(text)); }

// In the form that the cases have.
Json treeOf(const gtes::Formulas& store, gtes::TermId term) {
  const gtes::SymbolId symbol = store.terms.symbol(term);
  const bool isArrow = symbol == gtes::Formulas::implication || symbol == gtes::Formulas::equivalence;
  Json tree = Json::array({!isArrow ? store.name(symbol) : symbol == gtes::Formulas::implication ? "implies" : "iff"});
  for (const gtes::TermId argument : store.terms.arguments(term)) tree.push_back(treeOf(store, argument));
  return symbol >= gtes::Formulas::builtinCount && store.isFormula(term) ? Json::array({"holds", tree}) : tree;
}

std::string bracketed(const Json& tree) {
  if (tree[0] == "holds") return "?" + bracketed(tree[1]);
  std::string text = tree[0];
  for (std::size_t index = 1; index < tree.size(); ++index) text += " " + bracketed(tree[index]);
  return tree.size() == 1 ? text : "(" + text + ")";
}

// A predicate starts with `?`. A mistake is `line:column message`.
std::string formulaAsRead(const std::string& text) {
  const auto [formula, errors, notes] = formulaReadingOf(text);
  if (errors.empty()) return bracketed(treeOf(formula.store, formula.root));
  return std::to_string(errors[0].location.line) + ":" + std::to_string(errors[0].location.column) + " " +
         errors[0].message;
}

void checkFormulas(const std::string& expected, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(formulaAsRead(text) == expected);
  }
}

// Each text comes with the `line:column` of its error.
void checkRefusals(const std::string& cause, const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [text, place] : cases) {
    const std::string error = formulaAsRead(text);
    CAPTURE(text, error);
    CHECK((error.starts_with(place + " ") && has(error, cause)));
  }
}

std::vector<std::string> textsOf(const std::vector<gtes::Formula::Part>& parts, const std::string& text) {
  std::vector<std::string> texts;
  texts.reserve(parts.size());
  for (const auto& part : parts) texts.emplace_back(part.place.span.in(text));
  return texts;
}

}  // namespace

TEST_CASE("formula: each case spells its tree, and needs no note") {
  for (const Json& each : casesIn("formulas")) {
    CAPTURE(each["problem"]);
    CHECK(formulaAsRead(each["problem"]) == bracketed(each["tree"]));
    CHECK(formulaReadingOf(each["problem"]).notes.empty());
  }
}

TEST_CASE("formula: each spelling of each connective, with and without spaces") {
  const std::vector<std::pair<std::string, std::vector<std::string>>> spellings{
      {"and", {"∧", "&", "&&", "/\\", " and ", " AND ", "\\land ", "\\wedge ", ",", ";", "\n"}},
      {"or", {"∨", "|", "||", "\\/", " or ", "\\lor ", "\\vee ", "\\text{ or }", "\n∨", "∨\n"}},
      {"implies",
       {"→", "⇒", "->", "=>", "==>", " implies ", "\\rightarrow ", "\\to ", "\\implies ", "\\Rightarrow ", "⊨",
        "|=", "⊢", "|-", "\\models ", "\\vdash "}},
      {"iff", {"↔", "⇔", "<->", "<=>", " iff ", "\\leftrightarrow ", "\\iff ", "\\Leftrightarrow "}}};
  for (const auto& [name, signs] : spellings) {
    for (const std::string& sign : signs) {
      checkFormulas("(" + name + " (= a b) (= c d))",
                    {"a=b" + sign + "c=d", "a = b " + sign + " c = d", "(a=b)" + sign + "(c=d)"});
      checkFormulas("(" + name + " ?(p a) ?q)", {"p(a)" + sign + "q", "(p(a)) " + sign + " (q)"});
      for (const std::string negation : {"¬", "~", "!", "not ", "\\neg ", "\\lnot "}) {
        const auto isLatex = [](const std::string& part) { return part[0] == '\\' && part[1] != '/'; };
        if (negation == "~" && isLatex(sign)) continue;
        const std::string start = ("a = b " + sign + " ").append(negation);
        checkFormulas("(" + name + " (= a b) (not (= c d)))", {start + "c = d", start + "(c = d)"});
      }
    }
  }
  checkFormulas("(not (= a b))", {"a ≠ b", "a != b", "a <> b", "a \\neq b", "~(a ~ b)", "¬[a = b]", "!(a) = b"});
  checkFormulas("(or true false)", {"⊤ ∨ ⊥", "\\top \\lor \\bot", "true or False"});
}

TEST_CASE("formula: precedence, brackets and terms") {
  checkFormulas("(implies (and ?u (iff (implies (or (and (not ?p) ?q) ?r) (implies ?s ?t)) ?v)) ?w)",
                {"u, ¬p ∧ q ∨ r → s → t ↔ v ⊨ w"});
  checkFormulas("(or (= (* (+ a b) c) (f (f a))) ?p)", {"((a + b) * c = f^2(a)) ∨ p", "(((a + b) * c) = f²(a) ∨ (p))"});
  checkFormulas("(or (and (= a b) (= b c)) ?p)", {"a = b = c ∨ p", "(a = b, b = c) ∨ p", "\\{a = b, b = c\\} \\lor p"});
  checkFormulas(
      "(and (= a b) (or (= c d) ?p))",
      {"a = b\n(c = d ∨ p)", "φ := a = b ∧ (c = d ∨ p)", "F:\n a = b,\n c = d ∨ p.", "F = (a = b ∧ (c = d ∨ p))",
       "signature: a, p/0\nF = { a = b, c = d ∨ p }", "$a = b ∧ (c = d ∨ p)$", "φ :⇔ a = b ∧ [c = d ∨ p]",
       "\\begin{align*} & a &= b \\\\ \\land\\ & (c = d & \\lor p) \\end{align*}"});
  checkFormulas("(or (= (or a b) and) (= (not a) a))", {"or(a,b) = \"and\" ∨ not(a) = a"});
}

TEST_CASE("formula: an arrow is a rule only where its terms are no predicates") {
  checkFormulas("(implies ?a ?b)", {"a -> b"});
  checkFormulas("(= (f a) a)", {"f(a) -> a", "a <- f(a)"});
  checkFormulas("(and (= a b) (not (= (f a) (f b))))", {"a -> b\nf(a) != f(b)", "a → b ∧ f(a) ≠ f(b)"});
  checkFormulas("(and (= c d) (= b c) (= a b) ?(p a))", {"c -> d, b -> c, a -> b, p(a)"});
  checkFormulas("(and (= a b) (implies ?(p a) ?(p b)) ?q)", {"a -> b, p(a) -> p(b), q"});
  checkFormulas("(and (= (f a) b) (= (g b) c))", {"f(a) -> b, g(b) -> c"});
  checkFormulas("(implies (= a b) ?c)", {"a = b -> c"});
  checkFormulas("(and (= a b) (= b c) (= c (f c)))", {"a = b -> c -> f(c)"});
}

TEST_CASE("formula: what the other commands read") {
  checkFormulas(
      "(implies (and (= a b) (= b c)) (= a c))",
      {"E: a = b\nF: b = c\na = c?", "a = b ∧ b = c ∧ a =? c", "a ≟ c, a = b = c", "E = {a = b, b = c}\nE ⊨ a = c",
       "E = {(a, b), (b, c)}, a = c?", "Given a = b and b = c, show that a = c.", "a = b, b = c, a ↔* c?"});
  checkFormulas("(implies (= a b) (not (= a c)))", {"a = b\na != c?", "Given a = b, show that a ≠ c."});
  checkFormulas("(implies ?p (or ?q ?r))", {"p\nq ∨ r?", "p ⊨ q ∨ r?"});
  checkFormulas("(and (= (f a) b) (= b a))",
                {"(RULES f(a) -> b  b -> a)", "(format TRS)(fun f 1)(fun a 0)(fun b 0)(rule (f a) b)(rule b a)"});
  for (const std::string& text : sampleTexts()) {
    const gtes::Reading reading = readingOf(text);
    CAPTURE(text);
    if (reading.errors.empty() && reading.problem.terms.size() > 0) CHECK(gtes::readFormula(reading).errors.empty());
  }
}

TEST_CASE("formula: pasted text") {
  checkFormulas(
      "(implies (= a b) (or ?(p a) (= (f a) c)))",
      {"Exercise 3. Decide whether the following formula is valid:\n\\[ a = b \\to p(a) \\lor f(a) = c \\]",
       "Is $a = b \\to p(a) \\lor {f}(a) = c$ satisfiable or not?", "Show that a = b → p(a) ∨ f(a) = c is valid.",
       "```\na = b -> p(a) || f(a) = c\n```", "> (a) a = b → p(a) ∨ f(a) = c", "1. a = b → p(a) ∨ f(a) = c"});
  checkFormulas("(or (not ?p) ?q)", {"Show that not p or q is valid.", "Exercise 1: ¬p ∨ q", "Formula F: ¬p ∨ q",
                                     "Let F := ¬p ∨ q. Is F valid?", "∅ ⊨ ¬p ∨ q"});
  checkFormulas("(or ?a ?q)", {"Show that a or q is valid.", "Is a ∨ q valid?"});
}

TEST_CASE("formula: the places of its parts") {
  const std::string list = "F: a = b ∧ (p ∧ q)\n  ¬p ∨ r, c = d = e";
  const gtes::Formula conjunction = formulaReadingOf(list).formula;
  CHECK(textsOf(conjunction.conjuncts, list) ==
        std::vector<std::string>{"a = b", "(p ∧ q)", "¬p ∨ r", "c = d", "d = e"});
  CHECK((conjunction.name == "F" && !conjunction.conclusion));
  const std::string pasted = "Show that (a = b ∧ ¬p(a)) → ¬p(b) is valid.";
  const gtes::Formula implication = formulaReadingOf(pasted).formula;
  CHECK(textsOf(implication.premises, pasted) == std::vector<std::string>{"a = b", "¬p(a)"});
  CHECK(implication.conclusion.value().place.span.in(pasted) == "¬p(b)");
  CHECK(implication.conjuncts.size() == 1);
}

TEST_CASE("formula: each mistake has its place and its cause") {
  for (const auto& [text, place, cause] :
       std::vector<std::array<std::string, 3>>{{"", "1:1 ", "no formula"},
                                               {"a = b ∨", "1:8 ", "missing"},
                                               {"p ∨ ∧ q", "1:5 ", "missing before"},
                                               {"p ∨ a = ∨ q", "1:7 ", "no right side"},
                                               {"(p ∨ q", "1:1 ", "never closed"},
                                               {"p ∨ q)", "1:6 ", "closes no"},
                                               {"(p ∨ q]", "1:7 ", "does not match"},
                                               {"p ∨ f(a = b", "1:5 ", "never closed"},
                                               {"p ∨ ite(a = b, c, d) = c", "1:11 ", "arguments"},
                                               {"p(a) ¬q", "1:6 ", "connective"},
                                               {"(a = b) = (c = d)", "1:9 ", "↔"},
                                               {"p ∨ a ≠ b ≠ c", "1:11 ", "chain"},
                                               {"p ⊨ q ⊨ r", "1:7 ", "once"},
                                               {"(p ⊨ q) ∨ r", "1:4 ", "once"},
                                               {"p ∨ a =? b ∨ q", "1:10 ", "question"},
                                               {"f(a) = b ∨ f(b)", "1:12 ", "no predicate"},
                                               {"p(a) ∨ p(a,b)", "1:8 ", "one arity"},
                                               {"q ∨ \"a\" + b", "1:5 ", "no predicate"},
                                               {"q ∨ -p(a)", "1:5 ", "negation"},
                                               {"A := a = b\nA ∨ p", "2:1 ", "Write it out"},
                                               {"E: a = b\n g(a)\nF: c = d", "2:2 ", "right side"},
                                               {"E: a = b\nF: b = c\na =_E c?", "3:1 ", "one system"},
                                               {"p \\lor ~q", "1:8 ", "\\neg"},
                                               {"Nat.zero = z ∨ p", "1:4 ", "dot"},
                                               {"∀x. p(x)", "1:1 ", "`∀` is a quantifier"},
                                               {"p ∨ \\exists x\\, q(x)", "1:5 ", "quantifier"},
                                               {"forall x, p(x)", "1:1 ", "quantifier"},
                                               {"for all x: p(x)", "1:1 ", "`for all` is a quantifier"},
                                               {"a = b ∨ a <= b", "1:11 ", "`<=` belongs to arithmetic"},
                                               {"p ⊭ q", "1:3 ", "no connective"},
                                               {"a = b v c = d", "1:7 ", "no connective"},
                                               {"r ∨ p \\not\\to q", "1:7 ", "not read"},
                                               {"Exercise 1: p ∨ q\nExercise 2: ¬p", "2:10 ", ""},
                                               {"p xor q", "1:3 ", "either"},
                                               {"Show that the negation of p ∨ q is valid.", "1:", "negation"}}) {
    const std::string error = formulaAsRead(text);
    CAPTURE(text, error);
    CHECK((error.starts_with(place) && has(error, cause)));
  }
}

TEST_CASE("formula: a word outside the math is no predicate") {
  checkRefusals("outside the math", {{R"(Is $p \land \neg p$ consistent?)", "1:21"},
                                     {"Show that if $a = b$ then $f(a) = f(b)$.", "1:11"},
                                     {"Show that if $a = b$, $f(a) = f(b)$.", "1:11"},
                                     {"$p$ entails $q$", "1:5"},
                                     {"$p$ and $q$ imply $r$", "1:13"},
                                     {R"(\(p\) unless \(q\))", "1:7"},
                                     {"$$p$$\ntherefore\n$$q$$", "2:1"},
                                     {"\\[ p \\]\nhence\n\\[ q \\]", "2:1"},
                                     {"\\begin{equation} p \\lor q \\end{equation}\nfails", "2:1"},
                                     {"$p ∨ q$, false", "1:10"}});
  checkFormulas("(or ?p (not ?p))",
                {R"($p \lor \neg p$ holds)", "$p$ or not $p$", R"(Let $\varphi = p \lor \neg p$. Is $\varphi$ valid?)",
                 "% 5$\n$p \\lor \\neg p$"});
}

TEST_CASE("formula: a triple bar that may join formulas is refused") {
  checkRefusals("Between formulas, write", {{"p ∨ q ≡ q ∨ r", "1:7"},
                                            {"p → q ≡ q → p", "1:7"},
                                            {R"(p \land q \equiv q \land p)", "1:11"},
                                            {"(p ≡ q) ∨ (q ≡ r) ∨ (p ≡ r)", "1:4"},
                                            {"p ∨ q ≢ r", "1:7"},
                                            {"a = b → p(a) ≡ p(b)", "1:14"},
                                            {"a = b ≡ b = a", "1:7"},
                                            {"φ := p ∨ q\nψ := r ∨ s\nφ ≡ ψ", "3:3"}});
  checkFormulas("(or (= a b) ?(p a))", {"a ≡ b ∨ p(a)"});
  checkFormulas("(and (= a b) (= b c))", {"a ≡ b ∧ b ≡ c", "a ≡ b ≡ c"});
}

TEST_CASE("formula: a question mark does not split a conjunction") {
  checkRefusals("whole conjunction", {{"p ∧ (p ∨ q)?", "1:12"}, {"p ∧ ¬p?", "1:7"}, {"r, p ∧ q?", "1:9"}});
  checkFormulas("(and ?p (not ?p))", {"(p ∧ ¬p)?", "Is p ∧ ¬p satisfiable?"});
  checkFormulas("(implies ?p (and ?q ?r))", {"p → q ∧ r?", "p ⊨ q ∧ r?", "p ⊨ [q, r]"});
}

TEST_CASE("formula: lines and math spans never lose their grouping") {
  checkRefusals("whole list",
                {{"a = b\nb = c\n⇒ a = c", "3:1"}, {"p → q\np\n⇒ q", "3:1"}, {"$p$, $q$ iff $r$", "1:10"}});
  checkRefusals("whole line", {{"a = b ∨ a = c\n∧ a ≠ b\n∧ a ≠ c", "2:1"},
                               {"/\\ p \\/ q\n/\\ ~p\n/\\ ~q", "2:1"},
                               {"p ∧\nq ∨ r", "1:3"},
                               {R"($a = b \lor a = c$ and $a \neq b$ and $a \neq c$)", "1:20"},
                               {R"($p \to q$ implies $r$)", "1:11"},
                               {R"(not $p \land q$)", "1:1"}});
  checkFormulas("(and (or ?p ?q) ?r)", {"(p ∨ q)\n∧ r", "/\\ (p \\/ q)\n/\\ r", "p ∨ q\nr", "$(p ∨ q)$ and $r$"});
  checkFormulas("(implies (and ?p ?q) ?r)", {"p ∧ q\n⇒ r", "p ∧\nq\n→ r", "$p ∧ q$ implies $r$", "p\nq\n⊨ r"});
  checkFormulas("(and (= a b) (= c (f c)))", {"a = b\nc\n-> f(c)"});
}

TEST_CASE("formula: clause sets, sequents and inference lines are refused") {
  checkRefusals("set of clauses", {{"{{p, ¬q}, {¬p, q}}", "1:2"},
                                   {"{ {a = b, a = c}, {a ≠ b} }", "1:3"},
                                   {"[[p, q], [~p]]", "1:2"},
                                   {"{{p, ¬p}}", "1:2"},
                                   {"{p, q}\n{¬p}", "1:1"}});
  checkFormulas("(and (or ?p ?q) ?r)", {"[[p ∨ q] ∧ r]", "{p ∨ q, r}", "{{p ∨ q}, {r}}"});
  checkRefusals("sequent", {{"p ∨ q ⊢ p, q", "1:7"}, {"⊨ p\nq", "1:1"}});
  for (const std::string line : {"-----", "______", "─────", "=====", "----- (MP)"}) {
    checkRefusals("`⊨`", {{"p → q\np\n" + line + "\nq", "3:1"},
                          {"rain\n" + line + "\nrain ∨ snow", "2:1"},
                          {"a = b\nb = c\n" + line + "\na = c", "3:1"}});
  }
  checkFormulas("(or ?p ?q)", {"Exercise 1\n-----\np ∨ q", "p ∨ q\n\n______"});
}

TEST_CASE("formula: a name in quotes or in a term is no header") {
  checkFormulas("(implies (= φ ψ) (= (f φ) (f ψ)))", {"φ = ψ → f(φ) = f(ψ)", "φ := ψ → f(φ) = f(ψ)"});
  checkFormulas("(or (= φ a) (= φ b))", {"φ = a ∨ φ = b"});
  checkFormulas("(or (= φ a) ?p)", {"\"φ\" = a ∨ p", "(φ = a) ∨ p"});
  checkFormulas("(and ?p (not ?q))", {"α := p ∧ ¬q", "A := p ∧ ¬q", "φ = p ∧ ¬q", "goal := p ∧ ¬q"});
  for (const std::string text : {"(φ = a) ∨ p", "(psi = a) ∨ p", "p\n\"___\"\n¬q"})
    CHECK(formulaAsRead(gtes::writeGtes(formulaReadingOf(text).formula)) == formulaAsRead(text));
}

TEST_CASE("formula: marked premises, and rarer spellings") {
  checkFormulas("(implies (and ?p (implies ?p ?q)) ?q)",
                {"1. p\n2. p → q\n⊨ q", "- p\n- p → q\n⊨ q", "(1) p\n(2) p → q\n(3) ∴ q", "• p\n• p → q\n⊨ q"});
  checkRefusals("bullet or a negation", {{"- p", "1:1"}, {"p(a) ∨ q\n- p(a)", "2:1"}});
  checkFormulas("(iff ?p ?p)", {"p <==> p"});
  checkRefusals("Swap them", {{"p <== q", "1:3"}});
  checkFormulas("(or (not ?A) ?A)", {"Decide whether not A or A is valid"});
}

TEST_CASE("formula: a doubtful reading gets a note") {
  for (const auto& [text, code] : std::vector<std::array<std::string, 2>>{
           {"a -> b", "arrow-implies"},
           {"a -> b, f(a) != f(b)", "arrow-rule"},
           {"a = b\ng(a)", "predicate"},
           {"Homework\np ∨ ¬p", "predicate"},
           {"a = b, b = c → a = c", "loose-list"},
           {"p ∨ ¬p\nExercise", "predicate"},
           {"p ∨ ¬p, valid", "predicate"},
           {"a = b ∧ f(a) ≠ f(b)?", "last-conjunct"},
           {"p ∨ r → q ⇒ p", "mixed-arrows"},
           {"p ∨ ¬p ↔ T", "truth-letter"},
           {"p ∧ ¬p → F", "truth-letter"},
           {"(declare-const p Bool)(assert p)(check-sat)(assert (not p))", "script-scopes"},
           {"(declare-const p Bool)(check-sat)(assert p)(check-sat)", "unanswered"},
           {"(declare-const p Bool)(assert (or p p))(check-sat)(get-model)", "unanswered"},
           {"A: p ∨ q\nB: ¬p", "several-names"},
           {"i = j → select(store(m,i,v),j) = v", "missing-axioms"},
           {"p ∨ car(cons(u,v)) ≠ u", "missing-axioms"},
           {"p ∨ a + 1 = a", "missing-axioms"},
           {"p(a) = true ∧ p(a) = false", "missing-axioms"},
           {"1. p(a) ∨ q\n2. ¬p(a)", "skipped-list-mark"}}) {
    CAPTURE(text);
    const std::vector<gtes::Diagnostic> notes = formulaReadingOf(text).notes;
    REQUIRE(notes.size() == 1);
    CHECK(notes[0].code == code);
  }
}

TEST_CASE("formula: the other commands point to solve, but not for a forgotten side") {
  for (const std::string text : {"a = b ∨ a = c", "a = b → c = d", "a = b ∧ p(a)", "¬p(a)", "a = b ⊨ f(a) = f(b)",
                                 "a = b \\/ c = d", "¬(a = b ∧ c = d)", "Is p(a) ∨ ¬p(a) valid?", "a = b ∨ c = d ∨"}) {
    const gtes::Reading reading = readingOf(text);
    CAPTURE(text);
    REQUIRE(gtes::isFormula(reading));
    CHECK(has(reading.errors[0].message, "`solve`"));
  }
  for (const std::string text : {"E:\n a = b\n f(a)", "a = b, p(a)", "a -> b\nf(a)", "a -> b", "a = b ∧ f(a) ≠ f(b)"}) {
    CAPTURE(text);
    CHECK(!gtes::isFormula(readingOf(text)));
  }
}

TEST_CASE("formula: a problem that looks like an implication keeps its meaning, with a note") {
  CHECK(asRead("a = b ∧ p(a) → p(b)") == asRead("a = b, p(a) = p(b)"));
  CHECK(readingOf("a = b ∧ p(a) → p(b)").notes.at(0).code == "arrow-rule");
  CHECK(readingOf("a = b, p(a) → p(b)").notes.empty());
  CHECK(readingOf("a → b ∧ f(a) → f(b)").notes.empty());
}

TEST_CASE("formula: depth is no concern") {
  constexpr std::size_t depth = 50'000;
  for (const std::string& text : {repeated("(", depth) + "p ∨ q" + repeated(")", depth), repeated("¬", depth) + "p",
                                  repeated("p → ", depth) + "p", repeated("(p ∧ ", depth) + "q" + repeated(")", depth),
                                  "¬p(" + repeated("f(", depth) + "a" + repeated(")", depth + 1)})
    CHECK(formulaReadingOf(text).errors.empty());
}
