#include "write/text_writer.hpp"

#include "explain/equality.hpp"
#include "explain/proof_chain.hpp"
#include "explain/verdict.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t largestProvedProblem = 10'000;  // In terms of W.
constexpr std::size_t shownMembers = 12;
constexpr std::uint32_t widestColumn = 48;

using Row = std::vector<std::string>;

std::string table(const std::vector<Row>& rows) {
  std::vector<std::uint32_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (const std::uint32_t width = characterCount(row[column]); width <= widestColumn)
        widths[column] = std::max(widths[column], width);
    }
  }
  std::string text;
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      text += "  " + row[column];
      if (column + 1 < row.size())
        text.append(widths[column] - std::min(widths[column], characterCount(row[column])), ' ');
    }
    text += '\n';
  }
  return text;
}

std::string cutNote(Range range, Count shown, Count total, std::string_view noun) {
  if (shown == total) return "";
  const std::string part = shown == 0 ? "none" : numeral(range.offset + 1) + " to " + numeral(range.offset + shown);
  return "  Shown: " + part + " of " + counted(total, noun) + ". Use --offset and --limit for others.\n";
}

// Each line marks the subterm that the next line has replaced.
template <class Reason>
std::string chain(const ShownSteps& page, Range range, const std::string& relation, Reason reason) {
  std::vector<Row> rows;
  for (const ShownStep& step : page.steps) {
    rows.push_back(
        {(rows.empty() ? " " : relation) + " " + joined({step.before, "«", step.from, "»", step.after}).plain(),
         reason(step)});
  }
  if (!rows.empty())
    rows.push_back(
        {relation + " " + joined({page.steps.back().before, page.steps.back().to, page.steps.back().after}).plain()});
  return table(rows) + cutNote(range, page.steps.size(), page.stepCount, "step");
}

std::string proofText(Formulas& show, SystemId system, const TermPair& pair, Range range) {
  if (pair.left == pair.right) return "\nThe two are the same term.\n";
  const auto proofs = showProof(show, system, pair.pool, {pair.left, pair.right}, range, range.limit);
  LemmaNumbers numbers;
  std::string text;
  for (std::size_t index = 0; index < proofs.size(); ++index) {
    text +=
        index == 0
            ? "\nProof in " + show.system(system).plain() + ":\n"
            : joined({"\nLemma " + std::to_string(index) + ": ", proofs[index].left, " = ", proofs[index].right, "\n"})
                  .plain();
    text += chain(proofs[index].page, index == 0 ? range : Range{}, "=", [&](const ShownStep& step) {
      if (step.system == none) return "by Lemma " + std::to_string(numbers(step.lemma));
      return joined({"by ", show.system(step.system), ": ", step.reason}).plain();
    });
  }
  if (numbers.size() + 1 > proofs.size()) {
    text +=
        "\nThe proofs from Lemma " + std::to_string(proofs.size()) + " on are left out. A larger --limit shows more.\n";
  }
  return text;
}

std::string comparisonTable(Formulas& show, const std::vector<Comparison>& comparisons) {
  std::vector<Row> rows;
  for (SystemId system = 0; system < comparisons.size(); ++system) {
    if (system == 1 && comparisons.size() == 2) break;  // The union of one system.
    const auto& [isEqual, left, right] = comparisons[system];
    rows.push_back(
        {show.system(system).plain(), isEqual ? "equal" : "not equal",
         (isEqual ? joined({"normal form ", left}) : joined({"normal forms ", left, " and ", right})).plain()});
  }
  return table(rows);
}

}  // namespace

std::string diagnosticText(const Diagnostic& diagnostic, std::string_view kind) {
  const auto at = [](const Location& place, const std::string& message) {
    return place.file + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) + ": " + message + "\n" +
           place.excerpt + "\n";
  };
  return at(diagnostic.location, std::string(kind) + diagnostic.message) +
         (diagnostic.related ? at(*diagnostic.related, "note: This is the other place.") : "");
}

