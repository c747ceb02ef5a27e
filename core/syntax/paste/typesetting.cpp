// The steps that take off the layout of LaTeX, and repair text that was copied from a PDF.
#include <algorithm>

#include "syntax/paste/passages.hpp"
#include "syntax/text/spellings.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

// The end of the label that this command starts, such as `\tag{1}`; else 0.
std::uint32_t endOfTag(std::string_view code, std::uint32_t at, std::string_view command) {
  const char* brackets = isAmong(command, R"(\tag \label)")    ? "{}"
                         : isAmong(command, R"(\eqno \leqno)") ? "()"
                         : command == "\\item"                 ? "[]"
                                                               : nullptr;
  if (brackets == nullptr) return 0;
  const std::uint32_t group = past(code, at + sizeOf(command), "* ");
  const std::uint32_t length = groupLength(code.substr(group), brackets[0], brackets[1]);
  return length > 0 ? group + length : 0;
}

// A pair of bare braces in LaTeX. Only that of a set or of a command's argument means something.
struct Group {
  Span opening;
  bool isFont = false;
  bool isArgument = false;
  bool isList = false;  // Whether it holds an equation, a pair or a comma.
  int calls = 0;        // That are open inside it.
};

bool isSet(const MaskedText& masked, const Group& group, std::uint32_t closing) {
  const std::string_view code = masked.code;
  const Span before = masked.trimmed({0, group.opening.begin});
  const std::string_view after = code.substr(past(code, closing + 1, " "));
  const auto isConjunction = [&](std::string_view sign) {
    return after.starts_with(sign) || before.in(code).ends_with(sign);
  };
  if (isConjunction("\\land") || isConjunction("\\wedge") || isConjunction("∧")) return false;
  const std::string_view name = before.in(code).ends_with('=') ? masked.wordBefore(before.end - 1) : "";
  return group.isList || before.in(code).ends_with(':') || isUsualSystemName(name) ||
         lengthOfAny(name, {"Sigma", "Σ"}) > 0;
}

void noteContent(const MaskedText& masked, std::uint32_t at, Group& group) {
  const char byte = masked.code[at];
  if (byte == '(' && !masked.wordBefore(at).empty()) ++group.calls;
  if (byte == ')') --group.calls;
  // In `a {=} b` the braces only space the sign.
  if (byte == ',' ? group.calls <= 0 : masked.relationLength(at) > 0 && at > group.opening.end) group.isList = true;
}

// A space command takes the place of what goes, so that the text stays LaTeX.
void closeGroup(const MaskedText& masked, const Group& group, std::uint32_t at, Edits& edits) {
  if (group.isFont || !(group.isArgument || isSet(masked, group, at)))
    edits.insert(edits.end(), {{group.opening, group.isArgument ? "" : "\\,"}, {{at, at + 1}}});
}

std::uint32_t endOfWord(std::string_view code, std::uint32_t at) {
  while (at < code.size() && isAscii(code[at]) && isWordByte(code[at])) ++at;
  return at;
}

bool followsTerm(const MaskedText& masked, std::uint32_t at) {
  const std::string_view word = masked.wordBefore(at);
  if (!word.empty())
    return masked.code[at - 1] == ' ' && !isKnownWord(word) && (word.size() < 3 || masked.code[at + 1] != ' ');
  return masked.trimmed({0, at}).in(masked.code).ends_with(')') && masked.code[at - 1] != '\n';
}

// After a sign of equality: a stroke that stands apart, or an index that has lost its `_`.
void mendAfterSign(std::string_view code, std::uint32_t at, Edits& edits) {
  if (code.substr(at).starts_with(" \u0338")) edits.push_back({{at, at + 1}});
  at += lengthOfAny(code.substr(at), {"*", "∗"});
  if (lengthOfAny(code.substr(at), {"E ", "F ", "R "}) == 0) return;
  const std::string_view next = Span{at + 2, endOfWord(code, at + 2)}.in(code);
  if (!next.empty() && !isKnownWord(next)) edits.push_back({{at, at}, "_"});
}

}  // namespace

Edits withoutLatexLayout(const MaskedText& masked) {
  Edits edits;
  const std::string_view code = masked.code;
  std::vector<Group> groups(1);     // The first stands for the whole text.
  std::uint32_t argumentAt = none;  // A brace here belongs to what stands before it.
  for (std::uint32_t at = 0, end = 0; masked.isLatex && at < code.size(); at = end) {
    const Spelling command =
        code[at] == '\\' ? spellingAt(code.substr(at)) : Spelling{code.substr(at, 1), TokenKind::end, ""};
    end = at + std::max(masked.relationLength(at), sizeOf(command.source));
    if (const std::uint32_t tag = endOfTag(code, at, command.source); tag > 0) {
      edits.push_back({{at, end = tag}, command.source == "\\item" ? "\\\\ " : "\\, ", Fate::tag});
    } else if (command.kind == TokenKind::wrapper && code.substr(end).starts_with('{')) {
      groups.push_back({{at, ++end}, true, at == argumentAt || groups.back().isArgument});
    } else if (code[at] == '{') {
      groups.push_back({{at, end}, false, at == argumentAt});
    } else if (code[at] == '}' && groups.size() > 1) {
      closeGroup(masked, groups.back(), at, edits);
      if (groups.back().isArgument) argumentAt = end;
      groups.pop_back();
    } else if (code[at] == '_' || code[at] == '^' || command.kind == TokenKind::bad) {
      argumentAt = end;
    } else {
      noteContent(masked, at, groups.back());
    }
  }
  return edits;
}

// A PDF draws ≠ and ↦ in two parts, of which the first is copied as a digit or a lone stroke.
Edits withoutPdfDamage(const MaskedText& masked) {
  Edits edits;
  const std::string_view code = masked.code;
  for (std::uint32_t at = 0; at < code.size(); ++at) {
    const std::string_view rest = code.substr(at);
    if (const std::uint32_t length = masked.relationLength(at); length > 0) {
      mendAfterSign(code, at + length, edits);
    } else if (rest[0] == '6' && masked.relationLength(past(code, at + 1, " .")) > 0 && followsTerm(masked, at)) {
      edits.push_back({{at, past(code, at + 1, " .")}, "\u0338"});
    } else if (rest.starts_with("7→") && followsTerm(masked, at)) {
      edits.push_back({{at, at + 1}});
    } else if (lengthOfAny(rest, {"﹦", "꞊", "═"}) > 0) {
      edits.push_back({{at, at + 3}, "="});
    } else if (rest.starts_with("‘")) {
      const std::uint32_t end = endOfWord(code, at + 3);
      if (code.substr(end).starts_with("’")) edits.insert(edits.end(), {{{at, at + 3}}, {{end, end + 3}}});
    }
  }
  return edits;
}

}  // namespace gtes
