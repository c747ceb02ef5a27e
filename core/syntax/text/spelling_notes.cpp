// Notes on spellings in a valid text that probably mean something else. They take a second look at its tokens.
#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "syntax/readers.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

bool isMadeOf(std::string_view name, std::string_view letters) {
  return name.find_first_not_of(letters) == std::string_view::npos;
}

class SpellingNotes {
 public:
  SpellingNotes(Builder& builder, const std::string& text)
      : builder_(builder), signature_(builder.problem.signature), shared_(text) {
    for (Lexer lexer(shared_); !lexer.token().is(TokenKind::end); lexer.advance()) tokens_.push_back(lexer.token());
  }

  void noteAll() {
    for (std::size_t index = 0; index < tokens_.size(); ++index) {
      const Token& token = tokens_[index];
      if (at(index + 1).is(TokenKind::equals)) noteFormulaName(index);
      if (at(index + 1).is(TokenKind::equals)) noteStroke(token, at(index + 1));
      if (token.is(TokenKind::sum)) noteHyphen(index);
      if (token.is(TokenKind::separator) && shared_.isLatex) noteTie(token, at(index + 1));
      if (token.startsLine && token.text.starts_with('_')) noteEmphasis(index);
      if (token.is(TokenKind::name) && !token.isQuoted) noteLostPosition(at(index - 1), token);
      if (token.isQuoted) noteQuotedTerm(token);
      if ((token.text.starts_with('\'') || !isAscii(token.text)) && isSymbol(token)) noteOddCharacters(token);
    }
    noteWords();
    noteDollars();
    for (RawDiagnostic& note : notes_) builder_.note(std::move(note));
  }

  std::vector<Replacement> renaming(std::string_view name, const std::string& spelling) const {
    std::vector<Replacement> edits;
    for (const Token& token : tokens_) {
      if (token.is(TokenKind::name) && token.text == name) edits.push_back({token.span, spelling});
    }
    return edits;
  }

