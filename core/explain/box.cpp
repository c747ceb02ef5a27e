#include "explain/box.hpp"

#include <bit>
#include <map>

#include "closure/class_automaton.hpp"
#include "closure/normalizer.hpp"
#include "decision/class_box.hpp"

namespace gtes {
namespace {

constexpr std::uint32_t surveyedTerms = 24;
constexpr std::uint32_t mostLines = 3;    // Rows or columns, unless the path needs more.
constexpr std::uint32_t zoomForMore = 3;  // Multiplies these limits once the reader asks for more terms.

// The number of terms with this normal form, which is the product of the sizes of the classes in it. From `cap` on,
// it may be too low.
Count termCountOf(Printer& show, SystemId system, const TermPool& pool, TermId normalForm, Count cap) {
  constexpr std::uint32_t nearbyRules = 200;
  Count product = 1;
  std::map<TermId, Count> uses{{normalForm, 1}};  // Arguments have smaller ids, so the last has all its uses.
  while (!uses.empty()) {
    const auto [term, count] = *uses.rbegin();
    uses.erase(term);
    if (!pool.inProblem(term)) {
      for (const TermId argument : pool.arguments(term)) uses[argument] = plus(uses[argument], count);
      continue;
    }
    const std::optional<Count> nearby = cappedClassSize(show.congruences()[system], term, cap, nearbyRules);
    const Count size = nearby ? *nearby : show.analysis().sizes(system)[term].value_or(countless);
    for (Count use = 0; use < count && size > 1 && product != countless; ++use) product = times(product, size);
  }
  return product;
}

class BoxPicture {
 public:
  BoxPicture(Printer& show, const Request& request, TermPool pool, const std::vector<TermId>& path, bool isWitness)
      : show_(show),
        pool_(std::move(pool)),
        path_(path),
        isWitness_(isWitness),
        systemCount_(show.problem().systemCount()),
        zoom_(request.view.flag("more") ? zoomForMore : 1),
        box_(boxAround(show.analysis().decider().graph(), pool_, path[0], surveyedTerms * zoom_ * zoom_)),
        lines_(systemCount_),
        pickPrefix_(std::to_string(path[0]) + ":") {
    for (SystemId system = 0; system < systemCount_; ++system)
      normalizers_.emplace_back(show.congruences()[system], pool_);
    // The path comes first, so that it runs down and to the right.
    for (const TermId term : path) place(term, true);
    for (const TermId term : box_.terms) place(term, false);
    std::sort(entries_.begin(), entries_.end(), [&](const Entry& left, const Entry& right) {
      return std::pair(pool_.treeSize(left.term), left.term) < std::pair(pool_.treeSize(right.term), right.term);
    });
    const std::string pick = request.view.text("pick");
    if (!pick.starts_with(pickPrefix_)) return;
    const Count picks = countOf("pick", pick.substr(pickPrefix_.size()));
    if (picks / entries_.size() > entries_.size()) return;
    first_ = static_cast<std::uint32_t>(picks % entries_.size());
    second_ = static_cast<std::uint32_t>(picks / entries_.size()) - 1;
  }

  void addTo(Section& section) {
    Block& block = section.add(Block::Kind::box);
    if (systemCount_ == 2) fillGrid(block);
    if (systemCount_ != 2) fillTable(block);
  }

  bool isCut() const { return !box_.isSurveyed || box_.termCount != entries_.size(); }
  bool isPickable() const { return entries_.size() > 1 && systemCount_ > 1; }

  // How to read the table of three or more systems, by two of its own terms. Empty if no system joins any.
  Prose readingExample() {
    for (std::size_t second = 1; second < entries_.size() && systemCount_ > 2; ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        const SystemSet equating = systemsEquating(entries_[first], entries_[second]);
        if (equating == 0) continue;
        const Equation pair{entries_[first].term, entries_[second].term};
        return say("The terms {0} and {1} have the same number under {2}, so {2} alone proves {3}. ",
                   {show_.term(pool_, pair.left), show_.term(pool_, pair.right),
                    show_.system(static_cast<SystemId>(std::countr_zero(equating))), show_.equation(pool_, pair)});
      }
    }
    return {};
  }

