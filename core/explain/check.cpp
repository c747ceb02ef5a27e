// The answers to the questions that the input itself asks: a proof, or the classes that keep two terms apart.
#include <map>
#include <set>

#include "closure/normalizer.hpp"
#include "explain/explanations.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr std::size_t membersPerClass = 12;

SystemId systemOf(const Printer& show, const Checked& check) { return std::min(check.query->system, show.lastShown()); }

// The classes of W, together with the subterms of a pair that W lacks. A class is known by its normal form.
class ClassRows {
 public:
  ClassRows(Printer& show, SystemId system, TermPool& pool, std::vector<TermId> terms)
      : show_(show),
        pool_(pool),
        normalizer_(show.congruences()[system], pool),
        numbers_(show.analysis().classNumbers(system)) {
    std::set<TermId> beyond;
    while (!terms.empty()) {
      const TermId term = terms.back();
      terms.pop_back();
      if (pool.inProblem(term) || !beyond.insert(term).second) continue;
      for (const TermId argument : pool.arguments(term)) terms.push_back(argument);
    }
    for (const TermId term : beyond) {
      const TermId form = normalizer_.normalForm(term);
      if (!pool.inProblem(form) && !added_.contains(form)) newClasses_.push_back(term);
      added_[form].push_back(term);
    }
  }

  // The class of this term, which comes first in it.
  Prose classOf(TermId term) {
    const TermId form = normalizer_.normalForm(term);
    const Terms known = pool_.inProblem(form) ? numbers_.members(numbers_.numberOf(form)) : Terms();
    std::vector<Prose> shown{show_.term(pool_, term)};
    for (const Terms members : {known, Terms(added_[form])}) {
      for (std::size_t index = 0; index < members.size() && shown.size() < membersPerClass; ++index) {
        if (members[index] != term) shown.push_back(show_.term(pool_, members[index]));
      }
    }
    return listed(shown, known.size() + added_[form].size());
  }

  void addAll(const Request& request, const std::string& key, Section& section) {
    const Paging paging(request, key, 10, "class", numbers_.size() + newClasses_.size());
    section.addPage(Block::Kind::table, paging, [&](std::uint32_t number) {
      const bool isNew = number >= numbers_.size();
      return Row{"Class " + numeral(number + 1),
                 classOf(isNew ? newClasses_[number - numbers_.size()] : numbers_.members(number)[0])};
    });
  }

 private:
  Printer& show_;
  TermPool& pool_;
  Normalizer normalizer_;
  const ClassNumbers& numbers_;
  std::map<TermId, std::vector<TermId>> added_;
  std::vector<TermId> newClasses_;  // A member of each class that has none in W.
};

void addReason(Printer& show, const Request& request, TermPool& pool, const Checked& check, const std::string& key,
               Explanation& out) {
  Section& section = out.sections.back();
  if (check.outcome == Outcome::equal)
    return addProof(show, request, key, systemOf(show, check), pool, check.pair, section);
  ClassRows classes(show, systemOf(show, check), pool, {check.pair.left, check.pair.right});
  section.paragraph(
      "Put the subterms of the equations and of the question into classes, and merge two classes whenever the "
      "equations force it. The two terms end up in different classes.");
  section.add(Block::Kind::table, std::vector<Row>{{"Left side’s class", classes.classOf(check.pair.left)},
                                                   {"Right side’s class", classes.classOf(check.pair.right)}});
  if (Section* all = out.fold(request, key, "All classes")) classes.addAll(request, key, *all);
}

void explainQueries(Printer& show, const Request& request, TermPool& pool, std::span<const Checked> list,
                    Explanation& out) {
  if (list.size() == 1 && out.headline.isEmpty()) {
    out.verdict = yesIf(list[0].outcome == Outcome::equal);
    out.headline = answerTo(show, pool, list[0]);
    out.meaning = meaningOfDisequation(list[0]);
    out.section(list[0].outcome == Outcome::equal ? "Proof" : "Why not");
    return addReason(show, request, pool, list[0], "question0", out);
  }
  const auto isEqual = [](const Checked& check) { return check.outcome == Outcome::equal; };
  const auto isContradiction = [&](const Checked& check) { return isEqual(check) && check.query->isDisequation; };
  if (out.headline.isEmpty()) {
    out.headline = say("The two terms are equal in {} of {}.",
                       {numeral(static_cast<Count>(std::count_if(list.begin(), list.end(), isEqual))),
                        counted(list.size(), "question")});
    if (std::any_of(list.begin(), list.end(), isContradiction)) {
      out.meaning = "A disequation contradicts the equations, so together they are unsatisfiable.";
    } else if (std::any_of(list.begin(), list.end(), [](const Checked& check) { return check.query->isDisequation; })) {
      out.meaning = "All disequations can hold together with the equations.";
    }
  }
  const Paging paging(request, "questions", 5, "question", list.size());
  if (request.isInteractive && paging.count > paging.range.limit) out.section().addPager(paging);
  for (std::uint32_t index = paging.begin(); index < paging.end(); ++index) {
    const Checked& check = list[index];
    const Prose word =
        Prose(std::string(nameOf(check.outcome))).with({isEqual(check) ? Emphasis::holds : Emphasis::fails});
    Section& section = out.section(say("{}: {}", {word, answerTo(show, pool, check)}));
    if (check.query->isDisequation) section.paragraph(meaningOfDisequation(check));
    addReason(show, request, pool, check, "question" + std::to_string(index), out);
  }
  if (!request.isInteractive) out.section().addPager(paging);
}

