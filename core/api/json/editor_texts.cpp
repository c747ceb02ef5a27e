#include "api/json/editor_texts.hpp"

#include <algorithm>

#include "syntax/format.hpp"
#include "syntax/formula/formula.hpp"
#include "syntax/unicode/utf8.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

template <class Visit>
void forEachLine(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    visit(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
}

// The indentation that all lines after the first share. Blank lines have no say.
std::size_t sharedIndent(std::string_view body) {
  std::size_t indent = nowhere;
  for (std::size_t at = body.find('\n'); at != nowhere && indent > 0; at = body.find('\n', at + 1)) {
    const std::size_t start = body.find_first_not_of(" \t", at + 1);
    if (start != nowhere && body[start] != '\n') indent = std::min(indent, start - at - 1);
  }
  return indent;
}

// Without the blank space around it, and without the indentation that its lines share.
std::string unindented(std::string_view body) {
  const std::size_t indent = sharedIndent(body);
  const std::size_t kept = indent == 0 ? body.size() : std::min(body.find('\n'), body.size());
  std::string result(body.substr(0, kept));
  forEachLine(body.substr(std::min(kept + 1, body.size())), [&](std::string_view line) {
    result += '\n';
    result += line.substr(std::min(indent, line.size()));
  });
  result.erase(result.find_last_not_of(" \t\n") + 1);
  result.erase(0, result.find_first_not_of(" \t\n"));
  return result;
}

void addLine(std::string& text, std::string_view line) {
  if (!text.empty() && !line.empty()) text += '\n';
  text += line;
}

void addComment(std::string& out, std::string_view text, Span comment) {
  forEachLine(text.substr(comment.begin, comment.end - comment.begin),
              [&](std::string_view line) { addLine(out, (line.starts_with(' ') ? "%" : "% ") + std::string(line)); });
}

Outline converted(const Reading& reading) {
  Outline outline{"", declarations(reading.problem, Declare::unusedSymbols), {}, true};
  for (std::size_t index = 0; index < reading.sourceMaps.size(); ++index) {
    for (const Span comment : reading.sourceMaps[index].comments)
      addComment(outline.comment, reading.sources[index].text, comment);
  }
  for (const System& system : reading.problem.systems) {
    outline.systems.push_back({system.name, unindented(equationLines(TermPool(reading.problem), system))});
  }
  addLine(outline.systems.back().body, unindented(questionLines(reading)));
  return outline;
}

bool hasErrorsOnlyInBodies(const Reading& reading) {
  const std::vector<SourceMap::Section>& sections = reading.sourceMaps[0].sections;
  return std::all_of(reading.errorOffsets.begin(), reading.errorOffsets.end(), [&](std::uint32_t offset) {
    return std::any_of(sections.begin(), sections.end(), [&](const SourceMap::Section& section) {
      const bool isAmongHeaders = section.name.empty() && reading.sourceMaps[0].namesSystems;
      const bool isAtTextEnd = offset == section.body.end && offset == reading.sources[0].text.size();
      return !isAmongHeaders && offset >= section.body.begin && (offset < section.body.end || isAtTextEnd);
    });
  });
}

Outline cut(const Reading& reading) {
  const std::string_view text = reading.sources[0].text;
  const SourceMap& map = reading.sourceMaps[0];
  Outline outline;
  auto comment = map.comments.begin();
  std::string* latest = &outline.comment;  // A comment between two sections stays with the first.
  const auto takeComments = [&](std::uint32_t end, bool isKept) {
    for (; comment != map.comments.end() && comment->begin <= end; ++comment) {
      if (isKept) addComment(*latest, text, *comment);
    }
  };
  for (const SourceMap::Section& section : map.sections) {
    takeComments(section.body.begin, true);
    takeComments(section.body.end, false);
    if (!section.isSignature) outline.systems.push_back({reading.problem.systems[outline.systems.size()].name, ""});
    latest = section.isSignature ? &outline.signature : &outline.systems.back().body;
    addLine(*latest, unindented(text.substr(section.body.begin, section.body.end - section.body.begin)));
  }
  takeComments(sizeOf(text), true);
  if (outline.systems.empty()) outline.systems.push_back({reading.problem.systems[0].name, ""});
  return outline;
}

}  // namespace

std::optional<Outline> outlineOf(const Reading& reading) {
  if (!reading.scripts.empty() && reading.sources.size() == 1)
    return std::nullopt;                        // Its scopes and checks need all of it.
  if (isFormula(reading)) return std::nullopt;  // It has one editor.
  const bool isPlain = reading.sources.size() == 1 && reading.sourceMaps.size() == 1 && reading.sourceMaps[0].isPlain;
  if (isPlain && hasErrorsOnlyInBodies(reading)) return cut(reading);
  if (reading.errors.empty()) return converted(reading);
  return std::nullopt;
}

