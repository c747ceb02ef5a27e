// Notes on headers, signatures and questions in a valid text, where they may not mean what their author thinks.
#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>

#include "syntax/readers.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// As H1, Hab, eq2, 3 or b. E1 and R1 are systems, unless they follow a header that has no equation.
bool looksLikeLabel(const Problem& problem, SystemId system, bool followsEmpty) {
  const std::string name = appearance(problem.systems[system].name);
  const std::string stem = name.substr(0, name.find_last_not_of("0123456789_") + 1);
  if (problem.systems[system].equations.size() != 1) return false;
  const bool namesHypothesis = name.size() == 3 && (name[0] == 'H' || name[0] == 'h') && problem.systemCount() > 2;
  if (stem == name && namesHypothesis) return true;
  if (stem == name) return name.size() == 1 && name[0] >= 'a' && name[0] <= 'z' && (name[0] <= 'd' || followsEmpty);
  const bool namesSystem = (stem.size() == 1 && std::string_view("EFGRST").find(stem[0]) != std::string_view::npos) ||
                           equalsIgnoringCase(stem, "system") || equalsIgnoringCase(stem, "sys");
  return followsEmpty || !namesSystem;
}

void noteHeader(Builder& builder, SystemId system, const char* advice, RawMend mend) {
  builder.note({builder.systemPlaces[system].span,
                mentioned(builder.problem.systems[system].name) + " starts a system. " + advice, "stray-header",
                std::move(mend)});
}

// The first header that stands out among the others. `label` is the one that looks like a label, if one does.
void noteOddHeader(Builder& builder, std::string_view text, const std::vector<Span>& headers, SystemId label) {
  const std::vector<System>& systems = builder.problem.systems;
  const bool hasUsualName =
      std::any_of(systems.begin(), systems.end(), [](const System& each) { return isUsualSystemName(each.name); });
  for (SystemId system = 0; system < systems.size() && systems.size() > 2; ++system) {
    const bool isEmpty = systems[system].equations.empty();
    if (isUsualSystemName(systems[system].name) || !(hasUsualName || isEmpty)) continue;
    RawMend mend;
    if (isEmpty && text.substr(headers[system].end).starts_with('\n')) mend = asComment(headers[system]);
    if (system > 0 && system == label) mend = {"Delete the label", {{headers[system], ""}}};
    return noteHeader(builder, system, "If it is a title or a label, put it in a comment, after `%`.", std::move(mend));
  }
}

// Any word with a colon starts a system, and so would a title or an equation's label.
void noteHeaders(Builder& builder, std::string_view text, const SourceMap& map) {
  const std::vector<System>& systems = builder.problem.systems;
  std::vector<Span> headers;  // Empty for a set, which is no label.
  for (const SourceMap::Section& section : map.sections) {
    if (!section.isSignature && !section.name.empty())
      headers.push_back({section.begin, section.isSet ? section.begin : section.body.begin});
  }
  if (headers.size() != systems.size()) return;
  for (SystemId system = 0; system < systems.size(); ++system) {
    if (isAmong(inLowerCase(systems[system].name), "show prove goal claim question conclusion"))
      return noteHeader(builder, system, "Its equations are stated, not asked. A question is written `s = t?`.", {});
  }
  std::vector<SystemId> labels;
  bool followsEmpty = false;
  for (SystemId system = 0; system < systems.size(); ++system) {
    const bool hasColon = headers[system].end > headers[system].begin;
    if (hasColon && looksLikeLabel(builder.problem, system, followsEmpty)) {
      labels.push_back(system);
    } else {
      followsEmpty = hasColon && systems[system].equations.empty();
    }
  }
  if (labels.size() < 2) return noteOddHeader(builder, text, headers, labels.empty() ? none : labels[0]);
  RawMend mend{"Delete the labels", {}};
  for (const SystemId label : labels) {
    if (label > 0 || labels.size() == systems.size()) mend.edits.push_back({headers[label], ""});
  }
  noteHeader(builder, labels[0], "If these names only label the equations of one system, delete them.",
             std::move(mend));
}

bool declaresMostUsedSymbols(const Builder& builder) {
  std::vector<bool> isUsed(builder.problem.signature.size());
  for (TermId term = 0; term < builder.problem.terms.size(); ++term) isUsed[builder.problem.terms.symbol(term)] = true;
  std::int64_t lead = 0;
  for (SymbolId symbol = 0; symbol < isUsed.size(); ++symbol) {
    if (isUsed[symbol]) lead += builder.isDeclared(symbol) ? 1 : -1;
  }
  return lead > 0;
}

// `part` is the set that should list the symbol, if there is one.
void noteUnlisted(Builder& builder, std::string_view text, SymbolId symbol, const SourceMap::Section* part) {
  const Signature& signature = builder.problem.signature;
  const Span span = builder.symbolPlaces[symbol].span;
  RawMend mend;
  if (part != nullptr && part->body.begin < part->body.end &&
      span.in(text).find_first_of("^⁰") == std::string_view::npos) {
    const std::string arity = part->rank.empty() ? "/" + std::to_string(signature.arity(symbol)) : "";
    mend = {"Add it to the signature", {{part->body.start(), std::string(span.in(text)) + arity + ", "}}};
  }
  builder.note({span,
                mentioned(signature.name(symbol)) +
                    " is not in the signature that the text lists, and is added to it. It may be misspelt.",
                "unlisted-symbol", std::move(mend)});
}

