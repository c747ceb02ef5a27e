// Tries the readings of a text as a formula in turn: the strict one, those of the paste assistant, and the problem.
#include "syntax/formula/formula.hpp"

#include <numeric>

#include "syntax/format.hpp"
#include "syntax/formula/layout.hpp"
#include "syntax/formula/scanner.hpp"
#include "syntax/paste/paste.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

constexpr const char* noFormula = "There is no formula yet. Write one, such as `a = b → f(a) = f(b)`.";

Formula::Part conjunctionOf(Formulas& store, const std::vector<Formula::Part>& parts) {
  if (parts.empty()) return {Formulas::truth, {}};
  std::vector<TermId> formulas;
  Place place = parts[0].place;
  for (const Formula::Part& part : parts) {
    formulas.push_back(part.formula);
    if (part.place.source == place.source) place.span.end = std::max(place.span.end, part.place.span.end);
  }
  return {parts.size() == 1 ? formulas[0] : store.make(Formulas::conjunction, formulas), place};
}

// Symbols that may seem to have a meaning, which they lack.
void noteLawlessSymbols(Builder& builder, const Formulas& store) {
  bool hasArithmetic = false;
  bool hasLogic = false;
  for (SymbolId symbol = Formulas::builtinCount; symbol < store.symbols.size(); ++symbol) {
    const std::string_view name = store.name(symbol);
    const bool isArithmetic = isOperatorName(name) || isNumeral(name);
    if (!isArithmetic && !isAmong(inLowerCase(name), "true false ⊤ ⊥ ¬ ∨ not and or xor implies iff ite distinct"))
      continue;
    if (std::exchange(isArithmetic ? hasArithmetic : hasLogic, true)) continue;
    const Place place = builder.symbolPlaces[builder.problem.signature.find(name)];
    builder.enterSource(place.source);
    builder.note({place.span,
                  mentioned(name) + " is read as an ordinary symbol. The laws of " +
                      (isArithmetic ? "arithmetic do not hold for it, and even `0 = 1` is satisfiable."
                                    : "logic do not hold for it, and even `true = false` is satisfiable."),
                  "missing-axioms"});
  }
}

// One strict reading of all sources.
struct FormulaAttempt {
  FormulaAttempt(const std::vector<Source>& sources, bool isProblem) {
    row.isProblem = isProblem;
    builder.asked = std::make_unique<Builder>();
    try {
      for (std::uint32_t index = 0; index < sources.size(); ++index) {
        builder.enterSource(index);
        scanFormula(sources[index].text, builder, row);
      }
      if (row.items.empty()) builder.abort({}, noFormula);
      if (builder.errors.empty()) formula = parseFormula(row, builder);
    } catch (RawDiagnostic& error) {
      error.source = builder.placeOf({}).source;
      builder.errors.push_back(std::move(error));
    } catch (const Builder::Abort&) {  // The reason is among the errors.
    }
    row.items = {};
    if (isRead()) note(sources);
  }

  bool isRead() const { return builder.errors.empty(); }

  void note(const std::vector<Source>& sources) {
    SourceMap typed;
    typed.isTyped = true;
    addNotes(builder, sources, std::vector(sources.size(), typed));
    // These take the signs of a formula for something else. A free variable means the same as a constant.
    std::erase_if(builder.notes, [&](const RawDiagnostic& note) {
      return isAmong(note.code, "tie formula-name variable-name") || (row.isLatex && note.code == "dollar-in-name");
    });
    noteLawlessSymbols(builder, formula.store);
    if (row.names.size() < 2) return;
    builder.enterSource(row.names[1].place.source);
    builder.note({row.names[1].place.span,
                  "All named parts are read as one formula, joined by “and”. To ask whether a part follows from "
                  "those before it, put `⊨` in place of its name.",
                  "several-names"});
  }

