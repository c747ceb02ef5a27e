// The step that takes off the numbers and bullets of lists, and the word before a system's name.
#include <algorithm>

#include "syntax/formula/signs.hpp"
#include "syntax/paste/steps.hpp"
#include "syntax/text/words.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"

namespace gtes {
namespace {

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
    const std::uint32_t end = groupLength(code, code[0], code[0] == '(' ? ')' : ']');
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
Span listMarkAt(const MaskedText& masked, Span rest, bool startsLine) {
  const std::uint32_t reach = startsLine ? 2000 : 100;
  const std::uint32_t length = listMarkLength(rest.in(masked.code), startsLine);
  if (length == 0) return {};
  // In an answer, `[a]` is the class of a.
  const std::string_view label = Span{rest.begin + 1, rest.begin + std::max(length, 2U) - 1}.in(masked.code);
  if (masked.answerSymbols != nullptr && masked.code[rest.begin] == '[' && masked.answerSymbols->find(label) != none)
    return {};
  const Span item{past(masked.code, rest.begin + length, " \t"), std::min(rest.end, rest.begin + reach)};
  if (item.begin >= item.end || masked.startsOpen(item)) return {};
  const std::string_view code = item.in(masked.code);
  const bool startsTerm = isWordByte(code[0]) || lengthOfAny(code, {"(", "[", "\"", "\\", "`", "~", "!", "{"}) > 0 ||
                          (code[0] == '-' && !code.starts_with("- "));
  if (!startsTerm || lengthOfAny(code, {"·", "×", "∘", "∧"}) > 0) return {};
  const std::size_t colon = code.find(':');
  const bool isHeader = colon != std::string_view::npos && !code.substr(colon).starts_with(":=") &&
                        masked.wordBefore(item.begin + static_cast<std::uint32_t>(colon)).data() == code.data();
  const bool isItem = startsLine ? masked.hasRelation(item) || isHeader || masked.answerSymbols != nullptr ||
                                       code.find_first_of("(/") != std::string_view::npos || readsAsWords(code)
                                 : masked.hasRelation(item) && !isHeader;
  return isItem ? Span{rest.begin, item.begin} : Span{};
}

// After a name, `(1)` may be an argument. It is a number if another one cannot be, or if they count up.
void addEquationNumbers(const MaskedText& masked, Edits& edits) {
  Edits numbers;
  bool isCertain = false;
  bool countsUp = true;
  for (const Span line : masked.lines) {
    const std::string_view code = line.in(masked.code);
    const std::size_t opening = code.find_last_of("([");
    if (opening == std::string_view::npos || opening == 0 || code.back() != (code[opening] == '(' ? ')' : ']'))
      continue;
    const std::string_view label = code.substr(opening + 1, code.size() - opening - 2);
    const Span before = masked.trimmed({line.begin, line.begin + static_cast<std::uint32_t>(opening)});
    if (before.end == line.begin + opening || !isListNumber(label) || masked.endsOpen(before) ||
        !masked.hasRelation(before))
      continue;
    const bool cannotBeArgument = masked.code[before.end - 1] == ')' || code[opening] == '[' || label == "*";
    if (!cannotBeArgument && (!isDigit(static_cast<unsigned char>(label[0])) || label == "0")) continue;
    isCertain = isCertain || cannotBeArgument;
    numbers.push_back({{before.end, line.end}, "", Fate::listMark});
    countsUp = countsUp && label == std::to_string(numbers.size());
  }
  if (isCertain || (countsUp && numbers.size() > 1)) edits.insert(edits.end(), numbers.begin(), numbers.end());
}

// Numbers without a stop, as in `1 a = b`, if they count up from 1.
void addBareNumbers(const MaskedText& masked, Edits& edits) {
  Edits numbers;
  for (const Span line : masked.lines) {
    const std::string number = std::to_string(numbers.size() + 1);
    const std::uint32_t item = past(masked.code, line.begin + sizeOf(number), " \t");
    if (line.in(masked.code).starts_with(number) && item > line.begin + number.size() && item < line.end &&
        isAsciiLetter(static_cast<unsigned char>(masked.code[item])) && masked.hasRelation(line))
      numbers.push_back({{line.begin, item}, "", Fate::listMark});
  }
  if (numbers.size() > 1) edits.insert(edits.end(), numbers.begin(), numbers.end());
}

// `System E` and `System 1:`
void addSystemWords(const MaskedText& masked, Edits& edits) {
  for (const Span line : masked.lines) {
    const std::string_view code = line.in(masked.code);
    const std::string_view word = code.substr(0, code.find(' '));
    if (!isAmong(inLowerCase(word), "system gtes gtrs trs equations theory")) continue;
    const std::uint32_t start = past(code, sizeOf(word), " ");
    const std::string_view rest = code.substr(start);
    const std::string_view name = rest.substr(0, rest.find_first_of(" :="));
    const bool isHeader = name == rest || lengthOfAny(rest.substr(past(rest, sizeOf(name), " ")), {":", "="}) > 0;
    if (!isHeader || !(isUsualSystemName(name) || isNumeral(name))) continue;
    edits.push_back({{line.begin, line.begin + start}, isNumeral(name) ? "E" : ""});
    if (name == rest) edits.push_back({line.finish(), ":"});
  }
}

// The sign that a formula's reader sees at the start of this code.
Sign firstSign(std::string_view code) {
  const std::string start(code.substr(0, 40));
  LexedText shared = lexedFormula(start, false);
  return signAt(Lexer(shared));
}

bool startsWithDash(std::string_view code) { return lengthOfAny(code, {"- ", "− ", "– "}) > 0; }

// A dash may also be a negation. It is a bullet if there are several premises, and each has one.
bool hasDashedPremises(const MaskedText& masked) {
  std::size_t dashCount = 0;
  for (const Span line : masked.lines) {
    const std::string_view code = line.in(masked.code);
    if (!startsWithDash(code) && !code.ends_with(':') && firstSign(code) != Sign::entails) return false;
    dashCount += startsWithDash(code) ? 1 : 0;
  }
  return dashCount > 1;
}

}  // namespace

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

Edits withoutListMarks(const MaskedText& masked) {
  Edits edits;
  std::uint32_t depth = 0;
  bool isOpen = false;
  for (const Span line : masked.lines) {
    bool mayStartItem = !isOpen;
    bool startsLine = true;
    for (std::uint32_t at = line.begin; at < line.end; ++at) {
      const char byte = masked.code[at];
      if (byte == ' ' || byte == '\t') continue;
      if (const Span mark = mayStartItem && depth == 0 ? listMarkAt(masked, {at, line.end}, startsLine) : Span{};
          mark.end > 0) {
        edits.push_back({mark, "", Fate::listMark});
        at = mark.end - 1;
        startsLine = startsLine && at - line.begin < 12;
        continue;
      }
      depth += static_cast<std::uint32_t>(byte == '(');
      if (byte == ')' && depth > 0) --depth;
      mayStartItem = std::string_view(",;:{").find(byte) != std::string_view::npos;
      startsLine = false;
    }
    isOpen = masked.endsOpen(line);
    if (!isOpen && masked.code[line.end - 1] != ',') depth = 0;
  }
  addEquationNumbers(masked, edits);
  addBareNumbers(masked, edits);
  addSystemWords(masked, edits);
  return edits;
}

// In a formula, an item needs no equation.
Edits withoutPremiseMarks(const MaskedText& masked) {
  Edits edits = withoutListMarks(masked);
  const bool hasDashes = hasDashedPremises(masked);
  std::erase_if(edits, [&](const Edit& edit) {
    const std::string_view rest = std::string_view(masked.code).substr(edit.span.begin);
    return startsWithDash(rest) && rest.substr(0, rest.find('\n')).find(" = ") == std::string_view::npos;
  });
  for (const Span line : masked.lines) {
    const std::string_view code = line.in(masked.code);
    const std::uint32_t length = listMarkLength(code, true);
    const std::uint32_t item = past(code, length, " \t");
    if (length == 0 || item == code.size() || (startsWithDash(code) && !hasDashes)) continue;
    const auto mayBePredicate = [](char byte) {
      return isAsciiLetter(static_cast<unsigned char>(byte)) && (byte < 'a' || byte >= 'p') && byte != 'v';
    };
    const Sign sign = firstSign(code.substr(item));
    const bool startsFormula = sign == Sign::term || sign == Sign::negation || sign <= Sign::entails;
    if (startsFormula && item > length && std::none_of(code.begin(), code.begin() + length, mayBePredicate))
      edits.push_back({{line.begin, line.begin + item}, "", Fate::listMark});
  }
  return edits;
}

}  // namespace gtes
