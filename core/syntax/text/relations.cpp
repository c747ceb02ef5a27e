#include "syntax/text/relations.hpp"

#include <algorithm>

#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

// Each of these takes something off the start of `rest`, and tells whether it was there.
bool skipAny(std::string_view& rest, std::initializer_list<std::string_view> beginnings) {
  const std::uint32_t length = lengthOfAny(rest, beginnings);
  rest.remove_prefix(length);
  return length > 0;
}

bool skipStar(std::string_view& rest) { return skipAny(rest, {"^*", "^{*}", "^\\ast", "^{\\ast}", "^∗"}); }

Spelling takeSign(std::string_view& rest) {
  const Spelling sign = spellingAt(rest);
  rest.remove_prefix(sign.source.size());
  while (sign.kind == TokenKind::accent && rest.starts_with(' ')) rest.remove_prefix(1);
  return sign;
}

bool skipIndex(std::string_view& rest) {
  if (rest.starts_with('{')) return skipAny(rest, {rest.substr(0, groupLength(rest, '{', '}'))});
  if (rest.empty() || (isAscii(rest[0]) && rest[0] != '\\' && (rest[0] < 'A' || rest[0] > 'Z'))) return false;
  bool takesGroup = rest[0] == '\\';
  if (takesGroup) takeSign(rest);
  for (;;) {
    if (takesGroup) rest.remove_prefix(groupLength(rest, '{', '}'));
    const Character next = rest.empty() ? Character{} : firstCharacter(rest);
    if (next.code == '$' || (!isNameCharacter(next.code) && next.code != U'∪')) return true;
    takesGroup = next.code == '_';
    rest.remove_prefix(next.length);
  }
}

// `a =_E` and `a =*(b, c)` are whole equations, so there the mark counts only if a blank and a term follow it.
bool startsFurtherTerm(std::string_view rest, std::string_view signs) {
  const std::size_t next = rest.find_first_not_of(' ');
  return next > 0 && next != std::string_view::npos &&
         (isNameCharacter(firstCharacter(rest.substr(next)).code) || signs.find(rest[next]) != std::string_view::npos);
}

bool mayStartMark(std::string_view rest) {
  return !rest.empty() && (!isAscii(rest[0]) || rest[0] == '^' || rest[0] == '_' || rest[0] == '*' || rest[0] == '{');
}

void readStarAndIndex(std::string_view text, std::string_view& rest, Relation& relation) {
  relation.hasStar = skipStar(rest) || relation.hasStar;
  std::string_view after = rest;
  if (skipAny(after, {"*", "∗"}) && (after.starts_with('_') || startsFurtherTerm(after, "\\\""))) {
    relation.hasStar = true;
    rest = after;
  }
  after = rest;
  if (!skipAny(after, {"_"}) || !skipIndex(after)) return;
  const Span index{sizeOf(text) - sizeOf(rest) + 1, sizeOf(text) - sizeOf(after)};
  relation.hasStar = skipStar(after) || relation.hasStar;
  if (!relation.hasStar && text[index.end - 1] != '}' && !startsFurtherTerm(after, "\\\"(")) return;
  relation.index = index;
  rest = after;
}

}  // namespace

Relation relationAt(std::string_view text) {
  std::string_view rest = text;
  Relation relation;
  Spelling sign = takeSign(rest);
  if (sign.kind != TokenKind::accent && !Token{sign.kind}.isRelation()) return {};
  if (sign.kind != TokenKind::accent && !mayStartMark(rest)) return {sizeOf(sign.source), sign.kind, sign.text};
  bool isDenied = sign.kind == TokenKind::accent && sign.text == "/";
  bool asks = false;
  if (isDenied) sign = takeSign(rest);
  if (sign.kind == TokenKind::accent) {
    asks = skipAny(rest, {"?", "{?}"});
    relation.hasStar = skipAny(rest, {"*", "{*}", "{\\ast}"});
    if (sign.text != "." && !asks && !relation.hasStar && !skipAny(rest, {".", "{.}", "{\\cdot}"})) return {};
    const bool isBraced = skipAny(rest, {"{"});
    sign = takeSign(rest);
    if (isBraced && !skipAny(rest, {"}"})) return {};
  }
  isDenied = skipAny(rest, {"\u0338"}) != isDenied;
  if (!Token{sign.kind}.isRelation() || (isDenied && sign.kind != TokenKind::equals)) return {};
  if (text[0] == '\\') skipAny(rest, {"{}"});
  asks = skipAny(rest, {"^?", "^{?}"}) || asks;
  readStarAndIndex(text, rest, relation);
  const bool claims = sign.kind == TokenKind::equals && (relation.hasStar || relation.index.end > 0);
  relation.kind = claims ? TokenKind::claims : sign.kind;
  if (asks && sign.kind == TokenKind::equals) relation.kind = TokenKind::asks;
  if (isDenied) relation.kind = TokenKind::unequal;
  relation.text = sign.text;
  relation.length = sizeOf(text) - sizeOf(rest);
  return relation;
}

}  // namespace gtes