std::string decisionText(Analysis& analysis, const Options& options, bool showsProof, Range range) {
  const Ruling& ruling = analysis.ruling(options);
  const Problem& problem = analysis.problem();
  Formulas show(analysis, Notation::display);
  const Explanation explanation = explain(show, ruling, options);
  std::string text = std::string(nameOf(ruling.verdict)) + "\n" +
                     joined({explanation.headline, "\n", explanation.meaning, "\n"}).plain();
  if (ruling.verdict == Verdict::maybe) text += "Raise it with --budget.\n";
  if (const auto& pair = ruling.witness) {
    text += joined({ruling.isSmallest ? "\nA smallest witness: " : "\nA witness: ", show.term(pair->pool, pair->left),
                    " and ", show.term(pair->pool, pair->right), "\n"})
                .plain();
    if (pair->treeSize() > show.budget())
      text += "It has " + counted(pair->treeSize(), "symbol") + "; --json gives them all.\n";
    text += comparisonTable(show, compare(show, *pair));
    const bool isProved = showsProof || problem.terms.size() <= largestProvedProblem;
    text += isProved ? proofText(show, problem.unionId(), *pair, range)
                     : "Add --proof for the steps from one term to the other.\n";
  }
  text += joined({"\n", explanation.caseTitle, ": ", explanation.caseReason, "\n", explanation.finding, "\n"}).plain();
  for (const Prose& detail : explanation.details) text += "  " + detail.plain() + "\n";
  if (!explanation.caveat.isEmpty()) text += explanation.caveat.plain() + "\n";
  std::vector<Row> rows;
  for (SystemId system = 0; system <= problem.unionId(); ++system) {
    const Completion& completion = analysis.completions()[system];
    rows.push_back({show.rewriteSystem(system).plain(), counted(completion.classCount(), "class"),
                    counted(completion.ruleCount(), "rule"),
                    analysis.completions().isTotal(system) ? "total" : "not total"});
  }
  return text + "\n" + table(rows);
}

std::string equalityText(Analysis& analysis, SystemId system, const TermPair& pair, Range range) {
  Formulas show(analysis, Notation::display);
  const std::vector<Comparison> comparisons = compare(show, pair);
  const bool isEqual = comparisons[system].isEqual;
  std::string text =
      joined({isEqual ? "YES\n" : "NO\n", show.system(system), isEqual ? " equates " : " does not equate ",
              show.term(pair.pool, pair.left), " and ", show.term(pair.pool, pair.right), ".\n"})
          .plain();
  if (const Prose note = foreignSymbolNote(pair.pool); !note.isEmpty()) text += note.plain() + "\n";
  text += "\n" + comparisonTable(show, comparisons);
  if (isEqual) return text + proofText(show, system, pair, range);
  for (const TermId term : {pair.left, pair.right}) {
    const ShownSteps page = showReduction(show, system, pair.pool, term, range);
    text += joined({"\n", show.term(pair.pool, term), page.stepCount == 0 ? " is a normal form of " : " reduces in ",
                    show.rewriteSystem(system), page.stepCount == 0 ? ".\n" : ":\n"})
                .plain();
    text += chain(page, range, "→", [](const ShownStep& step) { return "by " + step.reason.plain(); });
  }
  return text;
}

std::string completionText(Analysis& analysis, Range range) {
  const Problem& problem = analysis.problem();
  Formulas show(analysis, Notation::display);
  std::string text;
  for (SystemId system = 0; system <= (problem.systemCount() > 1 ? problem.unionId() : 0); ++system) {
    const ClassNumbers& numbers = analysis.classNumbers(system);
    std::vector<Row> classes;
    for (std::uint32_t number = range.begin(numbers.size()); number < range.end(numbers.size()); ++number) {
      const Terms members = numbers.members(number);
      std::string list;
      for (const TermId member : members.first(std::min(members.size(), shownMembers)))
        list += (list.empty() ? "" : ", ") + show.term(member).plain();
      if (members.size() > shownMembers) list += " and " + numeral(members.size() - shownMembers) + " more";
      classes.push_back({show.className(system, members[0]).plain(), "{ " + list + " }"});
    }
    text += (system == 0 ? "Classes of " : "\nClasses of ") + show.system(system).plain() + ":\n" + table(classes);
    text += cutNote(range, classes.size(), numbers.size(), "class") + "Rules of " + show.rewriteSystem(system).plain() +
            ":\n";
    const std::vector<TermId> rules = numbers.rules(range);
    for (const TermId rule : rules) text += "  " + show.rule(system, rule).plain() + "\n";
    text += cutNote(range, rules.size(), analysis.completions()[system].ruleCount(), "rule") +
            explainTotality(show, system).plain() + "\n";
  }
  return text;
}

}  // namespace gtes
