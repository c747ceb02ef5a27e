// Text from elsewhere: decoration, notes, true causes, mends and questions.
#include "support/reading.hpp"
#include "syntax/unicode/utf8.hpp"

namespace {

// As an editor would apply it, by lines and columns.
std::string afterMend(std::string text, const gtes::Mend& mend) {
  const auto skip = [&](std::size_t at, std::uint32_t characters) {
    while (characters-- > 0) at += gtes::firstCharacter(std::string_view(text).substr(at)).length;
    return at;
  };
  for (auto edit = mend.edits.rbegin(); edit != mend.edits.rend(); ++edit) {
    std::size_t begin = 0;
    for (std::uint32_t line = 1; line < edit->location.line; ++line) begin = text.find('\n', begin) + 1;
    begin = skip(begin, edit->location.column - 1);
    text.replace(begin, skip(begin, edit->location.length) - begin, edit->text);
  }
  return text;
}

}  // namespace

TEST_CASE("pasted text reads like the clean one, or is warned of at its line") {
  for (const Json& each : casesIn("pasted")) {
    CAPTURE(each["name"], messagesOf(each["problem"]));
    if (each.contains("clean")) CHECK(meaningOf(each["problem"]) == meaningOf(each["clean"]));
    if (each.contains("answers")) CHECK(readingOf(each["problem"]).queries.size() == each["answers"].size());
    if (!each.contains("warnsAt")) continue;
    const std::vector<gtes::Diagnostic> found = diagnosticsOf(each["problem"]);
    CHECK((found.size() == 1 && found[0].location.line == each["warnsAt"] &&
           has(found[0].message, each.value("mentions", ""))));
  }
}

TEST_CASE("pasted decoration is skipped") {
  checkAllMean(
      "E: g(p) = q, p = r\nF: p = q",
      {
          "E:\n 1 g(p) = q\n 2 p = r\nF:\n 3 p = q",
          "On Monday, Ann wrote:\n> E: g(p) = q, p = r\n> F: p = q\n\nBest regards,\nBob",
          "Ex. 3\nE: g(p) = q, p = r\nF: p = q",
          "Exercise 3. E: g(p) = q, p = r\nF: p = q",
          "{g(p) = q, p = r}\n{(p, q)}",
          "E:\n1) g(p) = q\n2) p = r\nF:\n1) p = q",
          "E:\n(a) g(p) = q\n(b) p = r\nF:\n(c) p = q",
          "E:\na. g(p) = q\nb. p = r\nF:\na) p = q",
          "E:\n (i) g(p) = q,\n (ii) p = r\nF:\n iii. p = q",
          "E:\n[1] g(p) = q\n[2] p = r\nF:\n① p = q",
          "E: (1) g(p) = q, (2) p = r\nF: 1. p = q",
          "1. E: g(p) = q, p = r\n2. F: p = q",
          "* E:\n  * g(p) = q\n  * p = r\n* F:\n  + p = q",
          "E:\n– g(p) = q\n◦ p = r\nF:\n1.1. p = q",
          "E:\ng(p) = q   (1)\np = r   (2)\nF:\np = q   [3]",
          "> E: g(p) = q,\n> p = r\n>\n> > F: p = q",
          "> 1. **E:** `g(p) = q`, `p = r`\n> 2. **F**: `p = q`",
          "# Sheet 4\n\nIs the union a congruence?\n\n```text\nE: g(p) = q, p = r\nF: p = q\n```\nThanks in advance!",
          "## System E\n- g(p) = q\n- p = r\n\n---\n## System F\n- p = q",
          "Homework 2 (due on Friday)\n==========\nSystem E: g(p) = q, p = r\nThe second one\nSystem F: p = q",
          "Exercise 3: two systems\nE: g(p) = q, p = r\nF: p = q",
          "\x1B[38;5;12mE\x1B[m: g(p) = q, p = r\x1B[K\n^[[1mF:^[[0m p = q",
          "E: ((g(p) = q) & (p = r))\nF: ((p = q))",
          "E: (g(p) = q and p = r)\nF: [p = q]",
          "E = [g(p) == q, p == r]\nF = [(p, q)]",
          "E = {⟨g(p), q⟩, <p, r>}\nF:\n(p, q)",
          R"($E = \{\langle g(p), q\rangle, (p, r)\}$, $F = \{(p, q)\}$)",
          "E: (= (g p) q) (= p r)\nF: (= p q)",
          "E: (and (= (g p) q) (= p r))\nF: p = q",
          "E:\n\\begin{align}\ng(p) &= q \\tag*{(A)}\\\\\np &= r \\eqno(2)\n\\end{align}\nF: \\item[(i)] p = q",
          "Take the systems $E = {g(p) = q, p = r}$ and also $F = {p = q}$.",
          "Take \\(E=\\{g(p)\\approx q, p\\approx r\\}\\) (see~\\cite{x}) and \\[F=\\{p\\approx q\\}.\\] Is it so?",
          "Let $E=\\{g(p)\\doteq q$, $p\\doteq r\\}, F=\\{p\\doteq q\\}, H = E \\cup F$ be given.",
          "Example 2. Let E = {g(p) ≐ q, p ≐ r}. We also take F = {p ≐ q}, and H = E ∪ F.",
          "E: we have $g(p) = q$ and also $p \\approx r$.\nF: here just $p = q$.",
      });
  checkAllMean("f(g(a), b, h(c)) = +(a, b)", {"(f (g a) b (h c)) = (+ a b)", "(f (g a)b (h c)) -> a + b"});
  checkAllMean("f(g(a)) = a", {"(f (g a)) = a", "(f g(a)) = a"});
  checkAllMean("signature: h/2, 0/0\nE: a = b",
               {"Σ = {(h, 2), (0, 0)}\nE = {(a, b)}", "Title here\nsignature: h: 2, 0. E: a = b"});
}

