#include "decision/request.hpp"

#include "syntax/read.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

Method methodNamed(std::string_view name) {
  if (name == "linear") return Method::linear;
  if (name == "search") return Method::search;
  if (name == "automata") return Method::automata;
  if (name == "pairs") return Method::pairs;
  if (name == "cover") return Method::cover;
  throw std::invalid_argument("The method must be linear, search, automata, pairs or cover.");
}

}  // namespace

std::optional<std::string> Request::text(const std::string& name) const {
  const auto entry = options.find(name);
  return entry == options.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<Count> Request::count(const std::string& name) const {
  const std::optional<std::string> digits = text(name);
  if (!digits) return std::nullopt;
  if (!isNumeral(*digits)) throw std::invalid_argument("The option `" + name + "` must be a whole number from 0.");
  Count value = 0;
  for (const char digit : *digits) value = plus(times(value, 10), static_cast<Count>(digit - '0'));
  return value;
}

std::uint32_t Request::index(const std::string& name, std::uint32_t limit) const {
  const Count value = text(name) == "" ? countless : count(name).value_or(countless);
  return value < limit ? static_cast<std::uint32_t>(value) : none;
}

Options Request::decision() const {
  return {methodNamed(text("method").value_or("linear")), count("budget").value_or(Options{}.budget),
          count("budget").has_value()};
}

TermPair Request::pair(const Problem& problem) const {
  if (!text("left") || !text("right")) throw std::invalid_argument("The options `left` and `right` must be terms.");
  return readPair(problem, *text("left"), *text("right"));
}

Range Request::range() const { return {count("offset").value_or(0), count("limit").value_or(Range{}.limit)}; }

}  // namespace gtes
