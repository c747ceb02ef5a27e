// One reader for each format. Each takes a decoded text, and reports its errors to the builder.
#pragma once

#include "syntax/builder.hpp"

namespace gtes {

// Where the parts of one source are, so that the page can give each its own editor.
struct SourceMap {
  struct Section {
    bool isSignature = false;
    std::string name;  // Empty for the system of a text without headers.
    std::uint32_t begin = 0;
    Span body;           // Without the header, and without braces.
    bool isSet = false;  // Whether it was written in braces or as ∅.
    std::string rank{};  // The arity of the names in Σ₂ = { … }.
  };

  // An equation or a question.
  struct Statement {
    Span span;
    bool isQuestion;
  };

  // Whether each section's body means the same under a plain header. Not so for LaTeX, ARI or COPS.
  bool isPlain = false;
  bool isTyped = false;       // Whether it is in the text format, where nothing marks variables.
  bool namesSystems = false;  // Whether the source has a header or several systems.
  std::vector<Section> sections;
  std::vector<Statement> statements;  // Only for a text that is small enough to be typed.
  std::vector<Span> comments;
  std::vector<std::pair<Span, std::string>> announcedRanks;  // The parts in Σ = Σ₀ ∪ Σ₂.
};

// With `keepsNames` off, headers' names give way to E, F, G, ….
SourceMap readText(const std::string& text, Builder& builder, bool keepsNames);
SourceMap readAri(std::string_view text, Builder& builder);
SourceMap readCops(std::string_view text, Builder& builder);
SourceMap readSmt(std::string_view text, Builder& builder);

// What stands between a term of an answer and the term before it. Of several, the last in this list counts.
enum class Connector {
  nothing,
  comma,
  inner,     // A comma, a line end or a `;` within one of several pairs of brackets.
  apart,     // A line end, a bracket or a separator such as `;`. The first term has this connector too.
  sign,      // A sign of equality or an arrow.
  backward,  // An arrow to the left.
};

struct AnswerTerm {
  TermId term;
  Connector connector;
};

// Meaningful only if the builder has no errors.
TermId readLoneTerm(const std::string& text, Builder& builder);
// Stops at the first error. `symbols` are those of the problem.
std::vector<AnswerTerm> readAnswerTerms(const std::string& text, const Signature& symbols, Builder& builder);

// Notes on input that is valid, yet may not mean what its author thinks. They block nothing.
// The builder must have read the sources without an error.
void addNotes(Builder& builder, const std::vector<Source>& sources, const std::vector<SourceMap>& maps);

// The parts of these that concern spellings such as `ffa` and `is-zero`, and the headers and statements of one text.
void noteSpellings(Builder& builder, const std::string& text);
void noteStructure(Builder& builder, std::string_view text, const SourceMap& map);

// The edits that spell each occurrence of a name anew. None for a text that is too large.
std::vector<Replacement> renaming(Builder& builder, const std::string& text, std::string_view name,
                                  const std::string& spelling);

}  // namespace gtes