TEST_CASE("pasted text that may be an equation is never skipped") {
  for (const std::string text : {
           "E: a = b\nf(a)\nF: a = c",
           "alpha equals beta\nE: a = b\nF: a = c",
           "a = b\nThe second system\na = c",
           "Take $E=\\{a\\doteq b\\}$ and $F=\\{a\\doteq c\\}$, with $b = d$ too.",
           "Take $E=\\{a\\doteq b\\}$ and $F=\\{a\\doteq c\\}$, with b = d too.",
           "Take $E=\\{a\\doteq b\\}$ and then $F=\\{a \\foo c\\}$.",
           "We know that if $a = b$, then $f(a) \\approx c$.",
           R"(Let $E = \{a = b\}$ and also $F = E \cup \{c = d\}$. Take $G = \{a = d\}$.)",
           "the symbols f/2\nE: a = b",
           "E: (a = b) -> (c = d)",
           "E: (a = b) ∨ (c = d)",
           "E: ¬(a = b ∧ c = d)",
           "E: ¬(¬(a = b))",
           "E: (a, b, c)",
           "E: a = b != c",
           "E: a = b = c?",
       }) {
    CAPTURE(text, meaningOf(text));
    CHECK(!readingOf(text).errors.empty());
  }
}

TEST_CASE("prose tells the question from its hypotheses") {
  checkAllMean("a = b, f(a) = f(b)?", {
                                          "Is $f(a) = f(b)$, given $a = b$?",
                                          "Show that $f(a) = f(b)$, assuming $a = b$.",
                                          "Prove $f(a) = f(b)$ using $a = b$.",
                                          "Let $a = b$. Is $f(a) = f(b)$ provable?",
                                          "Let $a = b$.\nIs $f(a) = f(b)$ true?",
                                          "Let $a = b$. Can we derive $f(a) = f(b)$ from it?",
                                          "Let $a = b$. Verify $f(a) = f(b)$.",
                                          "Let $a = b$. Check that $f(a) = f(b)$.",
                                          "Suppose that $a = b$ holds. Does $f(a) = f(b)$ hold? Justify your answer.",
                                          "Assume `a = b`. Prove the following. `f(a) = f(b)`",
                                          "Let us assume that \\(a = b\\). Prove or disprove: \\[f(a) = f(b).\\]",
                                          "Given: `a = b`.\nShow: `f(a) = f(b)`.",
                                          "Using congruence closure, show that $f(a) = f(b)$, given $a = b$!",
                                          "Let $E = \\{a = b\\}$. Does $f(a) = f(b)$ hold in $E$?",
                                          "Is $f(a) = f(b)$, given $E = \\{a = b\\}$?",
                                          "signature: a\nSuppose $a = b$. Is $f(a) = f(b)$?",
                                          "Let $a = b$. Show that $f(a)$ = $f$(b).",
                                          "E: a = b\nShow that f(a) = f(b).",
                                          "a = b\nProve the following\nf(a) = f(b)",
                                          "Given a = b, decide whether f(a) = f(b) holds.",
                                          "Consider E = {a ≈ b}. Does f(a) ≈ f(b) follow from E?",
                                      });
  checkAllMean("a = b, b = c, a = c?, f(a) = f(c)?",
               {"Given $a = b$ and $b = c$, show that $a = c$ and that $f(a) = f(c)$.",
                "Do $a = c$ and $f(a) = f(c)$ hold, assuming $a = b$, $b = c$?",
                "Let $a = b$, $b = c$. Is $a = c$? Is $f(a) = f(c)$?"});
  checkAllMean("a = b, f(a) != f(b)", {"Show that $a = b \\land f(a) \\neq f(b)$ is unsatisfiable.",
                                       "Decide whether this is satisfiable\na = b ∧ f(a) ≠ f(b)",
                                       "Are $a = b$ and $f(a) \\neq f(b)$ satisfiable?"});
  checkAllMean("E: a = b F: b = c, a = c?",
               {R"(Let $E = \{a = b\}$ and $F = \{b = c\}$. Does $a = c$ hold in $E \cup F$?)"});
}

