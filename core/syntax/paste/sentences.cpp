// What the words around an equation make of it. Only the phrases listed here are understood. Any other word in an
// equation's sentence might deny it, ask it or give it to another system, and so is refused.
#include <algorithm>
#include <unordered_set>
#include <utility>

#include "syntax/paste/clean_up.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

// Lists of phrases, without their fillers. `@` stands for a formula that names all systems together, and `$` for
// one that names just one of several.
constexpr std::string_view joiningWords = "|and|that|also|";
constexpr std::string_view fillerWords =
    "|and|that|also|the|we|you|us|now|here|just|both|please|following|ground|equation|equations|identity|identities|"
    "equality|equalities|formula|";
constexpr std::string_view statingPhrases =
    "|let|assume|suppose|let assume|let suppose|are given|axioms|assumptions|premises|";
constexpr std::string_view openingPhrases = "|have|know|take|consider|given|";  // Later on, they may bring a claim.
constexpr std::string_view premisePhrases = "|given|assuming|supposing|using|provided|under assumption|";
constexpr std::string_view askingPhrases =
    "|show|prove|verify|check|derive|deduce|conclude|prove or disprove|decide whether|determine whether|check "
    "whether|goal|"
    "claim|conclusion|question|show @ proves|";
constexpr std::string_view questionPhrases =  // These need a question mark.
    "|is|are|does|do|is it true|does it hold|does it follow|can derive|can prove|can show|can deduce|does @ prove|";
constexpr std::string_view methodPhrases = "|using congruence closure|by congruence closure|use congruence closure to|";
constexpr std::string_view factEndings = "|hold|holds|is true|be given|";
constexpr std::string_view questionEndings =
    "|hold|holds|follow|follows|true|valid|provable|derivable|is true|is valid|is provable|is derivable|";
constexpr std::string_view satisfiabilityEndings = "|satisfiable|unsatisfiable|is satisfiable|is unsatisfiable|";

bool isListed(std::string_view list, std::string_view phrase) {
  return phrase.size() < list.size() && list.find("|" + std::string(phrase) + "|") != std::string_view::npos;
}

class SentenceReader {
 public:
  SentenceReader(const Draft& draft, std::vector<Passage>& passages) : draft_(draft), passages_(passages) {
    for (const Passage& each : passages) {
      if (each.kind != Passage::Kind::system && each.kind != Passage::Kind::header) continue;
      const std::string_view code = each.span.in(draft.code);
      if (code != ":") systems_.insert(code.substr(0, code.find_first_of(" =:")));
    }
  }

  void read() {
    for (Passage& each : passages_) {
      if (each.kind == Passage::Kind::words) {
        addWords(each.span);
      } else if (each.kind == Passage::Kind::aside) {
        const std::string_view code = each.span.in(draft_.code);
        const bool hasDollars =
            each.span.begin > 0 && draft_.code[each.span.begin - 1] == '$' && draft_.code[each.span.end] == '$';
        addWord(hasDollars ? Span{each.span.begin - 1, each.span.end + 1} : each.span, namesAllSystems(code)     ? "@"
                                                                                       : systems_.contains(code) ? "$"
                                                                                                                 : "?");
      } else if (each.kind == Passage::Kind::equation) {
        addEquation(each);
      } else {
        addDefinition(each);
      }
    }
    endSentence({});
    if (mayTakeBackFacts() && remark_.span.end > 0) refuse(remark_.span);
  }

 private:
  enum class Role { unsaid, fact, premise, question };

  // The words since the last equation or the start of the sentence.
  struct Words {
    Span span;
    std::string phrase;  // In lower case, without fillers.
    bool onlyJoin = true;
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

  [[noreturn]] void refuse(Span span, const char* doubt =
                                          " leaves it in doubt whether an equation is stated, asked or "
                                          "denied, or which system has it.") const {
    throw RawDiagnostic{span, mentioned(span.in(draft_.text)) + doubt + " " + howToWriteEquations, "prose"};
  }

  bool mayTakeBackFacts() const { return hasFact_ && !isUnderHeader_ && !hasAsked_; }

