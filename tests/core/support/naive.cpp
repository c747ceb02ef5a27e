#include "support/naive.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

namespace naive {
namespace {

void noteSymbols(const Term& term, Problem& problem) {
  const std::vector<Term> arguments = argumentsOf(term);
  problem.arities[rootOf(term)] = arguments.size();
  for (const Term& argument : arguments) noteSymbols(argument, problem);
}

std::vector<Closure> closuresOf(const Problem& problem, const std::vector<Term>& terms) {
  std::vector<Closure> closures;
  for (std::size_t system = 0; system <= problem.systems.size(); ++system) {
    closures.emplace_back(problem.equationsOf(system), terms);
  }
  return closures;
}

bool onlyLastEquates(const std::vector<Closure>& closures, const Term& left, const Term& right) {
  const auto equates = [&](const Closure& closure) { return closure.equates(left, right); };
  return equates(closures.back()) && std::none_of(closures.begin(), closures.end() - 1, equates);
}

}  // namespace

std::string rootOf(const Term& term) { return term.substr(0, term.find('(')); }

std::vector<Term> argumentsOf(const Term& term) {
  std::vector<Term> arguments;
  int depth = 0;
  for (const char byte : term) {
    if (byte == ')') --depth;
    if ((byte == '(' && depth == 0) || (byte == ',' && depth == 1)) {
      arguments.emplace_back();
    } else if (depth > 0) {
      arguments.back() += byte;
    }
    if (byte == '(') ++depth;
  }
  return arguments;
}

Term apply(const std::string& symbol, const std::vector<Term>& arguments) {
  Term term = symbol;
  for (const Term& argument : arguments) term += (term == symbol ? "(" : ",") + argument;
  return arguments.empty() ? term : term + ")";
}

std::size_t sizeOf(const Term& term) {
  return 1 + std::count(term.begin(), term.end(), '(') + std::count(term.begin(), term.end(), ',');
}

Problem Problem::parse(const std::string& text) {
  Problem problem;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string first;
    std::string word;
    words >> first;
    if (first == "signature:") {
      while (words >> word)
        problem.arities[word.substr(0, word.find('/'))] = std::stoul(word.substr(word.find('/') + 1));
    } else if (first.ends_with(':')) {
      problem.systems.emplace_back();
    } else if (words >> word >> word) {
      problem.systems.back().emplace_back(first, word);
    }
  }
  for (const Term& side : problem.sides()) noteSymbols(side, problem);
  return problem;
}

std::string Problem::text() const {
  std::ostringstream text;
  for (const auto& [symbol, arity] : arities) text << "signature: " << symbol << '/' << arity << '\n';
  for (std::size_t system = 0; system < systems.size(); ++system) {
    text << static_cast<char>('E' + system) << ":\n";
    for (const auto& [left, right] : systems[system]) text << left << " = " << right << '\n';
  }
  return text.str();
}

Equations Problem::equationsOf(std::size_t system) const {
  if (system < systems.size()) return systems[system];
  Equations all;
  for (const Equations& equations : systems) all.insert(all.end(), equations.begin(), equations.end());
  return all;
}

std::vector<Term> Problem::sides() const {
  std::vector<Term> terms;
  for (const auto& [left, right] : equationsOf(systems.size())) terms.insert(terms.end(), {left, right});
  return terms;
}

std::vector<Term> Problem::termsUpTo(std::size_t size) const {
  if (size == 0) return {};
  const std::vector<Term> smaller = termsUpTo(size - 1);
  std::vector<Term> terms;
  for (const auto& [symbol, arity] : arities) {
    std::vector<std::pair<std::size_t, std::vector<Term>>> partial{{1, {}}};
    for (std::size_t position = 0; position < arity; ++position) {
      for (const auto& [used, arguments] : std::exchange(partial, {})) {
        for (const Term& argument : smaller) {
          if (used + sizeOf(argument) > size) continue;
          partial.emplace_back(used + sizeOf(argument), arguments).second.push_back(argument);
        }
      }
    }
    for (const auto& [used, arguments] : partial) terms.push_back(naive::apply(symbol, arguments));
  }
  return terms;
}

Closure::Closure(const Equations& equations, const std::vector<Term>& terms) {
  for (const Term& term : terms) add(term);
  for (const auto& [left, right] : equations) merge(add(left), add(right));
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = false;
    std::map<LeftSide, std::size_t> first;
    for (std::size_t term = 0; term < nodes_.size(); ++term) {
      hasChanged = merge(first.emplace(leftSideOf(term), term).first->second, term) || hasChanged;
    }
  }
}

std::size_t Closure::add(const Term& term) {
  if (const auto known = numbers_.find(term); known != numbers_.end()) return known->second;
  LeftSide node{rootOf(term), {}};
  for (const Term& argument : argumentsOf(term)) node.second.push_back(add(argument));
  classes_.push_back(nodes_.size());
  nodes_.push_back(node);
  return numbers_[term] = nodes_.size() - 1;
}

bool Closure::merge(std::size_t left, std::size_t right) {
  const std::size_t kept = classes_[left];
  const std::size_t dropped = classes_[right];
  if (kept != dropped) std::replace(classes_.begin(), classes_.end(), dropped, kept);
  return kept != dropped;
}

Closure::LeftSide Closure::leftSideOf(std::size_t term) const {
  LeftSide side = nodes_[term];
  for (std::size_t& argument : side.second) argument = classes_[argument];
  return side;
}

std::size_t Closure::classCount() const { return std::set(classes_.begin(), classes_.end()).size(); }

std::map<Closure::LeftSide, std::size_t> Closure::rules() const {
  std::map<LeftSide, std::size_t> result;
  for (std::size_t term = 0; term < nodes_.size(); ++term) result[leftSideOf(term)] = classes_[term];
  return result;
}

bool Closure::isTotal(const Problem& problem) const {
  double sides = 0;
  for (const auto& [symbol, arity] : problem.arities) sides += std::pow(classCount(), arity);
  return sides == static_cast<double>(ruleCount());
}

bool isWitness(const Problem& problem, const Term& left, const Term& right) {
  Problem widened = problem;
  for (const Term& term : {left, right}) noteSymbols(term, widened);
  return widened.arities == problem.arities && onlyLastEquates(closuresOf(problem, {left, right}), left, right);
}

std::optional<std::size_t> smallestWitness(const Problem& problem, std::size_t termSize) {
  const std::vector<Term> terms = problem.termsUpTo(termSize);
  const std::vector<Closure> closures = closuresOf(problem, terms);
  // Terms with the same classes are interchangeable, so the smallest stands for them all.
  std::map<std::vector<std::size_t>, Term> byClasses;
  for (const Term& term : terms) {
    std::vector<std::size_t> classes;
    for (auto closure = closures.rbegin(); closure != closures.rend(); ++closure)
      classes.push_back(closure->classOf(term));
    Term& kept = byClasses.emplace(classes, term).first->second;
    if (sizeOf(term) < sizeOf(kept)) kept = term;
  }
  std::optional<std::size_t> best;
  for (auto left = byClasses.begin(); left != byClasses.end(); ++left) {
    for (auto right = left; right != byClasses.end() && right->first[0] == left->first[0]; ++right) {
      const std::size_t size = sizeOf(left->second) + sizeOf(right->second);
      if (onlyLastEquates(closures, left->second, right->second)) best = std::min(size, best.value_or(size));
    }
  }
  return best;
}

}  // namespace naive