  // Moves all places from the assistant's text to the original, and says what it skipped.
  void restore(const Paste& paste) {
    std::erase_if(builder.notes, [&](const RawDiagnostic& note) { return paste.isInserted(note.span); });
    for (std::vector<RawDiagnostic>* list : {&builder.errors, &builder.notes}) {
      for (RawDiagnostic& diagnostic : *list) {
        paste.restore(diagnostic);
        if (diagnostic.related) diagnostic.related->span = paste.originalOf(diagnostic.related->span);
      }
    }
    const auto move = [&](Place& place) { place.span = paste.originalOf(place.span); };
    for (Formula::Part& part : formula.conjuncts) move(part.place);
    for (Formula::Part& part : formula.premises) move(part.place);
    if (formula.conclusion) move(formula.conclusion->place);
    if (formula.question) move(*formula.question);
    if (row.logicSign) move(*row.logicSign);
    for (RawDiagnostic& note : paste.notes()) {
      if (note.code == "skipped-list-mark") note.message += " The items are one formula, joined by “and”.";
      // The answer shows how the text was read.
      if (note.code != "read-as") builder.note(std::move(note));
    }
  }

  Builder builder;
  FormulaRow row;
  Formula formula;
};

FormulaAttempt bestAttempt(const std::vector<Source>& sources, bool isProblem) {
  FormulaAttempt attempt(sources, isProblem);
  if (sources.size() > 1 || sources[0].text.size() > maxPastedBytes) return attempt;
  for (const Paste::Goal goal : {Paste::Goal::formula, Paste::Goal::problem}) {
    // The steps for a problem know nothing of logic, so they count only where they have found one.
    if (attempt.isRead() || (goal == Paste::Goal::problem && (!isProblem || attempt.row.isAmbiguous))) break;
    const Paste paste(sources[0].text, nullptr, goal);
    if (paste.doubt() || !paste.changesText()) continue;
    attempt = FormulaAttempt({{"", paste.text()}}, isProblem);
    attempt.restore(paste);
  }
  return attempt;
}

bool areTexts(const std::vector<Source>& sources) {
  const auto isText = [](const Source& source) { return recognize(source.text).format == Format::text; };
  return !sources.empty() && std::all_of(sources.begin(), sources.end(), isText);
}

// The equations of all systems, and the questions about them.
Formula formulaOfProblem(const Reading& reading) {
  Formula formula;
  Formulas& store = formula.store;
  TermPool pool(reading.problem);
  const std::vector<TermId> imported = importTerms(reading.asked, pool);
  const Signature& signature = reading.problem.signature;
  for (SymbolId symbol = 0; symbol < signature.size() + pool.foreignSymbols().size(); ++symbol) {
    const Signature& owner = symbol < signature.size() ? signature : reading.asked.signature;
    store.addSymbol(pool.name(symbol), owner.arity(owner.find(pool.name(symbol))), Formula::termSort);
  }
  std::vector<TermId> copies;
  std::vector<TermId> arguments;
  for (TermId term = 0; term < pool.size(); ++term) {
    arguments.clear();
    for (const TermId argument : pool.arguments(term)) arguments.push_back(copies[argument]);
    copies.push_back(store.make(Formulas::builtinCount + pool.symbol(term), arguments));
  }
  const auto equal = [&](TermId left, TermId right) {
    return store.make(Formulas::equality, {copies[left], copies[right]});
  };
  std::vector<Formula::Part> stated;
  std::vector<Formula::Part> asked;
  reading.problem.forEachEquation(reading.problem.unionId(), [&](SystemId, Equation equation) {
    stated.push_back({equal(equation.left, equation.right), {}});
  });
  for (const Query& query : reading.queries) {
    TermId atom = equal(imported[query.pair.left], imported[query.pair.right]);
    if (query.isDisequation) atom = store.make(Formulas::negation, {atom});
    const bool hasMark = query.place.span.in(reading.sources[query.place.source].text).ends_with('?');
    if (hasMark && !formula.question) formula.question = query.place;
    (hasMark || !query.isDisequation ? asked : stated).push_back({atom, query.place});
  }
  setParts(formula, std::move(stated), asked);
  return formula;
}

