#include "api/json/course.hpp"

#include "course/credit.hpp"
#include "course/prose_reader.hpp"
#include "syntax/text/order_reader.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

Json markupsJson(const Markups& markups) {
  return arrayOf(markups, [](const Markup& each) { return std::vector{each.tag, each.value}; });
}

Json fieldJson(const Field& field) {
  Object entry = Object().set("name", field.name).set("label", proseJson(field.label)).set("when", field.when);
  if (field.isDrawn) entry.set("isDrawn", true);
  if (field.lines) entry.set("lines", *field.lines);
  return entry.set("choices", arrayOf(field.choices, [](const auto& each) {
                     return Object().set("value", each.first).set("label", proseJson(each.second));
                   }));
}

Object taskJson(Task& task, const std::string& key, const Explanation& statement) {
  Object entry = Object().set("key", key).set("statement", explanationJson(statement));
  entry.set("systemCount", task.joint()).set("fields", arrayOf(fieldsOf(task), fieldJson));
  if (task.satisfiable) return entry;
  Printer show(task.show.analysis(), Notation::data);
  const auto plain = [&](TermId term) { return show.term(task.pool, term).plain(); };
  if (task.kind == TaskKind::unionOf && task.needsReason) {
    constexpr std::size_t mostStarts = 10;
    const Terms terms = show.analysis().bySize();
    return entry.set("starts", arrayOf(terms.first(std::min(terms.size(), mostStarts)), plain));
  }
  if (task.given.left == none) return entry;
  Object goal = Object().set("left", plain(task.given.left));
  if (task.showsRules) goal.set("forward", 1);
  return entry.set("goal", task.kind == TaskKind::equal ? goal.set("right", plain(task.given.right)) : goal);
}

Json partJson(const ProblemSet& set, const SetPart& part, const std::string& student) {
  Object entry = Object().set("prose", markupsJson(part.prose));
  if (part.page) entry.set("page", *part.page);
  if (!part.task) return entry;
  Assignment assignment(set, *part.task, student);
  assignment.show.spellRunsAlike();
  Explanation statement;
  addStatement(assignment.task, true, statement);
  Object task = taskJson(assignment.task, assignment.keys[0], statement).set("id", part.task->id);
  task.set("formerKeys", std::vector(assignment.keys.begin() + 1, assignment.keys.end()));
  if (part.task->tries > 0) task.set("tries", part.task->tries);
  task.set("kind", nameOf(part.task->recipe.kind)).set("points", part.task->points);
  if (const std::optional<Order>& order = part.task->order) {
    Object options = Object().set("order", nameOf(order->kind)).set("precedence", order->precedence);
    task.set("order", options.set("weights", order->weights));
  }
  return entry.set("task", task.set("problem", assignment.problem).set("isPersonal", part.task->isPersonal));
}

Json setJson(const ProblemSet& set, const std::string& student) {
  Object result = Object().set("text", set.text).set("errors", diagnosticsJson(set.errors));
  result.set("notes", diagnosticsJson(set.notes));
  if (!set.errors.empty()) return result;
  Object content = Object().set("name", set.name).set("title", set.title).set("student", student);
  content.set("heading", markupsJson(set.heading));
  content.set("author", set.author).set("isGraded", set.isGraded).set("solutionsFrom", set.solutionsFrom);
  content.set("hasHints", set.hasHints).set("hasSolutions", set.hasSolutions).set("manifest", writeManifest(set));
  content.set("parts", arrayOf(set.parts, [&](const SetPart& part) { return partJson(set, part, student); }));
  return result.set("set", content);
}

// The fields of an answer stand beside the kind and the order, and some are named like options.
Call taskCall(OptionTexts texts) {
  std::erase_if(texts, [](const auto& each) { return !isAmong(each.first, "kind order precedence weights"); });
  return pageCall(texts);
}

}  // namespace

std::optional<Json> courseAnswer(std::string_view question, const std::vector<Source>& sources,
                                 const OptionTexts& texts) {
  if (question == "generate") return generate(callOf(questionNamed(question), texts, false).recipe);
  if (question != "set" && question != "sheet") return std::nullopt;
  if (sources.empty()) throw std::invalid_argument("There is no problem set to ask about.");
  const Call call = callOf(questionNamed("sheet"), texts, false);
  if (question == "set") return setJson(readSet(sources[0]), call.student);
  return writeSheet(validSet(sources[0]), call.student, call.wantsSolutions);
}

std::optional<Explanation> explainTask(Analysis& analysis, OptionTexts texts) {
  const std::string question = texts["question"];
  if (question == "picking") {
    Printer show(analysis);
    show.spellRunsAlike();
    Task task(show, TaskKind::classes);
    Explanation out;
    addClassPicking(task, {texts}, out);
    return out;
  }
  if (question != "hint" && question != "solution" && question != "judgement") return std::nullopt;
  const StudentAnswer answer{texts};
  texts.erase("question");
  const Call call = question == "judgement" ? taskCall(texts) : pageCall(texts);
  Printer show = printerFor(analysis, call.kind);
  show.spellRunsAlike();
  Task task(show, call.kind, call.order());
  Explanation out;
  if (question == "hint") addHints(task, call.hints, out);
  if (question == "solution") addSolution(task, call.isPrinted ? Request{} : Request(call), out);
  if (question != "judgement") return out;
  const Judgement judgement = judge(task, answer);
  return Explanation{judgement.verdict, {}, judgement.reason, {}};
}

Json gradeJson(Analysis& analysis, OptionTexts texts) {
  const Call call = taskCall(texts);
  Printer show = printerFor(analysis, call.kind);
  show.spellRunsAlike();
  Task task(show, call.kind, call.order());
  const std::string firstVerdict = texts["firstVerdict"];
  const auto [judgement, credit] = grade(task, {texts}, firstVerdict);
  return explanationJson({judgement.verdict, {}, judgement.reason, {}}).set("credit", credit);
}

Json exerciseJson(Analysis& analysis, bool isOfFormula) {
  const std::optional<TaskKind> kind = isOfFormula ? std::optional(TaskKind::satisfiable) : std::nullopt;
  Printer show = printerFor(analysis, kind);
  Task task(show, kind);
  const std::string& text = analysis.reading().sources[0].text;
  Explanation statement;
  if (kind) {
    addStatement(task, true, statement);
    return taskJson(task, fingerprintOf(nameOf(*kind) + text), statement).set("kind", nameOf(*kind));
  }
  const SourceMap& map = analysis.reading().sourceMaps[0];
  ProseReader prose(1);
  for (const Span comment : map.comments) {
    if (!map.isPlain || map.sections.empty() || comment.begin > map.sections[0].body.begin) break;
    const std::string_view line = comment.in(text);
    prose.addLine(line.substr(std::min(line.find_first_not_of(line.substr(0, 1)), line.size())), line);
  }
  return taskJson(task, fingerprintOf(text), statement).set("prose", markupsJson(prose.finish()));
}

}  // namespace gtes
