#include "syntax/text/spellings.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>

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

struct Tables {
  Tables() {
    for (const Synonyms& group : synonyms) {
      for (std::string_view sources = group.sources; !sources.empty();) {
        const std::string_view source = takeWord(sources);
        bySource.emplace(source, Spelling{source, group.kind, group.text});
        std::size_t& longest = longestSign[static_cast<unsigned char>(source[0])];
        longest = std::max(longest, source.size());
      }
    }
    for (std::string_view words = namedCharacters; !words.empty();) {
      const std::string_view command = takeWord(words);
      const std::string_view character = takeWord(words);
      bySource.emplace(command, Spelling{command, TokenKind::name, character});
      commands.emplace(character, command);
    }
  }

  std::unordered_map<std::string_view, Spelling> bySource;
  std::array<std::size_t, 256> longestSign{};  // By its first byte.
  std::unordered_map<std::string_view, std::string_view> commands;
};

const Tables& tables() {
  static const Tables instance;
  return instance;
}

std::optional<Spelling> exactly(std::string_view source) {
  const auto entry = tables().bySource.find(source);
  return entry == tables().bySource.end() ? std::nullopt : std::optional(entry->second);
}

Spelling commandAt(std::string_view text) {
  if (text.size() == 1 || text[1] == ' ' || text[1] == '\t' || text[1] == '\n')
    return {text.substr(0, 1), TokenKind::space, ""};
  std::size_t length = 1;
  while (length < text.size() && isAsciiLetter(static_cast<unsigned char>(text[length]))) ++length;
  if (length == 1) length += firstCharacter(text.substr(1)).length;
  const std::string_view source = text.substr(0, length);
  return exactly(source).value_or(Spelling{source, TokenKind::bad, ""});
}

}  // namespace

Spelling spellingAt(std::string_view text) {
  if (text.starts_with('\\')) return commandAt(text);
  std::size_t length = text.empty() ? 0 : tables().longestSign[static_cast<unsigned char>(text[0])];
  for (length = std::min(length, text.size()); length > 0; --length) {
    if (const auto spelling = exactly(text.substr(0, length))) return *spelling;
  }
  return {"", TokenKind::bad, ""};
}

bool isOperatorName(std::string_view name) {
  if (name.size() > 3 || isAsciiLetter(static_cast<unsigned char>(name[0]))) return false;
  const auto spelling = exactly(name);
  return spelling && spelling->text == name &&
         (spelling->kind == TokenKind::sum || spelling->kind == TokenKind::product);
}

std::string_view commandFor(std::string_view character) {
  const auto entry = tables().commands.find(character);
  return entry == tables().commands.end() ? "" : entry->second;
}

}  // namespace gtes
