// Reads problems, terms and answers. All text from users comes in here.
#pragma once

#include <vector>

#include "syntax/readers.hpp"
#include "terms/term_pool.hpp"

namespace gtes {

struct Reading {
  std::vector<Source> sources;        // Decoded.
  bool isDecoded = false;             // False if the sources are not text, or too large.
  std::vector<SourceMap> sourceMaps;  // One for each source that was read to its end.
  Problem problem;                    // Meaningful only without errors.
  std::vector<Diagnostic> errors;
  std::vector<std::uint32_t> errorOffsets;  // Where in its source each error starts.
  bool pointsToSolve = false;               // Whether an error says that the text is a formula.
  std::vector<Diagnostic> notes;
  Place lastSystem;
  std::vector<Query> queries;   // The questions in the text.
  Problem asked;                // Only the symbols and terms of the questions, which `problem` does not have.
  std::vector<Script> scripts;  // Of SMT-LIB sources. They are here even if they are too large for `problem`.
};

// Reads one file with any number of systems, or several files with one each. It finds formats and encodings itself.
Reading readProblem(std::vector<Source> sources);

// Throws `InputError` if the reading has errors.
void requireValid(const Reading& reading);

// Throws `InputError` unless there are two systems or more.
void requireSeveralSystems(const Reading& reading);

// Reads each source as one term. Symbols that the problem lacks become foreign symbols of the pool. Throws
// `InputError`.
std::vector<TermId> readTerms(std::vector<Source> sources, TermPool& pool);

struct AnswerReading {
  std::vector<AnswerTerm> terms;
  std::string foreignSymbol;  // The first that the pool lacks, if there is one. Then the terms have no ids.
};

// Reads a student's answer of at most `limit` symbols as a problem is read. Throws `InputError`.
AnswerReading readAnswer(std::string text, TermPool& pool, Count limit);

// Makes all terms of one problem in the pool of another, and gives the new id of each.
std::vector<TermId> importTerms(const Problem& from, TermPool& pool);

TermPair readPair(const Problem& problem, std::string left, std::string right);

}  // namespace gtes
