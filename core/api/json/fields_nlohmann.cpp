// Reads the fields of a JSON object in the native build.
#include <nlohmann/json.hpp>

#include "api/json/json.hpp"

namespace gtes {

std::optional<JsonFields> fieldsOf(std::string_view json) {
  using Kind = JsonField::Kind;
  const nlohmann::json object = nlohmann::json::parse(json, nullptr, false);
  if (!object.is_object()) return std::nullopt;
  JsonFields fields;
  for (const auto& entry : object.items()) {
    const nlohmann::json& value = entry.value();
    if (value.is_boolean()) {
      fields[entry.key()] = {Kind::flag, value.get<bool>() ? "1" : ""};
    } else if (value.is_string()) {
      fields[entry.key()] = {Kind::text, value.get<std::string>()};
    } else if (!value.is_null()) {
      fields[entry.key()] = {value.is_number_unsigned() ? Kind::count
                             : value.is_object()        ? Kind::object
                                                        : Kind::other,
                             value.dump()};
    }
  }
  return fields;
}

}  // namespace gtes
