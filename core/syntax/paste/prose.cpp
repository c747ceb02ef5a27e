// The step that drops titles and prose. It tells them from broken formulas, which it leaves to the strict reader.
#include <algorithm>

#include "syntax/paste/passages.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

using Run = std::span<Passage>;

template <class Matches>
bool hasAny(std::span<const Passage> passages, Matches matches) {
  return std::any_of(passages.begin(), passages.end(), matches);
}

bool hasKind(std::span<const Passage> passages, Passage::Kind kind) {
  return hasAny(passages, [&](const Passage& each) { return each.kind == kind; });
}

// Calls `visit` for each longest stretch of passages that match, within one line.
template <class Matches, class Visit>
void forEachRun(Run passages, Matches matches, Visit visit) {
  for (std::size_t begin = 0, end = 0; begin < passages.size(); begin = std::max(end, begin + 1)) {
    for (end = begin; end < passages.size() && matches(passages[end]) && (end == begin || !passages[end].startsLine);)
      ++end;
    if (end > begin) visit(passages.subspan(begin, end - begin));
  }
}

bool isWordOrMark(const Passage& each) { return each.kind <= Passage::Kind::word; }
bool isNotKept(const Passage& each) { return !each.isKept(); }
Span spanOf(Run run) { return {run.front().span.begin, run.back().span.end}; }

void turnWords(Run run, Passage::Kind kind) {
  for (Passage& each : run) each.kind = each.kind == Passage::Kind::word ? kind : each.kind;
}

class ProseFilter {
 public:
  explicit ProseFilter(const MaskedText& masked)
      : masked_(masked),
        passages_(passagesOf(masked)),
        all_(passages_.list),
        hasSets_(hasKind(all_, Kind::system)),
        isFreeProse_(!passages_.delimiters.empty() || hasSets_) {
    hasOwnQuestion_ = hasAny(all_, [&](const Passage& each) {
      return each.kind == Kind::equation && !each.isMath &&
             (each.hasQuestionSign || (&each != &all_.back() && textOf((&each)[1]) == "?"));
    });
  }

  Edits edits() {
    forEachLine([&](Run line) { sortWords(line); });
    if (!hasAny(all_, [](const Passage& each) { return each.kind >= Kind::equation; })) return {};
    markHeadings();
    markTitles();
    markSentences();
    readSentences(masked_, passages_);
    edits_ = declarationsInDropped(masked_, passages_);
    for (const Span each : passages_.delimiters) {
      if (masked_.text[each.begin] != '\\') edits_.push_back({each, masked_.isLatex ? "\\," : " "});
    }
    forEachLine([&](Run line) { punctuate(line); });
    forEachLine([&](Run line) { drop(line); });
    return std::move(edits_);
  }

 private:
  using Kind = Passage::Kind;

  std::string_view textOf(const Passage& passage) const { return passages_.textOf(passage); }
  std::string_view textOf(Run run) const { return spanOf(run).in(passages_.text); }

  template <class Visit>
  void forEachLine(Visit visit) {
    forEachRun(
        all_, [](const Passage&) { return true; }, visit);
  }

  // Leaves the kind `word` only to what is prose.
  void sortWords(Run line) {
    const bool hasMath = hasAny(line, [](const Passage& each) { return each.isMath; });
    const bool hasEquation = hasKind(line, Kind::equation);
    const bool hasCode = hasEquation || hasKind(line, Kind::other);
    for (Passage& each : line) {
      const std::string_view name = textOf(each).substr(0, textOf(each).find_first_of(" :"));
      if (each.kind != Kind::header || isUsualSystemName(name)) continue;
      const Run rest = line.subspan(static_cast<std::size_t>(&each - line.data()) + 1);
      const bool startsWords = !hasCode && !rest.empty() && (rest.size() > 1 || readsAsWords(textOf(rest)));
      const bool isLeading = isFreeProse_ && (isLeadingWord(name) || (hasSets_ && !hasEquation));
      if (isLeading || startsWords) each.kind = Kind::word;
    }
    const bool hasSet = hasKind(line, Kind::system) || hasKind(line, Kind::sets);
    forEachRun(line, isWordOrMark, [&](Run run) {
      const bool isProse = hasMath || (hasEquation ? leadsEquation(run) : isPlainProse(run, hasSet));
      if (!isProse || isAnswer(run)) turnWords(run, Kind::other);
    });
  }

