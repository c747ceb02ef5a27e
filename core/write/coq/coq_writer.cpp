// The file has five parts: statement.v, the problem, checker.v, the certificate and the theorem.
#include <stdexcept>
#include <utility>

#include "coq_sources.hpp"
#include "write/coq/certificate.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr Count maxCoqSymbols = 20'000;
constexpr std::size_t maxCoqNameBytes = 1'000;
constexpr std::size_t maxCoqDataBytes = 2'000'000;
constexpr std::size_t bytesPerSymbol = 10;
// Coq recurses on the length of a list and on the depth of a term, so both come in pieces.
constexpr std::size_t longestCoqList = 200;
constexpr std::uint32_t deepestCoqTerm = 50;

// Before any work is done on the problem.
void requireCoqSize(const Problem& problem) {
  const Signature& signature = problem.signature;
  const auto weightOf = [&](SymbolId symbol) { return 1 + signature.name(symbol).size() / bytesPerSymbol; };
  Count total = 0;
  for (SymbolId symbol = 0; symbol < signature.size(); ++symbol) {
    if (signature.name(symbol).size() > maxCoqNameBytes) {
      throw std::length_error("A name is longer than the limit for a Coq proof, which is 1,000 bytes.");
    }
    total += weightOf(symbol) + signature.arity(symbol);
  }
  std::vector<Count> weights;
  for (TermId term = 0; term < problem.terms.size(); ++term) {
    Count weight = weightOf(problem.terms.symbol(term));
    for (const TermId argument : problem.terms.arguments(term)) weight = plus(weight, weights[argument]);
    weights.push_back(weight);
  }
  problem.forEachEquation(problem.unionId(), [&](SystemId, Equation equation) {
    total = plus(total, plus(weights[equation.left], weights[equation.right]));
  });
  if (total > maxCoqSymbols) {
    throw std::length_error("The problem is larger than the limit for a Coq proof, which is 20,000 symbols.");
  }
}

// A Coq string holds any bytes, and only its quotes are doubled. Names appear nowhere else, not even in comments.
std::string coqString(std::string_view name) {
  std::string text = "\"";
  for (const char byte : name) text.append(byte == '"' ? 2 : 1, byte);
  return text += '"';
}

// The items start new lines if there is an indent.
std::string coqList(std::size_t size, const std::function<std::string(std::uint32_t)>& item, const char* indent = "") {
  const bool isLong = size > longestCoqList;
  std::string text = isLong ? "(concat [[" : "[";
  for (std::uint32_t index = 0; index < size; ++index) {
    if (index > 0) text += index % longestCoqList == 0 ? "]; [" : ";";
    if (*indent != '\0') text += '\n';
    text += index > 0 && *indent == '\0' ? " " : indent;
    text += item(index);
  }
  return text += isLong ? "]])" : "]";
}

std::string coqPair(const std::string& left, const std::string& right) { return "(" + left + ", " + right + ")"; }

// Nodes count from 1, and `none` wraps round to 0.
std::string coqNode(TermId term) { return std::to_string(term + 1); }

std::string coqNodes(Terms terms) {
  return coqList(terms.size(), [&](std::uint32_t index) { return coqNode(terms[index]); });
}

std::string coqRows(const std::vector<TermRow>& rows) {
  return coqList(
      rows.size(), [&](std::uint32_t index) { return coqNodes(rows[index]); }, "    ");
}

std::string problemInCoq(const Problem& problem) {
  const Signature& signature = problem.signature;
  std::string text = "\n(* The problem. *)\nDefinition signature : list (string * nat) := ";
  const auto declaration = [&](SymbolId symbol) {
    return coqPair(coqString(signature.name(symbol)) + "%string", std::to_string(signature.arity(symbol)));
  };
  text += coqList(signature.size(), declaration, "  ") + ".\n";

  std::vector<std::string> terms;
  std::vector<std::uint32_t> depths;
  for (TermId term = 0; term < problem.terms.size(); ++term) {
    const Terms arguments = problem.terms.arguments(term);
    std::uint32_t& depth = depths.emplace_back(1);
    for (const TermId argument : arguments) depth = std::max(depth, depths[argument] + 1);
    terms.push_back("App " + coqString(signature.name(problem.terms.symbol(term))) + " " +
                    coqList(arguments.size(), [&](std::uint32_t index) { return terms[arguments[index]]; }));
    if (depth < deepestCoqTerm) continue;
    const std::string name = "term_" + coqNode(term);
    text += "Definition " + name + " := " + std::exchange(terms.back(), name) + ".\n";
    depth = 0;
  }
  const auto system = [&](SystemId id) {
    const std::vector<Equation>& equations = problem.systems[id].equations;
    const auto equation = [&](std::uint32_t at) {
      return coqPair(terms[equations[at].left], terms[equations[at].right]);
    };
    return coqList(equations.size(), equation, "    ");
  };
  return text + "Definition systems : list system := " + coqList(problem.systemCount(), system, "  ") + ".\n\n";
}

