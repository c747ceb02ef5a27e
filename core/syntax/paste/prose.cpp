// The case of the clean-up for formulas among prose. It cuts the text into clauses, and keeps each that defines a
// system or the signature, or may be an equation.
#include <algorithm>
#include <unordered_set>
#include <utility>

#include "syntax/paste/clean_up.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

bool hasAnyPart(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

// Words, names and LaTeX commands.
std::vector<std::string_view> wordsIn(std::string_view code) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < code.size();) {
    std::size_t end = at;
    if (code[at] == '\\') end += commandAt(code.substr(at)).source.size();
    while (code[at] != '\\' && end < code.size() && isWordByte(code[end]) && code[end] != '$') ++end;
    if (end > at) words.push_back(code.substr(at, end - at));
    at = std::max(end, at + 1);
  }
  return words;
}

bool hasAnyWord(std::string_view code, std::initializer_list<std::string_view> wanted) {
  const std::vector<std::string_view> words = wordsIn(code);
  return std::find_first_of(words.begin(), words.end(), wanted.begin(), wanted.end(), equalsIgnoringCase) !=
         words.end();
}

// Without a LaTeX command, `$` is a constant, unless each pair of them clearly encloses something.
bool dollarsDelimit(const Draft& draft) {
  const std::string& code = draft.code;
  bool isInside = false;
  for (std::size_t at = code.find('$'), end = 0; at != std::string::npos && !draft.isLatex; at = code.find('$', end)) {
    end = std::min(code.find_first_not_of('$', at), code.size());
    const auto isBlank = [&](std::size_t place) {
      return place >= code.size() || code[place] == ' ' || code[place] == '\n';
    };
    const bool fits = isInside ? !isBlank(at - 1) && !isWordByte(code[end]) : isBlank(at - 1) && !isBlank(end);
    if (!fits && end - at != 2) return false;
    isInside = !isInside;
  }
  return !isInside;
}

class ProseFilter {
 public:
  explicit ProseFilter(const Draft& draft) : draft_(draft), code_(draft.code), dollarsDelimit_(dollarsDelimit(draft)) {}

  Edits edits() {
    cut();
    for (const Clause& clause : clauses_) learnFrom(clause);
    if (isInFormula_ || hasConstantDollar_ || (!hasFormulas_ && !definesSets_)) return {};
    for (std::size_t index = 0; index < clauses_.size(); ++index) {
      Clause& clause = clauses_[index];
      clause.isKept =
          mustKeep(clause) || (index > 0 && clauses_[index - 1].isKept && draft_.endsOpen(clauses_[index - 1].span));
      clause.isSignature = isInSignature_ || startsSignature(clause.span.in(code_));
      if (clause.isKept && index > 0 && draft_.startsOpen(clause.span)) clauses_[index - 1].isKept = true;
    }
    // With only a delimiter between them, as in `$f$(a) = b`, two clauses are one equation.
    for (std::size_t index = 1; index < clauses_.size(); ++index) {
      Clause& left = clauses_[index - 1];
      Clause& right = clauses_[index];
      const auto isPlainEquation = [&](const Clause& each) {
        return each.isKept && !each.isFormula && draft_.hasRelation(each.span);
      };
      const bool touch =
          Span{left.span.end, right.span.begin}.in(code_).find_first_not_of("$`") == std::string_view::npos;
      if (touch && left.isFormula != right.isFormula && (isPlainEquation(left) || isPlainEquation(right))) return {};
    }
    const auto isKept = [](const Clause& each) { return each.isKept; };
    return std::any_of(clauses_.begin(), clauses_.end(), isKept) ? withoutGaps() : Edits{};
  }

 private:
  struct Clause {
    Span span;
    bool isFormula;
    bool isKept = false;
    bool isSignature = false;
  };

  // The length of a formula's delimiter at this place, or 0.
  std::uint32_t delimiterAt(std::uint32_t at) const {
    const std::string_view rest = code_.substr(at);
    if (rest[0] == '`' || (rest[0] == '$' && dollarsDelimit_))
      return static_cast<std::uint32_t>(std::min(rest.find_first_not_of(rest[0]), rest.size()));
    if (rest[0] != '\\') return 0;
    const std::string_view command = commandAt(rest).source;
    if (command == "\\(" || command == "\\)" || command == "\\[" || command == "\\]") return 2;
    const std::string_view whole = rest.substr(0, rest.substr(0, 24).find('}') + 1);
    const bool isDisplay =
        hasAnyWord(whole, {"align", "equation", "gather", "eqnarray", "displaymath", "multline", "verbatim"});
    return (command == "\\begin" || command == "\\end") && isDisplay ? sizeOf(whole) : 0;
  }

