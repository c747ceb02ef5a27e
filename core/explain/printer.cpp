#include "explain/printer.hpp"

#include "closure/normalizer.hpp"
#include "explain/blocks.hpp"

namespace gtes {

bool Printer::hasTerms() const {
  const Signature& signature = problem().signature;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    if (signature.arity(symbol) == 0) return true;
  }
  return false;
}

Prose Printer::symbol(SymbolId symbol) const { return formula(writer_.spelled(subterms_, symbol)); }

Prose Printer::declaration(SymbolId symbol) const {
  return joined({this->symbol(symbol), formula("/" + std::to_string(problem().signature.arity(symbol)))});
}

Prose Printer::system(SystemId system) const {
  const auto name = [&](SystemId each) { return withoutMiddle(problem().systems[each].name, each); };
  std::string text = name(system == problem().unionId() ? 0 : system);
  if (system == problem().unionId()) {
    if (system >= 3) text += " ∪ " + (system == 3 ? name(1) : "…");
    if (system > 1) text += " ∪ " + name(system - 1);
  }
  return Prose(Piece{Piece::Kind::system, text, system});
}

Prose Printer::systems(SystemSet set, const char* conjunction) const {
  std::vector<Prose> names;
  for (SystemId each = 0; each < problem().systemCount(); ++each) {
    if (contains(set, each)) names.push_back(system(each));
  }
  return listed(names, 0, conjunction);
}

Prose Printer::systemMenu(const std::string& option, SystemId chosen) const {
  Prose menu;
  for (SystemId each = 0; each <= lastShown(); ++each) {
    menu += joined({each == 0 ? "" : " ", choice(system(each), option, std::to_string(each), each == chosen)});
  }
  return menu;
}

Prose Printer::rewriteSystem(SystemId system) const {
  return Prose(Piece{Piece::Kind::system, "R(" + this->system(system).plain() + ")", system});
}

Prose Printer::term(const TermPool& pool, TermId term, bool isOperand) {
  Prose result;
  writer_.write(result, pool, term, budget(), isOperand);
  return result;
}

Prose Printer::equation(const TermPool& pool, Equation equation, const char* sign) {
  return joined({term(pool, equation.left), formula(sign), term(pool, equation.right)});
}

void Printer::spellRunsAlike() {
  constexpr std::uint32_t longRun = 4;
  const TermDag& terms = problem().terms;
  const auto startsLongRun = [&](TermId top) {
    std::uint32_t height = 0;
    for (TermId term = top; height < longRun && terms.symbol(term) == terms.symbol(top); ++height) {
      if (terms.arguments(term).size() != 1) break;
      term = terms.arguments(term)[0];
    }
    return height == longRun;
  };
  bool usesPowers = isLarge();
  for (TermId term = 0; term < terms.size() && !usesPowers; ++term) usesPowers = startsLongRun(term);
  writer_.writePowersFrom(usesPowers ? 2 : unreadableRun);
}

std::string Printer::label(TermId subterm) {
  Prose result;
  writer_.write(result, subterms_, subterm, 8);
  return result.plain();
}

Prose Printer::className(SystemId system, TermId member, std::uint32_t budget) {
  const ClassId id = congruences()[system].classOf(member);
  const auto [entry, isNew] = smallestMembers_.try_emplace(Count{system} << 32U | id, none);
  if (isNew) entry->second = congruences()[system].smallestMember(id);
  Prose inner;
  const bool isCut = writer_.write(inner, subterms_, entry->second, budget);
  const std::string number = isCut ? subscript(analysis_.classNumbers(system).numberOf(id)) : "";
  return Prose(Piece{Piece::Kind::classConstant, "[" + inner.plain() + "]" + number, system, id,
                     congruences().ofUnion().classOf(id)});
}

Prose Printer::leftSide(SystemId system, SymbolId symbol, Terms members, bool isOperand) {
  Prose result;
  writer_.writeApplication(result, subterms_, symbol, sizeOf(members), isOperand,
                           [&](Prose& out, std::uint32_t position) { out += className(system, members[position]); });
  return result;
}

Prose Printer::rule(SystemId system, TermId rule) {
  const TermDag& terms = problem().terms;
  return joined({leftSide(system, terms.symbol(rule), terms.arguments(rule)), formula(" → "), className(system, rule)});
}

void Printer::writeNormalForm(Prose& out, SystemId system, const TermPool& pool, TermId term, std::uint32_t budget,
                              bool isOperand) {
  writer_.write(out, pool, term, budget, isOperand, [&](Prose& target, TermId id) { target += className(system, id); });
}

Prose Printer::normalForm(SystemId system, TermPool& pool, TermId term) {
  Prose result;
  writeNormalForm(result, system, pool, Normalizer(congruences()[system], pool).normalForm(term), budget());
  return result;
}

}  // namespace gtes
