// The congruence closure as a course tells it: one justified merge at a time, up to the question that was asked.
#pragma once

#include "decision/asked_problem.hpp"
#include "explain/subterm_graph.hpp"

namespace gtes {

// Each step gives its sentence, and adds what else it shows to a section.
class ClosureSteps {
 public:
  ClosureSteps(Printer& original, const Request& request);

  Printer& printer() { return show_; }  // It knows the terms of the questions too.
  const AskedProblem& asked() const { return asked_; }

  // The start, each merge, and the end.
  Count stepCount(SystemId system) { return show_.analysis().merges(system).size() + 2; }
  Prose step(SystemId system, std::uint32_t index, Section& section);

  // One for each question, or for the check of a script.
  Count answerCount() const;
  Prose answer(std::uint32_t index, Section& section);
  // The answer to the first question about this system, without the picture; or nothing.
  Prose answerUnder(SystemId system);

  // What the closures of the systems and of their union show about the union question.
  Prose unionAnswer(const Ruling& ruling, Section& section);

  // The finished closure, if the reader can see pictures.
  void draw(SystemId system, Spotlight spotlight, Section& section);

  // The only system that has equations, or else the union.
  SystemId joint() const { return joint_; }

 private:
  SystemId systemOf(const Query& query) const { return query.system == none ? joint_ : query.system; }
  Prose answerTo(const Query& query);
  void addPicture(std::span<const Merge> merges, Spotlight spotlight, Section& section);
  void addModel(SystemId system, Section& section);

  Printer& original_;
  const Request& request_;
  const AskedProblem& asked_;
  Printer show_;
  SystemId joint_;
  std::array<bool, maxSystems + 1> hasModel_{};
};

// "Merge the classes of …, by equation 2 of E", or "by congruence, since …".
Prose reasonFor(Printer& show, SystemId system, const Merge& merge);

}  // namespace gtes