namespace {

std::string headerLine(std::string name) {
  Problem problem;
  problem.systems.emplace_back().name = std::move(name);
  return writeGtes(problem);
}

bool endsInComment(const Reading& reading) {
  if (reading.sourceMaps.empty() || reading.sourceMaps[0].comments.empty()) return false;
  return reading.sourceMaps[0].comments.back().end == reading.sources[0].text.size();
}

Json outlineView(const Reading& reading) {
  const bool isOneText = reading.sources.size() == 1;
  Object result = Object().set("text", isOneText && reading.isDecoded ? Json(reading.sources[0].text) : Json());
  result.set("namesSystems", !reading.sourceMaps.empty() && reading.sourceMaps[0].namesSystems);
  result.set("isOtherFormat", !reading.scripts.empty() ||
                                  (reading.isDecoded && recognize(reading.sources[0].text).format != Format::text));
  result.set("isExercise", !reading.queries.empty() && reading.problem.terms.size() > 0);
  result.set("isFormula", isFormula(reading));
  result.set("isWholeFormula", isFormula(reading) && readFormula(reading).errors.empty());
  result.set("endsInComment", endsInComment(reading));
  result.set("errors", diagnosticsJson(reading.errors)).set("notes", diagnosticsJson(reading.notes));
  const std::optional<Outline> outline = outlineOf(reading);
  result.set("isConverted", outline && outline->isConverted);
  if (!outline) return result.set("parts", nullptr);
  Object parts = Object().set("comment", outline->comment).set("signature", outline->signature);
  parts.set("signatureHeader", "signature: ")
      .set("systems", arrayOf(outline->systems, [](const Outline::Part& part) {
             return Object().set("name", part.name).set("header", headerLine(part.name)).set("body", part.body);
           }));
  return result.set("parts", parts);
}

// The headers that repeat the one above them, with no equation between: the page wrote one, and the user the other.
Json typedHeaders(const Reading& reading) {
  Json found = Json::array();
  if (reading.sourceMaps.empty()) return found;
  const std::string_view text = reading.sources[0].text;
  const std::vector<SourceMap::Section>& sections = reading.sourceMaps[0].sections;
  SystemId system = 0;
  for (std::size_t index = 0; index + 1 < sections.size() && system < reading.problem.systemCount(); ++index) {
    const SourceMap::Section& above = sections[index];
    const SourceMap::Section& typed = sections[index + 1];
    if (above.isSignature) continue;
    const bool isEmpty = reading.problem.systems[system++].equations.empty() &&
                         std::none_of(reading.errorOffsets.begin(), reading.errorOffsets.end(),
                                      [&](std::uint32_t at) { return at >= above.body.begin && at < typed.begin; });
    if (!isEmpty || typed.isSignature || typed.name != above.name || typed.body.begin >= text.size()) continue;
    const std::size_t begin = above.body.begin + 1;
    const std::size_t sign = text.find_last_of(":=", typed.body.begin - 1);
    if (begin > typed.begin || sign == nowhere || sign < typed.begin) continue;
    // One more character, since it could make another sign of the colon.
    const std::size_t end = typed.body.begin + firstCharacter(text.substr(typed.body.begin)).length;
    const std::size_t rest = std::min(text.find_first_not_of(' ', sign + 1), end);
    std::string without(text.substr(begin, typed.begin - begin));
    without += text.substr(rest, end - rest);
    found.append(
        Object().set("name", typed.name).set("start", text.substr(begin, end - begin)).set("without", without));
  }
  return found;
}

// A clash's message names its other place by the line of the whole text, which no editor shows.
Json diagnosisView(const Reading& reading) {
  Json clashes = Json::array();
  for (const Diagnostic& each : reading.errors.empty() ? reading.notes : reading.errors) {
    if (!each.related) continue;
    const std::string opening = each.message.substr(0, each.message.size() - relatedEnding(each).size());
    clashes.append(Object().set("message", each.message).set("opening", opening));
  }
  return Object().set("clashes", clashes).set("typedHeaders", typedHeaders(reading));
}

}  // namespace

std::optional<Json> editorAnswer(std::string_view question, const Reading& reading, const JsonFields& options) {
  if (question == "outline") return outlineView(reading);
  if (question == "diagnosis") return diagnosisView(reading);
  if (question == "header") return Json(headerLine(options.at("name").value));
  return std::nullopt;
}

}  // namespace gtes
