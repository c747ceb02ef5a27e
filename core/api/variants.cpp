// "What if": the problem's text with one change. The user's own text is kept wherever an edit to it has that effect.
#include "api/questions.hpp"
#include "write/writers.hpp"

namespace gtes {
namespace {

constexpr std::size_t longestEditedText = 20'000;

// The equations as written, in order. The signature is left out, since its order and unused symbols may differ.
std::string equationsOf(const Problem& problem) {
  std::string text;
  for (const System& system : problem.systems)
    text += system.name + ":" + equationLines(TermPool(problem), system) + "\n";
  return text;
}

// The first text that has the wanted equations and this many symbols at least; else the problem written anew.
std::string firstThatReadsAs(const std::vector<std::string>& texts, const Problem& wanted, std::uint32_t symbolCount,
                             const std::string& declared) {
  for (const std::string& text : texts) {
    const Reading reading = readProblem({{"", text}});
    if (!reading.errors.empty() || reading.problem.signature.size() < symbolCount) continue;
    if (equationsOf(reading.problem) == equationsOf(wanted)) return text;
  }
  return writeGtes(wanted, declared);
}

}  // namespace

Json variantOf(Analysis& analysis, const Call& call) {
  Problem problem = analysis.problem();
  const std::string& text = analysis.reading().sources[0].text;
  if (!call.dropped) {
    std::string name = "h";
    while (problem.signature.find(name) != none) name += '\'';
    problem.signature.setArity(problem.signature.intern(name), 2);
    const std::string variant =
        firstThatReadsAs({text + "\nsignature: " + name + "/2\n"}, problem, problem.signature.size(),
                         declarations(problem, Declare::unusedSymbols));
    return Object().set("text", variant).set("message", "The symbol `" + name + "`, with two arguments, was added.");
  }
  const auto [system, index] = *call.dropped;
  if (system >= problem.systemCount() || index >= problem.systems[system].equations.size()) {
    throw std::invalid_argument("There is no such variant.");
  }
  std::vector<Equation>& equations = problem.systems[system].equations;
  const std::string dropped = Printer(analysis).equation(equations[index]).plain();
  equations.erase(equations.begin() + static_cast<std::ptrdiff_t>(index));
  std::vector<std::string> commentedOut;
  for (std::size_t start = 0; start < text.size() && text.size() <= longestEditedText;) {
    commentedOut.push_back(std::string(text).insert(start, "% "));
    start = std::min(text.find('\n', start), text.size()) + 1;
  }
  return Object()
      .set("text", firstThatReadsAs(commentedOut, problem, 0, declarations(analysis.problem(), Declare::unusedSymbols)))
      .set("message", "The equation `" + dropped + "` was dropped.");
}

}  // namespace gtes
