// What the words around an equation make of it. Only the phrases in the table are understood. Any other word in an
// equation's sentence might deny it, ask it or give it to another system, and so is a doubt.
#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "syntax/paste/passages.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

enum class Phrase {
  joins,
  fills,
  states,
  opens,
  assumes,
  asks,
  asksWithMark,
  method,
  endsFact,
  endsQuestion,
  endsFormula
};

// By `Phrase`, and without their fillers. `@` stands for a formula that names all systems together.
constexpr std::array<std::string_view, 11> phrases{
    "and|that|also",
    "and|that|also|the|we|you|us|now|here|just|both|please|following|ground|equation|equations|identity|identities|"
    "equality|equalities|formula",
    "let|assume|suppose|let assume|let suppose|are given|axioms|assumptions|premises",
    "have|know|take|consider|given",  // Later on in a text, these may bring a claim.
    "given|assuming|supposing|using|provided|under assumption",
    "show|prove|verify|check|derive|deduce|conclude|prove or disprove|decide whether|determine whether|check whether|"
    "goal|claim|conclusion|question|show @ proves",
    "is|are|does|do|is it true|does it hold|does it follow|can derive|can prove|can show|can deduce|does @ prove",
    "using congruence closure|by congruence closure|use congruence closure to",
    "hold|holds|is true|be given",
    "hold|holds|follow|follows|true|valid|provable|derivable|is true|is valid|is provable|is derivable",
    "satisfiable|unsatisfiable|is satisfiable|is unsatisfiable",
};

std::string_view phrasesOf(Phrase kind) { return phrases[static_cast<std::size_t>(kind)]; }
bool isPhrase(std::string_view words, Phrase kind) { return isAmong(words, phrasesOf(kind), '|'); }

class SentenceReader {
 public:
  SentenceReader(const MaskedText& masked, Passages& passages) : masked_(masked), passages_(passages) {
    for (const Passage& each : passages.list) {
      const std::string_view text = passages.textOf(each);
      if (each.kind == Kind::system || each.kind == Kind::header) systems_.insert(nameIn(text));
    }
  }

  void read() {
    for (Passage& each : passages_.list) {
      if (each.startsSentence) endSentence(false);
      if (each.kind == Kind::stop) endSentence(passages_.textOf(each) == "?");
      if (each.kind == Kind::word && !namesSystems(each)) {
        addWord(each.span, passages_.wordOf(each));
      } else if (each.isDropped() && each.kind != Kind::title) {
        addAside(each);
      }
      if (each.kind == Kind::equation) addEquation(each);
      if (each.kind > Kind::equation) addDefinition(each);
    }
    endSentence(false);
    if (mayTakeBackFacts() && remark_.span.end > 0) refuse(remark_.span);
  }

 private:
  using Kind = Passage::Kind;
  enum class Role { unsaid, fact, premise, question };

  // The words since the last equation or the start of the sentence.
  struct Words {
    Span span;
    std::string phrase;  // In lower case, without fillers.
    bool onlyJoin = true;
    bool endsInJoin = false;
  };

  struct Sentence {
    std::vector<Passage*> equations;
    Role role = Role::unsaid;  // Of the last equation.
    Span lead;                 // The words that gave it that role.
    Span premise;
    Span needsMark;
    Span definition;
    std::size_t systemCount = 0;
    bool asks = false;
  };

  [[noreturn]] void refuse(Span span) const {
    refusePassage(masked_, span,
                  " leaves it in doubt whether an equation is stated, asked or denied, or which system has it.");
  }
  [[noreturn]] void refuseLateFact(Span span) const {
    refusePassage(masked_, span,
                  " comes after a question, which it may not be meant for. Give one exercise at a time.");
  }

  bool mayTakeBackFacts() const { return hasFact_ && !isUnderHeader_ && !hasAsked_; }

  static std::string_view nameIn(std::string_view text) {
    text.remove_prefix(past(text, 0, " \\,"));
    return text.substr(0, text.find_first_of(" =:"));
  }

  bool namesSystems(const Passage& word) const { return systems_.contains(nameIn(passages_.textOf(word))); }

