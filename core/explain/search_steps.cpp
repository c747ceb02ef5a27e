// The search for a model as a course tells it: letters, clauses, and then one line of DPLL(T) at a time.
#include "explain/explanations.hpp"
#include "explain/formula_reasons.hpp"
#include "explain/subterm_graph.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostLoggedSteps = 2000;
constexpr std::size_t shownLiterals = 12;
constexpr std::uint32_t openingSteps = 2;  // The letters, and the clauses.

// In order, and each literal once.
std::vector<Literal> asSet(std::vector<Literal> clause) {
  std::sort(clause.begin(), clause.end());
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  return clause;
}

class SearchSteps {
 public:
  SearchSteps(const Formula& read, const Request& request, bool isNegated)
      : show_(read),
        request_(request),
        isNegated_(isNegated),
        root_(isNegated ? show_.opposite(read.root) : read.root) {
    Budget budget(request.searchBudget);
    log_ = logSearch(show_.store(), Terms(&root_, 1), mostLoggedSteps, budget);
    for (std::vector<Literal>& clause : log_.clauses) clause = asSet(std::move(clause));
    reasons_.resize(log_.meanings.size());
    variables_.resize(show_.store().terms.size(), none);
    for (Variable variable = 0; variable < log_.atomCount; ++variable) {
      for (const TermId atom : {log_.meanings[variable], mirrorOf(variable)}) {
        if (atom != none) variables_[atom] = variable;
      }
    }
  }

  // Paper gets the sentences of many steps.
  void print(Explanation& out) {
    Section& atoms = out.section("Atoms");
    atoms.paragraph(lettersSentence());
    addLetters(atoms);
    Section& clauses = out.section("Clauses");
    clauses.paragraph(clausesSentence());
    addClauses(nullptr, clauses);
    const Paging paging(request_, "steps", 1, "step", log_.steps.size());
    for (std::uint32_t line = 0; line < paging.begin(); ++line) take(log_.steps[line]);
    out.section("Search").addPage(Block::Kind::list, paging, [&](std::uint32_t line) {
      Row row{sentenceOf(log_.steps[line])};
      take(log_.steps[line]);
      return row;
    });
    out.section("Answer").paragraph(answerSentence());
  }

  // The page shows one step, with the picture and the tables as they are after it.
  void showStep(Explanation& out) {
    const std::uint32_t last = openingSteps + sizeOf(log_.steps);
    Paging paging(request_, isNegated_ ? "negation" : "steps", 1, "step", last + 1);
    const auto step = static_cast<std::uint32_t>(paging.range.offset = std::min<Count>(paging.range.offset, last));
    const SearchStep* line = step >= openingSteps && step < last ? &log_.steps[step - openingSteps] : nullptr;
    for (std::uint32_t earlier = openingSteps; earlier < step; ++earlier) take(log_.steps[earlier - openingSteps]);
    Section& section = out.section({}, "steps");
    Block& stepper = section.add(Block::Kind::stepper);
    stepper.paging = paging;
    stepper.rows = {chapters("offset:" + paging.key, step, last),
                    {"Look for a model of", choice("the formula", "negated", "0", !isNegated_),
                     choice("its negation", "negated", "1", isNegated_)}};
    stepper.text = line != nullptr ? sentenceOf(*line)
                   : step == last  ? answerSentence()
                   : step == 0     ? lettersSentence()
                                   : clausesSentence();
    if (line != nullptr) take(*line);
    addClosure(line, section);
    Section& letters = out.section("Letters", "search");
    addLetters(letters);
    if (!trail_.empty()) letters.aside(trailSentence());
    if (step > 0) addClauses(line, out.section("Clauses", "search"));
  }

 private:
  using Kind = SearchStep::Kind;

  static Row chapters(const std::string& option, std::uint32_t step, std::uint32_t last) {
    const std::array<std::uint32_t, 5> starts{0, 1, openingSteps, last, last + 1};
    constexpr std::array titles{"Atoms", "Clauses", "Search", "Answer"};
    Row menu;
    for (std::size_t index = 0; index < titles.size(); ++index) {
      if (starts[index] == starts[index + 1]) continue;
      menu.push_back(choice(titles[index], option, std::to_string(starts[index]),
                            starts[index] <= step && step < starts[index + 1]));
    }
    return menu;
  }

