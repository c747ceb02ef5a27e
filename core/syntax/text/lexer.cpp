// Signs, comments and LaTeX commands. Names and powers are in lexer_names.cpp.
#include "syntax/text/lexer.hpp"

#include <algorithm>

#include "syntax/text/relations.hpp"
#include "syntax/unicode/byte_marks.hpp"
#include "syntax/unicode/names.hpp"
#include "syntax/unicode/utf8.hpp"
#include "terms/ids.hpp"

namespace gtes {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

std::size_t lineLength(std::string_view text) { return std::min(text.find('\n'), text.size()); }

bool isEqualityAt(std::string_view text) {
  return relationAt(text.substr(std::min(text.find_first_not_of(" \t"), text.size()))).length > 0;
}

// Only what stands outside comments and quoted names counts.
void findLatex(LexedText& shared) {
  const std::string_view text = shared.text;
  bool isInQuotes = false;
  bool isCurly = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest[0] == '\\') {
      shared.isLatex = shared.isLatex || !(isInQuotes || (at > 0 && text[at - 1] == '/' && rest.starts_with("\\ ")));
      ++at;
    } else if (isInQuotes) {
      isInQuotes = rest[0] != '"' && rest[0] != '\n' && !(isCurly && (rest.starts_with("“") || rest.starts_with("”")));
    } else if (rest[0] == '"' || rest.starts_with("“") || rest.starts_with("„")) {
      isInQuotes = true;
      isCurly = rest[0] != '"';
    } else if (rest[0] == '%' || rest.starts_with("//")) {
      at += lineLength(rest);
    } else if (rest[0] == '$') {
      shared.hasOddDollars = !shared.hasOddDollars;
    }
  }
}

// Each sign of a question has one of these bytes, and so has each LaTeX command.
std::uint32_t endOfQuestions(std::string_view text) {
  const auto mayBeOne = [](EightBytes bytes) {
    return bytes.beyondAscii() | ~(bytes.otherThan('?') & bytes.otherThan('!') & bytes.otherThan('/') &
                                   bytes.otherThan('<') & bytes.otherThan('~') & bytes.otherThan('\\'));
  };
  const auto isOne = [](char byte) {
    return byte == '?' || byte == '!' || byte == '/' || byte == '<' || byte == '~' || byte == '\\' || byte == '\xCC' ||
           byte == '\xE2' || byte == '\xEF';
  };
  for (; text.size() >= markedBlockSize; text.remove_suffix(markedBlockSize)) {
    const char* const block = &text[text.size() - markedBlockSize];
    if (countMarkedInBlock(block, mayBeOne) > 0 && std::any_of(block, block + markedBlockSize, isOne)) break;
  }
  while (!text.empty() && !isOne(text.back())) text.remove_suffix(1);
  return sizeOf(text);
}

}  // namespace

LexedText::LexedText(const std::string& decoded) : text(decoded), questionsEnd(endOfQuestions(text)) {
  if (text.substr(0, questionsEnd).find('\\') != nowhere) findLatex(*this);
  for (char32_t code = 0; code < 0x80; ++code) isNameByte[code] = isNameCharacter(code);
  isNameByte['$'] = !isLatex;
}

void Lexer::takeOwned(TokenKind kind, const char* end, std::string text) {
  take(kind, end, *shared_->owned.insert(std::move(text)).first);
}

// Merged into `advance`, it would make a browser take ten times as long to speed that up.
[[gnu::noinline]] bool Lexer::readUnusual() {
  if (*at_ == '\0') {
    take(TokenKind::end, at_);
    return true;
  }
  const Character character = firstCharacter(rest());
  if (character.code == '\t' || isInvisible(character.code)) {
    at_ += character.length;
    return false;
  }
  if (shared_->isFormula && readLogicSign()) return true;
  if (skipComment() || skipLatexLayout()) return false;
  if (character.code == '\\') return readCommand();
  if (character.code == '"' || character.code == U'“' || character.code == U'„') {
    readQuoted();
  } else if (std::u32string_view(U"^⁰¹²³⁴⁵⁶⁷⁸⁹").find(character.code) != nowhere) {
    readPower();
  } else if (isNameCharacter(character.code) && !isCombiningMark(character.code)) {
    readName();
  } else if (readSign()) {
    return true;
  } else if (isLoneSign(character.code)) {
    takeOwned(TokenKind::name, at_ + character.length, canonicalName(rest().substr(0, character.length)));
  } else {
    refuseCharacter();
  }
  return true;
}

