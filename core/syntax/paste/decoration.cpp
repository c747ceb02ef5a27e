// The cases of the clean-up that work on single marks and lines.
#include <algorithm>
#include <array>

#include "syntax/paste/clean_up.hpp"
#include "syntax/text/statements.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

// The length of the longest of these beginnings that the text has, or 0.
std::uint32_t lengthOfAny(std::string_view text, std::initializer_list<std::string_view> beginnings) {
  std::uint32_t length = 0;
  for (const std::string_view each : beginnings) length = std::max(length, text.starts_with(each) ? sizeOf(each) : 0);
  return length;
}

// The first place from `at` on that holds none of these bytes.
std::uint32_t past(std::string_view text, std::uint32_t at, std::string_view bytes) {
  return static_cast<std::uint32_t>(std::min(text.find_first_not_of(bytes, at), text.size()));
}

// The place after a short group such as {a{b}} that starts here; else the same place.
std::uint32_t pastGroup(std::string_view text, std::uint32_t begin, char opening, char closing) {
  constexpr std::uint32_t longestGroup = 200;
  std::uint32_t depth = 0;
  for (std::uint32_t at = begin; at < std::min(sizeOf(text), begin + longestGroup) && text[begin] == opening; ++at) {
    depth += text[at] == opening ? 1 : 0;
    if (text[at] == closing && --depth == 0) return at + 1;
  }
  return begin;
}

// 3, 2.1, b, iv, E1 or 4a.
bool isListNumber(std::string_view label) {
  if (label.empty() || label.size() > 8) return false;
  const auto hasOnly = [&](std::string_view bytes) { return past(label, 0, bytes) == label.size(); };
  if (hasOnly("ivx") || hasOnly("IVX") || label == "*") return true;
  const auto letters = std::count_if(label.begin(), label.end(),
                                     [](char byte) { return isAsciiLetter(static_cast<unsigned char>(byte)); });
  const auto digits = std::count_if(label.begin(), label.end(),
                                    [](char byte) { return isDigit(static_cast<unsigned char>(byte)) || byte == '.'; });
  return static_cast<std::size_t>(letters + digits) == label.size() && label[0] != '.' && label.back() != '.' &&
         letters <= (digits > 0 ? 2 : 1);
}

// The length of the number or bullet that the code starts with, or 0. Inside a line, fewer things count as one.
std::uint32_t listMarkLength(std::string_view code, bool startsLine) {
  code = code.substr(0, 12);
  const std::uint32_t bullet =
      lengthOfAny(code, {"•", "◦", "‣", "⁃", "▪", "▫", "■", "□", "●", "○", "►", "▸", "➢", "✓", "☐", "\uF0B7", "[ ]"});
  if (bullet > 0) return bullet;
  if (code.size() > 3 && code >= "①" && code < "⑴") return 3;
  const std::uint32_t dash = lengthOfAny(code, {"-", "*", "+", "–", "—", "−", "·", "∙"});
  if (dash > 0) return startsLine && past(code, dash, " \t") > dash ? dash : 0;
  if (code.starts_with('(') || code.starts_with('[')) {
    const std::uint32_t end = pastGroup(code, 0, code[0], code[0] == '(' ? ')' : ']');
    return end > 0 && isListNumber(code.substr(1, end - 2)) ? past(code, end, ".:") : 0;
  }
  std::uint32_t end = 0;
  while (end < code.size() &&
         (isWordByte(code[end]) || (code[end] == '.' && past(code, end + 1, "0123456789") > end + 1)))
    ++end;
  const std::uint32_t stop = lengthOfAny(code.substr(end), {".", ")", ".)"});
  const bool isNumber = stop > 0 && isListNumber(code.substr(0, end));
  return isNumber && (startsLine || isNumeral(code.substr(0, end))) ? end + stop : 0;
}