  // The length of what parts two clauses at this place, or 0.
  std::uint32_t stopAt(std::uint32_t at) const {
    const std::string_view rest = code_.substr(at);
    if (rest[0] == '\\') {
      const Spelling command = commandAt(rest);
      return command.kind == TokenKind::lineEnd && !rest.substr(command.source.size()).starts_with('[')
                 ? sizeOf(command.source)
                 : 0;
    }
    const bool endsSentence = rest[0] == '.' && (rest.size() == 1 || rest[1] == ' ' || rest[1] == '\n' ||
                                                 (isInFormula_ && delimiterAt(at + 1) > 0));
    return rest[0] == ',' || rest[0] == ';' || endsSentence || (!isInFormula_ && rest[0] == '\n') ? 1 : 0;
  }

  void endClause(std::uint32_t end, std::uint32_t next) {
    Span span = draft_.trimmed({begin_, end});
    while (span.begin < span.end && code_[span.begin] == '\\' && commandAt(span.in(code_)).kind == TokenKind::space)
      span = draft_.trimmed({span.begin + sizeOf(commandAt(span.in(code_)).source), span.end});
    if (span.begin < span.end) clauses_.push_back({span, isInFormula_});
    begin_ = next;
  }

  // In `We also take F = {`, a clause starts at the name.
  void cutBeforeSet(std::uint32_t brace) {
    const Span head = draft_.trimmed({begin_, brace});
    if (!head.in(code_).ends_with('=') || hasAnyPart(head.in(code_), {"Σ", "\\S"})) return;
    std::uint32_t name = draft_.trimmed({head.begin, head.end - 1}).end;
    while (name > head.begin && isWordByte(code_[name - 1])) --name;
    if (name > head.begin && code_[name - 1] == ' ') endClause(name, name);
  }

  void passDelimiter(Span delimiter) {
    const std::string_view rest = code_.substr(delimiter.begin);
    if (depth_ == 0) endClause(delimiter.begin, delimiter.end);
    if (depth_ > 0 && (rest[0] == '`' || !draft_.isLatex)) innerDelimiters_.push_back({delimiter, " "});
    isInFormula_ = !isInFormula_;
    hasFormulas_ = true;
    const bool followsBracket = delimiter.begin > 0 && code_[delimiter.begin - 1] == '(';
    if (followsBracket && (rest.starts_with("$,") || rest.starts_with("$)"))) hasConstantDollar_ = true;
  }

  // Follows the brackets, and ends a clause after a header or a set. Gives the length of the sign at this place.
  std::uint32_t passSign(std::uint32_t at) {
    const std::string_view rest = code_.substr(at);
    const std::string_view sign =
        rest[0] == '\\' ? commandAt(rest).source : rest.substr(0, rest.starts_with("∅") ? 3 : 1);
    const bool isInProse = depth_ == 0 && !isInFormula_;
    if (isInProse && (sign == "{" || sign == "\\{" || sign == "∅")) {
      cutBeforeSet(at);
      isInPlainSet_ = draft_.trimmed({begin_, at}).in(code_).ends_with('=');
    }
    // A bracket of the prose may hold formulas.
    const bool isCall = sign == "(" && (!isInProse || (at > 0 && isWordByte(code_[at - 1])));
    if (isCall || sign == "{" || sign == "\\{" || sign == "\\langle") ++depth_;
    if (depth_ > 0 && (sign == ")" || sign == "}" || sign == "\\}" || sign == "\\rangle")) --depth_;
    const bool endsHeader = isInProse && sign == ":" && !rest.starts_with(":=");
    if (depth_ == 0 && (std::exchange(isInPlainSet_, false) || endsHeader))
      endClause(at + sizeOf(sign), at + sizeOf(sign));
    return sizeOf(sign);
  }

  void cut() {
    for (std::uint32_t at = 0, length = 1; at < code_.size(); at += length) {
      if (length = delimiterAt(at); length > 0) {
        passDelimiter({at, at + length});
      } else if (length = depth_ == 0 ? stopAt(at) : 0; length > 0) {
        endClause(at, at + length);
      } else {
        length = passSign(at);
      }
    }
    endClause(sizeOf(code_), 0);
  }