// The latest assertion that is in force at the last check, or without one at the end.
std::uint32_t lastChecked(const Script& script) {
  std::uint32_t last = script.latest;
  for (const Script::Command& command : script.commands) last = command.isCheck() ? command.left : last;
  return last;
}

// What the script's formula leaves out.
std::vector<RawDiagnostic> notesOnScript(const Script& script) {
  std::vector<RawDiagnostic> notes;
  const std::vector<std::uint32_t> checked = script.chainTo(lastChecked(script));
  const auto isCheck = [](const Script::Command& command) { return command.isCheck(); };
  if (std::count_if(script.commands.begin(), script.commands.end(), isCheck) > 1)
    notes.push_back(
        {script.firstCheck, "Only the last check is answered here. `gtes smt` answers each.", "unanswered"});
  for (const std::uint32_t index : script.chainTo(script.latest)) {
    if (std::binary_search(checked.begin(), checked.end(), index)) continue;
    notes.push_back({script.assertions[index].span,
                     "The assertions after the last check are left out. To include them, end with `(check-sat)`.",
                     "script-scopes"});
    break;
  }
  if (script.firstRequest)
    notes.push_back({*script.firstRequest, "This command is passed over here. `gtes smt` answers it.", "unanswered"});
  return notes;
}

// The conjunction of the checked assertions. It has only the symbols of these.
Formula formulaOfScript(const Script& script) {
  const std::uint32_t last = lastChecked(script);
  Formula formula;
  std::vector<SymbolId> symbols(script.symbols.size(), none);
  std::iota(symbols.begin(), symbols.begin() + Formulas::builtinCount, 0);
  const std::vector<TermId> copies = script.copy(script.formulasUpTo(last), [&](SymbolId symbol, Terms arguments) {
    if (symbols[symbol] == none)
      symbols[symbol] = formula.store.addSymbol(script.name(symbol), sizeOf(arguments), script.symbols[symbol].sort);
    return formula.store.make(symbols[symbol], arguments);
  });
  std::vector<Formula::Part> stated;
  for (const std::uint32_t index : script.chainTo(last))
    stated.push_back({copies[script.assertions[index].formula], {0, script.assertions[index].span}});
  setParts(formula, std::move(stated), {});
  return formula;
}

// It is sought before any reading, since the paste assistant would skip it as Markdown.
std::optional<Place> firstInferenceLine(const Reading& reading) {
  for (std::uint32_t source = 0; source < reading.sources.size(); ++source) {
    const std::string& text = reading.sources[source].text;
    if (text.size() > maxPastedBytes) continue;
    if (const std::optional<Span> line = inferenceLine(text, reading.errors.empty())) return Place{source, *line};
  }
  return std::nullopt;
}

FormulaReading refusal(const Reading& reading, Place place, const char* message) {
  return {{}, locate(reading.sources, {{place.span, message, "", {}, {}, place.source}}), {}};
}

}  // namespace

void setParts(Formula& formula, std::vector<Formula::Part> stated, const std::vector<Formula::Part>& asked) {
  const Formula::Part whole = conjunctionOf(formula.store, stated);
  formula.root = whole.formula;
  if (asked.empty()) {
    formula.conjuncts = stated.empty() ? std::vector{whole} : std::move(stated);
    return;
  }
  const Formula::Part conclusion = conjunctionOf(formula.store, asked);
  formula.conclusion = conclusion;
  formula.root = stated.empty() ? conclusion.formula
                                : formula.store.make(Formulas::implication, {whole.formula, conclusion.formula});
  formula.conjuncts = {{formula.root, conclusion.place}};
  formula.premises = std::move(stated);
}