void explainSat(const Request& request, const Checked& check, const std::string& key, Explanation& out) {
  const bool isSat = check.outcome == Outcome::sat;
  out.meaning = isSat                             ? "The assertions can all hold together."
                : check.outcome == Outcome::unsat ? "The assertions contradict each other."
                                                  : "The search has spent its budget.";
  if (check.wasSearched())
    return out.section().paragraph("This took a search. Solve the assertions as a formula to see its reason.");
  Section& section = out.section(isSat ? "The classes" : "Proof");
  std::optional<Reading> reading = readingAt(check);
  if (!reading) return section.paragraph("With shared terms written out, the assertions are too large to show.");
  Analysis analysis(std::in_place, std::move(*reading));
  Printer show(analysis);
  TermPool pool(analysis.problem());
  if (isSat) {
    section.paragraph("The equations merge the terms into these classes. No class holds two terms that must differ.");
    return ClassRows(show, 0, pool, {}).addAll(request, key, section);
  }
  const Equation pair = analysis.reading().queries[0].pair;
  section.paragraph(say("The terms {} and {} must differ, but the asserted equations {} make them equal.",
                        {show.term(pair.left), show.term(pair.right), show.system(0)}));
  addProof(show, request, key, 0, pool, pair, section);
}

// One check is explained at a time: the chosen one, or else the first `unsat`.
void explainScripts(const Request& request, std::span<const Checked> list, Explanation& out) {
  std::uint32_t chosen = request.view.index("check", sizeOf(list));
  for (std::uint32_t index = 0; index < list.size() && chosen == none; ++index) {
    if (list[index].outcome == Outcome::unsat || index + 1 == list.size()) chosen = index;
  }
  const auto title = [&](std::uint32_t index) {
    return "Check " + numeral(index + 1) + ": " + std::string(nameOf(list[index].outcome));
  };
  out.headline =
      list.size() == 1 ? "The script’s answer is " + std::string(nameOf(list[0].outcome)) + "." : title(chosen) + ".";
  if (list.size() > 1) {
    out.section("The script’s checks")
        .addPage(Block::Kind::formulas, {request, "checks", 20, "check", list.size()}, [&](std::uint32_t index) {
          return Row{choice(title(index), "check", std::to_string(index), index == chosen)};
        });
  }
  explainSat(request, list[chosen], "check" + std::to_string(chosen), out);
}

}  // namespace

std::string_view nameOf(Outcome outcome) {
  return outcome == Outcome::equal      ? "YES"
         : outcome == Outcome::notEqual ? "NO"
         : outcome == Outcome::sat      ? "sat"
         : outcome == Outcome::unsat    ? "unsat"
                                        : "unknown";
}

Prose answerTo(Printer& show, const TermPool& pool, const Checked& check) {
  return say(check.outcome == Outcome::equal ? "{} proves {}." : "{} does not prove {}.",
             {show.system(systemOf(show, check)), show.equation(pool, check.pair)});
}

const char* meaningOfDisequation(const Checked& check) {
  if (!check.query->isDisequation) return "";
  return check.outcome == Outcome::equal
             ? "So the disequation contradicts the equations: together they are unsatisfiable."
             : "So the disequation can hold together with the equations.";
}

void explainCheck(Printer& show, const Request& request, Explanation& out) {
  Checks checks = show.analysis().checks(request.searchBudget);
  const std::span<const Checked> list = checks.list;
  const std::size_t queryCount = show.analysis().reading().queries.size();
  if (list.empty()) out.headline = "The script has no check-sat.";
  if (list.size() > queryCount) explainScripts(request, list.first(list.size() - queryCount), out);
  if (queryCount > 0) explainQueries(show, request, checks.pool, list.last(queryCount), out);
}

}  // namespace gtes