  TermId mirrorOf(Variable atom) const {
    return log_.meanings[atom] == none ? none : show_.mirrored(log_.meanings[atom]);
  }

  std::string letter(Variable variable) const {
    return variable < log_.atomCount ? "P" + subscript(variable + 1) : "Q" + subscript(variable - log_.atomCount + 1);
  }

  Prose text(Literal literal) const { return formula((isNegated(literal) ? "¬" : "") + letter(variableOf(literal))); }

  Prose skeleton(TermId formula) {
    return show_.text(formula, 100, [&](TermId part) {
      return part < variables_.size() && variables_[part] != none ? letter(variables_[part]) : "";
    });
  }

  // The formula of an atom's literal; else `none`.
  TermId meaningOf(Literal literal) {
    const TermId atom = variableOf(literal) < log_.atomCount ? log_.meanings[variableOf(literal)] : none;
    return atom != none && isNegated(literal) ? show_.opposite(atom) : atom;
  }

  // "P₁ (a = b)".
  Prose withMeaning(Literal literal) {
    const TermId meaning = meaningOf(literal);
    return meaning == none ? text(literal) : say("{} ({})", {text(literal), show_.text(meaning)});
  }

  // The negations of the clause's literals, which are what is true when it is false.
  Prose denials(Literals clause) {
    std::vector<Prose> texts;
    for (const Literal literal : clause.first(std::min(clause.size(), shownLiterals)))
      texts.push_back(withMeaning(negated(literal)));
    return listed(texts, clause.size());
  }

  Prose clauseText(const std::vector<Literal>& literals) const {
    const std::vector<Literal> clause = asSet(literals);
    Prose result = formula(clause.empty() ? "⊥" : "");
    for (std::size_t index = 0; index < clause.size() && index <= shownLiterals; ++index)
      result += joined({formula(index == 0 ? "" : " ∨ "), index == shownLiterals ? formula("…") : text(clause[index])});
    return result;
  }

  // From 1, or 0 for a clause that is not in the list.
  std::uint32_t numberOf(const std::vector<Literal>& clause) const {
    const auto found = std::find(log_.clauses.begin(), log_.clauses.end(), asSet(clause));
    return found == log_.clauses.end() ? 0 : static_cast<std::uint32_t>(found - log_.clauses.begin()) + 1;
  }

  Prose clauseName(const std::vector<Literal>& clause) const {
    const std::uint32_t number = numberOf(clause);
    return number == 0 ? "the clause" : "clause " + numeral(number);
  }

  Prose lettersSentence() const {
    return say(
        "{}Each atom gets a letter. The search, DPLL(T), tries truth values for the letters, and the closure checks "
        "that "
        "the atoms can have them.",
        {isNegated_ ? "A formula is valid if its negation has no model, so we look for one. " : ""});
  }

  Prose clausesSentence() {
    return say(
        "With letters, the {} reads {}. This skeleton becomes {}. Each needs one true literal: a letter, or a "
        "negated one.{}",
        {isNegated_ ? "negation" : "formula", skeleton(root_), counted(log_.clauses.size(), "clause"),
         log_.meanings.size() > log_.atomCount ? " A letter Q names a part, and some clauses define it." : ""});
  }

