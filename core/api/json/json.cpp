#include "api/json/json.hpp"

#include <algorithm>

#include "explain/proof_chain.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// How many bytes at the start are ASCII that needs no escape.
std::size_t plainLength(std::string_view words) {
  const auto isPlain = [](unsigned char byte) { return byte >= ' ' && byte < 0x80 && byte != '"' && byte != '\\'; };
  return std::find_if_not(words.begin(), words.end(), isPlain) - words.begin();
}

Object locationJson(const Location& location) {
  return Object()
      .set("file", location.file)
      .set("line", location.line)
      .set("column", location.column)
      .set("length", location.length);
}

std::string lemmaId(Equation lemma) { return std::to_string(lemma.left) + "-" + std::to_string(lemma.right); }

Object stepJson(const ShownStep& step) {
  Object entry = Object().set("before", step.before.plain()).set("from", step.from.plain());
  return entry.set("to", step.to.plain()).set("after", step.after.plain());
}

Json pieceJson(const Piece& piece) {
  if (piece.kind == Piece::Kind::words) return piece.text;
  Object entry = Object().set("text", piece.text);
  if (piece.kind != Piece::Kind::math) entry.set("system", piece.system);
  if (piece.kind == Piece::Kind::classConstant) entry.set("id", piece.id).set("vertex", piece.vertex);
  return entry;
}

Json drawingJson(const Drawing& drawing) {
  const auto lineJson = [](const Drawing::Line& line) {
    return line.colour == none ? Object().set("text", line.text)
                               : Object().set("text", line.text).set("colour", line.colour);
  };
  const auto nodeJson = [&](const Drawing::Node& node) {
    Object entry = Object().set("id", node.id).set("vertex", node.vertex).set("lines", arrayOf(node.lines, lineJson));
    if (node.tint != none) entry.set("tint", node.tint);
    return entry.set("isFailing", node.isFailing).set("isCurrent", node.isCurrent);
  };
  const auto arcJson = [](const Drawing::Arc& arc) {
    return Object().set("from", arc.from).set("to", arc.to).set("label", arc.label).set("isOnPath", arc.isOnPath);
  };
  Object result = Object().set("showsTerms", drawing.showsTerms).set("nodes", arrayOf(drawing.nodes, nodeJson));
  return result.set("arcs", arrayOf(drawing.arcs, arcJson));
}

Json blockJson(const Block& block) {
  constexpr std::array kinds{"paragraph", "aside", "callout", "list",    "formulas",  "table",
                             "box",       "chain", "drawing", "stepper", "automaton", "subterms"};
  Object result = Object().set("kind", kinds[static_cast<std::size_t>(block.kind)]).set("text", proseJson(block.text));
  result.set("headings", arrayOf(block.headings, proseJson));
  result.set("rows", arrayOf(block.rows, [](const Row& row) { return arrayOf(row, proseJson); }));
  if (const auto& paging = block.paging) {
    Object entry = Object().set("option", "offset:" + paging->key).set("offset", paging->range.offset);
    entry.set("limit", paging->range.limit).set("count", countJson(paging->count));
    result.set("paging", entry.set("noun", plural(paging->noun)));
  }
  if (block.graph) result.set("graph", subtermGraphJson(*block.graph));
  return block.drawing ? result.set("drawing", drawingJson(*block.drawing)) : result;
}

Json sectionJson(const Section& section) {
  Object result = Object().set("title", proseJson(section.title)).set("blocks", arrayOf(section.blocks, blockJson));
  if (!section.view.empty()) result.set("view", section.view);
  if (section.card != none) result.set("card", section.card);
  return section.fold.empty() ? result : result.set("fold", section.fold);
}

}  // namespace

Json proseJson(const Prose& prose) {
  constexpr std::array emphases{"plain", "strong", "holds", "fails", "redex", "witness", "move"};
  Json pieces = Json::array();
  for (const std::span<const Piece> run : prose.runs()) {
    const Decoration& decoration = run[0].decoration;
    if (decoration == Decoration{}) {
      for (const Piece& piece : run) pieces.append(pieceJson(piece));
      continue;
    }
    Object span = Object().set("pieces", arrayOf(run, pieceJson));
    span.set("emphasis", emphases[static_cast<std::size_t>(decoration.emphasis)]);
    if (decoration.colour != none) span.set("colour", decoration.colour);
    if (!decoration.choice.empty()) span.set("choice", decoration.choice).set("isChosen", decoration.isChosen);
    pieces.append(span);
  }
  return pieces;
}

