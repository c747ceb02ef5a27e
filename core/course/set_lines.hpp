// The lines of a problem set, one at a time, and the mistakes and notes at them.
#pragma once

#include "course/problem_set.hpp"

namespace gtes {

inline void refuseIf(bool isFaulty, const std::string& message) {
  if (isFaulty) throw std::invalid_argument(message);
}

// Takes the first line off the text.
inline std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

struct SetLines {
  std::string_view next() { return line = withoutMargins(whole = takeLine(rest)); }

  // `at` lies in the source.
  Diagnostic located(std::string_view at, const std::string& message) const {
    const auto begin = static_cast<std::uint32_t>(at.data() - sources[0].text.data());
    return locate(sources, {{{begin, begin + sizeOf(at)}, message}})[0];
  }
  void report(std::string_view at, const std::string& message) const { set.errors.push_back(located(at, message)); }
  void note(std::string_view at, const std::string& message) const { set.notes.push_back(located(at, message)); }

  // A mistake is reported at `line`, and reading goes on.
  bool attempt(const std::function<void()>& step) const {
    try {
      step();
      return true;
    } catch (const InputError& error) {
      set.errors.insert(set.errors.end(), error.errors().begin(), error.errors().end());
    } catch (const std::invalid_argument& error) {
      report(line, error.what());
    }
    return false;
  }

  const std::vector<Source>& sources;
  ProblemSet& set;
  std::string_view rest;
  std::string_view whole{};  // The current line,
  std::string_view line{};   // and the same without its margins.
};

// set_header.cpp. The line of the title, or else the first line. Nothing if the rest of the set cannot be read.
std::optional<std::string_view> readHeader(SetLines& lines);
// Marks and stored work go by such names, so they are kept plain. These throw `std::invalid_argument`.
std::string plainName(std::string_view name, const std::string& what);
Count triesOf(const std::string& text);
// Without the quotation marks around it, if it has any.
std::string_view unquoted(std::string_view value);

}  // namespace gtes
