// A whole document for pdflatex. Its body needs only amssymb, so that it can be pasted into lecture notes.
#include "explain/equality.hpp"
#include "explain/proof_chain.hpp"
#include "explain/verdict.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

std::string typeset(const Prose& prose) {
  std::string text;
  bool isInMath = false;
  for (const Piece& piece : prose.pieces()) {
    if (isInMath == (piece.kind == Piece::Kind::words)) text += '$';
    isInMath = piece.kind != Piece::Kind::words;
    text += piece.text;
  }
  return isInMath ? text + '$' : text;
}

class LatexWriter {
 public:
  LatexWriter(Analysis& analysis, Count limit)
      : analysis_(analysis), show_(analysis, Notation::latex), problem_(analysis.problem()), limit_(limit) {}

  std::string write(const Options& options) {
    text_ = "\\documentclass{article}\n\\usepackage{amssymb}\n\\begin{document}\n\\raggedright\n";
    writeProblem();
    writeRewriteSystems();
    if (problem_.systemCount() > 1) writeVerdict(options);
    return text_ + "\n\\end{document}\n";
  }

 private:
  void heading(const std::string& title) { text_ += "\n\\subsection*{" + title + "}\n"; }
  void paragraph(const Prose& prose) { text_ += prose.isEmpty() ? "" : "\n" + typeset(prose) + "\n\\smallskip\n"; }

  // Entries are inline formulas, so that lines and pages can break between them.
  template <class Entry>
  void set(const std::string& name, Count count, Entry entry) {
    const Count shown = std::min(count, limit_);
    text_ += "\n\\hangindent=2em\n$" + name + (count == 0 ? " = \\emptyset$" : " = \\{\\,$");
    for (std::uint32_t index = 0; index < shown; ++index)
      text_ += (index == 0 ? "%\n$" : ",\\hspace{0.6em}\n$") + entry(index) + "$";
    if (shown < count) text_ += ", \\ldots\\ (" + numeral(count - shown) + " more)";
    text_ += count == 0 ? "\n\\smallskip\n" : "%\n$\\,\\}$\n\\smallskip\n";
  }

  void writeProblem() {
    heading("The problem");
    set("\\Sigma", problem_.signature.size(), [&](SymbolId symbol) {
      return show_.symbol(symbol).plain() + "/" + std::to_string(problem_.signature.arity(symbol));
    });
    for (SystemId system = 0; system < problem_.systemCount(); ++system) {
      const std::vector<Equation>& equations = problem_.systems[system].equations;
      set(show_.system(system).plain(), equations.size(), [&](std::uint32_t index) {
        return show_.term(equations[index].left).plain() + " \\doteq " + show_.term(equations[index].right).plain();
      });
    }
  }

  void writeRewriteSystems() {
    heading("The reduced rewrite systems");
    const SystemId last = problem_.systemCount() > 1 ? problem_.unionId() : 0;
    for (SystemId system = 0; system <= last; ++system) {
      const std::vector<TermId> rules = analysis_.classNumbers(system).rules({0, limit_});
      set(show_.rewriteSystem(system).plain(), analysis_.completions()[system].ruleCount(),
          [&](std::uint32_t index) { return show_.rule(system, rules[index]).plain(); });
      paragraph(explainTotality(show_, system));
    }
  }

  void writeVerdict(const Options& options) {
    const Ruling& ruling = analysis_.ruling(options);
    const Explanation explanation = explain(show_, ruling, options);
    heading("The verdict");
    paragraph(joined({"\\textbf{", explanation.headline, "} ", explanation.meaning}));
    paragraph(joined({"\\emph{", explanation.caseTitle, ".} ", explanation.caseReason}));
    Prose finding = explanation.finding;
    for (const Prose& detail : explanation.details) finding += joined({" ", detail});
    paragraph(finding);
    paragraph(explanation.caveat);
    if (ruling.witness) writeWitness(*ruling.witness, ruling.isSmallest);
  }

  void writeWitness(const TermPair& pair, bool isSmallest) {
    heading(isSmallest ? "A smallest witness" : "A witness");
    paragraph(joined({"Take ", show_.term(pair.pool, pair.left), " and ", show_.term(pair.pool, pair.right), "."}));
    const std::vector<Comparison> comparisons = compare(show_, pair);
    for (SystemId system = 0; system < problem_.systemCount(); ++system) {
      paragraph(joined({show_.system(system), " alone does not equate them: their normal forms are ",
                        comparisons[system].left, " and ", comparisons[system].right, "."}));
    }
    paragraph(joined({show_.system(problem_.unionId()), " does, by these steps."}));
    const auto proofs = showProof(show_, problem_.unionId(), pair.pool, {pair.left, pair.right}, {0, limit_}, limit_);
    LemmaNumbers numbers;
    for (std::size_t index = 0; index < proofs.size(); ++index) {
      if (index > 0) {
        paragraph(joined({"\\emph{Lemma " + std::to_string(index) + ".} ", proofs[index].left, show_.math("="),
                          proofs[index].right, "."}));
      }
      writeChain(proofs[index], numbers);
    }
    if (numbers.size() + 1 > proofs.size())
      paragraph("The proofs from Lemma " + std::to_string(proofs.size()) + " on are left out.");
  }

  void writeChain(const ShownProof& proof, LemmaNumbers& numbers) {
    constexpr std::size_t longestUnderline = 120;  // An underlined formula cannot break.
    text_ += "\\begin{list}{$=$}{\\itemsep=0pt \\parsep=2pt}\n\\item[] ";
    for (const ShownStep& step : proof.page.steps) {
      const std::string from = step.from.plain();
      const Prose reason = step.system == none ? "Lemma " + std::to_string(numbers(step.lemma))
                                               : joined({step.reason, " in ", show_.system(step.system)});
      text_ += "$" + step.before.plain() + (from.size() > longestUnderline ? from : "\\underline{" + from + "}") +
               step.after.plain();
      text_ += "$\\quad\\hspace*{\\fill}by " + typeset(reason) + "\n\\item ";
    }
    const Count rest = proof.page.stepCount - proof.page.steps.size();
    if (rest > 0) text_ += "\\ldots\\ (" + counted(rest, "more step") + ")\n\\item ";
    text_ += typeset(proof.right) + "\n\\end{list}\n";
  }

  Analysis& analysis_;
  Formulas show_;
  const Problem& problem_;
  Count limit_;
  std::string text_;
};

}  // namespace

std::string writeLatex(Analysis& analysis, const Options& options, Count limit) {
  return LatexWriter(analysis, limit).write(options);
}

}  // namespace gtes
