// The table of options: how each is read, and when it has no effect.
#include "api/questions.hpp"
#include "course/problem_set.hpp"
#include "syntax/text/order_reader.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

using Text = const std::string&;
using Type = JsonField::Kind;

std::size_t indexAmong(const std::vector<Prose>& names, Text text, const std::string& what) {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].plain() == text) return index;
  }
  throw std::invalid_argument(what + " must be " + listed(names, 0, " or ").plain() + ", not " + mentioned(text) + ".");
}

// Of the form `3-7`.
Equation idOf(const std::string& option, Text text) {
  const std::vector<std::string> numbers = partsOf(text, '-');
  if (numbers.size() != 2 || text.find_first_not_of("0123456789-") != std::string::npos || text.back() == '-')
    throw std::invalid_argument("The option `" + option + "` must be an id from an earlier answer.");
  const auto id = [&](Text digits) { return static_cast<TermId>(std::min<Count>(countOf(option, digits), none)); };
  return {id(numbers[0]), id(numbers[1])};
}

std::vector<Prose> formatNames() {
  std::vector<Prose> names;
  for (const ExportFormat& format : exportFormats()) {
    if (format.graph == nullptr) names.emplace_back(format.name);
  }
  return names;
}

void setMethod(Call& call, Text text) {
  // In the order of `Method`.
  call.decision.method =
      static_cast<Method>(indexAmong({"linear", "search", "automata", "pairs", "cover"}, text, "The method"));
}

void setBudget(Call& call, Text text) {
  call.searchBudget = countOf("budget", text);
  call.decision = {call.decision.method, call.searchBudget, true};
}

void setViews(Call& call, Text text) {
  std::vector<const Question*> views;
  std::vector<Prose> names;
  for (const Question& question : questions()) {
    // The others are commands of their own, or need a reader who can choose.
    if (question.view == nullptr || question.isPublic() || question.view == std::string_view("hand")) continue;
    views.push_back(&question);
    names.emplace_back(question.view);
  }
  for (Text name : partsOf(text, ',')) call.views.push_back(views[indexAmong(names, name, "Each view to show")]);
}

// The row of the subterm DAG follows that of the auxiliary graph.
void setGraph(Call& call, Text text) { call.format += indexAmong({"auxiliary", "terms"}, text, "The graph"); }

const char* unlessDecided(Analysis& analysis, const Call& call) {
  if (isOfFormula(analysis, call)) return "on a formula";
  return analysis.problem().systemCount() == 1 ? "with a single system" : nullptr;
}

const char* unlessSearched(Analysis& analysis, const Call& call) {
  if (call.question->explain == explainCheck) return analysis.reading().scripts.empty() ? "without a script" : nullptr;
  const bool explains = call.format == nullptr || call.format->takes("show");
  return isOfFormula(analysis, call) && explains ? nullptr : unlessDecided(analysis, call);
}

bool isDecision(const Call& call) { return call.question->explain == explainDecision; }

const char* unlessProved(Analysis& analysis, const Call& call) {
  if (!isDecision(call)) return nullptr;
  const Ruling& ruling = analysis.ruling(call.decision);
  const bool hasProof = ruling.witness || (!call.isJson && ruling.implyingSystem != none);
  return hasProof ? nullptr : "on an answer without a witness";
}

const char* unlessListed(Analysis& /*analysis*/, const Call& call) {
  if (call.question->explain == explainCheck && call.views.empty()) return "without a view to show";
  if (call.question->explain == explainSolve && call.isJson) return "on JSON, which has whole tables";
  return isDecision(call) && call.isJson && !call.wantsProof && !call.lemma ? "on JSON without a proof" : nullptr;
}

const char* unlessOfSystems(Analysis& analysis, const Call& call) {
  return isOfFormula(analysis, call) ? "on a formula" : nullptr;
}

const char* unlessOrdered(Analysis& /*analysis*/, const Call& call) {
  return call.orderKind ? nullptr : "without the option `order`";
}

const char* unlessWeighed(Analysis& analysis, const Call& call) {
  return call.orderKind == OrderKind::lpo ? "under lpo, which has no weights" : unlessOrdered(analysis, call);
}

