// Reads the JSON of a hand-in.
#include "api/json/course.hpp"
#include "course/wrapping.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// The library writes values by recursion, so deep ones must not reach it.
bool isShallow(std::string_view text) {
  constexpr int deepest = 16;
  int depth = 0;
  bool isQuoted = false;
  for (std::size_t at = 0; at < text.size() && depth <= deepest; ++at) {
    const char sign = text[at];
    if (sign == '\\') ++at;
    isQuoted = isQuoted != (sign == '"');
    if (!isQuoted) depth += static_cast<int>(sign == '[' || sign == '{') - static_cast<int>(sign == ']' || sign == '}');
  }
  return depth <= deepest;
}

const std::string& valueIn(const JsonFields& object, const std::string& name,
                           JsonField::Kind kind = JsonField::Kind::text) {
  const auto found = object.find(name);
  if (found == object.end() || found->second.kind != kind)
    throw std::invalid_argument("The field " + name + " is missing, or of the wrong type.");
  return found->second.value;
}

JsonFields objectIn(const JsonFields& object, const std::string& name) {
  std::optional<JsonFields> fields = fieldsOf(valueIn(object, name, JsonField::Kind::object));
  if (!fields) throw std::invalid_argument("The field " + name + " is not valid Unicode.");
  return *fields;
}

StudentAnswer answerIn(const JsonFields& object, const std::string& name) {
  const JsonFields fields = objectIn(object, name);
  StudentAnswer answer;
  for (const auto& field : fields) answer.fields[field.first] = valueIn(fields, field.first);
  return answer;
}

Work workOf(const JsonFields& json) {
  const auto count = [&](const std::string& name) {
    return countOf(name, valueIn(json, name, JsonField::Kind::count));
  };
  Work work{valueIn(json, "key"), answerIn(json, "answer"), count("hints"),
            json.contains("attempts") ? count("attempts") : 0,
            !valueIn(json, "solutionShown", JsonField::Kind::flag).empty()};
  const JsonFields checked = json.contains("checked") ? objectIn(json, "checked") : JsonFields();
  while (work.checked.size() < checked.size())
    work.checked.push_back(answerIn(checked, std::to_string(work.checked.size() + 1)));
  return work;
}

void readInto(HandIn& handIn, const ProblemSet& set, std::string text) {
  if (text.size() > maxHandInBytes) throw std::invalid_argument("The file is larger than a hand-in’s 256 KiB.");
  const Decoding decoding = decode(text);
  const auto handInFields = [&] {
    std::optional<JsonFields> fields = !decoding.error && isShallow(text) ? fieldsOf(text) : std::nullopt;
    return fields && fields->contains("gtesHandIn") ? fields : std::nullopt;
  };
  std::optional<JsonFields> json = handInFields();
  if (!json && !decoding.error) {
    text = unwrappedHandIn(text);
    json = handInFields();
  }
  handIn.isLegacy = decoding.legacyCharacter && !isAscii(text);
  if (!json) throw std::invalid_argument("The file is not a hand-in, or it was cut short or altered.");
  if (!isAmong(valueIn(*json, "gtesHandIn", JsonField::Kind::count), "1 2"))
    throw std::invalid_argument("This gtes reads only versions 1 and 2 of hand-ins.");
  handIn.student = canonicalStudent(valueIn(*json, "student"));
  if (handIn.student.empty()) throw std::invalid_argument("The hand-in names no student.");
  handIn.set = valueIn(*json, "set");
  if (handIn.set != set.name) return;
  const JsonFields works = objectIn(*json, "tasks");
  for (const auto& [id, work] : works)
    handIn.works[id] = set.taskNamed(id) == nullptr ? Work{} : workOf(objectIn(works, id));
}

}  // namespace

HandIn readHandIn(const ProblemSet& set, const Source& source) {
  HandIn handIn{source.name};
  try {
    readInto(handIn, set, source.text);
  } catch (const std::invalid_argument& error) {
    handIn.damage = error.what();
  }
  return handIn;
}

}  // namespace gtes
