// The pieces that JSON answers are made of.
#pragma once

#include <type_traits>

#include "explain/blocks.hpp"
#include "explain/printer.hpp"

namespace gtes {

// A JSON value, kept as its text. The page's engine only writes JSON, and a library for that would be a tenth of it.
class Json {
 public:
  Json(std::nullptr_t = nullptr) : text_("null") {}
  template <class Number, class = std::enable_if_t<std::is_integral_v<Number>>>
  Json(Number value) : text_(std::is_same_v<Number, bool> ? (value ? "true" : "false") : std::to_string(value)) {}
  // Bytes that are not UTF-8, as a file's name may have them, become U+FFFD.
  Json(std::string_view words);
  Json(const std::string& words) : Json(std::string_view(words)) {}
  Json(const char* words) : Json(std::string_view(words)) {}
  template <class Item>
  Json(const std::vector<Item>& items) : Json(array()) {
    for (const Item& item : items) append(item);
  }

  static Json array();
  void append(const Json& item);  // To an array.

  const std::string& text() const { return text_; }

 private:
  friend class Object;

  std::string text_;
};

class Object {
 public:
  // Each key is set once, and needs no escape.
  Object& set(const char* key, const Json& value);
  Object& add(const Object& more);
  operator Json() const;

 private:
  std::string entries_;  // Each after a comma.
};

struct JsonField {
  enum class Kind { flag, count, text, object, other };

  Kind kind;
  std::string value;  // "1" or nothing for a flag, the string itself for a text, and else its JSON.
};
using JsonFields = std::map<std::string, JsonField>;

// The fields that are not null; nothing unless the text is a JSON object. nlohmann-json reads it natively, and the
// host's own parser in WebAssembly.
std::optional<JsonFields> fieldsOf(std::string_view json);

template <class Items, class Encode>
Json arrayOf(const Items& items, Encode encode) {
  Json array = Json::array();
  for (const auto& item : items) array.append(encode(item));
  return array;
}

// For the indexes [begin, end).
Json arrayOver(std::uint32_t begin, std::uint32_t end, const std::function<Json(std::uint32_t)>& encode);

// A count that JavaScript can hold exactly, or else null.
Json countJson(Count count);

// Each public result starts so.
Object versioned();

Json diagnosticsJson(const std::vector<Diagnostic>& diagnostics);

// For the page, whose `answers.ts` has the type.
Object explanationJson(const Explanation& explanation);
Json proseJson(const Prose& prose);
Json subtermGraphJson(const SubtermGraph& graph);

// A page of the pair's proof, or of one of its lemmas.
Json proofJson(Printer& show, SystemId system, const TermPair& pair, std::optional<Equation> lemma, Range page);
Json reductionJson(Printer& show, SystemId system, const TermPool& pool, TermId term, Range range);

}  // namespace gtes
