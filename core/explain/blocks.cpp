#include "explain/blocks.hpp"

namespace gtes {

std::string Paging::cutNote() const {
  const Count end = std::min(plus(range.offset, range.limit), count);
  if (range.offset == 0 && end == count) return "";
  const std::string part = range.offset >= end ? "none" : numeral(range.offset + 1) + " to " + numeral(end);
  return "Shown: " + part + " of " + counted(count, noun) + ".";
}

Paging::Paging(const Request& request, std::string listKey, Count pageSize, const char* entryNoun, Count entryCount)
    : key(std::move(listKey)),
      range(request.isInteractive ? Range{request.view.count("offset:" + key).value_or(0), pageSize} : request.range()),
      noun(entryNoun),
      count(entryCount) {}

Block& Section::add(Block::Kind kind) { return blocks.emplace_back(Block{kind}); }

Block& Section::add(Block::Kind kind, const Prose& text) {
  add(kind).text = text;
  return blocks.back();
}

Block& Section::add(Block::Kind kind, const std::vector<Row>& rows) {
  add(kind).rows = rows;
  return blocks.back();
}

Block& Section::addPage(Block::Kind kind, const Paging& paging, const std::function<Row(std::uint32_t)>& rowAt) {
  Block& block = add(kind);
  block.paging = paging;
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) block.rows.push_back(rowAt(index));
  return block;
}

void Section::addForEach(std::uint32_t systemCount, const std::function<Prose(SystemId)>& sentence) {
  Block& list = add(Block::Kind::list);
  for (SystemId system = 0; system < systemCount; ++system) list.rows.push_back({sentence(system)});
}

std::string_view Explanation::verdictName() const {
  return validity ? nameOf(*validity) : verdict ? nameOf(*verdict) : "";
}

Section& Explanation::section(const Prose& title, const char* view) {
  return sections.emplace_back(Section{title, view});
}

void Explanation::append(const Explanation& more) {
  for (const Section& each : more.sections) sections.push_back(each);
}

Section* Explanation::fold(const Request& request, const std::string& key, const Prose& title, bool isPrinted) {
  if (!request.isInteractive) return isPrinted ? &section(title) : nullptr;
  Section& added = section(title);
  added.fold = "open:" + key;
  added.isOpen = request.view.flag(added.fold);
  return added.isOpen ? &added : nullptr;
}

Prose choice(const Prose& label, const std::string& option, const std::string& value, bool isChosen) {
  return label.with({Emphasis::plain, none, option + "=" + value, isChosen});
}

std::string_view nameOf(Verdict verdict) {
  return verdict == Verdict::yes ? "YES" : verdict == Verdict::no ? "NO" : "MAYBE";
}

std::string_view nameOf(Validity validity) {
  constexpr std::array names{"VALID", "SATISFIABLE", "UNSATISFIABLE", "MAYBE"};
  return names[static_cast<std::size_t>(validity)];
}

}  // namespace gtes