// The mark at this place with the blanks after it, if an equation or a header follows.
Span listMarkAt(const Draft& draft, Span rest, bool startsLine) {
  const std::uint32_t reach = startsLine ? 2000 : 100;
  const std::uint32_t length = listMarkLength(rest.in(draft.code), startsLine);
  if (length == 0) return {};
  const Span item{past(draft.code, rest.begin + length, " \t"), std::min(rest.end, rest.begin + reach)};
  if (item.begin >= item.end || draft.startsOpen(item)) return {};
  const std::string_view code = item.in(draft.code);
  const bool startsTerm = isWordByte(code[0]) || lengthOfAny(code, {"(", "[", "\"", "\\", "`", "~", "!"}) > 0 ||
                          (code[0] == '-' && !code.starts_with("- "));
  if (!startsTerm || lengthOfAny(code, {"·", "×", "∘", "∧"}) > 0) return {};
  const bool isHeader = !headerNameIn(code).empty();
  const bool isItem = startsLine ? draft.hasRelation(item) || isHeader ||
                                       code.find_first_of("(/") != std::string_view::npos || readsAsWords(code)
                                 : draft.hasRelation(item) && !isHeader;
  return isItem ? Span{rest.begin, item.begin} : Span{};
}

// After a name, `(1)` may be an argument. It is a number if another one cannot be, or if they count up.
void addEquationNumbers(const Draft& draft, Edits& edits) {
  Edits numbers;
  bool isCertain = false;
  bool countsUp = true;
  for (const Span line : draft.lines) {
    const std::string_view code = line.in(draft.code);
    const std::size_t opening = code.find_last_of("([");
    if (opening == std::string_view::npos || opening == 0 || code.back() != (code[opening] == '(' ? ')' : ']'))
      continue;
    const std::string_view label = code.substr(opening + 1, code.size() - opening - 2);
    const Span before = draft.trimmed({line.begin, line.begin + static_cast<std::uint32_t>(opening)});
    if (before.end == line.begin + opening || !isListNumber(label) || draft.endsOpen(before) ||
        !draft.hasRelation(before))
      continue;
    const bool cannotBeArgument = draft.code[before.end - 1] == ')' || code[opening] == '[' || label == "*";
    if (!cannotBeArgument && (!isDigit(static_cast<unsigned char>(label[0])) || label == "0")) continue;
    isCertain = isCertain || cannotBeArgument;
    numbers.push_back({{before.end, line.end}, ""});
    countsUp = countsUp && label == std::to_string(numbers.size());
  }
  if (isCertain || (countsUp && numbers.size() > 1)) edits.insert(edits.end(), numbers.begin(), numbers.end());
}

// Numbers without a stop, as in `1 a = b`, if they count up from 1.
void addBareNumbers(const Draft& draft, Edits& edits) {
  Edits numbers;
  for (const Span line : draft.lines) {
    const std::string number = std::to_string(numbers.size() + 1);
    const std::uint32_t item = past(draft.code, line.begin + sizeOf(number), " \t");
    if (line.in(draft.code).starts_with(number) && item > line.begin + number.size() && item < line.end &&
        isAsciiLetter(static_cast<unsigned char>(draft.code[item])) && draft.hasRelation(line))
      numbers.push_back({{line.begin, item}, ""});
  }
  if (numbers.size() > 1) edits.insert(edits.end(), numbers.begin(), numbers.end());
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view each) { return equalsIgnoringCase(word, each); });
}

// `Exercise 3.` before an equation on its line. Several of them would be several problems.
void addExerciseNumber(const Draft& draft, Edits& edits) {
  Edits numbers;
  for (const Span line : draft.lines) {
    const std::string_view code = line.in(draft.code);
    const std::string_view word = code.substr(0, code.find(' '));
    if (!isOneOf(word, {"exercise", "example", "problem", "question", "task"})) continue;
    const std::uint32_t number = past(code, sizeOf(word), " ");
    const std::uint32_t stop = past(code, past(code, number, "0123456789."), ":)");
    const std::uint32_t item = past(code, stop, " ");
    if (stop > number + 1 && item > stop && !isNumeral(code.substr(stop - 1, 1)) && draft.hasRelation(line) &&
        listMarkLength(code.substr(item), false) == 0)
      numbers.push_back({{line.begin, line.begin + item}, ""});
  }
  if (numbers.size() == 1) edits.push_back(numbers[0]);
}

