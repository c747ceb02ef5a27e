// A set as one student gets it, and its manifest for a course site.
#include "course/problem_set.hpp"

#include "course/set_lines.hpp"
#include "syntax/text/order_reader.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// FNV-1a.
Count hashOfText(std::string_view text) {
  Count hash = 0xCBF29CE484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return hash;
}

std::string problemFor(const SetTask& entry, const std::string& identity) {
  Recipe recipe = entry.recipe;
  if (entry.isPersonal) recipe.seed = hashOfText(identity);
  return entry.problem.empty() ? generate(recipe) : entry.problem;
}

// Part of the key. Without an order it is the name of the kind alone.
std::string demandOf(const SetTask& entry) {
  std::string demand = nameOf(entry.recipe.kind);
  if (entry.order)
    demand +=
        std::string(" ") + nameOf(entry.order->kind) + "\n" + entry.order->precedence + "\n" + entry.order->weights;
  return entry.tries > 0 ? demand + " graded" : demand;
}

std::string identityOf(const ProblemSet& set, const SetTask& entry, const std::string& student) {
  return set.name + "\n" + entry.id + "\n" + student;
}

std::string withoutTrailingSpaces(std::string_view text, bool keepsBlankLines) {
  std::string result;
  while (!text.empty()) {
    const std::string_view line = takeLine(text);
    if (keepsBlankLines || !withoutMargins(line).empty())
      result.append(line.substr(0, line.find_last_not_of(" \t") + 1)) += '\n';
  }
  return result;
}

// Keeps only the spaces that could tell one problem from another: those in quotes, and one between two names.
std::string withoutSpacing(std::string_view text) {
  const auto isOfName = [](char sign) { return isAsciiLetter(sign) || isDigit(sign) || !isAscii(sign); };
  std::string result;
  bool isQuoted = false;
  bool isAfterSpace = false;
  for (const char sign : withoutTrailingSpaces(text, false)) {
    isQuoted = sign != '\n' && isQuoted != (sign == '"');
    const bool isSpace = !isQuoted && (sign == ' ' || sign == '\t');
    if (isAfterSpace && !result.empty() && isOfName(result.back()) && isOfName(sign)) result += ' ';
    if (!isSpace) result += sign;
    isAfterSpace = isSpace;
  }
  return result;
}

// Version 1 has stored work under the text as it was typed, so its key stays that of a tidy text.
std::vector<std::string> keysOf(const ProblemSet& set, const std::string& prefix, const std::string& problem) {
  std::vector<std::string> keys;
  for (const std::string& text :
       {withoutSpacing(problem), withoutTrailingSpaces(problem, false), withoutTrailingSpaces(problem, true), problem})
    keys.push_back(fingerprintOf(prefix + text));
  if (set.version == 1) std::swap(keys[0], keys[1]);
  return keys;
}

}  // namespace

std::vector<const SetTask*> ProblemSet::tasks() const {
  std::vector<const SetTask*> result;
  for (const SetPart& part : parts) {
    if (part.task && !part.task->id.empty()) result.push_back(&*part.task);
  }
  return result;
}

const SetTask* ProblemSet::taskNamed(std::string_view id) const {
  for (const SetTask* task : tasks()) {
    if (task->id == id) return task;
  }
  return nullptr;
}

std::string fingerprintOf(std::string_view text) {
  std::string digits;
  for (Count hash = hashOfText(text); digits.size() < 16; hash >>= 4U) digits += "0123456789abcdef"[hash % 16];
  return digits;
}

std::string canonicalStudent(std::string_view id) {
  std::string text(id);
  if (decode(text).error || characterCount(text) > 255)
    throw std::invalid_argument("A student’s id must be a text of at most 255 characters.");
  text = canonicalName(withoutMargins(text));
  for (char& sign : text) sign = sign >= 'A' && sign <= 'Z' ? static_cast<char>(sign - 'A' + 'a') : sign;
  return text;
}

Assignment::Assignment(const ProblemSet& set, const SetTask& entry, const std::string& student)
    : problem(problemFor(entry, identityOf(set, entry, student))),
      keys(keysOf(set, identityOf(set, entry, student) + "\n" + demandOf(entry) + "\n", problem)),
      analysis({{"", problem}}),
      show(printerFor(analysis, entry.recipe.kind)),
      task(show, entry.recipe.kind, entry.order) {}

std::string writeManifest(const ProblemSet& set) {
  std::string title;
  forEachCharacter(shortened(set.title, 190), [&](char32_t code) {
    if (code == '<' || code == '>' || code == '&') {
      title += code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;";  // Moodle shows numbered references as typed.
    } else {
      appendCharacter(title, isControl(code) || code == 0xFFFE || code == 0xFFFF ? U' ' : code);
    }
  });
  return R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="gtes-)" +
         set.name +
         R"(" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="set"><organization identifier="set"><title>)" +
         title + R"(</title>
<item identifier="tasks" identifierref="page"><title>)" +
         title + R"(</title></item>
</organization></organizations>
<resources><resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource></resources>
</manifest>
)";
}

}  // namespace gtes
