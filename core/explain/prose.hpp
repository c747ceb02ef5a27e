#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "closure/completion.hpp"

namespace gtes {

struct Piece {
  enum class Kind { words, math, system, classConstant };

  Kind kind = Kind::words;
  std::string text;
  SystemId system = none;  // Of a system's name or a class.
  ClassId id = none;       // Of a class.
  ClassId vertex = none;   // The union's class around that class.
};

// A sentence or a formula. Its pieces keep their meaning, so that the terminal, LaTeX and the page can each set them.
class Prose {
 public:
  Prose() = default;
  // Words convert, so that a sentence can be written as a list of its parts.
  Prose(const char* words) { add({Piece::Kind::words, words}); }
  Prose(std::string words) { add({Piece::Kind::words, std::move(words)}); }

  void add(Piece piece);
  void addMath(std::string_view text);
  Prose& operator+=(const Prose& more);

  const std::vector<Piece>& pieces() const { return pieces_; }
  bool isEmpty() const { return pieces_.empty(); }
  std::string plain() const;

 private:
  std::vector<Piece> pieces_;
};

Prose joined(std::initializer_list<Prose> parts);

// "a", "a and b", "a, b and c". Items beyond those given are counted: "a, b and 7 more".
Prose listed(const std::vector<Prose>& items, Count total = 0);

// With thousands separators.
std::string numeral(Count value);

// "1 rule", "2 classes".
std::string counted(Count value, std::string_view noun);

}  // namespace gtes