// As `Ex. 3` or `Bob`, which are too short to read as words.
bool isShortTitle(std::string_view code) {
  const bool isCapitalised = code.size() > 2 && code[0] >= 'A' && code[0] <= 'Z' && code[1] >= 'a' && code[1] <= 'z';
  return isCapitalised && past(code, past(code, 1, "abcdefghijklmnopqrstuvwxyz"), ". 0123456789") == code.size();
}

bool isTitle(const Draft& draft, Span line, bool isInSignature) {
  std::string_view code = line.in(draft.code);
  if (code.starts_with('#') || code.find_first_of(isInSignature ? "$`\\{},/" : "$`\\{}") != std::string_view::npos ||
      draft.hasRelation(line))
    return false;
  // As in f/2.
  for (std::size_t slash = code.find('/'); slash != std::string_view::npos; slash = code.find('/', slash + 1)) {
    if (slash > 0 && !isNumeral(code.substr(slash - 1, 1)) && isNumeral(code.substr(slash + 1, 1))) return false;
  }
  const std::string_view header = headerNameIn(code);
  if (!header.empty()) {
    if (isUsualSystemName(header) || startsSignature(code)) return false;
    code.remove_prefix(past(code, sizeOf(header), ": "));
  }
  const bool isOneWord = code.find(' ') == std::string_view::npos;
  return (readsAsWords(code) || isShortTitle(code)) &&
         !(isOneWord && (isInSignature || !header.empty() || (code[0] >= 'a' && code[0] <= 'z')));
}

bool asksOrDenies(std::string_view code) {
  for (std::size_t begin = 0, end = 0; begin < code.size(); begin = end + 1) {
    end = std::min(code.find_first_of(" ,.:!", begin), code.size());
    if (isOneOf(code.substr(begin, end - begin),
                {"show",    "prove", "disprove", "refute", "verify", "check", "derive", "deduce", "decide", "determine",
                 "whether", "goal",  "claim",    "not",    "no",     "none",  "false",  "wrong",  "fails",  "follows"}))
      return true;
  }
  return code.ends_with('?');
}

bool startsWithHeader(std::string_view code) {
  const std::size_t sign = code.find_first_of("=:");
  return !headerNameIn(code).empty() ||
         (sign != std::string_view::npos &&
          lengthOfAny(code.substr(past(code, static_cast<std::uint32_t>(sign), ":= ")), {"{", "\\{", "∅"}) > 0);
}

}  // namespace

Edits withoutColours(const Draft& draft) {
  Edits edits;
  const std::string_view text = draft.text;
  for (std::uint32_t at = 0; at < text.size(); ++at) {
    if (std::string_view("\x1B^\\\xE2").find(text[at]) == std::string_view::npos) continue;
    const std::uint32_t start =
        lengthOfAny(text.substr(at), {"\x1B[", "\x1B(", "^[[", "␛[", "\\e[", "\\033[", "\\x1b[", "\\x1B[", "\\u001b["});
    const std::uint32_t last = past(text, at + start, "0123456789;:?");
    if (start == 0 || last == text.size() || !isAsciiLetter(static_cast<unsigned char>(text[last]))) continue;
    edits.push_back({{at, last + 1}, ""});
    at = last;
  }
  return edits;
}

Edits withoutQuoting(const Draft& draft) {
  Edits edits;
  for (const Span line : draft.lines) {
    if (draft.code[line.begin] == '>') edits.push_back({{line.begin, past(draft.text, line.begin, "> \t")}, ""});
  }
  return edits;
}