  // For `NAME = { … }` and `NAME = ∅`, what follows the sign.
  Span setOf(const Clause& clause) const {
    const std::string_view code = clause.span.in(code_);
    const std::size_t sign = code.find('=');
    if (sign == std::string_view::npos || speaksOfSets(code.substr(0, sign)) || hasAnyPart(code.substr(0, sign), {"("}))
      return {};
    const Span set = draft_.trimmed({clause.span.begin + static_cast<std::uint32_t>(sign) + 1, clause.span.end});
    const std::vector<std::string_view> start = wordsIn(set.in(code_).substr(0, 40));
    const auto first = std::find_if(start.begin(), start.end(), [](std::string_view word) {
      return word[0] != '\\' || commandAt(word).kind != TokenKind::space;
    });
    const bool isSet =
        set.in(code_).starts_with('{') ||
        (first != start.end() && hasAnyWord(*first, {"\\{", "\\lbrace", "∅", "\\emptyset", "\\varnothing"}));
    // The paper calls the set of all subterms W.
    return isSet && !(code[0] == 'W' && !draft_.hasRelation(set) && !hasAnyPart(code, {"∅", "\\emptyset"})) ? set
                                                                                                            : Span{};
  }

  static bool speaksOfSets(std::string_view code) {
    return hasAnyPart(code, {"∪", "∩", "∈", "∉", "⊂", "⊆", "⊇", "⟨", "≤", "≥", "/_", "arrow^", "arrow_", "↔*"}) ||
           hasAnyWord(code, {"\\cup", "\\cap", "\\bigcup", "\\in", "\\notin", "\\subset", "\\subseteq", "\\supseteq",
                             "\\langle", "\\leq", "\\geq", "\\le", "\\ge", "\\mid", "\\setminus", "\\tthue", "\\thue",
                             "\\ts"});
  }
  static bool hasDottedEquality(std::string_view code) { return hasAnyPart(code, {"\\doteq", "≐", "\\approx", "≈"}); }

  void learnFrom(const Clause& clause) {
    const std::string_view code = clause.span.in(code_);
    if (setOf(clause).end == 0) return;
    if (startsSignature(code)) {
      for (const std::string_view word : wordsIn(code)) declared_.insert(word);
    } else {
      definesSets_ = true;
      hasDottedSets_ = hasDottedSets_ || hasDottedEquality(code);
    }
  }

  // Where equations have a sign of their own and the symbols are listed, `height(t) = 1` is not one of them.
  bool isAboutTerms(std::string_view code) const {
    if (!hasDottedSets_ || declared_.empty() || !hasAnyPart(code, {"="})) return false;
    const std::vector<std::string_view> words = wordsIn(code);
    const auto isForeign = [&](std::string_view word) {
      return isAsciiLetter(static_cast<unsigned char>(word[0])) && !declared_.contains(word);
    };
    return std::any_of(words.begin(), words.end(), isForeign) || hasAnyPart(code, {"^0"});
  }

  // As `F = E ∪ {a = b}`, which must not be skipped with its equation.
  bool extendsSystem(const Clause& clause) const {
    const std::string_view code = clause.span.in(code_);
    const std::size_t brace = code.find('{');
    return brace != std::string_view::npos && isUsualSystemName(code.substr(0, code.find_first_of(" ="))) &&
           draft_.hasRelation({clause.span.begin + static_cast<std::uint32_t>(brace), clause.span.end});
  }

  static bool isPhrase(std::string_view code) {
    return (readsAsWords(code) && code.find(' ') != std::string_view::npos) || isProseWord(code);
  }

