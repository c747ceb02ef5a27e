// The whole public C++ interface of gtes. A text may be in any format and encoding that the program reads.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace gtes {

enum class Verdict { yes, no, maybe };

enum class Method { linear, search, automata, pairs, cover };

struct Options {
  Method method = Method::linear;
  // The number of steps that the cover method or the pair search may take before it answers `maybe`.
  std::uint64_t budget = 10'000'000;
  // Whether the budget bounds the methods `search` and `automata` too.
  bool boundsEveryMethod = false;

  bool operator==(const Options&) const = default;
};

// Lines and columns count from 1. Columns and lengths count characters.
struct Location {
  std::string file;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
  std::uint32_t length = 0;
  std::string excerpt;  // The line, cut if it is long, and under it a line with a caret.
};

// A change to the text that removes the cause of an error or a note.
struct Mend {
  struct Edit {
    Location location;  // What is replaced. It lies within one line.
    std::string text;
  };

  std::string label;
  std::vector<Edit> edits;  // In order of place; they do not overlap.
};

struct Diagnostic {
  Location location;
  std::string message;
  std::optional<Location> related;  // The other place of a clash.
  std::string code{};               // Names the kind, where a program may want to tell it from others; else empty.
  std::optional<Mend> mend{};
};

// Thrown for bad input, with every mistake that was found.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<Diagnostic> errors);
  const std::vector<Diagnostic>& errors() const { return errors_; }

 private:
  std::vector<Diagnostic> errors_;
};

struct Abbreviation {
  std::string name;
  std::string term;  // May use the names of earlier abbreviations.
};

// Two terms that the union equates and no single system does.
struct Witness {
  std::string left;
  std::string right;
  bool smallest = false;                    // Whether no witness has fewer symbols; false if that is not known.
  std::vector<Abbreviation> abbreviations;  // Empty unless a term has over 10,000 symbols.
};

struct Answer {
  Verdict verdict = Verdict::maybe;
  std::optional<int> mainCase;     // For two systems.
  std::optional<Witness> witness;  // For the verdict `no`.
};

// An equation or a rule. Its terms are written out; one of over 128 MiB throws std::length_error.
struct Rule {
  std::string left;
  std::string right;
};

struct ReducedRules {
  std::vector<Rule> rules;  // The first `limit` of `count`.
  std::uint64_t count = 0;
  bool finite = false;  // Whether all terms fall into finitely many classes.
};

enum class OrderKind { lpo, kbo };

// An order on terms. The texts are those of the program's flags.
struct Order {
  OrderKind kind = OrderKind::kbo;
  std::string precedence{};  // As in "f > a > b". The symbols that it omits lie below those that it lists.
  std::string weights{};     // For KBO, as in "a=2, f=0". A weight is 1 unless given.

  bool operator==(const Order&) const = default;
};

struct OrderedRules : ReducedRules {
  std::vector<std::string> precedence;      // The total one that was used, with the highest symbol first.
  std::vector<Abbreviation> abbreviations;  // For `rules`. Empty unless a term has over 10,000 symbols.
};

struct Inclusion {
  std::string system;
  std::string in;
  std::optional<Rule> missing;  // An equation of `system` that `in` does not prove. Without one, the inclusion holds.
};

struct IntersectionAnswer {
  Verdict verdict = Verdict::maybe;            // `yes` means finitely generated.
  std::optional<std::uint64_t> equationCount;  // For `yes`, unless the budget ran out.
  std::vector<Rule> equations;                 // The first `limit` of those.
  std::vector<Rule> family;                    // For `no`: the first three members of an endless family.
};

// `satisfiable` means "and not valid".
enum class Validity { valid, satisfiable, unsatisfiable, maybe };

// The elements count from 0. A predicate has the value 1 where it is true, and else 0.
struct Structure {
  struct Entry {
    std::vector<std::uint32_t> arguments;
    std::uint32_t value = 0;
  };
  struct Table {
    std::string symbol;
    bool isPredicate = false;
    std::vector<Entry> entries;
    std::uint32_t otherwise = 0;  // The value for all other arguments.
  };

  std::uint32_t size = 1;
  std::vector<Table> tables;  // One for each symbol.
};

struct FormulaAnswer {
  Validity verdict = Validity::maybe;
  std::optional<Structure> model;         // Makes the formula true.
  std::optional<Structure> countermodel;  // Makes it false.
  // The positions of conjuncts that contradict each other, or of the premises that a valid implication needs. None can
  // be dropped. It is missing if the budget ran out first.
  std::optional<std::vector<std::uint32_t>> core;
};

// Is the union of the congruences of the text's systems a congruence?
Answer decide(std::string_view text, const Options& options = {});

// Does the named system, or without a name the union, equate the two terms?
// Throws std::invalid_argument if no system has that name.
bool equal(std::string_view text, std::string_view left, std::string_view right, std::string_view system = {});

// `unknown` is for a check whose search has spent its budget.
enum class Outcome { equal, notEqual, sat, unsat, unknown };

// Answers each question in the text, such as `s = t?` or `s != t`, or each `check-sat` of an SMT-LIB script.
// Throws std::length_error if a script's checks pass the limit on their steps.
std::vector<Outcome> check(std::string_view text);

// The reduced rewrite system over the signature, of the named system or else of the union.
ReducedRules complete(std::string_view text, std::string_view system = {}, std::uint64_t limit = 200);

// The same under LPO or KBO. A mistake in the order's texts throws InputError, whose file is "precedence" or "weights".
// Throws std::invalid_argument if LPO is given weights.
OrderedRules completeUnder(std::string_view text, const Order& order, std::string_view system = {},
                           std::uint64_t limit = 200);

// Is each system's congruence included in each other's? There is an entry for each ordered pair.
std::vector<Inclusion> compare(std::string_view text);

// Is the intersection of the congruences of two systems finitely generated? Of the options, only the budget counts.
IntersectionAnswer intersect(std::string_view text, const Options& options = {}, std::uint64_t limit = 200);

// Is the whole text, read as one formula, valid, satisfiable or unsatisfiable? The budget counts the search's steps.
FormulaAnswer solve(std::string_view text, std::uint64_t budget = 1'000'000'000);

}  // namespace gtes
