// SMT-LIB scripts: what is read, what is refused, and their checks.
#include "decision/asked_problem.hpp"
#include "solver/satisfiability.hpp"
#include "support/engine.hpp"
#include "syntax/read.hpp"

namespace {

const std::string smtPrelude =
    "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const c U)"
    "(declare-fun f (U) U)(declare-fun h (U U) U)(declare-fun p (U) Bool)\n";

// A letter for each check: s or u.
std::string checksOf(const std::string& commands, gtes::Count maxSteps = gtes::maxScriptSteps) {
  const gtes::Reading reading = gtes::readProblem({{"", smtPrelude + commands}});
  if (reading.scripts.empty()) return reading.errors.at(0).message;
  std::string letters;
  for (const gtes::SatCheck& check : gtes::checkSat(reading.scripts[0], gtes::defaultSearchBudget, maxSteps))
    letters += check.outcome == gtes::Outcome::unsat ? 'u' : check.outcome == gtes::Outcome::sat ? 's' : '?';
  return letters;
}

// The pattern once for each number below the count, which stands for `#`. The number after it stands for `@`.
std::string numberedLines(const std::string& pattern, std::size_t count) {
  std::string text;
  for (std::size_t number = 0; number < count; ++number) {
    for (const char byte : pattern)
      text += byte == '#' ? std::to_string(number) : byte == '@' ? std::to_string(number + 1) : std::string(1, byte);
  }
  return text;
}

}  // namespace

TEST_CASE("SMT-LIB scripts get a solver's answers") {
  for (const auto& [commands, answers] : std::vector<std::pair<std::string, std::string>>{
           {"(check-sat)(assert false)(check-sat)(reset-assertions)(check-sat)", "sus"},
           {"(assert (= a b c))(check-sat-assuming ((distinct (f a) b (f c))))(check-sat)", "us"},
           {"(assert (p a))(assert (not (p b)))(check-sat)(assert (not (distinct a b)))(check-sat)", "su"},
           {"(assert (distinct a b))(assert (let ((a b) (b a)) (let ((a a)) (distinct a b))))(check-sat)", "s"},
           {"(define-fun m ((x U) (y U)) U (h x (f y)))(define-fun n ((x U) (y U)) U (m y x))"
            "(check-sat-assuming ((distinct (n a b) (h b (f a)))))(check-sat-assuming ((distinct (n a b) (m a b))))",
            "us"},
           {"(assert (! (= (! (f a) :named t) b) :named e :weight 3))(check-sat-assuming ((not e)))(assert (distinct t "
            "b))(check-sat)",
            "uu"},
           {"(push 1)(assert (= a b))(push 1)(assert (distinct (f a) (f b)))(check-sat)(pop 1)(check-sat)(push 1)"
            "(push 1)(assert (= b c))(pop 1)(assert (distinct a c))(check-sat)(assert (distinct a b))(check-sat)",
            "ussu"},
           {"(push 3)(assert (distinct a a))(check-sat)(pop 1)(check-sat)(assert false)(pop 2)(check-sat)", "uss"},
           {"(push 1)(declare-const k U)(assert (= k a))(pop 1)(declare-fun k (U) U)(assert (distinct (k a) "
            "a))(check-sat)",
            "s"},
           {"(assert (= (p a) false))(assert (not (not (p |a|))))(echo \"a \"\" ) \")(check-sat)(exit)(check-sat", "u"},
       }) {
    CAPTURE(commands);
    CHECK(checksOf(commands) == answers);
  }
}

TEST_CASE("SMT-LIB beyond QF_UF is refused by name, at its place") {
  for (const auto& [commands, error] : std::vector<std::pair<std::string, std::string>>{
           {"(assert (or (p a) a))", "2:10 `or` takes formulas"},
           {"(assert (xor (p a)))", "2:10 `xor` takes 2"},
           {"(assert (p (ite a b c)))", "2:13 `ite` takes a formula first"},
           {"(assert (p (ite (p a) b (p c))))", "2:13 `ite` has arguments of different sorts"},
           {"(assert (p (as a Bool)))", "2:16 This does not have the sort"},
           {"(declare-sort L 1)(declare-const k L)", "2:36 The sort `L` takes 1 argument"},
           {"(assert (or (p a) (p b)))", "2:10 This is a formula that needs a search"},
           {"(assert (exists ((x U)) (p x)))", "2:10 `exists`"},
           {"(assert (= a 1))", "2:14 `1` is a value"},
           {"(declare-const v (_ BitVec 8))", "2:21 The sort `BitVec`"},
           {"(declare-datatypes () ())", "2:2 The command `declare-datatypes`"},
           {"(declare-const a U)", "2:16 `a` has a meaning"},
           {"(push 1)(declare-const k U)(pop 1)(assert (p k))", "2:46 `k` is not declared"},
           {"(assert (p (p a)))", "2:10 Argument 1 of `p`"},
           {"(assert (p (h a)))", "2:13 `h` takes 2"},
           {"(assert a)", "2:9 An assertion"},
           {"(pop 1)", "2:2 This `pop`"},
           {"(assert (p a)", "2:14 SMT-LIB needs `)`"},
       }) {
    const std::vector<std::string> errors = errorsOf(smtPrelude + commands);
    CAPTURE(commands, errors);
    CHECK((errors.size() == 1 && errors[0].starts_with(error)));
  }
}

