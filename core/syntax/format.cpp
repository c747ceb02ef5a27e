// Each format is known by how it starts.
#include "syntax/format.hpp"

#include <algorithm>

#include "syntax/trs/word_scanner.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

using Dialect = WordScanner::Dialect;

bool isAnyOf(const WordScanner& scanner, std::string_view words) {
  return scanner.is(WordKind::word) && isAmong(inLowerCase(scanner.source()), words);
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
  if (!isAnyOf(scanner, "cnf fof tff thf tcf")) return false;
  for (int passed = 0; passed < 4; ++passed) scanner.advance();
  if (!isAnyOf(scanner, "axiom hypothesis conjecture negated_conjecture definition type lemma plain")) return false;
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
  // Most commands of SMT-LIB have a hyphen, and a keyword such as `:name` follows only a command.
  const std::string command = inLowerCase(head.source());
  const bool hasPrefix = lengthOfAny(command, {"set-", "get-", "declare-", "define-", "check-", "reset-"}) > 0;
  if (hasPrefix && text.substr(head.span().end).starts_with(" :")) return {Format::smt, ""};
  if (isFollowedBySign) return {Format::text, ""};
  const bool startsCommands = after.is(WordKind::open) || after.is(WordKind::end) || after.source().starts_with(';');
  if (hasPrefix || command == "assert" || (startsCommands && isAmong(command, "push pop reset echo exit")))
    return {Format::smt, ""};
  if (isAnyOf(head, "format meta-info rule") || head.source() == "fun") return {Format::ari, ""};
  for (WordScanner blocks(text, Dialect::cops); blocks.is(WordKind::open);) {
    WordScanner name = blocks;
    name.advance();
    if (isAnyOf(name, "var sig rules problem theory comment conditiontype fun")) return {Format::cops, ""};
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