  bool mustKeep(const Clause& clause) {
    const std::string_view code = clause.span.in(code_);
    const bool hasRelation = draft_.hasRelation(clause.span);
    const bool isWords = !clause.isFormula && isPhrase(code);
    const std::string_view header = headerNameIn(code);
    isInSignature_ = header.empty() ? isInSignature_ && !hasRelation && !isWords : startsSignature(code);
    if (isInSignature_ || setOf(clause).end > 0 || hasDottedEquality(code)) return true;
    if (startsSignature(code) && hasAnyPart(code, {"="})) return true;
    if (hasRelation) return (!speaksOfSets(code) && !isAboutTerms(code)) || extendsSystem(clause);
    if (code == "+" || code == "*") return true;
    if (!header.empty())
      return isUsualSystemName(header) || (!definesSets_ && !(hasFormulas_ && isLeadingWord(header)));
    if (clause.isFormula)
      return !definesSets_ && isUsualSystemName(code) &&
             code_.substr(clause.span.end + 1 < code_.size() ? clause.span.end + 1 : 0).starts_with(':');
    if (code.ends_with(':') && !definesSets_) return code == ":";
    if (!hasFormulas_) return !isWords && !readsAsWords(code) && !hasAnyWord(code, {"and", "let", "but", "set"});
    return wordsIn(code).size() < 4 && code.find('(', 1) != std::string_view::npos && !readsAsWords(code);
  }

  Passage::Kind kindOf(const Clause& clause) const {
    if (!clause.isKept) return Passage::Kind::aside;
    if (clause.isSignature) return Passage::Kind::other;
    if (setOf(clause).end > 0) return Passage::Kind::system;
    if (draft_.hasRelation(clause.span)) return Passage::Kind::equation;
    const std::string_view code = clause.span.in(code_);
    return code.ends_with(':') || isUsualSystemName(code) ? Passage::Kind::header : Passage::Kind::other;
  }

  // The kept clauses and the formulas, with the words between them. An equation in several clauses is one passage.
  std::vector<Passage> passages() const {
    std::vector<Passage> found;
    const Clause* last = nullptr;
    for (const Clause& clause : clauses_) {
      if (!clause.isKept && !clause.isFormula) continue;
      if (last != nullptr && last + 1 == &clause && last->isKept && clause.isKept && !clause.isSignature &&
          found.back().kind != Passage::Kind::system && !last->span.in(code_).ends_with(':') &&
          (draft_.endsOpen(last->span) || draft_.startsOpen(clause.span))) {
        found.back() = {Passage::Kind::equation, {found.back().span.begin, clause.span.end}};
      } else {
        found.push_back({Passage::Kind::words, {last != nullptr ? last->span.end : 0, clause.span.begin}});
        found.push_back({kindOf(clause), clause.span});
      }
      last = &clause;
    }
    found.push_back({Passage::Kind::words, {last != nullptr ? last->span.end : 0, sizeOf(code_)}});
    return found;
  }

  // Puts a line end for all that lies between two kept clauses, and a `?` after each equation that the words ask.
  Edits withoutGaps() {
    std::vector<Passage> parts = passages();
    readSentences(draft_, parts);
    std::unordered_set<std::uint32_t> questionEnds;
    for (const Passage& each : parts) {
      if (each.isAsked && code_[each.span.end - 1] != '?') questionEnds.insert(each.span.end);
    }
    Edits edits = std::move(innerDelimiters_);
    std::uint32_t end = 0;
    bool skips = false;
    clauses_.push_back({{sizeOf(code_), sizeOf(code_)}, false, true});
    for (const Clause& clause : clauses_) {
      skips = skips || !clause.isKept;
      if (!clause.isKept) continue;
      const Span gap{end, clause.span.begin};
      const std::string mark = questionEnds.contains(end) ? "?" : "";
      const char* lineEnd = draft_.isLatex ? "\\\\ " : "\n";
      if (skips || !mark.empty() || gap.in(code_).find_first_of("$`\\") != std::string_view::npos)
        edits.push_back({gap, mark + (clause.span.in(code_) == ":" ? "" : lineEnd)});
      end = clause.span.end;
      skips = false;
    }
    return edits;
  }

  const Draft& draft_;
  std::string_view code_;
  bool dollarsDelimit_;
  std::vector<Clause> clauses_;
  Edits innerDelimiters_;  // Inside a set.
  std::uint32_t begin_ = 0;
  std::unordered_set<std::string_view> declared_;
  std::uint32_t depth_ = 0;
  bool isInPlainSet_ = false;
  bool isInFormula_ = false;
  bool hasFormulas_ = false;
  bool hasConstantDollar_ = false;  // As in f($), where it delimits nothing.
  bool definesSets_ = false;
  bool hasDottedSets_ = false;
  bool isInSignature_ = false;
};

}  // namespace

Edits withoutProse(const Draft& draft) { return ProseFilter(draft).edits(); }

}  // namespace gtes
