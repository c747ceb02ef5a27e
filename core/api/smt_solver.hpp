// An SMT-LIB solver: it takes a script in pieces, and answers each command as soon as its last bracket arrives.
#pragma once

#include <functional>
#include <memory>

#include "api/smt_state.hpp"

namespace gtes {

class SmtSolver {
 public:
  // `print` gets each answer, with its line end. Each search has the budget, unless the script sets another.
  SmtSolver(Count budget, std::string version, std::function<void(std::string_view)> print);

  // False after `exit`. Throws `std::length_error` for a command that passes the limit on text.
  bool feed(std::string_view bytes);
  // At the end of the input, refuses a command that is still open.
  void finish();

  bool hasErred() const { return hasErred_; }
  bool hasGivenUp() const { return hasGivenUp_; }

 private:
  void trackQuoting(char byte);
  void take(char byte);
  void answerPending();
  void refuse(const RawDiagnostic& error);

  Count budget_;
  std::string version_;
  std::function<void(std::string_view)> print_;
  std::unique_ptr<SmtState> state_;
  bool hasExited_ = false;
  bool hasErred_ = false;
  bool hasGivenUp_ = false;

  std::string pending_;  // The command so far.
  std::size_t depth_ = 0;
  char closer_ = '\0';  // What ends the comment, the string or the quoted name that is open.
  bool followsReturn_ = false;
  Count line_ = 1;  // The place of the next byte, and that of the first in `pending_`.
  Count column_ = 1;
  Count startLine_ = 1;
  Count startColumn_ = 1;
};

}  // namespace gtes
