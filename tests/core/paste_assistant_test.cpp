// The paste assistant hides nothing: what it drops is shown, and what may be an equation or a symbol is never dropped.
#include <regex>

#include "support/reading.hpp"
#include "syntax/paste/paste.hpp"

namespace {

std::string without(std::string text, std::string_view bytes) {
  std::erase_if(text, [&](char byte) { return bytes.find(byte) != std::string_view::npos; });
  return text;
}

// What each kind of decoration may consist of, written apart from the code that finds it.
bool isKnownDecoration(gtes::Fate fate, const std::string& piece) {
  using gtes::Fate;
  static const std::map<Fate, std::regex> patterns{
      {Fate::colours, std::regex(R"(((\x1B[\[(]|\^\[\[|␛\[|\\(e|033|x1[bB]|u001b)\[)[0-9;:?]*[A-Za-z])+)")},
      {Fate::quoting, std::regex(R"([> \t]+)")},
      {Fate::markdown, std::regex(R"((```|~~~)[^=(]*|[-=*_# ]+)")},
      {Fate::tag, std::regex(R"((\\(tag|label|l?eqno|item)[* ]*[{(\[].*)+|.*[})\]])")},
      {Fate::listMark,
       std::regex(R"(([-*+.:()\[\] \t0-9ivxIVX]|[^\x01-\x7F]|[A-Za-z]{1,2}(?=[0-9.)\]]))+)", std::regex::nosubs)},
      {Fate::respelt,
       std::regex(R"(([-$`{}()\[\]<>|:,.?!~=67 \t]|[^\x01-\x7F]|\\([a-zA-Z]+(\{[a-z]+\*?\})?|[^a-zA-Z])|not|distinct|)"
                  R"(system|gt[er]s|trs|equations|theory|[0-9])+)",
                  std::regex::icase)},
  };
  return std::regex_match(piece, patterns.at(fate));
}

void checkAccountsFor(const std::string& text) {
  const gtes::Paste paste(text);
  const gtes::Reading reading = readingOf(text);
  const auto isReadAs = [](const gtes::Diagnostic& note) { return note.code == "read-as"; };
  if (std::none_of(reading.notes.begin(), reading.notes.end(), isReadAs)) return;
  std::string shown;
  for (const gtes::Diagnostic& note : reading.notes) shown += note.code.starts_with("skipped-") ? note.message : "";
  CAPTURE(text, paste.text(), shown);

  std::vector<bool> isAccounted(text.size());
  for (std::uint32_t at = 0; at < paste.text().size(); ++at) {
    if (paste.isInserted({at, at + 1})) continue;
    const std::uint32_t origin = paste.originalOf({at, at + 1}).begin;
    REQUIRE(text[origin] == paste.text()[at]);
    isAccounted[origin] = true;
  }
  static const std::regex equality(R"(=|->|<-|→|←|≐|≈|≠|≡|\\(doteq|approx|to|neq)\b)");
  static const std::regex ofSets(
      R"(∪|∩|∈|⊂|⊆|⟨|↔|/_|\\(cup|cap|in|subset|langle|mid|t?thue|ts|leftrightarrow)|\bW *=|\^[0n]\(|height)");
  for (const auto& [span, fate] : paste.pieces()) {
    const std::string piece(span.in(text));
    CAPTURE(piece, fate);
    std::fill(isAccounted.begin() + span.begin, isAccounted.begin() + span.end, true);
    if (fate < gtes::Fate::title) {
      CHECK((isKnownDecoration(fate, piece) || (fate == gtes::Fate::respelt && has(text, "|-"))));
    } else {
      CHECK(has(without(shown, "` "), without(piece, "` \t\x1B")));
      if (fate != gtes::Fate::sets) CHECK(!std::regex_search(piece, equality));
      if (fate == gtes::Fate::sets) CHECK(std::regex_search(text, ofSets));
    }
  }
  for (std::size_t at = 0; at < text.size(); ++at) REQUIRE((isAccounted[at] || text[at] == '\n'));
}

void checkAllRefused(const std::vector<std::pair<std::string, std::string>>& table) {
  for (const auto& [text, words] : table) {
    CAPTURE(text, messagesOf(text));
    const std::vector<gtes::Diagnostic> errors = readingOf(text).errors;
    CHECK((errors.size() == 1 && has(errors[0].message, words)));
  }
}

const std::string twoSets = R"(Let $E = \{a = b\}$ and $F = \{c = d\}$)";

}  // namespace

