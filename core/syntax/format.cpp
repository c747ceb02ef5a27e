#include "syntax/format.hpp"

#include <algorithm>
#include <initializer_list>

#include "syntax/trs/word_scanner.hpp"

namespace gtes {
namespace {

using Dialect = WordScanner::Dialect;

bool isAnyOf(const WordScanner& scanner, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return scanner.isWord(word); });
}

std::string_view withoutLeadingComments(std::string_view text) {
  for (;;) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    if (!text.starts_with('%') && !text.starts_with("//") && !text.starts_with(';')) return text;
    text.remove_prefix(std::min(text.find('\n'), text.size()));
  }
}

// cnf(name, role, …) or include('…').
bool isTptp(std::string_view text) {
  WordScanner scanner(text, Dialect::cops);
  if (scanner.isWord("include"))
    return text.starts_with("include('") && text.substr(0, text.find('\n')).find('=') == std::string_view::npos;
  if (!isAnyOf(scanner, {"cnf", "fof", "tff", "thf", "tcf"})) return false;
  for (int passed = 0; passed < 4; ++passed) scanner.advance();
  if (!isAnyOf(scanner,
               {"axiom", "hypothesis", "conjecture", "negated_conjecture", "definition", "type", "lemma", "plain"}))
    return false;
  scanner.advance();
  return scanner.is(WordKind::comma);
}

// A text of our own may start with a bracket too, as in (a + b) * c = d, but there a sign follows the bracket.
Recognition recognizeBracketed(std::string_view text) {
  WordScanner head(text, Dialect::ari);
  WordScanner after(text, Dialect::cops);
  head.advance();
  const bool isClosed = after.skipBrackets();
  const bool isFollowedBySign = isClosed && !after.is(WordKind::end) &&
                                (after.is(WordKind::arrow) || after.source().find_first_of("=+-*/~\\\xE2") == 0);
  if (isAnyOf(head, {"set-info", "set-option"}) && text.substr(head.span().end).starts_with(" :"))
    return {Format::smt, ""};
  if (isFollowedBySign) return {Format::text, ""};
  if (isAnyOf(head, {"set-logic", "set-info", "set-option", "declare-sort", "declare-fun", "declare-const", "assert"}))
    return {Format::smt, ""};
  const bool startsCommands = after.is(WordKind::open) || after.is(WordKind::end) || after.source().starts_with(';');
  if (startsCommands &&
      isAnyOf(head, {"define-fun", "define-const", "define-sort", "declare-datatype", "declare-datatypes", "check-sat",
                     "check-sat-assuming", "push", "reset", "echo", "get-info", "exit"}))
    return {Format::smt, ""};
  if (isAnyOf(head, {"format", "meta-info", "rule"}) || head.source() == "fun") return {Format::ari, ""};
  for (WordScanner blocks(text, Dialect::cops); blocks.is(WordKind::open);) {
    WordScanner name = blocks;
    name.advance();
    if (isAnyOf(name, {"VAR", "SIG", "RULES", "PROBLEM", "THEORY", "COMMENT", "CONDITIONTYPE", "FUN"}))
      return {Format::cops, ""};
    blocks.skipBrackets();
  }
  return {Format::text, ""};
}

}  // namespace

Recognition recognize(std::string_view text) {
  const std::string_view start = withoutLeadingComments(text);
  if (start.starts_with('(')) return recognizeBracketed(start);
  if (start.starts_with("<?xml") || start.starts_with("<problem")) return {Format::foreign, "XTC (XML)"};
  if (start.starts_with("<!") || start.starts_with("<html")) return {Format::foreign, "HTML"};
  if (start.starts_with("Ops ") && start.find("\nAutomaton") != std::string_view::npos)
    return {Format::foreign, "Timbuk"};
  if (isTptp(start.substr(0, 1000))) return {Format::foreign, "TPTP"};
  return {Format::text, ""};
}

std::string_view documentKind(std::string_view bytes) {
  // A comment can start like a PDF, but has no line for its table of objects.
  const auto has = [&](std::string_view part) { return bytes.find(part) != std::string_view::npos; };
  if (bytes.starts_with("%PDF-") && (has("\nstartxref") || has("\rstartxref"))) return "PDF";
  if (bytes.starts_with("PK\3\4")) return "a Word document or another ZIP archive";
  if (bytes.starts_with("{\\rtf")) return "RTF";
  if (bytes.starts_with("\x1F\x8B")) return "gzip";
  if (bytes.starts_with("BZh") && bytes.substr(3).find("1AY&SY") == 1) return "bzip2";
  if (bytes.starts_with("\xFD"
                        "7zXZ"))
    return "xz";
  return "";
}

}  // namespace gtes