TEST_CASE("prose that leaves a doubt is refused by its words") {
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {"It is not the case that $a = b$.", "`It is not the case that`"},
           {"It is not the case that\n$a = b$.", "`It is not the case that`"},
           {"Let $c = d$. $a = b$ does not hold.", "`does not hold`"},
           {"Let $a = b$. Hence $f(a) = f(b)$.", "`Hence`"},
           {"Let $a = b$. We have $f(a) = f(b)$.", "`We have`"},
           {"Let $a = b$. Consider $f(a) = c$. Is it true?", "`Consider`"},
           {"Suppose $a = b$. This is false.", "`This is false`"},
           {"Assuming $a = b$, $f(a) = f(b)$.", "`Assuming`"},
           {"Suppose $a = b$, $f(a) = f(b)$?", "`Suppose`"},
           {"Let $E$ consist of $a = b$, and let $F$ consist of $g(a) = c$.", "`Let $E$ consist of`"},
           {"The system $E$ has $a = b$. The system $F$ has $g(a) = c$.", "`The system $E$ has`"},
           {"E: $a = b$. Now for another system. Let $g(a) = c$.", "`Now for another system`"},
           {"Does $f(a) = c$ follow from $a = b$?", "`follow from`"},
           {"Show that if $a = b$ then $f(a) = f(b)$.", "`Show that if`"},
           {"Prove $f(a) = f(b)$ using $a = b$, and $g(a) = g(c)$ using $b = c$.", "`using`"},
           {"Take $f(a) = f(b)$. Prove the equation.", "`Prove the equation`"},
           {"E: we have $a = b$.\nLemma: $f(a) = f(b)$.", "`Lemma:`"},
           {R"(Let $E = \{a = b\}$, $F = \{b = c\}$. Show that $a = c$. Use only $E$.)", "`Use only $E$`"},
           {"Let $a = b$ or $a = c$.", "`or`"},
           {"Suppose $a = b$ implies $a = c$.", "`implies`"},
           {"Prove $f(a) = f(b)$ (here $a = b$).", "`(here`"},
           {"Let $c = d$. Show that $a = b \\land f(a) = c$.", "`a = b \\land f(a) = c` is asked as a whole"},
           {"Let $a = b$. Is $a = c$? Now let $b = c$. Is $a = c$?", "`Now let` comes after a question"},
           {R"(Let $E = \{a = b\}$ and $F = \{b = c\}$. Does $a = c$ hold in $E$?)", "`hold in $E$`"},
           {R"(Let $E = \{a = b\}$. Given $F = \{b = c\}$, is $a = c$?)", "only one of the systems"},
           {"E: a = b\ng(a) = c does not hold", "`does not hold`"},
           {"Is f(a) = f(b), a = b?", "`Is`"},
           {"a = b ∧ ¬(c = d ∧ e = f)", "disjunction"},
           {"(not (and (= a b) (= c d)))", "disjunction"},
       }) {
    CAPTURE(text, messagesOf(text));
    const std::vector<gtes::Diagnostic> errors = readingOf(text).errors;
    CHECK((errors.size() == 1 && has(errors[0].message, words)));
  }
  CHECK(errorsOf("> Let $a = b$.\n> Hence $f(a) = f(b)$.").at(0).starts_with("2:3 `Hence`"));
}

