// The pieces that JSON answers are made of.
#pragma once

#include <nlohmann/json.hpp>

#include "explain/blocks.hpp"
#include "explain/formulas.hpp"

namespace gtes {

using Json = nlohmann::ordered_json;

// A JSON object from its entries. It compiles to far less code than the library's own lists do.
class Object {
 public:
  Object& set(const char* key, Json value);
  Object& set(const char* key, const Object& value) { return set(key, value.json_); }
  operator Json() const { return json_; }

 private:
  Json json_ = Json::object();
};

template <class Items, class Encode>
Json arrayOf(const Items& items, Encode encode) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(encode(item));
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

// An option of the form `3-7`, such as a lemma's id.
std::optional<Equation> idPair(const Request& request, const char* option);

// A page of the pair's proof, or of the lemma that the request names.
Json proofJson(Formulas& show, SystemId system, const TermPair& pair, const Request& request);
Json reductionJson(Formulas& show, SystemId system, const TermPool& pool, TermId term, Range range);

// Bytes that are not UTF-8, as a file's name may have them, become U+FFFD.
std::string serialized(const Json& json);

}  // namespace gtes