TEST_CASE("paste: each character is kept, is known decoration, or is shown as dropped") {
  const std::vector<std::string> texts = sampleTexts();
  for (unsigned seed = 0; seed < 12 * texts.size(); ++seed) {
    std::string text = seed < texts.size() ? texts[seed] : mutated(texts[seed % texts.size()], texts, seed);
    if (!gtes::decode(text).error) checkAccountsFor(text);
  }
}

TEST_CASE("paste: the notes quote all that was dropped, and say how the rest was read") {
  const std::vector<gtes::Diagnostic> notes =
      readingOf("Sheet 4\n1. Let $E = \\{f(a) \\doteq a\\}$, a system of just one equation.\n2. Is $f^2(a) =_E a$?")
          .notes;
  std::map<std::string, std::string> byCode;
  for (const gtes::Diagnostic& note : notes) byCode[note.code] = note.message;
  CHECK(byCode["skipped-title"] == "Skipped as a title or a remark: `Sheet 4`.");
  CHECK(byCode["skipped-prose"] ==
        "Skipped as prose between the formulas: `Let` … `a system of just one equation.` … `Is`.");
  CHECK(byCode["read-as"] == "The text is read as `E = {f(a) = a}, f^2(a) =_E a?`.");
  CHECK(readingOf("E: a = b\nF:").notes.empty());
  CHECK(readingOf("a = b ∧ f(a) 6= f(b)").notes.at(0).message == "The text is read as `a = b, f(a) ≠ f(b)`.");
}

TEST_CASE("paste: a plain declaration in prose adds its symbol") {
  checkAllMean(
      "signature: h/2\nE: a = b\nF: c = d",
      {twoSets + R"(, where $h \in \Sigma_2$.)", twoSets + ", where $h$ is a binary function symbol.",
       "Let E = {a = b} and F = {c = d}. There is also a binary symbol h.", "h is binary\nE: a = b\nF: c = d"});
  checkAllMean("signature: +/2\nE: a = b\nF: c = d",
               {twoSets + R"(, and $+ \in \Sigma_2$.)", twoSets + ", where $+$ is a binary operator."});
  checkAllMean("E: a = b\nF: c = d", {"E = {a = b}, F = {c = d} (10 points)"});
  checkAllMean("signature: g/1, h/1, e/0\nE: a = b\nF: c = d",
               {twoSets + R"(, where $g, h \in \Sigma_1$ and $e$ is a constant.)",
                twoSets + ", with unary symbols $g$ and $h$ and constants $a$, $e$."});
  checkAllMean("E: a = b\nF: c = d", {twoSets + R"(. Let $s$ and $t$ be terms over the signature $\Sigma$.)",
                                      twoSets + ". The signature is unary, and $a$ has arity 0."});
}

