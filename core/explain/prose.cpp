#include "explain/prose.hpp"

namespace gtes {

void Prose::add(Piece piece) {
  if (piece.text.empty()) return;
  const bool isRunningText = piece.kind == Piece::Kind::words || piece.kind == Piece::Kind::math;
  if (isRunningText && !pieces_.empty() && pieces_.back().kind == piece.kind) {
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

std::string Prose::plain() const {
  std::string text;
  for (const Piece& piece : pieces_) text += piece.text;
  return text;
}

Prose joined(std::initializer_list<Prose> parts) {
  Prose result;
  for (const Prose& part : parts) result += part;
  return result;
}

Prose listed(const std::vector<Prose>& items, Count total) {
  const bool isCut = total > items.size();
  Prose result;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (index > 0) result += index + 1 == items.size() && !isCut ? " and " : ", ";
    result += items[index];
  }
  if (isCut) result += " and " + numeral(total - items.size()) + " more";
  return result;
}

std::string numeral(Count value) {
  if (value == countless) return "over 18 quintillion";
  std::string digits = std::to_string(value);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string counted(Count value, std::string_view noun) {
  if (value == 1) return "1 " + std::string(noun);
  if (noun == "vertex") return numeral(value) + " vertices";
  return numeral(value) + " " + std::string(noun) + (noun.ends_with('s') ? "es" : "s");
}

}  // namespace gtes