  Prose extent() const {
    if (!box_.isSurveyed) return "The class is too large to go through, so these are only some of its terms.";
    if (box_.termCount == entries_.size())
      return entries_.size() == 1 ? "No other term is equal to it." : "No other term is equal to these.";
    std::string text = (areSmallest() ? "These are the smallest of " : "These are some of ") +
                       countedOrEndless(box_.termCount, "term");
    if (systemCount_ == 2 && (goesOn(0) || goesOn(1))) {
      text += ", in " + countedOrEndless(box_.classCounts[0], "row") + " and " +
              countedOrEndless(box_.classCounts[1], "column");
    }
    return text + ".";
  }

  Prose picked() {
    if (first_ == none) return {};
    if (second_ == none) return "Now select a second term.";
    const SystemSet equating = systemsEquating(entries_[first_], entries_[second_]);
    const Prose equation = show_.equation(pool_, {entries_[first_].term, entries_[second_].term});
    if (equating == 0) return say("No system alone proves {}. It takes them together.", {equation});
    const bool isOne = (equating & (equating - 1)) == 0;
    return say(isOne ? "{} alone proves {}." : "{} each prove {} alone.", {show_.systems(equating), equation});
  }

 private:
  struct Entry {
    TermId term;
    std::vector<std::uint32_t> lines;  // By system: the number of its class in the picture.
  };

  SystemSet systemsEquating(const Entry& first, const Entry& second) const {
    SystemSet equating = 0;
    for (SystemId system = 0; system < systemCount_; ++system) {
      if (first.lines[system] == second.lines[system]) equating |= only(system);
    }
    return equating;
  }

  const Entry* entryOf(TermId term) const {
    const auto found =
        std::find_if(entries_.begin(), entries_.end(), [&](const Entry& each) { return each.term == term; });
    return found == entries_.end() ? nullptr : &*found;
  }

  // A small class is shown whole. In a larger one, only a single column has room for several terms side by side.
  std::ptrdiff_t termsPerCell() const {
    if (box_.termCount.value_or(countless) <= mostListedTerms) return mostListedTerms;
    return static_cast<std::ptrdiff_t>(zoom_) * (box_.isSurveyed && box_.classCounts[1] == 1 ? 2 : 1);
  }

  void place(TermId term, bool isNeeded) {
    if (entryOf(term) != nullptr) return;
    Entry entry{term, {}};
    bool fits = systemCount_ == 2 || sizeOf(entries_) < mostListedTerms * zoom_;
    for (SystemId system = 0; system < systemCount_; ++system) {
      const std::uint32_t line = lines_[system].find({normalizers_[system].normalForm(term)});
      fits = fits && (line != none || systemCount_ != 2 || lines_[system].size() < mostLines * zoom_);
      entry.lines.push_back(line == none ? lines_[system].size() : line);
    }
    const auto isInCell = [&](const Entry& other) { return other.lines == entry.lines; };
    if (fits && systemCount_ == 2 && std::count_if(entries_.begin(), entries_.end(), isInCell) >= termsPerCell()) {
      fullCells_.add(entry.lines);
      fits = false;
    }
    if (!fits && !isNeeded) return;
    for (SystemId system = 0; system < systemCount_; ++system)
      lines_[system].add({normalizers_[system].normalForm(term)});
    entries_.push_back(std::move(entry));
  }

  // One number holds both picks: the first, plus the number of entries times one more than the second.
  Prose termAt(std::uint32_t index) {
    const TermId term = entries_[index].term;
    const bool isEnd = isWitness_ && (term == path_.front() || term == path_.back());
    const bool completesPair = first_ != none && second_ == none;
    const std::string value = !completesPair    ? std::to_string(index)
                              : index == first_ ? ""
                                                : std::to_string(first_ + sizeOf(entries_) * (index + 1));
    return show_.term(pool_, term)
        .with({isEnd ? Emphasis::witness : Emphasis::plain, none, "pick=" + (value.empty() ? "" : pickPrefix_ + value),
               index == first_ || index == second_});
  }