 private:
  const Token& at(std::size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
  std::string_view source(const Token& token) const { return token.span.in(shared_.text); }
  bool isSymbol(const Token& token) const {
    return token.is(TokenKind::name) && !token.isQuoted && signature_.find(token.text) != none;
  }
  std::uint32_t arityOf(std::string_view name) const {
    return signature_.find(name) == none ? none : signature_.arity(signature_.find(name));
  }

  // Each kind gets one note, at its first place, whose mend has the edits of all places.
  void add(RawDiagnostic note) {
    for (RawDiagnostic& earlier : notes_) {
      if (earlier.code != note.code) continue;
      std::vector<Replacement>& edits = earlier.mend.edits;
      if (!edits.empty()) edits.insert(edits.end(), note.mend.edits.begin(), note.mend.edits.end());
      return;
    }
    notes_.push_back(std::move(note));
  }

  // φ := g(p) = q
  void noteFormulaName(std::size_t index) {
    const Token& name = at(index);
    const Token& sign = at(index + 1);
    if (!isSymbol(name) || (!name.startsLine && (at(index - 1).isRelation() || at(index - 1).isOperator()))) return;
    std::size_t next = index + 2;
    for (std::uint32_t depth = 0; next < tokens_.size() && !at(next).isRelation(); ++next) {
      depth += at(next).is(TokenKind::open) ? 1 : 0;
      depth -= at(next).is(TokenKind::close) ? 1 : 0;
      const bool followsTerm = at(next - 1).is(TokenKind::name) || at(next - 1).is(TokenKind::close);
      const bool ends = at(next).is(TokenKind::comma) || at(next).is(TokenKind::separator) ||
                        (followsTerm && (at(next).is(TokenKind::name) || at(next).startsLine));
      if (depth == 0 && ends) return;
    }
    if (!at(next).isRelation()) return;
    const bool defines = source(at(next)) != source(sign) &&
                         isAmong(source(sign), ":= ::= ≔ \\coloneqq ≡ \\equiv <=> ⇔ ⟺ \\Leftrightarrow");
    const bool isFormulaName =
        isAmong(name.text.substr(0, 2), "φ ϕ ψ Φ Ψ Γ") || isAmong(name.text, "phi psi Phi Gamma");
    if (!defines && !isFormulaName) return;
    const Span head{name.span.begin, sign.span.end};
    const bool namesSystem = isUsualSystemName(name.text) && builder_.problem.systemCount() == 1;
    add({head,
         mentioned(name.text) +
             " is read as a constant that equals the next two terms. If it names the formula, delete it.",
         "formula-name",
         namesSystem ? RawMend{"Make it a header", {{{name.span.end, head.end}, ":"}}}
                     : RawMend{"Delete the name", {{head, ""}}}});
  }

  // A PDF gives `a ≠ b` as `a6= b`.
  void noteStroke(const Token& name, const Token& sign) {
    if (!name.text.ends_with('6') || name.span.end != sign.span.begin ||
        !shared_.text.substr(sign.span.begin).starts_with("= "))
      return;
    add({name.span,
         mentioned(name.text) + " is read as a name. A PDF gives `≠` as `6=`, and that may be meant.",
         "pdf-stroke",
         {"Write `≠`", {{{name.span.end - 1, sign.span.end}, " ≠"}}}});
  }

  // An index that runs into its term, as in `a =_Eb`, and a power that a PDF has flattened, as in `f3(a)`.
  void noteLostPosition(const Token& before, const Token& token) {
    const std::string_view name = token.text;
    if (before.isRelation() && before.span.end == token.span.begin && name.size() > 1 && name[0] == '_' &&
        isUsualSystemName(name.substr(1, 1))) {
      const std::uint32_t end = token.span.begin + 2;
      add({token.span,
           mentioned(name) + " is read as a name. If it starts with the index of the sign, put a space after that.",
           "attached-index",
           {"Add the space", {{{end, end}, " "}}}});
    } else if (name.size() == 2 && name[1] >= '2' && name[1] <= '9' && arityOf(name) == 1 &&
               isUnary(name.substr(0, 1))) {
      add({token.span,
           mentioned(name) + " is read as a symbol of its own. A power is written with `^`.",
           "flat-power",
           {"Write powers", {{{token.span.end - 1, token.span.end - 1}, "^"}}}});
    }
  }

  bool isUnary(std::string_view name) const {
    const Signature& asked = builder_.asked->problem.signature;
    return arityOf(name) == 1 || (asked.find(name) != none && asked.arity(asked.find(name)) == 1);
  }

  // _a = b_
  void noteEmphasis(std::size_t first) {
    std::size_t last = first;
    while (last + 1 < tokens_.size() && !at(last + 1).startsLine) ++last;
    if (!source(at(last)).ends_with('_') || source(at(first)).ends_with('_')) return;
    const Span line{at(first).span.begin, at(last).span.end};
    add({line,
         "The underscores at the ends of this line are read as parts of names, and not as Markdown.",
         "emphasis",
         {"Delete them", deleted({{line.begin, line.begin + 1}, {line.end - 1, line.end}})}});
  }

  // is-zero, but not a-b or n-1.
  void noteHyphen(std::size_t index) {
    const Token& left = at(index - 1);
    const Token& right = at(index + 1);
    const Span span = at(index).span;
    if (!isAmong(source(at(index)), "- ‐ ‑") || !isSymbol(left) || !isSymbol(right) || left.span.end != span.begin ||
        right.span.begin != span.end)
      return;
    const auto letters = [](std::string_view name) {
      return std::find_if_not(name.begin(), name.end(),
                              [](char byte) { return isAsciiLetter(static_cast<unsigned char>(byte)); }) -
             name.begin();
    };
    if (letters(left.text) == 0 ||
        (letters(right.text) == 0 ? letters(left.text) < 3 : letters(left.text) + letters(right.text) < 3))
      return;
    const Span whole{left.span.begin, right.span.end};
    add({whole,
         mentioned(whole.in(shared_.text)) +
             " is read as a subtraction. If it is one name, join it with `_`, or put it in double quotes.",
         "hyphen",
         {"Join with `_`", {{span, "_"}}}});
  }

  // \wedge ~p = r
  void noteTie(const Token& conjunction, const Token& next) {
    const Span gap{conjunction.span.end, std::max(conjunction.span.end, next.span.begin)};
    if (!gap.in(shared_.text).ends_with(" ~") || source(conjunction) == "." || source(conjunction) == ";") return;
    add({{gap.end - 1, gap.end},
         "In LaTeX, `~` is a space, and not a negation. A disequation is written `s \\neq t`.",
         "tie"});
  }

  // "f(a)", as in a program's list of strings.
  void noteQuotedTerm(const Token& token) {
    const std::size_t bracket = token.text.find('(');
    if (bracket == 0 || bracket == std::string_view::npos || !token.text.ends_with(')') || arityOf(token.text) != 0)
      return;
    add({token.span,
         mentioned(source(token)) + " is read as one constant. If it is a term, delete the quotes.",
         "quoted-term",
         {"Delete the quotes", {{token.span, std::string(token.text)}}}});
  }

  void noteOddCharacters(const Token& token) {
    const std::string_view name = source(token);
    for (const std::string_view caret : {"ˆ", "＾", "˄", "⌃", "ᶺ", "˰", "\u0302"}) {
      const std::size_t place = name.find(caret);
      if (place == std::string_view::npos || place == 0 || (caret == "\u0302" && !isNumeral(name.substr(place + 2))))
        continue;
      const std::uint32_t begin = token.span.begin + static_cast<std::uint32_t>(place);
      RawMend mend{"Write `^`", {{{begin, begin + sizeOf(caret)}, "^"}}};
      const bool isPower = isNumeral(name.substr(place + caret.size())) && arityOf(token.text) == 1;
      add({token.span,
           mentioned(name) + " is read as one name, since its caret is U+" + hexDigits(firstCharacter(caret).code) +
               ". A power is written with `^`.",
           "look-alike-caret", isPower ? mend : RawMend{}});
    }
    std::string_view bare = name;
    const auto isQuote = [](std::string_view sign) { return isAmong(sign, "' ’ ′ ´ ʼ ʻ ʽ ˈ ˋ ˊ ˮ ʺ ″ ＇ ❛ ❜ ❝ ❞"); };
    for (std::size_t first = firstCharacter(bare).length; bare.size() > first && isQuote(bare.substr(0, first));
         first = firstCharacter(bare).length) {
      bare.remove_prefix(first);
      std::size_t last = bare.size() - 1;
      while (isContinuation(bare[last])) --last;
      if (last > 0 && isQuote(bare.substr(last))) bare = bare.substr(0, last);
    }
    if (bare == name || bare == "'") return;
    add({token.span,
         mentioned(name) + " is read with its quotes, so it differs from " + mentioned(bare) +
             ". Only double quotes enclose a name.",
         "single-quotes",
         {"Delete the quotes", {{token.span, std::string(bare)}}}});
  }

  // ffa for f(f(a)): function letters, then one more character.
  bool isApplication(std::string_view name, bool hasFunctions) const {
    const std::string_view heads = name.substr(0, name.size() - 1);
    const std::string_view last = name.substr(heads.size());
    if (hasFunctions)
      return arityOf(last) == 0 &&
             std::all_of(heads.begin(), heads.end(),
                         [&](const char& head) {
                           return arityOf({&head, 1}) == 1;
                         }) &&
             !isNumeral(last == "0" ? "" : last) && name != "f0" && name != "g0";
    return (isMadeOf(heads, "fgh") && isMadeOf(last, "abcdepqrxyz#")) ||
           (isMadeOf(heads, "s") && isMadeOf(last, name.size() > 2 ? "0z" : "z"));
  }

  // A word has its letters from one stretch of the alphabet, which `nil` and `succ` have not.
  static bool isWord(std::string_view name) {
    constexpr std::array<std::string_view, 9> alphabets{"abcde", "fgh", "ijk",   "lmn", "pqrst",
                                                        "uvw",   "xyz", "ABCDE", "RST"};
    const auto fits = [&](std::string_view alphabet) { return isMadeOf(name, alphabet); };
    return std::any_of(alphabets.begin(), alphabets.end(), fits) ||
           (isMadeOf(name, name.substr(0, 1)) && isAsciiLetter(static_cast<unsigned char>(name[0])));
  }

  void noteWords() {
    constexpr std::string_view ordinary =
        "add ADD added bad bed be bee cab dad dead dec acc ace ptr str sqr sqrt tt ff he ha";
    bool hasFunctions = false;
    for (TermId term = 0; term < builder_.problem.terms.size() && !hasFunctions; ++term)
      hasFunctions = !builder_.problem.terms.arguments(term).empty();
    std::set<std::string_view> constants;
    for (const Token& token : tokens_) {
      if (isSymbol(token) && arityOf(token.text) == 0 && !builder_.isDeclared(signature_.find(token.text)))
        constants.insert(token.text);
    }
    // One name alone shows nothing: its letters must return in another.
    std::array<std::uint32_t, 256> uses{};
    for (const std::string_view name : constants) {
      for (const char letter : std::set<char>(name.begin(), name.end()))
        uses[static_cast<unsigned char>(letter)] +=
            isWord(name) || name.size() == 1 || isApplication(name, hasFunctions) ? 1 : 0;
    }
    const auto isShared = [&](char letter) { return uses[static_cast<unsigned char>(letter)] > 1; };
    for (const Token& token : tokens_) {
      const std::string_view name = token.text;
      if (!isSymbol(token) || !constants.contains(name) || name.size() < 2 || isAmong(name, ordinary)) continue;
      const bool recurs = std::any_of(name.begin(), name.end(), isShared) || name[0] == name[1];
      noteWord(token, hasFunctions, recurs);
    }
  }

  void noteWord(const Token& token, bool hasFunctions, bool recurs) {
    const std::string_view name = token.text;
    std::string meant(1, name[0]);
    if (isApplication(name, hasFunctions) && (hasFunctions || recurs)) {
      for (const char letter : name.substr(1)) meant.append("(").push_back(letter);
      meant.append(name.size() - 1, ')');
      add({token.span,
           mentioned(name) + " is read as one constant. Arguments go in brackets, as in " + mentioned(meant) + ".",
           "bare-application",
           {"Add the brackets", {{token.span, meant}}}});
    } else if (!hasFunctions && isWord(name) && recurs && !listsSymbols()) {
      for (const char letter : name.substr(1)) meant.append("*").push_back(letter);
      add({token.span,
           mentioned(name) + " is read as one constant, not as a word. A product is written " + mentioned(meant) +
               ", and it is not associative.",
           "word",
           {"Write products", {{token.span, meant}}}});
    }
  }

  bool listsSymbols() const { return signature_.size() > 0 && builder_.isDeclared(0) && signature_.arity(0) == 0; }

  // Without a LaTeX command, `$` is part of a name. With one, it is a delimiter.
  void noteDollarsInNames() {
    std::vector<Span> dollars;
    for (const Token& token : tokens_) {
      if (!isSymbol(token) || token.text.size() < 2) continue;
      if (source(token).starts_with('$')) dollars.push_back({token.span.begin, token.span.begin + 1});
      if (!source(token).ends_with('$')) continue;
      dollars.push_back({token.span.end - 1, token.span.end});
      add({token.span,
           mentioned(token.text) +
               " is read as one name, since the text has no LaTeX command. If the `$` is a delimiter, delete it.",
           "dollar-in-name",
           {"Delete the delimiters", deleted(std::exchange(dollars, {}))}});
    }
  }

  void noteDollars() {
    if (!shared_.isLatex) return noteDollarsInNames();
    std::vector<Span> dollars;
    auto comment = shared_.comments.begin();
    for (std::size_t index = 0; index <= tokens_.size(); ++index) {
      const std::uint32_t end = index < tokens_.size() ? at(index).span.begin : sizeOf(shared_.text);
      for (std::uint32_t place = at(index - 1).span.end; place < end; ++place) {
        while (comment != shared_.comments.end() && comment->end <= place) ++comment;
        if (shared_.text[place] == '$' && (comment == shared_.comments.end() || place < comment->begin))
          dollars.push_back({place, place + 1});
      }
    }
    noteDelimiters(dollars);
  }

  void noteDelimiters(const std::vector<Span>& dollars) {
    const auto isNameAt = [&](std::size_t place) {
      return place < shared_.text.size() && shared_.isNameByte[static_cast<unsigned char>(shared_.text[place])];
    };
    const auto startsName = [&](Span dollar) {
      return isNameAt(dollar.end) && !isNameAt(dollar.begin - std::size_t{1});
    };
    const auto endsName = [&](Span dollar) { return !isNameAt(dollar.end) && isNameAt(dollar.begin - std::size_t{1}); };
    const bool areInNames = std::all_of(dollars.begin(), dollars.end(), startsName) ||
                            std::all_of(dollars.begin(), dollars.end(), endsName);
    std::optional<Span> doubtful;
    for (std::size_t index = 1; index < dollars.size() && !doubtful; index += 2) {
      if (startsName(dollars[index]) &&
          std::string_view(" \n").find(shared_.text[dollars[index].begin - 1]) != std::string_view::npos)
        doubtful = dollars[index];
    }
    if (!dollars.empty() && areInNames) doubtful = dollars[0];
    if (!doubtful && dollars.size() % 2 == 1) doubtful = dollars.back();
    if (!doubtful) return;
    RawMend mend{"Write `\\$`", {}};
    for (const Span dollar : dollars) {
      if (areInNames) mend.edits.push_back({dollar.start(), "\\"});
    }
    add({*doubtful, "The text has a LaTeX command, so this `$` is a delimiter. In a name, write `\\$`.",
         "dollar-delimiter", std::move(mend)});
  }

  static std::vector<Replacement> deleted(const std::vector<Span>& spans) {
    std::vector<Replacement> edits(spans.size());
    for (std::size_t index = 0; index < spans.size(); ++index) edits[index].span = spans[index];
    return edits;
  }

  Builder& builder_;
  const Signature& signature_;
  LexedText shared_;
  std::vector<Token> tokens_;
  Token end_;
  std::vector<RawDiagnostic> notes_;
};

}  // namespace

void noteSpellings(Builder& builder, const std::string& text) {
  if (text.size() <= maxTypedBytes) SpellingNotes(builder, text).noteAll();
}

std::vector<Replacement> renaming(Builder& builder, const std::string& text, std::string_view name,
                                  const std::string& spelling) {
  return text.size() <= maxTypedBytes ? SpellingNotes(builder, text).renaming(name, spelling)
                                      : std::vector<Replacement>{};
}

}  // namespace gtes
