#include "api/json/editor_texts.hpp"

#include <algorithm>

#include "syntax/format.hpp"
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

// Without the blank space around it, and without the indentation that its lines share.
std::string unindented(std::string_view body) {
  std::size_t indent = nowhere;
  const std::size_t firstBreak = std::min(body.find('\n'), body.size());
  forEachLine(body.substr(firstBreak),
              [&](std::string_view line) { indent = std::min(indent, line.find_first_not_of(" \t")); });
  std::string result(body.substr(0, firstBreak));
  forEachLine(body.substr(std::min(firstBreak + 1, body.size())), [&](std::string_view line) {
    result += '\n';
    result += line.substr(std::min(indent, line.size()));
  });
  result.erase(result.find_last_not_of(" \t\n") + 1);
  return result.erase(0, result.find_first_not_of(" \t\n"));
}

void addLine(std::string& text, std::string_view line) {
  if (!text.empty() && !line.empty()) text += '\n';
  text += line;
}

void addComment(std::string& out, std::string_view text, Span comment) {
  forEachLine(text.substr(comment.begin, comment.end - comment.begin),
              [&](std::string_view line) { addLine(out, "%" + std::string(line)); });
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
  const bool isPlain = reading.sources.size() == 1 && reading.sourceMaps.size() == 1 && reading.sourceMaps[0].isPlain;
  if (isPlain && hasErrorsOnlyInBodies(reading)) return cut(reading);
  if (reading.errors.empty()) return converted(reading);
  return std::nullopt;
}

namespace {

Json outlineView(const Reading& reading) {
  const bool isOneText = reading.sources.size() == 1;
  Object result = Object().set("text", isOneText && reading.isDecoded ? Json(reading.sources[0].text) : Json());
  result.set("namesSystems", !reading.sourceMaps.empty() && reading.sourceMaps[0].namesSystems);
  result.set("isOtherFormat", reading.isDecoded && recognize(reading.sources[0].text).format != Format::text);
  result.set("mistakes", diagnosticsJson(reading.errors)).set("notes", diagnosticsJson(reading.notes));
  const std::optional<Outline> outline = outlineOf(reading);
  if (!outline) return result.set("parts", nullptr);
  Object parts = Object()
                     .set("comment", outline->comment)
                     .set("signature", outline->signature)
                     .set("isConverted", outline->isConverted);
  parts.set("systems", arrayOf(outline->systems, [](const Outline::Part& part) {
              return Object().set("name", part.name).set("body", part.body);
            }));
  return result.set("parts", parts);
}

}  // namespace

std::optional<Json> editorAnswer(std::string_view question, const Reading& reading, const Json& /*options*/) {
  if (question == "outline") return outlineView(reading);
  return std::nullopt;
}

}  // namespace gtes
