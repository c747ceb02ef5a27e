// Cuts a text into the parts that the page's editors hold.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/json/json.hpp"
#include "syntax/read.hpp"

namespace gtes {

// A problem cut into the texts of the page's editors.
struct Outline {
  struct Part {
    std::string name;
    std::string body;
  };

  std::string comment;  // Comment lines, with their signs.
  std::string signature;
  std::vector<Part> systems;
  bool isConverted = false;  // Whether the equations were written anew, from another format.
};

// Nothing if mistakes leave it unclear which part some of the text belongs to.
std::optional<Outline> outlineOf(const Reading& reading);

// The answer to a question that the page's editors ask; nothing for any other question.
std::optional<Json> editorAnswer(std::string_view question, const Reading& reading, const JsonFields& options);

}  // namespace gtes