  Prose arrowFrom(const Entry& entry) const {
    const auto at = std::find(path_.begin(), path_.end() - 1, entry.term);
    if (at == path_.end() - 1) return {};
    const std::vector<std::uint32_t>& next = entryOf(*(at + 1))->lines;
    if ((next[0] == entry.lines[0]) == (next[1] == entry.lines[1])) return {};
    const SystemId system = next[0] == entry.lines[0] ? 0 : 1;
    const bool isForward = next[1 - system] > entry.lines[1 - system];
    const char* arrow = system == 0 ? (isForward ? " →" : " ←") : isForward ? " ↓" : " ↑";
    return formula(arrow).with({Emphasis::move, system});
  }

  bool goesOn(SystemId system) const { return !box_.isSurveyed || box_.classCounts[system] != lines_[system].size(); }

  bool hasMoreTerms(SystemId system, std::uint32_t line) {
    const auto isOnLine = [&](const Entry& entry) { return entry.lines[system] == line; };
    const auto shown = static_cast<Count>(std::count_if(entries_.begin(), entries_.end(), isOnLine));
    return termCountOf(show_, system, pool_, lines_[system][line][0], shown + 1) > shown;
  }

  // A last row and column stand for those that are left out. They have dots only where a drawn line has more terms.
  void addDots(Block& block) {
    if (goesOn(1)) block.headings.emplace_back("…");
    if (goesOn(0)) block.rows.push_back({formula("⋮")});
    for (Row& row : block.rows) row.resize(block.headings.size());
    std::array<bool, 2> hasDots{};
    for (SystemId system = 0; system < 2; ++system) {
      for (std::uint32_t line = 0; line < lines_[system].size() && goesOn(1 - system); ++line) {
        if (!hasMoreTerms(system, line)) continue;
        hasDots[system] = true;
        (system == 0 ? block.rows[line].back() : block.rows.back()[line + 1]) = formula(system == 0 ? "…" : "⋮");
      }
    }
    if (goesOn(0) && goesOn(1) && !(hasDots[0] && hasDots[1])) block.rows.back().back() = formula("…");
  }

  void fillGrid(Block& block) {
    const auto heading = [&](SystemId system, std::uint32_t line) {
      return say("class {} of {}", {numeral(line + 1), show_.system(system)});
    };
    block.headings.emplace_back();
    for (std::uint32_t line = 0; line < lines_[1].size(); ++line) block.headings.push_back(heading(1, line));
    block.rows.assign(lines_[0].size(), Row(block.headings.size()));
    for (std::uint32_t line = 0; line < lines_[0].size(); ++line) block.rows[line][0] = heading(0, line);
    for (std::uint32_t index = 0; index < entries_.size(); ++index) {
      Prose& cell = block.rows[entries_[index].lines[0]][entries_[index].lines[1] + 1];
      cell += joined({cell.isEmpty() ? "" : ", ", termAt(index), arrowFrom(entries_[index])});
    }
    for (std::uint32_t cell = 0; cell < fullCells_.size(); ++cell)
      block.rows[fullCells_[cell][0]][fullCells_[cell][1] + 1] += ", …";
    addDots(block);
  }

  void fillTable(Block& block) {
    if (systemCount_ == 1) block.rows.push_back({say("one class of {}", {show_.system(0)}), {}});
    if (systemCount_ > 1) block.headings.emplace_back("term");
    for (SystemId system = 0; system < systemCount_ && systemCount_ > 1; ++system)
      block.headings.push_back(show_.system(system));
    for (std::uint32_t index = 0; index < entries_.size(); ++index) {
      if (systemCount_ == 1) {
        block.rows[0][1] += joined({index == 0 ? "" : ", ", show_.term(pool_, entries_[index].term)});
        continue;
      }
      Row& row = block.rows.emplace_back(Row{termAt(index)});
      for (const std::uint32_t line : entries_[index].lines) row.emplace_back(numeral(line + 1));
    }
    if (systemCount_ > 1 && isCut()) block.rows.emplace_back(block.headings.size())[0] = formula("⋮");
  }

