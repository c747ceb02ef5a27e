#include "explain/formulas.hpp"

#include "syntax/unicode/utf8.hpp"

namespace gtes {

Prose Formulas::math(std::string_view character) const {
  Prose result;
  result.addMath(" " + std::string(sign(writer_.notation(), character)) + " ");
  return result;
}

Prose Formulas::symbol(SymbolId symbol) const {
  Prose result;
  writer_.writeApplication(result, problem().signature.name(symbol), 0, false, {});
  return result;
}

Prose Formulas::system(SystemId system) const {
  const auto name = [&](SystemId each) {
    bool isCut = false;
    const std::string& own = problem().systems[each].name;
    return writer_.notation() == Notation::latex ? spelled(Notation::latex, own, isCut) : shortened(own, 40);
  };
  std::string text = name(system == problem().unionId() ? 0 : system);
  if (system == problem().unionId()) {
    const std::string cup = math("∪").plain();
    if (system == 3) text += cup + name(1);
    if (system > 3) text += cup + std::string(sign(writer_.notation(), "…"));
    if (system > 1) text += cup + name(system - 1);
  }
  Prose result;
  result.add({Piece::Kind::system, text, system});
  return result;
}

Prose Formulas::systems(SystemSet set) const {
  std::vector<Prose> names;
  for (SystemId each = 0; each < problem().systemCount(); ++each) {
    if (contains(set, each)) names.push_back(system(each));
  }
  return listed(names);
}

Prose Formulas::rewriteSystem(SystemId system) const {
  Prose result;
  result.add({Piece::Kind::system, "R(" + this->system(system).plain() + ")", system});
  return result;
}

Prose Formulas::term(const TermPool& pool, TermId term, bool isOperand) {
  Prose result;
  writer_.write(result, pool, term, budget(), isOperand);
  return result;
}

Prose Formulas::equation(const TermPool& pool, Equation equation) {
  return joined({term(pool, equation.left), math("="), term(pool, equation.right)});
}

std::string Formulas::label(TermId subterm) {
  Prose result;
  writer_.write(result, subterms_, subterm, 8);
  return result.plain();
}

Prose Formulas::className(SystemId system, TermId member, std::uint32_t budget) {
  const ClassId id = completions()[system].classOf(member);
  const auto [entry, isNew] = smallestMembers_.try_emplace(Count{system} << 32U | id, none);
  if (isNew) entry->second = completions()[system].smallestMember(id);
  Prose inner;
  const bool isCut = writer_.write(inner, subterms_, entry->second, budget);
  const std::string number = isCut ? subscript(writer_.notation(), analysis_.classNumbers(system).numberOf(id)) : "";
  Prose result;
  result.add({Piece::Kind::classConstant, "[" + inner.plain() + "]" + number, system, id,
              completions().ofUnion().classOf(id)});
  return result;
}

Prose Formulas::leftSide(SystemId system, SymbolId symbol, Terms members, bool isOperand) {
  Prose result;
  writer_.writeApplication(result, problem().signature.name(symbol), sizeOf(members), isOperand,
                           [&](Prose& out, std::uint32_t position) { out += className(system, members[position]); });
  return result;
}

Prose Formulas::rule(SystemId system, TermId rule) {
  const TermDag& terms = problem().terms;
  return joined({leftSide(system, terms.symbol(rule), terms.arguments(rule)), math("→"), className(system, rule)});
}

void Formulas::writeNormalForm(Prose& out, SystemId system, const TermPool& pool, TermId term, std::uint32_t budget,
                               bool isOperand) {
  writer_.write(out, pool, term, budget, isOperand, [&](Prose& target, TermId id) { target += className(system, id); });
}

}  // namespace gtes
