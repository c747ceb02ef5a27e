// What is asked about a problem. The table in api/options.cpp fills it in.
#pragma once

#include <map>
#include <optional>

#include "decision/class_numbers.hpp"
#include "gtes/gtes.hpp"
#include "solver/solver.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

// The value of an option that is a whole number. Throws `std::invalid_argument` for any other text.
Count countOf(const std::string& option, const std::string& digits);

// What a reader of the page has opened, turned to or picked. Each explanation makes up its own keys.
struct ViewState {
  std::map<std::string, std::string> choices;

  std::string text(const std::string& key) const;
  bool flag(const std::string& key) const { return text(key) == "1"; }
  std::optional<Count> count(const std::string& key) const;
  // The number if it is below `limit`, and else `none`.
  std::uint32_t index(const std::string& key, std::uint32_t limit) const;
};

struct Request {
  Options decision{};
  Count searchBudget = defaultSearchBudget;  // For a formula.
  std::optional<std::string> left{};
  std::optional<std::string> right{};
  std::string system{};  // Empty for the union.
  std::optional<Count> offset{};
  std::optional<Count> limit{};
  std::optional<OrderKind> orderKind{};
  std::string precedence{};
  std::string weights{};
  bool wantsProof = false;
  bool isInteractive = false;  // Whether the reader can open folds and make choices.
  bool offersVariants = true;  // Whether such a reader may change the problem.
  ViewState view{};

  Range range() const { return {offset.value_or(0), limit.value_or(Range{}.limit)}; }
  std::optional<Order> order() const {
    return orderKind ? std::optional(Order{*orderKind, precedence, weights}) : std::nullopt;
  }
  TermPair pair(const Problem& problem) const;
};

}  // namespace gtes