  // In a phrase, a formula is `@` if it names all systems, `$` if it names one of several, and else `?`.
  void addAside(const Passage& aside) {
    const std::string_view text = passages_.textOf(aside);
    const std::size_t sign = std::min({text.find("\\cup"), text.find("∪"), text.size()});
    const std::string_view first = nameIn(text.substr(0, sign));
    const std::string_view rest = text.substr(sign + lengthOfAny(text.substr(sign), {"\\cup", "∪"}));
    const std::string_view second = rest.substr(past(rest, 0, " \\,"));
    const bool namesAll = systems_.size() == 2
                              ? first != second && systems_.contains(first) && systems_.contains(second)
                              : systems_.size() == 1 && systems_.contains(text);
    const bool hasDollars =
        aside.span.begin > 0 && masked_.text[aside.span.begin - 1] == '$' && masked_.text[aside.span.end] == '$';
    addWord(hasDollars ? Span{aside.span.begin - 1, aside.span.end + 1} : aside.span, namesAll                  ? "@"
                                                                                      : systems_.contains(text) ? "$"
                                                                                                                : "?");
  }

  void addWord(Span span, const std::string& word) {
    words_.span = {words_.span.end > 0 ? words_.span.begin : span.begin, span.end};
    words_.endsInJoin = isPhrase(word, Phrase::joins);
    words_.onlyJoin = words_.onlyJoin && words_.endsInJoin;
    if (!isPhrase(word, Phrase::fills)) words_.phrase += (words_.phrase.empty() ? "" : " ") + word;
    if (isPhrase(words_.phrase, Phrase::method)) words_.phrase.clear();
  }

  // Takes what ends the last equation, as in `holds in E`, off the phrase.
  void dropEnding() {
    const auto drop = [&phrase = words_.phrase](std::string_view list) {
      const std::size_t space = phrase.find(' ');
      for (const std::size_t end : {space == std::string::npos ? space : phrase.find(' ', space + 1), space}) {
        if (!isAmong(std::string_view(phrase).substr(0, end), list, '|')) continue;
        phrase.erase(0, end == std::string::npos ? end : end + 1);
        return;
      }
    };
    if (sentence_.role != Role::unsaid)
      drop(phrasesOf(sentence_.role == Role::question ? Phrase::endsQuestion : Phrase::endsFact));
    if (sentence_.role == Role::question)
      drop(systems_.size() > 1 ? "in @|from @" : "in @|from @|from it|from them|from this|from these");
  }

  Role roleOf(const Words& words) {
    if (isPhrase(words.phrase, Phrase::asksWithMark)) sentence_.needsMark = words.span;
    if (isPhrase(words.phrase, Phrase::asks) || isPhrase(words.phrase, Phrase::asksWithMark)) return Role::question;
    // In `Prove A using B, and C using D`, each question has its own hypotheses.
    if (sentence_.asks && sentence_.premise.end > 0) refuse(words.span);
    if (isPhrase(words.phrase, Phrase::assumes)) return Role::premise;
    const bool isOpening = !hasFact_ && (words.phrase.empty() || isPhrase(words.phrase, Phrase::opens));
    if (sentence_.asks || (!isOpening && !isPhrase(words.phrase, Phrase::states))) refuse(words.span);
    return Role::fact;
  }

  void addEquation(Passage& equation) {
    dropEnding();
    // A sentence such as `Prove the following.` speaks of the equations after it.
    if (words_.onlyJoin && remark_.span.end > 0) words_ = std::exchange(remark_, {});
    if (!words_.onlyJoin) {
      // As in `s = t holds and u = v holds`, the role goes on past an ending.
      if (!words_.phrase.empty() || sentence_.role == Role::unsaid || !words_.endsInJoin)
        sentence_.role = roleOf(words_);
      sentence_.lead = words_.span;
    } else if (words_.span.end == 0 && !equation.isMath && sentence_.needsMark.end > 0 &&
               sentence_.role == Role::question) {
      refuse(sentence_.needsMark);  // In `Is s = t, u = v?` the second equation may be a hypothesis.
    }
    equation.isAsked = sentence_.role == Role::question;
    sentence_.asks = sentence_.asks || equation.isAsked;
    if (sentence_.role == Role::premise && sentence_.premise.end == 0) sentence_.premise = sentence_.lead;
    const bool isMarked = &equation != &passages_.list.back() && passages_.textOf((&equation)[1]) == "?";
    if (!equation.isAsked && !equation.hasQuestionSign && !(isMarked && sentence_.role == Role::unsaid)) {
      if (hasFact_ && remark_.span.end > 0) refuse(remark_.span);
      if (hasAsked_) refuseLateFact(sentence_.lead.end > 0 ? sentence_.lead : equation.span);
      hasFact_ = true;
    }
    sentence_.equations.push_back(&equation);
    words_ = remark_ = {};
  }