Edits withoutMarkdown(const Draft& draft) {
  // In a text that shows no other Markdown, `#` is a constant.
  const auto has = [&](std::string_view mark) { return draft.code.find(mark) != std::string::npos; };
  const bool isMarkdown = has("`") || has("**") || has("## ") || has("~~~");
  Edits edits;
  for (const Span line : draft.lines) {
    const std::string_view code = line.in(draft.code);
    const bool isFence = lengthOfAny(code, {"```", "~~~"}) > 0 &&
                         code.find_first_of("=`(", past(code, 0, "`~")) == std::string_view::npos;
    const bool isRule = code.size() >= 3 && lengthOfAny(code, {"-", "=", "*", "_"}) > 0 &&
                        past(code, 0, code.substr(0, 1)) == code.size();
    if (isFence || isRule) {
      edits.push_back({line, ""});
      continue;
    }
    const std::uint32_t hashes = past(code, 0, "#");
    if (isMarkdown && hashes > 0 && code.substr(hashes).starts_with(' ') && !draft.hasRelation(line))
      edits.push_back({{line.begin, line.begin + past(code, hashes, " ")}, ""});
    for (std::size_t begin = code.find("**"); begin != std::string_view::npos;) {
      const std::size_t end = code.find("**", begin + 3);
      if (end == std::string_view::npos || (begin > 0 && code[begin - 1] != ' ') || code[begin + 2] == ' ' ||
          code[end - 1] == ' ')
        break;
      for (const std::size_t at : {line.begin + begin, line.begin + end})
        edits.push_back({{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at + 2)}, ""});
      begin = code.find("**", end + 2);
    }
  }
  return edits;
}

// A space command takes each one's place, so that the text stays LaTeX.
Edits withoutTags(const Draft& draft) {
  Edits edits;
  const std::string_view code = draft.code;
  for (std::uint32_t at = 0; draft.isLatex && at < code.size(); ++at) {
    if (code[at] != '\\') continue;
    const std::string_view command = commandAt(code.substr(at)).source;
    const std::uint32_t group = past(code, at + sizeOf(command), "* ");
    std::uint32_t end = group;
    if (command == "\\tag" || command == "\\label") end = pastGroup(code, group, '{', '}');
    if (command == "\\label" && code[group - 1] != ' ' && end - group < 80) end = group;  // The lexer skips it.
    if (command == "\\eqno" || command == "\\leqno") end = pastGroup(code, group, '(', ')');
    if (command == "\\item") end = pastGroup(code, group, '[', ']');
    if (end > group) edits.push_back({{at, end}, command == "\\item" ? "\\\\ " : "\\, "});
    at = end > group ? end - 1 : at + sizeOf(command) - 1;
  }
  return edits;
}

Edits withPlainSigns(const Draft& draft) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 18> signs{{
      {"\\stackrel{?}{=}", "\\questeq "},
      {"\\overset{?}{=}", "\\questeq "},
      {"\\stackrel?=", "\\questeq "},
      {"\\overset?=", "\\questeq "},
      {"\\stackrel{?}{\\approx}", "\\questeq "},
      {"\\overset{?}{\\approx}", "\\questeq "},
      {"\\stackrel{?}{\\doteq}", "\\questeq "},
      {"\\overset{?}{\\doteq}", "\\questeq "},
      {"\\stackrel{.}{=}", "\\doteq "},
      {"\\overset{.}{=}", "\\doteq "},
      {"\\dot{\\rightarrow}", "\\to "},
      {"\\dot{\\to}", "\\to "},
      {"\\mathcal{E}", "\\mathrm{E}"},
      {"\\mathcal{F}", "\\mathrm{F}"},
      {"\\mathcal{R}", "\\mathrm{R}"},
      {"﹦", "="},
      {"꞊", "="},
      {"═", "="},
  }};
  Edits edits;
  for (const auto& [sign, plain] : signs) {
    for (std::size_t at = draft.code.find(sign); at != std::string::npos; at = draft.code.find(sign, at + 1))
      edits.push_back(
          {{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at + sign.size())}, std::string(plain)});
  }
  // ‘p’ is p.
  for (std::size_t at = draft.code.find("‘"); at != std::string::npos; at = draft.code.find("‘", at + 1)) {
    const auto begin = static_cast<std::uint32_t>(at);
    std::uint32_t end = begin + 3;
    while (isAscii(draft.code[end]) && isWordByte(draft.code[end])) ++end;
    if (draft.code.compare(end, 3, "’") == 0)
      edits.insert(edits.end(), {{{begin, begin + 3}, ""}, {{end, end + 3}, ""}});
  }
  return edits;
}

