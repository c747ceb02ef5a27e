// Answers the questions that the input itself asks.
#pragma once

#include <functional>

#include "closure/congruences.hpp"
#include "solver/satisfiability.hpp"
#include "syntax/read.hpp"

namespace gtes {

// One question of a text, or one `check-sat` of a script.
struct Checked {
  Outcome outcome;
  const Query* query = nullptr;
  Equation pair{none, none};  // A question's terms in the pool, or a conflict's in the script.
  const Script* script = nullptr;
  std::size_t command = 0;

  bool wasSearched() const {
    return script->commands[command].kind == Script::Command::Kind::search && pair.left == none;
  }
};

struct Checks {
  TermPool pool;
  std::vector<Checked> list;  // Those of scripts come first.
};

bool hasQuestions(const Reading& reading);

// Only the questions of a text need `congruences`, so a script may be too large for a problem. Throws `InputError`
// for errors, and for a text without a question.
Checks answerQuestions(const Reading& reading, Count searchBudget,
                       const std::function<const Congruences&()>& congruences);

// The equations that are in force at a script's check, as one system. Its W also has the terms that must differ.
// A conflict is its one question, with the ids of W. Nothing if the terms are too large to show, or if the check
// needed a search.
std::optional<Reading> readingAt(const Checked& check);

// Whether a note has any bearing on these answers. Some only say what the other commands leave out.
bool concernsCheck(const Diagnostic& note);

}  // namespace gtes