  // A set, a header or the signature. The words before it matter only if they follow an equation.
  void addDefinition(const Passage& definition) {
    const bool isSystem = definition.kind == Kind::system;
    if (hasAsked_ && definition.kind != Kind::other) refuseLateFact(definition.span);
    if (isSystem && sentence_.asks) {
      dropEnding();
      if (!words_.onlyJoin && !isPhrase(words_.phrase, Phrase::assumes) && !isAmong(words_.phrase, "in from"))
        refuse(words_.span);
    } else if (!sentence_.equations.empty()) {
      if (definition.kind == Kind::other && words_.onlyJoin) return;
      endSentence(false);
    }
    if (isSystem) sentence_.definition = definition.span;
    sentence_.systemCount += isSystem ? 1 : 0;
    hasFact_ = hasFact_ && definition.kind != Kind::header;
    isUnderHeader_ = isUnderHeader_ || definition.kind == Kind::header;
    words_ = remark_ = {};
  }

  void endSentence(bool hasMark) {
    if (!sentence_.equations.empty()) {
      checkSentence(hasMark);
    } else if (!words_.onlyJoin) {
      // It might take back the facts before it, or narrow a question to one system.
      if (mayTakeBackFacts() && !isPhrase(words_.phrase, Phrase::asks)) refuse(words_.span);
      if (systems_.size() > 1 && words_.phrase.find('$') != std::string::npos) narrowing_ = words_.span;
      remark_ = words_;
    }
    hasAsked_ = hasAsked_ || sentence_.asks;
    if (hasAsked_ && narrowing_.end > 0) refuse(narrowing_);
    sentence_ = {};
    words_ = {};
  }

  void checkSentence(bool hasMark) {
    const auto& equations = sentence_.equations;
    const auto hasSign = [](const Passage* each) { return each->hasQuestionSign; };
    if (isPhrase(words_.phrase, Phrase::endsFormula) && std::any_of(equations.begin(), equations.end(), hasSign)) {
      for (Passage* each : equations) each->isAsked = false;  // The disequation is the question.
      return;
    }
    dropEnding();
    if (!words_.phrase.empty()) refuse(words_.span);
    if (hasMark && sentence_.role == Role::unsaid) equations.back()->isAsked = true;
    if (hasMark && sentence_.role != Role::unsaid && !sentence_.asks) refuse(sentence_.lead);
    if (!hasMark && sentence_.needsMark.end > 0) refuse(sentence_.needsMark);
    // In `Given s = t, u = v.` the second equation may be a claim.
    if (sentence_.premise.end > 0 && !sentence_.asks && equations.size() > 1) refuse(sentence_.premise);
    if (sentence_.asks && sentence_.systemCount > 0 && sentence_.systemCount < systems_.size())
      refusePassage(masked_, sentence_.definition,
                    " is only one of the systems. To ask that one alone, write `s =_E t?`.");
    for (const Passage* each : equations) {
      if (each->isAsked && sentence_.asks && each->relationCount > 1)
        refusePassage(masked_, each->span, " is asked as a whole, but a question compares just two terms.");
    }
  }

  const MaskedText& masked_;
  Passages& passages_;
  std::unordered_set<std::string_view> systems_;
  Words words_;
  Words remark_;  // The last sentence, if it had no equation.
  Sentence sentence_;
  Span narrowing_;
  bool hasFact_ = false;   // In this system.
  bool hasAsked_ = false;  // In words, in an earlier sentence.
  bool isUnderHeader_ = false;
};

}  // namespace

void readSentences(const MaskedText& masked, Passages& passages) { SentenceReader(masked, passages).read(); }

bool isKnownWord(std::string_view word) {
  return word.size() > 1 && word.size() < 12 &&
         isAmong(inLowerCase(word),
                 "also and are assume assuming be because but can check consider decide deduce derive determine "
                 "disprove do does follow follows from given hence hold holds in is it let prove provable satisfiable "
                 "show since so suppose that the therefore thus unless using verify we where whether which with");
}

bool isLeadingWord(std::string_view word) {
  const std::string lower = inLowerCase(word);
  return isPhrase(lower, Phrase::asks) || isPhrase(lower, Phrase::states) || isPhrase(lower, Phrase::assumes) ||
         isAmong(lower, "lemma theorem corollary proof hint note");
}

void refusePassage(const MaskedText& masked, Span span, const char* doubt) {
  throw RawDiagnostic{span,
                      mentioned(span.in(masked.text)) + doubt +
                          " Write a system as `E: s = t, u = v`, a question on a line of its own as `s = t?`, and `%` "
                          "before a remark.",
                      "prose"};
}

}  // namespace gtes