  // Beside an equation without delimiters, a lone name is more likely a forgotten bracket.
  bool leadsEquation(Run run) const {
    return hasAny(run, [&](const Passage& each) {
      const std::string_view word = textOf(each);
      const bool isCapitalised = word.size() > 2 && word[0] >= 'A' && word[0] <= 'Z';
      return (isKnownWord(word) && word != "and") || (isCapitalised && readsAsWords(textOf(run)));
    });
  }

  bool isPlainProse(Run run, bool isBesideSet) const {
    const std::string_view text = textOf(run);
    if (lengthOfAny(text, {"#", "--"}) > 0) return false;  // The strict reader offers to make it a comment.
    const auto isWord = [&](const Passage& each) {
      return isKnownWord(passages_.wordOf(each)) || (isBesideSet && textOf(each).size() > 2);
    };
    // As `Ex. 3` and `Bob`, which are too short to read as words.
    const bool isCapitalised = text.size() > 2 && text[0] >= 'A' && text[0] <= 'Z' && text[1] >= 'a' &&
                               text[1] <= 'z' && text.find('(') == std::string_view::npos;
    const bool isName = run.size() == 1 && text[0] >= 'a' && text[0] <= 'z' && !isFreeProse_;
    return !isName && (isCapitalised || readsAsWords(text) || hasAny(run, isWord) ||
                       (!passages_.delimiters.empty() && text.size() > 1 && text.find('(') == std::string_view::npos));
  }

  // In a student's answer, the problem's symbols are never words.
  bool isAnswer(Run run) const {
    return masked_.answerSymbols != nullptr && hasAny(run, [&](const Passage& each) {
             const std::string_view name =
                 textOf(each).substr(each.kind == Kind::word ? past(textOf(each), 0, "[{") : 0);
             return masked_.answerSymbols->find(name.substr(0, name.find_first_of("(^,]} "))) != none;
           });
  }

  // `Exercise 3` may start a sentence. After equations, it starts another exercise.
  void markHeadings() {
    std::optional<Span> second;
    bool hasEquations = false;
    for (std::size_t index = 0; index < all_.size(); ++index) {
      Passage& each = all_[index];
      const bool isEquations = each.kind == Kind::equation || each.kind == Kind::system;
      if (isEquations && second) refusePassage(masked_, *second, " starts another exercise. Give one at a time.");
      hasEquations = hasEquations || isEquations;
      if (each.kind != Kind::word || index + 1 == all_.size() ||
          !(each.startsLine || all_[index - 1].kind == Kind::stop) ||
          !isAmong(passages_.wordOf(each),
                   "exercise example problem question task part aufgabe übung exercice ejercicio esercizio"))
        continue;
      const std::uint32_t end = past(passages_.text, all_[index + 1].span.begin, "0123456789.ABCDIVX");
      if (all_[index + 1].kind != Kind::word || end == all_[index + 1].span.begin ||
          (isWordByte(passages_.text[end]) && passages_.text[end - 1] > '9'))
        continue;
      for (std::size_t next = index; next < all_.size() && all_[next].span.begin < end; ++next)
        turnWords(all_.subspan(next, 1), Kind::title);
      if (hasEquations) second = {each.span.begin, end};
    }
  }

  bool asksOrDenies(Run line) const {
    return textOf(line.back()) == "?" || hasAny(line, [&](const Passage& each) {
             return isAmong(passages_.wordOf(each),
                            "show prove disprove refute verify check derive deduce decide determine whether goal claim "
                            "not no none false wrong fails follows");
           });
  }

