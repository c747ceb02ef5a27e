#include "api/session.hpp"

#include <utility>

#include "api/json/course.hpp"
#include "api/json/editor_texts.hpp"
#include "api/questions.hpp"
#include "syntax/limits.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t shownSymbols = 40;

// The options that the question takes, each of its type. Null counts as absent.
Request publicRequest(const Question& question, const JsonFields& options) {
  Request request;
  for (const std::string& name : question.options) {
    const auto value = options.find(name);
    if (value == options.end()) continue;
    using Kind = JsonField::Kind;
    const Option::Type type = optionNamed(name).type;
    const auto [kind, expected] = type == Option::Type::text    ? std::pair(Kind::text, "a string")
                                  : type == Option::Type::count ? std::pair(Kind::count, "a whole number from 0")
                                                                : std::pair(Kind::flag, "true or false");
    if (value->second.kind != kind) throw std::invalid_argument("The option `" + name + "` must be " + expected + ".");
    request.options[name] = value->second.value;
  }
  return request;
}

Request pageRequest(const JsonFields& options) {
  Request request{{}, true};
  for (const auto& [name, field] : options) request.options[name] = field.value;
  return request;
}

// The main answer, with what the page shows beside it.
Json answerJson(Analysis& analysis, const Request& request) {
  const Problem& problem = analysis.problem();
  const Printer show(analysis);
  Object result = explanationJson(explanationOf(explainAnswer, analysis, request));
  // The page answers the text's questions, so it needs no note that they are left out.
  std::vector<Diagnostic> notes = analysis.reading().notes;
  std::erase_if(notes, std::not_fn(concernsCheck));
  result.set("notes", diagnosticsJson(notes)).set("symbolCount", problem.signature.size());
  result.set("symbols", arrayOver(0, std::min(problem.signature.size(), shownSymbols),
                                  [&](SymbolId symbol) { return show.declaration(symbol).plain(); }));
  return result.set("systems",
                    arrayOver(0, problem.unionId() + 1, [&](SystemId system) { return show.system(system).plain(); }));
}

Json tablesJson() {
  Object methods;
  Json tabs = Json::array();
  for (const Question& question : questions()) {
    if (question.result != nullptr) methods.set(question.name, question.options);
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
  return Object().set("methods", methods).set("tabs", tabs).set("formats", formats);
}

Json answer(Analysis& analysis, std::string_view name, const JsonFields& options) {
  if (name == "read") return analysis.problem().terms.size();
  if (name == "close") return analysis.congruences().ofUnion().classCount();
  if (name == "exercise") return exerciseJson(analysis);
  if (name == "answer") return answerJson(analysis, pageRequest(options));
  if (name == "variant") return variantOf(analysis, pageRequest(options));
  const bool isExplained = name == "explain";
  const Request request = isExplained ? pageRequest(options) : Request{};
  const Question& question = questionNamed(isExplained ? request.text("question").value_or("") : name);
  if (isExplained && question.explain != nullptr)
    return explanationJson(explanationOf(question.explain, analysis, request));
  if (isExplained || question.result == nullptr) throw std::invalid_argument("There is no such question.");
  return question.result(analysis, publicRequest(question, options));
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

std::string Session::ask(std::string_view question, std::string_view optionsJson) {
  try {
    const std::optional<JsonFields> fields = fieldsOf(optionsJson);
    if (!fields) throw std::invalid_argument("The options must be an object, and their texts valid Unicode.");
    const JsonFields& options = *fields;
    if (question == "tables") return Json(Object().set("value", tablesJson())).text();
    if (const std::optional<Json> value = courseAnswer(question, sources_, [&] { return pageRequest(options); }))
      return "{\"value\":" + Json(*value).text() + "}";
    if (!analysis_ && sources_.empty()) throw std::invalid_argument("There is no problem to ask about.");
    if (!analysis_) analysis_ = std::make_unique<Analysis>(std::exchange(sources_, {}));
    const std::optional<Json> edited = editorAnswer(question, analysis_->reading(), options);
    return "{\"value\":" + Json(edited ? *edited : answer(*analysis_, question, options)).text() + "}";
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
