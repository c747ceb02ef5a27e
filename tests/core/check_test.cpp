// The explanation of the input's own questions, and the library's function for them.
#include "gtes/gtes.hpp"
#include "support/engine.hpp"

namespace {

std::string checkPage(const std::string& text, Json options = Json::object()) {
  options["question"] = "check";
  std::string words;
  const Json flat = Engine(text).ask("explain", options).flatten();
  for (const auto& entry : flat.items()) {
    const bool isWords =
        entry.key().ends_with("/text") || std::isdigit(static_cast<unsigned char>(entry.key().back())) != 0;
    if (isWords && entry.value().is_string()) words += entry.value().get<std::string>();
  }
  return words;
}

}  // namespace

TEST_CASE("check answers questions and scripts") {
  using gtes::Outcome;
  CHECK(gtes::check("E: a = b\nF: b = c\ng(a) = g(c)?\ng(a) != a") == std::vector{Outcome::equal, Outcome::notEqual});
  CHECK(gtes::check("(assert true)(check-sat)(assert false)(check-sat)") == std::vector{Outcome::sat, Outcome::unsat});
  CHECK_THROWS_AS(gtes::check("a = b"), gtes::InputError);
}

TEST_CASE("check shows a proof, or the classes that keep two terms apart") {
  const std::string proved = checkPage("f(a,b) = a ∧ f(f(a,b),b) ≠ a");
  CAPTURE(proved);
  CHECK((has(proved, "unsatisfiable") && has(proved, "Proof")));
  const std::string apart =
      checkPage("a = b, h(g(a)) != h(g(c)), h(g(a)) = h(g(b))?, g(a) != k(g(b))", {{"open:question2", 1}});
  CAPTURE(apart);
  CHECK(
      (has(apart, "equal in 1 of 3") && has(apart, "Left side’s classg(a) and g(b)") && has(apart, "Class 1a and b")));

  const std::string script =
      "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun f (U) U)"
      "(assert (distinct (f a) (f b)))(check-sat)(push 1)(assert (= a b))(check-sat)(pop 1)";
  CHECK(has(checkPage(script), "The terms f(a) and f(b) must differ"));
  CHECK(has(checkPage(script, {{"check", 0}}), "Class 4f(b)"));
}
