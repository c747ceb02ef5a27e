// A problem as a closure by hand starts from it: its W also has the terms of the questions.
#pragma once

#include "decision/analysis.hpp"

namespace gtes {

class AskedProblem {
 public:
  // Of a script it takes the check with this index. For `none`, that is the first `unsat`, or else the last.
  AskedProblem(Analysis& original, std::uint32_t wantedCheck, Count searchBudget);

  // Its reading's queries have the ids of its W. Except in a script, the original terms keep their ids.
  Analysis& analysis() const { return *analysis_; }

  bool isFor(std::uint32_t check, Count searchBudget) const {
    return check == wantedCheck_ && searchBudget == searchBudget_;
  }
  std::uint32_t check() const { return check_; }  // `none` unless it is that of a script.
  std::uint32_t checkCount() const { return checkCount_; }

 private:
  std::optional<Reading> readingOfCheck(Analysis& original);

  std::unique_ptr<Analysis> own_;  // Null if nothing is asked.
  Analysis* analysis_;
  std::uint32_t wantedCheck_;
  Count searchBudget_;
  std::uint32_t check_ = none;
  std::uint32_t checkCount_ = 0;
};

}  // namespace gtes
