#include "explain/blocks.hpp"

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

std::string Paging::cutNote() const {
  const Count end = std::min(plus(range.offset, range.limit), count);
  if (range.offset == 0 && end == count) return "";
  const std::string part = range.offset >= end ? "none" : numeral(range.offset + 1) + " to " + numeral(end);
  return "Shown: " + part + " of " + counted(count, noun) + ".";
}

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

Paging Request::paging(const std::string& key, Count pageSize, const char* noun, Count count) const {
  return {key, isInteractive ? Range{this->count("offset:" + key).value_or(0), pageSize} : range(), noun, count};
}

Block& Section::add(Block::Kind kind, Prose text) { return blocks.emplace_back(Block{kind, std::move(text)}); }

Block& Section::add(Block::Kind kind, std::vector<Row> rows, std::optional<Paging> paging) {
  return blocks.emplace_back(Block{kind, {}, std::move(rows), {}, std::move(paging)});
}

Section& Explanation::section(Prose title, std::string view) {
  return sections.emplace_back(Section{std::move(title), std::move(view)});
}

Section* Explanation::fold(const Request& request, const std::string& key, Prose title, bool isPrinted) {
  if (!request.isInteractive) return isPrinted ? &section(std::move(title)) : nullptr;
  Section& added = section(std::move(title));
  added.fold = "open:" + key;
  added.isOpen = request.flag(added.fold);
  return added.isOpen ? &added : nullptr;
}

Prose choice(const Prose& label, const std::string& option, const std::string& value, bool isChosen) {
  return label.with({Emphasis::plain, none, option + "=" + value, isChosen});
}

std::string_view nameOf(Verdict verdict) {
  return verdict == Verdict::yes ? "YES" : verdict == Verdict::no ? "NO" : "MAYBE";
}

}  // namespace gtes
