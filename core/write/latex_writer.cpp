// An explanation as a whole document for pdflatex. Its body needs only amssymb, so that it can be pasted into notes.
#include <array>

#include "syntax/text/spellings.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::size_t widestTable = 70;  // In characters. Neither a table nor an underline can break.
constexpr std::size_t longestTable = 30;

bool isAccentedLetter(char32_t code) {
  if (std::u32string_view(U"ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž").find(code) != std::u32string_view::npos)
    return true;
  return code >= 0xC0 && code <= 0xFF && std::u32string_view(U"ÐðÞþ×÷").find(code) == std::u32string_view::npos;
}

// For math mode. A character that pdflatex cannot set with amssymb alone is given by its number.
std::string latexCharacter(char32_t code) {
  static constexpr std::array<std::pair<char32_t, std::string_view>, 21> signs{{
      {U'∧', "\\land "},
      {U'↔', "\\leftrightarrow "},
      {U'←', "\\leftarrow "},
      {U'↓', "\\downarrow "},
      {U'↑', "\\uparrow "},
      {U'→', "\\to "},
      {U'∪', "\\cup "},
      {U'∩', "\\cap "},
      {U'…', "\\ldots "},
      {U'⋮', "\\vdots "},
      {U'·', "\\cdot "},
      {U'×', "\\times "},
      {U'∘', "\\circ "},
      {U'≐', "\\doteq "},
      {U'≠', "\\neq "},
      {U'●', "\\bullet "},
      {U'£', "\\mathsterling{}"},
      {'\'', "{}'{}"},
      {'{', "\\{"},
      {'}', "\\}"},
      {',', ",\\penalty700 "},  // A line breaks inside a term only if
                                // it must.
  }};
  for (const auto& [sign, command] : signs) {
    if (sign == code) return std::string(command);
  }
  std::string bytes;
  appendCharacter(bytes, code);
  if (std::string_view("()[]+-*/<>=!?.").find(bytes) != std::string_view::npos) return bytes;
  if (const std::string_view command = commandFor(bytes); !command.empty()) return std::string(command) + "{}";
  if (code < 0x80) return "\\mbox{\\ttfamily\\char" + std::to_string(code) + "}";
  if (isAccentedLetter(code)) return "\\mbox{\\itshape " + bytes + "}";
  return "\\mbox{\\scriptsize[U+" + hexDigits(code) + "]}";
}

std::string latexWords(std::string_view text) {
  std::string result;
  forEachCharacter(text, [&](char32_t code) {
    const bool isPlain = isAsciiLetter(code) || isDigit(code) || isAccentedLetter(code) ||
                         std::u32string_view(U" .,:;!?()'/-–—‘’“”…").find(code) != std::u32string_view::npos;
    if (isPlain) return appendCharacter(result, code);
    result += "$" + latexCharacter(code) + "$";
  });
  return result;
}

std::string latexCells(const Row& row, const char* separator) {
  std::string text;
  for (const Prose& cell : row) text += (&cell == row.data() ? "" : separator) + typeset(cell);
  return text;
}

std::string latexTable(const Block& block) {
  std::vector<Row> rows = block.rows;
  if (!block.headings.empty()) rows.insert(rows.begin(), block.headings);
  std::vector<std::size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max<std::size_t>(widths[column], characterCount(row[column].plain()) + 2);
    }
  }
  const std::string bar = block.kind == Block::Kind::box ? "|" : "";
  const std::string rule = block.kind == Block::Kind::box ? "\\hline\n" : "";
  std::string text = "\\begin{tabular}{" + bar;
  std::size_t width = 0;
  for (const std::size_t each : widths) width += each;
  for (const std::size_t each : widths) {
    // A table that is too wide gets columns whose lines break.
    text += (width <= widestTable ? "l" : "p{" + std::to_string(each * (30 - widths.size()) / width + 1) + "em}") + bar;
  }
  const bool fits = rows.size() <= longestTable && width <= 3 * widestTable && widths.size() < 12;
  text = fits ? text + "}\n" + rule : "";
  for (const Row& row : rows) {
    text += fits ? "{}" + latexCells(row, " & ") + " \\\\\n" + rule : latexParagraph(latexCells(row, "\\quad "));
  }
  return fits && !rows.empty() ? latexParagraph(text + "\\end{tabular}") : fits ? "" : text;
}

