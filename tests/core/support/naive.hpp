// The mathematics once more, slowly and on strings. It shares no code with the engine that it judges.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace naive {

using Term = std::string;  // In prefix form, without spaces or quotes.
using Equation = std::pair<Term, Term>;
using Equations = std::vector<Equation>;

std::string rootOf(const Term& term);
std::vector<Term> argumentsOf(const Term& term);
Term apply(const std::string& symbol, const std::vector<Term>& arguments);
std::size_t sizeOf(const Term& term);

struct Problem {
  std::map<std::string, std::size_t> arities;
  std::vector<Equations> systems;

  // Reads a signature line, headers, and one equation a line.
  static Problem parse(const std::string& text);
  std::string text() const;
  // Past the last system: the union.
  Equations equationsOf(std::size_t system) const;
  std::vector<Term> sides() const;
  // All terms of the signature with at most this many symbols.
  std::vector<Term> termsUpTo(std::size_t size) const;
};

// The congruence of some equations on the subterms of them and of further terms.
class Closure {
 public:
  using LeftSide = std::pair<std::string, std::vector<std::size_t>>;

  Closure(const Equations& equations, const std::vector<Term>& terms);

  std::size_t classOf(const Term& term) const { return classes_[numbers_.at(term)]; }
  bool equates(const Term& left, const Term& right) const { return classOf(left) == classOf(right); }
  std::size_t classCount() const;
  // From a symbol over classes to a class.
  std::map<LeftSide, std::size_t> rules() const;
  std::size_t ruleCount() const { return rules().size(); }
  bool isTotal(const Problem& problem) const;

 private:
  std::size_t add(const Term& term);
  bool merge(std::size_t left, std::size_t right);
  LeftSide leftSideOf(std::size_t term) const;

  std::map<Term, std::size_t> numbers_;
  std::vector<LeftSide> nodes_;
  std::vector<std::size_t> classes_;
};

bool isWitness(const Problem& problem, const Term& left, const Term& right);
// The fewest symbols in a witness whose terms have at most `termSize` symbols each.
std::optional<std::size_t> smallestWitness(const Problem& problem, std::size_t termSize);

}  // namespace naive
