// The second stage of reading a formula: the row of terms and signs becomes a formula, by the signs' precedence.
#include <numeric>

#include "syntax/formula/grouping.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// The names of truth and of falsity, where they stand as formulas.
TermId truthNamed(std::string_view name) {
  if (name == "⊤" || equalsIgnoringCase(name, "true")) return Formulas::truth;
  return name == "⊥" || equalsIgnoringCase(name, "false") ? Formulas::falsity : none;
}

class FormulaParser {
 public:
  FormulaParser(FormulaRow& row, Builder& builder)
      : row_(row), items_(row.items), builder_(builder), problem_(builder.problem), roles_(problem_.signature.size()) {}

  Formula parse() {
    items_.pop_back();  // The end of the last list.
    findFunctions(false);
    refuseTripleBars();
    findFunctions(true);
    findRules();
    findFunctions(true);
    findPredicates();
    noteLonePredicates();
    noteTruthLetters();
    copyTerms();
    for (std::uint32_t index = 0; index < items_.size(); ++index) index = read(index);
    reduceAbove(Sign::open);
    const Operand& whole = operands_.back();
    if (whole.sign == Sign::list) noteLooseComma(std::span(parts_).subspan(whole.firstPart, whole.partCount));
    assemble(whole);
    if (row_.names.size() == 1) formula_.name = row_.names[0].text;
    return std::move(formula_);
  }

 private:
  using Item = FormulaRow::Item;
  enum class Role : std::uint8_t { unused, function, predicate };

  struct Pending {
    Sign sign;
    std::uint32_t item;
    std::uint32_t operandCount;
  };

  Sign signOf(std::size_t index) const { return index < items_.size() ? items_[index].sign : Sign::list; }
  SymbolId symbolOf(std::size_t index) const { return problem_.terms.symbol(items_[index].term); }
  bool isSide(std::size_t index) const { return joinsTerms(signOf(index - 1)) || joinsTerms(signOf(index + 1)); }
  bool mayBeRule(std::size_t index) const {
    return joinsFormulas(signOf(index)) && items_[index].isSpecial && signOf(index + 1) == Sign::term &&
           !(isSide(index - 1) && isSide(index + 1));
  }
  TermId truthAt(std::size_t index) const {
    const bool isBare = !items_[index].isSpecial && problem_.signature.arity(symbolOf(index)) == 0;
    return isBare ? truthNamed(problem_.signature.name(symbolOf(index))) : none;
  }

  [[noreturn]] void refuse(std::size_t index, std::string message) const {
    builder_.enterSource(items_[index].place.source);
    throw RawDiagnostic{items_[index].place.span, std::move(message)};
  }
  void note(std::size_t index, const char* message, const char* code) {
    if (!builder_.notes.empty() && builder_.notes.back().code == code) return;
    builder_.enterSource(items_[index].place.source);
    builder_.note({items_[index].place.span, message, code});
  }