TEST_CASE("a header that seems to ask a question stays a system, with a note") {
  const gtes::Reading reading = readingOf("Given: a = b\nShow: f(a) = f(b)");
  CHECK((reading.problem.systemCount() == 2 && has(reading.notes.at(0).message, "stated, not asked")));
}

TEST_CASE("pasted text gets no note about what the clean-up inserted") {
  CHECK(messagesOf("(= (f a) b)\n(not (= a c))") == messagesOf("f(a) = b\na != c"));
}

TEST_CASE("pasted text keeps its places through the clean-up") {
  CHECK(errorsOf("Sheet four\n> E:\n> (1) (f a) = b\n> (2) `f(a,b) = b`\n> F:") ==
        std::vector<std::string>{
            "4:8 A symbol has one arity, but `f` has 2 arguments here and 1 argument at line 3, column 8."});
}

TEST_CASE("each mend removes its diagnostic, and gives the problem that was meant") {
  for (const auto& [text, meant] : std::vector<std::pair<std::string, std::string>>{
           {"signature: f/2\nE: f(a) = f(f(b))\nF: f(f(a)) = f(c)", "E: f(a) = f(f(b))\nF: f(f(a)) = f(c)"},
           {"E: £ = f^2(a)\nΣ = { f:3, c }", "signature: c\nE: £ = f(f(a))"},
           {"signature: k\nE: k(a,a) = a", "k(a,a) = a"},
           {"f a = b", "f(a) = b"},
           {"b = f a", "b = f(a)"},
           {"h(f(a) b) = b", "h(f(a), b) = b"},
           {"f(a)) = b", "f(a) = b"},
           {"h(a,f(a) = b", "h(a,f(a)) = b"},
           {"f[a] = h[a,f[b]]\nf[b] = a", "f(a) = h(a,f(b)), f(b) = a"},
           {"# one\na = b # two\n# three\nb = c", "a = b, b = c"},
           {"a = b -- why\n-- and so\nb = c", "a = b, b = c"},
           {"a = b\nor so it seems\nb = c", "a = b, b = c"},
           {"E: a = b\nThe other:\nb = c", "E: a = b\n\"The other\": b = c"},
           {"a = b\nF: b = c", "E: a = b F: b = c"},
           {"E = { a = b\nF = { b = c }", "E: a = b F: b = c"},
           {"E: a = b }", "a = b"},
           {"signature = f/2\nE: a = b", "signature: f/2\na = b"},
           {"E:+f(a)+=+b,+a+=+c", "f(a) = b, a = c"},
           {"Nat.succ(Nat.succ(p)) = q\nq = Nat.succ(r)", R"("Nat.succ"("Nat.succ"(p)) = q, q = "Nat.succ"(r))"},
           {"a = 1.5", "a = \"1.5\""},
           {"p⁻¹ = q\nq = p^{-1}", "inv(p) = q, q = inv(p)"},
           {"g(p) = q & ~p = r", "g(p) = q, p != r"},
           {"g(p) = q\n~p = r", "g(p) = q, p != r"},
           {"g(p) = q ∧ ¬p = r", "g(p) = q, p != r"},
           {"φ := g(p) = q ∧ p = r", "g(p) = q, p = r"},
           {"A ≡ g(p) = q", "A: g(p) = q"},
           {"p₁ = q\ng(p_1) = p_1", "p₁ = q, g(p₁) = p₁"},
           {"p1 = q\np_{1} = r", "p1 = q, p1 = r"},
           {"a = b\ng(\u0430) = \u0430", "a = b, g(a) = a"},
           {"gˆ2(p) = g＾3(p)", "g^2(p) = g^3(p)"},
           {"'p' = q, g(ʼqʼ) = ‘p’", "p = q, g(q) = p"},
           {"ffa = a, gfa = fa", "f(f(a)) = a, g(f(a)) = f(a)"},
           {"s(0) = ss0", "s(0) = s(s(0))"},
           {"ab = ba, aa = e", "a*b = b*a, a*a = e"},
           {"is-zero(p) = q, is-zero(my-long-name) = q", "is_zero(p) = q, is_zero(my_long_name) = q"},
           {"$p = q, $q = \\alpha", "$p = q, $q = α"},
           {"$a = b$", "a = b"},
           {"f3(a) = a, f5(a) = f(a)", "f^3(a) = a, f^5(a) = f(a)"},
           {"_a = b_\n_b = c_", "a = b, b = c"},
           {"a = b, a6= c", "a = b, a != c"},
           {"a = b\nf(a) =_E f(b)", "a = b, f(a) =_E f(b)?"},
           {"h($, $) \\doteq $\nh(a,$) = a", "h($,$) = $, h(a,$) = a"},
           {R"x("f(a)" = "a")x", "f(a) = a"},
           {"Hab : a = b\nHbc : b = c\nHcd : c = d", "a = b, b = c, c = d"},
           {"H1: a = b\nH2: b = c", "a = b, b = c"},
           {"E:\n 1: a = b\n 2: b = c\nF:\n 3: c = d", "E: a = b, b = c F: c = d"},
           {"Homework:\nE: a = b\nF:", "E: a = b F:"},
           {"E:\n#old = b\na = b", "a = b"},
           {"a = b\n; b = c", "a = b"},
           {"a = b (1)", "a = b"},
           {"Σ₀ = {a, b}\nE = {a = c}", "signature: b\nE: a = c"},
           {"Σ = {a, b, f/1}\nE = {f(a) = g(b)}", "f(a) = g(b)"},
           {"(VAR x)(RULE a -> b)(RULES b -> c)", "a = b, b = c"},
           {"1. a = b\n2. b = c", "a = b, b = c"},
           {"> a = b\n> b = c", "a = b, b = c"},
           {"Sheet 4\na = b", "a = b"},
           {"```\na = b\n```", "a = b"},
       }) {
    CAPTURE(text, messagesOf(text));
    const std::vector<gtes::Diagnostic> found = diagnosticsOf(text);
    CHECK((found.size() == 1 && found[0].mend));
    if (found.empty() || !found[0].mend) continue;
    const std::string mended = afterMend(text, *found[0].mend);
    CAPTURE(mended);
    CHECK(messagesOf(mended) == messagesOf(meant));
    CHECK(meaningOf(mended) == meaningOf(meant));
  }
}

