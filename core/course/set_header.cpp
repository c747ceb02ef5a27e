// Reads the header of a problem set, as people type it.
#include "course/set_lines.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr Count defaultTries = 3;
constexpr Count maxTries = 20;

struct Setting {
  std::string name;  // In lower case.
  std::string value;
};

// `name: value` or `name = value`. As in YAML, ` # ` starts a comment, except in a title or a quoted value.
Setting settingIn(std::string_view line) {
  const std::size_t sign = std::min(line.find_first_of(":="), line.size());
  const std::string name = inLowerCase(withoutMargins(line.substr(0, sign)));
  std::string_view value = withoutMargins(line.substr(std::min(sign + 1, line.size())));
  if (name != "title" && name != "author") value = withoutMargins(value.substr(0, value.find(" #")));
  return {name, std::string(unquoted(value))};
}

bool isRule(std::string_view line) { return line.size() >= 3 && line.find_first_not_of('-') == std::string_view::npos; }

std::optional<bool> flagOf(const std::string& value) {
  if (isAmong(inLowerCase(value), "yes true on")) return true;
  return isAmong(inLowerCase(value), "no false off") ? std::optional(false) : std::nullopt;
}

// `2027-01-15` or `2027-01-15 12:00`, as `2027-01-15T12:00`.
std::string momentOf(std::string text) {
  if (text.size() == 10) text += " 00:00";
  std::string shape = text;
  for (char& sign : shape) sign = isDigit(sign) ? '0' : sign == 'T' ? ' ' : sign;
  refuseIf(shape != "0000-00-00 00:00",
           "`solutions` must be `yes`, `no`, or a date such as `2027-01-15` or `2027-01-15 12:00`.");
  const auto number = [&](std::size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; };
  constexpr std::array days{0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  const int month = number(5) > 12 ? 0 : number(5);
  const int lastDay = days[month] + static_cast<int>(month == 2 && number(2) % 4 == 0);
  refuseIf(number(8) == 0 || number(8) > lastDay || number(11) > 23 || number(14) > 59,
           "There is no such date. Write the year, the month and the day, in this order.");
  text[10] = 'T';
  return text;
}

class HeaderReader {
 public:
  explicit HeaderReader(SetLines& lines) : lines_(lines), set_(lines.set) {}

  std::optional<std::string_view> read() {
    if (!lines_.attempt([&] { findSettings(); })) return std::nullopt;
    for (const std::string_view line : settings_) {
      lines_.line = line;
      lines_.attempt([&] { readSetting(settingIn(line)); });
    }
    if (set_.name.empty() && set_.errors.empty())
      lines_.report(seen_["gtes-set"],
                    "The header needs a line such as `name: week-3`, which tells this set from your others.");
    settleGrading();
    return seen_.contains("title") ? seen_["title"] : firstLine_;
  }

 private:
  // Only a title may stand above the header.
  void findSettings() {
    const auto nextText = [&] {
      while (lines_.next().empty() && !lines_.rest.empty()) continue;
      return lines_.line;
    };
    constexpr const char* start = "A problem set starts with the lines `---` and `gtes-set: 2`.";
    const std::string_view first = firstLine_ = nextText();
    if (!isRule(first)) {
      set_.title = withoutMargins(first.substr(std::min(first.find_first_not_of('#'), first.size())));
      if (nextText().find_first_not_of('=') == std::string_view::npos) nextText();
      const bool isOpened = isRule(lines_.line);
      lines_.line = first;
      refuseIf(!isOpened || settingIn(first).name == "gtes-set", start);
    }
    while (!lines_.rest.empty() && !isRule(nextText()) && !lines_.line.starts_with("```")) {
      if (!lines_.line.empty() && !isRule(lines_.line)) settings_.push_back(lines_.line);
    }
    const auto isVersion = [](std::string_view line) { return settingIn(line).name == "gtes-set"; };
    const auto version = std::find_if(settings_.begin(), settings_.end(), isVersion);
    const auto isProse = [](std::string_view line) { return line.find_first_of(":=") == std::string_view::npos; };
    // A line with `#` is a comment, unless the header has no end. Then it is the first heading.
    const auto prose = std::find_if(settings_.begin(), settings_.end(), isProse);
    const bool isClosed = isRule(lines_.line);
    if (!isClosed && prose != settings_.end()) lines_.line = *prose;
    if (version == settings_.end()) lines_.line = first;
    refuseIf(version == settings_.end(), start);
    refuseIf(!isClosed, "The header must end with a line `---` before this.");
    lines_.line = *version;
    const std::string number = settingIn(*version).value;
    refuseIf(!isAmong(number, "1 2"), "This gtes reads only versions 1 and 2 of problem sets.");
    set_.version = number == "1" ? 1 : 2;
  }

  void readSetting(const Setting& setting) {
    const auto& [name, value] = setting;
    if (name.starts_with('#')) return;
    refuseIf(!seen_.emplace(name, lines_.line).second, "This setting is there twice.");
    bool* flag = name == "hints"       ? &set_.hasHints
                 : name == "solutions" ? &set_.hasSolutions
                 : name == "pages"     ? &set_.hasPages
                 : name == "graded"    ? &set_.isGraded
                                       : nullptr;
    if (name == "solutions" && !flagOf(value)) {
      set_.solutionsFrom = momentOf(value);
    } else if (flag != nullptr) {
      refuseIf(!flagOf(value), mentioned(name) + " must be `yes` or `no`.");
      *flag = flagOf(value) == true;
    } else if (name == "name") {
      set_.name = plainName(value, "The name");
    } else if (name == "title" || name == "author") {
      (name == "title" ? set_.title : set_.author) = value;
    } else if (name == "tries") {
      set_.tries = triesOf(value);
    } else if (name == "generator") {
      refuseIf(value != "1", "This gtes has only version 1 of the generator.");
      set_.hasGenerator = true;
    } else {
      refuseIf(name != "gtes-set",
               "The header takes `name`, `title`, `author`, `generator`, `graded`, `tries`, `hints`, `solutions` and "
               "`pages`.");
    }
  }

  void settleGrading() {
    if (set_.isGraded) {
      if (!seen_.contains("tries")) set_.tries = defaultTries;
      if (!seen_.contains("hints")) set_.hasHints = false;
      if (!seen_.contains("solutions")) set_.hasSolutions = false;
      return;
    }
    if (set_.tries > 0) lines_.report(seen_["tries"], "A limit on tries needs the line `graded: yes` too.");
    if (!set_.solutionsFrom.empty())
      lines_.report(seen_["solutions"], "A date for the solutions needs the line `graded: yes` too.");
  }

  SetLines& lines_;
  ProblemSet& set_;
  std::string_view firstLine_;
  std::vector<std::string_view> settings_;
  std::map<std::string, std::string_view> seen_;  // The line of each setting.
};

}  // namespace

std::string_view unquoted(std::string_view value) {
  const std::uint32_t opening = lengthOfAny(value, {"\"", "'", "“", "„", "‘"});
  for (const std::string_view closing : {"\"", "'", "”", "“", "’"}) {
    if (opening > 0 && value.substr(opening).ends_with(closing))
      return value.substr(opening, value.size() - opening - closing.size());
  }
  return value;
}

std::string plainName(std::string_view name, const std::string& what) {
  const auto isPlain = [](char sign) {
    return isAsciiLetter(sign) || isDigit(sign) || sign == '-' || sign == '_' || sign == '.';
  };
  refuseIf(name.empty() || name.size() > 40 || !std::all_of(name.begin(), name.end(), isPlain),
           what + " must be 1 to 40 of the letters a to z, digits, `-`, `_` and `.`, as in `week-3`.");
  return std::string(name);
}

Count triesOf(const std::string& text) {
  const Count tries = countOf("tries", text);
  refuseIf(tries == 0 || tries > maxTries, "`tries` must be from 1 to 20.");
  return tries;
}

std::optional<std::string_view> readHeader(SetLines& lines) { return HeaderReader(lines).read(); }

}  // namespace gtes