Json::Json(std::string_view words) : text_("\"") {
  text_.reserve(words.size() + words.size() / 8 + 2);
  while (!words.empty()) {
    if (const std::size_t plain = plainLength(words); plain > 0) {
      text_.append(words.data(), plain);
      words.remove_prefix(plain);
      continue;
    }
    const auto [code, length] = firstCharacter(words);
    if (length == 0) {
      text_ += "\uFFFD";
    } else if (code == '"' || code == '\\' || code == '\n') {
      (text_ += '\\') += code == '\n' ? 'n' : words[0];
    } else if (code < ' ') {
      text_ += "\\u" + hexDigits(code);
    } else {
      text_.append(words.data(), length);
    }
    words.remove_prefix(std::max(length, 1U));
  }
  text_ += '"';
}

Json Json::array() {
  Json result;
  result.text_ = "[]";
  return result;
}

void Json::append(const Json& item) {
  text_.pop_back();
  text_.append(text_.size() > 1 ? "," : "").append(item.text_) += ']';
}

Object& Object::set(const char* key, const Json& value) {
  entries_.append(",\"").append(key).append("\":").append(value.text());
  return *this;
}

Object& Object::add(const Object& more) {
  entries_ += more.entries_;
  return *this;
}

Object::operator Json() const {
  Json result;
  result.text_.assign("{").append(entries_, entries_.empty() ? 0 : 1) += '}';
  return result;
}

Json arrayOver(std::uint32_t begin, std::uint32_t end, const std::function<Json(std::uint32_t)>& encode) {
  Json array = Json::array();
  for (std::uint32_t index = begin; index < end; ++index) array.append(encode(index));
  return array;
}

Json countJson(Count count) { return count < Count{1} << 53U ? Json(count) : Json(); }

Object versioned() { return Object().set("version", 1); }

Json diagnosticsJson(const std::vector<Diagnostic>& diagnostics) {
  return arrayOf(diagnostics, [](const Diagnostic& diagnostic) {
    Object entry = locationJson(diagnostic.location).set("message", diagnostic.message);
    if (diagnostic.related) entry.set("related", locationJson(*diagnostic.related));
    if (!diagnostic.code.empty()) entry.set("code", diagnostic.code);
    if (!diagnostic.mend) return entry;
    const Json edits = arrayOf(diagnostic.mend->edits, [](const Mend::Edit& edit) {
      return locationJson(edit.location).set("text", edit.text);
    });
    entry.set("mend", Object().set("label", diagnostic.mend->label).set("edits", edits));
    return entry;
  });
}

Object explanationJson(const Explanation& explanation) {
  const std::string_view verdict = explanation.verdictName();
  Object result = Object().set("verdict", verdict.empty() ? Json() : Json(verdict));
  result.set("headline", proseJson(explanation.headline)).set("meaning", proseJson(explanation.meaning));
  return result.set("sections", arrayOf(explanation.sections, sectionJson));
}

// A lemma that is cited both ways round is listed both ways round, so that each cited id is there.
Json proofJson(Printer& show, SystemId system, const TermPair& pair, std::optional<Equation> lemma, Range page) {
  TupleTable goals;
  const auto prove = [&](std::uint32_t number, Range range, Count& shownSteps) {
    const Equation goal{goals[number][0], goals[number][1]};
    const ShownSteps shown = showProof(show, system, pair.pool, goal, range);
    shownSteps += shown.steps.size();
    Object entry = Object().set("id", lemmaId(goal)).set("left", show.term(pair.pool, goal.left).plain());
    entry.set("right", show.term(pair.pool, goal.right).plain()).set("stepCount", countJson(shown.stepCount));
    return entry.set("steps", arrayOf(shown.steps, [&](const ShownStep& step) {
                       if (step.system == none) goals.add({step.lemma.left, step.lemma.right});
                       if (step.system == none) return stepJson(step).set("lemma", lemmaId(step.lemma));
                       return stepJson(step)
                           .set("system", show.problem().systems[step.system].name)
                           .set("equation", step.reason.plain());
                     }));
  };
  const Equation goal = lemma.value_or(Equation{pair.left, pair.right});
  goals.add({goal.left, goal.right});
  Count shownSteps = 0;
  Object proof = prove(0, page, shownSteps);
  Json lemmas = Json::array();
  shownSteps = 0;
  for (std::uint32_t number = 1; number < goals.size() && shownSteps < page.limit; ++number) {
    lemmas.append(prove(number, {0, page.limit - shownSteps}, shownSteps));
  }
  return proof.set("lemmas", lemmas);
}

Json reductionJson(Printer& show, SystemId system, const TermPool& pool, TermId term, Range range) {
  const ShownSteps page = showReduction(show, system, pool, term, range);
  return Object().set("stepCount", countJson(page.stepCount)).set("steps", arrayOf(page.steps, stepJson));
}

}  // namespace gtes
