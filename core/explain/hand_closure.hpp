// "Let me try": the reader merges classes by hand, and each move gets its reason.
#pragma once

#include "explain/subterm_graph.hpp"

namespace gtes {

// The option `try` lists the reader's moves after a system's number, with commas between them. A move is the ids of
// two terms as in `3-7`, or `undo`, `again`, `hint` or `done`. The page appends a move, and all are played anew.
class HandClosure {
 public:
  enum class Mode {
    steps,   // Each merge is judged, and the reader says when nothing is left.
    task,    // Each merge is judged. The task's own Check ends the work.
    silent,  // Nothing is judged, and a term can leave its class.
  };

  // The problem must be drawn whole.
  HandClosure(Printer& show, SystemId system, Mode mode, std::vector<Merge> start = {});

  void play(const std::string& moves);

  bool isAtStart() const { return history_.size() == 1; }
  bool isDone() const { return isDone_; }  // The last move says so, and is right.
  const std::vector<Merge>& merges() const { return history_.back(); }

  Block controls() const;  // A stepper without paging.
  SubtermGraph picture() const;

 private:
  void move(const std::string& name);
  void judge(Equation pair);
  void group(Equation pair);
  void add(Merge merge);
  Prose objectionTo(Equation pair, PartialClasses& classes);
  void survey(bool isHint);

  Printer& show_;
  SystemId system_;
  Mode mode_;
  std::vector<std::vector<Merge>> history_;  // The merges at the start, and after each change.
  std::string moves_;
  // On the last move:
  Prose remark_;
  Spotlight spotlight_;
  bool isDone_ = false;
};

}  // namespace gtes