TEST_CASE("paste: prose that may hold an equation or a symbol must be settled") {
  checkAllRefused({
      {twoSets + ", where $h$ has arity 2.", "may declare `h`"},
      {twoSets + R"(. $\Sigma$ also contains $h$.)", "may declare `h`"},
      {twoSets + ". There is no binary symbol $h$.", "may declare `h`"},
      {twoSets + R"(, for all $x \in \Sigma_0$.)", "may declare `x`"},
      {twoSets + ", wobei $h$ ein zweistelliges Symbol ist.", "may declare `h`"},
      {"Let E = {a = b} and F = {c = d} over {h/2, a/0}.", "may declare `h`"},
      {"E: a = b\nF: c = d\nwhere plus is a binary symbol", "may declare `plus`"},
      {twoSets + R"(, where $\{g, h\} \subseteq \Sigma_2$.)", "may declare `g`"},
      {twoSets + R"(. Is $(f(a), f(b)) \in \leftrightarrow^*_E$?)", "would be lost"},
      {"E: a = b\nF: c = d\na is the same as c", "would be lost"},
      {"E: a = b\nF: c = d\nNow remove a = b.", "`Now remove`"},
      {R"(Let $E = \{a = b\}$, $G = \{c = d\}$ and $F = E \cup G$.)", "speaks of sets"},
      {twoSets + ". We do not have a binary symbol $h$.", "may declare `h`"},
      {twoSets + ". Does the answer change if we add a binary symbol $h$?", "may declare `h`"},
      {twoSets + ". Let g and h be unary and binary, respectively.", "may declare `h`"},
      {twoSets + ". The symbol mul has arity 2.", "may declare `mul`"},
      {twoSets + R"( over $\{a, h(\cdot, \cdot)\}$.)", "may declare `h`"},
      {twoSets + ", et $h$ une fonction binaire.", "may declare `h`"},
      {twoSets + ". Add the pair $(b, c)$ to $F$.", "would be lost"},
      {R"(Let $E = \{a + b = c\}$, where $+$ is commutative. Show that $b + a = c$.)", "a law with variables"},
      {"Let $a = b$. Then 6 = c.", "`Then`"},
      {twoSets + ". Moreover $a$ equals $c$.", "would be lost"},
      {twoSets + ". Show that $f(a)$ and $f(b)$ are equal.", "would be lost"},
      {twoSets + R"(, and $(a, c) \in E$.)", "would be lost"},
      {twoSets + R"(, and $a \triangleq c$.)", "would be lost"},
      {twoSets + ". We add \"a = c\" to it.", "would be lost"},
      {twoSets + ". For 50% of the marks, show $a = c$.", "would be lost"},
      {R"(Let $\Sigma = \{a, b\}$, $E = \{a \doteq b\}$. Suppose that $c = b$.)", "`c = b` belongs to no system"},
      {twoSets + R"(. Let $a = c \in E$.)", "speaks of sets"},
  });
}

TEST_CASE("paste: two exercises are not read as one") {
  checkAllRefused({
      {"Exercise 1. Let E = {a = b}. Exercise 2. Let F = {b = c}.", "another exercise"},
      {"Exercise 1\nE: a = b\nF: b = c\nExercise 2\nG: a = c\nH: c = d", "another exercise"},
      {"Exercise II\nE: a = b\nExercise III\nF: b = c", "another exercise"},
      {"1. a = b ∧ f(a) ≠ f(b);\n2. c = d ∧ a ≠ b.", "second exercise"},
      {"(a) a = b ∧ f(a) ≠ f(b)\n(b) f(a) = f(b) ∧ a ≠ b", "second exercise"},
  });
  const auto isNoted = [](const std::string& text) {
    const std::vector<gtes::Diagnostic> notes = readingOf(text).notes;
    return std::any_of(notes.begin(), notes.end(), [](const auto& note) { return note.code == "two-exercises"; });
  };
  for (const char* text :
       {"a = b ∧ f(a) ≠ f(b)\nf(c) = f(d) ∧ c ≠ d", "a = b\na != c\n\nc = d\nc != e",
        "1. a = b\n2. a = c?\n3. b = c\n4. a = c?", "\\item $a = b \\land a \\neq c$\n\\item $c = d \\land a \\neq b$",
        "E: a = b, a != c F: b = c, a != d", "a = b, a = c?, b = c, a = c?"})
    CHECK(isNoted(text));
  for (const char* text :
       {"a = b\nf(a) != c\nd = e\nc != d", "a = b ∧ a ≠ c ∧\nc = d ∧ d ≠ e", "a = b, a = c?, b = c?"})
    CHECK(!isNoted(text));
}

TEST_CASE("a note offers to ask each set alone") {
  const std::vector<gtes::Diagnostic> notes = readingOf("F1 = {a = b, f(a) ≠ c}\nF2 = {f(b) = c, a ≠ b}").notes;
  const std::vector<gtes::Mend::Edit>& edits = notes.back().mend.value().edits;
  CHECK((edits.size() == 2 && edits[0].text == "_{F1}" && edits[1].text == "_{F2}" && edits[1].location.column == 20));
}