  bool namesAllSystems(std::string_view code) const {
    if (systems_.size() == 1) return systems_.contains(code);
    const std::size_t sign = std::min(code.find("\\cup"), code.find("∪"));
    if (sign == std::string_view::npos || systems_.size() != 2) return false;
    const std::string_view first = code.substr(0, std::min(sign, code.find(' ')));
    const std::string_view second =
        code.substr(std::min(code.find_first_not_of(' ', sign + (code[sign] == '\\' ? 4 : 3)), code.size()));
    return first != second && systems_.contains(first) && systems_.contains(second);
  }

  void addWord(Span span, const std::string& word) {
    words_.span = {words_.span.end > 0 ? words_.span.begin : span.begin, span.end};
    words_.onlyJoin = words_.onlyJoin && isListed(joiningWords, word);
    if (!isListed(fillerWords, word)) words_.phrase += (words_.phrase.empty() ? "" : " ") + word;
    if (isListed(methodPhrases, words_.phrase)) words_.phrase.clear();
  }

  // The length of the LaTeX at the start of the code that only lays out the text, or 0.
  static std::size_t layoutLength(std::string_view code) {
    const Spelling command = commandAt(code);
    if (isListed(R"(|\begin|\end|\label|)", command.source)) return code.substr(0, 80).find('}') + 1;
    const bool isLayout = command.kind == TokenKind::space || command.kind == TokenKind::lineEnd ||
                          isListed(R"(|\(|\)|\[|\]|\item|\rm|\noindent|\emph|\textbf|\textit|)", command.source);
    return isLayout ? command.source.size() : 0;
  }

  void addWords(Span span) {
    const std::string& code = draft_.code;
    for (std::uint32_t end = span.begin; end < span.end;) {
      const std::uint32_t at = end++;
      const std::string_view rest = Span{at, span.end}.in(code);
      if (rest[0] == '.' || rest[0] == '?' ||
          (rest[0] == '!' && (end == code.size() || code[end] == '\n' || code[end] == ' ')) ||
          (rest[0] == '\n' && code[end] >= 'A' && code[end] <= 'Z')) {
        endSentence({at, end});
      } else if (rest[0] == '\\' && layoutLength(rest) > 0) {
        end = at + static_cast<std::uint32_t>(layoutLength(rest));
      } else if (std::string_view(" \t\n$`,;:{}").find(rest[0]) == std::string_view::npos &&
                 !(rest[0] == '~' && draft_.isLatex)) {
        while (end < span.end && isWordByte(code[end]) && code[end] != '$') ++end;
        addWord({at, end}, inLowerCase(Span{at, end}.in(code)));
      }
    }
  }

  // Takes what ends the last equation, as in `holds in E`, off the phrase.
  void dropEnding() {
    if (sentence_.role == Role::unsaid) return;
    const auto drop = [&](std::string_view list) {
      std::string& phrase = words_.phrase;
      const std::size_t space = phrase.find(' ');
      for (const std::size_t end : {space == std::string::npos ? space : phrase.find(' ', space + 1), space}) {
        if (!isListed(list, std::string_view(phrase).substr(0, end))) continue;
        phrase.erase(0, end == std::string::npos ? end : end + 1);
        return true;
      }
      return false;
    };
    if (sentence_.role != Role::question) return static_cast<void>(drop(factEndings));
    drop(questionEndings);
    drop(systems_.size() > 1 ? "|in @|from @|" : "|in @|from @|from it|from them|from this|from these|");
  }

  Role roleOf(const Words& words) {
    if (isListed(questionPhrases, words.phrase)) sentence_.needsMark = words.span;
    if (isListed(askingPhrases, words.phrase) || isListed(questionPhrases, words.phrase)) return Role::question;
    // In `Prove A using B, and C using D`, each question has its own hypotheses.
    if (sentence_.asks && sentence_.premise.end > 0) refuse(words.span);
    if (isListed(premisePhrases, words.phrase)) return Role::premise;
    const bool opens = !hasFact_ && (words.phrase.empty() || isListed(openingPhrases, words.phrase));
    if (sentence_.asks || (!opens && !isListed(statingPhrases, words.phrase))) refuse(words.span);
    return Role::fact;
  }

