// Cuts a stream of bytes into commands, and gives each error its place in the stream.
#include "api/smt_solver.hpp"

#include <stdexcept>

#include "syntax/unicode/utf8.hpp"

namespace gtes {

SmtSolver::SmtSolver(Count budget, std::string version, std::function<void(std::string_view)> print)
    : budget_(budget),
      version_(std::move(version)),
      print_(std::move(print)),
      state_(std::make_unique<SmtState>(budget, version_)) {}

bool SmtSolver::feed(std::string_view bytes) {
  for (const char byte : bytes) {
    if (hasExited_) break;
    if (!std::exchange(followsReturn_, byte == '\r') || byte != '\n') take(byte == '\r' ? '\n' : byte);
  }
  if (pending_.size() > maxTextBytes)
    throw std::length_error("A command passes the limit of " + std::to_string(maxTextBytes >> 20U) + " MiB.");
  return !hasExited_;
}

void SmtSolver::finish() {
  if (!hasExited_) answerPending();
}

void SmtSolver::trackQuoting(char byte) {
  if (closer_ != '\0') {
    if (byte == closer_) closer_ = '\0';
  } else if (byte == ';') {
    closer_ = '\n';
  } else if (depth_ > 0 && (byte == '"' || byte == '|')) {
    closer_ = byte;
  }
}

// Outside brackets, a bracket or the line's end closes a stray text, which then gets one error.
void SmtSolver::take(char byte) {
  const bool isCode = closer_ == '\0';
  if (isCode && depth_ == 0 && (byte == '(' || byte == '\n' || byte == ';')) answerPending();
  trackQuoting(byte);
  if (pending_.empty()) {
    startLine_ = line_;
    startColumn_ = column_;
  }
  // A comment may be in any encoding, so its bytes become spaces.
  if (depth_ > 0 || (closer_ == '\0' && byte != '\n')) pending_ += closer_ == '\n' ? ' ' : byte;
  line_ += byte == '\n' ? 1 : 0;
  column_ = byte == '\n' ? 1 : column_ + (isContinuation(byte) ? 0 : 1);
  if (isCode && byte == '(') ++depth_;
  if (isCode && byte == ')' && depth_ > 0 && --depth_ == 0) answerPending();
}

void SmtSolver::answerPending() {
  try {
    if (const Decoding decoding = decode(pending_); decoding.error) throw RawDiagnostic(*decoding.error);
    if (pending_.find_first_not_of(" \t") != std::string::npos) {
      const SmtState::Answer answer = state_->answer(pending_);
      if (!answer.text.empty()) print_(answer.text + "\n");
      hasGivenUp_ = hasGivenUp_ || answer.text == "unknown";
      hasExited_ = answer.command == "exit";
      if (answer.command == "reset") state_ = std::make_unique<SmtState>(budget_, version_);
    }
  } catch (const RawDiagnostic& error) {
    refuse(error);
  }
  pending_.clear();
}

void SmtSolver::refuse(const RawDiagnostic& error) {
  hasErred_ = true;
  const std::string_view before = std::string_view(pending_).substr(0, error.span.begin);
  const std::size_t lineStart = before.rfind('\n') + 1;
  const std::string_view onLine = before.substr(lineStart);
  const Count column = (lineStart == 0 ? startColumn_ : 1) + onLine.size() -
                       static_cast<Count>(std::count_if(onLine.begin(), onLine.end(), isContinuation));
  std::string text = "(error \"line " + std::to_string(startLine_ + countLineEnds(before)) + ", column " +
                     std::to_string(column) + ": ";
  for (const char byte : error.message) text.append(byte == '"' ? 2 : 1, byte == '\n' ? ' ' : byte);
  print_(text + "\")\n");
}

}  // namespace gtes