// clang-format off
std::span<const Option> options() {
  static const std::string formats = listed(formatNames(), 0, " or ").plain();
  static const std::string budget =
      "The steps that a search may take; " + numeral(Options{}.budget / 1'000'000) + " million by default, and for a formula " + numeral(defaultSearchBudget / 1'000'000) + " million";
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would take kilobytes of code to fill.
  static const Option table[]{
      {"method", Type::text, "METHOD", "linear (the default), search, automata, pairs or cover", setMethod, false, unlessDecided},
      {"budget", Type::count, "N", budget.c_str(), setBudget, false, unlessSearched},
      {"proof", Type::flag, "", "Always include the proofs, which are otherwise left out where they are long or costly",
       [](Call& call, Text text) { call.wantsProof = text == "1"; }, false, unlessProved},
      {"show", Type::text, "VIEWS", "Add views of the page to the text or the LaTeX, as in classes,counters,steps", setViews},
      {"left", Type::text, "TERM", "The first term", [](Call& call, Text text) { call.left = text; }, true},
      {"right", Type::text, "TERM", "The second term", [](Call& call, Text text) { call.right = text; }, true},
      {"system", Type::text, "NAME", "The system to ask, instead of the union", [](Call& call, Text text) { call.system = text; }},
      {"offset", Type::count, "N", "The entries to skip in each list",
       [](Call& call, Text text) { call.offset = countOf("offset", text); }, false, unlessListed},
      {"limit", Type::count, "N", "The most entries in each list, or nodes in a graph; 200 by default",
       [](Call& call, Text text) { call.limit = countOf("limit", text); }, false, unlessListed},
      {"order", Type::text, "ORDER", "lpo or kbo: the order that turns equations into rules",
       [](Call& call, Text text) { call.orderKind = orderKindNamed(text); }, false, unlessOfSystems},
      {"precedence", Type::text, "CHAINS", "For the order, as in \"f > a > b\"; other symbols lie below",
       [](Call& call, Text text) { call.precedence = text; }, false, unlessOrdered},
      {"weights", Type::text, "WEIGHTS", "For kbo, as in \"a=2, f=0\"; other symbols weigh 1",
       [](Call& call, Text text) { call.weights = text; }, false, unlessWeighed},
      {"lemma", Type::text, "", nullptr, [](Call& call, Text text) { call.lemma = idOf("lemma", text); }},

      {"to", Type::text, "FORMAT", formats.c_str(),
       [](Call& call, Text text) { call.format = &exportFormats()[indexAmong(formatNames(), text, "The format")]; }, true},
      {"formula", Type::flag, "", "Read the text as a formula, even if it is a problem too",
       [](Call& call, Text text) { call.readsFormula = text == "1"; }},
      {"graph", Type::text, "GRAPH", "For dot: auxiliary (the default) or terms", setGraph},
      {"class", Type::text, "TERM", "For timbuk: a term of the class, instead of the first class",
       [](Call& call, Text text) { call.classTerm = text; }},
      {"classId", Type::text, "", nullptr, [](Call& call, Text text) { call.classId = idOf("classId", text); }},

      {"seed", Type::count, "N", "A whole number", [](Call& call, Text text) { call.recipe.set("seed", text); }, true},
      {"task", Type::text, "KIND", "union (the default), equal, classes, normal-form, reduced, change or satisfiable",
       [](Call& call, Text text) { call.recipe.kind = taskKindNamed(text); }},
      {"level", Type::count, "N", "1, 2 (the default) or 3", [](Call& call, Text text) { call.recipe.set("level", text); }},
      {"main-case", Type::count, "N", "For a union task: 1, 2, 3 or 4", [](Call& call, Text text) { call.recipe.set("main-case", text); }},
      {"verdict", Type::text, "VERDICT", "For a union, equal, change or satisfiable task: YES or NO",
       [](Call& call, Text text) { call.recipe.set("verdict", text); }},
      {"student", Type::text, "ID", "The student whose problems to generate",
       [](Call& call, Text text) { call.student = canonicalStudent(text); }},
      {"solutions", Type::flag, "", "Add the solutions", [](Call& call, Text text) { call.wantsSolutions = text == "1"; }},

      // Only the page gives these.
      {"question", Type::text, "", nullptr, [](Call& call, Text text) { call.question = &questionNamed(text); }},
      {"kind", Type::text, "", nullptr, [](Call& call, Text text) { call.kind = taskKindNamed(text); }},
      {"hints", Type::count, "", nullptr, [](Call& call, Text text) { call.hints = countOf("hints", text); }},
      {"printed", Type::flag, "", nullptr, [](Call& call, Text text) { call.isPrinted = text == "1"; }},
      {"variant", Type::text, "", nullptr, [](Call& call, Text text) { if (text != "binary") call.dropped = idOf("variant", text); }},
  };
  return table;
}
// clang-format on

std::string warning(const Option& option, const std::string& why) {
  return "The option `" + std::string(option.name) + "` has no effect " + why + ".";
}

// What is wrong with the value, after a space; or nothing.
std::string faultIn(const Option& option, Text text, Call scratch) {
  try {
    option.set(scratch, text);
    return "";
  } catch (const std::invalid_argument& error) {
    return std::string(" ") + error.what();
  }
}

}  // namespace

const Option& optionNamed(std::string_view name) {
  for (const Option& option : options()) {
    if (option.name == name) return option;
  }
  throw std::invalid_argument("There is no such option.");
}

Call callOf(const Question& question, const OptionTexts& texts, bool wantsJson) {
  Call call{{}, &question, wantsJson && question.result != nullptr};
  for (const std::string name : question.options) {
    const Option& option = optionNamed(name);
    const auto text = texts.find(name);
    if (text == texts.end() && option.isRequired) throw std::invalid_argument("The option `" + name + "` is missing.");
    if (text == texts.end() || (option.type == Type::flag && text->second.empty())) continue;
    const bool isIdle =
        call.format != nullptr ? !call.format->takes(name) && name != "formula" : call.isJson && option.set == setViews;
    if (isIdle) {
      const std::string why = call.isJson ? "on JSON" : "on the export “" + std::string(call.format->title) + "”";
      call.warnings.push_back(warning(option, why) + faultIn(option, text->second, call));
    } else {
      option.set(call, text->second);
      call.given.push_back(&option);
    }
  }
  return call;
}

Call pageCall(const OptionTexts& texts) {
  Call call;
  call.isInteractive = true;
  call.decision.boundsEveryMethod = true;  // The page must not hang, whichever method its link names.
  call.view.choices = texts;
  for (const Option& option : options()) {
    if (const auto text = texts.find(option.name); text != texts.end()) option.set(call, text->second);
  }
  return call;
}

std::vector<std::string> warningsOf(Analysis& analysis, const Call& call) {
  std::vector<std::string> warnings = call.warnings;
  for (const Option* option : call.given) {
    const char* why = option->whyIdle == nullptr ? nullptr : option->whyIdle(analysis, call);
    if (why != nullptr) warnings.push_back(warning(*option, why));
  }
  return warnings;
}

}  // namespace gtes
