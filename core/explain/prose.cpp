#include "explain/prose.hpp"

namespace gtes {

void Prose::add(Piece piece) {
  if (piece.text.empty()) return;
  const bool isRunningText = piece.kind == Piece::Kind::words || piece.kind == Piece::Kind::math;
  if (isRunningText && !isEmpty() && pieces_.back().kind == piece.kind &&
      pieces_.back().decoration == piece.decoration) {
    pieces_.back().text += piece.text;
  } else {
    pieces_.push_back(std::move(piece));
  }
}

void Prose::addMath(std::string_view text) { add({Piece::Kind::math, std::string(text)}); }

Prose& Prose::operator+=(const Prose& more) {
  for (const Piece& piece : more.pieces_) add(piece);
  return *this;
}

Prose Prose::with(const Decoration& decoration) const {
  Prose result = *this;
  for (Piece& piece : result.pieces_) piece.decoration = decoration;
  return result;
}

std::string Prose::plain() const {
  std::string text;
  for (const Piece& piece : pieces_) text += piece.text;
  return text;
}

std::vector<std::span<const Piece>> Prose::runs() const {
  std::vector<std::span<const Piece>> result;
  for (std::size_t begin = 0, end = 0; begin < pieces_.size(); begin = end) {
    while (end < pieces_.size() && pieces_[end].decoration == pieces_[begin].decoration) ++end;
    result.emplace_back(&pieces_[begin], end - begin);
  }
  return result;
}

Prose formula(std::string_view text) { return Prose(Piece{Piece::Kind::math, std::string(text)}); }

Prose joined(std::initializer_list<Prose> parts) {
  Prose result;
  for (const Prose& part : parts) result += part;
  return result;
}

Prose say(std::string_view pattern, std::initializer_list<Prose> parts) {
  Prose result;
  const Prose* next = parts.begin();
  for (std::size_t at = 0; (at = pattern.find_first_of("{*")) != std::string_view::npos;) {
    result += std::string(pattern.substr(0, at));
    const std::size_t end = std::min(pattern.find(pattern[at] == '*' ? '*' : '}', at + 1), pattern.size() - 1);
    const std::string inner(pattern.substr(at + 1, end - at - 1));
    if (pattern[at] == '*') {
      result += Prose(inner).with({Emphasis::strong});
    } else {
      result += inner.empty() ? *next++ : parts.begin()[inner[0] - '0'];
    }
    pattern.remove_prefix(end + 1);
  }
  return result += std::string(pattern);
}

Prose listed(const std::vector<Prose>& items, Count total, const char* conjunction) {
  const bool isCut = total > items.size();
  Prose result;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (index > 0) result += index + 1 == items.size() && !isCut ? conjunction : ", ";
    result += items[index];
  }
  if (isCut) result += conjunction + numeral(total - items.size()) + " more";
  return result;
}

std::vector<std::string> partsOf(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t begin = 0; begin < text.size(); begin += parts.back().size() + 1)
    parts.emplace_back(text.substr(begin, text.find(separator, begin) - begin));
  return parts;
}

std::string numeral(Count value) {
  if (value == countless) return "over 18 quintillion";
  std::string digits = std::to_string(value);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string plural(std::string_view noun) {
  if (noun == "vertex") return "vertices";
  return std::string(noun) + (noun.ends_with('s') || noun.ends_with('x') ? "es" : "s");
}

std::string counted(Count value, std::string_view noun) {
  return numeral(value) + " " + (value == 1 ? std::string(noun) : plural(noun));
}

}  // namespace gtes