// Σ₀ = { … } claims to list all constants. So does a Σ = { … } that lists most of the symbols in use.
void noteSignature(Builder& builder, std::string_view text, const SourceMap& map) {
  std::unordered_map<std::uint32_t, const SourceMap::Section*> parts;  // The whole has the rank `none`.
  for (const SourceMap::Section& section : map.sections) {
    if (section.isSignature && !equalsIgnoringCase(section.name, "signature"))
      parts.emplace(section.rank.empty() ? none : valueOf(section.rank), &section);
  }
  const SourceMap::Section* whole = parts.contains(none) ? parts[none] : nullptr;
  std::unordered_set<std::uint32_t> announced;
  for (const auto& [span, rank] : map.announcedRanks) {
    announced.insert(valueOf(rank));
    if (parts.contains(valueOf(rank)) || whole != nullptr) continue;
    builder.note({span,
                  "The signature announces a part with " + argumentCount(valueOf(rank)) +
                      ", but does not list it. A symbol that no equation uses can change the answer.",
                  "missing-part"});
  }
  if (parts.empty()) return;
  const bool isFull = whole != nullptr ? declaresMostUsedSymbols(builder)
                                       : !announced.empty() || (parts.contains(0) && parts.size() > 1);
  for (SymbolId symbol = 0; symbol < builder.problem.signature.size(); ++symbol) {
    const std::uint32_t arity = builder.problem.signature.arity(symbol);
    if (builder.isDeclared(symbol)) continue;
    if (parts.contains(arity)) {
      noteUnlisted(builder, text, symbol, parts[arity]);
    } else if (isFull && !announced.contains(arity)) {
      noteUnlisted(builder, text, symbol, whole);
    }
  }
}

// The first question of the second stretch of statements that has both an equation and a question.
template <class Parts>
std::optional<Span> secondExercise(std::span<const SourceMap::Statement> statements, Parts parts) {
  std::uint32_t exercises = 0;
  bool hasEquation = false;
  std::optional<Span> question;
  for (const SourceMap::Statement& each : statements) {
    if (&each != statements.data() && parts((&each)[-1], each)) {
      exercises += hasEquation && question ? 1 : 0;
      hasEquation = false;
      question.reset();
    }
    hasEquation = hasEquation || !each.isQuestion;
    if (each.isQuestion && !question) question = each.span;
    if (exercises == 1 && hasEquation && question) return question;
  }
  return std::nullopt;
}

// Whether a line ends between two statements, and no conjunction joins them.
bool isLineBreak(std::string_view gap) {
  const auto has = [&](std::string_view part) { return gap.find(part) != std::string_view::npos; };
  return (has("\n") || has("\\item") || has("\\\\")) && !has("∧") && !has("&") && !has("and") && !has("\\wedge") &&
         !has("/\\");
}

// Exercises may be parted by headers, by line ends, by empty lines, or by the question mark that ends one.
void noteExercises(Builder& builder, std::string_view text, const SourceMap& map) {
  using Statement = SourceMap::Statement;
  const auto namesSystem = [](const Query& query) { return query.system != none; };
  if (std::any_of(builder.queries.begin(), builder.queries.end(), namesSystem)) return;
  const auto sectionAt = [&](Span span) {
    return std::find_if(map.sections.rbegin(), map.sections.rend(),
                        [&](const auto& each) { return each.begin <= span.begin; });
  };
  enum class Parting { header, line, emptyLine, mark };
  for (const Parting parting : {Parting::header, Parting::line, Parting::emptyLine, Parting::mark}) {
    const std::optional<Span> found = secondExercise(map.statements, [&](const Statement& last, const Statement& next) {
      const std::string_view gap = Span{last.span.end, next.span.begin}.in(text);
      return std::array{sectionAt(last.span) != sectionAt(next.span), isLineBreak(gap),
                        std::count(gap.begin(), gap.end(), '\n') > 1,
                        last.span.in(text).ends_with('?') && !next.isQuestion}[static_cast<std::size_t>(parting)];
    });
    if (!found) continue;
    RawMend mend{"Ask each of its own system", {}};
    for (const Query& query : builder.queries) {
      const auto section = sectionAt(query.sign);
      if (parting == Parting::header && section != map.sections.rend() && !section->isSignature &&
          query.sign.in(text) != "≟")
        mend.edits.push_back({query.sign.finish(), "_{" + written(section->name) + "}"});
    }
    builder.hasExerciseOnEachLine = parting == Parting::line;
    const std::string part =
        mend.edits.empty() || sectionAt(*found) == map.sections.rend() ? "This" : mentioned(sectionAt(*found)->name);
    return builder.note({*found,
                         part + " may be a second exercise, but each question is asked of all equations together. Give "
                                "one exercise at a time.",
                         "two-exercises", std::move(mend)});
  }
}

}  // namespace

void noteStructure(Builder& builder, std::string_view text, const SourceMap& map) {
  noteHeaders(builder, text, map);
  noteSignature(builder, text, map);
  if (builder.queries.size() > 1) noteExercises(builder, text, map);
}

}  // namespace gtes
