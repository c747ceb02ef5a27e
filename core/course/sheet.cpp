// A problem set as a LaTeX document: its prose, its tasks, and perhaps their solutions.
#include "course/set_lines.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/exact_terms.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

// In a typewriter's letters. It keeps each space, and may break at a space or a slash.
std::string typewritten(std::string_view text) {
  std::string result;
  forEachCharacter(text, [&](char32_t code) {
    std::string character;
    appendCharacter(character, code);
    const bool isSign = code < 0x7F && code > ' ' && !isAsciiLetter(code) && !isDigit(code);
    result += code == ' ' ? "\\ " : isSign ? "\\symbol{" + std::to_string(code) + "}" : typeset(character);
    if (code == '/' || code == '&') result += "\\allowbreak{}";
  });
  return "\\texttt{" + result + "}";
}

class ProseWriter {
 public:
  explicit ProseWriter(int version) : version_(version) {}

  std::string write(const Markups& prose) {
    for (const Markup& markup : prose) {
      if (markup.tag.empty()) {
        addText(markup.value);
      } else if (markup.tag != "/") {
        open_.push_back({markup});
      } else {
        const Element element = open_.back();
        open_.pop_back();
        open_.back().latex += finished(element);
      }
    }
    return open_[0].latex;
  }

 private:
  struct Element {
    Markup markup;
    std::string latex{};  // Of its content.
    std::string words{};  // Its own text, or else the alignment of each column.
    Count items = 0;
    std::vector<Count> widths{};  // Of a table's columns, in characters.
  };

  std::size_t depthIn(std::string_view tags) const {
    return std::count_if(open_.begin(), open_.end(),
                         [&](const Element& each) { return isAmong(each.markup.tag, tags); });
  }

  std::string code(std::string_view text) const { return version_ == 1 ? typeset(formula(text)) : typewritten(text); }

  void addText(std::string text) {
    Element& element = open_.back();
    for (char& sign : text) sign = sign == '\t' || (sign == '\n' && element.markup.tag != "pre") ? ' ' : sign;
    element.words += text;
    element.latex += typeset(text);
    for (Element& each : open_) each.items += isAmong(each.markup.tag, "th td") ? characterCount(text) : 0;
  }

  std::string finished(const Element& element) {
    const auto& [tag, value] = element.markup;
    const std::string& inner = element.latex;
    if (tag == "em" || tag == "strong") return (tag == "em" ? "\\emph{" : "\\textbf{") + inner + "}";
    if (tag == "code") return code(element.words);
    if (tag == "br") return "\\leavevmode\\newline ";
    if (tag == "math") return "$" + latexOfTex(value) + "$";
    if (tag == "display") {
      const bool isInLine = depthIn("th td h1 h2 h3 h4 h5 h6") > 0;
      return isInLine ? "$\\displaystyle " + latexOfTex(value) + "$" : "\\[" + latexOfTex(value) + "\\]";
    }
    if (tag == "a") {
      const bool showsAddress = element.words == value || "mailto:" + element.words == value;
      return showsAddress ? typewritten(element.words) : inner + " (" + typewritten(value) + ")";
    }
    return isAmong(tag, "table tr th td") ? tablePart(element) : block(element);
  }

  std::string block(const Element& element) {
    const auto& [tag, value] = element.markup;
    const std::string& inner = element.latex;
    if (tag == "p") return latexParagraph(inner);
    if (tag == "hr") return latexParagraph("\\hrulefill");
    if (tag[0] == 'h')
      return (tag <= "h2" || version_ == 1 ? "\n\\subsection*{" : "\n\\subsubsection*{") + inner + "}\n";
    if (tag == "pre") {
      std::string lines;
      for (std::string_view rest = element.words; !rest.empty();)
        lines += "\n\\mbox{}" + code(takeLine(rest)) + "\\par";
      return latexParagraph(lines);
    }
    constexpr std::size_t deepestList = 5;  // In LaTeX.
    if (tag == "li") {
      Element& list = open_.back();
      const std::string label =
          list.markup.tag == "ul" ? "--" : std::to_string(countOf("ol", list.markup.value) + list.items++) + ".";
      return depthIn("ul ol blockquote") > deepestList ? latexParagraph(label + " " + inner)
                                                       : "\\item[" + label + "] " + inner + "\n";
    }
    if (depthIn("ul ol blockquote") >= deepestList) return inner;
    return "\\begin{list}{}{\\itemsep=0pt \\parsep=2pt}\n" + (tag == "blockquote" ? "\\item[]" + inner : inner) +
           "\\end{list}\n";
  }

  std::string tablePart(const Element& element) {
    const auto& [tag, value] = element.markup;
    if (tag == "tr") return element.latex + " \\\\\n" + (open_.back().items++ == 0 ? "\\hline\n" : "");
    // A longtable aligns its chunks only at a second run, and a repeated head is a chunk. So all rows form one.
    if (tag == "table")
      return "\n\\setcounter{LTchunksize}{1000}\n\\begin{longtable}[l]{" + columnsOf(element) + "}\n" + element.latex +
             "\\end{longtable}\n";
    Element& table = open_[open_.size() - 2];
    const auto column = static_cast<std::size_t>(open_.back().items++);
    if (column == table.widths.size()) {
      table.words += value;
      table.widths.emplace_back();
    }
    table.widths[column] = std::max(table.widths[column], element.items + 4);
    return (column == 0 ? "{}" : " & ") + (tag == "th" ? "\\textbf{" + element.latex + "}" : element.latex);
  }

  // A table that is too wide gets columns whose lines break.
  static std::string columnsOf(const Element& table) {
    constexpr Count widestLine = 70;
    Count width = 0;
    for (const Count each : table.widths) width += each;
    if (width <= widestLine) return table.words;
    std::string columns;
    for (const Count each : table.widths) columns += "p{" + std::to_string(each * 26 / width + 2) + "em}";
    return columns;
  }

  int version_;
  std::vector<Element> open_{1};
};

std::string latexOfTask(const ProblemSet& set, const SetTask& entry, const std::string& student,
                        const std::string& title, bool hasSolution) {
  Assignment assignment(set, entry, student);
  Explanation sheet;
  sheet.section(title);
  addStatement(assignment.task, false, sheet);
  if (!hasSolution) return latexSections(sheet);
  Explanation solution;
  addSolution(assignment.task, {}, solution);
  Section& section = sheet.section();
  Prose& first = solution.sections[0].blocks[0].text;
  first = say("*Solution.* {}", {first});
  for (const Section& each : solution.sections) {
    if (!each.title.isEmpty()) section.paragraph(say("{}:", {each.title}));
    for (const Block& block : each.blocks) section.blocks.push_back(block);
  }
  return latexSections(sheet);
}

}  // namespace

std::string writeSheet(const ProblemSet& set, const std::string& student, bool hasSolutions) {
  std::string body = "\n\\section*{" + ProseWriter(set.version).write(set.heading) + "}\n";
  body += latexParagraph(typeset(set.author)) + latexParagraph(student.empty() ? "" : typeset("For " + student));
  Count number = 0;
  for (const SetPart& part : set.parts) {
    body += ProseWriter(set.version).write(part.prose);
    if (!part.task) continue;
    const bool isExample = part.task->id.empty();
    const std::string title =
        isExample ? "Example" : "Task " + numeral(++number) + " (" + counted(part.task->points, "point") + ")";
    requireRoom(body += latexOfTask(set, *part.task, student, title, hasSolutions || isExample));
  }
  return latexDocument(set.version == 1 ? "amssymb" : "amsmath,amssymb,longtable", body);
}

}  // namespace gtes