  // A line of words says nothing about the equations, unless it asks, denies or leads into them. Between two
  // equations it may be meant to start a system.
  void markTitles() {
    std::vector<Run> titles;
    bool followsEquation = false;
    const auto settle = [&](bool isBetweenEquations) {
      for (const Run title : titles) {
        if (!isBetweenEquations || passages_.delimiters.empty())
          turnWords(title, isBetweenEquations ? Kind::other : Kind::title);
      }
      titles.clear();
    };
    forEachLine([&](Run line) {
      if (!hasAny(line, [](const Passage& each) { return each.kind > Kind::title; })) {
        const bool leadsOn = line.back().kind == Kind::word && isKnownWord(textOf(line.back()));
        if (hasOwnQuestion_ || !(leadsOn || asksOrDenies(line))) titles.push_back(line);
      }
      for (const Passage& each : line) {
        if (!each.isKept()) continue;
        settle(followsEquation && each.kind == Kind::equation);
        followsEquation = each.kind == Kind::equation;
      }
    });
    settle(false);
  }

  // A line end ends a sentence before a capital, around a title, and between two lines without prose.
  void markSentences() {
    for (std::size_t index = 1; index < all_.size(); ++index) {
      const Passage& last = all_[index - 1];
      Passage& each = all_[index];
      const auto isPlain = [](const Passage& one) { return one.isKept() && !one.isMath; };
      const char first = masked_.text[each.span.begin];
      each.startsSentence =
          last.kind == Kind::stop ||
          (each.startsLine && ((each.kind == Kind::word && first >= 'A' && first <= 'Z') || last.kind == Kind::title ||
                               each.kind == Kind::title || (isPlain(last) && isPlain(each))));
    }
  }

  // Puts a `?` after each equation that its sentence asks, and takes away the punctuation of the prose.
  void punctuate(Run line) {
    const bool isProse = hasAny(line, [](const Passage& each) { return each.isDropped() || each.isMath; });
    for (const Passage& each : line) {
      const Passage* next = &each == &all_.back() ? nullptr : &each + 1;
      if (each.isAsked && (isProse || next == nullptr || textOf(*next) != "?"))
        edits_.push_back({each.span.finish(), "?"});
      if (each.isMath && each.relationCount > 0 && next != nullptr && next->isKept())
        edits_.push_back({each.span.finish(), "\n"});
      if (isProse && each.isPunctuation() && !isAmong(textOf(each), ", ;")) edits_.push_back({each.span, "\n"});
    }
  }

  void drop(Run line) {
    forEachRun(line, isNotKept, [&](Run run) {
      while (!run.empty() && run.front().isPunctuation()) run = run.subspan(1);
      if (run.empty()) return;
      const bool isTitle =
          !hasAny(run, [](const Passage& each) { return each.isDropped() && each.kind != Kind::title; });
      const Fate fate = hasKind(run, Kind::sets)               ? Fate::sets
                        : isTitle && run.size() == line.size() ? Fate::title
                                                               : Fate::prose;
      edits_.push_back({withDelimiters(run), fate == Fate::title ? "" : "\n", fate});
    });
  }

  Span withDelimiters(Run run) const {
    Span span = spanOf(run);
    const auto isDollar = [&](std::uint32_t at) { return at < masked_.text.size() && masked_.text[at] == '$'; };
    while (run.front().isMath && isDollar(span.begin - 1)) --span.begin;
    while (run.back().isMath && isDollar(span.end)) ++span.end;
    return span;
  }

  const MaskedText& masked_;
  Passages passages_;
  Run all_;
  bool hasSets_;
  bool isFreeProse_;             // Whether delimiters or sets mark the formulas.
  bool hasOwnQuestion_ = false;  // Whether a plain equation is a question by its own sign.
  Edits edits_;
};

}  // namespace

Edits withoutProse(const MaskedText& masked) { return ProseFilter(masked).edits(); }

}  // namespace gtes