TEST_CASE("paste: signs survive a PDF and LaTeX") {
  checkAllMean("a = b, f(a) != f(b)",
               {"a = b ∧ f(a) \u0338= f(b)", "a = b ∧ f(a)\u0338 = f(b)", "a = b ∧ f(a) = \u0338 f(b)",
                "a ≈ b ∧ f(a) ≈\u0338 f(b)", "a = b ∧ f (a) 6= f (b)", "a 7→ b ∧ f(a)6≈ f(b)",
                R"(a {=} {b} \land {f}({a}) \neq {f(b)})", R"({a = b} \land {f({a}) \not\approx f(b)})"});
  checkAllMean("a = b, c != b", {"a = b ∧ c\u0338= b", "a = b ∧ c 6= b", "a = b ∧ c 6 = b"});
  checkAllMean("E: a = b\nF: g(a) = c", {R"($\mathcal{E} = \{a = b\}$, ${\cal F} = \{g(a) = c\}$)",
                                         R"(\mathscr E: a = b \\ \textbf{F:} g(a) = c)", "*E:* a = b\n*F*: g(a) = c",
                                         "_E:_ a = b\n***F:*** g(a) = c"});
}

TEST_CASE("an index asks one system, or all") {
  const std::string systems = "E: a = b\nF: b = c\n";
  checkAllMean(systems + "a =_E c?",
               {systems + "a ≈E c?", systems + "a <->*_E c?", systems + "a =?_E c",
                systems + R"(a \leftrightarrow^*_{\mathcal{E}} c?)", systems + R"(a \approx_E^* c?)"});
  checkAllMean(systems + "a = c?", {systems + "a =_{E ∪ F} c?", systems + R"(a \stackrel{*}{\leftrightarrow} c?)"});
  Engine engine(systems + "a =_E c?\na = c?\nc !=_F b");
  CHECK(engine.ask("check")["answers"] ==
        Json::parse(R"([{"verdict":"NO","left":"a","right":"c","system":"E","isDisequation":false},
                        {"verdict":"YES","left":"a","right":"c","isDisequation":false},
                        {"verdict":"YES","left":"c","right":"b","system":"F","isDisequation":true}])"));
  CHECK(has(textOf(engine.explain("check")), "E does not prove a = c.\n"));
}

TEST_CASE("paste: a table is read by its rows or its columns") {
  checkAllMean("E: a = b, b = d\nF: g(a) = c",
               {"| E | F |\n|---|---|\n| a = b | g(a) = c |\n| b = d | |",
                "system | equation\n--- | ---\n**E** | `a = b`\n**E** | `b = d`\nF | `g(a) = c`",
                "| # | System E | System F |\n|:-:|---|---|\n| 1 | $a = b$ | $g(a) = c$ |\n| 2 | $b = d$ | |"});
  checkAllRefused({{"| lhs | rhs |\n|---|---|\n| f(a) | b |", "A table needs"},
                   {"| given | goal |\n|---|---|\n| a = b | f(a) = f(b) |", "A table needs"},
                   {"| given | goal |\n|---|---|\n| a = b | |\n| | f(a) = f(b) |", "A table needs"}});
}

TEST_CASE("an SMT-LIB script may open with any command") {
  for (const std::string first : {"(get-info :name)", "(get-option :x)", "(echo \"a = b\")", "(push 1)", "(reset)",
                                  "(reset-assertions)", "(get-model)", "(check-sat)", "(define-sort V () Bool)"}) {
    CAPTURE(first);
    CHECK(Engine(first + "\n(declare-sort U 0)(declare-const a U)(assert (distinct a a))(check-sat)")
              .ask("check")["answers"]
              .back()["verdict"] == "unsat");
  }
}

TEST_CASE("a long run of accents is one name, however it is cut") {
  const std::string name = "a" + repeated("\u0301\u0316", 40'000);
  CHECK(readingOf(name + " = " + name).problem.signature.size() == 1);
}
