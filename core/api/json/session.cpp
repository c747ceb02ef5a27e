#include "api/json/session.hpp"

#include <utility>

#include "api/formats.hpp"
#include "api/json/editor_texts.hpp"
#include "api/json/results.hpp"
#include "api/json/views.hpp"
#include "syntax/limits.hpp"

namespace gtes {
namespace {

Json decideAnswer(Analysis& analysis, const Request& request) {
  const auto& witness = analysis.ruling(request.options()).witness;
  const bool hasProof = witness && (request.flag("proof") || request.text("lemma"));
  return decideResult(analysis, request.options(), hasProof ? std::optional(request.goal(*witness)) : std::nullopt,
                      request.range());
}

Json equalAnswer(Analysis& analysis, const Request& request) {
  const TermPair pair = request.pair(analysis.problem());
  return equalResult(analysis, analysis.systemNamed(request.text("system").value_or("")), pair, request.goal(pair),
                     request.range());
}

Json exportAnswer(Analysis& analysis, const Request& request) {
  ExportOptions options{request.text("to").value_or(""), request.options(), request.text("system").value_or(""),
                        request.text("class"), request.count("classNumber")};
  options.graph = request.text("graph").value_or(options.graph);
  options.limit = request.range().limit;
  if (request.count("systemNumber")) {
    const SystemId system = request.index("systemNumber", analysis.problem().unionId() + 1);
    options.system = system == analysis.problem().unionId() ? "" : analysis.problem().systems[system].name;
  }
  return exportProblem(analysis, options);
}

Json answer(Analysis& analysis, std::unique_ptr<Walkthrough>& walkthrough, std::string_view question,
            const Request& request) {
  if (question == "read") return analysis.problem().terms.size();
  if (question == "close") return analysis.completions().ofUnion().classCount();
  if (question == "decide") return decideAnswer(analysis, request);
  if (question == "equal") return equalAnswer(analysis, request);
  if (question == "complete") return completeResult(analysis, request.range());
  if (question == "graph") return graphResult(analysis, request.range());
  if (question == "checkWitness") return checkWitnessResult(analysis, request.pair(analysis.problem()));
  if (question == "export") return exportAnswer(analysis, request);

  Formulas show(analysis, Notation::display);
  if (question == "answer") return answerView(show, request);
  if (question == "comparison") return comparisonView(show, request);
  if (question == "proof") return proofView(show, request);
  if (question == "reduction") return reductionView(show, request);
  if (question == "witnessCheck") return witnessCheckView(show, request);
  if (question == "rules") return rulesView(show, request);
  if (question == "classes") return classesView(show, request);
  if (question == "automaton") return automatonView(show, request);
  if (question == "drawing") return drawingView(show, request);
  if (question == "vertex") return vertexView(show, request);
  if (question != "step") throw std::invalid_argument("There is no such question.");
  if (!walkthrough || !walkthrough->isFor(request.options()))
    walkthrough = std::make_unique<Walkthrough>(show, request.options());
  return stepView(show, *walkthrough, request);
}

std::string failure(const char* kind, const char* message) {
  return serialized(Object().set("failure", kind).set("message", message));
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
    if (!analysis_ && sources_.empty()) throw std::invalid_argument("There is no problem to ask about.");
    if (!analysis_) analysis_ = std::make_unique<Analysis>(std::exchange(sources_, {}));
    std::optional<Json> value = editorAnswer(question, analysis_->reading(), Json::parse(optionsJson, nullptr, false));
    if (!value) value = answer(*analysis_, walkthrough_, question, Request(optionsJson));
    return "{\"value\":" + serialized(*value) + "}";
  } catch (const InputError& error) {
    return serialized(errorResult(error));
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
