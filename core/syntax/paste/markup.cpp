// The steps that take off what terminals, mail and Markdown add to a text.
#include <algorithm>
#include <span>

#include "syntax/paste/steps.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// **bold**, *italics* and _italics_. A single star between terms is a product, and `_a_` is a name.
void addEmphasis(const MaskedText& masked, Span line, Edits& edits) {
  const std::string_view code = line.in(masked.code);
  for (std::uint32_t at = 0; at < code.size(); ++at) {
    if ((code[at] != '*' && code[at] != '_') || (at > 0 && code[at - 1] != ' ')) continue;
    const std::string_view mark = code.substr(at, past(code, at, code.substr(at, 1)) - at);
    const std::uint32_t inner = at + sizeOf(mark);
    if (inner == code.size() || code[inner] == ' ' || (mark == "*" && code[inner] == '(')) continue;
    const std::size_t found = code.find(mark, inner);
    if (found == std::string_view::npos) return;
    const Span closing{static_cast<std::uint32_t>(found), static_cast<std::uint32_t>(found + mark.size())};
    const bool isOneWord = Span{inner, closing.begin}.in(code).find_first_of(": ") == std::string_view::npos;
    const bool followsTerm = at > 1 && (code[at - 2] == ')' || masked.wordBefore(line.begin + at).size() == 1);
    if (code[found - 1] == ' ' || (closing.end < code.size() && isWordByte(code[closing.end])) ||
        (mark[0] == '_' && isOneWord) || (mark == "*" && followsTerm && code[found - 1] != ':'))
      continue;
    for (const Span each : {Span{at, inner}, closing})
      edits.push_back({{line.begin + each.begin, line.begin + each.end}, "", Fate::markdown});
    at = closing.end - 1;
  }
}

// A table has either a column for each system, or rows with an equation and perhaps its system's name.
class TableReader {
 public:
  TableReader(const MaskedText& masked, std::span<const Span> lines, Edits& edits)
      : masked_(masked), lines_(lines), edits_(edits) {}

  void read() {
    const std::vector<Span> headings = cellsOf(lines_[0]);
    if (masked_.hasRelation(lines_[0])) refuse(lines_[0]);
    std::vector<std::vector<Span>> rows;
    for (const Span line : lines_.subspan(2)) rows.push_back(cellsOf(line));
    hasColumns_ = !headings.empty() && nameIn(headings.back()).end > 0;
    for (const Span line : lines_)
      edits_.push_back({line, "", line.end == lines_[0].end ? Fate::title : Fate::respelt});
    if (hasColumns_) edits_[edits_.size() - lines_.size()].fate = Fate::respelt;
    for (const std::vector<Span>& row : rows) {
      if (hasColumns_ && row.size() != headings.size()) refuse({row.front().begin, row.back().end});
      for (std::size_t column = 0; !hasColumns_ && column < row.size(); ++column) add(row[column], column);
    }
    for (std::size_t column = 0; hasColumns_ && column < headings.size(); ++column) {
      if (column > 0 || nameIn(headings[0]).end > 0) add(headings[column], none);
      for (const std::vector<Span>& row : rows) add(row[column], column);
    }
  }

 private:
  std::vector<Span> cellsOf(Span line) const {
    std::vector<Span> cells;
    std::uint32_t begin = line.begin + (masked_.code[line.begin] == '|' ? 1 : 0);
    do {
      const auto end = static_cast<std::uint32_t>(std::min<std::size_t>(masked_.code.find('|', begin), line.end));
      cells.push_back(masked_.trimmed({begin, end}));
      begin = end + 1;
    } while (begin < line.end);
    return cells;
  }

  // The E of `$E$`, `E:` and `System E`.
  Span nameIn(Span cell) const {
    const std::uint32_t end =
        cell.begin + static_cast<std::uint32_t>(cell.in(masked_.code).find_last_not_of("$`:}") + 1);
    const std::string_view name = masked_.wordBefore(end);
    return end > cell.begin && isUsualSystemName(name) && !masked_.hasRelation(cell) ? Span{end - sizeOf(name), end}
                                                                                     : Span{};
  }