FormulaReading readFormula(const Reading& reading) {
  if (!reading.isDecoded) return {{}, reading.errors, {}};
  if (!reading.scripts.empty() && reading.sources.size() > 1)
    return refusal(reading, {}, "An SMT-LIB script is a whole formula. Give it without other files.");
  if (!reading.scripts.empty())
    return {formulaOfScript(reading.scripts[0]), {}, locate(reading.sources, notesOnScript(reading.scripts[0]))};
  const bool isProblem = reading.errors.empty();
  for (const Query& query : reading.queries) {
    if (query.system != none && reading.problem.systemCount() > 1)
      return refusal(reading, query.place, "This asks one system alone, which `check` does. A formula takes them all.");
  }
  std::vector<Diagnostic> notes = reading.notes;
  if (areTexts(reading.sources)) {
    if (const std::optional<Place> line = firstInferenceLine(reading))
      return refusal(reading, *line, "If a conclusion follows this line, write `⊨` in its place. If not, delete it.");
    FormulaAttempt attempt = bestAttempt(reading.sources, isProblem);
    if (attempt.isRead()) {
      std::vector<Diagnostic> own = locate(reading.sources, std::move(attempt.builder.notes));
      std::copy_if(notes.begin(), notes.end(), std::back_inserter(own),
                   [](const Diagnostic& note) { return isAmong(note.code, "two-exercises legacy-encoding"); });
      return {std::move(attempt.formula), {}, std::move(own)};
    }
    if (!isProblem || attempt.row.isAmbiguous)
      return {{}, locate(reading.sources, std::move(attempt.builder.errors)), {}};
  }
  if (!isProblem) return {{}, reading.errors, {}};
  if (reading.problem.terms.size() == 0 && reading.queries.empty()) return refusal(reading, {}, noFormula);
  std::erase_if(notes, [](const Diagnostic& note) { return note.code == "question"; });
  return {formulaOfProblem(reading), {}, std::move(notes)};
}

bool pointToSolve(const std::vector<Source>& sources, std::vector<RawDiagnostic>& errors) {
  if (!areTexts(sources)) return false;
  const FormulaAttempt attempt = bestAttempt(sources, false);
  const std::optional<Place>& sign = attempt.row.logicSign;
  const auto cause = std::find_if(errors.begin(), errors.end(), [](const RawDiagnostic& error) {
    return isAmong(error.code, "disjunction conditional entailment negation");
  });
  if (!sign || (cause == errors.end() && !attempt.isRead())) return false;
  RawDiagnostic error = cause != errors.end() ? *cause : RawDiagnostic{sign->span, "", "formula", {}, {}, sign->source};
  if (cause == errors.end())
    error.message = mentioned(sign->span.in(sources[sign->source].text)) + " has no place in a system.";
  error.message += " The text is a formula, which `solve` decides.";
  if (attempt.isRead()) {
    errors = {std::move(error)};
  } else {
    *cause = std::move(error);
  }
  return true;
}

void noteImplication(const Source& source, Builder& builder) {
  if (source.text.size() > maxTypedBytes) return;
  const auto has = [&](std::string_view sign) { return source.text.find(sign) != std::string::npos; };
  if (!(has("∧") || has("&&") || has("/\\") || has("\\land") || has("\\wedge")) || !areTexts({source})) return;
  const FormulaAttempt attempt({source}, true);
  if (!attempt.isRead() || !attempt.row.logicSign) return;
  const Span sign = attempt.row.logicSign->span;
  if (spellingAt(sign.in(source.text)).kind != TokenKind::equals) return;
  builder.note({sign,
                "This arrow is read as a rule, which is an equation. If the text is a formula, give it to `solve`.",
                "arrow-rule"});
}

bool isFormula(const Reading& reading) {
  const auto pointsThere = [](const Diagnostic& error) { return error.code == "formula"; };
  return reading.pointsToSolve || std::any_of(reading.errors.begin(), reading.errors.end(), pointsThere);
}

}  // namespace gtes
