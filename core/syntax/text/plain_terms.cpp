// Short cuts through text such as `f(g(a), b) = c`, which makes up nearly all of a large file. They do what the rest of
// the parser would do, but on the bytes, and hand back to it at the first byte that is anything else. Each also stops
// after a block of steps, for the reason given in terms/long_loops.hpp.
#include "syntax/text/term_parser.hpp"
#include "terms/long_loops.hpp"

namespace gtes {
namespace {

struct PlainBytes {
  explicit PlainBytes(const LexedText& shared) : text(shared.text.data()), isNameByte(shared.isNameByte) {}

  char operator[](std::uint32_t at) const { return text[at]; }
  bool startsName(std::uint32_t at) const { return isNameByte[static_cast<unsigned char>(text[at])]; }
  // The place must start a name.
  Span nameAt(std::uint32_t begin) const {
    std::uint32_t end = begin + 1;
    while (startsName(end)) ++end;
    return {begin, end};
  }
  std::string_view source(Span span) const { return {text + span.begin, span.end - span.begin}; }
  std::uint32_t afterComma(std::uint32_t comma) const { return text[comma + 1] == ' ' ? comma + 2 : comma + 1; }

  const char* text;
  const std::array<bool, 256>& isNameByte;
};

// Puts whole lines into the queue, and takes one back if it turns out not to be plain.
class PlainLines {
 public:
  PlainLines(const LexedText& shared, TermQueue& queue) : bytes_(shared), queue_(queue) {}

  // The end of the equation that starts here, or `none`. A name must start the next line, so that nothing continues it.
  std::uint32_t read(std::uint32_t at, SystemId system) {
    const TermQueue::Mark start = queue_.makeRoom(2 * mostSymbols + 2);
    symbolCount = 0;
    queue_.restart();
    for (bool isRightSide = false;; isRightSide = true, at += 3) {
      at = readTerm(at);
      if (at == none) break;
      if (isRightSide && bytes_[at] == '\n' && bytes_.startsName(at + 1)) {
        queue_.equate(system, false);
        return at;
      }
      if (isRightSide || bytes_[at] != ' ' || bytes_[at + 1] != '=' || bytes_[at + 2] != ' ') break;
    }
    queue_.takeBack(start);
    return none;
  }

  static constexpr std::uint32_t mostSymbols = 32;
  // Of the last line.
  std::uint32_t symbolCount = 0;
  Span lastConstant;

 private:
  struct Call {
    std::uint32_t arity;
    Span span;
  };

  // The end of the term, or `none`.
  std::uint32_t readTerm(std::uint32_t at) {
    for (std::uint32_t depth = 0; bytes_.startsName(at) && symbolCount++ < mostSymbols;) {
      const Span name = bytes_.nameAt(at);
      at = name.end;
      if (bytes_[at] == '(') {
        queue_.open(bytes_.source(name));
        calls_[depth++] = {1, name};
        ++at;
        continue;
      }
      queue_.constant(bytes_.source(name), name);
      lastConstant = name;
      for (; depth > 0 && bytes_[at] == ')'; ++at, --depth)
        queue_.close(calls_[depth - 1].arity, calls_[depth - 1].span);
      if (depth == 0) return at;
      if (bytes_[at] != ',') break;
      ++calls_[depth - 1].arity;
      at = bytes_.afterComma(at);
    }
    return none;
  }

  PlainBytes bytes_;
  TermQueue& queue_;
  std::array<Call, mostSymbols> calls_{};
};

}  // namespace

bool TermParser::readPlainEquations(SystemId system) {
  if (!token().is(TokenKind::name)) return false;
  PlainLines lines(lexer_.shared(), queue_);
  std::uint32_t done = none;  // The end of the last equation.
  std::uint32_t at = token().span.begin;
  for (std::uint32_t left = stepsPerBlock / 8; left > 0 && builder_.room() >= PlainLines::mostSymbols; --left) {
    const std::uint32_t end = lines.read(at, system);
    if (end == none) break;
    builder_.count(lines.symbolCount, {});
    latestConstant_ = lines.lastConstant;
    done = end;
    at = end + 1;
  }
  if (done != none) lexer_.advanceFrom(done);
  return done != none;
}

// Like `readSymbol`, it returns true if it stopped after a whole term, and false if a term must follow.
GTES_BLOCK bool TermParser::readPlainCalls() {
  const PlainBytes bytes(lexer_.shared());
  Span span = token().span;
  std::string_view name = token().text;
  if (!bytes.startsName(span.end + 1)) return readSymbol();

  std::uint32_t done = 0;  // The end of the last token that was dealt with.
  bool isComplete = false;
  for (std::uint32_t left = stepsPerBlock; left > 0; --left) {
    if (bytes[span.end] == '(' && bytes.startsName(span.end + 1)) {
      builder_.count(1, span);
      queue_.open(name);
      frames_.push_back({FrameKind::call, 1, span});
      ++openBrackets_;
      span.begin = done = span.end + 1;
    } else if (bytes[span.end] == ',' || bytes[span.end] == ')') {
      builder_.count(1, span);
      latestConstant_ = span;
      queue_.constant(name, span);
      done = bytes[span.end] == ',' ? span.end : closePlainCalls(span.end);
      isComplete = bytes[done] != ',' || !isInCall();
      if (isComplete) break;
      ++frames_.back().value;
      span.begin = bytes.afterComma(done++);
      if (!bytes.startsName(span.begin)) break;
    } else {
      break;
    }
    span = bytes.nameAt(span.begin);
    name = bytes.source(span);
  }
  lexer_.advanceFrom(done);
  return isComplete;
}

// Gives the place after the brackets that it has closed.
GTES_BLOCK std::uint32_t TermParser::closePlainCalls(std::uint32_t begin) {
  const PlainBytes bytes(lexer_.shared());
  std::uint32_t at = begin;
  for (; bytes[at] == ')' && isInCall() && at < begin + stepsPerBlock; ++at) {
    queue_.close(frames_.back().value, frames_.back().span);
    frames_.pop_back();
  }
  openBrackets_ -= at - begin;
  return at;
}

}  // namespace gtes