  // The path and the lack of room can leave out a term that is smaller than one that is shown.
  bool areSmallest() const {
    const Count largest = pool_.treeSize(entries_.back().term);
    const auto isSkipped = [&](TermId term) { return pool_.treeSize(term) < largest && entryOf(term) == nullptr; };
    return pool_.treeSize(box_.terms.back()) >= largest &&
           std::none_of(box_.terms.begin(), box_.terms.end(), isSkipped);
  }

  Printer& show_;
  TermPool pool_;
  const std::vector<TermId>& path_;
  bool isWitness_;
  std::uint32_t systemCount_;
  std::uint32_t zoom_;
  ClassBox box_;
  std::vector<Normalizer> normalizers_;
  std::vector<TupleTable> lines_;  // By system: the normal forms of the classes in the picture.
  std::vector<Entry> entries_;
  TupleTable fullCells_;        // Those with terms that are left out.
  std::string pickPrefix_;      // Starts the option `pick` if the picks are in this box.
  std::uint32_t first_ = none;  // The entries that the reader has picked.
  std::uint32_t second_ = none;
};

// The page draws the rows and the columns as bands, and these two words in the same way.
Prose legend(Printer& show, const Request& request) {
  if (show.problem().systemCount() == 1) return {};
  if (show.problem().systemCount() > 2) return "In each column, one number stands for one class of that system. ";
  const auto band = [&](const char* word, SystemId system) {
    return request.isInteractive ? Prose(word).with({Emphasis::redex, system}) : word;
  };
  return say("{} alone proves the terms of a {} equal, and {} alone those of a {}. ",
             {show.system(0), band("row", 0), show.system(1), band("column", 1)});
}

Prose offerOfMore(const Request& request, bool isCut) {
  const bool showsMore = request.view.flag("more");
  if (!request.isInteractive || !(isCut || showsMore)) return {};
  return joined({" ", choice(showsMore ? "Show fewer" : "Show more", "more", showsMore ? "" : "1")});
}

constexpr const char* invitation = "Select two terms to see who proves them equal.";

}  // namespace

std::string countedOrEndless(std::optional<Count> count, std::string_view noun) {
  return count ? counted(*count, noun) : "infinitely many " + plural(noun);
}

void addBox(Printer& show, const Request& request, TermPool pool, const std::vector<TermId>& path, bool isWitness,
            Section& section, bool hasLegend) {
  BoxPicture box(show, request, std::move(pool), path, isWitness);
  box.addTo(section);
  section.aside(joined({hasLegend ? joined({box.readingExample(), legend(show, request)}) : "",
                        isWitness ? "No system alone joins the two marked terms. " : "", box.extent(),
                        offerOfMore(request, box.isCut())}));
  if (!request.isInteractive || !box.isPickable()) return;
  if (const Prose picked = box.picked(); !picked.isEmpty() || hasLegend)
    section.aside(picked.isEmpty() ? invitation : picked);
}

void addBoxes(Printer& show, const Request& request, const std::vector<TermId>& members, Section& section) {
  if (members.size() == 1) return addBox(show, request, show.subterms(), members, false, section);
  Prose example;
  Prose picked;
  bool isAnyCut = false;
  bool isAnyPickable = false;
  for (const TermId member : members) {
    const std::vector<TermId> path{member};
    BoxPicture box(show, request, show.subterms(), path, false);
    box.addTo(section);
    if (example.isEmpty()) example = box.readingExample();
    picked += box.picked();
    isAnyCut = isAnyCut || box.isCut();
    isAnyPickable = isAnyPickable || box.isPickable();
  }
  section.aside(joined({example, legend(show, request), isAnyCut ? "Dots stand for further terms." : "",
                        offerOfMore(request, isAnyCut)}));
  if (isAnyPickable) section.aside(picked.isEmpty() ? invitation : picked);
}

}  // namespace gtes
