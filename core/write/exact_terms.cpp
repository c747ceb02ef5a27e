#include "write/exact_terms.hpp"

#include <stdexcept>
#include <utility>

#include "explain/term_writer.hpp"
#include "syntax/limits.hpp"
#include "syntax/unicode/names.hpp"

namespace gtes {
namespace {

constexpr Count longestPlainTerm = 10'000;
constexpr std::size_t widestNewTerm = 5'000'000;
constexpr std::uint32_t longestPiece = 500;
constexpr std::uint32_t longestRepeatedPiece = 12;

// Some run of @ that no symbol starts with.
std::string unusedPrefix(const TermPool& pool) {
  std::size_t length = 0;
  for (SymbolId symbol = 0; symbol < pool.problem().signature.size() + pool.foreignSymbols().size(); ++symbol) {
    length = std::max(length, std::min(pool.name(symbol).find_first_not_of('@'), pool.name(symbol).size()));
  }
  return std::string(length + 1, '@');
}

// Writes the height of a tall run of the term's unary symbol. Returns the arguments that are left to write.
Terms writeExponent(std::string& out, const TermPool& pool, TermId term) {
  const Terms arguments = pool.arguments(term);
  if (arguments.size() != 1) return arguments;
  Count height = 1;
  Terms base = arguments;
  for (; pool.symbol(base[0]) == pool.symbol(term); base = pool.arguments(base[0])) ++height;
  if (height < lowestPower) return arguments;
  out += "^" + std::to_string(height);
  return base;
}

}  // namespace

ExactSyntax textSyntax(const TermPool& pool, bool hasPowers) {
  return {hasPowers ? ExactSyntax::Brackets::afterSymbolWithPowers : ExactSyntax::Brackets::afterSymbol,
          [&pool](SymbolId symbol) { return written(pool.name(symbol)); }};
}

void requireRoom(Count bytes) {
  if (bytes > maxTextBytes) throw std::length_error("The text to write is larger than the limit of 128 MiB.");
}

void requireNarrow(const TermPool& pool) {
  const TermDag& read = pool.problem().terms;
  const std::size_t widest = std::max<std::size_t>(widestNewTerm, read.widestArity());
  for (TermId term = read.size(); term < pool.size(); ++term) {
    if (pool.arguments(term).size() <= widest) continue;
    throw std::length_error(
        "The answer is NO, but its witness is too large to write out: one symbol is past the limit of 5 million "
        "arguments. Declare it with fewer, since any number from 2 on gives the same answer.");
  }
}

void writeExactly(std::string& out, const TermPool& pool, TermId root, const ExactSyntax& syntax) {
  using Brackets = ExactSyntax::Brackets;
  const bool isAround = syntax.brackets == Brackets::aroundSymbol;
  std::vector<Terms> pending{{&root, 1}};  // For each open bracket, the arguments still to write.
  bool isFirstArgument = true;
  while (!pending.empty()) {
    requireRoom(out);
    if (pending.back().empty()) {
      pending.pop_back();
      if (!pending.empty()) out += ')';
      continue;
    }
    const TermId term = pending.back().front();
    pending.back() = pending.back().subspan(1);
    if (!std::exchange(isFirstArgument, false)) out += isAround ? ' ' : ',';
    Terms arguments = pool.arguments(term);
    if (const auto named = syntax.abbreviations.find(term); named != syntax.abbreviations.end()) {
      out += named->second;
      continue;
    }
    if (isAround && !arguments.empty()) out += '(';
    out += syntax.spell(pool.symbol(term));
    if (arguments.empty()) continue;
    if (syntax.brackets == Brackets::afterSymbolWithPowers) arguments = writeExponent(out, pool, term);
    out += isAround ? ' ' : '(';
    pending.push_back(arguments);
    isFirstArgument = true;
  }
}

std::vector<TermId> subtermsToName(const TermPool& pool, const std::vector<TermId>& roots) {
  std::vector<std::uint8_t> uses(pool.size(), 0);  // 0, 1, or 2 for more.
  const auto use = [&](TermId term) { uses[term] = uses[term] == 0 ? 1 : 2; };
  for (const TermId root : roots) use(root);
  for (TermId term = pool.size(); term-- > 0;) {
    if (uses[term] == 0) continue;
    for (const TermId argument : pool.arguments(term)) use(argument);
  }
  std::vector<TermId> named;
  std::vector<std::uint16_t> lengths(pool.size(), 1);
  for (TermId term = 0; term < pool.size(); ++term) {
    if (uses[term] == 0) continue;
    Count length = 1;
    for (const TermId argument : pool.arguments(term)) length += lengths[argument];
    if (length > (uses[term] == 1 ? longestPiece : longestRepeatedPiece)) {
      named.push_back(term);
    } else {
      lengths[term] = static_cast<std::uint16_t>(length);
    }
  }
  return named;
}

std::vector<Abbreviation> abbreviate(const TermPool& pool, const std::vector<TermId>& roots, ExactSyntax& syntax) {
  std::vector<Abbreviation> abbreviations;
  if (std::all_of(roots.begin(), roots.end(), [&](TermId root) { return pool.treeSize(root) <= longestPlainTerm; }))
    return abbreviations;
  const std::string prefix = unusedPrefix(pool);
  for (const TermId term : subtermsToName(pool, roots)) {
    Abbreviation abbreviation{prefix + std::to_string(abbreviations.size() + 1), ""};
    writeExactly(abbreviation.term, pool, term, syntax);
    syntax.abbreviations.emplace(term, abbreviation.name);
    abbreviations.push_back(std::move(abbreviation));
  }
  return abbreviations;
}

Witness writtenPair(const TermPair& pair) {
  const TermPool& pool = pair.pool;
  ExactSyntax syntax = textSyntax(pool, false);
  Witness result;
  result.abbreviations = abbreviate(pool, {pair.left, pair.right}, syntax);
  writeExactly(result.left, pool, pair.left, syntax);
  writeExactly(result.right, pool, pair.right, syntax);
  return result;
}

}  // namespace gtes