bool Lexer::skipComment() {
  const bool hasSlashes = rest().starts_with("//") && !(isInSignature_ && isDigit(static_cast<unsigned char>(at_[2])));
  if (*at_ != '%' && !hasSlashes) return false;
  const std::uint32_t begin = offsetOf(at_) + (hasSlashes ? 2 : 1);
  at_ += lineLength(rest());
  std::vector<Span>& comments = shared_->comments;
  if (comments.empty() || comments.back().begin < begin) comments.push_back({begin, offsetOf(at_)});
  return true;
}

// Delimiters, ties, the end of a wrapper, and the & that aligns an equality sign.
bool Lexer::skipLatexLayout() {
  const bool closesWrapper = *at_ == '}' && openWrappers_ > 0;
  const bool aligns = *at_ == '&' && (token_.isRelation() || isEqualityAt(rest().substr(1)));
  if (!closesWrapper && !aligns && !(shared_->isLatex && (*at_ == '$' || *at_ == '~'))) return false;
  if (closesWrapper) --openWrappers_;
  token_.followsDollar |= *at_ == '$';
  ++at_;
  return true;
}

bool Lexer::readCommand() {
  const Spelling command = spellingAt(rest());
  if (readRelation(command)) return true;
  std::string_view after = rest().substr(command.source.size());
  const auto skipGroup = [&](char opening, char closing) { after.remove_prefix(groupLength(after, opening, closing)); };
  if (isAmong(command.source, R"(\begin \end \hspace \vspace \label)")) {
    const bool hasColumns =
        command.source == "\\begin" && (after.starts_with("{array}") || after.starts_with("{tabular}"));
    if (after.starts_with('*')) after.remove_prefix(1);
    skipGroup('{', '}');
    if (hasColumns) skipGroup('{', '}');
  } else if (command.kind == TokenKind::name) {
    if (isLoneSign(firstCharacter(command.text).code)) {
      take(TokenKind::name, after.data(), command.text);
    } else {
      readName();
    }
    return true;
  } else if (command.kind == TokenKind::wrapper && after.starts_with('{')) {
    ++openWrappers_;
    after.remove_prefix(1);
  } else if (command.kind == TokenKind::lineEnd) {
    token_.startsLine = true;
    skipGroup('[', ']');
  } else if (command.kind != TokenKind::space && command.kind != TokenKind::wrapper) {
    if (after.starts_with("{}")) after.remove_prefix(2);
    if (!command.text.empty() && command.kind != TokenKind::accent) {
      take(command.kind, after.data(), command.text);
    } else {
      takeOwned(
          TokenKind::bad, after.data(),
          "The LaTeX command " + mentioned(command.source) + " is not known here. Write the sign or name itself.");
    }
    return true;
  }
  at_ = after.data();
  return false;
}

bool Lexer::readSign() {
  if (*at_ == '.') {
    // A PDF gives ≐ as a dot and an equality sign, at times on two lines.
    const std::size_t next = rest().find_first_not_of(" \n", 1);
    if (next != nowhere && at_[next] == '=') {
      take(TokenKind::equals, at_ + next + 1, "=");
      return true;
    }
    if (offsetOf(at_) > 0 && isDigit(static_cast<unsigned char>(at_[-1])) &&
        isDigit(static_cast<unsigned char>(at_[1]))) {
      take(TokenKind::bad, at_ + 1,
           "A dot ends an equation. A name with a dot goes in double quotes, as in `\"1.5\"`.");
      return true;
    }
  }
  // In LaTeX, the backslash of `a/\alpha` starts a command.
  const bool startsCommand = shared_->isLatex && rest().starts_with("/\\") && at_[2] != ' ';
  const Spelling sign = spellingAt(startsCommand ? "/" : rest());
  if (readRelation(sign)) return true;
  if (sign.source.empty() || sign.kind == TokenKind::accent) return false;
  take(sign.kind, at_ + sign.source.size(), sign.text);
  return true;
}

bool Lexer::readRelation(Spelling start) {
  if (!Token{start.kind}.isRelation() && start.kind != TokenKind::accent) return false;
  const Relation relation = relationAt(rest());
  if (relation.length > 0) take(relation.kind, at_ + relation.length, relation.text);
  return relation.length > 0;
}

void Lexer::refuseCharacter() {
  const Character character = firstCharacter(rest());
  const std::string code = "U+" + hexDigits(character.code);
  takeOwned(TokenKind::bad, at_ + character.length,
            isControl(character.code) || isCombiningMark(character.code)
                ? "The character " + code + " cannot stand here. Delete it."
                : "The sign " + mentioned(rest().substr(0, character.length)) +
                      " has no meaning here. A name that contains it goes in double quotes.");
}

}  // namespace gtes