  // Before the step is taken.
  Prose sentenceOf(const SearchStep& step) {
    const Literals clause = step.clause;
    switch (step.kind) {
      case Kind::decision:
        return say("*Decide.* No clause forces a value, so guess {}. This opens level {}.",
                   {withMeaning(step.literal), numeral(step.level)});
      case Kind::propagation:
        return say(clause.size() == 1
                       ? "*Propagate.* The only literal of {0} is {2}, so it must be true."
                       : "*Propagate.* In {0}, {1}, all literals but one are false. So {2} must be true.",
                   {clauseName(step.clause), clauseText(step.clause), withMeaning(step.literal)});
      case Kind::entailment:
        return say(clause.size() == 1 ? "*Theory propagation.* By the closure, {0} is always true."
                                      : "*Theory propagation.* By the closure, {0} follows from {1}.",
                   {withMeaning(step.literal), denials(clause.subspan(1))});
      case Kind::falseClause:
        return say(clause.empty() ? "*Conflict.* No literal can make {} true, since it has none."
                                  : "*Conflict.* All literals of {}, {}, are false.",
                   {clauseName(step.clause), clauseText(step.clause)});
      case Kind::clash:
        return say("*Theory conflict.* The closure finds a clash: {} cannot {}be true.",
                   {denials(clause), clause.size() == 1   ? ""
                                     : clause.size() == 2 ? "both "
                                                          : "all "});
      case Kind::learning:
        return say(
            "*Learn.* The conflict comes from {}. The new clause {}, {}, keeps the search from trying that again.",
            {denials(clause), numeral(log_.clauses.size() + 1), clauseText(step.clause)});
      default:
        return say(
            "*Jump back* to level {0}, where the new clause forces a value. The values of the later levels are "
            "undone.",
            {numeral(step.level)});
    }
  }

  Prose trailSentence() const {
    constexpr std::size_t mostShown = 40;
    Prose list;
    for (const Literal literal : Literals(trail_).first(std::min(trail_.size(), mostShown))) {
      const bool isGuess = reasons_[variableOf(literal)]->kind == Kind::decision;
      list += joined({list.isEmpty() ? "" : ", ", text(literal), isGuess ? " (guess)" : ""});
    }
    return say("Set so far, in order: {}{}", {list, trail_.size() > mostShown ? ", …" : "."});
  }

  Prose answerSentence() const {
    if (log_.end == SearchLog::End::cut)
      return say("The search goes on in the same way, but only its first {} are shown.",
                 {counted(log_.steps.size(), "step")});
    if (log_.end == SearchLog::End::satisfiable) {
      return say("Each clause is true, and the closure finds no clash. So {}.",
                 {say(isNegated_ ? "the negation has a model, and the formula is *not valid*"
                                 : "the formula is *satisfiable*")});
    }
    return say(
        "The conflict is at level 0, so there is no guess to take back. So {}.",
        {say(isNegated_ ? "the negation has no model, and the formula is *valid*" : "the formula is *unsatisfiable*")});
  }

  void take(const SearchStep& step) {
    if (step.kind == Kind::learning) {
      log_.clauses.push_back(asSet(step.clause));
    } else if (step.kind == Kind::jump) {
      for (; !trail_.empty() && reasons_[variableOf(trail_.back())]->level > step.level; trail_.pop_back())
        reasons_[variableOf(trail_.back())] = nullptr;
    } else if (step.kind <= Kind::entailment) {
      trail_.push_back(step.literal);
      reasons_[variableOf(step.literal)] = &step;
    }
  }

  std::vector<TermId> meaningsOf(Literals literals, bool areDenied) {
    std::vector<TermId> meanings;
    for (const Literal literal : literals) meanings.push_back(meaningOf(areDenied ? negated(literal) : literal));
    std::erase(meanings, none);
    return meanings;
  }