TEST_CASE("one cause gives one error, which names it") {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"signature: f/2\nE: f(a,a) = f(a)\n" + repeated("f(b) = f(c)\n", 200), "one arity"},
           {repeated("\\frac{a}{b} = a\n", 200), "`\\frac`"},
           {"E = {a = b}\nb = c\nc = d", "belongs to no system"},
           {"g(?x) = ?x\ng(?y) = a", "pattern variable"},
           {"∀x. f(x) = x", "`∀` binds a variable"},
           {"a = b ∨ a = c", "`∨` offers a choice"},
           {"a = b |= f(a) = f(b)", "`s = t?`"},
           {"a$b = \\beta", "delimiter"},
           {"zero?(a) = b", "name with `?`"},
           {"f(?) = a", "lost"},
           {"a = b\n− = c", "`−` needs"},
           {"a = b, f(a) != f(a,a)", "one arity"},
           {"f(a) = b, f != a", "in the problem"},
       }) {
    CAPTURE(text.substr(0, 60), messagesOf(text));
    const std::vector<gtes::Diagnostic> errors = readingOf(text).errors;
    CHECK((errors.size() == 1 && has(errors[0].message, cause)));
  }
  // Some uses agree with the declaration, so it is not certain which is wrong.
  CHECK(!readingOf("signature: f/2\nE: f(a,a) = f(a)").errors.at(0).mend);
}