std::string reasonInCoq(const Certificate& certificate) {
  if (const std::optional<Equation> pair = certificate.witness) {
    return "Witness " + coqNode(pair->left) + " " + coqNode(pair->right);
  }
  if (certificate.implyingSystem != none) return "Implies " + std::to_string(certificate.implyingSystem);
  const auto listing = [&](std::uint32_t index) {
    const Certificate::Listing& each = certificate.listings[index];
    return "Checker.Listing " +
           coqList(each.systems.size(), [&](std::uint32_t at) { return std::to_string(each.systems[at]); }) + " " +
           coqRows(each.tuples) + " " + coqRows(each.patterns);
  };
  return "Covered " + coqList(certificate.listings.size(), listing, "  ");
}

std::string certificateInCoq(const Signature& signature, const Certificate& certificate) {
  const TermDag& terms = certificate.terms;
  const auto node = [&](TermId term) {
    return coqPair(coqNode(term),
                   coqPair(coqString(signature.name(terms.symbol(term))) + "%string", coqNodes(terms.arguments(term))));
  };
  const auto merges = [&](SystemId system) {
    const std::vector<Equation>& pairs = certificate.merges[system];
    return coqList(pairs.size(),
                   [&](std::uint32_t at) { return coqPair(coqNode(pairs[at].left), coqNode(pairs[at].right)); });
  };
  const SystemId unionId = sizeOf(certificate.merges) - 1;
  std::string text =
      "\n(* The data that gtes found for this problem. *)\nModule Certificate.\nImport BinNat BinNums.\n"
      "Local Open Scope N_scope.\nDefinition nodes : list (N * Checker.key) := ";
  text += coqList(terms.size(), node, "  ");
  text += ".\nDefinition merges : list (list (N * N)) := " + coqList(unionId, merges, "  ");
  text += ".\nDefinition union_merges : list (N * N) := " + merges(unionId);
  return text + ".\nDefinition reason := Checker." + reasonInCoq(certificate) + ".\nEnd Certificate.\n";
}

}  // namespace

std::string writeCoq(Analysis& analysis, const Options& options) {
  const Problem& problem = analysis.problem();
  requireCoqSize(problem);
  const Ruling& ruling = analysis.ruling(options);
  if (ruling.verdict == Verdict::maybe) {
    throw Undecided("The verdict is MAYBE, so there is nothing for Coq to prove. A larger budget may settle it.");
  }
  const Certificate certificate = certify(analysis.congruences(), analysis.decider(), ruling);
  const std::string data = certificateInCoq(problem.signature, certificate);
  if (data.size() > maxCoqDataBytes) {
    throw std::length_error("The data for this verdict is larger than the limit for a Coq proof, which is 2 MB.");
  }
  std::string text = coqStatement + problemInCoq(problem);
  text += coqChecker;
  text += data;
  text +=
      "\n(* To trust this theorem, read the statement and the problem: all that comes before the checker.\n"
      "   Coq checks the rest. [Print Assumptions verdict.] shows that it needs no axiom. *)\nTheorem verdict : ";
  text += ruling.verdict == Verdict::no ? "~ " : "";
  return text +=
         "union_is_congruence signature systems.\nProof.\n"
         "  apply (Checker.check_sound signature systems\n"
         "    Certificate.nodes Certificate.merges Certificate.union_merges Certificate.reason).\n"
         "  vm_cast_no_check (eq_refl true). (* Qed runs the checker. *)\nQed.\n";
}

}  // namespace gtes