  void add(Span cell, std::size_t column) {
    const Span name = nameIn(cell);
    const std::string_view code = cell.in(masked_.code);
    if (name.end > 0) {
      if (name.in(masked_.code) != system_) edits_.push_back({lines_.back().finish(), ":\n", Fate::respelt, name});
      system_ = name.in(masked_.code);
    } else if (masked_.hasRelation(cell)) {
      if (!hasColumns_ && equationColumn_.value_or(column) != column) refuse(cell);
      equationColumn_ = column;
      edits_.push_back({lines_.back().finish(), "\n", Fate::respelt, cell});
    } else if (!code.empty() && code != "∅" && !(column == 0 && isListNumber(code))) {
      refuse(cell);
    }
  }

  [[noreturn]] void refuse(Span part) const {
    throw RawDiagnostic{part,
                        mentioned(part.in(masked_.text)) +
                            " cannot be placed. A table needs a column of equations for each system, or rows with a "
                            "system's name and an equation.",
                        "table"};
  }

  const MaskedText& masked_;
  std::span<const Span> lines_;  // The headings, the rule below them, and the rows.
  Edits& edits_;
  bool hasColumns_ = false;  // One for each system.
  std::optional<std::size_t> equationColumn_;
  std::string_view system_;
};

}  // namespace

Edits withoutColours(const MaskedText& masked) {
  Edits edits;
  const std::string_view text = masked.text;
  for (std::uint32_t at = 0; at < text.size(); ++at) {
    if (std::string_view("\x1B^\\\xE2").find(text[at]) == std::string_view::npos) continue;
    const std::uint32_t start =
        lengthOfAny(text.substr(at), {"\x1B[", "\x1B(", "^[[", "␛[", "\\e[", "\\033[", "\\x1b[", "\\x1B[", "\\u001b["});
    const std::uint32_t last = past(text, at + start, "0123456789;:?");
    if (start > 0 && last < text.size() && isAsciiLetter(static_cast<unsigned char>(text[last])))
      edits.push_back({{at, last + 1}, "", Fate::colours});
  }
  return edits;
}

Edits withoutQuoting(const MaskedText& masked) {
  Edits edits;
  for (const Span line : masked.lines) {
    if (masked.code[line.begin] == '>')
      edits.push_back({{line.begin, past(masked.text, line.begin, "> \t")}, "", Fate::quoting});
  }
  return edits;
}

Edits withoutMarkdown(const MaskedText& masked) {
  // In a text that shows no other Markdown, `#` is a constant.
  const auto has = [&](std::string_view mark) { return masked.code.find(mark) != std::string::npos; };
  const bool isMarkdown = has("`") || has("**") || has("## ") || has("~~~") || has("|-");
  Edits edits;
  for (const Span line : masked.lines) {
    const std::string_view code = line.in(masked.code);
    const bool isFence = lengthOfAny(code, {"```", "~~~"}) > 0 &&
                         code.find_first_of("=`(", past(code, 0, "`~")) == std::string_view::npos;
    const bool isRule = code.size() >= 3 && lengthOfAny(code, {"-", "=", "*", "_"}) > 0 &&
                        past(code, 0, code.substr(0, 1)) == code.size();
    const std::uint32_t hashes = past(code, 0, "#");
    if (isFence || isRule) edits.push_back({line, "", Fate::markdown});
    if (isMarkdown && hashes > 0 && code.substr(hashes).starts_with(' ') && !masked.hasRelation(line))
      edits.push_back({{line.begin, line.begin + past(code, hashes, " ")}, "", Fate::markdown});
    addEmphasis(masked, line, edits);
  }
  return edits;
}

Edits withoutTables(const MaskedText& masked) {
  Edits edits;
  const std::span<const Span> lines = masked.lines;
  const auto isRow = [&](Span line) { return line.in(masked.code).find('|') != std::string_view::npos; };
  for (std::size_t rule = 1; rule < lines.size(); ++rule) {
    const std::string_view code = lines[rule].in(masked.code);
    if (past(code, 0, "|-: ") < code.size() || code.find('-') == std::string_view::npos || !isRow(lines[rule]))
      continue;
    const auto end = std::find_if_not(lines.begin() + static_cast<std::ptrdiff_t>(rule), lines.end(), isRow);
    const std::span table = lines.first(static_cast<std::size_t>(end - lines.begin())).subspan(rule - 1);
    TableReader(masked, table, edits).read();
    rule += table.size() - 1;
  }
  return edits;
}

}  // namespace gtes
