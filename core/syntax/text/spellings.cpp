#include "syntax/text/spellings.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// Spellings with one meaning, separated by spaces. Commands have their backslash.
struct Synonyms {
  TokenKind kind;
  std::string_view text;
  std::string_view sources;
};

constexpr std::array synonyms{
    Synonyms{TokenKind::equals, "=",
             "= == === := ::= =. =̇ ˙= ≐ ≈ ≃ ≅ ≡ ≔ ≑ ＝ ∼ ~ \\doteq \\approx \\simeq \\cong \\equiv \\sim \\coloneqq"},
    Synonyms{TokenKind::equals, "→",
             "-> --> ->= –> —> −> −→ → ⟶ ↦ ⟼ ➔ ➝ ⇝ \\to \\rightarrow \\longrightarrow \\mapsto \\longmapsto \\leadsto"},
    Synonyms{TokenKind::equals, "←", "<- <-- <– <— ←− ← ⟵ \\leftarrow \\longleftarrow \\gets"},
    Synonyms{TokenKind::equals, "↔", "<-> <--> ←→ ↔ ⟷ \\leftrightarrow \\longleftrightarrow"},
    Synonyms{TokenKind::equals, "⇒",
             "=> ==> <=> ⇒ ⟹ ⇔ ⟺ \\Rightarrow \\Longrightarrow \\Leftrightarrow \\Longleftrightarrow"},
    Synonyms{TokenKind::unequal,
             "!=", "!= !== /= =/= <> ~= ≠ ≉ ≢ ≄ ≇ ≁ ↛ ↮ \\neq \\ne \\nsim \\ncong \\napprox \\nequiv"},
    Synonyms{TokenKind::asks, "=?", "=? ?= ==? =?= ≐? ≈? \\questeq"},
    Synonyms{TokenKind::accent, "/", "\u0338 \\not"},
    Synonyms{TokenKind::accent, ".", "\\dot"},
    Synonyms{TokenKind::accent, "^", "\\stackrel \\overset"},
    Synonyms{TokenKind::questionMark, "?", "? ？"},
    Synonyms{TokenKind::bad,
             "An ellipsis cannot be filled in. Write out each equation, or use a power such as `f^9(a)`.",
             ".. ... … ⋯ \\ldots \\cdots \\dots \\vdots"},
    Synonyms{TokenKind::bad, "Only round brackets enclose arguments. A name with other signs goes in double quotes.",
             "[ ] ⟨ ⟩"},
    Synonyms{TokenKind::bad, "A comment starts with `%` or `//` and runs to the end of its line.", "/* */ --"},
    Synonyms{
        TokenKind::bad,
        "Here a character was lost, probably when the text was saved in a legacy encoding. Type it again, and save "
        "as UTF-8.",
        "\uFFFD"},
    Synonyms{TokenKind::open, "(", "( （"},
    Synonyms{TokenKind::close, ")", ") ）"},
    Synonyms{TokenKind::comma, ",", ", ， 、"},
    Synonyms{TokenKind::separator, ";", "; . & && ∧ /\\ ； 。 \\land \\wedge \\&"},
    Synonyms{TokenKind::colon, ":", ": ： ∶ \\colon"},
    Synonyms{TokenKind::openSet, "{", "{ ｛ \\{ \\lbrace"},
    Synonyms{TokenKind::closeSet, "}", "} ｝ \\} \\rbrace"},
    Synonyms{TokenKind::emptySet, "∅", "∅ \\emptyset \\varnothing"},
    Synonyms{TokenKind::sum, "+", "+ ＋"},
    Synonyms{TokenKind::sum, "-", "- − – ‐ ‑"},
    Synonyms{TokenKind::product, "*", "* ∗ \\ast"},
    Synonyms{TokenKind::product, "/", "/ ∕"},
    Synonyms{TokenKind::product, "·", "· ⋅ ∙ \\cdot"},
    Synonyms{TokenKind::product, "×", "× \\times"},
    Synonyms{TokenKind::product, "∘", "∘ \\circ"},
    Synonyms{TokenKind::space, "",
             "\\, \\; \\: \\! \\> \\/ \\( \\) \\[ \\] \\quad \\qquad \\enspace \\thinspace \\left \\right \\big \\Big "
             "\\bigl \\bigr \\Bigl \\Bigr \\bigg \\biggl \\biggr \\displaystyle \\textstyle \\nonumber \\notag "
             "\\noindent \\allowbreak \\rm \\it \\bf \\cal \\em \\hfill \\item \\smallskip \\medskip \\bigskip "
             "\\negthinspace"},
    Synonyms{TokenKind::lineEnd, "", "\\\\ \\newline \\par \\cr \\linebreak"},
    Synonyms{TokenKind::wrapper, "",
             "\\mathrm \\mathit \\mathsf \\mathtt \\mathnormal \\mathop \\mathrel \\mathbin \\operatorname \\text "
             "\\textrm \\textit \\textsf \\texttt \\mbox \\ensuremath \\mathcal \\mathscr \\mathbb \\mathfrak \\mathbf "
             "\\boldsymbol \\textbf \\emph"},
};

