// Explanations and diagnostics for a terminal.
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t widestColumn = 48;
constexpr std::uint32_t widestLine = 100;

std::string plainText(const Prose& prose) {
  std::string text;
  for (const std::span<const Piece> run : prose.runs()) {
    const Emphasis emphasis = run[0].decoration.emphasis;
    text += emphasis == Emphasis::redex ? "«" : emphasis == Emphasis::witness ? "● " : "";
    for (const Piece& piece : run) text += piece.text;
    text += emphasis == Emphasis::redex ? "»" : "";
  }
  return text;
}

// Breaks between words, and never inside a formula.
std::string wrapped(const Prose& prose, const std::string& indent = "") {
  std::vector<std::string> words(1);
  for (const std::span<const Piece> run : prose.runs()) {
    if (run[0].decoration.emphasis == Emphasis::witness) words.back() += "● ";
    for (const Piece& piece : run) {
      for (const char byte : piece.text) {
        if (byte == ' ' && piece.kind == Piece::Kind::words) {
          words.emplace_back();
        } else {
          words.back() += byte;
        }
      }
    }
  }
  std::string text;
  const std::string lineBreak = "\n" + indent + indent;
  std::size_t width = 0;
  for (const std::string& word : words) {
    const bool breaks = width > 0 && width + 1 + characterCount(word) > widestLine;
    text.append(width == 0 ? indent : breaks ? lineBreak : " ").append(word);
    width = (width == 0 || breaks ? 2 * indent.size() : width + 1) + characterCount(word);
  }
  return prose.isEmpty() ? "" : text + '\n';
}

std::string aligned(const Block& block) {
  std::vector<std::vector<std::string>> rows;
  std::vector<std::uint32_t> widths;
  const auto addRow = [&](const Row& row) {
    widths.resize(std::max(widths.size(), row.size()));
    std::vector<std::string>& cells = rows.emplace_back();
    for (const Prose& cell : row) {
      const std::uint32_t width = characterCount(cells.emplace_back(plainText(cell)));
      if (width <= widestColumn) widths[cells.size() - 1] = std::max(widths[cells.size() - 1], width);
    }
  };
  if (!block.headings.empty()) addRow(block.headings);
  for (const Row& row : block.rows) addRow(row);
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      const bool isSign = block.kind == Block::Kind::chain && column == 1;
      text += (isSign ? " " : block.kind == Block::Kind::box && column > 0 ? " │ " : "  ") + row[column];
      text.append(widths[column] - std::min(widths[column], characterCount(row[column])), ' ');
    }
    requireRoom(text.erase(text.find_last_not_of(' ') + 1) += '\n');
  }
  return text;
}

std::string blockText(const Block& block) {
  if (block.kind >= Block::Kind::drawing) return "";
  std::string text = wrapped(block.text);
  if (block.kind != Block::Kind::list) text += aligned(block);
  if (block.kind == Block::Kind::list) {
    for (const Row& row : block.rows) text += wrapped(row[0], "  ");
  }
  const std::string cutNote = block.paging ? block.paging->cutNote() : "";
  return cutNote.empty() ? text : text + "  " + cutNote + " Use --offset and --limit for others.\n";
}

}  // namespace

std::string writeText(const Explanation& explanation) {
  std::string text(explanation.verdictName());
  if (!text.empty()) text += '\n';
  text += wrapped(explanation.headline) + wrapped(explanation.meaning);
  for (const Section& section : explanation.sections) {
    std::string body = section.title.isEmpty() ? "" : section.title.plain() + ":\n";
    for (const Block& block : section.blocks) body += blockText(block);
    requireRoom(text += (text.empty() || body.empty() ? "" : "\n") + body);
  }
  return text;
}

std::string diagnosticText(const Diagnostic& diagnostic, std::string_view kind) {
  const auto at = [](const Location& place, const std::string& message) {
    return place.file + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) + ": " + message + "\n" +
           place.excerpt + "\n";
  };
  return at(diagnostic.location, std::string(kind) + diagnostic.message) +
         (diagnostic.related ? at(*diagnostic.related, "note: This is the other place.") : "");
}

}  // namespace gtes