  // The classes under the atoms that have a value, and the chain behind what the closure has just found.
  void addClosure(const SearchStep* line, Section& section) {
    if (!show_.hasPicture() || std::count(log_.meanings.begin(), log_.meanings.end(), none) > 0) {
      const bool hasNoTerms = show_.isPlain() && !show_.hasPicture();
      if (!hasNoTerms)
        section.aside("There is no picture, since the search does not work on this formula’s terms alone.");
      return;
    }
    const bool isOfClosure = line != nullptr && (line->kind == Kind::clash || line->kind == Kind::entailment);
    const std::vector<TermId> refuted = isOfClosure ? meaningsOf(line->clause, true) : std::vector<TermId>();
    const std::optional<FormulaPrinter::Clash> clash = show_.clashIn(refuted);
    const TermId set = line != nullptr && line->kind <= Kind::entailment ? meaningOf(line->literal) : none;
    const Spotlight spotlight{set != none ? show_.sidesOf(set) : clash ? clash->pair : Equation{none, none}};
    const std::unique_ptr<Analysis> closure = show_.closureOf(meaningsOf(trail_, false), true);
    addGraph(drawSubterms(show_.nodes(), closure->merges(0), spotlight, mostDrawnSubterms), section);
    if (!clash) return;
    if (set != none && clash->denied != show_.opposite(set))
      section.paragraph(say("Suppose that {}.", {show_.text(show_.opposite(set))}));
    addClash(show_, request_, "clash", refuted, set, section, false);
  }

  Paging pagingOf(const char* key, const char* noun, Count count) const {
    Paging paging(request_, key, 16, noun, count);
    if (!request_.isInteractive) paging.range.offset = 0;  // The offset is that of the steps.
    return paging;
  }

  void addLetters(Section& section) {
    const auto row = [&](Variable variable) {
      const TermId meaning = log_.meanings[variable];
      Row cells{text(literalOf(variable)), meaning == none             ? "a helper of the search"
                                           : variable < log_.atomCount ? show_.text(meaning)
                                                                       : skeleton(meaning)};
      if (!request_.isInteractive) return cells;
      cells.resize(4);
      if (const SearchStep* reason = reasons_[variable]) {
        cells[2] = isNegated(reason->literal) ? "false" : "true";
        cells[3] = say("{}, level {}", {reason->kind == Kind::decision     ? "guess"
                                        : reason->kind == Kind::entailment ? "closure"
                                                                           : clauseName(reason->clause),
                                        numeral(reason->level)});
      }
      return cells;
    };
    Block& table = section.addPage(Block::Kind::table, pagingOf("letters", "letter", log_.meanings.size()), row);
    if (request_.isInteractive) table.headings = {"Letter", "Stands for", "Value", "Set by"};
  }

  const char* truthOf(Literals clause) const {
    const char* truth = "false";
    for (const Literal literal : clause) {
      const SearchStep* reason = reasons_[variableOf(literal)];
      if (reason != nullptr && reason->literal == literal) return "true";
      if (reason == nullptr) truth = "";
    }
    return truth;
  }

  void addClauses(const SearchStep* line, Section& section) {
    const std::uint32_t current = line == nullptr || line->clause.empty() ? 0 : numberOf(line->clause);
    section.addPage(Block::Kind::table, pagingOf("clauses", "clause", log_.clauses.size()), [&](std::uint32_t index) {
      const std::vector<Literal>& clause = log_.clauses[index];
      const Prose shown = clauseText(clause).with({index + 1 == current ? Emphasis::redex : Emphasis::plain});
      return Row{numeral(index + 1) + ".", shown, truthOf(clause)};
    });
  }

  FormulaPrinter show_;
  const Request& request_;
  bool isNegated_;
  TermId root_;
  SearchLog log_;                           // Its clauses are sorted, and grow as they are learnt.
  std::vector<Variable> variables_;         // Of each atom.
  std::vector<Literal> trail_;              // The true literals, in the order in which they were set.
  std::vector<const SearchStep*> reasons_;  // By variable, the step that set it; null while it is open.
};

}  // namespace

void explainSearch(Printer& original, const Request& request, Explanation& out) {
  const Formula& read = original.analysis().formula();
  // Of an implication one asks whether it is valid, so its search starts from the negation too.
  const bool asksValidity =
      read.conclusion || original.analysis().solution(request.searchBudget).verdict == Validity::valid;
  const std::optional<Count> chosen = request.view.count("negated");
  try {
    SearchSteps steps(read, request, chosen ? *chosen == 1 : asksValidity);
    request.isInteractive ? steps.showStep(out) : steps.print(out);
  } catch (const Budget::Spent&) {
    out.section("Search").paragraph("The budget is too small for the steps of this search.");
  }
}

}  // namespace gtes
