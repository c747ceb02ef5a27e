#include "decision/request.hpp"

#include "syntax/read.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {

Count countOf(const std::string& option, const std::string& digits) {
  if (!isNumeral(digits)) throw std::invalid_argument("The option `" + option + "` must be a whole number from 0.");
  Count value = 0;
  for (const char digit : digits) value = plus(times(value, 10), static_cast<Count>(digit - '0'));
  return value;
}

std::string ViewState::text(const std::string& key) const {
  const auto entry = choices.find(key);
  return entry == choices.end() ? "" : entry->second;
}

std::optional<Count> ViewState::count(const std::string& key) const {
  return text(key).empty() ? std::nullopt : std::optional(countOf(key, text(key)));
}

std::uint32_t ViewState::index(const std::string& key, std::uint32_t limit) const {
  const Count value = count(key).value_or(countless);
  return value < limit ? static_cast<std::uint32_t>(value) : none;
}

TermPair Request::pair(const Problem& problem) const {
  if (!left || !right) throw std::invalid_argument("The options `left` and `right` must be terms.");
  return readPair(problem, *left, *right);
}

}  // namespace gtes
