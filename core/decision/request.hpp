// What is asked about a problem.
#pragma once

#include <map>
#include <optional>

#include "decision/class_numbers.hpp"
#include "gtes/gtes.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// A question's options, by name. Each function throws `std::invalid_argument` for a value that makes no sense.
struct Request {
  std::map<std::string, std::string> options;
  bool isInteractive = false;  // Whether the reader can open folds and make choices.

  std::optional<std::string> text(const std::string& name) const;
  std::optional<Count> count(const std::string& name) const;
  bool flag(const std::string& name) const { return text(name) == "1"; }
  // The option's number if it is below `limit`, and else `none`.
  std::uint32_t index(const std::string& name, std::uint32_t limit) const;

  Options decision() const;
  TermPair pair(const Problem& problem) const;
  Range range() const;
};

}  // namespace gtes
