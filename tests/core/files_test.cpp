// Encodings, the competitions' formats, and several files.
#include "support/engine.hpp"

namespace {

std::string inUnits(std::u32string_view units, std::size_t width, bool isBigEndian) {
  std::string bytes;
  for (const char32_t unit : units) {
    for (std::size_t index = 0; index < width; ++index) {
      bytes += static_cast<char>(unit >> (8 * (isBigEndian ? width - 1 - index : index)));
    }
  }
  return bytes;
}

}  // namespace

TEST_CASE("each encoding and line end gives the same problem") {
  const std::string expected = "E: £ = a F: b = 𝔞";
  CHECK(asRead("\xEF\xBB\xBF"
               "E: £ = a\r\nF: b = 𝔞\r\n") == expected);
  CHECK(asRead("E: £ = a % c\rF:\u2028b = 𝔞\x1A") == expected);
  for (const bool isBigEndian : {false, true}) {
    for (const std::u32string mark : {U"\uFEFF", U""}) {
      const std::u32string start = mark + U"E: £ = a\r\nF: b = ";
      CHECK(asRead(inUnits(start + char32_t{0xD835} + char32_t{0xDD1E}, 2, isBigEndian)) == expected);
      CHECK(asRead(inUnits(start + U"𝔞", 4, isBigEndian)) == expected);
    }
  }
  const std::string legacy = "E: \xA3\xA0= \x80\r\nF:";
  CHECK(asRead(legacy) == "E: £ = € F:");
  CHECK(has(decide(legacy)["notes"].at(0)["message"], "Windows-1252"));
}

TEST_CASE("ARI and COPS are recognised by content") {
  CHECK(asRead("; c\n(format TRS) (fun f 2) (fun |0| 0) (fun a' 0) (rule (f 0 a') |0| :cost 0)") == "E: f(0,a') = 0");
  CHECK(asRead("(format TRS :number 2)(fun a 0)(fun b 0)(rule a b :index 2)(rule b b)") == "E: b = b F: a = b; b = b");
  CHECK(asRead("(VAR x) (from A (1)) (RULES a->b f(a,b()) ->=\n:: and -> .)(COMMENT a -> (b))") ==
        R"(E: a = b; f(a,b) = "::"; and = ".")");
  CHECK(asRead("(PROBLEM COMMUTATION)(VAR x)(RULES a -> b)(VAR a)(RULES x -> b)") == "E: a = b F: x = b");
  CHECK(asRead("(format TRS)(fun || 2)(fun | 1)(fun a 0)(rule (|| a a) (| a))") == R"(E: "||"(a,a) = "|"(a))");
  CHECK(asRead("(a + b) * c = d") == "E: *(+(a,b),c) = d");
}

TEST_CASE("a declared symbol that no rule uses stays in the signature") {
  for (const std::string first : {"(format TRS)(fun f 2)(fun a 0)(fun b 0)(rule a b)", "(RULES a -> b)(SIG (f 2))"}) {
    CHECK(Engine({first, std::string("c = d")}).ask("decide")["verdict"] == "NO");
  }
  CHECK(Engine(std::vector<std::string>{"(RULES a -> b)", "c = d"}).ask("decide")["verdict"] == "YES");
}

TEST_CASE("what is not a ground system is refused by name") {
  using namespace std::string_literals;
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"(format TRS)(fun f 1)(rule (f x) x)", "`x` is a variable"},
           {"(RULES f(y) -> a)(VAR y)", "`y` is a variable"},
           {"(format ETRS)(fun + 2 :theory AC)", "ETRS"},
           {"(format TRS)(fun + 2 :theory AC)", "AC"},
           {"(format CTRS oriented)", "CTRS"},
           {"(format TRS :number 2)(fun a 0)(rule a a :index 3)", "index"},
           {"(format TRS)(fun f 2)(fun a 0)(rule (f a) a)", "1 argument here and 2"},
           {"(VAR)(THEORY (AC plus))(RULES)", "THEORY"},
           {"(RULES a -> b | b == c)", "conditional"},
           {"(RULES a -> b", "never closed"},
           {"(set-logic QF_LIA)", "`QF_LIA`"},
           {"% c\ncnf(one, axiom, a = b).", "TPTP"},
           {"<?xml version=\"1.0\"?><problem/>", "XTC"},
           {"%PDF-1.5\nstartxref\n0\n%%EOF", "PDF"},
           {"BZh91AY&SY", "bzip2"},
           {"E: £ = \xA3\nF:", "not UTF-8"},
           {"E: a = b\nF: a = c\0"s, "NUL"},
           {"\xFF\xFE"
            "E\0:\0\x00\xD8"s,
            "damaged"},
       }) {
    const std::vector<std::string> errors = errorsOf(text);
    CAPTURE(text, errors);
    CHECK((!errors.empty() && has(errors[0], cause)));
  }
}

TEST_CASE("several files hold one system each, and share a signature") {
  const auto reply = [](const std::vector<std::string>& files) { return Engine(files).reply("decide"); };
  const Json systems = reply({"X: a = b", "(RULES a -> c)", "b = c"}).at("value")["systems"];
  CHECK((systems[0]["name"] == "E" && systems[2]["name"] == "G"));
  const Json clash = reply({"f(a) = b", "\n(RULES f -> a)", ""}).at("errors")[0];
  CHECK((clash["file"] == "2" && clash["line"] == 2 && clash["related"]["file"] == "1"));
  CHECK(has(reply({"E: F:", "a = b", ""}).at("errors")[0]["message"], "each holds one system"));
  CHECK(has(reply({"x = a", "(format TRS)(fun a 0)(rule x a)", ""}).at("errors")[0]["message"], "variable"));
}
