// What the JSON answers have in common.
#pragma once

#include <nlohmann/json.hpp>

#include "explain/analysis.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {

using Json = nlohmann::ordered_json;

// A request's options. A value of the wrong type throws `std::invalid_argument`, and null counts as absent.
class Request {
 public:
  explicit Request(std::string_view json);

  std::optional<std::string> text(const char* key) const;
  std::optional<Count> count(const char* key) const;
  bool flag(const char* key) const;

  // A number below `limit`, which must be there.
  std::uint32_t index(const char* key, std::uint32_t limit) const;

  Options options() const;
  Range range() const;
  TermPair pair(const Problem& problem) const;

  // The lemma that the request names, or else the pair itself.
  Equation goal(const TermPair& pair) const;

 private:
  const Json* find(const char* key) const;

  Json values_;
};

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

Json diagnosticsJson(const std::vector<Diagnostic>& diagnostics);

// How a request's `lemma` names this lemma.
std::string lemmaId(Equation lemma);

}  // namespace gtes
