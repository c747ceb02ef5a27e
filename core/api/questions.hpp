// The questions, their options and the export formats, each listed once. The program's commands and help, the session,
// the JavaScript methods and the page's tabs and menus all come from these tables.
#pragma once

#include <span>

#include "api/json/json.hpp"
#include "explain/explanations.hpp"

namespace gtes {

struct Option {
  enum class Type { text, count, flag };

  const char* name;
  Type type;
  const char* placeholder;
  const char* help;  // Null if the program has no such flag.
};

struct Question {
  const char* name;
  const char* help;                  // The command's; null if the program lacks it.
  std::vector<std::string> options;  // The names of those that it takes.
  Explain* explain;
  // The public JSON; null if only the page asks. Its fields are promises: add, but never change.
  Json (*result)(Analysis&, const Request&) = nullptr;
  const char* view = nullptr;  // Its name in links and after `--show`, if the page has a tab for it.
  const char* tab = nullptr;
  std::uint32_t fewestSystems = 1;  // For the tab.
  std::uint32_t mostSystems = maxSystems;
  std::string (*lines)(Analysis&) = nullptr;  // What the program prints, if that is not the explanation.
};

struct ExportFormat {
  const char* name;
  const char* title;
  const char* fileName;
  const char* purpose;
  std::string (*write)(Analysis&, const Request&);
  const char* graph = nullptr;  // What its entry in the page's menu sets that option to.
};

std::span<const Question> questions();
std::span<const ExportFormat> exportFormats();

// These throw `std::invalid_argument` for an unknown name.
const Option& optionNamed(std::string_view name);
const Question& questionNamed(std::string_view name);

// "gtes, ari, … or dot".
std::string exportFormatNames();

// The question's explanation, followed by each view that the option `show` names.
Explanation explanationOf(Explain* explain, Analysis& analysis, const Request& request);

// The text in the format that the option `to` names.
std::string exportProblem(Analysis& analysis, const Request& request);

// The text, and a message on what changed, for the option `variant`: `binary` adds a symbol with two arguments, and
// `0-2` drops the first system's third equation.
Json variantOf(Analysis& analysis, const Request& request);

}  // namespace gtes
