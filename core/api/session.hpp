// The engine as the page and the JavaScript API see it.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "course/gradebook.hpp"
#include "decision/analysis.hpp"

namespace gtes {

// Answers questions about one problem at a time, in JSON. This is all that JavaScript sees of the engine.
class Session {
 public:
  // Forgets the problem. The next one consists of the sources that are added before the next question.
  void clear();

  // Room for a source's bytes. It is cut short where the text is past the limit anyway.
  std::span<char> addSource(std::string name, std::size_t size);

  // A question of the table gives its public result, and `explain` the explanation of the one that the option
  // `question` names. The reply is `{"value": …}`, with `warnings` if an option had no effect, or `{"errors": […]}` for
  // bad input, or `{"failure": kind, "message": …}`, where the kind is "usage", "limit", "memory" or "internal".
  std::string ask(std::string_view name, std::string_view optionsJson);

 private:
  std::vector<Mark> marks_;  // Of the hand-ins among the sources, as far as they are marked.
  std::vector<Source> sources_;
  std::unique_ptr<Analysis> analysis_;
};

}  // namespace gtes
