#include "api/json/json.hpp"

#include "syntax/builder.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

[[noreturn]] void refuse(const char* key, const char* expected) {
  throw std::invalid_argument("The option `" + std::string(key) + "` must be " + expected + ".");
}

Object locationJson(const Location& location) {
  return Object()
      .set("file", location.file)
      .set("line", location.line)
      .set("column", location.column)
      .set("length", location.length);
}

}  // namespace

Request::Request(std::string_view json) : values_(Json::parse(json, nullptr, false)) {
  if (!values_.is_object())
    throw std::invalid_argument("The options must be an object, and their texts valid Unicode.");
}

const Json* Request::find(const char* key) const {
  const auto entry = values_.find(key);
  return entry == values_.end() || entry->is_null() ? nullptr : &*entry;
}

std::optional<std::string> Request::text(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_string()) refuse(key, "a string");
  return value->get<std::string>();
}

std::optional<Count> Request::count(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_number_unsigned()) refuse(key, "a whole number from 0");
  return value->get<Count>();
}

bool Request::flag(const char* key) const {
  const Json* value = find(key);
  if (value != nullptr && !value->is_boolean()) refuse(key, "true or false");
  return value != nullptr && value->get<bool>();
}

std::uint32_t Request::index(const char* key, std::uint32_t limit) const {
  const Count value = count(key).value_or(countless);
  if (value >= limit) refuse(key, "an index into this problem");
  return static_cast<std::uint32_t>(value);
}

Options Request::options() const {
  return {methodNamed(text("method").value_or("linear")), count("budget").value_or(Options{}.budget)};
}

Range Request::range() const { return {count("offset").value_or(0), count("limit").value_or(Range{}.limit)}; }

TermPair Request::pair(const Problem& problem) const {
  if (!text("left")) refuse("left", "a term");
  if (!text("right")) refuse("right", "a term");
  return readPair(problem, *text("left"), *text("right"));
}

Equation Request::goal(const TermPair& pair) const {
  const std::optional<std::string> id = text("lemma");
  if (!id) return {pair.left, pair.right};
  const std::size_t dash = id->find('-');
  if (dash == std::string::npos || !isNumeral(id->substr(0, dash)) || !isNumeral(id->substr(dash + 1)))
    refuse("lemma", "a lemma's id");
  return {valueOf(id->substr(0, dash)), valueOf(id->substr(dash + 1))};
}

Object& Object::set(const char* key, Json value) {
  json_[key] = std::move(value);
  return *this;
}

Json arrayOver(std::uint32_t begin, std::uint32_t end, const std::function<Json(std::uint32_t)>& encode) {
  Json array = Json::array();
  for (std::uint32_t index = begin; index < end; ++index) array.push_back(encode(index));
  return array;
}

Json countJson(Count count) { return count < Count{1} << 53U ? Json(count) : Json(); }

Json diagnosticsJson(const std::vector<Diagnostic>& diagnostics) {
  return arrayOf(diagnostics, [](const Diagnostic& diagnostic) {
    Object entry = locationJson(diagnostic.location).set("message", diagnostic.message);
    if (diagnostic.related) entry.set("related", locationJson(*diagnostic.related));
    if (!diagnostic.code.empty()) entry.set("code", diagnostic.code);
    if (!diagnostic.mend) return entry;
    const Json edits = arrayOf(diagnostic.mend->edits, [](const Mend::Edit& edit) {
      return locationJson(edit.location).set("text", edit.text);
    });
    entry.set("mend", Object().set("label", diagnostic.mend->label).set("edits", edits));
    return entry;
  });
}

std::string lemmaId(Equation lemma) { return std::to_string(lemma.left) + "-" + std::to_string(lemma.right); }

}  // namespace gtes
