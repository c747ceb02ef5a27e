// The marker reads an answer as a problem is read.
#include "support/reading.hpp"

namespace {

std::string markOf(const std::string& problem, const char* kind, const char* field, const std::string& text) {
  const Json judgement = Engine(problem).explain("judgement", {{"kind", kind}, {"verdict", "YES"}, {field, text}});
  return judgement["verdict"].get<std::string>() + " " + wordsOf(judgement["meaning"]);
}

using Pairs = std::vector<std::pair<std::string, std::string>>;

// A list of equations in one of many spellings. A layout has `@` for each equation, and `#` for its number.
std::string speltList(const Pairs& equations, const std::string& sign, const std::array<std::string, 4>& layout) {
  const auto& [opening, item, between, closing] = layout;
  std::string text = opening;
  for (std::size_t index = 0; index < equations.size(); ++index) {
    const auto& [left, right] = equations[index];
    const bool isBackward = sign == "<-" || sign == "←" || sign == "\\gets";
    for (const char byte : (index > 0 ? between : "") + item) {
      text += byte == '@'   ? (isBackward ? right : left) + " " + sign + " " + (isBackward ? left : right)
              : byte == '#' ? std::to_string(index + 1)
                            : std::string(1, byte);
    }
  }
  return text + closing;
}

}  // namespace

TEST_CASE("answers: each spelling that a problem accepts gets the same mark") {
  const std::string problem = "f(f(f(a))) = a, g(a) = b";
  const std::vector<std::array<std::string, 4>> layouts{
      {"", "@", "\n", ""},
      {"", "@", ", ", "."},
      {"", "@", " ∧ ", ""},
      {"", "@", " and ", ";"},
      {"R = {", "@", ", ", "}."},
      {"Let R = \\{", "@", ",\\; ", "\\}"},
      {"R:\n", "  @ % why", "\n", ""},
      {"", "#. @", "\n", ""},
      {"", "(#) @", "\n", ""},
      {"", "[#] @", "\n", ""},
      {"", "#) @", "\n", ""},
      {"", "- @", "\n", ""},
      {"", "• @", "\n", ""},
      {"", "> @", "\n", ""},
      {"", "$@$", ", ", ""},
      {"", "`@`", "\n", ""},
      {"```\n", "@", "\n", "\n```"},
      {"", "(@)", " & ", ""},
      {"[", "@", ", ", "]"},
      {"My answer\n", "@", "\n", ""},
      {"\\begin{align}", "@ \\tag{#}", "\\\\", "\\end{align}"},
      {"\uFEFF", "@", "\r\n", ""},
      {"**R:** ", "@", "; ", ""},
      {"| rule |\n|---|\n", "| @ |", "\n", ""},
  };
  const std::vector<std::string> powers{"f^3(a)",        "f^{3}(a)",         "f³(a)",
                                        "f (f (f (a)))", "\\mathrm{f}^3(a)", "\"f\"^2(f(a()))"};
  std::size_t count = 0;
  for (const std::string sign : {"->", "→", "⟶", "\\to", "↦", "–>", "=", "≈", "\\doteq", "<-", "←", "\\gets"}) {
    for (const auto& layout : layouts) {
      const std::string& power = powers[count++ % powers.size()];
      // A right answer, one that is not reduced, and one that lacks a rule.
      for (const Pairs& rules :
           {Pairs{{power, "a"}, {"g(a)", "b"}}, Pairs{{"a", power}, {"g(a)", "b"}}, Pairs{{power, "a"}}}) {
        const std::string text = speltList(rules, sign, layout);
        CAPTURE(text, messagesOf(text));
        REQUIRE(readingOf(text).errors.empty());
        CHECK(markOf(problem, "reduced", "rules", text) ==
              markOf(problem, "reduced", "rules", speltList(rules, "->", layouts[0])));
      }
    }
  }
  CHECK(markOf(problem, "reduced", "rules", "f³(a) ⟶ a, b <- g(a)") == "YES ");
  CHECK(markOf(problem, "reduced", "rules", "f³(a) <- a, b <- g(a)").starts_with("NO Your system is not reduced"));
}

