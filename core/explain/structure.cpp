// A structure for a formula, as a reader sees it: classes of subterms, tables, and the truth of each atom.
#include "explain/formula_reasons.hpp"
#include "explain/subterm_graph.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

constexpr std::size_t shownMembers = 12;
constexpr std::size_t mostEntriesInTables = 40;

class ShownStructure {
 public:
  ShownStructure(FormulaPrinter& show, const Model& model)
      : show_(show), store_(show.store()), values_(evaluate(store_, model, show.subterms().last(1))) {
    TupleTable elements;
    TupleTable leftSides;
    std::vector<SortId> sorts(store_.terms.size());
    for (const TermId term : show.subterms()) {
      const SymbolId symbol = store_.terms.symbol(term);
      if (store_.isFormula(term)) {
        values_[term] = values_[term] == 0 ? falseValue : trueValue;
      } else {
        const bool isChoice = symbol == Formulas::termChoice;  // It has the sort of its branches.
        sorts[term] = isChoice ? sorts[store_.terms.arguments(term)[1]] : store_.symbols[symbol].sort;
        const auto [element, isNew] = elements.add({sorts[term], values_[term]});
        addMember(values_[term] = element, term);
      }
      if (symbol < Formulas::builtinCount || store_.terms.arguments(term).empty()) continue;
      std::vector<std::uint32_t> leftSide{symbol};
      for (const TermId argument : store_.terms.arguments(term)) leftSide.push_back(values_[argument]);
      if (leftSides.add(leftSide).second) entries_.push_back(term);
    }
  }

  void addElements(const Request& request, const std::string& key, Section& section) {
    if (members_.empty()) return;
    section.paragraph(say("It has {}. Each is a class of subterms. We write {} for the class of {}.",
                          {counted(members_.size(), "element"), formula("[t]"), formula("t")}));
    if (request.isInteractive && show_.hasPicture() && isDrawnWhole(show_.nodes().problem()))
      return addPicture(section);
    const Paging paging(request, key + ":elements", 10, "element", members_.size());
    section.addPage(Block::Kind::table, paging, [&](std::uint32_t element) {
      return Row{nameOf(element), show_.list(members_[element])};
    });
  }

  void addTables(const Request& request, const std::string& key, Section& section) {
    if (entries_.empty()) return;
    section.paragraph(
        "Each constant stands for its class. The other symbols have these values. Where none is given, any value will "
        "do.");
    if (entries_.size() > mostEntriesInTables) {
      const Paging paging(request, key + ":values", 30, "value", entries_.size());
      section.addPage(Block::Kind::formulas, paging, [&](std::uint32_t index) {
        const TermId entry = entries_[index];
        return Row{joined({leftSide(entry, nameOf(lastArgument(entry))), formula(" = "), nameOf(values_[entry])})};
      });
      return;
    }
    std::vector<SymbolId> symbols;
    for (const TermId entry : entries_) {
      const std::size_t known = symbols.size();
      if (placeIn(symbols, store_.terms.symbol(entry)) == known) addTable(symbols.back(), section);
    }
  }

  void addAtoms(const Request& request, const std::string& key, Section& section) {
    const Terms atoms = show_.atoms();
    if (atoms.empty()) return section.paragraph("The formula has no atoms, so any structure will do.");
    if (!members_.empty()) section.paragraph("That makes each atom true or false.");
    const Paging paging(request, key + ":atoms", 12, "atom", atoms.size());
    const auto row = [&](std::uint32_t index) { return Row{show_.text(atoms[index]), nameOf(values_[atoms[index]])}; };
    section.addPage(Block::Kind::table, paging, row).headings = {"Atom", "Truth"};
  }

 private:
  static constexpr std::uint32_t falseValue = none - 1;
  static constexpr std::uint32_t trueValue = none - 2;

  // Adds the item if the list lacks it.
  static std::size_t placeIn(std::vector<std::uint32_t>& list, std::uint32_t item) {
    const auto place = static_cast<std::size_t>(std::find(list.begin(), list.end(), item) - list.begin());
    if (place == list.size()) list.push_back(item);
    return place;
  }

  void addMember(std::uint32_t element, TermId term) {
    if (element == members_.size()) members_.emplace_back();
    std::vector<TermId>& members = members_[element];
    members.push_back(term);
    if (store_.sizes[term] < store_.sizes[members[0]]) std::swap(members[0], members.back());
  }

  void addPicture(Section& section) const {
    std::vector<Merge> merges;
    for (const std::vector<TermId>& members : members_) {
      for (const TermId other : Terms(members).subspan(1))
        merges.push_back({show_.nodeOf(members[0]), show_.nodeOf(other), 0});
    }
    const std::unique_ptr<Analysis> analysis = show_.withoutPredicates();
    Printer nodes(*analysis);
    nodes.spellRunsAlike();
    addGraph(drawSubterms(nodes, merges), section);
  }

  Prose nameOf(std::uint32_t value) {
    if (value >= trueValue) return value == trueValue ? "true" : "false";
    const std::string name = show_.text(members_[value][0], 16).plain();
    return formula("[" + name + "]" + (name.find("…") == std::string::npos ? "" : subscript(value)));
  }

  std::uint32_t lastArgument(TermId entry) const { return values_[store_.terms.arguments(entry).back()]; }

  Prose leftSide(TermId entry, const Prose& last) {
    const Terms arguments = store_.terms.arguments(entry);
    const SymbolId symbol = store_.terms.symbol(entry);
    std::string text = withoutMiddle(written(store_.name(symbol)), symbol) + "(";
    for (std::size_t index = 0; index + 1 < arguments.size() && index <= shownMembers; ++index)
      text += index == shownMembers ? "…," : nameOf(values_[arguments[index]]).plain() + ",";
    return formula(text + last.plain() + ")");
  }

  // The last argument picks the column, and the others the row.
  void addTable(SymbolId symbol, Section& section) {
    Block& table = section.add(Block::Kind::table);
    std::vector<std::uint32_t> columns;
    TupleTable rows;
    for (const TermId entry : entries_) {
      if (store_.terms.symbol(entry) != symbol) continue;
      std::vector<std::uint32_t> others;
      for (const TermId argument : store_.terms.arguments(entry)) others.push_back(values_[argument]);
      others.back() = 0;
      const auto [row, isNew] = rows.add(others);
      if (isNew) table.rows.push_back({leftSide(entry, "·")});
      const std::size_t column = 1 + placeIn(columns, lastArgument(entry));
      for (Row& each : table.rows) each.resize(columns.size() + 1);
      table.rows[row][column] = nameOf(values_[entry]);
    }
    table.headings.emplace_back();
    for (const std::uint32_t value : columns) table.headings.push_back(nameOf(value));
  }

  FormulaPrinter& show_;
  const Formulas& store_;
  std::vector<std::uint32_t> values_;         // By term: an index of `members_`, or one of the two truth values.
  std::vector<std::vector<TermId>> members_;  // Of each element, a smallest one first.
  std::vector<TermId> entries_;               // One term for each entry of a table that the formula looks at.
};

}  // namespace

void addStructure(FormulaPrinter& show, const Request& request, const std::string& key, const Model& model,
                  Section& section) {
  ShownStructure structure(show, model);
  structure.addElements(request, key, section);
  structure.addTables(request, key, section);
  structure.addAtoms(request, key, section);
}

}  // namespace gtes