  void findFunctions(bool trustsTripleBars) {
    const auto equates = [&](std::size_t index) {
      return joinsTerms(signOf(index)) && (trustsTripleBars || !items_[index].isSpecial);
    };
    for (TermId term = 0; term < problem_.terms.size(); ++term) {
      for (const TermId argument : problem_.terms.arguments(term))
        roles_[problem_.terms.symbol(argument)] = Role::function;
    }
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (signOf(index) != Sign::term) continue;
      const std::string_view name = problem_.signature.name(symbolOf(index));
      const bool isArithmetic = !items_[index].isSpecial && (isOperatorName(name) || isNumeral(name));
      if (equates(index - 1) || equates(index + 1) || isArithmetic) roles_[symbolOf(index)] = Role::function;
    }
  }

  // `≡` is a sign of equality in a system, and "iff" in many books on logic.
  void refuseTripleBars() {
    const auto mayJoinPredicates = [&](std::size_t index) {
      const auto isOpen = [&](std::size_t side) {
        return signOf(side) == Sign::term && roles_[symbolOf(side)] != Role::function;
      };
      return items_[index].isSpecial && isOpen(index - 1) && isOpen(index + 1);
    };
    bool hasConnective = !row_.isProblem;
    for (std::size_t index = 0; index < items_.size(); ++index)
      hasConnective = hasConnective || (joinsFormulas(signOf(index)) && mayJoinPredicates(index));
    for (std::uint32_t index = 0; index < items_.size(); ++index) {
      if (!joinsTerms(signOf(index)) || !items_[index].isSpecial) continue;
      const auto isPlain = [&](std::size_t other) { return joinsTerms(signOf(other)) && !items_[other].isSpecial; };
      const bool isInChain = isPlain(index - std::size_t{2}) || isPlain(index + 2);
      if (!isInChain && !(hasConnective && mayJoinPredicates(index))) continue;
      refuseAmbiguous(row_, builder_, index,
                      signOf(index) == Sign::unequal
                          ? "This sign has two meanings. Between formulas, write `¬(p ↔ q)`. Between terms, write `≠`."
                          : "This sign has two meanings. Between formulas, write `↔`. Between terms, write `=`.");
    }
  }

  // The lone terms at the two ends of an arrow have the same role. So one function among them makes it a rule, and
  // through them other arrows.
  void findRules() {
    std::vector<SymbolId> leaders(roles_.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderAt = [&](std::size_t index) {
      SymbolId symbol = symbolOf(index);
      while (leaders[symbol] != symbol) symbol = leaders[symbol] = leaders[leaders[symbol]];
      return symbol;
    };
    std::vector<std::uint32_t> arrows;
    for (std::uint32_t index = 0; index < items_.size(); ++index) {
      if (!mayBeRule(index)) continue;
      arrows.push_back(index);
      if (isSide(index - 1) || isSide(index + 1)) continue;
      const SymbolId left = leaderAt(index - 1);
      const SymbolId right = leaderAt(index + 1);
      if (roles_[left] == Role::function) roles_[right] = Role::function;
      leaders[left] = right;
    }
    std::vector<std::uint32_t> rules;
    std::copy_if(arrows.begin(), arrows.end(), std::back_inserter(rules), [&](std::uint32_t arrow) {
      return roles_[leaderAt(isSide(arrow - 1) ? arrow + 1 : arrow - 1)] == Role::function;
    });
    // A rewrite system stays whole, even if some of its rules would fit as implications.
    if (row_.isProblem && !row_.logicSign && !arrows.empty()) {
      if (rules.empty()) {
        note(arrows[0], "This arrow is read as a connective between formulas. For a rule, write `=`.", "arrow-implies");
      } else {
        rules = arrows;
      }
    }
    turnIntoRules(rules);
  }

  void turnIntoRules(std::vector<std::uint32_t> rules) {
    for (const std::uint32_t rule : rules) items_[rule].sign = Sign::equal;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (signOf(index) == Sign::backward) rules.push_back(static_cast<std::uint32_t>(index));
      if (!row_.logicSign && joinsFormulas(signOf(index)) && items_[index].isSpecial)
        row_.logicSign = items_[index].place;
    }
    if (!rules.empty())
      note(rules[0], "This arrow is read as a rule, which is an equation between two terms.", "arrow-rule");
  }

  void findPredicates() {
    Signature headers;
    for (const FormulaRow::Name& name : row_.names) headers.intern(name.text);
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (signOf(index) != Sign::term || isSide(index)) continue;
      const bool isJoined = signOf(index - 1) == Sign::conjunction || signOf(index + 1) == Sign::conjunction;
      if (!row_.logicSign && isJoined) row_.logicSign = items_[index].place;
      if (truthAt(index) != none) continue;
      const std::string_view name = problem_.signature.name(symbolOf(index));
      if (name == "-" && !items_[index].isSpecial && problem_.signature.arity(symbolOf(index)) == 1)
        refuse(index, "`-` makes a term of a term. For a negation, write `¬` or `!`.");
      if (roles_[symbolOf(index)] == Role::function)
        refuse(index, "This stands as a formula, but " + mentioned(name) +
                          " makes terms, so it is no predicate. If this is a side of an equation, add the other.");
      if (headers.find(name) != none && problem_.signature.arity(symbolOf(index)) == 0)
        refuse(index, mentioned(name) + " is the name of a part of the text, and does not stand for it. Write it out.");
      roles_[symbolOf(index)] = Role::predicate;
      firstPredicate_ = std::min(firstPredicate_, static_cast<std::uint32_t>(index));
    }
  }

  // A predicate that is a whole item of a list may be a title, or an equation that lacks a side.
  void noteLonePredicates() {
    std::vector<std::uint32_t> uses(roles_.size());
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (signOf(index) == Sign::term) ++uses[symbolOf(index)];
    }
    for (std::size_t index = 0; index < items_.size() && items_.size() > 1; ++index) {
      if (signOf(index) != Sign::term || signOf(index - 1) != Sign::list || signOf(index + 1) != Sign::list) continue;
      const SymbolId symbol = symbolOf(index);
      if (uses[symbol] == 1 && roles_[symbol] == Role::predicate && problem_.signature.arity(symbol) == 0 &&
          readsAsWords(problem_.signature.name(symbol)))
        return note(index, "This word is read as a predicate. If it is a title, start it with `%`.", "predicate");
    }
    if (row_.logicSign || firstPredicate_ == none) return;
    if (row_.names.size() > 1) refuse(firstPredicate_, "This term needs `=` and a right side to be an equation.");
    note(firstPredicate_, "This is read as a predicate. If it is a side of an equation, add the other.", "predicate");
  }

  void noteTruthLetters() {
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (signOf(index) != Sign::term || items_[index].isSpecial) continue;
      const SymbolId symbol = symbolOf(index);
      if (roles_[symbol] == Role::predicate && problem_.signature.arity(symbol) == 0 &&
          isAmong(problem_.signature.name(symbol), "T F"))
        return note(index, "This letter is read as a predicate. For true and false, write `⊤` and `⊥`.",
                    "truth-letter");
    }
  }

  void copyTerms() {
    std::vector<SymbolId> symbols(roles_.size(), none);
    for (SymbolId symbol = 0; symbol < roles_.size(); ++symbol) {
      const std::string_view name = problem_.signature.name(symbol);
      if (roles_[symbol] == Role::unused && truthNamed(name) != none) continue;
      symbols[symbol] = formula_.store.addSymbol(name, problem_.signature.arity(symbol),
                                                 roles_[symbol] == Role::predicate ? boolSort : Formula::termSort);
    }
    std::vector<TermId> arguments;
    for (TermId term = 0; term < problem_.terms.size(); ++term) {
      arguments.clear();
      for (const TermId argument : problem_.terms.arguments(term)) arguments.push_back(copies_[argument]);
      const SymbolId symbol = symbols[problem_.terms.symbol(term)];
      copies_.push_back(symbol == none ? none : formula_.store.make(symbol, arguments));
    }
  }

  // Returns the last item that it has used.
  std::uint32_t read(std::uint32_t index) {
    const Sign sign = signOf(index);
    if (sign == Sign::term) return readAtom(index);
    if (sign == Sign::close) {
      reduceAbove(Sign::open);
      Operand& inner = operands_.back();
      const bool isSet = items_[pending_.back().item].isVariant;
      if (isSet) checkSet(row_, builder_, inner, std::span(parts_).subspan(inner.firstPart, inner.partCount));
      inner.isSet = isSet;
      inner.joiner = none;
      inner.firstItem = pending_.back().item;
      inner.lastItem = index;
      inner.isBracketed = !items_[inner.firstItem].isSpecial;
      pending_.pop_back();
    } else if (sign == Sign::question) {
      // As in a problem, it asks only the last of several conjuncts.
      const auto isLoose = [](const Pending& each) { return each.sign > Sign::list && each.sign < Sign::conjunction; };
      reduceAbove(Sign::conjunction);
      if (std::any_of(pending_.end() - std::min<std::ptrdiff_t>(sizeOf(pending_), 2), pending_.end(), isLoose))
        reduceAbove(Sign::list);
      operands_.back().isAsked = true;
      operands_.back().lastItem = index;
    } else if (sign == Sign::open || sign == Sign::negation || operands_.empty()) {
      pending_.push_back({sign, index, 1});
    } else {
      reduceAbove(sign);
      const bool isRun =
          sign != Sign::implies && sign != Sign::iff && !pending_.empty() && pending_.back().sign == sign;
      isRun ? void(++pending_.back().operandCount) : pending_.push_back({sign, index, 2});
    }
    return index;
  }

  // A predicate, an equation, or a chain of equations.
  std::uint32_t readAtom(std::uint32_t first) {
    if (!isSide(first)) {
      operands_.push_back({truthAt(first) != none ? truthAt(first) : copies_[items_[first].term], first, first});
      return first;
    }
    std::uint32_t left = first;
    for (; joinsTerms(signOf(left + 1)); left += 2) {
      const Sign sign = signOf(left + 1);
      if (left > first) checkChain(left);
      std::array sides{copies_[items_[left].term], copies_[items_[left + 2].term]};
      if (sign == Sign::backward) std::swap(sides[0], sides[1]);
      TermId atom = formula_.store.make(Formulas::equality, sides);
      if (sign == Sign::unequal) atom = formula_.store.make(Formulas::negation, {atom});
      operands_.push_back({atom, left, left + 2, Sign::term, false, sign == Sign::asks});
    }
    if (left > first + 2) reduce({Sign::conjunction, first, (left - first) / 2});
    return left;
  }

  void checkChain(std::uint32_t middle) {
    const Item& before = items_[middle - 1];
    const Item& after = items_[middle + 1];
    if (before.sign >= Sign::unequal || after.sign >= Sign::unequal || signOf(middle + 3) == Sign::question)
      refuse(middle + 1, "Only stated equations form a chain. Write each pair of terms apart, with `∧` between.");
    if (before.sign == Sign::equal && after.sign == Sign::backward && signOf(middle + 3) == Sign::equal)
      refuse(middle + 1, "An arrow to the left does not join formulas. Swap them, and write `→`.");
  }

  void reduceAbove(Sign sign) {
    for (; !pending_.empty() && pending_.back().sign > sign; pending_.pop_back()) {
      const Pending& connective = pending_.back();
      const std::span<const Operand> parts = std::span(operands_).last(connective.operandCount);
      const std::uint32_t joiner = checkGrouping(row_, builder_, connective.item, parts);
      if (connective.sign == Sign::implies) noteMixedArrows(connective.item, parts.back());
      reduce(connective);
      operands_.back().joiner = joiner;
    }
  }

  // p → q ⇒ p
  void noteMixedArrows(std::uint32_t arrow, const Operand& right) {
    if (right.sign != Sign::implies || right.isBracketed || right.isSet) return;
    const std::uint32_t second = parts_[right.firstPart].lastItem + 1;
    if (items_[second].isVariant != items_[arrow].isVariant)
      note(second, "All signs for “implies” bind alike, and group to the right. For another grouping, add brackets.",
           "mixed-arrows");
  }

  void reduce(Pending connective) {
    // By `Sign`.
    constexpr std::array<SymbolId, 8> symbols{none,
                                              Formulas::implication,
                                              Formulas::conjunction,
                                              Formulas::equivalence,
                                              Formulas::implication,
                                              Formulas::disjunction,
                                              Formulas::conjunction,
                                              Formulas::negation};
    const std::span<const Operand> parts = std::span(operands_).last(connective.operandCount);
    Operand whole{parts[0].formula, std::min(connective.item, parts[0].firstItem), parts.back().lastItem,
                  connective.sign};
    std::vector<TermId> arguments;
    for (const Operand& part : parts) arguments.push_back(part.formula);
    if (connective.sign != Sign::entails)
      whole.formula = formula_.store.make(symbols[static_cast<std::size_t>(connective.sign)], arguments);

    whole.firstPart = sizeOf(parts_);
    whole.partCount = sizeOf(parts);
    parts_.insert(parts_.end(), parts.begin(), parts.end());
    operands_.resize(operands_.size() - parts.size(), whole);
    operands_.push_back(whole);
  }

  // a = b, b = c → a = c
  void noteLooseComma(std::span<const Operand> parts) {
    const auto implies = [](const Operand& part) { return part.sign == Sign::implies && !part.isBracketed; };
    const std::uint32_t comma = parts.back().firstItem - 1;
    if (implies(parts.back()) && std::count_if(parts.begin(), parts.end(), implies) == 1 &&
        items_[comma].place.span.end > items_[comma].place.span.begin)
      note(comma, "The `→` after this has only the last part of the list as its premise. To take all, write `⊨`.",
           "loose-list");
  }

  // Brackets around the whole do not count, but those around a part keep it together.
  std::vector<Operand> conjunctsOf(Operand whole) const {
    whole.isBracketed = false;
    std::vector<Operand> found;
    for (std::vector<Operand> stack{whole}; !stack.empty();) {
      const Operand each = stack.back();
      stack.pop_back();
      if (each.isBracketed || each.isAsked || (each.sign != Sign::list && each.sign != Sign::conjunction)) {
        found.push_back(each);
        continue;
      }
      for (std::uint32_t part = each.partCount; part-- > 0;) stack.push_back(parts_[each.firstPart + part]);
    }
    return found;
  }

  Formula::Part partOf(const Operand& operand) const {
    Place place = items_[operand.firstItem].place;
    const Place end = items_[operand.lastItem].place;
    if (end.source == place.source) place.span.end = end.span.end;
    return {operand.formula, place};
  }

  // In a problem, `?` asks only the last of several conjuncts.
  void checkQuestion(const Operand& part) {
    if (signOf(part.lastItem) != Sign::question || signOf(part.firstItem - std::size_t{1}) != Sign::conjunction) return;
    if (!row_.isProblem) {
      refuseAmbiguous(row_, builder_, part.lastItem,
                      "This `?` may ask the whole conjunction, or only its last part. For the whole, delete it. For "
                      "the last part, write `⊨` in place of the `∧` before that.");
    }
    note(part.lastItem,
         "This `?` asks whether the last conjunct follows from the others. To decide the whole conjunction, delete it.",
         "last-conjunct");
  }

  void assemble(const Operand& whole) {
    std::vector<Formula::Part> stated;
    std::vector<Formula::Part> asked;
    std::vector<bool> mayAsk(items_.size() + 1);  // By the last item of a part.
    const bool concludes = whole.sign == Sign::entails || whole.sign == Sign::implies;
    if (concludes) {
      const Operand& conclusion = parts_[whole.firstPart + whole.partCount - 1];
      asked.push_back(partOf(conclusion));
      mayAsk[conclusion.lastItem] = true;
    }
    if (whole.partCount != 1 || !concludes) {
      for (const Operand& part : conjunctsOf(concludes ? parts_[whole.firstPart] : whole)) {
        (part.isAsked ? asked : stated).push_back(partOf(part));
        mayAsk[part.lastItem] = !concludes;
        if (part.isAsked && !concludes) checkQuestion(part);
      }
    }
    for (const Operand& part : parts_) {
      if (part.isAsked && !mayAsk[part.lastItem] && part.lastItem + 1 < items_.size())
        refuse(part.lastItem, "A question is the conclusion, so it cannot be a part of another formula.");
    }
    const auto asks = [](const Item& item) { return item.sign == Sign::question || item.sign == Sign::asks; };
    if (const auto mark = std::find_if(items_.begin(), items_.end(), asks); mark != items_.end())
      formula_.question = mark->place;
    setParts(formula_, std::move(stated), asked);
    if (concludes) formula_.conjuncts[0].place = partOf(whole).place;
  }

  FormulaRow& row_;
  std::vector<Item>& items_;
  Builder& builder_;
  const Problem& problem_;
  std::vector<Role> roles_;  // By the problem's symbols.
  std::uint32_t firstPredicate_ = none;
  Formula formula_;
  std::vector<TermId> copies_;  // Of the problem's terms.
  std::vector<Operand> operands_;
  std::vector<Operand> parts_;
  std::vector<Pending> pending_;
};

}  // namespace

Formula parseFormula(FormulaRow& row, Builder& builder) { return FormulaParser(row, builder).parse(); }

}  // namespace gtes