  void addEquation(Passage& equation) {
    dropEnding();
    // A sentence such as `Prove the following.` speaks of the equations after it.
    if (words_.onlyJoin && remark_.span.end > 0) words_ = std::exchange(remark_, {});
    if (!words_.onlyJoin) {
      // As in `s = t holds and u = v holds`, the role goes on past an ending.
      if (!words_.phrase.empty() || sentence_.role == Role::unsaid || !isListed(joiningWords, lastWord()))
        sentence_.role = roleOf(words_);
      sentence_.lead = words_.span;
    }
    equation.isAsked = sentence_.role == Role::question;
    sentence_.asks = sentence_.asks || equation.isAsked;
    if (sentence_.role == Role::premise && sentence_.premise.end == 0) sentence_.premise = sentence_.lead;
    if (!equation.isAsked && !draft_.hasQuestionSign(equation.span)) {
      if (hasFact_ && remark_.span.end > 0) refuse(remark_.span);
      if (hasAsked_) refuseLateFact(sentence_.lead.end > 0 ? sentence_.lead : equation.span);
      hasFact_ = true;
    }
    sentence_.equations.push_back(&equation);
    words_ = remark_ = {};
  }

  std::string lastWord() const {
    const std::string_view words = words_.span.in(draft_.code);
    return inLowerCase(words.substr(words.find_last_of(" \n") + 1));
  }

  [[noreturn]] void refuseLateFact(Span span) const {
    refuse(span, " comes after a question, which it may not be meant for. Give one exercise at a time.");
  }

  // A set, a header or the signature. The words before it matter only if they follow an equation.
  void addDefinition(const Passage& definition) {
    const bool isSystem = definition.kind == Passage::Kind::system;
    if (hasAsked_ && definition.kind != Passage::Kind::other) refuseLateFact(definition.span);
    if (isSystem && sentence_.asks) {
      dropEnding();
      if (!words_.onlyJoin && !isListed(premisePhrases, words_.phrase) && words_.phrase != "in") refuse(words_.span);
    } else if (!sentence_.equations.empty()) {
      endSentence({});
    }
    if (isSystem) sentence_.definition = definition.span;
    sentence_.systemCount += isSystem ? 1 : 0;
    if (definition.kind == Passage::Kind::header) {
      hasFact_ = false;
      isUnderHeader_ = true;
    }
    words_ = remark_ = {};
  }

  void endSentence(Span stop) {
    if (!sentence_.equations.empty()) {
      checkSentence(stop.in(draft_.code) == "?");
    } else if (!words_.onlyJoin) {
      // It might take back the facts before it, or narrow a question to one system.
      if (mayTakeBackFacts() && !isListed(askingPhrases, words_.phrase)) refuse(words_.span);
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
    const auto hasSign = [&](const Passage* each) { return draft_.hasQuestionSign(each->span); };
    if (isListed(satisfiabilityEndings, words_.phrase) && std::any_of(equations.begin(), equations.end(), hasSign)) {
      for (Passage* each : equations) each->isAsked = false;  // The disequation is the question.
      return;
    }
    dropEnding();
    if (!words_.phrase.empty()) refuse(words_.span);
    if (hasMark && sentence_.role == Role::unsaid) {
      equations.back()->isAsked = true;
    } else if (hasMark && !sentence_.asks) {
      refuse(sentence_.lead);
    }
    if (!hasMark && sentence_.needsMark.end > 0) refuse(sentence_.needsMark);
    // In `Given s = t, u = v.` the second equation may be a claim.
    if (sentence_.premise.end > 0 && !sentence_.asks && equations.size() > 1) refuse(sentence_.premise);
    if (sentence_.asks && sentence_.systemCount > 0 && sentence_.systemCount < systems_.size())
      refuse(sentence_.definition, " is only one of the systems, but a question is about the union of all.");
    for (const Passage* each : equations) {
      if (each->isAsked && sentence_.asks && draft_.relationCount(each->span) > 1)
        refuse(each->span, " is asked as a whole, but a question compares just two terms.");
    }
  }

  const Draft& draft_;
  std::vector<Passage>& passages_;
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

void readSentences(const Draft& draft, std::vector<Passage>& passages) { SentenceReader(draft, passages).read(); }

bool isLeadingWord(std::string_view word) {
  const std::string lower = inLowerCase(word);
  return isListed(askingPhrases, lower) || isListed(statingPhrases, lower) || isListed(premisePhrases, lower) ||
         isListed("|lemma|theorem|corollary|proof|hint|note|", lower);
}

}  // namespace gtes
