#pragma once

#include <string>
#include <vector>

#include "closure/closure.hpp"
#include "explain/drawing.hpp"

namespace gtes {

// What a method has found out about a node so far.
struct NodeProgress {
  bool isCurrent = false;
  bool isVisited = false;
  bool isUnowned = false;
  SystemSet marks = 0;
  SystemSet owners = 0;
};

// With every owner known.
std::vector<NodeProgress> finalProgress(const Drawing& auxiliaryGraph);

struct Scene {
  Prose sentence;
  bool showsTerms = true;   // Or else the auxiliary graph.
  SystemId rulesOf = none;  // The system whose rules this step is about.
  Drawing drawing;
  std::vector<NodeProgress> progress;  // Parallel to the drawing's nodes.
};

// The whole decision as numbered steps, from the engine's own record of its merges and its method.
class Walkthrough {
 public:
  struct Chapter {
    Prose title;
    Count start;
  };

  Walkthrough(Formulas& show, const Options& options);

  bool isFor(const Options& options) const { return options == options_; }
  Count stepCount() const { return chapters_.back().start + 1; }
  const std::vector<Chapter>& chapters() const { return chapters_; }

  // Draws at most `limit` nodes. O(n).
  Scene scene(Formulas& show, Count step, Count limit) const;

 private:
  Scene closureScene(Formulas& show, SystemId system, std::size_t step, Count limit) const;
  Scene methodScene(Formulas& show, std::size_t step, Count limit) const;

  Options options_;
  std::vector<std::vector<Merge>> merges_;  // By system, then for the union.
  Trace trace_;
  std::vector<Chapter> chapters_;
};

// One sentence on a step of a method.
Prose describe(Formulas& show, const Trace& trace, const TraceEvent& event);

}  // namespace gtes