// Each command for a character of a name, then that character. Of two commands, the first is used for writing.
constexpr std::string_view namedCharacters =
    "\\# # \\$ $ \\_ _ \\pounds £ \\mathsterling £ \\textsterling £ \\flat ♭ \\sharp ♯ \\natural ♮ \\bot ⊥ \\perp ⊥ "
    "\\top ⊤ \\infty ∞ \\partial ∂ \\nabla ∇ \\dagger † \\ddagger ‡ \\ell ℓ \\prime ' \\S § \\clubsuit ♣ "
    "\\diamondsuit ♢ \\heartsuit ♡ \\spadesuit ♠ \\cup ∪ \\cap ∩ \\oplus ⊕ \\otimes ⊗ \\neg ¬ \\lnot ¬ \\vee ∨ \\lor ∨ "
    "\\star ⋆ "
    "\\alpha α \\beta β "
    "\\gamma γ \\delta δ \\varepsilon ε \\epsilon ϵ \\zeta ζ \\eta η \\theta θ \\vartheta ϑ \\iota ι \\kappa κ "
    "\\lambda λ \\mu μ \\nu ν \\xi ξ \\pi π \\rho ρ \\varrho ϱ \\sigma σ \\varsigma ς \\tau τ \\upsilon υ \\varphi φ "
    "\\phi ϕ \\chi χ \\psi ψ \\omega ω \\Gamma Γ \\Delta Δ \\Theta Θ \\Lambda Λ \\Xi Ξ \\Pi Π \\Sigma Σ \\Upsilon Υ "
    "\\Phi Φ "
    "\\Psi Ψ \\Omega Ω";

std::string_view takeWord(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find(' '));
  words.remove_prefix(std::min(word.size() + 1, words.size()));
  return word;
}

// Spellings are filed under the byte that best tells them apart: a command's first letter, or the last byte of a
// sign's first character.
unsigned char keyOf(std::string_view text) {
  const std::size_t place = text[0] == '\\' ? 1 : isAscii(text[0]) ? 0 : firstCharacter(text).length - std::size_t{1};
  return static_cast<unsigned char>(text[place < text.size() ? place : 0]);
}

using SpellingTable = std::array<std::vector<Spelling>, 256>;

SpellingTable allSpellings() {
  SpellingTable table;
  for (const Synonyms& group : synonyms) {
    for (std::string_view sources = group.sources; !sources.empty();) {
      const std::string_view source = takeWord(sources);
      table[keyOf(source)].push_back({source, group.kind, group.text});
    }
  }
  for (std::string_view words = namedCharacters; !words.empty();) {
    const std::string_view command = takeWord(words);
    table[keyOf(command)].push_back({command, TokenKind::name, takeWord(words)});
  }
  return table;
}

std::string_view commandAt(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && isAsciiLetter(static_cast<unsigned char>(text[length]))) ++length;
  return text.substr(0, length > 1 ? length : 1 + firstCharacter(text.substr(1)).length);
}

}  // namespace

Spelling spellingAt(std::string_view text) {
  static const SpellingTable table = allSpellings();
  Spelling found{"", TokenKind::bad, ""};
  if (text.empty()) return found;
  const bool isCommand = text[0] == '\\';
  if (isCommand && (text.size() == 1 || text[1] == ' ' || text[1] == '\t' || text[1] == '\n'))
    return {text.substr(0, 1), TokenKind::space, ""};
  if (isCommand) found.source = text = commandAt(text);
  for (const Spelling& each : table[keyOf(text)]) {
    const bool isLonger = isCommand ? each.source.size() == text.size() : each.source.size() > found.source.size();
    if (isLonger && each.source.size() <= text.size() && each.source.back() == text[each.source.size() - 1] &&
        text.starts_with(each.source))
      found = each;
  }
  return found;
}

bool isOperatorName(std::string_view name) {
  const Spelling spelling = spellingAt(name);
  return spelling.source == name && spelling.text == name && Token{spelling.kind}.isOperator();
}

std::string_view commandFor(std::string_view character) {
  for (std::string_view words = namedCharacters; !words.empty();) {
    const std::string_view command = takeWord(words);
    if (takeWord(words) == character) return command;
  }
  return "";
}

}  // namespace gtes