Edits withoutListMarks(const Draft& draft) {
  Edits edits;
  std::uint32_t depth = 0;
  bool isOpen = false;
  for (const Span line : draft.lines) {
    bool mayStartItem = !isOpen;
    bool startsLine = true;
    for (std::uint32_t at = line.begin; at < line.end; ++at) {
      const char byte = draft.code[at];
      if (byte == ' ' || byte == '\t') continue;
      if (const Span mark = mayStartItem && depth == 0 ? listMarkAt(draft, {at, line.end}, startsLine) : Span{};
          mark.end > 0) {
        edits.push_back({mark, ""});
        at = mark.end - 1;
        startsLine = startsLine && at - line.begin < 12;
        continue;
      }
      depth += static_cast<std::uint32_t>(byte == '(');
      if (byte == ')' && depth > 0) --depth;
      mayStartItem = std::string_view(",;:{").find(byte) != std::string_view::npos;
      startsLine = false;
    }
    isOpen = draft.endsOpen(line);
    if (!isOpen && draft.code[line.end - 1] != ',') depth = 0;
  }
  addEquationNumbers(draft, edits);
  addBareNumbers(draft, edits);
  addExerciseNumber(draft, edits);
  return edits;
}

// `System E:` and `Is a = b?`
Edits withPlainHeaders(const Draft& draft) {
  Edits edits;
  for (const Span line : draft.lines) {
    const std::string_view code = line.in(draft.code);
    const std::string_view word = code.substr(0, code.find(' '));
    if (word == "Is" && code.ends_with('?') && draft.relationCount(line) == 1 &&
        draft.relationAt(line.begin + 3) == 0 && code.find_first_of("$`") == std::string_view::npos &&
        code.find("\\(") == std::string_view::npos)
      edits.push_back({{line.begin, line.begin + 3}, ""});
    if (!isOneOf(word, {"system", "GTES", "GTRS", "TRS", "equations", "theory"})) continue;
    const std::uint32_t start = past(code, sizeOf(word), " ");
    const std::string_view rest = code.substr(start);
    const std::string_view name = rest.substr(0, rest.find_first_of(" :="));
    if (name.empty() || !(isUsualSystemName(name) || isNumeral(name)) || !(name == rest || startsWithHeader(rest)))
      continue;
    edits.push_back({{line.begin, line.begin + start}, isNumeral(name) ? "E" : ""});
    if (name == rest) edits.push_back({line.finish(), ":"});
  }
  return edits;
}

// Between two equations, a line of words may be meant to start a system, so there it stays an error. So does
// one that may ask or deny the equations, unless a header or a question's sign shows what they are.
Edits withoutTitles(const Draft& draft) {
  Edits edits;
  std::size_t settled = 0;  // The titles after these wait for a header or the end.
  bool hasEquation = false;
  bool isInSignature = false;
  bool isOpen = false;
  const bool rolesAreClear = std::any_of(draft.lines.begin(), draft.lines.end(), [&](Span line) {
    const std::string_view code = line.in(draft.code);
    if (startsWithHeader(code))
      return !startsSignature(code) && !isTitle(draft, line, false) && !isLeadingWord(headerNameIn(code));
    return code.find_first_of("$`\\") == std::string_view::npos && draft.hasRelation(line) &&
           draft.hasQuestionSign(line);
  });
  for (const Span line : draft.lines) {
    const std::string_view code = line.in(draft.code);
    if (!isOpen && isTitle(draft, line, isInSignature) && (rolesAreClear || !asksOrDenies(code))) {
      edits.push_back({line, "% " + std::string(line.in(draft.text))});
      continue;
    }
    if (draft.startsOpen(line) || (hasEquation && !startsWithHeader(code))) edits.resize(settled);
    settled = edits.size();
    isInSignature = startsSignature(code) || (isInSignature && !startsWithHeader(code) && !draft.hasRelation(line));
    hasEquation = hasEquation || (!isInSignature && draft.hasRelation(line));
    isOpen = draft.endsOpen(line);
  }
  // Words alone are no problem with a title.
  return edits.size() == draft.lines.size() ? Edits{} : edits;
}

}  // namespace gtes
