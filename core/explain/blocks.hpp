// The explanation that answers a request: sections of blocks, in no format yet.
//
// An explanation depends on the problem and the request alone. To open a fold, turn a page or pick a term, the page
// asks again with one more option, so it needs no code for any one question.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>

#include "decision/request.hpp"
#include "explain/prose.hpp"

namespace gtes {

// The part of a long list that a block holds. The option `offset:KEY` chooses it.
struct Paging {
  // An interactive reader gets `pageSize` entries at a time.
  Paging(const Request& request, std::string listKey, Count pageSize, const char* entryNoun, Count entryCount = 0);

  // The first index that is shown, and the one after the last.
  std::uint32_t begin() const { return range.begin(count); }
  std::uint32_t end() const { return range.end(count); }
  std::string cutNote() const;  // Empty if the block holds the whole list.

  std::string key;
  Range range;
  const char* noun;
  Count count;
};

// Graphviz or the page lays it out.
struct Drawing {
  struct Line {
    std::string text;
    SystemId colour = none;
  };
  struct Node {
    TermId id;  // A term, or a vertex.
    ClassId vertex = none;
    std::vector<Line> lines{};  // The first is its name.
    std::uint32_t tint = none;  // Shared by the terms of one class.
    bool isFailing = false;
    bool isCurrent = false;
  };
  struct Arc {
    std::uint32_t from;  // Indexes of nodes.
    std::uint32_t to;
    std::string label;
    bool isOnPath = false;  // From the failing vertex to a missing rule.
  };

  bool showsTerms = false;  // Or else the auxiliary graph.
  std::vector<Node> nodes{};
  std::vector<Arc> arcs{};
  std::string cutNote{};  // Says what is left out, if anything is.
};

struct SubtermGraph;

using Row = std::vector<Prose>;

struct Block {
  enum class Kind {
    paragraph,  // These three have `text`.
    aside,
    callout,
    list,      // These two have rows of one cell:
    formulas,  // sentences, or the members of a set.
    table,     // The first cell of a row is its heading.
    box,       // A table with lines between its cells.
    chain,     // Each row has a sign, a term, and the reason for the step to the next row.
    // Only the page sets the rest.
    drawing,
    stepper,    // `rows` has the chapters, and a second row is quieter. Without paging, `headings` are its buttons.
    automaton,  // `text` is the option `classId` that exports it.
    subterms,   // It has `graph`.
  };

  Kind kind;
  Prose text{};
  std::vector<Row> rows{};
  Row headings{};
  std::optional<Paging> paging{};
  std::optional<Drawing> drawing{};
  std::shared_ptr<const SubtermGraph> graph{};
};

struct Section {
  Prose title;
  std::string_view view{};  // The page's `data-view`.
  SystemId card = none;     // Sections that each belong to a system stand side by side.
  std::string fold{};       // The option that opens it, if it can be closed.
  bool isOpen = true;
  std::deque<Block> blocks{};

  Block& add(Block::Kind kind);
  Block& add(Block::Kind kind, const Prose& text);
  Block& add(Block::Kind kind, const std::vector<Row>& rows);
  // Says which part of a long list the sections before it hold.
  void addPager(const Paging& paging) { add(Block::Kind::list).paging = paging; }
  // The page of a long list.
  Block& addPage(Block::Kind kind, const Paging& paging, const std::function<Row(std::uint32_t index)>& rowAt);
  // A list with a sentence on each system.
  void addForEach(std::uint32_t systemCount, const std::function<Prose(SystemId)>& sentence);
  void paragraph(const Prose& text) { add(Block::Kind::paragraph, text); }
  void aside(const Prose& text) { add(Block::Kind::aside, text); }
};

struct Explanation {
  std::optional<Verdict> verdict;
  Prose headline;
  Prose meaning;
  std::deque<Section> sections;
  std::optional<Validity> validity{};  // The verdict on a formula, in place of the other.

  std::string_view verdictName() const;  // Empty if there is no verdict.
  Section& section() { return sections.emplace_back(); }
  Section& section(const Prose& title, const char* view = "");
  void append(const Explanation& more);  // Only its sections.

  // A section that an interactive reader finds closed. Null while it is closed, so that its content costs nothing.
  Section* fold(const Request& request, const std::string& key, const Prose& title, bool isPrinted = false);
};

// A button that sets the option.
Prose choice(const Prose& label, const std::string& option, const std::string& value, bool isChosen = false);

std::string_view nameOf(Verdict verdict);
std::string_view nameOf(Validity validity);
inline Verdict yesIf(bool holds) { return holds ? Verdict::yes : Verdict::no; }

}  // namespace gtes