TEST_CASE("ordinary problems get no note") {
  std::vector<std::string> texts{"add(succ(zero), nil) = cons(a, nil)",
                                 "nil = add, succ = add, a = nil",
                                 "red = green, bed = bad",
                                 "a-b = n-1, f(ab) = a",
                                 "E1: a = b\nE2: b = c\nE3: a = c",
                                 "a_1 = a_2, a' = a'', f1(a) = f2(a)",
                                 "a := b, c ≡ d ≡ e",
                                 "Σ = { f/2 }\nE: a = b",
                                 "Σ₂ = { f }\nE: g(a) = b",
                                 "a ~ b\n ~c",
                                 "$a \\doteq b$, $f(\\$) \\doteq c$"};
  for (const char* file : {"paper", "two", "many"}) {
    for (const Json& each : casesIn(file)) texts.push_back(each["problem"]);
  }
  for (const std::string& text : texts) {
    CAPTURE(text);
    for (const gtes::Diagnostic& each : diagnosticsOf(text)) CHECK(each.code == "variable-name");  // Some have a z.
  }
}

TEST_CASE("a stray byte in a comment is no concern") {
  checkAllMean("£ = a", {"£ = a % caf\xE9\n", "// \xFF\xFE\n£ = a", "\xA3 = a % \x81",
                         "; \xE9\n(format TRS)(fun £ 0)(fun a 0)(rule £ a)"});
  CHECK(!readingOf("£ = a; \"b\xE9\" = a").errors.empty());
}

TEST_CASE("each way to ask a question means the same, and the question stays out of the problem") {
  checkAllMean("f(a) = b, g(c) =? d",
               {"f(a) = b, g(c) = d?", "f(a) = b\nIs g(c) = d?", "f(a) = b\ng(c) ≟ d", "g(c) ?= d\nE: f(a) = b",
                "E = {f(a) = b}\ng(c) ≈ d ?", "f(a) = b and g(c)\n=\nd？", "f(a) = b, g(c) \\stackrel{?}{=} d",
                "Given $f(a) = b$, is $g(c) \\approx d$?", "Let $E = \\{f(a) = b\\}$. Show that $g(c) = d$."});
  checkAllMean("f(a) = b, g(c) != d",
               {"f(a) = b ∧ g(c) ≠ d", "f(a) = b & ~(g(c) = d)", "f(a) = b && !(g(c) == d)",
                "f(a) = b and not (g(c) = d)", "(f(a) = b) ∧ (¬(g(c) = d))", "f(a) = b \\land \\neg(g(c) = d)",
                "f(a) = b\n~((g(c) = d))", "f(a) = b, g(c) \\not= d", "f(a) &= b \\\\ g(c) &\\neq d",
                "(= (f a) b)\n(not (= (g c) d))", "f(a) = b; g(c) <> d", "signature: a\ng(c) /= d\nE: f(a) = b"});
  const gtes::Reading reading = readingOf("E: f(a) = b\nF: f(f(c)) != f(b)");
  CHECK((reading.problem.terms.size() == 3 && reading.problem.signature.size() == 3 &&
         reading.notes.at(0).code == "question"));
  CHECK(asRead("≟(a,b) = ¬(a)\n¬(b) = ≟(b,b)") == R"(E: "≟"(a,b) = "¬"(a); "¬"(b) = "≟"(b,b))");
}

TEST_CASE("questions and skipped prose survive the page's editors") {
  for (const std::string text : {"E: a = b, f(a) ≟ c\nF: -c != b", "E = {a = b}\n¬(f(a) = \"c d\")\na + b = c?",
                                 "a != b", "Take $E=\\{a\\doteq b\\}$. Show that $f(a) = f(b)$."}) {
    const Json parts = Engine(text).ask("outline")["parts"];
    std::string joined = parts["comment"].get<std::string>() + "\n";
    for (const Json& system : parts["systems"])
      joined += system["header"].get<std::string>() + system["body"].get<std::string>() + "\n";
    CAPTURE(text, joined);
    CHECK(!readingOf(text).queries.empty());
    CHECK(meaningOf(joined) == meaningOf(text));
    CHECK(has(joined, "Show that") == has(text, "Show that"));
  }
}
