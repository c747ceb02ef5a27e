// The proof that formulas contradict each other or give a conclusion: chains of equations, by cases where needed.
#include "explain/case_search.hpp"
#include "explain/formula_reasons.hpp"
#include "explain/proof_chain.hpp"

namespace gtes {
namespace {

constexpr Count casesPerPage = 20;

// "2.1" for the first case below the second.
std::vector<std::string> caseNumbers(const std::vector<ProofCase>& cases) {
  std::vector<std::string> numbers;
  std::vector<std::uint32_t> path;
  for (const ProofCase& each : cases) {
    path.resize(each.depth);
    if (!path.empty()) ++path.back();
    std::string& number = numbers.emplace_back();
    for (const std::uint32_t part : path) number += (number.empty() ? "" : ".") + std::to_string(part);
  }
  return numbers;
}

// Names the literals that are not in plain sight already.
void addGains(FormulaPrinter& show, std::vector<TermId> gained, Terms assumed, Section& section) {
  std::vector<bool> isAssumed(show.store().terms.size());
  for (const TermId each : assumed) isAssumed[each] = true;
  std::erase_if(gained, [&](TermId literal) { return isAssumed[literal]; });
  if (!gained.empty()) section.paragraph(say("Then we have {}.", {show.list(gained)}));
}

void addSplit(FormulaPrinter& show, std::span<const ProofCase> rest, Section& section) {
  std::vector<TermId> alternatives;
  for (std::size_t index = 1; index < rest.size() && rest[index].depth > rest[0].depth; ++index) {
    if (rest[index].depth == rest[0].depth + 1) alternatives.push_back(rest[index].assumed);
  }
  section.paragraph(
      say(alternatives.empty() ? "That is impossible, since {} is never true." : "We know {}. That leaves {}.",
          {show.text(rest[0].split), counted(alternatives.size(), "case")}));
}

Prose whyNoProof(const FormulaPrinter& show, const Request& request) {
  return say("{} {} shows how the search for the contradiction begins.",
             {show.isPlain() ? "A proof by cases is too long to show."
                             : "No proof is shown where a term holds a formula or is huge.",
              request.isInteractive ? "The tab Steps" : "The option --show steps"});
}

void addSupposition(FormulaPrinter& show, std::size_t premiseCount, TermId conclusion, bool isDirect,
                    Section& section) {
  if (conclusion == none) {
    section.paragraph(premiseCount == 1 ? "Suppose that it is true." : "Suppose that they are all true.");
  } else if (!isDirect) {
    section.paragraph(say("Suppose that {}{} is false.",
                          {premiseCount > 0 ? "the premises are true, but " : "", show.text(conclusion)}));
  } else if (premiseCount > 0) {
    section.paragraph("Suppose that the premises are true.");
  }
}

}  // namespace

void addClash(FormulaPrinter& show, const Request& request, const std::string& key, Terms literals, TermId goal,
              Section& section, bool isConclusion) {
  const auto [denied, asserted, pair] = show.clashIn(literals).value();
  const TermId atom = show.opposite(denied);
  const auto isGiven = [&](TermId each) { return std::find(literals.begin(), literals.end(), each) != literals.end(); };
  const TermId given = isGiven(atom) ? atom : isGiven(show.mirrored(atom)) ? show.mirrored(atom) : none;
  const bool needsChain = given == none && pair.left != pair.right;
  const char* pattern = nullptr;
  if (given != none) {
    pattern = atom == goal ? "So {3}{0} holds, since we have {2}." : "That is impossible: {2} contradicts {1}.";
  } else if (!needsChain) {
    pattern =
        atom == goal ? "So {3}{0} holds, since it is always true." : "That is impossible, since {1} is never true.";
  } else if (asserted == none) {
    pattern =
        atom == goal ? "The equations give {3}{0}:" : "That is impossible: we have {1}, but the equations give {0}:";
  } else {
    pattern = atom == goal ? "We have {2}, and the equations turn it into {3}{0}:"
                           : "That is impossible: we have {2} and {1}, but the equations turn one atom into the other:";
  }
  const TermId other = given != none ? given : asserted != none ? asserted : atom;
  section.paragraph(
      say(pattern, {show.text(atom), show.text(denied), show.text(other), isConclusion ? "the conclusion " : ""}));
  if (!needsChain) return;
  const std::unique_ptr<Analysis> closure = show.closureOf(literals, false);
  Printer nodes(*closure);
  nodes.spellRunsAlike();
  const std::size_t chain = section.blocks.size();
  addProof(nodes, request, key, 0, nodes.subterms(), pair, section);
  if (asserted == none) return;
  for (Row& row : section.blocks[chain].rows) row[0] = formula(row[0].isEmpty() ? "" : "↔");
}

void addProofByCases(FormulaPrinter& show, const Request& request, std::vector<TermId> premises, TermId conclusion,
                     Explanation& out) {
  Section& start = out.sections.back();
  const std::size_t premiseCount = premises.size();
  if (conclusion != none) premises.push_back(show.opposite(conclusion));
  const std::vector<ProofCase> cases = show.isPlain() ? refuteByCases(show, premises) : std::vector<ProofCase>();
  if (cases.empty()) return start.paragraph(whyNoProof(show, request));
  // An atom is proved directly. Its negation then serves only to end a chain.
  const bool isDirect = conclusion != none && show.sidesOf(conclusion).left != none &&
                        show.store().terms.symbol(conclusion) != Formulas::negation;
  addSupposition(show, premiseCount, conclusion, isDirect, start);
  Request ofChains = request;
  ofChains.offset.reset();  // The offset is that of the cases.
  const std::vector<std::string> numbers = caseNumbers(cases);
  const auto addCase = [&](std::uint32_t index, Terms assumed, Section& section) {
    addGains(show, cases[index].gained, assumed, section);
    if (cases[index].split != none) return addSplit(show, std::span(cases).subspan(index), section);
    addClash(show, index == 0 ? request : ofChains, "case" + numbers[index], cases[index].clash,
             isDirect ? conclusion : none, section);
  };
  addCase(0, premises, start);
  if (cases.size() == 1) {
    const std::optional<FormulaPrinter::Clash> clash = show.clashIn(cases[0].clash);
    const bool endsInConclusion = isDirect && clash && clash->denied == premises.back();
    if (conclusion != none && !endsInConclusion) start.paragraph("So nothing makes the formula false.");
    return;
  }
  const Paging paging(request, "cases", casesPerPage, "case", cases.size() - 1);
  if (request.isInteractive) start.addPager(paging);
  for (std::uint32_t index = paging.begin() + 1; index <= paging.end(); ++index) {
    const TermId& assumed = cases[index].assumed;
    addCase(index, Terms(&assumed, 1), out.section(say("Case {}: {}", {numbers[index], show.text(assumed)}), "case"));
  }
  if (!request.isInteractive) out.section().addPager(paging);
  if (paging.end() < paging.count) return;
  out.section().paragraph(isDirect             ? "So the conclusion holds in each case that is possible."
                          : conclusion == none ? "So no case is possible."
                                               : "No case is possible, so nothing makes the formula false.");
}

}  // namespace gtes
