#include "course/satisfiable.hpp"

#include "explain/formula_reasons.hpp"

namespace gtes {
namespace {

constexpr std::size_t mostTaskAtoms = 20;
constexpr std::size_t mostTaskConjuncts = 20;

std::string conjunctField(std::uint32_t position) { return "conjunct " + std::to_string(position + 1); }

// "conjunct 2", or "conjuncts 1, 2 and 4".
Prose conjunctsAt(const std::vector<std::uint32_t>& positions) {
  std::vector<Prose> numbers;
  numbers.reserve(positions.size());
  for (const std::uint32_t position : positions) numbers.emplace_back(numeral(position + 1));
  return joined({positions.size() == 1 ? "conjunct " : "conjuncts ", listed(numbers)});
}

}  // namespace

SatisfiableTask::SatisfiableTask(Analysis& analysis) : analysis_(analysis), show_(analysis.formula()) {
  if (const std::optional<Place> mark = analysis.formula().question) {
    const char* const cause = "This task asks whether the whole formula is satisfiable, so it takes no `?`. Delete it.";
    throw InputError(locate(analysis.reading().sources, {{mark->span, cause, "", {}, {}, mark->source}}));
  }
  const Formulas& store = show_.store();
  for (const Formula::Part& part : analysis.formula().conjuncts) conjuncts_.push_back(part.formula);
  const Terms atoms = show_.atoms();
  const auto isLarge = [&](TermId each) { return store.sizes[each] > largestTaskTerm; };
  if (atoms.empty() || atoms.size() > mostTaskAtoms || conjuncts_.size() > mostTaskConjuncts ||
      std::any_of(conjuncts_.begin(), conjuncts_.end(), isLarge)) {
    throw std::invalid_argument(
        "The formula of a task needs 1 to 20 atoms, and at most 20 conjuncts, each of at most 100 symbols.");
  }
  if (!show_.isPlain() ||
      std::any_of(atoms.begin(), atoms.end(), [&](TermId atom) { return show_.sidesOf(atom).left == none; }))
    throw std::invalid_argument("The formula of a task may not have `distinct`, or a formula inside a term.");
  model_ = findModel(store, conjuncts_, budget_);
  if (!model_) core_ = minimalCore(store, {}, conjuncts_, budget_);
}

// Hand-ins hold this name, so it depends on nothing but the atom, whichever way round it is written.
std::string SatisfiableTask::atomField(TermId atom) {
  Printer data(show_.nodes().analysis(), Notation::data);
  const Equation sides = show_.sidesOf(atom);
  const std::string left = data.term(sides.left).plain();
  if (show_.store().terms.symbol(atom) != Formulas::equality) return "atom " + left;
  const std::string right = data.term(sides.right).plain();
  return "atom " + std::min(left, right) + "=" + std::max(left, right);
}

Prose SatisfiableTask::conjunct(std::uint32_t position) { return show_.text(conjuncts_[position], largestTaskTerm); }

void SatisfiableTask::addStatement(Explanation& out) {
  Section& section = out.section();
  Block& table = section.add(Block::Kind::table);
  for (std::uint32_t position = 0; position < conjuncts_.size(); ++position)
    table.rows.push_back({numeral(position + 1) + ".", conjunct(position)});
  section.paragraph(
      say("{} If so, say which atoms are then true. If not, pick conjuncts that contradict each other, and of which "
          "none can be left out.",
          {conjuncts_.size() == 1
               ? "Is this formula satisfiable? That is, can it be true?"
               : "Is the formula with these conjuncts satisfiable? That is, can they all be true at once?"}));
}

std::vector<Field> SatisfiableTask::fields() {
  std::vector<Field> all;
  const auto add = [&](std::string name, Prose label, const char* when, std::array<const char*, 4> choices) {
    Field& field = all.emplace_back(Field{std::move(name), std::move(label), when});
    field.choices.emplace_back(choices[0], choices[1]);
    field.choices.emplace_back(choices[2], choices[3]);
  };
  add("verdict", "Your answer", "",
      {"YES", "YES, and I can say which atoms are true.", "NO", "NO, and I can pick the conjuncts that matter."});
  for (const TermId atom : show_.atoms())
    add(atomField(atom), show_.text(atom, largestTaskTerm), "verdict=YES", {"true", "true", "false", "false"});
  for (std::uint32_t position = 0; position < conjuncts_.size(); ++position) {
    add(conjunctField(position), say("{}. {}", {numeral(position + 1), conjunct(position)}), "verdict=NO",
        {"in", "needed", "out", "left out"});
  }
  return all;
}

Judgement SatisfiableTask::judge(const StudentAnswer& answer) {
  const std::string verdict = answer.text("verdict").value_or("");
  if (verdict != "YES" && verdict != "NO") return {Verdict::maybe, "Choose YES or NO."};
  return verdict == "YES" ? judgeAtoms(answer) : judgeConjuncts(answer);
}

Judgement SatisfiableTask::judgeAtoms(const StudentAnswer& answer) {
  std::vector<TermId> literals;
  for (const TermId atom : show_.atoms()) {
    const std::string truth = answer.text(atomField(atom)).value_or("");
    if (truth != "true" && truth != "false")
      return {Verdict::maybe, say("Say whether {} is true or false.", {show_.text(atom)})};
    literals.push_back(truth == "true" ? atom : show_.opposite(atom));
  }
  const std::optional<Model> model = findModel(show_.store(), literals, budget_);
  if (!model) {
    std::vector<TermId> clashing = minimalCore(show_.store(), {}, literals, budget_);
    for (TermId& each : clashing) each = literals[each];
    return {Verdict::no, say("The laws of equality do not allow {}{}.",
                             {show_.list(clashing), clashing.size() > 1 ? " together" : ""})};
  }
  const std::vector<Model::Value> values = evaluate(show_.store(), *model, conjuncts_);
  for (std::uint32_t position = 0; position < conjuncts_.size(); ++position) {
    if (values[conjuncts_[position]] == 0)
      return {Verdict::no, say("With these values, {} is false: {}.", {conjunctsAt({position}), conjunct(position)})};
  }
  return {Verdict::yes, "These values make each conjunct true, and they obey the laws of equality."};
}

// A conjunct without a choice is left out.
Judgement SatisfiableTask::judgeConjuncts(const StudentAnswer& answer) {
  std::vector<std::uint32_t> positions;
  std::vector<TermId> picked;
  for (std::uint32_t position = 0; position < conjuncts_.size(); ++position) {
    if (answer.text(conjunctField(position)) != "in") continue;
    positions.push_back(position);
    picked.push_back(conjuncts_[position]);
  }
  if (picked.empty()) return {Verdict::maybe, "Pick the conjuncts that the contradiction needs."};
  if (findModel(show_.store(), picked, budget_))
    return {Verdict::no, say("There is a model of {}.", {conjunctsAt(positions)})};
  if (minimalCore(show_.store(), {}, picked, budget_).size() < picked.size())
    return {Verdict::no, "These conjuncts contradict each other, but not all of them are needed for that."};
  return {Verdict::yes, say("There is no model of {}, and nothing can be left out.", {conjunctsAt(positions)})};
}

Prose SatisfiableTask::method() {
  return say(
      "Start with the conjuncts that leave no choice, and put the terms of the true equations into classes. Where {} "
      "holds, {} holds too. Then see which choices the other conjuncts still have, and try them in turn.",
      {formula("s = t"), formula("f(s) = f(t)")});
}

Prose SatisfiableTask::clue() {
  if (!model_) {
    return say("It is unsatisfiable. One right answer has {}, and {} is among them.",
               {counted(core_.size(), "conjunct"), conjunctsAt({core_.back()})});
  }
  const TermId atom = show_.atoms().back();
  const bool holds = evaluate(show_.store(), *model_, conjuncts_)[atom] != 0;
  return say("It is satisfiable, and in one model {} is {}.", {show_.text(atom), holds ? "true" : "false"});
}

void SatisfiableTask::addSolution(Request request, Explanation& out) {
  Section& section = out.section();
  if (model_) {
    section.paragraph("Yes, it is satisfiable. Here is a model.");
    addStructure(show_, request, "model", *model_, section);
  } else {
    section.paragraph(say("No, it is unsatisfiable. The contradiction needs {}.", {conjunctsAt(core_)}));
    std::vector<TermId> core = core_;
    for (TermId& each : core) each = conjuncts_[each];
    addProofByCases(show_, request, core, none, out);
  }
  if (!request.isInteractive) return;
  const bool showsSearch = request.view.flag("search");
  out.section().paragraph(choice("The search, step by step", "search", showsSearch ? "" : "1", showsSearch));
  if (!showsSearch) return;
  request.view.choices.try_emplace("negated", "0");
  Printer original = Printer::forFormula(analysis_);
  explainSearch(original, request, out);
}

const char* SatisfiableTask::weakness() const {
  return core_.size() == conjuncts_.size()
             ? "Each conjunct is needed for the contradiction, so the answer is easy to guess. Add one that is not."
             : nullptr;
}

}  // namespace gtes