std::string latexBlock(const Block& block) {
  std::string text;
  if (block.kind >= Block::Kind::drawing) return "";
  if (block.kind == Block::Kind::formulas) {
    // Entries are inline formulas, so that lines and pages can break between them.
    for (const Row& row : block.rows) text += (text.empty() ? "" : ",\\hspace{0.6em}\n") + typeset(row[0]);
    const std::string name = block.text.isEmpty() ? "" : typeset(block.text) + " $=$ ";
    text =
        latexParagraph("\\hangindent=2em\n" + name + (text.empty() ? "$\\emptyset$" : "$\\{\\,$" + text + "$\\,\\}$"));
  } else if (block.kind == Block::Kind::list || block.kind == Block::Kind::chain) {
    for (const Row& row : block.rows) {
      text += row.size() == 1 ? "\\item[--] " + typeset(row[0]) : "\\item[" + typeset(row[0]) + "] " + typeset(row[1]);
      text += row.size() > 2 ? "\\quad\\hspace*{\\fill}" + typeset(row[2]) + "\n" : "\n";
    }
    if (!text.empty()) text = "\\begin{list}{}{\\itemsep=0pt \\parsep=2pt}\n" + text + "\\end{list}\n";
  } else {
    text = latexParagraph(typeset(block.text)) + latexTable(block);
  }
  return text + latexParagraph(block.paging ? block.paging->cutNote() : "");
}

}  // namespace

std::string latexMath(std::string_view text) {
  std::string result;
  std::string run;  // Of letters and digits, of superscripts or of subscripts, as `opening` says.
  std::string_view opening;
  bool isQuoted = false;
  const auto endRun = [&] {
    const bool isBare = opening == "\\mathit{" && (run.size() == 1 || isNumeral(run));
    if (!run.empty()) result += isBare ? run : std::string(opening) + run + "}";
    run.clear();
  };
  const auto extend = [&](std::string_view kind, std::size_t character) {
    if (kind != opening) endRun();
    opening = kind;
    run += static_cast<char>(character);
  };
  forEachCharacter(text, [&](char32_t code) {
    const std::size_t digit = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉").find(code);
    if (digit < 20) return extend(digit < 10 ? "{}^{" : "{}_{", '0' + digit % 10);
    if (isAsciiLetter(code) || isDigit(code)) return extend("\\mathit{", code);
    endRun();
    if (code == '"') isQuoted = !isQuoted;
    const std::string_view space = isQuoted ? "\\ " : " ";
    result += code == ' ' ? std::string(space) : latexCharacter(code);
  });
  endRun();
  return result;
}

std::string latexParagraph(const std::string& text) { return text.empty() ? "" : "\n" + text + "\n\\smallskip\n"; }

std::string typeset(const Prose& prose) {
  std::string text;
  for (const std::span<const Piece> run : prose.runs()) {
    std::string inner;
    for (const Piece& piece : run) {
      // An empty group at each end gives a leading or final sign its usual space.
      inner += piece.kind == Piece::Kind::words ? latexWords(piece.text) : "${}" + latexMath(piece.text) + "{}$";
    }
    const Emphasis emphasis = run[0].decoration.emphasis;
    if (emphasis == Emphasis::redex && inner.size() < 2 * widestTable) inner.insert(0, "\\underline{") += "}";
    if (emphasis == Emphasis::strong) inner.insert(0, "\\emph{") += "}";
    text += (emphasis == Emphasis::witness ? "$\\bullet$~" : "") + inner;
  }
  return text;
}

std::string latexSections(const Explanation& explanation) {
  std::string text;
  for (const Section& section : explanation.sections) {
    if (!section.title.isEmpty()) text += "\n\\subsection*{" + typeset(section.title) + "}\n";
    for (const Block& block : section.blocks) requireRoom(text += latexBlock(block));
  }
  return text;
}

std::string latexDocument(const std::string& packages, const std::string& body) {
  return "\\documentclass{article}\n\\usepackage{" + packages + "}\n\\begin{document}\n\\raggedright\n" + body +
         "\n\\end{document}\n";
}

std::string writeLatex(const Explanation& explanation) {
  const std::string title =
      explanation.headline.isEmpty() ? "" : "\n\\section*{" + typeset(explanation.headline) + "}\n";
  return latexDocument("amssymb", title + latexParagraph(typeset(explanation.meaning)) + latexSections(explanation));
}

}  // namespace gtes
