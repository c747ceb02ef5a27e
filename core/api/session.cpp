#include "api/session.hpp"

#include <utility>

#include "api/json/course.hpp"
#include "api/json/editor_texts.hpp"
#include "api/json/formula_answer.hpp"
#include "api/json/marks.hpp"
#include "api/questions.hpp"
#include "syntax/limits.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t shownSymbols = 40;

void requireTypes(const Question& question, const JsonFields& options) {
  constexpr std::array expected{"true or false", "a whole number from 0", "a string"};  // By kind.
  for (const std::string name : question.options) {
    const JsonField::Kind type = optionNamed(name).type;
    if (options.contains(name) && options.at(name).kind != type)
      throw std::invalid_argument("The option `" + name + "` must be " + expected[static_cast<std::size_t>(type)] +
                                  ".");
  }
}

// The main answer, with what the page shows beside it.
Json answerJson(Analysis& analysis, const Call& call) {
  const Problem& problem = analysis.problem();
  const Printer show(analysis);
  Object result = explanationJson(explanationOf(explainAnswer, analysis, call));
  // The page answers the text's questions, so it needs no note that they are left out.
  result.set("notes", diagnosticsJson(notesFor(analysis, {{}, &questionNamed("check")})))
      .set("symbolCount", problem.signature.size());
  result.set("symbols", arrayOver(0, std::min(problem.signature.size(), shownSymbols),
                                  [&](SymbolId symbol) { return show.declaration(symbol).plain(); }));
  return result.set("systems",
                    arrayOver(0, problem.unionId() + 1, [&](SystemId system) { return show.system(system).plain(); }));
}

Json tablesJson() {
  Object methods;
  Json tabs = Json::array();
  for (const Question& question : questions()) {
    if (question.isPublic()) methods.set(question.name, std::vector(question.options));
    if (question.tab == nullptr) continue;
    Object tab = Object().set("view", question.view).set("title", question.tab).set("question", question.name);
    tabs.append(tab.set("fewestSystems", question.fewestSystems).set("mostSystems", question.mostSystems));
  }
  const Json formats = arrayOf(exportFormats(), [](const ExportFormat& format) {
    Object options = Object().set("to", format.name);
    if (format.graph != nullptr) options.set("graph", format.graph);
    Object entry = Object().set("title", format.title).set("fileName", format.fileName);
    return entry.set("purpose", format.purpose).set("options", options);
  });
  return Object()
      .set("methods", methods)
      .set("tabs", tabs)
      .set("formats", formats)
      .set("defaultBudget", Options{}.budget);
}

// Whether the default method is sure to answer in a moment: the problem is small, and needs no search.
bool isLight(const Analysis& analysis) {
  constexpr std::uint32_t mostSubterms = 300;
  const Problem& problem = analysis.problem();
  if (problem.systemCount() > 2 || !analysis.reading().scripts.empty()) return false;
  // A symbol that is only declared may still need a term with all its arguments.
  Count size = Count{problem.terms.size()} + analysis.reading().asked.terms.size();
  for (SymbolId symbol = 0; symbol < problem.signature.size(); ++symbol) size += problem.signature.arity(symbol);
  return size <= mostSubterms;
}

// Nothing unless it is a question that only the page asks.
std::optional<Json> pageAnswer(Analysis& analysis, std::string_view name, const OptionTexts& texts) {
  if (name == "read") return analysis.problem().terms.size();
  if (name == "isLight") return isLight(analysis);
  if (name == "close") return analysis.congruences().ofUnion().classCount();
  if (name == "exercise") return exerciseJson(analysis, texts.contains("formula"));
  if (std::optional<Json> onFormula = formulaAnswer(analysis, name, texts)) return onFormula;
  if (name == "grade") return gradeJson(analysis, texts);
  if (name == "answer") return answerJson(analysis, pageCall(texts));
  if (name == "variant") return variantOf(analysis, pageCall(texts));
  if (name != "explain") return std::nullopt;
  if (const std::optional<Explanation> onTask = explainTask(analysis, texts)) return explanationJson(*onTask);
  const Call call = pageCall(texts);
  if (call.question == nullptr || call.question->explain == nullptr)
    throw std::invalid_argument("There is no such question.");
  return explanationJson(explanationOf(call.question->explain, analysis, call));
}

std::string reply(const std::string& value, const std::vector<std::string>& warnings = {}) {
  return "{\"value\":" + value + (warnings.empty() ? "" : ",\"warnings\":" + Json(warnings).text()) + "}";
}

std::string failure(const char* kind, const char* message) {
  return Json(Object().set("failure", kind).set("message", message)).text();
}

}  // namespace

void Session::clear() { *this = {}; }

std::span<char> Session::addSource(std::string name, std::size_t size) {
  std::size_t room = maxTextBytes + 1;
  for (const Source& source : sources_) room -= source.text.size();
  std::string& text = sources_.emplace_back(Source{std::move(name), std::string(std::min(size, room), '\0')}).text;
  return {text.data(), text.size()};
}

std::string Session::ask(std::string_view name, std::string_view optionsJson) {
  try {
    const std::optional<JsonFields> fields = fieldsOf(optionsJson);
    if (!fields) throw std::invalid_argument("The options must be an object, and their texts valid Unicode.");
    OptionTexts texts;
    for (const auto& [option, field] : *fields) texts[option] = field.value;
    if (name == "tables") return reply(tablesJson().text());
    if (const std::optional<Json> value = courseAnswer(name, sources_, texts)) return reply(value->text());
    if (const std::optional<Json> value = marksAnswer(name, sources_, texts, marks_)) return reply(value->text());
    if (!analysis_ && sources_.empty()) throw std::invalid_argument("There is no problem to ask about.");
    if (!analysis_) analysis_ = std::make_unique<Analysis>(std::exchange(sources_, {}));
    if (const std::optional<Json> value = editorAnswer(name, analysis_->reading(), *fields))
      return reply(value->text());
    if (const std::optional<Json> value = pageAnswer(*analysis_, name, texts)) return reply(value->text());
    const Question& question = questionNamed(name);
    if (!question.isPublic()) throw std::invalid_argument("There is no such question.");
    requireTypes(question, *fields);
    const Call call = callOf(question, texts, true);
    const std::string value =
        call.isJson ? jsonOf(*analysis_, call).text : Json(question.print(*analysis_, call).text).text();
    return reply(value, warningsOf(*analysis_, call));
  } catch (const InputError& error) {
    return Json(versioned().set("errors", diagnosticsJson(error.errors()))).text();
  } catch (const std::invalid_argument& error) {
    return failure("usage", error.what());
  } catch (const std::length_error& error) {
    return failure("limit", error.what());
  } catch (const std::bad_alloc&) {
    clear();
    return failure("memory", "There is not enough memory for this problem.");
  } catch (const std::exception& error) {
    return failure("internal", error.what());
  }
}

}  // namespace gtes
