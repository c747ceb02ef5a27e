// Any bytes must give either mistakes that have a place, or a problem that each writer can hand back to its reader.
#include <cstdlib>
#include <iostream>

#include "api/json/editor_texts.hpp"
#include "api/questions.hpp"
#include "decision/analysis.hpp"
#include "syntax/unicode/names.hpp"
#include "write/writers.hpp"

namespace {

void require(bool condition, std::string_view claim, std::string_view text = "") {
  if (condition) return;
  std::cerr << "Not true: " << claim << '\n' << text << '\n';
  std::abort();
}

std::vector<std::size_t> shapeOf(const gtes::Problem& problem) {
  std::vector<std::size_t> shape{problem.signature.size(), problem.terms.size()};
  for (const gtes::System& system : problem.systems) shape.push_back(system.equations.size());
  return shape;
}

void checkReadsBack(const std::string& text, const gtes::Problem& original) {
  const gtes::Analysis again({{"", text}});
  require(again.reading().errors.empty(), "what was written can be read", text);
  require(shapeOf(again.problem()) == shapeOf(original), "what was written is the same problem", text);
}

// As the page joins its editors.
std::string joined(const gtes::Outline& outline) {
  std::string text = outline.comment + "\nsignature: " + outline.signature + "\n";
  for (const auto& [name, body] : outline.systems) text += gtes::quotedName(name) + ":\n" + body + "\n";
  return text;
}

// A large power or arity is valid, and only slow.
bool hasLongNumber(std::string_view bytes) {
  int digits = 0;
  for (const char byte : bytes) {
    const bool isSuperscript = std::string_view("\xB2\xB3\xB9\x81").find(byte) != std::string_view::npos;
    if ((byte >= '0' && byte <= '9') || isSuperscript) ++digits;
    if (byte == '(' || byte == '\n') digits = 0;
    if (digits > 4) return true;
  }
  return false;
}

void checkPlaces(const std::vector<gtes::Diagnostic>& diagnostics, std::size_t size) {
  for (const gtes::Diagnostic& each : diagnostics) {
    require(!each.message.empty() && each.location.line <= size + 1 && each.location.column <= size + 1,
            "a diagnostic has a cause and a place");
  }
}

void checkFormula(gtes::Analysis& analysis, const std::string& bytes) {
  const gtes::Reading& reading = analysis.reading();
  const auto& [formula, errors, notes] = analysis.formulaReading();
  checkPlaces(errors.empty() ? notes : errors, bytes.size());
  if (!errors.empty() || !reading.scripts.empty()) return;
  for (const auto* parts : {&formula.conjuncts, &formula.premises}) {
    for (const auto& [part, place] : *parts) {
      require(formula.store.isFormula(part), "each part is a formula", bytes);
      require(place.span.begin <= place.span.end && place.span.end <= reading.sources[0].text.size(),
              "each part lies in the text", bytes);
    }
  }
  const std::string text = gtes::writeGtes(formula);
  gtes::Analysis again({{"", text}});
  require(again.formulaReading().errors.empty(), "a written formula can be read", text);
  require(again.formula().store.sizes[again.formula().root] == formula.store.sizes[formula.root],
          "what was written is the same formula", text);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  if (hasLongNumber(bytes)) return 0;
  gtes::Analysis analysis({{"", bytes}});
  const std::optional<gtes::Outline> outline = gtes::outlineOf(analysis.reading());
  const gtes::Reading& reading = analysis.reading();
  checkPlaces(reading.errors.empty() ? reading.notes : reading.errors, size);
  checkFormula(analysis, bytes);
  if (gtes::hasQuestions(reading)) gtes::textOf(analysis, gtes::callOf(gtes::questionNamed("check"), {}, false));
  if (!reading.errors.empty()) return 0;
  if (gtes::hasQuestions(reading)) gtes::explanationOf(gtes::explainCheck, analysis, {});

  if (reading.scripts.empty()) {
    const std::string text = joined(outline.value());
    checkReadsBack(text, analysis.problem());
    require(gtes::questionLines(gtes::readProblem({{"", text}})) == gtes::questionLines(reading),
            "the editors keep the questions", text);
  }
  for (const char* format : {"gtes", "ari", "cops"}) {
    const gtes::Call call = gtes::callOf(gtes::questionNamed("export"), {{"to", format}}, false);
    checkReadsBack(gtes::textOf(analysis, call).text, analysis.problem());
  }
  const gtes::Call call = gtes::callOf(gtes::questionNamed("decide"), {{"budget", "20000"}, {"limit", "5"}}, false);
  gtes::writeText(gtes::explanationOf(gtes::explainAnswer, analysis, call));
  return 0;
}
