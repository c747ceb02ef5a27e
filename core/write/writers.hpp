// One writer for each format. Each throws `std::length_error` past the limit on text.
#pragma once

#include <functional>
#include <string>

#include "decision/analysis.hpp"
#include "explain/blocks.hpp"

namespace gtes {

// A format that has nothing to say after a MAYBE throws this.
struct Undecided : std::length_error {
  using std::length_error::length_error;
};

// Any explanation.
std::string writeText(const Explanation& explanation);
std::string writeLatex(const Explanation& explanation);
std::string writeDot(const Drawing& drawing);
std::string writeTikz(const SubtermGraph& graph);

// For the text of a LaTeX document that has amssymb.
std::string typeset(const Prose& prose);
// The parts of `writeLatex`, for a document that holds more than one explanation.
std::string latexMath(std::string_view text);  // For math mode.
std::string latexParagraph(const std::string& text);
std::string latexSections(const Explanation& explanation);
std::string latexDocument(const std::string& packages, const std::string& body);

// `FILE:LINE:COLUMN: message`, then the line with a caret. `kind` goes before the message.
std::string diagnosticText(const Diagnostic& diagnostic, std::string_view kind);

std::string writeGtes(const Problem& problem);
std::string writeGtes(const Problem& problem, const std::string& signature);
std::string writeAri(const Problem& problem);
std::string writeCops(const Problem& problem);
std::string writeSmt2(Analysis& analysis, const Options& options);
std::string writeCoq(Analysis& analysis, const Options& options);
std::string writeTimbuk(Analysis& analysis, SystemId system, ClassId finalState);

// The formula must come from a text, and so has only the text format's connectives.
std::string writeGtes(const Formula& formula);
std::string writeSmt2(const Formula& formula);
bool isSafeInSmt(std::string_view name);

// Parts of the text format.
std::string headerName(const std::string& name);
enum class Declare { allSymbols, unusedSymbols };
std::string declarations(const Problem& problem, Declare which);
std::string equationLines(const TermPool& subterms, const System& system);
std::string questionLines(const Reading& reading);

// The symbols' names in a format that cannot spell them all. A name that it cannot spell becomes one of ASCII letters,
// digits and `_` that starts with `s_`, and that no other symbol has.
class Renaming {
 public:
  Renaming(const Signature& signature, const std::function<bool(std::string_view)>& canSpell);

  const std::string& operator[](SymbolId symbol) const { return names_[symbol]; }

  // For each renamed symbol, `lineStart`, then "new stands for old", then a line end.
  std::string legend(std::string_view lineStart) const;

 private:
  const Signature& signature_;
  std::vector<std::string> names_;
};

}  // namespace gtes