TEST_CASE("SMT-LIB is one system for the other commands, and stays whole in the page") {
  const std::string script =
      smtPrelude +
      "(assert (let ((x (f a))) (= x (f x) b)))(push 1)(assert (= a c))(pop 1)(assert (p c))(assert (distinct a b))";
  CHECK(asRead(script) == "E: f(a) = f(f(a)); f(f(a)) = b; p(c) = true");
  std::vector<std::string> codes;
  for (const gtes::Diagnostic& note : gtes::readProblem({{"", script}}).notes) codes.push_back(note.code);
  CHECK(codes == std::vector<std::string>{"script-sorts", "script-scopes", "question"});
  CHECK(Engine(script).ask("outline")["parts"].is_null());
  CHECK(asRead("```smt2\n" + script + "\n```") == asRead(script));
}

TEST_CASE("large SMT-LIB scripts take few steps", "[large]") {
  constexpr std::size_t size = 100'000;
  constexpr gtes::Count linear = 40 * size;
  const std::string constants = numberedLines("(declare-const k# U)", size + 1);
  const std::string all = numberedLines(" k#", size);
  CHECK(checksOf("(assert (= a (f a)))(assert " + repeated("(not (not ", size) + "(distinct a " +
                     repeated("(f ", size) + "a" + repeated(")))", size) + "))(check-sat)",
                 linear) == "u");
  CHECK(checksOf(
            constants + "(assert (distinct" + all + "))(check-sat)" +
                numberedLines("(push 1)(assert (= (f k#) k@))(check-sat)(assert (= k# k@))(check-sat)(pop 1)", 10'000),
            linear) == "s" + repeated("su", 10'000));
  CHECK(checksOf(
            constants + numberedLines("(push 1)(assert (= a b))(assert (distinct (h a k#) (h b k#)))(check-sat)(pop 1)",
                                      10'000),
            linear) == repeated("u", 10'000));
  CHECK(checksOf(constants + "(declare-fun w (" + repeated(" U", size) + ") U)(assert (distinct (w" + all + ") (w" +
                     repeated(" a", size) + ")))(assert (= a" + all + "))(check-sat)",
                 linear) == "u");
  CHECK(checksOf("(define-fun m0 ((x U)) U x)" + numberedLines("(define-fun m@ ((x U)) U (f (m# x)))", size) +
                     "(assert (= a (f a)))(assert (distinct a (m100000 a)))(check-sat)",
                 linear) == "u");

  const std::string doubling = "(assert (= a (h a a)))(assert (let ((x a)) " + repeated("(let ((x (h x x))) ", size) +
                               "(let ((e (= x b))) " + repeated("(let ((e (and e e))) ", size) + "e" +
                               repeated("))", size) + ")))(check-sat-assuming ((distinct a b)))";
  CHECK(checksOf(doubling, linear) == "u");
  CHECK(has(errorsOf(smtPrelude + doubling).at(0), "Only `check`"));
}

TEST_CASE("past a limit on SMT-LIB, the refusal names it") {
  const std::string chain = "(assert (distinct c " + repeated("(f ", 2000) + "a" + repeated(")", 2002);
  CHECK_THROWS_WITH(checksOf(chain + repeated("(check-sat-assuming ((= a (f a))))", 2000), 1'000'000),
                    "The checks of this script pass the limit of 1 million steps.");
  const std::string wideMacro = "(define-fun n () Bool (and" + repeated(" true", 100'000) + "))";
  CHECK(has(checksOf(wideMacro + repeated("(check-sat-assuming (n))", 200)), "limit of 20 million"));
}

TEST_CASE("the checks of a script, and the one that the steps show, follow the budget that is given") {
  gtes::Analysis analysis(
      {{"", smtPrelude + "(push 1)(assert (or (= a b) (= a c)))(assert (distinct (f a) (f b) (f c)))"
                         "(check-sat)(pop 1)(assert (distinct a a))(check-sat)"}});
  CHECK(analysis.checks().list[0].outcome == gtes::Outcome::unsat);
  CHECK(analysis.checks(1).list[0].outcome == gtes::Outcome::unknown);
  CHECK(analysis.asked(gtes::none, 1).check() == 1);
  CHECK(analysis.asked(gtes::none, gtes::defaultSearchBudget).check() == gtes::none);
}