TEST_CASE("answers: proofs and classes have their usual notations") {
  for (const char* proof :
       {"f(a) ← f^3(a) → a", "f(a) ≡ f³(a) ≡ a.", "f(a) =_E f^3(a) =_E a", "1. f(a) = f^3(a)\n2. f^3(a) = a",
        R"($f(a) \leftrightarrow_E f^{3}(a) \approx a$ % by 2 and 1)", "f(a) &= f^3(a) \\\\ &= a"}) {
    CAPTURE(proof);
    CHECK(markOf("f(f(f(a))) = a, f(f(a)) = a\nf(a) = a?", "equal", "proof", proof) == "YES ");
  }
  const std::string problem = "zero = c, f(zero) = succ, f(c) = succ, d = d";
  for (const char* classes :
       {"zero ≈ c\nsucc ≈ f(zero) ≈ f(c)\nd", "[zero, c], [succ, f(zero), f(c)], [d]",
        "zero ≈ c, succ ≈ f(zero) ≈ f(c), d", "1. zero, c\n2. succ, f(zero), f(c)\n3. d",
        "[c] = {zero, c}\n[succ] = {f(zero), f(c)}\n[d] = {d}", R"($\{zero, c\}$, $\{succ, f(zero), f(c)\}$, $\{d\}$.)",
        "C1 = {zero, c}; C2 = {succ, f(zero), f(c)}; C3 = {d}",
        "The classes\n- $zero, c$\n- $succ$, $f(zero)$, $f(c)$\n- $d$"}) {
    CAPTURE(classes);
    CHECK(markOf(problem, "classes", "classes", classes) == "YES ");
  }
  const auto classes = [](const char* text) { return markOf("f(a) = c, g(b) = d", "classes", "classes", text); };
  for (const char* right : {"My answer:\n[a] [b] [c, f(a)] [d, g(b)]", "{a} {b} {c; f(a)} {d,\ng(b)}",
                            "{a; b; c, f(a); d, g(b)}", "{ {c, f(a)}; a; b; {d, g(b)} }"})
    CHECK(classes(right) == "YES ");
  for (const char* wrong : {"{a, b}, {f(a) ≈ c}, {g(b) ≈ d}", "{a; b} {f(a), c} {g(b), d}"})
    CHECK(classes(wrong).starts_with("NO"));
  const auto proof = [](const char* text) { return markOf("a = b, b = c, c = d\na = d?", "equal", "proof", text); };
  for (const char* right : {"a = b\nc = b\nd = c", "a = b = c = d\na = d"}) CHECK(proof(right) == "YES ");
  for (const char* wrong : {"a = d", "a = b = c = d, a, c", "a = c\nd = c\nb = a", "b = a\nd = c"})
    CHECK(proof(wrong).starts_with("NO"));
  CHECK(markOf(problem, "classes", "classes", "[zero, c, d], [succ, f(zero), f(c)]").starts_with("NO"));
  CHECK(markOf(problem, "classes", "classes", "zero ≈ c, succ ≈ f(zero), f(c), d").starts_with("NO"));
}

TEST_CASE("answers: one that cannot be read is not wrong, and says where it stops making sense") {
  const auto rules = [](const char* text) { return markOf("f(a) = b, g(f(a)) = c", "reduced", "rules", text); };
  CHECK(rules("f(a) -> b\n2. g(b -> c").starts_with("MAYBE Your answer cannot be read at line 2, column 4. `g(`"));
  CHECK(rules("f a -> b").starts_with("MAYBE Your answer cannot be read at line 1, column 3."));
  CHECK(rules("f(a) -> b -> c").starts_with("MAYBE What starts with f(a) needs just"));
  CHECK(rules("fa -> b") == "MAYBE The symbol fa is outside the problem’s signature.");
  CHECK(rules("f(a) != b").starts_with("MAYBE"));
  CHECK(has(rules("f^19999999(a) -> b"), "limit of 100 thousand symbols"));
}
